//! Finding the model for a goal, by backward chaining.
//!
//! Of the models whose heads match and whose where clauses hold, the most specific wins, then the
//! innermost.

use super::{Found, Solver, Unmet};
use crate::check::scope::Depth;
use crate::ir::{Dict, Id, ModelDef, ModelRef, Source, Subst, Substitute, Ty};
use crate::limits;
use std::rc::Rc;

/// A declared model whose head matches the goal.
struct Applicant {
    def: Id,
    depth: Depth,
    bound: Subst,
}

/// One whose where clause holds too.
struct Viable {
    def: Id,
    depth: Depth,
    dict: Dict,
}

impl Solver<'_> {
    pub fn find_model(&mut self, goal: &ModelRef) -> Found {
        let is_outermost = self.search.stack.is_empty();
        if is_outermost {
            self.search.steps = 0;
        }
        match self.memoized(goal) {
            Ok(dict) if is_outermost => {
                self.search.note_used(&dict);
                self.search.declared_uses += usize::from(dict.declared_model().is_some());
                Ok(dict)
            }
            Err(Unmet::Limit(_)) => Err(Unmet::Limit(goal.clone())),
            Err(Unmet::Missing(..)) if self.is_excused(goal) => Ok(self.stand_in(goal)),
            found => found,
        }
    }

    fn is_excused(&self, goal: &ModelRef) -> bool {
        let mut refused = self.search.refused.iter().map(|id| self.program.model(*id));
        self.search.broken_concepts.contains(&goal.concept)
            || refused
                .any(|model| model.head.concept == goal.concept && model.head_match(goal).is_some())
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

    /// A goal that needs itself fails, so models cannot support one another in a circle.
    ///
    /// ```text
    /// model <T> where { B<T> } A<T> { };
    /// model <T> where { A<T> } B<T> { };      // neither gives A<int>
    /// ```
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
        let mix = |key: u64, arg: &Ty| key.rotate_left(7) ^ arg.hash();
        let key = goal.args.iter().fold(u64::from(goal.concept.index), mix);
        let mut known = self.memo().answers.get(&key).into_iter().flatten();
        if let Some((_, found)) = known.find(|(other, _)| other.has_head_of(goal)) {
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
        let found = self.search_scopes(goal);
        self.search.stack.pop();
        if cycles == self.search.cycles && !matches!(found, Err(Unmet::Limit(_))) {
            self.memo()
                .answers
                .entry(key)
                .or_default()
                .push((goal.clone(), found.clone()));
        }
        found
    }

    /// A constraint, or a model without parameters, ends the search: nothing is more specific.
    ///
    /// ```text
    /// model <T> Show<T> { ... };
    /// fun f<T> where { Show<T> } (T x) { g(x); }      // g gets the model that f was given
    /// ```
    fn search_scopes(&mut self, goal: &ModelRef) -> Found {
        let unfinished = &self.search.unfinished;
        let is_finished = |dict: &&Dict| {
            dict.declared_model()
                .is_none_or(|def| !unfinished.contains(&def))
        };
        let is_ground = |applicant: &Applicant| {
            let model = self.program.model(applicant.def);
            model.generics.is_empty() && !model.fallback
        };
        let mut applicants: Vec<Applicant> = Vec::new();
        for level in (0..self.scopes.count()).rev() {
            let mut given = self.scopes.given_at(level).filter(is_finished);
            if let Some(dict) = given.find(|dict| dict.model.has_head_of(goal)) {
                return Ok(dict.clone());
            }
            for (def, depth) in self.scopes.models_at(level, goal.concept) {
                if !unfinished.contains(&def)
                    && applicants.iter().all(|known| known.def != def)
                    && let Some(bound) = self.program.model(def).head_match(goal)
                {
                    applicants.push(Applicant { def, depth, bound });
                }
            }
            if applicants.iter().any(is_ground) {
                applicants.retain(is_ground);
                break;
            }
        }
        if goal.is_rust
            && let Some(dict) = self.by_standard_trait(goal)
        {
            return Ok(dict);
        }
        self.choose_or_fall_back(goal, applicants)
    }

    /// A fallback is tried only once no other model applies.
    ///
    /// ```text
    /// #[g(fallback)] model <T> where { Display<T> } Show<T> { ... };
    /// model <T> Show<Option<T>> { ... };      // chosen for any Option, however specific
    /// ```
    fn choose_or_fall_back(&mut self, goal: &ModelRef, applicants: Vec<Applicant>) -> Found {
        let is_fallback = |applicant: &Applicant| self.program.model(applicant.def).fallback;
        let (fallbacks, others): (Vec<_>, Vec<_>) = applicants.into_iter().partition(is_fallback);
        match self.choose(goal, others) {
            Err(Unmet::Missing(_, cause)) if !fallbacks.is_empty() => {
                match self.choose(goal, fallbacks) {
                    // That a fallback does not apply is rarely what went wrong.
                    Err(Unmet::Missing(..)) if cause.is_some() => {
                        Err(Unmet::Missing(goal.clone(), cause))
                    }
                    found => found,
                }
            }
            found => found,
        }
    }

    /// A model applies only if its where clause holds.
    ///
    /// ```text
    /// model <T> where { Show<T> } Show<list<T>> { ... };      // Show<list<int>> needs Show<int>
    /// ```
    fn choose(&mut self, goal: &ModelRef, applicants: Vec<Applicant>) -> Found {
        let mut viable = Vec::new();
        let mut cause = None;
        for Applicant {
            def,
            depth,
            mut bound,
        } in applicants
        {
            let model = self.program.model(def);
            let met = self.satisfy(&model.generics, &mut bound);
            match met.and_then(|()| instance(def, &model, goal, &bound)) {
                Ok(dict) => viable.push(Viable { def, depth, dict }),
                Err(unmet) if unmet.is_fatal() => return Err(unmet),
                Err(unmet) => cause = cause.or(Some((def, Rc::new(unmet)))),
            }
        }
        let mut best = Vec::new();
        for model in &viable {
            if !viable
                .iter()
                .any(|other| other.def != model.def && self.beats(other, model))
            {
                best.push(model.dict.clone());
            }
        }
        // Rust has one implementation, however many models declare it.
        if goal.is_rust {
            best.truncate(1);
        }
        match best.len() {
            0 => Err(Unmet::Missing(goal.clone(), cause)),
            1 => Ok(best.remove(0)),
            _ => Err(Unmet::Ambiguous(goal.clone(), best)),
        }
    }

    /// The more specific wins. Of two equally specific, the inner does, and then the written one.
    ///
    /// ```text
    /// model <T> Show<T*> { ... };
    /// { model <T> Show<T> { ... }; }      // further in, but the first is chosen for int*
    /// ```
    fn beats(&mut self, a: &Viable, b: &Viable) -> bool {
        let nearness = |model: &Viable| (model.depth, !self.program.model(model.def).derived);
        let is_nearer = nearness(a) > nearness(b);
        self.is_as_specific(a.def, b.def) && (is_nearer || !self.is_as_specific(b.def, a.def))
    }

    /// Whether `b` applies wherever `a` does: assume the where clause of `a`, and prove that of
    /// `b`.
    ///
    /// ```text
    /// model <I> where { RandomAccess<I> } Advance<I> { ... };     // a
    /// model <I> where { Forward<I> } Advance<I> { ... };          // b, as RandomAccess refines Forward
    /// ```
    fn is_as_specific(&mut self, a: Id, b: Id) -> bool {
        if let Some(known) = self.memo().more_specific.get(&(a, b)) {
            return *known;
        }
        let first = self.program.model(a);
        let second = self.program.model(b);
        let holds = second.head_match(&first.head).is_some_and(|mut bound| {
            self.scopes.push();
            self.assume(&first.generics);
            let holds = self.satisfy(&second.generics, &mut bound).is_ok();
            self.scopes.pop();
            holds
        });
        self.memo().more_specific.insert((a, b), holds);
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
