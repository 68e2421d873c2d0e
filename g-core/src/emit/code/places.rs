//! Expressions that give places.

use crate::emit::{Emitter, naming::names};
use crate::ir::View;
use crate::ir::{Expr, ExprKind, LocalId, Mode, RecordKind, RecordType};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// A place, in whichever form comes naturally.
pub enum Location {
    Place(TokenStream),
    Pointer(TokenStream),
}

impl Emitter<'_> {
    pub fn pointer(&mut self, place: &Expr) -> TokenStream {
        match self.location(place) {
            Location::Place(place) => quote!((&raw mut #place)),
            Location::Pointer(pointer) => pointer,
        }
    }

    pub fn place(&mut self, place: &Expr) -> TokenStream {
        match self.location(place) {
            Location::Place(place) => place,
            Location::Pointer(pointer) => quote!((*#pointer)),
        }
    }

    fn location(&mut self, expr: &Expr) -> Location {
        Location::Pointer(match &expr.kind {
            _ if self.is_step(expr) => self.step(expr),
            ExprKind::Local(variable) => return self.variable(*variable),
            ExprKind::Field(object, index) => return self.field(expr, object, *index),
            ExprKind::Deref(pointer) => self.value(pointer),
            ExprKind::Temporary(value) => self.place_for(value),
            ExprKind::Assign(parts) if !expr.ty.is_scalar() => {
                let target = self.pointer(&parts[0]);
                let value = self.value(&parts[1]);
                quote!(rt::assign(#target, #value))
            }
            ExprKind::Assign(parts) | ExprKind::Update(_, _, parts) => {
                let target = self.pointer(&parts[0]);
                let write = self.write(expr, &quote!((*target)));
                quote!(({ let target = #target; #write; target }))
            }
            ExprKind::Constant(id) => {
                let constant = self.path('k', *id);
                self.with_lifetime_in_hand(quote!(#constant()), expr)
            }
            _ => self.compound(expr),
        })
    }

    fn variable(&self, variable: LocalId) -> Location {
        let name = names::variable(variable);
        // The operands of a step are no variables of the block.
        let local = self.unit.locals.get(variable.0);
        let Some(local) = local.filter(|local| local.mode == Mode::Value) else {
            return Location::Pointer(quote!(#name));
        };
        match (self.is_in_value(&local.ty), self.has_slot(variable)) {
            (false, false) => Location::Place(quote!(#name)),
            (false, true) => Location::Pointer(quote!(#name)),
            (true, false) => Location::Pointer(quote!(rt::Value::address(&raw mut #name))),
            (true, true) => Location::Pointer(quote!(rt::Value::address(#name))),
        }
    }

    fn place_for(&mut self, value: &Expr) -> TokenStream {
        match &value.kind {
            ExprKind::Call(call) if call.lent && self.is_step(value) => self.lending_step(value),
            ExprKind::Call(call) if call.lent => {
                let slot = self.fresh_temporary(Some(quote!(= rt::Slot::None)));
                self.lent_call(call, quote!(&raw mut #slot), value.pos)
            }
            _ if self.is_in_value(&value.ty) => {
                let value = self.value(value);
                let holder = self.temporary(&value);
                quote!(rt::Value::address(#holder))
            }
            _ => {
                let value = self.value(value);
                self.temporary(&value)
            }
        }
    }

    /// Shortens the `'static` of a place. Where something could be stored there, the lifetime
    /// analysis has made it `'static` too.
    fn with_lifetime_in_hand(&self, pointer: TokenStream, place: &Expr) -> TokenStream {
        if place.ty.is_shaped() || !self.program.borrows(&place.ty) {
            return pointer;
        }
        let ty = self.ty(&place.ty);
        quote!(#pointer.cast::<#ty>())
    }

    fn field(&mut self, whole: &Expr, object: &Expr, index: usize) -> Location {
        let record = object.ty.record().expect("only a record has members");
        let def = self.program.record(record.def);
        if let Some(View::Tuple | View::Array) = def.view {
            let object = self.place(object);
            let index = Literal::usize_unsuffixed(index);
            return Location::Place(match def.view {
                Some(View::Tuple) => quote!((#object).#index),
                _ => quote!(#object[#index]),
            });
        }
        let name = names::member(&def.fields[index].0);
        match def.kind {
            RecordKind::Extern if self.program.is_static_member(&object.ty, index) => {
                let object = self.place(object);
                let member = quote!((&raw mut #object.#name));
                Location::Pointer(self.with_lifetime_in_hand(member, whole))
            }
            RecordKind::Struct | RecordKind::Extern => {
                let object = self.place(object);
                Location::Place(quote!(#object.#name))
            }
            RecordKind::Class => {
                let object = self.pointer(object);
                let parts = self.class_parts(record);
                Location::Place(quote!((*(#object as *mut #parts)).#name))
            }
            RecordKind::Union => Location::Pointer(self.union_member(whole, object, index)),
        }
    }

    fn class_parts(&self, class: &RecordType) -> TokenStream {
        let borrows = self.program.record(class.def).borrows;
        self.applied_borrowing(self.path('p', class.def), borrows, &class.args)
    }
}
