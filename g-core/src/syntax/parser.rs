//! The parser's cursor, its errors and its recovery.

use super::ast::{Ident, Item, UsedFile};
use super::tokens::{Pos, SourceMap, Token};
use super::warnings::Allowance;
use super::{Attributes, Name};
use crate::diagnostic::{Diagnostic, Kind};
use crate::limits;
use crate::warning::Warning;
use proc_macro2::{Group, TokenStream};
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Parsed {
    pub attributes: Attributes,
    pub items: Vec<Item>,
    pub files: Vec<UsedFile>,
    /// The distinct Rust paths that `use` names, in order.
    pub rust_paths: Vec<(TokenStream, Pos)>,
    /// The distinct `cfg` conditions, in order. Those past the given answers were taken as true.
    pub conditions: Vec<TokenStream>,
    pub map: SourceMap,
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Warning>,
    pub(super) allowances: Vec<Allowance>,
}

/// `folder` is where `use "name.g";` looks, and `answers` are the values of the `cfg` conditions.
pub fn parse(source: TokenStream, folder: Option<&Path>, answers: &[bool]) -> Parsed {
    let folder = folder.map(Path::to_owned);
    let mut parser = Parser {
        out: Parsed::default(),
        at: 0,
        depth: 0,
        height: 0,
        folder,
        answers,
        modules: vec!["memory".into()],
        questions: Vec::new(),
        awaits_body: false,
    };
    parser.out.items = parser.parse_stream(source, |parser| {
        let attributes = parser.inner_attributes();
        parser.allowing(attributes, |parser, attributes| {
            parser.out.attributes = attributes;
            parser.items()
        })
    });
    parser.out
}

/// The error has been recorded; the caller recovers.
pub(super) struct Reported;
pub(super) type Parse<T> = Result<T, Reported>;

pub(super) struct Parser<'a> {
    pub out: Parsed,
    pub at: usize,
    pub depth: usize,
    /// The longest run of chained operators in the expression just parsed.
    pub height: usize,
    pub folder: Option<PathBuf>,
    pub answers: &'a [bool],
    /// The G modules seen so far: `use` of one needs no interface.
    pub modules: Vec<Name>,
    /// Where the conditionals start whose first branches are being parsed.
    pub questions: Vec<usize>,
    /// A member of a function expression is being parsed, so a `{` may well follow a name.
    pub awaits_body: bool,
}

/// A pattern of bytes is a few comparisons even without optimization, where a list is one a word.
#[rustfmt::skip]
fn is_reserved(word: &str) -> bool {
    matches!(
        word.as_bytes(),
        b"and" | b"break" | b"case" | b"class" | b"concept" | b"const" | b"continue" | b"default"
            | b"delete" | b"do" | b"else" | b"false" | b"for" | b"fun" | b"if" | b"let" | b"model"
            | b"new" | b"not" | b"null" | b"operator" | b"or" | b"return" | b"struct" | b"switch"
            | b"true" | b"type" | b"union" | b"where" | b"while" | b"unsigned" | b"signed" | b"int"
            | b"long" | b"short" | b"char" | b"bool" | b"float" | b"double" | b"void"
    )
}

