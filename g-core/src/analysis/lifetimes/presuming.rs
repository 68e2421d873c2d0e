//! Rust code may presume what the types in its head need, and G's pointers prove none of it.
//!
//! ```text
//! extern type Entry<T> = &'static T;
//! extern fun keep<T>(Option<Entry<T>> e, T@ x) { ... }    can put `x` in a static
//! ```
//!
//! Only rustc can tell whether a type needs `'static`. So it is asked wherever such a function, or
//! such a type with a generic member, is given a type that can hold a loan.

use crate::ir::{Def, Id, Keeping, Program, Routine, Ty, Unit};
use crate::syntax::Pos;
use std::collections::BTreeMap;

pub type Presumers = BTreeMap<Id, Pos>;

/// A place that gives type arguments.
pub struct Giver<'a> {
    /// The type parameters that its own users supply.
    pub supplied: &'a [Id],
    pub pos: Pos,
}

impl Giver<'_> {
    /// Asks rustc about `presumer`, or leaves that to whoever supplies the parameters in `ty`.
    pub fn give(
        &self,
        program: &Program,
        presumer: Id,
        ty: &Ty,
        keeping: &mut Keeping,
        to_confirm: &mut Presumers,
    ) {
        let mut can_hold_loan = program.borrows(ty) || program.hides_loans(ty);
        ty.each_param(
            &mut |param| match self.supplied.iter().position(|id| *id == param.id) {
                Some(at) if keeping.presumers.contains(&(presumer, at)) => {}
                Some(at) => keeping.presumers.push((presumer, at)),
                None => can_hold_loan = true,
            },
        );
        if can_hold_loan {
            to_confirm.entry(presumer).or_insert(self.pos);
        }
    }
}

/// For an `extern fun`. One whose head borrows has been given such a type already.
pub fn note_head(
    program: &Program,
    routine: &Routine,
    keeping: &mut Keeping,
    to_confirm: &mut Presumers,
) {
    let Some(Def::Function(def)) = program.def(routine.id) else {
        return;
    };
    let signature = def.solved_signature();
    if !signature.types().any(|ty| program.may_need_static(ty)) {
        return;
    }
    let env = def.env();
    if program.signature_borrows(&signature) || program.env_borrows(&env) {
        to_confirm.insert(routine.id, routine.pos);
    } else {
        keeping
            .presumers
            .extend((0..env.types.len()).map(|at| (routine.id, at)));
    }
}

/// Whether G can put a value of a type argument in a Rust type that may take it to be `'static`.
pub fn can_be_filled(program: &Program, record: Id) -> bool {
    program.is_users_rust(record)
        && program
            .record(record)
            .fields
            .iter()
            .any(|(_, ty)| ty.has_params())
}

/// A body can itself put a loan in a value of a type that a `borrows` operation gives.
pub fn note_carriers(unit: &Unit, keeps: &BTreeMap<Id, Keeping>, to_confirm: &mut Presumers) {
    for routine in &unit.routines {
        let Some(keeping) = keeps.get(&routine.id).filter(|it| !it.presumers.is_empty()) else {
            continue;
        };
        let env = routine.env();
        let carriers = unit.program.carriers(&env);
        for (presumer, at) in &keeping.presumers {
            if env
                .types
                .get(*at)
                .is_some_and(|it| carriers.contains(&it.id))
            {
                to_confirm.entry(*presumer).or_insert(routine.pos);
            }
        }
    }
}
