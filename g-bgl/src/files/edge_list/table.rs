//! The rows and cells of an edge list.

use crate::files::error::{ReadError, shown};
use crate::files::options::Separator;
use std::ops::Range;

pub struct Table {
    pub separator: Separator,
    /// The text of all cells, one after another.
    text: String,
    /// Where each cell starts in `text`, and last where the last one ends.
    bounds: Vec<usize>,
    records: Vec<Record>,
    /// NetworkX's dictionaries, each with its line.
    dictionaries: Vec<(usize, String)>,
    /// The lines that are wholly comments.
    pub comments: Vec<(usize, String)>,
    /// The lines whose arrow goes both ways.
    pub undirected_lines: Vec<usize>,
    /// What ended the reading early.
    pub fault: Option<ReadError>,
}

struct Record {
    line: usize,
    cells: Range<usize>,
    marks: Marks,
}

/// What a row's text shows besides its cells.
#[derive(Clone, Copy, Default)]
pub struct Marks {
    pub follows_blank_line: bool,
    pub starts_quoted: bool,
    /// The last cell has a `#` that may be part of a name.
    pub may_end_in_comment: bool,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    table: &'a Table,
    record: &'a Record,
}

impl Table {
    pub fn new(separator: Separator) -> Self {
        Table {
            separator,
            text: String::new(),
            bounds: vec![0],
            records: Vec::new(),
            dictionaries: Vec::new(),
            comments: Vec::new(),
            undirected_lines: Vec::new(),
            fault: None,
        }
    }

    pub fn push_cell(&mut self, cell: &str) {
        self.text += cell;
        self.bounds.push(self.text.len());
    }

    pub fn push_dictionary(&mut self, line: usize, dictionary: &str) {
        self.dictionaries.push((line, dictionary.to_owned()));
    }

    /// Makes a row of the last `count` cells, unless all are empty, and tells whether it did.
    pub fn end_row(&mut self, line: usize, count: usize, marks: Marks) -> bool {
        let end = self.bounds.len() - 1;
        let cells = end - count..end;
        let has_text = self.bounds[cells.start] < self.text.len();
        if has_text {
            self.records.push(Record { line, cells, marks });
        }
        has_text
    }

    pub fn drop_first_rows(&mut self, count: usize) {
        self.records.drain(..count);
    }

    pub fn drop_last_rows(&mut self, count: usize) {
        self.records.truncate(self.len() - count);
    }

    pub fn len(&self) -> usize {
        self.records.len()
    }

    pub fn row(&self, index: usize) -> Option<Row<'_>> {
        self.rows_from(index).next()
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        self.rows_from(0)
    }

    pub fn rows_from(&self, index: usize) -> impl Iterator<Item = Row<'_>> + Clone {
        let records = self.records.get(index..).unwrap_or_default();
        records.iter().map(|record| Row {
            table: self,
            record,
        })
    }

    /// Whether every row has as many cells with text.
    pub fn is_even(&self) -> bool {
        let mut counts = self.rows().map(Row::filled);
        counts
            .next()
            .is_none_or(|first| counts.all(|count| count == first))
    }
}

impl<'a> Row<'a> {
    pub fn line(self) -> usize {
        self.record.line
    }

    pub fn marks(self) -> Marks {
        self.record.marks
    }

    /// Empty past the end of the row.
    pub fn cell(self, column: usize) -> &'a str {
        match self.record.cells.clone().nth(column) {
            Some(cell) => &self.table.text[self.table.bounds[cell]..self.table.bounds[cell + 1]],
            None => "",
        }
    }

    /// Without the empty ones at the end, which a spreadsheet adds.
    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.cell(column))
    }

    pub fn width(self) -> usize {
        let mut columns = 0..self.record.cells.len();
        columns
            .rfind(|&column| !self.cell(column).is_empty())
            .map_or(0, |last| last + 1)
    }

    /// With the empty cells at the end.
    pub fn padded_width(self) -> usize {
        self.record.cells.len()
    }

    /// How many cells have text.
    pub fn filled(self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }

    pub fn has_cells_of(self, other: Row) -> bool {
        self.cell(0) == other.cell(0)
            && (1..self.padded_width()).all(|column| self.cell(column) == other.cell(column))
    }

    pub fn dictionary(self) -> Option<&'a str> {
        let all = &self.table.dictionaries;
        let index = all
            .binary_search_by_key(&self.line(), |&(line, _)| line)
            .ok()?;
        Some(&all[index].1)
    }

    /// The cells as the file has them, but for quotation marks.
    pub fn text(self) -> String {
        let between = match self.table.separator {
            Separator::Spaces => " ".to_owned(),
            Separator::Gaps => "  ".to_owned(),
            Separator::Arrow => " ".to_owned(),
            other => char::from(other.byte()).to_string(),
        };
        self.cells().collect::<Vec<_>>().join(&between)
    }

    pub fn expected(self, what: &str) -> ReadError {
        ReadError::expected(self.line(), what, &self.text())
    }

    /// The error for a row that may be either of two things.
    pub fn may_be(self, things: &str, option: &str) -> ReadError {
        let doubt = format!("{} may be {things}", shown(&self.text()));
        ReadError::ambiguous(self.line(), doubt, option)
    }
}

impl Separator {
    /// The delimiter for the CSV reader. Gaps and arrows have become tabs by then.
    pub(super) fn byte(self) -> u8 {
        match self {
            Separator::Tab | Separator::Gaps | Separator::Arrow => b'\t',
            Separator::Semicolon => b';',
            Separator::Comma => b',',
            Separator::Bar => b'|',
            Separator::Spaces => b' ',
        }
    }
}
