//! `printf` and `panic`.

use super::calls::runtime_call;
use crate::emit::{Emitter, naming::names};
use crate::ir::{Amount, Expr, Piece};
use crate::syntax::Pos;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

impl Emitter<'_> {
    pub fn print(&mut self, pieces: &[Piece], args: &[Expr], pos: Pos) -> TokenStream {
        let printed = |arg| printable(arg, self.operand(arg));
        let values: Vec<_> = args.iter().map(printed).collect();
        runtime_call("print", formatted(pieces, &values), self.span(pos))
    }

    /// The message is made elsewhere, so that a check stays small enough to inline.
    pub fn panic(&mut self, pieces: &[Piece], args: &[Expr], pos: Pos) -> TokenStream {
        let values: Vec<_> = args.iter().map(|arg| self.operand(arg)).collect();
        let names = names::arguments(args.len());
        // A place stays a pointer until all arguments have been evaluated, as one may write to it.
        let printed = args.iter().zip(&names);
        let printed = printed.map(|(arg, name)| printable(arg, quote!(#name)));
        let text = formatted(pieces, &Vec::from_iter(printed));
        let args = quote!((#(#values,)*), |(#(#names,)*)| #text);
        runtime_call("panic", args, self.span(pos))
    }
}

fn printable(arg: &Expr, operand: TokenStream) -> TokenStream {
    if arg.is_place() {
        return quote!(&*#operand);
    }
    operand
}

fn formatted(pieces: &[Piece], args: &[impl ToTokens]) -> TokenStream {
    let mut args = args.iter().map(ToTokens::to_token_stream);
    let steps = pieces.iter().map(|piece| step(piece, &mut args));
    quote!(rt::Text::empty() #(#steps)*)
}

/// The method call that appends one piece.
fn step(piece: &Piece, args: &mut impl Iterator<Item = TokenStream>) -> TokenStream {
    let mut amount = |amount: &Option<Amount>, absent: i32| match amount {
        Some(Amount::Argument) => args.next(),
        Some(Amount::Fixed(number)) => Some(quote!(#number)),
        None => Some(quote!(#absent)),
    };
    match piece {
        Piece::Text(bytes) => {
            let bytes = Literal::byte_string(bytes);
            quote!(.bytes(#bytes))
        }
        Piece::Conversion {
            flags,
            width,
            precision,
            letter,
        } => {
            let width = amount(width, 0);
            let precision = amount(precision, -1);
            let value = args.next();
            let parts =
                quote!(flags: #flags, width: #width, precision: #precision, letter: #letter);
            quote!(.value(rt::Conversion { #parts }, #value))
        }
    }
}
