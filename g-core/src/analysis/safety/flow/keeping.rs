//! Rust code, and a model that the caller chooses, may keep what they are handed for ever.

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use crate::analysis::safety::capacity::{Capacity, can_erase};
use crate::analysis::safety::contracts::Contract;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Call, Callee, Origin};
use crate::ir::{Access, Carrier, Keeper, Mode, Part, Ty};
use crate::syntax::Pos;

impl Follower<'_> {
    pub(super) fn check_not_kept(&mut self, call: &Call, reaches: &[Reach]) -> Checked {
        let can_fill = |it: &&Reach| {
            let changes = |loan: &Loan| loan.terms.access > Access::Read;
            it.arg.mode == Mode::Value
                || it.usage.access > Access::Read
                || it.held.iter().any(changes)
                || self.holds(&it.arg.place.ty).shares()
        };
        let filled = reaches.iter().filter(can_fill);
        let by_destructors: Capacity = filled
            .map(|it| self.kept_by_destructors(&it.held))
            .collect();
        for (index, reach) in reaches.iter().enumerate() {
            let Reach {
                arg, usage, held, ..
            } = reach;
            let pos = arg.place.pos;
            for loan in held {
                if let Origin::Held(index) = self.origin(loan.root) {
                    self.summary.params[index].handed |= usage.handed;
                }
            }
            // A function expression has the models of its maker, and a function those of the call.
            if usage.keeper == Keeper::Rust || matches!(call.callee, Callee::Closure(_)) {
                held.iter()
                    .try_for_each(|loan| self.keep(loan, usage.keeper, pos))?;
            }
            let is_spared = usage.keeper == Keeper::Nobody
                && matches!(call.callee, Callee::Function(id) if self.exposure.is_told_by(self.program, id, index));
            if !is_spared {
                self.keep_all(held, call.exposed.to_callers_models, Keeper::Model, pos)?;
            }
            self.keep_all(held, by_destructors, Keeper::Model, pos)?;
            self.keep_all(held, call.exposed.to_rust, Keeper::Rust, pos)?;
            let kinds = call.exposed.to_callers_models;
            if kinds.contains(Capacity::RUST) && !kinds.contains(Capacity::FUNCTION) {
                for loan in held {
                    if self.is_erased_in(loan, &arg.place.ty) {
                        self.keep(loan, Keeper::Rust, pos)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// An object that comes from the caller may have been made with models that keep what its
    /// destructor hands them.
    pub(super) fn kept_by_destructors(&self, held: &[Loan]) -> Capacity {
        let given = held
            .iter()
            .filter(|it| matches!(self.origin(it.root), Origin::Held(_)));
        given
            .map(|it| {
                self.types
                    .hands_on(self.program, &self.graph.variable(it.root).ty)
            })
            .collect()
    }

    /// Rust can hand what it has on loan for `'g` to a trait that the caller has implemented.
    pub(super) fn check_ties_not_kept(
        &mut self,
        call: &Call,
        reaches: &[Reach],
        contract: &Contract,
    ) -> Checked {
        let is_rust =
            matches!(call.callee, Callee::Function(id) if !self.program.function(id).has_g_body);
        if !is_rust || !call.exposed.to_callers_models.admits(Carrier::Rust) {
            return Ok(());
        }
        let flows = contract.summary.flows.iter();
        for flow in
            flows.filter(|it| it.part == Part::Referent && it.terms.carrier == Carrier::Rust)
        {
            let Reach { arg, direct, .. } = &reaches[flow.from];
            direct
                .iter()
                .try_for_each(|loan| self.keep(loan, Keeper::Model, arg.place.pos))?;
        }
        Ok(())
    }

    /// Whether it stands for a caller's loans that are hidden in a value of this type, where the
    /// caller would look only for Rust's.
    pub(super) fn is_erased_in(&self, loan: &Loan, ty: &Ty) -> bool {
        let capacity = self.capacity_of(loan.root);
        loan.terms.carrier == Carrier::Any
            && matches!(self.origin(loan.root), Origin::Held(_))
            && (capacity.hides() || capacity.contains(Capacity::PARAM))
            && can_erase(self.program, ty)
    }

    /// A function that a call gives may use the call's models. And a function expression is a cell
    /// only as far as its body holds on to what it is handed.
    pub(super) fn settle_own_cell(&mut self, call: &Call, loans: &mut [Loan]) -> Checked {
        let Some(cell) = loans.iter_mut().find(|it| it.root == call.shared) else {
            return Ok(());
        };
        let Callee::Closure(id) = call.callee else {
            let ty = &call.result.place.ty;
            let keeper = self.exposure.keeper_of(ty, self.absorbs(ty), &call.exposed);
            return self.keep(cell, keeper, cell.pos);
        };
        let Some(body) = self.closures.get(&id) else {
            return self.keep(cell, Keeper::Rust, cell.pos);
        };
        let (params, members) = body.params.split_at(body.params.len() - call.args.len());
        let keeper = params.iter().map(|it| it.keeper).max().unwrap_or_default();
        let has_state = (members.iter().zip(&call.args))
            .any(|(usage, member)| member.mode == Mode::Value && usage.access > Access::Read);
        cell.is_idle = keeper == Keeper::Nobody && !has_state && !body.gives_watcher;
        self.keep(cell, keeper, cell.pos)
    }

    /// Keeps those that may be of these kinds.
    pub(super) fn keep_all(
        &mut self,
        loans: &[Loan],
        kinds: Capacity,
        keeper: Keeper,
        pos: Pos,
    ) -> Checked {
        for loan in loans {
            let ty = &self.graph.variable(loan.root).ty;
            let is_kept = match self.is_token(loan) {
                true => self.exposure.covers(ty, self.holds(ty), kinds, keeper),
                false => kinds.admits(loan.terms.carrier),
            };
            if is_kept {
                self.keep(loan, keeper, pos)?;
            }
        }
        Ok(())
    }

    /// No one follows the loan from here on. If it is a caller's, the caller must not make one.
    pub(super) fn keep(&mut self, loan: &Loan, keeper: Keeper, pos: Pos) -> Checked {
        if keeper == Keeper::Nobody {
            return Ok(());
        }
        let known = match self.origin(loan.root) {
            Origin::Held(index) => &mut self.summary.params[index].keeper,
            Origin::Shared => &mut self.state.entry(loan.root).or_default().keeper,
            Origin::Lasting => return Ok(()),
            Origin::Local
            | Origin::Reference
            | Origin::Referent(_)
            | Origin::Container(_)
            | Origin::Unowned => {
                let name = self.graph.name_of(loan.root);
                let reason = format!("hands a loan of {name} to code that may keep it");
                return Err(Fault::new(pos, reason).with_note(loan.pos, "the loan is made here"));
            }
        };
        *known = keeper.max(*known);
        Ok(())
    }

    /// A caller would take a cell that it is left with to be the only way to its contents.
    pub(super) fn check_can_be_followed(&self, loan: &Loan, pos: Pos) -> Checked {
        let ty = &self.graph.variable(loan.root).ty;
        let keeper = self.state.get(&loan.root).map(|it| it.keeper);
        let absorbs = self.absorbs(ty);
        let is_lost = match keeper.unwrap_or_default() {
            Keeper::Nobody => false,
            Keeper::Model if !self.exposure.is_unseen(ty) => {
                self.exposure.is_closure && absorbs.is_concrete()
            }
            // The caller may have a borrowing type for a type parameter.
            Keeper::Model | Keeper::Rust => !absorbs.is_empty(),
        };
        if is_lost {
            let reason = format!("gives out a `{ty}` by way of which other code may keep a loan");
            return Err(Fault::new(pos, reason));
        }
        Ok(())
    }
}
