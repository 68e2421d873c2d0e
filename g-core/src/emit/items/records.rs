//! Structs, unions, classes and aliases.

use crate::emit::Emitter;
use crate::emit::naming::{Declared, names};
use crate::ir::View;
use crate::ir::{AliasDef, Arguments, Expr, Id, Purpose, RecordDef, RecordKind, Ty};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// What the declaration of every kind of record has.
struct Head {
    name: Ident,
    generics: Declared,
    docs: TokenStream,
}

impl Emitter<'_> {
    pub fn record(&mut self, id: Id, def: &RecordDef) -> TokenStream {
        let mut items = self.in_own_module(id, |emitter| match def.kind {
            RecordKind::Extern => emitter.extern_alias(id, def),
            RecordKind::Union if def.foreign => emitter.extern_alias(id, def),
            RecordKind::Struct => emitter.structure(id, def),
            RecordKind::Union => emitter.union(id, def),
            RecordKind::Class => emitter.class(id, def),
        });
        items.extend(self.ban_on_drop(id, def));
        if def.kind == RecordKind::Class {
            let module = names::item('d', id);
            let parts = names::item('p', id);
            items.extend(quote!(#[doc(hidden)] #[doc(no_inline)] pub use self::#module::#parts;));
        }
        items
    }

    fn record_name(&mut self, id: Id, def: &RecordDef) -> Ident {
        self.reserve(&def.rust_name);
        let span = self.quiet_span(self.unit.written[&id].name.pos);
        names::type_ident(&def.rust_name, span)
    }

    fn head(&mut self, id: Id, def: &RecordDef) -> Head {
        Head {
            name: self.record_name(id, def),
            generics: self.record_generics(def),
            docs: self.docs(id),
        }
    }

    pub(super) fn record_generics(&mut self, def: &RecordDef) -> Declared {
        let mut generics = self.declare_type(def.generics.all(), def.borrows);
        generics.dicts = def
            .kept()
            .map(|kept| self.declare_dictionary(kept))
            .collect();
        generics.bounds = def
            .kept()
            .map(|kept| self.concept_trait(&kept.model))
            .collect();
        generics
    }

    /// Under G's name, for the signatures in the documentation.
    fn extern_alias(&mut self, id: Id, def: &RecordDef) -> TokenStream {
        let name = self.record_name(id, def);
        let params = self.declare_type(&def.generics.params, def.borrows).names();
        let target = self.path('x', id);
        quote!(pub type #name<#params> = #target<#params>;)
    }

    fn structure(&mut self, id: Id, def: &RecordDef) -> TokenStream {
        let Head {
            name,
            generics,
            docs,
        } = self.head(id, def);
        let attributes = &self.unit.written[&id].attributes.rust;
        let fields = self.fields(id, def, &generics);
        let params = generics.with_bounds();
        quote!(#docs #(#[#attributes])* pub struct #name<#params> { #(#fields),* })
    }

    fn union(&mut self, id: Id, def: &RecordDef) -> TokenStream {
        let Head {
            name,
            generics,
            docs,
        } = self.head(id, def);
        let attributes = &self.unit.written[&id].attributes.rust;
        let indices = self.member_order(id, def).into_iter();
        let mut variants: Vec<_> = indices.map(|index| self.member(id, def, index)).collect();
        if let Some(marker) = marker(def, &generics) {
            variants.push(quote!(#[doc(hidden)] __marker(__g::rt::Never, #marker)));
        }
        let params = generics.with_bounds();
        quote!(#docs #(#[#attributes])* pub enum #name<#params> { #(#variants),* })
    }

    /// The members stand in a struct of their own, which only the translation can reach.
    fn class(&mut self, id: Id, def: &RecordDef) -> TokenStream {
        let Head {
            name,
            generics,
            docs,
        } = self.head(id, def);
        let params = generics.names();
        let bounded = generics.with_bounds();
        let class = quote!(#name<#params>);
        let parts = names::item('p', id);
        let mut fields = self.fields(id, def, &generics);
        if def.destructor.is_some_and(|id| !self.is_direct(id)) {
            fields.push(quote!(pub __destructor: unsafe fn(*mut #class)));
        }
        let attributes = &self.unit.written[&id].attributes;
        let of_class = attributes.without(|purpose| purpose == Purpose::Repr);
        let of_parts = attributes.with(|it| matches!(it, Purpose::Derive | Purpose::Repr));
        let drop = self.drop_impl(def, &generics, &class);
        let threads = def.trust.send.then(|| thread_impls(&generics, &class));
        quote! {
            #docs #(#[#of_class])*
            #[repr(transparent)]
            pub struct #name<#bounded> { pub(super) members: #parts<#params> }
            #[doc(hidden)] #(#[#of_parts])*
            pub struct #parts<#bounded> { #(#fields),* }
            #drop
            #threads
        }
    }

    fn drop_impl(
        &self,
        def: &RecordDef,
        generics: &Declared,
        ty: &TokenStream,
    ) -> Option<TokenStream> {
        let destructor = def.destructor.filter(|_| !self.input.poisoned)?;
        let function = if self.is_direct(destructor) {
            let path = self.function_path(destructor, Span::call_site());
            let arguments = generics.arguments();
            quote!(#path::<#arguments>)
        } else {
            quote!((self.members.__destructor))
        };
        let params = generics.with_bounds();
        // The destructor may want its type arguments to outlive `'g`. Whatever has made or changed
        // the object has shown that, and a `Drop` cannot ask for it.
        let object = match generics.has_lifetime {
            true => quote!(::core::ptr::from_mut(self).cast()),
            false => quote!(self),
        };
        Some(quote! {
            impl<#params> ::core::ops::Drop for #ty {
                #[inline]
                fn drop(&mut self) { unsafe { #function(#object) } }
            }
        })
    }

    pub fn is_direct(&self, destructor: Id) -> bool {
        self.routine_of(destructor)
            .is_none_or(|routine| routine.is_direct(self.program))
    }

    /// The members in the order of their Rust declaration. Rust drops the first member first, and G
    /// the last, but derived code and `repr` need the written order.
    pub fn member_order(&self, id: Id, def: &RecordDef) -> Vec<usize> {
        let written = &self.unit.written[&id];
        let mut order: Vec<usize> = (0..def.fields.len().min(written.parts.len())).collect();
        let owners = def
            .fields
            .iter()
            .filter(|(_, ty)| !self.program.is_plain(ty));
        let keeps_order = def.kind == RecordKind::Union
            || written.attributes.has(Purpose::Derive)
            || written.attributes.has(Purpose::Repr);
        if !keeps_order && owners.count() > 1 {
            order.reverse();
        }
        order
    }

    fn fields(&self, id: Id, def: &RecordDef, generics: &Declared) -> Vec<TokenStream> {
        let indices = self.member_order(id, def).into_iter();
        let members = indices.map(|index| self.member(id, def, index));
        let is_invariant = self.unit.invariant_classes.contains(&id);
        let marker = marker(def, generics).map(|marker| match is_invariant {
            // The destructor asks its type arguments to outlive `'g`, which cannot be shortened.
            true if generics.has_lifetime => {
                quote!(pub __marker: __g::rt::Marker<&'g *mut #marker>)
            }
            true => quote!(pub __marker: __g::rt::Marker<*mut #marker>),
            false => quote!(pub __marker: #marker),
        });
        members.chain(marker).collect()
    }

    fn member(&self, id: Id, def: &RecordDef, index: usize) -> TokenStream {
        let (name, ty) = &def.fields[index];
        let (place, attributes) = &self.unit.written[&id].parts[index];
        let name = names::ident(name, self.quiet_span(place.pos));
        let has_value = !ty.is_void();
        let ty = self.familiar_type(ty);
        let attributes = attributes.docs.iter().chain(&attributes.rust);
        match def.kind {
            RecordKind::Union if !has_value => quote!(#(#[#attributes])* #name),
            RecordKind::Union => quote!(#(#[#attributes])* #name(#ty)),
            _ => quote!(#(#[#attributes])* pub #name: #ty),
        }
    }

    pub fn aggregate(
        &mut self,
        ty: &Ty,
        values: &[(usize, Expr)],
        destructor_arguments: Option<&Arguments>,
    ) -> TokenStream {
        let record = ty.record().expect("only a record has members");
        let def = self.program.record(record.def);
        if let Some(View::Tuple | View::Array) = def.view {
            let values: Vec<_> = values.iter().map(|(_, value)| self.value(value)).collect();
            let ty = self.ty(ty);
            return match def.view {
                Some(View::Tuple) => quote!((#(#values,)*)),
                _ => quote!(::core::convert::identity::<#ty>([#(#values),*])),
            };
        }
        let mut members = Vec::new();
        for (index, value) in values {
            let name = names::member(&def.fields[*index].0);
            let value = self.value(value);
            members.push(quote!(#name: #value));
        }
        if def.marker {
            members.push(quote!(__marker: ::core::marker::PhantomData));
        }
        let indirect = def.destructor.filter(|id| !self.is_direct(*id));
        if let Some((destructor, arguments)) = indirect.zip(destructor_arguments) {
            let function = self.function_path(destructor, Span::call_site());
            let arguments = self.arguments(arguments, Span::call_site());
            members.push(quote!(__destructor: #function #arguments));
        }
        let whole = self.ty(ty);
        if def.kind != RecordKind::Class {
            return quote!((#whole { #(#members),* }));
        }
        let parts = self.path('p', record.def);
        quote!((#whole { members: #parts { #(#members),* } }))
    }

    pub fn alias(&mut self, id: Id, def: &AliasDef) -> TokenStream {
        let Some(name) = self.rust_name(id).filter(|_| is_rust_alias(def)) else {
            return TokenStream::new();
        };
        let borrows = self.program.borrows(&def.ty);
        let params = self.declare_type(def.generics.all(), borrows).names();
        let docs = self.docs(id);
        let ty = self.familiar_type(&def.ty);
        quote!(#docs pub type #name<#params> = #ty;)
    }
}

/// Rust wants every type parameter used.
fn marker(def: &RecordDef, generics: &Declared) -> Option<TokenStream> {
    let may_lack_members = !def.complete && !generics.is_empty();
    (def.marker || may_lack_members).then(|| generics.marker())
}

fn thread_impls(generics: &Declared, class: &TokenStream) -> TokenStream {
    let lifetime = generics.lifetime();
    let types = &generics.types;
    let Declared { dicts, bounds, .. } = generics;
    let dicts = quote!(#(#dicts: #bounds),*);
    let of = |auto: TokenStream| quote!(unsafe impl<#lifetime #(#types: #auto,)* #dicts> #auto for #class {});
    let autos = [quote!(::core::marker::Send), quote!(::core::marker::Sync)];
    autos.into_iter().map(of).collect()
}

/// Rust wants an alias to use all its parameters.
pub fn is_rust_alias(def: &AliasDef) -> bool {
    let mut params = def.generics.all();
    params.all(|param| def.ty.mentions(|id| id == param.id))
        && def.ty.kept_param().is_none()
        && !def.ty.is_polymorphic()
}
