//! Plans what is compiled once. [`crate::ir::SharingPlan`] has the words.
//!
//! | file | question |
//! | --- | --- |
//! | [`storing`] | which polymorphic functions are data, and where do they become so? |
//! | [`storable`] | can they be? |
//! | [`listing`] | if they cannot be boxed, can they be listed? |
//! | [`explain`] | why not, and what is the way round? |

pub mod explain;
mod listing;
mod storable;
mod storing;

use super::recursion::{self, Cycles};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Body, Role, Routine, Unit};

pub use storing::write_down;

pub fn plan(unit: &mut Unit, cycles: &Cycles) -> Vec<Diagnostic> {
    let shared = unit.routines.iter().filter(|it| is_shared(unit, it));
    unit.sharing.shared = shared.map(|routine| routine.id).collect();
    let mut errors = misplaced_marks(unit);
    errors.extend(store(unit, cycles));
    errors.extend(recursion::box_growing_parameters(unit));
    errors
}

/// To list a type stores more variables, and their types may have to be listed in turn.
fn store(unit: &mut Unit, cycles: &Cycles) -> Vec<Diagnostic> {
    loop {
        let demands = storing::choose(unit, cycles);
        let stored = unit.sharing.stored_variables.len();
        let errors = storable::check(unit, demands);
        if unit.sharing.stored_variables.len() == stored {
            return errors;
        }
    }
}

/// A function that is not generic in Rust has one body as it is.
fn is_shared(unit: &Unit, routine: &Routine) -> bool {
    let (Role::Function, Body::G(_)) = (&routine.role, &routine.body) else {
        return false;
    };
    let env = routine.env();
    let mut params = routine.params.iter().map(|param| unit.local(*param));
    let is_generic = !env.types.is_empty()
        || !env.dicts.is_empty()
        || params.any(|param| param.ty.signature().is_some());
    let def = unit.program.as_function(routine.id);
    is_generic && def.is_some_and(|def| def.shared)
}

fn misplaced_marks(unit: &Unit) -> Vec<Diagnostic> {
    let has_rust_body = |id| {
        let mut routines = unit.routines.iter();
        routines.any(|it| it.id == id && matches!(it.body, Body::Rust(_)))
    };
    let marked = unit.written.iter();
    marked
        .filter(|(_, written)| written.attributes.options.shared)
        .filter(|(id, _)| unit.program.as_function(**id).is_none() || has_rust_body(**id))
        .map(|(_, written)| {
            let headline = "only a function with a body in G can be shared";
            Diagnostic::new(Kind::Attribute, written.attributes.pos, headline)
                .with_help("mark each such function, or the whole block with `#![g(shared)]`")
        })
        .collect()
}
