//! A shared function keeps its generic signature, as a shim that passes a constant table to one
//! body.
//!
//! ```text
//! #[g(shared)] fun twice<T> where { Add<T> } (T x) -> T@ { return x + x; }
//!
//! struct t3 { s0: unsafe fn(*mut u8, *mut u8) -> Value }
//! fn f3_twice_shared(table: &t3, x: *mut u8) -> Value { return (table.s0)(x, x); }
//! fn f3_twice<T, M: Add<T>>(x: *mut T) -> T {
//!     f3_twice_shared(&t3 { s0: |a, b| Value::new(M::o0(a.cast(), b.cast())) }, x.cast()).take()
//! }
//! ```

use super::Table;
use crate::emit::Emitter;
use crate::emit::naming::{modes, names};
use crate::ir::{LocalId, Mode, Purpose, Routine};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// What a shared function becomes.
pub struct Shared {
    /// The body of its generic form.
    pub shim: TokenStream,
    pub items: TokenStream,
}

impl Emitter<'_> {
    /// The function's generic parameters are in scope.
    pub fn shared(&mut self, routine: &Routine, generic_name: &Ident) -> Shared {
        let passed = self.unit.passed_to(routine);
        self.table = Some(Table::default());
        let types: Vec<_> = passed.iter().map(|it| self.stored_passed(it)).collect();
        let result = self.stored_passed(&routine.result);
        let body = self.body(routine);
        let table = self.table.take().unwrap_or_default();

        let name = Ident::new(&format!("{generic_name}_shared"), generic_name.span());
        let table_type = names::item('t', routine.id);
        let variables: Vec<_> = routine
            .params
            .iter()
            .map(|it| names::variable(*it))
            .collect();
        let attributes = &self.unit.written[&routine.id].attributes;
        let hints = attributes.with(|it| it.is_code_hint() && it != Purpose::Inline);
        let fields = table.fields();
        let items = quote! {
            pub struct #table_type { #fields }
            #(#[#hints])*
            #[inline(never)]
            pub unsafe fn #name(table: &#table_type, #(mut #variables: #types),*) -> #result { #body }
        };

        let functions = routine.params.iter().map(|it| self.erase_function(*it));
        let args = passed.iter().zip(&variables);
        let args = args.map(|(passed, name)| self.hidden(passed, &quote!(#name)));
        let steps = table.steps();
        let call = quote!(#name(const { &#table_type { #steps } }, #(#args),*));
        let call = self.revealed(&routine.result, &call);
        let shim = quote!(unsafe { #(#functions)* #call });
        Shared { shim, items }
    }

    /// The steps name the type of every function, so none can have one of its own.
    fn erase_function(&self, param: LocalId) -> Option<TokenStream> {
        let local = self.unit.local(param);
        let signature = local.ty.signature().filter(|_| self.keeps_type(param))?;
        let name = names::variable(param);
        if local.mode == Mode::Value {
            let erased = self.erased(&quote!(#name), &local.ty);
            return Some(quote!(let #name = #erased;));
        }
        let modes = modes(signature);
        Some(quote! {
            let mut #name = rt::forward::<#modes, _, _, _>(rt::Adapted::Lent(#name));
            let #name = &raw mut #name;
        })
    }
}
