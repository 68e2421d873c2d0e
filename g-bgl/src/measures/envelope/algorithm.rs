//! How near its diagonal an order of the vertices keeps a graph's matrix. Directions are ignored.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::neighbor_lists;

    private:

    fun places_in<G> where { NumberedGraph<G> } (vector<int> order, G g) -> vector<int>@ {
        let no_vertex = -2;
        let no_place = -1;
        let place = @vector<int>(vertex_limit(g), no_vertex);
        for (let v : vertices(g)) place[v] = no_place;
        for (let i = 0; i < size(order); ++i) {
            let v = order[i];
            if (v < 0 or v >= size(place) or place[v] == no_vertex) {
                panic("vertex %d is out of range", v);
            }
            if (place[v] != no_place) panic("vertex %d is in the order twice", v);
            place[v] = i;
        }
        for (let v : vertices(g)) {
            if (place[v] == no_place) panic("vertex %d is not in the order", v);
        }
        return place;
    }

    /// For each place, the first place of the vertex there or a neighbor of it.
    fun first_neighbors<G> where { NumberedGraph<G> } (G g, vector<int> order) -> vector<int>@ {
        let place = places_in(order, g);
        let first = @vector<int>();
        for (let i = 0; i < size(order); ++i) push_back(i, first);
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) {
                let here = place[u];
                let there = place[target(e, g)];
                if (there < first[here]) first[here] = there;
                if (here < first[there]) first[there] = here;
            }
        }
        return first;
    }

    public:

    /// How far apart the ends of an edge are in `order` at most. Panics unless that has each vertex
    /// once. O(V + E).
    // Safe by inference too, but Rust can promise only that its models are sound as a whole.
    #[unsafe(trusted)]
    #[g(name = "generic_bandwidth")]
    fun bandwidth<G> where { NumberedGraph<G> } (G g, vector<int> order) -> int@ {
        let first = first_neighbors(g, order);
        let widest = 0;
        for (let i = 0; i < size(first); ++i) {
            if (i - first[i] > widest) widest = i - first[i];
        }
        return widest;
    }

    /// The same, in the graph's own order.
    fun bandwidth<G> where { NumberedGraph<G> } (G g) -> int@ {
        return bandwidth(g, listed_vertices(g));
    }

    /// For each place in `order`, the vertex there and the later ones that have a neighbor there or
    /// before. Panics unless `order` has each vertex once. O(V + E).
    // Safe by inference too, but Rust can promise only that its models are sound as a whole.
    #[unsafe(trusted)]
    #[g(name = "generic_wavefronts")]
    fun wavefronts<G> where { NumberedGraph<G> } (G g, vector<int> order) -> vector<int>@ {
        let front = @vector<int>(size(order));
        for (let first : first_neighbors(g, order)) ++front[first];
        // Those that join at each place, and those from the place before but its own.
        for (let i = 1; i < size(front); ++i) front[i] += front[i - 1] - 1;
        return front;
    }

    /// The same, in the graph's own order.
    fun wavefronts<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return wavefronts(g, listed_vertices(g));
    }
}
