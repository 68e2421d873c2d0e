//! `c ? a : b` and `a, b`, which hand what is expected of them on to their parts.

use crate::check::call::coercions::{Operand, conversion, is_identical};
use crate::check::call::pending::PendingForm;
use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::{Expr, ExprKind, Mode, Passed};
use crate::syntax::{Pos, ast};

impl Checker<'_> {
    pub fn comma(&mut self, first: &ast::Expr, second: &ast::Expr, pos: Pos) -> Checked<Operand> {
        self.check_discarded(first);
        let first = self.effect(first);
        let sequence = |first: Expr, second: Expr| {
            let Passed { ty, mode } = second.passed();
            Expr::new(ExprKind::Sequence(vec![first, second]), ty, mode, pos)
        };
        Ok(match self.operand(second) {
            Operand::Choices(choices) => {
                Operand::Choices(choices.within(|option| Some(sequence(first.clone(), option))))
            }
            second => Operand::Expr(sequence(first, self.finish(second)?)),
        })
    }

    pub fn conditional(
        &mut self,
        [condition, a, b]: &[ast::Expr; 3],
        pos: Pos,
    ) -> Checked<Operand> {
        let condition = self.condition(condition);
        let a = self.operand(a);
        let b = self.operand(b);
        if let (Operand::Choices(left), Operand::Choices(right)) = (&a, &b) {
            let paired = left.clone().within(|a| {
                let b = right.options.iter().find(|b| b.ty == a.ty)?;
                self.join_branches(condition.clone(), a, b.clone(), pos)
                    .ok()
            });
            if paired.options.len() > 1 {
                return Ok(Operand::Choices(paired));
            }
        }
        let (a, b) = match (a, b) {
            (Operand::Pending(a), b @ Operand::Pending(_)) => {
                let error = a.error.clone();
                return Ok(
                    PendingForm::Conditional(condition, Box::new([Operand::Pending(a), b]))
                        .or_else(error),
                );
            }
            (open, Operand::Expr(b)) => (self.settle(open, &b.ty)?, b),
            (Operand::Expr(a), open) => self.settle(open, &a.ty).map(|b| (a, b))?,
            (a, b) => self
                .lead(&a, &b)
                .or_else(|error| self.lead(&b, &a).map(|(b, a)| (a, b)).map_err(|_| error))?,
        };
        self.join_branches(condition, a, b, pos).map(Operand::Expr)
    }

    /// Lets one branch choose the meaning of the other.
    fn lead(&mut self, leader: &Operand, follower: &Operand) -> Checked<(Expr, Expr)> {
        let leader = self.finish(leader.clone())?;
        let follower = self.settle(follower.clone(), &leader.ty)?;
        Ok((leader, follower))
    }

    pub fn join_branches(&mut self, condition: Expr, a: Expr, b: Expr, pos: Pos) -> Checked<Expr> {
        let mut common = match (a.ty.prim(), b.ty.prim()) {
            _ if a.ty.has_error() || b.ty.has_error() => return Ok(Expr::invalid(pos)),
            (Some(x), Some(y)) if x != y => Passed::value(x.common(y).into()),
            _ if a.ty != b.ty && self.may_convert(&b, &a.ty) => Passed::value(a.ty.clone()),
            _ if a.ty != b.ty && self.may_convert(&a, &b.ty) => Passed::value(b.ty.clone()),
            _ if conversion(&b.ty, &a.ty).is_some() => Passed::value(a.ty.clone()),
            _ if conversion(&a.ty, &b.ty).is_some() => Passed::value(b.ty.clone()),
            _ if a.ty.signature().is_some()
                && self
                    .rank(&Operand::Expr(b.clone()), &Passed::value(a.ty.clone()))
                    .is_some() =>
            {
                Passed::value(a.ty.clone())
            }
            _ if b.ty.signature().is_some()
                && self
                    .rank(&Operand::Expr(a.clone()), &Passed::value(b.ty.clone()))
                    .is_some() =>
            {
                Passed::value(b.ty.clone())
            }
            _ => {
                return Err(Problem::BranchesDiffer(&a.ty, &b.ty).at(pos));
            }
        };
        if is_identical(&a.ty, &b.ty) && a.is_place() && b.is_place() && !a.ty.is_polymorphic() {
            common.mode = if a.mode == b.mode {
                a.mode
            } else {
                Mode::ReadOnly
            };
        }
        let parts = [
            condition,
            self.coerce(Operand::Expr(a), &common)?,
            self.coerce(Operand::Expr(b), &common)?,
        ];
        Ok(Expr::new(
            ExprKind::Conditional(Box::new(parts)),
            common.ty,
            common.mode,
            pos,
        ))
    }
}
