//! A polymorphic function type is a trait with a generic method.

use crate::emit::{Emitter, naming::names, once::Storing};
use crate::ir::{Id, ShapeDef};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// `Either` joins the functions of two branches, and `Never` ends a row of them.
    pub fn shape(&mut self, id: Id, def: &ShapeDef) -> TokenStream {
        if self.input.poisoned {
            return TokenStream::new();
        }
        let name = names::item('s', id);
        let borrows = self.program.signature_borrows(&def.signature);
        let free = self.declare_type(&def.params, borrows).names();
        let [left, right] = ["Left", "Right"].map(|side| self.declare_param(Id::default(), side));
        let signature = def.signature.solved();
        let outlives = self.program.can_give_out_arguments(&def.signature);
        let generics = self.declare_method(&signature.generics, outlives);
        let bounded = generics.with_bounds();
        let arguments = generics.arguments();
        let args = names::arguments(signature.params.len());
        let params = signature.params.iter().map(|param| self.passed(param));
        let result = self.passed(&signature.result);
        let clause = generics.where_clause();
        let head = quote!(unsafe fn call<#bounded>(this: *mut Self, #(#args: #params),*) -> #result #clause);

        let gives_function = signature.result.ty.is_shaped();
        let arm = |side: &Ident, variant: TokenStream| {
            let wrap = gives_function.then_some(&variant);
            quote!(#variant(function) => #wrap(#side::call::<#arguments>(function, #(#args),*)))
        };
        let on_left = arm(&left, quote!(rt::Either::Left));
        let on_right = arm(&right, quote!(rt::Either::Right));
        let never = gives_function.then(|| quote!(::<rt::Never>));
        let shape = quote!(#name<#free>);
        let mut store = None;
        let mut for_stored = None;
        let mut for_either = None;
        let storing = match def.listed {
            true => Some(self.listing(id, &shape, &signature)),
            false => self.storing(id, &signature),
        };
        if let Some(storing) = storing {
            let Storing {
                method,
                call,
                of_stored,
                of_either,
                models,
            } = storing;
            let stored = self.stored_arguments(&signature);
            store = Some(method);
            for_either = Some(of_either);
            for_stored = Some(quote! {
                #models
                impl<#free> #shape for rt::Fun<#stored> {
                    type Site = rt::Key<0>;
                    #head { unsafe { #call } }
                    #[inline]
                    unsafe fn store(this: rt::Adapted<Self>) -> Self { #of_stored }
                }
            });
        }
        quote! {
            pub trait #shape: rt::Function { type Site: rt::Site; #head; #store }
            #for_stored
            impl<#free #left: #shape, #right: #shape> #shape for rt::Either<#left, #right> {
                type Site = #left::Site;
                #for_either
                #[inline]
                #head { unsafe { match rt::side(this) { #on_left, #on_right } } }
            }
            impl<#free> #shape for rt::Never {
                type Site = rt::Key<0>;
                #head { rt::unreachable #never() }
            }
        }
    }
}
