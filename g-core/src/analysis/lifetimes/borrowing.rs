//! Which of the block's types and concepts have the lifetime `'g`.

use crate::ir::{Def, Id, Program, RecordKind};

/// Types can name each other in a circle, so this goes round until nothing changes.
pub fn mark_borrowing(program: &mut Program) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        let ids: Vec<Id> = program.own_defs().map(|(id, _)| id).collect();
        for id in ids {
            if !newly_borrows(program, id) {
                continue;
            }
            changed = true;
            match program.as_record(id) {
                Some(_) => program.edit_record(id, |def| def.borrows = true),
                None => program.edit_concept(id, |def| def.borrows = true),
            }
        }
    }
}

fn newly_borrows(program: &Program, id: Id) -> bool {
    match program.def(id) {
        Some(Def::Record(def)) if !def.borrows && def.kind != RecordKind::Extern => {
            let mut kept = def.generics.models.iter().filter(|_| def.keeps_models);
            def.fields.iter().any(|(_, ty)| program.borrows(ty))
                || kept.any(|assumed| program.model_borrows(&assumed.model))
        }
        Some(Def::Concept(def)) if !def.borrows => {
            let mut operations = def.operations.iter();
            let mut nested = def.generics.models.iter();
            operations.any(|operation| program.signature_borrows(&operation.signature))
                || def.is_rust && def.types.iter().any(|(_, ty)| program.borrows(ty))
                || nested.any(|assumed| program.model_borrows(&assumed.model))
        }
        _ => false,
    }
}
