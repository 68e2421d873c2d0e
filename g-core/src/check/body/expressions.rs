//! Expressions.

use super::construction::bind;
use crate::check::call::coercions::Operand;
use crate::check::call::overloads::Overloads;
use crate::check::explain::Problem;
use crate::check::scope::{Binding, Depth};
use crate::check::types::within_limits;
use crate::check::{Checked, Checker, explain};
use crate::ir::{Expr, ExprKind, LocalKind, Mode, Passed, Prim, Space, Ty, TyKind};
use crate::syntax::ast::{ExprKind as Syntax, Initializer, Literal};
use crate::syntax::{Name, Operator, Pos, ast};

/// The functions that the compiler provides where no declaration has the name.
pub const INTRINSICS: &[&str] = &["printf", "panic", "assert", "move"];

impl Checker<'_> {
    pub fn expr(&mut self, expr: &ast::Expr) -> Expr {
        let operand = self.operand(expr);
        let finished = self.finish(operand);
        self.or_invalid(finished, expr.pos)
    }

    pub fn operand(&mut self, expr: &ast::Expr) -> Operand {
        let result = self.open_expression(expr);
        self.recover(result)
            .unwrap_or_else(|| Operand::Expr(Expr::invalid(expr.pos)))
    }

    fn operands(&mut self, exprs: &[ast::Expr]) -> Vec<Operand> {
        exprs.iter().map(|expr| self.operand(expr)).collect()
    }

    pub fn condition(&mut self, expr: &ast::Expr) -> Expr {
        let operand = self.operand(expr);
        let truth = self.truth(operand);
        self.or_invalid(truth, expr.pos)
    }

    /// An expression whose result is not used, so that `i++` needs no copy.
    pub fn effect(&mut self, expr: &ast::Expr) -> Expr {
        let result = match &expr.kind {
            Syntax::Postfix(symbol, operand) => {
                self.operator_expression(*symbol, std::slice::from_ref(operand), expr.pos)
            }
            Syntax::Comma(first, second) => {
                let parts = vec![self.effect(first), self.effect(second)];
                return Expr::value(ExprKind::Sequence(parts), Ty::void(), expr.pos);
            }
            _ => self.open_expression(expr),
        };
        let result = result.and_then(|operand| self.finish(operand));
        self.or_invalid(result, expr.pos)
    }

    fn open_expression(&mut self, expr: &ast::Expr) -> Checked<Operand> {
        let pos = expr.pos;
        match &expr.kind {
            Syntax::Name(name) => self.name(
                &ast::Ident {
                    name: name.clone(),
                    pos,
                },
                false,
            ),
            Syntax::Member(object, name) => self.member(object, name),
            Syntax::ModelMember(path, name) => self.model_member(path, name),
            Syntax::Instantiate(function, types) => self.instantiate(function, types),
            Syntax::Call(function, args) => self.call(function, args, pos),
            Syntax::Operator(symbol, operands) => self.operator_expression(*symbol, operands, pos),
            Syntax::Comma(first, second) => self.comma(first, second, pos),
            Syntax::Conditional(parts) => self.conditional(parts, pos),
            _ => self.closed_expression(expr).map(Operand::Expr),
        }
    }

    /// An expression that has one meaning, whatever is expected of it.
    fn closed_expression(&mut self, expr: &ast::Expr) -> Checked<Expr> {
        let pos = expr.pos;
        match &expr.kind {
            Syntax::Literal(value) => Ok(literal(value, pos)),
            Syntax::Postfix(symbol, operand) => self.postfix(*symbol, operand, pos),
            Syntax::Try(subject) => self.pass_up(subject, pos),
            Syntax::AddressOf(operand) => self.address_of(operand, pos),
            Syntax::Logical(op, parts) => {
                let parts = parts.each_ref().map(|part| self.condition(part));
                Ok(Expr::value(
                    ExprKind::Binary(*op, Box::new(parts)),
                    Prim::Bool,
                    pos,
                ))
            }
            Syntax::Construct(ty, init) => self.construction(ty, init, pos),
            Syntax::New { place, ty, init } => self.new_object(place.as_deref(), ty, init, pos),
            Syntax::NewArray(ty, length) => self.new_array(ty, length, pos),
            Syntax::Delete(pointer) => self.delete(pointer, pos),
            Syntax::Function(function) => Ok(self.function_expression(function, pos)),
            _ => Ok(self.expr(expr)),
        }
    }

    fn instantiate(&mut self, function: &ast::Expr, types: &[ast::Type]) -> Checked<Operand> {
        let operand = self.operand(function);
        let types = types.iter().map(|ty| self.ty(ty)).collect();
        let overloads = match operand {
            Operand::Overloads(overloads) => overloads,
            Operand::Expr(value) if value.ty.signature().is_some() => {
                Overloads::of_value(callee_name(function), value)
            }
            other if other.has_error() => return Ok(other),
            other => {
                return Err(Problem::NotGeneric(&explain::described(&other)).at(function.pos));
            }
        };
        Ok(Operand::Overloads(Overloads { types, ..overloads }))
    }

    fn call(&mut self, function: &ast::Expr, args: &[ast::Expr], pos: Pos) -> Checked<Operand> {
        let callee = match &function.kind {
            Syntax::Name(name) if let Some(maker) = self.maker(name) => {
                let operands = self.operands(args);
                return self.make(maker, operands, pos);
            }
            Syntax::Name(name) if self.means_intrinsic(name, args.len()) => {
                return self.intrinsic(name, args, pos).map(Operand::Expr);
            }
            Syntax::Name(name) => self.name(
                &ast::Ident {
                    name: name.clone(),
                    pos,
                },
                true,
            ),
            _ => self.open_expression(function),
        };
        let callee = self
            .recover(callee)
            .unwrap_or_else(|| Operand::Expr(Expr::invalid(pos)));
        let mut operands = self.operands(args);
        match callee {
            Operand::Overloads(overloads) => self.call_overloads(&overloads, operands),
            Operand::Expr(value) if value.ty.signature().is_some() && !value.ty.has_error() => {
                self.call_overloads(&Overloads::of_value(callee_name(function), value), operands)
            }
            Operand::Expr(value) if value.ty.is_scalar() => {
                let what = written_name(function).map_or("this".into(), |name| format!("`{name}`"));
                Err(Problem::NotCallable(&what, &value.ty).at(pos))
            }
            Operand::Pending(pending) => Err(pending.error.clone()),
            object => {
                operands.insert(0, object);
                self.operator(Operator::Call, operands, pos)
            }
        }
    }

    /// A declaration hides a built-in function only from calls that it has the parameters for.
    fn means_intrinsic(&self, name: &str, arguments: usize) -> bool {
        let leaves = |(binding, depth): &(Binding, Depth)| {
            self.candidate(binding, *depth)
                .is_some_and(|own| own.signature.params.len() != arguments)
        };
        let meanings = if INTRINSICS.contains(&name) {
            self.meanings(name, Space::Value)
        } else {
            return false;
        };
        meanings.is_empty()
            || meanings.iter().all(leaves) && (arguments == 1 || matches!(name, "printf" | "panic"))
    }

    fn intrinsic(&mut self, name: &str, args: &[ast::Expr], pos: Pos) -> Checked<Expr> {
        match (name, args) {
            ("printf" | "panic", _) => self.formatted(name, args, pos),
            ("assert", [condition]) => Ok(Expr::value(
                ExprKind::Assert(Box::new(self.condition(condition))),
                Ty::void(),
                pos,
            )),
            ("move", [variable]) => match self.expr(variable) {
                Expr {
                    kind: ExprKind::Local(id),
                    ..
                } if self.bodies.is_owned(id) => Ok(self.bodies.move_from(id, pos)),
                other if !other.is_place() || other.ty.has_error() => Ok(other),
                _ => Err(Problem::NotOwned.at(variable.pos)),
            },
            _ => Err(Problem::IntrinsicArity(name, args.len()).at(pos)),
        }
    }

    /// An expression that is about to be returned: a variable that would die is moved.
    pub fn moving(&self, expr: Expr) -> Expr {
        let is_owned =
            |expr: &Expr| matches!(expr.kind, ExprKind::Local(id) if self.bodies.is_owned(id));
        match expr.kind {
            ExprKind::Local(id) if is_owned(&expr) => {
                Expr::value(ExprKind::Move(id), expr.ty, expr.pos)
            }
            ExprKind::Conditional(parts) if parts[1..].iter().all(is_owned) => {
                let [condition, a, b] = *parts;
                Expr::value(
                    ExprKind::Conditional(Box::new([condition, self.moving(a), self.moving(b)])),
                    expr.ty,
                    expr.pos,
                )
            }
            _ => expr,
        }
    }

    fn operator_expression(
        &mut self,
        symbol: Operator,
        operands: &[ast::Expr],
        pos: Pos,
    ) -> Checked<Operand> {
        let mut operands = self.operands(operands);
        if let (
            Operator::Assign,
            Some(Operand::Expr(
                target @ Expr {
                    kind: ExprKind::Field(object, _),
                    ..
                },
            )),
        ) = (symbol, operands.first())
            && self.is_union(&object.ty)
        {
            let target = target.clone();
            return self
                .assign_variant(target, operands.remove(1), pos)
                .map(Operand::Expr);
        }
        if let (Operator::Index, [Operand::Expr(array), Operand::Expr(index)]) =
            (symbol, &operands[..])
            && let Some(element) = self.array_element(array, index)
        {
            return element.map(Operand::Expr);
        }
        self.operator(symbol, operands, pos)
    }

    /// `x++` is `++x`, and gives a copy of what `x` was.
    fn postfix(&mut self, symbol: Operator, operand: &ast::Expr, pos: Pos) -> Checked<Expr> {
        let target = self.expr(operand);
        let ty = self.writable(&target)?;
        let place = self.reference_to(&target);
        let old = self
            .bodies
            .add_unnamed(Passed::value(ty.clone()), LocalKind::Variable, pos);
        let step = self.operator(
            symbol,
            vec![Operand::Expr(self.bodies.place(place, pos))],
            pos,
        )?;
        let steps = vec![
            self.finish(step)?,
            Expr::value(ExprKind::Move(old), ty.clone(), pos),
        ];
        let copy = self.copy(self.bodies.place(place, pos))?;
        Ok(bind(
            place,
            target,
            bind(old, copy, Expr::value(ExprKind::Sequence(steps), ty, pos)),
        ))
    }

    fn address_of(&mut self, operand: &ast::Expr, pos: Pos) -> Checked<Expr> {
        let place = self.expr(operand);
        if !place.is_place()
            || matches!(&place.kind, ExprKind::Field(object, _) if matches!(object.kind, ExprKind::Temporary(_)))
        {
            return Err(Problem::AddressOfTemporary.at(pos));
        }
        let ty = within_limits(place.ty.pointer(place.mode == Mode::Mutable), pos)?;
        Ok(Expr::value(ExprKind::AddressOf(Box::new(place)), ty, pos))
    }

    pub fn construction(&mut self, ty: &ast::Type, init: &Initializer, pos: Pos) -> Checked<Expr> {
        let ty = self.ty(ty);
        match init {
            Initializer::Members(members) => self.construct_members(&ty, members, pos),
            Initializer::Arguments(args) => {
                let operands = self.operands(args);
                self.construct(&ty, operands, pos).map(|value| {
                    if value.ty == ty {
                        Expr { pos, ty, ..value }
                    } else {
                        value
                    }
                })
            }
        }
    }
}

fn written_name(function: &ast::Expr) -> Option<&Name> {
    match &function.kind {
        Syntax::Name(name) | Syntax::Member(_, ast::Ident { name, .. }) => Some(name),
        _ => None,
    }
}

/// Empty for a function value that has none.
fn callee_name(function: &ast::Expr) -> Name {
    written_name(function).cloned().unwrap_or_default()
}

fn literal(literal: &Literal, pos: Pos) -> Expr {
    let prim = |name: &str| Prim::named(name).unwrap_or(Prim::Int);
    match literal {
        Literal::Integer(value, name) => {
            Expr::value(ExprKind::Integer(*value as i128), prim(name), pos)
        }
        Literal::Float(value, name) => Expr::value(ExprKind::Float(*value), prim(name), pos),
        Literal::String(bytes) => Expr::value(
            ExprKind::String(bytes.clone()),
            Ty::from(Prim::Char).pointer(false),
            pos,
        ),
        Literal::Nothing => Expr::nothing(pos),
        Literal::Null => Expr::value(ExprKind::Null, Ty::new(TyKind::Null), pos),
    }
}
