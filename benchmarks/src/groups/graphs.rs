//! The graph algorithms beside Boost's and LEMON's on the same kind of graph, and beside
//! petgraph's on its own.

use crate::cpp::Program;
use crate::harness::{Bench, Sample, Side};
use crate::inputs::{Random, checksum};
use g_bgl::{AdjacencyList, CompressedSparseRow, Directed, Undirected, Vertex};
use petgraph::graph::{DiGraph, NodeIndex, UnGraph};
use std::cell::LazyCell;
use std::iter::once;
use std::rc::Rc;
use std::time::Duration;

type List = AdjacencyList<Directed, (), i32>;
type UndirectedList = AdjacencyList<Undirected, (), i32>;
type Rows = CompressedSparseRow<i32>;

/// `cpp/graphs.hpp` makes the same graphs.
#[derive(Clone, Copy)]
enum Shape {
    Random { vertices: usize },
    Grid { side: usize },
}

impl Shape {
    /// A random graph and a grid, each with so many times its vertices.
    fn both(vertices: usize, side: usize, scale: usize) -> [Shape; 2] {
        let vertices = vertices * scale;
        let side = (side * side * scale).isqrt();
        [Shape::Random { vertices }, Shape::Grid { side }]
    }

    fn vertices(self) -> usize {
        match self {
            Shape::Random { vertices } => vertices,
            Shape::Grid { side } => side * side,
        }
    }

    /// Eight a vertex at random, or one to each neighbor in the grid, in both directions unless undirected.
    fn edges(self, is_directed: bool) -> Vec<(usize, usize, i32)> {
        let (mut random, n) = (Random(1), self.vertices());
        let mut below = |bound: usize| (random.next() % bound as u64) as usize;
        let ends: Vec<(usize, usize)> = match self {
            Shape::Random { .. } => (0..8 * n).map(|_| (below(n), below(n))).collect(),
            Shape::Grid { side } => (0..n)
                .flat_map(|v| [((v + 1) % side > 0, v, v + 1), (v + side < n, v, v + side)])
                .flat_map(|(exists, u, v)| {
                    [
                        exists.then_some((u, v)),
                        (exists && is_directed).then_some((v, u)),
                    ]
                })
                .flatten()
                .collect(),
        };
        ends.into_iter()
            .map(|(u, v)| (u, v, 1 + below(1000) as i32))
            .collect()
    }

    /// The last vertex but one feeds the first hundredth of the vertices, and the last hundredth drains into
    /// the last.
    fn network(self) -> (usize, Vec<(usize, usize, i32)>) {
        let (n, mut edges) = (self.vertices(), self.edges(true));
        edges.extend((0..n / 100).flat_map(|v| [(n, v, 5000), (n - 1 - v, n + 1, 5000)]));
        (n + 2, edges)
    }

    fn row(self, work: &str, kind: &str) -> String {
        match self {
            Shape::Random { vertices } => format!("{work}, random {vertices}, {kind}"),
            Shape::Grid { side } => format!("{work}, grid {side}x{side}, {kind}"),
        }
    }
}

fn petgraph_of<Ty: petgraph::EdgeType>(
    n: usize,
    edges: Vec<(usize, usize, i32)>,
) -> petgraph::Graph<(), i32, Ty> {
    let mut graph = petgraph::Graph::default();
    (0..n).for_each(|_| _ = graph.add_node(()));
    graph.extend_with_edges(
        edges
            .into_iter()
            .map(|(u, v, weight)| (u as u32, v as u32, weight)),
    );
    graph
}

fn breadth_first<G: g_bgl::Graph>(graph: &G) -> i64 {
    let order = g_bgl::breadth_first_order(graph, Vertex::from_index(0));
    order.unwrap().len() as i64
}

fn dijkstra<G: g_bgl::Graph<EdgeValue = i32>>(graph: &G) -> i64 {
    let paths = g_bgl::dijkstra(graph, Vertex::from_index(0), |&weight| weight).unwrap();
    paths
        .distances()
        .map(|(_, distance)| i64::from(distance))
        .sum()
}

