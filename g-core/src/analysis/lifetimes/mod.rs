//! The lifetimes that Rust sees: which declarations have `'g`, and what must be `'static`.
//!
//! Generic G code is generic Rust code, so rustc follows a borrowed value through it. It loses the
//! value only where the value is hidden in a stored function, whose type shows just its signature.
//!
//! ```text
//! fun wire<T>(T x) -> button@ { return @button{action = fun() { show(x); }}; }   hides a T
//! fun above<T>(T x) -> (fun(T) -> bool@)@ { return fun(T y): x < y; }            shows its T
//! ```

mod borrowing;
mod destructors;
mod hiding;
mod methods;
mod polymorphic;
mod presuming;

pub use borrowing::mark_borrowing;

use crate::ir::{Def, Env, Id, Keeping, Program, Ty, Unit};
use crate::syntax::Pos;
use presuming::{Giver, Presumers};
use std::collections::{BTreeMap, BTreeSet};

/// One declaration's use of another, from which it inherits what that one keeps.
struct Use {
    user: Id,
    /// The user's type parameters.
    params: Vec<Id>,
    /// How many of them its own users supply. The rest are a generic operation's.
    supplied: usize,
    used: Id,
    arguments: Vec<Ty>,
    pos: Pos,
}

/// `transient` has the function expressions that are never stored.
pub fn infer(unit: &mut Unit, transient: &BTreeSet<Id>) {
    let mut facts = hiding::facts(unit, transient);
    propagate(
        &unit.program,
        &mut facts.keeps,
        &facts.uses,
        &mut facts.presumers,
    );
    presuming::note_carriers(unit, &facts.keeps, &mut facts.presumers);
    unit.presumers = facts.presumers;
    unit.shown_to_confirm = facts.to_confirm;
    for (id, keeping) in facts.keeps {
        polymorphic::mark_hazard(&mut unit.program, id, &keeping);
        match unit.program.def(id) {
            _ if keeping == Keeping::default() => {}
            Some(Def::Function(_)) => unit.program.edit_function(id, |def| def.keeps = keeping),
            Some(Def::Model(_)) => unit.program.edit_model(id, |def| def.keeps = keeping),
            Some(Def::Constant(_)) => unit.program.edit_constant(id, |def| def.keeps = keeping),
            _ => _ = unit.closure_keeps.insert(id, keeping),
        }
    }
    methods::spare_inner_closures(unit);
    destructors::mark_invariant(unit);
}

fn propagate(
    program: &Program,
    keeps: &mut BTreeMap<Id, Keeping>,
    uses: &[Use],
    presumers: &mut Presumers,
) {
    let mut uses_of: BTreeMap<Id, Vec<&Use>> = BTreeMap::new();
    for edge in uses {
        uses_of.entry(edge.used).or_default().push(edge);
    }
    let mut pending: Vec<Id> = uses_of.keys().copied().collect();
    while let Some(id) = pending.pop() {
        let used = keeps.get(&id).or_else(|| imported(program, id));
        let Some(used) = used.filter(|used| **used != Keeping::default()).cloned() else {
            continue;
        };
        for edge in uses_of.get(&id).into_iter().flatten() {
            let user = keeps.entry(edge.user).or_default();
            let before = user.clone();
            edge.inherit(program, &used, user);
            edge.give_arguments(program, &used, user, presumers);
            if *user != before {
                pending.push(edge.user);
            }
        }
    }
}

fn imported(program: &Program, id: Id) -> Option<&Keeping> {
    match program.def(id)? {
        Def::Function(def) => Some(&def.keeps),
        Def::Model(def) => Some(&def.keeps),
        Def::Constant(def) => Some(&def.keeps),
        _ => None,
    }
}

impl Use {
    fn give_arguments(
        &self,
        program: &Program,
        used: &Keeping,
        user: &mut Keeping,
        presumers: &mut Presumers,
    ) {
        let giver = Giver {
            supplied: &self.params[..self.supplied],
            pos: self.pos,
        };
        for (presumer, at) in &used.presumers {
            if let Some(ty) = self.arguments.get(*at) {
                giver.give(program, *presumer, ty, user, presumers);
            }
        }
    }

    fn inherit(&self, program: &Program, used: &Keeping, user: &mut Keeping) {
        user.borrowed |= used.borrowed;
        user.everything |= used.everything;
        user.outlives |= used.outlives;
        polymorphic::add_all(&mut user.made, &used.made);
        polymorphic::add_all(&mut user.handed, &used.handed);
        // What a constant hides stays in it.
        user.leaks |= used.leaks || used.everything && program.as_constant(self.used).is_some();
        for ty in used.params.iter().filter_map(|at| self.arguments.get(*at)) {
            user.borrowed |= program.borrows(ty);
            ty.each_param(&mut |param| keep(user, &self.params, self.supplied, param.id));
        }
    }
}

fn param_ids(env: &Env) -> Vec<Id> {
    env.types.iter().map(|param| param.id).collect()
}

/// A parameter that users do not supply could be anything that a call passes.
fn keep(keeping: &mut Keeping, params: &[Id], supplied: usize, param: Id) {
    match params.iter().take(supplied).position(|id| *id == param) {
        Some(position) if keeping.params.contains(&position) => {}
        Some(position) => keeping.params.push(position),
        None => keeping.everything = true,
    }
}
