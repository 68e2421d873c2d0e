//! Each graph type and view shows the edges that it should, through every concept that it models.

use crate::common::{Sample, Weighted, indices, samples};
use fastrand::Rng;
use g_bgl::direction::DirectionTag;
use g_bgl::{
    AdjacencyList, Bidirectional, Directed, Error, Undirected, Vertex, all_edges, all_vertices,
};
use g_stl::vector::vector;
use petgraph::graph::NodeIndex;

type Edges = Vec<(usize, usize, i32)>;

g_lang::g! {
    use g_bgl;

    type sighting = vector<weighted_edge<int>>;

    private:

    fun note<G> where {
        EdgeValueGraph<G>, vertex_of<G> == int, EdgeValueGraph<G>.edge_value == int
    }
    (edge_of<G> e, G g, sighting! seen) {
        push_back(make_weighted_edge(source(e, g), target(e, g), value_at(e, g)), seen);
    }

    /// The edges by `out_edges`, by `in_edges` and by `edges`.
    fun sightings<G>
    where { BidirectionalGraph<G>, VertexListGraph<G>, EdgeListGraph<G>, EdgeValueGraph<G>,
            vertex_of<G> == int, EdgeValueGraph<G>.edge_value == int }
    (G g) -> vector<sighting>@ {
        let seen = @vector<sighting>(3);
        for (let v : vertices(g)) {
            let out_before = size(seen[0]);
            let in_before = size(seen[1]);
            for (let e : out_edges(v, g)) { assert(source(e, g) == v); note(e, g, seen[0]); }
            for (let e : in_edges(v, g)) { assert(target(e, g) == v); note(e, g, seen[1]); }
            assert(out_degree(v, g) == size(seen[0]) - out_before);
            assert(in_degree(v, g) == size(seen[1]) - in_before);
        }
        for (let e : edges(g)) note(e, g, seen[2]);
        assert(num_edges(g) == size(seen[2]));
        assert(num_vertices(g) == @ptrdiff_t(distance(vertices(g).first, vertices(g).second)));
        return seen;
    }

    type two_way = adjacency_list<bidirectional, no_property, int>;

    public:

    fun of_two_way_list(two_way g) -> vector<sighting>@ { return sightings(g); }
    fun of_undirected_list(adjacency_list<undirected, no_property, int> g) -> vector<sighting>@ {
        return sightings(g);
    }
    fun of_matrix(adjacency_matrix<directed, int> g) -> vector<sighting>@ { return sightings(g); }
    fun of_petgraph(di_graph<no_property, int> g) -> vector<sighting>@ { return sightings(g); }
    fun of_stable(stable_un_graph<no_property, int> g) -> vector<sighting>@ { return sightings(g); }
    fun of_reversed(two_way g) -> vector<sighting>@ { return sightings(make_reverse_graph(g)); }

    fun of_filtered(two_way g) -> vector<sighting>@ {
        let view = make_filtered_graph(g, fun(edge e, two_way g): g[e] > 2,
                                       fun(int v, two_way): v != 1);
        return sightings(view);
    }

    fun distances_to(two_way g, int goal) -> vector<int>@ {
        let heavy = make_filtered_graph(g, fun(edge e, two_way g): g[e] > 2);
        return value_of(dijkstra(make_reverse_graph(heavy), goal)).distance;
    }

    fun distances_in_lists(slice<weighted_edge<int>> all, int n) -> vector<int>@ {
        let g = @vector<slist<int>>(n);
        for (let& e : all) push_front(e.target, g[e.source]);
        let sum_of_ends = fun(pair<int, int> e, vector<slist<int>>): e.first + e.second;
        return value_of(dijkstra(g, 0, sum_of_ends)).distance;
    }

    fun cut_loose<D>(int u, int v, int w, adjacency_list<D, no_property, int>! g) {
        remove_edge(u, v, g);
        clear_vertex(w, g);
    }

    fun cut_loose_in_matrix(int u, int v, int w, adjacency_matrix<directed, int>! g) {
        let found = edge(u, v, g);
        if (found.second) remove_edge(found.first, g);
        clear_vertex(w, g);
    }
}

use g_bgl::edge_values::{NoProperty, weighted_edge};

