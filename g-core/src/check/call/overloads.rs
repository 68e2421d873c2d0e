//! Choosing among overloads.

use super::coercions::Operand;
use super::deduction::{Match, Rejection};
use crate::check::Checker;
use crate::check::scope::{Binding, Depth};
use crate::ir::{
    Arguments, Callee, Expr, ExprKind, FunctionDef, Id, Operation, Passed, Signature, Space,
    Substitute, Ty,
};
use crate::syntax::{Name, Operator, Pos};
use std::rc::Rc;

/// All that a function's name can mean at one place.
#[derive(Clone)]
pub struct Overloads {
    pub name: Name,
    pub pos: Pos,
    pub candidates: Vec<Candidate>,
    /// From `f<|int|>`.
    pub types: Vec<Ty>,
    /// The function value, if the one candidate is that.
    pub value: Option<Box<Expr>>,
    /// The first argument, for an object with `operator()`.
    pub object: Option<Box<Expr>>,
    /// The type that the candidates must construct.
    pub constructs: Option<Ty>,
    /// The type that is expected of the call, once its arguments have left a type argument open.
    pub expected: Option<Ty>,
    /// The built-in operator of this name counts too.
    pub builtin: Option<Operator>,
    /// Arguments must have their parameters' types.
    pub exact: bool,
}

#[derive(Clone)]
pub struct Candidate {
    pub name: Name,
    pub callee: Callee,
    pub signature: Rc<Signature>,
    /// For the parameters of the model or concept that it stands in.
    pub outer: Arguments,
    pub depth: Depth,
}

impl Overloads {
    pub fn new(name: Name, candidates: Vec<Candidate>, pos: Pos) -> Overloads {
        Overloads {
            name,
            pos,
            candidates,
            types: Vec::new(),
            value: None,
            object: None,
            constructs: None,
            expected: None,
            builtin: None,
            exact: false,
        }
    }

    pub fn of_value(name: Name, function: Expr) -> Overloads {
        let signature = function.ty.signature().cloned().unwrap_or_default();
        let candidate = Candidate {
            name: name.clone(),
            callee: Callee::Value,
            signature,
            outer: Arguments::default(),
            depth: Depth::default(),
        };
        let pos = function.pos;
        Overloads {
            value: Some(Box::new(function)),
            ..Overloads::new(name, vec![candidate], pos)
        }
    }

    /// A candidate was reported as wrong, so a failed call may be no new mistake.
    pub fn is_poisoned(&self) -> bool {
        self.candidates
            .iter()
            .any(|candidate| candidate.signature.has_error())
    }
}

