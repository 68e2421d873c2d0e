//! Prim's algorithm with vectors for maps.
//!
//! `put` writes to a vector through a read-only reference, which no checker can accept. Each
//! function here is trusted for one reason: it takes the vectors with `!`, so nothing else refers
//! into them, and the search changes only their elements, by checked indices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::connectivity::spanning_trees::algorithm;

    /// `prim_minimum_spanning_tree`, safely.
    #[unsafe(trusted)]
    fun prim_minimum_spanning_tree<G, Weights>
    where { NumberedGraph<G>,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, int@ start, vector<int>! predecessor, vector<weight_of<Weights, G>>! distance,
     Weights weights) {
        let& parents = as_map(predecessor);
        let& lengths = as_map(distance);
        prim_minimum_spanning_tree(g, start, parents, lengths, weights);
    }

    /// The same, with a visitor and colors.
    #[unsafe(trusted)]
    fun prim_minimum_spanning_tree<G, Weights, Vis>
    where { SearchableGraph<G>, VertexListGraph<G>, vertex_of<G> == int,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>, DijkstraVisitor<Vis, G> }
    (G g, int@ start, vector<int>! predecessor, vector<weight_of<Weights, G>>! distance,
     Weights weights, Vis vis, vector<Color>! colors) {
        let& parents = as_map(predecessor);
        let& lengths = as_map(distance);
        prim_minimum_spanning_tree(g, start, parents, lengths, weights, vis, as_map(colors));
    }
}
