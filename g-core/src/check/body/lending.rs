//! Sparing the copy of an operation's by-value result where the model holds the value and the
//! caller only reads it.

use crate::check::Checker;
use crate::ir::{Call, Callee, Expr, ExprKind, Id, LocalId, Mode, Role, Routine, Stmt};

impl Checker<'_> {
    pub fn can_lend(&self, call: &Call) -> bool {
        let Callee::Operation(dict, index) = &call.callee else {
            return false;
        };
        self.program.concept(dict.model.concept).operations[*index].can_lend()
    }

    /// Gives a lender to each operation, from `first` on, that a function of the model only hands
    /// on to another.
    pub fn add_forwarding_lenders(&mut self, first: usize, functions: &[Id]) {
        let lender = |operation: &Routine| {
            let (
                Role::Operation {
                    index,
                    lender: false,
                },
                Some(call),
            ) = (&operation.role, returned_call(operation))
            else {
                return None;
            };
            let Callee::Function(id) = call.callee else {
                return None;
            };
            let function = self.bodies.finished()[first..]
                .iter()
                .find(|routine| routine.id == id && functions.contains(&id))?;
            let concept = self
                .program
                .concept(self.program.model(operation.id).head.concept);
            let passed = |routine: &Routine| {
                routine
                    .params
                    .iter()
                    .map(|param| (&self.bodies[*param].ty, self.bodies[*param].mode))
                    .collect::<Vec<_>>()
            };
            let is_alike = function.generics.is_empty()
                && operation.generics.is_empty()
                && function.result == operation.result
                && passed(function) == passed(operation);
            let lasts = |arg: &Expr| {
                !self
                    .roots(arg)
                    .iter()
                    .any(|root| root.dies_on_return(self.bodies.locals()))
            };
            let forwards = returned_call(function)
                .is_some_and(|call| self.can_lend(call) && call.args.iter().all(lasts));
            (concept.operations[*index].can_lend() && is_alike && forwards).then(|| Routine {
                id: operation.id,
                role: Role::Operation {
                    index: *index,
                    lender: true,
                },
                ..function.clone()
            })
        };
        let lenders: Vec<Routine> = self.bodies.finished()[first..]
            .iter()
            .filter_map(lender)
            .collect();
        lenders
            .into_iter()
            .for_each(|lender| self.bodies.finish(lender));
    }

    /// Lets operations lend their results in a full expression that does not change their
    /// arguments.
    pub fn lend(&self, mut expr: Expr) -> Expr {
        let mut changed = Vec::new();
        let mut any = false;
        expr.walk(&mut |part| {
            any |= matches!(&part.kind, ExprKind::Call(call) if self.can_lend(call))
        });
        if any {
            expr.walk(&mut |part| match &part.kind {
                ExprKind::Move(local) => changed.push(Some(*local)),
                ExprKind::Call(_) | ExprKind::Assign(_) | ExprKind::Update(..) => {
                    let written = part
                        .operands()
                        .into_iter()
                        .filter(|operand| operand.mode == Mode::Mutable);
                    changed.extend(
                        written
                            .flat_map(|operand| self.roots(operand))
                            .map(|root| root.variable),
                    );
                }
                _ => {}
            });
            self.mark_lent(&mut expr, &changed, &[]);
        }
        expr
    }

    /// `shared` are the variables that the call which takes this expression is given in other ways.
    fn mark_lent(&self, expr: &mut Expr, changed: &[Option<LocalId>], shared: &[Option<LocalId>]) {
        // A callee that is also given the iterator may write through it:
        // `replace(first, last, *first, x)`.
        let mut given = if expr.is_place() {
            shared.to_vec()
        } else {
            Vec::new()
        };
        if let ExprKind::Call(call) = &expr.kind {
            let is_lendable = |arg: &Expr| match &arg.kind {
                ExprKind::Temporary(value) if let ExprKind::Call(call) = &value.kind => {
                    self.can_lend(call)
                }
                _ => false,
            };
            for arg in call.args.iter().filter(|arg| !is_lendable(arg)) {
                arg.walk(&mut |part| {
                    if matches!(part.kind, ExprKind::Local(_)) {
                        given.extend(self.roots(part).iter().map(|root| root.variable));
                    }
                });
            }
        }
        if let (ExprKind::Temporary(value), Mode::ReadOnly) = (&mut expr.kind, expr.mode)
            && let ExprKind::Call(call) = &mut value.kind
        {
            let is_steady = |arg: &Expr| {
                self.roots(arg).iter().all(|root| {
                    root.variable.is_none()
                        || !(changed.contains(&root.variable) || shared.contains(&root.variable))
                })
            };
            call.lent =
                self.can_lend(call) && !value.ty.is_scalar() && call.args.iter().all(is_steady);
        }
        expr.operands_mut()
            .into_iter()
            .for_each(|operand| self.mark_lent(operand, changed, &given));
    }
}

/// The call, if the body is one `return` of a call.
fn returned_call(routine: &Routine) -> Option<&Call> {
    match routine.statements() {
        [
            Stmt::Return(Some(Expr {
                kind: ExprKind::Call(call),
                ..
            })),
        ] => Some(call),
        _ => None,
    }
}
