//! Follows loans through a graph.
//!
//! A change does not ask whether a loan is needed again. It marks the loan as ended, and a later
//! use finds the mark. So a loan lasts until its last use, and a fault knows all three places.

mod calls;
mod endings;
mod erasing;
mod holders;
mod holding;
mod inserters;
mod keeping;
mod loan;
mod overlap;
mod pinning;
mod retention;
mod unowned;

use super::capacity::{Capacity, Types};
use super::exposure::Exposure;
use super::fault::{Checked, Fault};
use super::graph::{Graph, Operand, Origin, Place, Step, Var, Way};
use super::lower::Lowered;
use super::parts::member_at;
use crate::ir::{Access, Depth, Id, Mode, Program, Sink, Summary, Ty};
use crate::limits;
use crate::syntax::Pos;
use endings::Change;
use loan::{Anchor, Cause, Entry, Loan, State};
use std::collections::{BTreeMap, BTreeSet};

pub struct Outcome {
    pub summary: Summary,
    pub fault: Option<Fault>,
    /// Where it first relies on a parameter being a checked position.
    pub first_follow: Option<Fault>,
    /// The variables that come to hold a loan which the body has made.
    pub borrowers: BTreeSet<Var>,
}

struct Follower<'a> {
    program: &'a Program,
    closures: &'a BTreeMap<Id, Summary>,
    graph: &'a Graph,
    types: &'a Types,
    exposure: &'a Exposure,
    state: State,
    summary: Summary,
    first_follow: Option<Fault>,
    borrowers: BTreeSet<Var>,
}

/// Adds to `summary` what the body does, given the summaries of its callees as they stand.
pub fn follow(
    program: &Program,
    closures: &BTreeMap<Id, Summary>,
    lowered: &Lowered,
    summary: Summary,
) -> Outcome {
    let mut follower = Follower {
        program,
        closures,
        graph: &lowered.graph,
        types: &lowered.types,
        exposure: &lowered.exposure,
        state: State::new(),
        summary,
        first_follow: None,
        borrowers: BTreeSet::new(),
    };
    follower.enter();
    Outcome {
        fault: follower.run().err(),
        summary: follower.summary,
        first_follow: follower.first_follow,
        borrowers: follower.borrowers,
    }
}

