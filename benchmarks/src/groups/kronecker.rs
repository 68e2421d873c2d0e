//! A Kronecker graph, beside our own release and petgraph's CSR.

use super::graphs::side;
use crate::cpp::Program;
use crate::harness::Bench;
use crate::kronecker::{self, Kronecker};
use petgraph::visit::{Bfs, Walker};
use std::cell::LazyCell;

type Csr = petgraph::csr::Csr<(), i32>;

/// petgraph's work on its graph, from the given starts.
type Theirs = fn(&Csr, [u32; 8]) -> i64;

fn csr_of(bits: usize) -> Csr {
    let edges = kronecker::edges(bits).map(|(u, v, weight)| (u as u32, v as u32, weight));
    let mut graph = Csr::from_sorted_edges(&Vec::from_iter(edges)).unwrap();
    while graph.node_count() < 1 << bits {
        graph.add_node(());
    }
    graph
}

fn breadth_first(graph: &Csr, starts: [u32; 8]) -> i64 {
    let reached = starts.map(|v| Bfs::new(graph, v).iter(graph).count() as i64);
    reached.iter().sum()
}

fn dijkstra(graph: &Csr, starts: [u32; 8]) -> i64 {
    let weight = |edge: petgraph::csr::EdgeReference<i32, _>| *edge.weight();
    let distances = petgraph::algo::dijkstra(graph, starts[0], None, weight);
    distances.into_values().map(i64::from).sum()
}

fn components(graph: &Csr, _: [u32; 8]) -> i64 {
    petgraph::algo::connected_components(graph) as i64
}

pub fn rows(bench: &mut Bench) {
    let bits = 18 + bench.scale().ilog2() as usize;
    let input = LazyCell::new(|| Kronecker::new(bits));
    let csr = LazyCell::new(|| csr_of(bits));
    let release = Program::release();
    let mut row = |work: &str, ours: fn(&Kronecker) -> i64, target, theirs: Option<Theirs>| {
        let ours = side("G", || &*input, move |input| ours(input));
        let before = release.side("release", &format!("{work} {bits}"));
        let theirs = theirs.map(|theirs| {
            let build = || (&*csr, input.starts.map(|v| v as u32));
            side("petgraph", build, move |&(csr, starts)| theirs(csr, starts))
        });
        let sides = [ours, before.target(target)].into_iter().chain(theirs);
        bench.row(&format!("{work}, Kronecker 2^{bits}, CSR"), sides);
    };
    row(
        "BFS from 8 vertices",
        Kronecker::breadth_first,
        0.25,
        Some(breadth_first),
    );
    row("Dijkstra", Kronecker::dijkstra, 0.45, Some(dijkstra));
    row("components", Kronecker::components, 0.6, Some(components));
    // petgraph's PageRank takes O(V E) for each round.
    row("PageRank", Kronecker::page_rank, 0.6, None);
}
