//! Refuses the files that would pass for a list of edges, and are something else.

use super::columns::{Body, Columns};
use super::margins::vertex_count;
use super::splitter::{Dialect, split};
use super::table::Row;
use super::vocabulary::is_weight_heading;
use crate::files::error::{ReadError, shown};
use crate::files::format::Format;
use crate::files::numbers::{is_number, parse};
use crate::files::options::{Options, Separator};
use std::collections::HashSet;

/// Refuses a text that declares another format.
pub fn check_format(text: &str) -> Result<(), ReadError> {
    if let Some(format) = Format::of_text(text) {
        let message = format!(
            "this is {}, not an edge list: read it with `open`",
            format.name()
        );
        return Err(ReadError::new(1, message));
    }
    // NetworkX signs its lists of neighbors with the command and the time.
    if text.starts_with('#')
        && text
            .lines()
            .nth(1)
            .is_some_and(|line| line.starts_with("# GMT "))
    {
        return Err(ReadError::no_reader("NetworkX's adjacency list"));
    }
    let start: String = text
        .chars()
        .take(200)
        .filter(|next| !next.is_whitespace())
        .collect();
    let marks = [
        ("JSON", &["{\"", "[{", "[["][..]),
        ("GML", &["graph[", "creator\""]),
        ("LEDA's format", &["leda.graph"]),
        ("Pajek", &["*vertices", "*network"]),
    ];
    let start = start.to_lowercase();
    match marks
        .iter()
        .find(|(_, marks)| marks.iter().any(|mark| start.starts_with(mark)))
    {
        Some((name, _)) => Err(ReadError::no_reader(name)),
        None => Ok(()),
    }
}

/// Refuses a table whose rows are not edges. A caller who names the ends knows better.
pub fn check_rows(body: &Body, options: &Options) -> Result<(), ReadError> {
    let first = body.first;
    let kind = if options.ends.is_some() {
        return Ok(());
    } else if is_matrix(body, options) {
        "a row of an adjacency matrix"
    } else if body.column(0).all(|name| name.ends_with(':')) {
        "a vertex with a list of its neighbors"
    } else if body.column(1).all(|name| name.ends_with(':')) {
        "one whose colon is not part of a name"
    } else if has_joined_ends(body) {
        "two ends with a hyphen between them, and a weight"
    } else if lists_vertices_first(body) {
        "a vertex with its label, as in yEd's TGF"
    } else if body.rows().all(is_bracketed) {
        "a tuple, whose brackets are not part of its names"
    } else {
        return Ok(());
    };
    Err(first.may_be(&format!("an edge or {kind}"), "ends"))
}

fn is_matrix(body: &Body, options: &Options) -> bool {
    let size = body.rows().count();
    if body.headings.len() == size + 1 {
        let has_entries = body.rows().all(|row| row.cells().skip(1).all(is_number));
        let is_numbered = body.headings[1..].iter().all(|heading| is_number(heading));
        return size >= 2
            && (has_entries || !is_numbered)
            && body.column(0).eq(body.headings[1..].iter().copied());
    }
    let has_no_loop = |(vertex, row): (usize, Row)| {
        row.width() == size && row.cell(vertex).parse() == Ok(0.0) && row.cells().all(is_number)
    };
    let least_size = if options.trusts_plain_rows { 4 } else { 3 };
    size >= least_size && body.rows().enumerate().all(has_no_loop)
}

/// As `A-B 3` above `B-C 4`.
fn has_joined_ends(body: &Body) -> bool {
    let pairs = body.rows().map(|row| {
        let is_weighted = row.width() == 2 && is_number(row.cell(1));
        row.cell(0).split_once(['-', '–']).filter(|_| is_weighted)
    });
    let Some(pairs) = pairs.collect::<Option<Vec<_>>>() else {
        return false;
    };
    let sources: HashSet<&str> = pairs.iter().map(|(source, _)| source.trim()).collect();
    pairs
        .iter()
        .any(|(_, target)| sources.contains(target.trim()))
}

/// Whether the rows below a lone `#` join just the vertices that start those above it, once each.
fn lists_vertices_first(body: &Body) -> bool {
    let [(line, comment)] = &body.table.comments[..] else {
        return false;
    };
    let (above, below): (Vec<Row>, Vec<Row>) = body.rows().partition(|row| row.line() < *line);
    let ids: HashSet<&str> = above.iter().map(|row| row.cell(0)).collect();
    comment == "#"
        && !below.is_empty()
        && ids.len() == above.len()
        && below
            .iter()
            .all(|row| row.cells().take(2).all(|end| ids.contains(end)))
        && !above
            .iter()
            .all(|row| row.cell(0) != row.cell(1) && ids.contains(row.cell(1)))
}

fn is_bracketed(row: Row) -> bool {
    let name = row.cell(0);
    name.starts_with(['(', '[', '{']) && !name.contains([')', ']', '}'])
}

