//! What a body must keep to if its callers cannot see its summary.

use super::access_of_member;
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::exposure::Exposure;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::lower::Lowered;
use crate::analysis::safety::parts::{can_erase, can_lose_params, erases, may_be_plain};
use crate::ir::{
    Access, Carrier, ExprKind, Flow, Guard, Keeper, Local, LocalId, LocalKind, Mode, Part, Passed,
    Role, Routine, Signature, Sink, Summary, Ty, Unit,
};

/// An operation or a function expression is called by the default contract, so it must keep to it.
pub fn check_conforms(
    unit: &Unit,
    routine: &Routine,
    lowered: &Lowered,
    summary: &Summary,
) -> Checked {
    let params = &lowered.graph.params;
    let refuse = |index: usize, reason: &str| {
        let name = lowered.graph.name_of(params[index].storage);
        Err(Fault::new(params[index].pos, reason.replace("{}", &name)))
    };
    let is_operation = matches!(routine.role, Role::Operation { .. });
    for (index, usage) in summary.params.iter().enumerate() {
        let is_function = lowered
            .graph
            .variable(params[index].storage)
            .ty
            .signature()
            .is_some();
        let is_unseen = match (&routine.role, member_kind(unit, routine, index)) {
            (Role::Operation { .. }, _) => usage.keeper == Keeper::Rust,
            // Its maker follows what it captures by value, and what it is handed.
            (Role::Closure { .. }, kind) if kind != Some(LocalKind::Borrow) => false,
            _ => usage.keeper != Keeper::Nobody,
        };
        if is_unseen || usage.handed && is_function && is_operation {
            return refuse(index, "hands {} to code that may keep what it has on loan");
        }
    }
    if summary.needs_apart && routine.params.len() > 1 {
        let reason =
            "lets a function change one parameter while it lends another that may be the same";
        return Err(Fault::new(routine.pos, reason).with_help("take the number by value, with `@`"));
    }
    let result = &routine.result.ty;
    if summary.gives_unowned && lowered.types.holds(&unit.program, result).hides() {
        let reason = format!("returns a reference to a `{result}` that no argument shows");
        return Err(Fault::new(routine.pos, reason));
    }
    let conformance = Conformance {
        unit,
        routine,
        lowered,
        summary,
    };
    if let Some(index) = (0..params.len()).find(|it| conformance.gives_away_lent(*it)) {
        return refuse(index, "hands {} to code that may keep what it has on loan");
    }
    if conformance.gives_unseen_watcher() {
        let reason = "gives out a function that hides an object whose destructor may use a loan";
        return Err(Fault::new(routine.pos, reason));
    }
    match summary
        .flows
        .iter()
        .find_map(|flow| Some((flow.from, conformance.breach(flow)?)))
    {
        Some((index, reason)) => refuse(index, reason),
        None => Ok(()),
    }
}

/// No one follows the loans that a constant takes in.
pub fn check_constant(unit: &Unit, routine: &Routine, lowered: &Lowered) -> Checked {
    let mut has_state = false;
    routine.walk(&mut |part| {
        has_state |= match &part.kind {
            ExprKind::Closure(_, members) => !members.is_empty(),
            kind => matches!(kind, ExprKind::Call(_)),
        };
    });
    if has_state
        && lowered
            .types
            .absorbs(&unit.program, &routine.result.ty)
            .is_concrete()
    {
        return Err(Fault::new(routine.pos, "could keep a loan for ever"));
    }
    Ok(())
}

struct Conformance<'a> {
    unit: &'a Unit,
    routine: &'a Routine,
    lowered: &'a Lowered,
    summary: &'a Summary,
}

