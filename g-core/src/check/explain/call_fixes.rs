//! What to suggest for a call that nothing fits, where no candidate's own fault shows the way.

use crate::check::Checker;
use crate::check::call::coercions::Operand;
use crate::check::call::deduction::Rejection;
use crate::check::call::overloads::{Candidate, Overloads};
use crate::ir::{Callee, Expr, ExprKind, Local, Mode, quoted};
use crate::syntax::Operator;

impl Checker<'_> {
    pub fn call_help(
        &mut self,
        overloads: &Overloads,
        rejected: &[(Candidate, Rejection)],
        operands: &[Operand],
    ) -> Option<String> {
        let args: Vec<&Expr> = operands.iter().filter_map(Operand::expr).collect();
        let number_for_parameter = rejected.iter().find_map(|(_, why)| match why {
            Rejection::Argument(index, param) if param.ty.param().is_some() => operands[*index]
                .expr()
                .filter(|arg| arg.ty.prim().is_some())
                .map(|arg| (&param.ty, &arg.ty)),
            _ => None,
        });
        if let Some((param, number)) = number_for_parameter {
            return Some(format!(
                "{} does not convert to a type parameter unasked; where a constraint has the constructor, write `@{param}(x)`",
                quoted(number)
            ));
        }
        if args.iter().any(|arg| arg.ty.param().is_some()) {
            let general =
                || "a generic function may only use what its where clause promises".into();
            let help = self
                .spelled_out(overloads, operands)
                .or_else(|| self.operation_help(&overloads.name));
            return Some(help.unwrap_or_else(general));
        }
        if Operator::named(&overloads.name).is_none() {
            return self.trait_for_call(&overloads.name, &args);
        }
        let first = args.first().filter(|_| overloads.builtin.is_some())?;
        if first.ty.pointee().is_some()
            && args
                .iter()
                .any(|arg| matches!(arg.kind, ExprKind::Integer(0)))
        {
            return Some("the null pointer is `null`".into());
        }
        (first.ty.record().is_some() && rejected.is_empty()).then(|| {
            format!(
                "a type has only the operators that are declared for it, as `fun {}(...)`",
                overloads.name
            )
        })
    }

    /// For `a += b` where there is only `+`.
    fn spelled_out(&mut self, overloads: &Overloads, operands: &[Operand]) -> Option<String> {
        let Operator::Update(op) = overloads.builtin? else {
            return None;
        };
        let plain = self.overloads_named(&Operator::Binary(op).function_name(), overloads.pos);
        self.select(&plain, operands).ok()?;
        let symbol = op.symbol();
        Some(format!(
            "the where clause has `{symbol}` but not `{symbol}=`: write `a = a {symbol} b`"
        ))
    }

    /// For `push_back(v, x)`, where Rust's receiver stands first and G's container last.
    pub fn order_help(&mut self, overloads: &Overloads, operands: &[Operand]) -> Option<String> {
        let is_named_call = overloads.builtin.is_none() && overloads.object.is_none();
        if operands.len() < 2 || !is_named_call || overloads.exact {
            return None;
        }
        let mut fits = |reorder: fn(&mut [Operand], usize)| {
            let mut reordered = operands.to_vec();
            reorder(&mut reordered, 1);
            self.trial(|checker| checker.select(overloads, &reordered).is_ok())
        };
        if fits(<[Operand]>::rotate_left) {
            return Some("the call fits if its first argument comes last".into());
        }
        fits(<[Operand]>::rotate_right)
            .then(|| "the call fits if its last argument comes first".into())
    }

    /// For arguments such as `begin(v)`, which would fit if `v` could be changed.
    pub fn mutable_help(&mut self, overloads: &Overloads, operands: &[Operand]) -> Option<String> {
        let mut culprit = None;
        let mut improved = |operand: &Operand| {
            let ExprKind::Call(call) = &operand.expr()?.kind else {
                return None;
            };
            let (Callee::Function(id), [variable]) = (&call.callee, &call.args[..]) else {
                return None;
            };
            let name = self.program.function(*id).name.clone();
            let pos = variable.pos;
            let changeable = vec![Operand::Expr(Expr {
                mode: Mode::Mutable,
                ..variable.clone()
            })];
            let local = self.read_only_variable(variable)?;
            culprit.get_or_insert((name.clone(), local));
            self.trial(|checker| checker.call_named(&name, changeable, pos))
                .ok()
        };
        let retried: Vec<Operand> = operands
            .iter()
            .map(|it| improved(it).unwrap_or_else(|| it.clone()))
            .collect();
        let (function, local) = culprit.filter(|_| self.select(overloads, &retried).is_ok())?;
        let Local { name, ty, .. } = &self.bodies[local];
        Some(format!(
            "`{name}` is read-only; the call fits with `{function}` of a `{ty}!`"
        ))
    }
}
