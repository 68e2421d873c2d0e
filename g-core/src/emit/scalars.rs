//! Literals, conversions and operators on numbers and pointers.

use super::Emitter;
use crate::ir::{Prim, Ty, UnaryOp};
use crate::syntax::{BinaryOp, Pos};
use proc_macro2::{Literal, Punct, Spacing, Span, TokenStream};
use quote::{quote, quote_spanned};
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
        Prim::Bool => quote::ToTokens::to_token_stream(&(value != 0)),
        _ if prim.is_unsigned() => literal(value as u128, false, prim),
        _ => literal(value.unsigned_abs(), value < 0, prim),
    }
}

pub fn float(value: f64, prim: Prim) -> TokenStream {
    literal(value.abs(), value.is_sign_negative(), prim)
}

pub fn unary(op: UnaryOp, operand: &TokenStream, ty: &Ty, span: Span) -> TokenStream {
    match op {
        UnaryOp::Negate if ty.prim().is_some_and(Prim::is_unsigned) => {
            quote!(#operand.wrapping_neg())
        }
        UnaryOp::Negate => quote_spanned!(span=> (-#operand)),
        UnaryOp::Not | UnaryOp::Complement => quote!((!#operand)),
    }
}

impl Emitter<'_> {
    pub(super) fn cast(&self, value: TokenStream, from: &Ty, to: &Ty) -> TokenStream {
        let ty = self.ty(to);
        match (from.prim(), to.prim()) {
            _ if from == to => value,
            (None, Some(Prim::Bool)) => quote!((!#value.is_null())),
            (Some(prim), Some(Prim::Bool)) => {
                let zero = literal(0, false, prim);
                quote!((#value != #zero))
            }
            (Some(Prim::Bool), _) => quote!((#value as u8 as #ty)),
            _ => quote!((#value as #ty)),
        }
    }

    pub(super) fn binary(
        &self,
        op: BinaryOp,
        (a, a_ty): (TokenStream, &Ty),
        (b, b_ty): (TokenStream, &Ty),
        pos: Pos,
    ) -> TokenStream {
        let span = self.span(pos);
        let wraps = a_ty.prim().is_some_and(Prim::is_unsigned);
        match (op, a_ty.prim(), b_ty.prim()) {
            (BinaryOp::Add, None, _) => quote_spanned!(span=> __g::rt::offset(#a, #b)),
            (BinaryOp::Add, _, None) => {
                quote!(({ let steps = #a;
let pointer = #b; __g::rt::offset(pointer, steps) }))
            }
            (BinaryOp::Subtract, None, None) => quote_spanned!(span=> __g::rt::distance(#a, #b)),
            (BinaryOp::Subtract, None, _) => quote_spanned!(span=> __g::rt::offset(#a, -#b)),
            (BinaryOp::Add, ..) if wraps => quote!(#a.wrapping_add(#b)),
            (BinaryOp::Subtract, ..) if wraps => quote!(#a.wrapping_sub(#b)),
            (BinaryOp::Multiply, ..) if wraps => quote!(#a.wrapping_mul(#b)),
            _ => {
                let symbol = op.symbol();
                let operator = symbol.char_indices().map(|(index, symbol_part)| {
                    let mut punct = Punct::new(
                        symbol_part,
                        if index + 1 < symbol.len() {
                            Spacing::Joint
                        } else {
                            Spacing::Alone
                        },
                    );
                    punct.set_span(span);
                    punct
                });
                quote_spanned!(span=> (#a #(#operator)* #b))
            }
        }
    }
}