fn strong_components<G: g_bgl::Graph>(graph: &G) -> i64 {
    g_bgl::strong_components(graph).count() as i64
}

fn prim<G: g_bgl::Graph<EdgeValue = i32>>(graph: &G) -> i64 {
    g_bgl::prim(graph, |&weight| weight).unwrap().weight.into()
}

fn max_flow<G: g_bgl::Graph<EdgeValue: g_bgl::Weight + Into<i64>>>(
    graph: &G,
    vertices: usize,
) -> i64 {
    let [source, sink] = [vertices - 2, vertices - 1].map(Vertex::from_index);
    g_bgl::push_relabel_max_flow(graph, source, sink, |&capacity| capacity)
        .unwrap()
        .value
        .into()
}

fn petgraph_breadth_first(graph: &DiGraph<(), i32>) -> i64 {
    petgraph::visit::Walker::iter(petgraph::visit::Bfs::new(graph, NodeIndex::new(0)), graph)
        .count() as i64
}

fn petgraph_dijkstra(graph: &DiGraph<(), i32>) -> i64 {
    let distances = petgraph::algo::dijkstra(graph, NodeIndex::new(0), None, |edge| *edge.weight());
    distances.into_values().map(i64::from).sum()
}

fn petgraph_kosaraju(graph: &DiGraph<(), i32>) -> i64 {
    // Its `tarjan_scc` recurses, which these graphs are too deep for.
    petgraph::algo::kosaraju_scc(graph).len() as i64
}

fn petgraph_prim(graph: &UnGraph<(), i32>) -> i64 {
    let weight = |element| {
        if let petgraph::data::Element::Edge { weight, .. } = element {
            weight
        } else {
            0
        }
    };
    petgraph::algo::min_spanning_tree_prim(graph)
        .map(weight)
        .map(i64::from)
        .sum()
}

/// A side that builds its graph when it is first asked for a sample.
pub fn side<'a, G: 'a>(
    name: &'static str,
    build: impl Fn() -> G + 'a,
    work: impl Fn(&G) -> i64 + 'a,
) -> Side<'a> {
    let graph = LazyCell::new(build);
    let graph = Rc::new(graph);
    let prepare = move || {
        LazyCell::force(&graph);
        graph.clone()
    };
    Side::new(
        name,
        prepare,
        move |graph| work(graph),
        |_, result| checksum([result]),
    )
}

/// The most memory that the graph and the work take together, with a megabyte given as a millisecond.
fn peak_memory<G>(build: impl Fn() -> G, work: impl Fn(&G) -> i64) -> Option<Sample> {
    let kilobytes = |field: &str| -> Option<u64> {
        let status = std::fs::read_to_string("/proc/self/status").ok()?;
        status
            .split_once(field)?
            .1
            .split_whitespace()
            .next()?
            .parse()
            .ok()
    };
    return_free_memory();
    let (before, graph) = (kilobytes("VmRSS:")?, build());
    return_free_memory();
    std::fs::write("/proc/self/clear_refs", "5").ok()?;
    let result = work(&graph);
    Some(Sample {
        time: Duration::from_micros(kilobytes("VmHWM:")? - before),
        checksum: checksum([result]),
    })
}

fn return_free_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        unsafe extern "C" {
            safe fn malloc_trim(keep: usize) -> i32;
        }
        malloc_trim(0);
    }
}

/// A C++ library, and the most that our time and our memory over its own should be.
struct Library {
    name: &'static str,
    program: Program,
    targets: [f64; 2],
}

impl Library {
    fn side(&self, case: &str, target: usize) -> Side<'_> {
        self.program
            .side(self.name, case)
            .target(self.targets[target])
    }
}

fn beside_cpp<G>(
    bench: &mut Bench,
    peers: &[Library],
    case: String,
    build: impl Fn() -> G,
    work: impl Fn(&G) -> i64,
) {
    let theirs = peers.iter().map(|peer| peer.side(&case, 0));
    bench.row(&case, once(side("G", &build, &work)).chain(theirs));
    let case = format!("{case}, peak MB");
    let ours = bench.alone(&case, || peak_memory(&build, &work));
    let theirs = peers.iter().map(|peer| peer.side(&case, 1));
    bench.row(&case, once(ours).chain(theirs));
}

