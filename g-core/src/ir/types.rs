//! Types and signatures.
//!
//! There is no form for an associated type: a where clause turns each into a hidden type parameter
//! and solves its equations, so that equal types are equal trees.

use super::{Assumption, Id, Mode, Name, Prim, Subst, Substitute};
use crate::limits;
use std::rc::Rc;

#[derive(Clone)]
pub struct Ty(Rc<Node>);

struct Node {
    kind: TyKind,
    spelling: Spelling,
    summary: Summary,
}

#[derive(Clone)]
pub enum TyKind {
    Void,
    Null,
    /// Stands for a type that was reported as wrong, and draws no further errors.
    Error,
    Prim(Prim),
    Param(Param),
    Pointer {
        target: Ty,
        mutable: bool,
    },
    Record(RecordType),
    Function(Rc<Signature>),
    /// A model that a record keeps. It stands only among the record's arguments.
    Model(super::Dict),
}

/// How a type was written. Equality ignores it.
#[derive(Clone, Default)]
pub enum Spelling {
    #[default]
    Plain,
    Alias(Name, Vec<Ty>),
    /// `C<T>.name`, from which nothing is deduced.
    Associated,
}

#[derive(Clone, Copy, Default)]
struct Summary {
    hash: u64,
    size: u32,
    depth: u32,
    has_params: bool,
    has_models: bool,
    has_error: bool,
}

#[derive(Clone)]
pub struct Param {
    pub id: Id,
    /// How it is written: `T`, or `Iterator<I>.value`.
    pub name: Name,
    /// For a hidden parameter, the bare name of the associated type that it stands for.
    pub associated: Option<Name>,
}

#[derive(Clone)]
pub struct RecordType {
    pub def: Id,
    /// What equality goes by. It is `def`, except that all declarations of one Rust type share one.
    pub identity: Id,
    pub name: Name,
    /// The written arguments, the associated types of the record's where clause, and its kept
    /// models.
    pub args: Vec<Ty>,
    pub written: usize,
}

/// A parameter or a result.
#[derive(Clone, PartialEq)]
pub struct Passed {
    pub ty: Ty,
    pub mode: Mode,
}

#[derive(Clone, Default)]
pub struct Signature {
    pub generics: Generics,
    pub params: Vec<Passed>,
    pub result: Passed,
    /// The trait that stands for a polymorphic function type. Equality ignores it.
    pub shape: Option<Shape>,
}

#[derive(Clone, PartialEq)]
pub struct Shape {
    pub def: Id,
    pub args: Vec<Ty>,
}

/// Type parameters and a solved where clause.
#[derive(Clone, Default)]
pub struct Generics {
    pub params: Vec<Param>,
    /// One for each class of equal associated types that has no other member.
    pub hidden: Vec<Param>,
    pub models: Vec<Assumption>,
    /// The written parameters that the same-type constraints fix.
    pub solution: Vec<(Param, Ty)>,
    /// The same-type constraints before they were solved, only to be shown.
    pub equations: Vec<Name>,
}

impl Ty {
    pub fn new(kind: TyKind) -> Ty {
        let mix =
            |hash: u64, part: u64| (hash.rotate_left(5) ^ part).wrapping_mul(0x517c_c1b7_2722_0a95);
        let hash = match &kind {
            TyKind::Void | TyKind::Null | TyKind::Error | TyKind::Function(_) => 1,
            TyKind::Prim(prim) => mix(2, *prim as u64),
            TyKind::Model(dict) => mix(4, dict.model.concept.index.into()),
            TyKind::Pointer { mutable, .. } => mix(3, u64::from(*mutable)),
            TyKind::Param(Param { id, .. }) | TyKind::Record(RecordType { identity: id, .. }) => {
                mix(id.unit, id.index.into())
            }
        };
        let has_params = match &kind {
            TyKind::Model(dict) => dict.as_param().is_some(),
            other => matches!(other, TyKind::Param(_)),
        };
        let has_models = matches!(kind, TyKind::Model(_));
        let has_error = matches!(kind, TyKind::Error);
        let mut summary = Summary {
            hash,
            size: 1,
            depth: 1,
            has_params,
            has_models,
            has_error,
        };
        // Bound parameters may be renamed, so they stay out of the hash.
        let binds = matches!(&kind, TyKind::Function(signature) if !signature.generics.is_empty());
        kind.each_part(&mut |part| {
            let part = part.0.summary;
            summary.hash = if binds {
                summary.hash
            } else {
                mix(summary.hash, part.hash)
            };
            summary.size = summary.size.saturating_add(part.size);
            summary.depth = summary.depth.max(part.depth + 1);
            summary.has_params |= part.has_params;
            summary.has_models |= part.has_models;
            summary.has_error |= part.has_error;
        });
        Ty(Rc::new(Node {
            kind,
            spelling: Spelling::Plain,
            summary,
        }))
    }

