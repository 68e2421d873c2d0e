//! Components, the vertices and edges that hold them together, and spanning trees.

pub mod biconnected;
pub mod components;
pub mod incremental;
pub mod spanning_trees;

#[doc(inline)]
pub use biconnected::{articulation_points, biconnected_components, bridges};
#[doc(inline)]
pub use components::{Components, condensation, connected_components, strong_components};
#[doc(inline)]
pub use incremental::IncrementalComponents;
#[doc(inline)]
pub use spanning_trees::{SpanningForest, kruskal, prim};

g_lang::g! {
    #![g(export)]
    pub use crate::connectivity::biconnected;
    pub use crate::connectivity::components;
    pub use crate::connectivity::incremental;
    pub use crate::connectivity::spanning_trees;
}
