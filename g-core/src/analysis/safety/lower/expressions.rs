//! Expressions.

use super::{Duty, Lowering};
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{Callee, Operand, Origin, Place, Step, Var, Way};
use crate::ir::{BinaryOp, Expr, ExprKind, LocalId, Mode, Name, Piece, RecordKind};

impl Lowering<'_> {
    pub(super) fn expr(&mut self, expr: &Expr) -> Checked<Operand> {
        if let Some(result) = self.walk_step(expr)? {
            return Ok(result);
        }
        let refuse = |reason: &str| Err(Fault::new(expr.pos, reason));
        let on_pointer = |parts: &[Expr]| parts.iter().any(|it| it.ty.pointee().is_some());
        match &expr.kind {
            ExprKind::Deref(_) => refuse("dereferences a pointer"),
            ExprKind::Delete(_) => refuse("deletes through a pointer"),
            ExprKind::NewAt(_) => refuse("constructs in raw storage"),
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, parts)
            | ExprKind::Update(_, _, parts)
                if on_pointer(&parts[..]) =>
            {
                refuse("does pointer arithmetic")
            }
            ExprKind::Invalid | ExprKind::Integer(_) | ExprKind::Float(_) | ExprKind::Null => {
                Ok(untracked(expr))
            }
            ExprKind::String(_) => Ok(self.make(expr, |to| Step::Literal { to })),
            ExprKind::Constant(id) => {
                self.duty(Duty::Constant(*id), expr.pos);
                Ok(Operand {
                    place: Place::of(Some(Var::LASTING), &expr.ty, expr.pos),
                    mode: expr.mode,
                })
            }
            ExprKind::Local(id) => self.local(*id, expr),
            ExprKind::Move(id) => self.moved(*id, expr),
            ExprKind::Field(object, index) => self.field(expr, object, *index),
            ExprKind::Temporary(value) => self.place_for(expr, value),
            ExprKind::Read(place) | ExprKind::Tag(place) => self.read(expr, place),
            ExprKind::Cast(text) if expr.ty.is_c_string() && text.ty.is_c_string() => {
                self.expr(text)
            }
            ExprKind::CopyFunction(function) => {
                let args = vec![self.expr(function)?];
                Ok(self.invoke(Callee::Value, args, expr))
            }
            ExprKind::Binary(op, parts) if op.is_logical() => {
                self.expr(&parts[0])?;
                let skipped = self.branch();
                self.expr(&parts[1])?;
                self.go_on_in(skipped);
                Ok(untracked(expr))
            }
            // Safe code cannot get at anything through a pointer, so a pointer holds no loan.
            ExprKind::AddressOf(_)
            | ExprKind::New(_)
            | ExprKind::NewArray(_)
            | ExprKind::Cast(_)
            | ExprKind::Unary(..)
            | ExprKind::Binary(..)
            | ExprKind::Assert(_) => {
                self.looked_at(&expr.operands())?;
                Ok(untracked(expr))
            }
            ExprKind::Assign(parts) | ExprKind::Update(_, _, parts) => self.write(parts),
            ExprKind::Conditional(parts) => self.conditional(expr, parts),
            ExprKind::Sequence(parts) => self.sequence(expr, parts),
            ExprKind::Bind(id, parts) => {
                let value = self.expr(&parts[0])?;
                self.bound(*id, value, &parts[1])
            }
            ExprKind::Aggregate(_, destructor) => {
                let class = expr.ty.record().map(|it| self.unit.program.record(it.def));
                // Whoever makes an object answers for its destructor.
                if let (Some(id), Some(arguments)) =
                    (class.and_then(|it| it.destructor), destructor)
                {
                    self.duty(Duty::Function(id, arguments.clone()), expr.pos);
                }
                self.gather(expr)
            }
            ExprKind::Variant(..) | ExprKind::Payload(..) => self.gather(expr),
            ExprKind::Call(call) => self.call(call, expr),
            ExprKind::Closure(id, values) => {
                self.duty(Duty::Closure(*id), expr.pos);
                let args = self.operands(&Vec::from_iter(values))?;
                Ok(self.invoke(Callee::Closure(*id), args, expr))
            }
            ExprKind::Print(pieces, args) => self.print(expr, pieces, args),
            ExprKind::Panic(pieces, args) => {
                let result = self.print(expr, pieces, args);
                self.leave(None);
                result
            }
            ExprKind::Return(value) => {
                self.give_back(value)?;
                Ok(untracked(expr))
            }
        }
    }

    /// A place is on loan from when it is found until its operation runs.
    pub(super) fn operands(&mut self, exprs: &[&Expr]) -> Checked<Vec<Operand>> {
        let mut operands = Vec::new();
        for (index, expr) in exprs.iter().enumerate() {
            let mut operand = self.expr(expr)?;
            if operand.mode != Mode::Value && exprs[index + 1..].iter().any(|it| has_move(it)) {
                operand = self.refer(operand, Way::Direct);
            }
            operands.push(operand);
        }
        Ok(operands)
    }

    pub(super) fn refer(&mut self, Operand { place, mode }: Operand, way: Way) -> Operand {
        let to = self.scoped(Name::default(), &place.ty, mode);
        let reference = Place::of(Some(to), &place.ty, place.pos);
        self.step(Step::Refer { to, place, way });
        Operand {
            place: reference,
            mode,
        }
    }

    fn looked_at(&mut self, exprs: &[&Expr]) -> Checked<Vec<Operand>> {
        let operands = self.operands(exprs)?;
        for Operand { place, .. } in operands.iter().filter(|it| it.place.base.is_some()) {
            let place = place.clone();
            self.step(Step::Read { to: None, place });
        }
        Ok(operands)
    }

    fn make(&mut self, expr: &Expr, step: impl FnOnce(Var) -> Step) -> Operand {
        let result = self.temporary(&expr.ty, Mode::Value, expr.pos);
        if let Some(to) = result.place.base {
            self.step(step(to));
        }
        result
    }

    fn local(&mut self, id: LocalId, expr: &Expr) -> Checked<Operand> {
        let Some(variable) = self.variables.get(&id) else {
            return Err(Fault::new(expr.pos, "names a variable of another function"));
        };
        Ok(Operand {
            place: Place::of(Some(*variable), &expr.ty, expr.pos),
            mode: expr.mode,
        })
    }

    fn moved(&mut self, id: LocalId, expr: &Expr) -> Checked<Operand> {
        let from = self.local(id, expr)?.place.base;
        let result = self.temporary(&expr.ty, Mode::Value, expr.pos);
        if let Some(from) = from {
            let to = result.place.base;
            let pos = expr.pos;
            self.step(Step::Move { to, from, pos });
        }
        Ok(result)
    }

    fn field(&mut self, expr: &Expr, object: &Expr, index: usize) -> Checked<Operand> {
        let def = object
            .ty
            .record()
            .map(|it| self.unit.program.record(it.def));
        let mut place = self.expr(object)?.place;
        if def.as_ref().is_some_and(|def| def.trust.trusted) {
            let reason = format!("reaches into the trusted class `{}`", object.ty);
            return Err(Fault::new(expr.pos, reason));
        }
        let program = &self.unit.program;
        if program.is_static_member(&object.ty, index)
            && !self.out.types.absorbs(program, &expr.ty).is_empty()
        {
            let reason = format!(
                "takes a `{}` from Rust, and that could keep a loan for ever",
                expr.ty
            );
            return Err(Fault::new(expr.pos, reason));
        }
        place.ty = expr.ty.clone();
        let mode = expr.mode;
        if def.is_some_and(|def| def.kind == RecordKind::Union) {
            return Ok(self.refer(Operand { place, mode }, Way::IntoUnion));
        }
        let is_reference = |base| self.out.graph.variable(base).origin == Origin::Reference;
        if place.members.is_empty() && place.base.is_some_and(is_reference) {
            self.step(Step::Select(place.clone()));
        }
        place.members.push(index);
        Ok(Operand { place, mode })
    }

    fn place_for(&mut self, expr: &Expr, value: &Expr) -> Checked<Operand> {
        let given = match &value.kind {
            ExprKind::Call(call) if call.lent => return self.lent_call(call, value),
            _ => self.expr(value)?,
        };
        let storage = given.place.base;
        let storage =
            storage.unwrap_or_else(|| self.scoped(Name::default(), &expr.ty, Mode::Value));
        Ok(Operand {
            place: Place::of(Some(storage), &expr.ty, expr.pos),
            mode: expr.mode,
        })
    }

    fn read(&mut self, expr: &Expr, place: &Expr) -> Checked<Operand> {
        let place = self.expr(place)?.place;
        let result = self.temporary(&expr.ty, Mode::Value, expr.pos);
        let to = result.place.base;
        self.step(Step::Read { to, place });
        Ok(result)
    }

    fn write(&mut self, [target, value]: &[Expr; 2]) -> Checked<Operand> {
        let operands = self.operands(&[target, value])?;
        self.step(Step::Write {
            place: operands[0].place.clone(),
            value: operands[1].place.clone(),
        });
        Ok(operands[0].clone())
    }

    fn gather(&mut self, expr: &Expr) -> Checked<Operand> {
        let parts = self.operands(&expr.operands())?;
        let parts = parts.into_iter().map(|part| part.place).collect();
        let shared = self.variable(Name::default(), &expr.ty, Origin::Shared);
        Ok(self.make(expr, |to| Step::Gather { to, parts, shared }))
    }

    fn conditional(&mut self, expr: &Expr, [condition, a, b]: &[Expr; 3]) -> Checked<Operand> {
        self.expr(condition)?;
        let result = self.temporary(&expr.ty, expr.mode, expr.pos);
        let other = self.branch();
        let after = self.new_block();
        for (side, next) in [(a, other), (b, after)] {
            let given = self.expr(side)?;
            if let Some(to) = result.place.base {
                self.initialize(to, given);
            }
            self.link(after);
            self.current = next;
        }
        Ok(result)
    }

    fn sequence(&mut self, expr: &Expr, parts: &[Expr]) -> Checked<Operand> {
        let mut last = untracked(expr);
        for part in parts {
            last = self.expr(part)?;
        }
        Ok(if expr.ty.is_void() {
            untracked(expr)
        } else {
            last
        })
    }

    /// A variable that owns its value dies as soon as `body` has been worked out.
    fn bound(&mut self, id: LocalId, value: Operand, body: &Expr) -> Checked<Operand> {
        let is_owner = value.mode == Mode::Value;
        let variable = self.declare(id);
        self.initialize(variable, value);
        let mut result = self.expr(body)?;
        if is_owner {
            if body.is_place() {
                result = self.refer(result, Way::Direct);
            }
            self.end(vec![variable], body.pos);
        }
        Ok(result)
    }

    fn print(&mut self, expr: &Expr, pieces: &[Piece], args: &[Expr]) -> Checked<Operand> {
        let is_text = |piece: &Piece| matches!(piece, Piece::Conversion { letter: b's', .. });
        for Operand { place, .. } in self.looked_at(&Vec::from_iter(args))? {
            if place.ty.is_c_string() && pieces.iter().any(is_text) {
                let reason = "prints a string through a pointer";
                self.step(Step::NeedLiteral { place, reason });
            }
        }
        Ok(untracked(expr))
    }
}

/// It holds no loan, and refers to nothing that can end.
fn untracked(expr: &Expr) -> Operand {
    Operand {
        place: Place::of(None, &expr.ty, expr.pos),
        mode: expr.mode,
    }
}

fn has_move(expr: &Expr) -> bool {
    let mut found = false;
    expr.walk(&mut |part| found |= matches!(part.kind, ExprKind::Move(_)));
    found
}
