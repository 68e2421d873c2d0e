//! Everything with a body: functions, constants, operations and function expressions.

use super::concepts::operation_name;
use super::{Emitter, names, scalars};
use crate::ir::{
    Body, Env, Expr, ExprKind, Id, LocalId, LocalKind, Mode, Representation, Role, Routine, Stmt,
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl<'a> Emitter<'a> {
    pub(super) fn routine_of(&self, id: Id) -> Option<&'a Routine> {
        self.routines
            .get(&id)
            .filter(|_| !self.input.poisoned)
            .map(|positions| &self.unit.routines[positions[0]])
    }

    pub(super) fn function(&mut self, id: Id) -> TokenStream {
        let Some(routine) = self.routine_of(id) else {
            return TokenStream::new();
        };
        let written = &self.unit.written[&id];
        let mut env = routine.env();
        if written.name.name.starts_with('~') && self.is_direct(id) {
            env.dicts.clear();
        }
        let name = self.function_name(id, self.span(routine.pos));
        let generics = self.declare(&env);
        let bounded = generics.with_bounds();
        let params = self.parameters(routine);
        let result = self.passed(&routine.result);
        let result = if self.program.function(id).gives_own_type {
            self.own_type(&routine.result.ty)
        } else {
            result
        };
        let body = match &routine.body {
            Body::G(_) => self.body(routine),
            Body::Rust(body) => self.rust_body(routine, &generics.types, body),
        };
        let hints: Vec<&TokenStream> = written
            .attributes
            .rust
            .iter()
            .filter(|attribute| is_code_hint(attribute))
            .collect();
        let inline = hints.is_empty().then(|| quote!(#[inline]));
        quote!(#inline #(#[#hints])* pub unsafe fn #name<#bounded>(#(#params),*) -> #result { #body })
    }

    /// A constant is a function that gives its address. One that needs code to run is made once in each thread.
    pub(super) fn constant(&mut self, id: Id) -> TokenStream {
        let Some(routine) = self.routine_of(id) else {
            return TokenStream::new();
        };
        let name = names::item('k', id);
        let ty = self.ty(&routine.result.ty);
        if routine.result.ty.is_polymorphic() {
            let body = self.body(routine);
            return quote!(#[inline] pub unsafe fn #name() -> #ty { #body });
        }
        let folded = self
            .program
            .constant(id)
            .integer
            .zip(routine.result.ty.prim())
            .map(|(value, prim)| scalars::integer(value, prim));
        let literal = match routine.statements() {
            [Stmt::Return(Some(value))] if self.is_literal(value) => {
                folded.or_else(|| Some(self.value(value)))
            }
            _ => folded,
        };
        let body = literal
            .map(|literal| quote!(__g::rt::address::<#ty>(const { &#literal })))
            .unwrap_or_else(|| {
                let body = self.body(routine);
                quote! {
                    unsafe fn make() -> #ty { #body }
                    ::std::thread_local!(static VALUE: *mut #ty = __g::rt::leak(unsafe { make() }));
                    VALUE.with(|value| *value)
                }
            });
        quote!(#[inline] pub unsafe fn #name() -> *mut #ty { #body })
    }

    fn is_literal(&self, value: &Expr) -> bool {
        match &value.kind {
            ExprKind::Integer(_) | ExprKind::Float(_) => true,
            ExprKind::Aggregate(members, None) => {
                self.program.is_plain(&value.ty)
                    && members.iter().all(|(_, member)| self.is_literal(member))
            }
            _ => false,
        }
    }

    pub(super) fn operation(&mut self, routine: &Routine) -> TokenStream {
        let Role::Operation { index, lender } = routine.role else {
            return TokenStream::new();
        };
        let outer = self.params.len();
        let name = operation_name(index, lender);
        let generics = self
            .declare(&Env::default().with(&routine.generics))
            .with_bounds();
        let params = self.parameters(routine);
        let result = self.passed(&routine.result);
        let body = self.body(routine);
        self.params.truncate(outer);
        match lender {
            true => {
                quote!(#[inline] unsafe fn #name<#generics>(#(#params,)* slot: *mut __g::rt::Slot<#result>) -> *mut #result { #body })
            }
            false => {
                quote!(#[inline] unsafe fn #name<#generics>(#(#params),*) -> #result { #body })
            }
        }
    }

    /// A struct of the members and captures, generic over the types of those that are functions.
    pub(super) fn closure(&mut self, id: Id) -> TokenStream {
        let Some(
            routine @ Routine {
                role:
                    Role::Closure {
                        ty,
                        members,
                        copies,
                    },
                ..
            },
        ) = self.routine_of(id)
        else {
            return TokenStream::new();
        };
        let name = names::item('l', id);
        let mut outer = self.declare(&routine.outer);
        let marker = outer.marker();
        let mut fields = Vec::new();
        let mut bindings = TokenStream::new();
        for member in members {
            let local = self.unit.local(*member);
            let variable = names::variable(*member);
            let held = if self.keeps_type(*member) {
                let param = outer
                    .dicts
                    .push_mut(self.declare_param(Id::default(), "Function"));
                outer.bounds.push(self.function_trait(&local.ty));
                quote!(#param)
            } else {
                self.ty(&local.ty)
            };
            if local.kind == LocalKind::Borrow {
                bindings.extend(quote!(let #variable = (*this).#variable;));
                fields.push(quote!(*mut #held));
            } else {
                bindings.extend(quote!(let #variable = &raw mut (*this).#variable;));
                fields.push(held);
            }
        }
        let copies: Vec<_> = members
            .iter()
            .zip(copies)
            .map(|(member, copy)| self.full(|emitter| emitter.value_for(*member, copy)))
            .collect();
        let bounded = outer.with_bounds();
        let names = outer.names();
        let function_trait = self.function_trait(ty);
        let generics = self
            .declare(&Env::default().with(&routine.generics))
            .with_bounds();
        let result = self.passed(&routine.result);
        let body = self.body(routine);
        let params = if ty.is_polymorphic() {
            let params = self.parameters(routine);
            quote!(#(#params),*)
        } else {
            let variables = routine.params.iter().map(|param| names::variable(*param));
            let (types, _) = self.call_types(&ty.signature().cloned().unwrap_or_default());
            quote!((#(mut #variables,)*): #types)
        };
        let variables: Vec<Ident> = members
            .iter()
            .map(|member| names::variable(*member))
            .collect();
        // Rust drops the first member first, and G the last.
        let fields = variables
            .iter()
            .zip(fields)
            .rev()
            .map(|(variable, ty)| quote!(#variable: #ty));
        quote! {
            pub struct #name<#names> { #(#fields,)* marker: #marker }
            impl<#bounded> __g::rt::Function for #name<#names> {
                #[inline]
                unsafe fn copy(this: *mut Self) -> Self { #bindings Self { #(#variables: #copies,)* marker: ::core::marker::PhantomData } }
            }
            impl<#bounded> #function_trait for #name<#names> {
                #[inline]
                unsafe fn call<#generics>(this: *mut Self, #params) -> #result { #bindings #body }
            }
        }
    }

    pub(super) fn closure_value(&mut self, id: Id, values: &[Expr]) -> TokenStream {
        let Some(Routine {
            role: Role::Closure { members, .. },
            outer,
            ..
        }) = self.routine_of(id)
        else {
            return TokenStream::new();
        };
        let name = self.path('l', id);
        let ids = outer
            .types
            .iter()
            .map(|param| param.id)
            .chain(outer.dicts.iter().map(|dict| dict.id));
        let env: Vec<TokenStream> = ids.map(|id| self.param(id)).collect();
        let values: Vec<_> = members
            .iter()
            .zip(values)
            .map(|(member, value)| self.value_for(*member, value))
            .collect();
        let inferred = members
            .iter()
            .filter(|member| self.keeps_type(**member))
            .map(|_| quote!(_));
        let variables = members.iter().map(|member| names::variable(*member));
        quote!((#name::<#(#env,)* #(#inferred,)*> { #(#variables: #values,)* marker: ::core::marker::PhantomData }))
    }

    pub(super) fn keeps_type(&self, variable: LocalId) -> bool {
        self.unit.local(variable).representation != Representation::Erased
    }

    fn parameters(&self, routine: &Routine) -> Vec<TokenStream> {
        let parameter = |id: &LocalId| {
            let local = self.unit.local(*id);
            let name = names::variable(*id);
            let ty = if self.keeps_type(*id) {
                self.own_type(&local.ty)
            } else {
                self.ty(&local.ty)
            };
            if local.mode == Mode::Value {
                quote!(mut #name: #ty)
            } else {
                quote!(#name: *mut #ty)
            }
        };
        routine.params.iter().map(parameter).collect()
    }
}

/// An attribute that is about the code, and so belongs on the translation rather than on its wrapper.
pub(super) fn is_code_hint(attribute: &TokenStream) -> bool {
    is_named(attribute, &["inline", "cold"])
}

/// An attribute that is about the Rust in an `extern fun`. There is nothing to lint in a wrapper.
pub(super) fn is_lint_level(attribute: &TokenStream) -> bool {
    is_named(attribute, &["allow", "expect", "warn", "deny", "forbid"])
}

fn is_named(attribute: &TokenStream, names: &[&str]) -> bool {
    attribute
        .clone()
        .into_iter()
        .next()
        .is_some_and(|name| names.contains(&&*name.to_string()))
}
