//! A destructor cannot ask for `'static` values, so whoever makes the object asks in its stead. That
//! holds only if Rust cannot shorten the object's lifetimes afterwards, and put other values in it.
//!
//! ```text
//! class note { ~note() { sink(wire(text)); } str text; fun(button@) sink; };
//! ```

use crate::ir::{Def, ExprKind, Id, RecordDef, Unit};

pub fn mark_invariant(unit: &mut Unit) {
    let classes = unit.program.own_defs().filter_map(|(id, def)| match def {
        Def::Record(def) if may_give_away_members(unit, def) => Some(id),
        _ => None,
    });
    unit.invariant_classes = classes.collect();
    for id in &unit.invariant_classes {
        unit.program.edit_record(*id, |def| def.marker = true);
    }
}

/// Whether its destructor may hide a member in a function that outlives the object.
fn may_give_away_members(unit: &Unit, class: &RecordDef) -> bool {
    let Some(id) = class.destructor else {
        return false;
    };
    let program = &unit.program;
    let destructor = program.function(id);
    let can_vary = class.borrows || class.generics.all().next().is_some();
    let can_get_out =
        destructor.keeps.leaks || program.signature_exposes(&destructor.solved_signature());
    let does_so_itself = destructor.keeps.hides() && can_get_out;
    // A kept model fixes `'g`, so only the marker of an invariant class can bound the arguments.
    let needs_bounds = destructor.keeps.outlives;
    can_vary && (does_so_itself || class.keeps_models && (needs_bounds || may_use_model(unit, id)))
}

fn may_use_model(unit: &Unit, function: Id) -> bool {
    let mut found = false;
    for routine in unit.routines.iter().filter(|it| it.id == function) {
        routine.walk(&mut |expr| {
            found |= matches!(expr.kind, ExprKind::Closure(..)) || !expr.dicts().is_empty();
        });
    }
    found
}
