//! One algorithm on one graph answers four questions. The model in scope decides which.
//!
//! `cargo run --example semirings`

g_lang::g! {
    use g_bgl;
    include "math.h";

    /// A path is as wide as its narrowest link.
    module widest {
        model PathAlgebra<double> {
            fun no_path() -> double@ { return 0; }
            fun empty_path() -> double@ { return INFINITY; }
            fun extend(double width, double link) -> double@ { return min(width, link); }
            fun is_better(double a, double b) -> bool@ { return a > b; }
        };
    }

    /// A path works if all its links do.
    module most_reliable {
        model PathAlgebra<double> {
            fun no_path() -> double@ { return 0; }
            fun empty_path() -> double@ { return 1; }
            fun extend(double chance, double link) -> double@ { return chance * link; }
            fun is_better(double a, double b) -> bool@ { return a > b; }
        };
    }

    /// A path is as hard as its hardest link.
    module gentlest {
        model PathAlgebra<double> {
            fun no_path() -> double@ { return INFINITY; }
            fun empty_path() -> double@ { return 0; }
            fun extend(double peak, double link) -> double@ { return max(peak, link); }
            fun is_better(double a, double b) -> bool@ { return a < b; }
        };
    }

    private:

    type network = adjacency_list<directed, no_property, double>;

    /// Four ways from 0 to 7.
    fun four_ways() -> network@ {
        let g = @network(8);
        add_edge(0, 1, 0.1, g); add_edge(1, 7, 0.5, g);
        add_edge(0, 2, 0.7, g); add_edge(2, 3, 0.7, g); add_edge(3, 7, 0.7, g);
        add_edge(0, 4, 0.6, g); add_edge(4, 7, 0.9, g);
        add_edge(0, 5, 0.3, g); add_edge(5, 6, 0.3, g); add_edge(6, 7, 0.3, g);
        return g;
    }

    /// Its where clause takes the caller's model, and hands it on to `dijkstra`.
    fun show_best<W> where { PathAlgebra<W>, W == double }
    (String question, adjacency_list<directed, no_property, W> g) {
        let paths = value_of(dijkstra(g, 0));
        printf("%-14s %.2f by", question, paths.distance[7]);
        for (let v : path_to(7, paths)) printf(" %d", v);
        printf("\n");
    }

    public:

    fun compare() {
        let g = four_ways();
        show_best(@String("shortest"), g);
        { use widest; show_best(@String("widest"), g); }
        { use most_reliable; show_best(@String("most reliable"), g); }
        { use gentlest; show_best(@String("gentlest"), g); }
    }
}

fn main() {
    compare();
}
