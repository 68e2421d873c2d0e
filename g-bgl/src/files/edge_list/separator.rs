//! Chooses one separator for a whole file, by splitting its first lines with each.

use super::arrows;
use super::headings::named_row;
use super::splitter::{Dialect, split};
use super::table::{Row, Table};
use super::units::is_amount;
use crate::files::error::ReadError;
use crate::files::numbers::is_number;
use crate::files::options::{Options, Separator};
use std::borrow::Cow;

/// How many lines are tried, apart from comments and blank ones.
const SAMPLE_LINES: usize = 200;

/// In the order in which they are preferred.
const MARKS: [Separator; 4] = [
    Separator::Tab,
    Separator::Semicolon,
    Separator::Comma,
    Separator::Bar,
];

/// The table of a file.
pub fn tabulate(text: &str, options: &Options) -> Result<Table, ReadError> {
    let skipped: usize = text
        .split_inclusive('\n')
        .take(options.skip_lines)
        .map(str::len)
        .sum();
    let mut text = &text[skipped..];
    let mut first_line = options.skip_lines.saturating_add(1);
    let mut given = options.separator;
    if let Some((separator, rest)) = excel_hint(text) {
        given = given.or(Some(separator));
        text = rest;
        first_line += 1;
    }
    let dialect = |separator| Dialect {
        separator,
        merges_separators: matches!(separator, Separator::Spaces | Separator::Gaps),
        comments: options.comments,
    };
    let sample = sample(text);
    if given.map_or_else(
        || arrows::are_usual(sample),
        |given| given == Separator::Arrow,
    ) {
        let tabbed = arrows::with_tabs(text, first_line)?;
        let mut table = split(&tabbed, first_line, dialect(Separator::Arrow));
        table.undirected_lines = arrows::undirected_lines(text, first_line);
        return table.fault.take().map_or(Ok(table), Err);
    }
    let trial = |separator| split(sample, first_line, dialect(separator));
    let mut dialect = dialect(given.map_or_else(|| choose(trial), Ok)?);
    // Tabs that line up columns leave empty cells, but the same number of others in every row.
    dialect.merges_separators |= dialect.separator == Separator::Tab && {
        let table = trial(Separator::Tab);
        table.is_even() && table.rows().any(|row| row.filled() < row.width())
    };
    let text = match dialect.separator {
        Separator::Spaces => without_terminators(text),
        _ => text.into(),
    };
    let mut table = split(&text, first_line, dialect);
    table.fault.take().map_or(Ok(table), Err)
}

/// Without the semicolon that ends every line, as in `1 2;`.
fn without_terminators(text: &str) -> Cow<'_, str> {
    let lines = text.lines().map(str::trim_end);
    let mut rows = lines
        .clone()
        .filter(|line| !line.is_empty() && !line.starts_with(['#', '%']));
    if !rows.all(|row| row.ends_with(';')) {
        return text.into();
    }
    lines
        .flat_map(|line| [line.trim_end_matches(';'), "\n"])
        .collect()
}

/// A first line such as `sep=;`.
fn excel_hint(text: &str) -> Option<(Separator, &str)> {
    let (mark, rest) = text.strip_prefix("sep=")?.split_once('\n')?;
    let separator = MARKS
        .into_iter()
        .find(|known| mark.as_bytes() == [known.byte()])?;
    Some((separator, rest))
}

fn sample(text: &str) -> &str {
    let mut count = 0;
    let lines = text.split_inclusive('\n').take_while(|line| {
        count += usize::from(!line.trim().is_empty() && !line.starts_with(['#', '%']));
        count <= SAMPLE_LINES
    });
    &text[..lines.map(str::len).sum()]
}

fn choose(trial: impl Fn(Separator) -> Table) -> Result<Separator, ReadError> {
    let marked = MARKS.map(&trial);
    if let Some(table) = marked.iter().find(|table| named_row(table).is_some()) {
        return Ok(table.separator);
    }
    let spaced = trial(Separator::Spaces);
    match best_mark(&marked)? {
        Some(table) => mark_or_spaces(table, &spaced),
        None => gaps_or_spaces(&trial(Separator::Gaps), &spaced),
    }
}

/// How well a separator makes edges of the rows. Earlier fields count for more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    split_rows: usize,
    /// A tab is hardly ever part of a name.
    is_tab: bool,
    weighted_rows: usize,
    pairs: usize,
    has_clean_names: bool,
}

