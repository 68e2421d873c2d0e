//! The operators on numbers and pointers.

use crate::check::call::coercions::{Operand, conversion};
use crate::check::call::overloads::{Candidate, Overloads};
use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::BinaryOp::{Add, Divide, Multiply, Subtract};
use crate::ir::{Callee, Expr, ExprKind, Mode, Passed, Prim, Signature, Ty, UnaryOp};
use crate::syntax::{BinaryOp, Operator, Pos, ast};

/// The operator's result, or its operands back if it is not defined for them.
pub type Builtin = Result<Checked<Expr>, Vec<Operand>>;

impl Checker<'_> {
    /// On scalars only a declaration for exactly their types overrules the built-in operator.
    ///
    /// ```text
    /// fun operator%(int a, int b) -> int@ { return (a % b + b) % b; }   // built in, in its own body
    /// -1 % 3     // this function
    /// -1L % 3    // built in
    /// ```
    pub fn prefers_builtin(&mut self, overloads: &Overloads, operands: &mut [Operand]) -> bool {
        if let [a, b] = operands {
            self.settle_by_scalar(a, b);
            self.settle_by_scalar(b, a);
        }
        let scalars = operands
            .iter()
            .map(|operand| operand.expr().filter(|expr| expr.ty.is_scalar()));
        let Some(given) = scalars.collect::<Option<Vec<_>>>() else {
            return false;
        };
        let current = self.bodies.current_function();
        let overrules = |candidate: &Candidate| {
            let Signature {
                generics, params, ..
            } = &*candidate.signature;
            let fits = |(param, expr): (&Passed, &&Expr)| {
                param.ty == expr.ty && (param.mode != Mode::Mutable || expr.mode == Mode::Mutable)
            };
            let is_current =
                matches!(candidate.callee, Callee::Function(id) if Some(id) == current);
            generics.is_empty()
                && params.len() == given.len()
                && params.iter().zip(&given).all(fits)
                && !is_current
        };
        !overloads.candidates.iter().any(overrules)
    }

    /// In `zero() + 1.5`, the known operand chooses the other's meaning.
    fn settle_by_scalar(&mut self, known: &Operand, open: &mut Operand) {
        if let Some(known) = known.expr().filter(|known| known.ty.is_scalar())
            && let Operand::Choices(_) = open
            && let Ok(chosen) = self.settle(open.clone(), &known.ty)
        {
            *open = Operand::Expr(chosen);
        }
    }

    /// Every operand is a scalar.
    pub fn builtin(&mut self, operator: Operator, operands: Vec<Operand>, pos: Pos) -> Builtin {
        let exprs: Vec<&Expr> = operands.iter().filter_map(Operand::expr).collect();
        let is_defined = match exprs[..] {
            [only] => is_defined_on_one(operator, &only.ty),
            [a, b] => is_defined_on_two(operator, &a.ty, &b.ty),
            _ => false,
        };
        if !is_defined {
            return Err(operands);
        }
        let mut exprs = operands.into_iter().filter_map(Operand::into_expr);
        let first = exprs.next().unwrap_or_else(|| Expr::invalid(pos));
        let second = exprs.next();
        self.check_builtin(operator, &first, second.as_ref(), pos);
        let one = || Expr::value(ExprKind::Integer(1), Prim::Int, pos);
        Ok(match (operator, second) {
            (Operator::Increment, _) => self.update(Add, first, one(), pos),
            (Operator::Decrement, _) => self.update(Subtract, first, one(), pos),
            (_, None) => Ok(unary(operator, first, pos)),
            (Operator::Binary(op), Some(second)) => Ok(binary(op, first, second, pos)),
            (Operator::Update(op), Some(second)) => self.update(op, first, second, pos),
            (Operator::Index, Some(index)) => Ok(unary(
                Operator::DEREFERENCE,
                binary(Add, first, index, pos),
                pos,
            )),
            (_, Some(value)) => {
                let value = value.cast(&first.ty);
                self.assign(first, value, pos)
            }
        })
    }

    fn check_builtin(&mut self, operator: Operator, first: &Expr, second: Option<&Expr>, pos: Pos) {
        match (operator, second) {
            (Operator::Not, None) => self.note_negation(first, pos),
            (Operator::Binary(op), Some(second)) => self.check_operands(op, first, second, pos),
            (Operator::Update(op), Some(second)) => self.check_update(op, first, second, pos),
            (Operator::Assign, Some(second)) => self.check_conversion(second, &first.ty),
            _ => {}
        }
    }

    pub fn assign(&self, target: Expr, value: Expr, pos: Pos) -> Checked<Expr> {
        let ty = self.writable(&target)?;
        Ok(Expr::new(
            ExprKind::Assign(Box::new([target, value])),
            ty,
            Mode::Mutable,
            pos,
        ))
    }

    fn update(&self, op: BinaryOp, target: Expr, value: Expr, pos: Pos) -> Checked<Expr> {
        let ty = self.writable(&target)?;
        let working = working_type(op, &ty, &value.ty).unwrap_or_default();
        let value = right_operand(op, value, &working);
        Ok(Expr::new(
            ExprKind::Update(op, working, Box::new([target, value])),
            ty,
            Mode::Mutable,
            pos,
        ))
    }

    pub fn writable(&self, target: &Expr) -> Checked<Ty> {
        if target.mode == Mode::Mutable {
            Ok(target.ty.clone())
        } else {
            Err(self.read_only(target))
        }
    }
}

