//! Calls.

use crate::emit::{Emitter, naming::names};
use crate::ir::{Call, Callee, Dict, OperationOf, Representation, Source};
use crate::syntax::Pos;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// Calls a function of `rt` at the user's span.
pub fn runtime_call(function: &str, args: TokenStream, span: Span) -> TokenStream {
    let function = Ident::new(function, span);
    quote_spanned!(span=> rt::#function(#args))
}

impl Emitter<'_> {
    pub fn call(&mut self, call: &Call, slot: Option<TokenStream>, pos: Pos) -> TokenStream {
        let args = self.call_arguments(call);
        self.call_with(call, args, slot, pos)
    }

    /// A pointer to the result, which is in `slot` unless the model lends it.
    pub fn lent_call(&mut self, call: &Call, slot: TokenStream, pos: Pos) -> TokenStream {
        if call.lent_if.is_empty() {
            return self.call(call, Some(slot), pos);
        }
        let args = self.call_arguments(call);
        let names = names::arguments(args.len());
        let bound: Vec<_> = names.iter().map(|name| quote!(#name)).collect();
        let lent = self.call_with(call, bound.clone(), Some(slot.clone()), pos);
        let copied = self.call_with(call, bound, None, pos);
        let bit = self.are_quiet(&call.lent_if);
        quote!(({
        let (#(#names,)*) = (#(#args,)*);
        if const { #bit == 1 } { #lent } else { rt::put(#slot, #copied) }
        }))
    }

    /// A constant that is 1 if all the operations are quiet, and otherwise 0.
    pub fn are_quiet(&self, operations: &[OperationOf]) -> TokenStream {
        let quiet = names::quiet();
        let bits = operations.iter().map(|(dict, index)| {
            let model = self.operations_of(dict, Span::call_site());
            quote!(#model::#quiet >> #index)
        });
        quote!((#(#bits &)* 1))
    }

    fn call_arguments(&mut self, call: &Call) -> Vec<TokenStream> {
        (0..call.args.len())
            .map(|at| self.argument(call, at))
            .collect()
    }

    /// `slot` asks an operation to lend its result, and is where it can put one that it must make.
    fn call_with(
        &mut self,
        call: &Call,
        mut args: Vec<TokenStream>,
        slot: Option<TokenStream>,
        pos: Pos,
    ) -> TokenStream {
        let span = self.span(pos);
        let generics = self.arguments(&call.generics, span);
        match &call.callee {
            Callee::Function(id) => {
                let function = match self
                    .unit
                    .sharing
                    .boxed_calls
                    .contains(&(self.body.routine, *id))
                {
                    true => self.path('r', *id),
                    false => self.function_path(*id, span),
                };
                quote_spanned!(span=> #function #generics(#(#args),*))
            }
            Callee::Operation(dict, index) => {
                let model = self.operations_of(dict, span);
                let mut name = names::operation(*index, slot.is_some());
                name.set_span(span);
                args.extend(slot);
                quote_spanned!(span=> #model::#name #generics(#(#args),*))
            }
            Callee::Value if call.args[0].ty.is_shaped() => {
                let shape = self.function_trait(&call.args[0].ty);
                quote_spanned!(span=> <_ as #shape>::call #generics(#(#args),*))
            }
            Callee::Value => {
                let function = args.remove(0);
                quote_spanned!(span=> rt::Call::call(#function, (#(#args,)*)))
            }
        }
    }

    fn argument(&mut self, call: &Call, index: usize) -> TokenStream {
        let arg = &call.args[index];
        let keeps_type = match call.callee {
            _ if arg.ty.signature().is_none() => false,
            Callee::Function(id) => {
                self.program.function(id).representation(index) != Representation::Erased
            }
            Callee::Value => index == 0,
            Callee::Operation(..) => false,
        };
        if keeps_type {
            self.own_operand(arg)
        } else {
            self.operand(arg)
        }
    }

    /// A dictionary parameter has one concept for its bound, so its name is enough.
    pub fn operations_of(&self, dict: &Dict, span: Span) -> TokenStream {
        if let Source::Param(id) = dict.source
            && let Some(mut name) = self.param_name(id).cloned()
        {
            name.set_span(span);
            return quote_spanned!(span=> #name);
        }
        let model = self.as_concept(dict);
        quote_spanned!(span=> <#model>)
    }
}
