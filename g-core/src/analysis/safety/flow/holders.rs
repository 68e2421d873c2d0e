//! What must be true of every holder at all times, as Rust can run its destructor at any time.

use super::Follower;
use super::calls::Reach;
use super::loan::Loan;
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::contracts::Contract;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Call, Callee, Origin, Var};
use crate::ir::{Access, Keeper, Mode};
use crate::syntax::Pos;

impl Follower<'_> {
    /// For after each step that can put a loan in a value.
    pub(super) fn check_holders(&mut self, pos: Pos) -> Checked {
        let holders = self.state.keys().copied();
        for holder in Vec::from_iter(holders.filter(|it| self.origin(*it) != Origin::Reference)) {
            let capacity = self.capacity_of(holder);
            let mut held = self.held_by(holder, pos);
            if held.iter().any(|loan| !self.is_token(loan)) {
                self.borrowers.insert(holder);
            }
            if held.iter().any(|loan| loan.terms.watched) {
                self.check_dies_first(holder, &held, pos)?;
                self.check_destructor_apart(holder, &held, pos)?;
            }
            let ty = &self.graph.variable(holder).ty;
            if capacity.contains(Capacity::WATCHER)
                && !self.types.hands_on(self.program, ty).is_empty()
            {
                self.keep_all(&held, self.kept_by_destructors(&held), Keeper::Model, pos)?;
            }
            if capacity.contains(Capacity::KEEPER) {
                // By this very rule, a caller has put no loan in a value of such a type.
                let is_empty = |it: &Loan| {
                    self.is_token(it) && self.capacity_of(it.root).contains(Capacity::KEEPER)
                };
                held.retain(|loan| !is_empty(loan));
                self.keep_all(&held, capacity, Keeper::Rust, pos)?;
            }
        }
        self.check_unwinding(pos)
    }

    /// The type of a function does not show that it may put what it is handed in a member with a
    /// destructor. So its cell says that, from the call that may have made such a function.
    pub(super) fn mark_watching_cells(
        &mut self,
        call: &Call,
        reaches: &[Reach],
        contract: &Contract,
    ) {
        if !self.may_give_watcher(call, contract) {
            return;
        }
        let mut cells = Vec::from_iter(self.new_cell(call.shared, Pos::default()));
        for reach in reaches {
            let is_changed = |loan: &Loan| loan.terms.access > Access::Read;
            let can_take_function = reach.usage.access > Access::Read
                || reach.held.iter().any(is_changed)
                || self.absorbs(&reach.arg.place.ty).hides();
            if can_take_function {
                cells.extend(reach.held.iter().filter(|it| self.is_token(it)).cloned());
            }
        }
        for cell in cells {
            let absorbs = self.absorbs(&self.graph.variable(cell.root).ty);
            if !absorbs.is_empty() && self.capacity_of(cell.root).contains(Capacity::FUNCTION) {
                self.state.entry(cell.root).or_default().watches = true;
                self.summary.gives_watcher |= self.origin(cell.root) != Origin::Shared;
            }
        }
    }

    fn may_give_watcher(&self, call: &Call, contract: &Contract) -> bool {
        let mut models = call.exposed.models.iter();
        call.exposed.to_watcher
            || contract.summary.gives_watcher
            || self.changes_watcher(call)
            || models.any(|id| self.program.model(*id).loans.gives_watcher)
    }

    pub(super) fn watches(&self, cell: Var) -> bool {
        self.state.get(&cell).is_some_and(|entry| entry.watches)
    }

    /// Whether it makes a function expression that changes a member with a destructor.
    fn changes_watcher(&self, call: &Call) -> bool {
        let Callee::Closure(id) = call.callee else {
            return false;
        };
        let usages = self
            .closures
            .get(&id)
            .into_iter()
            .flat_map(|body| body.params.iter().rev());
        call.args.iter().rev().zip(usages).any(|(member, usage)| {
            member.mode == Mode::Value
                && usage.access > Access::Read
                && self.holds(&member.place.ty).contains(Capacity::WATCHER)
        })
    }

    /// For after each step that can only end loans.
    pub(super) fn check_watchers_alive(&self, pos: Pos) -> Checked {
        let mut watchers = self.watchers(pos).into_iter();
        watchers.try_for_each(|watcher| self.check_alive(&self.held_by(watcher, pos), pos))
    }

    fn held_by(&self, holder: Var, pos: Pos) -> Vec<Loan> {
        let place = Loan::of(holder, Access::Read, pos);
        self.held(&[place], &self.graph.variable(holder).ty)
    }

    /// The locals whose destructors may use a loan, newest first.
    fn watchers(&self, pos: Pos) -> Vec<Var> {
        let is_watched = |loan: &Loan| loan.terms.watched;
        if !self.state.values().flat_map(|it| &it.loans).any(is_watched) {
            return Vec::new();
        }
        let holders = self.state.keys().rev().copied();
        let locals = holders.filter(|it| self.origin(*it) == Origin::Local);
        locals
            .filter(|it| self.held_by(*it, pos).iter().any(is_watched))
            .collect()
    }

    /// Runs the destructors as a panic here would, and then takes that back.
    fn check_unwinding(&mut self, pos: Pos) -> Checked {
        let watchers = self.watchers(pos);
        if watchers.is_empty() {
            return Ok(());
        }
        let before = self.state.clone();
        for watcher in watchers {
            let ty = &self.graph.variable(watcher).ty;
            self.destroy(&self.held_by(watcher, pos), ty, pos)?;
            self.state.remove(&watcher);
            self.forget_unshared_cells();
        }
        self.state = before;
        Ok(())
    }

    /// A destructor changes its object, and like any callee takes that to be apart from its loans.
    fn check_destructor_apart(&self, holder: Var, held: &[Loan], pos: Pos) -> Checked {
        let is_own = |loan: &&Loan| loan.root == holder && !self.is_token(loan);
        let Some(loan) = held.iter().find(is_own) else {
            return self.check_compatible(held, pos);
        };
        let name = self.graph.name_of(holder);
        let reason = format!("puts a loan of {name} in {name} itself, whose destructor may end it");
        Err(Fault::new(pos, reason).with_note(loan.pos, "the loan is made here"))
    }

    /// A panic destroys the variables newest first, whatever the body would have done with them.
    fn check_dies_first(&self, holder: Var, held: &[Loan], pos: Pos) -> Checked {
        let is_local = |variable: Var| self.origin(variable) == Origin::Local;
        if !is_local(holder) {
            return Ok(());
        }
        let Some(loan) = held.iter().find(|it| is_local(it.root) && it.root > holder) else {
            return Ok(());
        };
        let [lender, holder] = [loan.root, holder].map(|it| self.graph.name_of(it));
        let reason = format!(
            "puts a loan of {lender} in {holder}, whose destructor may use it after {lender} has died"
        );
        Err(Fault::new(pos, reason)
            .with_note(loan.pos, "the loan is made here")
            .with_help("declare what is borrowed before what borrows it"))
    }
}
