//! The modules that Rust sees: wrappers, re-exports under G's names, and the interface macros.

use crate::emit::Emitter;
use crate::emit::items::is_rust_alias;
use crate::emit::naming::{Scope, Site, names};
use crate::ir::{ConceptDef, Def, FunctionDef, Id, Unit, Written};
use crate::request::Import;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use std::collections::BTreeSet;

/// The values that Rust's prelude has, which a glob import would hide.
pub const RUST_PRELUDE: &[&str] = &[
    "Err",
    "None",
    "Ok",
    "Some",
    "align_of",
    "align_of_val",
    "drop",
    "size_of",
    "size_of_val",
];

/// The Rust names of the block's models. No parameter beside them can have one.
pub fn model_names(unit: &Unit) -> BTreeSet<&str> {
    let all = unit.written.iter();
    all.filter(|(id, _)| unit.program.as_model(**id).is_some())
        .filter_map(|(_, written)| written.rust_name.as_deref())
        .collect()
}

impl<'a> Emitter<'a> {
    pub fn members(&self, module: Id) -> impl Iterator<Item = (Id, &'a Written)> + use<'a> {
        let all = self.unit.written.iter();
        all.filter(move |(_, written)| written.module == Some(module))
            .map(|(id, written)| (*id, written))
    }

    /// `home` is the path of the translation from inside the module.
    pub fn api(&mut self, module: Id, home: &TokenStream) -> TokenStream {
        let exported: Vec<_> = self
            .members(module)
            .filter(|(id, _)| self.is_exported(*id))
            .collect();
        let taken = exported
            .iter()
            .filter_map(|(_, it)| it.rust_name.as_deref());
        let taken: BTreeSet<&str> = taken.collect();
        let mut items = quote!(use #home as __g;);
        items.extend(self.g_only_docs(module, &taken));
        items.extend(self.overload_notices(module, &taken));
        for (id, _) in exported {
            items.extend(self.api_item(id, home, &taken));
        }
        if module != self.unit.root || self.input.parsed.attributes.options.export {
            items.extend(self.interface_macro(module, home));
        }
        items
    }

    fn is_exported(&self, id: Id) -> bool {
        self.unit.written[&id].rust_name.is_some()
            && match self.program.def(id) {
                Some(Def::Function(def)) => self.is_free_function(id, def),
                Some(Def::Constant(def)) => !def.ty.is_polymorphic(),
                Some(Def::Alias(def)) => is_rust_alias(def),
                other => other.is_some(),
            }
    }

    fn is_free_function(&self, id: Id, def: &FunctionDef) -> bool {
        let written = &self.unit.written[&id];
        // `extern fun drop` and its like are G's way to Rust's own, and must leave it in sight.
        let hides_rust = !def.has_g_body
            && written.module == Some(self.unit.root)
            && written
                .rust_name
                .as_deref()
                .is_some_and(|it| RUST_PRELUDE.contains(&it));
        self.has_wrapper(id, def) && self.owner_of(id, def).is_none() && !hides_rust
    }

    fn api_item(&mut self, id: Id, home: &TokenStream, taken: &BTreeSet<&str>) -> TokenStream {
        self.scope = Scope::at(Site::Beside);
        let holder = names::item('d', id);
        match self.program.def(id) {
            Some(Def::Function(def)) if !self.stands_apart(id, def) => self.wrapper(id, def),
            Some(Def::Constant(def)) => self.constant_wrapper(id, def),
            Some(Def::Concept(def)) => self.concept_exports(id, def, taken),
            Some(Def::Module(_)) => {
                let name = self.rust_name(id);
                let docs = &self.unit.written[&id].attributes.docs;
                let inner = self.api(id, &quote!(super::#home));
                quote!(#(#[#docs])* pub mod #name { #inner })
            }
            _ => {
                let name = self.rust_name(id);
                quote!(#[doc(inline)] pub use #home::#holder::#name;)
            }
        }
    }

    fn concept_exports(&self, id: Id, def: &ConceptDef, taken: &BTreeSet<&str>) -> TokenStream {
        let holder = names::item('d', id);
        let name = self.unit.written[&id].rust_name.as_deref();
        let name = name.unwrap_or(&def.name);
        let export = |own: &str, name: &str| {
            let [own, name] = [own, name].map(|it| names::type_ident(it, Span::call_site()));
            let rename = (own != name).then(|| quote!(as #name));
            quote!(#[doc(inline)] pub use __g::#holder::#own #rename;)
        };
        let mut exports = export(&def.name, name);
        let operations = names::operations_trait(name);
        if def.open_to_rust && !taken.contains(&*operations) {
            exports.extend(export(&names::operations_trait(&def.name), &operations));
        }
        exports
    }

    /// Whether another block can import this one, or a module of it.
    pub fn has_interface(&self) -> bool {
        let is_inner_module = |id: Id| id != self.unit.root && self.program.as_module(id).is_some();
        self.input.parsed.attributes.options.export
            || self.program.own_defs().any(|(id, _)| is_inner_module(id))
    }

    fn interface_macro(&self, module: Id, home: &TokenStream) -> TokenStream {
        let name = names::plain(&format!("__g_{:016x}_{}", module.unit, module.index));
        let import = Import {
            module: module.index,
            ..self.input.export.clone()
        };
        let rules = import.rules();
        let in_function =
            (module != self.unit.root).then(|| quote!(#[allow(non_local_definitions)]));
        quote! {
            #in_function #[doc(hidden)] #[macro_export] macro_rules! #name { #rules }
            #[doc(hidden)] #[doc(no_inline)] pub use #name as __g_interface;
            #[doc(hidden)] #[doc(no_inline)] pub use #home as __g_unit;
        }
    }

    /// A glob import is too weak for the names through which macros are found, and rustc prints
    /// its names in full.
    pub fn top_level_exports(&self) -> Vec<Ident> {
        let ids = self.members(self.unit.root).map(|(id, _)| id);
        ids.filter(|id| matches!(self.program.def(*id), Some(Def::Module(_) | Def::Model(_))))
            .filter_map(|id| self.rust_name(id))
            .collect()
    }
}
