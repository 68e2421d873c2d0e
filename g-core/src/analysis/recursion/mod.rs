//! Cycles of calls, and the recursion that would make rustc instantiate generics for ever.
//!
//! | file | question |
//! | --- | --- |
//! | [`cycles`] | which routines may call one another? |
//! | [`flows`] | may a generic argument grow round a cycle? |
//! | [`growing`] | can a shared function box it? |
//! | [`unfolding`] | does it grow, with the models and functions that are really passed? |
//! | [`unending`] | can a function return at all? |

mod cycles;
mod flows;
mod graph;
mod growing;
mod paths;
pub mod unending;
mod unfolding;

pub use cycles::Cycles;
pub use growing::box_growing_parameters;

use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Callee, Def, ExprKind, Id, Role, Unit};
use crate::limits;
use flows::{Flow, Site};
use graph::Components;
use std::collections::BTreeMap;
use unfolding::Endless;

pub fn check_instantiation_ends(unit: &Unit, cycles: &Cycles, is_whole: bool) -> Vec<Diagnostic> {
    let flows = flows::flows(unit);
    let certain = growths(flows.iter().filter(|flow| flow.certain));
    let errors: Vec<_> = certain.iter().map(|site| endless(unit, *site)).collect();
    if !errors.is_empty() || !is_whole {
        return errors;
    }
    let suspects = growths(flows.iter());
    if suspects.is_empty() && !may_nest_functions(unit, cycles) {
        return errors;
    }
    match unfolding::unfold(unit) {
        Ok(()) => errors,
        Err(Endless::TooLong(site)) => vec![too_long(site)],
        // The limit may be met anywhere on the cycle, but the cause is where it grows.
        Err(Endless::Growth(site)) => {
            let is_on_cycle = |suspect: &&Site| {
                suspect.within == site.within || cycles.joins(suspect.within, site.within)
            };
            vec![endless(
                unit,
                *suspects.iter().find(is_on_cycle).unwrap_or(&site),
            )]
        }
    }
}

/// One place for each cycle of flows that grows.
fn growths<'a>(flows: impl Iterator<Item = &'a Flow> + Clone) -> Vec<Site> {
    let components = Components::of(flows.clone().map(|flow| (flow.from, flow.to)));
    let mut sites = BTreeMap::new();
    for flow in flows.filter(|flow| flow.grows) {
        if let Some(component) = components.common(flow.from, flow.to) {
            sites.entry(component).or_insert(flow.site);
        }
    }
    sites.into_values().collect()
}

/// Whether the Rust type of a polymorphic value could grow round a cycle that no call shows.
fn may_nest_functions(unit: &Unit, cycles: &Cycles) -> bool {
    let mut found = false;
    for routine in &unit.routines {
        found |= matches!(routine.role, Role::Operation { .. })
            && !routine.generics.models.is_empty()
            && routine.result.ty.is_shaped();
        routine.walk(&mut |expr| {
            if let ExprKind::Call(call) = &expr.kind
                && !matches!(call.callee, Callee::Function(_))
            {
                let mut functions = call.args.iter().filter(|arg| arg.ty.is_shaped());
                found |= functions.any(|arg| cycles.may_grow(arg));
            }
        });
    }
    found
}

fn endless(unit: &Unit, site: Site) -> Diagnostic {
    let round = unit.program.def(declaration_round(unit, site.within));
    let place = match round {
        Some(Def::Function(function)) => format!(" in `{}`", function.name),
        Some(Def::Record(record)) => format!(" in `{}`", record.name),
        _ => String::new(),
    };
    let headline = format!(
        "this is polymorphic recursion{place}: each round needs larger type arguments or models"
    );
    let error = Diagnostic::new(Kind::Inexpressible, site.pos, headline)
        .with_note("Rust instantiates generic code at compile time, and this would never end");
    match unit.program.def(site.within) {
        Some(Def::Function(function)) if !function.shared && function.outer.types.is_empty() => {
            let name = &function.name;
            error.with_help(format!("compile `{name}` once: mark it `#[g(shared)]`"))
        }
        _ => error.with_help(
            "let the recursion go through a direct call of a function that is marked `#[g(shared)]`",
        ),
    }
}

/// The declaration in which a function expression stands.
fn declaration_round(unit: &Unit, mut id: Id) -> Id {
    // A function expression is finished before the routine that holds it.
    for routine in &unit.routines {
        routine.walk(&mut |expr| {
            if matches!(expr.kind, ExprKind::Closure(inner, _) if inner == id) {
                id = routine.id;
            }
        });
    }
    id
}

fn too_long(site: Site) -> Diagnostic {
    let headline = format!(
        "to tell whether this recursion ends takes instantiations past the limit of {}, \
         or of {} levels",
        limits::INSTANTIATIONS,
        limits::NESTING
    );
    Diagnostic::new(Kind::Limit, site.pos, headline)
}
