//! `switch`.

use super::construction::tag;
use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::{Case, Expr, Stmt, Ty};
use crate::syntax::ast;

impl Checker<'_> {
    pub fn switch(&mut self, subject: &ast::Expr, written: &[ast::Case]) -> Stmt {
        let mut subject = self.expr(subject);
        if !(subject.ty.is_integer() || self.is_union(&subject.ty) || subject.ty.has_error()) {
            self.report(Problem::NotSwitchable(&subject.ty).at(subject.pos));
            subject = Expr::invalid(subject.pos);
        }
        let mut cases = Vec::<Case>::new();
        let mut is_valid = !subject.ty.has_error();
        self.bodies.frame().switches += 1;
        for case in written {
            let label = case
                .label
                .as_ref()
                .filter(|_| !subject.ty.has_error())
                .map(|label| self.case_label(label, &subject.ty))
                .transpose();
            let label = self.recover(label).unwrap_or(Some(None));
            is_valid &= label != Some(None);
            if is_valid && cases.iter().any(|earlier| earlier.label == label.flatten()) {
                let members = subject
                    .ty
                    .record()
                    .map(|union| self.program.record(union.def).fields.clone());
                let name = match (label.flatten(), members) {
                    (Some(index), Some(members)) => format!("case {}", members[index as usize].0),
                    (Some(value), None) => format!("case {value}"),
                    (None, _) => "default".into(),
                };
                self.report(Problem::RepeatedCase(&name).at(case.pos));
            }
            cases.push(Case {
                label: label.flatten(),
                body: self.statements(&case.statements),
            });
        }
        self.bodies.frame().switches -= 1;
        let members = subject
            .ty
            .record()
            .map(|union| self.program.record(union.def).fields.len());
        let exhaustive =
            members == Some(cases.len()) || cases.iter().any(|case| case.label.is_none());
        let subject = match subject.ty.prim() {
            Some(prim) => subject.cast(&prim.promoted().into()),
            None => tag(subject),
        };
        Stmt::Switch {
            subject: self.lend(subject),
            cases,
            exhaustive,
        }
    }

    /// `None` after an earlier error.
    pub fn case_label(&mut self, label: &ast::Expr, subject: &Ty) -> Checked<Option<i128>> {
        match (subject.prim(), &label.kind) {
            (Some(prim), _) => match self.expr(label) {
                value if value.ty.has_error() => Ok(None),
                value => self
                    .program
                    .fold(&value)
                    .map(|value| Some(prim.promoted().wrap(value)))
                    .ok_or_else(|| Problem::CaseIsNoConstant.at(label.pos)),
            },
            (None, ast::ExprKind::Name(name)) => Ok(self
                .field_index(
                    subject,
                    &ast::Ident {
                        name: name.clone(),
                        pos: label.pos,
                    },
                )?
                .map(|index| index as i128)),
            (None, _) => Err(Problem::CaseIsNoMember(subject).at(label.pos)),
        }
    }
}
