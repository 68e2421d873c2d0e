//! The functions and traits through which Rust calls G, and models its concepts.

use super::boundary::Form;
use super::concepts::{argument_names, operation_name};
use super::{Emitter, docs, names, routines};
use crate::ir::{
    Claim, ConceptDef, ConstantDef, FunctionDef, Id, Mode, Operation, Param, Passed,
    Representation, Safety, Signature, Substitute, Ty,
};
use crate::syntax::CONSTRUCTOR;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

const OPERATORS: &[(&str, &str)] = &[
    ("==", "eq"),
    ("!=", "ne"),
    ("<", "lt"),
    ("<=", "le"),
    (">", "gt"),
    (">=", "ge"),
    ("=", "assign"),
    ("+", "add"),
    ("-", "sub"),
    ("*", "mul"),
    ("/", "div"),
    ("%", "rem"),
    ("&", "bitand"),
    ("|", "bitor"),
    ("^", "bitxor"),
    ("<<", "shl"),
    (">>", "shr"),
    ("++", "increment"),
    ("--", "decrement"),
    ("!", "not"),
    ("~", "complement"),
    ("[]", "index"),
    ("()", "call"),
    ("@", "new"),
];

impl Emitter<'_> {
    pub(super) fn has_wrapper(&self, id: Id) -> bool {
        self.unit.written[&id].rust_name.is_some()
            && !self
                .program
                .function(id)
                .signature
                .passed()
                .any(|passed| passed.ty.is_polymorphic())
    }

    /// The class whose constructor this is.
    pub(super) fn class_of(&self, id: Id) -> Option<Id> {
        let class = self.program.function(id).signature.result.ty.record()?.def;
        self.program
            .record(class)
            .constructors
            .contains(&id)
            .then_some(class)
    }

    pub(super) fn wrapper(&mut self, id: Id, def: &FunctionDef) -> TokenStream {
        let Some(name) = self.rust_name(id).filter(|_| self.has_wrapper(id)) else {
            return TokenStream::new();
        };
        self.params.clear();
        let written = &self.unit.written[&id];
        let signature = Signature::subst(&def.signature, &def.signature.generics.solved());
        let generics = self.declare(&def.env());
        let result = &signature.result;
        let mut result_form = self.form_from_g(result);
        if result_form == Form::Closure && result.mode != Mode::Value {
            result_form = Form::Reference;
        }
        let borrows = matches!(result_form, Form::Reference | Form::Slice | Form::Str);
        let lifetime = if borrows {
            quote!('a)
        } else {
            TokenStream::new()
        };

        let mut params = Vec::new();
        let mut before = Vec::new();
        let mut args = Vec::new();
        for (index, param) in signature.params.iter().enumerate() {
            let named = written
                .parts
                .get(index)
                .map(|(name, _)| &*name.name)
                .filter(|name| !name.is_empty() && !self.input.poisoned);
            let name = named.map_or(format_ident!("argument{index}"), parameter_name);
            // A reference into the copy of a `&str` would outlive it.
            let form = Some(self.form(param))
                .filter(|form| !(borrows && *form == Form::Str))
                .unwrap_or(Form::Reference);
            let is_kept = form == Form::Closure
                && def.representation(index) != Representation::Borrowed
                && !self.input.poisoned;
            let ty = self.rust_type(param, form, &lifetime, false);
            let lasting = is_kept.then(|| quote!(+ 'static));
            let (statements, arg) = self.for_g(&name, param, form, def.representation(index));
            params.push(quote!(#name: #ty #lasting));
            before.push(statements);
            args.push(arg);
        }
        let function = self.function_path(id, Span::call_site());
        let arguments = generics.names();
        let erase = def.gives_own_type.then(|| quote!(__g::rt::Call::erase));
        let body = self.for_rust(
            &quote!(#erase(#function::<#arguments>(#(#args),*))),
            result,
            result_form,
        );
        let body = if self.input.poisoned {
            quote!(loop {})
        } else {
            quote!(unsafe { #(#before)* #body })
        };

        let takes_text =
            def.trust.trusted && signature.params.iter().any(|param| param.ty.is_c_string());
        let safety = if takes_text {
            &Safety::Unsafe("reads a string through a pointer".into())
        } else {
            &def.safety
        };
        let (qualifier, conditions) = match safety {
            Safety::Safe(needs) => (None, Some(self.conditions(needs))),
            Safety::Unsafe(_) => (Some(quote!(unsafe)), None),
        };
        let class = self.class_of(id).map(|_| self.ty(&result.ty));
        let is_of_class =
            |param: &Param| class.is_some() && result.ty.mentions(|id| id == param.id);
        let types = def.env().types.into_iter().zip(&generics.types);
        let (outer, own): (Vec<_>, Vec<_>) = types.partition(|(param, _)| is_of_class(param));
        let outer = outer.into_iter().map(|(_, name)| name);
        let own = own.into_iter().map(|(_, name)| name);

        let docs = self.docs(id);
        let safety = docs::safety(safety);
        let attributes = written
            .attributes
            .rust
            .iter()
            .filter(|it| !(routines::is_code_hint(it) || routines::is_lint_level(it)));
        let declared = borrows.then(|| quote!('a,));
        let dicts = &generics.dicts;
        let bounds = &generics.bounds;
        let result_type = self.rust_type(result, result_form, &lifetime, true);
        let captures = (result_form == Form::Closure
            && params
                .iter()
                .all(|param| !param.to_string().contains("impl ")))
        .then(|| quote!(+ use<#arguments>));
        let arrow = match result_form {
            Form::Closure if self.input.poisoned => Some(self.error_type()),
            _ => (!result.ty.is_void()).then(|| quote!(#result_type #captures)),
        };
        let arrow = arrow.map(|ty| quote!(-> #ty));
        let wrapper = quote! {
            #docs #safety #(#[#attributes])*
            #[inline]
            pub #qualifier fn #name<#declared #(#own: 'static,)* #(#dicts: #bounds,)*>(#(#params,)* #(_: #dicts,)*) #arrow #conditions { #body }
        };
        match class {
            Some(class) => quote!(impl<#(#outer: 'static),*> #class { #wrapper }),
            None => wrapper,
        }
    }

    /// A function, because a `const` with a lower-case name would capture the user's patterns.
    pub(super) fn constant_wrapper(&mut self, id: Id, def: &ConstantDef) -> TokenStream {
        let Some(name) = self.rust_name(id).filter(|_| !def.ty.is_polymorphic()) else {
            return TokenStream::new();
        };
        let passed = Passed {
            ty: def.ty.clone(),
            mode: Mode::ReadOnly,
        };
        let form = Some(self.form(&passed))
            .filter(|form| *form != Form::Closure)
            .unwrap_or(Form::Reference);
        let constant = self.path('k', id);
        let ty = self.rust_type(&passed, form, &quote!('static), true);
        let value = if self.input.poisoned {
            quote!(loop {})
        } else {
            self.for_rust(&quote!(#constant()), &passed, form)
        };
        let docs = self.docs(id);
        let safety = docs::safety(&def.safety);
        let qualifier = matches!(def.safety, Safety::Unsafe(_)).then(|| quote!(unsafe));
        quote!(#docs #safety #[inline] pub #qualifier fn #name() -> #ty { unsafe { #value } })
    }

    /// A declaration that did not parse: whatever Rust does with the name draws no further error.
    pub(super) fn broken(&self, id: Id) -> TokenStream {
        let Some(name) = self.rust_name(id) else {
            return TokenStream::new();
        };
        let ty = self.error_type();
        quote!(pub const #name: #ty = []; pub type #name = #ty;)
    }

    /// `trait ConceptOps`, which safe Rust can implement, and the dictionary that `RustModel` makes of it.
    pub(super) fn rust_model(&mut self, id: Id, def: &ConceptDef, params: &[Ident]) -> TokenStream {
        let name = format_ident!("{}Ops", &*def.name);
        let own = self.declare_param(Id::default(), "Model");
        let supertraits = def.generics.models.iter().map(|nested| {
            let types: Vec<Ty> = nested.model.types().cloned().collect();
            self.applied(
                self.named_path(nested.model.concept, &format!("{}Ops", nested.model.name)),
                &types,
            )
        });
        let supertraits: Vec<TokenStream> = supertraits.collect();
        let nested = (0..supertraits.len()).map(|index| format_ident!("N{index}"));
        let mut methods = Vec::new();
        let mut members = quote!(#(type #nested = Self;)*);
        let mut taken = Vec::new();
        for (index, (operation, (_, attributes))) in def
            .operations
            .iter()
            .zip(&self.unit.written[&id].parts)
            .enumerate()
        {
            let Signature {
                params: passed,
                result,
                ..
            } = &*operation.signature;
            let mut text = attributes.options.name.as_ref().map_or_else(
                || method_name(operation),
                |name| name.to_string().replace("r#", ""),
            );
            while taken.contains(&text) {
                text += "_";
            }
            let method = names::member(taken.push_mut(text));
            let args = argument_names(passed.len());
            let docs = &attributes.docs;
            let head = self.rust_signature(
                &[],
                &args.iter().map(|arg| quote!(#arg)).collect::<Vec<_>>(),
                passed,
                result,
            );
            let body = self
                .inherited_default(operation, &args, params)
                .unwrap_or(quote!(;));
            methods.push(quote!(#(#[#docs])* fn #method #head #body));
            let call = self.forward_to_rust(
                &quote!(<#own as #name<#(#params),*>>::#method),
                &args,
                passed,
                result,
            );
            let operation = operation_name(index, false);
            let types = passed.iter().map(|param| self.passed(param));
            let result = self.passed(result);
            members.extend(
                quote!(#[inline] unsafe fn #operation(#(#args: #types),*) -> #result { #call }),
            );
        }

        let concept = self.concept_trait(&def.identity(id));
        let docs = format!(
            "The operations of the concept `{}`, for a model written in Rust. Pass it as `RustModel(model)`.",
            def.name
        );
        quote! {
            #[doc = #docs]
            pub trait #name<#(#params),*>: ::core::marker::Sized #(+ #supertraits)* { #(#methods)* }
            unsafe impl<#(#params,)* #own: #name<#(#params),*>> #concept for __g::rt::RustModel<#own> { #members }
        }
    }

    /// A safe default that gives a value serves models written in Rust too.
    fn inherited_default(
        &self,
        operation: &Operation,
        args: &[Ident],
        params: &[Ident],
    ) -> Option<TokenStream> {
        let (
            id,
            Signature {
                params: passed,
                result,
                ..
            },
        ) = (operation.default?, &*operation.signature);
        if self.input.poisoned {
            return Some(quote!({ loop {} }));
        }
        let Safety::Safe(needs) = &self.program.function(id).safety else {
            return None;
        };
        let is_simple = result.mode == Mode::Value
            && operation
                .signature
                .passed()
                .all(|passed| passed.ty.signature().is_none());
        if !is_simple || needs.iter().any(|(_, claim)| *claim == Claim::Lawful) {
            return None;
        }
        let convert =
            |(arg, param)| self.for_g(arg, param, self.form(param), Representation::Erased);
        let (before, args): (Vec<_>, Vec<_>) = args.iter().zip(passed).map(convert).unzip();
        let function = self.function_path(id, Span::call_site());
        Some(
            quote!({ unsafe { #(#before)* #function::<#(#params,)* __g::rt::RustModel<Self>>(#(#args),*) } }),
        )
    }
}

/// A parameter must not be taken for a variant of Rust's prelude, or hide a name that the wrapper uses.
fn parameter_name(name: &str) -> Ident {
    if name.starts_with(char::is_uppercase) {
        format_ident!("_{name}")
    } else {
        names::member(name)
    }
}

fn method_name(operation: &Operation) -> String {
    let Signature { params, result, .. } = &*operation.signature;
    let named = |symbol: &str| {
        OPERATORS
            .iter()
            .find(|(known, _)| *known == symbol)
            .map(|(_, name)| (*name).to_owned())
    };
    match (
        operation.name.strip_prefix("operator").unwrap_or_default(),
        &params[..],
    ) {
        (_, [only]) if *operation.name == *CONSTRUCTOR && only.ty == result.ty => "copy".into(),
        ("*", [_]) => "deref".into(),
        ("-", [_]) => "neg".into(),
        (symbol, _) => named(symbol)
            .or_else(|| Some(named(symbol.strip_suffix('=')?)? + "_assign"))
            .unwrap_or(operation.name.to_string()),
    }
}
