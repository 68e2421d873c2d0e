//! Rust code, and a model that the caller chooses, may keep what they are handed for ever.

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::contracts::Contract;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Call, Callee, Origin, Place};
use crate::ir::{Access, Carrier, Keeper, Mode, Part};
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

    /// Whether the cell of a function takes in nothing. One that keeps nothing may still give back
    /// what it is handed, hidden in a value that Rust then keeps.
    pub(super) fn is_idle(&self, cell: &Loan) -> bool {
        let is_kept = || {
            self.state
                .get(&cell.root)
                .is_some_and(|it| it.keeper == Keeper::Rust)
        };
        let ty = &self.graph.variable(cell.root).ty;
        cell.is_idle && !(is_kept() && self.types.given_by(self.program, ty).hides())
    }

    /// A constant has no cell, but it too may give back what it is handed.
    pub(super) fn keep_by_way_of_constant(&mut self, reach: &Reach, loans: &[Loan]) -> Checked {
        let Place { ty, pos, .. } = &reach.arg.place;
        let can_give_back = || {
            !self.absorbs(ty).is_empty()
                && (ty.signature().is_none() || self.types.given_by(self.program, ty).hides())
        };
        if reach.is_kept && reach.direct.iter().any(Loan::is_lasting) && can_give_back() {
            self.keep_all(loans, Capacity::FUNCTION, Keeper::Rust, *pos)?;
        }
        Ok(())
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
