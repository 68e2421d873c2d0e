//! `Option` and `Result`: making them, passing their failures up, and looping until `None`.

use super::construction::bind;
use super::construction::holds;
use super::construction::variant;
use crate::check::Checked;
use crate::check::Checker;
use crate::check::call::coercions::Operand;
use crate::check::call::overloads::Overloads;
use crate::check::call::pending::PendingForm;
use crate::check::explain::Problem;
use crate::check::scope::Binding;
use crate::check::scope::Depth;
use crate::check::types::within_limits;
use crate::ir::Dict;
use crate::ir::Expr;
use crate::ir::ExprKind;
use crate::ir::Id;
use crate::ir::LocalId;
use crate::ir::Loop;
use crate::ir::Mode;
use crate::ir::Passed;
use crate::ir::Space;
use crate::ir::Stmt;
use crate::ir::Ty;
use crate::ir::TyKind;
use crate::syntax::Pos;
use crate::syntax::ast;

/// Each of the names that make one, and its union.
const MAKERS: [(&str, &str); 4] = [
    ("None", "Option"),
    ("Some", "Option"),
    ("Ok", "Result"),
    ("Err", "Result"),
];

/// The positions of the members of an `Option` or a `Result`.
pub struct Fallible {
    success: usize,
    failure: usize,
}

