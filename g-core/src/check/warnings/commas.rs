//! C's comma operator, where Rust would make a tuple.

use crate::check::Checker;
use crate::syntax::Operator;
use crate::syntax::ast::{Expr, ExprKind};
use crate::warning::Trap;

impl Checker<'_> {
    /// ```text
    /// let both = (a, b);      // b
    /// ```
    pub fn check_discarded(&mut self, operand: &Expr) {
        if is_only_a_value(operand) {
            self.warn(Trap::Comma.at(
                operand.pos,
                "this value is thrown away: `(a, b)` is `b`, and no tuple",
                "a tuple is written with its type, as `@(A, B)(a, b)`",
            ));
        }
    }
}

fn is_only_a_value(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Function(_) => true,
        ExprKind::Member(object, _) | ExprKind::AddressOf(object) => is_only_a_value(object),
        ExprKind::Operator(Operator::Binary(_) | Operator::Index, operands) => {
            operands.iter().all(is_only_a_value)
        }
        _ => false,
    }
}
