//! Structs, unions, classes and aliases.

use super::{Emitter, names};
use crate::ir::{AliasDef, Arguments, Expr, ExprKind, Id, RecordDef, RecordKind, Ty};
use proc_macro2::{Span, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// What the translation needs of a type, and the type as Rust sees it.
    pub(super) fn record(&mut self, id: Id, def: &RecordDef) -> (TokenStream, TokenStream) {
        let written = &self.unit.written[&id];
        let name = names::type_ident(&def.rust_name, self.span(written.name.pos));
        self.reserve(&def.rust_name);
        if def.kind == RecordKind::Extern {
            // Under G's name, for the signatures in the documentation.
            let params = self.declare_types(&def.generics.params);
            let target = self.path('x', id);
            return (
                TokenStream::new(),
                quote!(pub type #name<#(#params),*> = #target<#(#params),*>;),
            );
        }
        let params = self.declare_types(def.generics.all());
        let docs = self.docs(id);
        let attributes = &written.attributes.rust;
        let marker = (def.marker || !def.complete && !params.is_empty())
            .then(|| quote!(__g::rt::Marker<(#(#params,)*)>));
        let mut members: Vec<TokenStream> = (def.fields.iter().zip(&written.parts))
            .map(|((member, ty), (place, attributes))| {
                let member = names::ident(member, self.span(place.pos));
                let ty = self.ty(ty);
                let docs = &attributes.docs;
                let rust = &attributes.rust;
                let member = if def.kind == RecordKind::Union {
                    quote!(#member(#ty))
                } else {
                    quote!(pub #member: #ty)
                };
                quote!(#(#[#docs])* #(#[#rust])* #member)
            })
            .collect();
        if def.kind == RecordKind::Union {
            members.extend(
                marker.map(|marker| quote!(#[doc(hidden)] __marker(__g::rt::Never, #marker))),
            );
            return (
                TokenStream::new(),
                quote!(#docs #(#[#attributes])* pub enum #name<#(#params),*> { #(#members),* }),
            );
        }
        // Rust drops the first member first, and G the last. Derived code and `repr` need the written order.
        if attributes.is_empty()
            && def
                .fields
                .iter()
                .filter(|(_, ty)| !self.program.is_plain(ty))
                .count()
                > 1
        {
            members.reverse();
        }
        members.extend(marker.map(|marker| quote!(pub __marker: #marker)));
        if def.kind == RecordKind::Struct {
            return (
                TokenStream::new(),
                quote!(#docs #(#[#attributes])* pub struct #name<#(#params),*> { #(#members),* }),
            );
        }

        let parts = names::item('p', id);
        let class = self.named_path(id, &def.rust_name);
        let call = def
            .destructor
            .filter(|_| !self.input.poisoned)
            .map(|destructor| match self.is_direct(destructor) {
                true => self.applied(
                    self.function_path(destructor, Span::call_site()),
                    &def.generics.all().map(Ty::from).collect::<Vec<_>>(),
                ),
                false => {
                    members.push(quote!(pub __destructor: unsafe fn(*mut #class<#(#params),*>)));
                    quote!((self.members.__destructor))
                }
            });
        let drop = call.map(|call| {
            quote! {
                impl<#(#params),*> ::core::ops::Drop for #name<#(#params),*> {
                    #[inline]
                    fn drop(&mut self) { unsafe { #call(self) } }
                }
            }
        });
        let threads = [quote!(Send), quote!(Sync)].into_iter().filter(|_| def.trust.send).map(|auto| {
            quote!(unsafe impl<#(#params: ::core::marker::#auto),*> ::core::marker::#auto for #name<#(#params),*> {})
        });
        let derives = attributes
            .iter()
            .filter(|attribute| attribute.to_string().starts_with("derive"));
        let own = self.path('d', id);
        let for_rust = quote! {
            #docs #(#[#attributes])*
            #[repr(transparent)]
            pub struct #name<#(#params),*> { pub(super) members: #parts<#(#params),*> }
            #[doc(hidden)] #(#[#derives])*
            pub struct #parts<#(#params),*> { #(#members),* }
            #drop #(#threads)*
        };
        (
            quote!(#[doc(hidden)] #[doc(no_inline)] pub use #own::#parts;),
            for_rust,
        )
    }

    /// Whether a destructor needs no model, so that `Drop` can name it. Otherwise each object points to its own.
    pub(super) fn is_direct(&self, destructor: Id) -> bool {
        let Some(routine) = self.routine_of(destructor) else {
            return true;
        };
        let mut needs_model = !routine.generics.solution.is_empty();
        routine.walk(&mut |expr| {
            needs_model |=
                matches!(expr.kind, ExprKind::Closure(..)) && !routine.generics.models.is_empty();
            expr.dicts()
                .into_iter()
                .for_each(|dict| dict.each_param(&mut |_| needs_model = true));
        });
        !needs_model
    }

    pub(super) fn aggregate(
        &mut self,
        ty: &Ty,
        values: &[(usize, Expr)],
        destructor: Option<&Arguments>,
    ) -> TokenStream {
        let Some(record) = ty.record() else {
            return TokenStream::new();
        };
        let def = self.program.record(record.def);
        let whole = self.ty(ty);
        let mut members: Vec<TokenStream> = Vec::new();
        for (index, value) in values {
            let name = names::member(&def.fields[*index].0);
            let value = self.value(value);
            members.push(quote!(#name: #value));
        }
        members.extend(
            def.marker
                .then(|| quote!(__marker: ::core::marker::PhantomData)),
        );
        if let Some((function, arguments)) = def
            .destructor
            .filter(|function| !self.is_direct(*function))
            .zip(destructor)
        {
            let function = self.function_path(function, Span::call_site());
            let arguments = self.arguments(arguments, Span::call_site());
            members.push(quote!(__destructor: #function #arguments));
        }
        if def.kind != RecordKind::Class {
            return quote!((#whole { #(#members),* }));
        }
        let parts = self.path('p', record.def);
        quote!((#whole { members: #parts { #(#members),* } }))
    }

    pub(super) fn alias(&mut self, id: Id, def: &AliasDef) -> TokenStream {
        let Some(name) = self.rust_name(id).filter(|_| is_rust_alias(def)) else {
            return TokenStream::new();
        };
        let params = self.declare_types(def.generics.all());
        let docs = self.docs(id);
        let ty = self.ty(&def.ty);
        quote!(#docs pub type #name<#(#params),*> = #ty;)
    }
}

/// Rust wants an alias to use all its parameters.
pub(super) fn is_rust_alias(def: &AliasDef) -> bool {
    def.generics
        .all()
        .all(|param| def.ty.mentions(|id| id == param.id))
        && !def.ty.is_polymorphic()
}
