//! A call: its arguments are used, must be apart, are changed, and give their loans to the result.

use super::Follower;
use super::endings::Change;
use super::loan::{self, Anchor, Cause, Loan};
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::contracts::{self, Contract};
use crate::analysis::safety::fault::{Checked, Fault, because};
use crate::analysis::safety::graph::{Call, Callee, Operand, Origin};
use crate::analysis::safety::parts::member_at;
use crate::ir::{
    Access, Carrier, Depth, Flow, Keeper, Mode, Part, Safety, Sink, Usage, function_name,
};

/// All that a callee can get at through one argument.
pub struct Reach<'a> {
    pub arg: &'a Operand,
    pub usage: Usage,
    /// The argument's own place. Empty for a value.
    pub direct: Vec<Loan>,
    pub held: Vec<Loan>,
    /// Rust may keep a function that is among its parts, or what that gives.
    pub is_kept: bool,
    /// What it is a checked position in, if it is one.
    pub container: Option<Vec<Loan>>,
}

/// Where the flows of a call have led, apart from what they have stored.
#[derive(Default)]
struct Passed {
    /// What the result holds or refers to.
    loans: Vec<Loan>,
    proof: Option<Vec<Loan>>,
    /// What the callee may have left where a reference result refers.
    contents: Vec<Loan>,
    /// The loans that the callee has made and handed to the cells of an argument, with its index.
    handed: Vec<(usize, Vec<Loan>)>,
}

impl Reach<'_> {
    /// The container, if the callee looks into it.
    pub fn followed(&self) -> &[Loan] {
        match (&self.container, self.usage.followed) {
            (Some(loans), Some(_)) => loans,
            _ => &[],
        }
    }

    /// What the callee can do through a loan that the argument holds.
    pub fn access_through(&self, loan: &Loan) -> Access {
        let is_slice = |loan: &Loan| loan.terms.carrier == Carrier::Slice;
        let changes_holder = |it: &Loan| !is_slice(it) && it.terms.access > Access::Read;
        // A read-only slice gives no way to change its elements, unless a function has borrowed it.
        match is_slice(loan) && !self.held.iter().any(changes_holder) {
            true => loan.terms.access.min(self.usage.access),
            false => loan.terms.access,
        }
    }
}

