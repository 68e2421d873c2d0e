//! A polymorphic function may hide its argument, and its type does not say so. Whoever makes it
//! asks Rust for `'static` values. But a function that is only handed it cannot know to, so Rust
//! must not get hold of it.
//!
//! ```text
//! struct packer { fun<T>(T) -> button@ pack; };
//! fun make() -> packer@ { return @packer{pack = wire}; }        is `unsafe` for Rust
//! fun used(packer p, str s) -> button@ { return p.pack(s); }    asks nothing of `s`
//! ```

use crate::ir::{Def, Env, Id, Keeping, Mode, Outline, Program, Substitute, Ty};
use crate::limits;

const HAZARD: &str = "gives Rust a polymorphic function that may hide a borrowed value";

pub fn mark_hazard(program: &mut Program, id: Id, keeping: &Keeping) {
    if !keeping.everything || keeping.made.is_empty() {
        return;
    }
    let shown = match program.def(id) {
        Some(Def::Function(def)) => {
            let mut types = types_of_models(program, &def.env());
            types.extend(def.signature.types().cloned());
            types
        }
        Some(Def::Model(def)) => types_of_models(program, &def.env()),
        Some(Def::Constant(def)) => vec![def.ty.clone()],
        _ => return,
    };
    let mut given = obtainable(program, shown);
    add_all(&mut given, &keeping.handed);
    if !given.contains(&Outline::ANY) && !keeping.made.iter().any(|it| given.contains(it)) {
        return;
    }
    let hazard = Some(HAZARD.into());
    match program.def(id) {
        Some(Def::Function(_)) => program.edit_function(id, |def| def.loans.rust_hazard = hazard),
        Some(Def::Model(_)) => program.edit_model(id, |def| def.loans.rust_hazard = hazard),
        _ => program.edit_constant(id, |def| def.loans.rust_hazard = hazard),
    }
}

/// All that can pass to or from the models that a caller supplies.
fn types_of_models(program: &Program, env: &Env) -> Vec<Ty> {
    let mut types = Vec::new();
    for dict in program.supplied_models(env) {
        let concept = program.concept(dict.model.concept);
        let bound = concept.bind(&dict.model);
        let operations = concept.operations.iter();
        let written = operations.flat_map(|it| it.signature.types());
        types.extend(written.map(|ty| ty.subst(&bound)));
    }
    types
}

/// The polymorphic functions that can be got out of values of these types.
pub fn obtainable(program: &Program, mut types: Vec<Ty>) -> Vec<Outline> {
    let mut next = 0;
    while let Some(whole) = types.get(next) {
        if next > limits::NESTING || whole.is_too_large() {
            return vec![Outline::ANY];
        }
        for part in ways_into(program, whole) {
            if !types.contains(&part) {
                types.push(part);
            }
        }
        next += 1;
    }
    types.iter().filter_map(Outline::of).collect()
}

/// Only G can call a polymorphic function, so one that it is just handed does not come out of it.
fn ways_into(program: &Program, ty: &Ty) -> Vec<Ty> {
    let Some(signature) = ty.signature() else {
        return program.parts(ty);
    };
    let mut found = vec![signature.result.ty.clone()];
    for param in &signature.params {
        match param.ty.signature() {
            Some(inner) if ty.is_polymorphic() && param.mode != Mode::Mutable => {
                found.extend(inner.types().cloned());
            }
            _ => found.push(param.ty.clone()),
        }
    }
    found
}

pub fn add_all(outlines: &mut Vec<Outline>, more: &[Outline]) {
    for outline in more {
        if !outlines.contains(outline) {
            outlines.push(outline.clone());
        }
    }
}
