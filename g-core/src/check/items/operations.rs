//! How a model meets each operation: by its own function, else by one in scope, else by the
//! default.

use super::models::Declaration;
use crate::check::call::coercions::Operand;
use crate::check::call::overloads::{Candidate, Overloads};
use crate::check::scope::Binding;
use crate::check::{Checked, Checker, explain};
use crate::diagnostic::Kind;
use crate::ir::{
    Arguments, Body, Dict, Expr, ExprKind, Id, LocalId, Role, Routine, Signature, Space, Stmt,
    Substitute, Ty,
};
use crate::syntax::{CONSTRUCTOR, Name, Operator, Pos};

/// An operation of one model, with its parameters declared.
struct Required<'a> {
    name: &'a Name,
    signature: &'a Signature,
    params: &'a [LocalId],
    pos: Pos,
}

/// What meets an operation, and the same without the copy if it gives a reference.
struct Met {
    result: Expr,
    lent: Option<Expr>,
}

impl Checker<'_> {
    pub fn meet_operations(&mut self, declaration: &Declaration, models: &[Dict]) {
        let ids: Vec<Id> = models.iter().filter_map(Dict::declared_model).collect();
        let mut defaulted = Vec::new();
        for (position, dict) in models.iter().enumerate() {
            // A generic `operator==` that needs this very model would meet its `operator==` only by
            // looping.
            self.solver().set_unfinished(ids[position..].to_vec());
            let concept = self.program.concept(dict.model.concept);
            for (index, operation) in concept.operations.iter().enumerate() {
                let signature = Signature::subst(&operation.signature, &concept.bind(&dict.model));
                let meet = |checker: &mut Self| {
                    checker.meet(declaration, dict, ids[position], index, &signature)
                };
                if !signature.has_error() && self.scoped(meet) {
                    defaulted.push((
                        operation.name.clone(),
                        Binding::Operation(dict.clone(), index),
                    ));
                }
            }
        }
        self.solver().set_unfinished(Vec::new());
        for (name, operation) in defaulted {
            self.scopes.import(&name, Space::Value, operation);
        }
    }

    /// Gives whether the concept's default was used.
    fn meet(
        &mut self,
        declaration: &Declaration,
        dict: &Dict,
        model: Id,
        index: usize,
        written: &Signature,
    ) -> bool {
        let concept = self.program.concept(dict.model.concept);
        let pos = declaration.pos;
        let outer = self.scopes.env().clone();
        let operation = &concept.operations[index];
        let signature = self.solver().enter(written);
        let params = self.bodies.unnamed_parameters(&signature, pos);
        let required = Required {
            name: &operation.name,
            signature: &signature,
            params: &params,
            pos,
        };

        let own = declaration
            .functions
            .iter()
            .map(|id| self.function_candidate(*id))
            .filter(|own| own.name == operation.name);
        let own: Vec<Candidate> = own.collect();
        let by_own = (!own.is_empty()).then(|| self.met_by(&required, own.clone()));
        let is_final = |met: &Checked<Met>| {
            met.as_ref()
                .err()
                .is_none_or(|error| error.kind == Kind::AmbiguousCall)
        };
        self.discards_errors = own.is_empty() && operation.default.is_some();
        let mut met = match by_own {
            Some(met) if is_final(&met) => met,
            // A function that takes the arguments was meant for the operation, so its fault must
            // not be hidden.
            Some(Err(error)) if matches!(error.kind, Kind::Dangling | Kind::Construction) => {
                Err(error)
            }
            Some(failed) if operation.own => failed,
            None if operation.own => self.met_by(&required, Vec::new()),
            Some(failed) => self.met_in_scope(&required).or(failed),
            None => self.met_in_scope(&required),
        };
        self.discards_errors = false;
        let default = operation
            .default
            .filter(|_| !is_final(&met) && !self.was_meant(declaration, &required, &own));
        if let Some(default) = default {
            let def = self.program.function(default);
            let types = def
                .outer
                .types
                .iter()
                .map(|param| Ty::from(param).subst(&concept.bind(&dict.model)))
                .collect();
            met = self.met_by(
                &required,
                vec![self.member_candidate(
                    default,
                    Arguments {
                        types,
                        dicts: vec![dict.clone()],
                    },
                )],
            );
        }
        match met {
            Ok(Met { result, lent }) => {
                let lent = lent.filter(|_| operation.can_lend());
                for (lender, value) in [(false, result)]
                    .into_iter()
                    .chain(lent.map(|lent| (true, lent)))
                {
                    let id = model;
                    let role = Role::Operation { index, lender };
                    let outer = outer.clone();
                    let generics = signature.generics.clone();
                    let result = signature.result.clone();
                    let body = Body::G(vec![Stmt::Return(Some(value))]);
                    self.bodies.finish(Routine {
                        id,
                        role,
                        pos,
                        outer,
                        generics,
                        params: params.clone(),
                        result,
                        body,
                    });
                }
            }
            Err(cause) => {
                let wanted = explain::declaration(&operation.name, written);
                let error = self.lacks(
                    declaration,
                    &dict.model,
                    &format!("the operation `{wanted}`"),
                );
                let siblings = declaration
                    .functions
                    .iter()
                    .map(|id| self.program.function(*id).name.clone());
                let error = explain::unmet_operation(
                    error,
                    &operation.name,
                    written,
                    &own,
                    siblings.collect(),
                    cause,
                );
                self.report(error);
            }
        }
        default.is_some()
    }

    /// Whether a function that does not fit can only have been meant for this operation. A default
    /// would hide that.
    fn was_meant(&self, declaration: &Declaration, required: &Required, own: &[Candidate]) -> bool {
        let types = |signature: &Signature| {
            signature
                .params
                .iter()
                .map(|param| param.ty.clone())
                .collect::<Vec<_>>()
        };
        let concepts = declaration
            .defined
            .iter()
            .map(|dict| self.program.concept(dict.model.concept));
        let namesakes: usize = concepts
            .map(|concept| {
                concept
                    .operations
                    .iter()
                    .filter(|it| it.name == *required.name)
                    .count()
            })
            .sum();
        namesakes == 1
            && own
                .iter()
                .any(|own| types(&own.signature) == types(required.signature))
    }

    fn met_by(&mut self, required: &Required, candidates: Vec<Candidate>) -> Checked<Met> {
        let mut overloads = Overloads::new(required.name.clone(), candidates, required.pos);
        overloads.constructs =
            (**required.name == *CONSTRUCTOR).then(|| required.signature.result.ty.clone());
        self.forward(required, |checker, operands| {
            checker.call_overloads(&overloads, operands)
        })
    }

    fn met_in_scope(&mut self, required: &Required) -> Checked<Met> {
        let name = required.name;
        let pos = required.pos;
        let attempt = |checker: &mut Self| {
            checker.forward(required, |checker, operands| match Operator::named(name) {
                Some(Operator::Construct) => checker
                    .construct(&required.signature.result.ty, operands, pos)
                    .map(Operand::Expr),
                _ => match checker.constant_function(name, pos) {
                    Some(function) => checker
                        .call_overloads(&Overloads::of_value(name.clone(), function), operands),
                    None => checker.call_named(name, operands, pos),
                },
            })
        };
        attempt(self).or_else(|error| {
            if !matches!(
                Operator::named(name),
                Some(Operator::Construct | Operator::Assign)
            ) || required.signature.result.ty.record().is_none()
            {
                return Err(error);
            }
            // The members of a recursive type are copied with the model that is being defined.
            let unfinished = self.solver().set_unfinished(Vec::new());
            let met = attempt(self);
            self.solver().set_unfinished(unfinished);
            met
        })
    }

    fn forward(
        &mut self,
        required: &Required,
        call: impl Fn(&mut Self, Vec<Operand>) -> Checked<Operand>,
    ) -> Checked<Met> {
        let result = &required.signature.result;
        let given = self.forward_parameters(required.params, required.pos, call)?;
        let given = self.settle(given, &result.ty)?;
        let forwards = matches!(&given.kind, ExprKind::Call(call) if self.can_lend(call));
        let lasts = !self
            .roots(&given)
            .iter()
            .any(|root| root.dies_on_return(self.bodies.locals()));
        let lent = (given.ty == result.ty && (given.is_place() && lasts || forwards))
            .then(|| given.clone());
        Ok(Met {
            result: self.adapt_result(given, result)?,
            lent,
        })
    }
}
