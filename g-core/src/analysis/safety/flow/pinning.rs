//! Plain parameters may overlap, and a type parameter may be plain. But what Rust holds a reference
//! to must not be written by way of another, nor even read if that reference is a `&mut`.
//!
//! ```text
//! extern fun watch<T>(T x, fun() f) { ... }                   pins `x`
//! fun spoil<T>(T! a, T b) { watch(b, fun() &a { ... }); }     so `b` must be apart from `a`
//! extern fun edit<T>(T! x, fun() f) { ... }                   has `x` to itself
//! fun spy<T>(T! a, T b) { edit(a, fun() &b { ... }); }        so again
//! ```

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use super::overlap::{Given, Kind};
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::graph::{Call, Callee, Origin};
use crate::analysis::safety::parts::may_be_plain;
use crate::ir::Access;

impl Follower<'_> {
    pub(super) fn note_pins(&mut self, reaches: &[Reach], given: &[Given]) {
        for pinned in given {
            let (is_pinned, is_apart) = match pinned.kind {
                Kind::Direct => (pinned.reach.usage.pinned, pinned.reach.usage.apart),
                Kind::Held => (self.is_pinned_among(pinned.loan, &pinned.reach.held), false),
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

    /// The callee may give Rust a `&mut`, and meanwhile use what its arguments have on loan.
    pub(super) fn note_reads_beside_rust(&mut self, call: &Call, reaches: &[Reach]) {
        // A function value has pinned its own loans if it may do that with them.
        let skipped = usize::from(matches!(call.callee, Callee::Value));
        let handed = reaches.iter().skip(skipped).flat_map(|reach| &reach.held);
        for reach in reaches.iter().filter(|reach| reach.usage.exclusive) {
            for taken in &reach.direct {
                self.note_taken(taken, handed.clone());
            }
        }
        let held = reaches.iter().flat_map(|reach| &reach.held);
        for taken in held.clone().filter(|loan| may_be_taken(loan)) {
            self.note_taken(taken, held.clone());
        }
        // So may a function of the caller's that is handed one which has these loans.
        for loan in handed {
            let can_be_handed =
                |it: &Loan| self.can_run_beside(it, loan) && self.takes_functions(it);
            if held.clone().any(can_be_handed) {
                self.note_pinned(loan);
            }
        }
    }

    fn takes_functions(&self, token: &Loan) -> bool {
        let ty = &self.graph.variable(token.root).ty;
        self.absorbs(ty).hides() || self.holds(ty).contains(Capacity::PARAM)
    }

    /// A Rust value that is in scope may hold a `&mut` to a parameter that overlaps this place.
    pub(super) fn note_read_beside_values(&mut self, place: &Loan) {
        if self.plain_parameter(place).is_none() {
            return;
        }
        let is_taken =
            |loan: &&Loan| loan.site != 0 && loan.terms.exclusive && loan.ended.is_none();
        let loans = self.state.values().flat_map(|entry| &entry.loans);
        for taken in Vec::from_iter(loans.filter(is_taken).cloned()) {
            self.note_taken(&taken, [place]);
        }
    }

    /// Rust may hold a `&mut` to `taken` while the others are read.
    fn note_taken<'l>(&mut self, taken: &Loan, others: impl IntoIterator<Item = &'l Loan>) {
        if !self
            .program
            .shows_its_bytes(&self.graph.variable(taken.root).ty)
        {
            return;
        }
        for other in others {
            if other.root != taken.root && self.can_run_beside(other, taken) {
                self.note_exclusive(taken);
            }
            self.note_apart(other, taken);
        }
    }

    pub(super) fn note_exclusive(&mut self, loan: &Loan) {
        let root = self.graph.variable(loan.root);
        if let Origin::Referent(index) = root.origin {
            self.summary.params[index].exclusive |= self.program.shows_its_bytes(&root.ty);
        }
    }

    /// A pinned loan of a function pins what that holds, which may have changed since.
    fn is_pinned_among(&self, loan: &Loan, held: &[Loan]) -> bool {
        let pins_others =
            |it: &Loan| it.terms.pinned && !self.is_token(it) && self.capacity_of(it.root).hides();
        is_pinned(loan) || held.iter().any(pins_others)
    }

    /// A destructor is a call too, whose one argument holds these loans.
    pub(super) fn note_pins_of_destructor(&mut self, held: &[Loan]) {
        for taken in held.iter().filter(|loan| may_be_taken(loan)) {
            self.note_taken(taken, held);
        }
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

/// Whether its holder may give Rust a `&mut` by way of it.
fn may_be_taken(loan: &Loan) -> bool {
    is_pinned(loan) && loan.terms.access > Access::Read
}

fn is_pinned(loan: &Loan) -> bool {
    loan.terms.pinned || loan.terms.fragile
}
