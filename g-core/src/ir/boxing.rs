//! Which signatures can be served by one instance, in which type parameters are boxed.
//!
//! ```text
//! fun<T> where { Show<T> } (T, fun(T) -> T@) -> T@      each T can be boxed or unboxed on its way
//! fun<T>(two<T>) -> Option<T>@                          so can each member
//! fun<T>(vector<T>)                                     the elements have T's own layout
//! ```

use super::{
    Dict, Env, Id, Mode, ModelRef, Name, Param, Passed, Program, RecordKind, Signature, Subst,
    Substitute, Ty, UnitId, View,
};
use crate::limits;

/// No block has this identity. A parameter of it is the box for the parameter with its index.
const BOXES: UnitId = UnitId::MAX;

/// Some type parameters, and the constraints that a caller must hand over with them.
pub struct Boxing<'a> {
    program: &'a Program,
    pub env: Env,
}

/// The code that a value goes to.
#[derive(Clone, Copy, PartialEq)]
pub enum Toward {
    Boxed,
    Real,
}

/// A model that the caller hands over.
pub struct Handed {
    pub dict: Dict,
    /// The positions of those that it refines or requires.
    pub nested: Vec<usize>,
    /// The position of its first operation among those of all models.
    pub first_operation: usize,
}

pub enum Obstacle {
    /// A type that has a boxed parameter inside it.
    Inside(Ty),
    /// A record that could be rebuilt from its members if it were passed by value.
    RecordByReference(Passed),
    TooManyMembers(Ty),
    /// The callee could replace an object that is the caller's.
    Mutable(Passed),
    /// The second could point into an object that the callee puts in the first, which then moves.
    MutableBeside(Passed, Passed),
    FunctionByReference(Ty),
    /// A result whose box could be used after the call that owns the box.
    LastingResult(Passed),
    RustTrait(ModelRef),
    KeptModel(Ty),
    GenericOperation,
    TooManyModels,
    InOperation(Name, ModelRef, Box<Obstacle>),
}

impl Param {
    /// The number of the parameter that this is the box for.
    pub fn box_number(&self) -> Option<usize> {
        (self.id.unit == BOXES).then_some(self.id.index as usize)
    }
}

impl Toward {
    pub fn opposite(self) -> Toward {
        match self {
            Toward::Boxed => Toward::Real,
            Toward::Real => Toward::Boxed,
        }
    }
}

impl Signature {
    /// Without the parameters that its same-type constraints fix.
    pub fn solved(&self) -> Signature {
        self.subst(&self.generics.solved())
    }
}

impl Program {
    pub fn boxing(&self, env: Env) -> Boxing<'_> {
        Boxing { program: self, env }
    }

    pub fn boxing_of(&self, signature: &Signature) -> Boxing<'_> {
        self.boxing(Env::default().with(&signature.generics))
    }

    /// Why the values of a polymorphic function type cannot be boxed, if they cannot.
    pub fn obstacle_to_storing(&self, signature: &Signature) -> Option<Obstacle> {
        let signature = signature.solved();
        let boxing = self.boxing_of(&signature);
        let mut shaped = signature
            .passed()
            .filter(|it| it.ty.is_shaped() && !self.is_listed(&it.ty));
        let bound = boxing.env.bounds.first();
        bound
            .map(|bound| Obstacle::RustTrait(bound.model.clone()))
            .or_else(|| signature.types().find_map(kept_model))
            .or_else(|| boxing.obstacle(&signature))
            .or_else(|| shaped.find_map(|it| self.obstacle_to_storing(it.ty.signature()?)))
    }
}

