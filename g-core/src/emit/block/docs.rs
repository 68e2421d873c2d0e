//! Documentation: the user's comments, and G's own view of each declaration.

use crate::emit::{Emitter, naming::names};
use crate::ir::{Def, Id, RecordKind, Safety, Unit, Written, function_name};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::{BTreeMap, BTreeSet};

/// The declarations of a module that Rust cannot name.
#[derive(Default)]
struct OnlyInG<'a> {
    overloads: BTreeMap<&'a str, Vec<&'a Written>>,
    others: Vec<&'a Written>,
    /// The heads of those that have no comment.
    models: Vec<&'a str>,
}

fn paragraph(text: &str) -> TokenStream {
    let text = format!("\n\n{text}\n");
    quote!(#[doc = #text])
}

fn listing(text: &str) -> TokenStream {
    paragraph(&format!("```text\n{text}\n```"))
}

fn described(written: &Written) -> TokenStream {
    let docs = &written.attributes.docs;
    let head = listing(&written.head);
    quote!(#(#[#docs])* #head)
}

pub fn models_by_concept(unit: &Unit) -> BTreeMap<Id, Vec<&str>> {
    let mut models: BTreeMap<Id, Vec<&str>> = BTreeMap::new();
    for (id, written) in &unit.written {
        if let Some(model) = unit
            .program
            .as_model(*id)
            .filter(|_| written.module.is_some())
        {
            models
                .entry(model.head.concept)
                .or_default()
                .push(&written.head);
        }
    }
    models
}

pub fn safety_docs(safety: &Safety) -> Option<TokenStream> {
    let Safety::Unsafe(reason) = safety else {
        return None;
    };
    Some(paragraph(&format!(
        "# Safety\nG cannot show this to be safe, because it {reason}. The caller must know that this is valid."
    )))
}

impl<'a> Emitter<'a> {
    pub fn docs(&self, id: Id) -> TokenStream {
        described(&self.unit.written[&id])
    }

    pub fn concept_docs(&self, id: Id) -> TokenStream {
        let mut docs = self.docs(id);
        let concept = self.program.concept(id);
        let parts = &self.unit.written[&id].parts;
        for (operation, (_, attributes)) in concept.operations.iter().zip(parts) {
            let lines = &attributes.docs;
            if !lines.is_empty() {
                let name = function_name(&operation.name, &operation.signature.result.ty);
                let title = format!("\n\n`{name}`:");
                docs.extend(quote!(#[doc = #title] #(#[#lines])*));
            }
        }
        if let Some(models) = self.models.get(&id) {
            docs.extend(paragraph(&format!(
                "# Models\n```text\n{}\n```",
                models.join("\n")
            )));
        }
        docs
    }

    /// Pages for what Rust cannot call: one for each overloaded name, and one for the rest.
    pub fn g_only_docs(&self, module: Id, taken: &BTreeSet<&str>) -> TokenStream {
        let OnlyInG {
            overloads,
            others,
            models,
        } = self.only_in_g(module);
        let mut pages = TokenStream::new();
        for (name, overloads) in overloads {
            let suffix = if taken.contains(name) { "_in_g" } else { "" };
            let name = names::member(&format!("{name}{suffix}"));
            let docs = overloads.into_iter().map(described);
            pages.extend(quote! {
                #(#docs)*
                #[doc = "This is called from G. Rust sees only the overloads that have a name of their own."]
                pub fn #name() {}
            });
        }
        let mut rest: Vec<_> = others.into_iter().map(described).collect();
        rest.extend((!models.is_empty()).then(|| listing(&models.join("\n"))));
        if !rest.is_empty() {
            pages.extend(quote! {
                #[doc = "The models, operators and other declarations that only G can name.\n"]
                #(#rest)*
                pub mod in_g {}
            });
        }
        if pages.is_empty() {
            return pages;
        }
        // With the `cfg` on a page itself, rustc would tell a caller that it was configured out.
        quote! {
            #[cfg(doc)] mod __g_pages { #pages }
            #[cfg(doc)] pub use self::__g_pages::*;
        }
    }

    fn only_in_g(&self, module: Id) -> OnlyInG<'a> {
        let mut found = OnlyInG::default();
        for (id, written) in self.members(module) {
            match self.program.def(id) {
                Some(Def::Function(def)) if self.has_wrapper(id, def) => {}
                Some(Def::Function(def)) if self.is_destructor(id, def) => {}
                _ if written.attributes.is_hidden() => {}
                Some(Def::Function(def)) if self.is_called_by_name(id, def) => {
                    found
                        .overloads
                        .entry(&written.name.name)
                        .or_default()
                        .push(written);
                }
                Some(Def::Model(_)) if written.attributes.docs.is_empty() => {
                    found.models.push(&written.head);
                }
                Some(Def::Function(_) | Def::Model(_)) => found.others.push(written),
                Some(Def::Record(def)) if def.kind == RecordKind::Extern => {
                    found.others.push(written)
                }
                _ => {}
            }
        }
        found
    }
}
