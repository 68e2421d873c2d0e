//! Colorings, and orders of the vertices.
//!
//! All ignore the direction of edges. All but the coloring of edges ignore loops and parallel edges.

pub mod banded;
pub mod edge_coloring;
pub mod elimination;
pub mod vertex_coloring;

#[doc(inline)]
pub use self::{
    banded::{
        cuthill_mckee_ordering, king_ordering, reverse_cuthill_mckee_ordering, sloan_ordering,
    },
    edge_coloring::edge_coloring,
    elimination::{minimum_degree_ordering, smallest_last_ordering},
    vertex_coloring::{Coloring, sequential_vertex_coloring, vertex_coloring},
};

g_lang::g! {
    #![g(export)]
    pub use crate::ordering::banded;
    pub use crate::ordering::edge_coloring;
    pub use crate::ordering::elimination;
    pub use crate::ordering::vertex_coloring;
}
