//! Calls that their arguments cannot settle, such as `zero()`, and how their context does.

use super::coercions::{Operand, Rank, conversion};
use super::deduction::Match;
use super::overloads::Overloads;
use crate::check::{Checked, Checker};
use crate::diagnostic::Diagnostic;
use crate::ir::{Callee, Expr, Ty};

#[derive(Clone)]
pub struct Choices {
    /// The call, one way for each result type.
    pub options: Vec<Expr>,
    /// The one that is meant unless the context expects another.
    nearest: Option<usize>,
    pub ambiguity: Diagnostic,
}

impl Choices {
    pub fn nearest(&self) -> Option<&Expr> {
        self.nearest.map(|index| &self.options[index])
    }

    /// Each option as a part of a larger expression. Those for which there is none are dropped.
    pub fn within(self, mut whole: impl FnMut(Expr) -> Option<Expr>) -> Choices {
        let nearest = self.nearest().map(|it| it.ty.clone());
        let options: Vec<Expr> = self.options.into_iter().filter_map(&mut whole).collect();
        let nearest = options
            .iter()
            .position(|option| Some(&option.ty) == nearest.as_ref());
        Choices {
            options,
            nearest,
            ..self
        }
    }

    /// The option that fits `wanted` best, and the best rank that it can have as an argument.
    pub fn choose(&self, wanted: &Ty) -> Option<(&Expr, Rank)> {
        let rank = |index: &usize| conversion(&self.options[*index].ty, wanted);
        let best = (0..self.options.len())
            .filter_map(|index| rank(&index))
            .min();
        let fitting: Vec<usize> = (0..self.options.len())
            .filter(|index| rank(index) == best)
            .collect();
        match (self.nearest, &fitting[..]) {
            (Some(nearest), _) if fitting.contains(&nearest) => {
                Some((&self.options[nearest], Rank::Exact))
            }
            (Some(_), [only]) => Some((&self.options[*only], Rank::Promotion)),
            (None, [only]) => Some((&self.options[*only], Rank::Exact)),
            _ => None,
        }
    }
}

/// The operands with each choice made by nearness, if there is such a choice.
pub fn by_nearness(operands: &[Operand]) -> Option<Vec<Operand>> {
    let nearest = |operand: &Operand| match operand {
        Operand::Choices(choices) => choices.nearest().cloned().map(Operand::Expr),
        _ => None,
    };
    let settled = |operand: &Operand| nearest(operand).unwrap_or_else(|| operand.clone());
    operands
        .iter()
        .any(|operand| nearest(operand).is_some())
        .then(|| operands.iter().map(settled).collect())
}

impl Checker<'_> {
    /// A call with several best matches is ambiguous, unless they differ in their results.
    pub fn choices(
        &mut self,
        overloads: &Overloads,
        best: Vec<Match>,
        operands: &[Operand],
    ) -> Checked<Operand> {
        let ambiguity = self.ambiguous_call(overloads, &best, operands);
        let is_open = operands
            .iter()
            .any(|operand| matches!(operand, Operand::Choices(_)));
        let differs = |found: &Match| {
            found.result.ty != best[0].result.ty && (is_open || found.params == best[0].params)
        };
        if !best.iter().any(differs) {
            return Err(ambiguity);
        }
        // A function without parameters would only loop, so its own body means another by its name.
        let current = self.bodies.enclosing_function();
        let loops = |index: &usize| {
            operands.is_empty()
                && matches!(best[*index].candidate.callee, Callee::Function(id) if Some(id) == current)
        };
        let rivals: Vec<usize> = (0..best.len()).filter(|index| !loops(index)).collect();
        let beats = |a: usize, b: usize| {
            a == b
                || best[a].params == best[b].params
                    && self.is_nearer(&best[a].candidate, &best[b].candidate)
        };
        let nearest = rivals
            .iter()
            .copied()
            .find(|a| rivals.iter().all(|b| beats(*a, *b)));
        let options = best.into_iter().map(|found| match is_open {
            // Most of these conversions belong to options that will not be chosen.
            true => {
                self.without_warnings(|checker| checker.apply(overloads, found, operands.to_vec()))
            }
            false => self.apply(overloads, found, operands.to_vec()),
        });
        Ok(Operand::Choices(Choices {
            options: options.collect::<Checked<_>>()?,
            nearest,
            ambiguity,
        }))
    }
}
