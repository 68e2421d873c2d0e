//! The algorithms that search, compare, copy and rearrange sequences, in one module.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::comparing;
    pub use crate::algorithms::copying;
    pub use crate::algorithms::extrema;
    pub use crate::algorithms::rearranging;
    pub use crate::algorithms::removing;
    pub use crate::algorithms::searching;
}
