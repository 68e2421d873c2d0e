//! A graph that gives its in-edges to Rust, as a model of `BackWalkableGraph`.

use crate::foundation::walkable::WalkableGraph;
use crate::interop::walked::WalkedBack;
use g_lang::RustModel;
use g_lang::rt::{Callable, Sound};

g_lang::g! {
    use crate::foundation::walkable;

    concept Entered<G, Cursor> { fun way_in(int, G) -> Cursor@; };

    #[g(name = "Joined")]
    model <G> where { WalkableGraph<G>, Entered<G, WalkableGraph<G>.cursor> } BackWalkableGraph<G> {
        fun first_in_edge(int v, G g) -> WalkableGraph<G>.cursor@ { return way_in(v, g); }
    };
}

pub(crate) struct ByTrait;

impl<G: WalkedBack> EnteredOps<G, G::Cursor> for ByTrait {
    #[inline]
    fn way_in(vertex: i32, graph: &G) -> G::Cursor {
        graph.way_into(vertex)
    }
}

/// Its type is written out, so that rustc sees that the models inside it are sound.
pub(crate) fn back_walkable<G: WalkedBack>()
-> Joined<G, G::Cursor, impl WalkableGraph<G, G::Cursor> + Sound + Callable, RustModel<ByTrait>> {
    Joined::new(G::walkable_model(), RustModel(ByTrait))
}
