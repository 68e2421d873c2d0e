//! What the Rust form of a type names. It can be less than the G type does: it has no constraints,
//! and an extern type has only its written arguments.

use crate::ir::{Id, Program, Source, Ty, TyKind};

pub fn shows_param(program: &Program, ty: &Ty, param: Id) -> bool {
    shows(program, ty, &|part| {
        part.param().is_some_and(|it| it.id == param)
    })
}

/// Whether it names `'g`.
pub fn shows_lifetime(program: &Program, ty: &Ty) -> bool {
    shows(program, ty, &|part| match part.kind() {
        TyKind::Record(record) => program.record(record.def).borrows,
        TyKind::Model(dict) if let Source::Model(id, _) = dict.source => {
            program.model_has_lifetime(&program.model(id))
        }
        _ => false,
    })
}

/// Whether it names a type of the user's Rust, which may be an alias that drops its arguments.
pub fn may_show_less(program: &Program, ty: &Ty) -> bool {
    shows(program, ty, &|part| {
        part.record()
            .is_some_and(|it| program.record(it.def).foreign && !program.is_in_prelude(it.def))
    })
}

fn shows(program: &Program, ty: &Ty, is_sought: &dyn Fn(&Ty) -> bool) -> bool {
    let mut parts = named_parts(program, ty).into_iter();
    is_sought(ty) || parts.any(|part| shows(program, &part, is_sought))
}

fn named_parts(program: &Program, ty: &Ty) -> Vec<Ty> {
    match ty.kind() {
        TyKind::Record(record) if program.record(record.def).foreign => {
            record.args[..record.written].to_vec()
        }
        TyKind::Function(signature) => {
            let signature = signature.solved();
            let constraints = signature.generics.models.iter();
            let constrained = constraints.flat_map(|it| it.model.types());
            let passed = signature.passed().map(|it| &it.ty);
            passed.chain(constrained).cloned().collect()
        }
        // It is an associated type, which need not name what its owner does.
        TyKind::Model(dict) if matches!(dict.source, Source::Nested(..)) => Vec::new(),
        kind => {
            let mut parts = Vec::new();
            kind.each_part(&mut |part| parts.push(part.clone()));
            parts
        }
    }
}
