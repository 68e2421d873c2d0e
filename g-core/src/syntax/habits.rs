//! What a programmer of Rust or C++ writes out of habit, and G's form of it in the same words.

use super::ast::{Expr, ExprKind};
use super::parser::{Parse, Parser};
use super::tokens::Token;
use std::ops::Range;

impl Parser<'_> {
    /// G's way to say what a C++ or Rust programmer probably meant at this token.
    pub(super) fn habit(&self) -> Option<&'static str> {
        Some(match self.word(0) {
            "template" => "G puts type parameters after the name: `fun f<T> where { C<T> } (T x)`",
            "typename" => {
                "G needs no `typename`: write `<T>`, and `C<T>.name` for an associated type"
            }
            "fn" => "a function is declared with `fun`: `fun f(int x) -> int@ { ... }`",
            "trait" => "G's counterpart of a trait is `concept C<T> { ... };`",
            "impl" => "G's counterpart of an impl is `model C<int> { ... };`",
            "namespace" | "mod" => "G groups declarations in `module name { ... }`",
            "typedef" | "using" => "an alias is `type name = int;`",
            "enum" => {
                "G has `union name { ... };` for alternatives and `let name = 0;` for constants"
            }
            "requires" => {
                "constraints are written `where { C<T> }`, and `require C<T>;` in a concept"
            }
            "as" => "a conversion is written `@int(x)`",
            "in" => "a loop over a range is written `for (let x : range)`",
            _ if self.follows("where") => "constraints stand in braces: `where { C<T> }`",
            _ if self.is("::") => "G reaches into a module or a model with `.`, as in `A.name`",
            _ => return None,
        })
    }

    /// Refuses a statement that starts as one of Rust's does.
    pub(super) fn rust_statement(&mut self) -> Parse<()> {
        let keyword = self.word(0).to_owned();
        let head = self.at + 1..self.next_brace();
        let help = match keyword.as_str() {
            "loop" if head.is_empty() && self.is_at(1, "{") => {
                "write `for (;;) { ... }`".to_owned()
            }
            "if" | "while" if self.is_at(1, "let") => self.as_switch_on_one(head),
            "if" | "while" if !self.is_at(1, "(") => {
                format!("write `{keyword} ({}) {{ ... }}`", self.out.map.text(head))
            }
            "for" if !self.is_at(1, "(") => self.as_for(head),
            "for" if self.is_name(2) && self.is_at(3, "in") => {
                self.as_for(head.start + 1..self.close_of(1))
            }
            _ => return Ok(()),
        };
        let headline = match keyword.as_str() {
            "loop" => "G has no `loop`".to_owned(),
            "for" => "G's `for` has its head in brackets, and no `in`".to_owned(),
            _ if self.is_at(1, "let") => format!("G has no `{keyword} let`"),
            _ => format!("G's `{keyword}` has its condition in brackets"),
        };
        self.fail_with_help(headline, help)
    }

    /// `i in 0..n`, or `x in xs`.
    fn as_for(&self, head: Range<usize>) -> String {
        let map = &self.out.map;
        let Some(middle) = self.find("in", head.clone()) else {
            return "write `for (let x : range) { ... }`".into();
        };
        let name = map.text(head.start..middle);
        let name = name.trim_start_matches('&');
        let Some(dots) = self.find("..", middle..head.end) else {
            let range = map.text(middle + 1..head.end);
            let (binding, range) = match range
                .strip_prefix("&mut ")
                .or(range.strip_suffix(".iter_mut()"))
            {
                Some(range) => ("let!", range),
                None => (
                    "let",
                    range.trim_start_matches('&').trim_end_matches(".iter()"),
                ),
            };
            return format!("write `for ({binding} {name} : {range}) {{ ... }}`");
        };
        let is_inclusive = self.is_at(dots - self.at, "..=");
        let test = if is_inclusive { "<=" } else { "<" };
        let first = map.text(middle + 1..dots);
        let last = map.text(dots + 2 + usize::from(is_inclusive)..head.end);
        format!("write `for (let {name} = {first}; {name} {test} {last}; ++{name}) {{ ... }}`")
    }

    /// `let Some(x) = value`.
    fn as_switch_on_one(&self, head: Range<usize>) -> String {
        let equals = self.find("=", head.clone()).unwrap_or(head.end);
        let subject = self.out.map.text(equals + 1..head.end);
        let case = self.as_case(head.start + 1..equals);
        format!("write `switch ({subject}) {{ {case} default: break; }}`")
    }

    /// Refuses `match value { ... }`. A variable or function can still be called `match`.
    pub(super) fn rust_match(&mut self) -> Parse<()> {
        if !self.is("match") {
            return Ok(());
        }
        let brace = self.next_brace();
        let ahead = brace - self.at;
        let arms = brace + 1..self.close_of(ahead);
        if !self.is_name(1) && self.find("=>", arms.clone()).is_none() {
            return Ok(());
        }
        let mut cases = String::new();
        let mut pattern = arms.start;
        while let Some(arrow) = self.find("=>", pattern..arms.end) {
            cases += &format!("{} ", self.as_case(pattern..arrow));
            let body = arrow + 2 - self.at;
            pattern = match self.is_at(body, "{") {
                true => self.close_of(body) + 1,
                false => self.find(",", arrow..arms.end).unwrap_or(arms.end),
            };
            pattern += usize::from(self.is_at(pattern - self.at, ","));
        }
        let is_bracketed = self.is_at(1, "(") && self.close_of(1) + 1 == brace;
        let margin = usize::from(is_bracketed);
        let subject = self.out.map.text(self.at + 1 + margin..brace - margin);
        let help = format!("write the statement `switch ({subject}) {{ {cases}}}`");
        self.fail_with_help("G has no `match`", help)
    }

    /// `Tier::Points(n)` is `case Points(n):`, and `A | B` is two labels.
    fn as_case(&self, pattern: Range<usize>) -> String {
        let label =
            |alternative: &str| match alternative.rsplit("::").next().unwrap_or_default().trim() {
                "_" => "default: ".to_owned(),
                member => format!("case {member}: "),
            };
        let labels: String = self.out.map.text(pattern).split('|').map(label).collect();
        format!("{labels}...; break;")
    }

    /// At the `::` of `Tier::Gold` or `String::new()`.
    pub(super) fn rust_path_in_expression<T>(&mut self, operand: &Expr) -> Parse<T> {
        let ExprKind::Name(outer) = &operand.kind else {
            return self.expected("`.`");
        };
        let inner = self.word(2);
        let has_arguments = self.is_at(3, "(");
        let arguments = self.out.map.text(self.at + 4..self.close_of(3));
        let bracketed = if has_arguments {
            format!("({arguments})")
        } else {
            String::new()
        };
        let is_case = self.at >= 2 && self.out.map.tokens[self.at - 2].text() == "case";
        let form = match inner {
            _ if !outer.starts_with(char::is_uppercase) => return self.expected("`.`"),
            "new" | "from" | "default" => format!("@{outer}({arguments})"),
            _ if !inner.starts_with(char::is_uppercase) => return self.expected("`.`"),
            _ if is_case => format!("case {inner}{bracketed}:"),
            "Some" | "None" | "Ok" | "Err" => format!("{inner}{bracketed}"),
            _ if has_arguments => format!("@{outer}{{{inner} = {arguments}}}"),
            _ => format!("@{outer}{{{inner}}}"),
        };
        self.fail_with_help("G has no `::` in an expression", format!("write `{form}`"))
    }

    fn follows(&self, word: &str) -> bool {
        matches!(self.out.map.tokens[..self.at].last(), Some(Token::Word(last)) if **last == *word)
    }

    /// The next `{` of this statement, or else its end.
    fn next_brace(&self) -> usize {
        let mut ahead = 0;
        loop {
            match self.peek(ahead) {
                Token::Open { symbol: '{', .. }
                | Token::Punct { symbol: ';', .. }
                | Token::Close(_)
                | Token::End => {
                    return self.at + ahead;
                }
                _ => ahead = self.close_of(ahead) + 1 - self.at,
            }
        }
    }

    /// The last token of the tree that starts `ahead` tokens on.
    fn close_of(&self, ahead: usize) -> usize {
        match self.peek(ahead) {
            Token::Open { close, .. } => *close,
            _ => self.at + ahead,
        }
    }

    /// Where `text` first stands among the tokens, outside their brackets.
    fn find(&self, text: &str, mut tokens: Range<usize>) -> Option<usize> {
        while !tokens.is_empty() {
            let ahead = tokens.start - self.at;
            if self.is_at(ahead, text) {
                return Some(tokens.start);
            }
            tokens.start = self.close_of(ahead) + 1;
        }
        None
    }
}
