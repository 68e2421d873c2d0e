//! The code that turns values from their Rust forms into G's, and back.

use super::forms::{Author, Form};
use crate::emit::{Emitter, naming::names};
use crate::ir::{Mode, Passed, Representation, Signature};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// A Rust variable as an argument for G.
pub struct Converted {
    /// The statements that come first. If there are any, they leave G's copy in the variable.
    pub before: Option<TokenStream>,
    pub argument: TokenStream,
}

/// A call from G to a function that is written in Rust.
pub struct RustCall<'c> {
    pub function: TokenStream,
    pub args: &'c [Ident],
    pub params: &'c [Passed],
    pub forms: Vec<Form>,
    pub result: &'c Passed,
    pub result_form: Form,
}

impl Emitter<'_> {
    pub fn for_g(
        &self,
        name: &Ident,
        passed: &Passed,
        form: Form,
        held: Representation,
    ) -> Converted {
        let direct = |argument| Converted {
            before: None,
            argument,
        };
        let before = match (form, passed.mode) {
            (Form::Value, _) => return direct(quote!(#name)),
            (Form::Reference, Mode::Mutable) => {
                return direct(quote!(::core::ptr::from_mut(#name)));
            }
            (Form::Reference, _) => return direct(quote!(__g::rt::address(#name))),
            (Form::Copied, _) => quote!(let mut #name = #name;),
            (Form::Str, _) => {
                quote!(let mut #name = __g::rt::alloc::borrow::ToOwned::to_owned(#name);)
            }
            (Form::Slice, Mode::Mutable) => quote! {
                let mut #name = __g::rt::Slice::of(#name);
                let __lease = __g::rt::Lease::of(&raw const #name);
            },
            (Form::Slice, _) => {
                quote!(let mut #name = __g::rt::Slice::of(#name as *const [_] as *mut [_]);)
            }
            (Form::Closure, _) => self.closure_for_g(name, passed, held),
        };
        Converted {
            before: Some(before),
            argument: match passed.mode {
                Mode::Value => quote!(#name),
                Mode::ReadOnly | Mode::Mutable => quote!(&raw mut #name),
            },
        }
    }

    fn closure_for_g(&self, name: &Ident, passed: &Passed, held: Representation) -> TokenStream {
        let signature = passed.ty.signature().cloned().unwrap_or_default();
        let args = names::arguments(signature.params.len());
        let (types, _) = self.call_types(&signature);
        let call = self.call_rust(&RustCall {
            function: quote!(__closure),
            args: &args,
            params: &signature.params,
            forms: signature
                .params
                .iter()
                .map(|it| self.inner_form(it))
                .collect(),
            result: &signature.result,
            result_form: Form::plain(&signature.result),
        });
        let shared = quote!(__g::rt::Shared::new(#name));
        let function = match held {
            Representation::Borrowed => quote!(__g::rt::Borrowed(&raw mut #name)),
            Representation::Kept => shared,
            Representation::Erased => self.erased(&shared, &passed.ty),
        };
        quote! {
            let mut #name = { let mut __closure = #name; move |(#(#args,)*): #types| { #call } };
            let mut #name = #function;
        }
    }

    /// Turns G's value, or pointer to a place, into what Rust sees.
    pub fn for_rust(&self, given: &TokenStream, passed: &Passed, form: Form) -> TokenStream {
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
                let closure = self.closure_for_rust(&signature, mode);
                quote!(({ let mut __function = #given; #closure }))
            }
        }
    }

    /// The same for a result. Rust sees no `void`, even by reference.
    pub fn result_for_rust(&self, given: &TokenStream, result: &Passed, form: Form) -> TokenStream {
        if result.ty.is_void() && result.mode != Mode::Value {
            return quote!({ #given; });
        }
        self.for_rust(given, result, form)
    }

    fn closure_for_rust(&self, signature: &Signature, mode: Mode) -> TokenStream {
        let args = names::arguments(signature.params.len());
        let mut types = Vec::new();
        let mut before = Vec::new();
        let mut converted = Vec::new();
        for (arg, param) in args.iter().zip(&signature.params) {
            let form = self.inner_form(param);
            let for_g = self.for_g(arg, param, form, Representation::Erased);
            types.push(self.rust_type(param, form, &TokenStream::new(), Author::G));
            before.push(for_g.before);
            converted.push(for_g.argument);
        }
        let function = match mode {
            Mode::Value => quote!(&raw mut __function),
            Mode::ReadOnly | Mode::Mutable => quote!(__function),
        };
        let call = quote!(__g::rt::Call::call(#function, (#(#converted,)*)));
        let result = &signature.result;
        let result = self.result_for_rust(&call, result, self.inner_form(result));
        quote!(move |#(#args: #types),*| { #(#before)* #result })
    }

    /// Statements that make the call, and give its result as G has it.
    pub fn call_rust(&self, call: &RustCall) -> TokenStream {
        let checks = overlap_checks(call);
        let function = &call.function;
        let args = (0..call.args.len()).map(|index| {
            let arg = &call.args[index];
            self.for_rust(&quote!(#arg), &call.params[index], call.forms[index])
        });
        let called = quote!(#function(#(#args),*));
        if call.result_form == Form::Value {
            return quote!(#(#checks)* #called);
        }
        if call.result.ty.is_void() {
            return quote!(#(#checks)* #called; __g::rt::nothing());
        }
        let name = names::plain("__result");
        let Converted { before, argument } =
            self.for_g(&name, call.result, call.result_form, Representation::Erased);
        let result = match call.result_form {
            Form::Reference => self.with_rights_of_arguments(argument, call),
            _ => argument,
        };
        quote!(#(#checks)* let #name = #called; #before #result)
    }

    /// A reference that Rust has made would not survive a write by way of the argument it is in.
    fn with_rights_of_arguments(&self, mut result: TokenStream, call: &RustCall) -> TokenStream {
        for (index, arg) in call.args.iter().enumerate() {
            let ty = &call.params[index].ty;
            let may_be_result = self.program.is_trusted_class(ty) && *ty == call.result.ty;
            result = match call.forms[index] {
                Form::Slice => quote!(__g::rt::Slice::if_within(#arg, #result)),
                Form::Reference if may_be_result || self.program.shows_its_bytes(ty) => {
                    quote!(__g::rt::if_within(#arg, 1, #result))
                }
                _ => result,
            };
        }
        result
    }
}

/// G's references may overlap, and Rust's `&mut` must not.
fn overlap_checks(call: &RustCall) -> Vec<TokenStream> {
    let indices = 0..call.args.len();
    let references: Vec<usize> = indices
        .filter(|at| call.forms[*at].is_reference())
        .collect();
    let is_mutable = |index: usize| call.params[index].mode == Mode::Mutable;
    let mut checks = Vec::new();
    for (count, &second) in references.iter().enumerate() {
        for &first in &references[..count] {
            if is_mutable(first) || is_mutable(second) {
                let pair = [&call.args[first], &call.args[second]];
                checks.push(quote!(__g::rt::assert_apart(#(#pair),*);));
            }
        }
    }
    checks
}
