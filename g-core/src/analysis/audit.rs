//! Looking through one body for anything that could be undefined behaviour.

use super::aliasing::Borrow;
use crate::ir::{
    Arguments, Call, Callee, Claim, Dict, Expr, ExprKind, Id, LocalId, Loop, Mode, Piece,
    RangeLoop, Role, Routine, Safety, Source, Stmt, Subst, Substitute, Unit, function_name, roots,
};
use crate::limits;
use crate::syntax::{BinaryOp, Pos};
use std::collections::BTreeMap;

pub type Needs = Vec<(Dict, Claim)>;
pub type Audited = Result<(), Fault>;

pub struct Fault {
    pub pos: Pos,
    /// Completes "it ...".
    pub reason: String,
}

pub struct Audit<'a> {
    pub unit: &'a Unit,
    by_id: &'a BTreeMap<Id, Vec<usize>>,
    pub needs: Needs,
    /// It may end references into its `!` arguments.
    pub disturbs_parameter: bool,
    pub borrows: Vec<Borrow>,
    pub in_closure: bool,
    /// The iterators of the loops over ranges that are vouched for. Only the loops themselves can name them.
    cursors: Vec<LocalId>,
    steps: usize,
}

pub fn fault(pos: Pos, reason: impl Into<String>) -> Audited {
    Err(Fault {
        pos,
        reason: reason.into(),
    })
}

/// Keeps the first step and the last, so that reasons do not grow along a chain of calls.
fn because(step: String, cause: &str) -> String {
    match cause.rsplit_once(", which ") {
        Some((_, last)) => format!(
            "{step}, which {}{last}",
            if last.starts_with("in the end ") {
                ""
            } else {
                "in the end "
            }
        ),
        None => format!("{step}, which {cause}"),
    }
}

impl<'a> Audit<'a> {
    pub fn new(unit: &'a Unit, by_id: &'a BTreeMap<Id, Vec<usize>>) -> Self {
        Audit {
            unit,
            by_id,
            needs: Vec::new(),
            disturbs_parameter: false,
            borrows: Vec::new(),
            in_closure: false,
            cursors: Vec::new(),
            steps: 0,
        }
    }

    pub fn routine(&mut self, routine: &Routine) -> Audited {
        if let Role::Closure { copies, .. } = &routine.role {
            self.in_closure = true;
            copies.iter().try_for_each(|copy| self.expr(copy))?;
        }
        self.statements(routine.statements())
    }

    /// An operation or a function expression. Its callers show that the models which they pass are callable.
    pub fn inner_routine(&mut self, routine: &Routine) -> Audited {
        let mut inner = Audit::new(self.unit, self.by_id);
        inner.routine(routine)?;
        for (dict, claim) in inner.needs {
            let mut is_passed = false;
            dict.each_part(&mut |part| {
                is_passed |= routine
                    .generics
                    .models
                    .iter()
                    .any(|own| own.dict().is_same_path(part))
            });
            match (is_passed, claim) {
                (false, _) => self.need(&dict, claim, routine.pos)?,
                (true, Claim::Callable) => {}
                (true, _) => fault(
                    routine.pos,
                    format!(
                        "relies on the laws of `{}`, whichever model it is given",
                        dict.model
                    ),
                )?,
            }
        }
        Ok(())
    }

    pub fn need(&mut self, dict: &Dict, claim: Claim, pos: Pos) -> Audited {
        self.steps += 1;
        let dict = self.unit.program.resolved(dict);
        let Source::Model(def, arguments) = &dict.source else {
            if !self
                .needs
                .iter()
                .any(|(known, known_claim)| *known_claim == claim && known.is_same_path(&dict))
            {
                self.needs.push((dict, claim));
            }
            return Ok(());
        };
        if self.steps > limits::SAFETY_STEPS {
            return fault(pos, "uses more models than can be followed");
        }
        let model = self.unit.program.model(*def);
        let step = || format!("uses the model `{}`", dict.model);
        model.claims.get(claim as usize).map_or(Ok(()), |safety| {
            self.inherit(safety, || model.env().bind(arguments), step, pos)
        })
    }

