//! Which functions and models are safe, and on what conditions. `docs/safety.md` has the rules.
//!
//! Each body is lowered to a [`graph`] and a list of duties. [`flow`] follows the loans through the
//! graph, until no summary changes. [`verdicts`] then spreads the faults through calls and models.

mod capacity;
mod contracts;
mod exposure;
mod fault;
mod flow;
mod graph;
mod lower;
mod needs;
mod parts;
mod summaries;
mod verdicts;

use crate::diagnostic::Diagnostic;
use crate::ir::{Def, Unit};
use crate::syntax::rust_types;

/// Notes what the declarations themselves tell about loans.
pub fn mark_declarations(unit: &mut Unit) {
    copy_options(unit);
    mark_standard_types(unit);
}

pub fn infer(unit: &mut Unit) -> Vec<Diagnostic> {
    let bodies = summaries::infer(unit);
    verdicts::infer(unit, &bodies)
}

/// Puts the options that other blocks must know into the interface.
fn copy_options(unit: &mut Unit) {
    for (id, written) in &unit.written {
        let options = &written.attributes.options;
        let edit = |loans: &mut crate::ir::Loans| {
            loans.borrows = options.borrows;
            loans.instead = options.instead.as_deref().map(Into::into);
        };
        match unit.program.def(*id) {
            _ if !options.borrows && options.instead.is_none() => {}
            Some(Def::Function(_)) => unit.program.edit_function(*id, |def| edit(&mut def.loans)),
            Some(Def::Record(_)) => unit.program.edit_record(*id, |def| edit(&mut def.loans)),
            _ => {}
        }
    }
}

fn mark_standard_types(unit: &mut Unit) {
    for (id, written) in &unit.written {
        let (Some(def), Some(rust)) = (unit.program.as_record(*id), &written.rust) else {
            continue;
        };
        let params = Vec::from_iter(def.generics.params.iter().map(|param| &*param.name));
        let is_standard = rust_types::is_standard(rust.clone(), &params);
        unit.program.edit_record(*id, |def| {
            def.loans.is_standard = is_standard;
            def.loans.is_counted = rust_types::is_counted(rust.clone());
            def.loans.has_contents_on_heap = rust_types::has_contents_on_heap(rust.clone());
        });
    }
}
