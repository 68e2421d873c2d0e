//! How Rust names G's declarations, types, dictionaries and generic parameters.

mod generics;
pub mod names;
mod types;

pub use generics::{Declared, Lifetime};
pub use types::{marker_trait, modes};

use crate::ir::Id;
use proc_macro2::Ident;

/// What can be named in the item in hand.
#[derive(Default)]
pub struct Scope {
    pub site: Site,
    pub lifetime: Lifetime,
    /// The generic parameters, each with the text of its name.
    params: Vec<(Id, String, Ident)>,
}

/// The kind of module that an item stands in.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Site {
    /// That of the translation, whose items it can name directly.
    #[default]
    Home,
    /// Another of ours. It knows the translation as `__g`.
    Beside,
    /// One that also sees the user's items, which may hide any other name, even `i32`.
    User,
}

impl Scope {
    pub fn at(site: Site) -> Scope {
        Scope {
            site,
            ..Scope::default()
        }
    }
}
