//! The names in the two columns of ends.

use super::columns::{Body, Columns};
use super::table::Row;
use crate::files::error::{ReadError, shown};
use crate::files::options::Options;
use crate::files::text::hash_at_word;
use std::cell::OnceCell;
use std::collections::HashSet;

/// What databases and spreadsheets write for nothing.
const NULLS: [&str; 3] = ["NULL", "\\N", "#N/A"];

/// R and Python write these, but `NA` is also Namibia.
const DOUBTFUL_NULLS: [&str; 6] = ["NA", "N/A", "NaN", "nan", "None", "null"];

pub struct Ends<'a> {
    body: &'a Body<'a>,
    columns: &'a Columns,
    options: &'a Options,
    /// Whether every name stands between apostrophes, as in Python and SQL.
    are_quoted: bool,
    /// The names in the rows that have both.
    linked: OnceCell<HashSet<&'a str>>,
}

fn between_apostrophes(name: &str) -> Option<&str> {
    let inside = name.strip_prefix('\'')?.strip_suffix('\'')?;
    (!inside.is_empty()).then_some(inside)
}

/// Whether a spreadsheet has shown a long id as `1.23457E+17`.
fn is_rounded_id(name: &str) -> bool {
    name.split_once("E+").is_some_and(|(digits, exponent)| {
        matches!(digits.as_bytes(), [b'1'..=b'9', b'.' | b',', rest @ ..] if rest.len() <= 5)
            && exponent.parse().is_ok_and(|power: u8| power > 10)
    })
}

impl<'a> Ends<'a> {
    pub fn new(body: &'a Body<'a>, columns: &'a Columns, options: &'a Options) -> Self {
        let mut names = body
            .column(columns.source)
            .chain(body.column(columns.target));
        Ends {
            body,
            columns,
            options,
            are_quoted: names.all(|name| between_apostrophes(name).is_some()),
            linked: OnceCell::new(),
        }
    }

    /// The source and the target. A row may lack one, as that of a company's head lacks a manager.
    pub fn of(&self, row: Row<'a>) -> Result<[Option<&'a str>; 2], ReadError> {
        let Columns { source, target, .. } = *self.columns;
        Ok([
            self.name(row, source, target)?,
            self.name(row, target, source)?,
        ])
    }

    fn name(
        &self,
        row: Row<'a>,
        column: usize,
        other: usize,
    ) -> Result<Option<&'a str>, ReadError> {
        let name = row.cell(column);
        if name.is_empty() && !self.only_mentions(row, other) {
            return Err(row.expected(&format!("a vertex in column {}", column + 1)));
        }
        if name.is_empty() || self.is_null(name, row.line())? {
            return Ok(None);
        }
        if is_rounded_id(name) {
            let message = format!(
                "{} is an id that has lost its last digits: format the column as text",
                shown(name)
            );
            return Err(ReadError::new(row.line(), message));
        }
        match between_apostrophes(name).filter(|_| self.are_quoted) {
            Some(inside) => Ok(Some(inside)),
            None => self.without_comment(row, column).map(Some),
        }
    }

    /// Whether a row with one end has no weight, and says nothing new: so it is no note or slip.
    fn only_mentions(&self, row: Row, column: usize) -> bool {
        let Columns {
            source,
            target,
            weight,
        } = *self.columns;
        let linked = self.linked.get_or_init(|| {
            let pairs = self
                .body
                .rows()
                .map(|row| [row.cell(source), row.cell(target)]);
            pairs.filter(|ends| !ends.contains(&"")).flatten().collect()
        });
        weight.is_none_or(|weight| row.cell(weight).is_empty())
            && row.padded_width() > source.max(target)
            && linked.contains(row.cell(column))
    }

    fn is_null(&self, name: &str, line: usize) -> Result<bool, ReadError> {
        let is_doubtful = DOUBTFUL_NULLS.contains(&name);
        if !is_doubtful && !NULLS.contains(&name) {
            return Ok(false);
        }
        let has_headings = self.body.top.headings.is_some();
        match self.options.nulls {
            Some(answer) => Ok(answer),
            None if has_headings && !is_doubtful => Ok(true),
            None if !has_headings && self.options.trusts_plain_rows => Ok(false),
            None => {
                let doubt = format!("{} may be a vertex or stand for none", shown(name));
                Err(ReadError::ambiguous(line, doubt, "nulls"))
            }
        }
    }

    /// At the end of a line, `Room #1` is a name, and `Room # a remark` is not.
    fn without_comment(&self, row: Row<'a>, column: usize) -> Result<&'a str, ReadError> {
        let name = row.cell(column);
        let is_in_doubt = row.marks().may_end_in_comment
            && column + 1 == row.padded_width()
            && self.options.comments.is_none();
        let Some(at) = hash_at_word(name).filter(|_| is_in_doubt) else {
            return Ok(name);
        };
        let after = &name[at + 1..];
        let stands_alone = after.is_empty() || after.starts_with(char::is_whitespace);
        // Whoever writes headings is likely to be a spreadsheet, which writes no comments.
        match (self.body.top.headings.is_some(), stands_alone) {
            _ if after.trim_start().starts_with(char::is_numeric) => Ok(name),
            (true, false) => Ok(name),
            (false, true) => Ok(name[..at].trim_end()),
            _ => {
                let doubt = format!("{} may be a comment or part of a name", shown(&name[at..]));
                Err(ReadError::ambiguous(row.line(), doubt, "comments"))
            }
        }
    }
}
