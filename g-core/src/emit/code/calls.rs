//! Calls.

use crate::emit::{Emitter, naming::names};
use crate::ir::{Call, Callee, Dict, Representation, Source};
use crate::syntax::Pos;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;

/// Calls a function of `rt` at the user's span.
pub fn runtime_call(function: &str, args: TokenStream, span: Span) -> TokenStream {
    let function = Ident::new(function, span);
    quote_spanned!(span=> rt::#function(#args))
}

impl Emitter<'_> {
    /// `slot` asks an operation to lend its result, and is where it can put one that it must make.
    pub fn call(&mut self, call: &Call, slot: Option<TokenStream>, pos: Pos) -> TokenStream {
        let span = self.span(pos);
        let generics = self.arguments(&call.generics, span);
        let mut args: Vec<_> = (0..call.args.len())
            .map(|at| self.argument(call, at))
            .collect();
        match &call.callee {
            Callee::Function(id) => {
                let function = self.function_path(*id, span);
                quote_spanned!(span=> #function #generics(#(#args),*))
            }
            Callee::Operation(dict, index) => {
                let model = self.operations_of(dict, span);
                let mut name = names::operation(*index, slot.is_some());
                name.set_span(span);
                args.extend(slot);
                quote_spanned!(span=> #model::#name #generics(#(#args),*))
            }
            Callee::Value if call.args[0].ty.is_polymorphic() => {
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
    fn operations_of(&self, dict: &Dict, span: Span) -> TokenStream {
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
