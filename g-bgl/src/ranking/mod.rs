//! PageRank.

pub mod page_rank;

#[doc(inline)]
pub use page_rank::page_rank;

g_lang::g! {
    #![g(export)]
    pub use crate::ranking::page_rank;
}
