//! Flows and cuts.

pub mod edmonds_karp;
pub mod push_relabel;
pub mod residual;

#[doc(inline)]
pub use edmonds_karp::edmonds_karp_max_flow;
#[doc(inline)]
pub use push_relabel::push_relabel_max_flow;
#[doc(inline)]
pub use residual::MaxFlow;

g_lang::g! {
    #![g(export)]
    pub use crate::flow::edmonds_karp;
    pub use crate::flow::push_relabel;
    pub use crate::flow::residual;
}