    pub fn void() -> Ty {
        Ty::new(TyKind::Void)
    }

    pub fn error() -> Ty {
        Ty::new(TyKind::Error)
    }

    pub fn pointer(&self, mutable: bool) -> Ty {
        Ty::new(TyKind::Pointer {
            target: self.clone(),
            mutable,
        })
    }

    pub fn kind(&self) -> &TyKind {
        &self.0.kind
    }

    pub fn spelling(&self) -> &Spelling {
        &self.0.spelling
    }

    pub fn spelled(&self, spelling: Spelling) -> Ty {
        Ty(Rc::new(Node {
            kind: self.0.kind.clone(),
            spelling,
            summary: self.0.summary,
        }))
    }

    pub fn hash(&self) -> u64 {
        self.0.summary.hash
    }

    pub fn has_params(&self) -> bool {
        self.0.summary.has_params
    }

    pub fn has_models(&self) -> bool {
        self.0.summary.has_models
    }

    pub fn has_error(&self) -> bool {
        self.0.summary.has_error
    }

    pub fn is_too_large(&self) -> bool {
        self.0.summary.size > limits::TYPE_SIZE || self.0.summary.depth > limits::TYPE_DEPTH
    }

    pub fn is_void(&self) -> bool {
        matches!(self.kind(), TyKind::Void)
    }

    /// A number, a pointer or `null`.
    pub fn is_scalar(&self) -> bool {
        matches!(
            self.kind(),
            TyKind::Prim(_) | TyKind::Pointer { .. } | TyKind::Null
        )
    }

    pub fn is_integer(&self) -> bool {
        self.prim().is_some_and(|prim| !prim.is_float())
    }

    pub fn is_c_string(&self) -> bool {
        self.pointee()
            .is_some_and(|(target, _)| target.prim() == Some(Prim::Char))
    }

    pub fn is_polymorphic(&self) -> bool {
        self.signature()
            .is_some_and(|signature| signature.is_polymorphic())
    }

    pub fn prim(&self) -> Option<Prim> {
        if let TyKind::Prim(prim) = self.kind() {
            Some(*prim)
        } else {
            None
        }
    }

    pub fn param(&self) -> Option<&Param> {
        if let TyKind::Param(param) = self.kind() {
            Some(param)
        } else {
            None
        }
    }

    pub fn pointee(&self) -> Option<(&Ty, bool)> {
        if let TyKind::Pointer { target, mutable } = self.kind() {
            Some((target, *mutable))
        } else {
            None
        }
    }

    pub fn record(&self) -> Option<&RecordType> {
        if let TyKind::Record(record) = self.kind() {
            Some(record)
        } else {
            None
        }
    }

    pub fn signature(&self) -> Option<&Rc<Signature>> {
        if let TyKind::Function(signature) = self.kind() {
            Some(signature)
        } else {
            None
        }
    }

    /// Visits each occurrence of a parameter that the type does not bind itself.
    pub fn each_param(&self, visit: &mut dyn FnMut(&Param)) {
        match self.kind() {
            _ if !self.has_params() => {}
            TyKind::Param(param) => visit(param),
            TyKind::Function(signature) => self.kind().each_part(&mut |part| {
                part.each_param(&mut |param| {
                    if !signature.generics.binds(param.id) {
                        visit(param);
                    }
                });
            }),
            kind => kind.each_part(&mut |part| part.each_param(visit)),
        }
    }

    pub fn mentions(&self, test: impl Fn(Id) -> bool) -> bool {
        let mut found = false;
        self.each_param(&mut |param| found |= test(param.id));
        found
    }

