//! Statements.

use crate::check::call::coercions::Operand;
use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::{Expr, ExprKind, LocalKind, Loop, Mode, Passed, Stmt, Ty};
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

    pub fn body(&mut self, statement: &ast::Stmt) -> Vec<Stmt> {
        match &statement.kind {
            StmtKind::Block(block) => self.statements(&block.statements),
            _ => self.statements(std::slice::from_ref(statement)),
        }
    }

    pub fn statement(&mut self, statement: &ast::Stmt) -> Option<Stmt> {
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
            StmtKind::Break if self.bodies.frame().loops + self.bodies.frame().switches > 0 => {
                Stmt::Break
            }
            StmtKind::Continue if self.bodies.frame().loops > 0 => Stmt::Continue,
            StmtKind::Break => {
                return self.recover(Err(Problem::StrayBreak.at(pos)));
            }
            StmtKind::Continue => {
                return self.recover(Err(Problem::StrayContinue.at(pos)));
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

    pub fn full_effect(&mut self, expr: &ast::Expr) -> Expr {
        let effect = self.effect(expr);
        self.lend(effect)
    }

    pub fn full_condition(&mut self, expr: &ast::Expr) -> Expr {
        let condition = self.condition(expr);
        self.lend(condition)
    }

    pub fn bind_variable(
        &mut self,
        binding: &ast::Binding,
        operand: Operand,
        decays: bool,
    ) -> Stmt {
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
            self.bodies.add_roots(variable, self.roots(&value));
        }
        Stmt::Let(variable, value)
    }

    pub fn returned(&mut self, value: Option<&ast::Expr>, pos: Pos) -> Checked<Option<Expr>> {
        let operand = value.map_or_else(
            || Operand::Expr(Expr::nothing(pos)),
            |value| self.returned_operand(value),
        );
        let Some(result) = self.bodies.frame().result.clone() else {
            let given = self.finish(operand);
            let given = self.or_invalid(given, pos);
            return Ok(Some(self.defer_return(given)));
        };
        if let Some(object) = self.bodies.frame().object.clone() {
            return value.map_or(Ok(Some(object)), |value| {
                Err(Problem::ConstructorReturns.at(value.pos))
            });
        }
        let given = self.settle(operand, &result.ty)?;
        if given.ty.is_void() != result.ty.is_void()
            && !given.ty.has_error()
            && !result.ty.has_error()
        {
            return Err(match value {
                Some(value) if result.ty.is_void() => {
                    Problem::UnwantedResult(&Passed::value(given.ty)).at(value.pos)
                }
                _ => Problem::MissingResult(&result).at(pos),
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
                .filter(|variable| root.certain || self.bodies[*variable].ty.is_scalar());
            self.bodies.frame().returned.extend(own_storage);
        }
        Ok(Some(given))
    }
}
