//! Has rustc confirm that the `extern` declarations which G gives a loan do not take it to be
//! `'static`. Their types stand in a body, where rustc presumes nothing of them.

use crate::emit::Emitter;
use crate::emit::naming::{Scope, Site};
use crate::ir::{Def, FunctionDef, Id, RecordDef};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

impl Emitter<'_> {
    pub fn confirm_nothing_presumed(&mut self) -> TokenStream {
        let mut checks = TokenStream::new();
        for (id, pos) in self.unit.presumers.iter().filter(|_| !self.input.poisoned) {
            self.scope = Scope::at(Site::Home);
            let span = self.quiet_span(*pos);
            let check = match self.program.def(*id) {
                Some(Def::Function(def)) => self.head_check(def, span),
                Some(Def::Record(def)) => self.arguments_check(*id, def, span),
                _ => continue,
            };
            checks.extend(quote!(const _: () = { #check };));
        }
        checks
    }

    /// The types in the head must be well formed with no more than the where clause says.
    fn head_check(&mut self, def: &FunctionDef, span: Span) -> TokenStream {
        let signature = def.solved_signature();
        let borrows = self.program.signature_borrows(&signature);
        let generics = self.declare_item(&def.env(), borrows, &def.keeps);
        let doubtful = signature
            .types()
            .filter(|ty| self.program.may_need_static(ty));
        let types = doubtful.map(|ty| self.ty(ty));
        let bounded = generics.with_bounds();
        let clause = generics.where_clause();
        quote_spanned! {span=>
            fn _an_extern_fun_must_state_that_a_type_is_static<#bounded>() #clause {
                #(let _ = ::core::marker::PhantomData::<#types>;)*
            }
        }
    }

    fn arguments_check(&mut self, id: Id, def: &RecordDef, span: Span) -> TokenStream {
        let generics = self.declare_type(&def.generics.params, def.borrows);
        let name = self.path('x', id);
        let params = generics.names();
        let types = &generics.types;
        quote_spanned! {span=>
            fn _a_generic_member_must_not_need_to_be_static<'g, #(#types: 'g),*>() {
                let _ = ::core::marker::PhantomData::<&'g #name<#params>>;
            }
        }
    }
}
