//! Finds which columns hold the source, the target and the weight.

use super::headings::Top;
use super::table::{Row, Table};
use super::units::is_unit;
use super::vocabulary::{
    common_stem, is_date, is_extra_heading, is_identifier_heading, is_recent_timestamp,
    is_timestamp, is_weight_heading, is_word, named_ends, opposite_columns, words,
};
use crate::files::error::{ReadError, shown};
use crate::files::numbers::is_number;
use crate::files::options::{Column, Options, Separator};
use std::collections::HashSet;

/// Only these first columns are examined, which keeps the time linear. Options reach any.
const MOST_COLUMNS: usize = 64;

pub struct Columns {
    pub source: usize,
    pub target: usize,
    pub weight: Option<usize>,
}

/// The rows that are edges, of which there is at least one.
pub struct Body<'a> {
    pub table: &'a Table,
    pub top: &'a Top<'a>,
    pub first: Row<'a>,
    /// One for each column, or none.
    pub headings: Vec<&'a str>,
    pub is_weight: fn(&str) -> bool,
}

impl<'a> Body<'a> {
    /// Without the headings that joined files repeat.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let headings = self.top.headings;
        let is_edge = move |row: &Row| headings.is_none_or(|top| !row.has_cells_of(top));
        self.table.rows_from(self.top.first_edge).filter(is_edge)
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.rows().map(move |row| row.cell(column))
    }

    /// Whether to ask where the plainest reading is only one of two.
    pub fn is_wary(&self, options: &Options) -> bool {
        !options.trusts_plain_rows || self.top.headings.is_some()
    }

    fn has_numbers(&self, column: usize) -> bool {
        self.column(column).any(self.is_weight)
    }

    fn has_only_numbers(&self, column: usize) -> bool {
        self.column(column).all(is_number)
    }

    fn has_timestamps(&self, column: usize) -> bool {
        self.column(column).all(is_timestamp)
    }

    fn doubt(&self, doubt: impl std::fmt::Display, option: &str) -> ReadError {
        ReadError::ambiguous(
            self.top.headings.unwrap_or(self.first).line(),
            doubt,
            option,
        )
    }

    pub fn columns(&self, options: &Options) -> Result<Columns, ReadError> {
        let (source, target) = match &options.ends {
            Some((source, target)) => (self.given(source)?, self.given(target)?),
            None if self.headings.is_empty() => self.ends_by_place()?,
            None => self.ends_by_headings()?,
        };
        let width = self
            .headings
            .len()
            .max(self.first.width())
            .min(MOST_COLUMNS);
        let others: Vec<usize> = (0..width)
            .filter(|&at| at != source && at != target)
            .collect();
        let weight = match &options.weight {
            _ if self.first.dictionary().is_some() && others.is_empty() => None,
            Some(column) => column
                .as_ref()
                .map(|column| self.given(column))
                .transpose()?,
            None if !self.headings.is_empty() => {
                self.weight_by_headings(source.min(target), &others)?
            }
            None if options.ends.is_some() || source > 0 => {
                self.only_numbers_after(source.max(target), &others)?
            }
            None => self.weight_by_place(&others, options)?,
        };
        Ok(Columns {
            source,
            target,
            weight,
        })
    }

    fn given(&self, column: &Column) -> Result<usize, ReadError> {
        let (found, name) = match column {
            Column::Number(number) => (number.checked_sub(1), number.to_string()),
            Column::Name(name) => {
                let exact = self.headings.iter().position(|heading| heading == name);
                let alike = || {
                    self.headings
                        .iter()
                        .position(|heading| words(heading) == words(name))
                };
                (exact.or_else(alike), shown(name))
            }
        };
        let line = self.top.headings.unwrap_or(self.first).line();
        found.ok_or_else(|| ReadError::new(line, format!("there is no column {name}")))
    }

    /// The first two columns, after any that a spreadsheet has left empty or that counts the rows.
    fn ends_by_place(&self) -> Result<(usize, usize), ReadError> {
        let is_empty = |&column: &usize| self.column(column).all(str::is_empty);
        let first = (0..MOST_COLUMNS).take_while(is_empty).count();
        if first > 0 || self.first.width() < 3 {
            return Ok((first, first + 1));
        }
        let has_index = counts_up(self.column(0)) && !self.has_numbers(1) && !self.has_numbers(2);
        if has_index && self.share_values(1, 2) {
            return Ok((1, 2));
        }
        if self.has_timestamps(0) && !self.column(1).any(is_timestamp) && self.share_values(1, 2) {
            return Err(self.doubt("the first column may be the source or a time", "ends"));
        }
        Ok((0, 1))
    }

    fn ends_by_headings(&self) -> Result<(usize, usize), ReadError> {
        let headings = &self.headings[..self.headings.len().min(MOST_COLUMNS)];
        if let Some(ends) = named_ends(headings) {
            return Ok(ends);
        }
        // pandas numbers the columns that have no names.
        if headings.starts_with(&["", "0", "1"]) {
            return Ok((1, 2));
        }
        let is_pair = |[first, second]: &[&str; 2]| common_stem(first, second).is_some();
        if let Some(column) = headings.array_windows().position(is_pair) {
            return Ok((column, column + 1));
        }
        if let Some(ends) = opposite_columns(headings) {
            return Ok(ends);
        }
        let may_be_end = |&column: &usize| {
            let heading = headings[column];
            let is_weight = is_weight_heading(heading) && self.has_numbers(column);
            let may_be_vertex = column < 2 && matches!(&words(heading).concat()[..], "id" | "name");
            !is_weight && (may_be_vertex || !is_extra_heading(heading))
        };
        let candidates: Vec<usize> = (0..headings.len()).filter(may_be_end).collect();
        let counts_rows = |column| counts_up(self.column(column));
        match candidates[..] {
            _ if headings.len() == 2 => Ok((0, 1)),
            [source, target] => Ok((source, target)),
            [source, target, ref rest @ ..]
                if rest.iter().all(|&column| self.has_numbers(column))
                    && !(counts_rows(source)
                        && (is_extra_heading(headings[source])
                            || self.share_values(target, rest[0]))) =>
            {
                Ok((source, target))
            }
            _ => Err(self.doubt("the headings do not say which columns are the ends", "ends")),
        }
    }

    fn weight_by_headings(
        &self,
        first_end: usize,
        others: &[usize],
    ) -> Result<Option<usize>, ReadError> {
        let heading = |column: usize| self.headings.get(column).copied().unwrap_or("");
        let is_filled = |column| self.column(column).any(|cell| !cell.is_empty());
        let starts_as_number = |cell: &str| !is_word(cell) && !cell.is_empty();
        let tests: [&dyn Fn(usize) -> bool; 3] = [
            &|column| words(heading(column)) == ["weight"] && is_filled(column),
            &|column| {
                is_weight_heading(heading(column)) && self.column(column).any(starts_as_number)
            },
            &|column| {
                let is_measure =
                    !is_identifier_heading(heading(column)) && !self.has_timestamps(column);
                is_measure && self.has_numbers(column)
            },
        ];
        for test in tests {
            match others
                .iter()
                .copied()
                .filter(|&column| test(column))
                .collect::<Vec<_>>()[..]
            {
                [] => {}
                // A number before the ends is as likely to name the row, as a flight's does.
                [column] if column < first_end && !is_weight_heading(heading(column)) => {
                    let doubt = format!("{} may be the weight or not", shown(heading(column)));
                    return Err(self.doubt(doubt, "weight"));
                }
                [column] => return Ok(Some(column)),
                [first, second, ..] => {
                    let both = format!("{} or {}", shown(heading(first)), shown(heading(second)));
                    return Err(self.doubt(format!("the weight may be {both}"), "weight"));
                }
            }
        }
        Ok(None)
    }

    /// The one column of numbers after the ends, if there is any.
    fn only_numbers_after(
        &self,
        last_end: usize,
        others: &[usize],
    ) -> Result<Option<usize>, ReadError> {
        let is_measure =
            |&at: &usize| at > last_end && self.has_numbers(at) && !self.has_timestamps(at);
        let mut columns = others.iter().copied().filter(is_measure);
        match (columns.next(), columns.next()) {
            (Some(first), Some(second)) => {
                let doubt = format!("the weight may be column {} or {}", first + 1, second + 1);
                Err(self.doubt(doubt, "weight"))
            }
            (column, _) => Ok(column),
        }
    }

    /// Without headings the third column is the weight, unless it is plainly something else.
    fn weight_by_place(
        &self,
        others: &[usize],
        options: &Options,
    ) -> Result<Option<usize>, ReadError> {
        if others.is_empty() || self.column(2).all(str::is_empty) {
            return self.only_numbers_after(2, others);
        }
        let is_spaced = self.table.separator == Separator::Spaces;
        let has_numbered_ends = self.has_only_numbers(0) && self.has_only_numbers(1);
        let is_text = |cell| is_word(cell) || is_date(cell) || cell.is_empty();
        if self.has_numbers(2) || !self.column(2).all(is_text) {
            if !options.trusts_plain_rows && self.column(2).all(is_recent_timestamp) {
                let doubt = format!("{} may be a weight or a time", shown(self.first.cell(2)));
                return Err(self.doubt(doubt, "weight"));
            }
            self.check_fourth_column(is_spaced && !has_numbered_ends)?;
            return Ok(Some(2));
        }
        let is_remark = self.column(2).all(is_date)
            || (has_numbered_ends && self.column(2).all(|cell| cell.len() > 1))
            || (!is_spaced
                && self.share_values(0, 1)
                && !self.share_values(0, 2)
                && !self.share_values(1, 2));
        if !is_remark {
            let doubt = format!(
                "{} is no weight, so the ends may be other columns, or names that need quotation marks",
                shown(self.first.cell(2))
            );
            return Err(self.doubt(doubt, "ends"));
        }
        self.only_numbers_after(2, others)
    }

    /// A second number after the ends may show that the first is not the weight.
    fn check_fourth_column(&self, may_split_names: bool) -> Result<(), ReadError> {
        let unit = self.first.cell(3);
        let has_other_unit = |row: &Row| row.cell(3) != unit && is_unit(row.cell(3));
        if let Some(row) = self.rows().find(has_other_unit).filter(|_| is_unit(unit)) {
            return Err(row.expected(&format!("a weight in {}", shown(unit))));
        }
        if !self.has_numbers(3) || self.has_timestamps(3) {
            return Ok(());
        }
        let is_digits = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit());
        let is_fraction = |cell: &str| cell.split('.').next().is_some_and(|part| part.len() <= 3);
        let may_be_one_number = self.table.separator == Separator::Comma
            && self
                .column(2)
                .all(|cell| is_digits(cell.trim_start_matches('-')))
            && self
                .column(3)
                .all(|cell| is_fraction(cell) && (is_digits(cell) || cell.find('.') == Some(3)));
        if counts_up(self.column(0)) && self.column(0).nth(1).is_some() && self.share_values(1, 2) {
            Err(self.doubt(
                "the first column may be the source or may count the rows",
                "ends",
            ))
        } else if may_be_one_number || may_split_names || self.has_timestamps(2) {
            let both = format!(
                "{} and {}",
                shown(self.first.cell(2)),
                shown(self.first.cell(3))
            );
            Err(self.doubt(
                format!("of {both}, the weight may be either or both"),
                "weight",
            ))
        } else {
            Ok(())
        }
    }

    fn share_values(&self, first: usize, second: usize) -> bool {
        let values: HashSet<&str> = self.column(first).collect();
        self.column(second).any(|cell| values.contains(cell))
    }
}

/// Whether the cells are 0, 1, 2 and so on, or 1, 2, 3.
pub fn counts_up<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let from = |start: usize| {
        cells
            .clone()
            .zip(start..)
            .all(|(cell, count)| cell.parse() == Ok(count))
    };
    from(0) || from(1)
}
