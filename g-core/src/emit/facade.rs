//! The modules that Rust sees: re-exports under G's names, and the interface macros.

use super::{Emitter, names, records};
use crate::ir::{Def, Id, Written};
use crate::request::Import;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeSet;

impl<'a> Emitter<'a> {
    pub(super) fn members(&self, module: Id) -> impl Iterator<Item = (Id, &'a Written)> + use<'a> {
        self.unit
            .written
            .iter()
            .filter(move |(_, written)| written.module == Some(module))
            .map(|(id, written)| (*id, written))
    }

    /// `home` is the path of the translation from inside the module.
    pub(super) fn api(&self, module: Id, home: &TokenStream) -> TokenStream {
        let is_exported = |id: &Id| {
            !matches!(self.program.def(*id), Some(Def::Function(_)))
                || self.has_wrapper(*id) && self.class_of(*id).is_none()
        };
        let exported = self.members(module).filter(|(id, _)| is_exported(id));
        let taken: BTreeSet<&str> = exported
            .filter_map(|(_, written)| written.rust_name.as_deref())
            .collect();
        let mut items = self.g_only_docs(module, &taken);
        for (id, written) in self.members(module) {
            let (Some(name), Some(def)) = (self.rust_name(id), self.program.def(id)) else {
                continue;
            };
            let own = match def {
                Def::Module(_) => {
                    let docs = &written.attributes.docs;
                    let inner = self.api(id, &quote!(super::#home));
                    items.extend(quote!(#(#[#docs])* pub mod #name { #inner }));
                    continue;
                }
                Def::Function(_) if !is_exported(&id) => continue,
                Def::Constant(constant) if constant.ty.is_polymorphic() => continue,
                Def::Alias(alias) if !records::is_rust_alias(alias) => continue,
                Def::Concept(concept) => names::type_ident(&concept.name, Span::call_site()),
                _ => name.clone(),
            };
            let holder = names::item('d', id);
            let rename = (own != name).then(|| quote!(as #name));
            items.extend(quote!(#[doc(inline)] pub use #home::#holder::#own #rename;));
            if let Def::Concept(concept) = def {
                let own = format_ident!("{}Ops", &*concept.name);
                let name = format_ident!("{name}Ops");
                let is_free = !taken.contains(name.to_string().as_str());
                items.extend(
                    (concept.open_to_rust && is_free)
                        .then(|| quote!(#[doc(inline)] pub use #home::#holder::#own as #name;)),
                );
            }
        }
        if module != self.unit.root || self.input.parsed.attributes.options.export {
            let name = format_ident!("__g_{:016x}_{}", module.unit, module.index);
            let rules = Import {
                module: module.index,
                ..self.input.export.clone()
            }
            .rules();
            items.extend(quote! {
                #[doc(hidden)] #[macro_export] macro_rules! #name { #rules }
                #[doc(hidden)] #[doc(no_inline)] pub use #name as __g_interface;
                #[doc(hidden)] #[doc(no_inline)] pub use #home as __g_unit;
            });
        }
        items
    }

    /// A glob import is too weak for the names through which macros are found, and rustc prints its names in full.
    pub(super) fn top_level_exports(&self) -> Vec<Ident> {
        let is_named = |(id, _): &(Id, &Written)| {
            matches!(self.program.def(*id), Some(Def::Module(_) | Def::Model(_)))
        };
        let named = self.members(self.unit.root).filter(is_named);
        named.filter_map(|(id, _)| self.rust_name(id)).collect()
    }
}
