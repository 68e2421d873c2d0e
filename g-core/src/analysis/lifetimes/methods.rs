//! The type parameters of a generic operation or polymorphic function seldom outlive `'g`. A function
//! expression inside one must not ask that they do, if a constraint round it has fixed `'g`.
//!
//! ```text
//! fun run where { Show<str> } () { let f = fun<T>(T x) { let g = fun() { erase(tie(1)); }; }; }
//! ```

use crate::ir::{Id, Role, Unit};
use std::collections::BTreeSet;

pub fn spare_inner_closures(unit: &mut Unit) {
    let program = &unit.program;
    let methods = unit.routines.iter().filter(|it| {
        let is_method = matches!(it.role, Role::Operation { .. } | Role::Closure { .. });
        is_method && !it.generics.is_empty() && !program.own_arguments_outlive(it)
    });
    let unbounded: BTreeSet<Id> = methods
        .flat_map(|it| it.generics.all().map(|param| param.id))
        .collect();
    if unbounded.is_empty() {
        return;
    }
    for routine in &unit.routines {
        let outer = &routine.outer;
        if let Some(keeping) = unit.closure_keeps.get_mut(&routine.id)
            && outer.types.iter().any(|it| unbounded.contains(&it.id))
            && program.env_borrows(outer)
        {
            keeping.outlives = false;
        }
    }
}
