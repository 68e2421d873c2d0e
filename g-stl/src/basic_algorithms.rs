//! The algorithms that search, compare, copy and rearrange sequences, in one module.

g_lang::g! {
    #![g(export)]
    pub use crate::comparing;
    pub use crate::copying;
    pub use crate::extrema;
    pub use crate::rearranging;
    pub use crate::removing;
    pub use crate::searching;
}