impl Follower<'_> {
    pub(super) fn call(&mut self, call: &Call) -> Checked {
        let contract = contracts::of(self.program, self.types, self.closures, call);
        self.use_arguments(call, &contract)?;
        let mut reaches = self.reaches(call, &contract);
        for reach in &reaches {
            self.check_usable(call, reach)?;
        }
        let runs = !matches!(call.callee, Callee::Closure(_));
        self.check_not_kept(call, &reaches)?;
        self.check_ties_not_kept(call, &reaches, &contract)?;
        if runs {
            self.check_apart(&reaches, &contract)?;
            self.note_reads_beside_rust(call, &reaches);
            self.change_arguments(&reaches, &contract)?;
        }
        // A function that has been changed may have become one that keeps what it is handed.
        for reach in &mut reaches {
            let held = self.held(&reach.direct, &reach.arg.place.ty);
            let cells = held.iter().filter(|loan| self.is_token(loan));
            cells.for_each(|cell| loan::add(&mut reach.held, cell));
        }
        self.erase_in_place(call, &reaches)?;
        self.mark_watching_cells(call, &reaches, &contract);
        self.retain(call, &mut reaches, runs)?;
        self.share_cells(&reaches)?;
        // A position that is only handed back may have ended meanwhile.
        for reach in reaches.iter_mut().filter(|it| it.usage.followed.is_none()) {
            reach.container = self.proof(&self.locate(&reach.arg.place), &reach.arg.place.ty);
        }
        for arg in call.args.iter().filter(|arg| arg.mode == Mode::Value) {
            self.take(&arg.place);
        }
        self.pass_on(call, &mut reaches, &contract)
    }

    fn use_arguments(&mut self, call: &Call, contract: &Contract) -> Checked {
        for reach in self.reaches(call, contract) {
            let pos = reach.arg.place.pos;
            match self.is_plain(&reach.arg.place.ty) {
                true => self.note_read(&reach.direct, pos)?,
                false => self.note_use(&reach.direct, pos)?,
            }
            self.note_use(&reach.held, pos)?;
            self.note_use(reach.followed(), pos)?;
            for loan in &reach.direct {
                if let Origin::Referent(index) = self.origin(loan.root) {
                    self.summary.params[index].lent = true;
                }
            }
        }
        Ok(())
    }

    fn reaches<'c>(&self, call: &'c Call, contract: &Contract) -> Vec<Reach<'c>> {
        let reach = |(arg, usage): (&'c Operand, &Usage)| {
            let mut direct = self.locate(&arg.place);
            let container = self.proof(&direct, &arg.place.ty);
            let mut held = self.held(&direct, &arg.place.ty);
            if let (Some(container), Some(_)) = (&container, usage.followed) {
                loan::add_all(&mut held, &self.held(container, &arg.place.ty));
            }
            self.erase(call, &arg.place.ty, &mut held);
            if arg.mode == Mode::Value {
                direct.clear();
            }
            Reach {
                arg,
                usage: *usage,
                direct,
                held,
                is_kept: usage.keeper == Keeper::Rust
                    || call.exposed.to_rust.contains(Capacity::FUNCTION),
                container,
            }
        };
        call.args
            .iter()
            .zip(&contract.summary.params)
            .map(reach)
            .collect()
    }

    fn check_usable(&mut self, call: &Call, reach: &Reach) -> Checked {
        let pos = reach.arg.place.pos;
        self.check_alive(&reach.direct, pos)?;
        self.check_alive(&reach.held, pos)?;
        self.check_alive(reach.followed(), pos)?;
        if reach.usage.followed.is_some() && reach.container.is_none() {
            return Err(self.follows_unchecked(call));
        }
        for loan in reach.followed() {
            if let Origin::Container(index) = self.origin(loan.root) {
                self.summary.params[index].followed.get_or_insert_default();
                let fault = self.follows_unchecked(call);
                self.first_follow.get_or_insert(fault);
            }
        }
        Ok(())
    }

    fn follows_unchecked(&self, call: &Call) -> Fault {
        let pos = call.result.place.pos;
        let Callee::Function(id) = call.callee else {
            return Fault::new(pos, "dereferences a pointer");
        };
        let def = self.program.function(id);
        let cause = match &def.safety {
            Safety::Unsafe(cause) => cause,
            Safety::Safe(_) => "dereferences a pointer",
        };
        let name = function_name(&def.name, &def.signature.result.ty);
        Fault::new(pos, because(&format!("calls `{name}`"), cause)).with_help(
            "loop over the range, or index it: an iterator is safe to follow only if it is known to come from a container that checks it",
        )
    }

    fn change_arguments(&mut self, reaches: &[Reach], contract: &Contract) -> Checked {
        for reach in reaches {
            let pos = reach.arg.place.pos;
            let stays_position = contract.trust.follows && reach.usage.followed.is_some();
            let proofs: Vec<_> = reach
                .direct
                .iter()
                .filter(|_| stays_position)
                .filter_map(|place| Some((place.root, self.state.get(&place.root)?.proof.clone())))
                .collect();
            let ty = Some(&reach.arg.place.ty);
            self.change_through(
                &reach.direct,
                &Change {
                    access: reach.usage.access,
                    ty,
                    pos,
                },
            )?;
            for (root, proof) in proofs {
                self.state.entry(root).or_default().proof = proof;
            }
            let access = reach.usage.followed.unwrap_or_default();
            self.change_through(
                reach.followed(),
                &Change {
                    access,
                    ty: None,
                    pos,
                },
            )?;
            for loan in reach
                .held
                .iter()
                .filter(|it| reach.access_through(it) > Access::Read)
            {
                self.change_held(loan, pos)?;
            }
        }
        Ok(())
    }

    /// Applies the flows of the contract.
    fn pass_on(&mut self, call: &Call, reaches: &mut [Reach], contract: &Contract) -> Checked {
        let Operand {
            place: result,
            mode,
        } = &call.result;
        let mut passed = Passed {
            proof: (!contract.summary.unproven).then(Vec::new),
            ..Passed::default()
        };
        // A part of an argument may lie in what the call has just put in that argument.
        let mut flows = Vec::from_iter(&contract.summary.flows);
        flows.retain(|flow| flow.from < reaches.len());
        flows.sort_by_key(|flow| flow.part != Part::Held);
        for flow in &flows {
            self.end_earlier_loans(call, flow)?;
            self.apply(call, reaches, flow, &mut passed)?;
        }
        if contract.is_inferred && !passed.handed.is_empty() {
            self.spread_handed(call, reaches, std::mem::take(&mut passed.handed))?;
            for flow in &flows {
                self.apply(call, reaches, flow, &mut passed)?;
            }
        }
        let Passed {
            mut loans,
            proof,
            contents,
            ..
        } = passed;
        let Some(to) = result.base else {
            return Ok(());
        };
        if *mode == Mode::Value {
            loans.extend(self.cells_of_result(call, reaches));
            self.settle_own_cell(call, &mut loans)?;
            loans = self.admitted(&loans, self.holds(&result.ty));
        } else {
            self.add_unowned(call, contract, &mut loans, &contents)?;
            loans.extend(may_give_lasting(reaches, contract).then(|| Loan::lasting(result.pos)));
        }
        let can_have_proof =
            result.ty.is_c_string() || self.types.can_be_position(self.program, &result.ty);
        self.define(
            to,
            loans,
            proof.filter(|_| can_have_proof && *mode == Mode::Value),
        );
        self.forget_unshared_cells();
        Ok(())
    }

    fn apply(
        &mut self,
        call: &Call,
        reaches: &[Reach],
        flow: &Flow,
        passed: &mut Passed,
    ) -> Checked {
        let from = &reaches[flow.from];
        let flowing = self.flowing(call, from, flow);
        match flow.to {
            Sink::Result if flow.part == Part::Held && call.result.mode != Mode::Value => {
                loan::add_all(&mut passed.contents, &flowing);
                passed.loans.extend(flowing.iter().map(dependency));
            }
            Sink::Result => loan::add_all(&mut passed.loans, &flowing),
            Sink::Position if flow.part == Part::Container && from.container.is_none() => {
                passed.proof = None
            }
            Sink::Position => passed
                .proof
                .iter_mut()
                .for_each(|proof| loan::add_all(proof, &flowing)),
            Sink::Argument(index) => {
                let Reach { arg, direct, .. } = &reaches[index];
                self.store_through(direct, &flowing, self.holds(&arg.place.ty), arg.place.pos)?;
            }
            Sink::SharedBy(index) => {
                let to = &reaches[index];
                self.store_behind(to, &flowing)?;
                if flow.part != Part::Held && self.holds(&to.arg.place.ty).shares() {
                    passed.handed.push((index, flowing));
                }
            }
        }
        Ok(())
    }

    fn flowing(&mut self, call: &Call, from: &Reach, flow: &Flow) -> Vec<Loan> {
        let sources = match flow.part {
            Part::Held => {
                let mut held = from.held.clone();
                for Loan { terms, .. } in &mut held {
                    terms.watched |= flow.terms.watched;
                    terms.pinned |= flow.terms.pinned;
                    if flow.terms.carrier == Carrier::Any {
                        terms.carrier = Carrier::Any;
                    }
                }
                return held;
            }
            Part::Referent => &from.direct,
            Part::Container => from.container.as_deref().unwrap_or_default(),
        };
        if flow.terms.fragile {
            sources.iter().for_each(|loan| self.note_pinned(loan));
        }
        if flow.terms.fragile && flow.terms.exclusive {
            sources.iter().for_each(|loan| self.note_exclusive(loan));
        }
        let is_reference = flow.to == Sink::Result && call.result.mode != Mode::Value;
        let anchor = match (flow.to, flow.part) {
            _ if is_reference => Some(Anchor::Object(call.result.place.ty.clone())),
            (Sink::Position, Part::Referent) => {
                member_at(self.program, &from.arg.place.ty, &flow.terms.members)
                    .map(Anchor::Contents)
            }
            _ => None,
        };
        let mut loans = sources.to_vec();
        loans.retain(|loan| !loan.is_lasting());
        if flow.terms.is_inside() {
            loans.extend(self.dependencies(from));
        }
        for loan in &mut loans {
            narrow(loan, flow, anchor.clone());
            loan.pos = call.result.place.pos;
        }
        if lends_to_value(call, flow) {
            for loan in &mut loans {
                loan.site = call.site_of(flow);
                loan.terms.carrier = flow.terms.carrier;
            }
        }
        loans
    }

    /// What lies inside a value may really lie in anything that the value has on loan.
    fn dependencies(&self, from: &Reach) -> Vec<Loan> {
        let mut held = from.held.clone();
        for loan in self.held(&from.direct, &from.arg.place.ty) {
            if !from
                .held
                .iter()
                .any(|it| it.root == loan.root && it.site == loan.site)
            {
                held.push(loan);
            }
        }
        held.retain(|loan| !self.is_token(loan));
        held.iter().map(dependency).collect()
    }

    /// Two loans from one site cannot be told apart, so the older must go if they could clash.
    fn end_earlier_loans(&mut self, call: &Call, flow: &Flow) -> Checked {
        if flow.terms.access != Access::Change || !lends_to_value(call, flow) {
            return Ok(());
        }
        let site = call.site_of(flow);
        let pos = call.result.place.pos;
        self.end_where(&[], Cause::LentAgain, pos, |loan| loan.site == site)
    }
}

