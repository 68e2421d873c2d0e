//! Errors about calls that no overload fits, or that several do.

use super::{MOST_LINES, construction_help, described, error, list, shown};
use crate::check::Checker;
use crate::check::call::coercions::Operand;
use crate::check::call::deduction::{Match, Rejection};
use crate::check::call::overloads::{Candidate, Overloads};
use crate::diagnostic::{Diagnostic, Kind, count};
use crate::ir::{Callee, ExprKind, Passed, RecordKind, Signature, Subst, Ty, join, quoted};
use crate::syntax::Pos;
use std::cmp::Reverse;

/// How near a candidate came to fitting.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Nearness {
    Unrelated,
    Arity,
    Argument,
    /// The arguments have the right form, but deduction or the where clause fails.
    Generics,
    /// Only an argument's passing mode is wrong, or a function's signature.
    Detail,
}

impl Nearness {
    fn of(why: &Rejection, overloads: &Overloads, operands: &[Operand]) -> Nearness {
        let is_detail = |operand: &Operand, param: &Passed| {
            operand.expr().is_some_and(|arg| arg.ty == param.ty)
                || param.ty.signature().is_some() && is_function(operand)
        };
        match why {
            Rejection::Unrelated => Nearness::Unrelated,
            Rejection::Arity | Rejection::TypeArity => Nearness::Arity,
            Rejection::Argument(index, param) if is_detail(&operands[*index], param) => {
                Nearness::Detail
            }
            Rejection::Argument(0, _) if overloads.builtin.is_some() => Nearness::Unrelated,
            Rejection::Argument(..) => Nearness::Argument,
            Rejection::Conflict(..) | Rejection::Unmet(_) => Nearness::Generics,
        }
    }
}

