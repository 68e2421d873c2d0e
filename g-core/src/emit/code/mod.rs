//! Statements and expressions.
//!
//! A value, a pointer and a place each come out as a primary expression of Rust, so they can stand
//! anywhere. Calls and arithmetic get the user's span, so that a panic names the line of G.

mod calls;
mod formats;
mod known;
mod moves;
mod places;
pub mod scalars;
mod statements;
mod values;
mod variants;

pub use calls::runtime_call;
pub use moves::variables_in_slots;

use crate::emit::{Emitter, naming::names};
use crate::ir::{Id, LocalId, Passed, Role, Routine};
use known::KnownNumbers;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use statements::Target;

#[derive(Default)]
pub struct BodyState {
    pub routine: Id,
    /// The declarations of the temporaries of the full expression in hand.
    pub temporaries: Vec<TokenStream>,
    /// How many temporaries and labels have been named.
    pub names: usize,
    breaks: Vec<Target>,
    continues: Vec<Target>,
    /// rustc can see that control does not get past the last statement.
    has_left: bool,
    known: KnownNumbers,
    result: Passed,
    /// In a function with a polymorphic result, how many `return`s there have been.
    returns: Option<usize>,
    lends: bool,
    gives_own_type: bool,
}

impl Emitter<'_> {
    /// A block that gives the routine's result.
    pub fn body(&mut self, routine: &Routine) -> TokenStream {
        let def = self.program.as_function(routine.id);
        let has_own_type =
            routine.result.ty.is_shaped() && !self.unit.sharing.stores_result(routine);
        self.body = BodyState {
            routine: routine.id,
            result: routine.result.clone(),
            returns: has_own_type.then_some(0),
            lends: matches!(routine.role, Role::Operation { lender: true, .. }),
            gives_own_type: def.is_some_and(|def| def.gives_own_type),
            ..BodyState::default()
        };
        let checks = self.overlap_checks(routine);
        let rebound = self.rebound_parameters(routine);
        let statements = self.statements(routine.statements());
        let end = self.end(routine);
        let result_type = self.body.returns.map(alternatives);
        quote!(unsafe { #result_type #checks #(#rebound)* #statements #end })
    }

    fn overlap_checks(&self, routine: &Routine) -> TokenStream {
        let starting_with = |first: &LocalId| [*first, LocalId(0)]..=[*first, LocalId(usize::MAX)];
        let params = routine.params.iter();
        let own = params.flat_map(|first| self.unit.overlap_checks.range(starting_with(first)));
        own.map(|pair| pair.map(names::variable))
            .map(|[first, second]| quote!(rt::assert_lendable(#first, #second);))
            .collect()
    }

    /// What stands where control would run off the end.
    fn end(&self, routine: &Routine) -> Option<TokenStream> {
        if self.body.has_left {
            None
        } else if routine.result.ty.is_void() {
            self.no_result()
        } else {
            Some(quote!(rt::unreachable()))
        }
    }

    /// An expression together with its temporaries, which die in reverse order at its end.
    pub fn full(&mut self, expression: impl FnOnce(&mut Self) -> TokenStream) -> TokenStream {
        let outer = std::mem::take(&mut self.body.temporaries);
        let expression = expression(self);
        let temporaries = std::mem::replace(&mut self.body.temporaries, outer);
        if temporaries.is_empty() {
            return expression;
        }
        quote!(({ #(#temporaries)* #expression }))
    }

    pub fn fresh_temporary(&mut self, init: Option<TokenStream>) -> Ident {
        self.body.names += 1;
        let name = names::plain(&format!("t{}", self.body.names));
        self.body.temporaries.push(quote!(let mut #name #init;));
        name
    }

    /// A pointer to the value, until the end of the full expression.
    pub fn temporary(&mut self, value: &TokenStream) -> TokenStream {
        let name = self.fresh_temporary(None);
        quote!(({ #name = #value; &raw mut #name }))
    }
}

/// Tells rustc how many alternatives a polymorphic result has.
fn alternatives(count: usize) -> TokenStream {
    let ty = (0..count).fold(quote!(rt::Never), |rest, _| quote!(rt::Either<_, #rest>));
    quote!(if false { return rt::unreachable::<#ty>(); })
}

fn nth_alternative(index: usize, value: TokenStream) -> TokenStream {
    (0..index).fold(value, |value, _| quote!(rt::Either::Right(#value)))
}
