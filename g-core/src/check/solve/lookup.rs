//! Finding the model for a goal, by backward chaining.
//!
//! Of the models whose heads match and whose where clauses hold, the most specific wins, then the innermost.

use crate::check::Checker;
use crate::check::scope::Depth;
use crate::ir::{
    Assumption, Dict, Generics, Id, ModelDef, ModelRef, Param, Source, Subst, Substitute, Ty,
    Visibility,
};
use crate::limits;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

#[derive(Default)]
pub struct Search {
    pub memo: Memo,
    /// Models that cannot yet be used to meet their own operations.
    pub unfinished: Vec<Id>,
    /// Concepts with a model that was reported as wrong, and may have been the one that a goal needs.
    pub broken_concepts: BTreeSet<Id>,
    /// Wrong models whose heads are known, which can only have been meant for the goals that match.
    pub refused: Vec<Id>,
    /// The dictionary parameters that anything has needed.
    pub used: BTreeSet<Id>,
    pub lenient: bool,
    stack: Vec<ModelRef>,
    steps: usize,
    /// Counts the goals that failed only for being on the stack. Their callers' answers are not final.
    cycles: usize,
}

type Found = Result<Dict, Unmet>;

#[derive(Default)]
pub struct Memo {
    answers: BTreeMap<u64, Vec<(ModelRef, Found)>>,
    more_specific: BTreeMap<(Id, Id), bool>,
}

/// Why a where clause does not hold.
#[derive(Clone)]
pub enum Unmet {
    /// With the reason why the nearest model does not apply.
    Missing(ModelRef, Option<(Id, Rc<Unmet>)>),
    Ambiguous(ModelRef, Vec<Dict>),
    Limit(ModelRef),
    /// What the type is called, what it must be and what it is.
    Differs(String, Ty, Ty),
    Undeduced(Param),
}

impl Unmet {
    /// Whether trying something else would only hide the mistake.
    pub fn is_fatal(&self) -> bool {
        matches!(self, Unmet::Ambiguous(..) | Unmet::Limit(_))
    }
}

