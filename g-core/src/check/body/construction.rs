//! Constructors and copies.

use super::builtins::binary;
use crate::check::call::choices::by_nearness;
use crate::check::call::coercions::{Operand, conversion};
use crate::check::call::overloads::Candidate;
use crate::check::call::overloads::Overloads;
use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::Callee;
use crate::ir::{Expr, ExprKind, LocalId, Mode, Passed, Prim, RecordKind, Ty, TyKind};
use crate::syntax::BinaryOp;
use crate::syntax::{CONSTRUCTOR, Pos, ast};

impl Checker<'_> {
    /// The value of an expression: a copy if it is a place.
    pub fn copy(&mut self, expr: Expr) -> Checked<Expr> {
        let pos = expr.pos;
        match expr.ty.kind() {
            _ if !expr.is_place() || expr.ty.is_scalar() || expr.ty.has_error() => Ok(expr.read()),
            TyKind::Void => Ok(Expr::value(ExprKind::Sequence(vec![expr]), Ty::void(), pos)),
            TyKind::Function(_) => Ok(expr.wrap(ExprKind::CopyFunction, Mode::Value)),
            _ => self.construct(
                &expr.ty.clone(),
                vec![Operand::Expr(Expr {
                    mode: Mode::ReadOnly,
                    ..expr.clone()
                })],
                expr.pos,
            ),
        }
    }

    /// As [`Self::construct`], but with no conversion that must be asked for.
    pub fn initialize(&mut self, ty: &Ty, mut operands: Vec<Operand>, pos: Pos) -> Checked<Expr> {
        if let [Operand::Expr(value)] = &operands[..] {
            self.check_conversion(value, ty);
        }
        match operands.len() {
            1 if ty.pointee().is_some() => {
                self.coerce(operands.remove(0), &Passed::value(ty.clone()))
            }
            _ => self.construct(ty, operands, pos),
        }
    }

    pub fn can_construct(&mut self, ty: &Ty, operands: &[Operand], pos: Pos) -> bool {
        let overloads = self.constructors_of(ty, pos);
        self.select(&overloads, operands).is_ok()
    }

    /// `@ty(operands)`.
    pub fn construct(&mut self, ty: &Ty, mut operands: Vec<Operand>, pos: Pos) -> Checked<Expr> {
        if ty.has_error() || operands.iter().any(Operand::has_error) {
            return Ok(Expr::invalid(pos));
        }
        if let [Operand::Choices(choices)] = &operands[..] {
            let is_class = self.program.kind_of(ty) == Some(RecordKind::Class);
            let nearest =
                by_nearness(&operands).filter(|near| is_class && self.can_construct(ty, near, pos));
            let same = choices
                .choose(ty)
                .map(|(chosen, _)| vec![Operand::Expr(chosen.clone())]);
            operands = nearest.or(same).unwrap_or(operands);
        }
        if let [only] = &operands[..]
            && let Some(value) = self.as_it_is(only, ty)
        {
            return Ok(value);
        }
        let members = ty
            .as_tuple()
            .map(<[Ty]>::len)
            .or(ty.as_array().map(|(_, length)| length));
        let is_whole = |operand: &Operand| operand.expr().is_some_and(|given| given.ty == *ty);
        if members == Some(operands.len()) && !operands.iter().any(is_whole) {
            return self.construct_in_order(ty, operands, pos);
        }
        let given = operands
            .first()
            .and_then(Operand::expr)
            .filter(|_| operands.len() == 1);
        let is_copy = given.is_some_and(|given| given.ty == *ty);
        if operands.len() == 1
            && (ty.signature().is_some() || is_copy && given.is_some_and(|given| !given.is_place()))
        {
            return self.coerce(operands.remove(0), &Passed::value(ty.clone()));
        }
        match (given, ty.kind()) {
            (Some(given), _) if converts_on_request(&given.ty, ty) => {
                return Ok(given.clone().cast(ty));
            }
            (_, TyKind::Prim(prim)) if operands.is_empty() => {
                return Ok(Expr::value(
                    if prim.is_float() {
                        ExprKind::Float(0.0)
                    } else {
                        ExprKind::Integer(0)
                    },
                    *prim,
                    pos,
                ));
            }
            (_, TyKind::Function(_)) if operands.is_empty() => return self.empty_function(ty, pos),
            (_, TyKind::Pointer { .. }) if operands.is_empty() => {
                return Ok(Expr::value(ExprKind::Null, ty.clone(), pos));
            }
            _ => {}
        }

        let def = ty.record().map(|record| self.program.record(record.def));
        let mut overloads = self.constructors_of(ty, pos);
        // To pass the original by value would take the very copy that is being made.
        overloads.candidates.retain(|candidate| {
            !is_copy
                || candidate
                    .signature
                    .params
                    .iter()
                    .all(|param| param.mode != Mode::Value)
        });
        let rejected = match self.select(&overloads, &operands) {
            Ok(mut best) if best.len() == 1 => {
                return self
                    .check_access(&best[0].candidate, ty, pos)
                    .and_then(|()| self.apply(&overloads, best.remove(0), operands));
            }
            Ok(best) => return Err(self.ambiguous_call(&overloads, &best, &operands)),
            Err(rejected) => rejected,
        };
        let kind = def.as_ref().filter(|def| def.complete).map(|def| def.kind);
        let has_memberwise = match kind {
            Some(RecordKind::Struct) => is_copy || operands.is_empty(),
            Some(RecordKind::Union) => is_copy,
            _ => false,
        };
        if !has_memberwise
            && (is_copy || operands.is_empty())
            && let Some(value) = self.by_rust_trait(&overloads, &operands)
        {
            return value;
        }
        match (kind, operands.pop()) {
            _ if def.as_ref().is_some_and(|def| def.broken) || overloads.is_poisoned() => {
                Ok(Expr::invalid(pos))
            }
            (Some(RecordKind::Struct), None) => self.aggregate(ty, Vec::new(), pos),
            (Some(RecordKind::Struct | RecordKind::Union), Some(Operand::Expr(source)))
                if is_copy =>
            {
                self.copy_members(source.clone()).or_else(|error| {
                    self.by_rust_trait(&overloads, &[Operand::Expr(source)])
                        .unwrap_or(Err(error))
                })
            }
            (_, last) => {
                operands.extend(last);
                Err(self.no_constructor(&overloads, ty, rejected, &operands))
            }
        }
    }

    /// `@Option<int>(None)` and `@str("text")` only say which type is meant.
    fn as_it_is(&mut self, operand: &Operand, ty: &Ty) -> Option<Expr> {
        let value = match operand {
            Operand::Pending(pending) => self.complete(pending, ty).ok()?,
            Operand::Expr(expr) if expr.ty != *ty && self.may_convert(expr, ty) => {
                self.convert(expr.clone(), ty).ok()?
            }
            _ => return None,
        };
        (value.ty == *ty && !value.is_place()).then_some(value)
    }

    /// `@(A, B)(a, b)` and `@[T; 2](a, b)`.
    fn construct_in_order(&mut self, ty: &Ty, operands: Vec<Operand>, pos: Pos) -> Checked<Expr> {
        let mut values = Vec::new();
        for (index, operand) in operands.into_iter().enumerate() {
            values.push((
                index,
                self.coerce(operand, &Passed::value(self.member_type(ty, index)))?,
            ));
        }
        Ok(Expr::value(
            ExprKind::Aggregate(values, None),
            ty.clone(),
            pos,
        ))
    }

    fn check_access(&self, constructor: &Candidate, ty: &Ty, pos: Pos) -> Checked<()> {
        let (Callee::Function(id), Some(record)) = (&constructor.callee, ty.record()) else {
            return Ok(());
        };
        let def = self.program.record(record.def);
        if def.private_constructors.contains(id) && self.scopes.open_module(def.home).is_none() {
            return Err(Problem::PrivateConstructor(ty).at(pos));
        }
        Ok(())
    }

    pub fn constructors_of(&self, ty: &Ty, pos: Pos) -> Overloads {
        let mut overloads = self.overloads_named(&CONSTRUCTOR.into(), pos);
        let own = ty
            .record()
            .map(|record| self.program.record(record.def).constructors.clone());
        overloads.candidates.extend(
            own.into_iter()
                .flatten()
                .map(|id| self.function_candidate(id)),
        );
        Overloads {
            constructs: Some(ty.clone()),
            builtin: None,
            ..overloads
        }
    }

    /// `@ty{name = value, ...}`.
    pub fn construct_members(
        &mut self,
        ty: &Ty,
        members: &[(ast::Ident, ast::Expr)],
        pos: Pos,
    ) -> Checked<Expr> {
        let kind = self.program.kind_of(ty);
        if !matches!(kind, Some(RecordKind::Struct | RecordKind::Union)) && !ty.has_error() {
            return Err(Problem::NoNamedMembers(ty).at(pos));
        }
        let mut values = Vec::<(usize, Expr)>::new();
        let mut is_valid = true;
        for (name, value) in members {
            let operand = self.operand(value);
            let index = self.field_index(ty, name);
            let Some(index) = self.recover(index).flatten() else {
                is_valid = false;
                continue;
            };
            if values.iter().any(|(earlier, _)| *earlier == index) {
                return Err(Problem::InitializedTwice(&name.name).at(name.pos));
            }
            let member = self.member_type(ty, index);
            let is_bare = matches!(value.kind, ast::ExprKind::Literal(ast::Literal::Nothing));
            let value = match (member.is_void(), is_bare) {
                (true, false) => Err(Problem::MemberHasNoValue(&name.name).at(name.pos)),
                (false, true) => Err(Problem::MemberNeedsValue(&name.name, &member).at(name.pos)),
                _ => self.coerce(operand, &Passed::value(member)),
            };
            values.push((index, self.or_invalid(value, name.pos)));
        }
        match (kind, values.len()) {
            _ if !is_valid || ty.has_error() => Ok(Expr::invalid(pos)),
            (Some(RecordKind::Struct), _) => self.aggregate(ty, values, pos),
            (_, 1) => Ok(variant(ty, values.remove(0), pos)),
            _ => Err(Problem::UnionHoldsOne(ty).at(pos)),
        }
    }

    pub fn is_union(&self, ty: &Ty) -> bool {
        self.program.kind_of(ty) == Some(RecordKind::Union)
    }
}

