//! Dijkstra's algorithm with vectors for maps.
//!
//! `put` writes to a vector through a read-only reference, which no checker can accept. Each
//! function here is trusted for one reason: it takes the vectors with `!`, so nothing else refers
//! into them, and the search changes only their elements, by checked indices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::dijkstra::algorithm;

    /// `dijkstra_shortest_paths`, safely.
    #[unsafe(trusted)]
    fun dijkstra_shortest_paths<G, Weights>
    where { NumberedGraph<G>,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, int@ start, vector<int>! predecessor, vector<weight_of<Weights, G>>! distance,
     Weights weights) {
        let& parents = as_map(predecessor);
        let& lengths = as_map(distance);
        dijkstra_shortest_paths(g, start, parents, lengths, weights);
    }

    /// The same, with a visitor.
    #[unsafe(trusted)]
    fun dijkstra_shortest_paths<G, Weights, Vis>
    where { NumberedGraph<G>,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G> }
    (G g, int@ start, vector<int>! predecessor, vector<weight_of<Weights, G>>! distance,
     Weights weights, Vis vis) {
        let& parents = as_map(predecessor);
        let& lengths = as_map(distance);
        dijkstra_shortest_paths(g, start, parents, lengths, weights, vis);
    }

    /// The same, with colors.
    #[unsafe(trusted)]
    fun dijkstra_shortest_paths<G, Weights, Vis>
    where { SearchableGraph<G>, VertexListGraph<G>, vertex_of<G> == int,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G> }
    (G g, int@ start, vector<int>! predecessor, vector<weight_of<Weights, G>>! distance,
     Weights weights, Vis vis, vector<Color>! colors) {
        let& parents = as_map(predecessor);
        let& lengths = as_map(distance);
        dijkstra_shortest_paths(g, start, parents, lengths, weights, vis, as_map(colors));
    }

    /// `dijkstra_shortest_paths_no_init`, safely.
    #[unsafe(trusted)]
    fun dijkstra_shortest_paths_no_init<G, Weights, Vis, C>
    where { SearchableGraph<G>, vertex_of<G> == int,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, int, Color> }
    (G g, int@ start, vector<int>! predecessor, vector<weight_of<Weights, G>>! distance,
     Weights weights, Vis vis, C color) {
        let& parents = as_map(predecessor);
        let& lengths = as_map(distance);
        dijkstra_shortest_paths_no_init(g, start, parents, lengths, weights, vis, color);
    }

    /// The same, with a vector of colors.
    #[unsafe(trusted)]
    fun dijkstra_shortest_paths_no_init<G, Weights, Vis>
    where { SearchableGraph<G>, vertex_of<G> == int,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G> }
    (G g, int@ start, vector<int>! predecessor, vector<weight_of<Weights, G>>! distance,
     Weights weights, Vis vis, vector<Color>! colors) {
        let& parents = as_map(predecessor);
        let& lengths = as_map(distance);
        dijkstra_shortest_paths_no_init(g, start, parents, lengths, weights, vis, as_map(colors));
    }
}