    fn inherit(
        &mut self,
        safety: &Safety,
        bound: impl Fn() -> Subst,
        step: impl Fn() -> String,
        pos: Pos,
    ) -> Audited {
        match safety {
            Safety::Unsafe(cause) => fault(pos, because(step(), cause)),
            Safety::Safe(needs) if needs.is_empty() => Ok(()),
            Safety::Safe(needs) => {
                let bound = bound();
                needs
                    .iter()
                    .try_for_each(|(dict, claim)| self.need(&dict.subst(&bound), *claim, pos))
            }
        }
    }

    fn statements(&mut self, statements: &[Stmt]) -> Audited {
        let outer = self.borrows.len();
        statements
            .iter()
            .try_for_each(|statement| self.statement(statement))?;
        self.borrows.truncate(outer);
        Ok(())
    }

    fn statement(&mut self, statement: &Stmt) -> Audited {
        match statement {
            Stmt::Let(variable, value) => self.bind(*variable, value),
            Stmt::Expr(expr) => self.expr(expr),
            Stmt::Block(inner) => self.statements(inner),
            Stmt::If { arms, otherwise } => {
                arms.iter().try_for_each(|(condition, body)| {
                    self.expr(condition).and_then(|()| self.statements(body))
                })?;
                self.statements(otherwise)
            }
            Stmt::Loop(walk) => self.walk(walk),
            Stmt::Range(range) => self.range(range),
            Stmt::Switch { subject, cases, .. } => {
                self.expr(subject)?;
                cases
                    .iter()
                    .try_for_each(|case| self.statements(&case.body))
            }
            Stmt::Return(Some(value)) => self.expr(value).and_then(|()| self.returned(value)),
            Stmt::Break | Stmt::Continue | Stmt::Return(None) => Ok(()),
        }
    }

    fn walk(&mut self, walk: &Loop) -> Audited {
        walk.condition
            .iter()
            .chain(&walk.step)
            .try_for_each(|expr| self.expr(expr))?;
        self.statements(&walk.body)
    }

    /// A loop keeps to the iterator laws by construction, as long as the range stays as it is.
    fn range(&mut self, range: &RangeLoop) -> Audited {
        let outer = self.borrows.len();
        let ends = [&range.cursor.1, &range.end.1];
        let whole = &range.range.1;
        let call_of = |expr: &Expr| {
            if let ExprKind::Call(call) = &expr.kind {
                Some(call.clone())
            } else {
                None
            }
        };
        let is_view = !whole.is_place()
            && [whole, ends[0], ends[1]]
                .into_iter()
                .all(|part| call_of(part).is_some_and(|call| self.is_view(&call)));
        if is_view {
            for arg in whole.operands() {
                self.expr(arg)?;
                self.borrow_all(arg, range.cursor.0);
            }
            self.by_the_laws(whole)?;
        } else {
            self.bind(range.range.0, whole)?;
        }
        if is_view
            || ends
                .iter()
                .all(|end| call_of(end).is_some_and(|call| self.opens_range(&call)))
        {
            self.cursors.extend([range.cursor.0, range.end.0]);
            ends.into_iter().try_for_each(|end| self.by_the_laws(end))?;
            self.borrow_all(
                &Expr::new(
                    ExprKind::Local(range.range.0),
                    whole.ty.clone(),
                    Mode::ReadOnly,
                    whole.pos,
                ),
                range.cursor.0,
            );
        } else {
            ends.into_iter().try_for_each(|end| self.expr(end))?;
            let unvouched = |cause: Fault| Fault {
                reason: format!(
                    "loops over a range whose `begin` and `end` are not vouched for, and so {}",
                    cause.reason
                ),
                ..cause
            };
            range
                .walk
                .step
                .iter()
                .try_for_each(|step| self.expr(step))
                .map_err(unvouched)?;
        }
        self.walk(&range.walk)?;
        self.borrows.truncate(outer);
        Ok(())
    }

