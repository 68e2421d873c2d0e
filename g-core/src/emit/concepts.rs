//! A concept is a trait, and a model is a type of its own that implements it.
//!
//! ```text
//! concept Iterator<I> { type value; refines Regular<I>; fun read(I) -> value; };
//! model Iterator<int*> { ... };
//!
//! trait Iterator<I, Value> { type N0: Regular<I>; unsafe fn o0(a: *mut I) -> *mut Value; }
//! impl Iterator<*mut i32, i32> for m7 { type N0 = m3<i32>; ... }
//! ```

use super::types::marker_trait;
use super::{Emitter, names};
use crate::ir::{
    Claim, ConceptDef, Env, Id, ModelDef, ModelRef, Operation, Safety, ShapeDef, Signature,
    Substitute, join,
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

pub(super) fn operation_name(index: usize, lender: bool) -> Ident {
    format_ident!("o{index}{}", if lender { "_lent" } else { "" })
}

pub(super) fn argument_names(count: usize) -> Vec<Ident> {
    (0..count).map(|index| format_ident!("a{index}")).collect()
}

impl Emitter<'_> {
    pub(super) fn concept(&mut self, id: Id, def: &ConceptDef) -> TokenStream {
        self.reserve(&format!("{}Ops", def.name));
        let written = &self.unit.written[&id];
        let params = self.declare_types(def.generics.all());
        let name = names::type_ident(&def.name, self.span(written.name.pos));
        let docs = self.concept_docs(id);
        let shown = params[..def.generics.params.len()]
            .iter()
            .map(|param| format!("{{{}}}", param.to_string().trim_start_matches("r#")));
        let wanted = format!("{}<{}>", def.name, join(shown));
        let message = format!("`{{Self}}` is not a model of `{wanted}`");
        let label = format!("expected a model of `{wanted}`");
        let mut members = TokenStream::new();
        for (index, nested) in def.generics.models.iter().enumerate() {
            let name = format_ident!("N{index}");
            let bound = self.concept_trait(&nested.model);
            members.extend(quote!(#[doc(hidden)] type #name: #bound;));
        }
        for (index, operation) in def.operations.iter().enumerate() {
            members.extend(self.required(index, operation, &quote!(;)));
        }
        let from_rust = def.open_to_rust.then(|| self.rust_model(id, def, &params));
        quote! {
            #docs
            #[diagnostic::on_unimplemented(message = #message, label = #label)]
            pub unsafe trait #name<#(#params),*> { #members }
            #from_rust
        }
    }

    fn required(&mut self, index: usize, operation: &Operation, body: &TokenStream) -> TokenStream {
        let outer = self.params.len();
        let signature =
            Signature::subst(&operation.signature, &operation.signature.generics.solved());
        let generics = self.declare(&Env::default().with(&signature.generics));
        let bounded = generics.with_bounds();
        let arguments = generics.names();
        let name = operation_name(index, false);
        let lender = operation_name(index, true);
        let args = argument_names(signature.params.len());
        let (params, result): (Vec<_>, _) = (
            signature
                .params
                .iter()
                .map(|param| self.passed(param))
                .collect(),
            self.passed(&signature.result),
        );
        self.params.truncate(outer);
        let lend = (operation.can_lend() && !self.input.poisoned).then(|| quote! {
            #[doc(hidden)]
            #[inline]
            unsafe fn #lender<#bounded>(#(#args: #params,)* slot: *mut __g::rt::Slot<#result>) -> *mut #result {
                __g::rt::put(slot, Self::#name::<#arguments>(#(#args),*))
            }
        });
        quote!(#[doc(hidden)] unsafe fn #name<#bounded>(#(#args: #params),*) -> #result #body #lend)
    }

    /// The model's implementations, and its type if Rust can name it.
    pub(super) fn model(&mut self, id: Id, def: &ModelDef) -> (TokenStream, TokenStream) {
        self.unit.written[&id]
            .rust_name
            .iter()
            .for_each(|name| self.reserve(name));
        let generics = self.declare(&def.env());
        let own = names::item('m', id);
        let bounded = generics.with_bounds();
        let names = generics.names();
        let marker = generics.marker();
        let concept = self.concept_trait(&def.head);
        let mut members = TokenStream::new();
        let mut claims = TokenStream::new();
        if self.input.poisoned {
            (members, claims) = (
                self.stubs(&def.head),
                Claim::ALL
                    .map(marker_trait)
                    .map(|claim| quote!(unsafe impl<#names> #claim for #own<#names> {}))
                    .into_iter()
                    .collect(),
            );
        } else {
            for (index, nested) in def.nested.iter().enumerate() {
                let name = format_ident!("N{index}");
                let dict = self.dict(nested);
                members.extend(quote!(type #name = #dict;));
            }
            for position in self.routines.get(&id).cloned().unwrap_or_default() {
                members.extend(self.operation(&self.unit.routines[position]));
            }
            for (claim, safety) in Claim::ALL.into_iter().zip(&def.claims) {
                if let Safety::Safe(needs) = safety {
                    let claim = marker_trait(claim);
                    let conditions = self.conditions(needs);
                    claims.extend(
                        quote!(unsafe impl<#bounded> #claim for #own<#names> #conditions {}),
                    );
                }
            }
        }
        let implementations =
            quote!(unsafe impl<#bounded> #concept for #own<#names> { #members } #claims);
        let Some(name) = self.rust_name(id) else {
            let implementations = (!self.input.poisoned).then_some(implementations);
            return (
                quote!(#[doc(hidden)] pub struct #own<#names>(#marker); #implementations),
                TokenStream::new(),
            );
        };
        let module = names::item('d', id);
        let docs = self.docs(id);
        let dicts = &generics.dicts;
        let named = if names.is_empty() {
            quote!(#docs #[derive(Clone, Copy, Debug, Default)] pub struct #name;)
        } else {
            quote! {
                #docs
                pub struct #name<#names>(#marker);
                impl<#names> #name<#names> {
                    /// The model, given one for each constraint of its where clause.
                    pub fn new(#(_: #dicts),*) -> Self { Self(::core::marker::PhantomData) }
                }
                impl<#names> ::core::clone::Clone for #name<#names> { fn clone(&self) -> Self { *self } }
                impl<#names> ::core::marker::Copy for #name<#names> {}
            }
        };
        (
            quote!(#[doc(hidden)] #[doc(no_inline)] pub use self::#module::#name as #own; #implementations),
            named,
        )
    }

    /// The members of a model in a block with errors.
    fn stubs(&mut self, model: &ModelRef) -> TokenStream {
        let concept = self.program.concept(model.concept);
        let error = self.error_type();
        let nested = (0..concept.generics.models.len()).map(|index| format_ident!("N{index}"));
        let mut members = quote!(#(type #nested = #error;)*);
        for (index, operation) in concept.operations.iter().enumerate() {
            let signature = Signature::subst(&operation.signature, &concept.bind(model)).into();
            members.extend(self.required(
                index,
                &Operation {
                    signature,
                    ..operation.clone()
                },
                &quote!({ loop {} }),
            ));
        }
        members
    }

    /// The trait of a polymorphic function type. `Either` joins the functions of two branches.
    pub(super) fn shape(&mut self, id: Id, def: &ShapeDef) -> TokenStream {
        if self.input.poisoned {
            return TokenStream::new();
        }
        let name = names::item('s', id);
        let free = self.declare_types(&def.params);
        let [left, right] = ["Left", "Right"].map(|side| self.declare_param(Id::default(), side));
        let signature = Signature::subst(&def.signature, &def.signature.generics.solved());
        let generics = self.declare(&Env::default().with(&signature.generics));
        let bounded = generics.with_bounds();
        let arguments = generics.names();
        let args = argument_names(signature.params.len());
        let params = signature.params.iter().map(|param| self.passed(param));
        let result = self.passed(&signature.result);
        let call =
            quote!(unsafe fn call<#bounded>(this: *mut Self, #(#args: #params),*) -> #result);
        let gives_function = signature.result.ty.is_polymorphic();
        let [on_left, on_right] = [(&left, quote!(Left)), (&right, quote!(Right))].map(|(side, variant)| {
            let wrap = gives_function.then(|| quote!(__g::rt::Either::#variant));
            quote!(__g::rt::Either::#variant(function) => #wrap(#side::call::<#arguments>(function, #(#args),*)))
        });
        let never = if gives_function {
            quote!(__g::rt::unreachable::<__g::rt::Never>())
        } else {
            quote!(__g::rt::unreachable())
        };
        quote! {
            pub trait #name<#(#free),*>: __g::rt::Function { #call; }
            impl<#(#free,)* #left: #name<#(#free),*>, #right: #name<#(#free),*>> #name<#(#free),*> for __g::rt::Either<#left, #right> {
                #[inline]
                #call { match __g::rt::side(this) { #on_left, #on_right } }
            }
            impl<#(#free),*> #name<#(#free),*> for __g::rt::Never { #call { #never } }
        }
    }
}
