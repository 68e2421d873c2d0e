//! What a declaration does with values that may borrow, as far as Rust's lifetimes must know.

use super::{
    Assumption, Dict, Env, FunctionDef, Id, Mode, ModelDef, ModelRef, Passed, Program, RecordKind,
    Role, Routine, Signature, Substitute, Ty, TyKind,
};
use std::collections::BTreeSet;
use std::rc::Rc;

/// The values that a function, model or constant may hide in a stored function, where no Rust
/// type shows them. If such a function can outlive the call, Rust must pass `'static` values.
#[derive(Clone, Default, PartialEq)]
pub struct Keeping {
    /// The type parameters whose values it may hide, by their positions in its [`Env`].
    pub params: Vec<usize>,
    /// It may hide a value of a borrowing type.
    pub borrowed: bool,
    /// A polymorphic function or generic operation in it hides whatever it is called with.
    pub everything: bool,
    /// What it hides may escape by a way that its signature does not show.
    pub leaks: bool,
    /// It uses a type such as `Iter<'g, T>`, for which Rust wants `T: 'g`.
    pub outlives: bool,
    /// The polymorphic functions that it makes, and that hand their type arguments on.
    pub made: Vec<Outline>,
    /// The polymorphic functions that it may hand to Rust code.
    pub handed: Vec<Outline>,
    /// The `extern` declarations that may take one of its type arguments to be `'static`, each with
    /// the position of that argument.
    pub presumers: Vec<(Id, usize)>,
}

/// What a stored function holds and its type names, so that it need not be `'static`.
#[derive(Default, PartialEq)]
pub struct Shown {
    pub params: BTreeSet<Id>,
    /// It holds a value of a borrowing type.
    pub lifetime: bool,
}

/// What a polymorphic function type keeps, whatever is put in for the type parameters round it.
#[derive(Clone, PartialEq)]
pub struct Outline {
    pub params: usize,
    pub type_params: usize,
    pub concepts: Vec<Id>,
}

impl Outline {
    /// Stands for every one, where there are too many types to look through.
    pub const ANY: Outline = Outline {
        params: 0,
        type_params: 0,
        concepts: Vec::new(),
    };

    /// `None` unless the type has type parameters of its own.
    pub fn of(ty: &Ty) -> Option<Outline> {
        let Signature {
            generics, params, ..
        } = &**ty.signature()?;
        (!generics.params.is_empty()).then(|| Outline {
            params: params.len(),
            type_params: generics.params.len(),
            concepts: generics.models.iter().map(|it| it.model.concept).collect(),
        })
    }
}

impl Keeping {
    pub fn hides(&self) -> bool {
        self.keeps_borrowed() || !self.params.is_empty()
    }

    pub fn keeps_param(&self, position: usize) -> bool {
        self.everything || self.params.contains(&position)
    }

    pub fn keeps_borrowed(&self) -> bool {
        self.everything || self.borrowed
    }
}

impl FunctionDef {
    /// The signature as the body and Rust have it: in `where { T == button }`, a `T` is a `button`.
    pub fn solved_signature(&self) -> Rc<Signature> {
        match self.signature.generics.solution.is_empty() {
            true => self.signature.clone(),
            false => Rc::new(self.signature.solved()),
        }
    }
}

impl Program {
    /// Whether a value of the type can hold one whose type it does not show.
    pub fn can_hide(&self, ty: &Ty) -> bool {
        let hides = |part: &Ty| match part.kind() {
            TyKind::Function(_) => true,
            TyKind::Pointer { target, .. } => target.is_void(),
            _ => false,
        };
        self.can_own(ty, &hides)
    }

    /// Whether a part of it can hold a loan that no Rust lifetime shows.
    pub fn hides_loans(&self, ty: &Ty) -> bool {
        let is_borrower = |part: &Ty| {
            part.record()
                .is_some_and(|it| self.record(it.def).loans.borrows)
        };
        self.can_own(ty, &|part| part.signature().is_some() || is_borrower(part))
    }

    /// Whether a stored function can pass between a caller and its callee through this parameter.
    /// A function that Rust sees as a closure can only be called.
    pub fn exposes(&self, param: &Passed) -> bool {
        match param.ty.signature() {
            Some(inner) if param.mode != Mode::Mutable && inner.result.mode == Mode::Value => {
                inner.types().any(|ty| self.can_hide(ty))
            }
            _ => self.can_hide(&param.ty),
        }
    }

    /// Whether a stored function can pass through an argument or the result.
    pub fn signature_exposes(&self, signature: &Signature) -> bool {
        signature.params.iter().any(|param| self.exposes(param))
            || self.can_hide(&signature.result.ty)
    }

    /// Whether a stored function can be handed to one of the models that a caller supplies.
    pub fn models_expose(&self, env: &Env) -> bool {
        self.supplied_models(env).iter().any(|dict| {
            let concept = self.concept(dict.model.concept);
            let mut signatures = concept.operations.iter().map(|it| &it.signature);
            dict.model.types().any(|ty| self.can_hide(ty))
                || signatures.any(|it| it.types().any(|ty| self.can_hide(ty)))
        })
    }

    /// The models that a caller supplies, and those that their generic operations are passed.
    pub fn supplied_models(&self, env: &Env) -> Vec<Dict> {
        let nested = |assumed: &Assumption| self.with_nested(&assumed.dict());
        let mut found = Vec::from_iter(env.dicts.iter().flat_map(nested));
        let mut opened = BTreeSet::new();
        let mut next = 0;
        while let Some(id) = found.get(next).map(|dict| dict.model.concept) {
            if opened.insert(id) {
                for operation in &self.concept(id).operations {
                    found.extend(operation.signature.generics.models.iter().flat_map(nested));
                }
            }
            next += 1;
        }
        found
    }