fn sorted(edges: impl IntoIterator<Item = (usize, usize, i32)>, is_directed: bool) -> Edges {
    let turned = |(u, v, w)| {
        if is_directed || u < v {
            (u, v, w)
        } else {
            (v, u, w)
        }
    };
    let mut edges: Edges = edges.into_iter().map(turned).collect();
    edges.sort();
    edges
}

fn assert_shows(seen: vector<sighting>, sample: &Sample, is_directed: bool) {
    let plain = |index: usize| {
        seen[index]
            .iter()
            .map(|e| (e.source as usize, e.target as usize, e.weight))
    };
    let incident = sorted(
        if is_directed {
            sample.clone()
        } else {
            sample.symmetric()
        }
        .edges,
        true,
    );
    assert_eq!(
        (sorted(plain(0), true), sorted(plain(1), true)),
        (incident.clone(), incident)
    );
    assert_eq!(
        sorted(plain(2), is_directed),
        sorted(sample.edges.clone(), is_directed)
    );
}

fn list<D: DirectionTag>(sample: &Sample) -> AdjacencyList<D, NoProperty, i32> {
    AdjacencyList::from_edges(sample.vertices, sample.edges.iter().copied())
}

fn keeping(sample: &Sample, keeps: impl Fn(usize, usize, i32) -> bool) -> Sample {
    Sample {
        edges: sample
            .edges
            .iter()
            .copied()
            .filter(|&(u, v, w)| keeps(u, v, w))
            .collect(),
        ..*sample
    }
}

fn reversed(sample: &Sample) -> Sample {
    Sample {
        edges: sample.edges.iter().map(|&(u, v, w)| (v, u, w)).collect(),
        ..*sample
    }
}

fn distances(sample: &Sample) -> Vec<i32> {
    let paths = g_bgl::bellman_ford(&sample.rows(), 0, |&w| w).unwrap();
    (0..sample.vertices)
        .map(|v| paths.distance(v).unwrap_or(i32::MAX))
        .collect()
}

#[test]
fn rust_sees_the_edges_that_went_in() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let edges = all_edges(graph)
            .into_iter()
            .map(|(u, v, &w)| (u.index(), v.index(), w));
        assert_eq!(sorted(edges, true), sorted(sample.edges.clone(), true));
        assert!(
            indices(all_vertices(graph))
                .into_iter()
                .eq(0..sample.vertices)
        );
    }
    samples(9, 0..=9).for_each(|sample| on_directed_types!(check, sample));
}

#[test]
fn the_concepts_agree_on_graphs_and_views() {
    for sample in samples(9, 0..=9) {
        let (two_way, simple) = (list(&sample), sample.simple(true));
        let petgraph = sample
            .petgraph()
            .map(|_, ()| NoProperty::default(), |_, &w| w);
        let stable = petgraph.clone().into_edge_type().into();
        // SAFETY: the functions only walk ranges, of graphs that outlive their views.
        unsafe {
            assert_shows(of_two_way_list(&two_way), &sample, true);
            assert_shows(of_undirected_list(&list(&sample)), &sample, false);
            assert_shows(of_matrix(&simple.matrix()), &simple, true);
            assert_shows(of_petgraph(&petgraph), &sample, true);
            assert_shows(of_stable(&stable), &sample, false);
            assert_shows(of_reversed(&two_way), &reversed(&sample), true);
            assert_shows(
                of_filtered(&two_way),
                &keeping(&sample, |u, v, w| w > 2 && u != 1 && v != 1),
                true,
            );
        }
    }
}

#[test]
fn short_forms_take_views_and_a_vector_of_lists() {
    for sample in samples(9, 0..=9).filter(|sample| sample.vertices > 0) {
        let through_views = distances_to(&list(&sample), 0);
        assert_eq!(
            through_views[..],
            distances(&reversed(&keeping(&sample, |_, _, w| w > 2)))
        );

        let summed = Sample {
            edges: sample
                .edges
                .iter()
                .map(|&(u, v, _)| (u, v, (u + v) as i32))
                .collect(),
            ..sample
        };
        let for_g = |&(u, v, weight): &_| weighted_edge {
            source: u as i32,
            target: v as i32,
            weight,
        };
        let edges: Vec<_> = summed.edges.iter().map(for_g).collect();
        assert_eq!(
            distances_in_lists(&edges, summed.vertices as i32)[..],
            distances(&summed)
        );
    }
}

