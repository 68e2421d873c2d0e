//! Whether one candidate fits a call, and with which type arguments and models.
//!
//! Type arguments come from `<|...|>`, then from inside the arguments' types, then from bare
//! arguments, then from the where clause and the results of function arguments.

use super::coercions::{Operand, Rank, differ_only_in_modes};
use super::overloads::{Candidate, Overloads, stand_ins};
use crate::check::Checker;
use crate::check::solve::Unmet;
use crate::ir::{
    Expr, Generics, Mode, Param, Passed, Signature, Spelling, Subst, Substitute, Ty, TyKind,
};

pub struct Match {
    pub candidate: Candidate,
    pub bound: Subst,
    pub params: Vec<Passed>,
    pub result: Passed,
    pub ranks: Vec<Rank>,
}

pub enum Rejection {
    /// It constructs another type.
    Unrelated,
    Arity,
    TypeArity,
    /// An argument, and the parameter that it does not fit.
    Argument(usize, Passed),
    Conflict(Param, Ty, Ty),
    Unmet(Unmet),
}

impl Rejection {
    pub fn is_fatal(&self) -> bool {
        matches!(self, Rejection::Unmet(unmet) if unmet.is_fatal())
    }
}

struct Deduction<'a> {
    generics: &'a Generics,
    bound: Subst,
    /// The bindings before this index overrule any that follow.
    settled: usize,
}

