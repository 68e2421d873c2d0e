//! Random graphs with awkward weights, in the types that are most awkward for an algorithm.

use crate::common::samples;
use fastrand::Rng;
use petgraph::csr::Csr;
use petgraph::stable_graph::StableGraph;
use petgraph::{Directed, EdgeType, Undirected};
use std::collections::{BTreeMap, BTreeSet};

/// What an edge holds: a weight, and a cost or a time for the algorithms that want two numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Value {
    pub weight: f64,
    pub extra: f64,
}

pub fn weight(value: &Value) -> f64 {
    value.weight
}

pub fn extra(value: &Value) -> f64 {
    value.extra
}

/// For the palettes of whole numbers.
pub fn whole_weight(value: &Value) -> i32 {
    value.weight as i32
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    pub source: usize,
    pub target: usize,
    pub value: Value,
}

/// The numbers that weights are drawn from.
pub type Palette = &'static [f64];

pub const WHOLE: Palette = &[0.0, 1.0, 1.0, 2.0, 3.0, 4.0, 7.0];
pub const SIGNED: Palette = &[-3.0, -1.0, 0.0, 1.0, 2.0, 3.0, 5.0];
/// Sums of these round.
pub const TENTHS: Palette = &[0.0, 0.1, 0.2, 0.3, 0.6, 0.7, 1.1];
pub const SIGNED_TENTHS: Palette = &[-0.3, -0.2, -0.1, 0.0, 0.1, 0.2, 0.3, 0.7];
/// Sums of these lose the lesser term altogether.
pub const WILD: Palette = &[0.0, 1e-20, 0.1, 0.3, 5.0, 1e9, 1e17, 3e17, 1e290];

/// A graph as plain data, for the oracles.
#[derive(Clone, Debug)]
pub struct Case {
    pub vertices: Vec<usize>,
    /// Each once.
    pub edges: Vec<Link>,
    pub is_directed: bool,
}

/// Directed graphs from empty to dense, with loops and parallel edges.
pub fn cases(most_vertices: usize, palettes: &[Palette]) -> Vec<Case> {
    let mut random = Rng::with_seed(most_vertices as u64);
    let mut all = Vec::new();
    for palette in palettes {
        for sample in samples(most_vertices, 0..=0) {
            let mut draw = || palette[random.usize(..palette.len())];
            let link = |&(source, target, _): &_| {
                let value = Value {
                    weight: draw(),
                    extra: draw(),
                };
                Link {
                    source,
                    target,
                    value,
                }
            };
            all.push(Case {
                vertices: (0..sample.vertices).collect(),
                edges: sample.edges.iter().map(link).collect(),
                is_directed: true,
            });
        }
    }
    all
}

/// Directed graphs in which each ordered pair has an edge with this chance, and so has many paths.
pub fn dense_cases(count: usize, vertices: usize, chance: f64, palette: Palette) -> Vec<Case> {
    let mut random = Rng::with_seed(count as u64);
    let case = |_| {
        let pairs = (0..vertices).flat_map(|u| (0..vertices).map(move |v| (u, v)));
        let mut case = Case::undirected_of(vertices, pairs.filter(|_| random.f64() < chance));
        case.is_directed = true;
        for edge in &mut case.edges {
            edge.value.weight = palette[random.usize(..palette.len())];
            edge.value.extra = palette[random.usize(..palette.len())];
        }
        case
    };
    (0..count).map(case).collect()
}

impl Case {
    /// An undirected graph whose edges have no values.
    pub fn undirected_of(vertices: usize, ends: impl IntoIterator<Item = (usize, usize)>) -> Case {
        let link = |(source, target)| Link {
            source,
            target,
            value: Value::default(),
        };
        Case {
            vertices: (0..vertices).collect(),
            edges: ends.into_iter().map(link).collect(),
            is_directed: false,
        }
    }

    /// The other vertices that an edge joins each vertex to, in either direction.
    pub fn neighbors(&self) -> BTreeMap<usize, BTreeSet<usize>> {
        let mut all = BTreeMap::from_iter(self.vertices.iter().map(|&v| (v, BTreeSet::new())));
        for arc in self.undirected().arcs() {
            if arc.source != arc.target {
                all.entry(arc.source).or_default().insert(arc.target);
            }
        }
        all
    }

    /// A number above every vertex.
    pub fn limit(&self) -> usize {
        self.vertices.iter().max().map_or(0, |last| last + 1)
    }

    /// The first vertex and the last, if there is any.
    pub fn ends(&self) -> Option<(usize, usize)> {
        Some((*self.vertices.first()?, *self.vertices.last()?))
    }

    /// Each edge in each direction that it can be followed in.
    pub fn arcs(&self) -> Vec<Link> {
        let mut arcs = self.edges.clone();
        for edge in &self.edges {
            if !self.is_directed && edge.source != edge.target {
                arcs.push(Link {
                    source: edge.target,
                    target: edge.source,
                    ..*edge
                });
            }
        }
        arcs
    }

    /// The values of the arcs from one vertex to another.
    pub fn between(&self, u: usize, v: usize) -> Vec<Value> {
        let joins = |edge: &&Link| {
            let ends = (edge.source, edge.target);
            ends == (u, v) || !self.is_directed && ends == (v, u)
        };
        self.edges
            .iter()
            .filter(joins)
            .map(|edge| edge.value)
            .collect()
    }

    pub fn undirected(&self) -> Case {
        Case {
            is_directed: false,
            ..self.clone()
        }
    }