impl Checker<'_> {
    pub fn fallible(&self, ty: &Ty) -> Option<Fallible> {
        let record = ty.record()?;
        let (success, failure) = match &*record.name {
            "Option" => (1, 0),
            "Result" => (0, 1),
            _ => return None,
        };
        (self.prelude_def(&record.name, Space::Type) == Some(record.def))
            .then_some(Fallible { success, failure })
    }

    /// The union and the member that a name makes, unless a declaration has the name.
    pub fn maker(&self, name: &str) -> Option<(Id, usize)> {
        let (_, union) = MAKERS.iter().find(|(maker, _)| *maker == name)?;
        self.meanings(name, Space::Value).is_empty().then_some(())?;
        let union = self.prelude_def(union, Space::Type)?;
        let index = self
            .program
            .as_record(union)?
            .fields
            .iter()
            .position(|(member, _)| **member == *name)?;
        Some((union, index))
    }

    /// `Some(x)` has a type at once. The others wait for the expected one.
    pub fn make(
        &mut self,
        (union, index): (Id, usize),
        mut args: Vec<Operand>,
        pos: Pos,
    ) -> Checked<Operand> {
        let def = self.program.record(union);
        let (name, member) = &def.fields[index];
        let value = match (member.is_void(), args.len()) {
            (true, 0) => Operand::Expr(Expr::nothing(pos)),
            (true, _) => return Err(Problem::MemberHasNoValue(name).at(pos)),
            (false, 1) => args.remove(0),
            (false, given) => return Err(Problem::IntrinsicArity(name, given).at(pos)),
        };
        if value.has_error() {
            return Ok(Operand::Expr(Expr::invalid(pos)));
        }
        let is_settled =
            |value: &Expr| !value.ty.is_void() && !matches!(value.ty.kind(), TyKind::Null);
        if def.generics.params.len() == 1 && value.expr().is_some_and(is_settled) {
            let value = self.owned(value)?;
            let ty = self.program.record_type(union, vec![value.ty.clone()]);
            return Ok(Operand::Expr(variant(
                &within_limits(ty, pos)?,
                (index, value),
                pos,
            )));
        }
        let written = if member.is_void() { "" } else { "(...)" };
        let error = Problem::UnknownArguments(name, &def.name, written).at(pos);
        Ok(PendingForm::Variant(union, index, value).or_else(error))
    }

    /// `return Ok(x);` moves the variable, as `return x;` does.
    pub fn returned_operand(&mut self, value: &ast::Expr) -> Operand {
        let ast::ExprKind::Call(function, args) = &value.kind else {
            return self.operand(value);
        };
        let maker = match (&function.kind, &args[..]) {
            (ast::ExprKind::Name(name), [_]) => self.maker(name),
            _ => None,
        };
        let Some(maker) = maker else {
            return self.operand(value);
        };
        let member = match self.returned_operand(&args[0]) {
            Operand::Expr(expr) => Operand::Expr(self.moving(expr)),
            open => open,
        };
        let made = self.make(maker, vec![member], value.pos);
        self.recover(made)
            .unwrap_or_else(|| Operand::Expr(Expr::invalid(value.pos)))
    }

    /// `subject?` is its success, and returns its failure. An error converts by a constructor.
    pub fn pass_up(&mut self, subject: &ast::Expr, pos: Pos) -> Checked<Expr> {
        let subject = self.expr(subject);
        let result = self.bodies.frame().result.clone().unwrap_or_default();
        if subject.ty.has_error() || result.ty.has_error() {
            return Ok(Expr::invalid(pos));
        }
        let (Some(Fallible { success, failure }), Some(union)) =
            (self.fallible(&subject.ty), subject.ty.record())
        else {
            return Err(Problem::NothingToPassUp(&subject.ty).at(pos));
        };
        if result.mode != Mode::Value || result.ty.record().is_none_or(|own| own.def != union.def) {
            return Err(Problem::CannotPassUp(&union.name).at(pos));
        }
        let whole = self.variable_for(&subject);
        let error = match self.member_type(&result.ty, failure) {
            wanted if wanted.is_void() => Expr::nothing(pos),
            wanted => {
                let error = Operand::Expr(self.held_member(whole, failure, pos));
                self.initialize(&wanted, vec![error], pos)?
            }
        };
        let leave = ExprKind::Return(Box::new(variant(&result.ty, (failure, error), pos)));
        let parts = [
            holds(self.bodies.place(whole, pos), failure),
            Expr::value(leave, Ty::void(), pos),
            Expr::nothing(pos),
        ];
        let test = Expr::value(ExprKind::Conditional(Box::new(parts)), Ty::void(), pos);
        let value = self.held_member(whole, success, pos);
        let Passed { ty, mode } = value.passed();
        Ok(bind(
            whole,
            subject,
            Expr::new(ExprKind::Sequence(vec![test, value]), ty, mode, pos),
        ))
    }

    /// The member of the union in a variable: its value if the variable owns an `Option` or a
    /// `Result`, and otherwise its place.
    pub fn held_member(&mut self, whole: LocalId, index: usize, pos: Pos) -> Expr {
        let ty = self.bodies[whole].ty.clone();
        if !self.bodies.is_owned(whole) || self.fallible(&ty).is_none() {
            return self.field(self.bodies.place(whole, pos), index);
        }
        let value = self.bodies.move_from(whole, pos);
        Expr::value(
            ExprKind::Payload(index, Box::new(value)),
            self.member_type(&ty, index),
            pos,
        )
    }

    /// `for (;;) { let item = next(items); if (item is None) break; let x = its value; body }`.
    pub fn iterator_loop(
        &mut self,
        binding: &ast::Binding,
        items: Expr,
        model: Dict,
        body: &ast::Stmt,
    ) -> Stmt {
        let pos = items.pos;
        let iterator = self.variable_for(&items);
        let next = self.candidate(&Binding::Operation(model, 0), Depth::default());
        let next = Overloads::new("next".into(), Vec::from_iter(next), pos);
        let next =
            self.call_overloads(&next, vec![Operand::Expr(self.bodies.place(iterator, pos))]);
        let next = next.and_then(|next| self.finish(next));
        let next = self.or_invalid(next, pos);
        let item = self.variable_for(&next);
        let Fallible { success, failure } = self.fallible(&next.ty).unwrap_or(Fallible {
            success: 0,
            failure: 0,
        });
        let is_over = holds(self.bodies.place(item, pos), failure);
        let value = self.held_member(item, success, pos);
        let owning = ast::Binding {
            name: binding.name.clone(),
            mode: Mode::Value,
        };
        let body = vec![
            Stmt::Let(item, next),
            Stmt::If {
                arms: vec![(is_over, vec![Stmt::Break])],
                otherwise: Vec::new(),
            },
            self.bind_variable(&owning, Operand::Expr(value), false),
            Stmt::Block(self.loop_body(body)),
        ];
        let walk = Loop {
            condition: None,
            tests_first: true,
            body,
            step: None,
        };
        Stmt::Block(vec![Stmt::Let(iterator, items), Stmt::Loop(Box::new(walk))])
    }
}