    fn opens_range(&self, call: &Call) -> bool {
        let program = &self.unit.program;
        matches!(
            call.args[..],
            [Expr {
                kind: ExprKind::Local(_),
                ..
            }]
        ) && match &call.callee {
            Callee::Function(id) => program.function(*id).trust.lawful,
            Callee::Operation(dict, _) => program.concept(dict.model.concept).lawful,
            Callee::Value => false,
        }
    }

    /// A view may point into its arguments, so they must outlast the loop.
    fn is_view(&self, call: &Call) -> bool {
        let program = &self.unit.program;
        let lasts = |arg: &Expr| {
            let is_temporary = roots(arg, program, &self.unit.locals)
                .iter()
                .any(|root| root.variable.is_none());
            arg.ty.prim().is_some() || arg.mode == Mode::ReadOnly && !is_temporary
        };
        call.args.iter().all(lasts)
            && match &call.callee {
                Callee::Function(id) => program.function(*id).trust.view,
                Callee::Operation(dict, index) => {
                    program.concept(dict.model.concept).operations[*index].view
                }
                Callee::Value => false,
            }
    }

    fn by_the_laws(&mut self, step: &Expr) -> Audited {
        let ExprKind::Call(call) = &step.kind else {
            return Ok(());
        };
        match &call.callee {
            Callee::Operation(dict, _) => self.need(dict, Claim::Lawful, step.pos),
            Callee::Function(id)
                if self.unit.program.function(*id).trust.lawful || self.is_view(call) =>
            {
                call.generics
                    .dicts
                    .iter()
                    .try_for_each(|dict| self.need(dict, Claim::Sound, step.pos))
            }
            _ => fault(
                step.pos,
                "steps through a range with an operator that is not vouched to be lawful",
            ),
        }
    }