    pub(super) fn is_same_node(&self, other: &Ty) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl TyKind {
    pub fn each_part(&self, visit: &mut dyn FnMut(&Ty)) {
        match self {
            TyKind::Pointer { target, .. } => visit(target),
            TyKind::Record(record) => record.args.iter().for_each(visit),
            TyKind::Function(signature) => signature.types().for_each(visit),
            TyKind::Model(dict) => dict.parts_as_types().iter().for_each(visit),
            _ => {}
        }
    }
}

impl PartialEq for Ty {
    fn eq(&self, other: &Ty) -> bool {
        self.is_same_node(other)
            || self.hash() == other.hash() && self.agrees(other, &mut |a, b| a == b)
    }
}

impl Ty {
    /// Whether both have the same outermost form, and `parts` accepts each pair of their parts.
    pub fn agrees(&self, other: &Ty, parts: &mut dyn FnMut(&Ty, &Ty) -> bool) -> bool {
        match (self.kind(), other.kind()) {
            (TyKind::Void, TyKind::Void)
            | (TyKind::Null, TyKind::Null)
            | (TyKind::Error, TyKind::Error) => true,
            (TyKind::Prim(a), TyKind::Prim(b)) => a == b,
            (TyKind::Param(a), TyKind::Param(b)) => a.id == b.id,
            (TyKind::Model(a), TyKind::Model(b)) => a.agrees(b, parts),
            (
                TyKind::Pointer {
                    target: a,
                    mutable: m,
                },
                TyKind::Pointer {
                    target: b,
                    mutable: n,
                },
            ) => m == n && parts(a, b),
            (TyKind::Record(a), TyKind::Record(b)) => {
                a.identity == b.identity && a.args.iter().zip(&b.args).all(|(a, b)| parts(a, b))
            }
            (TyKind::Function(a), TyKind::Function(b)) => {
                let same_modes = a
                    .passed()
                    .map(|passed| passed.mode)
                    .eq(b.passed().map(|passed| passed.mode));
                same_modes && a.agrees(b, parts)
            }
            _ => false,
        }
    }
}

impl Default for Ty {
    fn default() -> Ty {
        Ty::error()
    }
}

impl From<Prim> for Ty {
    fn from(prim: Prim) -> Ty {
        Ty::new(TyKind::Prim(prim))
    }
}

impl From<&Param> for Ty {
    fn from(param: &Param) -> Ty {
        Ty::new(TyKind::Param(param.clone()))
    }
}

impl From<Signature> for Ty {
    fn from(signature: Signature) -> Ty {
        Ty::new(TyKind::Function(Rc::new(signature)))
    }
}

impl Passed {
    pub fn value(ty: Ty) -> Passed {
        Passed {
            ty,
            mode: Mode::Value,
        }
    }
}

impl Default for Passed {
    fn default() -> Passed {
        Passed::value(Ty::void())
    }
}

impl Signature {
    /// The parameters, then the result.
    pub fn passed(&self) -> impl Iterator<Item = &Passed> {
        self.params.iter().chain([&self.result])
    }

    pub fn types(&self) -> impl Iterator<Item = &Ty> {
        let constrained = self
            .generics
            .models
            .iter()
            .flat_map(|assumed| assumed.model.types());
        let solved = self.generics.solution.iter().map(|(_, ty)| ty);
        self.passed()
            .map(|passed| &passed.ty)
            .chain(constrained)
            .chain(solved)
    }

    pub fn has_error(&self) -> bool {
        self.types().any(Ty::has_error)
    }

    /// Whether a value of this type needs a generic method, so that it cannot be erased.
    pub fn is_polymorphic(&self) -> bool {
        !self.generics.is_empty() || self.passed().any(|passed| passed.ty.is_polymorphic())
    }

    /// Compares the types of two signatures up to the names that they bind. Modes are not compared.
    pub fn agrees(&self, other: &Signature, parts: &mut dyn FnMut(&Ty, &Ty) -> bool) -> bool {
        if self.params.len() != other.params.len() || !self.generics.has_form_of(&other.generics) {
            return false;
        }
        let mut renaming = Subst::of(other.generics.all(), self.generics.all().map(Ty::from));
        let models = other.generics.models.iter().zip(&self.generics.models);
        renaming.dicts = models.map(|(its, own)| (its.id, own.dict())).collect();
        self.types()
            .zip(other.types())
            .all(|(a, b)| parts(a, &b.subst(&renaming)))
    }
}

impl Generics {
    pub fn is_empty(&self) -> bool {
        self.params.is_empty() && self.models.is_empty()
    }

    pub fn all(&self) -> impl Iterator<Item = &Param> {
        self.params.iter().chain(&self.hidden)
    }

    /// The parameters that Rust sees.
    pub fn unsolved(&self) -> impl Iterator<Item = &Param> {
        self.all().filter(|param| {
            !self
                .solution
                .iter()
                .any(|(solved, _)| solved.id == param.id)
        })
    }

    pub fn binds(&self, id: Id) -> bool {
        self.is_written(id) || self.hidden.iter().any(|param| param.id == id)
    }

    pub fn is_written(&self, id: Id) -> bool {
        self.params.iter().any(|param| param.id == id)
    }

    pub fn solved(&self) -> Subst {
        Subst::of(
            self.solution.iter().map(|(param, _)| param),
            self.solution.iter().map(|(_, ty)| ty.clone()),
        )
    }

    fn has_form_of(&self, other: &Generics) -> bool {
        let form = |generics: &Generics| {
            let position = |solved: &Param| {
                generics
                    .params
                    .iter()
                    .position(|param| param.id == solved.id)
            };
            let solved: Vec<_> = generics
                .solution
                .iter()
                .map(|(param, _)| position(param))
                .collect();
            let concepts: Vec<Id> = generics
                .models
                .iter()
                .map(|assumed| assumed.model.concept)
                .collect();
            (
                generics.params.len(),
                generics.hidden.len(),
                solved,
                concepts,
            )
        };
        self.is_empty() && other.is_empty() || form(self) == form(other)
    }
}
