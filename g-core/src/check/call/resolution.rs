//! Calls: from a name and arguments to one explicit call.

use super::choices::by_nearness;
use super::coercions::Operand;
use super::deduction::Match;
use super::deduction::Rejection;
use super::overloads::Candidate;
use super::overloads::Overloads;
use super::pending::PendingForm;
use super::rust_traits::trait_with_operation;
use crate::check::explain::Problem;
use crate::check::solve::Unmet;
use crate::check::types::within_limits;
use crate::check::{Checked, Checker};
use crate::ir::{Call, Callee, Dict, Expr, ExprKind, Mode, Space, Ty};
use crate::syntax::{Name, Operator, Pos, ast};

impl Checker<'_> {
    pub fn call_named(
        &mut self,
        name: &Name,
        operands: Vec<Operand>,
        pos: Pos,
    ) -> Checked<Operand> {
        let overloads = self.overloads_named(name, pos);
        if overloads.candidates.is_empty()
            && overloads.builtin.is_none()
            && trait_with_operation(name, 1).is_none()
        {
            return Err(self.unknown(
                &ast::Ident {
                    name: name.clone(),
                    pos,
                },
                Space::Value,
                "function",
            ));
        }
        self.call_overloads(&overloads, operands)
    }

    pub fn operator(
        &mut self,
        operator: Operator,
        operands: Vec<Operand>,
        pos: Pos,
    ) -> Checked<Operand> {
        self.call_named(&operator.function_name(), operands, pos)
    }

    /// If the call fails as it is, choices are made by nearness, and arrays serve as slices.
    pub fn call_overloads(
        &mut self,
        overloads: &Overloads,
        operands: Vec<Operand>,
    ) -> Checked<Operand> {
        let settled = by_nearness(&operands);
        let sliced = self.with_slices(&operands);
        self.resolve(overloads, operands)
            .or_else(|error| match (settled, sliced) {
                (Some(settled), _) => self.resolve(overloads, settled),
                (None, Some(sliced)) => self.resolve(overloads, sliced).map_err(|_| error),
                (None, None) => Err(error),
            })
    }

    pub fn resolve(
        &mut self,
        overloads: &Overloads,
        mut operands: Vec<Operand>,
    ) -> Checked<Operand> {
        let invalid = || Ok(Operand::Expr(Expr::invalid(overloads.pos)));
        if operands.iter().any(Operand::has_error) || overloads.types.iter().any(Ty::has_error) {
            return invalid();
        }
        operands.splice(
            0..0,
            overloads
                .object
                .iter()
                .map(|object| Operand::Expr(Expr::clone(object))),
        );
        let is_function = |first: &Operand| {
            first
                .expr()
                .is_some_and(|first| first.ty.signature().is_some())
        };
        if overloads.builtin == Some(Operator::Call) && operands.first().is_some_and(is_function) {
            let function = self.finish(operands.remove(0))?;
            return self.call_overloads(&Overloads::of_value(Name::default(), function), operands);
        }
        if let Some(operator) = overloads.builtin
            && self.prefers_builtin(overloads, &mut operands)
        {
            match self.builtin(operator, operands, overloads.pos) {
                Ok(result) => return result.map(Operand::Expr),
                Err(unused) => operands = unused,
            }
        }
        let mut selected = self.select(overloads, &operands);
        // As with C++'s member operators, a temporary object can be changed: `*++begin(xs)`.
        if let (Err(_), Some(operator), Some(Operand::Expr(first))) =
            (&selected, overloads.builtin, operands.first())
            && !(first.is_place() || first.ty.is_scalar() || operator == Operator::Assign)
        {
            let mut retry = operands.clone();
            retry[0] = Operand::Expr(first.clone().into_place(Mode::Mutable));
            if let Ok(found) = self.select(overloads, &retry) {
                (selected, operands) = (Ok(found), retry);
            }
        }
        match selected {
            Ok(mut best) if best.len() == 1 => self
                .apply(overloads, best.remove(0), operands)
                .map(Operand::Expr),
            Ok(_) | Err(_) if overloads.is_poisoned() => invalid(),
            Ok(best) => self.choices(overloads, best, &operands),
            Err(rejected) => {
                if overloads.builtin == Some(Operator::Assign)
                    && !rejected.iter().any(|(_, why)| why.is_fatal())
                {
                    match self.implicit_assignment(operands, overloads.pos) {
                        Ok(result) => return result.map(Operand::Expr),
                        Err(unused) => operands = unused,
                    }
                }
                self.without_overload(overloads, rejected, operands)
            }
        }
    }

    /// No function fits, but a Rust trait may, or the expected type may yet settle one.
    fn without_overload(
        &mut self,
        overloads: &Overloads,
        rejected: Vec<(Candidate, Rejection)>,
        operands: Vec<Operand>,
    ) -> Checked<Operand> {
        if !rejected.iter().any(|(_, why)| why.is_fatal())
            && let Some(result) = self.by_rust_trait(overloads, &operands)
        {
            return result.map(Operand::Expr);
        }
        if overloads.candidates.is_empty() && overloads.builtin.is_none() && !overloads.exact {
            let name = ast::Ident {
                name: overloads.name.clone(),
                pos: overloads.pos,
            };
            return Err(self.unknown(&name, Space::Value, "function"));
        }
        let is_open = |(_, why): &(Candidate, Rejection)| {
            matches!(why, Rejection::Unmet(Unmet::Undeduced(_)))
        };
        let can_wait = overloads.expected.is_none()
            && overloads.object.is_none()
            && rejected.iter().any(is_open);
        let error = self.no_overload(overloads, rejected, &operands);
        if can_wait {
            Ok(PendingForm::Call(overloads.clone(), operands).or_else(error))
        } else {
            Err(error)
        }
    }

    pub fn apply(
        &mut self,
        overloads: &Overloads,
        found: Match,
        operands: Vec<Operand>,
    ) -> Checked<Expr> {
        let pos = overloads.pos;
        if let Callee::Operation(dict, _) = &found.candidate.callee {
            self.search.note_used(dict);
        }
        let candidate = self.as_plain_function(found.candidate);
        if candidate.signature.has_error() {
            return Ok(Expr::invalid(pos));
        }
        let generics = candidate
            .outer
            .with(&candidate.signature.generics, &found.bound);
        for ty in &generics.types {
            within_limits(ty.clone(), pos)?;
        }
        generics
            .dicts
            .iter()
            .try_for_each(|dict| passable(dict, pos))?;
        if let Callee::Operation(dict, _) = &candidate.callee {
            passable(dict, pos)?;
        }
        let function = overloads.value.iter().map(|value| Expr {
            mode: Mode::ReadOnly,
            ..Expr::clone(value).into_place(Mode::ReadOnly)
        });
        let mut args: Vec<Expr> = function.collect();
        for (operand, param) in operands.into_iter().zip(&found.params) {
            args.push(self.coerce(operand, param)?);
        }
        let call = Call {
            callee: candidate.callee,
            generics,
            args,
            lent: false,
            lent_if: Vec::new(),
        };
        Ok(Expr::new(
            ExprKind::Call(Box::new(call)),
            within_limits(found.result.ty, pos)?,
            found.result.mode,
            pos,
        ))
    }

    /// Runs `work` only to see how it ends.
    pub fn trial<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let routines = self.bodies.finished().len();
        let errors = self.errors.len();
        let result = self.without_warnings(work);
        self.bodies.keep_first(routines);
        self.errors.truncate(errors);
        result
    }
}

pub fn passable(dict: &Dict, pos: Pos) -> Checked<()> {
    if !dict.is_too_large() {
        return Ok(());
    }

    Err(Problem::ModelTooLarge(&dict.model).at(pos))
}