#[test]
fn removals_leave_the_other_edges() {
    for (sample, seed) in samples(9, 0..=99)
        .filter(|sample| sample.vertices > 0)
        .zip(0..)
    {
        let mut random = Rng::with_seed(seed);
        let [u, v, w, gone] = [(); 4].map(|()| random.usize(..sample.vertices));
        let left = |sample: &Sample, is_directed: bool| {
            keeping(sample, |a, b, _| {
                (a, b) != (u, v) && (is_directed || (a, b) != (v, u)) && a != w && b != w
            })
        };
        let renumbered = |sample: Sample| {
            let lower = |v: usize| v - usize::from(v > gone);
            let edges = keeping(&sample, |a, b, _| a != gone && b != gone).edges;
            Sample {
                vertices: sample.vertices - 1,
                edges: edges
                    .into_iter()
                    .map(|(a, b, w)| (lower(a), lower(b), w))
                    .collect(),
            }
        };
        let (mut two_way, mut undirected) =
            (list::<Bidirectional>(&sample), list::<Undirected>(&sample));
        let mut matrix = sample.matrix::<Directed>();
        cut_loose(u as i32, v as i32, w as i32, &mut two_way);
        cut_loose(u as i32, v as i32, w as i32, &mut undirected);
        cut_loose_in_matrix(u as i32, v as i32, w as i32, &mut matrix);
        two_way.remove_vertex(gone);
        undirected.remove_vertex(gone);
        // SAFETY: the functions only walk ranges.
        unsafe {
            assert_shows(
                of_two_way_list(&two_way),
                &renumbered(left(&sample, true)),
                true,
            );
            assert_shows(
                of_undirected_list(&undirected),
                &renumbered(left(&sample, false)),
                false,
            );
            assert_shows(of_matrix(&matrix), &left(&sample.simple(true), true), true);
        }
    }
}

#[test]
fn a_removed_vertex_of_a_stable_graph_is_a_gap() {
    for sample in samples(9, 0..=9).filter(|sample| sample.vertices > 2) {
        let (mut graph, rest) = (
            sample.stable::<petgraph::Directed>(),
            keeping(&sample, |u, v, _| u != 1 && v != 1),
        );
        let (first, gap, last) = (
            NodeIndex::new(0),
            NodeIndex::new(1),
            NodeIndex::new(sample.vertices - 1),
        );
        graph.remove_node(gap);
        assert_eq!(
            g_bgl::dijkstra(&graph, gap, |&w| w).err(),
            Some(Error::VertexOutOfRange(1))
        );
        let expected = Some(distances(&rest)[last.index()]).filter(|&length| length != i32::MAX);
        assert_eq!(
            g_bgl::dijkstra(&graph, first, |&w| w)
                .unwrap()
                .distance(last),
            expected
        );
        assert_eq!(
            g_bgl::johnson(&graph, |&w| w).unwrap()[0].distance(last),
            expected
        );
        let strong = g_bgl::strong_components(&graph);
        assert_eq!(
            (strong.of(gap), strong.count()),
            (None, g_bgl::strong_components(&rest.rows()).count() - 1)
        );
        assert_eq!(
            g_bgl::prim(&graph, |&w| w).unwrap().weight,
            g_bgl::kruskal(&rest.rows(), |&w| w).unwrap().weight
        );
    }
}

#[test]
#[should_panic(expected = "vertex 2 is out of range: the graph has 2 vertices")]
fn an_edge_needs_both_its_ends() {
    AdjacencyList::<Directed, (), ()>::from_edges(2, [(0, 2, ())]);
}

#[test]
#[should_panic(expected = "a removal has renumbered it")]
fn a_stale_edge_is_not_taken_for_another() {
    let mut graph = AdjacencyList::<Directed, (), ()>::from_edges(2, []);
    let first = graph.add_edge(0, 1, ());
    graph.add_edge(1, 0, ());
    graph.remove_edge(first);
    graph.remove_edge(first);
}
