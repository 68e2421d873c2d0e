//! The stack of scopes: the names, models, type parameters and equations that hold at one place.

mod declaring;
mod hygiene;
mod models;
mod names;

pub use models::ModelsVersion;
pub use names::{Binding, Depth};

use crate::diagnostic::Kind;
use crate::ir::{
    Dict, Env, Generics, Id, ModelMember, ModuleDef, Param, Subst, Substitute, Ty, UnitId,
    Visibility,
};
use crate::syntax::Name;
use names::Entry;
use std::collections::BTreeMap;
use std::rc::Rc;

pub struct Scopes {
    stack: Vec<Scope>,
    /// The type and dictionary parameters in scope.
    env: Env,
    /// What the same-type constraints in scope make of the type parameters.
    solution: Subst,
    last_param: Id,
    last_version: ModelsVersion,
    seal: Seal,
}

/// The scopes whose generic parameters cannot be named here.
#[derive(Clone, Copy, Default)]
pub struct Seal {
    levels: usize,
    last_param: u32,
}

pub struct Scope {
    names: BTreeMap<Name, Vec<Entry>>,
    /// The models of the where clause and all that they bring. Their operations are in scope.
    assumptions: Vec<Dict>,
    /// The models that the declaration in hand defines.
    facts: Vec<Dict>,
    models: Vec<ModelMember>,
    used: Vec<(Rc<ModuleDef>, Visibility)>,
    module: Option<Id>,
    /// Of the next declaration.
    visibility: Visibility,
    gap: Gap,
    /// Types can be named here although their where clauses do not hold.
    lenient: bool,
    /// It holds a model's own names, which `outer.name` passes over.
    is_model: bool,
    version: ModelsVersion,
    outer: Extent,
}

/// How many parameters and equations there were when a scope was opened.
#[derive(Clone, Copy)]
struct Extent {
    types: usize,
    dicts: usize,
    bounds: usize,
    solved: usize,
}

/// Something failed that would have put more in scope.
#[derive(Clone, Copy, PartialEq)]
pub enum Gap {
    None,
    Constraint,
    Import,
}

/// The scope of a signature, set aside until its body is checked.
pub struct Suspended {
    scope: Scope,
    solved: Vec<(Id, Ty)>,
}

/// Inner scopes that are out of sight for a while.
pub struct Hidden {
    scopes: Vec<Scope>,
    outer_version: ModelsVersion,
}

impl Suspended {
    pub fn has_gap(&self) -> bool {
        self.scope.gap != Gap::None
    }
}

impl Scopes {
    /// Starts with the one scope that holds the prelude.
    pub fn new(unit: UnitId) -> Scopes {
        let mut scopes = Scopes {
            stack: Vec::new(),
            env: Env::default(),
            solution: Subst::default(),
            last_param: Id { unit, index: 0 },
            last_version: ModelsVersion::default(),
            seal: Seal::default(),
        };
        scopes.push();
        scopes
    }

    fn innermost(&self) -> &Scope {
        &self.stack[self.stack.len() - 1]
    }

    fn innermost_mut(&mut self) -> &mut Scope {
        self.stack.last_mut().expect("the prelude's scope stays")
    }

    /// How many scopes are open.
    pub fn count(&self) -> usize {
        self.stack.len()
    }

    pub fn push(&mut self) {
        self.stack.push(Scope {
            names: BTreeMap::new(),
            assumptions: Vec::new(),
            facts: Vec::new(),
            models: Vec::new(),
            used: Vec::new(),
            module: None,
            visibility: Visibility::Public,
            gap: Gap::None,
            lenient: false,
            is_model: false,
            version: self
                .stack
                .last()
                .map(|outer| outer.version)
                .unwrap_or_default(),
            outer: Extent {
                types: self.env.types.len(),
                dicts: self.env.dicts.len(),
                bounds: self.env.bounds.len(),
                solved: self.solution.types.len(),
            },
        });
    }

    pub fn push_module(&mut self, module: Id) {
        self.push();
        self.innermost_mut().module = Some(module);
    }

    pub fn pop(&mut self) -> Scope {
        let scope = self.stack.pop().expect("scopes are balanced");
        self.env.types.truncate(scope.outer.types);
        self.env.dicts.truncate(scope.outer.dicts);
        self.env.bounds.truncate(scope.outer.bounds);
        self.solution.types.truncate(scope.outer.solved);
        scope
    }

    pub fn suspend(&mut self) -> Suspended {
        let solved = self.solution.types[self.innermost().outer.solved..].to_vec();
        Suspended {
            scope: self.pop(),
            solved,
        }
    }

    /// Opens a signature's scope again. `generics` are the signature's.
    pub fn resume(&mut self, suspended: Suspended, generics: &Generics) {
        let Suspended { scope, solved } = suspended;
        self.push();
        self.innermost_mut().names = scope.names;
        self.set_gap(scope.gap);
        scope
            .assumptions
            .into_iter()
            .for_each(|dict| self.assume(dict));
        self.solution.types.extend(solved);
        self.add_parameters(generics);
    }

