//! Seeded random graphs, and the same graph in each type.

// Each test binary uses its own share of this.
#![allow(dead_code, unused_macros)]

use fastrand::Rng;
use std::ops::RangeInclusive;

/// A graph as plain data.
#[derive(Clone, Debug)]
pub struct Sample {
    pub vertices: usize,
    pub edges: Vec<(usize, usize, i32)>,
}

/// Graphs from empty to dense, with loops and parallel edges.
pub fn samples(most_vertices: usize, weights: RangeInclusive<i32>) -> impl Iterator<Item = Sample> {
    (0..200).map(move |seed| {
        let mut random = Rng::with_seed(seed as u64);
        let vertices = seed % (most_vertices + 1);
        let count = random.usize(..vertices * [1, 2, 4][seed % 3] + 1);
        let mut edge = || {
            let weight = random.i32(weights.clone());
            (random.usize(..vertices), random.usize(..vertices), weight)
        };
        Sample {
            vertices,
            edges: (0..count).map(|_| edge()).collect(),
        }
    })
}

impl Sample {
    /// One edge after another, to show that nothing recurses.
    pub fn long_path() -> Sample {
        Sample {
            vertices: 1_000_000,
            edges: (1..1_000_000).map(|v| (v - 1, v, 1)).collect(),
        }
    }

    /// With every edge turned towards its greater end, and no loops.
    pub fn acyclic(&self) -> Sample {
        let edges = self
            .edges
            .iter()
            .filter(|(u, v, _)| u != v)
            .map(|&(u, v, w)| (u.min(v), u.max(v), w));
        Sample {
            vertices: self.vertices,
            edges: edges.collect(),
        }
    }

    /// With each edge but a loop in both directions.
    pub fn symmetric(&self) -> Sample {
        let back = self
            .edges
            .iter()
            .filter(|(u, v, _)| u != v)
            .map(|&(u, v, w)| (v, u, w));
        Sample {
            vertices: self.vertices,
            edges: self.edges.iter().copied().chain(back).collect(),
        }
    }

    /// With only the first of parallel edges.
    pub fn simple(&self, is_directed: bool) -> Sample {
        let mut seen = std::collections::BTreeSet::new();
        let is_new =
            |&(u, v, _): &_| seen.insert(if is_directed || u < v { (u, v) } else { (v, u) });
        Sample {
            vertices: self.vertices,
            edges: self.edges.iter().copied().filter(is_new).collect(),
        }
    }

    /// Whether there is a path, which may be empty, from each vertex to each.
    pub fn reaches(&self) -> Vec<Vec<bool>> {
        let all = 0..self.vertices;
        let mut reaches: Vec<Vec<bool>> = all
            .clone()
            .map(|u| all.clone().map(|v| u == v).collect())
            .collect();
        for _ in all {
            for row in &mut reaches {
                self.edges.iter().for_each(|&(u, v, _)| row[v] |= row[u]);
            }
        }
        reaches
    }

    pub fn list<D: g_bgl::direction::DirectionTag>(&self) -> g_bgl::AdjacencyList<D, (), i32> {
        g_bgl::AdjacencyList::from_edges(self.vertices, self.edges.iter().copied())
    }

    pub fn matrix<D: g_bgl::direction::DirectionTag>(&self) -> g_bgl::AdjacencyMatrix<D, i32> {
        g_bgl::AdjacencyMatrix::from_edges(self.vertices, self.edges.iter().copied())
    }

    pub fn rows(&self) -> g_bgl::CompressedSparseRow<i32> {
        g_bgl::CompressedSparseRow::from_edges(self.vertices, self.edges.iter().copied())
    }

    pub fn petgraph<Ty: petgraph::EdgeType>(&self) -> petgraph::Graph<(), i32, Ty> {
        let mut graph = petgraph::Graph::default();
        (0..self.vertices).for_each(|_| _ = graph.add_node(()));
        graph.extend_with_edges(self.edges.iter().map(|&(u, v, w)| (u as u32, v as u32, w)));
        graph
    }

    pub fn stable<Ty: petgraph::EdgeType>(
        &self,
    ) -> petgraph::stable_graph::StableGraph<(), i32, Ty> {
        self.petgraph().into()
    }

    pub fn csr<Ty: petgraph::EdgeType>(&self) -> petgraph::csr::Csr<(), i32, Ty> {
        let mut graph = petgraph::csr::Csr::with_nodes(self.vertices);
        self.edges
            .iter()
            .for_each(|&(u, v, w)| _ = graph.add_edge(u as u32, v as u32, w));
        graph
    }
}

/// The graphs of the tests hold `i32` weights.
pub trait Weighted: g_bgl::Graph<EdgeValue = i32> {}

impl<G: g_bgl::Graph<EdgeValue = i32>> Weighted for G {}

pub fn vertex<V: g_bgl::Vertex>(index: usize) -> V {
    V::from_index(index)
}

pub fn indices<V: g_bgl::Vertex>(vertices: impl IntoIterator<Item = V>) -> Vec<usize> {
    vertices.into_iter().map(V::index).collect()
}

/// Calls `check(&graph, &sample)` for each directed type. Types without parallel edges get a sample
/// without them.
macro_rules! on_directed_types {
    ($check:ident, $sample:expr) => {{
        let (sample, simple) = (&$sample, &$sample.simple(true));
        $check(&sample.list::<g_bgl::Directed>(), sample);
        $check(&sample.rows(), sample);
        $check(&simple.matrix::<g_bgl::Directed>(), simple);
        $check(&sample.petgraph::<petgraph::Directed>(), sample);
        $check(&sample.stable::<petgraph::Directed>(), sample);
        $check(&simple.csr::<petgraph::Directed>(), simple);
    }};
}

/// The same for each undirected type. The sample that `check` gets has each edge in both
/// directions.
macro_rules! on_undirected_types {
    ($check:ident, $sample:expr) => {{
        let (sample, simple) = (&$sample, &$sample.simple(false));
        $check(&sample.list::<g_bgl::Undirected>(), &sample.symmetric());
        $check(&simple.matrix::<g_bgl::Undirected>(), &simple.symmetric());
        $check(
            &sample.petgraph::<petgraph::Undirected>(),
            &sample.symmetric(),
        );
        $check(
            &sample.stable::<petgraph::Undirected>(),
            &sample.symmetric(),
        );
        $check(&simple.csr::<petgraph::Undirected>(), &simple.symmetric());
    }};
}

macro_rules! on_all_types {
    ($check:ident, $sample:expr) => {{
        on_directed_types!($check, $sample);
        on_undirected_types!($check, $sample);
    }};
}
