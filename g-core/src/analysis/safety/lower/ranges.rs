//! Loops over ranges.
//!
//! A loop keeps to the laws of iterators by construction. So if `begin`, `end` and each step are
//! vouched to be lawful, it is safe for as long as it has the range on loan. Any other loop is
//! checked as the calls that it stands for.

use super::{Duty, Lowering};
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::exposure::Exposed;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{self, Operand, Place, Way};
use crate::ir::{
    BinaryOp, Call, Callee, Claim, Expr, ExprKind, LocalId, Mode, Name, RangeLoop, Ty,
};
use crate::syntax::Pos;

pub struct Walk {
    /// The iterator and the end. Only the loop itself can name them.
    cursors: [LocalId; 2],
    /// References to all that they may point into.
    over: Vec<Operand>,
}

impl Lowering<'_> {
    pub(super) fn range(&mut self, range: &RangeLoop) -> Checked {
        let mark = self.alive.len();
        let (whole, value) = &range.range;
        let ends = [&range.cursor.1, &range.end.1];
        let is_view = |expr: &Expr| call_of(expr).is_some_and(|call| self.is_view(call));
        let keeps_temporaries = self.unit.program.loop_keeps_temporaries(value);
        if !value.is_place() && is_view(value) && ends.into_iter().all(is_view) {
            let over = self.open_view(value, keeps_temporaries)?;
            self.by_the_laws(range, over)?;
        } else if ends.into_iter().all(|end| self.opens_range(end)) {
            self.declaration(*whole, value, keeps_temporaries)?;
            let place = Place::of(self.variables.get(whole).copied(), &value.ty, value.pos);
            let mode = Mode::ReadOnly;
            let over = self.refer(Operand { place, mode }, Way::Over);
            self.by_the_laws(range, vec![over])?;
        } else {
            self.declaration(*whole, value, keeps_temporaries)?;
            self.call_by_call(range)?;
        }
        self.end_since(mark, Pos::default());
        Ok(())
    }

    fn call_by_call(&mut self, range: &RangeLoop) -> Checked {
        for (variable, value) in [&range.cursor, &range.end] {
            self.declaration(*variable, value, false)?;
        }
        self.repeat(&range.walk).map_err(|mut fault| {
            if fault.pos == range.range.1.pos {
                fault.reason.insert_str(
                    0,
                    "loops over a range whose `begin` and `end` are not vouched for, and so ",
                );
                return fault.offering_laws();
            }
            fault
        })
    }

    fn by_the_laws(&mut self, range: &RangeLoop, over: Vec<Operand>) -> Checked {
        self.open(&range.cursor.1, &over)?;
        self.open(&range.end.1, &over)?;
        // The iterator may take something out of the range, and destroy it when the loop is left.
        let cursor = &range.cursor.1;
        if self
            .out
            .types
            .holds(&self.unit.program, &cursor.ty)
            .contains(Capacity::WATCHER)
        {
            self.invoke(graph::Callee::Walk, over.clone(), cursor);
        }
        let cursors = [range.cursor.0, range.end.0];
        self.walks.push(Walk { cursors, over });
        self.repeat(&range.walk)?;
        self.walks.pop();
        Ok(())
    }

    /// A view may point into any argument that is not declared a number.
    fn open_view(&mut self, view: &Expr, keeps_temporaries: bool) -> Checked<Vec<Operand>> {
        let mark = self.alive.len();
        let args = self.operands(&view.operands())?;
        let temporaries = self.alive.split_off(mark);
        if keeps_temporaries {
            self.alive.extend(&temporaries);
        }
        let declared = match call_of(view).map(|call| &call.callee) {
            Some(Callee::Function(id)) => self.unit.program.function(*id).signature.params.clone(),
            _ => Vec::new(),
        };
        let mut over = Vec::new();
        for (index, arg) in args.into_iter().enumerate() {
            if arg.mode != Mode::Value
                && declared.get(index).is_none_or(|it| it.ty.prim().is_none())
            {
                over.push(self.refer(arg, Way::Over));
            }
        }
        if !keeps_temporaries {
            self.end(temporaries, view.pos);
        }
        self.open(view, &over)?;
        Ok(over)
    }

    /// Makes a view, or one end of a range. That is a step only if it can hand out a loan.
    fn open(&mut self, expr: &Expr, over: &[Operand]) -> Checked {
        self.vouched(expr)?;
        let exposed = self.exposed_by_step(expr, over)?;
        if !exposed.kinds().is_empty() {
            let nothing = self.temporary(&Ty::void(), Mode::Value, expr.pos);
            self.invoke_into(nothing, graph::Callee::Walk, over.to_vec(), exposed);
        }
        Ok(())
    }

    /// Lawful code too may pass an element to the models that it is given.
    fn exposed_by_step(&self, step: &Expr, over: &[Operand]) -> Checked<Exposed> {
        let holds = |it: &Operand| self.out.types.holds(&self.unit.program, &it.place.ty);
        match call_of(step) {
            Some(call) if over.iter().any(|it| !holds(it).is_empty()) => self.exposed(call, step),
            _ => Ok(Exposed::default()),
        }
    }

    fn opens_range(&self, end: &Expr) -> bool {
        let program = &self.unit.program;
        call_of(end).is_some_and(|call| {
            let is_lawful = match &call.callee {
                Callee::Function(id) => program.function(*id).trust.lawful,
                Callee::Operation(dict, _) => program.concept(dict.model.concept).lawful,
                Callee::Value => false,
            };
            is_lawful
                && matches!(&call.args[..], [range] if matches!(range.kind, ExprKind::Local(_)))
        })
    }

    fn is_view(&self, call: &Call) -> bool {
        let program = &self.unit.program;
        let is_read = |arg: &Expr| arg.ty.prim().is_some() || arg.mode == Mode::ReadOnly;
        call.args.iter().all(is_read)
            && match &call.callee {
                Callee::Function(id) => program.function(*id).trust.view,
                Callee::Operation(dict, index) => {
                    program.concept(dict.model.concept).operations[*index].view
                }
                Callee::Value => false,
            }
    }

    /// Built-in steps are those of pointers, which are lawful.
    fn vouched(&mut self, step: &Expr) -> Checked {
        let Some(call) = call_of(step) else {
            return Ok(());
        };
        match &call.callee {
            Callee::Operation(dict, _) => {
                self.duty(Duty::Model(dict.clone(), Claim::Lawful), step.pos)
            }
            Callee::Function(id)
                if self.unit.program.function(*id).trust.lawful || self.is_view(call) =>
            {
                self.need_sound(&call.generics.dicts, step.pos);
            }
            Callee::Function(_) | Callee::Value => return Err(unvouched(step.pos)),
        }
        Ok(())
    }

    /// Lowers the expression if it is a step of the innermost loop that goes by the laws.
    pub(super) fn walk_step(&mut self, expr: &Expr) -> Checked<Option<Operand>> {
        let Some(walk) = self.walks.last() else {
            return Ok(None);
        };
        let is_cursor = |expr: &&Expr| walk.is_cursor(expr);
        let is_step = match &expr.kind {
            ExprKind::Local(_) | ExprKind::Move(_) if walk.is_cursor(expr) => {
                return Err(unvouched(expr.pos));
            }
            ExprKind::Update(_, _, parts) => walk.is_cursor(&parts[0]),
            ExprKind::Call(_) | ExprKind::Deref(_) | ExprKind::Binary(BinaryOp::NotEqual, _) => {
                let operands = expr.operands();
                !operands.is_empty() && operands.iter().all(is_cursor)
            }
            _ => false,
        };
        if !is_step {
            return Ok(None);
        }
        let mut args = walk.over.clone();
        self.vouched(expr)?;
        let exposed = self.exposed_by_step(expr, &args)?;
        if self.may_be_in_cursor(expr) {
            // The element lasts only until the next step.
            let cursor = self.scoped(Name::default(), &expr.ty, Mode::Value);
            let place = Place::of(Some(cursor), &expr.ty, expr.pos);
            let mode = Mode::ReadOnly;
            args.push(Operand { place, mode });
        }
        let result = self.temporary(&expr.ty, expr.mode, expr.pos);
        Ok(Some(self.invoke_into(
            result,
            graph::Callee::Walk,
            args,
            exposed,
        )))
    }

    fn may_be_in_cursor(&self, step: &Expr) -> bool {
        let program = &self.unit.program;
        call_of(step).is_some_and(|call| match call.callee {
            _ if !step.is_place() => false,
            Callee::Function(id) => {
                let def = program.function(id);
                !def.has_g_body || !def.returns.is_empty() || !program.is_plain(&call.args[0].ty)
            }
            Callee::Operation(..) | Callee::Value => call.args[0].ty.pointee().is_none(),
        })
    }
}

impl Walk {
    fn is_cursor(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Local(variable) | ExprKind::Move(variable) => self.cursors.contains(variable),
            ExprKind::Read(inner) | ExprKind::Cast(inner) | ExprKind::Temporary(inner) => {
                self.is_cursor(inner)
            }
            _ => false,
        }
    }
}

fn call_of(expr: &Expr) -> Option<&Call> {
    match &expr.kind {
        ExprKind::Call(call) => Some(call),
        _ => None,
    }
}

fn unvouched(pos: Pos) -> Fault {
    Fault::new(
        pos,
        "steps through a range with an operator that is not vouched to be lawful",
    )
    .offering_laws()
}
