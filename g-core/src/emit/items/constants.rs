//! A constant is a function that gives its address.

use crate::emit::Emitter;
use crate::emit::code::scalars;
use crate::emit::naming::{Lifetime, names};
use crate::ir::{Expr, ExprKind, Id, Routine, Stmt};
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    pub fn constant(&mut self, id: Id) -> TokenStream {
        let Some(routine) = self.routine_of(id) else {
            return TokenStream::new();
        };
        self.scope.lifetime = Lifetime::Static;
        let name = names::item('k', id);
        let ty = self.result(routine);

        let address = match self.literal_value(routine) {
            Some(literal) => quote!(rt::address::<#ty>(const { &#literal })),
            None => self.made_on_first_use(routine, &ty),
        };
        quote!(#[inline] pub unsafe fn #name() -> *mut #ty { #address })
    }

    fn made_on_first_use(&mut self, routine: &Routine, ty: &TokenStream) -> TokenStream {
        let body = self.body(routine);
        let name = &*self.unit.written[&routine.id].name.name;
        quote! {
            unsafe fn make() -> #ty { #body }
            rt::constant_storage!(STORAGE);
            unsafe { rt::constant(&STORAGE, #name, make) }
        }
    }

    fn literal_value(&mut self, routine: &Routine) -> Option<TokenStream> {
        let folded = self.program.constant(routine.id).integer;
        if let Some((value, prim)) = folded.zip(routine.result.ty.prim()) {
            return Some(scalars::integer(value, prim));
        }
        match routine.statements() {
            [Stmt::Return(Some(value))] if self.is_literal(value) => Some(self.value(value)),
            _ => None,
        }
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
}
