//! Models: a type of its own, the concept's trait for it, and what is known of its safety.

use crate::emit::Emitter;
use crate::emit::naming::{Declared, Lifetime, marker_trait, names};
use crate::ir::{Claim, Effects, Id, ModelDef, ModelRef, Operation, Safety, Signature, Substitute};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Emitter<'_> {
    pub fn model(&mut self, id: Id, def: &ModelDef) -> TokenStream {
        if let Some(name) = &self.unit.written[&id].rust_name {
            self.reserve(name);
        }
        let head_borrows = self.program.model_borrows(&def.head);
        let of_impl = self.declare_item(&def.env(), head_borrows, &def.keeps);
        let has_lifetime = self.program.model_has_lifetime(def);
        let of_type = Declared {
            has_lifetime,
            outlives: has_lifetime && of_impl.outlives,
            ..of_impl.clone()
        };
        let mut items = self.model_type(id, &of_type);
        if self.input.poisoned && self.rust_name(id).is_none() {
            return items;
        }
        let own = names::item('m', id);
        let names = of_type.names();
        let ty = quote!(#own<#names>);
        let bounded = of_impl.with_bounds();
        let concept = self.concept_trait(&def.head);
        let members = match self.input.poisoned {
            true => self.stubs(&def.head),
            false => self.model_members(id, def),
        };
        let clause = of_impl.where_clause();
        let framed = names::framed(of_impl.framed());
        items.extend(quote!(unsafe impl<#bounded> #concept for #ty #clause { #framed #members }));
        items.extend(self.claims(def, &of_type, &ty));
        items
    }

    fn model_type(&mut self, id: Id, generics: &Declared) -> TokenStream {
        let own = names::item('m', id);
        let Some(name) = self.rust_name(id) else {
            if generics.is_empty() {
                return quote!(#[doc(hidden)] pub enum #own {});
            }
            let names = generics.names();
            let marker = generics.marker();
            return quote!(#[doc(hidden)] pub struct #own<#names>(#marker););
        };
        let module = names::item('d', id);
        let named = self.in_own_module(id, |emitter| emitter.named_model(id, &name, generics));
        quote!(#named #[doc(hidden)] #[doc(no_inline)] pub use self::#module::#name as #own;)
    }

    fn named_model(&self, id: Id, name: &Ident, generics: &Declared) -> TokenStream {
        let docs = self.docs(id);
        if generics.is_empty() {
            return quote! {
                #docs
                #[derive(::core::clone::Clone, ::core::marker::Copy)]
                #[derive(::core::fmt::Debug, ::core::default::Default)]
                pub struct #name;
            };
        }
        let names = generics.names();
        let marker = generics.marker();
        let dicts = &generics.dicts;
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
    }

    fn model_members(&mut self, id: Id, def: &ModelDef) -> TokenStream {
        let mut members = TokenStream::new();
        let of_bodies = self.scope.lifetime;
        // rustc infers nothing in an associated type.
        if of_bodies == Lifetime::Inferred {
            self.scope.lifetime = Lifetime::Static;
        }
        let nested = def.nested.iter().enumerate();
        for (index, nested) in nested.filter(|(_, nested)| !nested.model.is_rust) {
            let name = names::nested(index);
            let dict = self.dict(nested);
            members.extend(quote!(type #name = #dict;));
        }
        members.extend(self.quiet_operations(def));
        self.scope.lifetime = of_bodies;
        for position in self.routines.get(&id).cloned().unwrap_or_default() {
            let routine = &self.unit.routines[position];
            members.extend(self.with_own_params(|emitter| emitter.operation(def, routine)));
        }
        members
    }

    /// Has a bit for each operation that changes nothing but its `!` arguments.
    fn quiet_operations(&self, def: &ModelDef) -> Option<TokenStream> {
        let mut always = 0_u64;
        let mut conditional = Vec::new();
        let operations = def.effects.iter().enumerate().take(Effects::OPERATIONS);
        let concept = self.program.concept(def.head.concept);
        for (index, effects) in operations.filter(|(_, effects)| effects.is_quiet()) {
            // Its own dictionary parameters are not in scope here.
            if !concept.operations[index]
                .signature
                .generics
                .models
                .is_empty()
            {
                continue;
            }
            if effects.operations.is_empty() {
                always |= 1 << index;
            } else {
                let bit = self.are_quiet(&effects.operations);
                conditional.push(quote!(#bit << #index));
            }
        }
        let name = names::quiet();
        (always != 0 || !conditional.is_empty())
            .then(|| quote!(const #name: ::core::primitive::u64 = #always #(| #conditional)*;))
    }

    /// The marker traits that let Rust pass the model to a safe function.
    fn claims(&self, def: &ModelDef, generics: &Declared, ty: &TokenStream) -> TokenStream {
        if self.input.poisoned {
            let names = generics.names();
            let markers = Claim::ALL.map(marker_trait);
            return quote!(#(unsafe impl<#names> #markers for #ty {})*);
        }
        let Some(lasting) = self.model_lasting(def, generics) else {
            return TokenStream::new();
        };
        let bounded = generics.with_bounds();
        let mut claims = TokenStream::new();
        for (claim, safety) in Claim::ALL.into_iter().zip(&def.claims) {
            if let Safety::Safe(needs) = safety {
                let marker = marker_trait(claim);
                let mut conditions = self.conditions(needs);
                conditions.extend(generics.rust_bounds.iter().cloned());
                claims.extend(quote! {
                    unsafe impl<#bounded> #marker for #ty where #(#conditions,)* #(#lasting,)* {}
                });
            }
        }
        claims
    }

    /// The members of a model in a block with errors.
    fn stubs(&mut self, model: &ModelRef) -> TokenStream {
        let concept = self.program.concept(model.concept);
        let error = self.error_type();
        let nested = names::nested_dictionaries(&concept);
        let mut members = quote!(#(type #nested = #error;)*);
        for (index, operation) in concept.operations.iter().enumerate() {
            let bound = Operation {
                signature: Signature::subst(&operation.signature, &concept.bind(model)).into(),
                ..operation.clone()
            };
            members.extend(self.required(index, &bound, &quote!({ loop {} })));
        }
        members
    }
}