fn fit(table: &Table) -> Fit {
    let count = |test: fn(Row) -> bool| table.rows().filter(|&row| test(row)).count();
    let only_pads = count(|row| row.cell(0).ends_with([',', ';'])) == table.len();
    Fit {
        split_rows: count(|row| row.filled() >= 2),
        is_tab: table.separator == Separator::Tab && !only_pads,
        weighted_rows: count(|row| {
            !row.cell(0).ends_with([',', ';']) && row.cells().skip(2).any(is_amount)
        }),
        pairs: count(|row| row.width() == 2),
        has_clean_names: table.rows().all(|row| names(row).into_iter().all(is_clean)),
    }
}

fn names(row: Row<'_>) -> [&str; 2] {
    [row.cell(0), row.cell(1)]
}

/// Whether commas and semicolons stand only as in prose, or at the end of an HTML entity.
fn is_clean(name: &str) -> bool {
    let is_entity = |before: &str| {
        before
            .trim_end_matches(char::is_alphanumeric)
            .ends_with(['&', '#'])
    };
    name.match_indices([',', ';']).all(|(at, mark)| {
        name[at + 1..].starts_with(' ') || (mark == ";" && is_entity(&name[..at]))
    })
}

/// The best of the separators that split at least half the rows.
fn best_mark(tables: &[Table]) -> Result<Option<&Table>, ReadError> {
    let mut fits: Vec<(Fit, &Table)> = tables.iter().map(|table| (fit(table), table)).collect();
    fits.retain(|(fit, table)| fit.split_rows > 0 && 2 * fit.split_rows >= table.len());
    fits.sort_by_key(|&(fit, _)| std::cmp::Reverse(fit));
    match fits[..] {
        [(best, table), (next, other), ..] if best == next && !best.has_clean_names => {
            Err(in_doubt(table, other))
        }
        _ => Ok(fits.first().map(|&(_, table)| table)),
    }
}

fn mark_or_spaces(marked: &Table, spaced: &Table) -> Result<Separator, ReadError> {
    if !is_plain_list(spaced) {
        return Ok(marked.separator);
    }
    let mark = char::from(marked.separator.byte());
    let has_mark = |name: &str| name.contains(mark);
    let splits_all = marked.rows().all(|row| row.filled() >= 2);
    if marked.separator == Separator::Bar {
        // `gi|12 gi|34`, or else `New York|Boston`.
        let is_in_all_names = spaced.rows().flat_map(names).all(has_mark);
        return match spaced.rows().flat_map(names).any(|name| name == "|") {
            true => Ok(Separator::Bar),
            false if is_in_all_names || !splits_all => Ok(Separator::Spaces),
            false => Err(in_doubt(marked, spaced)),
        };
    }
    let splits_ends = marked
        .rows()
        .all(|row| row.filled() < 2 || !row.cell(0).contains(' '));
    if spaced.rows().flat_map(names).any(has_mark) || (splits_all && splits_ends) {
        return Ok(marked.separator);
    }
    // Both ends are in the first cell, as in `a b 1,5` or `a b<tab>5`, or else `New York<tab>5`.
    let has_only_weight = marked
        .rows()
        .all(|row| row.width() <= 2 && is_number(row.cell(1)));
    if has_numbered_ends(spaced) || !splits_all || (has_only_weight && mark == ',') {
        Ok(Separator::Spaces)
    } else if has_only_weight {
        Err(in_doubt(marked, spaced))
    } else {
        Ok(marked.separator)
    }
}

fn gaps_or_spaces(gapped: &Table, spaced: &Table) -> Result<Separator, ReadError> {
    let is_aligned = gapped.fault.is_none()
        && gapped.is_even()
        && gapped
            .rows()
            .all(|row| row.width() >= 2 && !row.marks().may_end_in_comment)
        && gapped.rows().flat_map(names).any(|name| name.contains(' '));
    let has_arrows = spaced.rows().all(|row| row.width() == 2);
    if !is_aligned || has_arrows || has_numbered_ends(spaced) {
        Ok(Separator::Spaces)
    } else if is_plain_list(spaced) {
        Err(in_doubt(gapped, spaced))
    } else {
        Ok(Separator::Gaps)
    }
}

/// Whether every row is two ends, or every row two ends and a number.
fn is_plain_list(table: &Table) -> bool {
    let is_edge = |row: Row| row.width() == 2 || is_number(row.cell(2));
    table.fault.is_none() && table.is_even() && table.rows().all(is_edge)
}

fn has_numbered_ends(table: &Table) -> bool {
    table.rows().flat_map(names).all(is_number)
}

fn in_doubt(first: &Table, second: &Table) -> ReadError {
    let name = |table: &Table| format!("{:?}", table.separator).to_lowercase();
    let doubt = format!(
        "the fields may be separated by {} or by {}",
        name(first),
        name(second)
    );
    ReadError::ambiguous(first.row(0).map_or(1, Row::line), doubt, "separator")
}
