//! The tokens of DOT.

use crate::files::error::{ReadError, shown};

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'a> {
    /// A name, a number or a keyword.
    Word(&'a str),
    /// What stands between quotation marks or angle brackets. Only `\"` has been unescaped.
    Text(String),
    Sign(&'static str),
    End,
}

impl Token<'_> {
    pub fn is_keyword(&self, keyword: &str) -> bool {
        matches!(self, Token::Word(word) if word.eq_ignore_ascii_case(keyword))
    }

    pub fn described(&self) -> String {
        match self {
            Token::Word(text) | Token::Sign(text) => shown(text),
            Token::Text(text) => shown(text),
            Token::End => "the end of the file".into(),
        }
    }
}

const SIGNS: [&str; 11] = ["->", "--", "{", "}", "[", "]", "=", ";", ",", ":", "+"];

pub struct Lexer<'a> {
    pub rest: &'a str,
    line: usize,
    /// The line on which the last token starts.
    pub token_line: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Lexer {
            rest: text,
            line: 1,
            token_line: 1,
        }
    }

    pub fn next(&mut self) -> Result<Token<'a>, ReadError> {
        self.skip_comments()?;
        let Some(first) = self.rest.chars().next() else {
            return Ok(Token::End);
        };
        self.token_line = self.line;
        if let Some(sign) = SIGNS.into_iter().find(|sign| self.rest.starts_with(sign)) {
            self.take(sign.len());
            return Ok(Token::Sign(sign));
        }
        match first {
            '"' => self.quoted(),
            '<' => self.html(),
            '-' | '.' | '0'..='9' => self.number(),
            '“' | '”' | '„' | '‘' | '–' | '—' | '→' => Err(self.error(format!(
                "DOT has no {first}: write plain quotation marks and hyphens"
            ))),
            _ if is_in_name(first) => self.name(),
            _ => Err(self.error(format!("{first:?} can stand only between quotation marks"))),
        }
    }

    fn error(&self, message: impl Into<String>) -> ReadError {
        ReadError::new(self.line, message)
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        taken
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        self.take(
            self.rest
                .find(|next| !test(next))
                .unwrap_or(self.rest.len()),
        )
    }

    fn skip_comments(&mut self) -> Result<(), ReadError> {
        loop {
            self.take_while(char::is_whitespace);
            if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.take_while(|next| next != '\n');
            } else if let Some(inside) = self.rest.strip_prefix("/*") {
                let end = inside
                    .find("*/")
                    .ok_or_else(|| self.error("this comment has no end"))?;
                self.take(end + "/**/".len());
            } else {
                return Ok(());
            }
        }
    }

    /// Graphviz would split `1a` or `1e3` into two names, which nobody means.
    fn number(&mut self) -> Result<Token<'a>, ReadError> {
        let length = self.rest[1..].find(|next| !is_in_name(next) && next != '.');
        let word = self.take(length.map_or(self.rest.len(), |length| length + 1));
        let has_letter = word.contains(char::is_alphabetic);
        if has_letter || word.parse::<f64>().is_err() {
            let message = format!("{} is no number, so it needs quotation marks", shown(word));
            return Err(self.error(message));
        }
        self.whole_word(word)
    }

    fn name(&mut self) -> Result<Token<'a>, ReadError> {
        let word = self.take_while(is_in_name);
        self.whole_word(word)
    }

    /// It would split `gate-1` and `v1.2` too.
    fn whole_word(&self, word: &'a str) -> Result<Token<'a>, ReadError> {
        match self.rest.strip_prefix(['-', '.']) {
            Some(rest) if rest.starts_with(is_in_name) => {
                let message = format!("the name that starts {} needs quotation marks", shown(word));
                Err(self.error(message))
            }
            _ => Ok(Token::Word(word)),
        }
    }

    fn quoted(&mut self) -> Result<Token<'a>, ReadError> {
        let mut text = String::new();
        let mut characters = self.rest.char_indices().skip(1);
        while let Some((at, character)) = characters.next() {
            match character {
                '"' => {
                    self.take(at + 1);
                    return Ok(Token::Text(text));
                }
                '\\' => match characters.next() {
                    Some((_, '"')) => text.push('"'),
                    Some((_, '\n')) | None => {}
                    Some((_, other)) => text.extend(['\\', other]),
                },
                _ => text.push(character),
            }
        }
        Err(self.error("this quotation has no end"))
    }

    fn html(&mut self) -> Result<Token<'a>, ReadError> {
        let mut depth = 0_usize;
        for (at, bracket) in self.rest.match_indices(['<', '>']) {
            depth = if bracket == "<" { depth + 1 } else { depth - 1 };
            if depth == 0 {
                return Ok(Token::Text(self.take(at + 1)[1..at].to_owned()));
            }
        }
        Err(self.error("this `<` has no `>`"))
    }
}

fn is_in_name(character: char) -> bool {
    let is_foreign = !character.is_ascii() && !character.is_whitespace();
    character.is_ascii_alphanumeric() || character == '_' || is_foreign
}
