//! Making an expression fit a type and a passing mode.

use super::choices::Choices;
use super::overloads::Overloads;
use super::pending::Pending;
use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::{
    Callee, Expr, ExprKind, LocalId, LocalKind, Mode, Passed, Prim, Root, Stmt, Ty, TyKind,
};
use crate::syntax::Pos;
use std::rc::Rc;

/// An expression that may still depend on what is expected of it.
#[derive(Clone)]
pub enum Operand {
    Expr(Expr),
    /// The name of a function.
    Overloads(Overloads),
    Choices(Choices),
    Pending(Rc<Pending>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Exact,
    Promotion,
    Conversion,
    /// One of those that Rust's data has.
    RustConversion,
}

impl Operand {
    pub fn pos(&self) -> Pos {
        match self {
            Operand::Expr(expr) => expr.pos,
            Operand::Overloads(overloads) => overloads.pos,
            Operand::Choices(choices) => choices.ambiguity.pos,
            Operand::Pending(pending) => pending.error.pos,
        }
    }

    pub fn expr(&self) -> Option<&Expr> {
        if let Operand::Expr(expr) = self {
            Some(expr)
        } else {
            None
        }
    }

    pub fn into_expr(self) -> Option<Expr> {
        if let Operand::Expr(expr) = self {
            Some(expr)
        } else {
            None
        }
    }

    pub fn has_error(&self) -> bool {
        match self {
            Operand::Expr(expr) => expr.ty.has_error(),
            Operand::Overloads(overloads) => overloads.is_poisoned(),
            Operand::Pending(_) => false,
            Operand::Choices(choices) => choices.options.iter().any(|choice| choice.ty.has_error()),
        }
    }
}

/// The implicit conversions between scalars.
pub fn conversion(from: &Ty, to: &Ty) -> Option<Rank> {
    match (from.kind(), to.kind()) {
        _ if from == to || from.has_error() || to.has_error() => Some(Rank::Exact),
        (TyKind::Prim(a), TyKind::Prim(b)) => Some(if a.promotes_to(*b) {
            Rank::Promotion
        } else {
            Rank::Conversion
        }),
        (TyKind::Null, TyKind::Pointer { .. }) => Some(Rank::Promotion),
        (
            TyKind::Pointer {
                target: a,
                mutable: m,
            },
            TyKind::Pointer {
                target: b,
                mutable: n,
            },
        ) if *m || !*n => {
            if a == b {
                Some(Rank::Promotion)
            } else {
                b.is_void().then_some(Rank::Conversion)
            }
        }
        _ => None,
    }
}

/// Whether the types are equal but for the passing modes of functions.
pub fn differ_only_in_modes(a: &Ty, b: &Ty) -> bool {
    match (a.signature(), b.signature()) {
        (Some(a), Some(b)) => a.agrees(b, &mut differ_only_in_modes),
        _ => a == b || a.has_error() || b.has_error(),
    }
}

/// Equal polymorphic types that were written in different places may still be different traits.
pub fn is_identical(a: &Ty, b: &Ty) -> bool {
    a == b
        && a.signature().map(|signature| &signature.shape)
            == b.signature().map(|signature| &signature.shape)
}

impl Checker<'_> {
    pub fn rank(&mut self, operand: &Operand, param: &Passed) -> Option<Rank> {
        let expr = match operand {
            Operand::Expr(expr) => Some(expr),
            Operand::Choices(choices) => {
                let (chosen, at_best) = choices.choose(&param.ty)?;
                return Some(
                    self.rank(&Operand::Expr(chosen.clone()), param)?
                        .max(at_best),
                );
            }
            Operand::Pending(pending) => {
                let completed = self
                    .trial(|checker| checker.complete(pending, &param.ty))
                    .ok()?;
                return self.rank(&Operand::Expr(completed), param);
            }
            Operand::Overloads(_) => None,
        };
        if param.mode == Mode::Mutable {
            return expr
                .filter(|expr| expr.mode == Mode::Mutable && is_identical(&expr.ty, &param.ty))
                .map(|_| Rank::Exact);
        }
        if let Some(expr) =
            expr.filter(|expr| expr.ty != param.ty && self.may_convert(expr, &param.ty))
        {
            let converts = self
                .trial(|checker| checker.convert(expr.clone(), &param.ty))
                .is_ok();
            return converts.then_some(Rank::RustConversion);
        }
        expr.and_then(|expr| conversion(&expr.ty, &param.ty))
            .or_else(|| {
                let is_function = param.ty.signature().is_some()
                    && expr.is_none_or(|expr| self.is_callable(&expr.ty));
                let fits = is_function
                    && self
                        .trial(|checker| checker.adapt_function(operand.clone(), &param.ty))
                        .is_ok();
                // A result that is thrown away fits less well than one that is wanted.
                let discards = param
                    .ty
                    .signature()
                    .is_some_and(|wanted| wanted.result.ty.is_void());
                fits.then_some(if discards {
                    Rank::Conversion
                } else {
                    Rank::Promotion
                })
            })
    }

