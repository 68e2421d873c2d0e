//! Errors about calls that no overload fits, or that several do.

use super::*;
use crate::check::deduction::{Match, Rejection};
use std::cmp::Reverse;

impl Checker<'_> {
    pub fn no_overload(
        &mut self,
        overloads: &Overloads,
        mut rejected: Vec<(Candidate, Rejection)>,
        operands: &[Operand],
    ) -> Diagnostic {
        let nearness = |rejection: &Rejection| match rejection {
            Rejection::Unrelated => 0,
            Rejection::Arity | Rejection::TypeArity => 1,
            Rejection::Argument(index, param)
                if operands[*index].expr().is_some_and(|arg| arg.ty == param.ty) =>
            {
                5
            }
            Rejection::Argument(index, param)
                if param.ty.signature().is_some() && is_function(&operands[*index]) =>
            {
                5
            }
            Rejection::Argument(0, _) if overloads.builtin => 0,
            Rejection::Argument(..) => 2,
            Rejection::Conflict(..) | Rejection::Polymorphic(_) => 4,
            Rejection::Unmet(_) => 4,
        };
        rejected.retain(|(_, rejection)| nearness(rejection) > usize::from(overloads.builtin));
        let distance = |candidate: &Candidate| {
            let given = candidate
                .signature
                .params
                .iter()
                .zip(operands)
                .filter_map(|(param, operand)| Some((&param.ty, &operand.expr()?.ty)));
            let unlike = given
                .filter(|(wanted, given)| wanted.param().is_none() && !wanted.agrees(given, &mut |_, _| true))
                .count();
            let is_fallback =
                matches!(candidate.callee, Callee::Function(id) if self.program.function(id).fallback);
            (is_fallback, unlike, candidate.signature.generics.models.len())
        };
        let fitted = |why: &Rejection| if let Rejection::Argument(index, _) = why { *index } else { 0 };
        rejected.sort_by_key(|(candidate, why)| {
            (Reverse(nearness(why)), distance(candidate), Reverse(fitted(why)))
        });
        let best = rejected.first().map_or(0, |(_, why)| nearness(why));
        let nearest = rejected.iter().filter(|(_, why)| nearness(why) == best).count();
        let is_clear = rejected.len() == 1 && !overloads.builtin
            || best == 5
            || best == 4 && nearest == 1 && !overloads.builtin;
        if let Some((candidate, rejection)) = rejected.first().filter(|(_, why)| is_clear || why.is_fatal()) {
            let mut error = self.rejection(&title(overloads), candidate, rejection, operands, overloads.pos);
            if matches!(error.kind, Kind::Mismatch | Kind::NoOverload)
                && !error.message.contains('\n')
                && !matches!(candidate.callee, Callee::Value)
                && !overloads.exact
            {
                error.note(format!("the function is {}", shown(candidate)));
            }
            return error;
        }
        let what = if overloads.constructs.is_some() {
            title(overloads).replacen("the ", "", 1)
        } else {
            title(overloads)
        };
        let mut error = error(
            Kind::NoOverload,
            overloads.pos,
            format!("no {what} in scope takes {}", arguments(operands)),
        );
        let reasons: Vec<Diagnostic> = rejected
            .iter()
            .take(MOST_LINES)
            .map(|(c, why)| self.rejection("it", c, why, operands, overloads.pos))
            .collect();
        let reason = |index: usize| reasons.get(index).map_or("", Diagnostic::headline);
        list(
            &mut error,
            rejected
                .iter()
                .enumerate()
                .map(|(index, (candidate, _))| format!("{}: {}", shown(candidate), reason(index))),
        );
        if let Some(cause) = reasons.first().filter(|reason| {
            matches!(reason.kind, Kind::MissingModel | Kind::Mismatch) && reason.message.contains("\nhelp")
        }) {
            cause.message.lines().skip(1).for_each(|line| error.message += &format!("\n{line}"));
        } else if let Some((param, number)) = parameter_and_number(operands).filter(|_| overloads.builtin) {
            error.help(format!("{} and {} do not convert unasked; where a constraint has the constructor, write `@{param}(x)`", quoted(param), quoted(number)));
        } else if operands.iter().filter_map(Operand::expr).any(|arg| arg.ty.param().is_some()) {
            error.help(
                self.operation_help(&overloads.name)
                    .unwrap_or("a generic function may only use what its where clause promises".into()),
            );
        } else if let (true, Some(first)) = (overloads.builtin, operands.first().and_then(Operand::expr)) {
            let is_zero = |operand: &Operand| {
                operand.expr().is_some_and(|expr| matches!(expr.kind, ExprKind::Integer(0)))
            };
            if first.ty.pointee().is_some() && operands.iter().any(is_zero) {
                error.help("the null pointer is `null`");
            } else if first.ty.record().is_some() && rejected.is_empty() {
                error.help(format!(
                    "a type has only the operators that are declared for it, as `fun {}(...)`",
                    overloads.name
                ));
            }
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
        let Signature { generics, params, .. } = &*candidate.signature;
        let message = match rejection {
            Rejection::Unmet(unmet) => return self.unmet(unmet, subject, pos),
            Rejection::Polymorphic(ty) => {
                return types::storable(ty, pos, "a type argument")
                    .err()
                    .unwrap_or_else(|| error(Kind::Inexpressible, pos, ""));
            }
            Rejection::Argument(index, param) => {
                let (operand, number) = (&operands[*index], index + 1);
                if let Some(arg) = operand.expr().filter(|arg| arg.ty == param.ty) {
                    return match arg.kind {
                        ExprKind::Local(id) if self.locals[id.0].name.is_empty() => error(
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
                let error = error(Kind::Mismatch, operand.pos(), message);
                let is_known = param.ty.record().is_some() && !param.ty.mentions(|id| generics.binds(id));
                let constructs = is_known && self.quietly_constructs(&param.ty, operand);
                return if constructs {
                    error
                        .with_help(format!("nothing converts to a class unasked: write `@{}(...)`", param.ty))
                } else {
                    error
                };
            }
            Rejection::Conflict(param, a, b) => {
                let message =
                    format!("{subject} deduces both {} and {} for `{}`", quoted(a), quoted(b), param.name);
                return error(Kind::Mismatch, pos, message).with_help(format!(
                    "convert an argument, or choose with `{}<|{a}|>(...)`",
                    candidate.name
                ));
            }
            Rejection::TypeArity => {
                format!("{subject} takes {}", count(generics.params.len(), "type argument"))
            }
            Rejection::Arity | Rejection::Unrelated => {
                format!("{subject} takes {}, not {}", count(params.len(), "argument"), operands.len())
            }
        };
        error(Kind::NoOverload, pos, message)
    }

    fn quietly_constructs(&mut self, ty: &Ty, operand: &Operand) -> bool {
        let overloads = self.constructors_of(ty, operand.pos());
        self.select(&overloads, std::slice::from_ref(operand)).is_ok()
    }

    pub fn no_constructor(
        &mut self,
        overloads: &Overloads,
        ty: &Ty,
        rejected: Vec<(Candidate, Rejection)>,
        operands: &[Operand],
    ) -> Diagnostic {
        let is_copy = matches!(operands, [Operand::Expr(source)] if source.ty == *ty);
        let is_near = rejected.iter().any(|(_, why)| matches!(why, Rejection::Unmet(_)));
        let related = rejected.iter().any(|(_, why)| !matches!(why, Rejection::Unrelated));
        let wanted = format!("{ty}({})", join(operands.iter().filter_map(Operand::expr).map(|arg| &arg.ty)));
        if related && !is_copy && !operands.is_empty() && ty.param().is_none() || is_near && !is_copy {
            return self.no_overload(overloads, rejected, operands);
        }
        let message = match is_copy {
            true => {
                format!("cannot copy this {}: there is no copy constructor `{wanted}` in scope", quoted(ty))
            }
            false => format!("there is no constructor `{wanted}` in scope"),
        };
        let mut error = error(Kind::Construction, overloads.pos, message);
        if let Some((candidate, Rejection::Unmet(unmet))) =
            rejected.iter().rfind(|(_, why)| matches!(why, Rejection::Unmet(_)))
        {
            error.note(self.unmet(unmet, &shown(candidate), overloads.pos).message);
            return error;
        }
        match ty.record().map(|record| self.program.record(record.def).kind) {
            Some(_) if ty.record().is_some_and(|record| !self.program.record(record.def).complete) => {
                error.with_note("the type is declared, but not yet defined")
            }
            None if ty.param().is_some() => {
                error.with_help(format!("add a constraint whose concept requires `{wanted};`"))
            }
            Some(RecordKind::Class) => error.with_help("a class has only the constructors that it declares"),
            Some(RecordKind::Extern) if is_copy => {
                error.with_help("`#[g(traits(Clone))]` on an extern type gives it a copy constructor")
            }
            Some(RecordKind::Struct | RecordKind::Union) => {
                error.with_help(format!("name the members: `@{ty}{{member = value}}`"))
            }
            _ => error,
        }
    }

    pub fn ambiguous_call(&self, overloads: &Overloads, best: &[Match], operands: &[Operand]) -> Diagnostic {
        let message = format!("the call of {} with {} is ambiguous", title(overloads), arguments(operands));
        let mut error = error(Kind::AmbiguousCall, overloads.pos, message);
        list(&mut error, best.iter().map(|found| format!("it could be {}", shown(&found.candidate))));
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
            if let (Err(unmet), false) =
                (self.satisfy(&signature.generics, &mut bound), overloads.types.is_empty())
            {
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
            overloads.candidates.iter().map(|candidate| format!("it could be {}", shown(candidate))),
        );
        error.with_help(
            match overloads.candidates.iter().find(|candidate| candidate.signature.generics.is_empty()) {
                Some(first) => {
                    format!("choose by a function type: `@(fun{})({})`", first.signature, overloads.name)
                }
                None => "call it in a function expression, whose parameters then choose".into(),
            },
        )
    }
}

fn title(overloads: &Overloads) -> String {
    match &overloads.constructs {
        Some(ty) => format!("the constructor of {}", quoted(ty)),
        None if overloads.name.contains(' ') => overloads.name.to_string(),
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
        || operand.expr().is_some_and(|expr| expr.ty.signature().is_some())
}

/// The types of two operands, if one is a type parameter and the other a number.
fn parameter_and_number(operands: &[Operand]) -> Option<(&Ty, &Ty)> {
    let types = || operands.iter().filter_map(Operand::expr).map(|operand| &operand.ty);
    types().find(|ty| ty.param().is_some()).zip(types().find(|ty| ty.prim().is_some()))
}