impl Boxing<'_> {
    /// Puts its box in place of each parameter.
    pub fn boxes(&self) -> Subst {
        let box_for = |(index, param): (u32, &Param)| {
            let id = Id { unit: BOXES, index };
            Ty::from(&Param {
                id,
                ..param.clone()
            })
        };
        Subst::of(&self.env.types, (0..).zip(&self.env.types).map(box_for))
    }

    /// Which of the parameters the type is.
    pub fn number(&self, ty: &Ty) -> Option<usize> {
        let param = ty.param()?;
        self.env.types.iter().position(|it| it.id == param.id)
    }

    pub fn affects(&self, ty: &Ty) -> bool {
        ty.mentions(|id| self.env.types.iter().any(|it| it.id == id))
    }

    /// Whether it is `T!`, for one of the parameters.
    pub fn is_changed(&self, passed: &Passed) -> bool {
        passed.mode == Mode::Mutable && self.number(&passed.ty).is_some()
    }

    /// Those of the constraints, in their order, and then all that they refine or require.
    pub fn models(&self) -> Vec<Handed> {
        let mut dicts: Vec<Dict> = self.env.dicts.iter().map(|it| it.dict()).collect();
        let mut models = Vec::new();
        let mut operations = 0;
        while models.len() < dicts.len() && models.len() <= limits::NESTED_MODELS {
            let dict = dicts[models.len()].clone();
            let first_nested = dicts.len();
            dicts.extend(self.program.nested(&dict).into_iter().map(|(it, _)| it));
            let first_operation = operations;
            operations += self.program.concept(dict.model.concept).operations.len();
            models.push(Handed {
                dict,
                nested: (first_nested..dicts.len()).collect(),
                first_operation,
            });
        }
        models
    }

    pub fn operations(&self, model: &ModelRef) -> Vec<Signature> {
        let concept = self.program.concept(model.concept);
        let bound = concept.bind(model);
        let signatures = concept.operations.iter().map(|it| &it.signature);
        signatures.map(|it| Signature::subst(it, &bound)).collect()
    }

    /// Why a function with this signature cannot be called with the parameters boxed, if it cannot.
    pub fn obstacle(&self, signature: &Signature) -> Option<Obstacle> {
        let models = self.models();
        if models.len() > limits::NESTED_MODELS {
            return Some(Obstacle::TooManyModels);
        }
        self.in_call(signature, Toward::Boxed).or_else(|| {
            models
                .iter()
                .find_map(|it| self.in_model(&it.dict.model, signature))
        })
    }

    fn in_model(&self, model: &ModelRef, boxed: &Signature) -> Option<Obstacle> {
        if model.is_rust {
            return Some(Obstacle::RustTrait(model.clone()));
        }
        let concept = self.program.concept(model.concept);
        let mut operations = concept.operations.iter().zip(self.operations(model));
        model.types().find_map(kept_model).or_else(|| {
            operations.find_map(|(operation, signature)| {
                let obstacle = match operation.signature.is_polymorphic() {
                    true => Obstacle::GenericOperation,
                    false => self
                        .in_call(&signature, Toward::Real)
                        .or_else(|| self.lasting_result(&signature, boxed))?,
                };
                let name = operation.name.clone();
                Some(Obstacle::InOperation(name, model.clone(), obstacle.into()))
            })
        })
    }

    /// The box for a reference result lasts for the call of `boxed`, and so does a loan of the result
    /// if a boxed argument is lent for it. An operation without boxed arguments finds its model through
    /// the thread, and stored functions keep that box alive, but a `dyn` does not.
    fn lasting_result(&self, operation: &Signature, boxed: &Signature) -> Option<Obstacle> {
        let Signature { params, result, .. } = operation;
        let is_lent = |it: &Passed| it.mode != Mode::Value && self.affects(&it.ty);
        if result.mode != Mode::ReadOnly || !is_lent(result) || params.iter().any(is_lent) {
            return None;
        }
        let can_outlast =
            params.iter().any(|it| self.affects(&it.ty)) || self.program.can_give_out_dyn(boxed);
        can_outlast.then(|| Obstacle::LastingResult(result.clone()))
    }

    /// `arguments` is the way that they go. The result comes the other way.
    fn in_call(&self, signature: &Signature, arguments: Toward) -> Option<Obstacle> {
        let Signature { params, result, .. } = signature;
        let in_result = || match result.mode {
            Mode::Value => self.in_passed(result, arguments.opposite()),
            _ if result.ty.signature().is_some() && self.affects(&result.ty) => {
                Some(Obstacle::FunctionByReference(result.ty.clone()))
            }
            _ if self.affects(&result.ty) && self.can_open(&result.ty) => {
                Some(Obstacle::RecordByReference(result.clone()))
            }
            // It is taken to be that argument, as the result of `operator=` is.
            Mode::Mutable if params.contains(result) => None,
            _ => self.in_passed(result, arguments.opposite()),
        };
        let others = params.iter().filter(|it| !self.is_changed(it));
        let mut in_params = others.filter_map(|it| self.in_passed(it, arguments));
        let beside_changed = || {
            let changed = params.iter().find(|it| self.is_changed(it));
            let changed = changed.filter(|_| arguments == Toward::Boxed)?;
            let outlet = self.outlet_for_loans(signature)?;
            Some(Obstacle::MutableBeside(changed.clone(), outlet))
        };
        in_params.next().or_else(in_result).or_else(beside_changed)
    }

    /// A result or parameter through which a loan that the callee has made could outlast the call.
    fn outlet_for_loans(&self, signature: &Signature) -> Option<Passed> {
        let result = &signature.result;
        let is_reference = result.mode != Mode::Value && !self.is_changed(result);
        if is_reference && !result.ty.is_void() || self.can_hold_loan(&result.ty) {
            return Some(result.clone());
        }
        let takes_loan = |param: &&Passed| match param.ty.signature() {
            Some(callback) => callback.passed().any(|it| self.can_hold_loan(&it.ty)),
            None => {
                // Only a type argument can be in a cell.
                let may_have_cell = param.ty.record().is_some_and(|it| !it.args.is_empty());
                (param.mode == Mode::Mutable || may_have_cell) && self.can_hold_loan(&param.ty)
            }
        };
        signature.params.iter().find(takes_loan).cloned()
    }

    fn can_hold_loan(&self, ty: &Ty) -> bool {
        self.program.can_own(ty, &|part| {
            let record = part.record().map(|it| self.program.record(it.def));
            part.signature().is_some() || record.is_some_and(|def| def.borrows || def.loans.borrows)
        })
    }

    fn in_passed(&self, passed: &Passed, toward: Toward) -> Option<Obstacle> {
        let Passed { ty, mode } = passed;
        if !self.affects(ty) {
            return None;
        }
        if self.number(ty).is_some() {
            let is_replaceable = *mode == Mode::Mutable && toward == Toward::Boxed;
            return is_replaceable.then(|| Obstacle::Mutable(passed.clone()));
        }
        if self.can_open(ty) {
            return self.in_record(passed, toward);
        }
        let Some(function) = ty.signature().map(|it| it.solved()) else {
            return Some(Obstacle::Inside(ty.clone()));
        };
        let mut constrained = function.types().skip(function.passed().count());
        match *mode {
            Mode::Mutable => Some(Obstacle::Mutable(passed.clone())),
            _ if constrained.any(|ty| self.affects(ty)) => Some(Obstacle::Inside(ty.clone())),
            _ => self.in_call(&function, toward.opposite()),
        }
    }

    /// Whether any code may take a value of the type apart, and make one of its members.
    fn can_open(&self, ty: &Ty) -> bool {
        let def = ty.record().map(|it| self.program.record(it.def));
        def.is_some_and(|def| match def.view {
            Some(view) => view == View::Tuple,
            None => matches!(def.kind, RecordKind::Struct | RecordKind::Union),
        })
    }

    /// By reference, boxed code gets a record of stand-ins. Any other member would be a copy, which
    /// misses what is done to the original.
    fn in_record(&self, passed: &Passed, toward: Toward) -> Option<Obstacle> {
        let by_reference = || Some(Obstacle::RecordByReference(passed.clone()));
        let is_lent = passed.mode != Mode::Value;
        if passed.mode == Mode::Mutable || is_lent && toward == Toward::Real {
            return by_reference();
        }
        let mut found = vec![passed.ty.clone()];
        let mut next = 0;
        while let Some(ty) = found.get(next).cloned() {
            next += 1;
            let members = found.len() - 1;
            if members > limits::BOXED_MEMBERS {
                return Some(Obstacle::TooManyMembers(passed.ty.clone()));
            }
            if self.affects(&ty) && self.can_open(&ty) {
                if is_lent && self.program.record(ty.record()?.def).kind == RecordKind::Union {
                    return by_reference();
                }
                found.extend(self.program.members(&ty));
                continue;
            }
            // A function in a record can name that record again.
            if self.affects(&ty) && self.number(&ty).is_none() {
                return Some(Obstacle::Inside(ty));
            }
            if is_lent && !self.affects(&ty) {
                return by_reference();
            }
        }
        None
    }
}

fn kept_model(ty: &Ty) -> Option<Obstacle> {
    ty.kept_param().map(|_| Obstacle::KeptModel(ty.clone()))
}
