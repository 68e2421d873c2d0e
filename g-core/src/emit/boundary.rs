//! Values on their way between G and Rust: how Rust sees each parameter and result, in both directions.

use super::Emitter;
use super::concepts::argument_names;
use crate::ir::{Mode, Passed, Representation, Signature, View};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// How Rust sees something that is passed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Value,
    /// A read-only scalar.
    Copied,
    Reference,
    Slice,
    Str,
    Closure,
}

impl Emitter<'_> {
    pub(super) fn form(&self, passed: &Passed) -> Form {
        let gives_value = |signature: &std::rc::Rc<Signature>| {
            signature.result.mode == Mode::Value || !signature.params.is_empty()
        };
        match (passed.mode, self.program.view(&passed.ty)) {
            (Mode::ReadOnly | Mode::Value, _) if passed.ty.signature().is_some_and(gives_value) => {
                Form::Closure
            }
            (Mode::Value, _) => Form::Value,
            (Mode::ReadOnly, _) if passed.ty.is_scalar() => Form::Copied,
            (Mode::ReadOnly, Some(View::String)) => Form::Str,
            (_, Some(View::Slice)) => Form::Slice,
            _ => Form::Reference,
        }
    }

    /// A G function becomes a closure only if nothing borrows from it.
    pub(super) fn form_from_g(&self, passed: &Passed) -> Form {
        let is_owned = |signature: &std::rc::Rc<Signature>| {
            matches!(self.form(&signature.result), Form::Value | Form::Copied)
        };
        match self.form(passed) {
            Form::Closure if !passed.ty.signature().is_some_and(is_owned) => plain_form(passed),
            form => form,
        }
    }

    /// Closures do not nest: a function's own function parameters stay opaque.
    fn inner_form(&self, passed: &Passed) -> Form {
        Some(self.form(passed))
            .filter(|form| *form != Form::Closure)
            .unwrap_or(plain_form(passed))
    }

    /// `from_g` tells who implements a closure.
    pub(super) fn rust_type(
        &self,
        passed: &Passed,
        form: Form,
        lifetime: &TokenStream,
        from_g: bool,
    ) -> TokenStream {
        let ty = self.ty(&passed.ty);
        let mutable = (passed.mode == Mode::Mutable).then(|| quote!(mut));
        match form {
            Form::Value | Form::Copied => ty,
            Form::Reference => quote!(&#lifetime #mutable #ty),
            Form::Str => quote!(&#lifetime str),
            Form::Slice => {
                let element = passed.ty.record().map(|slice| self.ty(&slice.args[0]));
                quote!(&#lifetime #mutable [#element])
            }
            Form::Closure => {
                let signature = passed.ty.signature().cloned().unwrap_or_default();
                let forms: Vec<Form> = signature
                    .params
                    .iter()
                    .map(|param| self.inner_form(param))
                    .collect();
                let borrows = !from_g && signature.result.mode != Mode::Value;
                let has_reference = forms
                    .iter()
                    .any(|form| !matches!(form, Form::Value | Form::Copied));
                let (binder, inner) = match (borrows, has_reference) {
                    (true, true) => (quote!(for<'b>), quote!('b)),
                    (true, false) => (quote!(), quote!('static)),
                    (false, _) => Default::default(),
                };
                let params = signature
                    .params
                    .iter()
                    .zip(forms)
                    .map(|(param, form)| self.rust_type(param, form, &inner, from_g));
                let result_form = if from_g {
                    self.inner_form(&signature.result)
                } else {
                    plain_form(&signature.result)
                };
                let result = self.rust_type(&signature.result, result_form, &inner, from_g);
                quote!(impl #binder ::core::ops::FnMut(#(#params),*) -> #result)
            }
        }
    }

    /// Turns the Rust variable `name` into an argument for G. Gives the statements that come first, and the argument.
    pub(super) fn for_g(
        &self,
        name: &Ident,
        passed: &Passed,
        form: Form,
        representation: Representation,
    ) -> (TokenStream, TokenStream) {
        let stored = match form {
            Form::Value => return (TokenStream::new(), quote!(#name)),
            Form::Reference => return (TokenStream::new(), address(&quote!(#name), passed)),
            Form::Copied => quote!(#name),
            Form::Str => quote!(::std::borrow::ToOwned::to_owned(#name)),
            Form::Slice if passed.mode == Mode::Mutable => {
                let lease = quote!(let __g_lease = __g::rt::Lease::of(&raw const #name););
                return (
                    quote!(let mut #name = __g::rt::Slice::of(#name); #lease),
                    quote!(&raw mut #name),
                );
            }
            Form::Slice => quote!(__g::rt::Slice::of(#name as *const [_] as *mut [_])),
            Form::Closure => {
                let signature = passed.ty.signature().cloned().unwrap_or_default();
                let (args, (types, _)) = (
                    argument_names(signature.params.len()),
                    self.call_types(&signature),
                );
                let forms: Vec<Form> = signature
                    .params
                    .iter()
                    .map(|param| self.inner_form(param))
                    .collect();
                let call = self.call_rust(
                    &quote!(closure),
                    &args,
                    &signature.params,
                    &forms,
                    &signature.result,
                    plain_form(&signature.result),
                );
                let adapter =
                    quote!({ let mut closure = #name; move |(#(#args,)*): #types| { #call } });
                let held = match representation {
                    Representation::Borrowed => quote!(__g::rt::Borrowed(&raw mut #name)),
                    Representation::Kept => quote!(__g::rt::Shared::new(#name)),
                    Representation::Erased => {
                        quote!(__g::rt::Call::erase(__g::rt::Shared::new(#name)))
                    }
                };
                let argument = if passed.mode == Mode::Value {
                    quote!(#name)
                } else {
                    quote!(&raw mut #name)
                };
                return (
                    quote!(let mut #name = #adapter; let mut #name = #held;),
                    argument,
                );
            }
        };
        (quote!(let mut #name = #stored;), quote!(&raw mut #name))
    }

    /// Turns G's value, or pointer to a place, into what Rust sees.
    pub(super) fn for_rust(&self, given: &TokenStream, passed: &Passed, form: Form) -> TokenStream {
        match (form, passed.mode) {
            (Form::Value, _) => given.clone(),
            (Form::Copied, _) => quote!(*#given),
            (Form::Reference, Mode::Mutable) => quote!(&mut *#given),
            (Form::Reference, _) => quote!(&*#given),
            (Form::Str, _) => quote!((&*#given).as_str()),
            (Form::Slice, Mode::Mutable) => quote!(&mut *__g::rt::Slice::elements(#given)),
            (Form::Slice, _) => quote!(&*__g::rt::Slice::elements(#given)),
            (Form::Closure, mode) => {
                let signature = passed.ty.signature().cloned().unwrap_or_default();
                let args = argument_names(signature.params.len());
                let params = signature
                    .params
                    .iter()
                    .map(|param| self.rust_type(param, self.inner_form(param), &quote!(), true));
                let convert = |(arg, param)| {
                    self.for_g(arg, param, self.inner_form(param), Representation::Erased)
                };
                let (before, converted): (Vec<_>, Vec<_>) =
                    args.iter().zip(&signature.params).map(convert).unzip();
                let function = if mode == Mode::Value {
                    quote!(&raw mut function)
                } else {
                    quote!(function)
                };
                let call = quote!(__g::rt::Call::call(#function, (#(#converted,)*)));
                let result =
                    self.for_rust(&call, &signature.result, self.inner_form(&signature.result));
                quote!(({ let mut function = #given; move |#(#args: #params),*| { #(#before)* #result } }))
            }
        }
    }

    /// Statements that call Rust with G's arguments. G's references may overlap, and Rust's `&mut` must not.
    pub(super) fn call_rust(
        &self,
        function: &TokenStream,
        args: &[Ident],
        params: &[Passed],
        forms: &[Form],
        result: &Passed,
        result_form: Form,
    ) -> TokenStream {
        let is_reference =
            |index: &usize| matches!(forms[*index], Form::Reference | Form::Slice | Form::Str);
        let mut statements = TokenStream::new();
        for second in (0..args.len()).filter(is_reference) {
            for first in (0..second).filter(is_reference).filter(|first| {
                [*first, second]
                    .iter()
                    .any(|index| params[*index].mode == Mode::Mutable)
            }) {
                let first = &args[first];
                let second = &args[second];
                statements.extend(quote!(__g::rt::assert_apart(#first, #second);));
            }
        }
        let converted = args
            .iter()
            .zip(params)
            .zip(forms)
            .map(|((arg, param), form)| self.for_rust(&quote!(#arg), param, *form));
        let (before, given) = self.for_g(
            &format_ident!("result"),
            result,
            result_form,
            Representation::Erased,
        );
        quote!(#statements let result = #function(#(#converted),*); #before #given)
    }

    /// The head of a function that is written in Rust and called by G, after its name.
    pub(super) fn rust_signature(
        &self,
        generics: &[Ident],
        names: &[TokenStream],
        params: &[Passed],
        result: &Passed,
    ) -> TokenStream {
        let lifetime = if result.mode == Mode::Value {
            TokenStream::new()
        } else {
            quote!('a)
        };
        let declared = (!lifetime.is_empty()).then(|| quote!('a,));
        let params = params
            .iter()
            .map(|param| self.rust_type(param, self.form_from_g(param), &lifetime, true));
        let form = self.result_from_rust(result);
        let ty = self.rust_type(result, form, &lifetime, false);
        let lasting = (form == Form::Closure).then(|| quote!(+ 'static));
        let result = (!result.ty.is_void()).then(|| quote!(-> #ty #lasting));
        quote!(<#declared #(#generics),*>(#(#names: #params),*) #result)
    }

    /// The body of a G function that has been written in Rust, with the head of [`Self::rust_signature`].
    pub(super) fn forward_to_rust(
        &self,
        function: &TokenStream,
        args: &[Ident],
        params: &[Passed],
        result: &Passed,
    ) -> TokenStream {
        let forms: Vec<Form> = params.iter().map(|param| self.form_from_g(param)).collect();
        self.call_rust(
            function,
            args,
            params,
            &forms,
            result,
            self.result_from_rust(result),
        )
    }

    fn result_from_rust(&self, result: &Passed) -> Form {
        if result.mode == Mode::Value {
            self.form(result)
        } else {
            Form::Reference
        }
    }
}

pub(super) fn plain_form(passed: &Passed) -> Form {
    if passed.mode == Mode::Value {
        Form::Value
    } else {
        Form::Reference
    }
}

fn address(reference: &TokenStream, passed: &Passed) -> TokenStream {
    if passed.mode == Mode::Mutable {
        quote!(::core::ptr::from_mut(#reference))
    } else {
        quote!(__g::rt::address(#reference))
    }
}