    /// Hides all but the outermost `count` scopes.
    pub fn hide_all_but(&mut self, count: usize) -> Hidden {
        let scopes = self.stack.split_off(count);
        Hidden {
            scopes,
            outer_version: self.models_version(),
        }
    }

    pub fn reveal(&mut self, hidden: Hidden) {
        let has_new_models = self.models_version() != hidden.outer_version;
        for scope in hidden.scopes {
            self.stack.push(scope);
            if has_new_models {
                self.models_changed();
            }
        }
    }

    pub fn env(&self) -> &Env {
        &self.env
    }

    pub fn replace_env(&mut self, env: Env) -> Env {
        std::mem::replace(&mut self.env, env)
    }

    pub fn add_parameters(&mut self, generics: &Generics) {
        self.env.add(generics);
    }

    /// Puts the assumptions and type parameters that are open now out of reach. Gives what
    /// [`Self::unseal`] needs.
    pub fn seal(&mut self) -> Seal {
        let seal = Seal {
            levels: self.count(),
            last_param: self.last_param.index,
        };
        self.models_changed();
        std::mem::replace(&mut self.seal, seal)
    }

    pub fn unseal(&mut self, outer: Seal) {
        self.seal = outer;
        self.models_changed();
    }

    /// Whether the type names a parameter that is out of reach.
    pub fn is_sealed(&self, ty: &Ty) -> bool {
        let Seal { levels, last_param } = self.seal;
        levels > 0 && ty.mentions(|id| id.unit == self.last_param.unit && id.index <= last_param)
    }

    pub fn fresh_id(&mut self) -> Id {
        self.last_param.index += 1;
        self.last_param
    }

    pub fn fresh_param(&mut self, name: Name) -> Param {
        Param {
            id: self.fresh_id(),
            name,
            associated: None,
        }
    }

    pub fn solution(&self) -> &Subst {
        &self.solution
    }

    pub fn normalize(&self, ty: &Ty) -> Ty {
        ty.subst(&self.solution)
    }

    /// Makes two types equal by solving parameters of `generics`, or gives the parts that cannot
    /// be.
    pub fn equate(&mut self, generics: &Generics, a: &Ty, b: &Ty) -> Result<(), (Ty, Ty)> {
        let rank = |id: Id| generics.all().position(|param| param.id == id);
        self.solution.unify(a, b, &rank)
    }

    /// The same for each pair, but only if that fixes no written parameter.
    pub fn equate_all_or_none(&mut self, generics: &Generics, a: &[Ty], b: &[Ty]) {
        let rank = |id: Id| generics.hidden.iter().position(|param| param.id == id);
        let mut solution = self.solution.clone();
        if a.iter()
            .zip(b)
            .all(|(a, b)| solution.unify(a, b, &rank).is_ok())
        {
            self.solution = solution;
        }
    }

    pub fn visibility(&self) -> Visibility {
        self.innermost().visibility
    }

    pub fn set_visibility(&mut self, visibility: Visibility) {
        self.innermost_mut().visibility = visibility;
    }

    /// The innermost scope, if it is a module's.
    pub fn module(&self) -> Option<Id> {
        self.innermost().module
    }

    /// The module through which Rust will see the next declaration.
    pub fn public_module(&self) -> Option<Id> {
        self.module()
            .filter(|_| self.visibility() == Visibility::Public)
    }

    /// The innermost module round this place.
    pub fn enclosing_module(&self) -> Id {
        self.stack
            .iter()
            .rev()
            .find_map(|scope| scope.module)
            .unwrap_or_default()
    }

    /// Notes that the innermost scope is a model's.
    pub fn mark_model(&mut self) {
        self.innermost_mut().is_model = true;
    }

    /// How many scopes stand outside the innermost model, if this place is in one.
    pub fn count_outside_model(&self) -> Option<usize> {
        self.stack.iter().rposition(|scope| scope.is_model)
    }

    /// Whether the innermost scope has a gap.
    pub fn has_gap(&self) -> bool {
        self.innermost().gap != Gap::None
    }

    pub fn set_gap(&mut self, gap: Gap) {
        self.innermost_mut().gap = gap;
    }

    pub fn make_lenient(&mut self) {
        self.innermost_mut().lenient = true;
    }

    pub fn is_lenient(&self) -> bool {
        self.stack.iter().any(|scope| scope.lenient)
    }

    pub fn lacks_constraint(&self) -> bool {
        self.stack.iter().any(|scope| scope.gap == Gap::Constraint)
    }

    /// Whether an error of this kind may only follow from one that left a gap.
    pub fn explains(&self, kind: Kind) -> bool {
        let lacks_something = matches!(
            kind,
            Kind::NoOverload | Kind::MissingModel | Kind::Construction | Kind::InvalidModel
        );
        self.stack.iter().any(|scope| match scope.gap {
            Gap::None => false,
            Gap::Constraint => lacks_something || kind == Kind::Mismatch,
            Gap::Import => lacks_something || kind == Kind::UnknownName,
        })
    }
}