fn beside_petgraph<G>(
    bench: &mut Bench,
    case: String,
    build: impl Fn() -> G,
    works: [&dyn Fn(&G) -> i64; 2],
) {
    let graph = LazyCell::new(build);
    let side = |name, index: usize| side(name, || &*graph, move |graph| works[index](graph));
    bench.row(&case, [side("G", 0), side("petgraph", 1).target(1.0)]);
}

pub fn rows(bench: &mut Bench) {
    let boost = Library {
        name: "Boost",
        program: Program::new("graphs"),
        targets: [0.8, 1.0],
    };
    // Its allocators are too old for C++20.
    let program = Program::new("lemon").with_options(&["-std=c++17", "-llemon"]);
    let lemon = Library {
        name: "LEMON",
        program,
        targets: [1.0, 1.0],
    };
    cpp_rows(bench, &[boost, lemon]);
    petgraph_rows(bench);
}

fn cpp_rows(bench: &mut Bench, both: &[Library; 2]) {
    let boost = &both[..1];
    for shape in Shape::both(100_000, 500, bench.scale()) {
        let n = shape.vertices();
        let list = || List::from_edges(n, shape.edges(true));
        let rows = || Rows::from_edges(n, shape.edges(true));
        let undirected = || UndirectedList::from_edges(n, shape.edges(false));
        beside_cpp(bench, both, shape.row("BFS", "list"), list, breadth_first);
        beside_cpp(bench, both, shape.row("BFS", "CSR"), rows, breadth_first);
        beside_cpp(bench, both, shape.row("Dijkstra", "list"), list, dijkstra);
        beside_cpp(bench, both, shape.row("Dijkstra", "CSR"), rows, dijkstra);
        let strong = |kind| shape.row("strong components", kind);
        beside_cpp(bench, boost, strong("list"), list, strong_components);
        beside_cpp(bench, boost, strong("CSR"), rows, strong_components);
        beside_cpp(bench, boost, shape.row("Prim", "list"), undirected, prim);
    }
    for shape in Shape::both(30_000, 150, bench.scale()) {
        let n = shape.vertices() + 2;
        let network = || List::from_edges(n, shape.network().1);
        let row = shape.row("maximum flow", "list");
        beside_cpp(bench, both, row, network, |graph| max_flow(graph, n));
    }
}

/// The graphs are smaller, to keep the run short.
fn petgraph_rows(bench: &mut Bench) {
    for shape in Shape::both(30_000, 300, bench.scale()) {
        let row = |work| shape.row(work, "petgraph");
        let directed = || petgraph_of(shape.vertices(), shape.edges(true));
        let undirected = || petgraph_of(shape.vertices(), shape.edges(false));
        beside_petgraph(
            bench,
            row("BFS"),
            directed,
            [&breadth_first, &petgraph_breadth_first],
        );
        beside_petgraph(
            bench,
            row("Dijkstra"),
            directed,
            [&dijkstra, &petgraph_dijkstra],
        );
        beside_petgraph(
            bench,
            row("strong components"),
            directed,
            [&strong_components, &petgraph_kosaraju],
        );
        beside_petgraph(bench, row("Prim"), undirected, [&prim, &petgraph_prim]);
    }
    for shape in Shape::both(5_000, 60, bench.scale()) {
        let (n, edges) = shape.network();
        let [source, sink] = [n - 2, n - 1].map(NodeIndex::new);
        // petgraph has no push-relabel, and takes only unsigned capacities.
        let dinic = |graph: &DiGraph<(), u32>| petgraph::algo::dinics(graph, source, sink).0.into();
        let network =
            || petgraph_of(n, edges.clone()).map(|_, ()| (), |_, &capacity| capacity as u32);
        let row = shape.row("maximum flow", "petgraph");
        beside_petgraph(bench, row, network, [&|graph| max_flow(graph, n), &dinic]);
    }
}
