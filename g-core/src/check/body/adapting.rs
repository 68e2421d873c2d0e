//! The small function expressions that adapt a function to a function type.

use super::closures::Closure;
use crate::check::call::coercions::{Operand, differ_only_in_modes};
use crate::check::call::overloads::Overloads;
use crate::check::explain::Problem;
use crate::check::{Checked, Checker, explain};
use crate::ir::{
    Expr, ExprKind, Generics, LocalId, LocalKind, Mode, Passed, Piece, Signature, Stmt, Ty,
};
use crate::syntax::{Name, Pos};

impl Checker<'_> {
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

    /// `fun(params): function(params)`, with the signature of `wanted`. Passing modes adapt, and
    /// types do not.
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
                let inner = self.bodies.add_unnamed(
                    Passed {
                        ty: value.ty.clone(),
                        mode: Mode::Mutable,
                    },
                    LocalKind::Member,
                    pos,
                );
                let callable = self.callable(Name::default(), self.bodies.place(inner, pos));
                (Overloads { types, ..callable }, vec![(inner, value)])
            }
        };
        let overloads = Overloads {
            exact: true,
            ..overloads
        };
        let outer = self.scopes.env().clone();
        let closure = self.scoped(|checker| {
            let signature = checker
                .solver()
                .enter(&wanted.signature().cloned().unwrap_or_default());
            let params = checker.bodies.unnamed_parameters(&signature, pos);
            let result = &signature.result;
            let given = checker.forward_parameters(&params, pos, |checker, operands| {
                checker.call_overloads(&overloads, operands)
            })?;
            let given = checker.settle(given, &result.ty)?;
            if reorders(&given, &signature.generics) {
                return Err(Problem::ReorderedParameters.at(pos));
            }
            if !(result.ty.is_void() || differ_only_in_modes(&given.ty, &result.ty)) {
                return Err(Problem::OtherResult(&given.ty, &result.ty).at(pos));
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
        let closure = closure
            .map_err(|cause| explain::unadaptable(&given, wanted, &overloads, &cause, pos))?;
        self.closure(closure, wanted, pos)
    }

    /// The default value of a function type.
    pub fn empty_function(&mut self, ty: &Ty, pos: Pos) -> Checked<Expr> {
        let outer = self.scopes.env().clone();
        let signature = self.scoped(|checker| {
            checker
                .solver()
                .enter(&ty.signature().cloned().unwrap_or_default())
        });
        let message = Piece::Text(b"this function was called before it was given a value".into());
        let body = vec![Stmt::Expr(Expr::value(
            ExprKind::Panic(vec![message], Vec::new()),
            Ty::void(),
            pos,
        ))];
        let params = self.bodies.unnamed_parameters(&signature, pos);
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

    /// Calls with the parameters as arguments. Those that are owned are handed on, unless a place
    /// is needed.
    pub fn forward_parameters(
        &mut self,
        params: &[LocalId],
        pos: Pos,
        call: impl Fn(&mut Self, Vec<Operand>) -> Checked<Operand>,
    ) -> Checked<Operand> {
        let places: Vec<Expr> = params
            .iter()
            .map(|param| self.bodies.place(*param, pos))
            .collect();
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
                .any(|param| self.bodies[*param].mode == Mode::Value)
            {
                true => {
                    call(self, places.into_iter().map(Operand::Expr).collect()).map_err(|_| error)
                }
                false => Err(error),
            }
        })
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
