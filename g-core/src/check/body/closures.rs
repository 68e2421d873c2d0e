//! Function expressions: their members, their captures and their results.

use super::bodies::Frame;
use crate::check::call::coercions::Operand;
use crate::check::explain::Problem;
use crate::check::types::within_limits;
use crate::check::{Checked, Checker};
use crate::ir::{
    Body, Def, Env, Expr, ExprKind, Local, LocalId, LocalKind, Mode, Passed, Role, Routine,
    Signature, Stmt, Substitute, Ty, TyKind, edit_statements,
};
use crate::syntax::{Pos, ast};

/// One `return` of a function expression whose result is not known yet, in both ways that it could
/// end up.
pub struct Returned {
    place: Option<Expr>,
    value: Checked<Expr>,
}

pub struct Closure {
    pub outer: Env,
    /// In normal form.
    pub signature: Signature,
    pub params: Vec<LocalId>,
    /// Each member or capture, and its value.
    pub members: Vec<(LocalId, Expr)>,
    pub body: Vec<Stmt>,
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
        let outer = self.scopes.env().clone();
        self.scopes.push();
        let written = self.signature(&function.signature);
        let mut signature = written.subst(self.scopes.solution());
        let result = function
            .signature
            .result
            .as_ref()
            .map(|_| signature.result.clone());
        self.bodies.enter(Frame {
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
        let frame = self.bodies.leave();
        signature.result = frame
            .result
            .unwrap_or_else(|| self.infer_result(frame.returns, &mut body));
        self.check_flow(&body, &signature.result, "this function expression", pos);
        self.scopes.pop();

        for (variable, capture) in frame.captures.unwrap_or_default() {
            let Local { name, pos, .. } = &self.bodies[capture];
            let note = format!(
                "a function expression captures `{name}` by copy; `fun(...) &{name}` would borrow it"
            );
            let pos = *pos;
            let copy = self
                .copy(self.bodies.place(variable, pos))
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
                _ => Err(Problem::NotAVariable(&name.name).at(name.pos)),
            });
        self.or_invalid(place, name.pos)
    }

    /// A variable as the innermost function sees it, which may be through captures.
    pub fn variable(&mut self, id: LocalId, depth: usize, pos: Pos) -> Checked<Expr> {
        match self.bodies.reach(id, depth, pos) {
            Some(reached) => Ok(self.bodies.place(reached, pos)),
            None => Err(Problem::ModelCaptures(&self.bodies[id].name).at(pos)),
        }
    }

    /// Gives a stand-in, which [`Self::infer_result`] replaces.
    pub fn defer_return(&mut self, given: Expr) -> Expr {
        let roots = self.roots(&given);
        let locals = self.bodies.locals();
        let lasts = given.is_place() && !roots.iter().any(|root| root.dies_on_return(locals));
        let mut variables = roots.iter().filter_map(|root| root.variable);
        let is_borrowed = variables.any(|it| locals[it.0].kind == LocalKind::Borrow);
        let place = (lasts && !given.ty.is_polymorphic()).then(|| given.clone());
        let pos = given.pos;
        let value = self.copy(self.moving(given));
        // The next call may change a borrowed variable, so a copy of it is the safer result.
        let place = place.filter(|_| !is_borrowed || value.is_err());
        let returns = &mut self.bodies.frame().returns;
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

    pub fn closure(&mut self, closure: Closure, ty: &Ty, pos: Pos) -> Checked<Expr> {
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
            let Local { pos, kind, .. } = self.bodies[*member];
            let place = self.bodies.place(*member, pos);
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
        self.bodies.finish(Routine {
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
