//! Weights for the algorithms whose result is a quotient.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::weights;

    /// A weight that converts to `double`, as all built-in ones do.
    concept RealWeight<W> {
        refines Weight<W>;
        double(W);
    };

    model RealWeight<i8> { };
    model RealWeight<i16> { };
    model RealWeight<i32> { };
    model RealWeight<i64> { };
    model RealWeight<isize> { };
    model RealWeight<u8> { };
    model RealWeight<u16> { };
    model RealWeight<u32> { };
    model RealWeight<u64> { };
    model RealWeight<usize> { };
    model RealWeight<f32> { };
    #[g(name = "RealF64")]
    model RealWeight<f64> { };
}