fn converts_on_request(from: &Ty, to: &Ty) -> bool {
    let between_pointers = from.pointee().is_some()
        && (to.pointee().is_some() || matches!(to.prim(), Some(Prim::Bool | Prim::Size)));
    between_pointers || to.is_scalar() && conversion(from, to).is_some()
}

pub fn variant(union: &Ty, (index, value): (usize, Expr), pos: Pos) -> Expr {
    Expr::value(
        ExprKind::Variant(index, Box::new(value)),
        union.clone(),
        pos,
    )
}

pub fn tag(union: Expr) -> Expr {
    Expr {
        ty: Prim::Int.into(),
        ..union
            .into_place(Mode::ReadOnly)
            .wrap(ExprKind::Tag, Mode::Value)
    }
}

/// Whether a union holds this member.
pub fn holds(union: Expr, member: usize) -> Expr {
    let pos = union.pos;
    binary(
        BinaryOp::Equal,
        tag(union),
        Expr::value(ExprKind::Integer(member as i128), Prim::Int, pos),
        pos,
    )
}

pub fn bind(variable: LocalId, init: Expr, body: Expr) -> Expr {
    let ty = body.ty.clone();
    let mode = body.mode;
    let pos = body.pos;
    Expr::new(
        ExprKind::Bind(variable, Box::new([init, body])),
        ty,
        mode,
        pos,
    )
}
