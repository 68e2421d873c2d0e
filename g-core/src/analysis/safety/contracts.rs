//! What a caller may expect of a callee, and what a body without a visible summary must keep to.
//!
//! The default expects the worst that a signature allows. A reference result may be into any
//! reference argument. A value result, and each `!` argument, may hold what any argument holds.

use super::capacity::{
    Capacity, Types, can_be_in_scalar, has_borrowing_class, has_static_member, is_foreign,
};
use super::fault::{Checked, Fault};
use super::graph::{Call, Callee};
use super::lower::Lowered;
use crate::ir::{
    Access, Carrier, Depth, ExprKind, Flow, FunctionDef, Guard, Id, LocalKind, Mode, Part, Passed,
    Program, Role, Routine, Signature, Sink, Summary, Terms, Ty, Unit, Usage, View,
};
use crate::syntax::Trust;
use std::collections::BTreeMap;
use std::rc::Rc;

pub struct Contract {
    pub summary: Summary,
    pub trust: Trust,
    /// The summary was found from a body.
    pub is_inferred: bool,
}

/// A call, for the purpose of working out the default.
struct Declared<'a> {
    program: &'a Program,
    types: &'a Types,
    call: &'a Call,
    function: Option<Rc<FunctionDef>>,
    /// As written, before any type argument is put in.
    signature: Option<Rc<Signature>>,
    trust: Trust,
}

pub fn of(
    program: &Program,
    types: &Types,
    closures: &BTreeMap<Id, Summary>,
    call: &Call,
) -> Contract {
    let (function, signature) = match &call.callee {
        Callee::Function(id) => {
            let def = program.function(*id);
            (Some(def.clone()), Some(def.signature.clone()))
        }
        Callee::Operation(dict, index) => {
            let concept = program.concept(dict.model.concept);
            (None, Some(concept.operations[*index].signature.clone()))
        }
        Callee::Closure(id) => return of_closure(call, closures.get(id)),
        Callee::Value | Callee::Walk => (None, None),
    };
    let trust = function.as_ref().map(|def| def.trust).unwrap_or_default();
    let inferred = function.as_ref().and_then(|def| def.loans.summary.clone());
    let inferred = inferred
        .filter(|it| it.params.len() == call.args.len() && !trust.follows && !trust.position);
    let is_inferred = inferred.is_some();
    let declared = Declared {
        program,
        types,
        call,
        function,
        signature,
        trust,
    };
    let mut summary = inferred.unwrap_or_else(|| declared.summary());
    for usage in &mut summary.params {
        usage.access = usage.access.min(most_access(trust));
    }
    Contract {
        summary,
        trust,
        is_inferred,
    }
}

fn most_access(trust: Trust) -> Access {
    match (trust.unchanged, trust.stable) {
        (true, _) => Access::Read,
        (false, true) => Access::Write,
        (false, false) => Access::Change,
    }
}

/// Making a function changes nothing yet. It holds its members, and a loan of each `&name`.
fn of_closure(call: &Call, body: Option<&Summary>) -> Contract {
    let mut summary = Summary {
        params: vec![Usage::default(); call.args.len()],
        unproven: true,
        ..Summary::default()
    };
    for (index, arg) in call.args.iter().enumerate() {
        summary.add(held(index, Sink::Result));
        if arg.mode != Mode::Value {
            let access = body.map_or(Access::Change, |body| {
                access_of_member(body, body.params.len() - call.args.len() + index)
            });
            let terms = Terms {
                access,
                ..Terms::default()
            };
            summary.add(referent(index, Sink::Result, terms));
        }
    }
    Contract {
        summary,
        trust: Trust::default(),
        is_inferred: true,
    }
}

/// What it writes and also lends out, no one else may write meanwhile.
fn access_of_member(body: &Summary, index: usize) -> Access {
    match body.params[index] {
        Usage {
            access: Access::Write,
            lent: true,
            ..
        } => Access::Change,
        usage => usage.access,
    }
}

fn held(from: usize, to: Sink) -> Flow {
    Flow {
        from,
        part: Part::Held,
        to,
        terms: Terms::default(),
    }
}

fn referent(from: usize, to: Sink, terms: Terms) -> Flow {
    Flow {
        from,
        part: Part::Referent,
        to,
        terms,
    }
}

fn can_lend(param: &Passed) -> bool {
    param.mode != Mode::Value && !param.ty.is_scalar() && param.ty.signature().is_none()
}

/// Whether the result of a function without a summary borrows this parameter. A class that borrows
/// is taken to, unless it is made from another.
fn lends(program: &Program, def: &FunctionDef, param: &Passed) -> bool {
    let result = &def.signature.result;
    let makes_borrower = || {
        def.has_g_body
            && has_borrowing_class(program, &result.ty)
            && !has_borrowing_class(program, &param.ty)
    };
    result.mode == Mode::Value && can_lend(param) && (def.loans.borrows || makes_borrower())
}

fn access_by(mode: Mode) -> Access {
    match mode {
        Mode::Mutable => Access::Change,
        Mode::ReadOnly | Mode::Value => Access::Read,
    }
}

