//! Rust's numbers and closures as G's weights.

use crate::foundation::walkable::Edge;
use crate::foundation::weights::{self, EdgeWeights, PathAlgebra};
use crate::interop::rust::Walked;
use g_lang::RustModel;
use g_lang::rt::Sound;

/// A number that can be a weight or a capacity: an integer of up to 64 bits, or a float.
pub trait Weight: Copy + 'static {
    /// What sums are worked out in.
    type Total: 'static;

    /// Its model of `Weight`.
    fn model() -> impl weights::Weight<Self, Self::Total> + Sound;

    /// Its model of `PathAlgebra`.
    fn algebra() -> impl PathAlgebra<Self> + Sound;
}

macro_rules! numbers {
    ($($number:ty: $total:ty, $model:ident;)*) => {$(
        impl Weight for $number {
            type Total = $total;

            fn model() -> impl weights::Weight<Self, $total> + Sound {
                weights::$model
            }

            fn algebra() -> impl PathAlgebra<Self> + Sound {
                AlgebraOf::new(weights::$model)
            }
        }
    )*};
}

numbers! {
    i8: i64, WeightI8;
    i16: i64, WeightI16;
    i32: i64, WeightI32;
    i64: i128, WeightI64;
    isize: i128, WeightIsize;
    u8: i64, WeightU8;
    u16: i64, WeightU16;
    u32: i64, WeightU32;
    u64: i128, WeightU64;
    usize: i128, WeightUsize;
    f32: f64, WeightF32;
    f64: f64, WeightF64;
}

g_lang::g! {
    use crate::foundation::weights;

    fun bucket_of<W> where { Weight<W> } (W length) -> long@ { return bucket_number(length); }

    #[g(name = "AlgebraOf")]
    model <W> where { Weight<W> } PathAlgebra<W> {
        fun bucket_number(W length) -> long@ { return bucket_of(length); }
    };

    concept Closure<F, G> { type weight; fun weigh(F, edge, G) -> weight@; };

    #[g(name = "ClosureWeights")]
    model <F, G> where { WalkableGraph<G>, Closure<F, G> } EdgeWeights<F, G> {
        type weight = Closure<F, G>.weight;
        fun edge_weight(F f, edge e, G g) -> weight@ { return weigh(f, e, g); }
    };
}

struct Calling;

impl<G: Walked, W, F: Fn(&G::EdgeValue) -> W> ClosureOps<F, G, W> for Calling {
    #[inline]
    fn weigh(weigh: &F, edge: &Edge, graph: &G) -> W {
        weigh(G::value_in_edge(graph, *edge))
    }
}

/// The model that goes with a closure.
pub(crate) fn weighing<G: Walked, W, F: Fn(&G::EdgeValue) -> W>()
-> impl EdgeWeights<F, G, W, i32, Edge> + Sound {
    ClosureWeights::new(G::walkable_model(), RustModel(Calling))
}
