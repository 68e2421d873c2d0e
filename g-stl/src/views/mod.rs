//! Lazy ranges, and the algorithms that read them in one loop.

mod chained;
pub mod collecting;
mod collections;
pub mod combining;
mod containers;
pub mod enumerated;
pub mod filtered;
pub mod folds;
pub mod numbers;
pub mod parts;
pub mod positions;
pub mod reversed;
pub mod rust_iterators;
pub mod searches;
mod single_pass;
mod slot;
pub mod sources;
pub(crate) mod spans;
pub mod stage;
pub mod transformed;
pub mod view;
mod walks;
mod zipped;

g_lang::g! {
    #![g(export)]
    pub use crate::views::collections;
    pub use crate::views::combining;
    pub use crate::views::containers;
    pub use crate::views::enumerated;
    pub use crate::views::filtered;
    pub use crate::views::folds;
    pub use crate::views::numbers;
    pub use crate::views::parts;
    pub use crate::views::positions;
    pub use crate::views::reversed;
    pub use crate::views::rust_iterators;
    pub use crate::views::searches;
    pub use crate::views::transformed;
}
