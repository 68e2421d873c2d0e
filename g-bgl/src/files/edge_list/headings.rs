//! Finds where the edges start: below a title, and below a row of headings.

use super::table::{Row, Table};
use super::units::is_amount;
use super::vocabulary::{
    are_kinds, are_variables, common_stem, has_heading_word, is_weight_heading, is_word,
    named_ends, opposite_columns,
};
use crate::files::error::ReadError;
use crate::files::numbers::is_number;
use crate::files::options::{Column, Options, Separator};

/// How many rows may stand above the headings.
const MOST_TITLE_ROWS: usize = 20;

pub struct Top<'a> {
    pub headings: Option<Row<'a>>,
    /// The index of the first row that is an edge.
    pub first_edge: usize,
}

/// The index of the row whose cells say which is the source and which the target.
pub fn named_row(table: &Table) -> Option<usize> {
    (0..table.len().min(MOST_TITLE_ROWS)).find(|&index| {
        let mut rows = table.rows_from(index);
        rows.next().is_some_and(|row| {
            // Split at its spaces, a title may have the words `from` and `to` as well.
            let fits_next = rows.next().is_none_or(|next| next.width() >= row.width());
            let is_whole = table.separator != Separator::Spaces || fits_next;
            is_whole && ends_named_by(row).is_some() && !row.cells().any(is_number)
        })
    })
}

fn ends_named_by(row: Row) -> Option<(usize, usize)> {
    named_ends(&row.cells().collect::<Vec<_>>())
}

/// `is_weight` tells whether a cell can be read as one.
pub fn find<'a>(
    table: &'a Table,
    options: &Options,
    is_weight: fn(&str) -> bool,
) -> Result<Top<'a>, ReadError> {
    let below = |index| Top {
        headings: table.row(index),
        first_edge: index + 1 + usize::from(table.row(index + 1).is_some_and(gives_units)),
    };
    let names_a_column = matches!(
        options.ends,
        Some((Column::Name(_), _) | (_, Column::Name(_)))
    );
    let given = options.headings.or(names_a_column.then_some(true));
    if given != Some(false)
        && let Some(index) = named_row(table)
        && (given == Some(true) || confirm_named(table, index)?)
    {
        return Ok(below(index));
    }
    let title = title_rows(table);
    let is_caption = |row: &Row| row.filled() == 1 && !row.cells().any(is_number);
    let captions = table
        .rows_from(title)
        .take(MOST_TITLE_ROWS)
        .take_while(is_caption)
        .count();
    let has_headings = match given {
        Some(answer) => answer,
        None => is_unlike_the_rest(table, title + captions, options, is_weight)?,
    };
    if has_headings && title + captions < table.len() {
        return Ok(below(title + captions));
    }
    Ok(Top {
        headings: None,
        first_edge: title,
    })
}

/// As `,,km` or `-,-,km` below the headings.
fn gives_units(row: Row) -> bool {
    let is_blank = |cell: &str| matches!(cell, "" | "-");
    row.cells().take(2).all(is_blank)
        && !row.cells().any(is_amount)
        && row.cells().filter(|cell| !is_blank(cell)).count() <= 1
}

/// Whether one of these cells of a row is a vertex in the rows below it.
fn recurs(table: &Table, index: usize, (first, second): (usize, usize)) -> bool {
    let mut rows = table.rows_from(index);
    let Some(row) = rows.next() else { return false };
    let names = [row.cell(first), row.cell(second)];
    // Files that were joined have their headings again.
    rows.map(|other| [other.cell(first), other.cell(second)])
        .any(|ends| {
            ends != names
                && ends
                    .iter()
                    .any(|end| !end.is_empty() && names.contains(end))
        })
}

/// Vertices too can be called `source` and `target`.
fn confirm_named(table: &Table, index: usize) -> Result<bool, ReadError> {
    let Some(row) = table.row(index) else {
        return Ok(false);
    };
    let ends = ends_named_by(row).unwrap_or((0, 1));
    let is_set_apart = row.marks().follows_blank_line && index < 4;
    let like_edge = |above: Row| above.filled() == row.filled() && !is_set_apart;
    let follows_edge = table.rows().take(index).any(like_edge);
    let is_used = recurs(table, index, ends);
    let is_used_above = table.rows().take(index).any(|above| {
        like_edge(above)
            && above
                .cells()
                .any(|name| name == row.cell(0) || name == row.cell(1))
    });
    if follows_edge && (is_used || is_used_above) {
        Ok(false)
    } else if follows_edge || (is_used && row.filled() == 2) {
        Err(row.may_be("headings or an edge", "headings"))
    } else {
        Ok(true)
    }
}

/// The rows above the first blank line, if none of them has the shape of the row below it.
fn title_rows(table: &Table) -> usize {
    let mut rows = table.rows().enumerate().take(MOST_TITLE_ROWS).skip(1);
    let Some((count, below)) = rows.find(|(_, row)| row.marks().follows_blank_line) else {
        return 0;
    };
    let is_title = |(index, row): (usize, Row)| {
        let is_edge = is_number(row.cell(0)) || (row.width() == 3 && is_number(row.cell(2)));
        let is_other_shape = row.filled() != below.filled() && below.filled() >= 2;
        is_other_shape && !is_edge && !recurs(table, index, (0, 1))
    };
    if table.rows().enumerate().take(count).all(is_title) {
        count
    } else {
        0
    }
}

