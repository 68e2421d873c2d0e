//! A [`TwoWayGraph`] as a model of `BackWalkableGraph`.

use crate::interop::TwoWayGraph;
use g_lang::RustModel;

g_lang::g! {
    use crate::foundation::walkable;

    concept Entered<G, Cursor> { fun way_in(int, G) -> Cursor@; };

    #[g(name = "Joined")]
    model <G> where { WalkableGraph<G>, Entered<G, WalkableGraph<G>.cursor> } BackWalkableGraph<G> {
        fun first_in_edge(int v, G g) -> WalkableGraph<G>.cursor@ { return way_in(v, g); }
    };
}

pub(crate) struct ByTrait;

impl<G: TwoWayGraph> EnteredOps<G, G::Cursor> for ByTrait {
    #[inline]
    fn way_in(vertex: i32, graph: &G) -> G::Cursor {
        graph.first_in_edge(vertex)
    }
}

/// Its type is written out, so that rustc sees that the models inside it are sound.
pub(crate) fn back_walkable<G: TwoWayGraph>()
-> Joined<G, G::Cursor, impl crate::Walk<G>, RustModel<ByTrait>> {
    Joined::new(G::model(), RustModel(ByTrait))
}
