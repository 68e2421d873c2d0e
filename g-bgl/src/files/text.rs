//! The lines of the formats that hold only numbers.

use super::error::ReadError;
use super::numbers;
use std::str::FromStr;

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

/// Every line, trimmed.
pub fn all_lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = text.lines().map(str::trim);
    lines.zip(1..).map(|(text, number)| Line { number, text })
}

/// The lines that are not blank, without the comments that start with `#`.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    all_lines(text)
        .map(|line| Line {
            text: line.text[..hash_at_word(line.text).unwrap_or(line.text.len())].trim_end(),
            ..line
        })
        .filter(|line| !line.text.is_empty())
}

/// The place of the first `#` that starts a word.
pub fn hash_at_word(text: &str) -> Option<usize> {
    let mut places = text.match_indices('#').map(|(at, _)| at);
    places.find(|&at| at == 0 || text[..at].ends_with(char::is_whitespace))
}

/// Where to report that something is missing.
pub fn last_line(text: &str) -> usize {
    text.lines().count().max(1)
}

impl<'a> Line<'a> {
    pub fn error(&self, message: impl Into<String>) -> ReadError {
        ReadError::new(self.number, message)
    }

    pub fn expected(&self, what: &str, found: &str) -> ReadError {
        ReadError::expected(self.number, what, found)
    }

    /// The first few words: more than any line of fixed form has.
    pub fn words(&self) -> Vec<&'a str> {
        self.text.split_whitespace().take(6).collect()
    }

    pub fn parse<T: FromStr>(&self, what: &str, field: &str) -> Result<T, ReadError> {
        numbers::parse(field).ok_or_else(|| self.expected(what, field))
    }

    /// The vertex with a number from 1 to `last`.
    pub fn vertex(&self, field: &str, last: usize) -> Result<usize, ReadError> {
        let number: usize = self.parse("the number of a vertex", field)?;
        if !(1..=last).contains(&number) {
            return Err(self.error(format!(
                "vertex {number} is out of range: the vertices are 1 to {last}"
            )));
        }
        Ok(number - 1)
    }
}
