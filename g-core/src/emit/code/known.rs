//! The numbers that rustc can work out for itself.
//!
//! It refuses arithmetic that it knows must panic, even where control never comes, whereas G
//! panics when it runs. Such an operand is hidden from it. It follows literals through operators,
//! members and straight lines of assignments, and this follows them at least as far.

use crate::ir::{BinaryOp, Expr, ExprKind, LocalId, Prim, Program, Ty};
use crate::syntax::Pos;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq)]
pub enum Known {
    No,
    /// It may know the number, or a member, and this does not.
    Maybe,
    Exactly(i128),
}

#[derive(Default)]
pub struct KnownNumbers(BTreeMap<LocalId, Known>);

impl KnownNumbers {
    pub fn of(&self, program: &Program, expr: &Expr) -> Known {
        let of = |operand: &Expr| self.of(program, operand);
        match &expr.kind {
            ExprKind::Integer(value) => Known::Exactly(*value),
            ExprKind::Float(_) => Known::Maybe,
            ExprKind::Constant(_) => program.fold(expr).map_or(Known::No, Known::Exactly),
            ExprKind::Local(variable) | ExprKind::Move(variable) => {
                self.0.get(variable).copied().unwrap_or(Known::No)
            }
            ExprKind::Read(inner) | ExprKind::Field(inner, _) => of(inner),
            ExprKind::Cast(inner) => of(inner).cast(&expr.ty),
            ExprKind::Unary(op, inner) => match of(inner) {
                Known::Exactly(value) => {
                    let operand = Box::new(integer(value, &inner.ty));
                    folded(program, ExprKind::Unary(*op, operand), &expr.ty)
                }
                other => other,
            },
            ExprKind::Binary(op, parts) => match of(&parts[1]) {
                Known::No => Known::No,
                right => of(&parts[0]).combined(program, *op, right, &expr.ty),
            },
            ExprKind::Aggregate(..) | ExprKind::Variant(..) | ExprKind::Tag(_) => {
                let mut members = expr.operands().into_iter().map(of);
                members
                    .find(|it| *it != Known::No)
                    .map_or(Known::No, |_| Known::Maybe)
            }
            ExprKind::Sequence(parts) => parts.last().map_or(Known::No, of),
            ExprKind::Bind(..) => Known::Maybe,
            _ => Known::No,
        }
    }

    pub fn set(&mut self, variable: LocalId, known: Known) {
        match known {
            Known::No => self.0.remove(&variable),
            _ => self.0.insert(variable, known),
        };
    }
}

impl Known {
    pub fn cast(self, ty: &Ty) -> Known {
        match (self, ty.prim()) {
            (Known::Exactly(value), Some(prim)) if !prim.is_float() => {
                Known::Exactly(prim.wrap(value))
            }
            (Known::No, _) => Known::No,
            _ => Known::Maybe,
        }
    }

    pub fn combined(self, program: &Program, op: BinaryOp, right: Known, ty: &Ty) -> Known {
        match (self, right) {
            (Known::No, _) | (_, Known::No) => Known::No,
            (Known::Exactly(a), Known::Exactly(b)) if !op.is_comparison() && !op.is_logical() => {
                let parts = Box::new([integer(a, ty), integer(b, ty)]);
                folded(program, ExprKind::Binary(op, parts), ty)
            }
            _ => Known::Maybe,
        }
    }
}

/// Whether rustc may find that `left op right` must panic.
pub fn may_be_refused(
    program: &Program,
    op: BinaryOp,
    left: Known,
    right: Known,
    prim: Prim,
) -> bool {
    let divides = matches!(op, BinaryOp::Divide | BinaryOp::Remainder);
    let can_overflow = matches!(op, BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply);
    match right {
        _ if prim.is_float() => false,
        Known::No => false,
        Known::Exactly(shift) if op.is_shift() => !(0..prim.bits().into()).contains(&shift),
        Known::Exactly(divisor) if divides => divisor == 0 || divisor == -1,
        Known::Maybe if divides || op.is_shift() => true,
        _ if can_overflow && !prim.is_unsigned() => {
            left.combined(program, op, right, &prim.into()) == Known::Maybe
        }
        _ => false,
    }
}

fn integer(value: i128, ty: &Ty) -> Expr {
    Expr::value(ExprKind::Integer(value), ty.clone(), Pos::default())
}

fn folded(program: &Program, kind: ExprKind, ty: &Ty) -> Known {
    let expr = Expr::value(kind, ty.clone(), Pos::default());
    program.fold(&expr).map_or(Known::Maybe, Known::Exactly)
}
