//! Conversions and comparisons of numbers that can give a wrong value without a sign of it.

use super::ranges::Range;
use crate::check::Checker;
use crate::ir::{BinaryOp, Expr, ExprKind, Prim, Role, Stmt, Ty, UnaryOp, quoted};
use crate::syntax::Pos;
use crate::warning::Trap;

impl Checker<'_> {
    /// For a conversion that is not written out.
    ///
    /// ```text
    /// fun port(int n) -> short@ { return n; }
    /// ```
    pub fn check_conversion(&mut self, value: &Expr, target: &Ty) {
        let Some(to) = target.prim().filter(|_| value.ty.prim().is_some()) else {
            return;
        };
        if to != Prim::Bool {
            self.check_used_as_number(value);
        }
        if !self.fits(value, to) {
            let help = match to {
                Prim::Bool => "compare it: `(...) != 0`".to_owned(),
                _ => format!(
                    "if that is meant, write it out: `@{to}(...)`",
                    to = to.name()
                ),
            };
            let headline = format!(
                "this narrowing from {} to {} can lose a value",
                quoted(&value.ty),
                quoted(target)
            );
            self.warn(Trap::Narrowing.at(value.pos, headline, help));
        }
    }

    /// `t += x` is taken to stay in the range of `t` if `x` is no wider, as `t += 1` is.
    ///
    /// ```text
    /// let t = 0;
    /// t += 0.5;
    /// ```
    pub fn check_update(&mut self, op: BinaryOp, target: &Expr, value: &Expr, pos: Pos) {
        self.check_operands(op, target, value, pos);
        let Some((to, from)) = target.ty.prim().zip(value.ty.prim()) else {
            return;
        };
        let only_shrinks = op.is_shift()
            || matches!(
                op,
                BinaryOp::BitAnd | BinaryOp::Divide | BinaryOp::Remainder
            );
        let is_small = |range: Range| {
            range
                .least
                .unsigned_abs()
                .max(range.greatest.unsigned_abs())
                >> (to.bits() - 1)
                <= 1
        };
        let is_harmless = match Range::of(value, &self.program) {
            Some(range) => to.is_float() || only_shrinks || is_small(range),
            None => self.fits(value, to),
        };
        if !is_harmless {
            let headline = format!(
                "`{}=` works in `{}`, and its narrowing to `{}` can lose a value",
                op.symbol(),
                to.common(from).name(),
                to.name()
            );
            let help = format!(
                "widen the variable, or write it out: `a = @{}(a {} b)`",
                to.name(),
                op.symbol()
            );
            self.warn(Trap::Narrowing.at(pos, headline, help));
        }
    }

    /// For the operands of a built-in operator.
    pub fn check_operands(&mut self, op: BinaryOp, a: &Expr, b: &Expr, pos: Pos) {
        let are_truths = [a, b].iter().all(|it| it.ty.prim() == Some(Prim::Bool));
        let is_bitwise = matches!(op, BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor);
        if !(are_truths && (is_bitwise || op.is_comparison())) {
            self.check_used_as_number(a);
            self.check_used_as_number(b);
        }
        if op.is_comparison() {
            self.check_signs(op, a, b, pos);
            self.check_signs(op, b, a, pos);
        }
    }

    /// ```text
    /// fun below(int a, size_t n) -> bool@ { return a < n; }       // false for a = -1
    /// ```
    fn check_signs(&mut self, op: BinaryOp, signed: &Expr, unsigned: &Expr, pos: Pos) {
        let Some((own, other)) = signed.ty.prim().zip(unsigned.ty.prim()) else {
            return;
        };
        let common = own.common(other);
        let ranges = Range::of(signed, &self.program).zip(Range::of(unsigned, &self.program));
        let Some((of_signed, of_unsigned)) = ranges.filter(|_| common.is_unsigned()) else {
            return;
        };
        // A negative number turns into one with the top bit set, which a small one cannot equal.
        let is_small = of_unsigned.greatest.leading_zeros() > (128 - common.bits()).max(1);
        let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
        if of_signed.least >= 0 || is_equality && is_small {
            return;
        }
        let headline = format!(
            "this compares the signed `{}` with the unsigned `{}`, so a negative number counts as a huge one",
            own.name(),
            other.name()
        );
        let help = format!(
            "convert one side: `@{}(...)` or `@{}(...)`",
            own.name(),
            other.name()
        );
        self.warn(Trap::Signs.at(pos, headline, help));
    }

    /// `not` cannot be mistaken for Rust's `!`.
    pub fn note_negation(&mut self, operand: &Expr, pos: Pos) {
        let is_integer = operand.ty.is_integer() && operand.ty.prim() != Some(Prim::Bool);
        if is_integer && self.parsed.map.word(pos).is_none() {
            self.warnings.negated_integers.insert(pos);
        }
    }

    /// ```text
    /// flags & !mask       // flags & 0, unless the mask is empty
    /// ```
    fn check_used_as_number(&mut self, value: &Expr) {
        let is_negation = matches!(value.kind, ExprKind::Unary(UnaryOp::Not, _));
        if is_negation && self.warnings.negated_integers.contains(&value.pos) {
            self.warn(Trap::Negation.at(
                value.pos,
                "`!` of an integer is a `bool`, and here it is used as the number 0 or 1",
                "write `~n` for the complement of its bits, or `n == 0` for the test",
            ));
        }
    }

    /// Whether every value that a number can have survives the conversion.
    fn fits(&self, value: &Expr, to: Prim) -> bool {
        if let Some(constant) = self.program.fold(value).filter(|_| to.is_float()) {
            let rounded = if to == Prim::Float {
                constant as f32 as i128
            } else {
                constant as f64 as i128
            };
            return rounded == constant;
        }
        match (Range::of(value, &self.program), &value.kind) {
            _ if value.ty.prim() == Some(to) => true,
            (Some(range), _) => range.fits(to),
            _ if to == Prim::Double => true,
            (None, ExprKind::Conditional(parts)) => {
                parts[1..].iter().all(|part| self.fits(part, to))
            }
            (None, _) => self
                .float_constant(value)
                .is_some_and(|constant| float_fits(constant, to)),
        }
    }

    /// A constant of another block is known only by its type.
    fn float_constant(&self, expr: &Expr) -> Option<f64> {
        match &expr.kind {
            _ if expr.ty.is_integer() => self.program.fold(expr).map(|value| value as f64),
            ExprKind::Float(value) => Some(*value),
            ExprKind::Read(inner) | ExprKind::Cast(inner) => self.float_constant(inner),
            ExprKind::Unary(UnaryOp::Negate, inner) => {
                self.float_constant(inner).map(|value| -value)
            }
            ExprKind::Binary(op, parts) => {
                let a = self.float_constant(&parts[0])?;
                let b = self.float_constant(&parts[1])?;
                match op {
                    BinaryOp::Add => Some(a + b),
                    BinaryOp::Subtract => Some(a - b),
                    BinaryOp::Multiply => Some(a * b),
                    BinaryOp::Divide => Some(a / b),
                    _ => None,
                }
            }
            ExprKind::Constant(id) => {
                let mut routines = self.bodies.finished().iter();
                let routine =
                    routines.find(|it| it.id == *id && matches!(it.role, Role::Constant))?;
                match routine.statements() {
                    [Stmt::Return(Some(value))] if !names_constant(value) => {
                        self.float_constant(value)
                    }
                    _ => None,
                }
            }
            _ => None,
        }
    }
}

/// Constants that are made of one another could take exponential time to follow.
fn names_constant(expr: &Expr) -> bool {
    let mut found = false;
    expr.walk(&mut |part| found |= matches!(part.kind, ExprKind::Constant(_)));
    found
}

/// A `float` takes the nearest value to a constant in its range, as it would from its own literal.
fn float_fits(constant: f64, to: Prim) -> bool {
    if to.is_float() {
        return (constant as f32).is_finite() || !constant.is_finite();
    }
    let whole = constant as i128;
    whole as f64 == constant && to.wrap(whole) == whole
}
