//! Graphs, filters and weights that answer at random. A safe form may panic on them, and valgrind
//! sees that it does no more.
#![forbid(unsafe_code)]

use fastrand::Rng;
use std::cell::{Cell, RefCell};
use std::panic::{catch_unwind, resume_unwind};

const VERTICES: i32 = 6;

thread_local! {
    static DICE: RefCell<Rng> = const { RefCell::new(Rng::with_seed(0)) };
    /// One answer in so many is a lie.
    static HONESTY: Cell<u32> = const { Cell::new(1) };
    static QUESTIONS_LEFT: Cell<u32> = const { Cell::new(0) };
}

/// It panics in the end, as lies can keep an algorithm going for ever.
fn truth_or_lie(truth: i32) -> i32 {
    let Some(left) = QUESTIONS_LEFT.get().checked_sub(1) else {
        resume_unwind(Box::new("too many questions"));
    };
    QUESTIONS_LEFT.set(left);
    DICE.with_borrow_mut(|dice| match dice.u32(..HONESTY.get()) {
        0 => truth + dice.i32(-VERTICES..=VERTICES),
        _ => truth,
    })
}

g_lang::g! {
    use g_bgl;
    use g_stl;

    extern fun answer(int truth) -> int@ { crate::truth_or_lie(truth) }
    extern fun order() -> int@ { crate::VERTICES }

    /// When it tells the truth, each vertex has edges to the next two.
    struct liar { bool has_directions; };

    struct step { int vertex; int taken; };

    model WalkableGraph<liar> {
        type cursor = step;
        fun vertex_limit(liar) -> int@ { return answer(order()); }
        fun num_edges(liar) -> int@ { return answer(2 * order()); }
        fun is_directed(liar g) -> bool@ { return g.has_directions == (answer(1) > 0); }
        fun first_out_edge(int v, liar) -> step@ { return @step{vertex = v}; }
        fun is_at_edge(step at, liar) -> bool@ { return at.taken < answer(2); }
        fun next_edge(step at, liar) -> step@ {
            return @step{vertex = at.vertex, taken = at.taken + 1};
        }
        fun edge_at(step at, liar) -> edge@ {
            return @edge{
                source = answer(at.vertex),
                target = answer((at.vertex + at.taken + 1) % order()),
                index = answer(2 * at.vertex + at.taken)
            };
        }
    };

    struct tolls { };

    model EdgeWeights<tolls, liar> {
        type weight = int;
        fun edge_weight(tolls, edge e, liar) -> int@ { return answer(1 + e.index % 3); }
    };

    /// It stops a search at any time.
    struct quitter { };

    model Regular<quitter> { };
    model Stoppable<quitter> { fun should_stop(quitter) -> bool@ { return answer(0) > 0; } };
    model <G> where { Graph<G> } BFSVisitor<quitter, G> { };
    model <G> where { Graph<G> } DFSVisitor<quitter, G> { };
    model <G> where { Graph<G> } DijkstraVisitor<quitter, G> { };

    fun search<G> where { IncidenceGraph<G>, VertexListGraph<G>, vertex_of<G> == int } (G g) {
        let colors = @vector<Color>(order());
        breadth_first_search(g, 0, colors, @quitter());
        depth_first_search(g, @quitter(), colors);
    }

    fun search_filtered_lists() {
        let lists = @vector<slist<int>>(order());
        for (let v = 0; v < 3 * order(); ++v) push_front(v / 3, lists[v % order()]);
        search(make_filtered_graph(
            lists,
            fun(pair<int, int>, vector<slist<int>>): answer(1) > 0,
            fun(int, vector<slist<int>>): answer(1) > 0
        ));
    }

    /// Says whether there is an algorithm with the number.
    #[g(safe)]
    fun run(int algorithm, bool has_directions) -> bool@ {
        let g = @liar{has_directions = has_directions};
        let w = @tolls();
        let parent = @vector<int>(order());
        let distance = @vector<int>(order());
        switch (algorithm) {
            case 0: breadth_first_paths(g, 0); break;
            case 1: depth_first_order(g, 0); break;
            case 2: search(g); break;
            case 3: search_filtered_lists(); break;
            case 4: search(make_filtered_graph(g, fun(edge, liar): answer(1) > 0)); break;
            case 5: dijkstra(g, 0, w); break;
            case 6: dijkstra_shortest_paths(g, 0, parent, distance, w, @quitter()); break;
            case 7: astar(g, 0, 4, fun(int): answer(0), w); break;
            case 8: bellman_ford(g, 0, w); break;
            case 9: johnson(g, w); break;
            case 10: floyd_warshall(g, w); break;
            case 11: k_shortest_paths(g, 0, 4, 3, w); break;
            case 12: topological_order(g); break;
            case 13: connected_components(g); break;
            case 14: strong_components(g); break;
            case 15: biconnected_components(g); break;
            case 16: prim(g, w); break;
            case 17: kruskal(g, w); break;
            case 18: page_rank(g, 0.25, 0.01); break;
            case 19: betweenness_centrality(g, w); break;
            case 20: dinic_max_flow(g, 0, 4, w); break;
            case 21: push_relabel_max_flow(g, 0, 4, w); break;
            case 22: boykov_kolmogorov_max_flow(g, 0, 4, w); break;
            case 23: min_cost_max_flow(g, 0, 4, w, w); break;
            case 24: stoer_wagner_min_cut(g, w); break;
            case 25: maximum_weight_matching(g, w); break;
            case 26: immediate_dominators(g, 0); break;
            case 27: edge_vector(g); break;
            default: return false;
        }
        return true;
    }
}

/// `None` if it has panicked.
fn run_among_lies(algorithm: i32, seed: u64) -> Option<bool> {
    DICE.set(Rng::with_seed(seed));
    HONESTY.set([4, 30, 200][seed as usize % 3]);
    QUESTIONS_LEFT.set(5000);
    catch_unwind(|| run(algorithm, seed.is_multiple_of(2))).ok()
}

#[test]
fn lies_do_no_harm() {
    let seeds = std::env::var("G_LIES").map_or(24, |count| count.parse().unwrap());
    for algorithm in 0.. {
        let ends = Vec::from_iter((0..seeds).filter_map(|seed| run_among_lies(algorithm, seed)));
        assert!(!ends.is_empty(), "algorithm {algorithm} has only panicked");
        if ends.contains(&false) {
            break;
        }
    }
}
