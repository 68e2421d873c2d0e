//! A* with vectors for maps.
//!
//! `put` writes to a vector through a read-only reference, which no checker can accept. Each
//! function here is trusted for one reason: it takes the vectors with `!`, so nothing else refers
//! into them, and the search changes only their elements, by checked indices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::astar::algorithm;

    /// `astar_search_no_init`, safely.
    #[unsafe(trusted)]
    fun astar_search_no_init<G, Weights, Vis, C>
    where { IncidenceGraph<G>, vertex_of<G> == int,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, int, Color> }
    (G g, int@ start, fun(int) -> weight_of<Weights, G>@ estimate, Vis vis,
     vector<int>! predecessor, vector<weight_of<Weights, G>>! distance, Weights weights,
     C color) {
        astar_search_no_init(g, start, estimate, vis, as_map(predecessor), as_map(distance),
                             weights, color);
    }

    /// The same, with a vector of colors.
    #[unsafe(trusted)]
    fun astar_search_no_init<G, Weights, Vis>
    where { IncidenceGraph<G>, vertex_of<G> == int,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G> }
    (G g, int@ start, fun(int) -> weight_of<Weights, G>@ estimate, Vis vis,
     vector<int>! predecessor, vector<weight_of<Weights, G>>! distance, Weights weights,
     vector<Color>! colors) {
        astar_search_no_init(g, start, estimate, vis, as_map(predecessor), as_map(distance),
                             weights, as_map(colors));
    }

    /// `astar_search`, safely.
    #[unsafe(trusted)]
    fun astar_search<G, Weights, Vis, C>
    where { IncidenceGraph<G>, VertexListGraph<G>, vertex_of<G> == int,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, int, Color> }
    (G g, int@ start, fun(int) -> weight_of<Weights, G>@ estimate, Vis vis,
     vector<int>! predecessor, vector<weight_of<Weights, G>>! distance, Weights weights,
     C color) {
        astar_search(g, start, estimate, vis, as_map(predecessor), as_map(distance),
                     weights, color);
    }

    /// The same, with a vector of colors.
    #[unsafe(trusted)]
    fun astar_search<G, Weights, Vis>
    where { IncidenceGraph<G>, VertexListGraph<G>, vertex_of<G> == int,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G> }
    (G g, int@ start, fun(int) -> weight_of<Weights, G>@ estimate, Vis vis,
     vector<int>! predecessor, vector<weight_of<Weights, G>>! distance, Weights weights,
     vector<Color>! colors) {
        astar_search(g, start, estimate, vis, as_map(predecessor), as_map(distance),
                     weights, as_map(colors));
    }
}
