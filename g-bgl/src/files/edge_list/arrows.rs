//! Edges as people type them: `New York -> Boston: 215`.

use crate::files::error::{ReadError, shown};
use crate::files::numbers::is_number;
use crate::files::text::hash_at_word;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Forwards,
    Backwards,
    Both,
}

/// One that is part of another comes after it. Without its spaces, `--` may be part of a name.
const ARROWS: [(&str, Way); 11] = [
    ("<-->", Way::Both),
    ("<->", Way::Both),
    ("↔", Way::Both),
    (" -- ", Way::Both),
    ("-->", Way::Forwards),
    ("->", Way::Forwards),
    ("=>", Way::Forwards),
    ("→", Way::Forwards),
    ("<--", Way::Backwards),
    ("<-", Way::Backwards),
    ("←", Way::Backwards),
];

struct Link<'a> {
    left: &'a str,
    way: Way,
    right: &'a str,
}

fn is_blank_or_comment(line: &str) -> bool {
    let text = line.trim_start();
    text.is_empty() || text.starts_with(['#', '%']) || text.starts_with("// ")
}

/// The line in two parts, if it has an arrow where its first field would end.
fn link(line: &str) -> Option<Link<'_>> {
    let line = line.trim();
    let quoted = line
        .strip_prefix('"')
        .map_or(Some(0), |rest| Some(rest.find('"')? + 2))?;
    let (at, arrow, way) = ARROWS
        .into_iter()
        .filter_map(|(arrow, way)| Some((quoted + line[quoted..].find(arrow)?, arrow, way)))
        .min_by_key(|&(at, ..)| at)?;
    let left = line[..at].trim_end();
    let right = &line[at + arrow.len()..];
    let remark = hash_at_word(right).filter(|&at| right[at + 1..].starts_with(' '));
    let right = right[..remark.unwrap_or(right.len())].trim();
    let is_first_field = !left[quoted..].contains([',', ';', '\t', '|', '{', '#', '"']);
    (is_first_field && !left.is_empty() && !is_blank_or_comment(line)).then(|| Link {
        left,
        way,
        right: right.trim_end_matches(';').trim_end(),
    })
}

/// Whether most lines have an arrow.
pub fn are_usual(text: &str) -> bool {
    let lines = text.lines().filter(|line| !is_blank_or_comment(line));
    2 * lines.clone().filter_map(link).count() > lines.count()
}

/// The lines of the edges that go both ways.
pub fn undirected_lines(text: &str, first_line: usize) -> Vec<usize> {
    let lines = text.lines().zip(first_line..);
    lines
        .filter(|(line, _)| link(line).is_some_and(|link| link.way == Way::Both))
        .map(|(_, number)| number)
        .collect()
}

/// The target and the number after it, as in `b: 3`, `b, 3` or `b (3)`.
fn marked_weight(right: &str) -> Option<(&str, &str)> {
    let bracketed = right
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once('('));
    let marked = [':', '=', '\t', ';', ','].map(|mark| right.split_once(mark));
    let mut splits = marked.into_iter().chain([bracketed]).flatten();
    splits.find(|(_, weight)| is_number(weight.trim()))
}

fn spaced_weight(right: &str) -> Option<(&str, &str)> {
    right.rsplit_once(' ').filter(|(_, last)| is_number(last))
}

/// The same lines, with tabs between the source, the target and the weight.
pub fn with_tabs(text: &str, first_line: usize) -> Result<String, ReadError> {
    let links = text.lines().filter_map(link);
    // `b 3` is a target and a weight if all end so, unless the sources show names such as `Gate 3`.
    let ends_in_weight =
        |link: Link| spaced_weight(link.right).is_some() && spaced_weight(link.left).is_none();
    let has_spaced_weights = links.clone().all(ends_in_weight);
    let mut tabbed = String::new();
    for (line, number) in text.lines().zip(first_line..) {
        match link(line) {
            Some(found) => tabbed += &fields(&found, has_spaced_weights, number)?,
            None if is_blank_or_comment(line) => tabbed += line,
            None => tabbed += &line.replace('\t', " "),
        }
        tabbed.push('\n');
    }
    Ok(tabbed)
}

fn fields(found: &Link, has_spaced_weights: bool, line: usize) -> Result<String, ReadError> {
    let Link { left, way, right } = *found;
    let weighted = marked_weight(right).or(spaced_weight(right).filter(|_| has_spaced_weights));
    let (right, weight) = weighted.unwrap_or((right, ""));
    let right = right.trim();
    let is_quoted =
        right.starts_with('"') && right.ends_with('"') && right.matches('"').count() == 2;
    let has_more = right.contains([',', ';', '\t', '|', '[', '{'])
        || right.contains(": ")
        || link(right).is_some();
    if has_more && !is_quoted {
        let message = format!(
            "{} is more than a target and a weight: give each edge a line, or quote the name",
            shown(right)
        );
        return Err(ReadError::new(line, message));
    }
    Ok(match way {
        Way::Backwards => format!("{right}\t{left}\t{weight}"),
        Way::Forwards | Way::Both => format!("{left}\t{right}\t{weight}"),
    })
}