impl Conformance<'_> {
    /// A caller who knows only the concept takes a lent function, and a value of the operation's own
    /// type parameter, to get out only by way of an output.
    fn gives_away_lent(&self, index: usize) -> bool {
        let Role::Operation { index: at, .. } = self.routine.role else {
            return false;
        };
        let usage = self.summary.params[index];
        if usage.keeper == Keeper::Nobody && !usage.handed {
            return false;
        }
        let (program, types) = (&self.unit.program, &self.lowered.types);
        let concept = program.concept(program.model(self.routine.id).head.concept);
        let declared = concept.operations[at].signature.solved();
        let is_own = |ty: &Ty| ty.mentions(|id| declared.generics.binds(id));
        let changed = declared.params.iter().filter(|it| it.mode == Mode::Mutable);
        let mut outputs = changed.chain([&declared.result]);
        let has_output =
            outputs.any(|it| is_own(&it.ty) || types.holds(program, &it.ty).is_concrete());
        let is_lent = |it: &Passed| {
            is_own(&it.ty) || it.mode == Mode::ReadOnly && it.ty.signature().is_some()
        };
        if has_output || !declared.params.get(index).is_some_and(is_lent) {
            return false;
        }
        let takes_functions = |ty: &Ty| types.absorbs(program, ty).hides();
        let mut params = declared.params.iter().enumerate();
        usage.handed
            && params.any(|(at, it)| takes_functions(self.type_of(at)) && !takes_functions(&it.ty))
            || usage.keeper != Keeper::Nobody
                && Exposure::takes_functions(program, types, &self.routine.outer)
    }

    /// A function that is handed only values of type parameters is left to whoever makes the
    /// function expression or passes the model. One that goes into a borrowed variable cannot be,
    /// as that may have another value, and so another cell, at each call.
    fn gives_unseen_watcher(&self) -> bool {
        let absorbs = |ty: &Ty| self.lowered.types.absorbs(&self.unit.program, ty);
        let passed = self.unit.passed_to(self.routine);
        let changed = passed.iter().filter(|it| it.mode == Mode::Mutable);
        let mut outputs = changed.chain([&self.routine.result]);
        let can_take_function = |index: usize| {
            let absorbs = absorbs(self.type_of(index));
            let is_changed = self.summary.params[index].access > Access::Read;
            absorbs.hides() || is_changed && !absorbs.is_empty()
        };
        // What is put in a type that shows a destructor is known to be watched.
        let shows_watcher = |index: usize| {
            let capacity = self.capacity_of(Sink::Argument(index));
            capacity.contains(Capacity::WATCHER)
        };
        let indices = 0..self.summary.params.len();
        let mut borrows = indices.filter(|index| self.is(*index, LocalKind::Borrow));
        self.summary.gives_watcher
            && (outputs.any(|it| absorbs(&it.ty).is_concrete())
                || borrows.any(|index| can_take_function(index) && !shows_watcher(index)))
    }

    /// `{}` stands for the parameter that the flow comes from.
    fn breach(&self, flow: &Flow) -> Option<&'static str> {
        match (flow.part, flow.to) {
            (_, Sink::Position) => None,
            (Part::Referent, Sink::Result) if self.gives_reference() => self
                .is_unsteady(flow)
                .then_some("returns a reference that may be into {} and outlive it"),
            (Part::Referent, Sink::Result) if self.is_tied(flow) => None,
            (Part::Referent | Part::Container, _) => {
                Some("lets a loan of {} outlast a call whose callers cannot see that")
            }
            (Part::Held, Sink::Argument(to))
                if self.is(to, LocalKind::Member) && self.is(flow.from, LocalKind::Borrow) =>
            {
                Some("keeps what {} has on loan in a member")
            }
            (Part::Held, Sink::Result) if self.routine.result.mode != Mode::Value => {
                Some("returns a reference into what {} has on loan, and takes it by value")
            }
            (Part::Held, to) if self.is_erased(flow, to) => {
                Some("hides what {} has on loan in a Rust type that does not show it")
            }
            (Part::Held, to) => {
                let is_hidden =
                    flow.terms.watched && !self.capacity_of(to).contains(Capacity::WATCHER);
                is_hidden.then_some("hides an object whose destructor may use what {} has on loan")
            }
        }
    }

    /// By the default, a value with just a Rust lifetime holds only Rust's loans.
    fn is_erased(&self, flow: &Flow, to: Sink) -> bool {
        let from = self.capacity_of(Sink::Argument(flow.from));
        let can_hide = |it: Capacity| it.hides() || it.contains(Capacity::PARAM);
        let shows_too_little = match to {
            Sink::SharedBy(index) if can_erase(&self.unit.program, self.type_of(index)) => {
                let absorbs = self
                    .lowered
                    .types
                    .absorbs(&self.unit.program, self.type_of(index));
                !absorbs.is_empty() && !absorbs.hides()
            }
            _ => false,
        };
        let capacity = self.capacity_of(to);
        flow.terms.carrier == Carrier::Any
            && can_hide(from)
            && (shows_too_little
                || !can_hide(capacity) && capacity.contains(Capacity::WATCHER)
                || self.may_be_lost_in_part(flow.from, to))
    }

    /// The whole may have room for the loans, as a `(T, Dyn)` has, and the part that holds them none.
    fn may_be_lost_in_part(&self, from: usize, to: Sink) -> bool {
        let (program, types) = (&self.unit.program, &self.lowered.types);
        let hidden = self.type_of(from);
        let has_no_room = |part: &Ty| {
            erases(program, part)
                && !types.holds(program, part).hides()
                && (types.holds(program, hidden).hides() || can_lose_params(program, part, hidden))
        };
        program.can_own(self.type_of_sink(to), &has_no_room)
    }

    fn gives_reference(&self) -> bool {
        let lends = matches!(self.routine.role, Role::Operation { lender: true, .. });
        lends || self.routine.result.mode != Mode::Value
    }

    fn is(&self, index: usize, kind: LocalKind) -> bool {
        member_kind(self.unit, self.routine, index) == Some(kind)
    }

    /// The next call could change the place that the result refers to.
    fn is_unsteady(&self, flow: &Flow) -> bool {
        let is_changed = self.summary.params[flow.from].access > Access::Read;
        let is_lent_to_change = self.routine.result.mode == Mode::Mutable;
        let is_function = self.type_of(flow.from).signature().is_some();
        self.is(flow.from, LocalKind::Member) && (is_changed || !is_function)
            || self.is(flow.from, LocalKind::Borrow) && (is_changed || is_lent_to_change)
    }

    fn is_tied(&self, flow: &Flow) -> bool {
        let Role::Operation { index, .. } = self.routine.role else {
            return false;
        };
        let program = &self.unit.program;
        let concept = program.concept(program.model(self.routine.id).head.concept);
        let Signature { params, result, .. } = &*concept.operations[index].signature;
        let is_of_rust = flow.terms.carrier == Carrier::Rust;
        is_of_rust
            && params
                .get(flow.from)
                .is_some_and(|param| program.is_tied(param, result))
    }

    fn type_of(&self, index: usize) -> &Ty {
        let graph = &self.lowered.graph;
        &graph.variable(graph.params[index].storage).ty
    }

    fn type_of_sink(&self, sink: Sink) -> &Ty {
        match sink {
            Sink::Result | Sink::Position => &self.routine.result.ty,
            Sink::Argument(index) | Sink::SharedBy(index) => self.type_of(index),
        }
    }

    fn capacity_of(&self, sink: Sink) -> Capacity {
        self.lowered
            .types
            .holds(&self.unit.program, self.type_of_sink(sink))
    }
}

