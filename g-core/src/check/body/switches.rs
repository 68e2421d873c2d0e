//! `switch`, on integers and on unions.

use super::construction::tag;
use crate::check::Checked;
use crate::check::Checker;
use crate::check::call::coercions::Operand;
use crate::check::explain::Problem;
use crate::ir::Case;
use crate::ir::Expr;
use crate::ir::LocalId;
use crate::ir::LocalKind;
use crate::ir::Passed;
use crate::ir::Stmt;
use crate::ir::Ty;
use crate::syntax::ast;
use crate::syntax::ast::ExprKind as Syntax;

/// What stands after `case`.
struct Label {
    value: i128,
    /// The `x` of `case Some(x):`.
    variable: Option<ast::Ident>,
}

impl Checker<'_> {
    /// A `switch` with a case such as `Some(x)` keeps its subject in a variable, and ends each case
    /// with a `break`.
    pub fn switch(&mut self, subject: &ast::Expr, written: &[ast::Case]) -> Stmt {
        let mut subject = self.expr(subject);
        let pos = subject.pos;
        if !(subject.ty.is_integer() || self.is_union(&subject.ty) || subject.ty.has_error()) {
            self.report(Problem::NotSwitchable(&subject.ty).at(pos));
            subject = Expr::invalid(pos);
        }
        let mut labels = written.iter().filter_map(|case| case.label.as_ref());
        if subject.ty.is_integer() || !labels.any(|label| matches!(label.kind, Syntax::Call(..))) {
            return self.cases(subject, None, written);
        }
        let whole = self.variable_for(&subject);
        let switch = self.cases(self.bodies.place(whole, pos), Some(whole), written);
        Stmt::Block(vec![Stmt::Let(whole, subject), switch])
    }

    fn cases(&mut self, subject: Expr, whole: Option<LocalId>, written: &[ast::Case]) -> Stmt {
        let mut cases: Vec<Case> = Vec::new();
        let mut is_valid = !subject.ty.has_error();
        self.bodies.frame().switches += 1;
        for case in written {
            let label = case.label.as_ref().and_then(|label| {
                let checked = self.case_label(label, &subject.ty);
                self.recover(checked).flatten()
            });
            is_valid &= label.is_some() == case.label.is_some();
            let value = label.as_ref().map(|label| label.value);
            if is_valid && cases.iter().any(|earlier| earlier.label == value) {
                self.report(
                    Problem::RepeatedCase(&self.case_text(&subject.ty, value)).at(case.pos),
                );
            }
            let body = self.scoped(|checker| checker.case_body(case, label, whole));
            cases.push(Case { label: value, body });
        }
        self.bodies.frame().switches -= 1;
        if is_valid && self.is_union(&subject.ty) {
            self.check_cases_cover(&subject.ty, &cases, subject.pos);
            self.check_cases_end(&cases, written);
        }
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

    fn case_body(
        &mut self,
        case: &ast::Case,
        label: Option<Label>,
        whole: Option<LocalId>,
    ) -> Vec<Stmt> {
        let Some(whole) = whole else {
            return self.statements(&case.statements);
        };
        let mut body = Vec::new();
        match label {
            Some(Label {
                value,
                variable: Some(name),
            }) => {
                let member = self.held_member(whole, value as usize, name.pos);
                let binding = ast::Binding {
                    name,
                    mode: member.mode,
                };
                body.push(self.bind_variable(&binding, Operand::Expr(member), false));
            }
            Some(_) => {}
            // The label was reported, so its variable is there only to draw no more errors.
            None => {
                for name in case.label.iter().filter_map(bound_name) {
                    self.declare_local(&name, Passed::value(Ty::error()), LocalKind::Variable);
                }
            }
        }
        body.push(Stmt::Block(self.statements(&case.statements)));
        body.push(Stmt::Break);
        body
    }

    fn case_text(&self, subject: &Ty, label: Option<i128>) -> String {
        match (label, subject.record()) {
            (Some(index), Some(union)) => format!(
                "case {}",
                self.program.record(union.def).fields[index as usize].0
            ),
            (Some(value), None) => format!("case {value}"),
            (None, _) => "default".into(),
        }
    }

    /// `None` after an earlier error.
    fn case_label(&mut self, label: &ast::Expr, subject: &Ty) -> Checked<Option<Label>> {
        if subject.has_error() {
            return Ok(None);
        }
        let Some(prim) = subject.prim() else {
            return self.member_label(label, subject);
        };
        let constant = self.expr(label);
        match self.program.fold(&constant) {
            Some(value) => Ok(Some(Label {
                value: prim.promoted().wrap(value),
                variable: None,
            })),
            None if constant.ty.has_error() => Ok(None),
            None => Err(Problem::CaseIsNoConstant.at(label.pos)),
        }
    }

    fn member_label(&self, label: &ast::Expr, union: &Ty) -> Checked<Option<Label>> {
        let (member, binds) = match &label.kind {
            Syntax::Call(member, _) => (&member.kind, true),
            member => (member, false),
        };
        let Syntax::Name(name) = member else {
            return Err(Problem::CaseIsNoMember(union).at(label.pos));
        };
        let Some(index) = self.field_index(
            union,
            &ast::Ident {
                name: name.clone(),
                pos: label.pos,
            },
        )?
        else {
            return Ok(None);
        };
        let variable = bound_name(label);
        if binds && self.member_type(union, index).is_void() {
            return Err(Problem::MemberHasNoValue(name).at(label.pos));
        }
        if binds && variable.is_none() {
            return Err(Problem::CaseBindsOneName(name).at(label.pos));
        }
        Ok(Some(Label {
            value: index as i128,
            variable,
        }))
    }
}

fn bound_name(label: &ast::Expr) -> Option<ast::Ident> {
    let Syntax::Call(_, args) = &label.kind else {
        return None;
    };
    let [
        ast::Expr {
            kind: Syntax::Name(name),
            pos,
        },
    ] = &args[..]
    else {
        return None;
    };
    Some(ast::Ident {
        name: name.clone(),
        pos: *pos,
    })
}
