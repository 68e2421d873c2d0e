//! What the types of an operation or of a Rust bound let its implementation be handed.

use crate::analysis::safety::capacity::{Capacity, Types};
use crate::analysis::safety::parts::is_open_to_rust;
use crate::ir::{
    Assumption, Dict, Env, Mode, ModelRef, Operation, Passed, Program, Substitute, Ty,
};
use crate::syntax::StandardTrait;

pub struct Judge<'a> {
    pub program: &'a Program,
    pub types: &'a Types,
}

impl Judge<'_> {
    /// The kinds of loan that a value of the type can hold, or be handed.
    pub fn passing(&self, ty: &Ty) -> Capacity {
        (self.types.holds(self.program, ty) | self.types.absorbs(self.program, ty)).concrete()
    }

    /// rustc checks a model for every lifetime, but takes a function or a view to be `'static`.
    pub fn of_bound(&self, bound: &ModelRef) -> Capacity {
        let standard = self.program.concept(bound.concept).standard;
        let is_counted = |ty: &Ty| {
            ty.record()
                .is_some_and(|it| self.program.record(it.def).loans.is_counted)
        };
        let hides = |ty: &Ty| match standard {
            Some(StandardTrait::Clone) if is_counted(ty) => false,
            Some(_) => is_open_to_rust(self.program, ty),
            None => self.types.shows(self.program, ty).hides(),
        };
        let kinds =
            |ty: &Ty| Capacity::CLASS | self.types.shows(self.program, ty) & Capacity::FUNCTION;
        let named = self.program.trait_arguments(bound);
        named.iter().filter(|ty| hides(ty)).map(kinds).collect()
    }

    pub fn of_each_operation(
        &self,
        dict: &Dict,
        of: fn(&Self, &Dict, &Operation) -> Capacity,
    ) -> Capacity {
        let concept = self.program.concept(dict.model.concept);
        concept
            .operations
            .iter()
            .map(|it| of(self, dict, it))
            .collect()
    }

    /// Gives the type that a parameter or result of the operation has in this model.
    fn type_in(&self, dict: &Dict, operation: &Operation) -> impl Fn(&Passed) -> Ty {
        let bound = self.program.concept(dict.model.concept).bind(&dict.model);
        let solved = operation.signature.generics.solved();
        move |passed| passed.ty.subst(&solved).subst(&bound)
    }

    /// The model may have kept a copy of a cell that it gives.
    pub fn cells_given_by(&self, dict: &Dict, operation: &Operation) -> Capacity {
        let type_of = self.type_in(dict, operation);
        let absorbs = |it: &Passed| self.types.absorbs(self.program, &type_of(it));
        outputs(operation)
            .map(absorbs)
            .collect::<Capacity>()
            .concrete()
    }

    /// An inserter that the model gives, also to a function, may lead into any of its arguments.
    pub fn inserters_given_by(&self, dict: &Dict, operation: &Operation) -> Capacity {
        let type_of = self.type_in(dict, operation);
        let fills = |it: &Passed| self.types.fills(self.program, &type_of(it));
        let functions = operation
            .signature
            .params
            .iter()
            .filter_map(|it| it.ty.signature());
        let handed = functions.flat_map(|it| &it.params);
        outputs(operation)
            .chain(handed)
            .map(fills)
            .collect::<Capacity>()
            .concrete()
    }

    pub fn exposed_by(&self, dict: &Dict, operation: &Operation) -> Capacity {
        let concept = self.program.concept(dict.model.concept);
        let type_of = self.type_in(dict, operation);
        // The laws of a lawful concept say where the loans of its `borrows` operations go.
        let by_laws = Types::new(self.program, &Env::default());
        let types = if concept.lawful { &by_laws } else { self.types };
        let solved = operation.signature.generics.solved();
        let holds = |it: &Passed| types.holds(self.program, &type_of(it));
        let signature = &operation.signature;
        let has_output = outputs(operation).any(|it| !holds(it).is_empty());
        let is_unlawful = |it: &Assumption| !self.program.concept(it.model.concept).lawful;
        let can_copy = signature.generics.models.iter().any(is_unlawful);
        let of_param = |param: &Passed| match param.ty.signature() {
            // A function that is only lent can get out only in an output, but it can be called.
            Some(_) if param.mode == Mode::ReadOnly && !has_output => {
                types.given_by(self.program, &type_of(param))
            }
            _ if param
                .ty
                .subst(&solved)
                .mentions(|id| signature.generics.binds(id)) =>
            {
                match param.mode {
                    Mode::ReadOnly if !can_copy => holds(param),
                    _ if has_output => Capacity::all(),
                    _ => holds(param),
                }
            }
            _ => holds(param),
        };
        let given = signature.params.iter().map(of_param);
        let given: Capacity = given.filter(|capacity| capacity.is_concrete()).collect();
        // What is written through a `!` result goes to the model too.
        let result = Some(&signature.result).filter(|it| it.mode == Mode::Mutable);
        let written = result.map(holds).unwrap_or_default().concrete();
        let hands_on = |it: &Passed| self.types.hands_on(self.program, &type_of(it));
        let by_destructors: Capacity = outputs(operation).map(hands_on).collect();
        given
            | written
            | by_destructors
            | self.cells_given_by(dict, operation)
            | self.inserters_given_by(dict, operation)
    }
}

fn outputs(operation: &Operation) -> impl Iterator<Item = &Passed> {
    let signature = &operation.signature;
    let changed = signature
        .params
        .iter()
        .filter(|it| it.mode == Mode::Mutable);
    changed.chain([&signature.result])
}
