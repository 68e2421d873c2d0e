//! NIST's Matrix Market exchange format. The entry in row i and column j is an edge from i to j.

use super::encoding::decode;
use super::error::{ReadError, WriteError};
use super::graph::{GraphFile, NamedGraph, check_size};
use super::numbers::written;
use super::text::{Line, all_lines, last_line, lines};
use std::collections::HashMap;
use std::fmt::Display;
use std::str::FromStr;

/// Reads a Matrix Market file. A symmetric matrix is an undirected graph. One that is not square
/// is a bipartite graph: its rows, and then its columns. A zero is an edge only if the file gives
/// its coordinates.
pub fn read_matrix_market<W: FromStr>(bytes: &[u8]) -> Result<NamedGraph<W>, ReadError> {
    read(&decode(bytes, None)?)
}

/// A Matrix Market file with coordinates, symmetric if the graph is undirected. It has no names.
pub fn write_matrix_market<W: Display>(graph: &NamedGraph<W>) -> Result<String, WriteError> {
    graph.graph.check_ends()?;
    let GraphFile { vertices, edges } = &graph.graph;
    let mut entries = String::new();
    let mut field = "integer";
    for &(u, v, ref weight) in edges {
        let weight = written(weight)?;
        if weight.parse::<i64>().is_err() {
            field = "real";
        }
        let is_above_diagonal = !graph.is_directed && u < v;
        let (row, column) = if is_above_diagonal { (v, u) } else { (u, v) };
        entries += &format!("{} {} {weight}\n", row + 1, column + 1);
    }
    let symmetry = if graph.is_directed {
        "general"
    } else {
        "symmetric"
    };
    let banner = format!("%%MatrixMarket matrix coordinate {field} {symmetry}");
    Ok(format!(
        "{banner}\n{vertices} {vertices} {}\n{entries}",
        edges.len()
    ))
}

pub(super) fn has_banner(text: &str) -> bool {
    find_banner(text).is_some()
}

