//! Rust code can put a value of any type in one that shows just a lifetime, as a `dyn` does. That
//! then holds loans of kinds that its type does not admit.
//!
//! ```text
//! model<T> Into<Wrap<T>, Dyn> { };
//! extern fun eraser<T>() -> (fun(Wrap<T>@) -> Dyn@)@ { ... }
//! ```
//!
//! A generic callee may not know that it does so. But the code that does is named by each call that
//! has the real types: it is the callee, a bound, an argument, or what a model gives.

use super::judge::Judge;
use crate::analysis::safety::capacity::{Capacity, Types};
use crate::analysis::safety::parts::{can_erase, can_lose_params};
use crate::ir::{Call, Callee, Dict, Id, Mode, ModelRef, Passed, Program, Substitute, Ty};

/// The kinds of value that a call may erase.
#[derive(Clone, Copy, Default)]
pub struct Erased(Capacity);

impl Erased {
    pub const ANYTHING: Erased = Erased(Capacity::UNSHOWN);

    pub(super) fn by_call(judge: &Judge, call: &Call) -> Erased {
        let Judge { program, types } = *judge;
        let converted = call.args.iter().map(|it| types.erases(program, &it.ty));
        let mut kinds: Capacity = converted.collect();
        if let Callee::Function(id) = call.callee
            && !call.generics.types.is_empty()
            && can_send_erased(judge, id)
        {
            let arguments = call.generics.types.iter();
            kinds |= arguments.map(|ty| types.holds(program, ty)).collect();
        }
        Erased(kinds & Capacity::UNSHOWN)
    }

    pub(super) fn add_model(&mut self, judge: &Judge, dict: &Dict) {
        let Judge { program, types } = *judge;
        let concept = program.concept(dict.model.concept);
        if !program.model_borrows(&dict.model) {
            return;
        }
        let bound = concept.bind(&dict.model);
        for ty in concept
            .operations
            .iter()
            .flat_map(|it| it.signature.types())
        {
            self.0 |= types.erases(program, &ty.subst(&bound));
        }
    }

    pub(super) fn add_bound(&mut self, judge: &Judge, bound: &ModelRef) {
        let Judge { program, types } = *judge;
        if !program.model_borrows(bound) {
            return;
        }
        let named = program.trait_arguments(bound);
        // No standard trait moves a value, but `Default` can make what does.
        let can_move = program.concept(bound.concept).standard.is_none();
        for ty in &named {
            self.0 |= types.erases(program, ty);
            if can_move && named.iter().any(|to| can_lose_params(program, to, ty)) {
                self.0 |= types.holds(program, ty) & Capacity::UNSHOWN;
            }
        }
    }

    /// Whether it may befall a loan that the function in hand has made.
    pub fn is_concrete(self) -> bool {
        self.0.hides()
    }

    /// Whether it may befall what an argument of this type holds.
    pub fn reaches(self, program: &Program, types: &Types, ty: &Ty) -> bool {
        if self.is_concrete() {
            return types.holds(program, ty).intersects(Capacity::UNSHOWN);
        }
        !self.0.is_empty()
            && ty.has_params()
            && (ty.signature().is_none() || !types.given_by(program, ty).is_empty())
    }
}

/// Whether it is written in Rust, and can put an erased value in a cell, hand it to a bound, or leave
/// it in the argument that it came from. The default contract sees to the other outputs.
fn can_send_erased(judge: &Judge, function: Id) -> bool {
    let Judge { program, types } = *judge;
    let def = program.function(function);
    if def.has_g_body || def.trust.trusted {
        return false;
    }
    let takes_erased = |Passed { ty, mode }: &Passed| {
        types.absorbs(program, ty).contains(Capacity::RUST) && can_erase(program, ty)
            || *mode == Mode::Mutable && can_lose_params(program, ty, ty)
    };
    let names_erased = |bound: &ModelRef| {
        program.concept(bound.concept).standard.is_none()
            && program
                .trait_arguments(bound)
                .iter()
                .any(|ty| can_erase(program, ty))
    };
    def.solved_signature().params.iter().any(takes_erased)
        || program.rust_bounds(&def.env()).iter().any(names_erased)
}
