//! Weights that count edges.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::weights;

    /// Every edge weighs 1.
    struct unit_weights { };

    model <G> where { Graph<G> } EdgeWeights<unit_weights, G> {
        type weight = int;
        fun edge_weight(unit_weights, edge_of<G>, G) -> int@ { return 1; }
    };
}
