//! Matchings, cliques, isomorphism, cycles, light trees and tours, and their kin.

pub mod bipartite;
pub mod cliques;
pub mod common_subgraph;
pub mod cores;
pub mod dominators;
pub mod feedback;
pub mod isomorphism;
pub mod matching;
#[doc(hidden)]
pub mod neighbor_lists;
pub mod random_trees;
pub mod simple_cycles;
pub mod steiner;
pub mod tours;
pub mod transitive;
pub mod weighted_matching;

#[doc(inline)]
pub use self::{
    bipartite::{Bipartition, bipartition, is_bipartite},
    cliques::{for_each_maximal_clique, maximal_cliques},
    common_subgraph::{
        maximum_common_connected_subgraph, maximum_common_connected_subgraph_by,
        maximum_common_subgraph, maximum_common_subgraph_by,
    },
    cores::core_numbers,
    dominators::immediate_dominators,
    feedback::feedback_arc_set,
    isomorphism::{
        VertexMap, is_isomorphic, isomorphism, isomorphism_by, subgraph_isomorphism,
        subgraph_isomorphism_by, subgraph_monomorphism, subgraph_monomorphism_by,
    },
    matching::maximum_matching,
    random_trees::random_spanning_tree,
    simple_cycles::all_cycles,
    steiner::steiner_tree,
    tours::{Tour, metric_tsp_tour},
    transitive::{transitive_closure, transitive_reduction},
    weighted_matching::{WeightedMatching, maximum_weight_matching},
};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::bipartite;
    pub use crate::structure::cliques;
    pub use crate::structure::common_subgraph;
    pub use crate::structure::cores;
    pub use crate::structure::dominators;
    pub use crate::structure::feedback;
    pub use crate::structure::isomorphism;
    pub use crate::structure::matching;
    pub use crate::structure::random_trees;
    pub use crate::structure::simple_cycles;
    pub use crate::structure::steiner;
    pub use crate::structure::tours;
    pub use crate::structure::transitive;
    pub use crate::structure::weighted_matching;
}
