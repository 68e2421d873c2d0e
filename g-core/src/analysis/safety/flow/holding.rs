//! Finding the loans of a place, and putting loans in one.

use super::Follower;
use super::loan::{self, Entry, Loan};
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Origin, Place, Var};
use crate::ir::{Access, Carrier, Depth, Flow, Part, Sink, Ty};
use crate::syntax::Pos;

impl Follower<'_> {
    /// The storage that a place may be, and all else that it lasts no longer than.
    pub(super) fn locate(&self, place: &Place) -> Vec<Loan> {
        let mut loans = match place.base {
            None => return Vec::new(),
            Some(Var::LASTING) => vec![Loan::lasting(place.pos)],
            Some(base) if self.origin(base) == Origin::Reference => {
                let loans = self.loans_of(base).iter().cloned();
                loans.map(|loan| loan.through(base)).collect()
            }
            Some(base) => vec![Loan::of(base, Access::Change, place.pos)],
        };
        loans
            .iter_mut()
            .for_each(|loan| loan.select(&place.members));
        loans
    }

    pub(super) fn loans_of(&self, variable: Var) -> &[Loan] {
        self.state.get(&variable).map_or(&[], |entry| &entry.loans)
    }

    /// What a value of this type at these places has on loan, and what that has in turn.
    pub(super) fn held(&self, direct: &[Loan], ty: &Ty) -> Vec<Loan> {
        let capacity = self.holds(ty);
        let mut found = Vec::new();
        if capacity.is_empty() {
            return found;
        }
        let first = direct.iter().flat_map(|place| self.loans_of(place.root));
        for loan in first.filter(|loan| self.admits(capacity, loan)) {
            loan::add(&mut found, loan);
        }
        let mut next = 0;
        while let Some(root) = found.get(next).map(|loan| loan.root) {
            loan::add_all(&mut found, self.loans_of(root));
            next += 1;
        }
        found
    }

    /// Uses up a value, and gives what it held.
    pub(super) fn take(&mut self, value: &Place) -> Vec<Loan> {
        let entry = value.base.and_then(|variable| self.state.remove(&variable));
        entry.unwrap_or_default().loans
    }

    /// `None` unless every place is a literal or a checked position, or a struct among its members.
    pub(super) fn proof(&self, direct: &[Loan], ty: &Ty) -> Option<Vec<Loan>> {
        let mut found = Vec::new();
        for place in direct {
            let is_whole = place.terms.members.is_empty();
            if place.terms.depth != Depth::Exact || !is_whole && ty.record().is_none() {
                return None;
            }
            for loan in self.state.get(&place.root)?.proof.as_ref()? {
                loan::add(&mut found, &loan.clone().through(place.root));
            }
        }
        (!direct.is_empty()).then_some(found)
    }

    /// Whether it only stands for other loans. Nothing ends it, and nothing is written through it.
    pub(super) fn is_token(&self, loan: &Loan) -> bool {
        matches!(self.origin(loan.root), Origin::Held(_) | Origin::Shared)
    }

    fn admits(&self, capacity: Capacity, loan: &Loan) -> bool {
        match self.origin(loan.root) {
            Origin::Held(_) => !capacity.is_empty(),
            Origin::Shared => capacity.shares() || capacity.contains(Capacity::PARAM),
            _ => capacity.admits(loan.terms.carrier),
        }
    }

    /// Those of the loans that a value can hold, as it would hold them.
    pub(super) fn admitted(&self, loans: &[Loan], capacity: Capacity) -> Vec<Loan> {
        let mut admitted: Vec<Loan> = loans
            .iter()
            .filter(|it| self.admits(capacity, it))
            .cloned()
            .collect();
        for loan in &mut admitted {
            loan.terms.watched &= capacity.hides();
            loan.terms.watched |= capacity.contains(Capacity::WATCHER);
        }
        admitted
    }

    /// Gives a variable a new value, of which nothing older is a part.
    pub(super) fn define(&mut self, variable: Var, loans: Vec<Loan>, proof: Option<Vec<Loan>>) {
        if loans.is_empty() && proof.is_none() {
            self.state.remove(&variable);
            return;
        }
        self.state.insert(
            variable,
            Entry {
                loans,
                proof,
                ..Entry::default()
            },
        );
        for Entry { loans, proof, .. } in self.state.values_mut() {
            for loan in loans.iter_mut().chain(proof.iter_mut().flatten()) {
                loan.via.retain(|holder| *holder != variable);
            }
        }
    }

    pub(super) fn store_through(
        &mut self,
        direct: &[Loan],
        loans: &[Loan],
        capacity: Capacity,
        pos: Pos,
    ) -> Checked {
        let writable = direct
            .iter()
            .filter(|place| place.terms.access > Access::Read);
        for place in writable {
            let ty = &self.graph.variable(place.root).ty;
            // What lies inside a handle may really lie in what it shares or has on loan.
            if place.terms.is_inside()
                && self.holds(ty).intersects(Capacity::CELL | Capacity::CLASS)
            {
                let behind = self.held(std::slice::from_ref(place), ty);
                let loans = self.admitted(loans, capacity);
                self.store_in_cells(&behind, &loans, pos)?;
                self.store_in_lent(&behind, &loans, pos)?;
            }
            // A slice's elements are those of an array.
            if self.holds(ty).contains(Capacity::SLICE) {
                let mut arrays = self.held(std::slice::from_ref(place), ty);
                arrays.retain(|loan| loan.terms.carrier == Carrier::Slice);
                self.store_in_lent(&arrays, &self.admitted(loans, capacity), pos)?;
            }
            self.store(place.root, loans, capacity, pos)?;
        }
        Ok(())
    }

    /// Adds to what an object holds. What the caller can see may hold only what outlives the call.
    pub(super) fn store(
        &mut self,
        root: Var,
        loans: &[Loan],
        capacity: Capacity,
        pos: Pos,
    ) -> Checked {
        let mut loans = self.admitted(loans, capacity);
        if loans.is_empty() {
            return Ok(());
        }
        // The destructor of the whole can use what is put in a part.
        let is_watched = self.capacity_of(root).contains(Capacity::WATCHER) || self.watches(root);
        loans
            .iter_mut()
            .for_each(|loan| loan.terms.watched |= is_watched);
        let entry = self.state.entry(root).or_default();
        loan::add_all(&mut entry.loans, &loans);
        let keeper = entry.keeper;
        loans
            .iter()
            .try_for_each(|loan| self.keep(loan, keeper, pos))?;
        if self.origin(root) != Origin::Shared {
            return self.leave_with_caller(root, &loans, pos);
        }
        // The cell may be among the caller's objects already.
        let has_cell = |holder: &Var| {
            self.sink_of(*holder).is_some()
                && (self.with_contents_of_cells(self.loans_of(*holder)).iter())
                    .any(|loan| loan.root == root)
        };
        Vec::from_iter(self.state.keys().copied().filter(has_cell))
            .into_iter()
            .try_for_each(|holder| self.leave_with_caller(holder, &loans, pos))
    }

    /// Where the caller finds what is put in it.
    fn sink_of(&self, root: Var) -> Option<Sink> {
        match self.origin(root) {
            Origin::Local
            | Origin::Reference
            | Origin::Shared
            | Origin::Unowned
            | Origin::Lasting => None,
            Origin::Referent(index) => Some(Sink::Argument(index)),
            Origin::Held(index) | Origin::Container(index) => Some(Sink::SharedBy(index)),
        }
    }

    fn with_contents_of_cells(&self, loans: &[Loan]) -> Vec<Loan> {
        let mut found = loans.to_vec();
        let mut next = 0;
        while let Some(root) = found.get(next).map(|loan| loan.root) {
            if self.origin(root) == Origin::Shared {
                loan::add_all(&mut found, self.loans_of(root));
            }
            next += 1;
        }
        found
    }

    fn leave_with_caller(&mut self, root: Var, loans: &[Loan], pos: Pos) -> Checked {
        let Some(sink) = self.sink_of(root) else {
            return Ok(());
        };
        for loan in &self.with_contents_of_cells(loans) {
            self.check_alive(std::slice::from_ref(loan), pos)?;
            self.check_owned(loan, pos)?;
            if self.capacity_of(root).shares() {
                self.check_can_be_followed(loan, pos)?;
            }
            if self.origin(loan.root) == Origin::Local {
                let lender = self.graph.name_of(loan.root);
                let keeper = self.graph.name_of(root);
                let reason =
                    format!("may leave a loan of {lender} in {keeper}, and that outlives it");
                return Err(Fault::new(pos, reason).with_note(loan.pos, "the loan is made here"));
            }
            self.record(loan, sink);
            if matches!(sink, Sink::SharedBy(_)) && self.capacity_of(root).shares() {
                self.share_with_parameters(loan);
            }
        }
        self.check_compatible(&self.with_contents_of_cells(self.loans_of(root)), pos)
    }

    /// Any parameter may have a copy of a caller's cell. So to use one may be to use a loan which
    /// that cell has taken in, and that matters if the loan can change its object.
    fn share_with_parameters(&mut self, loan: &Loan) {
        if loan.terms.access == Access::Read {
            return;
        }
        for param in &self.graph.params {
            let capacity = self.capacity_of(param.held);
            if capacity.shares() || capacity.contains(Capacity::PARAM) {
                loan::add(&mut self.state.entry(param.held).or_default().loans, loan);
            }
        }
    }

    /// Notes in the summary that a loan outlasts the call.
    pub(super) fn record(&mut self, loan: &Loan, to: Sink) {
        let (from, part) = match self.origin(loan.root) {
            Origin::Shared => {
                self.summary.gives_watcher |= self.watches(loan.root);
                return;
            }
            Origin::Unowned | Origin::Lasting => {
                self.summary.gives_lasting = true;
                return;
            }
            Origin::Local | Origin::Reference => return,
            Origin::Referent(index) => (index, Part::Referent),
            Origin::Container(index) => (index, Part::Container),
            Origin::Held(index) => (index, Part::Held),
        };
        if part == Part::Container && to != Sink::Position {
            self.summary.params[from].followed.get_or_insert_default();
        }
        let terms = loan.terms.clone();
        self.summary.add(Flow {
            from,
            part,
            to,
            terms,
        });
    }
}
