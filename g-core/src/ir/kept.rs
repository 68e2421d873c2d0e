//! Models as type arguments. A type with `#[g(keep)]` has one for each constraint.
//!
//! ```text
//! #[g(keep)] class total<T> where { Fold<T> } { ... };
//! total<int>      // has the arguments `int`, and the model of Fold<int> that is in scope
//! ```

use super::{
    Arguments, Assumption, Dict, Generics, Id, Program, RecordDef, RecordType, Source, Subst,
    Substitute, Ty, TyKind,
};

impl Ty {
    pub fn of_model(dict: &Dict) -> Ty {
        Ty::new(TyKind::Model(dict.clone()))
    }

    pub fn model(&self) -> Option<&Dict> {
        match self.kind() {
            TyKind::Model(dict) => Some(dict),
            _ => None,
        }
    }

    /// Visits each dictionary parameter that the type keeps, and does not bind itself.
    pub fn each_kept_param(&self, visit: &mut dyn FnMut(&Dict)) {
        match self.kind() {
            _ if !self.has_models() => {}
            TyKind::Model(dict) if matches!(dict.source, Source::Param(_)) => visit(dict),
            TyKind::Function(signature) => signature.types().for_each(|part| {
                part.each_kept_param(&mut |dict| {
                    if signature.generics.assumption_of(dict).is_none() {
                        visit(dict);
                    }
                });
            }),
            kind => kind.each_part(&mut |part| part.each_kept_param(visit)),
        }
    }

    /// One of them, if there is any.
    pub fn kept_param(&self) -> Option<Dict> {
        let mut found = None;
        self.each_kept_param(&mut |dict| found = Some(dict.clone()));
        found
    }

    pub fn keeps(&self, param: Id) -> bool {
        let mut found = false;
        self.each_kept_param(&mut |dict| found |= dict.as_param() == Some(param));
        found
    }
}

impl Dict {
    pub fn as_param(&self) -> Option<Id> {
        match self.source {
            Source::Param(id) => Some(id),
            _ => None,
        }
    }

    /// What it is made of, each as a type.
    pub(super) fn parts_as_types(&self) -> Vec<Ty> {
        match &self.source {
            Source::Param(_) | Source::Rust => Vec::new(),
            Source::Nested(parent, _) => vec![Ty::of_model(parent)],
            Source::Model(_, arguments) => {
                let dicts = arguments.dicts.iter().map(Ty::of_model);
                arguments.types.iter().cloned().chain(dicts).collect()
            }
        }
    }

    /// Whether both come from the same place, and `parts` accepts what they are made of.
    pub(super) fn agrees(&self, other: &Dict, parts: &mut dyn FnMut(&Ty, &Ty) -> bool) -> bool {
        let is_alike = match (&self.source, &other.source) {
            (Source::Param(a), Source::Param(b)) => a == b,
            (Source::Model(a, _), Source::Model(b, _)) => a == b,
            (Source::Nested(_, a), Source::Nested(_, b)) => a == b,
            _ => false,
        };
        let mut pairs = self
            .parts_as_types()
            .into_iter()
            .zip(other.parts_as_types());
        is_alike && pairs.all(|(a, b)| parts(&a, &b))
    }
}

impl Generics {
    /// The constraint whose dictionary parameter this is.
    pub fn assumption_of(&self, dict: &Dict) -> Option<&Assumption> {
        let id = dict.as_param()?;
        self.models.iter().find(|assumed| assumed.id == id)
    }
}

impl RecordDef {
    pub fn kept(&self) -> impl Iterator<Item = &Assumption> {
        let models = self.generics.models.iter();
        models.filter(|assumed| self.keeps_models && !assumed.model.is_rust)
    }

    /// The values that a type gives to the record's parameters.
    pub fn bind(&self, of: &RecordType) -> Subst {
        let mut bound = Subst::of(self.generics.all(), of.args.iter().cloned());
        let models = of.args.iter().filter_map(Ty::model).cloned();
        bound.dicts = self.kept().map(|assumed| assumed.id).zip(models).collect();
        bound
    }
}

impl Subst {
    /// Gives the constraints of `generics` the models that `target` keeps where `pattern` has them.
    pub fn take_kept(&mut self, generics: &Generics, pattern: &Ty, target: &Ty) {
        if !pattern.has_models() {
            return;
        }
        let assumed = pattern.model().and_then(|it| generics.assumption_of(it));
        match (assumed, target.model()) {
            (Some(assumed), Some(_)) if self.dict(assumed.id).is_some() => {}
            (Some(assumed), Some(kept)) => self.dicts.push((assumed.id, kept.clone())),
            _ => {
                pattern.agrees(target, &mut |pattern, target| {
                    self.take_kept(generics, pattern, target);
                    true
                });
            }
        }
    }
}

impl Program {
    /// The arguments of a record's type that follow the written ones.
    pub fn implied_arguments(&self, def: &RecordDef, bound: &Subst) -> Vec<Ty> {
        let hidden = def.generics.hidden.iter();
        let hidden = hidden.map(|param| Ty::from(param).subst(bound));
        let kept = def.kept().map(|assumed| match bound.dict(assumed.id) {
            Some(dict) => self.with_resolved_models(&Ty::of_model(dict)),
            None => Ty::error(),
        });
        hidden.chain(kept).collect()
    }

    /// Substitution can turn a path from a parameter into one from a declared model. This follows
    /// it, so that one model is one type.
    pub fn with_resolved_models(&self, ty: &Ty) -> Ty {
        let resolved = |part: &Ty| self.with_resolved_models(part);
        Ty::new(match ty.kind() {
            _ if !ty.has_models() => return ty.clone(),
            TyKind::Model(dict) => TyKind::Model(self.wholly_resolved(dict)),
            TyKind::Pointer { target, mutable } => return resolved(target).pointer(*mutable),
            TyKind::Record(record) => TyKind::Record(RecordType {
                args: record.args.iter().map(resolved).collect(),
                ..record.clone()
            }),
            TyKind::Function(signature) => {
                let mut signature = (**signature).clone();
                for passed in signature.params.iter_mut().chain([&mut signature.result]) {
                    passed.ty = resolved(&passed.ty);
                }
                TyKind::Function(signature.into())
            }
            other => other.clone(),
        })
    }

    fn wholly_resolved(&self, dict: &Dict) -> Dict {
        let dict = self.resolved(dict);
        let Source::Model(id, Arguments { types, dicts }) = &dict.source else {
            return dict;
        };
        let arguments = Arguments {
            types: types
                .iter()
                .map(|ty| self.with_resolved_models(ty))
                .collect(),
            dicts: dicts
                .iter()
                .map(|part| self.wholly_resolved(part))
                .collect(),
        };
        Dict::new(dict.model.clone(), Source::Model(*id, arguments))
    }
}
