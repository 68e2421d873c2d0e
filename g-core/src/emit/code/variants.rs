//! Making and taking apart unions, which are Rust enums. A member without a value is a unit
//! variant.

use super::calls::runtime_call;
use crate::emit::Emitter;
use crate::emit::naming::names;
use crate::ir::{Expr, RecordDef, Ty};
use proc_macro2::TokenStream;
use quote::quote;
use std::rc::Rc;

impl Emitter<'_> {
    pub fn variant(&mut self, union: &Ty, index: usize, value: &Expr) -> TokenStream {
        let def = self.record_def(union);
        let ty = self.ty(union);
        let (member, declared) = &def.fields[index];
        let member = names::member(member);
        if declared.is_void() {
            return quote!(#ty::#member);
        }
        let value = self.value(value);
        quote!(#ty::#member(#value))
    }

    pub fn tag(&mut self, union: &Expr) -> TokenStream {
        let place = self.place(union);
        let count = self.record_def(&union.ty).fields.len();
        let variants = (0..count).map(|index| self.variant_path(&union.ty, index));
        let tags = 0..count as i32;
        quote!((match #place { #(#variants { .. } => #tags,)* _ => rt::unreachable() }))
    }

    /// The value of the member that the union is known to hold.
    pub fn payload(&mut self, index: usize, union: &Expr) -> TokenStream {
        let variant = self.variant_path(&union.ty, index);
        let union = self.value(union);
        quote!((match #union { #variant(member) => member, _ => rt::unreachable() }))
    }

    /// A pointer to a member.
    pub fn union_member(&mut self, member: &Expr, union: &Expr, index: usize) -> TokenStream {
        let def = self.record_def(&union.ty);
        let variant = self.variant_path(&union.ty, index);
        let pointer = self.pointer(union);
        let names = [&*def.name, &*def.fields[index].0];
        let absent = runtime_call("absent_member", quote!(#(#names),*), self.span(member.pos));
        quote! {
            ({
                let whole = #pointer;
                match *whole { #variant(ref member) => rt::within(whole, member), _ => #absent }
            })
        }
    }

    /// For a pattern, where rustc infers the type arguments.
    pub fn variant_path(&self, union: &Ty, index: usize) -> TokenStream {
        let record = union.record().expect("a union is a record");
        let def = self.program.record(record.def);
        let path = self.named_path(record.def, &def.rust_name);
        let member = names::member(&def.fields[index].0);
        quote!(#path::#member)
    }

    pub fn record_def(&self, ty: &Ty) -> Rc<RecordDef> {
        let record = ty.record().expect("only a record has members");
        self.program.record(record.def)
    }
}
