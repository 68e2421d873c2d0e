//! What Rust is told when it calls an overloaded function: the name stands for a function whose
//! bound never holds, and the message of that bound explains.

use super::api::RUST_PRELUDE;
use crate::emit::{Emitter, naming::names};
use crate::ir::{FunctionDef, Id, Operator};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::{BTreeMap, BTreeSet};

impl Emitter<'_> {
    pub fn overload_notices(&self, module: Id, taken: &BTreeSet<&str>) -> TokenStream {
        let is_root = module == self.unit.root;
        // A library's users import it by glob, where a notice would clash with their own names.
        if is_root && self.input.parsed.attributes.options.export {
            return TokenStream::new();
        }
        let mut overloads: BTreeMap<&str, Vec<(Id, &FunctionDef)>> = BTreeMap::new();
        for (id, written) in self.members(module) {
            if let Some(def) = self.program.as_function(id)
                && self.is_called_by_name(id, def)
            {
                overloads
                    .entry(&written.name.name)
                    .or_default()
                    .push((id, def));
            }
        }
        overloads.retain(|name, defs| {
            // An `extern fun` is often named after the Rust function that it calls.
            let is_in_g = defs.iter().all(|(_, def)| def.has_g_body);
            defs.len() > 1 && is_in_g && !taken.contains(name) && !RUST_PRELUDE.contains(name)
        });
        let visibility = is_root.then(|| quote!(pub));
        let notice = |(name, defs): (&&str, &Vec<(Id, &FunctionDef)>)| {
            let (id, first) = defs[0];
            let name = names::ident(name, self.quiet_span(self.unit.written[&id].name.pos));
            let params = first
                .signature
                .params
                .iter()
                .map(|_| quote!(_: impl ::core::marker::Sized));
            quote! {
                #[cfg(not(doc))]
                #[doc(hidden)]
                #visibility fn #name(#(#params),*) -> !
                where for<'a> &'a (): __g::rt::NotOverloaded { loop {} }
            }
        };
        overloads.iter().map(notice).collect()
    }

    /// Whether it is neither an operator, a constructor nor a destructor.
    pub fn is_called_by_name(&self, id: Id, def: &FunctionDef) -> bool {
        Operator::named(&def.name).is_none() && !self.is_destructor(id, def)
    }
}
