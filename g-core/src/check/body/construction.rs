//! Constructors, copies, and the assignment that structs and unions have by themselves.

use super::builtins::{Builtin, binary};
use crate::check::call::choices::by_nearness;
use crate::check::call::coercions::{Operand, conversion};
use crate::check::call::overloads::Overloads;
use crate::check::types::storable;
use crate::check::{Checked, Checker, error};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Expr, ExprKind, LocalId, Mode, Passed, Prim, RecordKind, Ty, TyKind, quoted};
use crate::limits;
use crate::syntax::{BinaryOp, CONSTRUCTOR, Operator, Pos, ast};

impl Checker<'_> {
    /// The value of an expression: a copy if it is a place.
    pub fn copy(&mut self, expr: Expr) -> Checked<Expr> {
        match expr.ty.kind() {
            _ if !expr.is_place() || expr.ty.is_scalar() || expr.ty.has_error() => Ok(expr.read()),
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
                return self.apply(&overloads, best.remove(0), operands);
            }
            Ok(best) => return Err(self.ambiguous_call(&overloads, &best, &operands)),
            Err(rejected) => rejected,
        };
        match (
            def.as_ref().filter(|def| def.complete).map(|def| def.kind),
            operands.pop(),
        ) {
            _ if def.as_ref().is_some_and(|def| def.broken) || overloads.is_poisoned() => {
                Ok(Expr::invalid(pos))
            }
            (Some(RecordKind::Struct), None) => self.aggregate(ty, Vec::new(), pos),
            (Some(RecordKind::Struct | RecordKind::Union), Some(Operand::Expr(source)))
                if is_copy =>
            {
                self.copy_members(source)
            }
            (_, last) => {
                operands.extend(last);
                Err(self.no_constructor(&overloads, ty, rejected, &operands))
            }
        }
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
            let message = format!(
                "{} is no struct or union, so it cannot be built from named members",
                quoted(ty)
            );
            return Err(error(Kind::Construction, pos, message)
                .with_help(format!("call a constructor: `@{ty}(...)`")));
        }
        let mut values = Vec::<(usize, Expr)>::new();
        let mut is_valid = true;
        for (name, value) in members {
            let operand = self.operand(value);
            let index = self.field_index(ty, name);
            let (Some(index), Some(record)) = (self.recover(index).flatten(), ty.record()) else {
                is_valid = false;
                continue;
            };
            if values.iter().any(|(earlier, _)| *earlier == index) {
                return Err(error(
                    Kind::Duplicate,
                    name.pos,
                    format!("`{}` is initialized twice", name.name),
                ));
            }
            let value = self.coerce(
                operand,
                &Passed::value(self.program.record(record.def).field_type(index, record)),
            );
            values.push((index, self.or_invalid(value, name.pos)));
        }
        match (kind, values.len()) {
            _ if !is_valid || ty.has_error() => Ok(Expr::invalid(pos)),
            (Some(RecordKind::Struct), _) => self.aggregate(ty, values, pos),
            (_, 1) => Ok(variant(ty, values.remove(0), pos)),
            _ => Err(error(
                Kind::Construction,
                pos,
                format!(
                    "the union {} holds exactly one member at a time",
                    quoted(ty)
                ),
            )),
        }
    }

    /// A struct with these members, and the others constructed from nothing.
    fn aggregate(&mut self, ty: &Ty, mut values: Vec<(usize, Expr)>, pos: Pos) -> Checked<Expr> {
        let rest = self.each_member(ty, "construct", pos, |checker, index, field| match values
            .iter()
            .any(|(given, _)| *given == index)
        {
            true => Ok(None),
            false => checker
                .construct(field, Vec::new(), pos)
                .map(|value| Some((index, value))),
        })?;
        let is_in_order = values.is_sorted_by_key(|(index, _)| *index);
        values.extend(rest.into_iter().flatten());
        if is_in_order {
            values.sort_by_key(|(index, _)| *index);
        }
        Ok(Expr::value(
            ExprKind::Aggregate(values, None),
            ty.clone(),
            pos,
        ))
    }

    fn copy_members(&mut self, source: Expr) -> Checked<Expr> {
        let ty = source.ty.clone();
        let pos = source.pos;
        let original = self.reference_to(&source);
        let mut copies = self.each_member(&ty, "copy", pos, |checker, index, _| {
            checker
                .copy(checker.field(checker.local(original, pos), index))
                .map(|copy| (index, copy))
        })?;
        if copies
            .iter()
            .all(|(_, copy)| matches!(copy.kind, ExprKind::Read(_)))
        {
            return Ok(source.read());
        }
        let copy = match copies.pop_if(|_| self.is_union(&ty)) {
            Some(last) => copies
                .into_iter()
                .rfold(variant(&ty, last, pos), |otherwise, member| {
                    let index = Expr::value(ExprKind::Integer(member.0 as i128), Prim::Int, pos);
                    let holds = binary(BinaryOp::Equal, tag(self.local(original, pos)), index, pos);
                    Expr::value(
                        ExprKind::Conditional(Box::new([
                            holds,
                            variant(&ty, member, pos),
                            otherwise,
                        ])),
                        ty.clone(),
                        pos,
                    )
                }),
            None => Expr::value(ExprKind::Aggregate(copies, None), ty.clone(), pos),
        };
        Ok(bind(original, source, copy))
    }

    /// `target = source` where no `operator=` fits.
    pub fn implicit_assignment(&mut self, operands: Vec<Operand>, pos: Pos) -> Builtin {
        let has_assignment = |ty: &Ty| match self.program.kind_of(ty) {
            Some(kind) => matches!(kind, RecordKind::Struct | RecordKind::Union),
            None => ty.is_scalar() || ty.signature().is_some(),
        };
        match <[Operand; 2]>::try_from(operands)? {
            [Operand::Expr(target), source] if has_assignment(&target.ty) => {
                Ok(self.assign_whole(target, source, pos))
            }
            operands => Err(operands.into()),
        }
    }

    fn assign_whole(&mut self, target: Expr, source: Operand, pos: Pos) -> Checked<Expr> {
        let ty = self.writable(&target)?;
        storable(&ty, pos, "assigned")?;
        if ty.record().is_none() || self.is_union(&ty) {
            let value = self.coerce(source, &Passed::value(ty))?;
            return self.assign(target, value, pos);
        }
        let source = self.coerce(
            source,
            &Passed {
                ty: ty.clone(),
                mode: Mode::ReadOnly,
            },
        )?;
        let to = self.reference_to(&target);
        let from = self.reference_to(&source);
        let mut steps = self.each_member(&ty, "assign", pos, |checker, index, _| {
            let members = [to, from]
                .map(|whole| Operand::Expr(checker.field(checker.local(whole, pos), index)));
            checker
                .operator(Operator::Assign, members.into(), pos)
                .and_then(|step| checker.finish(step))
        })?;
        if steps.iter().all(|step| matches!(&step.kind, ExprKind::Assign(parts) if matches!(parts[1].kind, ExprKind::Read(_)))) {
            return self.assign(target, source.read(), pos);
        }
        steps.push(self.local(to, pos));
        Ok(bind(
            to,
            target,
            bind(
                from,
                source,
                Expr::new(ExprKind::Sequence(steps), ty, Mode::Mutable, pos),
            ),
        ))
    }

    /// `union.member = source` makes the union hold that member.
    pub fn assign_variant(&mut self, member: Expr, source: Operand, pos: Pos) -> Checked<Expr> {
        let value = self.coerce(source, &Passed::value(self.writable(&member)?))?;
        let ExprKind::Field(union, index) = member.kind else {
            return Ok(member);
        };
        let value = variant(&union.ty, (index, value), pos);
        Ok(self.field(self.assign(*union, value, pos)?, index))
    }

    pub fn is_union(&self, ty: &Ty) -> bool {
        self.program.kind_of(ty) == Some(RecordKind::Union)
    }

    fn each_member<T>(
        &mut self,
        ty: &Ty,
        verb: &str,
        pos: Pos,
        mut work: impl FnMut(&mut Self, usize, &Ty) -> Checked<T>,
    ) -> Checked<Vec<T>> {
        let Some(record) = ty.record() else {
            return Ok(Vec::new());
        };
        let def = self.program.record(record.def);
        let is_outermost = self.memberwise.steps == 0;
        self.memberwise.steps += 1 + def.fields.len();
        self.memberwise.depth += 1;
        let results = if self.memberwise.steps > limits::MEMBERWISE_STEPS
            || self.memberwise.depth > limits::NESTING
        {
            let steps = limits::MEMBERWISE_STEPS;
            let depth = limits::NESTING;
            Err(error(
                Kind::Limit,
                pos,
                format!(
                    "to {verb} this visits members past the limit of {steps}, or of {depth} levels"
                ),
            ))
        } else if !def.complete {
            Err(error(
                Kind::Construction,
                pos,
                format!("cannot {verb} {} before its definition", quoted(ty)),
            ))
        } else {
            let explain = |index: usize, cause: Diagnostic| {
                let message = format!(
                    "cannot {verb} {}, because of its member `{}`",
                    quoted(ty),
                    def.fields[index].0
                );
                if cause.kind == Kind::Limit {
                    cause
                } else {
                    error(Kind::Construction, pos, message).because("", cause)
                }
            };
            (0..def.fields.len())
                .map(|index| {
                    work(self, index, &def.field_type(index, record))
                        .map_err(|cause| explain(index, cause))
                })
                .collect()
        };
        self.memberwise.depth -= 1;
        if is_outermost {
            self.memberwise.steps = 0;
        }
        results
    }
}

/// How far the implicit operation in hand has gone into members of members.
#[derive(Default)]
pub struct Memberwise {
    steps: usize,
    depth: usize,
}

fn converts_on_request(from: &Ty, to: &Ty) -> bool {
    let between_pointers = from.pointee().is_some()
        && (to.pointee().is_some() || matches!(to.prim(), Some(Prim::Bool | Prim::Size)));
    between_pointers || to.is_scalar() && conversion(from, to).is_some()
}

fn variant(union: &Ty, (index, value): (usize, Expr), pos: Pos) -> Expr {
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
