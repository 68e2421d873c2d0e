//! Literals, conversions and operators on numbers and pointers.

use super::calls::runtime_call;
use super::known::{Known, may_be_refused};
use crate::emit::{Emitter, naming::names};
use crate::ir::{BinaryOp, Expr, ExprKind, Prim, Ty, UnaryOp};
use crate::syntax::Pos;
use proc_macro2::{Literal, Punct, Spacing, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use std::str::FromStr;

fn literal(magnitude: impl std::fmt::Debug, is_negative: bool, prim: Prim) -> TokenStream {
    let literal = Literal::from_str(&format!("{magnitude:?}{}", prim.rust_name())).ok();
    if is_negative {
        quote!((-#literal))
    } else {
        quote!(#literal)
    }
}

pub fn integer(value: i128, prim: Prim) -> TokenStream {
    match prim {
        Prim::Bool => (value != 0).to_token_stream(),
        Prim::Int if value >= 0 => Literal::i32_suffixed(value as i32).to_token_stream(),
        _ if prim.is_unsigned() => literal(value as u128, false, prim),
        _ => literal(value.unsigned_abs(), value < 0, prim),
    }
}

pub fn float(value: f64, prim: Prim) -> TokenStream {
    literal(value.abs(), value.is_sign_negative(), prim)
}

/// An operand that has been emitted.
struct Operand<'t> {
    tokens: TokenStream,
    ty: &'t Ty,
}

impl Emitter<'_> {
    pub fn cast(&self, value: TokenStream, from: &Ty, to: &Ty) -> TokenStream {
        if from == to {
            return value;
        }
        let ty = self.ty(to);
        match (from.prim(), to.prim()) {
            (None, Some(Prim::Bool)) => quote!((!#value.is_null())),
            (Some(prim), Some(Prim::Bool)) => {
                let zero = literal(0, false, prim);
                quote!((#value != #zero))
            }
            (Some(Prim::Bool), _) => quote!((#value as u8 as #ty)),
            _ => quote!((#value as #ty)),
        }
    }

    pub fn unary(&mut self, whole: &Expr, op: UnaryOp, inner: &Expr) -> TokenStream {
        let mut operand = self.value(inner);
        match (op, whole.ty.prim()) {
            (UnaryOp::Not | UnaryOp::Complement, _) => quote!((!#operand)),
            (UnaryOp::Negate, Some(prim)) if prim.is_unsigned() => quote!(#operand.wrapping_neg()),
            (UnaryOp::Negate, Some(prim)) if prim.is_float() => quote!((-#operand)),
            (UnaryOp::Negate, _) => {
                if self.known(whole) == Known::Maybe {
                    operand = quote!(rt::opaque(#operand));
                }
                let located = quote_spanned!(self.span(whole.pos)=> -(#operand));
                quote!((#located))
            }
        }
    }

    pub fn binary(&mut self, op: BinaryOp, [a, b]: &[Expr; 2], pos: Pos) -> TokenStream {
        let known = self.known(a);
        let left = Operand {
            tokens: self.value(a),
            ty: &a.ty,
        };
        let value = self.value(b);
        let right = self.right_operand(op, known, &a.ty, value, b);
        self.operate(op, left, right, pos)
    }

    /// `target = source` or `target += source` on scalars, as an expression of type `()`.
    pub fn write(&mut self, assignment: &Expr, target: &TokenStream) -> TokenStream {
        let (ExprKind::Assign(parts) | ExprKind::Update(_, _, parts)) = &assignment.kind else {
            unreachable!("only an assignment writes");
        };
        let [place, source] = &**parts;
        let value = self.value(source);
        let ExprKind::Update(op, working, _) = &assignment.kind else {
            self.note_assigned(place, self.known(source));
            return quote!(#target = #value);
        };
        // The source is evaluated before the target is read, and may change it.
        let (first, value) = match source.kind {
            ExprKind::Integer(_) => (None, value),
            _ => (Some(quote!(let operand = #value;)), quote!(operand)),
        };
        let known = self.known(place).cast(working);
        let left = Operand {
            tokens: self.cast(target.clone(), &assignment.ty, working),
            ty: working,
        };
        let right = self.right_operand(*op, known, working, value, source);
        let new = self.operate(*op, left, right, assignment.pos);
        let new = self.cast(new, working, &assignment.ty);
        let result = known.combined(self.program, *op, self.known(source), working);
        self.note_assigned(place, result.cast(&assignment.ty));
        match first {
            Some(first) => quote!({ #first #target = #new }),
            None => quote!(#target = #new),
        }
    }

    pub fn known(&self, expr: &Expr) -> Known {
        self.body.known.of(self.program, expr)
    }

    fn note_assigned(&mut self, place: &Expr, known: Known) {
        if let ExprKind::Local(variable) = place.kind {
            self.body.known.set(variable, known);
        }
    }

    fn right_operand<'t>(
        &self,
        op: BinaryOp,
        left: Known,
        working: &Ty,
        mut tokens: TokenStream,
        right: &'t Expr,
    ) -> Operand<'t> {
        if let Some(prim) = working.prim()
            && may_be_refused(self.program, op, left, self.known(right), prim)
        {
            tokens = quote!(rt::opaque(#tokens));
        }
        Operand {
            tokens,
            ty: &right.ty,
        }
    }

    fn operate(&self, op: BinaryOp, left: Operand, right: Operand, pos: Pos) -> TokenStream {
        let span = self.span(pos);
        let a = left.tokens;
        let b = right.tokens;
        match (op, left.ty.prim(), right.ty.prim()) {
            (BinaryOp::Add, None, _) => runtime_call("offset", quote!(#a, #b), span),
            (BinaryOp::Add, _, None) => quote!(({ let steps = #a; rt::offset(#b, steps) })),
            (BinaryOp::Subtract, None, None) => runtime_call("distance", quote!(#a, #b), span),
            (BinaryOp::Subtract, None, _) => runtime_call("offset_back", quote!(#a, #b), span),
            (_, Some(prim), _) if let Some(method) = wrapping(op, prim) => {
                let method = names::plain(method);
                quote!(#a.#method(#b))
            }
            // An expression has the user's span only if its first and last tokens have it.
            (_, Some(prim), _) if can_panic(op, prim) => {
                let symbol = symbol(op, span);
                let located = quote_spanned!(span=> (#a) #(#symbol)* (#b));
                quote!((#located))
            }
            _ => {
                let symbol = symbol(op, Span::call_site());
                quote!((#a #(#symbol)* #b))
            }
        }
    }
}

fn wrapping(op: BinaryOp, prim: Prim) -> Option<&'static str> {
    match op {
        _ if !prim.is_unsigned() => None,
        BinaryOp::Add => Some("wrapping_add"),
        BinaryOp::Subtract => Some("wrapping_sub"),
        BinaryOp::Multiply => Some("wrapping_mul"),
        _ => None,
    }
}

fn can_panic(op: BinaryOp, prim: Prim) -> bool {
    !(prim.is_float() || op.is_comparison() || op.is_logical() || op.is_bitwise())
}

fn symbol(op: BinaryOp, span: Span) -> impl Iterator<Item = Punct> {
    let symbol = op.symbol();
    symbol.char_indices().map(move |(index, part)| {
        let is_last = index + 1 == symbol.len();
        let mut punct = Punct::new(
            part,
            if is_last {
                Spacing::Alone
            } else {
                Spacing::Joint
            },
        );
        punct.set_span(span);
        punct
    })
}
