//! Whether every path through a body comes to a certain call.

use crate::ir::{BinaryOp, Call, Expr, ExprKind, Loop, Routine, Stmt};
use crate::syntax::Pos;
use std::collections::BTreeSet;

/// The first of the calls that `is_goal` accepts, if every path comes to one.
pub fn unavoidable_call(routine: &Routine, is_goal: &mut dyn FnMut(&Call) -> bool) -> Option<Pos> {
    let mut paths = Paths {
        is_goal,
        first: None,
    };
    let exits = paths.statements(routine.statements());
    paths.first.filter(|_| exits.is_empty())
}

/// Where control can go from a piece of code without having come to a goal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Onward,
    Break,
    Continue,
    /// By a `return` or a panic, or round a loop for ever.
    Out,
}

type Exits = BTreeSet<Exit>;

struct Paths<'a> {
    is_goal: &'a mut dyn FnMut(&Call) -> bool,
    first: Option<Pos>,
}

impl Paths<'_> {
    /// Adds the exits of `next`, if control comes to it.
    fn then(&mut self, mut exits: Exits, next: impl FnOnce(&mut Self) -> Exits) -> Exits {
        if exits.remove(&Exit::Onward) {
            exits.extend(next(self));
        }
        exits
    }

    fn statements(&mut self, statements: &[Stmt]) -> Exits {
        let mut exits = Exits::from([Exit::Onward]);
        for statement in statements {
            exits = self.then(exits, |paths| paths.statement(statement));
        }
        exits
    }

    fn statement(&mut self, statement: &Stmt) -> Exits {
        match statement {
            Stmt::Let(_, expr) | Stmt::Expr(expr) => self.expression(expr),
            Stmt::Block(inner) => self.statements(inner),
            Stmt::If { arms, otherwise } => self.branches(arms, otherwise),
            Stmt::Loop(walk) => self.walk(walk),
            Stmt::Range(range) => {
                let exits = self.expression(&range.range.1);
                self.then(exits, |paths| paths.walk(&range.walk))
            }
            Stmt::Switch {
                subject,
                cases,
                exhaustive,
            } => {
                let exits = self.expression(subject);
                self.then(exits, |paths| {
                    let mut exits = Exits::from_iter((!exhaustive).then_some(Exit::Onward));
                    for case in cases {
                        exits.extend(paths.statements(&case.body));
                    }
                    after_breaks(exits)
                })
            }
            Stmt::Break => Exits::from([Exit::Break]),
            Stmt::Continue => Exits::from([Exit::Continue]),
            Stmt::Return(value) => {
                let exits = self.expressions(value);
                self.then(exits, |_| Exits::from([Exit::Out]))
            }
        }
    }

    fn branches(&mut self, arms: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) -> Exits {
        let mut of_bodies = Exits::new();
        let mut of_tests = Exits::from([Exit::Onward]);
        for (condition, body) in arms {
            of_tests = self.then(of_tests, |paths| paths.expression(condition));
            if of_tests.contains(&Exit::Onward) {
                of_bodies.extend(self.statements(body));
            }
        }
        &self.then(of_tests, |paths| paths.statements(otherwise)) | &of_bodies
    }

    fn walk(&mut self, walk: &Loop) -> Exits {
        let test = walk.condition.as_ref().filter(|_| walk.tests_first);
        let exits = self.expressions(test);
        self.then(exits, |paths| {
            let mut exits = paths.statements(&walk.body);
            if exits.remove(&Exit::Continue) || exits.contains(&Exit::Onward) {
                exits.insert(Exit::Out);
            }
            exits.extend(test.map(|_| Exit::Onward));
            after_breaks(exits)
        })
    }

    fn expressions<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> Exits {
        let mut exits = Exits::from([Exit::Onward]);
        for expr in exprs {
            exits = self.then(exits, |paths| paths.expression(expr));
        }
        exits
    }

    fn expression(&mut self, expr: &Expr) -> Exits {
        match &expr.kind {
            ExprKind::Conditional(parts) => {
                let exits = self.expression(&parts[0]);
                self.then(exits, |paths| {
                    &paths.expression(&parts[1]) | &paths.expression(&parts[2])
                })
            }
            ExprKind::Binary(BinaryOp::And | BinaryOp::Or, parts) | ExprKind::NewArray(parts) => {
                let exits = self.expression(&parts[0]);
                self.then(exits, |paths| {
                    &paths.expression(&parts[1]) | &Exits::from([Exit::Onward])
                })
            }
            _ => {
                let exits = self.expressions(expr.operands());
                self.then(exits, |paths| paths.own_step(expr))
            }
        }
    }

    /// What an expression does once it has its operands.
    fn own_step(&mut self, expr: &Expr) -> Exits {
        match &expr.kind {
            ExprKind::Call(call) if (self.is_goal)(call) => {
                self.first = self.first.or(Some(expr.pos));
                Exits::new()
            }
            ExprKind::Panic(..) | ExprKind::Return(_) => Exits::from([Exit::Out]),
            ExprKind::Assert(_) => Exits::from([Exit::Onward, Exit::Out]),
            _ => Exits::from([Exit::Onward]),
        }
    }
}

fn after_breaks(mut exits: Exits) -> Exits {
    if exits.remove(&Exit::Break) {
        exits.insert(Exit::Onward);
    }
    exits
}
