//! A stored function that cannot be boxed is one of its block's function expressions, with a key.
//!
//! ```text
//! fn call<T>(this, a: *mut T) { match listed_key(this) { 17 => l4::call::<T>(listed_function(this), a), ... } }
//! ```

use super::Storing;
use super::models::fingerprint;
use crate::emit::{Emitter, naming::names};
use crate::ir::{Env, Id, Mode, Signature};
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    /// `shape` is its trait. Its own parameters are in scope.
    pub fn listing(&self, id: Id, shape: &TokenStream, signature: &Signature) -> Storing {
        let stored = self.stored_arguments(signature);
        let function = quote!(rt::Fun<#stored>);
        let head = quote!(unsafe fn store(this: rt::Adapted<Self>) -> #function);
        let sides = [quote!(Left), quote!(Right)];
        Storing {
            method: quote!(#head { rt::listed::<#stored, Self::Site, Self>(this) }),
            call: self.listed_call(id, shape, signature),
            // Key 0 is that of a stored function, here one that is only lent.
            of_stored: quote! {
                match this {
                    rt::Adapted::Owned(function) => function,
                    lent => rt::listed::<#stored, Self::Site, Self>(lent),
                }
            },
            of_either: quote! {
                #head {
                    unsafe {
                        match rt::adapted_side(this) {
                            #(rt::Either::#sides(it) => <_ as #shape>::store(it),)*
                        }
                    }
                }
            },
            models: TokenStream::new(),
        }
    }

    fn listed_call(&self, id: Id, shape: &TokenStream, signature: &Signature) -> TokenStream {
        let args = names::arguments(signature.params.len());
        let own = Env::default().with(&signature.generics).identity();
        let generics = self.arguments(&own, proc_macro2::Span::call_site());
        let closures = self
            .unit
            .routines
            .iter()
            .filter(|it| it.shape() == Some(id));
        let closures = closures.map(|it| (fingerprint(it.id), self.path('l', it.id)));
        let arms = closures.chain([(0, quote!(Self))]).map(|(key, ty)| {
            let call =
                quote!(<#ty as #shape>::call #generics(rt::listed_function(this), #(#args),*));
            let call = match signature.result.ty.is_shaped() {
                true => self.stored(&signature.result.ty, Mode::Value, &call),
                false => call,
            };
            quote!(#key => #call,)
        });
        let stored = self.store_parameters(signature, &args);
        quote!(#stored match rt::listed_key(this) { #(#arms)* _ => rt::unlisted() })
    }
}
