//! The formats of the DIMACS challenges for shortest paths and for maximum flow.

use super::text::{Line, decode, lines};
use super::{GraphFile, ReadError, check_size};

/// A network of capacities, with its source and sink.
#[derive(Clone, Debug, PartialEq)]
pub struct FlowProblem {
    /// The weights are the capacities.
    pub network: GraphFile<i64>,
    /// Where the flow starts.
    pub source: usize,
    /// Where it ends.
    pub sink: usize,
}

/// Reads a DIMACS `sp` file. Its vertex 1 becomes vertex 0.
pub fn read_dimacs_shortest_paths(bytes: &[u8]) -> Result<GraphFile<i64>, ReadError> {
    read(&decode(bytes), "sp").map(|problem| problem.graph)
}

/// Reads a DIMACS `max` file. Its vertex 1 becomes vertex 0.
pub fn read_dimacs_max_flow(bytes: &[u8]) -> Result<FlowProblem, ReadError> {
    let Problem {
        graph,
        source,
        sink,
        last_line: line,
        ..
    } = read(&decode(bytes), "max")?;
    let missing = |role, form| ReadError {
        line,
        message: format!("the file ends without a {role}: `{form}`"),
    };
    let source = source.ok_or_else(|| missing("source", "n VERTEX s"))?;
    let sink = sink.ok_or_else(|| missing("sink", "n VERTEX t"))?;
    Ok(FlowProblem {
        network: graph,
        source,
        sink,
    })
}

struct Problem {
    is_flow: bool,
    graph: GraphFile<i64>,
    promised_arcs: usize,
    source: Option<usize>,
    sink: Option<usize>,
    last_line: usize,
}

fn read(text: &str, kind: &str) -> Result<Problem, ReadError> {
    let mut lines = lines(text).filter(|line| !line.text.starts_with(['c', 'C']));
    let header = lines.next().ok_or_else(|| ReadError {
        line: text.lines().count().max(1),
        message: format!("the file ends before its problem line, `p {kind} VERTICES ARCS`"),
    })?;
    let (mut problem, mut fields) = (Problem::from_header(header, kind)?, Vec::new());
    for line in lines {
        fields.clear();
        fields.extend(line.text.split_whitespace().take(5));
        problem.add(line, &fields)?;
    }
    let (found, promised) = (problem.graph.edges.len(), problem.promised_arcs);
    if found < promised {
        let message = format!(
            "the file ends after {found} arcs, but line {} promises {promised}",
            header.number
        );
        return Err(ReadError {
            line: problem.last_line,
            message,
        });
    }
    Ok(problem)
}

impl Problem {
    fn from_header(line: Line, kind: &str) -> Result<Problem, ReadError> {
        let (vertices, promised_arcs) =
            match line.text.split_whitespace().take(5).collect::<Vec<_>>()[..] {
                ["p" | "P", found, vertices, arcs] if found.eq_ignore_ascii_case(kind) => (
                    line.parse("a number of vertices", vertices)?,
                    line.parse("a number of arcs", arcs)?,
                ),
                _ => return Err(line.expected(&format!("`p {kind} VERTICES ARCS`"), line.text)),
            };
        if promised_arcs > i32::MAX as usize {
            return Err(line.error(format!(
                "{promised_arcs} arcs are too many: the limit is {}",
                i32::MAX
            )));
        }
        check_size(vertices, promised_arcs, line.number)?;
        let (is_flow, graph) = (
            kind == "max",
            GraphFile {
                vertices,
                edges: Vec::new(),
            },
        );
        Ok(Problem {
            is_flow,
            graph,
            promised_arcs,
            source: None,
            sink: None,
            last_line: line.number,
        })
    }

    fn add(&mut self, line: Line, fields: &[&str]) -> Result<(), ReadError> {
        self.last_line = line.number;
        match *fields {
            ["a" | "A", source, target, weight] => self.add_arc(line, source, target, weight),
            ["n" | "N", vertex, role @ ("s" | "S" | "t" | "T")] if self.is_flow => {
                let vertex = self.vertex(line, vertex)?;
                let (name, slot) = if matches!(role, "s" | "S") {
                    ("source", &mut self.source)
                } else {
                    ("sink", &mut self.sink)
                };
                if slot.replace(vertex).is_some() {
                    return Err(line.error(format!("the {name} has been given before")));
                }
                if self.source == self.sink {
                    return Err(line.error(format!(
                        "vertex {} is both the source and the sink",
                        vertex + 1
                    )));
                }
                Ok(())
            }
            _ if self.is_flow => Err(line.expected(
                "`a FROM TO CAPACITY`, `n VERTEX s` or `n VERTEX t`",
                line.text,
            )),
            _ => Err(line.expected("`a FROM TO WEIGHT`", line.text)),
        }
    }

    fn add_arc(
        &mut self,
        line: Line,
        source: &str,
        target: &str,
        weight: &str,
    ) -> Result<(), ReadError> {
        let (source, target) = (self.vertex(line, source)?, self.vertex(line, target)?);
        let weight: i64 = line.parse("an integer of at most 64 bits", weight)?;
        if self.is_flow && weight < 0 {
            return Err(line.error(format!("the capacity {weight} is negative")));
        }
        if self.graph.edges.len() == self.promised_arcs {
            return Err(line.error(format!(
                "more arcs than the {} of the problem line",
                self.promised_arcs
            )));
        }
        self.graph.edges.push((source, target, weight));
        Ok(())
    }

    fn vertex(&self, line: Line, field: &str) -> Result<usize, ReadError> {
        let (number, last): (usize, _) = (
            line.parse("the number of a vertex", field)?,
            self.graph.vertices,
        );
        if !(1..=last).contains(&number) {
            return Err(line.error(format!(
                "vertex {number} is out of range: the vertices are 1 to {last}"
            )));
        }
        Ok(number - 1)
    }
}