impl Checker<'_> {
    pub fn no_overload(
        &mut self,
        overloads: &Overloads,
        mut rejected: Vec<(Candidate, Rejection)>,
        operands: &[Operand],
    ) -> Diagnostic {
        let nearness = |why: &Rejection| Nearness::of(why, overloads, operands);
        let is_users = |ty: &Ty| {
            ty.param().is_some()
                || ty
                    .record()
                    .is_some_and(|it| it.def.unit == self.program.unit)
        };
        let has_users_operand = operands
            .iter()
            .filter_map(Operand::expr)
            .any(|arg| is_users(&arg.ty));
        rejected.retain(
            |(candidate, why)| match (nearness(why), &candidate.callee) {
                (Nearness::Unrelated, _) => false,
                _ if overloads.builtin.is_none() || why.is_fatal() => true,
                (Nearness::Arity, _) => false,
                // A library's operators for any container, say, are beside the point for the user's
                // type.
                (_, Callee::Function(id)) if has_users_operand && id.unit != self.program.unit => {
                    candidate
                        .signature
                        .params
                        .iter()
                        .any(|param| param.ty.record().is_some())
                }
                _ => true,
            },
        );
        let fitted = |why: &Rejection| {
            if let Rejection::Argument(index, _) = why {
                *index
            } else {
                0
            }
        };
        rejected.sort_by_key(|(candidate, why)| {
            (
                Reverse(nearness(why)),
                self.distance(candidate, operands),
                Reverse(fitted(why)),
            )
        });
        let best = rejected.first().map(|(_, why)| nearness(why));
        if best == Some(Nearness::Generics) && overloads.builtin.is_none() {
            rejected.retain(|(_, why)| Some(nearness(why)) == best);
        }
        let reasons: Vec<Diagnostic> = rejected
            .iter()
            .take(MOST_LINES)
            .map(|(candidate, why)| self.rejection("it", candidate, why, operands, overloads.pos))
            .collect();
        let has_one_reason = rejected.len() <= MOST_LINES
            && reasons.iter().all(|it| it.says_the_same_as(&reasons[0]));
        let is_clear = best == Some(Nearness::Detail)
            || overloads.builtin.is_none()
                && (rejected.len() == 1 || best == Some(Nearness::Generics) && has_one_reason);
        let mut error = match rejected
            .first()
            .filter(|(_, why)| is_clear || why.is_fatal())
        {
            Some((candidate, why)) => self.one_rejection(overloads, candidate, why, operands),
            None => self.all_rejections(overloads, &rejected, &reasons, operands),
        };
        let help = self.mutable_help(overloads, operands);
        if let Some(help) = help.or_else(|| self.order_help(overloads, operands)) {
            error.replace_help(help);
        }
        error
    }

    /// Orders candidates that are equally near.
    fn distance(&self, candidate: &Candidate, operands: &[Operand]) -> impl Ord + use<> {
        let Signature {
            generics, params, ..
        } = &*candidate.signature;
        let given = params
            .iter()
            .zip(operands)
            .filter_map(|(param, operand)| Some((&param.ty, &operand.expr()?.ty)));
        let unlike = given.filter(|(wanted, given)| {
            wanted.param().is_none() && !wanted.agrees(given, &mut |_, _| true)
        });
        (
            self.is_fallback(candidate),
            unlike.count(),
            generics.models.len(),
        )
    }

    fn one_rejection(
        &mut self,
        overloads: &Overloads,
        candidate: &Candidate,
        why: &Rejection,
        operands: &[Operand],
    ) -> Diagnostic {
        let mut error = self.rejection(&title(overloads), candidate, why, operands, overloads.pos);
        if matches!(
            error.kind,
            Kind::Mismatch | Kind::NoOverload | Kind::WhereClause
        ) && error.remarks.is_empty()
            && !matches!(candidate.callee, Callee::Value)
            && !overloads.exact
        {
            error.note(format!("the function is {}", shown(candidate)));
        }
        error
    }

    /// `reasons` are those of the first few candidates.
    fn all_rejections(
        &mut self,
        overloads: &Overloads,
        rejected: &[(Candidate, Rejection)],
        reasons: &[Diagnostic],
        operands: &[Operand],
    ) -> Diagnostic {
        let what = match &overloads.constructs {
            Some(ty) => format!("constructor of {}", quoted(ty)),
            None => title(overloads),
        };
        let message = format!("no {what} in scope takes {}", arguments(operands));
        let mut error = error(Kind::NoOverload, overloads.pos, message);
        let reason = |index: usize| reasons.get(index).map_or("", |reason| &reason.headline);
        let line = |(index, (candidate, _)): (usize, &(Candidate, _))| {
            format!("{}: {}", shown(candidate), reason(index))
        };
        list(&mut error, rejected.iter().enumerate().map(line));
        let has_help = |reason: &&Diagnostic| {
            matches!(reason.kind, Kind::MissingModel | Kind::Mismatch) && reason.has_help()
        };
        if let Some(cause) = reasons.first().filter(has_help) {
            error.remarks.extend(cause.remarks.iter().cloned());
        } else if let Some(help) = self.call_help(overloads, rejected, operands) {
            error.help(help);
        }
        error
    }

    fn rejection(
        &mut self,
        subject: &str,
        candidate: &Candidate,
        rejection: &Rejection,
        operands: &[Operand],
        pos: Pos,
    ) -> Diagnostic {
        let Signature {
            generics, params, ..
        } = &*candidate.signature;
        let message = match rejection {
            Rejection::Unmet(unmet) => return self.unmet(unmet, subject, pos),
            Rejection::Argument(index, param) => {
                let operand = &operands[*index];
                let number = index + 1;
                if let Some(arg) = operand.expr().filter(|arg| arg.ty == param.ty) {
                    return match arg.kind {
                        ExprKind::Local(id) if self.bodies[id].name.is_empty() => error(
                            Kind::ReadOnly,
                            pos,
                            format!(
                                "{subject} takes {} as argument {number}, which is read-only here",
                                quoted(param)
                            ),
                        ),
                        _ => self.read_only(arg),
                    };
                }
                if param.ty.signature().is_some()
                    && is_function(operand)
                    && !param.ty.mentions(|id| generics.binds(id))
                    && let Err(error) = self.trial(|checker| checker.coerce(operand.clone(), param))
                {
                    return error;
                }
                let message = format!(
                    "{subject} takes {} as argument {number}, but is given {}",
                    quoted(param),
                    described(operand)
                );
                let mut error = error(Kind::Mismatch, operand.pos(), message);
                operand
                    .expr()
                    .inspect(|arg| self.tell_apart(&param.ty, &arg.ty, &mut error));
                let is_known =
                    param.ty.record().is_some() && !param.ty.mentions(|id| generics.binds(id));
                let constructs =
                    is_known && self.can_construct(&param.ty, std::slice::from_ref(operand), pos);
                return if constructs {
                    error.with_help(construction_help(&param.ty))
                } else {
                    error
                };
            }
            Rejection::Conflict(param, a, b) => {
                let message = format!(
                    "{subject} deduces both {} and {} for `{}`",
                    quoted(a),
                    quoted(b),
                    param.name
                );
                return error(Kind::Mismatch, pos, message).with_help(format!(
                    "convert an argument, or choose with `{}<|{a}|>(...)`",
                    candidate.name
                ));
            }
            Rejection::TypeArity => {
                format!(
                    "{subject} takes {}",
                    count(generics.params.len(), "type argument")
                )
            }
            Rejection::Arity | Rejection::Unrelated => {
                format!(
                    "{subject} takes {}, not {}",
                    count(params.len(), "argument"),
                    operands.len()
                )
            }
        };
        error(Kind::NoOverload, pos, message)
    }

    pub fn no_constructor(
        &mut self,
        overloads: &Overloads,
        ty: &Ty,
        rejected: Vec<(Candidate, Rejection)>,
        operands: &[Operand],
    ) -> Diagnostic {
        let is_copy = matches!(operands, [Operand::Expr(source)] if source.ty == *ty);
        let is_near = rejected
            .iter()
            .any(|(_, why)| matches!(why, Rejection::Unmet(_)));
        let related = rejected
            .iter()
            .any(|(_, why)| !matches!(why, Rejection::Unrelated));
        let wanted = format!(
            "{ty}({})",
            join(operands.iter().filter_map(Operand::expr).map(|arg| &arg.ty))
        );
        if related && !is_copy && !operands.is_empty() && ty.param().is_none()
            || is_near && !is_copy
        {
            return self.no_overload(overloads, rejected, operands);
        }
        let message = match is_copy {
            true => {
                format!(
                    "cannot copy this {}: there is no copy constructor `{wanted}` in scope",
                    quoted(ty)
                )
            }
            false => format!("there is no constructor `{wanted}` in scope"),
        };
        let error = error(Kind::Construction, overloads.pos, message);
        if let Some((candidate, Rejection::Unmet(unmet))) = rejected
            .iter()
            .rfind(|(_, why)| matches!(why, Rejection::Unmet(_)))
        {
            return error.because("", self.unmet(unmet, &shown(candidate), overloads.pos));
        }
        match self.program.kind_of(ty) {
            Some(_)
                if ty
                    .record()
                    .is_some_and(|record| !self.program.record(record.def).complete) =>
            {
                error.with_note("the type is declared, but not yet defined")
            }
            None if ty.param().is_some() => error.with_help(format!(
                "add a constraint whose concept requires `{wanted};`"
            )),
            Some(RecordKind::Class) => {
                error.with_help("a class has only the constructors that it declares")
            }
            Some(RecordKind::Extern) if is_copy => error
                .with_help("`#[g(traits(Clone))]` on an extern type gives it a copy constructor"),
            Some(RecordKind::Struct | RecordKind::Union) => {
                error.with_help(format!("name the members: `@{ty}{{member = value}}`"))
            }
            _ => error,
        }
    }

    pub fn ambiguous_call(
        &self,
        overloads: &Overloads,
        best: &[Match],
        operands: &[Operand],
    ) -> Diagnostic {
        let message = format!(
            "the call of {} with {} is ambiguous",
            title(overloads),
            arguments(operands)
        );
        let mut error = error(Kind::AmbiguousCall, overloads.pos, message);
        list(
            &mut error,
            best.iter()
                .map(|found| format!("it could be {}", shown(&found.candidate))),
        );
        error.with_help(match &best[0].candidate.callee {
            Callee::Operation(dict, _) => {
                format!("say which is meant: `model {}.{}(...)`", dict.model, overloads.name)
            }
            _ => "none is more specific; convert an argument, or name the module of the one that is meant"
                .into(),
        })
    }

    /// A function's name where no function type chooses among its meanings.
    pub fn unchosen_name(&mut self, overloads: &Overloads) -> Diagnostic {
        if let [Candidate { signature, .. }] = &overloads.candidates[..] {
            let mut bound = Subst::of(&signature.generics.params, overloads.types.iter().cloned());
            if let (Err(unmet), false) = (
                self.solver().satisfy(&signature.generics, &mut bound),
                overloads.types.is_empty(),
            ) {
                return self.unmet(&unmet, &title(overloads), overloads.pos);
            }
        }
        let mut error = error(
            Kind::AmbiguousCall,
            overloads.pos,
            format!("{} is ambiguous as a value", title(overloads)),
        );
        list(
            &mut error,
            overloads
                .candidates
                .iter()
                .map(|candidate| format!("it could be {}", shown(candidate))),
        );
        error.with_help(
            match overloads
                .candidates
                .iter()
                .find(|candidate| candidate.signature.generics.is_empty())
            {
                Some(first) => {
                    format!(
                        "choose by a function type: `@(fun{})({})`",
                        first.signature, overloads.name
                    )
                }
                None => "call it in a function expression, whose parameters then choose".into(),
            },
        )
    }
}

fn title(overloads: &Overloads) -> String {
    match &overloads.constructs {
        Some(ty) => format!("the constructor of {}", quoted(ty)),
        None if overloads.name.is_empty() => "the function".into(),
        None => format!("`{}`", overloads.name),
    }
}

fn arguments(operands: &[Operand]) -> String {
    if operands.is_empty() {
        "no arguments".into()
    } else {
        format!("({})", join(operands.iter().map(described)))
    }
}

fn is_function(operand: &Operand) -> bool {
    matches!(operand, Operand::Overloads(_))
        || operand
            .expr()
            .is_some_and(|expr| expr.ty.signature().is_some())
}
