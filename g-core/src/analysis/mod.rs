//! What can only be known from a whole block: its cycles, how its function values are
//! held, and which of its functions are safe.

mod aliasing;
mod audit;
mod recursion;
mod representation;
mod safety;

use crate::diagnostic::Diagnostic;
use crate::ir::Unit;

/// A block that is not whole has errors. What is found in it holds, but more may be hidden.
pub fn analyse(unit: &mut Unit, is_whole: bool) -> Vec<Diagnostic> {
    let cycles = recursion::Cycles::of(unit);
    let mut errors = recursion::check_instantiation_ends(unit, &cycles);
    if is_whole {
        errors.extend(representation::choose(unit, &cycles));
    }
    errors.extend(safety::infer(unit));
    errors
}
