//! Statements.

use super::construction::tag;
use crate::check::call::coercions::Operand;
use crate::check::{Checked, Checker, error};
use crate::diagnostic::Kind;
use crate::ir::{
    Case, Expr, ExprKind, LocalId, LocalKind, Loop, Mode, Passed, RangeLoop, Root, Stmt, Ty, quoted,
};
use crate::syntax::ast::StmtKind;
use crate::syntax::{Pos, ast};

impl Checker<'_> {
    pub fn statements(&mut self, statements: &[ast::Stmt]) -> Vec<Stmt> {
        self.scoped(|checker| {
            statements
                .iter()
                .filter_map(|statement| checker.statement(statement))
                .collect()
        })
    }

    fn body(&mut self, statement: &ast::Stmt) -> Vec<Stmt> {
        match &statement.kind {
            StmtKind::Block(block) => self.statements(&block.statements),
            _ => self.statements(std::slice::from_ref(statement)),
        }
    }

    fn statement(&mut self, statement: &ast::Stmt) -> Option<Stmt> {
        let pos = statement.pos;
        Some(match &statement.kind {
            StmtKind::Let(binding, value) => {
                let operand = self.operand(value);
                self.bind_variable(
                    binding,
                    operand,
                    matches!(value.kind, ast::ExprKind::Function(ref f) if f.signature.result.is_none()),
                )
            }
            StmtKind::Expr(expr) => Stmt::Expr(self.full_effect(expr)),
            StmtKind::Block(block) => Stmt::Block(self.statements(&block.statements)),
            StmtKind::If { arms, otherwise } => Stmt::If {
                arms: arms
                    .iter()
                    .map(|(condition, body)| (self.full_condition(condition), self.body(body)))
                    .collect(),
                otherwise: otherwise
                    .as_ref()
                    .map(|body| self.body(body))
                    .unwrap_or_default(),
            },
            StmtKind::For {
                init,
                condition,
                step,
                body,
            } => self.scoped(|checker| {
                let init = init.as_ref().and_then(|init| checker.statement(init));
                let condition = condition
                    .as_ref()
                    .map(|condition| checker.full_condition(condition));
                let step = step.as_ref().map(|step| checker.full_effect(step));
                let walk = Stmt::Loop(Box::new(Loop {
                    condition,
                    tests_first: true,
                    body: checker.loop_body(body),
                    step,
                }));
                if let Some(init) = init {
                    Stmt::Block(vec![init, walk])
                } else {
                    walk
                }
            }),
            StmtKind::DoWhile { body, condition } => {
                let body = self.loop_body(body);
                let condition = Some(self.full_condition(condition));
                Stmt::Loop(Box::new(Loop {
                    condition,
                    tests_first: false,
                    body,
                    step: None,
                }))
            }
            StmtKind::ForEach {
                binding,
                range,
                body,
            } => self.scoped(|checker| checker.range_loop(binding, range, body)),
            StmtKind::Switch { subject, cases } => self.switch(subject, cases),
            StmtKind::Break if self.frame().loops + self.frame().switches > 0 => Stmt::Break,
            StmtKind::Continue if self.frame().loops > 0 => Stmt::Continue,
            StmtKind::Break => {
                return self.recover(Err(error(
                    Kind::ControlFlow,
                    pos,
                    "`break` stands outside any loop or `switch`",
                )));
            }
            StmtKind::Continue => {
                return self.recover(Err(error(
                    Kind::ControlFlow,
                    pos,
                    "`continue` stands outside any loop",
                )));
            }
            StmtKind::Return(value) => {
                let returned = self.returned(value.as_ref(), pos);
                Stmt::Return(
                    self.recover(returned)
                        .unwrap_or_else(|| Some(Expr::invalid(pos))),
                )
            }
            StmtKind::Item(item) => {
                self.item(item);
                return None;
            }
            StmtKind::Broken(name) => {
                name.iter().for_each(|name| {
                    _ = self.declare_local(name, Passed::value(Ty::error()), LocalKind::Variable)
                });
                // It may have been a `return`.
                Stmt::Expr(Expr::value(
                    ExprKind::Panic(Vec::new(), Vec::new()),
                    Ty::void(),
                    pos,
                ))
            }
        })
    }

    fn full_effect(&mut self, expr: &ast::Expr) -> Expr {
        let effect = self.effect(expr);
        self.lend(effect)
    }

    fn full_condition(&mut self, expr: &ast::Expr) -> Expr {
        let condition = self.condition(expr);
        self.lend(condition)
    }

    fn bind_variable(&mut self, binding: &ast::Binding, operand: Operand, decays: bool) -> Stmt {
        let value = match binding.mode {
            Mode::Value => self.owned(operand).map(|value| {
                if decays {
                    self.decay(value)
                } else {
                    self.lend(value)
                }
            }),
            mode => self.finish(operand).and_then(|expr| {
                let expr = if expr.is_place() {
                    expr
                } else {
                    self.owned(Operand::Expr(expr))?
                };
                let ty = expr.ty.clone();
                self.coerce(Operand::Expr(expr), &Passed { ty, mode })
            }),
        };
        let value = self.or_invalid(value, binding.name.pos);
        let variable = self.declare_local(
            &binding.name,
            Passed {
                ty: value.ty.clone(),
                mode: binding.mode,
            },
            LocalKind::Variable,
        );
        if binding.mode != Mode::Value {
            self.locals[variable.0].roots = self.roots(&value);
        }
        Stmt::Let(variable, value)
    }

    fn loop_body(&mut self, body: &ast::Stmt) -> Vec<Stmt> {
        self.frame().loops += 1;
        let body = self.body(body);
        self.frame().loops -= 1;
        body
    }

    /// `for (let it = begin(range), last = end(range); it != last; ++it) { let x = *it; body }`.
    fn range_loop(&mut self, binding: &ast::Binding, range: &ast::Expr, body: &ast::Stmt) -> Stmt {
        let pos = range.pos;
        let range = self.expr(range);
        let whole = if range.is_place() {
            self.reference_to(&range)
        } else {
            self.unnamed_local(range.passed(), LocalKind::Variable, pos)
        };
        let mut is_valid = true;
        let mut call = |checker: &mut Self, name: &str, variables: &[LocalId]| {
            let operands = variables
                .iter()
                .map(|variable| Operand::Expr(checker.local(*variable, pos)))
                .collect();
            let result = if is_valid {
                checker.call_named(&name.into(), operands, pos)
            } else {
                Ok(Operand::Expr(Expr::invalid(pos)))
            };
            let result = result.and_then(|result| match name {
                "begin" | "end" => checker.owned(result),
                "operator!=" => checker.truth(result),
                _ => checker.finish(result),
            });
            is_valid &= result.is_ok();
            let note = "a loop over a range uses `begin` and `end`, and `!=`, `*` and `++` on their results";
            checker.or_invalid(result.map_err(|error| error.with_note(note)), pos)
        };
        let [cursor, end] = ["begin", "end"].map(|name| {
            let value = call(self, name, &[whole]);
            (
                self.unnamed_local(value.passed(), LocalKind::Variable, pos),
                value,
            )
        });
        let condition = Some(call(self, "operator!=", &[cursor.0, end.0]));
        let element = call(self, "operator*", &[cursor.0]);
        let step = Some(call(self, "operator++", &[cursor.0]));
        let first = self.bind_variable(binding, Operand::Expr(element), false);
        if let (Stmt::Let(element, _), Mode::ReadOnly | Mode::Mutable) = (&first, binding.mode) {
            let within = |root: Root| Root {
                inside: true,
                certain: false,
                via: [&root.via[..], &[cursor.0]].concat(),
                ..root
            };
            let inside: Vec<Root> = self
                .roots(&self.local(whole, pos))
                .into_iter()
                .map(within)
                .collect();
            self.locals[element.0].roots.extend(inside);
        }
        let body = vec![first, Stmt::Block(self.loop_body(body))];
        Stmt::Range(Box::new(RangeLoop {
            range: (whole, range),
            cursor,
            end,
            walk: Loop {
                condition,
                tests_first: true,
                body,
                step,
            },
        }))
    }

    fn switch(&mut self, subject: &ast::Expr, written: &[ast::Case]) -> Stmt {
        let mut subject = self.expr(subject);
        if !(subject.ty.is_integer() || self.is_union(&subject.ty) || subject.ty.has_error()) {
            self.report(error(
                Kind::Mismatch,
                subject.pos,
                format!(
                    "`switch` takes an integer or a union, not {}",
                    quoted(&subject.ty)
                ),
            ));
            subject = Expr::invalid(subject.pos);
        }
        let mut cases = Vec::<Case>::new();
        let mut is_valid = !subject.ty.has_error();
        self.frame().switches += 1;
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
                self.report(error(
                    Kind::Duplicate,
                    case.pos,
                    format!("this `switch` already has a `{name}`"),
                ));
            }
            cases.push(Case {
                label: label.flatten(),
                body: self.statements(&case.statements),
            });
        }
        self.frame().switches -= 1;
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
    fn case_label(&mut self, label: &ast::Expr, subject: &Ty) -> Checked<Option<i128>> {
        match (subject.prim(), &label.kind) {
            (Some(prim), _) => match self.expr(label) {
                value if value.ty.has_error() => Ok(None),
                value => self
                    .program
                    .fold(&value)
                    .map(|value| Some(prim.promoted().wrap(value)))
                    .ok_or_else(|| {
                        error(Kind::Mismatch, label.pos, "a case is an integer constant")
                    }),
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
            (None, _) => Err(error(
                Kind::Mismatch,
                label.pos,
                format!("a case names a member of the union {}", quoted(subject)),
            )),
        }
    }

    fn returned(&mut self, value: Option<&ast::Expr>, pos: Pos) -> Checked<Option<Expr>> {
        let operand = value.map_or_else(
            || Operand::Expr(Expr::value(ExprKind::Sequence(Vec::new()), Ty::void(), pos)),
            |value| self.operand(value),
        );
        let Some(result) = self.frame().result.clone() else {
            let given = self.finish(operand);
            let given = self.or_invalid(given, pos);
            return Ok(Some(self.defer_return(given)));
        };
        if let Some(object) = self.frame().object.clone() {
            return value.map_or(Ok(Some(object)), |value| {
                Err(error(
                    Kind::Mismatch,
                    value.pos,
                    "a constructor returns no value",
                ))
            });
        }
        let given = self.settle(operand, &result.ty)?;
        if given.ty.is_void() != result.ty.is_void()
            && !given.ty.has_error()
            && !result.ty.has_error()
        {
            return Err(match value {
                Some(value) if result.ty.is_void() => error(
                    Kind::Mismatch,
                    value.pos,
                    "this returns a value from a function that has no result",
                )
                .with_help(format!(
                    "declare the result: `-> {}`",
                    Passed::value(given.ty)
                )),
                _ => error(
                    Kind::Mismatch,
                    pos,
                    format!(
                        "this `return` gives nothing, but the function returns {}",
                        quoted(&result)
                    ),
                ),
            });
        }
        if result.mode == Mode::Value {
            let given = self.adapt_result(self.moving(given), &result)?;
            return Ok(Some(self.lend(given)));
        }
        if result.mode == Mode::Mutable && !given.is_place() && given.ty == result.ty {
            return self
                .adapt_result(
                    given,
                    &Passed {
                        mode: Mode::ReadOnly,
                        ..result
                    },
                )
                .map(Some);
        }
        let given = self.adapt_result(given, &result)?;
        for root in self.roots(&given) {
            let own_storage = root
                .variable
                .filter(|variable| root.certain || self.locals[variable.0].ty.is_scalar());
            self.frame().returned.extend(own_storage);
        }
        Ok(Some(given))
    }
}
