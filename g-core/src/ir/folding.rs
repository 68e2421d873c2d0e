//! Integer constant expressions.

use super::{Expr, ExprKind, Prim, Program, UnaryOp};
use crate::syntax::BinaryOp;

impl Program {
    /// The value of an expression, if it is an integer that is known at compile time.
    pub fn fold(&self, expr: &Expr) -> Option<i128> {
        let prim = expr.ty.prim().filter(|prim| !prim.is_float())?;
        let value = match &expr.kind {
            ExprKind::Integer(value) => *value,
            ExprKind::Constant(id) => self.constant(*id).integer?,
            ExprKind::Read(inner) => self.fold(inner)?,
            ExprKind::Cast(inner) => prim.wrap(self.fold(inner)?),
            ExprKind::Unary(UnaryOp::Negate, inner) => self.fold(inner)?.checked_neg()?,
            ExprKind::Unary(UnaryOp::Complement, inner) => !self.fold(inner)?,
            ExprKind::Binary(op, parts) if prim.bits() < 128 => {
                arithmetic(*op, self.fold(&parts[0])?, self.fold(&parts[1])?, prim)?
            }
            _ => return None,
        };
        Some(prim.wrap(value)).filter(|wrapped| *wrapped == value || prim.is_unsigned())
    }
}

fn arithmetic(op: BinaryOp, a: i128, b: i128, prim: Prim) -> Option<i128> {
    let shift = u32::try_from(b).ok().filter(|shift| *shift < prim.bits());
    match op {
        BinaryOp::Add => a.checked_add(b),
        BinaryOp::Subtract => a.checked_sub(b),
        BinaryOp::Multiply => a.checked_mul(b),
        BinaryOp::Divide => a.checked_div(b),
        BinaryOp::Remainder => a.checked_rem(b),
        BinaryOp::BitAnd => Some(a & b),
        BinaryOp::BitOr => Some(a | b),
        BinaryOp::BitXor => Some(a ^ b),
        BinaryOp::ShiftLeft => Some(prim.wrap(a << shift?)),
        BinaryOp::ShiftRight => Some(a >> shift?),
        _ => None,
    }
}
