//! Control flow: a function must not run off its end without a result, nor use a variable that has
//! been moved.

use crate::check::Checker;
use crate::check::explain::Problem;
use crate::diagnostic::Diagnostic;
use crate::ir::{Expr, ExprKind, Local, LocalId, Loop, Passed, Stmt};
use crate::syntax::{BinaryOp, Pos};

/// The variables that may have been moved, or `None` where control cannot come.
type State = Option<Vec<LocalId>>;

struct Flow<'a> {
    locals: &'a [Local],
    state: State,
    declared: Vec<LocalId>,
    breaks: State,
    continues: State,
    errors: Vec<Diagnostic>,
    moves: Vec<(LocalId, Pos)>,
}

impl Checker<'_> {
    pub fn check_flow(&mut self, body: &[Stmt], result: &Passed, function: &str, pos: Pos) {
        let flow = self.flow_through(body);
        let reaches_end = flow.state.is_some();
        let errors = flow.errors;
        self.errors.extend(errors);
        if reaches_end && !result.ty.is_void() && !result.ty.has_error() {
            self.errors
                .push(Problem::ReachesEnd(function, result).at(pos));
        }
    }

    pub fn can_reach_end(&self, statements: &[Stmt]) -> bool {
        self.flow_through(statements).state.is_some()
    }

    fn flow_through(&self, statements: &[Stmt]) -> Flow<'_> {
        let mut flow = Flow {
            locals: self.bodies.locals(),
            state: Some(Vec::new()),
            declared: Vec::new(),
            breaks: None,
            continues: None,
            errors: Vec::new(),
            moves: Vec::new(),
        };
        flow.statements(statements);
        flow
    }
}

fn join_into(target: &mut State, other: State) {
    for variable in other.iter().flatten() {
        let moved = target.get_or_insert_default();
        moved.extend((!moved.contains(variable)).then_some(variable));
    }
    if other.is_some() {
        target.get_or_insert_default();
    }
}

fn is_always(condition: &Expr, truth: bool) -> bool {
    matches!(condition.kind, ExprKind::Integer(value) if (value != 0) == truth)
}

impl Flow<'_> {
    fn statements(&mut self, statements: &[Stmt]) {
        statements
            .iter()
            .for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Let(variable, value) => {
                self.expr(value);
                self.declared.push(*variable);
            }
            Stmt::Expr(expr) => self.expr(expr),
            Stmt::Block(inner) => self.statements(inner),
            Stmt::If { arms, otherwise } => {
                let mut after = None;
                for (condition, body) in arms {
                    self.expr(condition);
                    let skipped = self.state.clone();
                    self.statements(body);
                    join_into(&mut after, std::mem::replace(&mut self.state, skipped));
                }
                self.statements(otherwise);
                join_into(&mut self.state, after);
            }
            Stmt::Loop(walk) => self.walk(walk),
            Stmt::Range(range) => {
                self.expr(&range.range.1);
                self.walk(&range.walk);
            }
            Stmt::Switch {
                subject,
                cases,
                exhaustive,
            } => {
                self.expr(subject);
                let entry = self.state.take();
                let outer_breaks = self.breaks.take();
                for case in cases {
                    join_into(&mut self.state, entry.clone());
                    self.statements(&case.body);
                }
                join_into(&mut self.state, entry.filter(|_| !exhaustive));
                join_into(
                    &mut self.state,
                    std::mem::replace(&mut self.breaks, outer_breaks),
                );
            }
            Stmt::Break => join_into(&mut self.breaks, self.state.take()),
            Stmt::Continue => join_into(&mut self.continues, self.state.take()),
            Stmt::Return(value) => {
                value.iter().for_each(|value| self.expr(value));
                self.state = None;
            }
        }
    }

    fn walk(&mut self, walk: &Loop) {
        let outer = (self.breaks.take(), self.continues.take());
        let before = self.state.clone().unwrap_or_default();
        let first_inner = self.declared.len();
        let test = |flow: &mut Self| {
            if let Some(condition) = walk
                .condition
                .as_ref()
                .filter(|condition| !is_always(condition, true))
            {
                flow.expr(condition);
                join_into(&mut flow.breaks, flow.state.clone());
            }
        };
        if walk.tests_first {
            test(self);
        }
        self.statements(&walk.body);
        join_into(&mut self.state, self.continues.take());
        walk.step.iter().for_each(|step| self.expr(step));
        if !walk.tests_first {
            test(self);
        }
        for variable in self.state.take().into_iter().flatten() {
            let last_move = self
                .moves
                .iter()
                .rfind(|(moved, _)| *moved == variable)
                .map(|(_, pos)| *pos);
            if let Some(pos) = last_move.filter(|_| {
                !before.contains(&variable) && !self.declared[first_inner..].contains(&variable)
            }) {
                self.errors
                    .push(Problem::MovedInLoop(&self.locals[variable.0].name).at(pos));
                self.moves.retain(|(moved, _)| *moved != variable);
            }
        }
        self.state = self.breaks.take();
        (self.breaks, self.continues) = outer;
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Local(variable) | ExprKind::Move(variable)
                if self.locals[variable.0].moved =>
            {
                let Some(moved) = &mut self.state else { return };
                if moved.contains(variable) {
                    moved.retain(|other| other != variable);
                    self.errors
                        .push(Problem::UsedAfterMove(&self.locals[variable.0].name).at(expr.pos));
                } else if matches!(expr.kind, ExprKind::Move(_)) {
                    moved.push(*variable);
                    self.moves.push((*variable, expr.pos));
                }
            }
            ExprKind::Bind(variable, parts) => {
                self.declared.push(*variable);
                parts.iter().for_each(|part| self.expr(part));
            }
            ExprKind::Conditional(parts) => {
                self.expr(&parts[0]);
                let other = self.state.clone();
                self.expr(&parts[1]);
                let first = std::mem::replace(&mut self.state, other);
                self.expr(&parts[2]);
                join_into(&mut self.state, first);
            }
            ExprKind::Binary(BinaryOp::And | BinaryOp::Or, parts) => {
                self.expr(&parts[0]);
                let skipped = self.state.clone();
                self.expr(&parts[1]);
                join_into(&mut self.state, skipped);
            }
            kind => {
                expr.operands()
                    .into_iter()
                    .for_each(|operand| self.expr(operand));
                if matches!(kind, ExprKind::Panic(..) | ExprKind::Return(_))
                    || matches!(kind, ExprKind::Assert(condition) if is_always(condition, false))
                {
                    self.state = None;
                }
            }
        }
    }
}
