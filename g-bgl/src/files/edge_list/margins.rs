//! The rows round the edges that only count them, add them up or remark on them.

use super::table::{Row, Table};
use super::units::is_amount;
use super::vocabulary::{is_total, words};
use std::collections::HashSet;

/// How many rows may stand below the edges.
const MOST_FOOTER_ROWS: usize = 5;

/// How many rows at the end are no edges.
pub fn footer_rows(table: &Table) -> usize {
    let first = table.len().saturating_sub(MOST_FOOTER_ROWS).max(1);
    let starts_footer = |&index: &usize| {
        let Some(last_edge) = table.row(index - 1) else {
            return false;
        };
        let mut is_set_apart = false;
        table.rows_from(index).all(|row| {
            is_set_apart |= row.marks().follows_blank_line;
            is_row_count(row) || is_sum(row, last_edge) || (is_set_apart && is_note(row))
        })
    };
    (first..table.len())
        .find(starts_footer)
        .map_or(0, |index| table.len() - index)
}

/// What a database prints, such as `(2 rows)` or `2 rows in set`.
fn is_row_count(row: Row) -> bool {
    let text = row.text();
    let is_remark = text.starts_with('(') || text.contains(" in set") || text.contains(" selected");
    is_remark
        && matches!(&words(&text)[..], [count, noun, ..]
            if count.parse::<u64>().is_ok() && matches!(noun.as_str(), "row" | "rows"))
}

/// As `Total,,30` or `,,30`.
fn is_sum(row: Row, edge: Row) -> bool {
    let mut cells = row.cells().filter(|cell| !cell.is_empty()).peekable();
    let is_labeled = cells.next_if(|cell| is_total(cell)).is_some();
    let has_no_ends = row.cell(0).is_empty() && row.filled() + 2 <= edge.filled();
    ((is_labeled && row.filled() < edge.filled()) || has_no_ends) && cells.all(is_amount)
}

/// A sentence in one cell.
fn is_note(row: Row) -> bool {
    let text = row.text();
    row.filled() == 1 && (text.contains(": ") || text.split(' ').count() > 3)
}

/// How many rows at the top give just the numbers of vertices and edges, and are too short for edges.
pub fn count_rows(table: &Table) -> usize {
    let Some(edge) = table.rows().last() else {
        return 0;
    };
    let top = table.rows().take(2);
    let top: Vec<Row> = top.take_while(|row| row.width() < edge.width()).collect();
    let cells = top.iter().flat_map(|row| row.cells());
    let counts: Option<Vec<usize>> = cells.map(|cell| cell.parse().ok()).collect();
    let rest = table.rows_from(top.len());
    let edges = table.len() - top.len();
    let are_right = match counts.as_deref() {
        Some(&[count]) => count == edges || count == vertex_count(rest),
        Some(&[vertices, count]) => count == edges && vertices == vertex_count(rest),
        _ => false,
    };
    if are_right { top.len() } else { 0 }
}

pub fn vertex_count<'a>(rows: impl Iterator<Item = Row<'a>>) -> usize {
    let ends: HashSet<&str> = rows.flat_map(|row| [row.cell(0), row.cell(1)]).collect();
    ends.len()
}
