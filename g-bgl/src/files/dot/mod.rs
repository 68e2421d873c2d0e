//! Graphviz's DOT language.

mod builder;
mod lexer;
mod parser;

pub(super) use parser::{has_header, read};

use super::encoding::decode;
use super::error::{ReadError, WriteError};
use super::graph::NamedGraph;
use super::numbers::written;
use super::options::Options;
use std::fmt::Display;
use std::str::FromStr;

/// Reads a DOT file: its vertices with their labels, and its edges with their `weight` or else 1.
pub fn read_dot<W: FromStr + Clone>(bytes: &[u8]) -> Result<NamedGraph<W>, ReadError> {
    read(&decode(bytes, None)?, &Options::new())
}

/// A DOT file. Names and labels may hold any text, and a weight of 1 is left out.
pub fn write_dot<W: Display>(graph: &NamedGraph<W>) -> Result<String, WriteError> {
    graph.check_names()?;
    let (keyword, link) = if graph.is_directed {
        ("digraph", "->")
    } else {
        ("graph", "--")
    };
    let mut text = format!("{keyword} {{\n");
    for vertex in 0..graph.graph.vertices {
        let name = graph.name(vertex);
        if name.contains(['\0', '\r', '\u{1a}', '\u{feff}']) {
            return Err(WriteError(format!("DOT cannot hold the name {name:?}")));
        }
        text += &format!("    {}", quoted(&name));
        // Graphviz would draw a name such as `&lt;` as the character that it stands for.
        if graph.labels.contains_key(&vertex) || name.contains('&') {
            text += &format!(" [label=\"{}\"]", escaped_label(&graph.label(vertex)));
        }
        text += ";\n";
    }
    for (u, v, weight) in &graph.graph.edges {
        text += &format!(
            "    {} {link} {}",
            quoted(&graph.name(*u)),
            quoted(&graph.name(*v))
        );
        let weight = written(weight)?;
        if weight != "1" {
            text += &format!(" [weight=\"{weight}\"]");
        }
        text += ";\n";
    }
    Ok(text + "}\n")
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
}

/// Graphviz reads both backslash sequences and HTML entities in a label.
pub(super) fn escaped_label(label: &str) -> String {
    let mut text = String::new();
    for character in label.replace("\r\n", "\n").chars() {
        match character {
            '"' => text += "\\\"",
            '\\' => text += "\\\\",
            '&' => text += "&amp;",
            '\n' | '\r' => text += "\\n",
            _ if character.is_control() => text.push(' '),
            _ => text.push(character),
        }
    }
    text
}

/// The text that a label shows. `\N` stands for the vertex's name, and is kept inside other text.
fn unescaped_label(label: &str) -> String {
    let with_line_breaks = |part: &str| {
        let breaks = ["\\n", "\\l", "\\r"];
        breaks
            .iter()
            .fold(part.to_owned(), |text, escape| text.replace(escape, "\n"))
    };
    let parts: Vec<String> = label.split("\\\\").map(with_line_breaks).collect();
    let entities = [
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&quot;", "\""),
        ("&amp;", "&"),
    ];
    entities
        .iter()
        .fold(parts.join("\\"), |text, (entity, sign)| {
            text.replace(entity, sign)
        })
}
