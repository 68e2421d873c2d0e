//! Types, dictionaries and generic parameters in Rust. Every reference and pointer is a `*mut`.

use super::Emitter;
use crate::ir::{
    Arguments, Claim, Dict, Env, Mode, ModelRef, Passed, RecordKind, Signature, Source, Ty, TyKind,
};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// The generic parameters of a Rust item.
pub(super) struct Declared {
    pub types: Vec<Ident>,
    pub dicts: Vec<Ident>,
    pub bounds: Vec<TokenStream>,
}

impl Declared {
    pub fn names(&self) -> TokenStream {
        let Declared { types, dicts, .. } = self;
        quote!(#(#types,)* #(#dicts,)*)
    }

    pub fn with_bounds(&self) -> TokenStream {
        let Declared {
            types,
            dicts,
            bounds,
        } = self;
        quote!(#(#types,)* #(#dicts: #bounds,)*)
    }

    /// A type that uses them all and holds nothing.
    pub fn marker(&self) -> TokenStream {
        let names = self.names();
        quote!(__g::rt::Marker<(#names)>)
    }
}

impl Emitter<'_> {
    pub(super) fn declare(&mut self, env: &Env) -> Declared {
        let types = self.declare_types(&env.types);
        let dicts = env
            .dicts
            .iter()
            .map(|dict| self.declare_param(dict.id, &format!("{}Model", dict.model.name)))
            .collect();
        Declared {
            types,
            dicts,
            bounds: env
                .dicts
                .iter()
                .map(|dict| self.concept_trait(&dict.model))
                .collect(),
        }
    }

    pub(super) fn ty(&self, ty: &Ty) -> TokenStream {
        match ty.kind() {
            TyKind::Void => quote!(()),
            TyKind::Null => quote!(*mut ()),
            TyKind::Error => self.error_type(),
            TyKind::Prim(prim) => {
                let name = Ident::new(prim.rust_name(), Span::call_site());
                quote!(#name)
            }
            TyKind::Param(param) => self.param(param.id),
            TyKind::Pointer { target, .. } => self.pointer_to(target),
            TyKind::Record(record) => {
                let def = self.program.record(record.def);
                let args = if def.kind == RecordKind::Extern {
                    &record.args[..record.written]
                } else {
                    &record.args
                };
                self.applied(self.named_path(record.def, &def.rust_name), args)
            }
            TyKind::Function(signature) if signature.is_polymorphic() => self.own_type(ty),
            TyKind::Function(signature) => {
                let (params, result) = self.call_types(signature);
                quote!(__g::rt::Fun<#params, #result>)
            }
        }
    }

    /// In a form that also serves in expressions.
    pub(super) fn applied(&self, path: TokenStream, args: &[Ty]) -> TokenStream {
        let args = args.iter().map(|arg| self.ty(arg));
        if args.len() == 0 {
            path
        } else {
            quote!(#path::<#(#args),*>)
        }
    }

    pub(super) fn pointer_to(&self, target: &Ty) -> TokenStream {
        let target = self.ty(target);
        quote!(*mut #target)
    }

    pub(super) fn passed(&self, passed: &Passed) -> TokenStream {
        if passed.mode == Mode::Value {
            self.ty(&passed.ty)
        } else {
            self.pointer_to(&passed.ty)
        }
    }

    /// The parameters as a tuple, and the result.
    pub(super) fn call_types(&self, signature: &Signature) -> (TokenStream, TokenStream) {
        let params = signature.params.iter().map(|param| self.passed(param));
        (quote!((#(#params,)*)), self.passed(&signature.result))
    }

    /// The trait of the Rust types that can be a function of this type.
    pub(super) fn function_trait(&self, ty: &Ty) -> TokenStream {
        let signature = ty.signature().cloned().unwrap_or_default();
        if let Some(shape) = &signature.shape {
            return self.applied(self.path('s', shape.def), &shape.args);
        }
        let (params, result) = self.call_types(&signature);
        quote!(__g::rt::Call<#params, #result>)
    }

    /// The type of a function that is not erased.
    pub(super) fn own_type(&self, ty: &Ty) -> TokenStream {
        let bound = self.function_trait(ty);
        if self.input.poisoned {
            self.error_type()
        } else {
            quote!(impl #bound)
        }
    }

    pub(super) fn concept_trait(&self, model: &ModelRef) -> TokenStream {
        let path = self.named_path(model.concept, &model.name);
        let types = model.types().map(|ty| self.ty(ty));
        quote!(#path<#(#types),*>)
    }

    pub(super) fn dict(&self, dict: &Dict) -> TokenStream {
        match &dict.source {
            Source::Param(id) => self.param(*id),
            Source::Nested(parent, index) => {
                let owner = self.as_concept(parent);
                let name = format_ident!("N{index}");
                quote!(<#owner>::#name)
            }
            Source::Model(def, arguments) => {
                let path = self.path('m', *def);
                let arguments = self.arguments(arguments, Span::call_site());
                quote!(#path #arguments)
            }
        }
    }

    pub(super) fn as_concept(&self, dict: &Dict) -> TokenStream {
        let own = self.dict(dict);
        let concept = self.concept_trait(&dict.model);
        quote!(#own as #concept)
    }

    pub(super) fn arguments(&self, arguments: &Arguments, span: Span) -> Option<TokenStream> {
        let types = arguments.types.iter().map(|ty| self.ty(ty));
        let dicts = arguments.dicts.iter().map(|dict| self.dict(dict));
        (types.len() + dicts.len() > 0).then(|| quote_spanned!(span=> ::<#(#types,)* #(#dicts,)*>))
    }

    /// The bounds that make rustc finish the proof that something is safe.
    pub(super) fn conditions(&self, needs: &[(Dict, Claim)]) -> TokenStream {
        let bounds = needs.iter().map(|(dict, claim)| {
            let dict = self.dict(dict);
            let marker = marker_trait(*claim);
            quote!(#dict: #marker)
        });
        quote!(where #(#bounds,)*)
    }
}

pub(super) fn marker_trait(claim: Claim) -> TokenStream {
    match claim {
        Claim::Callable => quote!(__g::rt::Callable),
        Claim::Lawful => quote!(__g::rt::Lawful),
        Claim::Sound => quote!(__g::rt::Sound),
    }
}