/// Whether a row that does not name the source and the target is one of headings all the same.
fn is_unlike_the_rest(
    table: &Table,
    index: usize,
    options: &Options,
    is_weight: fn(&str) -> bool,
) -> Result<bool, ReadError> {
    let Some(row) = table.row(index) else {
        return Ok(false);
    };
    let rest = table.rows_from(index + 1);
    let count = rest.clone().count();
    if count == 0
        || row.filled() < 2
        || row.dictionary().is_some()
        || table.separator == Separator::Arrow
    {
        return Ok(false);
    }
    let holds_numbers = |column| rest.clone().all(|other| is_number(other.cell(column)));
    let has_index = row.cell(0).is_empty() && row.filled() >= 2;
    if has_index && rest.clone().all(|other| !other.cell(0).is_empty()) {
        return Ok(true);
    }
    let is_used = recurs(table, index, (0, 1));
    let is_wary = !options.trusts_plain_rows;
    // pandas numbers the columns that have no names.
    let is_named = |other: Row| !is_number(other.cell(0)) && !is_number(other.cell(1));
    if count >= 2
        && row
            .cells()
            .zip(0..)
            .all(|(cell, at)| cell.parse() == Ok(at))
        && (rest.clone().all(is_named)
            || (is_wary && !is_used && table.separator == Separator::Comma))
    {
        return Err(row.may_be("headings or an edge", "headings"));
    }
    if row.cells().any(is_number) {
        return match ends_named_by(row) {
            Some(_) if !is_used => Err(row.may_be("headings or an edge", "headings")),
            _ => Ok(false),
        };
    }
    let heads_weights = |(column, cell): (usize, &str)| {
        let is_heading = is_weight_heading(cell) || (is_word(cell) && !is_used);
        is_heading
            && !is_weight(cell)
            && rest
                .clone()
                .take(10)
                .any(|other| is_weight(other.cell(column)))
    };
    if row.cells().enumerate().skip(2).any(heads_weights) {
        return Ok(true);
    }
    let own = [0, 1, 2].map(|column| row.cell(column));
    let shares_cell = |other: Row| {
        other.cell(0) != own[0] && (0..3).any(|column| own.contains(&other.cell(column)))
    };
    if is_used || is_weight(row.cell(2)) || (row.width() > 2 && rest.clone().any(shares_cell)) {
        return Ok(false);
    }
    let heads_numbers = match (holds_numbers(0), holds_numbers(1)) {
        (true, true) => true,
        (true, false) | (false, true) => count >= 3 || row.width() > 2,
        (false, false) => false,
    };
    let has_like_below = rest.clone().take(10).any(|other| is_like(row, other));
    if heads_numbers || (names_roles(row, rest.clone()) && !has_like_below) {
        return Ok(true);
    }
    // Nothing shows that a first row is an edge if no other has one of its names, or their pattern.
    if !has_like_below && (is_wary || row.width() > 2 || looks_like_headings(row, rest.clone())) {
        return Err(row.may_be("headings or an edge", "headings"));
    }
    let mut gaps = rest.map(|other| other.marks().follows_blank_line);
    let stands_apart = count >= 2 && gaps.next() == Some(true) && !gaps.any(|gap| gap);
    if stands_apart && row.width() == 2 {
        return Err(row.may_be("a title or an edge", "headings"));
    }
    Ok(false)
}

/// As `parent` and `child` do, or `u` and `v` above longer names.
fn names_roles<'a>(row: Row, mut rest: impl Iterator<Item = Row<'a>>) -> bool {
    let [first, second] = [row.cell(0), row.cell(1)];
    let is_long = |other: Row| other.cells().take(2).all(|name| name.chars().count() > 2);
    are_kinds(first, second)
        || opposite_columns(&row.cells().collect::<Vec<_>>()).is_some()
        || (are_variables(first, second) && rest.all(is_long))
}

/// What all the names of a list may have in common.
const TRAITS: [fn(&str) -> bool; 6] = [
    |name| name.starts_with(char::is_lowercase),
    |name| name.starts_with(char::is_uppercase),
    |name| name.contains(char::is_lowercase),
    |name| !name.contains(char::is_lowercase),
    |name| name.contains(char::is_numeric),
    |name| name.contains(['@', '.', '/', ':']),
];

/// As `Club 1` and `Club 2` do, a word such as `Person`, or two names without a trait of all others.
fn looks_like_headings<'a>(row: Row, rest: impl Iterator<Item = Row<'a>> + Clone) -> bool {
    let names = rest.clone().flat_map(|other| other.cells().take(2));
    let sets_apart =
        |test: fn(&str) -> bool| !row.cells().take(2).any(test) && names.clone().all(test);
    let is_odd = TRAITS.into_iter().any(sets_apart)
        || (row.cells().any(has_heading_word) && !names.clone().any(has_heading_word));
    let is_pair = common_stem(row.cell(0), row.cell(1)).is_some()
        && !rest
            .clone()
            .any(|other| other.cells().any(|name| name.ends_with(char::is_numeric)));
    (is_pair || is_odd) && rest.count() >= 2
}

/// Whether `node1 node2` has a row such as `node3 node4` below it, or `a b` one such as `c d`.
fn is_like(row: Row, other: Row) -> bool {
    let stem = |row: Row<'_>| {
        let name = row.cell(0);
        name[..name.char_indices().next_back().map_or(0, |(at, _)| at)].to_owned()
    };
    let stem = stem(row);
    let is_letter = |name: &str| name.chars().count() == 1;
    match stem.is_empty() {
        true => is_letter(row.cell(1)) && is_letter(other.cell(0)),
        false => row.cell(1).starts_with(&stem) && other.cell(0).starts_with(&stem),
    }
}
