//! What is compiled once, for types that it learns at run time.
//!
//! | word | meaning |
//! | --- | --- |
//! | shaped | a polymorphic function type whose values have Rust types of their own, with one trait |
//! | stored | a value of such a type in the one Rust type that all of them can take |
//! | listed | a stored type that cannot be boxed: a call chooses among the function expressions of one block |
//! | shared | a function with one native body, and a table of the steps that depend on its type arguments |
//! | boxed | a parameter that is instantiated at one type, which points to the real object |

use super::{Arguments, Env, Id, LocalId, Program, Role, Routine, Ty};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub struct SharingPlan {
    pub shared: BTreeSet<Id>,
    /// The parameters of shared functions that polymorphic recursion makes larger.
    pub growing: BTreeMap<Id, Env>,
    /// Each routine and function between which a call boxes those.
    pub boxed_calls: BTreeSet<(Id, Id)>,
    pub stored_variables: BTreeSet<LocalId>,
    stored_results: BTreeSet<(Id, Option<usize>)>,
}

impl SharingPlan {
    pub fn stores_result(&self, routine: &Routine) -> bool {
        self.stored_results.contains(&key(routine))
    }

    pub fn store_result(&mut self, routine: &Routine) {
        self.stored_results.insert(key(routine));
    }

    /// The arguments with which rustc instantiates a callee. Each boxed parameter stands for
    /// itself.
    pub fn instantiation(&self, call: (Id, Id), env: &Env, arguments: &Arguments) -> Arguments {
        let mut arguments = arguments.clone();
        if !self.boxed_calls.contains(&call) {
            return arguments;
        }
        let boxed = &self.growing[&call.1];
        for (param, ty) in env.types.iter().zip(&mut arguments.types) {
            if boxed.types.iter().any(|it| it.id == param.id) {
                *ty = Ty::from(param);
            }
        }
        for (param, dict) in env.dicts.iter().zip(&mut arguments.dicts) {
            if boxed.dicts.iter().any(|it| it.id == param.id) {
                *dict = param.dict();
            }
        }
        arguments
    }
}

fn key(routine: &Routine) -> (Id, Option<usize>) {
    match routine.role {
        Role::Operation { index, .. } => (routine.id, Some(index)),
        _ => (routine.id, None),
    }
}

impl Program {
    pub fn is_listed(&self, ty: &Ty) -> bool {
        let shape = ty.signature().and_then(|it| it.shape.as_ref());
        let def = shape.and_then(|shape| self.as_shape(shape.def));
        def.is_some_and(|def| def.listed)
    }
}

impl Ty {
    /// One that is polymorphic only through a type argument, as `fun(T)` can be, is not.
    pub fn is_shaped(&self) -> bool {
        self.signature().is_some_and(|it| it.shape.is_some())
    }
}
