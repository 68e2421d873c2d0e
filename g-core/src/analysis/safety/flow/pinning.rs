//! Plain parameters may overlap, and a type parameter may be plain. But what Rust holds a reference
//! to must not be written by way of another.
//!
//! ```text
//! extern fun watch<T>(T x, fun() f) { ... }                   pins `x`
//! fun spoil<T>(T! a, T b) { watch(b, fun() &a { ... }); }     so `b` must be apart from `a`
//! ```

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use super::overlap::{Given, Kind};
use crate::analysis::safety::capacity::{Capacity, may_be_plain};
use crate::analysis::safety::graph::Origin;
use crate::ir::Access;

impl Follower<'_> {
    pub(super) fn note_pins(&mut self, reaches: &[Reach], given: &[Given]) {
        for pinned in given {
            let (is_pinned, is_apart) = match pinned.kind {
                Kind::Direct => (pinned.reach.usage.pinned, pinned.reach.usage.apart),
                Kind::Held => (is_pinned(pinned.loan), false),
                Kind::Followed => continue,
            };
            let mut held = reaches.iter().flat_map(|reach| &reach.held);
            if is_pinned && held.any(|loan| self.can_run_beside(loan, pinned.loan)) {
                self.note_pinned(pinned.loan);
            }
            for other in given {
                // A callee sees for itself what it does with two of its parameters.
                let is_unseen = pinned.kind == Kind::Held || other.kind == Kind::Held;
                let is_written = other.access > Access::Read;
                let either_is_written = is_written || pinned.access > Access::Read;
                if is_apart && either_is_written || is_pinned && is_unseen && is_written {
                    self.note_apart(pinned.loan, other.loan);
                }
            }
        }
    }

    /// A destructor is a call too, whose one argument holds these loans.
    pub(super) fn note_pins_of_destructor(&mut self, held: &[Loan]) {
        for pinned in held.iter().filter(|loan| is_pinned(loan)) {
            for other in held {
                if self.can_run_beside(other, pinned) {
                    self.note_pinned(pinned);
                }
                if other.terms.access > Access::Read {
                    self.note_apart(pinned, other);
                }
            }
        }
    }

    pub(super) fn note_pinned(&mut self, loan: &Loan) {
        if let Some(index) = self.plain_parameter(loan) {
            self.summary.params[index].pinned = true;
        }
    }

    fn note_apart(&mut self, pinned: &Loan, other: &Loan) {
        let is_parameter = matches!(self.origin(other.root), Origin::Referent(_));
        if let Some(index) = self.plain_parameter(pinned)
            && is_parameter
            && other.root != pinned.root
        {
            self.summary.params[index].apart = true;
        }
    }

    /// The parameter that it is a loan of, if some type arguments make that plain.
    fn plain_parameter(&self, loan: &Loan) -> Option<usize> {
        let root = self.graph.variable(loan.root);
        match root.origin {
            Origin::Referent(index) if may_be_plain(self.program, &root.ty) => Some(index),
            _ => None,
        }
    }

    /// Whether `loan` may stand for a function of the caller's, where `plain` is of plain data. The
    /// type parameters of that data are then plain too.
    fn can_run_beside(&self, loan: &Loan, plain: &Loan) -> bool {
        let holder = self.graph.variable(loan.root);
        let plain = &self.graph.variable(plain.root).ty;
        let has_other_params = holder.ty.mentions(|id| !plain.mentions(|own| own == id));
        let capacity = self.holds(&holder.ty);
        matches!(holder.origin, Origin::Held(_))
            && (capacity.hides() || capacity.contains(Capacity::RUST) || has_other_params)
    }
}

fn is_pinned(loan: &Loan) -> bool {
    loan.terms.pinned || loan.terms.fragile
}
