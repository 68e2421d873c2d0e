//! The body of a shared function keeps its control flow, its variables and all that it does with
//! types that it knows. Any other node becomes a step: the node's ordinary translation, as a
//! function of its operands, in the shim's table. So an object has its real layout, and a step can
//! call anything.
//!
//! To the body, an object of a type that it does not know is an `rt::Value`, and a pointer to one
//! is `*mut u8`.

use crate::emit::code::runtime_call;
use crate::emit::{Emitter, naming::names};
use crate::ir::{BinaryOp, Expr, ExprKind, LocalId, Mode, Passed, RecordKind, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Table {
    steps: Vec<Step>,
    /// Steps with the same text are one.
    positions: BTreeMap<String, usize>,
}

struct Step {
    ty: TokenStream,
    closure: TokenStream,
}

impl Table {
    pub fn fields(&self) -> TokenStream {
        let names = (0..self.steps.len()).map(step_name);
        let types = self.steps.iter().map(|step| &step.ty);
        quote!(#(#names: #types),*)
    }

    pub fn steps(&self) -> TokenStream {
        let names = (0..self.steps.len()).map(step_name);
        let closures = self.steps.iter().map(|step| &step.closure);
        quote!(#(#names: #closures),*)
    }

    /// `place` keeps apart the steps whose panics name their line.
    fn add(&mut self, step: Step, place: Option<String>) -> TokenStream {
        let text = format!("{} {} {place:?}", step.ty, step.closure);
        let position = *self.positions.entry(text).or_insert(self.steps.len());
        if position == self.steps.len() {
            self.steps.push(step);
        }
        let name = step_name(position);
        quote!((table.#name))
    }
}

fn step_name(position: usize) -> Ident {
    names::plain(&format!("s{position}"))
}

impl Emitter<'_> {
    /// Whether this is a shared body, and the type is one that it does not know.
    pub fn is_unknown(&self, ty: &Ty) -> bool {
        self.table.is_some() && self.varies(ty)
    }

    /// Whether an object of the type is held in an `rt::Value`.
    pub fn is_in_value(&self, ty: &Ty) -> bool {
        self.is_unknown(ty) && ty.pointee().is_none()
    }

    /// A type that borrows is left to the steps too, so that no table has a lifetime.
    fn varies(&self, ty: &Ty) -> bool {
        let mut in_part = false;
        ty.kind()
            .each_part(&mut |part| in_part |= self.varies(part));
        in_part || ty.signature().is_some() || is_generic(ty) || self.program.borrows(ty)
    }

    pub fn is_step(&self, expr: &Expr) -> bool {
        use ExprKind::*;
        let arguments = match &expr.kind {
            _ if self.table.is_none() => return false,
            Local(_) | Move(_) | Null | Deref(_) | AddressOf(_) | Temporary(_) => return false,
            Conditional(_) | Sequence(_) | Bind(..) | Return(_) => return false,
            Read(_) | Assign(_) | Cast(_) if expr.ty.is_scalar() => return false,
            Binary(op, _) if !matches!(op, BinaryOp::Add | BinaryOp::Subtract) => return false,
            Call(call) if !call.lent_if.is_empty() => return true,
            Call(call) => &call.generics.types[..],
            Aggregate(_, Some(destructor)) => &destructor.types[..],
            _ => &[],
        };
        let operands = expr.operands().into_iter().map(|operand| &operand.ty);
        let mut types = operands.chain(arguments).chain([&expr.ty]);
        let mut dicts = expr.dicts().into_iter();
        types.any(|ty| self.varies(ty))
            || dicts.any(|dict| {
                is_generic(&Ty::of_model(dict)) || dict.model.types().any(|ty| self.varies(ty))
            })
    }

    /// Evaluates the operands, and calls the step. Gives a value, or a pointer to a place.
    pub fn step(&mut self, expr: &Expr) -> TokenStream {
        if let ExprKind::NewArray(parts) = &expr.kind {
            return self.array_step(expr, parts);
        }
        // All that is cast here is a constant, whose own Rust type has no name.
        let is_whole = matches!(expr.kind, ExprKind::Cast(_));
        let operands = if is_whole {
            Vec::new()
        } else {
            expr.operands()
        };
        let args: Vec<_> = operands.iter().map(|it| self.operand(it)).collect();
        let node = self.with_holes(expr, operands.len());
        let params: Vec<_> = operands.iter().map(|it| it.passed()).collect();
        let is_union = |it: &&Expr| self.program.kind_of(&it.ty) == Some(RecordKind::Union);
        let can_panic = matches!(expr.kind, ExprKind::Field(..)) && operands.iter().any(is_union);
        let step = self.make_step(&params, &expr.passed(), |emitter| {
            let result = emitter.operand(&node);
            match node.ty.is_shaped() && !node.is_place() {
                true => emitter.stored(&node.ty, Mode::Value, &result),
                false => result,
            }
        });
        let step = self.add_step(step, can_panic.then_some(expr));
        quote!(#step(#(#args),*))
    }

    /// A call whose result the model may lend. The room for a copy is one more operand.
    pub fn lending_step(&mut self, expr: &Expr) -> TokenStream {
        let ty = self.really(|emitter| emitter.ty(&expr.ty));
        let room = Step {
            ty: quote!(unsafe fn() -> rt::Value),
            closure: quote!(|| unsafe { rt::Value::new::<rt::Slot<#ty>>(rt::Slot::None) }),
        };
        let room = self.add_step(room, None);
        let room = self.fresh_temporary(Some(quote!(= #room())));
        let operands = expr.operands();
        let args: Vec<_> = operands.iter().map(|it| self.operand(it)).collect();
        let ExprKind::Call(call) = self.with_holes(expr, operands.len()).kind else {
            unreachable!("only a call lends");
        };
        let mut params: Vec<_> = operands.iter().map(|it| it.passed()).collect();
        let slot = names::variable(self.hole(params.len()));
        params.push(Passed::value(Ty::void().pointer(true)));
        let result = Passed {
            ty: expr.ty.clone(),
            mode: Mode::ReadOnly,
        };
        let step = self.make_step(&params, &result, |emitter| {
            emitter.lent_call(&call, quote!(#slot.cast::<rt::Slot<#ty>>()), expr.pos)
        });
        let step = self.add_step(step, None);
        quote!(#step(#(#args,)* rt::Value::address(&raw mut #room).cast()))
    }

    /// The step calls back for each element.
    fn array_step(&mut self, whole: &Expr, [length, element]: &[Expr; 2]) -> TokenStream {
        let count = self.value(length);
        let make = self.full(|emitter| emitter.value(element));
        let element_type = self.ty(&element.ty);
        let result = self.ty(&whole.ty);
        let closure = self.really(|emitter| {
            let element = emitter.revealed(&element.passed(), &quote!(make()));
            let span = emitter.span(whole.pos);
            let array = runtime_call("new_array", quote!(count, || #element), span);
            quote!(|count, make| unsafe { #array.cast() })
        });
        let ty = quote!(unsafe fn(isize, &mut dyn FnMut() -> #element_type) -> #result);
        let step = self.add_step(Step { ty, closure }, Some(whole));
        quote!(#step(#count, &mut || #make))
    }

    fn add_step(&mut self, step: Step, panics_at: Option<&Expr>) -> TokenStream {
        let place = panics_at.map(|expr| format!("{:?}", expr.pos));
        let table = self.table.as_mut().expect("only a shared body has steps");
        table.add(step, place)
    }

    fn make_step(
        &mut self,
        params: &[Passed],
        result: &Passed,
        node: impl FnOnce(&mut Self) -> TokenStream,
    ) -> Step {
        let types: Vec<_> = params.iter().map(|it| self.stored_passed(it)).collect();
        let result_type = self.stored_passed(result);
        let holes = (0..params.len()).map(|index| names::variable(self.hole(index)));
        let holes: Vec<_> = holes.collect();
        let closure = self.really(|emitter| {
            let node = emitter.full(node);
            let node = emitter.hidden(result, &node);
            let real = params.iter().zip(&holes);
            let real = real.map(|(it, hole)| emitter.revealed(it, &hole.to_token_stream()));
            quote!(|#(#holes),*| unsafe { #(let #holes = #real;)* #node })
        });
        let ty = quote!(unsafe fn(#(#types),*) -> #result_type);
        Step { ty, closure }
    }

    /// Emits with the real types, as the shim has them.
    fn really(&mut self, emit: impl FnOnce(&mut Self) -> TokenStream) -> TokenStream {
        let table = self.table.take();
        let body = std::mem::take(&mut self.body);
        self.body.routine = body.routine;
        let emitted = emit(self);
        self.body = body;
        self.table = table;
        emitted
    }

    /// A variable that the block does not have. It owns a value, or points to a place.
    fn hole(&self, index: usize) -> LocalId {
        LocalId(self.unit.locals.len() + index)
    }

    fn with_holes(&self, expr: &Expr, count: usize) -> Expr {
        let mut node = expr.clone();
        for (index, operand) in node.operands_mut().into_iter().enumerate().take(count) {
            operand.kind = match operand.is_place() {
                true => ExprKind::Local(self.hole(index)),
                false => ExprKind::Move(self.hole(index)),
            };
        }
        node
    }

    /// Turns a real operand into what the body has.
    pub(super) fn hidden(&self, passed: &Passed, operand: &TokenStream) -> TokenStream {
        if !self.varies(&passed.ty) {
            return operand.clone();
        }
        let ty = self.stored_passed(passed);
        if passed.mode == Mode::Value && passed.ty.pointee().is_none() {
            return quote!(rt::Value::new::<#ty>(#operand));
        }
        quote!(::core::convert::identity::<#ty>(#operand).cast())
    }

    /// Turns what the body has into a real operand.
    pub(super) fn revealed(&self, passed: &Passed, operand: &TokenStream) -> TokenStream {
        if !self.varies(&passed.ty) {
            return operand.clone();
        }
        let ty = self.stored_passed(passed);
        if passed.mode == Mode::Value && passed.ty.pointee().is_none() {
            return quote!(rt::Value::take::<#ty>(#operand));
        }
        quote!((#operand as #ty))
    }
}

fn is_generic(ty: &Ty) -> bool {
    ty.mentions(|_| true) || ty.kept_param().is_some()
}
