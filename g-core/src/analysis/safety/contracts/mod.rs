//! What a caller may expect of a callee: its summary if it has one, and otherwise the default.

mod boxed;
mod conformance;
mod default;
mod leaked;

pub use boxed::check_boxes_stay;
pub use conformance::{check_conforms, check_constant, guard, overlap_checks};

use super::capacity::Types;
use super::graph::{Call, Callee};
use super::parts::has_borrowing_class;
use crate::ir::{
    Access, Carrier, Flow, FunctionDef, Id, Keeper, Mode, Part, Passed, Program, Signature, Sink,
    Summary, Terms, Ty, Usage, View,
};
use crate::syntax::Trust;
use default::Declared;
use std::collections::BTreeMap;

pub struct Contract {
    pub summary: Summary,
    pub trust: Trust,
    /// The summary was found from a body.
    pub is_inferred: bool,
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
            (Some(def.clone()), Some(def.solved_signature()))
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
    if is_inferred {
        let leaked = declared.flows_through_leaked(&summary);
        summary.flows.extend(leaked);
    }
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
        (false, true) => Access::Update,
        (false, false) => Access::Change,
    }
}

/// Making a function changes nothing yet. It holds its members, and a loan of each `&name`.
fn of_closure(call: &Call, body: Option<&Summary>) -> Contract {
    let mut summary = Summary {
        params: vec![Usage::default(); call.args.len()],
        unproven: true,
        // What it gives out shares its cell.
        gives_watcher: body.is_none_or(|body| body.gives_watcher),
        ..Summary::default()
    };
    // What it has on loan may be read while Rust holds a `&mut` to one of its arguments.
    let pins_all = body.is_none_or(|body| {
        let params = &body.params[..body.params.len() - call.args.len()];
        params.iter().any(|usage| usage.exclusive)
    });
    for (index, arg) in call.args.iter().enumerate() {
        let member = |body: &Summary| body.params.len() - call.args.len() + index;
        summary.params[index].keeper =
            body.map_or(Keeper::Rust, |body| body.params[member(body)].keeper);
        summary.params[index].captured = body.is_none_or(|body| body.params[member(body)].captured);
        let mut captured = held(index, Sink::Result);
        captured.terms.pinned = pins_all;
        summary.add(captured);
        if arg.mode != Mode::Value {
            let access = body.map_or(Access::Change, |body| access_of_member(body, member(body)));
            let terms = Terms {
                access,
                pinned: pins_all || body.is_none_or(|body| pins_member(body, member(body))),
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
            access: Access::Write | Access::Update,
            lent: true,
            ..
        } => Access::Change,
        usage => usage.access,
    }
}

fn pins_member(body: &Summary, index: usize) -> bool {
    let usage = body.params[index];
    usage.pinned || usage.exclusive || usage.apart || body.needs_apart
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
    let result = &def.solved_signature().result;
    let makes_borrower = || {
        def.has_g_body
            && has_borrowing_class(program, &result.ty)
            && !has_borrowing_class(program, &param.ty)
    };
    result.mode == Mode::Value && can_lend(param) && (def.loans.borrows || makes_borrower())
}

/// Rust sees a loan only where a lifetime stands for it.
pub fn rust_hazard(program: &Program, function: Id) -> Option<&'static str> {
    let def = program.function(function);
    let signature = def.solved_signature();
    let Signature { params, result, .. } = &*signature;
    // Rust lends the elements, but the `slice` itself is the wrapper's.
    let is_slice = |ty: &Ty| program.view(ty) == Some(View::Slice);
    let mut types = signature.types();
    let can_refer_to_slice = types.any(|ty| !is_slice(ty) && program.can_own(ty, &is_slice));
    let is_unseen = |flow: &Flow| match (flow.part, flow.to) {
        (Part::Held, _) | (_, Sink::Position) => false,
        (_, Sink::Result) if result.mode != Mode::Value => false,
        _ => {
            flow.terms.carrier != Carrier::Rust
                || !program.is_tied(&params[flow.from], result)
                || program.can_hide(&result.ty)
                || is_slice(&params[flow.from].ty) && can_refer_to_slice
        }
    };
    let is_left_on_loan = match &def.loans.summary {
        Some(summary) => summary.flows.iter().any(is_unseen),
        None => params.iter().any(|param| lends(program, &def, param)),
    };
    is_left_on_loan
        .then_some("leaves an argument on loan after the call, and no Rust lifetime shows that")
}
