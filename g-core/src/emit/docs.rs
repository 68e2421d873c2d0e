//! Documentation: the user's comments, and G's own view of each declaration.

use super::{Emitter, names};
use crate::ir::{Def, Id, RecordKind, Safety, Unit, Written, function_name};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::{BTreeMap, BTreeSet};

fn listing(text: &str) -> TokenStream {
    let text = format!("\n```text\n{text}\n```\n");
    quote!(#[doc = #text])
}

fn described(written: &Written) -> TokenStream {
    let docs = &written.attributes.docs;
    let head = listing(&written.head);
    quote!(#(#[#docs])* #[doc = ""] #head)
}

pub fn models_by_concept(unit: &Unit) -> BTreeMap<Id, Vec<&str>> {
    let mut models: BTreeMap<Id, Vec<&str>> = BTreeMap::new();
    for (id, written) in unit
        .written
        .iter()
        .filter(|(_, written)| written.module.is_some())
    {
        if let Some(Def::Model(model)) = unit.program.def(*id) {
            models
                .entry(model.head.concept)
                .or_default()
                .push(&written.head);
        }
    }
    models
}

pub fn safety(safety: &Safety) -> Option<TokenStream> {
    let Safety::Unsafe(reason) = safety else {
        return None;
    };
    let text = format!(
        "# Safety\nG cannot show this to be safe, because it {reason}. The caller must know that this is valid."
    );
    Some(quote!(#[doc = ""] #[doc = #text]))
}

impl Emitter<'_> {
    pub(super) fn docs(&self, id: Id) -> TokenStream {
        described(&self.unit.written[&id])
    }

    pub(super) fn concept_docs(&self, id: Id) -> TokenStream {
        let mut docs = self.docs(id);
        let concept = self.program.concept(id);
        for (operation, (_, attributes)) in
            concept.operations.iter().zip(&self.unit.written[&id].parts)
        {
            let lines = &attributes.docs;
            let title = format!(
                "`{}`:",
                function_name(&operation.name, &operation.signature.result.ty)
            );
            docs.extend(
                (!lines.is_empty()).then(|| quote!(#[doc = ""] #[doc = #title] #(#[#lines])*)),
            );
        }
        if let Some(models) = self.models.get(&id) {
            let models = listing(&models.join("\n"));
            docs.extend(quote!(#[doc = ""] #[doc = "# Models"] #models));
        }
        docs
    }

    /// Pages for what Rust cannot call: one for each overloaded name, and one for models, operators and constructors.
    pub(super) fn g_only_docs(&self, module: Id, taken: &BTreeSet<&str>) -> TokenStream {
        let mut overloads = BTreeMap::<&str, Vec<TokenStream>>::new();
        let mut others = Vec::new();
        let mut models = Vec::new();
        for (id, written) in self.members(module) {
            let is_hidden = written
                .attributes
                .rust
                .iter()
                .any(|attribute| attribute.to_string().contains("hidden"))
                || written
                    .attributes
                    .docs
                    .iter()
                    .any(|doc| doc.to_string().replace(' ', "") == "doc(hidden)");
            let name = &*written.name.name;
            match self.program.def(id) {
                _ if is_hidden || name.starts_with('~') => {}
                Some(Def::Function(_)) if self.has_wrapper(id) => {}
                Some(Def::Function(_)) if name.chars().all(|c| c == '_' || c.is_alphanumeric()) => {
                    overloads.entry(name).or_default().push(described(written))
                }
                Some(Def::Function(_)) => others.push(described(written)),
                Some(Def::Record(def)) if def.kind == RecordKind::Extern => {
                    others.push(described(written))
                }
                Some(Def::Model(_)) if written.attributes.docs.is_empty() => {
                    models.push(&*written.head)
                }
                Some(Def::Model(_)) => others.push(described(written)),
                _ => {}
            }
        }
        let mut pages = TokenStream::new();
        for (name, docs) in overloads {
            let is_taken = taken.contains(name);
            let name = names::member(&if is_taken {
                format!("{name}_in_g")
            } else {
                name.to_owned()
            });
            pages.extend(quote!(#[cfg(doc)] #(#docs)* #[doc = "This is called from G. Rust sees only the overloads that have a name of their own."] pub fn #name() {}));
        }
        others.extend((!models.is_empty()).then(|| listing(&models.join("\n"))));
        if !others.is_empty() {
            pages.extend(quote!(#[cfg(doc)] #[doc = "The models, operators and other declarations that only G can name.\n"] #(#others)* pub mod in_g {}));
        }
        pages
    }
}
