//! The translation of each kind of declaration.

mod closures;
mod concepts;
mod constants;
mod drop_bans;
mod functions;
mod models;
mod records;
mod shapes;

pub use records::is_rust_alias;

use crate::emit::Emitter;
use crate::emit::naming::{Scope, Site, names};
use crate::ir::{Def, Id, Purpose};
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    /// What a declaration adds to the module of the translation.
    pub fn declaration(&mut self, id: Id, def: &Def) -> TokenStream {
        self.scope = Scope::at(Site::Home);
        match def {
            Def::Function(def) => {
                let mut items = self.function(id, def);
                items.extend(self.wrapper_apart(id, def));
                items
            }
            Def::Constant(_) => self.constant(id),
            Def::Closure => self.closure(id),
            Def::Shape(def) => self.shape(id, def),
            Def::Model(def) if def.head.is_rust => self.rust_model_check(id, def),
            Def::Model(def) => self.model(id, def),
            Def::Concept(def) if def.is_rust => TokenStream::new(),
            Def::Record(def) => self.record(id, def),
            Def::Concept(def) => self.in_own_module(id, |emitter| emitter.concept(id, def)),
            Def::Alias(def) => self.in_own_module(id, |emitter| emitter.alias(id, def)),
            Def::Broken => self.in_own_module(id, |emitter| emitter.broken(id)),
            Def::Module(_) => self.module_holder(id),
        }
    }

    /// Puts items that have G's names in the module `d` of their declaration.
    pub fn in_own_module(
        &mut self,
        id: Id,
        emit: impl FnOnce(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let sees_user = self.may_name_user_macros(id);
        let scope = Scope::at(if sees_user { Site::User } else { Site::Beside });
        let outer = std::mem::replace(&mut self.scope, scope);
        let items = emit(self);
        self.scope = outer;
        if items.is_empty() {
            return items;
        }
        let module = names::item('d', id);
        let user_scope = sees_user.then(|| {
            quote!(
                use super::super::super::*;
            )
        });
        quote!(pub mod #module { use super::__g; #user_scope #items })
    }

    /// A module with just this one in it, so that an importer can name it by a glob.
    fn module_holder(&self, id: Id) -> TokenStream {
        let Some(written) = self.unit.written.get(&id) else {
            return TokenStream::new();
        };
        let holder = names::item('d', id);
        let name = self
            .rust_name(id)
            .filter(|_| written.module == Some(self.unit.root));
        let member = name.map(|name| quote!(#[doc(no_inline)] pub use super::super::api::#name;));
        quote!(#[doc(hidden)] pub mod #holder { #member })
    }

    pub fn may_name_user_macros(&self, id: Id) -> bool {
        self.unit.written.get(&id).is_some_and(|written| {
            let of_parts = written.parts.iter().map(|(_, attributes)| attributes);
            let mut all = of_parts.chain([&written.attributes]);
            all.any(|it| it.has(Purpose::Derive) || it.has(Purpose::Other))
        })
    }

    /// A declaration that did not parse: whatever Rust does with the name draws no further error.
    fn broken(&self, id: Id) -> TokenStream {
        let Some(name) = self.rust_name(id) else {
            return TokenStream::new();
        };
        let ty = self.error_type();
        quote! {
            pub const #name: #ty = [];
            pub type #name = #ty;
        }
    }
}
