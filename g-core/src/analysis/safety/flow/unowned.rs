//! A reference can be to storage that no variable accounts for: storage that Rust has leaked, or a
//! part of an object whose type does not show it.
//!
//! ```text
//! extern fun fresh() -> vector<int>! { Box::leak(...) }
//! extern fun slot(dialog! d) -> button! { &mut d.button }
//! ```
//!
//! Such storage gets a variable of its own, so that a change to it is seen. No one follows a loan
//! that is put in it.

use super::Follower;
use super::loan::{self, Loan};
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::contracts::Contract;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Call, Origin};
use crate::analysis::safety::parts::can_own;
use crate::ir::{Access, Keeper, Mode, Ty};
use crate::syntax::Pos;

impl Follower<'_> {
    /// Adds such storage to the `places` of a reference result, unless they account for it.
    /// `contents` is what the callee may have left there.
    pub(super) fn add_unowned(
        &mut self,
        call: &Call,
        contract: &Contract,
        places: &mut Vec<Loan>,
        contents: &[Loan],
    ) -> Checked {
        let result = &call.result.place;
        let contents = self.admitted(contents, self.holds(&result.ty));
        let keeper = match call.result.mode {
            _ if contract.summary.gives_unowned || !contents.is_empty() => Keeper::Rust,
            Mode::Mutable => self.keeper_of_changeable(&result.ty, places, contract),
            Mode::ReadOnly | Mode::Value => self.keeper_of_cells(call),
        };
        if keeper == Keeper::Nobody {
            return Ok(());
        }
        let cell = self.new_cell(call.shared, result.pos);
        cell.iter()
            .try_for_each(|cell| self.keep(cell, keeper, result.pos))?;
        let entry = self.state.entry(call.unowned).or_default();
        entry.keeper = entry.keeper.max(keeper);
        loan::add_all(&mut entry.loans, &contents);
        loan::add_all(&mut entry.loans, cell.as_slice());
        let access = match call.result.mode {
            Mode::Mutable => Access::Change,
            Mode::ReadOnly | Mode::Value => Access::Read,
        };
        places.push(Loan::of(call.unowned, access, result.pos));
        Ok(())
    }

    /// What is put in the result must show in the type of each variable that it may lie in.
    fn keeper_of_changeable(&self, ty: &Ty, places: &[Loan], contract: &Contract) -> Keeper {
        let writable = places.iter().filter(|it| it.terms.access > Access::Read);
        let owners: Vec<&Ty> = writable
            .filter(|place| self.can_lie_in(ty, place))
            .map(|place| &self.graph.variable(place.root).ty)
            .collect();
        let capacity = self.holds(ty);
        let may_hold = |owner: &&Ty| capacity.is_empty() || !self.holds(owner).is_empty();
        // A summary says so itself, and may not have all its flows yet.
        if !contract.is_inferred && !owners.iter().any(may_hold) {
            return Keeper::Rust;
        }
        let keeper_within = |owner: &Ty| match self.holds(owner) {
            shown if shown.covers(capacity) => Keeper::Nobody,
            _ if !can_own(self.program, owner, ty) => Keeper::Nobody,
            shown if shown.contains(Capacity::PARAM) => Keeper::Model,
            _ => Keeper::Rust,
        };
        let keepers = owners.into_iter().map(keeper_within);
        keepers.max().unwrap_or_default()
    }

    /// Plain data has only plain parts.
    fn can_lie_in(&self, ty: &Ty, place: &Loan) -> bool {
        let root = self.graph.variable(place.root);
        matches!(root.origin, Origin::Container(_)) || self.is_plain(ty) || !self.is_plain(&root.ty)
    }

    /// A cell that no argument shows is one that the callee's side has to itself.
    fn keeper_of_cells(&self, call: &Call) -> Keeper {
        let cells = self.absorbs(&call.result.place.ty);
        let mut types = call.args.iter().map(|arg| &arg.place.ty);
        if !cells.is_concrete() || types.any(|ty| self.absorbs(ty).covers(cells)) {
            return Keeper::Nobody;
        }
        match call.exposed.to_callers_models.covers(cells) {
            true => Keeper::Model,
            false => Keeper::Rust,
        }
    }

    /// Tells the callers of a reference that is returned. They see for themselves where a model
    /// may have the storage.
    pub(super) fn note_unowned_result(&mut self, places: &[Loan], pos: Pos) -> Checked {
        for place in places {
            let entry = self.state.get(&place.root);
            let Some(entry) = entry.filter(|_| self.origin(place.root) == Origin::Unowned) else {
                continue;
            };
            self.summary.gives_unowned |= entry.keeper == Keeper::Rust;
            // A summary has no way to say that such storage holds a loan of a parameter.
            if !entry.loans.iter().all(|loan| self.is_token(loan)) {
                return self.check_owned(place, pos);
            }
        }
        Ok(())
    }

    /// A caller could not tell that two of its values borrow the same such storage.
    pub(super) fn check_owned(&self, loan: &Loan, pos: Pos) -> Checked {
        if self.origin(loan.root) != Origin::Unowned {
            return Ok(());
        }
        let reason = "gives out a loan of an object that no argument is known to own";
        Err(Fault::new(pos, reason).with_note(loan.pos, "the loan is made here"))
    }
}
