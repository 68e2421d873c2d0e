//! The conversions that Rust's data has.
//!
//! ```text
//! fun greet(str name);
//! greet("Ada");  greet(@String("Ada"));           // a literal or a String serves as a str
//! fun wide() -> Option<long>@ { return Some(1); } // the value of a new Option or Result converts
//! fun total(slice<int> xs);
//! total(@[int; 2](3, 4));                         // an array serves as a slice
//! ```

use super::coercions::Operand;
use crate::check::Checked;
use crate::check::Checker;
use crate::check::explain::Problem;
use crate::ir::Expr;
use crate::ir::ExprKind;
use crate::ir::Mode;
use crate::ir::Passed;
use crate::ir::Prim;
use crate::ir::Ty;
use crate::ir::View;

impl Checker<'_> {
    /// A quick test, which spares most arguments a trial.
    pub fn may_convert(&self, expr: &Expr, wanted: &Ty) -> bool {
        let Some(record) = wanted.record() else {
            return false;
        };
        let is_text = || self.program.view(wanted) == Some(View::Str);
        match &expr.kind {
            ExprKind::String(_) => is_text(),
            ExprKind::Conditional(parts) if !expr.is_place() => {
                parts[1..].iter().all(|part| self.may_convert(part, wanted))
            }
            ExprKind::Variant(..) => {
                self.fallible(&expr.ty).is_some()
                    && expr.ty.record().is_some_and(|own| own.def == record.def)
            }
            _ => self.program.view(&expr.ty) == Some(View::String) && is_text(),
        }
    }

    /// Only where [`Self::may_convert`] holds.
    pub fn convert(&mut self, expr: Expr, wanted: &Ty) -> Checked<Expr> {
        let pos = expr.pos;
        let kind = match expr.kind {
            ExprKind::String(ref bytes) if std::str::from_utf8(bytes).is_err() => {
                return Err(Problem::NotText.at(pos));
            }
            ExprKind::String(bytes) => ExprKind::String(bytes),
            ExprKind::Conditional(parts)
                if expr.mode == Mode::Value
                    && self.program.view(&expr.ty) != Some(View::String) =>
            {
                let [condition, a, b] = *parts;
                ExprKind::Conditional(Box::new([
                    condition,
                    self.convert(a, wanted)?,
                    self.convert(b, wanted)?,
                ]))
            }
            ExprKind::Variant(index, value) => {
                let member = self.member_type(wanted, index);
                ExprKind::Variant(
                    index,
                    Box::new(self.coerce(Operand::Expr(*value), &Passed::value(member))?),
                )
            }
            _ => return self.call_prelude("as_str", Vec::new(), vec![expr], pos),
        };
        Ok(Expr::value(kind, wanted.clone(), pos))
    }

    /// The operands with each array as a slice, if there is an array.
    pub fn with_slices(&mut self, operands: &[Operand]) -> Option<Vec<Operand>> {
        let is_array = |operand: &Operand| {
            operand
                .expr()
                .is_some_and(|expr| expr.ty.as_array().is_some())
        };
        operands.iter().any(is_array).then_some(())?;
        let sliced = |operand: &Operand| match operand.expr().filter(|_| is_array(operand)) {
            Some(array) => self.as_slice(array.clone()).map(Operand::Expr),
            None => Some(operand.clone()),
        };
        operands.iter().map(sliced).collect()
    }

    /// A place, which can be changed if the array can.
    pub fn as_slice(&mut self, array: Expr) -> Option<Expr> {
        let mode = if array.mode == Mode::Mutable {
            Mode::Mutable
        } else {
            Mode::ReadOnly
        };
        let function = if mode == Mode::Mutable {
            "mutable_array_slice"
        } else {
            "array_slice"
        };
        Some(
            self.call_on_array(function, array, None)?
                .ok()?
                .into_place(mode),
        )
    }

    /// `array[index]`, as a part of the array itself. `None` if there is no array.
    pub fn array_element(&mut self, array: &Expr, index: &Expr) -> Option<Checked<Expr>> {
        let function = if array.mode == Mode::Mutable {
            "mutable_array_element"
        } else {
            "array_element"
        };
        self.call_on_array(function, array.clone(), Some(index.clone()))
    }

    fn call_on_array(
        &mut self,
        function: &str,
        array: Expr,
        index: Option<Expr>,
    ) -> Option<Checked<Expr>> {
        let (element, length) = array.ty.as_array()?;
        let pos = array.pos;
        let types = vec![element.clone()];
        let length = Expr::value(ExprKind::Integer(length as i128), Prim::Size, pos);
        let args = [array, length].into_iter().chain(index).collect();
        Some(self.call_prelude(function, types, args, pos))
    }
}