    pub fn coerce(&mut self, operand: Operand, wanted: &Passed) -> Checked<Expr> {
        if operand.has_error() || wanted.ty.has_error() {
            return Ok(Expr::invalid(operand.pos()));
        }
        let expr = self.settle(operand, &wanted.ty)?;
        if wanted.mode == Mode::Mutable {
            let fits = expr.mode == Mode::Mutable && is_identical(&expr.ty, &wanted.ty);
            return if fits {
                Ok(expr)
            } else {
                Err(self.mismatch(&expr, wanted))
            };
        }
        let converted = if is_identical(&expr.ty, &wanted.ty) {
            expr
        } else if wanted.ty.signature().is_some() && self.is_callable(&expr.ty) {
            self.adapt_function(Operand::Expr(expr), &wanted.ty)?
        } else if conversion(&expr.ty, &wanted.ty).is_some() {
            self.check_conversion(&expr, &wanted.ty);
            expr.cast(&wanted.ty)
        } else if self.may_convert(&expr, &wanted.ty) {
            self.convert(expr, &wanted.ty)?
        } else {
            return Err(self.unconverted(expr, wanted));
        };
        match wanted.mode {
            Mode::Value => self.copy(converted),
            mode => Ok(Expr {
                mode,
                ..converted.into_place(mode)
            }),
        }
    }

    /// Lets the expected type choose a meaning. The result may still need converting.
    pub fn settle(&mut self, operand: Operand, wanted: &Ty) -> Checked<Expr> {
        match operand {
            Operand::Choices(choices) => choices
                .choose(wanted)
                .map(|(chosen, _)| chosen.clone())
                .ok_or(choices.ambiguity),
            Operand::Overloads(_) if wanted.signature().is_some() => {
                self.adapt_function(operand, wanted)
            }
            Operand::Pending(pending) => self.complete(&pending, wanted),
            _ => self.finish(operand),
        }
    }

    /// The meaning of an operand of which nothing is expected.
    pub fn finish(&mut self, operand: Operand) -> Checked<Expr> {
        match operand {
            Operand::Expr(expr) => Ok(expr),
            _ if operand.has_error() => Ok(Expr::invalid(operand.pos())),
            Operand::Pending(pending) => Err(pending.error.clone()),
            Operand::Choices(choices) => choices.nearest().cloned().ok_or(choices.ambiguity),
            Operand::Overloads(overloads) => match self.type_of_name(&overloads, None) {
                Some(ty) => self.adapt_function(Operand::Overloads(overloads), &ty),
                None => Err(self.unchosen_name(&overloads)),
            },
        }
    }

    /// A value for a new variable: a copy, or a temporary taken over.
    pub fn owned(&mut self, operand: Operand) -> Checked<Expr> {
        let expr = self.finish(operand)?;
        match expr.ty.kind() {
            TyKind::Void => {
                let what = match &expr.kind {
                    ExprKind::Call(call) if let Callee::Function(id) = call.callee => {
                        format!("`{}`", self.program.function(id).name)
                    }
                    _ => "this expression".into(),
                };
                Err(Problem::NoResultToKeep(&what).at(expr.pos))
            }
            TyKind::Null => Err(Problem::UntypedNull.at(expr.pos)),
            _ => self.copy(expr),
        }
    }

    pub fn truth(&mut self, operand: Operand) -> Checked<Expr> {
        let wanted = Passed::value(Prim::Bool.into());
        match self.settle(operand, &wanted.ty)? {
            expr if expr.ty.is_scalar() => Ok(expr.cast(&wanted.ty)),
            expr => self.coerce(Operand::Expr(expr), &wanted),
        }
    }

    pub fn or_invalid(&mut self, result: Checked<Expr>, pos: Pos) -> Expr {
        self.recover(result).unwrap_or_else(|| Expr::invalid(pos))
    }

    /// Makes what a function gives fit the result that it promises.
    pub fn adapt_result(&mut self, given: Expr, result: &Passed) -> Checked<Expr> {
        let pos = given.pos;
        if result.ty.is_void() {
            return Ok(Expr::value(
                ExprKind::Sequence(vec![given]),
                Ty::void(),
                pos,
            ));
        }
        let given = self.coerce(Operand::Expr(given), result)?;
        let roots = if given.is_place() {
            self.roots(&given)
        } else {
            Vec::new()
        };
        let own = self
            .is_member_of_temporary_function(&given)
            .then_some(Root {
                variable: None,
                certain: true,
            });
        match roots
            .iter()
            .chain(&own)
            .find(|root| root.certain && root.dies_on_return(self.bodies.locals()))
        {
            Some(root) => {
                let name = root
                    .variable
                    .map(|variable| &self.bodies[variable].name)
                    .filter(|name| !name.is_empty());
                let what = name.map_or("a temporary".to_owned(), |name| {
                    format!("the local `{name}`")
                });
                Err(Problem::ReturnsDeadStorage(&what, &Passed::value(result.ty.clone())).at(pos))
            }
            None => Ok(given),
        }
    }

    /// `(fun(): x)()` refers to the function's own copy of `x`.
    fn is_member_of_temporary_function(&self, place: &Expr) -> bool {
        if let ExprKind::Call(call) = &place.kind
            && let (Callee::Value, true) = (&call.callee, place.is_place())
            && let ExprKind::Temporary(function) = &call.args[0].kind
            && let ExprKind::Closure(id, _) = function.kind
            && let Some(routine) = self.bodies.finished().iter().rfind(|it| it.id == id)
            && let [Stmt::Return(Some(result))] = routine.statements()
        {
            let is_own = |variable: LocalId| {
                matches!(
                    self.bodies[variable].kind,
                    LocalKind::Capture | LocalKind::Member
                )
            };
            return self
                .roots(result)
                .iter()
                .any(|root| root.certain && root.variable.is_some_and(is_own));
        }
        false
    }
}
