//! A loan that Rust may have put in a `dyn` can be in a holder of any kind.

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::fault::Checked;
use crate::analysis::safety::graph::{Call, Origin};
use crate::analysis::safety::parts::can_erase;
use crate::ir::{Access, Carrier, Ty};

impl Follower<'_> {
    /// Marks those that an argument holds, if the call may erase them.
    pub(super) fn erase(&self, call: &Call, ty: &Ty, held: &mut [Loan]) {
        let erased = call.exposed.erased;
        if erased.reaches(self.program, self.types, ty) {
            let loans = held.iter_mut();
            loans
                .filter(|it| erased.is_concrete() || self.is_token(it))
                .for_each(mark);
        }
    }

    /// The callee may move them from one part of an argument to another.
    pub(super) fn erase_in_place(&mut self, call: &Call, reaches: &[Reach]) -> Checked {
        for reach in reaches.iter().filter(|it| it.usage.access > Access::Read) {
            let ty = &reach.arg.place.ty;
            if call.exposed.erased.reaches(self.program, self.types, ty)
                && can_erase(self.program, ty)
            {
                self.store_through(
                    &reach.direct,
                    &reach.held,
                    self.holds(ty),
                    reach.arg.place.pos,
                )?;
            }
        }
        Ok(())
    }

    /// Nothing tells what a destructor calls. So it erases all that it holds, if it has somewhere to
    /// put that.
    pub(super) fn erased_by_destructor(&self, held: &[Loan]) -> Vec<Loan> {
        let mut loans = held.to_vec();
        if held.iter().any(|loan| self.takes_erased(loan)) {
            loans.iter_mut().for_each(mark);
        }
        loans
    }

    /// So may the destructor of a Rust type, within a callee that does not see the cell which it shares.
    pub(super) fn erase_by_shared_cells(&self, reaches: &[Reach], loans: &mut [Loan]) {
        let hides_cell = |Reach { arg, held, .. }: &Reach| {
            let ty = &arg.place.ty;
            let is_unshown = |loan: &Loan| self.graph.variable(loan.root).ty != *ty;
            self.holds(ty).contains(Capacity::CELL | Capacity::RUST)
                && self.absorbs(ty).intersects(Capacity::UNSHOWN)
                && held
                    .iter()
                    .any(|loan| is_unshown(loan) && self.takes_erased(loan))
        };
        if reaches.iter().any(hides_cell) {
            loans.iter_mut().for_each(mark);
        }
    }

    /// Whether an erased value can be put in what the loan is of.
    fn takes_erased(&self, loan: &Loan) -> bool {
        let ty = &self.graph.variable(loan.root).ty;
        let can_be_filled = match self.is_token(loan) {
            true => self.absorbs(ty).contains(Capacity::RUST),
            false => loan.terms.access > Access::Read,
        };
        can_be_filled && can_erase(self.program, ty)
    }

    /// Whether it stands for a caller's loans that are hidden in a value of this type, where the
    /// caller would look only for Rust's.
    pub(super) fn is_erased_in(&self, loan: &Loan, ty: &Ty) -> bool {
        loan.terms.carrier == Carrier::Any
            && matches!(self.origin(loan.root), Origin::Held(_))
            && self.capacity_of(loan.root).intersects(Capacity::UNSHOWN)
            && can_erase(self.program, ty)
    }
}

fn mark(loan: &mut Loan) {
    if loan.terms.carrier == Carrier::G {
        loan.terms.carrier = Carrier::Any;
    }
}
