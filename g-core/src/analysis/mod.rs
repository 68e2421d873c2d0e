//! What can only be known from a whole block: its cycles, how its function values are
//! held, what they keep, and which of its functions are safe.

mod backstop;
mod effects;
mod hints;
mod lifetimes;
mod recursion;
mod representation;
mod safety;
mod sharing;

use crate::diagnostic::Diagnostic;
use crate::ir::Unit;

/// A block that is not whole has errors. What is found in it holds, but more may be hidden.
pub fn analyse(unit: &mut Unit, is_whole: bool) -> Vec<Diagnostic> {
    if is_whole && let Some(error) = backstop::check(unit) {
        let mut errors = analyse(unit, false);
        errors.push(error);
        return errors;
    }
    safety::mark_declarations(unit);
    lifetimes::mark_borrowing(&mut unit.program);
    let cycles = recursion::Cycles::of(unit);
    let mut errors = sharing::plan(unit, &cycles);
    errors.extend(recursion::check_instantiation_ends(unit, &cycles, is_whole));
    errors.extend(hints::check(unit));
    if is_whole {
        effects::infer(unit);
        effects::lending::restrict(unit);
        recursion::unending::record_defaults(unit);
        errors.extend(recursion::unending::check(unit, &cycles));
        let chosen = representation::choose(unit, &cycles);
        lifetimes::infer(unit, &chosen.transient);
    }
    errors.extend(safety::infer(unit));
    if is_whole && errors.is_empty() {
        sharing::write_down(unit);
    }
    errors
}