    fn is_cursor(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Local(variable) => self.cursors.contains(variable),
            ExprKind::Read(inner) | ExprKind::Cast(inner) | ExprKind::Temporary(inner) => {
                self.is_cursor(inner)
            }
            _ => false,
        }
    }

    pub fn expr(&mut self, expr: &Expr) -> Audited {
        let operands = expr.operands();
        let outer = self.borrows.len();
        let is_step = matches!(
            expr.kind,
            ExprKind::Call(_) | ExprKind::Deref(_) | ExprKind::Update(..)
        );
        if is_step && operands.first().is_some_and(|first| self.is_cursor(first)) {
            return self.by_the_laws(expr);
        }
        if let ExprKind::Bind(variable, parts) = &expr.kind {
            self.bind(*variable, &parts[0])?;
            self.expr(&parts[1])?;
        } else {
            // A place is in use from when it is found until its operation runs.
            let holds = operands.len() > 1
                && !matches!(expr.kind, ExprKind::Sequence(_) | ExprKind::Conditional(_));
            for operand in &operands {
                self.expr(operand)?;
                if holds {
                    self.borrow(None, operand);
                }
            }
        }
        self.borrows.truncate(outer);
        self.operation(expr, &operands)
    }

    fn operation(&mut self, expr: &Expr, operands: &[&Expr]) -> Audited {
        let program = &self.unit.program;
        let pos = expr.pos;
        let on_pointer = operands
            .iter()
            .any(|operand| operand.ty.pointee().is_some());
        match &expr.kind {
            ExprKind::Deref(_) => fault(pos, "dereferences a pointer"),
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, _) | ExprKind::Update(..)
                if on_pointer =>
            {
                fault(pos, "does pointer arithmetic")
            }
            ExprKind::Delete(_) => fault(pos, "deletes through a pointer"),
            ExprKind::NewAt(_) => fault(pos, "constructs in raw storage"),
            ExprKind::Field(object, _)
                if object
                    .ty
                    .record()
                    .is_some_and(|record| program.record(record.def).trust.trusted) =>
            {
                fault(
                    pos,
                    format!("reaches into the trusted class `{}`", object.ty),
                )
            }
            ExprKind::Print(pieces, args) | ExprKind::Panic(pieces, args) => {
                let prints_text = pieces
                    .iter()
                    .any(|piece| matches!(piece, Piece::Conversion { letter: b's', .. }));
                let unchecked = args
                    .iter()
                    .find(|arg| prints_text && arg.ty.is_c_string() && !is_literal(arg));
                unchecked.map_or(Ok(()), |arg| {
                    fault(arg.pos, "prints a string through a pointer")
                })
            }
            ExprKind::Assign(parts) => self.disturb(&parts[0]),
            ExprKind::Move(variable) if self.unit.local(*variable).moved => {
                self.end(*variable, pos)
            }
            ExprKind::Constant(id) => self.inherit(
                &program.constant(*id).safety,
                Subst::default,
                || "uses a constant".into(),
                pos,
            ),
            ExprKind::Closure(_, values) if values.iter().any(Expr::is_place) => {
                fault(pos, "borrows a variable")
            }
            ExprKind::Closure(id, _) => self.inner_routine(&self.unit.routines[self.by_id[id][0]]),
            // Whoever makes an object answers for its destructor.
            ExprKind::Aggregate(_, Some(arguments)) => {
                match expr
                    .ty
                    .record()
                    .and_then(|class| program.record(class.def).destructor)
                {
                    Some(destructor) => self.function(destructor, arguments, pos),
                    None => Ok(()),
                }
            }
            ExprKind::Call(call) => self.call(call, pos),
            _ => Ok(()),
        }
    }

    fn call(&mut self, call: &Call, pos: Pos) -> Audited {
        let program = &self.unit.program;
        let trust = match &call.callee {
            Callee::Function(id) => {
                let def = program.function(*id);
                let mut given = def.signature.params.iter().zip(&call.args);
                if let Some((_, text)) = given.find(|(param, arg)| {
                    def.trust.trusted && param.ty.is_c_string() && !is_literal(arg)
                }) {
                    return fault(text.pos, "passes a string through a pointer");
                }
                self.function(*id, &call.generics, pos)?;
                def.trust
            }
            // Whoever made a function value has answered for it.
            callee => {
                let passed = call
                    .generics
                    .dicts
                    .iter()
                    .flat_map(|dict| program.with_nested(dict));
                let own = if let Callee::Operation(dict, _) = callee {
                    Some(dict.clone())
                } else {
                    None
                };
                passed
                    .chain(own)
                    .try_for_each(|dict| self.need(&dict, Claim::Callable, pos))?;
                Default::default()
            }
        };
        call.args.iter().try_for_each(|arg| self.share(arg))?;
        if !trust.aliasing {
            self.disjoint(&call.args)?;
        }
        call.args
            .iter()
            .filter(|arg| arg.mode == Mode::Mutable && !trust.stable)
            .try_for_each(|arg| self.disturb(arg))
    }

    fn function(&mut self, id: Id, arguments: &Arguments, pos: Pos) -> Audited {
        let def = self.unit.program.function(id);
        let step = || {
            format!(
                "calls `{}`",
                function_name(&def.name, &def.signature.result.ty)
            )
        };
        self.inherit(&def.safety, || def.env().bind(arguments), step, pos)
    }
}

fn is_literal(text: &Expr) -> bool {
    match &text.kind {
        ExprKind::String(_) => true,
        ExprKind::Temporary(inner) => is_literal(inner),
        ExprKind::Conditional(parts) => parts[1..].iter().all(is_literal),
        _ => false,
    }
}
