//! Where a call can leave loans that no summary shows.
//!
//! A generic callee cannot know whether its arguments have cells or borrow variables, so each call
//! is judged by what its own arguments have.

use super::Follower;
use super::calls::Reach;
use super::loan::{self, Loan};
use crate::analysis::safety::capacity::{Capacity, Types};
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Call, Callee, Origin};
use crate::ir::{Access, Dict, Env, Mode, Operation, Passed, Source, Substitute, Ty};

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
        let is_handed_functions = call
            .args
            .iter()
            .any(|arg| self.absorbs(&arg.place.ty).hides());
        for reach in reaches.iter() {
            self.store_in_cells(reach, &all)?;
            let lent = reach
                .held
                .iter()
                .filter(|it| runs && reach.access_through(it) > Access::Read);
            for target in lent {
                let mut loans = all.clone();
                loans.retain(|loan| is_handed_functions || !loan.is_twin_of(target));
                self.store(
                    target.root,
                    &loans,
                    self.capacity_of(target.root),
                    reach.arg.place.pos,
                )?;
            }
        }
        for reach in reaches {
            let roots: Vec<_> = reach.held.iter().map(|loan| loan.root).collect();
            roots
                .into_iter()
                .for_each(|root| loan::add_all(&mut reach.held, self.loans_of(root)));
        }
        Ok(())
    }

    /// Stores in all that an argument shares, or can change by a loan or as a position.
    pub(super) fn store_behind(&mut self, reach: &Reach, loans: &[Loan]) -> Checked {
        self.store_in_cells(reach, loans)?;
        let targets = reach.held.iter().chain(reach.followed());
        let mut changed = targets.filter(|target| target.terms.access > Access::Read);
        changed.try_for_each(|it| {
            self.store(
                it.root,
                loans,
                self.capacity_of(it.root),
                reach.arg.place.pos,
            )
        })
    }

    fn store_in_cells(&mut self, reach: &Reach, loans: &[Loan]) -> Checked {
        let capacity = self.holds(&reach.arg.place.ty);
        if !(capacity.shares() || capacity.hides()) {
            return Ok(());
        }
        for token in &reach.held {
            let absorbs = self.absorbs(&self.graph.variable(token.root).ty);
            if !self.is_token(token) || absorbs.is_empty() {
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
                stored.retain(|loan| !self.is_token(loan));
            }
            self.store(token.root, &stored, absorbs, reach.arg.place.pos)?;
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

    /// A result may have new cells, and share those of any argument that the callee could change.
    pub(super) fn cells_of_result(&self, call: &Call, reaches: &[Reach]) -> Vec<Loan> {
        let result = &call.result.place;
        if self.absorbs(&result.ty).is_empty() {
            return Vec::new();
        }
        let mut cells = vec![Loan::of(call.shared, Access::Read, result.pos)];
        for reach in reaches.iter().filter(|it| it.usage.access > Access::Read) {
            let is_cell =
                |loan: &&Loan| self.is_token(loan) && !self.absorbs(&reach.arg.place.ty).is_empty();
            reach
                .held
                .iter()
                .filter(is_cell)
                .for_each(|loan| loan::add(&mut cells, loan));
        }
        cells
    }

    fn absorbs(&self, ty: &Ty) -> Capacity {
        self.types.absorbs(self.program, ty)
    }

    /// Rust code, and a model that the caller chooses, may keep what they are handed for ever.
    pub(super) fn check_not_kept(&mut self, call: &Call, reaches: &[Reach]) -> Checked {
        let mut exposed = None;
        for reach in reaches {
            for loan in &reach.held {
                let is_kept = match self.origin(loan.root) {
                    Origin::Held(index) => {
                        self.summary.params[index].kept |= reach.usage.kept;
                        self.summary.params[index].handed |= reach.usage.handed;
                        false
                    }
                    Origin::Shared => false,
                    _ => {
                        let exposed = *exposed.get_or_insert_with(|| self.exposed_by_models(call));
                        reach.usage.kept || exposed.admits(loan.terms.carrier)
                    }
                };
                if is_kept {
                    let name = self.graph.name_of(loan.root);
                    let reason = format!("hands a loan of {name} to code that may keep it");
                    return Err(Fault::new(reach.arg.place.pos, reason)
                        .with_note(loan.pos, "the loan is made here"));
                }
            }
        }
        Ok(())
    }

    /// What the call can hand to the models that are this function's own parameters.
    fn exposed_by_models(&self, call: &Call) -> Capacity {
        let mut exposed = Capacity::empty();
        for dict in &call.dicts {
            let dict = self.program.resolved(dict);
            if let (Callee::Operation(called, index), true) = (&call.callee, is_parameter(&dict))
                && self.program.resolved(called).is_same_path(&dict)
            {
                let concept = self.program.concept(dict.model.concept);
                exposed |= self.exposed_by(&dict, &concept.operations[*index]);
                continue;
            }
            for open in self.parameters_in(&dict) {
                let concept = self.program.concept(open.model.concept);
                exposed |= concept
                    .operations
                    .iter()
                    .map(|it| self.exposed_by(&open, it))
                    .collect();
            }
        }
        exposed
    }

    fn parameters_in(&self, dict: &Dict) -> Vec<Dict> {
        match &dict.source {
            Source::Model(_, arguments) if !dict.is_too_large() => {
                let parts = arguments
                    .dicts
                    .iter()
                    .map(|part| self.program.resolved(part));
                parts.flat_map(|part| self.parameters_in(&part)).collect()
            }
            Source::Model(..) | Source::Rust => Vec::new(),
            Source::Param(_) | Source::Nested(..) => self.program.with_nested(dict),
        }
    }

    fn exposed_by(&self, dict: &Dict, operation: &Operation) -> Capacity {
        let concept = self.program.concept(dict.model.concept);
        let bound = concept.bind(&dict.model);
        // The laws of a lawful concept say where the loans of its `borrows` operations go.
        let by_laws = Types::new(self.program, &Env::default());
        let types = if concept.lawful { &by_laws } else { self.types };
        let holds = |passed: &Passed| types.holds(self.program, &passed.ty.subst(&bound));
        let signature = &operation.signature;
        let outputs = signature
            .params
            .iter()
            .filter(|it| it.mode == Mode::Mutable);
        let has_output = outputs
            .chain([&signature.result])
            .any(|it| !holds(it).is_empty());
        let is_unlawful =
            |it: &crate::ir::Assumption| !self.program.concept(it.model.concept).lawful;
        let can_copy = signature.generics.models.iter().any(is_unlawful);
        let of_param = |param: &Passed| match param.ty.signature() {
            // A function that is only lent can get out only in an output.
            Some(_) if param.mode == Mode::ReadOnly && !has_output => Capacity::empty(),
            _ if param.ty.mentions(|id| signature.generics.binds(id)) => match param.mode {
                Mode::ReadOnly if !can_copy => Capacity::empty(),
                _ if has_output => Capacity::all(),
                _ => holds(param),
            },
            _ => holds(param),
        };
        let given = signature.params.iter().map(of_param);
        given.filter(|capacity| capacity.is_concrete()).collect()
    }
}

fn is_parameter(dict: &Dict) -> bool {
    matches!(dict.source, Source::Param(_) | Source::Nested(..))
}
