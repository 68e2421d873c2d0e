//! The feature `parallel` against the algorithms for one thread, in pools of several sizes.

mod common;

use common::{Sample, samples, vertex};
use fastrand::Rng;
use g_bgl::{Bidirectional, Directed, Error, Graph, ShortestPaths, Undirected, parallel};
use petgraph::graph::NodeIndex;
use rayon::{ThreadPool, ThreadPoolBuilder};
use std::fmt::Debug;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering};

static WAS_ASKED: AtomicBool = AtomicBool::new(false);

static POOLS: LazyLock<[ThreadPool; 3]> = LazyLock::new(|| {
    [1, 2, 5].map(|threads| {
        ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
    })
});

#[track_caller]
fn check_in_each_pool<T: PartialEq + Send>(expected: T, work: impl Fn() -> T + Sync) {
    for pool in &*POOLS {
        let threads = pool.current_num_threads();
        assert!(pool.install(&work) == expected, "with {threads} threads");
    }
}

fn each_path<V: Copy>(paths: ShortestPaths<V, i32>) -> Vec<(i32, Option<Vec<V>>)> {
    let with_path = |(v, distance)| (distance, paths.path_to(v));
    paths.distances().map(with_path).collect()
}

fn check_all<G: Graph<Vertex: PartialEq + Debug + Send + Sync> + Sync>(graph: &G) {
    check_in_each_pool(g_bgl::breadth_first_order(graph, vertex(0)), || {
        parallel::breadth_first_order(graph, vertex(0))
    });
    let paths = g_bgl::breadth_first_paths(graph, vertex(0));
    check_in_each_pool(paths.map(each_path), || {
        parallel::breadth_first_paths(graph, vertex(0)).map(each_path)
    });
    check_in_each_pool(g_bgl::connected_components(graph), || {
        parallel::connected_components(graph)
    });
    check_in_each_pool(g_bgl::page_rank(graph, 0.25), || {
        parallel::page_rank(graph, 0.25)
    });
}

/// Large enough for several tasks in each step. A few vertices have many edges, and some have none.
fn large(edges_each: usize) -> Sample {
    let mut random = Rng::with_seed(edges_each as u64);
    let vertices = 12_000;
    let edge = |_| {
        let bound = 1 + random.usize(..vertices);
        (random.usize(..bound), random.usize(..vertices - 50), 0)
    };
    let edges = (0..vertices * edges_each).map(edge).collect();
    Sample { vertices, edges }
}

#[test]
fn small_graphs() {
    for sample in samples(9, 0..=0).take(40) {
        check_all(&sample.rows());
        check_all(&sample.list::<Undirected>());
    }
}

#[test]
fn graphs_without_in_edges() {
    check_all(&large(1).rows());
    check_all(&large(4).list::<Directed>());
}

#[test]
fn graphs_with_in_edges() {
    check_all(&large(1).symmetric().rows());
    check_all(&large(3).list::<Undirected>());
    check_all(&large(4).list::<Bidirectional>());
}

#[test]
fn gaps_among_the_vertices() {
    let mut graph = large(3).stable::<petgraph::Undirected>();
    for v in (1..12_000).step_by(7) {
        graph.remove_node(NodeIndex::new(v));
    }
    check_all(&graph);
    let reached = petgraph::algo::dijkstra(&graph, NodeIndex::new(0), None, |_| 1);
    let order = parallel::breadth_first_order(&graph, NodeIndex::new(0)).unwrap();
    assert_eq!(order.len(), reached.len());
    assert!(order.is_sorted_by_key(|v| reached[v]));
}

#[test]
fn a_start_out_of_range_is_an_error() {
    let graph = large(0).rows();
    let error = Error::VertexOutOfRange(12_000);
    assert_eq!(parallel::breadth_first_order(&graph, 12_000), Err(error));
    let paths = parallel::breadth_first_paths(&graph, 12_000);
    assert_eq!(paths.err(), Some(error));
}

g_lang::g! {
    use g_bgl;

    #[g(safe)]
    fun agrees_in_g(compressed_sparse_row_graph<int> g) -> bool@ {
        let paths = value_of(parallel_breadth_first_paths(g, 0));
        return value_of(parallel_breadth_first_order(g, 0)) == value_of(breadth_first_order(g, 0))
            and paths.predecessor == value_of(breadth_first_paths(g, 0)).predecessor
            and parallel_connected_components(g).component == connected_components(g).component
            and parallel_page_rank(g, 0.5, 1e-3) == page_rank(g, 0.5, 1e-3);
    }

    #[g(safe)]
    fun components_of_petgraph(un_graph<int, int> g) -> int@ {
        return parallel_connected_components(g).count;
    }

    /// A ring, one of whose vertices panics when it is asked for its edge.
    struct faulty_ring { int length; };

    model Sync<faulty_ring> { };

    model WalkableGraph<faulty_ring> {
        type cursor = int;
        fun vertex_limit(faulty_ring g) -> int@ { return g.length; }
        fun num_edges(faulty_ring g) -> int@ { return g.length; }
        fun first_out_edge(int v, faulty_ring) -> int@ { return v; }
        fun is_at_edge(int at, faulty_ring) -> bool@ { return at >= 0; }
        fun next_edge(int, faulty_ring) -> int@ { return -1; }
        fun edge_at(int at, faulty_ring g) -> edge@ {
            if (at == g.length - 2) panic("the ring is broken");
            return @edge{source = at, target = (at + 1) % g.length, index = at};
        }
    };

    #[g(safe)]
    fun components_of_faulty_ring(int length) -> int@ {
        return parallel_connected_components(@faulty_ring{length = length}).count;
    }

    /// An undirected star, which says that it has one vertex when it is first asked.
    struct swelling_star { int order; };

    extern fun is_first_question() -> bool@ { !crate::WAS_ASKED.swap(true, Ordering::Relaxed) }

    model Sync<swelling_star> { };

    model WalkableGraph<swelling_star> {
        type cursor = edge;
        fun vertex_limit(swelling_star g) -> int@ { return is_first_question() ? 1 : g.order; }
        fun has_vertex(int, swelling_star) -> bool@ { return true; }
        fun num_edges(swelling_star g) -> int@ { return g.order - 1; }
        fun is_directed(swelling_star) -> bool@ { return false; }
        fun first_out_edge(int v, swelling_star g) -> edge@ {
            return @edge{source = v, target = v == 0 ? g.order - 1 : 0};
        }
        fun is_at_edge(edge at, swelling_star) -> bool@ {
            return at.target >= 0 and at.target != at.source;
        }
        fun next_edge(edge at, swelling_star) -> edge@ {
            return @edge{source = at.source, target = at.target - 1};
        }
        fun edge_at(edge at, swelling_star) -> edge@ { return at; }
    };

    #[g(safe)]
    fun search_swelling_star(int order) {
        parallel_breadth_first_paths(@swelling_star{order = order}, 0);
    }
}

#[test]
fn safe_g_calls_them() {
    assert!(agrees_in_g(&large(2).symmetric().rows()));
    let graph = petgraph::graph::UnGraph::from_edges([(0, 1), (3, 2), (4, 3)]);
    assert_eq!(components_of_petgraph(&graph), 2);
}

#[test]
#[should_panic = "the ring is broken"]
fn a_panic_on_any_thread_reaches_the_caller() {
    components_of_faulty_ring(20_000);
}

#[test]
#[should_panic = "has changed its `vertex_limit`"]
fn a_graph_that_grows_during_a_search_is_refused() {
    search_swelling_star(5000);
}