fn is_defined_on_one(operator: Operator, ty: &Ty) -> bool {
    match operator {
        Operator::Increment | Operator::Decrement => {
            ty.prim() != Some(Prim::Bool) && working_type(Add, ty, &Prim::Int.into()).is_some()
        }
        _ => unary_type(operator, ty).is_some(),
    }
}

fn is_defined_on_two(operator: Operator, a: &Ty, b: &Ty) -> bool {
    match operator {
        Operator::Index => a.pointee().is_some() && working_type(Add, a, b).is_some(),
        Operator::Assign => conversion(b, a).is_some(),
        Operator::Update(op) => b.prim().is_some() && working_type(op, a, b).is_some(),
        Operator::Binary(op) => working_type(op, a, b).is_some(),
        _ => false,
    }
}

fn unary_type(operator: Operator, ty: &Ty) -> Option<Ty> {
    let promoted = ty.prim().map(|prim| prim.promoted().into());
    match operator {
        Operator::DEREFERENCE => ty
            .pointee()
            .map(|(target, _)| target.clone())
            .filter(|target| !target.is_void()),
        Operator::Not => Some(Prim::Bool.into()),
        Operator::PLUS | Operator::MINUS => promoted,
        Operator::Complement if ty.is_integer() => promoted,
        _ => None,
    }
}

fn unary(operator: Operator, operand: Expr, pos: Pos) -> Expr {
    let ty = unary_type(operator, &operand.ty).unwrap_or_default();
    if let (Operator::DEREFERENCE, Some((_, mutable))) = (operator, operand.ty.pointee()) {
        let mode = if mutable {
            Mode::Mutable
        } else {
            Mode::ReadOnly
        };
        return Expr::new(ExprKind::Deref(Box::new(operand.read())), ty, mode, pos);
    }
    let operand = operand.cast(&ty);
    let kind = match (operator, &operand.kind, ty.prim()) {
        (Operator::MINUS, ExprKind::Integer(value @ 0..), Some(prim)) => {
            ExprKind::Integer(prim.wrap(-value))
        }
        (Operator::MINUS, ExprKind::Float(value), _) => ExprKind::Float(-value),
        (Operator::MINUS, ..) => ExprKind::Unary(UnaryOp::Negate, Box::new(operand)),
        (Operator::Not, ..) => ExprKind::Unary(UnaryOp::Not, Box::new(operand)),
        (Operator::Complement, ..) => ExprKind::Unary(UnaryOp::Complement, Box::new(operand)),
        _ => return operand,
    };
    Expr::value(kind, ty, pos)
}

/// The type that the left operand is converted to, if the operator is defined.
fn working_type(op: BinaryOp, a: &Ty, b: &Ty) -> Option<Ty> {
    let takes_floats = op.is_comparison() || matches!(op, Add | Subtract | Multiply | Divide);
    let steps = |pointer: &Ty| {
        pointer
            .pointee()
            .is_some_and(|(target, _)| !target.is_void())
    };
    match (a.prim(), b.prim()) {
        (Some(a), Some(b)) if !takes_floats && (a.is_float() || b.is_float()) => None,
        (Some(a), Some(_)) if op.is_shift() => Some(a.promoted().into()),
        (Some(a), Some(b)) => Some(a.common(b).into()),
        (None, Some(_)) => {
            (matches!(op, Add | Subtract) && steps(a) && b.is_integer()).then(|| a.clone())
        }
        (Some(_), None) => (op == Add && steps(b) && a.is_integer()).then(|| Prim::Ptrdiff.into()),
        (None, None) => {
            let takes_both = |to: &&Ty| conversion(a, to).is_some() && conversion(b, to).is_some();
            let common = [b, a].into_iter().find(takes_both)?;
            (op.is_comparison() || op == Subtract && steps(a) && steps(b)).then(|| common.clone())
        }
    }
}

fn right_operand(op: BinaryOp, operand: Expr, working: &Ty) -> Expr {
    match (working.prim(), operand.ty.prim()) {
        (Some(_), Some(prim)) if op.is_shift() => operand.cast(&prim.promoted().into()),
        (None, Some(_)) => operand.cast(&Prim::Ptrdiff.into()),
        (Some(_), None) => operand.read(),
        _ => operand.cast(working),
    }
}

pub fn binary(op: BinaryOp, a: Expr, b: Expr, pos: Pos) -> Expr {
    let working = working_type(op, &a.ty, &b.ty).unwrap_or_default();
    let ty = match (a.ty.prim(), b.ty.prim()) {
        _ if op.is_comparison() => Prim::Bool.into(),
        (None, None) => Prim::Ptrdiff.into(),
        (Some(_), None) => b.ty.clone(),
        _ => working.clone(),
    };
    let parts = [a.cast(&working), right_operand(op, b, &working)];
    Expr::value(ExprKind::Binary(op, Box::new(parts)), ty, pos)
}

pub fn check_arity(name: &ast::Ident, signature: &Signature) -> Checked<()> {
    let Signature { params, result, .. } = signature;
    let operator = Operator::named(&name.name);
    if operator == Some(Operator::Construct) && (result.mode != Mode::Value || result.ty.is_void())
    {
        return Err(Problem::ConstructorResult.at(name.pos));
    }
    match operator.and_then(Operator::arities) {
        Some(allowed) if !allowed.contains(&params.len()) => {
            let counts: Vec<String> = allowed.iter().map(usize::to_string).collect();
            Err(Problem::OperandCount(&name.name, &counts.join(" or "), params.len()).at(name.pos))
        }
        _ => Ok(()),
    }
}