impl Declared<'_> {
    fn summary(&self) -> Summary {
        let indices = 0..self.call.args.len();
        let mut summary = Summary {
            params: indices.clone().map(|index| self.usage(index)).collect(),
            unproven: !(self.trust.position || self.trust.follows),
            ..Summary::default()
        };
        let changed: Vec<usize> = indices
            .clone()
            .filter(|index| {
                summary.params[*index].access.min(most_access(self.trust)) > Access::Read
            })
            .filter(|index| !self.holds(&self.call.args[*index].place.ty).is_empty())
            .collect();
        for index in indices {
            let others = changed.iter().filter(|other| **other != index);
            summary
                .flows
                .extend(others.clone().map(|to| held(index, Sink::Argument(*to))));
            if self.call.result.mode == Mode::Value {
                summary.flows.push(held(index, Sink::Result));
                summary.flows.extend(
                    self.loan_in_value(index)
                        .map(|terms| referent(index, Sink::Result, terms)),
                );
            } else {
                summary.flows.extend(self.reference_into(index));
            }
            if let Some(terms) = self.tie(index) {
                let cells = (0..self.call.args.len()).map(Sink::SharedBy);
                let sinks = others.map(|to| Sink::Argument(*to)).chain(cells);
                summary
                    .flows
                    .extend(sinks.map(|to| referent(index, to, terms.clone())));
            }
        }
        summary.flows.extend(self.position());
        summary
    }

    fn holds(&self, ty: &Ty) -> Capacity {
        self.types.holds(self.program, ty)
    }

    fn is_plain(&self, ty: &Ty) -> bool {
        self.types.is_plain(self.program, ty)
    }

    fn param(&self, index: usize) -> Option<&Passed> {
        self.signature.as_ref()?.params.get(index)
    }

    fn is_unvouched_rust(&self) -> bool {
        self.function
            .as_ref()
            .is_some_and(|def| !def.has_g_body && !def.trust.trusted)
    }

    fn usage(&self, index: usize) -> Usage {
        // No lifetime stops Rust from putting such a value in a static.
        let can_be_kept = |param: &Passed| {
            self.program.exposes(param)
                || has_static_member(self.program, &param.ty)
                || self.holds(&param.ty).contains(Capacity::CLASS)
        };
        Usage {
            access: access_by(self.call.args[index].mode),
            lent: true,
            kept: self.is_unvouched_rust() && self.param(index).is_some_and(can_be_kept),
            handed: false,
            followed: (self.trust.follows && index == 0).then_some(Access::Read),
        }
    }

    fn reference_into(&self, index: usize) -> Option<Flow> {
        let Call { args, result, .. } = self.call;
        let arg = &args[index];
        let ty = &result.place.ty;
        if self.trust.follows {
            return (index == 0).then(|| self.followed_reference());
        }
        if arg.mode == Mode::Value || arg.place.ty.is_scalar() && !self.can_be_scalar(index) {
            return None;
        }
        // Rust is given a closure of its own, which it cannot return a part of.
        let is_closure = |param: &Passed| {
            let signature = param.ty.signature();
            param.mode == Mode::ReadOnly
                && signature.is_some_and(|it| it.result.mode == Mode::Value)
        };
        if self.is_unvouched_rust() && self.param(index).is_some_and(is_closure) {
            return None;
        }
        let is_handle = args.iter().all(|arg| arg.mode != Mode::Mutable);
        let is_written = arg.mode == Mode::Mutable || is_handle;
        let is_foreign = is_foreign(self.program, ty);
        // Vouched code gives an object that is there. Other code can make a view of one.
        let is_vouched = self.trust.trusted || most_access(self.trust) < Access::Change;
        let is_typed = is_vouched && (!is_foreign || ty.param().is_some());
        let terms = Terms {
            depth: match (self.is_plain(&arg.place.ty), is_typed) {
                (true, _) => Depth::Within,
                (false, true) => Depth::Owned,
                (false, false) => Depth::Anywhere,
            },
            access: if is_written {
                access_by(result.mode)
            } else {
                Access::Read
            },
            fragile: is_foreign && !is_vouched && !matches!(self.call.callee, Callee::Walk),
            exclusive: arg.mode == Mode::Mutable
                && most_access(self.trust) == Access::Change
                && self.types.has_foreign(self.program, &arg.place.ty),
            ..Terms::default()
        };
        Some(referent(index, Sink::Result, terms))
    }

    /// A step gives the position itself, and anything else an element.
    fn followed_reference(&self) -> Flow {
        let terms = Terms {
            access: access_by(self.call.result.mode),
            ..Terms::default()
        };
        if self.call.args[0].mode == Mode::Mutable {
            return referent(0, Sink::Result, terms);
        }
        let terms = Terms {
            depth: Depth::Owned,
            ..terms
        };
        Flow {
            part: Part::Container,
            ..referent(0, Sink::Result, terms)
        }
    }

    fn can_be_scalar(&self, index: usize) -> bool {
        let arg = &self.call.args[index];
        let is_declared_so = self.param(index).is_some_and(|param| param.ty.is_scalar());
        match &self.function {
            Some(def) if is_declared_so && def.has_g_body => def.returns.contains(&index),
            // Rust is given a copy.
            Some(_) if is_declared_so => arg.mode == Mode::Mutable,
            _ => can_be_in_scalar(
                self.program,
                &arg.place.ty,
                arg.mode,
                &self.call.result.place.ty,
            ),
        }
    }

    fn loan_in_value(&self, index: usize) -> Option<Terms> {
        let is_lent = match (&self.call.callee, &self.function) {
            (Callee::Operation(dict, at), _) => {
                let concept = self.program.concept(dict.model.concept);
                concept.operations[*at].borrows && self.param(index).is_some_and(can_lend)
            }
            (_, Some(def)) => self
                .param(index)
                .is_some_and(|param| lends(self.program, def, param)),
            (_, None) => false,
        };
        let arg = &self.call.args[index];
        if !is_lent {
            return self.tie(index);
        }
        let result = &self.call.result.place.ty;
        let carrier = match self.program.view(result) {
            Some(View::Slice) => Carrier::Slice,
            _ => self.holds(result).carrier(),
        };
        let is_whole = carrier == Carrier::Slice || self.is_plain(&arg.place.ty);
        Some(Terms {
            depth: if is_whole {
                Depth::Within
            } else {
                Depth::Anywhere
            },
            access: access_by(arg.mode),
            carrier,
            ..Terms::default()
        })
    }

    /// The loan of an argument that shares the Rust lifetime of the result.
    fn tie(&self, index: usize) -> Option<Terms> {
        let param = self.param(index)?;
        let is_tied = self
            .program
            .is_tied(param, &self.signature.as_ref()?.result);
        is_tied.then(|| Terms {
            depth: Depth::Anywhere,
            access: access_by(param.mode),
            carrier: Carrier::Rust,
            fragile: true,
            exclusive: param.mode == Mode::Mutable,
            ..Terms::default()
        })
    }

    fn position(&self) -> Option<Flow> {
        let last = self.call.args.len().checked_sub(1)?;
        let access = access_by(self.call.args[last].mode);
        if self.trust.position {
            let terms = Terms {
                depth: Depth::Owned,
                access,
                ..Terms::default()
            };
            return Some(referent(last, Sink::Position, terms));
        }
        let terms = Terms {
            access: Access::Change,
            ..Terms::default()
        };
        self.trust.follows.then(|| Flow {
            part: Part::Container,
            ..referent(0, Sink::Position, terms)
        })
    }
}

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
        if usage.kept || usage.handed && is_function && is_operation {
            return refuse(index, "hands {} to code that may keep what it has on loan");
        }
    }
    if summary.needs_apart && routine.params.len() > 1 {
        let reason =
            "lets a function change one parameter while it lends another that may be the same";
        return Err(Fault::new(routine.pos, reason).with_help("take the number by value, with `@`"));
    }
    let conformance = Conformance {
        unit,
        routine,
        lowered,
        summary,
    };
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
            (Part::Held, to) => {
                let is_hidden =
                    flow.terms.watched && !self.capacity_of(to).contains(Capacity::WATCHER);
                is_hidden.then_some("hides an object whose destructor may use what {} has on loan")
            }
        }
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

    fn capacity_of(&self, sink: Sink) -> Capacity {
        let ty = match sink {
            Sink::Result | Sink::Position => &self.routine.result.ty,
            Sink::Argument(index) | Sink::SharedBy(index) => self.type_of(index),
        };
        self.lowered.types.holds(&self.unit.program, ty)
    }
}

