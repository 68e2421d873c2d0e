//! Literals: Rust's lexical forms with C++'s meanings.

use super::ast::Literal;
use super::parser::{Parse, Parser};
use super::tokens::Token;
use syn::Lit;

const SUFFIXES: &[(&str, &[&str])] = &[
    ("", &["int", "long", "unsigned long"]),
    ("u", &["unsigned", "unsigned long"]),
    ("l", &["long", "unsigned long"]),
    ("ll", &["long", "unsigned long"]),
    ("ul", &["unsigned long"]),
    ("lu", &["unsigned long"]),
    ("ull", &["unsigned long"]),
];
const RUST_SUFFIXES: &[&str] = &[
    "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
];

impl Parser<'_> {
    pub(super) fn starts_literal(&self) -> bool {
        matches!(self.peek(usize::from(self.is("."))), Token::Literal(_))
    }

    pub(super) fn literal(&mut self) -> Parse<Literal> {
        let pos = self.pos();
        let leading_point = self.eat(".");
        let mut text = self.peek(0).text();
        self.at += 1;
        // Rust's lexer splits `.5` and `1.f`, and takes the `-` of a literal that a macro passes
        // on.
        if leading_point {
            text.insert_str(0, "0.");
        } else if self.is(".")
            && self.word(1) == "f"
            && text.bytes().all(|byte| byte.is_ascii_digit())
        {
            self.at += 2;
            text.push_str(".0f");
        }
        match read(&text) {
            Ok(Literal::String(mut bytes)) => {
                while let Some(more) = self.next_string() {
                    bytes.extend(more);
                }
                Ok(Literal::String(bytes))
            }
            Ok(literal) => Ok(literal),
            Err(reason) => self.fail(pos, format!("`{text}` {reason}")),
        }
    }

    pub(super) fn string(&mut self) -> Parse<String> {
        match self.next_string() {
            Some(bytes) => Ok(String::from_utf8_lossy(&bytes).into_owned()),
            None => self.expected("a string"),
        }
    }

    fn next_string(&mut self) -> Option<Vec<u8>> {
        let Token::Literal(token) = self.peek(0) else {
            return None;
        };
        let Ok(Literal::String(bytes)) = read(&token.to_string()) else {
            return None;
        };
        self.at += 1;
        Some(bytes)
    }
}

fn read(text: &str) -> Result<Literal, &'static str> {
    if !text.starts_with('0')
        && let Ok(small) = text.parse::<i32>()
        && small >= 0
    {
        return Ok(Literal::Integer(small as u128, "int"));
    }
    match syn::parse_str::<Lit>(&without_octal_escapes(text))
        .map_err(|_| "is not a valid literal")?
    {
        Lit::Str(string) => Ok(Literal::String(string.value().into_bytes())),
        Lit::ByteStr(string) => Ok(Literal::String(string.value())),
        Lit::Byte(byte) => Ok(Literal::Integer(byte.value().into(), "char")),
        Lit::Char(letter) if letter.value().is_ascii() => {
            Ok(Literal::Integer(letter.value() as u128, "char"))
        }
        Lit::Char(_) => Err("does not fit in a `char`, which is one byte"),
        Lit::Float(number) => float(number.base10_digits(), number.suffix()),
        Lit::Int(number) if number.suffix().starts_with(['f', 'F']) => {
            float(number.base10_digits(), number.suffix())
        }
        Lit::Int(number) => {
            let octal =
                text.starts_with('0') && text[1..].starts_with(|c: char| c.is_ascii_digit());
            let value = u128::from_str_radix(number.base10_digits(), if octal { 8 } else { 10 });
            let reason = if octal {
                "is not a valid octal number"
            } else {
                "is out of range"
            };
            integer(
                value.map_err(|_| reason)?,
                &number.suffix().to_lowercase(),
                text.starts_with("0x"),
            )
        }
        _ => Err("is not a literal of G"),
    }
}

/// Rust reads `"\033"` as a NUL and two digits, and C as one byte, which Rust writes `"\x1b"`.
/// No other octal escape gets past Rust's lexer.
fn without_octal_escapes(literal: &str) -> String {
    if !literal.starts_with('"') && !literal.starts_with("b\"") {
        return literal.to_owned();
    }
    let mut rewritten = String::new();
    let mut letters = literal.chars().peekable();
    while let Some(letter) = letters.next() {
        rewritten.push(letter);
        if letter != '\\' {
            continue;
        }
        if letters.next_if_eq(&'0').is_none() {
            rewritten.extend(letters.next());
            continue;
        }
        let digits = std::iter::from_fn(|| letters.next_if(|digit| digit.is_digit(8))?.to_digit(8));
        let byte = digits.take(2).fold(0, |byte, digit| 8 * byte + digit);
        rewritten.push_str(&format!("x{byte:02x}"));
    }
    rewritten
}

fn float(digits: &str, suffix: &str) -> Result<Literal, &'static str> {
    let value: f64 = digits.parse().map_err(|_| "is not a valid number")?;
    match suffix {
        "" | "f64" if value.is_finite() => Ok(Literal::Float(value, "double")),
        "f" | "F" | "f32" if (value as f32).is_finite() => Ok(Literal::Float(value, "float")),
        "" | "f64" | "f" | "F" | "f32" => Err("is out of range"),
        _ => Err("has an unknown suffix"),
    }
}

fn integer(value: u128, suffix: &str, hexadecimal: bool) -> Result<Literal, &'static str> {
    let types = match (
        SUFFIXES.iter().find(|(s, _)| *s == suffix),
        RUST_SUFFIXES.iter().find(|s| **s == suffix),
    ) {
        _ if hexadecimal && suffix.is_empty() => &["int", "unsigned", "long", "unsigned long"],
        (Some((_, types)), _) => *types,
        (_, Some(name)) => std::slice::from_ref(name),
        _ => return Err("has an unknown suffix"),
    };
    let fits = |name: &str| {
        let bits = match name {
            "int" | "unsigned" => 32,
            _ => name[1..].parse().unwrap_or(64),
        };
        128 - value.leading_zeros() <= bits - u32::from(!name.starts_with('u'))
    };
    types
        .iter()
        .find(|name| fits(name))
        .map(|name| Literal::Integer(value, name))
        .ok_or("is out of range")
}
