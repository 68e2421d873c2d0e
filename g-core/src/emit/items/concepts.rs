//! A concept is a trait, and a model is a type of its own that implements it.
//!
//! ```text
//! concept Iterator<I> { type value; refines Regular<I>; fun read(I) -> value; };
//! model Iterator<int*> { ... };
//!
//! trait Iterator<I, Value> { type N0: Regular<I>; unsafe fn o0(a: *mut I) -> *mut Value; }
//! impl Iterator<*mut i32, i32> for m7 { type N0 = m3<i32>; ... }
//! ```

use crate::emit::{Emitter, naming::names};
use crate::ir::{ConceptDef, Id, Operation, Signature, Substitute};
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    pub fn concept(&mut self, id: Id, def: &ConceptDef) -> TokenStream {
        self.reserve(&names::operations_trait(&def.name));
        let generics = self.declare_type(def.generics.all(), def.borrows);
        let span = self.quiet_span(self.unit.written[&id].name.pos);
        let name = names::type_ident(&def.name, span);
        let docs = self.concept_docs(id);
        let framed = names::framed([quote!(false)]);
        let mut members = quote!(#[doc(hidden)] #framed);
        let nested = def.generics.models.iter().enumerate();
        for (index, nested) in nested.filter(|(_, nested)| !nested.model.is_rust) {
            let name = names::nested(index);
            let bound = self.concept_trait(&nested.model);
            members.extend(quote!(#[doc(hidden)] type #name: #bound;));
        }
        for (index, operation) in def.operations.iter().enumerate() {
            members.extend(self.required(index, operation, &quote!(;)));
        }
        if !def.operations.is_empty() {
            let quiet = names::quiet();
            members.extend(quote!(#[doc(hidden)] const #quiet: ::core::primitive::u64 = 0;));
        }
        let params = generics.names();
        let from_rust = def
            .open_to_rust
            .then(|| self.rust_model(id, def, &generics));
        quote! {
            #docs
            pub unsafe trait #name<#params> { #members }
            #from_rust
        }
    }

    /// The method of an operation, and the one that lends its result if it can.
    pub fn required(
        &mut self,
        index: usize,
        operation: &Operation,
        body: &TokenStream,
    ) -> TokenStream {
        self.with_own_params(|emitter| emitter.required_methods(index, operation, body))
    }

    fn required_methods(
        &mut self,
        index: usize,
        operation: &Operation,
        body: &TokenStream,
    ) -> TokenStream {
        let written = &operation.signature;
        let signature = Signature::subst(written, &written.generics.solved());
        // The stubs of a block with errors have signatures that are no longer the concept's.
        let outlives = !self.input.poisoned && self.program.can_give_out_arguments(written);
        let generics = self.declare_method(&signature.generics, outlives);
        let bounded = generics.with_bounds();
        let name = names::operation(index, false);
        let args = names::arguments(signature.params.len());
        let types = signature.params.iter().map(|param| self.passed(param));
        let params = quote!(#(#args: #types,)*);
        let result = self.passed(&signature.result);
        let clause = generics.where_clause();
        let mut methods =
            quote!(#[doc(hidden)] unsafe fn #name<#bounded>(#params) -> #result #clause #body);
        if operation.can_lend() && !self.input.poisoned {
            let lender = names::operation(index, true);
            let arguments = generics.arguments();
            methods.extend(quote! {
                #[doc(hidden)]
                #[inline]
                unsafe fn #lender<#bounded>(#params __slot: *mut __g::rt::Slot<#result>) -> *mut #result #clause {
                    unsafe { __g::rt::put(__slot, Self::#name::<#arguments>(#(#args),*)) }
                }
            });
        }
        methods
    }
}
