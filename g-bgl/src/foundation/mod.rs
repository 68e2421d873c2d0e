//! The concepts, property maps, weights and errors that the algorithms share.

pub mod concepts;
pub mod direction;
pub mod disjoint_sets;
pub mod edge_values;
pub(crate) mod numbering;
pub mod outcome;
pub mod property_maps;
pub mod stopping;
pub mod walkable;
pub mod weights;

#[doc(inline)]
pub use direction::{Bidirectional, Directed, Undirected};
#[doc(inline)]
pub use outcome::{Error, Result};
#[doc(inline)]
pub use walkable::Edge;

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use crate::foundation::direction;
    pub use crate::foundation::disjoint_sets;
    pub use crate::foundation::edge_values;
    pub use crate::foundation::outcome;
    pub use crate::foundation::property_maps;
    pub use crate::foundation::stopping;
    pub use crate::foundation::walkable;
    pub use crate::foundation::weights;
}
