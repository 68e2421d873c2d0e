//! Types and dictionaries in Rust. Every reference and pointer is a `*mut`.

use super::names;
use crate::emit::Emitter;
use crate::ir::{
    Arguments, Claim, Dict, Mode, ModelRef, Passed, RecordType, Routine, Signature, Source, Ty,
    TyKind, View,
};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

impl Emitter<'_> {
    pub fn ty(&self, ty: &Ty) -> TokenStream {
        match ty.kind() {
            _ if self.is_in_value(ty) => quote!(rt::Value),
            TyKind::Void => quote!(()),
            TyKind::Null => quote!(*mut ()),
            TyKind::Error => self.error_type(),
            TyKind::Prim(prim) => self.primitive(prim.rust_name()),
            TyKind::Param(param) if let Some(number) = param.box_number() => {
                quote!(__g::rt::Boxed<#number>)
            }
            TyKind::Param(param) => self.param(param.id),
            // In a block with errors a model may lack its `impl`.
            TyKind::Model(dict) if self.input.poisoned && dict.as_param().is_none() => {
                self.error_type()
            }
            TyKind::Model(dict) => self.dict(dict),
            TyKind::Pointer { target, .. } => self.pointer_to(target),
            _ if let Some(members) = ty.as_tuple() => {
                let members = members.iter().map(|member| self.familiar_type(member));
                quote!((#(#members,)*))
            }
            _ if let Some((element, length)) = ty.as_array() => {
                let element = self.familiar_type(element);
                quote!([#element; #length])
            }
            TyKind::Record(record) => self.record_type(record),
            TyKind::Function(signature) => {
                let arguments = self.stored_arguments(signature);
                quote!(__g::rt::Fun<#arguments>)
            }
        }
    }

    pub fn error_type(&self) -> TokenStream {
        quote!(__g::Error)
    }

    fn record_type(&self, record: &RecordType) -> TokenStream {
        let def = self.program.record(record.def);
        let args = match def.foreign {
            true => &record.args[..record.written],
            false => &record.args,
        };
        let path = self.named_path(record.def, &def.rust_name);
        self.applied_borrowing(path, def.borrows, args)
    }

    /// In a form that also serves in expressions. The lifetime in hand comes first if it `borrows`.
    pub fn applied_borrowing<'t>(
        &self,
        path: TokenStream,
        borrows: bool,
        args: impl IntoIterator<Item = &'t Ty>,
    ) -> TokenStream {
        let lifetime = self.scope.lifetime;
        let args: Vec<TokenStream> = args.into_iter().map(|arg| self.ty(arg)).collect();
        match (borrows, args.is_empty()) {
            (true, _) => quote!(#path::<#lifetime, #(#args),*>),
            (false, true) => path,
            (false, false) => quote!(#path::<#(#args),*>),
        }
    }

    pub fn pointer_to(&self, target: &Ty) -> TokenStream {
        if self.is_in_value(target) {
            return quote!(*mut u8);
        }
        let target = self.ty(target);
        quote!(*mut #target)
    }

    /// A polymorphic function has a Rust type of its own.
    pub fn passed(&self, passed: &Passed) -> TokenStream {
        if !passed.ty.is_shaped() {
            return self.stored_passed(passed);
        }
        let own = self.own_type(&passed.ty);
        match passed.mode {
            Mode::Value => own,
            Mode::ReadOnly | Mode::Mutable => quote!(*mut #own),
        }
    }

    pub fn result(&self, routine: &Routine) -> TokenStream {
        match self.unit.sharing.stores_result(routine) {
            true => self.stored_passed(&routine.result),
            false => self.passed(&routine.result),
        }
    }

    pub fn stored_passed(&self, passed: &Passed) -> TokenStream {
        match passed.mode {
            Mode::Value => self.ty(&passed.ty),
            Mode::ReadOnly | Mode::Mutable => self.pointer_to(&passed.ty),
        }
    }

    /// The parameters as a tuple, and the result.
    pub fn call_types(&self, signature: &Signature) -> (TokenStream, TokenStream) {
        let params = signature.params.iter().map(|it| self.stored_passed(it));
        (
            quote!((#(#params,)*)),
            self.stored_passed(&signature.result),
        )
    }

    /// The trait of the Rust types that can be a function of this type.
    pub fn function_trait(&self, ty: &Ty) -> TokenStream {
        let signature = ty.signature().cloned().unwrap_or_default();
        if let Some(shape) = &signature.shape {
            let def = self.program.as_shape(shape.def);
            let borrows = def.is_some_and(|def| self.program.signature_borrows(&def.signature));
            return self.applied_borrowing(self.path('s', shape.def), borrows, &shape.args);
        }
        let (params, result) = self.call_types(&signature);
        quote!(__g::rt::Call<#params, #result>)
    }

    /// The type of a function that is not erased.
    pub fn own_type(&self, ty: &Ty) -> TokenStream {
        if self.input.poisoned {
            return self.error_type();
        }
        let bound = self.function_trait(ty);
        quote!(impl #bound)
    }

    /// A function value, as the one Rust type that all functions of the type `ty` share.
    pub fn erased(&self, function: &TokenStream, ty: &Ty) -> TokenStream {
        let modes = ty.signature().map(|signature| modes(signature));
        quote!(__g::rt::erase::<#modes, _, _>(#function))
    }

    pub fn concept_trait(&self, model: &ModelRef) -> TokenStream {
        self.concept_item(model, &model.name)
    }

    /// One of the traits of a concept, with a model's types.
    pub fn concept_item(&self, model: &ModelRef, name: &str) -> TokenStream {
        let concept = self.program.as_concept(model.concept);
        let borrows = concept.is_some_and(|concept| concept.borrows);
        self.applied_borrowing(self.named_path(model.concept, name), borrows, model.types())
    }

    pub fn dict(&self, dict: &Dict) -> TokenStream {
        match &dict.source {
            Source::Param(id) => self.param(*id),
            Source::Rust => unreachable!("a Rust trait has no dictionary"),
            Source::Nested(parent, index) => {
                let owner = self.as_concept(parent);
                let name = names::nested(*index);
                quote!(<#owner>::#name)
            }
            Source::Model(id, arguments) => {
                let path = self.path('m', *id);
                let def = self.program.as_model(*id);
                if def.is_some_and(|def| self.program.model_has_lifetime(def)) {
                    let lifetime = self.scope.lifetime;
                    let arguments = self.argument_list(arguments);
                    return quote!(#path::<#lifetime, #(#arguments),*>);
                }
                let arguments = self.arguments(arguments, Span::call_site());
                quote!(#path #arguments)
            }
        }
    }

    pub fn as_concept(&self, dict: &Dict) -> TokenStream {
        let own = self.dict(dict);
        let concept = self.concept_trait(&dict.model);
        quote!(#own as #concept)
    }

    fn argument_list(&self, arguments: &Arguments) -> Vec<TokenStream> {
        let types = arguments.types.iter().map(|ty| self.ty(ty));
        let dicts = arguments.dicts.iter().map(|dict| self.dict(dict));
        types.chain(dicts).collect()
    }

    pub fn arguments(&self, arguments: &Arguments, span: Span) -> Option<TokenStream> {
        let list = self.argument_list(arguments);
        (!list.is_empty()).then(|| quote_spanned!(span=> ::<#(#list),*>))
    }

    /// The bounds that make rustc finish the proof that something is safe.
    pub fn conditions(&self, needs: &[(Dict, Claim)]) -> Vec<TokenStream> {
        let bound = |(dict, claim): &(Dict, Claim)| {
            let dict = self.dict(dict);
            let marker = marker_trait(*claim);
            quote!(#dict: #marker)
        };
        let passed = needs.iter().filter(|(dict, _)| !dict.model.is_rust);
        passed.map(bound).collect()
    }

    /// As [`Self::ty`], but without the alias of a type that every Rust programmer knows.
    pub fn familiar_type(&self, ty: &Ty) -> TokenStream {
        if self.program.view(ty) != Some(View::Str) {
            return self.ty(ty);
        }
        let lifetime = self.scope.lifetime;
        let text = self.primitive("str");
        quote!(&#lifetime #text)
    }
}

/// What tells Rust's `call` how to pass each argument.
pub fn modes(signature: &Signature) -> TokenStream {
    let name = |passed: &Passed| {
        names::plain(match passed.mode {
            Mode::ReadOnly => "ReadOnly",
            Mode::Mutable => "Mutable",
            Mode::Value => "Owned",
        })
    };
    let params = signature.params.iter().map(name);
    let result = name(&signature.result);
    quote!(fn(#(__g::rt::#params),*) -> __g::rt::#result)
}

pub fn marker_trait(claim: Claim) -> TokenStream {
    match claim {
        Claim::Callable => quote!(__g::rt::Callable),
        Claim::Lawful => quote!(__g::rt::Lawful),
        Claim::Sound => quote!(__g::rt::Sound),
    }
}
