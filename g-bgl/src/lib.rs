//! The Boost Graph Library, written in G.
//!
//! In a `g!` block, `use g_bgl;` brings in all of it, and the STL too. Rust finds the functions of
//! each topic at the root as well, as in [`g_bgl::dijkstra`](dijkstra()). Only the readers and
//! writers stay in [`files`].

pub mod connectivity;
pub mod drawing;
pub mod files;
pub mod flow;
pub mod foundation;
pub mod generators;
pub mod graphs;
pub mod interop;
pub mod measures;
pub mod ordering;
pub mod planarity;
pub mod ranking;
pub mod routes;
pub mod search;
pub mod shortest_paths;
pub mod structure;

#[allow(unused_imports, reason = "a topic may have nothing for Rust")]
#[doc(no_inline)]
pub use self::{
    connectivity::*, drawing::*, flow::*, foundation::*, generators::*, graphs::*, interop::*,
    measures::*, ordering::*, planarity::*, ranking::*, routes::*, search::*, shortest_paths::*,
    structure::*,
};
#[doc(no_inline)]
pub use files::graphviz::{self, to_dot};

g_lang::g! {
    // As a fallback it can gain names without clashing with its users' other imports.
    #![g(export, fallback)]
    pub use g_stl;

    pub use crate::connectivity;
    pub use crate::drawing;
    pub use crate::files;
    pub use crate::flow;
    pub use crate::foundation;
    pub use crate::generators;
    pub use crate::graphs;
    pub use crate::interop;
    pub use crate::measures;
    pub use crate::ordering;
    pub use crate::planarity;
    pub use crate::ranking;
    pub use crate::routes;
    pub use crate::search;
    pub use crate::shortest_paths;
    pub use crate::structure;
}
