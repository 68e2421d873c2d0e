//! Expressions that give values, or are evaluated for their effects.

use super::calls::runtime_call;
use super::scalars;
use crate::emit::Emitter;
use crate::ir::{Expr, ExprKind, LocalId, Prim};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

impl Emitter<'_> {
    /// A value, or a pointer to a place.
    pub fn operand(&mut self, expr: &Expr) -> TokenStream {
        if expr.is_place() {
            self.pointer(expr)
        } else {
            self.value(expr)
        }
    }

    /// As [`Self::operand`], but a function keeps its own Rust type.
    pub fn own_operand(&mut self, expr: &Expr) -> TokenStream {
        match &expr.kind {
            ExprKind::Temporary(value)
                if expr.ty.signature().is_some() && !self.is_unknown(&expr.ty) =>
            {
                let value = self.own_value(value);
                self.temporary(&value)
            }
            _ if expr.is_place() => self.pointer(expr),
            _ => self.own_value(expr),
        }
    }

    /// What initializes a variable or a function expression's member.
    pub fn value_for(&mut self, variable: LocalId, expr: &Expr) -> TokenStream {
        if self.keeps_type(variable) && !expr.is_place() {
            self.own_value(expr)
        } else {
            self.operand(expr)
        }
    }

    pub fn value(&mut self, expr: &Expr) -> TokenStream {
        let value = self.own_value(expr);
        if expr.ty.signature().is_some() && !expr.ty.is_shaped() && !self.is_unknown(&expr.ty) {
            return self.erased(&value, &expr.ty);
        }
        value
    }

    /// An expression of type `()`, for a statement. It need not be primary.
    pub fn effect(&mut self, expr: &Expr) -> TokenStream {
        match &expr.kind {
            ExprKind::Assign(parts) | ExprKind::Update(_, _, parts)
                if matches!(parts[0].kind, ExprKind::Local(_))
                    && expr.ty.is_scalar()
                    && !self.is_step(expr) =>
            {
                let target = self.place(&parts[0]);
                self.write(expr, &target)
            }
            _ if expr.ty.is_void() && !expr.is_place() => self.value(expr),
            _ => {
                let mut result = self.own_operand(expr);
                // An unused result is a temporary like any other.
                if !expr.is_place() && !expr.ty.is_scalar() {
                    result = self.temporary(&result);
                }
                quote!(_ = #result)
            }
        }
    }

    /// As [`Self::value`], but a function keeps its own Rust type.
    pub fn own_value(&mut self, expr: &Expr) -> TokenStream {
        let prim = expr.ty.prim();
        match &expr.kind {
            _ if self.is_step(expr) => self.step(expr),
            ExprKind::Integer(value) => scalars::integer(*value, prim.unwrap_or(Prim::Int)),
            ExprKind::Float(value) => scalars::float(*value, prim.unwrap_or(Prim::Double)),
            ExprKind::String(bytes) if expr.ty.record().is_some() => {
                let text = Literal::string(&String::from_utf8_lossy(bytes));
                quote!(#text)
            }
            ExprKind::String(bytes) => {
                let literal = Literal::byte_string(&[&bytes[..], &[0]].concat());
                quote!((#literal as *const u8 as *mut u8))
            }
            ExprKind::Null
                if expr
                    .ty
                    .pointee()
                    .is_some_and(|(it, _)| self.is_in_value(it)) =>
            {
                quote!(rt::null::<u8>())
            }
            ExprKind::Null => {
                let target = expr.ty.pointee().map(|(target, _)| self.ty(target));
                let target = target.unwrap_or_else(|| quote!(()));
                quote!(rt::null::<#target>())
            }
            ExprKind::AddressOf(place) => self.pointer(place),
            ExprKind::Read(place) => self.read(expr, place),
            ExprKind::Move(variable) => self.moved(*variable),
            ExprKind::CopyFunction(place) => {
                let function = self.own_operand(place);
                quote!(rt::Function::copy(#function))
            }
            ExprKind::Cast(function) if expr.ty.is_shaped() => self.store(function),
            ExprKind::Cast(inner) => {
                let value = self.value(inner);
                self.cast(value, &inner.ty, &expr.ty)
            }
            ExprKind::Unary(op, inner) => self.unary(expr, *op, inner),
            ExprKind::Binary(op, parts) => self.binary(*op, parts, expr.pos),
            ExprKind::Aggregate(members, destructor) => {
                self.aggregate(&expr.ty, members, destructor.as_ref())
            }
            ExprKind::Variant(index, value) => self.variant(&expr.ty, *index, value),
            ExprKind::Tag(union) => self.tag(union),
            ExprKind::Payload(index, union) => self.payload(*index, union),
            ExprKind::Closure(id, values) => self.closure_value(*id, values),
            ExprKind::New(_) => self.runtime("new", expr),
            ExprKind::NewAt(_) => self.runtime("new_at", expr),
            ExprKind::NewArray(parts) => self.new_array(expr, parts),
            ExprKind::Delete(_) => self.runtime("delete", expr),
            ExprKind::Assert(_) => self.runtime("assert", expr),
            ExprKind::Print(pieces, args) => self.print(pieces, args, expr.pos),
            ExprKind::Panic(pieces, args) => self.panic(pieces, args, expr.pos),
            ExprKind::Return(value) => {
                let value = self.value(value);
                quote!(({ return #value; }))
            }
            _ => self.compound(expr),
        }
    }

    /// The forms that give either a value or a place.
    pub fn compound(&mut self, expr: &Expr) -> TokenStream {
        match &expr.kind {
            ExprKind::Call(call) => self.call(call, None, expr.pos),

            ExprKind::Conditional(parts) => self.conditional(expr, parts),
            ExprKind::Sequence(parts) => self.sequence(expr, parts),
            ExprKind::Bind(variable, parts) => {
                let init = self.operand(&parts[0]);
                self.body.known.set(*variable, self.known(&parts[0]));
                let binding = self.bind(*variable, &init);
                let body = self.operand(&parts[1]);
                quote!(({ #binding #body }))
            }
            _ => quote!(rt::unreachable()),
        }
    }

    fn conditional(&mut self, whole: &Expr, parts: &[Expr; 3]) -> TokenStream {
        let [condition, a, b] = parts.each_ref().map(|part| self.operand(part));
        if whole.ty.is_shaped() && !whole.is_place() && !self.is_unknown(&whole.ty) {
            return quote!((if #condition { rt::Either::Left(#a) } else { rt::Either::Right(#b) }));
        }
        quote!((if #condition { #a } else { #b }))
    }

    fn sequence(&mut self, whole: &Expr, parts: &[Expr]) -> TokenStream {
        let gives_last = whole.is_place() || !whole.ty.is_void();
        let (effects, last) = parts.split_at(parts.len() - usize::from(gives_last));
        let effects: Vec<_> = effects.iter().map(|effect| self.effect(effect)).collect();
        let last = last.first().map(|last| self.operand(last));
        quote!(({ #(#effects;)* #last }))
    }

    fn read(&mut self, whole: &Expr, place: &Expr) -> TokenStream {
        if let ExprKind::Constant(id) = place.kind
            && let Some(value) = self.program.constant(id).integer
            && let Some(prim) = whole.ty.prim()
        {
            return scalars::integer(value, prim);
        }
        if whole.ty.is_scalar() {
            return self.place(place);
        }
        self.runtime("read", whole)
    }

    fn new_array(&mut self, whole: &Expr, [length, element]: &[Expr; 2]) -> TokenStream {
        let length = self.value(length);
        let element = self.full(|emitter| emitter.value(element));
        runtime_call(
            "new_array",
            quote!(#length, || #element),
            self.span(whole.pos),
        )
    }

    /// Hands the expression's operands to a function of `rt`.
    fn runtime(&mut self, function: &str, expr: &Expr) -> TokenStream {
        let args = expr.operands().into_iter().map(|arg| self.operand(arg));
        let args = quote!(#(#args),*);
        runtime_call(function, args, self.span(expr.pos))
    }
}
