//! What can only be known from a whole block without errors: its cycles, how its function values are
//! held, and which of its functions are safe.

mod aliasing;
mod audit;
mod recursion;
mod representation;
mod safety;

use crate::diagnostic::Diagnostic;
use crate::ir::Unit;

pub fn analyse(unit: &mut Unit) -> Vec<Diagnostic> {
    let cycles = recursion::Cycles::of(unit);
    let mut errors = recursion::check_instantiation_ends(unit, &cycles);
    errors.extend(representation::choose(unit, &cycles));
    errors.extend(safety::infer(unit));
    errors
}
