//! Reads the edges of a table, once it is known where they are.

use super::columns::{Body, Columns, counts_up};
use super::ends::Ends;
use super::headings::{self, Top};
use super::separator::tabulate;
use super::splitter::{Dialect, split};
use super::table::{Row, Table};
use super::units::{Amounts, is_amount};
use super::vocabulary::named_ends;
use super::{lookalikes, margins, networkx};
use crate::files::error::{ReadError, shown};
use crate::files::numbers::is_number;
use crate::files::options::{Options, Separator};
use std::str::FromStr;

/// How the ends of edges become vertices.
pub trait Numbering {
    /// Whether the ends are the vertices' own numbers, in which case a row of numbers is an edge.
    const IS_LITERAL: bool = false;

    /// Sees all the ends before any is numbered.
    fn survey<'a>(&mut self, _ends: impl Iterator<Item = &'a str>) {}

    fn number(&mut self, end: &str, line: usize) -> Result<usize, ReadError>;
}

pub struct Edges<W> {
    pub edges: Vec<(usize, usize, W)>,
    /// For each edge.
    pub is_directed: Vec<bool>,
}

pub fn read<W: FromStr, N: Numbering>(
    text: &str,
    options: &Options,
    numbering: &mut N,
) -> Result<Edges<W>, ReadError> {
    if options.format.is_none() && options.skip_lines == 0 {
        lookalikes::check_format(text)?;
    }
    let mut table = tabulate(text, options)?;
    table.drop_last_rows(margins::footer_rows(&table));
    if options.headings.is_none() {
        table.drop_first_rows(margins::count_rows(&table));
    }
    let is_weight = |cell: &str| is_amount(cell) || (!cell.is_empty() && cell.parse::<W>().is_ok());
    let top = headings::find(&table, options, is_weight)?;
    let Some(first) = table.row(top.first_edge) else {
        lookalikes::check_only_comments(if options.comments.is_none() {
            &table.comments
        } else {
            &[]
        })?;
        return Ok(Edges {
            edges: Vec::new(),
            is_directed: Vec::new(),
        });
    };
    let commented = commented_headings(&table, &top, first).filter(|_| options.headings.is_none());
    let headings = top
        .headings
        .or(commented.as_ref().and_then(|table| table.row(0)));
    let headings = headings.map_or_else(Vec::new, |row| row.cells().collect());
    let mut body = Body {
        table: &table,
        top: &top,
        first,
        headings,
        is_weight,
    };
    if has_row_names(&body) {
        body.headings.insert(0, "");
    }
    if options.ends.is_none() {
        check_widths(&body)?;
    }
    lookalikes::check_rows(&body, options)?;
    if !N::IS_LITERAL && options.headings.is_none() {
        lookalikes::check_counts(&body, options)?;
    }
    let columns = body.columns(options)?;
    if options.comments.is_none() {
        lookalikes::check_comments(&body, &columns)?;
    }
    if options.ends.is_none() && body.is_wary(options) {
        lookalikes::check_target(&body, &columns)?;
    }
    lookalikes::check_last_row(&body, &columns)?;
    edges(&body, &columns, options, numbering)
}

/// The comment above the edges, if it is one such as `# id,source,target`, which moves the columns.
fn commented_headings(table: &Table, top: &Top, first: Row) -> Option<Table> {
    let (line, comment) = table
        .comments
        .iter()
        .rfind(|(line, _)| *line < first.line())?;
    let dialect = Dialect {
        separator: table.separator,
        merges_separators: matches!(table.separator, Separator::Spaces | Separator::Gaps),
        comments: Some(false),
    };
    let text = format!("{}\n", comment.trim_start_matches(['#', '%']));
    let commented = split(&text, *line, dialect);
    let cells: Vec<&str> = commented.row(0)?.cells().collect();
    // A spreadsheet's heading for the numbers of its rows is `#`.
    let numbers_rows = cells[0].is_empty() && counts_up(table.rows().map(|row| row.cell(0)));
    let moves_columns = (numbers_rows && table.separator != Separator::Tab)
        || named_ends(&cells)? != (0, 1)
        || cells.len() > 3;
    let fits = cells.len() == first.width() && cells.len() > 2 && top.headings.is_none();
    // Words alone may be a sentence, such as `# links from to`.
    let is_sentence = table.separator == Separator::Spaces && !first.cells().all(is_number);
    (moves_columns && fits && !is_sentence).then_some(commented)
}

