//! GraphML, the XML format of NetworkX, Gephi, igraph and yEd.

mod document;
mod elements;

pub(super) use document::read;

use super::encoding::decode;
use super::error::{ReadError, WriteError, shown};
use super::graph::NamedGraph;
use super::numbers::written;
use super::options::Options;
use std::fmt::Display;
use std::str::FromStr;

/// Reads a GraphML file: its nodes with their labels, and its edges with their `weight` or else 1.
/// Nested graphs become one. If only some edges are directed, each of the others becomes two.
pub fn read_graphml<W: FromStr + Clone>(bytes: &[u8]) -> Result<NamedGraph<W>, ReadError> {
    read(&decode(bytes, None)?, &Options::new())
}

/// A GraphML file. Names and labels may hold any text that XML can.
pub fn write_graphml<W: Display>(graph: &NamedGraph<W>) -> Result<String, WriteError> {
    graph.check_names()?;
    let name = |vertex| escaped(&graph.name(vertex));
    let mut body = String::new();
    for vertex in 0..graph.graph.vertices {
        body += &format!("    <node id=\"{}\"", name(vertex)?);
        body += &match graph.labels.get(&vertex) {
            Some(label) => format!("><data key=\"label\">{}</data></node>\n", escaped(label)?),
            None => "/>\n".to_owned(),
        };
    }
    let mut weight_type = "long";
    for (u, v, weight) in &graph.graph.edges {
        let weight = written(weight)?.replace("inf", "Infinity");
        if weight.parse::<i64>().is_err() {
            weight_type = "double";
        }
        body += &format!(
            "    <edge source=\"{}\" target=\"{}\">",
            name(*u)?,
            name(*v)?
        );
        body += &format!("<data key=\"weight\">{weight}</data></edge>\n");
    }
    let direction = if graph.is_directed {
        "directed"
    } else {
        "undirected"
    };
    Ok(format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="weight" for="edge" attr.name="weight" attr.type="{weight_type}"/>
  <graph edgedefault="{direction}">
{body}  </graph>
</graphml>
"#
    ))
}

fn escaped(text: &str) -> Result<String, WriteError> {
    let mut result = String::new();
    for character in text.chars() {
        match character {
            '&' => result += "&amp;",
            '<' => result += "&lt;",
            '>' => result += "&gt;",
            '"' => result += "&quot;",
            // A parser would turn these into spaces, or drop them.
            '\t' | '\n' | '\r' | '\u{feff}' => result += &format!("&#{};", u32::from(character)),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => {
                let message = format!("XML cannot hold the {character:?} in {}", shown(text));
                return Err(WriteError(message));
            }
            _ => result.push(character),
        }
    }
    Ok(result)
}