/// Some collections have one `%` before the name, or comments above it.
fn find_banner(text: &str) -> Option<Line<'_>> {
    let is_comment = |line: &Line| line.text.is_empty() || line.text.starts_with(['%', '#']);
    all_lines(text).take_while(is_comment).find(|line| {
        let name = line
            .text
            .trim_start_matches(['%', ' '])
            .get(.."MatrixMarket".len());
        name.is_some_and(|name| name.eq_ignore_ascii_case("MatrixMarket"))
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
}

struct Banner {
    is_array: bool,
    is_pattern: bool,
    symmetry: Symmetry,
}

impl Banner {
    fn read(text: &str) -> Result<Banner, ReadError> {
        const FORM: &str = "`%%MatrixMarket matrix coordinate FIELD SYMMETRY`";
        let line = find_banner(text)
            .ok_or_else(|| ReadError::new(1, format!("the file does not start with {FORM}")))?;
        let lowercase = line.text.trim_start_matches('%').to_ascii_lowercase();
        let words: Vec<&str> = lowercase.split_whitespace().take(6).collect();
        let [
            _,
            "matrix",
            layout @ ("coordinate" | "array"),
            field,
            symmetry,
        ] = words[..]
        else {
            return Err(line.expected(FORM, line.text));
        };
        let is_array = layout == "array";
        let is_pattern = match field {
            "real" | "double" | "integer" | "unsigned-integer" => false,
            "pattern" if !is_array => true,
            _ => return Err(line.expected("entries that can be weights: real or integer", field)),
        };
        let symmetry = match symmetry {
            "general" => Symmetry::General,
            "symmetric" | "hermitian" => Symmetry::Symmetric,
            "skew-symmetric" => Symmetry::Skew,
            _ => return Err(line.expected("general, symmetric or skew-symmetric", symmetry)),
        };
        Ok(Banner {
            is_array,
            is_pattern,
            symmetry,
        })
    }
}

struct Matrix<W> {
    banner: Banner,
    rows: usize,
    columns: usize,
    promised: usize,
    edges: Vec<(usize, usize, W)>,
    /// The row and column of an array's next entry.
    place: (usize, usize),
    /// On which side of the diagonal a symmetric matrix has given each pair.
    is_below: HashMap<(usize, usize), bool>,
}

pub(super) fn read<W: FromStr>(text: &str) -> Result<NamedGraph<W>, ReadError> {
    let banner = Banner::read(text)?;
    let mut lines = lines(text).filter(|line| !line.text.starts_with('%'));
    let at_end = |message: String| ReadError::new(last_line(text), message);
    let size = lines
        .next()
        .ok_or_else(|| at_end("the file ends before the size".into()))?;
    let mut matrix = Matrix::new(banner, size)?;
    let promised = matrix.promised;
    let mut found = 0;
    for line in lines {
        if found == promised {
            let header = size.number;
            return Err(line.error(format!("more entries than the {promised} of line {header}")));
        }
        matrix.add(line)?;
        found += 1;
    }
    if found < promised {
        return Err(at_end(format!(
            "the file ends after {found} entries, but line {} promises {promised}",
            size.number
        )));
    }
    let vertices = matrix.first_column().saturating_add(matrix.columns);
    check_size(vertices, matrix.edges.len(), size.number)?;
    let is_directed = matrix.banner.symmetry != Symmetry::Symmetric;
    let graph = GraphFile {
        vertices,
        edges: matrix.edges,
    };
    Ok(NamedGraph::new(graph, Vec::new(), is_directed))
}

impl<W: FromStr> Matrix<W> {
    fn new(banner: Banner, line: Line) -> Result<Self, ReadError> {
        let (rows, columns, entries) = match (banner.is_array, &line.words()[..]) {
            (true, &[rows, columns]) => (rows, columns, None),
            (false, &[rows, columns, entries]) => (rows, columns, Some(entries)),
            (true, _) => return Err(line.expected("`ROWS COLUMNS`", line.text)),
            (false, _) => return Err(line.expected("`ROWS COLUMNS ENTRIES`", line.text)),
        };
        let rows: usize = line.parse("a number of rows", rows)?;
        let columns: usize = line.parse("a number of columns", columns)?;
        if rows != columns && banner.symmetry != Symmetry::General {
            return Err(line.error("a symmetric matrix must be square"));
        }
        let all = rows.saturating_mul(columns);
        let promised = match (entries, banner.symmetry) {
            (Some(entries), _) => line.parse("a number of entries", entries)?,
            (None, Symmetry::General) => all,
            (None, Symmetry::Symmetric) => all.saturating_add(rows) / 2,
            (None, Symmetry::Skew) => (all - rows) / 2,
        };
        check_size(rows.max(columns), promised, line.number)?;
        let mut matrix = Matrix {
            banner,
            rows,
            columns,
            promised,
            edges: Vec::new(),
            place: (0, 0),
            is_below: HashMap::new(),
        };
        matrix.place.0 = matrix.first_stored_row(0);
        Ok(matrix)
    }

    /// The vertex of column 0.
    fn first_column(&self) -> usize {
        if self.rows == self.columns {
            0
        } else {
            self.rows
        }
    }

    fn first_stored_row(&self, column: usize) -> usize {
        match self.banner.symmetry {
            Symmetry::General => 0,
            Symmetry::Symmetric => column,
            Symmetry::Skew => column + 1,
        }
    }

    fn add(&mut self, line: Line) -> Result<(), ReadError> {
        let words = line.words();
        let (row, column, value) = match (self.banner.is_array, self.banner.is_pattern, &words[..])
        {
            (true, _, &[value]) => return self.add_to_array(line, value),
            (true, ..) => return Err(line.expected("one value", line.text)),
            (_, true, &[row, column]) => (row, column, "1"),
            (_, true, _) => return Err(line.expected("`ROW COLUMN`", line.text)),
            (_, false, &[row, column, value]) => (row, column, value),
            (_, false, _) => return Err(line.expected("`ROW COLUMN VALUE`", line.text)),
        };
        let row = line.vertex(row, self.rows)?;
        let column = line.vertex(column, self.columns)?;
        self.add_entry(line, row, column, value)
    }

    fn add_to_array(&mut self, line: Line, value: &str) -> Result<(), ReadError> {
        let (row, column) = self.place;
        self.place = if row + 1 < self.rows {
            (row + 1, column)
        } else {
            (self.first_stored_row(column + 1), column + 1)
        };
        if value.parse() == Ok(0.0) {
            return Ok(());
        }
        self.add_entry(line, row, column, value)
    }

    fn add_entry(
        &mut self,
        line: Line,
        row: usize,
        column: usize,
        value: &str,
    ) -> Result<(), ReadError> {
        let target = self.first_column() + column;
        // Fortran writes `1.5D+01`.
        let with_e = value.replace(['d', 'D'], "e");
        let value = if with_e.parse::<f64>().is_ok() {
            &with_e
        } else {
            value
        };
        if self.banner.symmetry != Symmetry::General && row != column {
            let is_below = *self
                .is_below
                .entry((row.min(column), row.max(column)))
                .or_insert(row > column);
            if is_below != (row > column) {
                return Err(
                    line.error("the mirror of this entry is given too, so the matrix is `general`")
                );
            }
        }
        self.edges
            .push((row, target, line.parse("a weight", value)?));
        if self.banner.symmetry == Symmetry::Skew && row != column {
            let negated = match value.strip_prefix('-') {
                Some(magnitude) => magnitude.to_owned(),
                None => format!("-{}", value.trim_start_matches('+')),
            };
            self.edges
                .push((column, row, line.parse("a weight", &negated)?));
        }
        Ok(())
    }
}
