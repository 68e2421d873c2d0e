//! Rust's maps, sets and `VecDeque` as containers. They are used where they stand, uncopied.

pub mod cursors;
pub mod maps;
pub mod sets;
pub mod vec_deque;

g_lang::g! {
    #![g(export)]
    pub use crate::interop::collections::maps::btree_maps;
    pub use crate::interop::collections::sets::btree_sets;
    pub use crate::interop::collections::vec_deque;
    #[cfg(feature = "std")]
    pub use crate::interop::collections::maps::hash_maps;
    #[cfg(feature = "std")]
    pub use crate::interop::collections::sets::hash_sets;
}
