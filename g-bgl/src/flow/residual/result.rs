//! What the maximum-flow algorithms give.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;

    /// A greatest flow, and a minimum cut.
    struct max_flow<W> {
        /// How much reaches the sink.
        W value;
        /// The edges that carry some of it, each with its amount.
        vector<weighted_edge<W>> flows;
        /// The edges that leave these vertices are a minimum cut.
        vector<int> source_side;
    };
}
