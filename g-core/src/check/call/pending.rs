//! Expressions whose type arguments only the expected type can give.
//!
//! ```text
//! fun none_yet<T>() -> vector<T>@;
//! fun demo() -> Option<vector<int>>@ { return is_ready ? Some(none_yet()) : None; }
//! ```

use super::coercions::Operand;
use super::overloads::Overloads;
use crate::check::Checked;
use crate::check::Checker;
use crate::check::body::construction::variant;
use crate::check::explain::Problem;
use crate::diagnostic::Diagnostic;
use crate::ir::Expr;
use crate::ir::Id;
use crate::ir::Passed;
use crate::ir::Ty;
use std::rc::Rc;

#[derive(Clone)]
pub struct Pending {
    pub form: PendingForm,
    /// What to report if nothing is expected of it.
    pub error: Diagnostic,
}

#[derive(Clone)]
pub enum PendingForm {
    Call(Overloads, Vec<Operand>),
    /// A member of `Option` or `Result`, and its value.
    Variant(Id, usize, Operand),
    Conditional(Expr, Box<[Operand; 2]>),
}

impl PendingForm {
    pub fn or_else(self, error: Diagnostic) -> Operand {
        Operand::Pending(Rc::new(Pending { form: self, error }))
    }
}

impl Checker<'_> {
    pub fn complete(&mut self, pending: &Pending, wanted: &Ty) -> Checked<Expr> {
        let pos = pending.error.pos;
        match pending.form.clone() {
            _ if wanted.has_error() => Ok(Expr::invalid(pos)),
            PendingForm::Call(overloads, operands) => {
                let overloads = Overloads {
                    expected: Some(wanted.clone()),
                    ..overloads
                };
                let result = self.call_overloads(&overloads, operands)?;
                self.settle(result, wanted)
            }
            PendingForm::Variant(union, index, value) => {
                let def = self.program.record(union);
                let Some(record) = wanted
                    .record()
                    .filter(|record| Some(record.identity) == def.identity)
                else {
                    return Err(Problem::OtherUnion(wanted, &def.name).at(pos));
                };
                let value = self.coerce(value, &Passed::value(def.field_type(index, record)))?;
                Ok(variant(
                    &self.program.record_type(union, record.args.clone()),
                    (index, value),
                    pos,
                ))
            }
            PendingForm::Conditional(condition, branches) => {
                let [a, b] = *branches;
                let a = self.settle(a, wanted)?;
                let b = self.settle(b, wanted)?;
                self.join_branches(condition, a, b, pos)
            }
        }
    }
}
