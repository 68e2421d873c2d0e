//! Statements.

use super::{Lowering, Target};
use crate::analysis::safety::fault::Checked;
use crate::analysis::safety::graph::{Operand, Step, Var, Way};
use crate::ir::{Case, Expr, LocalId, Loop, Mode, Stmt};
use crate::syntax::Pos;

impl Lowering<'_> {
    pub(super) fn statements(&mut self, statements: &[Stmt]) -> Checked {
        let mark = self.alive.len();
        for statement in statements {
            self.statement(statement)?;
        }
        self.end_since(mark, Pos::default());
        Ok(())
    }

    fn statement(&mut self, statement: &Stmt) -> Checked {
        match statement {
            Stmt::Let(variable, value) => self.declaration(*variable, value, value.is_place())?,
            Stmt::Expr(expr) => self.full_expression(expr)?,
            Stmt::Block(inner) => self.statements(inner)?,
            Stmt::If { arms, otherwise } => self.branches(arms, otherwise)?,
            Stmt::Loop(walk) => self.repeat(walk)?,
            Stmt::Range(range) => self.range(range)?,
            Stmt::Switch {
                subject,
                cases,
                exhaustive,
            } => self.switch(subject, cases, *exhaustive)?,
            Stmt::Break => self.jump(self.breaks.last().copied()),
            Stmt::Continue => self.jump(self.continues.last().copied()),
            Stmt::Return(None) => self.leave(None),
            Stmt::Return(Some(value)) => {
                let mark = self.alive.len();
                self.give_back(value)?;
                self.alive.truncate(mark);
            }
        }
        Ok(())
    }

    pub(super) fn full_expression(&mut self, expr: &Expr) -> Checked {
        let mark = self.alive.len();
        self.expr(expr)?;
        self.end_since(mark, expr.pos);
        Ok(())
    }

    pub(super) fn declaration(
        &mut self,
        id: LocalId,
        value: &Expr,
        keeps_temporaries: bool,
    ) -> Checked {
        let mark = self.alive.len();
        let given = self.expr(value)?;
        let temporaries = self.alive.split_off(mark);
        if keeps_temporaries {
            self.alive.extend(&temporaries);
        }
        let variable = self.declare(id);
        self.initialize(variable, given);
        if !keeps_temporaries {
            self.end(temporaries, value.pos);
        }
        Ok(())
    }

    pub(super) fn initialize(&mut self, to: Var, Operand { place, mode }: Operand) {
        match (mode, place.base) {
            (Mode::Value, None) => {}
            (Mode::Value, Some(from)) => self.step(Step::Move {
                to: Some(to),
                from,
                pos: place.pos,
            }),
            (Mode::ReadOnly | Mode::Mutable, _) => self.step(Step::Refer {
                to,
                place,
                way: Way::Direct,
            }),
        }
    }

    pub(super) fn give_back(&mut self, value: &Expr) -> Checked {
        let given = self.expr(value)?;
        let result = self.temporary(&value.ty, value.mode, value.pos);
        // The result outlives every variable.
        if let Some(variable) = result.place.base {
            self.alive.pop();
            self.initialize(variable, given);
        }
        self.leave(Some(result));
        Ok(())
    }

    pub(super) fn leave(&mut self, result: Option<Operand>) {
        let pos = result.as_ref().map_or(Pos::default(), |it| it.place.pos);
        self.end(self.alive.clone(), pos);
        result
            .into_iter()
            .for_each(|it| self.step(Step::Return(it)));
        self.stop();
    }

    /// There is no target only after an error.
    fn jump(&mut self, target: Option<Target>) {
        if let Some(target) = target {
            self.end(self.alive[target.alive..].to_vec(), Pos::default());
            self.link(target.block);
        }
        self.stop();
    }

    fn target(&mut self) -> Target {
        Target {
            block: self.new_block(),
            alive: self.alive.len(),
        }
    }

    fn branches(&mut self, arms: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Checked {
        let mut ends = Vec::new();
        for (condition, body) in arms {
            self.full_expression(condition)?;
            let skipped = self.branch();
            self.statements(body)?;
            ends.push(std::mem::replace(&mut self.current, skipped));
        }
        self.statements(otherwise)?;
        let after = self.new_block();
        for end in ends {
            self.out.graph.blocks[end].successors.push(after);
        }
        self.go_on_in(after);
        Ok(())
    }

    pub(super) fn repeat(&mut self, walk: &Loop) -> Checked {
        let start = self.new_block();
        let after = self.target();
        let next = self.target();
        self.go_on_in(start);
        if walk.tests_first {
            self.test(walk, after)?;
        }
        self.breaks.push(after);
        self.continues.push(next);
        self.statements(&walk.body)?;
        self.breaks.pop();
        self.continues.pop();
        self.go_on_in(next.block);
        if let Some(step) = &walk.step {
            self.full_expression(step)?;
        }
        if !walk.tests_first {
            self.test(walk, after)?;
        }
        self.link(start);
        self.current = after.block;
        Ok(())
    }

    fn test(&mut self, walk: &Loop, after: Target) -> Checked {
        if let Some(condition) = &walk.condition {
            self.full_expression(condition)?;
            self.link(after.block);
            let rest = self.new_block();
            self.go_on_in(rest);
        }
        Ok(())
    }

    fn switch(&mut self, subject: &Expr, cases: &[Case], exhaustive: bool) -> Checked {
        self.full_expression(subject)?;
        let choice = self.current;
        let after = self.target();
        if !exhaustive {
            self.link(after.block);
        }
        self.stop();
        self.breaks.push(after);
        for case in cases {
            let start = self.new_block();
            self.out.graph.blocks[choice].successors.push(start);
            self.go_on_in(start);
            self.statements(&case.body)?;
        }
        self.breaks.pop();
        self.go_on_in(after.block);
        Ok(())
    }
}
