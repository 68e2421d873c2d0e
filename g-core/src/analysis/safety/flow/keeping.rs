//! Rust code, and a model that the caller chooses, may keep what they are handed for ever.

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Call, Callee, Origin};
use crate::ir::{Access, Keeper, Mode};
use crate::syntax::Pos;

impl Follower<'_> {
    pub(super) fn check_not_kept(&mut self, call: &Call, reaches: &[Reach]) -> Checked {
        for Reach {
            arg, usage, held, ..
        } in reaches
        {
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
            self.keep_all(held, call.exposed.to_callers_models, Keeper::Model, pos)?;
            self.keep_all(held, call.exposed.to_rust, Keeper::Rust, pos)?;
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
            let absorbs = self.absorbs(&call.result.place.ty);
            return match absorbs.is_like(call.exposed.to_callers_models) {
                true => self.keep(cell, Keeper::Model, cell.pos),
                false => Ok(()),
            };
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
            let is_kept = match self.is_token(loan) {
                true => self.capacity_of(loan.root).is_like(kinds),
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
        let is_seen = keeper == Some(Keeper::Model) && !self.exposure.is_closure;
        if keeper > Some(Keeper::Nobody) && !is_seen && self.absorbs(ty).is_concrete() {
            let reason = format!("gives out a `{ty}` by way of which other code may keep a loan");
            return Err(Fault::new(pos, reason));
        }
        Ok(())
    }
}
