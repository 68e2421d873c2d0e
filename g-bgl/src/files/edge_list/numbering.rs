//! The three ways in which the ends of edges become vertices.

use super::edges::Numbering;
use crate::files::error::ReadError;
use crate::files::names::{Names, as_it_looks};
use crate::files::numbers::parse;
use std::borrow::Cow;
use std::collections::HashMap;

/// An end is the number of its vertex.
#[derive(Default)]
pub struct Dense {
    pub vertices: usize,
    pub line_of_last: usize,
}

impl Numbering for Dense {
    const IS_LITERAL: bool = true;

    fn number(&mut self, end: &str, line: usize) -> Result<usize, ReadError> {
        let number: usize =
            parse(end).ok_or_else(|| ReadError::expected(line, "the number of a vertex", end))?;
        if number >= self.vertices {
            self.vertices = number.saturating_add(1);
            self.line_of_last = line;
        }
        Ok(number)
    }
}

/// An end is a number of any size.
#[derive(Default)]
pub struct Sparse {
    numbers: HashMap<u64, usize>,
    pub ids: Vec<u64>,
}

impl Numbering for Sparse {
    fn number(&mut self, end: &str, line: usize) -> Result<usize, ReadError> {
        // A spreadsheet shows a long id as `1.23457E+17`, and has lost its last digits by then.
        let id = without_zero_fraction(end).parse();
        let id = id.map_err(|_| ReadError::expected(line, "the id of a vertex, in digits", end))?;
        Ok(*self.numbers.entry(id).or_insert_with(|| {
            self.ids.push(id);
            self.ids.len() - 1
        }))
    }
}

/// An end is any text.
#[derive(Default)]
pub struct Named {
    pub names: Names,
    /// Then `7`, `7.0` and `7e+00` are one vertex: pandas and NumPy write some columns as floats.
    has_only_integers: bool,
}

impl Numbering for Named {
    fn survey<'a>(&mut self, mut ends: impl Iterator<Item = &'a str>) {
        self.has_only_integers = ends.all(|end| digits_of(end).is_some());
    }

    fn number(&mut self, end: &str, line: usize) -> Result<usize, ReadError> {
        let digits = self.has_only_integers.then(|| digits_of(end)).flatten();
        let key = digits.unwrap_or_else(|| as_it_looks(end));
        self.names.number_by(&key, end, line)
    }
}

/// Those of a whole number. `007` keeps its zeros, and `1e5` may be a hash.
fn digits_of(end: &str) -> Option<Cow<'_, str>> {
    if end.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(end.into());
    }
    let is_float = end.contains('.') || end.contains("e+") || end.contains("E+");
    let number: u128 = parse(end).filter(|_| is_float)?;
    Some(number.to_string().into())
}

fn without_zero_fraction(number: &str) -> &str {
    number.strip_suffix(".0").unwrap_or(number)
}