/// R and pandas put a number before each row, and give that column no heading. R quotes it.
fn has_row_names(body: &Body) -> bool {
    !body.headings.is_empty()
        && body.first.width() == body.headings.len() + 1
        && (body.first.marks().starts_quoted || !body.column(1).any(is_number))
        && counts_up(body.column(0))
}

/// A row with a cell too many or too few has its others in the wrong columns.
fn check_widths(body: &Body) -> Result<(), ReadError> {
    let first = body.first;
    let is_spaced = body.table.separator == Separator::Spaces;
    let model = body.top.headings.unwrap_or(first);
    let width = if body.headings.is_empty() {
        first.width()
    } else {
        body.headings.len()
    };
    let padded_width = first.padded_width();
    let has_weight = is_number(first.cell(2));
    for row in body.rows() {
        if row.width() < 2 && (body.headings.is_empty() || row.padded_width() < 2) {
            return Err(row.expected("a source, a target and perhaps a weight"));
        }
        let is_remarked = |row: Row| is_number(row.cell(2)) && !row.cells().skip(3).any(is_number);
        let fits = match body.headings.is_empty() {
            _ if row.width() == width => true,
            _ if is_spaced => false,
            true => {
                (row.padded_width() == padded_width && width > 2 && row.width() > 2)
                    || (has_weight && is_remarked(row) && width <= 4 && is_remarked(first))
            }
            false => row.width() < width,
        };
        if !fits {
            return Err(row.expected(&format!("{width} fields as on line {}", model.line())));
        }
    }
    Ok(())
}

fn edges<W: FromStr>(
    body: &Body,
    columns: &Columns,
    options: &Options,
    numbering: &mut impl Numbering,
) -> Result<Edges<W>, ReadError> {
    numbering.survey(
        body.column(columns.source)
            .chain(body.column(columns.target)),
    );
    let weights = columns
        .weight
        .into_iter()
        .flat_map(|column| body.column(column));
    let ends = Ends::new(body, columns, options);
    let directions = Directions::of(body);
    let mut is_directed = Vec::new();
    // Spreadsheets write semicolons where the comma is the decimal mark.
    let doubts_points = body.table.separator == Separator::Semicolon
        && options.decimal_mark.is_none()
        && body.is_wary(options);
    let amounts = Amounts::of(weights, options.decimal_mark, doubts_points);
    let mut is_weight_missing = columns.weight.is_none();
    let mut edges = Vec::new();
    for row in body.rows() {
        let line = row.line();
        let mut number = |end: Option<&str>| end.map(|end| numbering.number(end, line)).transpose();
        let [source, target] = ends.of(row)?;
        let (Some(source), Some(target)) = (number(source)?, number(target)?) else {
            continue;
        };
        is_directed.push(directions.is_directed(row));
        let weight = match (columns.weight, row.dictionary()) {
            (Some(column), _) => Some(row.cell(column)),
            (None, Some(text)) => {
                networkx::value(text, line, |key| options.is_weight_attribute(key))?
            }
            (None, None) => None,
        };
        is_weight_missing &= weight.is_none();
        edges.push((source, target, amounts.weight(weight.unwrap_or("1"), line)?));
    }
    if let Some(name) = options.named_weight().filter(|_| is_weight_missing) {
        let message = format!("no edge has the attribute {}", shown(name));
        return Err(ReadError::new(body.first.line(), message));
    }
    Ok(Edges { edges, is_directed })
}

/// How a file tells which edges go both ways.
enum Directions<'a> {
    /// KONECT's first line says that all do.
    Symmetric,
    /// Gephi and Kumu have a column for it.
    Column(usize),
    Arrows(&'a [usize]),
}

impl<'a> Directions<'a> {
    fn of(body: &Body<'a>) -> Self {
        let comment = body.table.comments.first();
        if comment.is_some_and(|(_, text)| text.starts_with("% sym ")) {
            return Directions::Symmetric;
        }
        let column = ["direction", "directed", "type"]
            .into_iter()
            .find_map(|name| {
                let mut headings = body.headings.iter();
                headings.position(|heading| heading.eq_ignore_ascii_case(name))
            });
        column.map_or(
            Directions::Arrows(&body.table.undirected_lines),
            Directions::Column,
        )
    }

    fn is_directed(&self, row: Row) -> bool {
        match self {
            Directions::Symmetric => false,
            Directions::Column(column) => !["undirected", "mutual", "false"]
                .iter()
                .any(|word| row.cell(*column).eq_ignore_ascii_case(word)),
            Directions::Arrows(lines) => lines.binary_search(&row.line()).is_err(),
        }
    }
}
