//! A function expression is a struct of its members and captures, generic over the types of those
//! that are functions.

use crate::emit::Emitter;
use crate::emit::naming::{Declared, names};
use crate::ir::{Expr, Guard, Id, Keeping, LocalId, LocalKind, Role, Routine, Ty};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

impl Emitter<'_> {
    pub fn closure(&mut self, id: Id) -> TokenStream {
        let Some(routine) = self.routine_of(id) else {
            return TokenStream::new();
        };
        let Role::Closure {
            ty,
            members,
            copies,
        } = &routine.role
        else {
            return TokenStream::new();
        };
        let name = names::item('l', id);
        let mut generics = self.closure_generics(routine, ty, members);
        let confirmation = self.confirm_shown(routine, ty, &generics);
        let marker = generics.marker();
        let mut bounded = generics.with_bounds();
        let models = generics.dicts.len();
        let mut fields: Vec<_> = members
            .iter()
            .map(|it| self.closure_field(*it, &mut generics))
            .collect();
        // Rust drops the first member first, and G the last.
        fields.reverse();
        let guard = self.guard_type(id).map(|ty| quote!(guard: #ty,));
        // A function parameter is not known to outlive `'g`, and nothing asks that of it.
        let (functions, traits) = (&generics.dicts[models..], &generics.bounds[models..]);
        bounded.extend(quote!(#(#functions: #traits,)*));
        let names = generics.names();
        let clause = generics.where_clause();
        let bindings = self.member_bindings(members);
        let copy = self.closure_copy(id, members, copies);
        let function_trait = self.function_trait(ty);
        let site = ty.is_shaped().then(|| self.site_of(id));
        let call = self.closure_call(routine, ty, &bindings);
        // An object of a type argument may point to a destructor that uses a boxed model.
        let drops = (!generics.types.is_empty()).then(|| quote!(::core::mem::needs_drop::<Self>()));
        let framed = names::framed(generics.framed().chain(drops));
        quote! {
            pub struct #name<#bounded> { #(#fields,)* #guard marker: #marker }
            impl<#bounded> rt::Function for #name<#names> #clause {
                #framed
                #[inline]
                unsafe fn copy(this: *mut Self) -> Self { unsafe { #bindings #copy } }
            }
            impl<#bounded> #function_trait for #name<#names> #clause { #site #call }
            #confirmation
        }
    }

    /// Once a function is stored, only its type ties it to what it holds. An alias can cut that tie
    /// out of G's sight, so rustc must prove that what is held lives as long as the type does.
    ///
    /// ```text
    /// type Tag<'a> = u32;    // so a `fun(Tag)` that holds a `str` would be `'static`
    /// ```
    fn confirm_shown(
        &self,
        routine: &Routine,
        ty: &Ty,
        generics: &Declared,
    ) -> Option<TokenStream> {
        let shown = self.unit.shown_to_confirm.get(&routine.id)?;
        let params = shown.params.iter().map(|id| self.param(*id));
        let held = params.chain(shown.lifetime.then(|| quote!(&'g ())));
        let bounded = generics.with_bounds();
        let clause = generics.where_clause();
        let ty = self.ty(ty);
        let check = quote_spanned! {self.quiet_span(routine.pos)=>
            fn _a_stored_function_must_name_what_it_holds<'stored, #bounded>(_: &'stored #ty) #clause {
                #(let _: ::core::marker::PhantomData<&'stored #held> = ::core::marker::PhantomData;)*
            }
        };
        Some(quote!(const _: () = { #check };))
    }

    fn closure_generics(&mut self, routine: &Routine, ty: &Ty, members: &[LocalId]) -> Declared {
        let held = members.iter().map(|member| &self.unit.local(*member).ty);
        let borrows = held.chain([ty]).any(|ty| self.program.borrows(ty));
        let nothing = Keeping::default();
        let keeps = self.unit.closure_keeps.get(&routine.id);
        self.declare_item(&routine.outer, borrows, keeps.unwrap_or(&nothing))
    }

    fn closure_field(&mut self, member: LocalId, generics: &mut Declared) -> TokenStream {
        let local = self.unit.local(member);
        let name = names::variable(member);
        let held = if self.keeps_type(member) {
            let param = self.declare_param(Id::default(), "Function");
            generics.dicts.push(param.clone());
            generics.bounds.push(self.function_trait(&local.ty));
            quote!(#param)
        } else {
            self.ty(&local.ty)
        };
        match local.kind {
            LocalKind::Borrow => quote!(#name: *mut #held),
            _ => quote!(#name: #held),
        }
    }

    /// Makes each member a variable that points to it, or to what it borrows.
    fn member_bindings(&self, members: &[LocalId]) -> TokenStream {
        let binding = |member: &LocalId| {
            let name = names::variable(*member);
            match self.unit.local(*member).kind {
                LocalKind::Borrow => quote!(let #name = (*this).#name;),
                _ => quote!(let #name = &raw mut (*this).#name;),
            }
        };
        members.iter().map(binding).collect()
    }

    fn closure_copy(&mut self, id: Id, members: &[LocalId], copies: &[Expr]) -> TokenStream {
        let mut values = Vec::new();
        for (member, copy) in members.iter().zip(copies) {
            values.push(self.full(|emitter| emitter.value_for(*member, copy)));
        }
        let names = members.iter().map(|member| names::variable(*member));
        let guard = self
            .guard_type(id)
            .map(|_| quote!(guard: (*this).guard.for_copy(),));
        quote!(Self { #guard #(#names: #values,)* marker: ::core::marker::PhantomData })
    }

    fn guard_type(&self, closure: Id) -> Option<TokenStream> {
        Some(match self.unit.guarded.get(&closure)? {
            Guard { borrows: true, .. } => quote!(rt::SharedGuard),
            Guard { borrows: false, .. } => quote!(rt::Guard),
        })
    }

    fn closure_call(&mut self, routine: &Routine, ty: &Ty, bindings: &TokenStream) -> TokenStream {
        let outlives = self.program.own_arguments_outlive(routine);
        let generics = self.declare_method(&routine.generics, outlives);
        let bounded = generics.with_bounds();
        let result = self.result(routine);
        let clause = generics.where_clause();
        let body = self.method_body(routine);
        let entry = self
            .guard_type(routine.id)
            .map(|_| quote!(let _running = (*this).guard.enter();));
        let params = if ty.is_shaped() {
            let params = self.parameters(routine);
            quote!(#(#params),*)
        } else {
            let variables = routine.params.iter().map(|param| names::variable(*param));
            let (types, _) = self.call_types(&ty.signature().cloned().unwrap_or_default());
            quote!((#(mut #variables,)*): #types)
        };
        quote! {
            #[inline]
            unsafe fn call<#bounded>(this: *mut Self, #params) -> #result #clause {
                unsafe { #entry #bindings #body }
            }
        }
    }

    pub fn closure_value(&mut self, id: Id, values: &[Expr]) -> TokenStream {
        let Some(routine) = self.routine_of(id) else {
            return TokenStream::new();
        };
        let Role::Closure { members, .. } = &routine.role else {
            return TokenStream::new();
        };
        let name = self.path('l', id);
        let types = routine.outer.types.iter().map(|param| param.id);
        let dicts = routine.outer.dicts.iter().map(|dict| dict.id);
        let mut arguments: Vec<_> = types.chain(dicts).map(|id| self.param(id)).collect();
        let mut fields = Vec::new();
        for (member, value) in members.iter().zip(values) {
            arguments.extend(self.keeps_type(*member).then(|| quote!(_)));
            let field = names::variable(*member);
            let value = self.value_for(*member, value);
            fields.push(quote!(#field: #value));
        }
        fields.extend(self.guard_type(id).map(|ty| quote!(guard: #ty::default())));
        quote!((#name::<#(#arguments),*> { #(#fields,)* marker: ::core::marker::PhantomData }))
    }
}
