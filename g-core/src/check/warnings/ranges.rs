//! The values that an integer expression can have, as far as its own form tells.
//!
//! ```text
//! 'a' + n % 26        // 72 to 122, which fits a `char`
//! ```

use crate::ir::{BinaryOp, Expr, ExprKind, Prim, Program, UnaryOp};

#[derive(Clone, Copy)]
pub struct Range {
    pub least: i128,
    pub greatest: i128,
}

impl Range {
    pub fn of_type(prim: Prim) -> Range {
        let (least, greatest) = match prim {
            Prim::Bool => (0, 1),
            // An `i128` cannot hold both ends, but it can keep their order.
            Prim::U128 => (0, i128::MAX),
            Prim::I128 => (i128::MIN, i128::MAX - 1),
            // The integers that a float holds without a gap.
            Prim::Float => (-(1 << f32::MANTISSA_DIGITS), 1 << f32::MANTISSA_DIGITS),
            Prim::Double => (-(1 << f64::MANTISSA_DIGITS), 1 << f64::MANTISSA_DIGITS),
            _ if prim.is_unsigned() => (0, (1 << prim.bits()) - 1),
            _ => (-(1 << (prim.bits() - 1)), (1 << (prim.bits() - 1)) - 1),
        };
        Range { least, greatest }
    }

    /// `None` unless it is an integer.
    pub fn of(expr: &Expr, program: &Program) -> Option<Range> {
        let prim = expr.ty.prim().filter(|prim| !prim.is_float())?;
        let of = |part: &Expr| Range::of(part, program);
        let found = match &expr.kind {
            _ if let Some(value) = program.fold(expr) => Range::spanning([Some(value)]),
            ExprKind::Read(inner) | ExprKind::Cast(inner) | ExprKind::Temporary(inner) => of(inner),
            ExprKind::Unary(UnaryOp::Negate, inner) => of(inner).and_then(|it| {
                Range::spanning([it.least.checked_neg(), it.greatest.checked_neg()])
            }),
            ExprKind::Conditional(parts) => of(&parts[1]).zip(of(&parts[2])).and_then(|(a, b)| {
                Range::spanning([a.least, a.greatest, b.least, b.greatest].map(Some))
            }),
            ExprKind::Binary(op, parts) => of(&parts[0])
                .zip(of(&parts[1]))
                .and_then(|(a, b)| a.combined(*op, b)),
            _ => None,
        };
        Some(
            found
                .filter(|range| range.fits(prim))
                .unwrap_or(Range::of_type(prim)),
        )
    }

    pub fn fits(self, prim: Prim) -> bool {
        let room = Range::of_type(prim);
        room.least <= self.least && self.greatest <= room.greatest
    }

    /// `None` if any of the values is.
    fn spanning<const N: usize>(values: [Option<i128>; N]) -> Option<Range> {
        let values: Vec<i128> = values.into_iter().collect::<Option<_>>()?;
        Some(Range {
            least: *values.iter().min()?,
            greatest: *values.iter().max()?,
        })
    }

    fn combined(self, op: BinaryOp, other: Range) -> Option<Range> {
        let at_corners = |work: fn(i128, i128) -> Option<i128>| {
            Range::spanning([
                work(self.least, other.least),
                work(self.least, other.greatest),
                work(self.greatest, other.least),
                work(self.greatest, other.greatest),
            ])
        };
        let natural = |range: Range| (range.least >= 0).then_some(range.greatest);
        let up_to = |greatest: Option<i128>| Range::spanning([Some(0), greatest]);
        match op {
            BinaryOp::Add => at_corners(i128::checked_add),
            BinaryOp::Subtract => at_corners(i128::checked_sub),
            BinaryOp::Multiply => at_corners(i128::checked_mul),
            BinaryOp::Divide if other.least > 0 => at_corners(i128::checked_div),
            BinaryOp::Divide if other.least == 0 => {
                Range::spanning([self.least, 0, self.greatest].map(Some))
            }
            BinaryOp::Remainder => {
                let most = other.least.checked_abs()?.max(other.greatest) - 1;
                Range::spanning(
                    [self.least.max(-most).min(0), self.greatest.min(most).max(0)].map(Some),
                )
            }
            BinaryOp::ShiftRight => at_corners(|value, count| Some(value >> count.clamp(0, 127))),
            BinaryOp::ShiftLeft => {
                at_corners(|value, count| value.checked_mul(1 << count.clamp(0, 126)))
            }
            BinaryOp::BitAnd => up_to(natural(self).into_iter().chain(natural(other)).min()),
            BinaryOp::BitOr | BinaryOp::BitXor => {
                let widest = natural(self)?.max(natural(other)?);
                up_to(Some(i128::MAX >> (widest.leading_zeros() - 1)))
            }
            _ => None,
        }
    }
}