/// Refuses a first row that may give the numbers of vertices and edges, or the size of a matrix.
pub fn check_counts(body: &Body, options: &Options) -> Result<(), ReadError> {
    let first = body.first;
    let counts: Option<Vec<usize>> = first.cells().map(|cell| cell.parse().ok()).collect();
    let is_wary = !options.trusts_plain_rows;
    let (vertices, edges) = match counts.as_deref() {
        Some(&[vertices, edges]) => (vertices, edges),
        Some(&[rows, columns, entries]) if is_wary && rows == columns => (rows, entries),
        _ => return Ok(()),
    };
    let rest = body.rows().skip(1);
    if !body.headings.is_empty() || edges < 3 || edges != rest.clone().count() {
        return Ok(());
    }
    let is_in_range = |end: &str| end.parse().is_ok_and(|number: usize| number <= vertices);
    let mut ends = rest.clone().flat_map(|row| row.cells().take(2));
    if vertex_count(rest) == vertices || (is_wary && ends.all(is_in_range)) {
        return Err(first.may_be("an edge or the numbers of vertices and edges", "headings"));
    }
    Ok(())
}

/// Refuses names with a measure each, which is what is left when a column of ends is missing.
pub fn check_target(body: &Body, columns: &Columns) -> Result<(), ReadError> {
    let mut targets = body.column(columns.target);
    let heading = body.headings.get(columns.target);
    let has_fraction = |cell: &str| parse::<i128>(cell).is_none();
    let is_measure = targets.clone().all(is_number)
        && (heading.is_some_and(|heading| is_weight_heading(heading))
            || (heading.is_none()
                && targets.any(has_fraction)
                && !body.column(columns.source).any(is_number)));
    if columns.weight.is_some() || !is_measure {
        return Ok(());
    }
    let doubt = format!(
        "{} may be a vertex or a weight",
        shown(body.first.cell(columns.target))
    );
    Err(ReadError::ambiguous(body.first.line(), doubt, "ends"))
}

/// Refuses a last row of strangers that stands apart from the edges below some headings.
pub fn check_last_row(body: &Body, columns: &Columns) -> Result<(), ReadError> {
    let mut apart = body
        .rows()
        .skip(1)
        .filter(|row| row.marks().follows_blank_line);
    let (Some(last), None, Some(_)) = (apart.next(), apart.next(), body.top.headings) else {
        return Ok(());
    };
    let ends = [columns.source, columns.target];
    let shares_name = |row: Row| {
        ends.iter()
            .any(|&a| ends.iter().any(|&b| row.cell(a) == last.cell(b)))
    };
    let is_stranger =
        |row: Row| row.line() == last.line() || (row.line() < last.line() && !shares_name(row));
    if columns.weight.is_none() && last.cell(0).contains(' ') && body.rows().all(is_stranger) {
        let message = format!(
            "{} may be a note or an edge: remove it, or the blank line above it",
            shown(&last.text())
        );
        return Err(ReadError::new(last.line(), message));
    }
    Ok(())
}

/// Refuses a comment such as `#rust,#go,3` that has the shape of an edge, if the file has headings
/// or other names with a `#`.
pub fn check_comments(body: &Body, columns: &Columns) -> Result<(), ReadError> {
    let separator = body.table.separator;
    let is_tight = |text: &str| {
        text.strip_prefix(['#', '%'])
            .is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
    };
    let heading_line = body.top.headings.map(Row::line);
    let mut doubtful = body
        .table
        .comments
        .iter()
        .filter(|(line, text)| is_tight(text) && Some(*line) > heading_line);
    let Some((first_line, _)) = doubtful.clone().next() else {
        return Ok(());
    };
    // One text for all, with each comment on its own line.
    let mut text = String::new();
    let mut next_line = *first_line;
    for (line, comment) in &mut doubtful {
        text += &"\n".repeat(line - next_line);
        text += &comment.replace('"', "");
        next_line = *line;
    }
    let dialect = Dialect {
        separator,
        merges_separators: matches!(separator, Separator::Spaces | Separator::Gaps),
        comments: Some(false),
    };
    let table = split(&(text + "\n"), *first_line, dialect);
    let mut ends = body
        .column(columns.source)
        .chain(body.column(columns.target));
    let expects_hashes = heading_line.is_some() || ends.any(|name| name.starts_with('#'));
    let width = body.first.width();
    let is_edge = |row: &Row| {
        let has_weight = columns
            .weight
            .is_none_or(|column| is_number(row.cell(column)));
        row.width() == width && has_weight && (expects_hashes || is_tight(row.cell(1)))
    };
    match table.rows().find(is_edge) {
        Some(row) => Err(row.may_be("a comment or an edge", "comments")),
        None => Ok(()),
    }
}

/// Refuses a file of nothing but comments, if they look like edges between hashtags.
pub fn check_only_comments(comments: &[(usize, String)]) -> Result<(), ReadError> {
    let is_edge = |text: &str| {
        let names = text
            .split([',', ';', '\t', ' '])
            .filter(|name| !name.is_empty());
        let is_tag = |name: &&str| {
            name.strip_prefix('#')
                .is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
        };
        names.take(2).filter(is_tag).count() == 2
    };
    match comments.iter().find(|(_, text)| is_edge(text)) {
        Some((line, text)) => {
            let doubt = format!("{} may be a comment or an edge", shown(text));
            Err(ReadError::ambiguous(*line, doubt, "comments"))
        }
        None => Ok(()),
    }
}
