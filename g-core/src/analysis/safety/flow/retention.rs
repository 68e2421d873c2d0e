//! Where a call can leave loans that no summary shows.
//!
//! A generic callee cannot know whether its arguments have cells or borrow variables, so each call
//! is judged by what its own arguments have.

use super::Follower;
use super::calls::Reach;
use super::loan::{self, Loan};
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::fault::Checked;
use crate::analysis::safety::graph::{Call, Callee, Origin, Var};
use crate::ir::{Access, Keeper, Ty};
use crate::syntax::Pos;

impl Follower<'_> {
    /// Whatever an argument can change or shares may come to hold what any argument holds.
    pub(super) fn retain(&mut self, call: &Call, reaches: &mut [Reach], runs: bool) -> Checked {
        let mut all = Vec::new();
        reaches
            .iter()
            .for_each(|reach| loan::add_all(&mut all, &reach.held));
        if all.is_empty() {
            return Ok(());
        }
        self.erase_by_shared_cells(reaches, &mut all);
        self.note_captured_arguments(call, reaches);
        for reach in reaches.iter() {
            self.store_in_cells_of(reach, &all)?;
            let lent = reach
                .held
                .iter()
                .filter(|it| reach.access_through(it) > Access::Read);
            for target in lent {
                let takes_own = self.may_take_own_loan(target, call, reaches);
                let mut loans = all.clone();
                loans.retain(|loan| {
                    if loan.is_twin_of(target) {
                        takes_own
                    } else {
                        runs
                    }
                });
                self.store(
                    target.root,
                    &loans,
                    self.capacity_of(target.root),
                    reach.arg.place.pos,
                )?;
            }
        }
        self.add_stored(reaches);
        Ok(())
    }

    /// A loan that the callee makes and hands to a cell goes on from there as if an argument had held
    /// it. The callee cannot see that two cells are one, or that a function has put it in a `T`.
    ///
    /// ```text
    /// fun note<T>(T! notes, fun(T!, str) add, String s) { add(notes, as_str(s)); }
    /// ```
    pub(super) fn spread_handed(
        &mut self,
        call: &Call,
        reaches: &mut [Reach],
        handed: Vec<(usize, Vec<Loan>)>,
    ) -> Checked {
        let Callee::Function(id) = call.callee else {
            return Ok(());
        };
        let declared = self.program.function(id).solved_signature();
        for (index, loans) in handed {
            // Even a function that keeps nothing can do that.
            if declared.params[index].ty.has_params() {
                loan::add_all(&mut reaches[index].held, &loans);
            }
        }
        self.add_stored(reaches);
        for Reach { arg, held, .. } in reaches.iter_mut() {
            self.erase(call, &arg.place.ty, held);
        }
        self.check_not_kept(call, reaches)?;
        self.erase_in_place(call, reaches)?;
        self.retain(call, reaches, true)
    }

    /// Adds to what each argument holds all that has been stored in that.
    fn add_stored(&self, reaches: &mut [Reach]) {
        for reach in reaches {
            let roots: Vec<_> = reach.held.iter().map(|loan| loan.root).collect();
            roots
                .into_iter()
                .for_each(|root| loan::add_all(&mut reach.held, self.loans_of(root)));
        }
    }

    /// Stores in all that an argument shares, or can change by a loan or as a position.
    pub(super) fn store_behind(&mut self, reach: &Reach, loans: &[Loan]) -> Checked {
        let pos = reach.arg.place.pos;
        self.store_in_cells_of(reach, loans)?;
        self.store_in_lent(&reach.held, loans, pos)?;
        self.store_in_lent(reach.followed(), loans, pos)
    }

    /// A destructor is a call too, whose one argument holds these loans.
    pub(super) fn retain_within(&mut self, held: &[Loan], ty: &Ty, pos: Pos) -> Checked {
        let held = &self.erased_by_destructor(held);
        self.note_captured(held, ty);
        let may_fill = !self.fills(ty).is_empty() || self.absorbs(ty).hides();
        self.store_in_cells(held, held, pos)?;
        held.iter().try_for_each(|target| {
            let takes_own = may_fill || self.is_lent_twice(target, held);
            let mut loans = held.clone();
            loans.retain(|loan| takes_own || !loan.is_twin_of(target));
            self.store_in_lent(std::slice::from_ref(target), &loans, pos)
        })
    }

    /// Stores in each target that is lent to be changed.
    pub(super) fn store_in_lent(&mut self, targets: &[Loan], loans: &[Loan], pos: Pos) -> Checked {
        let mut changed = targets.iter().filter(|it| it.terms.access > Access::Read);
        changed.try_for_each(|it| self.store(it.root, loans, self.capacity_of(it.root), pos))
    }

    fn store_in_cells_of(&mut self, reach: &Reach, loans: &[Loan]) -> Checked {
        let capacity = self.holds(&reach.arg.place.ty);
        if !(capacity.shares() || capacity.hides()) {
            return Ok(());
        }
        self.keep_by_way_of_constant(reach, loans)?;
        self.store_in_cells(&reach.held, loans, reach.arg.place.pos)
    }

    /// Stores in the cells that are among `held`.
    pub(super) fn store_in_cells(&mut self, held: &[Loan], loans: &[Loan], pos: Pos) -> Checked {
        for token in held {
            self.store_by_given_inserter(token, loans, pos)?;
            let absorbs = self.absorbs(&self.graph.variable(token.root).ty);
            if !self.is_token(token) || absorbs.is_empty() || self.is_idle(token) {
                continue;
            }
            let mut stored: Vec<Loan> = loans
                .iter()
                .filter(|it| it.root != token.root)
                .cloned()
                .collect();
            if matches!(self.origin(token.root), Origin::Held(_)) {
                // The caller sees for itself what its own loans can get into.
                self.note_handed(&stored, absorbs);
                self.summary.gives_watcher |=
                    absorbs.hides() && stored.iter().any(|loan| self.watches(loan.root));
                let ty = &self.graph.variable(token.root).ty;
                stored.retain(|loan| {
                    !self.is_token(loan) || !absorbs.hides() && self.is_erased_in(loan, ty)
                });
            }
            self.keep_all(
                &stored,
                self.exposure.by_cells & absorbs,
                Keeper::Model,
                pos,
            )?;
            self.store(token.root, &stored, absorbs, pos)?;
        }
        Ok(())
    }

    fn note_handed(&mut self, loans: &[Loan], absorbs: Capacity) {
        for loan in loans.iter().filter(|_| absorbs.hides()) {
            if let Origin::Held(index) = self.origin(loan.root) {
                self.summary.params[index].handed = true;
            }
        }
    }

    /// The token of the cells of a new value, if it can have any.
    pub(super) fn new_cell(&self, shared: Var, pos: Pos) -> Option<Loan> {
        let has_cells = !self.absorbs(&self.graph.variable(shared).ty).is_empty();
        has_cells.then(|| Loan::of(shared, Access::Read, pos))
    }

    /// A result may have new cells, and the callee may have put copies of them in any argument.
    pub(super) fn cells_of_result(&self, call: &Call, reaches: &[Reach]) -> Vec<Loan> {
        let Some(own) = self.new_cell(call.shared, call.result.place.pos) else {
            return Vec::new();
        };
        let mut cells = self.cells_among(reaches);
        cells.push(own);
        cells
    }

    /// Likewise, a cell that the callee has made may be in several of the arguments.
    pub(super) fn share_cells(&mut self, reaches: &[Reach]) -> Checked {
        let cells = self.cells_among(reaches);
        for Reach {
            arg, direct, usage, ..
        } in reaches
        {
            let ty = &arg.place.ty;
            if usage.access > Access::Read && self.absorbs(ty).is_concrete() {
                self.store_through(direct, &cells, self.holds(ty), arg.place.pos)?;
            }
        }
        Ok(())
    }

    /// The cells of the arguments that the callee can put a cell in.
    fn cells_among(&self, reaches: &[Reach]) -> Vec<Loan> {
        let mut cells = Vec::new();
        for reach in reaches {
            let absorbs = self.absorbs(&reach.arg.place.ty);
            if absorbs.shares() || reach.usage.access > Access::Read && !absorbs.is_empty() {
                let tokens = reach.held.iter().filter(|loan| self.is_token(loan));
                tokens.for_each(|loan| loan::add(&mut cells, loan));
            }
        }
        cells
    }

    pub(super) fn absorbs(&self, ty: &Ty) -> Capacity {
        self.types.absorbs(self.program, ty)
    }
}
