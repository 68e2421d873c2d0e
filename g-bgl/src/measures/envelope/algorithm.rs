//! How near its diagonal an order of the vertices keeps a graph's matrix. Directions are ignored.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::neighbor_lists;

    private:

    fun places_in(vector<int> order, vector<int> all, int n) -> vector<int>@ {
        let no_vertex = -2;
        let no_place = -1;
        let place = @vector<int>(n, no_vertex);
        for (let v : all) place[v] = no_place;
        for (let i = 0; i < size(order); ++i) {
            let v = order[i];
            if (v < 0 or v >= size(place) or place[v] == no_vertex) {
                panic("vertex %d is out of range", v);
            }
            if (place[v] != no_place) panic("vertex %d is in the order twice", v);
            place[v] = i;
        }
        for (let v : all) {
            if (place[v] == no_place) panic("vertex %d is not in the order", v);
        }
        return place;
    }

    /// For each place, the first place of the vertex there or a neighbor of it.
    fun first_neighbors(vector<int> order, vector<int> all, vector<pair<int, int>> edges, int n)
    -> vector<int>@ {
        let place = places_in(order, all, n);
        let first = @vector<int>();
        for (let i = 0; i < size(order); ++i) push_back(i, first);
        for (let ends : edges) {
            let here = place[ends.first];
            let there = place[ends.second];
            if (there < first[here]) first[here] = there;
            if (here < first[there]) first[there] = here;
        }
        return first;
    }

    fun band_of(vector<int> first) -> int@ {
        let widest = 0;
        for (let i = 0; i < size(first); ++i) {
            if (i - first[i] > widest) widest = i - first[i];
        }
        return widest;
    }

    fun fronts_of(vector<int> first_neighbors) -> vector<int>@ {
        let front = @vector<int>(size(first_neighbors));
        for (let first : first_neighbors) ++front[first];
        // Those that join at each place, and those from the place before but its own.
        for (let i = 1; i < size(front); ++i) front[i] += front[i - 1] - 1;
        return front;
    }

    public:

    /// How far apart the ends of an edge are in `order` at most. Panics unless that has each vertex
    /// once. O(V + E).
    #[g(name = "generic_bandwidth")]
    fun bandwidth<G> where { NumberedGraph<G> } (G g, vector<int> order) -> int@ {
        return band_of(first_neighbors(order, listed_vertices(g), listed_ends(g), limit_of(g)));
    }

    /// The same, in the graph's own order.
    fun bandwidth<G> where { NumberedGraph<G> } (G g) -> int@ {
        return bandwidth(g, listed_vertices(g));
    }

    /// For each place in `order`, the vertex there and the later ones that have a neighbor there or
    /// before. Panics unless `order` has each vertex once. O(V + E).
    #[g(name = "generic_wavefronts")]
    fun wavefronts<G> where { NumberedGraph<G> } (G g, vector<int> order) -> vector<int>@ {
        return fronts_of(first_neighbors(order, listed_vertices(g), listed_ends(g), limit_of(g)));
    }

    /// The same, in the graph's own order.
    fun wavefronts<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return wavefronts(g, listed_vertices(g));
    }
}
