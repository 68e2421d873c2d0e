//! The kinds of loan that a call can hand to code which the compiler has not seen: a model that the
//! function's caller chooses, or Rust's implementation of a trait. Either may keep them for ever.

mod erasure;
mod judge;

pub use erasure::Erased;

use super::capacity::{Capacity, Types};
use super::parts::has_users_borrower;
use crate::ir::{
    Arguments, Call, Callee, Dict, Env, Id, Keeper, ModelRef, Program, Role, Routine, Signature,
    Source, Substitute, Ty, Unit,
};
use crate::limits;
use judge::Judge;

#[derive(Default)]
pub struct Exposed {
    pub to_callers_models: Capacity,
    pub to_rust: Capacity,
    /// A type argument has a destructor, and the callee can hide one in a function.
    pub to_watcher: bool,
    pub erased: Erased,
    /// The declared models that the callee can use.
    pub models: Vec<Id>,
    /// Those among them whose types have an inserter.
    pub models_of_inserters: Vec<Id>,
}

impl Exposed {
    pub fn kinds(&self) -> Capacity {
        self.to_callers_models | self.to_rust
    }
}

/// What holds throughout one body.
#[derive(Default)]
pub struct Exposure {
    /// Its calls name no model, so what it gives out does not show that it uses one.
    pub is_closure: bool,
    is_operation: bool,
    /// What can go into a cell that one of the function's models may have given it.
    pub by_cells: Capacity,
    /// The same for an inserter.
    pub by_inserters: Capacity,
    /// Its own Rust bounds that can take a loan, such as `Extend<C, str>`.
    bounds: Vec<(ModelRef, Capacity)>,
    /// The type parameters of an operation or a function expression. Whoever calls one of those
    /// does not pass its models, and so cannot see where a value of such a type goes.
    unseen: Vec<Id>,
}

impl Exposure {
    pub fn of(unit: &Unit, types: &Types, routine: &Routine) -> Exposure {
        let program = &unit.program;
        let env = &routine.env();
        let judge = Judge { program, types };
        let dicts = env
            .dicts
            .iter()
            .flat_map(|it| program.with_nested(&it.dict()));
        let mut by_cells = Capacity::empty();
        let mut by_inserters = Capacity::empty();
        for dict in dicts {
            by_cells |= judge.of_each_operation(&dict, Judge::cells_given_by);
            by_inserters |= judge.of_each_operation(&dict, Judge::inserters_given_by);
        }
        let mut bounds = Vec::new();
        for bound in program.rust_bounds(env) {
            let named = program.trait_arguments(&bound);
            let absorbs = named.iter().map(|ty| types.absorbs(program, ty));
            let mut kinds = absorbs.collect::<Capacity>().concrete();
            by_cells |= kinds;
            kinds |= named.iter().map(|ty| types.hands_on(program, ty)).collect();
            // The prelude's traits have no way to put a value into their subject. But the caller's
            // `impl` for a type of its own may be for `'static` alone.
            let subject = named.first();
            if !program.is_in_prelude(bound.concept)
                || subject.is_some_and(|ty| has_users_borrower(program, ty))
            {
                kinds |= named.iter().map(|ty| judge.passing(ty)).collect();
            }
            bounds.push((bound, kinds));
        }
        Exposure {
            is_closure: matches!(routine.role, Role::Closure { .. }),
            is_operation: matches!(routine.role, Role::Operation { .. }),
            by_cells,
            by_inserters,
            bounds,
            unseen: unseen_params(unit, routine),
        }
    }

    /// Whether it names a type parameter whose values no caller follows into a model.
    pub fn is_unseen(&self, ty: &Ty) -> bool {
        !self.unseen.is_empty() && ty.mentions(|id| self.unseen.contains(&id))
    }

    /// Whether an operation forwards to a function whose summary tells if a model gets this argument.
    pub fn is_told_by(&self, program: &Program, callee: Id, index: usize) -> bool {
        if !self.is_operation || !is_in_generic_model(program, callee) {
            return false;
        }
        let signature = program.function(callee).solved_signature();
        let ty = &signature.params[index].ty;
        ty.signature().is_some() || ty.mentions(|id| signature.generics.binds(id))
    }

