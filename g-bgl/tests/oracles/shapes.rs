//! The algorithms on a graph's shape alone: on deep graphs, on graphs with gaps, and from G.

use crate::common::{Sample, indices};
use g_bgl::{Bipartition, all_edges};

/// Far more frames than the stack of a test holds.
const DEPTH: usize = 100_000;

fn path_with(extra: (usize, usize)) -> Sample {
    let ends = (1..DEPTH).map(|v| (v - 1, v)).chain([extra]);
    Sample {
        vertices: DEPTH,
        edges: ends.map(|(u, v)| (u, v, 0)).collect(),
    }
}

#[test]
fn nothing_recurses() {
    let dominators = g_bgl::immediate_dominators(&path_with((DEPTH - 1, 1)).rows(), 0).unwrap();
    assert!(
        dominators
            .into_iter()
            .eq((0..DEPTH).map(|v| v.checked_sub(1)))
    );

    let reduction = g_bgl::transitive_reduction(&path_with((0, DEPTH - 1)).rows()).unwrap();
    assert_eq!(all_edges(&reduction).len(), DEPTH - 1);

    let found = g_bgl::bipartition(&path_with((DEPTH - 2, 0)).rows());
    assert!(matches!(found, Bipartition::OddCycle(cycle) if cycle.len() == DEPTH - 1));

    // The two ends have the greatest numbers, so the greedy start leaves them free.
    let mut path = path_with((DEPTH - 1, 0));
    path.edges.remove(DEPTH - 2);
    assert_eq!(g_bgl::maximum_matching(&path.rows()).len(), DEPTH / 2);
}

#[test]
fn a_gap_is_not_a_vertex() {
    let mut graph = Sample {
        vertices: 4,
        edges: vec![(0, 1, 0), (0, 2, 0), (2, 3, 0)],
    }
    .stable::<petgraph::Directed>();
    graph.remove_node(1.into());
    let [a, b, c] = [0, 2, 3].map(Into::into);
    assert_eq!(
        g_bgl::immediate_dominators(&graph, a),
        Ok(vec![None, None, Some(a), Some(b)])
    );
    assert_eq!(all_edges(&g_bgl::transitive_closure(&graph)).len(), 3);
    assert_eq!(
        all_edges(&g_bgl::transitive_reduction(&graph).unwrap()),
        [(0, 2, &()), (2, 3, &())]
    );
    assert_eq!(g_bgl::maximum_matching(&graph), [(a, b)]);
    assert_eq!(
        Vec::from_iter(g_bgl::maximal_cliques(&graph).into_iter().map(indices)),
        [[0, 2], [2, 3]]
    );
    assert_eq!(
        g_bgl::bipartition(&graph),
        Bipartition::Sides(vec![a, c], vec![b])
    );
    assert_eq!(
        g_bgl::page_rank(&graph, 0.0),
        [1.0 / 3.0, 0.0, 1.0 / 3.0, 1.0 / 3.0]
    );
    let path = Sample {
        vertices: 3,
        edges: vec![(2, 1, 0), (1, 0, 0)],
    }
    .rows();
    assert_eq!(
        g_bgl::isomorphism(&graph, &path),
        Some(vec![(a, 2), (b, 1), (c, 0)])
    );
    assert_eq!(
        g_bgl::subgraph_isomorphism(&path, &graph),
        Some(vec![(0, c), (1, b), (2, a)])
    );
}

g_lang::g! {
    use g_bgl;

    private:

    fun diamond() -> vector<slist<int>>@ {
        let g = @vector<slist<int>>(4);
        push_front(1, g[0]);
        push_front(2, g[0]);
        push_front(3, g[1]);
        push_front(3, g[2]);
        return g;
    }

    public:

    fun short_forms() {
        let g = diamond();
        assert(value_of(immediate_dominators(g, 0))[3] == 0 and failed(immediate_dominators(g, 4)));
        assert(num_edges(transitive_closure(g)) == 5);
        assert(is_isomorphic(g, value_of(transitive_reduction(transitive_closure(g)))));
        assert(subgraph_monomorphism(g, transitive_closure(g)).second);
        assert(not subgraph_isomorphism(g, transitive_closure(g)).second);
        assert(size(maximum_matching(g)) == 2 and size(maximal_cliques(g)) == 4 and is_bipartite(g));
        assert(page_rank(g)[3] > page_rank(g)[1]);
    }

    fun long_forms() {
        let written = @vector<int>(4, 9);
        lengauer_tarjan_dominator_tree(diamond(), 1, data(written));
        assert(written[0] == 9 and written[1] == 9 and written[3] == 1);
        edmonds_maximum_cardinality_matching(diamond(), data(written));
        for (let v = 0; v < 4; ++v) assert(written[v] != v and written[written[v]] == v);
    }
}

#[test]
fn the_papers_graph_serves_too() {
    short_forms();
    // SAFETY: the maps have an element for each vertex.
    unsafe { long_forms() }
}
