//! The construction, copy and assignment that structs and unions have by themselves.

use super::builtins::Builtin;
use super::construction::holds;
use super::construction::{bind, variant};
use crate::check::call::coercions::Operand;
use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Expr, ExprKind, Mode, Passed, RecordKind, Ty};
use crate::syntax::{Operator, Pos};

impl Checker<'_> {
    /// A struct with these members, and the others constructed from nothing.
    pub fn aggregate(
        &mut self,
        ty: &Ty,
        mut values: Vec<(usize, Expr)>,
        pos: Pos,
    ) -> Checked<Expr> {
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

    pub fn copy_members(&mut self, source: Expr) -> Checked<Expr> {
        let ty = source.ty.clone();
        let pos = source.pos;
        let original = self.reference_to(&source);
        let mut copies = self.each_member(&ty, "copy", pos, |checker, index, member| {
            if member.is_void() {
                return Ok((index, Expr::nothing(pos)));
            }
            checker
                .copy(checker.field(checker.bodies.place(original, pos), index))
                .map(|copy| (index, copy))
        })?;

        if copies
            .iter()
            .all(|(_, copy)| copy.ty.is_void() || matches!(copy.kind, ExprKind::Read(_)))
        {
            return Ok(source.read());
        }
        let copy = match copies.pop_if(|_| self.is_union(&ty)) {
            Some(last) => copies
                .into_iter()
                .rfold(variant(&ty, last, pos), |otherwise, member| {
                    let holds = holds(self.bodies.place(original, pos), member.0);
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
                .map(|whole| Operand::Expr(checker.field(checker.bodies.place(whole, pos), index)));
            checker
                .operator(Operator::Assign, members.into(), pos)
                .and_then(|step| checker.finish(step))
        })?;
        let copies_bits = |step: &Expr| match &step.kind {
            ExprKind::Assign(parts) => matches!(parts[1].kind, ExprKind::Read(_)),
            _ => false,
        };
        if steps.iter().all(copies_bits) {
            return self.assign(target, source.read(), pos);
        }
        steps.push(self.bodies.place(to, pos));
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
        let explain = |member: &str, cause: Diagnostic| match cause.kind {
            Kind::Limit => cause,
            _ => Problem::MemberPrevents(verb, ty, member)
                .at(pos)
                .because("", cause),
        };
        let results = if !self.bodies.enter_members(def.fields.len()) {
            Err(Problem::TooManyMembers(verb).at(pos))
        } else if !def.complete {
            Err(Problem::NotYetDefined(verb, ty).at(pos))
        } else {
            let work_on = |index: usize| {
                work(self, index, &self.member_type(ty, index))
                    .map_err(|cause| explain(&def.fields[index].0, cause))
            };
            (0..def.fields.len()).map(work_on).collect()
        };
        self.bodies.leave_members();
        results
    }
}