impl Follower<'_> {
    fn enter(&mut self) {
        for param in &self.graph.params {
            let ty = &self.graph.variable(param.storage).ty;
            let token = Loan::of(param.held, Access::Read, param.pos);
            let loans = Vec::from_iter((!self.holds(ty).is_empty()).then_some(token));
            let mut proof = None;
            if self.types.can_be_position(self.program, ty) {
                let mut container = Loan::of(param.container, Access::Change, param.pos);
                container.descend(Depth::Owned, Some(Anchor::Given));
                proof = Some(vec![container]);
                self.define(param.container, loans.clone(), None);
            }
            self.define(param.storage, loans, proof);
            if param.variable != param.storage {
                let referent = Loan::of(param.storage, Access::Change, param.pos);
                self.define(param.variable, vec![referent], None);
            }
        }
    }

    fn run(&mut self) -> Checked {
        let blocks = &self.graph.blocks;
        let mut starts: Vec<Option<State>> = vec![None; blocks.len()];
        starts[0] = Some(std::mem::take(&mut self.state));
        let mut pending = BTreeSet::from([0]);
        let mut steps = 0;
        while let Some(index) = pending.pop_first() {
            self.state = starts[index].clone().unwrap_or_default();
            steps += blocks[index].steps.len() + 1;
            if steps > limits::LOAN_STEPS {
                return Err(Fault::new(
                    Default::default(),
                    "has more loans than can be followed",
                ));
            }
            blocks[index]
                .steps
                .iter()
                .try_for_each(|step| self.step(step))?;
            for next in &blocks[index].successors {
                let has_changed = match &mut starts[*next] {
                    Some(known) => loan::join(known, &self.state),
                    unknown => unknown.replace(self.state.clone()).is_none(),
                };
                pending.extend(has_changed.then_some(*next));
            }
        }
        Ok(())
    }

    fn step(&mut self, step: &Step) -> Checked {
        match step {
            Step::Refer { to, place, way } => self.refer(*to, place, *way),
            Step::Read { to, place } => self.read(*to, place),
            Step::Select(place) => self.check_alive(&self.locate(place), place.pos),
            Step::Move { to, from, pos } => {
                let Entry { loans, proof, .. } = self.state.remove(from).unwrap_or_default();
                self.check_movable(*from, &loans, *pos)?;
                if let Some(to) = to {
                    self.define(*to, loans, proof);
                }
                self.end_loans_of(*from, Cause::Moved, *pos)?;
                self.check_watchers_alive(*pos)
            }
            Step::Gather { to, parts, shared } => {
                self.gather(*to, parts, *shared)?;
                self.check_holders(parts.first().map(|it| it.pos).unwrap_or_default())
            }
            Step::Literal { to } => {
                let is_text = self.graph.variable(*to).ty.is_c_string();
                self.define(*to, Vec::new(), is_text.then(Vec::new));
                Ok(())
            }
            Step::NeedLiteral { place, reason } => match self.proof(&self.locate(place), &place.ty)
            {
                Some(_) => Ok(()),
                None => Err(Fault::new(place.pos, *reason)),
            },
            Step::Write { place, value } => {
                self.write(place, value)?;
                self.check_holders(place.pos)
            }
            Step::Call(call) => {
                self.call(call)?;
                self.check_holders(call.result.place.pos)
            }
            Step::End { variables, pos } => {
                variables.iter().try_for_each(|it| self.end(*it, *pos))?;
                self.check_watchers_alive(*pos)
            }
            Step::Return(result) => self.give_back(result),
        }
    }

    fn refer(&mut self, to: Var, place: &Place, way: Way) -> Checked {
        let direct = self.locate(place);
        self.check_alive(&direct, place.pos)?;
        let mut loans = direct.clone();
        for loan in &mut loans {
            loan.pos = place.pos;
            match way {
                Way::Direct => {}
                Way::IntoUnion => {
                    loan.descend(Depth::Owned, Some(Anchor::Object(place.ty.clone())))
                }
                Way::Over if self.is_plain(&place.ty) => loan.descend(Depth::Within, None),
                Way::Over => loan.descend(Depth::Anywhere, None),
            }
        }
        self.define(to, loans, None);
        Ok(())
    }

    fn read(&mut self, to: Option<Var>, place: &Place) -> Checked {
        let direct = self.locate(place);
        self.note_read(&direct, place.pos)?;
        self.check_alive(&direct, place.pos)?;
        let held = self.held(&direct, &place.ty);
        self.check_alive(&held, place.pos)?;
        if let Some(to) = to {
            let proof = self.proof(&direct, &place.ty);
            self.define(to, self.admitted(&held, self.capacity_of(to)), proof);
        }
        Ok(())
    }

    fn gather(&mut self, to: Var, parts: &[Place], shared: Var) -> Checked {
        let mut loans = Vec::from_iter(self.new_cell(shared, Pos::default()));
        for part in parts {
            let held = self.take(part);
            self.check_alive(&held, part.pos)?;
            loan::add_all(&mut loans, &held);
        }
        self.define(to, self.admitted(&loans, self.capacity_of(to)), None);
        Ok(())
    }

    fn write(&mut self, place: &Place, value: &Place) -> Checked {
        let direct = self.locate(place);
        self.check_alive(&direct, place.pos)?;
        let old = self.held(&direct, &place.ty);
        self.destroy(&old, &place.ty, place.pos)?;
        let change = Change {
            access: Access::Change,
            ty: Some(&place.ty),
            pos: place.pos,
        };
        self.change_through(&direct, &change)?;
        let Entry { loans, proof, .. } = value
            .base
            .and_then(|it| self.state.remove(&it))
            .unwrap_or_default();
        let is_whole = |it: &Var| place.members.is_empty() && self.origin(*it) == Origin::Local;
        if let Some(variable) = place.base.filter(is_whole) {
            self.define(variable, loans, proof);
            return Ok(());
        }
        self.store_through(&direct, &loans, self.holds(&place.ty), place.pos)
    }

    fn give_back(&mut self, Operand { place, mode }: &Operand) -> Checked {
        let direct = self.locate(place);
        let loans = match mode {
            Mode::Value => self.held(&direct, &place.ty),
            Mode::ReadOnly | Mode::Mutable => direct.clone(),
        };
        match mode {
            Mode::Value => loans
                .iter()
                .try_for_each(|loan| self.check_owned(loan, place.pos))?,
            Mode::ReadOnly | Mode::Mutable => self.note_unowned_result(&loans, place.pos)?,
        }
        for loan in &loans {
            self.check_returned(loan, place.pos)?;
            self.check_can_be_followed(loan, place.pos)?;
            self.record(loan, Sink::Result);
        }
        self.check_compatible(&loans, place.pos)?;
        let proof = self.proof(&direct, &place.ty);
        match proof
            .filter(|loans| *mode == Mode::Value && loans.iter().all(|it| it.ended.is_none()))
        {
            Some(loans) => loans
                .into_iter()
                .for_each(|loan| self.record_position(loan)),
            None => self.summary.unproven = true,
        }
        Ok(())
    }

    /// A caller takes the container to be the member that the flow names, or that of its own position.
    fn record_position(&mut self, mut loan: Loan) {
        let root = self.graph.variable(loan.root);
        let expected = match root.origin {
            Origin::Container(_) => Some(Anchor::Given),
            _ => member_at(self.program, &root.ty, &loan.terms.members).map(Anchor::Contents),
        };
        if loan.anchor != expected {
            loan.descend(Depth::Anywhere, None);
        }
        self.record(&loan, Sink::Position);
    }

    fn origin(&self, variable: Var) -> Origin {
        self.graph.variable(variable).origin
    }

    fn holds(&self, ty: &Ty) -> Capacity {
        self.types.holds(self.program, ty)
    }

    fn capacity_of(&self, variable: Var) -> Capacity {
        self.holds(&self.graph.variable(variable).ty)
    }

    fn is_plain(&self, ty: &Ty) -> bool {
        self.types.is_plain(self.program, ty)
    }
}