fn member_kind(unit: &Unit, routine: &Routine, index: usize) -> Option<LocalKind> {
    let Role::Closure { members, .. } = &routine.role else {
        return None;
    };
    let member = members.get(index.checked_sub(routine.params.len())?)?;
    Some(unit.local(*member).kind)
}

/// The parameters that must not overlap, although callers who go by the default let them. The body
/// checks that when it is entered.
pub fn overlap_checks(unit: &Unit, routine: &Routine, summary: &Summary) -> Vec<[LocalId; 2]> {
    let params = routine.params.iter().copied().zip(&summary.params);
    let references = Vec::from_iter(params.filter(|(id, _)| unit.local(*id).mode != Mode::Value));
    let mut checks = Vec::new();
    for (count, (second, its)) in references.iter().enumerate() {
        for (first, own) in &references[..count] {
            let matters = (own.apart || its.apart) && own.access.max(its.access) > Access::Read;
            if matters && can_be_given_overlapping(unit, *first, *second) {
                checks.push([*first, *second]);
            }
        }
    }
    checks
}

/// Callers keep all else apart. A needless check is costly: once the addresses of objects are
/// compared, the optimizer leaves them in memory, and cannot inline the functions that they hold.
fn can_be_given_overlapping(unit: &Unit, first: LocalId, second: LocalId) -> bool {
    let params = [first, second].map(|id| unit.local(id));
    let may_be_number =
        |it: &&Local| it.mode == Mode::ReadOnly && (it.ty.is_scalar() || it.ty.param().is_some());
    params.iter().any(may_be_number) || params.iter().all(|it| may_be_plain(&unit.program, &it.ty))
}

/// A function expression that changes what it has lent out must not be entered again meanwhile.
/// A copy shares its borrows, but can be called only by way of a value that holds a function.
pub fn guard(
    unit: &Unit,
    routine: &Routine,
    lowered: &Lowered,
    summary: &Summary,
) -> Option<Guard> {
    let changes = |kind| {
        (0..summary.params.len()).any(|index| {
            member_kind(unit, routine, index) == Some(kind)
                && access_of_member(summary, index) == Access::Change
        })
    };
    let can_meet_a_copy = lowered.graph.params.iter().any(|param| {
        let ty = &lowered.graph.variable(param.storage).ty;
        let capacity = lowered.types.holds(&unit.program, ty);
        capacity.hides() || capacity.intersects(Capacity::PARAM | Capacity::WATCHER)
    });
    let guard = Guard {
        members: changes(LocalKind::Member),
        borrows: changes(LocalKind::Borrow) && can_meet_a_copy,
    };
    (guard.members || guard.borrows).then_some(guard)
}