impl Checker<'_> {
    pub fn overloads_named(&self, name: &Name, pos: Pos) -> Overloads {
        let meanings = self.meanings(name, Space::Value);
        let candidates = meanings
            .iter()
            .filter_map(|(binding, depth)| self.candidate(binding, *depth))
            .collect();

        Overloads {
            builtin: Operator::named(name),
            ..Overloads::new(name.clone(), candidates, pos)
        }
    }

    /// What it means to call a value: a function, or an object with `operator()`.
    pub fn callable(&self, name: Name, value: Expr) -> Overloads {
        if value.ty.signature().is_some() {
            return Overloads::of_value(name, value);
        }
        let overloads = self.overloads_named(&Operator::Call.function_name(), value.pos);
        Overloads {
            object: Some(Box::new(value)),
            ..overloads
        }
    }

    pub fn is_callable(&self, ty: &Ty) -> bool {
        let takes = |(binding, depth): &(Binding, Depth)| {
            let first = self
                .candidate(binding, *depth)
                .and_then(|candidate| candidate.signature.params.first().cloned());
            first.is_some_and(|first| first.ty.agrees(ty, &mut |_, _| true))
        };
        ty.signature().is_some()
            || !ty.is_scalar()
                && self
                    .meanings(&Operator::Call.function_name(), Space::Value)
                    .iter()
                    .any(takes)
    }

    pub fn candidate(&self, binding: &Binding, depth: Depth) -> Option<Candidate> {
        let candidate = match binding {
            Binding::Def(id) if self.is_function(binding) => self.function_candidate(*id),
            Binding::Operation(dict, index) => {
                let concept = self.program.concept(dict.model.concept);
                let Operation {
                    name, signature, ..
                } = &concept.operations[*index];
                let signature = Rc::new(Signature::subst(signature, &concept.bind(&dict.model)));
                Candidate {
                    name: name.clone(),
                    callee: Callee::Operation(dict.clone(), *index),
                    signature,
                    outer: Arguments::default(),
                    depth,
                }
            }
            _ => return None,
        };
        Some(Candidate { depth, ..candidate })
    }

    /// A declaration that did not parse gives a candidate whose result is an error.
    pub fn function_candidate(&self, id: Id) -> Candidate {
        let broken = || {
            let signature = Signature {
                result: Passed::value(Ty::error()),
                ..Signature::default()
            };
            Rc::new(FunctionDef {
                signature: signature.into(),
                ..FunctionDef::default()
            })
        };
        let def = self.program.as_function(id).cloned().unwrap_or_else(broken);
        Candidate {
            name: def.name.clone(),
            callee: Callee::Function(id),
            signature: def.signature.clone(),
            outer: def.outer.identity(),
            depth: Depth::default(),
        }
    }

    pub fn is_fallback(&self, candidate: &Candidate) -> bool {
        let Callee::Function(id) = candidate.callee else {
            return false;
        };
        self.program.as_function(id).is_some_and(|def| def.fallback)
    }

    /// The prelude can gain such a function, and change no call that had a meaning.
    ///
    /// ```text
    /// fun abs(double x) -> double@;
    /// abs(-1)     // this function, although the prelude has one for `int`
    /// ```
    fn stands_behind(&self, candidate: &Candidate) -> bool {
        let prelude = self.imports.prelude.map(|prelude| prelude.unit);
        matches!(candidate.callee, Callee::Function(id) if Some(id.unit) == prelude)
            && self.is_fallback(candidate)
    }

    /// A function of a model or concept, seen from outside.
    pub fn member_candidate(&self, id: Id, outer: Arguments) -> Candidate {
        let def = self.program.function(id);
        let signature = Rc::new(Signature::subst(&def.signature, &def.outer.bind(&outer)));
        Candidate {
            signature,
            outer,
            ..self.function_candidate(id)
        }
    }

    /// The candidates that no other beats, or why none fits.
    pub fn select(
        &mut self,
        overloads: &Overloads,
        operands: &[Operand],
    ) -> Result<Vec<Match>, Vec<(Candidate, Rejection)>> {
        let mut viable = Vec::new();
        let mut rejected = Vec::new();
        for candidate in &overloads.candidates {
            match self.try_candidate(overloads, candidate, operands) {
                Ok(found) => viable.push(found),
                Err(rejection) if rejection.is_fatal() => {
                    return Err(vec![(candidate.clone(), rejection)]);
                }
                Err(rejection) => rejected.push((candidate.clone(), rejection)),
            }
        }
        if viable.is_empty() {
            return Err(rejected);
        }
        if !viable
            .iter()
            .all(|found| self.stands_behind(&found.candidate))
        {
            viable.retain(|found| !self.stands_behind(&found.candidate));
        }
        // A polymorphic function is taken for one of its instances before it is taken for data.
        let stores = |found: &Match| found.bound.types.iter().any(|(_, ty)| ty.is_polymorphic());
        if !viable.iter().all(stores) {
            viable.retain(|found| !stores(found));
        }
        let mut best: Vec<Match> = Vec::new();
        for found in viable {
            if !best
                .iter()
                .any(|kept| self.outranks(overloads, kept, &found))
            {
                best.retain(|kept| !self.outranks(overloads, &found, kept));
                best.push(found);
            }
        }
        // So that a library can gain a function without making its users' calls ambiguous.
        let is_declared_here = |found: &Match| match found.candidate.callee {
            Callee::Function(id) => Some(id.unit == self.program.unit),
            _ => None,
        };
        if best
            .iter()
            .any(|found| is_declared_here(found) == Some(true))
        {
            best.retain(|found| is_declared_here(found) != Some(false));
        }
        // A concept of G says what its operations mean here; a Rust trait only what Rust has.
        let is_of_rust = |found: &Match| match &found.candidate.callee {
            Callee::Operation(dict, _) => dict.model.is_rust,
            _ => false,
        };
        if !best.iter().all(is_of_rust) {
            best.retain(|found| !is_of_rust(found));
        }
        let is_from_trait = |found: &Match| match found.candidate.callee {
            Callee::Function(id) => self
                .program
                .as_function(id)
                .is_some_and(|def| def.from_trait),
            _ => false,
        };
        if best
            .iter()
            .all(|found| is_from_trait(found) && found.params == best[0].params)
        {
            best.truncate(1);
        }
        // Any copy or assignment that a where clause offers will do: they must all give the same
        // value.
        let is_structural = matches!(
            Operator::named(&overloads.name),
            Some(Operator::Construct | Operator::Assign)
        );
        let repeats_first = |found: &Match| {
            matches!(found.candidate.callee, Callee::Operation(..))
                && found.params == best[0].params
        };
        // So will either of two operations of one model that its arguments make the same, as in
        // `Compares<T, T>`.
        let coincides = |found: &Match| match (&found.candidate.callee, &best[0].candidate.callee) {
            (Callee::Operation(a, _), Callee::Operation(b, _)) => {
                a.model.has_head_of(&b.model) && found.result == best[0].result
            }
            _ => false,
        };
        if best
            .iter()
            .all(|found| repeats_first(found) && (is_structural || coincides(found)))
        {
            best.truncate(1);
        }
        Ok(best)
    }

    /// By conversions, then by which can call which, then by scope, then by refinement.
    fn outranks(&mut self, overloads: &Overloads, a: &Match, b: &Match) -> bool {
        let somewhere_better =
            |a: &Match, b: &Match| a.ranks.iter().zip(&b.ranks).any(|(a, b)| a < b);
        if somewhere_better(a, b) != somewhere_better(b, a) {
            return somewhere_better(a, b);
        }
        let first = &a.candidate;
        let second = &b.candidate;
        let is_preferred = self.is_fallback(second) && !self.is_fallback(first);
        if !self.can_call(overloads, first, second) {
            return is_preferred && !self.can_call(overloads, second, first);
        }
        if !self.can_call(overloads, second, first) {
            return true;
        }
        // Between results of different types, what the context expects comes first.
        let operations = [first, second]
            .iter()
            .filter(|it| matches!(it.callee, Callee::Operation(..)))
            .count();
        let may_redeclare = operations == 2 && first.depth == second.depth && !a.params.is_empty();
        let is_open =
            operations > 0 && !may_redeclare && a.params == b.params && a.result.ty != b.result.ty;
        !is_open && self.is_nearer(first, second)
    }

    /// In an inner scope, or else an operation of the more refined concept.
    pub fn is_nearer(&self, first: &Candidate, second: &Candidate) -> bool {
        match (&first.callee, &second.callee) {
            (Callee::Operation(own, _), Callee::Operation(other, _))
                if first.depth == second.depth =>
            {
                self.program.with_nested(own)[1..]
                    .iter()
                    .any(|nested| nested.model.has_head_of(&other.model))
            }
            _ => first.depth > second.depth,
        }
    }

    /// Whether the body of `caller` could pass its parameters on to `callee`.
    fn can_call(&mut self, overloads: &Overloads, caller: &Candidate, callee: &Candidate) -> bool {
        self.scoped(|checker| {
            let signature = checker.solver().enter(&caller.signature);
            let mut trial = Overloads::new(overloads.name.clone(), Vec::new(), overloads.pos);
            trial.constructs = overloads
                .constructs
                .as_ref()
                .map(|_| signature.result.ty.clone());
            if !overloads.types.is_empty() {
                let written = signature
                    .generics
                    .params
                    .iter()
                    .map(|param| Ty::from(param).subst(&signature.generics.solved()));
                trial.types = written.take(overloads.types.len()).collect();
            }
            checker
                .try_candidate(&trial, callee, &stand_ins(&signature.params, overloads.pos))
                .is_ok()
        })
    }
}

/// Arguments for a call that is only tried.
pub fn stand_ins(params: &[Passed], pos: Pos) -> Vec<Operand> {
    params
        .iter()
        .map(|param| {
            Operand::Expr(Expr::new(
                ExprKind::Invalid,
                param.ty.clone(),
                param.mode,
                pos,
            ))
        })
        .collect()
}
