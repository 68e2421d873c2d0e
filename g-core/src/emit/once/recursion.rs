//! A polymorphic recursion calls `r7<T, M>`, which boxes what grows and calls `f7<Boxed<0>, w7_0>`.

use super::models::{boxed_model, entering, site};
use crate::emit::Emitter;
use crate::emit::naming::{Declared, names};
use crate::ir::{Routine, Signature, Substitute, Toward, Ty};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// The function's own parameters are in scope.
    pub fn boxing_entry(&mut self, routine: &Routine, generics: &Declared) -> Option<TokenStream> {
        let id = routine.id;
        let boxing = self
            .program
            .boxing(self.unit.sharing.growing.get(&id)?.clone());
        let signature = Signature {
            params: self.unit.passed_to(routine),
            result: routine.result.clone(),
            ..Signature::default()
        };
        let site = site(id);
        let env = routine.env();
        let boxes = boxing.boxes();
        let types = env
            .types
            .iter()
            .map(|it| self.ty(&Ty::from(it).subst(&boxes)));
        let dicts = env.dicts.iter().map(|dict| {
            match boxing.env.dicts.iter().position(|it| it.id == dict.id) {
                Some(position) => boxed_model(id, position, &site),
                None => self.param(dict.id),
            }
        });
        let function = self.function_name(id, Span::call_site());
        let enter = entering(&boxing, &site, false);
        let call =
            |args: &[Ident]| quote!({ #enter #function::<#(#types,)* #(#dicts,)*>(#(#args),*) });
        let args = names::arguments(signature.params.len());
        let body = self.relay(&boxing, &signature, &args, Toward::Boxed, call);
        let frame = self.frame(&boxing);
        let models = self.boxed_models(id, &boxing);
        let name = names::item('r', id);
        let bounded = generics.with_bounds();
        let clause = generics.where_clause();
        let params = signature.params.iter().map(|it| self.stored_passed(it));
        let result = self.stored_passed(&signature.result);
        Some(quote! {
            unsafe fn #name<#bounded>(#(#args: #params),*) -> #result #clause {
                unsafe { #frame #body }
            }
            #models
        })
    }
}