impl Checker<'_> {
    pub fn try_candidate(
        &mut self,
        overloads: &Overloads,
        candidate: &Candidate,
        operands: &[Operand],
    ) -> Result<Match, Rejection> {
        let Signature {
            generics,
            params,
            result,
            ..
        } = &*candidate.signature;
        let mut bound = Subst::of(&generics.params, overloads.types.iter().cloned());
        if overloads
            .constructs
            .as_ref()
            .is_some_and(|target| !bound.matches(generics, &result.ty, target))
        {
            return Err(Rejection::Unrelated);
        }
        if params.len() != operands.len() {
            return Err(Rejection::Arity);
        }
        if overloads.types.len() > generics.params.len() {
            return Err(Rejection::TypeArity);
        }
        let is_object = |param: &Passed, operand: &Operand| {
            let object = operand.expr().filter(|expr| expr.ty.signature().is_none());
            param.ty.signature().is_some()
                && object.is_some_and(|object| self.is_callable(&object.ty))
        };
        let fits = |index: &usize| {
            could_fit(&params[*index].ty, &operands[*index], generics)
                || is_object(&params[*index], &operands[*index])
                || operands[*index]
                    .expr()
                    .is_some_and(|arg| self.may_convert(arg, &params[*index].ty))
        };
        if let Some(index) = (0..params.len()).find(|index| !fits(index)) {
            return Err(Rejection::Argument(index, params[index].subst(&bound)));
        }
        if !generics.is_empty() {
            bound = self.deduce(
                Deduction {
                    generics,
                    settled: bound.types.len(),
                    bound,
                },
                params,
                operands,
                overloads
                    .expected
                    .as_ref()
                    .map(|expected| (&result.ty, expected)),
            )?;
        }
        let params: Vec<Passed> = params
            .iter()
            .map(|param| self.instance(param, &bound))
            .collect();
        let mut ranks = Vec::new();
        for (index, (operand, param)) in operands.iter().zip(&params).enumerate() {
            let is_same = || {
                operand
                    .expr()
                    .is_some_and(|arg| differ_only_in_modes(&arg.ty, &param.ty))
            };
            ranks.push(
                self.rank(operand, param)
                    .filter(|_| !overloads.exact || is_same())
                    .ok_or_else(|| Rejection::Argument(index, param.clone()))?,
            );
        }
        Ok(Match {
            candidate: candidate.clone(),
            result: self.instance(result, &bound),
            bound,
            params,
            ranks,
        })
    }

    fn instance(&self, passed: &Passed, bound: &Subst) -> Passed {
        Passed {
            ty: self.program.with_resolved_models(&passed.ty.subst(bound)),
            mode: passed.mode,
        }
    }

    fn deduce(
        &mut self,
        mut deduction: Deduction,
        params: &[Passed],
        operands: &[Operand],
        expected_result: Option<(&Ty, &Ty)>,
    ) -> Result<Subst, Rejection> {
        let generics = deduction.generics;
        for (param, operand) in params.iter().zip(operands) {
            if let Some(arg) = operand.expr() {
                deduction.bound.take_kept(generics, &param.ty, &arg.ty);
            }
        }
        let mut deferred = Vec::new();
        for bare in [false, true] {
            for (index, (param, operand)) in params.iter().zip(operands).enumerate() {
                if param.ty.param().is_some() != bare
                    || !param.ty.mentions(|id| generics.is_written(id))
                {
                    continue;
                }
                let ty = self.own_type_of(operand, &param.ty);
                let before = deduction.bound.types.len();
                let is_general = !bare && ty.as_ref().is_some_and(Ty::is_polymorphic);
                let is_instance = is_general && !param.ty.is_polymorphic();
                match ty
                    .filter(|_| !is_instance)
                    .map(|ty| deduction.from(&param.ty, &ty))
                {
                    Some(Ok(())) => {}
                    Some(Err(conflict)) if !is_general => {
                        return Err(conflict.unwrap_or_else(|| {
                            Rejection::Argument(index, param.subst(&deduction.bound))
                        }));
                    }
                    // An instance of the function may fit, once the other arguments have had their
                    // say.
                    _ => {
                        deduction.bound.types.truncate(before);
                        deferred.push((param, operand));
                    }
                }
            }
            deduction.settled = deduction.bound.types.len();
        }
        for &(param, operand) in &deferred {
            self.solver()
                .satisfy_known(generics, &mut deduction.bound)
                .map_err(Rejection::Unmet)?;
            let Some(wanted) = param
                .ty
                .signature()
                .filter(|_| !deduction.bound.determines(generics, &param.ty))
            else {
                continue;
            };
            if wanted.generics.is_empty()
                && wanted
                    .params
                    .iter()
                    .all(|param| deduction.bound.determines(generics, &param.ty))
            {
                let result = self.result_of(operand, &wanted.params.subst(&deduction.bound));
                result.inspect(|result| _ = deduction.from(&wanted.result.ty, result));
            }
        }
        for (param, operand) in deferred {
            match operand {
                _ if deduction.bound.determines(generics, &param.ty)
                    || param.ty.is_polymorphic() => {}
                Operand::Choices(choices) => {
                    let fits = |option: &&Expr| {
                        could_fit(&param.ty, &Operand::Expr((*option).clone()), generics)
                    };
                    let fitting: Vec<&Expr> = choices.options.iter().filter(fits).collect();
                    let chosen = if let [only] = fitting[..] {
                        Some(only)
                    } else {
                        choices.nearest()
                    };
                    chosen.inspect(|chosen| _ = deduction.from(&param.ty, &chosen.ty));
                }
                _ => self.deduce_through(&mut deduction, &param.ty, operand),
            }
        }
        if let Some((result, expected)) = expected_result {
            deduction.settled = deduction.bound.types.len();
            _ = deduction.from(result, expected);
            deduction.bound.take_kept(generics, result, expected);
        }
        self.solver()
            .satisfy(generics, &mut deduction.bound)
            .map_err(Rejection::Unmet)?;
        Ok(deduction.bound)
    }

    /// What is known of a function type picks an instance of a generic function, which then tells
    /// the rest.
    fn deduce_through(&mut self, deduction: &mut Deduction, wanted: &Ty, function: &Operand) {
        let given = self.own_type_of(function, wanted);
        let (Some(wanted), Some(given)) =
            (wanted.signature(), given.as_ref().and_then(Ty::signature))
        else {
            return;
        };
        let mut instance = Subst::default();
        let pairs = || wanted.passed().zip(given.passed());
        for (known, own) in
            pairs().filter(|(part, _)| deduction.bound.determines(deduction.generics, &part.ty))
        {
            instance.matches(&given.generics, &own.ty, &known.ty.subst(&deduction.bound));
        }
        if self
            .solver()
            .satisfy(&given.generics, &mut instance)
            .is_ok()
        {
            pairs().for_each(|(part, own)| _ = deduction.from(&part.ty, &own.ty.subst(&instance)));
        }
    }

    /// The type that an operand has whatever is expected of it.
    fn own_type_of(&mut self, operand: &Operand, wanted: &Ty) -> Option<Ty> {
        match operand {
            Operand::Expr(expr)
                if wanted.signature().is_some() && expr.ty.signature().is_none() =>
            {
                None
            }
            Operand::Expr(expr) => {
                Some(expr.ty.clone()).filter(|ty| !matches!(ty.kind(), TyKind::Null))
            }
            Operand::Overloads(overloads) => self.type_of_name(
                overloads,
                wanted.signature().map(|wanted| wanted.params.len()),
            ),
            Operand::Choices(..) | Operand::Pending(_) => None,
        }
    }

    /// The type of a function's name, if it has one meaning with this many parameters.
    pub fn type_of_name(&mut self, overloads: &Overloads, arity: Option<usize>) -> Option<Ty> {
        let mut fitting = overloads
            .candidates
            .iter()
            .filter(|c| arity.is_none_or(|arity| c.signature.params.len() == arity));
        let (Some(Candidate { signature, .. }), None, None) =
            (fitting.next(), fitting.next(), overloads.builtin)
        else {
            return None;
        };
        if overloads.types.is_empty() {
            return Some(self.function_type((**signature).clone()));
        }
        let mut bound = Subst::of(&signature.generics.params, overloads.types.iter().cloned());
        self.solver()
            .satisfy(&signature.generics, &mut bound)
            .ok()?;
        let params = signature.params.subst(&bound);
        let result = signature.result.subst(&bound);
        Some(self.function_type(Signature {
            params,
            result,
            ..Signature::default()
        }))
    }

    /// What a function argument gives when it is called with these parameters.
    fn result_of(&mut self, function: &Operand, params: &[Passed]) -> Option<Ty> {
        let overloads = match function {
            Operand::Overloads(overloads) => overloads.clone(),
            Operand::Expr(expr) if self.is_callable(&expr.ty) => {
                self.callable("".into(), expr.clone().into_place(Mode::Mutable))
            }
            _ => return None,
        };
        let operands = stand_ins(params, overloads.pos);
        let result = self.trial(|checker| {
            checker.call_overloads(
                &Overloads {
                    exact: true,
                    ..overloads
                },
                operands,
            )
        });
        Some(self.finish(result.ok()?).ok()?.ty)
    }
}

