//! From text to a table. `csv-core` reads each field, and between fields we look for what CSV does
//! not have: padding, comments, arrows and NetworkX's dictionaries.

use super::networkx;
use super::table::{Marks, Table};
use crate::files::error::{ReadError, shown};
use crate::files::numbers::is_number;
use crate::files::options::Separator;
use crate::files::text::hash_at_word;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};
use std::borrow::Cow;

/// What may stand between the two ends of any row, as in `a - b`.
const ARROWS: [&str; 6] = ["->", "-->", "--", "=>", "→", "-"];

#[derive(Clone, Copy)]
pub struct Dialect {
    pub separator: Separator,
    /// Whether several separators in a row count as one.
    pub merges_separators: bool,
    pub comments: Option<bool>,
}

/// The table of a text whose every line ends in `\n`.
pub fn split(text: &str, first_line: usize, dialect: Dialect) -> Table {
    let text = with_one_separator(text, dialect.separator);
    let mut splitter = Splitter {
        dialect,
        csv: ReaderBuilder::new()
            .delimiter(dialect.separator.byte())
            .terminator(Terminator::Any(b'\n'))
            .build(),
        rest: &text,
        line: first_line,
        table: Table::new(dialect.separator),
        cell: Vec::new(),
    };
    splitter.table.fault = splitter.rows().err();
    splitter.table
}

fn with_one_separator(text: &str, separator: Separator) -> Cow<'_, str> {
    let is_odd_space = |next: char| next.is_whitespace() && next != ' ' && next != '\n';
    match separator {
        Separator::Spaces if text.contains(is_odd_space) => text.replace(is_odd_space, " ").into(),
        Separator::Gaps => text.replace("  ", "\t").into(),
        _ => text.into(),
    }
}

struct Splitter<'a> {
    dialect: Dialect,
    csv: Reader,
    rest: &'a str,
    line: usize,
    table: Table,
    /// The last field without its quotation marks.
    cell: Vec<u8>,
}

impl<'a> Splitter<'a> {
    fn rows(&mut self) -> Result<(), ReadError> {
        let mut follows_blank_line = false;
        while !self.rest.is_empty() {
            let line = self.line;
            let text = self.rest_of_line().trim();
            if self.is_comment_line(text) {
                self.table.comments.push((line, text.to_owned()));
                self.skip_line();
            } else if text.is_empty() || is_rule(text) {
                follows_blank_line |= text.is_empty();
                self.skip_line();
            } else {
                let mut marks = Marks {
                    follows_blank_line,
                    ..Marks::default()
                };
                let count = self.cells(&mut marks)?;
                follows_blank_line = !self.table.end_row(line, count, marks);
            }
        }
        Ok(())
    }

    fn is_comment_line(&self, text: &str) -> bool {
        let has_mark = text.starts_with(['#', '%']) || text.starts_with("// ");
        has_mark && self.dialect.comments != Some(false)
    }

