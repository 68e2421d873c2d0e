//! Where clauses, solved by congruence closure.
//!
//! ```text
//! <I, J> where { Iterator<I>, Iterator<J>, Iterator<I>.value == Iterator<J>.value }
//! ```
//! Each constraint gets a hidden parameter for each associated type, here `V` and `W`. The equation solves
//! `W := V`. Whenever two assumed models come to have equal arguments, their associated types are equated too.
//! What is left, `<I, J, V>` with `Iterator<I, V>` and `Iterator<J, V>`, needs no equation at all.

use crate::check::scope::{Binding, Gap};
use crate::check::{Checked, Checker, error};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{
    Assumption, Dict, Generics, Id, ModelRef, Param, Signature, Space, Subst, Substitute, Ty,
    quoted,
};
use crate::limits;
use crate::syntax::ast::Constraint;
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
        let constraints = parts.iter().flat_map(|part| &part.constraints).collect();
        self.in_any_order(constraints, |checker, constraint| {
            checker.constrain(&mut clause, constraint).map(|_| ())
        });
        self.close_clause(clause)
    }

    /// A constraint may name an associated type of one that is written after it.
    pub fn in_any_order<T: Copy>(
        &mut self,
        mut pending: Vec<T>,
        mut add: impl FnMut(&mut Self, T) -> Checked<()>,
    ) {
        while !pending.is_empty() {
            let before = pending.len();
            let mut failures = Vec::new();
            pending.retain(|item| match add(self, *item) {
                Err(error) if matches!(error.kind, Kind::MissingModel | Kind::UnknownName) => {
                    failures.push(error);
                    true
                }
                result => {
                    if self.recover(result).is_none() {
                        self.scope_mut().gap = Gap::Constraint;
                    }
                    false
                }
            });
            if pending.len() == before {
                for error in failures {
                    self.report(error);
                    self.scope_mut().gap = Gap::Constraint;
                }
                return;
            }
        }
    }

    pub fn open_clause(&mut self, names: &[ast::Ident]) -> Clause {
        let mut generics = Generics::default();
        for name in names {
            let param = generics
                .params
                .push_mut(self.fresh_param(name.name.clone()));
            self.declare(name, Space::Type, Binding::Type(Ty::from(&*param)));
        }
        Clause { generics }
    }

    pub fn close_clause(&mut self, clause: Clause) -> Generics {
        let mut generics = clause.generics;
        generics
            .hidden
            .retain(|param| self.solution.get(param.id).is_none());
        generics.models = generics.models.subst(&self.solution);
        let solved = |param: &Param| Some((param.clone(), self.solution.get(param.id)?.clone()));
        generics.solution = generics.params.iter().filter_map(solved).collect();
        self.env = self.env.with(&generics);
        generics
    }

    /// Gives the model that the constraint assumes, if it is of that kind.
    pub fn constrain(
        &mut self,
        clause: &mut Clause,
        constraint: &Constraint,
    ) -> Checked<Option<ModelRef>> {
        match constraint {
            Constraint::Model(path) => self.constrain_model(clause, path),
            Constraint::Same(left, right) => {
                let place = "constrained to equal another";
                let a = self.part_type(left, place)?;
                let b = self.part_type(right, place)?;
                self.equate(&clause.generics, &a, &b, left.pos)?;
                self.close_models(&clause.generics, left.pos)?;
                clause.generics.equations.push(format!("{a} == {b}").into());
                Ok(None)
            }
        }
    }

    pub fn constrain_model(
        &mut self,
        clause: &mut Clause,
        path: &ast::Path,
    ) -> Checked<Option<ModelRef>> {
        let goal = self
            .goal(&path.segments)?
            .filter(|goal| !goal.args.iter().any(Ty::has_error));
        let Some(mut model) = goal else {
            self.scope_mut().gap = Gap::Constraint;
            return Ok(None);
        };
        let concept = self.program.concept(model.concept);
        if concept.broken {
            self.scope_mut().gap = Gap::Constraint;
        }
        if clause.generics.hidden.len() + concept.generics.hidden.len() > limits::NESTED_MODELS {
            return Err(too_many_models(path.pos()));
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
                id: self.fresh_id(),
                name: format!("{model}.{}", named.map_or(&slot.name, |(name, _)| name)).into(),
                associated: Some(associated.clone()),
            });
            model.slots.push(Ty::from(&*param));
        }
        let assumed = Assumption {
            id: self.fresh_id(),
            model: model.clone(),
        };
        let solved_before = self.solution.types.len();
        clause.generics.models.push(assumed.clone());
        let subst = concept.bind(&model);
        for (param, ty) in &concept.generics.solution {
            self.equate(
                &clause.generics,
                &Ty::from(param).subst(&subst),
                &ty.subst(&subst),
                path.pos(),
            )?;
        }
        let is_known = self
            .scope()
            .assumptions
            .iter()
            .any(|known| known.model.has_head_of(&model));
        self.assume_all(&clause.generics, vec![assumed.dict()], path.pos())?;
        if is_known || self.solution.types.len() > solved_before {
            self.close_models(&clause.generics, path.pos())?;
        }
        Ok(Some(model))
    }

    fn equate(&mut self, generics: &Generics, a: &Ty, b: &Ty, pos: Pos) -> Checked<()> {
        let rank = |id: Id| generics.all().position(|param| param.id == id);
        self.solution.unify(a, b, &rank).map_err(|(a, b)| {
            let contains = |whole: &Ty, part: &Ty| {
                part.param()
                    .is_some_and(|param| whole.mentions(|id| id == param.id))
            };
            let reason = if contains(&a, &b) || contains(&b, &a) {
                "one contains the other"
            } else if [&a, &b]
                .iter()
                .any(|ty| ty.param().is_some_and(|param| generics.binds(param.id)))
            {
                return error(
                    Kind::Limit,
                    pos,
                    "these equations make a type that is past the limit on the size of types",
                );
            } else if a.param().is_some() || b.param().is_some() {
                "a where clause cannot fix the type parameters of the declarations round it"
            } else {
                "they are different types"
            };
            error(
                Kind::WhereClause,
                pos,
                format!(
                    "this makes {} equal to {}, but {reason}",
                    quoted(&a),
                    quoted(&b)
                ),
            )
        })
    }

    /// Assumes the clause's models afresh until no more types turn out equal.
    fn close_models(&mut self, generics: &Generics, pos: Pos) -> Checked<()> {
        loop {
            let solved_before = self.solution.types.len();
            self.scope_mut().assumptions.clear();
            let roots = generics
                .models
                .iter()
                .map(|assumed| assumed.subst(&self.solution).dict())
                .collect();
            self.assume_all(generics, roots, pos)?;
            if self.solution.types.len() == solved_before {
                return Ok(());
            }
        }
    }

    /// Adds models and all that they refine or require. Of two with one head, the nearer to the clause stays.
    fn assume_all(&mut self, generics: &Generics, roots: Vec<Dict>, pos: Pos) -> Checked<()> {
        self.models_changed(self.scopes.len() - 1);
        let mut queue = std::collections::VecDeque::from(roots);
        while let Some(dict) = queue.pop_front() {
            match self
                .scope()
                .assumptions
                .iter()
                .find(|known| known.model.has_head_of(&dict.model))
                .cloned()
            {
                Some(known) => {
                    for (a, b) in known.model.slots.iter().zip(&dict.model.slots) {
                        self.equate(generics, a, b, pos)?;
                    }
                }
                None if self.scope().assumptions.len() >= limits::NESTED_MODELS => {
                    return Err(too_many_models(pos));
                }
                None if dict.is_too_large() || dict.model.types().any(Ty::is_too_large) => {
                    return Err(too_many_models(pos));
                }
                None => {
                    queue.extend(
                        self.program
                            .nested(&dict)
                            .into_iter()
                            .map(|(nested, _)| nested),
                    );
                    self.scope_mut().assumptions.push(dict);
                }
            }
        }
        Ok(())
    }

    /// Assumes a clause that is already solved, in the current scope.
    pub fn assume(&mut self, generics: &Generics) {
        self.env = self.env.with(generics);
        if !generics.models.is_empty() {
            let roots = generics.models.iter().map(Assumption::dict).collect();
            // Its errors were reported where it was written.
            _ = self.assume_all(&Generics::default(), roots, Pos::default());
        }
    }

    /// Assumes the clause of a signature under new identities. Gives the signature in normal form.
    pub fn enter(&mut self, signature: &Signature) -> Signature {
        let old = &signature.generics;
        let params: Vec<Param> = old
            .params
            .iter()
            .map(|param| Param {
                id: self.fresh_id(),
                ..param.clone()
            })
            .collect();
        let hidden: Vec<Param> = old
            .hidden
            .iter()
            .map(|param| Param {
                id: self.fresh_id(),
                ..param.clone()
            })
            .collect();
        let renaming = Subst::of(old.all(), params.iter().chain(&hidden).map(Ty::from));
        let mut entered = signature.subst(&renaming);
        (entered.generics.params, entered.generics.hidden) = (params, hidden);
        for (param, _) in &mut entered.generics.solution {
            *param = renaming
                .get(param.id)
                .and_then(Ty::param)
                .unwrap_or(param)
                .clone();
        }
        entered
            .generics
            .models
            .iter_mut()
            .for_each(|assumed| assumed.id = self.fresh_id());
        self.assume(&entered.generics);
        entered.subst(&entered.generics.solved())
    }
}

fn too_many_models(pos: Pos) -> Diagnostic {
    let count = limits::NESTED_MODELS;
    let depth = limits::DICTIONARY_DEPTH;
    error(
        Kind::Limit,
        pos,
        format!(
            "this brings in models past the limit of {count}, or of {depth} levels of refinement"
        ),
    )
}
