//! Plain edge lists: on each line a source, a target and perhaps a weight.

use super::text::{Line, decode, lines};
use super::{GraphFile, ReadError, check_size};
use std::collections::HashMap;
use std::str::FromStr;

/// Reads lines of a source and a target, which are numbers from 0, and a weight, which is 1 if no line has
/// any.
///
/// Semicolons, commas, tabs or spaces separate the fields, and `#` or `%` starts a comment.
pub fn read_edge_list<W: FromStr>(bytes: &[u8]) -> Result<GraphFile<W>, ReadError> {
    let (mut vertices, mut line_of_last) = (0, 1);
    let edges = read(&decode(bytes), |line, field| {
        let number: usize = line.parse("the number of a vertex", field)?;
        if number >= vertices {
            (vertices, line_of_last) = (number.saturating_add(1), line.number);
        }
        Ok(number)
    })?;
    check_size(vertices, edges.len(), line_of_last)?;
    Ok(GraphFile { vertices, edges })
}

/// The same with names for vertices, which are numbered as they first appear. Also gives the names.
pub fn read_named_edge_list<W: FromStr>(
    bytes: &[u8],
) -> Result<(GraphFile<W>, Vec<String>), ReadError> {
    let (text, mut numbers, mut names) = (decode(bytes), HashMap::new(), Vec::new());
    let edges = read(&text, |line, name| {
        if name.is_empty() || name.contains([char::REPLACEMENT_CHARACTER, '"', '\0']) {
            return Err(line.expected(
                "a name in UTF-8 or UTF-16, with no quotation mark inside",
                name,
            ));
        }
        Ok(*numbers.entry(name).or_insert_with(|| {
            names.push(name.to_owned());
            names.len() - 1
        }))
    })?;
    Ok((
        GraphFile {
            vertices: names.len(),
            edges,
        },
        names,
    ))
}

fn read<'a, W: FromStr>(
    text: &'a str,
    mut vertex: impl FnMut(Line, &'a str) -> Result<usize, ReadError>,
) -> Result<Vec<(usize, usize, W)>, ReadError> {
    let (mut edges, mut first) = (Vec::new(), None);
    for line in lines(text).filter(|line| !line.text.starts_with('%')) {
        let fields = fields(line.text);
        let (source, target, weight) = match fields[..] {
            [] => continue,
            [source, target] => (source, target, "1"),
            [source, target, weight] => (source, target, weight),
            _ => return Err(line.expected("a source, a target and perhaps a weight", line.text)),
        };
        let (count, number) = *first.get_or_insert((fields.len(), line.number));
        if fields.len() != count {
            return Err(line.expected(&format!("{count} fields as on line {number}"), line.text));
        }
        edges.push((
            vertex(line, source)?,
            vertex(line, target)?,
            line.parse("a weight", weight)?,
        ));
    }
    Ok(edges)
}

/// Only the first kind of separator that a line has counts, so `1;2;0,5` is not taken for four fields. A
/// spreadsheet may add quotation marks, and empty cells at the end.
fn fields(line: &str) -> Vec<&str> {
    let mut fields: Vec<&str> = match [';', ',']
        .into_iter()
        .find(|&separator| line.contains(separator))
    {
        Some(separator) => line.split(separator).map(str::trim).collect(),
        None => line.split_whitespace().collect(),
    };
    while fields.pop_if(|field| field.is_empty()).is_some() {}
    fields
        .into_iter()
        .map(|field| {
            field
                .strip_prefix('"')
                .and_then(|rest| rest.strip_suffix('"'))
                .unwrap_or(field)
        })
        .collect()
}
