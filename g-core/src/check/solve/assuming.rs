//! Assuming models, and the congruence closure of the equations that follow.

use super::Solver;
use crate::check::Checked;
use crate::check::explain::Problem;
use crate::ir::{Assumption, Dict, Generics, Param, Signature, Subst, Substitute, Ty};
use crate::limits;
use crate::syntax::Pos;
use std::collections::VecDeque;

impl Solver<'_> {
    /// Solves parameters of `generics` so that the types are equal.
    pub fn equate(&mut self, generics: &Generics, a: &Ty, b: &Ty, pos: Pos) -> Checked<()> {
        let Err((a, b)) = self.scopes.equate(generics, a, b) else {
            return Ok(());
        };
        let contains = |whole: &Ty, part: &Ty| {
            part.param()
                .is_some_and(|param| whole.mentions(|id| id == param.id))
        };
        let is_own = |ty: &Ty| ty.param().is_some_and(|param| generics.binds(param.id));
        let problem = if contains(&a, &b) || contains(&b, &a) {
            Problem::EquatesWithItsPart(&a, &b)
        } else if is_own(&a) || is_own(&b) {
            Problem::EquationsTooLarge
        } else if a.param().is_some() || b.param().is_some() {
            Problem::EquatesOuterParameter(&a, &b)
        } else {
            Problem::EquatesDifferentTypes(&a, &b)
        };
        Err(problem.at(pos))
    }

    /// Assumes the clause's models afresh until no more types turn out equal.
    ///
    /// ```text
    /// where { C<A>, C<B>, A == B }        // so C<A>.t == C<B>.t
    /// ```
    pub fn close_models(&mut self, generics: &Generics, pos: Pos) -> Checked<()> {
        loop {
            let solution = self.scopes.solution();
            let solved_before = solution.types.len();
            let roots = generics
                .models
                .iter()
                .map(|assumed| assumed.subst(solution).dict())
                .collect();
            self.scopes.forget_assumptions();
            self.assume_all(generics, roots, pos)?;
            if self.scopes.solution().types.len() == solved_before {
                return Ok(());
            }
        }
    }

    /// Adds models and all that they refine or require. Of two with one head, the nearer to the
    /// clause stays, and their associated types are equated.
    pub fn assume_all(&mut self, generics: &Generics, roots: Vec<Dict>, pos: Pos) -> Checked<()> {
        let mut queue = VecDeque::from(roots);
        while let Some(dict) = queue.pop_front() {
            if let Some(known) = self.scopes.assumed_here(&dict.model).cloned() {
                for (a, b) in known.model.slots.iter().zip(&dict.model.slots) {
                    self.equate(generics, a, b, pos)?;
                }
                continue;
            }
            let is_too_large = dict.is_too_large() || dict.model.types().any(Ty::is_too_large);
            if is_too_large || self.scopes.count_assumed_here() >= limits::NESTED_MODELS {
                return Err(Problem::TooManyModels.at(pos));
            }
            queue.extend(
                self.program
                    .nested(&dict)
                    .into_iter()
                    .map(|(nested, _)| nested),
            );
            self.scopes.assume(dict);
        }
        Ok(())
    }

    /// Congruence reaches the models that hold round a clause: equal arguments give equal types.
    ///
    /// ```text
    /// concept K<A> {
    ///     refines C<A>;
    ///     fun f where { D<A> } (A a, t x);    // if D refines C, then D<A>.t is t
    /// };
    /// ```
    ///
    /// A clause that says otherwise asks for another model, which hides the outer one.
    pub fn agree_with_outer_models(&mut self, generics: &Generics) {
        if generics.hidden.is_empty() {
            return;
        }
        let outer = self.outer_models_with_types();
        loop {
            let solved_before = self.scopes.solution().types.len();
            for known in &outer {
                let Some(own) = self.scopes.assumed_here(&known.model).cloned() else {
                    continue;
                };
                self.scopes
                    .equate_all_or_none(generics, &own.model.slots, &known.model.slots);
            }
            let has_news = self.scopes.solution().types.len() > solved_before;
            if !has_news || self.close_models(generics, Pos::default()).is_err() {
                return;
            }
        }
    }

    /// Innermost first.
    fn outer_models_with_types(&self) -> Vec<Dict> {
        let mut models = Vec::new();
        for level in (0..self.scopes.count() - 1).rev() {
            for dict in self.scopes.given_at(level) {
                match dict.declared_model() {
                    Some(_) => models.extend(self.program.with_nested(dict)),
                    None => models.push(dict.clone()),
                }
            }
        }
        models.retain(|dict| !dict.model.slots.is_empty());
        models
    }

    /// Assumes a clause that is already solved, in the current scope.
    pub fn assume(&mut self, generics: &Generics) {
        self.scopes.add_parameters(generics);
        let roots = generics.models.iter().map(Assumption::dict).collect();
        // Its errors were reported where it was written.
        _ = self.assume_all(&Generics::default(), roots, Pos::default());
    }

    /// Assumes the clause of a signature under new identities. Gives the signature in normal form.
    pub fn enter(&mut self, signature: &Signature) -> Signature {
        let old = &signature.generics;
        let mut renew = |param: &Param| Param {
            id: self.scopes.fresh_id(),
            ..param.clone()
        };
        let params: Vec<Param> = old.params.iter().map(&mut renew).collect();
        let hidden: Vec<Param> = old.hidden.iter().map(&mut renew).collect();
        let mut renaming = Subst::of(old.all(), params.iter().chain(&hidden).map(Ty::from));
        let mut models = Vec::new();
        for assumed in &old.models {
            let renewed = models.push_mut(Assumption {
                id: self.scopes.fresh_id(),
                model: assumed.model.subst(&renaming),
            });
            renaming.dicts.push((assumed.id, renewed.dict()));
        }
        let mut entered = signature.subst(&renaming);
        entered.generics.params = params;
        entered.generics.hidden = hidden;
        for (param, _) in &mut entered.generics.solution {
            *param = renaming
                .get(param.id)
                .and_then(Ty::param)
                .unwrap_or(param)
                .clone();
        }
        entered.generics.models = models;
        self.assume(&entered.generics);
        entered.subst(&entered.generics.solved())
    }
}
