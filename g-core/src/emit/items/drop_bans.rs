//! The loan checker takes a type without a destructor to use no loan when it dies. So rustc must
//! refuse a `Drop` that Rust gives to a G type that holds loans.

use crate::emit::Emitter;
use crate::emit::naming::{Declared, Scope, Site};
use crate::ir::{Id, RecordDef};
use proc_macro2::TokenStream;
use quote::quote;

impl Emitter<'_> {
    /// For a type of this block.
    pub(super) fn ban_on_drop(&mut self, id: Id, def: &RecordDef) -> Option<TokenStream> {
        let holds_loans = def.borrows || self.unit.borrowers.contains(&id);
        if !holds_loans || !self.is_open_to_drop(def) {
            return None;
        }
        let (generics, ty) = self.generic_record(id, def);
        let bounded = generics.with_bounds();
        let ban = quote!(__g::rt::markers::HoldsLoansSoCannotImplementDrop);
        Some(quote!(impl<#bounded> #ban for #ty {}))
    }

    /// For the types of other blocks that this one puts loans in. They may be of another crate, where
    /// no `impl` can be added, so a `Drop` makes a path ambiguous instead.
    pub fn bans_on_drop_elsewhere(&mut self) -> TokenStream {
        let mut checks = TokenStream::new();
        for id in &self.unit.borrowers {
            let def = self.program.record(*id);
            let is_banned_at_home = id.unit == self.program.unit || def.borrows;
            // A `Drop` can do nothing with a member whose type is a parameter.
            let mut members = def.fields.iter();
            let knows_a_holder = members.any(|(_, member)| self.program.hides_loans(member));
            if is_banned_at_home || !knows_a_holder || !self.is_open_to_drop(&def) {
                continue;
            }
            self.scope = Scope::at(Site::Home);
            let (generics, ty) = self.generic_record(*id, &def);
            let bounded = generics.with_bounds();
            let ban = quote!(__g::rt::markers::HoldsLoansSoMustNotImplementDrop);
            checks.extend(quote!(
                const _: () = { fn _check<#bounded>() { <#ty as #ban<_>>::check() } };
            ));
        }
        checks
    }

    fn is_open_to_drop(&self, def: &RecordDef) -> bool {
        !def.foreign && def.destructor.is_none() && !self.input.poisoned
    }

    fn generic_record(&mut self, id: Id, def: &RecordDef) -> (Declared, TokenStream) {
        let generics = self.record_generics(def);
        let path = self.named_path(id, &def.rust_name);
        let params = generics.names();
        (generics, quote!(#path<#params>))
    }
}
