//! The user's own Rust: extern types, the bodies of `extern fun`s, and the paths of imports.

use super::{Emitter, names, routines, silenced_lints};
use crate::ir::{Mode, Passed, Routine, UnitId};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::collections::BTreeMap;

impl Emitter<'_> {
    /// The module in which the user's paths mean what they mean where the block stands.
    pub(super) fn host(&mut self) -> TokenStream {
        let mut items = TokenStream::new();
        let mut exported = Vec::new();
        for (unit, path) in self.direct_dependencies() {
            let name = exported.push_mut(names::unit(unit));
            items
                .extend(quote!(#[doc(hidden)] #[doc(no_inline)] pub use #path::__g_unit as #name;));
        }
        for (id, written) in &self.unit.written {
            let Some(rust) = &written.rust else { continue };
            self.params.clear();
            let def = self.program.record(*id);
            let name = exported.push_mut(names::item('x', *id));
            let rust = from_inside(rust.clone());
            let params = self.declare_types(&def.generics.params);
            items.extend(quote!(pub type #name<#(#params),*> = #rust;));
            // A member that G cannot treat as a struct's is rustc's error, at the member. `offset_of!` refuses one
            // that is reached through `Deref`, and the reference one of a union or a packed struct.
            for ((member, ty), (place, _)) in def.fields.iter().zip(&written.parts) {
                let span = self.span(place.pos);
                let ty = self.ty(ty);
                let member = names::ident(member, span);
                let whole = Ident::new("whole", span);
                let check = quote_spanned! {span=>
                    let _ = (::core::mem::offset_of!(#name<#(#params),*>, #member), &#whole.#member);
                    &raw const #whole.#member
                };
                items.extend(quote!(const _: () = { fn check<#(#params),*>(#whole: &#name<#(#params),*>) -> *const #ty { #check } };));
            }
        }
        quote!(use super::super::*; use super::home as __g; pub mod names { #[doc(hidden)] #[doc(no_inline)] pub use super::{#(#exported),*}; } #items)
    }

    /// Each block that this one imports from, with a path to one of its modules.
    fn direct_dependencies(&self) -> BTreeMap<UnitId, TokenStream> {
        let root = &self.input.request.root;
        let written = self
            .input
            .parsed
            .rust_paths
            .iter()
            .map(|(path, _)| from_inside(path.clone()));
        let paths = [quote!(#root::prelude)].into_iter().chain(written);
        self.input
            .request
            .imports
            .iter()
            .zip(paths)
            .filter_map(|(import, path)| Some((import.id()?.unit, path)))
            .collect()
    }

    /// The blocks that those import from are reached through them, so a user need not depend on their crates.
    pub(super) fn indirect_dependencies(&self) -> TokenStream {
        let direct = self.direct_dependencies();
        let mut routes = BTreeMap::new();
        for import in &self.input.request.imports {
            let others = import
                .units
                .iter()
                .map(|(unit, _)| *unit)
                .filter(|unit| !direct.contains_key(unit));
            routes.extend(others.map(|unit| (unit, import.units[0].0)));
        }
        let (units, through): (Vec<_>, Vec<_>) = routes
            .into_iter()
            .map(|(unit, through)| (names::unit(unit), names::unit(through)))
            .unzip();
        // rustdoc would copy each block into each of its users, and those into theirs.
        quote!(#(#[doc(hidden)] #[doc(no_inline)] pub use super::host::names::#through::#units;)*)
    }

    /// Sets the body aside as a function of its own, and gives the call of it.
    pub(super) fn rust_body(
        &mut self,
        routine: &Routine,
        generics: &[Ident],
        body: &Group,
    ) -> TokenStream {
        let name = names::item('x', routine.id);
        let written = &self.unit.written[&routine.id];
        let params: Vec<Passed> = routine
            .params
            .iter()
            .map(|id| self.unit.local(*id))
            .map(|local| Passed {
                ty: local.ty.clone(),
                mode: local.mode,
            })
            .collect();
        let patterns = written
            .parts
            .iter()
            .zip(&params)
            .map(|((param, _), passed)| {
                let name = (!param.name.is_empty())
                    .then(|| names::ident(&param.name, self.span(param.pos)));
                let mutable = (passed.mode == Mode::Value || passed.ty.signature().is_some())
                    .then(|| quote!(mut));
                name.map_or(quote!(_), |name| quote!(#mutable #name))
            });
        let head = self.rust_signature(
            generics,
            &patterns.collect::<Vec<_>>(),
            &params,
            &routine.result,
        );
        let lints = written
            .attributes
            .rust
            .iter()
            .filter(|attribute| routines::is_lint_level(attribute));
        self.rust_bodies
            .push(quote!(#(#[#lints])* #[inline] pub(crate) fn #name #head #body));
        let args: Vec<Ident> = routine
            .params
            .iter()
            .map(|param| names::variable(*param))
            .collect();
        self.forward_to_rust(
            &quote!(__g::Host::#name::<#(#generics),*>),
            &args,
            &params,
            &routine.result,
        )
    }

    /// What stands beside the block's private module.
    pub(super) fn outside(&self, module: &Ident) -> TokenStream {
        let bodies = &self.rust_bodies;
        let exports = self.top_level_exports();
        let lints = silenced_lints();
        let files = self
            .input
            .parsed
            .files
            .iter()
            .filter_map(|file| file.path.to_str());
        // Vouching is unsafe code, and `#![forbid(unsafe_code)]` should say so.
        let vouched = self
            .unit
            .written
            .values()
            .map(|written| &written.attributes)
            .find(|attributes| attributes.trust != Default::default());
        let vouched =
            vouched.map(|attributes| quote_spanned!(self.span(attributes.pos)=> unsafe {}));
        let interface = self.input.parsed.attributes.options.export.then(
            || quote!(#lints #[doc(hidden)] pub use #module::api::{__g_interface, __g_unit};),
        );
        quote! {
            #interface
            #lints
            pub use #module::api::*;
            #(#lints #[doc(inline)] pub use #module::api::#exports;)*
            #[allow(non_local_definitions, private_interfaces, unused_imports, unused_mut, unused_unsafe, non_snake_case, non_camel_case_types)]
            #[allow(clippy::all, clippy::pedantic)]
            const _: () = {
                use #module::home as __g;
                #[doc(hidden)]
                impl __g::Host { #(#bodies)* }
                // Cargo rebuilds when an included file changes.
                #(let _ = ::core::include_bytes!(#files);)*
                #vouched
            };
        }
    }
}

/// Rewrites the paths that start with `self` or `super` for a module two levels further in.
fn from_inside(tokens: TokenStream) -> TokenStream {
    let mut follows_colon = false;
    let rewrite = |tree: TokenTree| {
        let continues = std::mem::replace(
            &mut follows_colon,
            matches!(&tree, TokenTree::Punct(punct) if punct.as_char() == ':'),
        );
        match &tree {
            TokenTree::Ident(word) if !continues && word == "self" => {
                quote_spanned!(word.span()=> super::super)
            }
            TokenTree::Ident(word) if !continues && word == "super" => {
                quote_spanned!(word.span()=> super::super::super)
            }
            TokenTree::Group(group) => {
                TokenTree::Group(Group::new(group.delimiter(), from_inside(group.stream()))).into()
            }
            _ => tree.into(),
        }
    };
    tokens.into_iter().map(rewrite).collect()
}
