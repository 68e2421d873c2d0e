//! What is valid G, but means something else than a Rust programmer reads in it.

mod commas;
mod models;
mod numbers;
mod ranges;
mod switches;

use super::Checker;
use crate::ir::{Callee, ExprKind, Id, Routine};
use crate::syntax::Pos;
use crate::warning::Warning;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct Warnings {
    given: Vec<Warning>,
    /// Each is given only if nothing turns out to call its function.
    if_unused: BTreeMap<Id, Warning>,
    /// Where `!` stands before an integer.
    negated_integers: BTreeSet<Pos>,
}

impl Warnings {
    pub fn finish(mut self, routines: &[Routine]) -> Vec<Warning> {
        for routine in routines {
            if self.if_unused.is_empty() {
                break;
            }
            routine.walk(&mut |expr| {
                if let ExprKind::Call(call) = &expr.kind
                    && let Callee::Function(callee) = call.callee
                    && callee != routine.id
                {
                    self.if_unused.remove(&callee);
                }
            });
        }
        self.given.extend(self.if_unused.into_values());
        self.given
    }
}

impl Checker<'_> {
    fn warn(&mut self, warning: Warning) {
        self.warnings.given.push(warning);
    }

    /// For code that is only tried, or that the user has not written.
    pub fn without_warnings<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.warnings.given.len();
        let result = work(self);
        self.warnings.given.truncate(count);
        result
    }
}
