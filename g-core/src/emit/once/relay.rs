//! A call between code that has the real types and code that has their boxes. The variable `frame`
//! is in scope in all that is made here.

use crate::emit::{Emitter, naming::names};
use crate::ir::{Boxing, Mode, Passed, Signature, Substitute, Toward, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// Converts `args`, hands them to `call`, and converts its result the other way.
    pub(super) fn relay(
        &self,
        boxing: &Boxing,
        signature: &Signature,
        args: &[Ident],
        toward: Toward,
        call: impl FnOnce(&[Ident]) -> TokenStream,
    ) -> TokenStream {
        let converted: Vec<Ident> = (0..args.len())
            .map(|index| names::plain(&format!("c{index}")))
            .collect();
        let overlaps = (toward == Toward::Boxed).then(|| overlaps(boxing, signature, args));
        let exchange = (toward == Toward::Boxed)
            .then(|| self.exchange(boxing, signature, args))
            .flatten();
        let params = signature.params.iter().zip(args).zip(&converted);
        let bindings = params.map(|((param, arg), name)| {
            let value = match boxing.number(&param.ty) {
                Some(_) if exchange.is_some() && param.mode == Mode::Mutable => quote!(#arg),
                Some(number) if exchange.is_some() && param.mode == Mode::ReadOnly => {
                    quote!(exchange.lent::<#number, _>(#arg))
                }
                _ => self.converted(boxing, param, quote!(#arg), toward),
            };
            let is_adapted = param.ty.signature().is_some() && boxing.affects(&param.ty);
            match param.mode {
                Mode::ReadOnly if is_adapted => {
                    quote!(let mut #name = #value; let #name = &raw mut #name;)
                }
                _ => quote!(let #name = #value;),
            }
        });
        let call = call(&converted);
        let result = &signature.result;
        let is_argument = result.mode == Mode::Mutable
            && toward == Toward::Real
            && boxing.number(&result.ty).is_some();
        let result = if is_argument {
            let params = signature.params.iter().zip(args);
            let candidates = params.filter(|(it, _)| *it == result).map(|(_, arg)| arg);
            quote!(rt::argument_at(result, &[#(#candidates),*]))
        } else {
            self.converted(boxing, result, quote!(result), toward.opposite())
        };
        let settle = exchange.is_some().then(|| quote!(exchange.settle();));
        quote!({ #overlaps #exchange #(#bindings)* let result = #call; #settle #result })
    }

    /// Declares `exchange`, if boxed code is given objects to change, and boxes those.
    fn exchange(
        &self,
        boxing: &Boxing,
        signature: &Signature,
        args: &[Ident],
    ) -> Option<TokenStream> {
        let params = signature.params.iter().zip(args);
        let changed = params.filter(|(param, _)| boxing.is_changed(param));
        let admitted: Vec<_> = changed
            .map(|(param, arg)| {
                let number = boxing.number(&param.ty);
                quote!(let #arg = exchange.admit::<#number, _>(#arg);)
            })
            .collect();
        (!admitted.is_empty())
            .then(|| quote!(let mut exchange = rt::Exchange::new(frame); #(#admitted)*))
    }

    /// A function comes out as a value, even if it was passed by reference.
    pub(super) fn converted(
        &self,
        boxing: &Boxing,
        passed: &Passed,
        operand: TokenStream,
        toward: Toward,
    ) -> TokenStream {
        if !boxing.affects(&passed.ty) {
            return operand;
        }
        if passed.ty.record().is_some() {
            return match passed.mode {
                Mode::Value => self.rebuilt(boxing, &passed.ty, &operand, toward),
                _ => self.lent_record(boxing, &passed.ty, &operand),
            };
        }
        let Some(number) = boxing.number(&passed.ty) else {
            let function = adapted(passed.mode, &operand);
            return self.adapter(boxing, &passed.ty, &function, toward);
        };
        let method = names::plain(match (toward, passed.mode) {
            (Toward::Boxed, Mode::Value) => "boxed",
            (Toward::Boxed, _) => "lent",
            (Toward::Real, Mode::Value) => "unboxed",
            (Toward::Real, _) => "object",
        });
        let real = self.ty(&passed.ty);
        quote!(frame.#method::<#number, #real>(#operand))
    }

    /// A polymorphic function's own frame and boxes pass through as they are.
    fn adapter(
        &self,
        boxing: &Boxing,
        ty: &Ty,
        function: &TokenStream,
        toward: Toward,
    ) -> TokenStream {
        let written = ty.signature().expect("only a function can be adapted");
        let target = match toward {
            Toward::Boxed => self.stored_arguments(&Signature::subst(written, &boxing.boxes())),
            Toward::Real => self.stored_arguments(written),
        };
        let signature = self.with_own_boxes(written);
        let args = names::arguments(signature.params.len());
        let own_frame = (!written.generics.is_empty()).then(|| quote!(own_frame,));
        let call = |args: &[Ident]| quote!(rt::Call::call(function, (#own_frame #(#args,)*)));
        let body = self.relay(boxing, &signature, &args, toward.opposite(), call);
        quote! {
            rt::adapt::<#target, _, rt::Frame>(
                #function,
                frame.clone(),
                |function, frame, (#own_frame #(#args,)*)| #body,
            )
        }
    }
}

/// Notes each overlap of two arguments that their boxes would not show.
fn overlaps(boxing: &Boxing, signature: &Signature, args: &[Ident]) -> TokenStream {
    let is_object = |param: &Passed| param.mode != Mode::Value && param.ty.signature().is_none();
    let params = signature.params.iter().zip(args);
    let objects = Vec::from_iter(params.filter(|(param, _)| is_object(param)));
    let mut notes = TokenStream::new();
    for (count, (second, second_arg)) in objects.iter().enumerate() {
        for (first, first_arg) in &objects[..count] {
            let is_changed = first.mode == Mode::Mutable || second.mode == Mode::Mutable;
            let is_boxed = boxing.affects(&first.ty) || boxing.affects(&second.ty);
            if is_changed && is_boxed && first.ty != second.ty {
                notes.extend(quote!(let _overlap = rt::Overlap::note(#first_arg, #second_arg);));
            }
        }
    }
    notes
}

pub fn adapted(mode: Mode, function: &TokenStream) -> TokenStream {
    match mode {
        Mode::Value => quote!(rt::Adapted::Owned(#function)),
        Mode::ReadOnly | Mode::Mutable => quote!(rt::Adapted::Lent(#function)),
    }
}