    /// With only the first of parallel edges.
    pub fn simple(&self) -> Case {
        let mut simple = Case {
            edges: Vec::new(),
            ..self.clone()
        };
        for edge in &self.edges {
            if simple.between(edge.source, edge.target).is_empty() {
                simple.edges.push(*edge);
            }
        }
        simple
    }

    pub fn renumbered(&self, number: impl Fn(usize) -> usize) -> Case {
        let link = |edge: &Link| Link {
            source: number(edge.source),
            target: number(edge.target),
            ..*edge
        };
        let mut vertices: Vec<_> = self.vertices.iter().map(|&v| number(v)).collect();
        vertices.sort();
        Case {
            vertices,
            edges: self.edges.iter().map(link).collect(),
            ..*self
        }
    }

    pub fn with_gaps(&self) -> Case {
        self.renumbered(|v| v + v / 2 + 1)
    }

    /// The vertices in the gaps had edges, and are removed.
    pub fn stable<Ty: EdgeType>(&self) -> StableGraph<(), Value, Ty> {
        let mut graph = StableGraph::default();
        let nodes: Vec<_> = (0..=self.limit()).map(|_| graph.add_node(())).collect();
        let gaps =
            Vec::from_iter((0..nodes.len()).filter(|v| self.vertices.binary_search(v).is_err()));
        for &gap in &gaps {
            graph.add_edge(nodes[gap / 2], nodes[gap], Value::default());
        }
        for edge in &self.edges {
            graph.add_edge(nodes[edge.source], nodes[edge.target], edge.value);
        }
        for gap in gaps {
            graph.remove_node(nodes[gap]);
        }
        graph
    }

    pub fn directed_stable(&self) -> StableGraph<(), Value, Directed> {
        self.stable()
    }

    /// It keeps each edge twice, under two indices.
    pub fn undirected_csr(&self) -> Csr<(), Value, Undirected> {
        let mut graph = Csr::with_nodes(self.limit());
        for edge in &self.edges {
            graph.add_edge(edge.source as u32, edge.target as u32, edge.value);
        }
        graph
    }

    /// The shortest distance from each vertex to each, by relaxing until nothing changes.
    pub fn distances(&self) -> Vec<Vec<f64>> {
        let arcs = self.arcs();
        let from = |start: usize| {
            let mut distance = vec![f64::INFINITY; self.limit()];
            distance[start] = 0.0;
            for _ in &self.vertices {
                for arc in &arcs {
                    let length = distance[arc.source] + arc.value.weight;
                    distance[arc.target] = distance[arc.target].min(length);
                }
            }
            distance
        };
        (0..self.limit()).map(from).collect()
    }

    /// Each sequence of arcs from `start` that repeats no vertex, the empty one too.
    pub fn trails_from(&self, start: usize) -> Vec<Trail> {
        let arcs = self.arcs();
        let mut trails = vec![Trail {
            path: vec![start],
            values: Vec::new(),
        }];
        let mut done = 0;
        while let Some(trail) = trails.get(done).cloned() {
            for arc in &arcs {
                if arc.source == trail.end() && !trail.path.contains(&arc.target) {
                    trails.push(Trail {
                        path: [&trail.path[..], &[arc.target]].concat(),
                        values: [&trail.values[..], &[arc.value]].concat(),
                    });
                }
            }
            done += 1;
        }
        trails
    }

    /// The length of a path by the lightest of parallel edges. Panics if an edge is missing.
    pub fn length_of(&self, path: &[usize]) -> f64 {
        let step = |ends: &[usize]| {
            let weights = self
                .between(ends[0], ends[1])
                .into_iter()
                .map(|value| value.weight);
            weights.reduce(f64::min).expect("a path follows edges")
        };
        path.windows(2).map(step).sum()
    }

    /// Each set of vertices.
    pub fn subsets(&self) -> impl Iterator<Item = Vec<usize>> {
        (0..1usize << self.vertices.len()).map(|set| {
            let members = self
                .vertices
                .iter()
                .enumerate()
                .filter(|(i, _)| set >> i & 1 == 1);
            members.map(|(_, &v)| v).collect()
        })
    }
}

/// A simple path, with the values of the very edges that it takes.
#[derive(Clone, Debug)]
pub struct Trail {
    pub path: Vec<usize>,
    pub values: Vec<Value>,
}

impl Trail {
    pub fn end(&self) -> usize {
        self.path[self.path.len() - 1]
    }

    pub fn length(&self) -> f64 {
        self.values.iter().map(weight).sum()
    }
}

/// Whether two numbers differ only by the rounding of sums as great as they or as `scale`.
pub fn is_close(a: f64, b: f64, scale: f64) -> bool {
    a == b || (a - b).abs() <= 1e-12 * scale.max(a.abs().min(b.abs()))
}

/// The graphs of these tests.
pub trait Valued: g_bgl::Graph<EdgeValue = Value> {}

impl<G: g_bgl::Graph<EdgeValue = Value>> Valued for G {}

/// Calls `check(&graph, &case)` for a directed and an undirected graph with removed vertices, and
/// for an undirected `Csr`.
macro_rules! on_awkward_types {
    ($check:ident, $cases:expr) => {
        for case in $cases {
            let directed = case.with_gaps();
            $check(&directed.directed_stable(), &directed);
            let undirected = directed.undirected();
            $check(&undirected.stable::<petgraph::Undirected>(), &undirected);
            let simple = case.undirected().simple();
            $check(&simple.undirected_csr(), &simple);
        }
    };
}
