//! Where `#[g(allow(...))]` holds, and the warning that only the parser can give.

use super::Attributes;
use super::ast::{Expr, ExprKind};
use super::operators::{BinaryOp, Operator};
use super::parser::{Parsed, Parser};
use super::tokens::{Pos, Token};
use crate::diagnostic::Kind;
use crate::warning::{Trap, Warning};
use quote::ToTokens;
use std::ops::Range;

/// A kind of warning, and the tokens that do not draw it.
pub struct Allowance(Trap, Range<Pos>);

impl Parsed {
    pub fn allows(&self, warning: &Warning) -> bool {
        let covers = |Allowance(trap, range): &Allowance| {
            *trap == warning.trap && range.contains(&warning.pos)
        };
        self.allowances.iter().any(covers)
    }
}

impl Parser<'_> {
    /// Parses what the attributes stand on.
    pub(super) fn allowing<T>(
        &mut self,
        attributes: Attributes,
        parse: impl FnOnce(&mut Self, Attributes) -> T,
    ) -> T {
        let start = attributes.pos;
        let traps = self.allowed_traps(&attributes);
        let parsed = parse(self, attributes);
        let range = start..self.pos();
        self.out
            .allowances
            .extend(traps.into_iter().map(|trap| Allowance(trap, range.clone())));
        parsed
    }

    fn allowed_traps(&mut self, attributes: &Attributes) -> Vec<Trap> {
        let mut traps = Vec::new();
        for path in attributes.options.allow.iter() {
            let name = path.to_token_stream().to_string();
            match Trap::named(&name) {
                Some(trap) => traps.push(trap),
                None => {
                    let known: Vec<String> = Trap::ALL
                        .iter()
                        .map(|trap| format!("`{}`", trap.name()))
                        .collect();
                    self.report(
                        Kind::Attribute,
                        attributes.pos,
                        format!("there is no warning `{name}`"),
                    )
                    .note(format!("the warnings are {}", known.join(", ")));
                }
            }
        }
        traps
    }

    /// Rust binds a bitwise operator more tightly than a comparison, and G less so.
    ///
    /// ```text
    /// n & 1 == 0          // n & (1 == 0)
    /// ```
    pub(super) fn check_precedence(
        &mut self,
        op: BinaryOp,
        pos: Pos,
        operand: &Expr,
        tokens: Range<usize>,
    ) {
        let ExprKind::Operator(Operator::Binary(inner), _) = operand.kind else {
            return;
        };
        let is_bitwise = matches!(op, BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor);
        let first = &self.out.map.tokens[tokens.start];
        let is_bracketed = matches!(first, Token::Open { close, .. } if close + 1 == tokens.end);
        if !is_bitwise || !inner.is_comparison() || is_bracketed {
            return;
        }
        let bitwise = op.symbol();
        let comparison = inner.symbol();
        let as_in_rust = match operand.pos < pos {
            true => format!("a {comparison} (b {bitwise} c)"),
            false => format!("(a {bitwise} b) {comparison} c"),
        };
        self.out.warnings.push(Trap::Precedence.at(
            pos,
            format!(
                "`{comparison}` binds more tightly than `{bitwise}`, as in C++ and unlike Rust"
            ),
            format!("add parentheses: `{as_in_rust}`"),
        ));
    }
}