fn member_kind(unit: &Unit, routine: &Routine, index: usize) -> Option<LocalKind> {
    let Role::Closure { members, .. } = &routine.role else {
        return None;
    };
    let member = members.get(index.checked_sub(routine.params.len())?)?;
    Some(unit.local(*member).kind)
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
        capacity.hides() || capacity.contains(Capacity::PARAM)
    });
    let guard = Guard {
        members: changes(LocalKind::Member),
        borrows: changes(LocalKind::Borrow) && can_meet_a_copy,
    };
    (guard.members || guard.borrows).then_some(guard)
}

/// Rust sees a loan only where a lifetime stands for it.
pub fn rust_hazard(program: &Program, function: Id) -> Option<&'static str> {
    let def = program.function(function);
    let Signature { params, result, .. } = &*def.signature;
    let is_unseen = |flow: &Flow| match (flow.part, flow.to) {
        (Part::Held, _) | (_, Sink::Position) => false,
        (_, Sink::Result) if result.mode != Mode::Value => false,
        _ => {
            flow.terms.carrier != Carrier::Rust
                || !program.is_tied(&params[flow.from], result)
                || program.can_hide(&result.ty)
        }
    };
    let is_left_on_loan = match &def.loans.summary {
        Some(summary) => summary.flows.iter().any(is_unseen),
        None => params.iter().any(|param| lends(program, &def, param)),
    };
    is_left_on_loan
        .then_some("leaves an argument on loan after the call, and no Rust lifetime shows that")
}
