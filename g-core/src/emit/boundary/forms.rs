//! How Rust sees each parameter and result.

use crate::emit::Emitter;
use crate::ir::{Mode, Passed, Signature, View};
use proc_macro2::TokenStream;
use quote::quote;

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Value,
    /// A read-only scalar or `str`.
    Copied,
    Reference,
    Slice,
    /// A read-only `String`.
    Str,
    Closure,
}

/// Who has written a function value that crosses.
#[derive(Clone, Copy, PartialEq)]
pub enum Author {
    G,
    Rust,
}

impl Form {
    /// A value or a reference, as the mode says.
    pub fn plain(passed: &Passed) -> Form {
        match passed.mode {
            Mode::Value => Form::Value,
            Mode::ReadOnly | Mode::Mutable => Form::Reference,
        }
    }

    pub fn is_reference(self) -> bool {
        matches!(self, Form::Reference | Form::Slice | Form::Str)
    }
}

impl Emitter<'_> {
    /// For what Rust gives to G.
    pub fn form(&self, passed: &Passed) -> Form {
        // A reference result needs something to borrow from.
        let is_closure = passed.ty.signature().is_some_and(|signature| {
            signature.result.mode == Mode::Value || !signature.params.is_empty()
        });
        match (passed.mode, self.program.view(&passed.ty)) {
            (Mode::ReadOnly | Mode::Value, _) if is_closure => Form::Closure,
            (Mode::Value, _) => Form::Value,
            (Mode::ReadOnly, _) if passed.ty.is_scalar() => Form::Copied,
            (Mode::ReadOnly, Some(View::Str)) => Form::Copied,
            (Mode::ReadOnly, Some(View::String)) => Form::Str,
            (_, Some(View::Slice)) => Form::Slice,
            _ => Form::Reference,
        }
    }

    /// For what G gives to Rust. A G function becomes a closure only if nothing borrows from it.
    pub fn form_from_g(&self, passed: &Passed) -> Form {
        let gives_value = passed.ty.signature().is_some_and(|signature| {
            matches!(self.form(&signature.result), Form::Value | Form::Copied)
        });
        match self.form(passed) {
            Form::Closure if !gives_value => Form::plain(passed),
            form => form,
        }
    }

    /// For the result of a function that is written in Rust.
    pub fn result_form_from_rust(&self, result: &Passed) -> Form {
        match result.mode {
            Mode::Value => self.form(result),
            Mode::ReadOnly | Mode::Mutable => Form::Reference,
        }
    }

    /// Closures do not nest: a function's own function parameters stay G's function values.
    pub fn inner_form(&self, passed: &Passed) -> Form {
        match self.form(passed) {
            Form::Closure => Form::plain(passed),
            form => form,
        }
    }

    /// `lifetime` is that of a reference, and may be empty.
    pub fn rust_type(
        &self,
        passed: &Passed,
        form: Form,
        lifetime: &TokenStream,
        author: Author,
    ) -> TokenStream {
        let target = match (form, passed.ty.signature(), passed.ty.record()) {
            (Form::Value | Form::Copied, ..) => return self.familiar_type(&passed.ty),
            (Form::Closure, Some(signature), _) => return self.closure_type(signature, author),
            (Form::Str, ..) => self.primitive("str"),
            (Form::Slice, _, Some(slice)) => {
                let element = self.familiar_type(&slice.args[0]);
                quote!([#element])
            }
            _ => self.familiar_type(&passed.ty),
        };
        match passed.mode {
            Mode::Mutable => quote!(&#lifetime mut #target),
            Mode::ReadOnly | Mode::Value => quote!(&#lifetime #target),
        }
    }

    fn closure_type(&self, signature: &Signature, author: Author) -> TokenStream {
        let forms: Vec<Form> = signature
            .params
            .iter()
            .map(|it| self.inner_form(it))
            .collect();
        let gives_reference = author == Author::Rust && signature.result.mode != Mode::Value;
        let takes_reference = forms.iter().any(|form| form.is_reference());
        let binder = (gives_reference && takes_reference).then(|| quote!(for<'b>));
        let lifetime = match (gives_reference, takes_reference) {
            (true, true) => quote!('b),
            (true, false) => quote!('static),
            (false, _) => TokenStream::new(),
        };
        let params = signature.params.iter().zip(forms);
        let params = params.map(|(param, form)| self.rust_type(param, form, &lifetime, author));
        let result_form = match author {
            Author::G => self.inner_form(&signature.result),
            Author::Rust => Form::plain(&signature.result),
        };
        let result = self.result_type(&signature.result, result_form, &lifetime, author);
        quote!(impl #binder ::core::ops::FnMut(#(#params),*) #result)
    }

    /// With its arrow, unless there is no result.
    pub fn result_type(
        &self,
        result: &Passed,
        form: Form,
        lifetime: &TokenStream,
        author: Author,
    ) -> Option<TokenStream> {
        let ty = (!result.ty.is_void()).then(|| self.rust_type(result, form, lifetime, author))?;
        Some(quote!(-> #ty))
    }
}
