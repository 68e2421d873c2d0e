//! What a graph's shape alone decides: matchings, cliques, isomorphism and their kin.

pub mod bipartite;
pub mod cliques;
pub mod dominators;
#[doc(hidden)]
pub mod embedding;
pub mod isomorphism;
pub mod matching;
#[doc(hidden)]
pub mod neighbor_lists;
pub mod transitive;

#[doc(inline)]
pub use bipartite::{Bipartition, bipartition, is_bipartite};
#[doc(inline)]
pub use cliques::{for_each_maximal_clique, maximal_cliques};
#[doc(inline)]
pub use dominators::immediate_dominators;
#[doc(inline)]
pub use isomorphism::{
    VertexMap, is_isomorphic, isomorphism, subgraph_isomorphism, subgraph_monomorphism,
};
#[doc(inline)]
pub use matching::maximum_matching;
#[doc(inline)]
pub use transitive::{transitive_closure, transitive_reduction};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::bipartite;
    pub use crate::structure::cliques;
    pub use crate::structure::dominators;
    pub use crate::structure::isomorphism;
    pub use crate::structure::matching;
    pub use crate::structure::transitive;
}
