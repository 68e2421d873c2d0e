//! What the Rust form of a type names. It can be less than the G type does: it has no constraints,
//! and an extern type has only its written arguments.

use super::{Id, Program, Source, Ty, TyKind};

impl Program {
    pub fn shows_param(&self, ty: &Ty, param: Id) -> bool {
        self.shows(ty, &|part| part.param().is_some_and(|it| it.id == param))
    }

    /// Whether it names `'g`.
    pub fn shows_lifetime(&self, ty: &Ty) -> bool {
        self.shows(ty, &|part| match part.kind() {
            TyKind::Record(record) => self.record(record.def).borrows,
            TyKind::Model(dict) if let Source::Model(id, _) = dict.source => {
                self.model_has_lifetime(&self.model(id))
            }
            _ => false,
        })
    }

    /// Whether it names a type of the user's Rust, which may be an alias that drops its arguments.
    pub fn may_show_less(&self, ty: &Ty) -> bool {
        self.shows(ty, &|part| {
            part.record().is_some_and(|it| self.is_users_rust(it.def))
        })
    }

    /// Whether it gives what may borrow to a Rust type that may take only `'static` arguments.
    pub fn may_need_static(&self, ty: &Ty) -> bool {
        self.shows(ty, &|part| {
            part.record()
                .is_some_and(|it| !it.args.is_empty() && self.is_users_rust(it.def))
                && (part.has_params() || self.borrows(part))
        })
    }

    /// Whether it is a Rust type of which G knows only what its declaration says.
    pub fn is_users_rust(&self, record: Id) -> bool {
        let def = self.record(record);
        def.foreign && !def.loans.is_standard && def.view.is_none() && !self.is_in_prelude(record)
    }

    fn shows(&self, ty: &Ty, is_sought: &dyn Fn(&Ty) -> bool) -> bool {
        let mut parts = self.named_parts(ty).into_iter();
        is_sought(ty) || parts.any(|part| self.shows(&part, is_sought))
    }

    fn named_parts(&self, ty: &Ty) -> Vec<Ty> {
        match ty.kind() {
            TyKind::Record(record) if self.record(record.def).foreign => {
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
}