    /// The type parameters that the result of a `borrows` operation names.
    pub fn carriers(&self, env: &Env) -> Vec<Id> {
        let mut carriers = Vec::new();
        let dicts = env.dicts.iter().map(|assumed| assumed.dict());
        for dict in dicts.flat_map(|dict| self.with_nested(&dict)) {
            let concept = self.concept(dict.model.concept);
            for operation in concept.operations.iter().filter(|it| it.borrows) {
                let result = &operation.signature.result.ty;
                let result = result.subst(&concept.bind(&dict.model));
                result.each_param(&mut |param| carriers.push(param.id));
            }
        }
        carriers
    }

    /// Whether a constraint has the lifetime `'g`, in its types or in its concept.
    pub fn model_borrows(&self, model: &ModelRef) -> bool {
        let concept = self.as_concept(model.concept);
        concept.is_some_and(|def| def.borrows) || model.types().any(|ty| self.borrows(ty))
    }

    /// A model's own type needs `'g` only for its constraints. Its `impl` has one for its head.
    pub fn model_has_lifetime(&self, def: &ModelDef) -> bool {
        let outer = def.outer.dicts.iter().chain(&def.outer.bounds);
        let mut constraints = outer.chain(&def.generics.models);
        constraints.any(|assumed| self.model_borrows(&assumed.model))
    }

    pub fn env_borrows(&self, env: &Env) -> bool {
        let mut models = env.dicts.iter().chain(&env.bounds).map(|it| &it.model);
        models.any(|model| self.model_borrows(model))
    }

    pub fn signature_borrows(&self, signature: &Signature) -> bool {
        let mut models = signature.generics.models.iter();
        let mut solution = signature.generics.solution.iter();
        signature.passed().any(|passed| self.borrows(&passed.ty))
            || solution.any(|(_, ty)| self.borrows(ty))
            || models.any(|assumed| self.model_borrows(&assumed.model))
    }

    /// Whether a generic operation or polymorphic function of this signature can give out a Rust
    /// type that may hold its type arguments, as a `dyn` can. They must then outlive `'g`.
    pub fn can_give_out_arguments(&self, signature: &Signature) -> bool {
        !signature.generics.params.is_empty() && self.can_give_out_dyn(signature)
    }

    /// Whether a call can give out a Rust type that shows just a lifetime for what it holds.
    pub fn can_give_out_dyn(&self, signature: &Signature) -> bool {
        let is_open = |ty: &Ty| {
            let record = ty.record().map(|it| it.def);
            record.is_some_and(|it| self.record(it).borrows && self.is_users_rust(it))
        };
        let is_only_input = |it: &&Passed| it.mode != Mode::Mutable && is_open(&it.ty);
        let params = signature.params.iter().filter(|it| !is_only_input(it));
        let mut outputs = params.chain([&signature.result]);
        outputs.any(|it| self.borrows(&it.ty) && self.can_yield(&it.ty, &is_open))
    }

    /// [`Self::can_give_out_arguments`], for the shape of a function type.
    pub fn shape_gives_out_arguments(&self, function: &Ty) -> bool {
        let shape = function.signature().and_then(|it| it.shape.as_ref());
        let def = shape.and_then(|it| self.as_shape(it.def));
        def.is_some_and(|def| self.can_give_out_arguments(&def.signature))
    }

    /// The same for the trait method that an operation or a function expression is.
    pub fn own_arguments_outlive(&self, routine: &Routine) -> bool {
        match &routine.role {
            Role::Operation { index, .. } => {
                let concept = self.concept(self.model(routine.id).head.concept);
                self.can_give_out_arguments(&concept.operations[*index].signature)
            }
            Role::Closure { ty, .. } => self.shape_gives_out_arguments(ty),
            Role::Function | Role::Constant => false,
        }
    }

    /// Whether the type names a borrowing extern type. A type parameter names none.
    pub fn borrows(&self, ty: &Ty) -> bool {
        match ty.kind() {
            TyKind::Pointer { target, .. } => self.borrows(target),
            TyKind::Function(signature) => self.signature_borrows(signature),
            TyKind::Model(dict) => self.model_borrows(&dict.model),
            TyKind::Record(record) => {
                self.as_record(record.def).is_some_and(|def| def.borrows)
                    || record.args.iter().any(|arg| self.borrows(arg))
            }
            _ => false,
        }
    }

    /// Whether a member borrows although its extern type does not, as a `&'static str` does.
    pub fn is_static_member(&self, object: &Ty, index: usize) -> bool {
        let def = object
            .record()
            .and_then(|record| self.as_record(record.def));
        def.is_some_and(|def| {
            def.kind == RecordKind::Extern && !def.borrows && self.borrows(&def.fields[index].1)
        })
    }

    /// Whether an `extern fun` with this result can return a part of this parameter.
    ///
    /// ```text
    /// extern fun trim(String s) -> str@    fn trim<'g>(s: &'g str) -> &'g str
    /// extern fun name(Player p) -> str@    fn name<'g>(p: &Player<'g>) -> &'g str
    /// ```
    pub fn is_tied(&self, param: &Passed, result: &Passed) -> bool {
        param.mode != Mode::Value
            && result.mode == Mode::Value
            && !param.ty.is_scalar()
            && param.ty.signature().is_none()
            && self.borrows(&result.ty)
            && !self.borrows(&param.ty)
    }
}
