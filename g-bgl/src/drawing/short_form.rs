//! The short forms for layouts. Each gives a point of the unit square for each vertex.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::drawing::plane;
    pub use crate::foundation::concepts;
    use crate::drawing::forces;
    use crate::drawing::stress;

    /// The vertices in their order, at even steps round a circle. O(V).
    #[g(name = "generic_circle_layout")]
    fun circle_layout<G> where { NumberedGraph<G> } (G g) -> vector<plane_point>@ {
        return on_a_circle(listed_vertices(g), limit_of(g));
    }

    /// Each vertex anywhere. O(V).
    #[g(name = "generic_random_layout")]
    fun random_layout<G> where { NumberedGraph<G> } (G g, u64 seed) -> vector<plane_point>@ {
        return scattered(listed_vertices(g), limit_of(g), 1.0, seed);
    }

    /// Vertices repel each other and edges pull, from a random start. A few hundred rounds are
    /// usual, of about O(V log V + E) each.
    #[g(name = "generic_fruchterman_reingold_layout")]
    fun fruchterman_reingold_layout<G> where { NumberedGraph<G> }
    (G g, int rounds, u64 seed) -> vector<plane_point>@ {
        let all = listed_vertices(g);
        return fitted(all, settled_by_forces(all, simple_neighbors(g), rounds, seed));
    }

    /// Distances in the plane follow those in the graph. It starts from the layout by forces, and
    /// takes at most so many rounds of O(V (V + E)).
    #[g(name = "generic_kamada_kawai_layout")]
    fun kamada_kawai_layout<G> where { NumberedGraph<G> }
    (G g, int rounds, u64 seed) -> vector<plane_point>@ {
        let all = listed_vertices(g);
        let neighbors = simple_neighbors(g);
        let start = settled_by_forces(all, neighbors, rounds, seed);
        return fitted(all, settled_by_springs(all, neighbors, rounds, move(start)));
    }
}
