//! Substitution of types and dictionaries for parameters.
//!
//! Identities are unique, and a signature's are renewed before its body is entered, so nothing is
//! captured.

use super::{
    Arguments, Assumption, Dict, Generics, Id, ModelRef, Param, Passed, RecordType, Shape,
    Signature, Source, Spelling, Ty, TyKind,
};

#[derive(Clone, Default)]
pub struct Subst {
    pub types: Vec<(Id, Ty)>,
    pub dicts: Vec<(Id, Dict)>,
}

impl Subst {
    pub fn of<'a>(
        params: impl IntoIterator<Item = &'a Param>,
        types: impl IntoIterator<Item = Ty>,
    ) -> Subst {
        let mut subst = Subst::default();
        let mut params = params.into_iter();
        for ty in types {
            let Some(param) = params.next() else { break };
            subst.types.push((param.id, ty));
        }
        subst
    }

    pub fn get(&self, id: Id) -> Option<&Ty> {
        for (known, ty) in &self.types {
            if known.index == id.index && known.unit == id.unit {
                return Some(ty);
            }
        }
        None
    }

    pub fn dict(&self, id: Id) -> Option<&Dict> {
        self.dicts
            .iter()
            .find(|(known, _)| *known == id)
            .map(|(_, dict)| dict)
    }
}

pub trait Substitute {
    fn subst(&self, subst: &Subst) -> Self;
}

impl<T: Substitute> Substitute for Vec<T> {
    fn subst(&self, subst: &Subst) -> Self {
        let mut items = Vec::with_capacity(self.len());
        for item in self {
            items.push(item.subst(subst));
        }
        items
    }
}

impl Substitute for Ty {
    fn subst(&self, subst: &Subst) -> Ty {
        if !self.has_params() || subst.types.is_empty() && !self.has_models() {
            return self.clone();
        }
        let changed = match self.kind() {
            TyKind::Param(param) => subst.get(param.id).unwrap_or(self).clone(),
            kind => Ty::new(kind.subst(subst)),
        };
        match self.spelling() {
            Spelling::Plain => changed,
            _ if changed == *self => self.clone(),
            Spelling::Associated => changed.spelled(Spelling::Associated),
            Spelling::Alias(name, args) if !args.is_empty() => {
                changed.spelled(Spelling::Alias(name.clone(), args.subst(subst)))
            }
            Spelling::Alias(..) => changed,
        }
    }
}

impl Substitute for TyKind {
    fn subst(&self, subst: &Subst) -> TyKind {
        match self {
            TyKind::Pointer { target, mutable } => TyKind::Pointer {
                target: target.subst(subst),
                mutable: *mutable,
            },
            TyKind::Record(record) => TyKind::Record(RecordType {
                name: record.name.clone(),
                args: record.args.subst(subst),
                ..*record
            }),
            TyKind::Function(signature) => {
                TyKind::Function(Signature::subst(signature, subst).into())
            }
            TyKind::Model(dict) => TyKind::Model(dict.subst(subst)),
            other => other.clone(),
        }
    }
}

impl Substitute for Passed {
    fn subst(&self, subst: &Subst) -> Passed {
        Passed {
            ty: self.ty.subst(subst),
            mode: self.mode,
        }
    }
}

impl Substitute for Signature {
    fn subst(&self, subst: &Subst) -> Signature {
        Signature {
            generics: self.generics.subst(subst),
            params: self.params.subst(subst),
            result: self.result.subst(subst),
            shape: self.shape.as_ref().map(|shape| Shape {
                def: shape.def,
                args: shape.args.subst(subst),
            }),
        }
    }
}

impl Substitute for Generics {
    fn subst(&self, subst: &Subst) -> Generics {
        Generics {
            params: self.params.clone(),
            hidden: self.hidden.clone(),
            models: self.models.subst(subst),
            solution: self
                .solution
                .iter()
                .map(|(param, ty)| (param.clone(), ty.subst(subst)))
                .collect(),
            equations: self.equations.clone(),
        }
    }
}

impl Substitute for ModelRef {
    fn subst(&self, subst: &Subst) -> ModelRef {
        let args = self.args.subst(subst);
        let slots = self.slots.subst(subst);
        ModelRef {
            name: self.name.clone(),
            args,
            slots,
            ..*self
        }
    }
}

impl Substitute for Assumption {
    fn subst(&self, subst: &Subst) -> Assumption {
        Assumption {
            id: self.id,
            model: self.model.subst(subst),
        }
    }
}

impl Substitute for Arguments {
    fn subst(&self, subst: &Subst) -> Arguments {
        Arguments {
            types: self.types.subst(subst),
            dicts: self.dicts.subst(subst),
        }
    }
}

impl Substitute for Dict {
    fn subst(&self, subst: &Subst) -> Dict {
        let source = match &self.source {
            Source::Param(id) => match subst.dict(*id) {
                Some(dict) => return dict.clone(),
                None => Source::Param(*id),
            },
            Source::Rust => Source::Rust,
            Source::Nested(parent, index) => Source::Nested(parent.subst(subst), *index),
            Source::Model(def, arguments) => Source::Model(*def, arguments.subst(subst)),
        };
        Dict::new(self.model.subst(subst), source)
    }
}
