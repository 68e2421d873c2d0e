//! A record with boxed members is rebuilt on its way, one member at a time.
//!
//! ```text
//! two<T>@     two::<Boxed<0>> { left: frame.boxed(whole.left), right: frame.boxed(whole.right) }
//! two<T>      the same of stand-ins, kept by the frame
//! ```

use super::models::fingerprint;
use crate::emit::{Emitter, naming::names};
use crate::ir::{Boxing, Mode, Passed, RecordKind, Substitute, Toward, Ty, View};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

impl Emitter<'_> {
    /// Members are read out as bits, since Rust code may have given the record a destructor.
    pub(super) fn rebuilt(
        &self,
        boxing: &Boxing,
        ty: &Ty,
        value: &TokenStream,
        toward: Toward,
    ) -> TokenStream {
        let target = match toward {
            Toward::Boxed => ty.subst(&boxing.boxes()),
            Toward::Real => ty.clone(),
        };
        let convert = |ty: Ty, place: TokenStream| {
            let mode = Mode::Value;
            let member = quote!((&raw const #place).read_unaligned());
            self.converted(boxing, &Passed { ty, mode }, member, toward)
        };
        let rebuilt = match self.record_def(ty).kind {
            RecordKind::Union => self.map_variants(ty, &target, convert),
            _ => self.map_members(ty, &target, convert),
        };
        quote!({ let whole = ::core::mem::ManuallyDrop::new(#value); #rebuilt })
    }

    /// Gives boxed code a record to read.
    pub(super) fn lent_record(&self, boxing: &Boxing, ty: &Ty, at: &TokenStream) -> TokenStream {
        let key = fingerprint(self.ty(ty).to_string());
        let stand_in = self.stand_ins(boxing, ty, quote!(*original));
        quote!({ let original = #at; frame.lent_record::<#key, _>(original.addr(), #stand_in) })
    }

    fn stand_ins(&self, boxing: &Boxing, ty: &Ty, place: TokenStream) -> TokenStream {
        if let Some(number) = boxing.number(ty) {
            return quote!(frame.stand_in::<#number, _>(&raw mut #place));
        }
        let member = |ty: Ty, place| self.stand_ins(boxing, &ty, place);
        let members = self.map_members(ty, &ty.subst(&boxing.boxes()), member);
        quote!({ let whole = &raw mut #place; #members })
    }

    /// A `target` of what `convert` makes of each member of `*whole`.
    fn map_members(
        &self,
        ty: &Ty,
        target: &Ty,
        convert: impl Fn(Ty, TokenStream) -> TokenStream,
    ) -> TokenStream {
        let def = self.record_def(ty);
        let is_tuple = def.view == Some(View::Tuple);
        let name = |index: usize| match is_tuple {
            true => Literal::usize_unsuffixed(index).into_token_stream(),
            false => names::member(&def.fields[index].0).into_token_stream(),
        };
        let names: Vec<_> = (0..def.fields.len()).map(name).collect();
        let members = self.program.members(ty).into_iter().zip(&names);
        let members = members.map(|(ty, name)| convert(ty, quote!((*whole).#name)));
        if is_tuple {
            return quote!((#(#members,)*));
        }
        let target = self.ty(target);
        let marker = def
            .marker
            .then(|| quote!(__marker: ::core::marker::PhantomData));
        quote!((#target { #(#names: #members,)* #marker }))
    }

    /// The same for the member that the union `*whole` holds.
    fn map_variants(
        &self,
        ty: &Ty,
        target: &Ty,
        convert: impl Fn(Ty, TokenStream) -> TokenStream,
    ) -> TokenStream {
        let def = self.record_def(ty);
        let target = self.ty(target);
        let members = self.program.members(ty).into_iter().enumerate();
        let arms = members.map(|(index, member)| {
            let pattern = self.variant_path(ty, index);
            let (name, declared) = &def.fields[index];
            let name = names::member(name);
            if declared.is_void() {
                return quote!(#pattern => #target::#name,);
            }
            let member = convert(member, quote!(*member));
            quote!(#pattern(ref member) => #target::#name(#member),)
        });
        quote!((match *whole { #(#arms)* _ => rt::unreachable() }))
    }
}
