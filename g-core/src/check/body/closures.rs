//! Function values: function expressions, and the small ones that adapt a function to a function type.

use crate::check::call::coercions::{Operand, differ_only_in_modes};
use crate::check::call::overloads::Overloads;
use crate::check::items::functions::Frame;
use crate::check::types::within_limits;
use crate::check::{Checked, Checker, error, explain};
use crate::diagnostic::Kind;
use crate::ir::{
    Body, Def, Env, Expr, ExprKind, Generics, Local, LocalId, LocalKind, Mode, Passed, Piece, Role,
    Routine, Signature, Stmt, Substitute, Ty, TyKind, edit_statements, quoted,
};
use crate::syntax::{Pos, ast};

/// One `return` of a function expression whose result is not known yet, in both ways that it could end up.
pub struct Returned {
    place: Option<Expr>,
    value: Checked<Expr>,
}

struct Closure {
    outer: Env,
    /// In normal form.
    signature: Signature,
    params: Vec<LocalId>,
    /// Each member or capture, and its value.
    members: Vec<(LocalId, Expr)>,
    body: Vec<Stmt>,
}

impl Checker<'_> {
    pub fn function_expression(&mut self, function: &ast::FunctionExpr, pos: Pos) -> Expr {
        let mut values = Vec::new();
        for (name, value) in &function.members {
            let operand = self.operand(value);
            let value = self.owned(operand);
            values.push((name, self.or_invalid(value, name.pos)));
        }
        let borrowed: Vec<Expr> = function
            .borrows
            .iter()
            .map(|name| self.borrowed(name))
            .collect();
        let outer = self.env.clone();
        self.push_scope();
        let written = self.signature(&function.signature);
        let mut signature = written.subst(&self.solution);
        let result = function
            .signature
            .result
            .as_ref()
            .map(|_| signature.result.clone());
        self.frames.push(Frame {
            result,
            captures: Some(Vec::new()),
            ..Frame::default()
        });
        let declare = |(name, value): (&ast::Ident, Expr)| {
            (
                self.declare_local(
                    name,
                    Passed {
                        ty: value.ty.clone(),
                        mode: Mode::Mutable,
                    },
                    LocalKind::Member,
                ),
                value,
            )
        };
        let mut members: Vec<(LocalId, Expr)> = values.into_iter().map(declare).collect();
        for (name, place) in function.borrows.iter().zip(borrowed) {
            members.push((
                self.declare_local(name, place.passed(), LocalKind::Borrow),
                place,
            ));
        }
        let params = self.parameters(&function.signature.params, &signature);
        let mut body = self.statements(&function.body.statements);
        let frame = self.frames.pop().unwrap_or_default();
        signature.result = frame
            .result
            .unwrap_or_else(|| self.infer_result(frame.returns, &mut body));
        self.check_flow(&body, &signature.result, "this function expression", pos);
        self.pop_scope();

        for (variable, capture) in frame.captures.unwrap_or_default() {
            let Local { name, pos, .. } = &self.locals[capture.0];
            let note = format!(
                "a function expression captures `{name}` by copy; `fun(...) &{name}` would borrow it"
            );
            let pos = *pos;
            let copy = self
                .copy(self.local(variable, pos))
                .map_err(|error| error.with_note(note));
            members.push((capture, self.or_invalid(copy, pos)));
        }
        let ty = self.function_type(Signature {
            result: signature.result.clone(),
            ..written
        });
        let closure = self.closure(
            Closure {
                outer,
                signature,
                params,
                members,
                body,
            },
            &ty,
            pos,
        );
        self.or_invalid(closure, pos)
    }

    /// The variable of `&name`.
    fn borrowed(&mut self, name: &ast::Ident) -> Expr {
        let place = self
            .name(name, false)
            .and_then(|operand| match operand.into_expr() {
                Some(place) if place.is_place() => Ok(place),
                _ => Err(error(
                    Kind::Mismatch,
                    name.pos,
                    format!("`{}` is no variable, so it cannot be borrowed", name.name),
                )),
            });
        self.or_invalid(place, name.pos)
    }

    /// A variable as the innermost function sees it, which may be through captures.
    pub fn variable(&mut self, mut id: LocalId, depth: usize, pos: Pos) -> Checked<Expr> {
        for index in depth..self.frames.len() {
            let Local { name, ty, .. } = &self.locals[id.0];
            let name = name.clone();
            let ty = ty.clone();
            let Some(captures) = &self.frames[index].captures else {
                let message = format!(
                    "a model's function cannot use `{name}`, a variable of the function round it"
                );
                return Err(error(Kind::UnknownName, pos, message)
                    .with_note("a model holds no data; only a function expression captures"));
            };
            id = captures
                .iter()
                .find(|(variable, _)| *variable == id)
                .map(|(_, capture)| *capture)
                .unwrap_or_else(|| {
                    let capture = self.unnamed_local(
                        Passed {
                            ty,
                            mode: Mode::ReadOnly,
                        },
                        LocalKind::Capture,
                        pos,
                    );
                    self.locals[capture.0].name = name;
                    self.frames[index]
                        .captures
                        .get_or_insert_default()
                        .push((id, capture));
                    capture
                });
        }
        Ok(self.local(id, pos))
    }

    /// Gives a stand-in, which [`Self::infer_result`] replaces.
    pub fn defer_return(&mut self, given: Expr) -> Expr {
        let lasts = given.is_place()
            && !self
                .roots(&given)
                .iter()
                .any(|root| root.dies_on_return(&self.locals));
        let place = (lasts && !given.ty.is_polymorphic()).then(|| given.clone());
        let pos = given.pos;
        let value = self.copy(self.moving(given));
        let returns = &mut self.frame().returns;
        returns.push(Returned { place, value });
        Expr::value(
            ExprKind::Integer(returns.len() as i128 - 1),
            Ty::void(),
            pos,
        )
    }

    /// By reference if every `return` gives a lasting place of one type, and by value if not.
    fn infer_result(&mut self, returns: Vec<Returned>, body: &mut [Stmt]) -> Passed {
        let places: Option<Vec<Expr>> = returns
            .iter()
            .map(|returned| returned.place.clone())
            .collect();
        let given =
            match places.filter(|places| places.iter().all(|place| place.ty == places[0].ty)) {
                Some(places) => places,
                None => returns
                    .into_iter()
                    .map(|returned| self.or_invalid(returned.value, Pos::default()))
                    .collect(),
            };
        let mut result = given.first().map(Expr::passed).unwrap_or_default();
        if given.iter().any(|expr| expr.mode == Mode::ReadOnly) {
            result.mode = Mode::ReadOnly;
        }
        if let (TyKind::Null, Some(pointer)) = (
            result.ty.kind(),
            given.iter().find(|expr| expr.ty.pointee().is_some()),
        ) {
            result.ty = pointer.ty.clone();
        }
        edit_statements(body, &mut |statement| {
            if let Stmt::Return(Some(returned)) = statement
                && let ExprKind::Integer(index) = returned.kind
            {
                let fitted = self.coerce(Operand::Expr(given[index as usize].clone()), &result);
                *returned = self.or_invalid(fitted, returned.pos);
            }
        });
        result
    }

    /// A function expression that is kept in a variable gives its result by value, where it can.
    pub fn decay(&mut self, function: Expr) -> Expr {
        let Some(signature) = function
            .ty
            .signature()
            .filter(|signature| signature.result.mode != Mode::Value)
        else {
            return function;
        };
        let ty = self.function_type(Signature {
            result: Passed::value(signature.result.ty.clone()),
            ..(**signature).clone()
        });
        self.adapt_function(Operand::Expr(function.clone()), &ty)
            .unwrap_or(function)
    }

    /// `fun(params): function(params)`, with the signature of `wanted`. Passing modes adapt, and types do not.
    pub fn adapt_function(&mut self, function: Operand, wanted: &Ty) -> Checked<Expr> {
        let pos = function.pos();
        let given = explain::described(&function);
        let (function, types) = match function {
            Operand::Overloads(Overloads {
                value: Some(value),
                types,
                ..
            }) => (Operand::Expr(*value), types),
            other => (other, Vec::new()),
        };
        let (overloads, members) = match function {
            Operand::Overloads(overloads) => (overloads, Vec::new()),
            other => {
                let value = self.owned(other)?;
                let inner = self.unnamed_local(
                    Passed {
                        ty: value.ty.clone(),
                        mode: Mode::Mutable,
                    },
                    LocalKind::Member,
                    pos,
                );
                let callable = self.callable("the function".into(), self.local(inner, pos));
                (Overloads { types, ..callable }, vec![(inner, value)])
            }
        };
        let overloads = Overloads {
            exact: true,
            ..overloads
        };
        let outer = self.env.clone();
        let closure = self.scoped(|checker| {
            let signature = checker.enter(&wanted.signature().cloned().unwrap_or_default());
            let params = checker.unnamed_parameters(&signature, pos);
            let result = &signature.result;
            let given = checker.forward_parameters(&params, pos, |checker, operands| {
                checker.call_overloads(&overloads, operands)
            })?;
            let given = checker.settle(given, &result.ty)?;
            if reorders(&given, &signature.generics) {
                let message =
                    "its type parameters are in another order, which `<|...|>` would get wrong";
                return Err(error(Kind::Mismatch, pos, message));
            }
            if !(result.ty.is_void() || differ_only_in_modes(&given.ty, &result.ty)) {
                return Err(error(
                    Kind::Mismatch,
                    pos,
                    format!("it gives {}, not {}", quoted(&given.ty), quoted(&result.ty)),
                ));
            }
            let body = vec![Stmt::Return(Some(checker.adapt_result(given, result)?))];
            Ok(Closure {
                outer,
                signature,
                params,
                members,
                body,
            })
        });
        let closure = closure.map_err(|cause| {
            let error = error(Kind::Mismatch, pos, format!("expected {}, found {given}", quoted(wanted)))
                .with_note(&cause.headline);
            match (wanted.signature().map(|signature| &**signature), cause.kind) {
                (Some(Signature { result, .. }), Kind::Dangling) => error.with_help(format!(
                    "`-> {result}` in a function type asks for a reference; `-> {}` there takes either",
                    Passed::value(result.ty.clone())
                )),
                (Some(signature), Kind::Mismatch) if !wanted.is_polymorphic() => error.with_help(format!(
                    "function types do not convert; wrap it: `{}`",
                    explain::wrapper(
                        signature,
                        if overloads.value.is_some() { "f" } else { &overloads.name }
                    )
                )),
                _ => error,
            }
        })?;
        self.closure(closure, wanted, pos)
    }

    /// The default value of a function type.
    pub fn empty_function(&mut self, ty: &Ty, pos: Pos) -> Checked<Expr> {
        let outer = self.env.clone();
        let signature =
            self.scoped(|checker| checker.enter(&ty.signature().cloned().unwrap_or_default()));
        let message = Piece::Text(b"this function was called before it was given a value".into());
        let body = vec![Stmt::Expr(Expr::value(
            ExprKind::Panic(vec![message], Vec::new()),
            Ty::void(),
            pos,
        ))];
        let params = self.unnamed_parameters(&signature, pos);
        self.closure(
            Closure {
                outer,
                signature,
                params,
                members: Vec::new(),
                body,
            },
            ty,
            pos,
        )
    }

    /// Calls with the parameters as arguments. Those that are owned are handed on, unless a place is needed.
    pub fn forward_parameters(
        &mut self,
        params: &[LocalId],
        pos: Pos,
        call: impl Fn(&mut Self, Vec<Operand>) -> Checked<Operand>,
    ) -> Checked<Operand> {
        let places: Vec<Expr> = params.iter().map(|param| self.local(*param, pos)).collect();
        call(
            self,
            places
                .iter()
                .map(|place| Operand::Expr(self.moving(place.clone())))
                .collect(),
        )
        .or_else(|error| {
            match params
                .iter()
                .any(|param| self.locals[param.0].mode == Mode::Value)
            {
                true => {
                    call(self, places.into_iter().map(Operand::Expr).collect()).map_err(|_| error)
                }
                false => Err(error),
            }
        })
    }

    fn closure(&mut self, closure: Closure, ty: &Ty, pos: Pos) -> Checked<Expr> {
        let Closure {
            outer,
            signature: Signature {
                generics, result, ..
            },
            params,
            members,
            body,
        } = closure;
        let (members, values): (Vec<LocalId>, Vec<Expr>) = members.into_iter().unzip();
        if values.iter().any(|value| value.ty.has_error()) || ty.has_error() {
            return Ok(Expr::invalid(pos));
        }
        let copy = |member: &LocalId| {
            let Local { pos, kind, .. } = self.locals[member.0];
            let place = self.local(*member, pos);
            if kind == LocalKind::Borrow {
                Ok(place)
            } else {
                self.copy(place)
            }
        };
        let copies = members.iter().map(copy).collect::<Checked<_>>();
        let copies = copies.map_err(|error| {
            error.with_note("function values can be copied, so their members must be copyable too")
        })?;
        let id = self.program.add(Def::Closure);
        let role = Role::Closure {
            ty: ty.clone(),
            members,
            copies,
        };
        self.routines.push(Routine {
            id,
            role,
            pos,
            outer,
            generics,
            params,
            result,
            body: Body::G(body),
        });
        Ok(Expr::value(
            ExprKind::Closure(id, values),
            within_limits(ty.clone(), pos)?,
            pos,
        ))
    }
}

/// Whether the type arguments of a call are just the parameters of `generics`, in another order.
fn reorders(call: &Expr, generics: &Generics) -> bool {
    let ExprKind::Call(call) = &call.kind else {
        return false;
    };
    let position = |ty: &Ty| {
        generics
            .params
            .iter()
            .position(|param| Ty::from(param) == *ty)
    };
    let mut order: Vec<usize> = call.generics.types.iter().filter_map(position).collect();
    let is_in_order = order.is_sorted();
    order.sort_unstable();
    !is_in_order && order.into_iter().eq(0..generics.params.len())
}