/// Whether it makes a new loan, for a value to hold.
fn lends_to_value(call: &Call, flow: &Flow) -> bool {
    let is_reference = flow.to == Sink::Result && call.result.mode != Mode::Value;
    flow.part != Part::Held && !is_reference && flow.to != Sink::Position
}

/// Whether a reference result may be to a constant or a static.
fn may_give_lasting(reaches: &[Reach], contract: &Contract) -> bool {
    let is_lasting = |reach: &Reach| reach.direct.iter().any(Loan::is_lasting);
    let flows = contract.summary.flows.iter();
    let mut returned = flows.filter(|flow| flow.to == Sink::Result);
    contract.summary.gives_lasting
        || returned.any(|flow| reaches.get(flow.from).is_some_and(is_lasting))
}

/// The loan that a reference needs if it may lie anywhere in what `held` is of.
fn dependency(held: &Loan) -> Loan {
    let mut loan = held.clone();
    loan.descend(Depth::Anywhere, None);
    if loan.terms.carrier != Carrier::Slice {
        loan.terms.access = Access::Read;
    }
    loan
}

/// Makes a loan of an argument into one of the part that the flow names.
fn narrow(loan: &mut Loan, flow: &Flow, anchor: Option<Anchor>) {
    loan.select(&flow.terms.members);
    let keeps_anchor =
        flow.part == Part::Container && flow.to == Sink::Position && loan.terms.is_inside();
    if !keeps_anchor || flow.terms.depth == Depth::Anywhere {
        loan.descend(flow.terms.depth, anchor);
    }
    loan.terms.access = loan.terms.access.min(flow.terms.access);
    loan.terms.fragile |= flow.terms.fragile;
    loan.terms.frozen = loan.terms.frozen.max(flow.terms.frozen);
    loan.terms.exclusive |= flow.terms.exclusive;
    loan.terms.watched = flow.terms.watched;
    loan.terms.pinned |= flow.terms.pinned;
}
