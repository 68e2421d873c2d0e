//! A block becomes one private module with three parts:
//! - `home` has the translation, under the names that [`names`] gives;
//! - `host` sees what the block's own Rust module sees, and names the user's types and imports;
//! - `api` has what Rust is to see, under G's names and in G's modules.
//!
//! Beside it stand the errors, the re-export of `api`, and the bodies of `extern fun`s.

mod api;
mod docs;
mod host;
mod overloads;
mod rust_traits;

pub use api::model_names;
pub use docs::{models_by_concept, safety_docs};

use crate::diagnostic::Diagnostic;
use crate::emit::{Emitter, naming::names};
use crate::ir::Purpose;
use crate::syntax::{Attributes, Trust};
use crate::warning::Warning;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

impl Emitter<'_> {
    pub fn block(&mut self) -> TokenStream {
        let name = names::plain(&format!("__g_{:016x}", self.program.unit));
        let errors: Vec<_> = self.input.errors.iter().map(|it| self.error(it)).collect();
        let warnings: Vec<_> = self
            .input
            .warnings
            .iter()
            .map(|it| self.warning(it))
            .collect();
        let home = self.home();
        let host = self.host();
        let api = self.api(self.unit.root, &quote!(super::home));
        let exports = self.exports(&name);
        let rust = self.users_rust(&name);
        let routes = self.indirect_dependencies();
        let deprecation = self.own_deprecation();
        // `missing_docs` fires even inside a macro, but not on what is hidden.
        quote! {
            #(#errors)*
            #(#warnings)*
            #[doc(hidden)]
            #[cfg_attr(clippy, allow(clippy::all, clippy::pedantic, clippy::nursery))]
            #deprecation
            mod #name {
                pub mod home { #routes #home }
                mod host { #host }
                pub mod api { #api }
            }
            #exports
            #rust
        }
    }

    fn home(&mut self) -> TokenStream {
        let root = &self.input.request.root;
        let error_alias = self.error_alias();
        let mut items = quote! {
            use super::home as __g;
            #[doc(hidden)] #[doc(no_inline)] pub use super::host::__g_names::*;
            #[doc(hidden)] #[doc(no_inline)] pub use #root::rt;
            #error_alias
            pub enum Host {}
        };
        let defs = self.program.own_defs();
        items.extend(defs.map(|(id, def)| self.declaration(id, def)));
        items.extend(self.bans_on_drop_elsewhere());
        items.extend(self.confirm_nothing_presumed());
        items
    }

    fn exports(&self, module: &Ident) -> TokenStream {
        let named = self.top_level_exports();
        let deprecation = self.own_deprecation();
        let interface = (self.input.parsed.attributes.options.export)
            .then(|| quote!(#[doc(hidden)] pub use #module::api::{__g_interface, __g_unit};));
        quote! {
            #interface
            pub use #module::api::*;
            #(#deprecation #[doc(inline)] pub use #module::api::#named;)*
        }
    }

    /// What must stand in the user's own scope, and meet the user's lints.
    fn users_rust(&self, module: &Ident) -> TokenStream {
        let bodies = &self.rust_bodies;
        let files = self.input.parsed.files.iter();
        let files = files.filter_map(|file| file.path.to_str());
        let vouching = self
            .all_attributes()
            .find(|it| it.trust != Trust::default() || it.sets_linkage());
        // Vouching is unsafe code, and `#![forbid(unsafe_code)]` should say so. Nor does that lint
        // see an unsafe attribute that a macro has passed on.
        let vouching = vouching.map(|attributes| {
            let call = quote!(__g::rt::vouch());
            quote_spanned!(self.span(attributes.pos)=> unsafe { #call })
        });
        let deprecation = self.own_deprecation();
        quote! {
            #deprecation
            const _: () = {
                use #module::home as __g;
                #[doc(hidden)]
                impl __g::Host { #(#bodies)* }
                // Cargo rebuilds when an included file changes.
                #(let _ = ::core::include_bytes!(#files);)*
                #vouching
            };
        }
    }

    fn all_attributes(&self) -> impl Iterator<Item = &Attributes> {
        self.unit.written.values().flat_map(|written| {
            let of_parts = written.parts.iter().map(|(_, attributes)| attributes);
            [&written.attributes].into_iter().chain(of_parts)
        })
    }

    /// The translation must name what the block deprecates, and that lint fires inside macros too.
    fn own_deprecation(&self) -> Option<TokenStream> {
        let deprecates = self.all_attributes().any(|it| it.has(Purpose::Deprecated));
        deprecates.then(|| quote!(#[allow(deprecated)]))
    }

    fn error(&self, error: &Diagnostic) -> TokenStream {
        let message = error.render(&self.input.parsed.map);
        quote_spanned!(self.span(error.pos)=> ::core::compile_error! { #message })
    }

    /// Stable Rust lets a macro warn only through the use of something deprecated.
    fn warning(&self, warning: &Warning) -> TokenStream {
        let message = warning.render(&self.input.parsed.map);
        let declared = Ident::new("G_WARNING", self.quiet_span(warning.pos));
        let used = Ident::new("G_WARNING", self.span(warning.pos));
        quote! {
            const _: () = {
                #[deprecated(note = #message)]
                const #declared: () = ();
                #used
            };
        }
    }

    /// Repeats an error inside a type. rustc prints it once, and accepts any use of the type.
    fn error_alias(&self) -> Option<TokenStream> {
        if let Some(error) = self.input.errors.first() {
            let error = self.error(error);
            return Some(quote!(pub type Error = [(); #error];));
        }
        let unit = self.unit_name(self.input.poisoned_import?);
        Some(quote!(pub type Error = #unit::Error;))
    }
}
