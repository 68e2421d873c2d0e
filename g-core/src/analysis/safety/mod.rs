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
mod summaries;
mod verdicts;

use crate::diagnostic::Diagnostic;
use crate::ir::{Def, Unit};

pub fn infer(unit: &mut Unit) -> Vec<Diagnostic> {
    copy_options(unit);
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
