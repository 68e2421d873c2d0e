//! The operators on numbers and pointers.

use super::coercions::{Operand, conversion};
use super::overloads::{Candidate, Overloads};
use super::*;

/// The operator's result, or its operands back if it is not defined for them.
pub(super) type Builtin = Result<Checked<Expr>, Vec<Operand>>;

const COMPARISONS: &[&str] = &["==", "!=", "<", "<=", ">", ">="];
const ARITHMETIC: &[&str] = &["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];

impl Checker<'_> {
    /// On scalars only a declaration for exactly their types overrules the built-in operator.
    pub(super) fn prefers_builtin(
        &mut self,
        overloads: &Overloads,
        operands: &mut [Operand],
    ) -> bool {
        if let [a, b] = operands {
            let (known, open) = if a.expr().is_some() {
                (&*a, b)
            } else {
                (&*b, a)
            };
            if let (Some(known), Operand::Choices(..)) =
                (known.expr().filter(|known| known.ty.is_scalar()), &open)
                && let Ok(chosen) = self.settle(open.clone(), &known.ty)
            {
                *open = Operand::Expr(chosen);
            }
        }
        let Some(given) = operands
            .iter()
            .map(|operand| operand.expr().filter(|expr| expr.ty.is_scalar()))
            .collect::<Option<Vec<_>>>()
        else {
            return false;
        };
        // An operator's own body would only loop, so there the built-in one is meant.
        let current = self.frames.last().and_then(|frame| frame.function);
        let overrules = |candidate: &Candidate| {
            let Signature {
                generics, params, ..
            } = &*candidate.signature;
            let fits = |(param, expr): (&Passed, &&Expr)| {
                param.ty == expr.ty && (param.mode != Mode::Mutable || expr.mode == Mode::Mutable)
            };
            let is_current =
                matches!(candidate.callee, Callee::Function(id) if Some(id) == current);
            generics.is_empty()
                && params.len() == given.len()
                && params.iter().zip(&given).all(fits)
                && !is_current
        };
        !overloads.candidates.iter().any(overrules)
    }

    pub(super) fn builtin(&mut self, symbol: &str, operands: Vec<Operand>, pos: Pos) -> Builtin {
        let types: Vec<Ty> = operands
            .iter()
            .filter_map(|operand| Some(operand.expr()?.ty.clone()))
            .collect();
        let updates = ARITHMETIC
            .iter()
            .copied()
            .find(|base| symbol.strip_suffix('=') == Some(base));
        let known = |list: &[&'static str]| list.iter().copied().find(|known| *known == symbol);
        let is_defined = match &types[..] {
            [ty] if matches!(symbol, "++" | "--") => {
                ty.prim() != Some(Prim::Bool) && working_type("+", ty, &Prim::Int.into()).is_some()
            }
            [ty] => unary_type(symbol, ty).is_some(),
            [a, b] if symbol == "[]" => a.pointee().is_some() && working_type("+", a, b).is_some(),
            [a, b] if symbol == "=" => conversion(b, a).is_some(),
            [a, b] if updates.is_some() => {
                b.prim().is_some() && updates.and_then(|base| working_type(base, a, b)).is_some()
            }
            [a, b] => working_type(symbol, a, b).is_some(),
            _ => false,
        };
        if !is_defined {
            return Err(operands);
        }
        let mut exprs = operands.into_iter().filter_map(|operand| {
            if let Operand::Expr(expr) = operand {
                Some(expr)
            } else {
                None
            }
        });
        let (first, second) = (
            exprs.next().unwrap_or_else(|| Expr::invalid(pos)),
            exprs.next(),
        );
        let one = || Expr::value(ExprKind::Integer(1), Prim::Int, pos);
        Ok(match (symbol, second) {
            ("++", None) => self.update("+", first, one(), pos),
            ("--", None) => self.update("-", first, one(), pos),
            (_, None) => Ok(unary(
                known(&["*", "!", "+", "-", "~"]).unwrap_or("+"),
                first,
                pos,
            )),
            ("[]", Some(index)) => Ok(unary("*", binary("+", first, index, pos), pos)),
            ("=", Some(value)) => {
                let value = value.cast(&first.ty);
                self.assign(first, value, pos)
            }
            (_, Some(second)) => match updates {
                Some(base) => self.update(base, first, second, pos),
                None => Ok(binary(
                    known(COMPARISONS).or(known(ARITHMETIC)).unwrap_or("+"),
                    first,
                    second,
                    pos,
                )),
            },
        })
    }

    pub(super) fn assign(&self, target: Expr, value: Expr, pos: Pos) -> Checked<Expr> {
        let ty = self.writable(&target)?;
        Ok(Expr::new(
            ExprKind::Assign(Box::new([target, value])),
            ty,
            Mode::Mutable,
            pos,
        ))
    }

    fn update(&self, symbol: &'static str, target: Expr, value: Expr, pos: Pos) -> Checked<Expr> {
        let ty = self.writable(&target)?;
        let working = working_type(symbol, &ty, &value.ty).unwrap_or_default();
        let value = right_operand(symbol, value, &working);
        Ok(Expr::new(
            ExprKind::Update(symbol, working, Box::new([target, value])),
            ty,
            Mode::Mutable,
            pos,
        ))
    }

    pub(super) fn writable(&self, target: &Expr) -> Checked<Ty> {
        if target.mode == Mode::Mutable {
            Ok(target.ty.clone())
        } else {
            Err(self.read_only(target))
        }
    }

    /// The value of an integer constant expression.
    pub(super) fn fold(&self, expr: &Expr) -> Option<i128> {
        let prim = expr.ty.prim().filter(|prim| !prim.is_float())?;
        let value = match &expr.kind {
            ExprKind::Integer(value) => *value,
            ExprKind::Constant(id) => self.program.constant(*id).integer?,
            ExprKind::Read(inner) => self.fold(inner)?,
            ExprKind::Cast(inner) => prim.wrap(self.fold(inner)?),
            ExprKind::Unary("-", inner) => self.fold(inner)?.checked_neg()?,
            ExprKind::Unary("~", inner) => !self.fold(inner)?,
            ExprKind::Binary(symbol, parts) if prim.bits() < 128 => {
                let (a, b) = (self.fold(&parts[0])?, self.fold(&parts[1])?);
                let shift = u32::try_from(b).ok().filter(|shift| *shift < prim.bits());
                match *symbol {
                    "+" => a + b,
                    "-" => a - b,
                    "*" => a.checked_mul(b)?,
                    "/" => a.checked_div(b)?,
                    "%" => a.checked_rem(b)?,
                    "&" => a & b,
                    "|" => a | b,
                    "^" => a ^ b,
                    "<<" => prim.wrap(a << shift?),
                    ">>" => a >> shift?,
                    _ => return None,
                }
            }
            _ => return None,
        };
        Some(prim.wrap(value)).filter(|wrapped| *wrapped == value || prim.is_unsigned())
    }
}

fn unary_type(symbol: &str, ty: &Ty) -> Option<Ty> {
    match symbol {
        "*" => ty
            .pointee()
            .map(|(target, _)| target.clone())
            .filter(|target| !target.is_void()),
        "!" => Some(Prim::Bool.into()),
        "+" | "-" => ty.prim().map(|prim| prim.promoted().into()),
        "~" => ty
            .prim()
            .filter(|prim| !prim.is_float())
            .map(|prim| prim.promoted().into()),
        _ => None,
    }
}

fn unary(symbol: &'static str, operand: Expr, pos: Pos) -> Expr {
    let ty = unary_type(symbol, &operand.ty).unwrap_or_default();
    if let ("*", Some((_, mutable))) = (symbol, operand.ty.pointee()) {
        let mode = if mutable {
            Mode::Mutable
        } else {
            Mode::ReadOnly
        };
        return Expr::new(ExprKind::Deref(Box::new(operand.read())), ty, mode, pos);
    }
    let operand = operand.cast(&ty);
    match (symbol, &operand.kind, ty.prim()) {
        ("+", ..) => operand,
        ("-", ExprKind::Integer(value @ 0..), Some(prim)) => {
            Expr::value(ExprKind::Integer(prim.wrap(-value)), ty, pos)
        }
        ("-", ExprKind::Float(value), _) => Expr::value(ExprKind::Float(-value), ty, pos),
        _ => Expr::value(ExprKind::Unary(symbol, Box::new(operand)), ty, pos),
    }
}

/// The type that the left operand is converted to, if the operator is defined.
fn working_type(symbol: &str, a: &Ty, b: &Ty) -> Option<Ty> {
    let compares = COMPARISONS.contains(&symbol);
    let steps = |pointer: &Ty| {
        pointer
            .pointee()
            .is_some_and(|(target, _)| !target.is_void())
    };
    match (a.prim(), b.prim()) {
        (Some(a), Some(b)) if compares || matches!(symbol, "+" | "-" | "*" | "/") => {
            Some(a.common(b).into())
        }
        (Some(a), Some(b)) if a.is_float() || b.is_float() => None,
        (Some(a), Some(_)) if matches!(symbol, "<<" | ">>") => Some(a.promoted().into()),
        (Some(a), Some(b)) => ARITHMETIC.contains(&symbol).then(|| a.common(b).into()),
        (None, Some(_)) => {
            (matches!(symbol, "+" | "-") && steps(a) && b.is_integer()).then(|| a.clone())
        }
        (Some(_), None) => {
            (symbol == "+" && steps(b) && a.is_integer()).then(|| Prim::Ptrdiff.into())
        }
        (None, None) => {
            let common = [b, a]
                .into_iter()
                .find(|to| conversion(a, to).is_some() && conversion(b, to).is_some())?;
            (compares || symbol == "-" && steps(a) && steps(b)).then(|| common.clone())
        }
    }
}

fn right_operand(symbol: &str, operand: Expr, working: &Ty) -> Expr {
    match (working.prim(), operand.ty.prim()) {
        (Some(_), Some(prim)) if matches!(symbol, "<<" | ">>") => {
            operand.cast(&prim.promoted().into())
        }
        (None, Some(_)) => operand.cast(&Prim::Ptrdiff.into()),
        (Some(_), None) => operand.read(),
        _ => operand.cast(working),
    }
}

pub(super) fn binary(symbol: &'static str, a: Expr, b: Expr, pos: Pos) -> Expr {
    let working = working_type(symbol, &a.ty, &b.ty).unwrap_or_default();
    let ty = match (a.ty.prim(), b.ty.prim()) {
        _ if COMPARISONS.contains(&symbol) => Prim::Bool.into(),
        (None, None) => Prim::Ptrdiff.into(),
        (Some(_), None) => b.ty.clone(),
        _ => working.clone(),
    };
    Expr::value(
        ExprKind::Binary(
            symbol,
            Box::new([a.cast(&working), right_operand(symbol, b, &working)]),
        ),
        ty,
        pos,
    )
}

pub(super) fn check_arity(name: &ast::Ident, signature: &Signature) -> Checked<()> {
    let allowed: &[usize] = match name.name.strip_prefix("operator").unwrap_or_default() {
        "++" | "--" | "!" | "~" => &[1],
        "+" | "-" | "*" => &[1, 2],
        "@" if signature.result.mode != Mode::Value || signature.result.ty.is_void() => {
            return Err(error(
                Kind::Construction,
                name.pos,
                "`operator@` is a constructor, so it returns by value",
            ));
        }
        symbol
            if symbol.ends_with(['=', ']'])
                || COMPARISONS.contains(&symbol)
                || ARITHMETIC.contains(&symbol) =>
        {
            &[2]
        }
        _ => return Ok(()),
    };
    if allowed.contains(&signature.params.len()) {
        return Ok(());
    }
    let counts: Vec<String> = allowed.iter().map(usize::to_string).collect();
    let message = format!(
        "`{}` has {} operands, not {}",
        name.name,
        counts.join(" or "),
        signature.params.len()
    );
    Err(error(Kind::Syntax, name.pos, message))
}
