//! The graph algorithms beside Boost's on the same kind of graph, and beside petgraph's on its own.

use crate::cpp::Program;
use crate::harness::{Bench, Sample, Side};
use crate::inputs::{Random, checksum};
use g_bgl::{AdjacencyList, CompressedSparseRow, Directed, Undirected, Vertex};
use petgraph::graph::{DiGraph, NodeIndex, UnGraph};
use std::cell::LazyCell;
use std::rc::Rc;
use std::time::Duration;

type List = AdjacencyList<Directed, (), i32>;
type UndirectedList = AdjacencyList<Undirected, (), i32>;
type Rows = CompressedSparseRow<i32>;

/// `cpp/graphs.cpp` makes the same graphs.
#[derive(Clone, Copy)]
enum Shape {
    Random { vertices: usize },
    Grid { side: usize },
}

impl Shape {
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
fn side<'a, G: 'a>(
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

fn beside_boost<G>(
    bench: &mut Bench,
    cpp: &Program,
    case: String,
    build: impl Fn() -> G,
    work: impl Fn(&G) -> i64,
) {
    bench.row(
        &case,
        [
            side("G", &build, &work),
            cpp.side("Boost", &case).target(0.8),
        ],
    );
    let case = format!("{case}, peak MB");
    let ours = bench.alone(&case, || peak_memory(&build, &work));
    bench.row(&case, [ours, cpp.side("Boost", &case).target(1.0)]);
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
    boost_rows(bench, &Program::new("graphs"));
    petgraph_rows(bench);
    kronecker_rows(bench);
}

fn boost_rows(bench: &mut Bench, cpp: &Program) {
    for shape in [
        Shape::Random { vertices: 100_000 },
        Shape::Grid { side: 500 },
    ] {
        let n = shape.vertices();
        let list = || List::from_edges(n, shape.edges(true));
        let rows = || Rows::from_edges(n, shape.edges(true));
        let undirected = || UndirectedList::from_edges(n, shape.edges(false));
        beside_boost(bench, cpp, shape.row("BFS", "list"), list, breadth_first);
        beside_boost(bench, cpp, shape.row("BFS", "CSR"), rows, breadth_first);
        beside_boost(bench, cpp, shape.row("Dijkstra", "list"), list, dijkstra);
        beside_boost(bench, cpp, shape.row("Dijkstra", "CSR"), rows, dijkstra);
        beside_boost(
            bench,
            cpp,
            shape.row("strong components", "list"),
            list,
            strong_components,
        );
        beside_boost(
            bench,
            cpp,
            shape.row("strong components", "CSR"),
            rows,
            strong_components,
        );
        beside_boost(bench, cpp, shape.row("Prim", "list"), undirected, prim);
    }
    for shape in [
        Shape::Random { vertices: 30_000 },
        Shape::Grid { side: 150 },
    ] {
        let (n, edges) = shape.network();
        let network = || List::from_edges(n, edges.iter().copied());
        beside_boost(
            bench,
            cpp,
            shape.row("maximum flow", "list"),
            network,
            |graph| max_flow(graph, n),
        );
    }
}

/// The graphs are smaller, to keep the run short.
fn petgraph_rows(bench: &mut Bench) {
    for shape in [
        Shape::Random { vertices: 30_000 },
        Shape::Grid { side: 300 },
    ] {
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
    for shape in [Shape::Random { vertices: 5_000 }, Shape::Grid { side: 60 }] {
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

/// A few hubs and short paths, as in a social network. Each edge is there in both directions.
fn kronecker_edges(scale: usize) -> Vec<(usize, usize, i32)> {
    let graph = g_bgl::rmat_graph::<Directed>(scale, 16 << scale, [0.57, 0.19, 0.19], 1);
    let mut random = Random(1);
    // An odd factor scatters the hubs, and keeps the greatest at 0.
    let scattered = |v: usize| v.wrapping_mul(0x9e37_79b1) % (1 << scale);
    let both_ways = |(u, v, _)| {
        let weight = 1 + (random.next() % 255) as i32;
        [
            (scattered(u), scattered(v), weight),
            (scattered(v), scattered(u), weight),
        ]
    };
    let mut edges = Vec::from_iter(g_bgl::all_edges(&graph).into_iter().flat_map(both_ways));
    edges.sort_unstable();
    edges.dedup_by_key(|&mut (u, v, _)| (u, v));
    edges
}

/// Our CSR beside petgraph's.
fn kronecker_rows(bench: &mut Bench) {
    const SCALE: usize = 18;
    type Theirs = petgraph::csr::Csr<(), i32>;
    let graphs = LazyCell::new(|| {
        let edges = kronecker_edges(SCALE);
        let narrow = Vec::from_iter(edges.iter().map(|&(u, v, w)| (u as u32, v as u32, w)));
        let theirs = Theirs::from_sorted_edges(&narrow).unwrap();
        (Rows::from_edges(theirs.node_count(), edges), theirs)
    });
    let mut row = |work: &str, ours: fn(&Rows) -> i64, theirs: fn(&Theirs) -> i64| {
        let ours = side("G", || &graphs.0, move |graph| ours(graph));
        let theirs = side("petgraph", || &graphs.1, move |graph| theirs(graph));
        bench.row(&format!("{work}, Kronecker 2^{SCALE}, CSR"), [ours, theirs]);
    };
    row("BFS", breadth_first, |graph| {
        petgraph::visit::Walker::iter(petgraph::visit::Bfs::new(graph, 0), graph).count() as i64
    });
    row("Dijkstra", dijkstra, |graph| {
        let weight = |edge: petgraph::csr::EdgeReference<i32, _>| *edge.weight();
        petgraph::algo::dijkstra(graph, 0, None, weight)
            .into_values()
            .map(i64::from)
            .sum()
    });
    row(
        "components",
        |graph| g_bgl::connected_components(graph).count() as i64,
        |graph| petgraph::algo::connected_components(graph) as i64,
    );
}
