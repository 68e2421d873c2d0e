//! The user's own paths: those of extern types and of imports.

use crate::emit::Emitter;
use crate::emit::naming::{Declared, Lifetime, Scope, Site, names};
use crate::ir::RecordKind;
use crate::ir::{Id, RecordDef, UnitId};
use crate::syntax::rust_types;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::collections::BTreeMap;

impl Emitter<'_> {
    /// The module in which the user's paths mean what they mean where the block stands.
    pub fn host(&mut self) -> TokenStream {
        let mut items = TokenStream::new();
        let mut exported = Vec::new();
        for (unit, path) in self.direct_dependencies() {
            let name = exported.push_mut(names::unit(unit));
            items
                .extend(quote!(#[doc(hidden)] #[doc(no_inline)] pub use #path::__g_unit as #name;));
        }
        for (id, written) in &self.unit.written {
            if let Some(rust) = &written.rust {
                exported.push(names::item('x', *id));
                items.extend(match self.program.as_concept(*id) {
                    Some(concept) => self.extern_concept(*id, concept, rust),
                    None => self.extern_type(*id, rust),
                });
            }
        }
        quote! {
            use super::super::*;
            use super::home as __g;
            pub mod __g_names { #[doc(hidden)] #[doc(no_inline)] pub use super::{#(#exported),*}; }
            #items
        }
    }

    fn extern_type(&mut self, id: Id, rust: &TokenStream) -> TokenStream {
        self.scope = Scope::at(Site::User);
        self.scope.lifetime = Lifetime::Static;
        let def = self.program.record(id);
        let name = names::item('x', id);
        let generics = self.declare_type(&def.generics.params, def.borrows);
        let params = generics.names();
        let rust = with_written_lifetimes(from_inside(rust.clone()));
        let rust = with_named_lifetime(rust, def.borrows);
        let members = match def.kind {
            RecordKind::Union => vec![self.variants_check(id, &def, &generics)],
            _ => (0..def.fields.len())
                .map(|index| self.member_check(id, &def, index, &generics))
                .collect(),
        };
        let variance = def.borrows.then(|| self.variance_check(id, &generics));
        let traits = self.listed_traits_check(id, &generics);
        quote!(pub type #name<#params> = #rust; #(#members)* #variance #traits)
    }

    /// A member that G cannot treat as a struct's is rustc's error, at the member. `offset_of!`
    /// refuses one that is reached through `Deref`, and the reference one of a union or a packed
    /// struct.
    fn member_check(
        &self,
        id: Id,
        def: &RecordDef,
        index: usize,
        generics: &Declared,
    ) -> TokenStream {
        let (member, ty) = &def.fields[index];
        let Some((place, _)) = self.unit.written[&id].parts.get(index) else {
            return TokenStream::new();
        };
        let span = self.quiet_span(place.pos);
        let member = names::ident(member, span);
        let name = names::item('x', id);
        let params = generics.names();
        let ty = self.ty(ty);
        let whole = Ident::new("__whole", span);
        let check = quote_spanned! {span=>
            let _ = (::core::mem::offset_of!(#name<#params>, #member), &#whole.#member);
            &raw mut #whole.#member
        };
        quote!(const _: () = { fn check<#params>(#whole: &mut #name<#params>) -> *mut #ty { #check } };)
    }

    /// A variant that is missing, or has another type, is rustc's error at the declaration.
    fn variants_check(&self, id: Id, def: &RecordDef, generics: &Declared) -> TokenStream {
        let written = &self.unit.written[&id];
        let name = names::item('x', id);
        let params = generics.names();
        let arms = def.fields.iter().zip(&written.parts).map(|((member, ty), (place, _))| {
        let span = self.quiet_span(place.pos);
        let member = names::ident(member, span);
        if ty.is_void() {
            return quote_spanned!(span=> #name::#member => {});
        }
        let ty = self.ty(ty);
        quote_spanned!(span=> #name::#member(__member) => { let _: *mut #ty = &raw mut *__member; })
    });
        let span = self.quiet_span(written.name.pos);
        let whole = Ident::new("__whole", span);
        let check = quote_spanned!(span=> match #whole { #(#arms)* });
        quote!(const _: () = { fn check<#params>(#whole: &mut #name<#params>) { #check } };)
    }

    /// Through a `Cell<&'g str>`, a loan could be stored in a read-only argument, out of G's sight.
    /// The shorter type stands in the body, where rustc assumes nothing of it, such as `'short: 'static`.
    fn variance_check(&self, id: Id, generics: &Declared) -> TokenStream {
        let span = self.quiet_span(self.unit.written[&id].name.pos);
        let name = names::item('x', id);
        let types = generics.arguments();
        let bounded = &generics.types;
        let check = quote_spanned! {span=>
            fn a_borrowing_extern_type_must_be_covariant<'short, 'long: 'short, #(#bounded: 'long),*>(
                __value: #name<'long, #types>,
            ) {
                let _shorter: #name<'short, #types> = __value;
            }
        };
        quote!(const _: () = { #check };)
    }

    /// Each block that this one imports from, with a path to one of its modules.
    fn direct_dependencies(&self) -> BTreeMap<UnitId, TokenStream> {
        let root = &self.input.request.root;
        let written = self.input.parsed.rust_paths.iter();
        let written = written.map(|(path, _)| from_inside(path.clone()));
        let paths = [quote!(#root::prelude)].into_iter().chain(written);
        let imports = self.input.request.imports.iter().zip(paths);
        imports
            .filter_map(|(import, path)| Some((import.id()?.unit, path)))
            .collect()
    }

    /// The blocks that those import from are reached through them, so a user need not depend on
    /// their crates. So a block that can be imported needs a route to each, and any other only to
    /// those that it has named.
    pub fn indirect_dependencies(&self) -> TokenStream {
        let direct = self.direct_dependencies();
        let named = self.named_units.borrow();
        let is_importable = self.has_interface();
        let mut routes = BTreeMap::new();
        for import in &self.input.request.imports {
            let units = import.units.iter().map(|(unit, _)| *unit);
            let needed = units.filter(|unit| is_importable || named.contains_key(unit));
            let others = needed.filter(|unit| !direct.contains_key(unit));
            routes.extend(others.map(|unit| (unit, import.units[0].0)));
        }
        let units = routes.keys().map(|unit| names::unit(*unit));
        let through = routes.values().map(|unit| names::unit(*unit));
        // rustdoc would copy each block into each of its users, and those into theirs.
        quote!(#(#[doc(hidden)] #[doc(no_inline)] pub use super::host::__g_names::#through::#units;)*)
    }
}

/// Rewrites the paths that start with `self` or `super` for a module two levels further in.
pub fn from_inside(tokens: TokenStream) -> TokenStream {
    rewrite_words(tokens, &|before, word| match before {
        Some(':') => None,
        _ if word == "self" => Some(quote_spanned!(word.span()=> super::super)),
        _ if word == "super" => Some(quote_spanned!(word.span()=> super::super::super)),
        _ => None,
    })
}

/// Gives `'g` to each `&` that has no lifetime. Those in `Fn(&str)` are the function's own.
fn with_written_lifetimes(tokens: TokenStream) -> TokenStream {
    let trees: Vec<TokenTree> = tokens.into_iter().collect();
    let mut written = TokenStream::new();
    for (index, tree) in trees.iter().enumerate() {
        match tree {
            TokenTree::Group(group) if !rust_types::is_function_keyword(trees[..index].last()) => {
                let inner = with_written_lifetimes(group.stream());
                written.extend([TokenTree::from(Group::new(group.delimiter(), inner))]);
            }
            _ if rust_types::is_open_reference(&trees, index) => written.extend(quote!(#tree '_)),
            _ => written.extend([tree.clone()]),
        }
    }
    written
}

/// Turns each `'_` of a borrowing type into `'g`.
fn with_named_lifetime(tokens: TokenStream, borrows: bool) -> TokenStream {
    rewrite_words(tokens, &|before, word| {
        (borrows && before == Some('\'') && word == "_").then(|| quote!(g))
    })
}

/// `rewrite` is given each identifier, after the punctuation that stands right before it.
fn rewrite_words(
    tokens: TokenStream,
    rewrite: &dyn Fn(Option<char>, &Ident) -> Option<TokenStream>,
) -> TokenStream {
    let mut rewritten = TokenStream::new();
    let mut before = None;
    for tree in tokens {
        let replacement = match &tree {
            TokenTree::Ident(word) => rewrite(before, word),
            TokenTree::Group(group) => {
                let inner = Group::new(group.delimiter(), rewrite_words(group.stream(), rewrite));
                Some(TokenTree::Group(inner).into())
            }
            TokenTree::Punct(_) | TokenTree::Literal(_) => None,
        };
        before = match &tree {
            TokenTree::Punct(punct) => Some(punct.as_char()),
            _ => None,
        };
        rewritten.extend(replacement.unwrap_or_else(|| tree.into()));
    }
    rewritten
}
