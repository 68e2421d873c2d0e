//! Declarations without their bodies: all that one block knows of another.

use super::{
    Dict, Effects, Env, Generics, Id, Keeping, Loans, Mode, ModelRef, Param, RecordKind,
    RecordType, Safety, Signature, Subst, Ty, TyKind,
};
use crate::ir::Substitute;
use crate::syntax::StandardTrait;
use crate::syntax::{Name, Trust};
use std::rc::Rc;

#[derive(Clone, Default)]
pub enum Def {
    /// A declaration with an error in its head.
    #[default]
    Broken,
    Function(Rc<FunctionDef>),
    Concept(Rc<ConceptDef>),
    Model(Rc<ModelDef>),
    Record(Rc<RecordDef>),
    Alias(Rc<AliasDef>),
    Constant(Rc<ConstantDef>),
    Module(Rc<ModuleDef>),
    Shape(Rc<ShapeDef>),
    /// A function expression. Only its own block names it, and its routine tells the rest.
    Closure,
}

#[derive(Clone, Default)]
pub struct FunctionDef {
    pub name: Name,
    /// The parameters of the model or concept that it stands in.
    pub outer: Env,
    pub signature: Rc<Signature>,
    pub trust: Trust,
    /// It gives way to an overload that is neither more nor less specific.
    pub fallback: bool,
    /// `#[g(shared)]`: it is compiled to native code once.
    pub shared: bool,
    /// `traits(...)` made it, so any other of its signature that was made so does the same.
    pub from_trait: bool,
    /// The reference parameters whose own storage the result can be.
    pub returns: Vec<usize>,
    /// `returns` is complete, as the body is G and has been checked.
    pub has_g_body: bool,
    /// One for each parameter.
    pub representations: Vec<Representation>,
    /// Its result is a function of its own Rust type.
    pub gives_own_type: bool,
    pub effects: Effects,
    /// If it is a default, the operations of its concept that it calls on every path.
    pub always_calls: Vec<usize>,
    pub safety: Safety,
    pub loans: Loans,
    pub keeps: Keeping,
}

/// How a variable holds a function value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Representation {
    /// As its own Rust type, so that calls inline. No copy outlives the variable.
    Borrowed,
    /// As its own Rust type, but a copy may be kept.
    Kept,
    /// Behind a pointer. Also what every other type has.
    #[default]
    Erased,
}

#[derive(Clone, Default)]
pub struct ConceptDef {
    pub name: Name,
    /// Its hidden parameters are the slots of a [`ModelRef`], and its models those refined or
    /// required.
    pub generics: Generics,
    /// For each of `generics.models`, whether it is refined rather than required.
    pub refines: Vec<bool>,
    /// Its own associated types, then those that it inherits.
    pub types: Vec<(Name, Ty)>,
    pub own_types: usize,
    /// It names a borrowing type, so its trait has the lifetime `'g`.
    pub borrows: bool,
    pub operations: Vec<Operation>,
    /// Trusted code relies on its laws.
    pub lawful: bool,
    pub broken: bool,
    /// It has a trait through which Rust code can model it.
    pub open_to_rust: bool,
    /// It is an `extern concept`.
    pub is_rust: bool,
    /// It is one, or refines or requires one.
    pub needs_rust: bool,
    pub standard: Option<StandardTrait>,
    /// What it adds to the error about a missing model.
    pub note: Option<Name>,
}

#[derive(Clone)]
pub struct Operation {
    pub name: Name,
    pub signature: Rc<Signature>,
    pub default: Option<Id>,
    /// In a lawful model it gives a range that is valid until its arguments change.
    pub view: bool,
    /// No function in scope meets it, but only the model's own or the default.
    pub own: bool,
    /// `#[g(sound)]`: the models of its own constraints must be sound, and need not be callable.
    pub sound: bool,
    /// `#[g(borrows)]`: its result may hold a loan.
    pub borrows: bool,
}

#[derive(Clone, Default)]
pub struct ModelDef {
    pub outer: Env,
    pub generics: Generics,
    pub head: ModelRef,
    pub nested: Vec<Dict>,
    pub types: Vec<(Name, Ty)>,
    pub functions: Vec<Id>,
    /// Made for a `refines` that found no model.
    pub derived: bool,
    /// It applies only where no other model does.
    pub fallback: bool,
    /// When each of [`super::Claim::ALL`] holds of it.
    pub claims: Vec<Safety>,
    /// One for each operation.
    pub effects: Vec<Effects>,
    pub loans: Loans,
    pub keeps: Keeping,
}

#[derive(Clone, Default)]
pub struct RecordDef {
    pub name: Name,
    pub rust_name: Name,
    pub kind: RecordKind,
    pub generics: Generics,
    pub fields: Vec<(Name, Ty)>,
    pub constructors: Vec<Id>,
    pub destructor: Option<Id>,
    pub trust: Trust,
    pub complete: bool,
    pub broken: bool,
    /// Rust wants every type parameter used, so a marker member stands in where the others leave
    /// one out.
    pub marker: bool,
    /// `#[g(keep)]`: the models of its where clause are part of the type.
    pub keeps_models: bool,
    /// Rust has the type already: it is an extern type or enum, a tuple or an array.
    pub foreign: bool,
    /// What it shares with other declarations of its Rust type.
    pub identity: Option<Id>,
    /// From `traits(...)` or `derive`. Each holds where the type arguments have it.
    pub traits: Vec<StandardTrait>,
    /// The members and constructors that stand after `private:`, and the module that sees them.
    pub private_fields: Vec<usize>,
    pub private_constructors: Vec<Id>,
    pub home: Id,
    pub view: Option<View>,
    /// It is an extern type with a `'_`, or has a member that holds one.
    pub borrows: bool,
    pub loans: Loans,
}

