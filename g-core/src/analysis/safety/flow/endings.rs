//! What ends a loan, and the fault of using one that has ended.

use super::Follower;
use super::loan::{Anchor, Cause, Ending, Entry, Loan};
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Origin, Var};
use crate::analysis::safety::parts::{can_own, may_be_equal, may_contain_reference};
use crate::ir::{Access, Carrier, Program, Ty};
use crate::syntax::Pos;
use std::collections::BTreeSet;

pub struct Change<'a> {
    pub access: Access,
    /// Of the object that is changed, if it is known.
    pub ty: Option<&'a Ty>,
    pub pos: Pos,
}

impl Follower<'_> {
    pub(super) fn change_through(&mut self, direct: &[Loan], change: &Change) -> Checked {
        let mut writable = direct
            .iter()
            .filter(|place| place.terms.access > Access::Read);
        writable.try_for_each(|place| {
            self.change(place, change, false)?;
            // What lies inside a class that borrows may really lie in what it has on loan.
            let ty = &self.graph.variable(place.root).ty;
            if !place.terms.is_inside() || !self.holds(ty).contains(Capacity::CLASS) {
                return Ok(());
            }
            let behind = self.held(std::slice::from_ref(place), ty);
            behind
                .iter()
                .try_for_each(|loan| self.change_held(loan, change.pos))
        })
    }

    /// A value that holds a loan for changing may use it whenever the value is used.
    pub(super) fn change_held(&mut self, loan: &Loan, pos: Pos) -> Checked {
        let change = Change {
            access: loan.terms.access,
            ty: None,
            pos,
        };
        self.change(loan, &change, true)
    }

    fn change(&mut self, place: &Loan, change: &Change, spares_twins: bool) -> Checked {
        if change.access == Access::Read {
            return Ok(());
        }
        let root_type = &self.graph.variable(place.root).ty;
        let is_whole = self.origin(place.root) != Origin::Shared && !place.terms.is_inside();
        let is_plain =
            self.is_plain(change.ty.unwrap_or(root_type)) && (change.ty.is_some() || is_whole);
        let access = if is_plain {
            Access::Write
        } else {
            change.access
        };
        match self.origin(place.root) {
            Origin::Referent(index) => {
                let usage = &mut self.summary.params[index];
                usage.access = usage.access.max(access);
            }
            Origin::Container(index) => {
                let usage = &mut self.summary.params[index];
                usage.followed = usage.followed.max(Some(access));
            }
            Origin::Local
            | Origin::Reference
            | Origin::Held(_)
            | Origin::Shared
            | Origin::Unowned
            | Origin::Lasting => {}
        }
        if let Some(entry) = self.state.get_mut(&place.root) {
            entry.proof = None;
            entry.loans.iter_mut().for_each(|loan| loan.is_idle = false);
        }
        self.note_apart_from_rust(place, |terms| terms.fragile);
        let program = self.program;
        let may_write_inside = place.terms.is_inside() || !is_plain;
        self.end_where(&place.via, Cause::Changed, change.pos, |loan| {
            let is_moved = || access == Access::Change && lies_in(program, loan, change.ty);
            let is_thawed = may_write_inside && loan.terms.frozen.is_ended_by(access);
            loan.overlaps(place)
                && !(spares_twins && loan.is_twin_of(place))
                && (loan.terms.fragile || is_thawed || is_moved())
        })
    }

    /// Rust's types can change behind a `&`, which ends what was reached through a `&mut`.
    pub(super) fn note_use(&mut self, places: &[Loan], pos: Pos) -> Checked {
        places.iter().try_for_each(|place| {
            self.note_read_beside_values(place);
            self.end_where(&place.via, Cause::Used, pos, |loan| {
                loan.terms.exclusive && loan.overlaps(place) && !loan.is_twin_of(place)
            })
        })
    }

    /// A Rust value that holds a `&mut` allows not even a read.
    pub(super) fn note_read(&mut self, places: &[Loan], pos: Pos) -> Checked {
        places.iter().try_for_each(|place| {
            self.note_apart_from_rust(place, |terms| terms.exclusive);
            self.note_read_beside_values(place);
            self.end_where(&place.via, Cause::Used, pos, |loan| {
                let is_in_value = loan.site != 0 && loan.terms.carrier != Carrier::G;
                is_in_value
                    && loan.terms.exclusive
                    && loan.overlaps(place)
                    && !loan.is_twin_of(place)
            })
        })
    }

    /// The destructors of a value run.
    pub(super) fn destroy(&mut self, held: &[Loan], ty: &Ty, pos: Pos) -> Checked {
        if held.iter().any(|loan| loan.terms.watched) {
            self.check_alive(held, pos)?;
            self.note_pins_of_destructor(held);
            held.iter()
                .try_for_each(|loan| self.change_held(loan, pos))?;
            self.retain_within(held, ty, pos)?;
        }
        Ok(())
    }

    pub(super) fn end(&mut self, variable: Var, pos: Pos) -> Checked {
        if self.origin(variable) == Origin::Reference {
            self.state.remove(&variable);
            return Ok(());
        }
        if self.state.contains_key(&variable) {
            let place = Loan::of(variable, Access::Read, pos);
            let ty = &self.graph.variable(variable).ty;
            self.destroy(&self.held(&[place], ty), ty, pos)?;
            self.state.remove(&variable);
            self.forget_unshared_cells();
        }
        self.end_loans_of(variable, Cause::Died, pos)
    }

    /// Cells die with the last value that shares them.
    pub(super) fn forget_unshared_cells(&mut self) {
        let graph = self.graph;
        let is_cell = |variable: Var| graph.variable(variable).origin == Origin::Shared;
        if !self.state.keys().any(|variable| is_cell(*variable)) {
            return;
        }
        let mut pending: Vec<Var> = self
            .state
            .keys()
            .copied()
            .filter(|it| !is_cell(*it))
            .collect();
        let mut reached = BTreeSet::new();
        while let Some(holder) = pending.pop() {
            let roots = self.loans_of(holder).iter().map(|loan| loan.root);
            pending.extend(roots.filter(|root| is_cell(*root) && reached.insert(*root)));
        }
        self.state
            .retain(|variable, _| !is_cell(*variable) || reached.contains(variable));
    }

    pub(super) fn end_loans_of(&mut self, variable: Var, cause: Cause, pos: Pos) -> Checked {
        self.end_where(&[], cause, pos, |loan| loan.root == variable)
    }

    /// A panic can run a destructor or return to the caller at any time. So a loan that either of
    /// them may use cannot wait for its next use to be found out.
    pub(super) fn end_where(
        &mut self,
        spared: &[Var],
        cause: Cause,
        pos: Pos,
        ends: impl Fn(&Loan) -> bool,
    ) -> Checked {
        let mut in_use = None;
        for (holder, Entry { loans, proof, .. }) in &mut self.state {
            let origin = self.graph.variable(*holder).origin;
            let is_spared = spared.contains(holder);
            let is_outside = matches!(
                origin,
                Origin::Referent(_) | Origin::Held(_) | Origin::Container(_)
            );
            let is_ending = |loan: &&mut Loan| loan.ended.is_none() && ends(loan);
            for loan in proof
                .iter_mut()
                .flatten()
                .filter(|_| !is_spared)
                .filter(is_ending)
            {
                loan.ended = Some(Ending { cause, pos });
            }
            let is_spared = is_spared && origin == Origin::Reference;
            for loan in loans.iter_mut().filter(|_| !is_spared).filter(is_ending) {
                loan.ended = Some(Ending { cause, pos });
                if is_outside || loan.terms.watched && origin != Origin::Reference {
                    in_use = Some((loan.clone(), is_outside));
                }
            }
        }
        let Some((loan, is_outside)) = in_use else {
            return Ok(());
        };
        let help = match is_outside {
            true => "the caller is left with the loan, so it must last",
            false => {
                "a destructor may use the loan: let its holder die first, in a block of its own"
            }
        };
        Err(self.disturbed(&loan, Ending { cause, pos }).with_help(help))
    }

    pub(super) fn check_alive(&self, loans: &[Loan], pos: Pos) -> Checked {
        let Some((loan, ending)) = loans.iter().find_map(|it| Some((it, it.ended?))) else {
            return Ok(());
        };
        if ending.cause == Cause::Died {
            let name = self.graph.name_of(loan.root);
            return Err(
                Fault::new(pos, format!("uses a loan of {name} that has died"))
                    .with_note(loan.pos, "the loan is made here")
                    .with_help(
                        "keep what is borrowed in a variable that lives longer, or take a copy",
                    ),
            );
        }
        Err(self
            .disturbed(loan, ending)
            .with_note(pos, "and it is used here, afterwards")
            .with_help("take a copy, or finish with the loan first"))
    }

    /// A reference of Rust's must be valid even to be moved. G's are pointers, which need not be.
    pub(super) fn check_movable(&self, value: Var, held: &[Loan], pos: Pos) -> Checked {
        let is_stale = |loan: &&Loan| {
            loan.ended.is_some() && matches!(loan.terms.carrier, Carrier::Rust | Carrier::Any)
        };
        match held.iter().find(is_stale) {
            Some(loan) if may_contain_reference(self.program, &self.graph.variable(value).ty) => {
                self.check_alive(std::slice::from_ref(loan), pos)
            }
            _ => Ok(()),
        }
    }

    pub(super) fn check_returned(&self, loan: &Loan, pos: Pos) -> Checked {
        if self.origin(loan.root) != Origin::Local {
            return self.check_alive(std::slice::from_ref(loan), pos);
        }
        let name = self.graph.name_of(loan.root);
        let reason = match loan.site {
            0 => format!("returns a reference that may be into {name} and outlive it"),
            _ => format!("returns a value that may borrow {name} and outlive it"),
        };
        Err(Fault::new(pos, reason).with_help("return a copy that owns its contents"))
    }

    fn disturbed(&self, loan: &Loan, Ending { cause, pos }: Ending) -> Fault {
        let name = self.graph.name_of(loan.root);
        let reason = match cause {
            Cause::Changed if loan.site == 0 => {
                format!("changes {name} while a reference into it is in use")
            }
            Cause::Changed => format!("changes {name} while it is on loan"),
            Cause::Used => format!("uses {name} while a mutable reference into it is in use"),
            Cause::Moved => format!("moves {name} while a reference to it is in use"),
            Cause::Died => format!("lets {name} die while it is on loan"),
            Cause::LentAgain => {
                format!("lends {name} to be changed while an earlier such loan is in use")
            }
        };
        Fault::new(pos, reason).with_note(loan.pos, "the loan is made here")
    }
}

/// Whether changing an object of this type can move or destroy what the loan is of.
fn lies_in(program: &Program, loan: &Loan, changed: Option<&Ty>) -> bool {
    loan.terms.is_inside()
        && match (&loan.anchor, changed) {
            (Some(Anchor::Object(ty)), Some(changed)) => can_own(program, changed, ty),
            (Some(Anchor::Contents(ty)), Some(changed)) => {
                may_be_equal(changed, ty) || can_own(program, changed, ty)
            }
            (None | Some(Anchor::Given), _) | (_, None) => true,
        }
}