    /// Whether the loans that `ty` has room for, by its `capacity`, may be among those `kinds`. A
    /// function can hide a value of any type.
    pub fn covers(&self, ty: &Ty, capacity: Capacity, kinds: Capacity, keeper: Keeper) -> bool {
        let may_be_hidden =
            kinds.contains(Capacity::FUNCTION) && capacity.contains(Capacity::PARAM);
        capacity.is_like(kinds) || may_be_hidden && (keeper == Keeper::Rust || self.is_unseen(ty))
    }

    /// Who may keep such loans after a call.
    pub fn keeper_of(&self, ty: &Ty, capacity: Capacity, exposed: &Exposed) -> Keeper {
        if self.covers(ty, capacity, exposed.to_rust, Keeper::Rust) {
            Keeper::Rust
        } else if self.covers(ty, capacity, exposed.to_callers_models, Keeper::Model) {
            Keeper::Model
        } else {
            Keeper::Nobody
        }
    }

    /// Whether a function can be handed to one of the models of a declaration.
    pub fn takes_functions(program: &Program, types: &Types, env: &Env) -> bool {
        let judge = Judge { program, types };
        let dicts = env
            .dicts
            .iter()
            .flat_map(|it| program.with_nested(&it.dict()));
        let kinds = dicts.map(|dict| judge.of_each_operation(&dict, Judge::exposed_by));
        kinds.collect::<Capacity>().contains(Capacity::FUNCTION)
    }

    pub fn of_call(&self, program: &Program, types: &Types, call: &Call, result: &Ty) -> Exposed {
        let judge = Judge { program, types };
        let passed = || call.args.iter().map(|arg| &arg.ty).chain([result]);
        let is_concrete = |ty: &Ty| !judge.passing(ty).is_empty();
        if passed().any(is_concrete) {
            return self.of_models(&judge, call);
        }
        // Values of type parameters can still be hidden in a function on the way.
        let is_declared = |dict: &Dict| !is_parameter(&program.resolved(dict));
        let can_be_lost = passed().any(|ty| self.is_unseen(ty))
            || call.generics.types.iter().any(is_concrete)
            || call.generics.dicts.iter().any(is_declared)
            || matches!(&call.callee, Callee::Operation(dict, _) if is_declared(dict));
        if !can_be_lost || passed().all(|ty| types.holds(program, ty).is_empty()) {
            return Exposed::default();
        }
        let all = self.of_models(&judge, call);
        Exposed {
            to_callers_models: all.to_callers_models & Capacity::FUNCTION,
            to_rust: all.to_rust & Capacity::FUNCTION,
            erased: all.erased,
            models: all.models,
            models_of_inserters: all.models_of_inserters,
            ..Exposed::default()
        }
    }

    fn of_models(&self, judge: &Judge, call: &Call) -> Exposed {
        let Judge { program, types } = *judge;
        let mut exposed = Exposed::default();
        let is_watcher = |ty: &Ty| types.holds(program, ty).contains(Capacity::WATCHER);
        let has_inserter = |ty: &Ty| !types.fills(program, ty).is_empty();
        exposed.to_watcher = call.generics.types.iter().any(is_watcher);
        let mut passed = Vec::from_iter(call.generics.dicts.iter().map(|it| program.resolved(it)));
        let own = |signature: &Signature| Env::default().with(&signature.generics);
        let mut bounds = match &call.callee {
            Callee::Function(id) => {
                instances(program, &program.function(*id).env(), &call.generics)
            }
            Callee::Operation(dict, index) => {
                let dict = program.resolved(dict);
                let concept = program.concept(dict.model.concept);
                let operation = &concept.operations[*index];
                let bounds = instances(program, &own(&operation.signature), &call.generics);
                let bounds = bounds.subst(&concept.bind(&dict.model));
                match is_parameter(&dict) {
                    true => exposed.to_callers_models = judge.exposed_by(&dict, operation),
                    false => passed.push(dict),
                }
                bounds
            }
            Callee::Value => {
                let env = call.args[0].ty.signature().map(|it| own(it));
                instances(program, &env.unwrap_or_default(), &call.generics)
            }
        };
        let Some(models) = with_their_parts(program, passed) else {
            exposed.to_rust = Capacity::all();
            exposed.to_watcher = true;
            exposed.erased = Erased::ANYTHING;
            return exposed;
        };
        exposed.erased = Erased::by_call(judge, call);
        for dict in models {
            if let Source::Model(id, arguments) = &dict.source {
                bounds.extend(instances(program, &program.model(*id).env(), arguments));
                exposed.to_watcher |= arguments.types.iter().any(is_watcher);
                exposed.models.push(*id);
                if arguments.types.iter().any(has_inserter) {
                    exposed.models_of_inserters.push(*id);
                }
                exposed.erased.add_model(judge, &dict);
            } else if is_parameter(&dict) {
                let nested = program.with_nested(&dict);
                let of_model = |it| judge.of_each_operation(it, Judge::exposed_by);
                exposed.to_callers_models |= nested.iter().map(of_model).collect();
            }
        }
        for bound in &bounds {
            exposed.to_rust |= judge.of_bound(bound);
            // Whoever meets an assumed bound sees it with the real types.
            if !self.bounds.iter().any(|(own, _)| own.has_head_of(bound)) {
                exposed.erased.add_bound(judge, bound);
            }
            let relied_on = self
                .bounds
                .iter()
                .filter(|(own, _)| may_rest_on(bound, own));
            exposed.to_callers_models |= relied_on.map(|(_, kinds)| *kinds).collect();
        }
        exposed
    }
}

