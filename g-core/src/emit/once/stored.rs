//! A stored polymorphic function is its instance at boxed types, erased. Its Rust type is made of
//! the signature alone, so equal types of any two blocks have the same.
//!
//! ```text
//! fun<T>(T, int@) -> T@       rt::Fun<(rt::Frame, *mut rt::Boxed<0>, i32), rt::Boxed<0>, ...>
//! ```

use super::models::{boxed_model, entering, fingerprint, site};
use super::relay::adapted;
use crate::emit::Emitter;
use crate::emit::naming::{modes, names};
use crate::ir::{Expr, Id, Mode, Signature, Substitute, Toward, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// What a shape gains if its values can be stored.
pub struct Storing {
    /// The method of its trait that stores a value.
    pub method: TokenStream,
    /// The body of `call` for stored values.
    pub call: TokenStream,
    /// The body of `store` for stored values.
    pub of_stored: TokenStream,
    /// The method `store` of `rt::Either`, unless the default serves.
    pub of_either: TokenStream,
    pub models: TokenStream,
}

impl Emitter<'_> {
    /// The generic arguments of `rt::Fun`.
    pub fn stored_arguments(&self, written: &Signature) -> TokenStream {
        let signature = self.with_own_boxes(written);
        let params = signature.params.iter().map(|it| self.stored_passed(it));
        let result = self.stored_passed(&signature.result);
        let modes = modes(written);
        if written.generics.is_empty() {
            return quote!((#(#params,)*), #result, #modes);
        }
        let constraints = signature.generics.models.iter().map(|it| &it.model);
        let concepts = fingerprint(constraints.clone().map(|it| it.concept).collect::<Vec<_>>());
        let types = constraints.flat_map(|it| it.types()).map(|ty| self.ty(ty));
        quote! {
            (__g::rt::Frame, #(#params,)*),
            #result,
            __g::rt::Polymorphic<#concepts, (#(#types,)*), #modes>
        }
    }

    pub(super) fn with_own_boxes(&self, written: &Signature) -> Signature {
        let boxes = self.program.boxing_of(written).boxes();
        written.solved().subst(&boxes)
    }

    /// Stores a value, or makes a stored function that calls the one in a place.
    pub fn store(&mut self, function: &Expr) -> TokenStream {
        let operand = self.operand(function);
        self.stored(&function.ty, function.mode, &operand)
    }

    pub(super) fn stored(&self, ty: &Ty, mode: Mode, function: &TokenStream) -> TokenStream {
        let shape = self.function_trait(ty);
        let function = adapted(mode, function);
        quote!(<_ as #shape>::store(#function))
    }

    /// The member that a function expression has for a shape.
    pub fn site_of(&self, closure: Id) -> TokenStream {
        let site = site(closure);
        quote!(type Site = #site;)
    }

    /// The shape's own parameters are in scope.
    pub fn storing(&mut self, shape: Id, signature: &Signature) -> Option<Storing> {
        if self.program.obstacle_to_storing(signature).is_some() {
            return None;
        }
        let boxing = self.program.boxing_of(signature);
        Some(Storing {
            method: self.store_method(shape, signature),
            call: self.stored_call(signature),
            of_stored: quote!(rt::stored(this)),
            of_either: TokenStream::new(),
            models: self.boxed_models(shape, &boxing),
        })
    }

    fn store_method(&self, shape: Id, signature: &Signature) -> TokenStream {
        let boxing = self.program.boxing_of(signature);
        let site = quote!(Self::Site);
        let types = boxing.boxes().types.into_iter().map(|(_, ty)| self.ty(&ty));
        let models = (0..boxing.env.dicts.len()).map(|at| boxed_model(shape, at, &site));
        let args = names::arguments(signature.params.len());
        let mut call = quote!(Self::call::<#(#types,)* #(#models,)*>(function, #(#args),*));
        let result = signature.result.ty.subst(&boxing.boxes());
        if result.is_shaped() {
            call = self.stored(&result, Mode::Value, &call);
        }
        let frame = (!signature.generics.is_empty()).then(|| quote!(ref frame,));
        let enter = entering(&boxing, &site, true);
        let stored = self.stored_arguments(signature);
        quote! {
            unsafe fn store(this: rt::Adapted<Self>) -> rt::Fun<#stored> {
                rt::adapt::<#stored, Self, ()>(this, (), |function, _, all| unsafe {
                    let (#frame #(#args,)*) = all;
                    #enter
                    #call
                })
            }
        }
    }

    pub(super) fn store_parameters(&self, signature: &Signature, args: &[Ident]) -> TokenStream {
        let params = signature.params.iter().zip(args);
        let shaped = params.filter(|(param, _)| param.ty.is_shaped());
        let stored = shaped.map(|(param, arg)| {
            let stored = self.stored(&param.ty, param.mode, &quote!(#arg));
            match param.mode {
                Mode::Value => quote!(let #arg = #stored;),
                _ => quote!(let mut #arg = #stored; let #arg = &raw mut #arg;),
            }
        });
        stored.collect()
    }

    fn stored_call(&self, signature: &Signature) -> TokenStream {
        let boxing = self.program.boxing_of(signature);
        let args = names::arguments(signature.params.len());
        let stored = self.store_parameters(signature, &args);
        let is_generic = !signature.generics.is_empty();
        let frame = is_generic.then(|| self.frame(&boxing));
        let first = is_generic.then(|| quote!(frame.clone(),));
        let call = |args: &[Ident]| quote!(rt::Call::call(this, (#first #(#args,)*)));
        let relay = self.relay(&boxing, signature, &args, Toward::Boxed, call);
        quote!(#frame #stored #relay)
    }
}