impl Deduction<'_> {
    /// Fails with the conflict, or with nothing if the types differ in form.
    fn from(&mut self, pattern: &Ty, target: &Ty) -> Result<(), Option<Rejection>> {
        if matches!(pattern.spelling(), Spelling::Associated)
            || !pattern.mentions(|id| self.generics.is_written(id))
        {
            return Ok(());
        }
        match (pattern.kind(), target.kind()) {
            (TyKind::Param(param), _) => {
                match self.bound.types.iter().position(|(id, _)| *id == param.id) {
                    Some(index)
                        if index >= self.settled && self.bound.types[index].1 != *target =>
                    {
                        Err(Some(Rejection::Conflict(
                            param.clone(),
                            self.bound.types[index].1.clone(),
                            target.clone(),
                        )))
                    }
                    Some(_) => Ok(()),
                    None => {
                        self.bound.bind(param.id, target);
                        Ok(())
                    }
                }
            }
            (TyKind::Pointer { target: a, .. }, TyKind::Pointer { target: b, .. }) => {
                self.from(a, b)
            }
            (TyKind::Record(a), TyKind::Record(b)) if a.identity == b.identity => a.args
                [..a.written]
                .iter()
                .zip(&b.args)
                .try_for_each(|(a, b)| self.from(a, b)),
            (TyKind::Function(a), TyKind::Function(b)) => {
                let mut failure = None;
                let agree = a.agrees(b, &mut |a, b| {
                    self.from(a, b).map_err(|error| failure = error).is_ok()
                });
                if agree && !self.bound.leaks(pattern) {
                    Ok(())
                } else {
                    Err(failure)
                }
            }
            _ => Err(None),
        }
    }
}

/// A quick test by outermost form, which spares most candidates any deduction or lookup.
fn could_fit(param: &Ty, operand: &Operand, generics: &Generics) -> bool {
    let given = match operand {
        Operand::Expr(expr) => expr.ty.kind(),
        Operand::Overloads(_) => {
            return matches!(
                param.kind(),
                TyKind::Function(_) | TyKind::Param(_) | TyKind::Error
            );
        }
        Operand::Choices(..) | Operand::Pending(_) => return true,
    };
    match (param.kind(), given) {
        (_, TyKind::Void) => false,
        (TyKind::Param(a), _) if generics.binds(a.id) => true,
        (TyKind::Param(a), TyKind::Param(b)) => a.id == b.id,
        (TyKind::Record(a), TyKind::Record(b)) => a.identity == b.identity,
        (TyKind::Function(a), TyKind::Function(b)) => a.params.len() == b.params.len(),
        (TyKind::Prim(_), TyKind::Prim(_))
        | (TyKind::Pointer { .. }, TyKind::Pointer { .. } | TyKind::Null) => true,
        (TyKind::Error, _) | (TyKind::Null, TyKind::Null) => true,
        _ => false,
    }
}
