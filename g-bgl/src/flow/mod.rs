//! Flows and cuts.

pub mod boykov_kolmogorov;
pub mod cuts;
pub mod dinic;
pub mod edmonds_karp;
mod greatest_flow;
pub mod min_cost;
pub mod push_relabel;
pub mod residual;
mod whole_paths;

#[doc(inline)]
pub use self::{
    boykov_kolmogorov::boykov_kolmogorov_max_flow,
    cuts::{MinimumCut, edge_connectivity, stoer_wagner_min_cut},
    dinic::dinic_max_flow,
    edmonds_karp::edmonds_karp_max_flow,
    min_cost::{MinCostFlow, min_cost_flow, min_cost_max_flow},
    push_relabel::push_relabel_max_flow,
    residual::MaxFlow,
};

g_lang::g! {
    #![g(export)]
    pub use crate::flow::boykov_kolmogorov;
    pub use crate::flow::cuts;
    pub use crate::flow::dinic;
    pub use crate::flow::edmonds_karp;
    pub use crate::flow::min_cost;
    pub use crate::flow::push_relabel;
    pub use crate::flow::residual;
}