/// A function expression also has those of the ones round it.
fn unseen_params(unit: &Unit, routine: &Routine) -> Vec<Id> {
    let outer = &routine.outer;
    if outer.dicts.is_empty() && outer.bounds.is_empty() {
        return Vec::new();
    }
    let is_inner = |it: &&Routine| match it.role {
        Role::Function => is_in_generic_model(&unit.program, it.id),
        Role::Closure { .. } | Role::Operation { .. } => true,
        Role::Constant => false,
    };
    let mut binders = vec![routine];
    if let Role::Closure { .. } = routine.role {
        let is_round_it =
            |it: &&Routine| outer.types.iter().any(|param| it.generics.binds(param.id));
        binders.extend(unit.routines.iter().filter(is_round_it));
    }
    let params = binders
        .into_iter()
        .filter(is_inner)
        .flat_map(|it| it.generics.all());
    params.map(|param| param.id).collect()
}

/// Whether it is a function of a model or a concept that has constraints, as opposed to a free
/// function or a constructor.
fn is_in_generic_model(program: &Program, function: Id) -> bool {
    let def = program.function(function);
    let class = def
        .signature
        .result
        .ty
        .record()
        .map(|it| program.record(it.def));
    !def.outer.dicts.is_empty() && class.is_none_or(|it| !it.constructors.contains(&function))
}

fn is_parameter(dict: &Dict) -> bool {
    matches!(dict.source, Source::Param(_) | Source::Nested(..))
}

/// Adds all that the declared ones are made of, refine or require. `None` if they are too many.
fn with_their_parts(program: &Program, mut found: Vec<Dict>) -> Option<Vec<Dict>> {
    let mut next = 0;
    while let Some(dict) = found.get(next).cloned() {
        if next > limits::NESTED_MODELS || dict.is_too_large() {
            return None;
        }
        if let Source::Model(_, arguments) = &dict.source {
            let nested = program.nested(&dict).into_iter().map(|(nested, _)| nested);
            for part in arguments.dicts.iter().cloned().chain(nested) {
                let part = program.resolved(&part);
                if !found.iter().any(|it| is_same_model(it, &part)) {
                    found.push(part);
                }
            }
        }
        next += 1;
    }
    Some(found)
}

fn is_same_model(a: &Dict, b: &Dict) -> bool {
    a.model.has_head_of(&b.model)
        && match (&a.source, &b.source) {
            (Source::Model(id, own), Source::Model(other, its)) => {
                let mut parts = own.dicts.iter().zip(&its.dicts);
                id == other && parts.all(|(a, b)| is_same_model(a, b))
            }
            (Source::Rust, Source::Rust) => true,
            _ => a.is_same_path(b),
        }
}

/// The Rust bounds of a declaration, as it is used.
fn instances(program: &Program, env: &Env, arguments: &Arguments) -> Vec<ModelRef> {
    let bounds = program.rust_bounds(env).into_iter();
    bounds.map(|it| it.subst(&env.bind(arguments))).collect()
}

/// Whether a bound may have been shown by way of one that is assumed.
fn may_rest_on(bound: &ModelRef, assumed: &ModelRef) -> bool {
    let is_assumed = |id| assumed.types().any(|ty| ty.mentions(|own| own == id));
    !assumed.types().any(|ty| ty.has_params()) || bound.types().any(|ty| ty.mentions(is_assumed))
}
