//! The claims of `#[unsafe(...)]`.

use darling::FromMeta;

/// `#[unsafe(...)]`: what an author vouches for.
#[derive(Clone, Copy, Debug, Default, PartialEq, FromMeta)]
#[darling(default)]
pub struct Trust {
    /// Safe to call.
    pub trusted: bool,
    /// Safe when used as its concept's laws say, as an iterator is.
    pub lawful: bool,
    /// Also safe when its arguments overlap.
    pub aliasing: bool,
    /// Leaves references into its `!` arguments valid.
    pub stable: bool,
    /// Gives a range that is valid until its arguments change, or an end of such a range.
    pub view: bool,
    /// The class owns what it points to, so it is `Send` and `Sync` where its arguments are.
    pub send: bool,
}