/// A type of the prelude that Rust sees as another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Slice,
    String,
    Str,
    Tuple,
    Array,
}

#[derive(Clone, Default)]
pub struct AliasDef {
    pub generics: Generics,
    pub ty: Ty,
}

#[derive(Clone, Default)]
pub struct ConstantDef {
    pub ty: Ty,
    pub integer: Option<i128>,
    pub keeps: Keeping,
    pub safety: Safety,
    pub loans: Loans,
}

/// The trait of a polymorphic function type, over the type parameters that are free in it.
#[derive(Clone, Default)]
pub struct ShapeDef {
    pub params: Vec<Param>,
    pub signature: Rc<Signature>,
    /// Its values are data but cannot be boxed, so its block has all their function expressions.
    pub listed: bool,
}

#[derive(Clone, Default)]
pub struct ModuleDef {
    /// How a program names it.
    pub path: Name,
    /// Sorted by name.
    pub members: Vec<Member>,
    /// Sorted by concept.
    pub models: Vec<ModelMember>,
    /// An import of it failed, so a name that is missing may not be a mistake.
    pub incomplete: bool,
    /// The names that a `use` of it brings give way to those of another `use`.
    pub fallback: bool,
}

#[derive(Clone)]
pub struct Member {
    pub name: Name,
    pub space: Space,
    pub def: Id,
    pub visibility: Visibility,
}

#[derive(Clone, Copy)]
pub struct ModelMember {
    pub concept: Id,
    pub def: Id,
    pub visibility: Visibility,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Space {
    /// Types and concepts.
    Type,
    Value,
    Module,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Visibility {
    Public,
    /// Brought in by `import`: `A.name` reaches it, but `use A` does not pass it on.
    Imported,
    Private,
}

impl FunctionDef {
    pub fn env(&self) -> Env {
        self.outer.with(&self.signature.generics)
    }

    pub fn representation(&self, index: usize) -> Representation {
        self.representations.get(index).copied().unwrap_or_default()
    }
}

impl ConceptDef {
    pub fn bind(&self, model: &ModelRef) -> Subst {
        Subst::of(self.generics.all(), model.types().cloned())
    }

    /// The associated types that are no parameters under their own names: those that an equation
    /// fixes, and those that are inherited.
    pub fn derived_types(&self) -> impl Iterator<Item = &(Name, Ty)> {
        self.types.iter().filter(|(name, ty)| {
            ty.param()
                .is_none_or(|it| it.name != *name || it.associated.is_some())
        })
    }

    /// The concept over its own parameters.
    pub fn identity(&self, concept: Id) -> ModelRef {
        let args = self
            .generics
            .params
            .iter()
            .map(Ty::from)
            .collect::<Vec<_>>()
            .subst(&self.generics.solved());
        ModelRef {
            concept,
            name: self.name.clone(),
            args,
            slots: self.generics.hidden.iter().map(Ty::from).collect(),
            is_rust: self.is_rust,
        }
    }
}

impl Operation {
    /// Whether a model may hand out a reference in place of the copy that the signature promises.
    pub fn can_lend(&self) -> bool {
        let Signature { params, result, .. } = &*self.signature;
        let costly = matches!(result.ty.kind(), TyKind::Param(_) | TyKind::Record(_));
        let from_reference =
            !params.is_empty() && params.iter().all(|param| param.mode == Mode::ReadOnly);
        costly
            && from_reference
            && result.mode == Mode::Value
            && &*self.name != crate::syntax::CONSTRUCTOR
    }
}

impl ModelDef {
    pub fn env(&self) -> Env {
        self.outer.with(&self.generics)
    }

    /// The values of its parameters that make its head the goal.
    pub fn head_match(&self, goal: &ModelRef) -> Option<Subst> {
        let mut bound = Subst::default();
        bound
            .matches_all(&self.generics, &self.head.args, &goal.args)
            .then_some(bound)
    }
}

impl RecordDef {
    pub fn field_type(&self, index: usize, of: &RecordType) -> Ty {
        self.fields[index].1.subst(&self.bind(of))
    }
}

impl ModuleDef {
    pub fn named(&self, name: &str) -> &[Member] {
        let members = &self.members[..];
        let name = name.as_bytes();
        let rest = &members[members.partition_point(|it| is_before(it.name.as_bytes(), name))..];
        let mut count = 0;
        while count < rest.len() && rest[count].name.as_bytes() == name {
            count += 1;
        }
        &rest[..count]
    }

    pub fn models_of(&self, concept: Id) -> &[ModelMember] {
        let rest = &self.models[self.models.partition_point(|model| model.concept < concept)..];
        &rest[..rest.partition_point(|model| model.concept == concept)]
    }
}

/// As `a < b`, which is several calls deep without optimization. Each lookup of a name comes here.
fn is_before(a: &[u8], b: &[u8]) -> bool {
    let mut at = 0;
    while at < a.len() && at < b.len() {
        if a[at] != b[at] {
            return a[at] < b[at];
        }
        at += 1;
    }
    a.len() < b.len()
}
