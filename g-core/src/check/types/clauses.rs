//! Where clauses, solved by congruence closure.
//!
//! ```text
//! <I, J> where { Iterator<I>, Iterator<J>, Iterator<I>.value == Iterator<J>.value }
//! ```
//! Each constraint gets a hidden parameter for each associated type, here `V` and `W`. The equation
//! solves `W := V`. Whenever two assumed models come to have equal arguments, their associated
//! types are equated too. What is left, `<I, J, V>` with `Iterator<I, V>` and `Iterator<J, V>`,
//! needs no equation at all.

use super::ordering::Requirement;
use crate::check::explain::Problem;
use crate::check::scope::{Binding, Gap};
use crate::check::{Checked, Checker};
use crate::ir::{Assumption, Generics, ModelRef, Param, Space, Substitute, Ty};
use crate::limits;
use crate::syntax::{Pos, ast};

/// A where clause in the making. Its models are assumed in the innermost scope.
pub struct Clause {
    pub generics: Generics,
}

impl Checker<'_> {
    /// Declares type parameters and assumes their where clause, in the current scope.
    pub fn generics(&mut self, generics: &ast::Generics) -> Generics {
        self.joint_generics(&[generics])
    }

    /// Solves several as one, as for a constructor and its class.
    pub fn joint_generics(&mut self, parts: &[&ast::Generics]) -> Generics {
        let params: Vec<ast::Ident> = parts
            .iter()
            .flat_map(|part| part.params.iter().cloned())
            .collect();
        let mut clause = self.open_clause(&params);
        let constraints = parts.iter().flat_map(|part| &part.constraints);
        let constraints = constraints.map(Requirement::from).collect();
        self.add_requirements(&mut clause, constraints, |_, _| {});
        self.close_clause(clause)
    }

    pub fn open_clause(&mut self, names: &[ast::Ident]) -> Clause {
        let mut generics = Generics::default();
        for name in names {
            let param = generics
                .params
                .push_mut(self.scopes.fresh_param(name.name.clone()));
            self.declare(name, Space::Type, Binding::Type(Ty::from(&*param)));
        }
        Clause { generics }
    }

    pub fn close_clause(&mut self, clause: Clause) -> Generics {
        let mut generics = clause.generics;
        self.solver().agree_with_outer_models(&generics);
        generics
            .hidden
            .retain(|param| self.scopes.solution().get(param.id).is_none());
        generics.models = generics.models.subst(self.scopes.solution());
        let solved =
            |param: &Param| Some((param.clone(), self.scopes.solution().get(param.id)?.clone()));
        generics.solution = generics.params.iter().filter_map(solved).collect();
        self.scopes.add_parameters(&generics);
        generics
    }

    pub(super) fn assume_equal(
        &mut self,
        clause: &mut Clause,
        a: &Ty,
        b: &Ty,
        pos: Pos,
    ) -> Checked<()> {
        self.solver().equate(&clause.generics, a, b, pos)?;
        self.solver().close_models(&clause.generics, pos)?;
        clause.generics.equations.push(format!("{a} == {b}").into());
        Ok(())
    }

    /// Gives the model a hidden parameter for each of its associated types.
    pub(super) fn assume_model(
        &mut self,
        clause: &mut Clause,
        mut model: ModelRef,
        pos: Pos,
    ) -> Checked<Assumption> {
        let concept = self.program.concept(model.concept);
        if concept.broken {
            self.scopes.set_gap(Gap::Constraint);
        }
        if clause.generics.hidden.len() + concept.generics.hidden.len() > limits::NESTED_MODELS {
            return Err(Problem::TooManyModels.at(pos));
        }
        for slot in &concept.generics.hidden {
            let named = concept
                .types
                .iter()
                .find(|(_, ty)| ty.param().is_some_and(|param| param.id == slot.id));
            let associated = named.map_or(
                slot.associated.as_ref().unwrap_or(&slot.name),
                |(name, _)| name,
            );
            let param = clause.generics.hidden.push_mut(Param {
                id: self.scopes.fresh_id(),
                name: format!("{model}.{}", named.map_or(&slot.name, |(name, _)| name)).into(),
                associated: Some(associated.clone()),
            });
            model.slots.push(Ty::from(&*param));
        }
        let assumed = Assumption {
            id: self.scopes.fresh_id(),
            model: model.clone(),
        };
        let solved_before = self.scopes.solution().types.len();
        clause.generics.models.push(assumed.clone());
        let subst = concept.bind(&model);
        for (param, ty) in &concept.generics.solution {
            self.solver().equate(
                &clause.generics,
                &Ty::from(param).subst(&subst),
                &ty.subst(&subst),
                pos,
            )?;
        }
        let is_known = self.scopes.assumed_here(&model).is_some();
        self.solver()
            .assume_all(&clause.generics, vec![assumed.dict()], pos)?;
        if is_known || self.scopes.solution().types.len() > solved_before {
            self.solver().close_models(&clause.generics, pos)?;
        }
        Ok(assumed)
    }
}