impl Checker<'_> {
    /// Finds the models of a where clause, and with them the rest of its parameters.
    pub fn satisfy(&mut self, generics: &Generics, bound: &mut Subst) -> Result<(), Unmet> {
        self.satisfy_known(generics, bound)?;
        match generics.all().find(|param| bound.get(param.id).is_none()) {
            Some(param) => Err(Unmet::Undeduced(param.clone())),
            None => Ok(()),
        }
    }

    /// Meets the constraints whose arguments are known so far.
    pub fn satisfy_known(&mut self, generics: &Generics, bound: &mut Subst) -> Result<(), Unmet> {
        loop {
            for (param, pattern) in &generics.solution {
                match bound.get(param.id).cloned() {
                    Some(ty) if !bound.matches(generics, pattern, &ty) => {
                        return Err(Unmet::Differs(
                            param.name.to_string(),
                            pattern.subst(bound),
                            ty,
                        ));
                    }
                    None if bound.determines(generics, pattern) => {
                        bound.bind(param.id, &pattern.subst(bound))
                    }
                    _ => {}
                }
            }
            let is_ready = |assumed: &&Assumption| {
                bound.dict(assumed.id).is_none()
                    && assumed
                        .model
                        .args
                        .iter()
                        .all(|arg| bound.determines(generics, arg))
            };
            let Some(Assumption { id, model }) = generics.models.iter().find(is_ready) else {
                let waits = |(param, ty): &(Param, Ty)| {
                    bound.get(param.id).is_none() && bound.determines(generics, ty)
                };
                if generics.solution.iter().any(waits) {
                    continue;
                }
                return Ok(());
            };
            let concept = model.concept;
            let name = model.name.clone();
            let dict = self.find_model(&ModelRef {
                concept,
                name,
                args: model.args.subst(bound),
                slots: Vec::new(),
            })?;
            self.match_slots(generics, model, &dict, bound)?;
            bound.dicts.push((*id, dict));
        }
    }

    pub fn match_slots(
        &self,
        generics: &Generics,
        wanted: &ModelRef,
        dict: &Dict,
        bound: &mut Subst,
    ) -> Result<(), Unmet> {
        for (index, (pattern, found)) in wanted.slots.iter().zip(&dict.model.slots).enumerate() {
            if !bound.matches(generics, pattern, found) {
                let slot = &self.program.concept(wanted.concept).generics.hidden[index];
                let name = slot.associated.as_ref().unwrap_or(&slot.name);
                return Err(Unmet::Differs(
                    format!("{}.{name}", dict.model),
                    pattern.subst(bound),
                    found.clone(),
                ));
            }
        }
        Ok(())
    }

    pub fn find_model(&mut self, goal: &ModelRef) -> Found {
        let is_outermost = self.search.stack.is_empty();
        if is_outermost {
            self.search.steps = 0;
        }
        match self.memoized(goal) {
            Ok(dict) if is_outermost => {
                self.note_used(&dict);
                Ok(dict)
            }
            Err(Unmet::Limit(_)) => Err(Unmet::Limit(goal.clone())),
            Err(Unmet::Missing(..)) if self.may_be_broken(goal) => Ok(self.stand_in(goal)),
            found => found,
        }
    }

    fn may_be_broken(&self, goal: &ModelRef) -> bool {
        let mut refused = self.search.refused.iter().map(|id| self.program.model(*id));
        self.search.broken_concepts.contains(&goal.concept)
            || refused.any(|model| {
                model.head.concept == goal.concept && self.head_match(&model, goal).is_some()
            })
    }

    pub fn note_used(&mut self, dict: &Dict) {
        dict.each_param(&mut |id| _ = self.search.used.insert(id));
    }

    /// A model that takes the place of one that was reported.
    pub fn stand_in(&self, goal: &ModelRef) -> Dict {
        let slots = vec![Ty::error(); self.program.concept(goal.concept).generics.hidden.len()];
        Dict::new(
            ModelRef {
                slots,
                ..goal.clone()
            },
            Source::Param(Id::default()),
        )
    }

    fn memoized(&mut self, goal: &ModelRef) -> Found {
        if goal.args.iter().any(Ty::has_error) {
            return Ok(self.stand_in(goal));
        }
        self.search.steps += 1;
        let is_exhausted = self.search.stack.len() >= limits::LOOKUP_DEPTH
            || self.search.steps > limits::LOOKUP_STEPS;
        if is_exhausted || goal.args.iter().any(Ty::is_too_large) {
            return Err(Unmet::Limit(goal.clone()));
        }
        let key = goal
            .args
            .iter()
            .fold(u64::from(goal.concept.index), |key, arg| {
                key.rotate_left(7) ^ arg.hash()
            });
        let known = self
            .search
            .memo
            .answers
            .get(&key)
            .and_then(|known| known.iter().find(|(other, _)| other.has_head_of(goal)));
        if let Some((_, found)) = known {
            return found.clone();
        }
        if self
            .search
            .stack
            .iter()
            .any(|outer| outer.has_head_of(goal))
        {
            self.search.cycles += 1;
            return Err(Unmet::Missing(goal.clone(), None));
        }
        let cycles = self.search.cycles;
        self.search.stack.push(goal.clone());
        let found = self.search_models(goal);
        self.search.stack.pop();
        if cycles == self.search.cycles && !matches!(found, Err(Unmet::Limit(_))) {
            self.search
                .memo
                .answers
                .entry(key)
                .or_default()
                .push((goal.clone(), found.clone()));
        }
        found
    }

    fn search_models(&mut self, goal: &ModelRef) -> Found {
        let mut matching = Vec::new();
        for index in (0..self.scopes.len()).rev() {
            let scope = &self.scopes[index];
            let is_finished = |dict: &&Dict| !matches!(dict.source, Source::Model(def, _) if self.search.unfinished.contains(&def));
            let mut known = scope
                .facts
                .iter()
                .filter(is_finished)
                .chain(&scope.assumptions);
            if let Some(dict) = known.find(|dict| dict.model.has_head_of(goal)) {
                return Ok(dict.clone());
            }
            for (def, depth) in self.models_in(index, goal.concept) {
                if !self.search.unfinished.contains(&def)
                    && !matching.iter().any(|(known, _, _)| *known == def)
                {
                    matching.extend(
                        self.head_match(&self.program.model(def), goal)
                            .map(|bound| (def, depth, bound)),
                    );
                }
            }
            // Nothing is more specific than a model with no parameters, so outer scopes cannot win.
            let is_ground = |def: Id| self.program.model(def).generics.is_empty();
            if matching.iter().any(|(def, _, _)| is_ground(*def)) {
                matching.retain(|(def, _, _)| is_ground(*def));
                break;
            }
        }
        let mut viable = Vec::new();
        let mut cause = None;
        for (def, depth, mut bound) in matching {
            let model = self.program.model(def);
            match self
                .satisfy(&model.generics, &mut bound)
                .and_then(|()| instance(def, &model, goal, &bound))
            {
                Ok(dict) => viable.push((def, depth, dict)),
                Err(unmet) if unmet.is_fatal() => return Err(unmet),
                Err(unmet) => cause = cause.or(Some((def, Rc::new(unmet)))),
            }
        }
        let mut best = Vec::new();
        for (def, depth, dict) in &viable {
            if !viable.iter().any(|(other, other_depth, _)| {
                other != def && self.beats((*other, *other_depth), (*def, *depth))
            }) {
                best.push(dict.clone());
            }
        }
        match best.len() {
            0 => Err(Unmet::Missing(goal.clone(), cause)),
            1 => Ok(best.remove(0)),
            _ => Err(Unmet::Ambiguous(goal.clone(), best)),
        }
    }

    fn models_in(&self, index: usize, concept: Id) -> Vec<(Id, Depth)> {
        let scope = &self.scopes[index];
        let mut found = Vec::new();
        for model in scope.models.iter().filter(|model| model.concept == concept) {
            found.push((
                model.def,
                Depth::declared(index, model.visibility == Visibility::Imported),
            ));
        }
        for model in scope
            .used
            .iter()
            .flat_map(|(module, _)| module.models_of(concept))
        {
            found.extend(
                (model.visibility == Visibility::Public).then_some((model.def, Depth::used(index))),
            );
        }
        found
    }

    pub fn head_match(&self, model: &ModelDef, goal: &ModelRef) -> Option<Subst> {
        let mut bound = Subst::default();
        bound
            .matches_all(&model.generics, &model.head.args, &goal.args)
            .then_some(bound)
    }

    fn beats(&mut self, (a, a_depth): (Id, Depth), (b, b_depth): (Id, Depth)) -> bool {
        let nearness = |checker: &Self, def, depth| (depth, !checker.program.model(def).derived);
        self.is_as_specific(a, b)
            && (!self.is_as_specific(b, a)
                || nearness(self, a, a_depth) > nearness(self, b, b_depth))
    }

    /// Whether `b` applies wherever `a` does: assume the where clause of `a`, and prove that of `b`.
    fn is_as_specific(&mut self, a: Id, b: Id) -> bool {
        if let Some(known) = self.search.memo.more_specific.get(&(a, b)) {
            return *known;
        }
        let first = self.program.model(a);
        let second = self.program.model(b);
        let holds = self
            .head_match(&second, &first.head)
            .is_some_and(|mut bound| {
                self.scoped(|checker| {
                    checker.assume(&first.generics);
                    checker.satisfy(&second.generics, &mut bound).is_ok()
                })
            });
        self.search.memo.more_specific.insert((a, b), holds);
        holds
    }
}

fn instance(def: Id, model: &ModelDef, goal: &ModelRef, bound: &Subst) -> Found {
    let slots = model.head.slots.subst(bound);
    if slots.iter().any(Ty::is_too_large) {
        return Err(Unmet::Limit(goal.clone()));
    }
    let arguments = model.outer.identity().with(&model.generics, bound);
    Ok(Dict::new(
        ModelRef {
            slots,
            ..goal.clone()
        },
        Source::Model(def, arguments),
    ))
}
