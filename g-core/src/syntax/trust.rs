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
    /// Leaves references into its `!` arguments valid. Of an extern type: it takes in no loan
    /// through a shared reference, and its destructor uses none.
    pub stable: bool,
    /// Writes nothing that can be seen: it takes `!` arguments only to give a way to change them.
    pub unchanged: bool,
    /// Gives a range that is valid until its arguments change, or an end of such a range.
    pub view: bool,
    /// The class owns what it points to, so it is `Send` and `Sync` where its arguments are.
    pub send: bool,
    /// Gives checked positions in the container that is its last argument.
    pub position: bool,
    /// Safe if its first argument is a checked position, which it leaves one.
    pub follows: bool,
}