impl Parser<'_> {
    pub fn parse_stream(
        &mut self,
        stream: TokenStream,
        items: fn(&mut Self) -> Vec<Item>,
    ) -> Vec<Item> {
        let outer = std::mem::replace(&mut self.at, self.out.map.tokens.len());
        let parsed = match self.out.map.append(stream) {
            Ok(()) => Ok(items(self)),
            Err(pos) => self.too_deep(pos),
        };
        self.at = outer;
        parsed.unwrap_or_default()
    }

    pub fn pos(&self) -> Pos {
        Pos(self.at)
    }

    pub fn peek(&self, ahead: usize) -> &Token {
        self.out
            .map
            .tokens
            .get(self.at + ahead)
            .unwrap_or(&Token::End)
    }

    pub fn at_end(&self) -> bool {
        matches!(self.peek(0), Token::Close(_) | Token::End)
    }

    pub fn word(&self, ahead: usize) -> &str {
        match self.peek(ahead) {
            Token::Word(word) => word,
            _ => "",
        }
    }

    pub fn is_name(&self, ahead: usize) -> bool {
        let Token::Word(word) = self.peek(ahead) else {
            return false;
        };
        !is_reserved(word) || self.out.map.is_raw(Pos(self.at + ahead))
    }

    /// Whether the word, bracket or run of punctuation `text` stands `ahead` tokens on.
    pub fn is_at(&self, ahead: usize, text: &str) -> bool {
        match self.peek(ahead) {
            Token::Word(word) => **word == *text,
            Token::Open { symbol, .. } => text.as_bytes() == [*symbol as u8],
            Token::Punct { symbol, joint } => {
                text.as_bytes()[0] == *symbol as u8
                    && (text.len() == 1 || *joint && self.is_at(ahead + 1, &text[1..]))
            }
            _ => false,
        }
    }

    pub fn is(&self, text: &str) -> bool {
        self.is_at(0, text)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.is(text);
        if found {
            self.at += if matches!(self.peek(0), Token::Word(_)) {
                1
            } else {
                text.len()
            };
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Parse<()> {
        if self.eat(text) {
            Ok(())
        } else {
            self.expected(&format!("`{text}`"))
        }
    }

    /// A `;` that is missing before something that can start afresh is reported, and parsing goes
    /// on.
    pub fn semicolon(&mut self, after: &str) -> Parse<()> {
        if self.eat(";") {
            return Ok(());
        }
        let previous = Pos(self.at - 1);
        let after_brace = matches!(self.out.map.tokens[previous.0], Token::Close('}'));
        if !(self.at_end() || after_brace || self.starts_declaration() || self.starts_statement()) {
            return self.expected("`;`");
        }
        self.report(
            Kind::Syntax,
            previous,
            format!("expected `;` after {after}"),
        );
        Ok(())
    }

    /// The `;` after a closing brace may be left out.
    pub fn optional_semicolon(&mut self) {
        self.eat(";");
    }

    pub fn ident(&mut self) -> Parse<Ident> {
        match self.peek(0) {
            Token::Word(name) if self.is_name(0) => {
                let ident = Ident {
                    name: name.clone(),
                    pos: self.pos(),
                };
                self.at += 1;
                Ok(ident)
            }
            _ => self.expected("a name"),
        }
    }

    /// Parses the whole inside of a bracket.
    pub fn inside<T>(&mut self, open: &str, parse: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        let close = match self.peek(0) {
            Token::Open { close, .. } if self.is(open) => *close,
            _ => return self.expected(&format!("`{open}`")),
        };
        self.at += 1;
        let mut result = parse(self);
        if result.is_ok() && self.at != close {
            result = self.expected(&format!("`{}`", self.out.map.tokens[close].text()));
        }
        self.at = close + 1;
        result
    }

    /// A bracketed list with commas between, and perhaps after, its elements.
    pub fn list<T>(
        &mut self,
        open: &str,
        element: impl Fn(&mut Self) -> Parse<T>,
    ) -> Parse<Vec<T>> {
        self.inside(open, |parser| {
            let mut elements = Vec::new();
            while !parser.at_end() {
                elements.push(element(parser)?);
                if !parser.at_end() {
                    parser.expect(",")?;
                }
            }
            Ok(elements)
        })
    }

    /// Takes a bracket whole, for Rust to read.
    pub fn rust_group(&mut self, open: &str) -> Parse<Group> {
        match self.peek(0).clone() {
            Token::Open { group, close, .. } if self.is(open) => {
                self.at = close + 1;
                Ok(group)
            }
            _ => self.expected(&format!("`{open}`")),
        }
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        if self.depth >= limits::NESTING {
            return self.too_deep(self.pos());
        }
        self.depth += 1;
        let result = parse(self);
        self.depth -= 1;
        result
    }

    pub fn skip_tree(&mut self) {
        self.at = match self.peek(0) {
            Token::Open { close, .. } => close + 1,
            _ => self.at + 1,
        };
    }

    /// Skips the rest of the declaration or statement that began at `start`.
    pub fn recover(&mut self, start: usize) {
        let failed_at = self.at;
        self.at = start;
        let is_template = self.is("template");
        while !self.at_end() {
            if self.at > start
                && self.at >= failed_at
                && !is_template
                && self.starts_declaration()
                && self.word(0) != "type"
            {
                return;
            }
            let semicolon = self.is(";");
            let brace = self.is("{");
            let after_where = self.at > 0 && self.out.map.tokens[self.at - 1].text() == "where";
            self.skip_tree();
            let goes_on = after_where
                || self.is("else")
                || matches!(self.peek(0), Token::Punct { .. }) && !self.is("#");
            if self.at >= failed_at && (semicolon || brace && !goes_on) && !self.is("else") {
                return;
            }
        }
    }

    fn starts_declaration(&self) -> bool {
        match self.word(0) {
            "concept" | "struct" | "class" | "union" | "type" | "let" => true,
            "fun" | "module" | "use" | "import" => self.is_name(1) || self.word(1) == "operator",
            _ => false,
        }
    }

    fn starts_statement(&self) -> bool {
        matches!(
            self.word(0),
            "if" | "while" | "for" | "do" | "switch" | "return" | "break" | "continue" | "model"
        )
    }

    pub fn expected<T>(&mut self, what: &str) -> Parse<T> {
        let found = match self.peek(0) {
            Token::End => "the end of the input".to_owned(),
            _ if self.is("::") => "`::`".to_owned(),
            token => format!("`{}`", token.text()),
        };
        let habit = self.habit();
        let error = self.report(
            Kind::Syntax,
            self.pos(),
            format!("expected {what}, found {found}"),
        );
        if let Some(hint) = habit {
            error.help(hint);
        }
        Err(Reported)
    }

    pub fn fail<T>(&mut self, pos: Pos, message: impl Into<String>) -> Parse<T> {
        self.fail_as(Kind::Syntax, pos, message)
    }

    pub fn fail_with_help<T>(
        &mut self,
        message: impl Into<String>,
        help: impl AsRef<str>,
    ) -> Parse<T> {
        self.report(Kind::Syntax, self.pos(), message).help(help);
        Err(Reported)
    }

    pub fn fail_as<T>(&mut self, kind: Kind, pos: Pos, message: impl Into<String>) -> Parse<T> {
        self.report(kind, pos, message);
        Err(Reported)
    }

    pub fn report(&mut self, kind: Kind, pos: Pos, message: impl Into<String>) -> &mut Diagnostic {
        self.out
            .errors
            .push_mut(Diagnostic::new(kind, pos, message))
    }

    pub fn too_deep<T>(&mut self, pos: Pos) -> Parse<T> {
        self.fail_as(
            Kind::Limit,
            pos,
            format!(
                "this is nested deeper than the limit of {}",
                limits::NESTING
            ),
        )
    }
}
