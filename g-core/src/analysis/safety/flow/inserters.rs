//! What can get into an object by way of a value that has borrowed it to change it.
//!
//! An inserter does not put itself in its container, unless a copy of it comes in another form.
//!
//! ```text
//! out << @task{hook = fun() copy=out { ... }};     now the container holds a loan of itself
//! ```

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::fault::Checked;
use crate::analysis::safety::graph::{Call, Callee, Origin};
use crate::analysis::safety::parts::can_enclose_inserter;
use crate::ir::{Mode, Ty};
use crate::syntax::Pos;

impl Follower<'_> {
    /// An inserter of the caller's leads to the caller's container. What its other arguments hold,
    /// the caller follows there itself.
    pub(super) fn store_by_given_inserter(
        &mut self,
        token: &Loan,
        loans: &[Loan],
        pos: Pos,
    ) -> Checked {
        if !self.is_given(token) {
            return Ok(());
        }
        let ty = &self.graph.variable(token.root).ty;
        let mut fills = self.fills(ty);
        if ty.has_params() {
            fills |= self.exposure.by_inserters;
        }
        if !fills.is_concrete() {
            return Ok(());
        }
        let own = Vec::from_iter(loans.iter().filter(|it| !self.is_given(it)).cloned());
        self.store(token.root, &own, fills, pos)
    }

    /// Whether the call can put a copy of `target` in the very object that it is a loan of.
    pub(super) fn may_take_own_loan(&self, target: &Loan, call: &Call, reaches: &[Reach]) -> bool {
        if self.capacity_of(target.root).is_empty() {
            return false;
        }
        let runs = !matches!(call.callee, Callee::Closure(_));
        let takes_functions = |it: &Reach| self.absorbs(&it.arg.place.ty).hides();
        if runs && reaches.iter().any(takes_functions) {
            return true;
        }
        let has_twin = |it: &&Reach| it.held.iter().any(|loan| loan.is_twin_of(target));
        let holders = || reaches.iter().filter(has_twin);
        let encloses = |it: &Reach| {
            let ty = &it.arg.place.ty;
            it.usage.captured
                || self.holds(ty).contains(Capacity::WATCHER) && !runs
                || can_enclose_inserter(self.program, ty)
        };
        runs && holders().any(|it| self.is_lent_twice(target, &it.held))
            || holders().any(|it| !self.fills(&it.arg.place.ty).is_empty())
                && (holders().any(encloses) || self.model_captures_inserter(call))
    }

    /// Whether a value also has the loan by way of a variable or a cell, which it can take it from.
    pub(super) fn is_lent_twice(&self, target: &Loan, held: &[Loan]) -> bool {
        let mut indirect = held.iter().flat_map(|loan| self.loans_of(loan.root));
        indirect.any(|loan| loan.is_twin_of(target))
    }

    pub(super) fn note_captured_arguments(&mut self, call: &Call, reaches: &[Reach]) {
        let by_model = call
            .exposed
            .models
            .iter()
            .any(|id| self.program.model(*id).loans.captures);
        for Reach {
            arg, usage, held, ..
        } in reaches
        {
            let is_member = matches!(call.callee, Callee::Closure(_)) && arg.mode == Mode::Value;
            if is_member || usage.captured || by_model {
                self.note_captured(held, &arg.place.ty);
            }
        }
    }

    /// Tells the callers, if the value may have one of their inserters.
    pub(super) fn note_captured(&mut self, held: &[Loan], ty: &Ty) {
        if !ty.has_params() && self.fills(ty).is_empty() {
            return;
        }
        for loan in held {
            if let Origin::Held(index) = self.origin(loan.root) {
                self.summary.params[index].captured = true;
            }
        }
    }

    fn model_captures_inserter(&self, call: &Call) -> bool {
        call.exposed.models.iter().any(|id| {
            let loans = &self.program.model(*id).loans;
            loans.captures_others || loans.captures && call.exposed.models_of_inserters.contains(id)
        })
    }

    fn is_given(&self, loan: &Loan) -> bool {
        matches!(self.origin(loan.root), Origin::Held(_))
    }

    pub(super) fn fills(&self, ty: &Ty) -> Capacity {
        self.types.fills(self.program, ty)
    }
}