    fn rest_of_line(&self) -> &'a str {
        &self.rest[..self.rest.find('\n').unwrap_or(self.rest.len())]
    }

    fn skip_line(&mut self) {
        self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
        self.line += 1;
    }

    /// Reads a row, and gives the number of its cells.
    fn cells(&mut self, marks: &mut Marks) -> Result<usize, ReadError> {
        let line = self.line;
        let is_spaced = self.dialect.separator == Separator::Spaces;
        let mut count = 0;
        self.csv.reset();
        loop {
            let is_padded = self.skip_padding();
            if count >= 2 && networkx::starts_dictionary(self.rest) {
                self.table.push_dictionary(line, self.rest_of_line());
                self.skip_line();
                return Ok(count);
            }
            let is_at_comment = count > 0 && self.starts_comment(count, is_padded)?;
            if is_at_comment || (self.dialect.merges_separators && self.rest.starts_with('\n')) {
                self.skip_line();
                return Ok(count);
            }
            let (raw, is_last) = self.field()?;
            let is_quoted = raw.starts_with('"');
            let comment = self.comment_in(raw, count);
            let cut = raw.len() - comment.unwrap_or(raw.len());
            if is_quoted {
                check_quotes(raw[..raw.len() - cut].trim_end(), line)?;
            }
            let cell = String::from_utf8_lossy(&self.cell[..self.cell.len() - cut]);
            if !(is_spaced && count == 1 && !is_last && ARROWS.contains(&raw)) {
                self.table.push_cell(cell.trim());
                marks.starts_quoted |= is_quoted && count == 0;
                count += 1;
            }
            if is_last {
                let has_hash = hash_at_word(raw).is_some_and(|at| at > 0);
                marks.may_end_in_comment = has_hash && comment.is_none() && !is_quoted;
                return Ok(count);
            }
            if comment.is_some() {
                self.skip_line();
                return Ok(count);
            }
        }
    }

    fn skip_padding(&mut self) -> bool {
        let Dialect {
            separator,
            merges_separators,
            ..
        } = self.dialect;
        let is_padding = |next: char| {
            let is_separator = next == char::from(separator.byte());
            next.is_whitespace() && next != '\n' && (merges_separators || !is_separator)
        };
        let before = self.rest.len();
        self.rest = self.rest.trim_start_matches(is_padding);
        self.rest.len() < before
    }

    /// Whether the `#` at the start of a field begins a comment, as that of `A,#rust` does not.
    fn starts_comment(&self, column: usize, is_padded: bool) -> Result<bool, ReadError> {
        let Some(after) = self.rest.strip_prefix('#') else {
            return Ok(false);
        };
        let separator = self.dialect.separator;
        let starts_word = is_padded || separator.byte().is_ascii_whitespace();
        if let Some(has_comments) = self.dialect.comments {
            return Ok(has_comments && starts_word);
        }
        if separator != Separator::Spaces {
            let is_remark = after.starts_with(char::is_whitespace) || (is_padded && column > 2);
            return Ok(starts_word && column >= 2 && is_remark);
        }
        if column <= 2 && after.starts_with(|next: char| next.is_ascii_digit()) {
            let doubt = format!(
                "{} may be a comment or part of a name",
                shown(self.rest_of_line())
            );
            return Err(ReadError::ambiguous(self.line, doubt, "comments"));
        }
        Ok(true)
    }

    /// Where a comment starts inside a field: after a number or a closing quotation mark. After a
    /// name, only the whole table can tell.
    fn comment_in(&self, raw: &str, column: usize) -> Option<usize> {
        let closed = if raw.starts_with('"') {
            closing_quote(raw)? + 1
        } else {
            0
        };
        let at = closed + hash_at_word(&raw[closed..]).filter(|&at| at > 0)?;
        let is_like_a_name = column < 2 && raw[at + 1..].starts_with(char::is_numeric);
        let is_evident = closed > 0 || (is_number(raw[..at].trim_end()) && !is_like_a_name);
        self.dialect.comments.unwrap_or(is_evident).then_some(at)
    }

    /// Reads a field into `cell`. Gives its text as it stands, and whether it ends its row.
    fn field(&mut self) -> Result<(&'a str, bool), ReadError> {
        let input = self.rest.as_bytes();
        let mut length = 0;
        let mut output = [0; 64];
        self.cell.clear();
        loop {
            if length == input.len() {
                return Err(ReadError::new(self.line, "this quotation has no end"));
            }
            let (result, read, written) = self.csv.read_field(&input[length..], &mut output);
            length += read;
            self.cell.extend(&output[..written]);
            if let ReadFieldResult::Field { record_end } = result {
                let (raw, rest) = self.rest.split_at(length);
                self.rest = rest;
                self.line += raw.bytes().filter(|&byte| byte == b'\n').count();
                return Ok((&raw[..length - 1], record_end));
            }
        }
    }
}

/// A line that only underlines the headings.
fn is_rule(text: &str) -> bool {
    let is_stroke = |next| matches!(next, '-' | '=' | '+' | '|' | ':' | ' ' | '\t');
    text.chars().all(is_stroke) && (text.contains("---") || text.contains("==="))
}

/// The place of the first quotation mark, after the opening one, that is not doubled.
fn closing_quote(raw: &str) -> Option<usize> {
    let mut at = 1;
    loop {
        at += raw[at..].find('"')?;
        if !raw[at + 1..].starts_with('"') {
            return Some(at);
        }
        at += 2;
    }
}

/// `csv-core` makes something of any field, so a stray quotation mark would go unnoticed.
fn check_quotes(raw: &str, line: usize) -> Result<(), ReadError> {
    if closing_quote(raw) == Some(raw.len() - 1) {
        return Ok(());
    }
    let form = "a field that ends at its closing quotation mark, with those inside it doubled";
    Err(ReadError::expected(line, form, raw))
}
