//! petgraph's adaptors and our views and copies, each against the plain graph that it stands for.

use crate::common::{Sample, samples};
use g_bgl::petgraph::Snapshot;
use g_bgl::{AnyGraph, AnyTwoWayGraph, Bidirectional, Directed, Undirected, Vertex};
use petgraph::graph::NodeIndex;
use petgraph::graphmap::{DiGraphMap, UnGraphMap};
use petgraph::matrix_graph::{DiMatrix, UnMatrix};
use petgraph::visit::{EdgeFiltered, NodeFiltered, Reversed, UndirectedAdaptor};

/// `sample` has each direction in which an edge can be followed.
fn assert_has_arcs<G: AnyGraph<EdgeValue = i32>>(
    graph: &G,
    number: impl Fn(G::Vertex) -> usize,
    sample: &Sample,
) {
    let copy = g_bgl::copy_graph(graph, Directed {}, |&weight| weight);
    let numbered =
        |(u, v, &weight): (usize, usize, &i32)| (number(copy[u]), number(copy[v]), weight);
    let mut found = Vec::from_iter(g_bgl::all_edges(&copy).into_iter().map(numbered));
    let mut expected = sample.edges.clone();
    found.sort();
    expected.sort();
    assert_eq!(found, expected);
}

/// Also follows the edges backwards.
fn assert_is<G: AnyTwoWayGraph<EdgeValue = i32>>(
    graph: &G,
    number: impl Fn(G::Vertex) -> usize,
    sample: &Sample,
) {
    assert_has_arcs(graph, &number, sample);
    let vertices = g_bgl::all_vertices(graph);
    let Some(&start) = vertices.first() else {
        return;
    };
    let paths = g_bgl::dijkstra(graph, start, |&weight| weight).unwrap();
    let plain = g_bgl::dijkstra(&sample.rows(), number(start), |&weight| weight).unwrap();
    for goal in vertices {
        assert_eq!(paths.distance(goal), plain.distance(number(goal)));
        let route = g_bgl::bidirectional_dijkstra(graph, start, goal, |&weight| weight).unwrap();
        assert_eq!(route.map(|route| route.length), paths.distance(goal));
    }
}

fn turned(sample: &Sample) -> Sample {
    let edges = sample.edges.iter().map(|&(u, v, weight)| (v, u, weight));
    Sample {
        edges: edges.collect(),
        ..*sample
    }
}

fn only(sample: &Sample, keeps: impl Fn(usize, usize, i32) -> bool) -> Sample {
    let edges = sample
        .edges
        .iter()
        .copied()
        .filter(|&(u, v, weight)| keeps(u, v, weight));
    Sample {
        edges: edges.collect(),
        ..*sample
    }
}

#[test]
fn petgraphs_adaptors_are_graphs() {
    for sample in samples(7, 0..=9) {
        let graph = sample.petgraph::<petgraph::Directed>();
        assert_is(&Reversed(&graph), Vertex::index, &turned(&sample));
        assert_is(
            &UndirectedAdaptor(&graph),
            Vertex::index,
            &sample.symmetric(),
        );
        let light = EdgeFiltered::from_fn(&graph, |edge| *edge.weight() < 5);
        let light_sample = only(&sample, |_, _, weight| weight < 5);
        assert_is(&light, Vertex::index, &light_sample);
        assert_is(&Reversed(&light), Vertex::index, &turned(&light_sample));
        let without_two = NodeFiltered::from_fn(&graph, |v| v.index() != 2);
        assert_is(
            &without_two,
            Vertex::index,
            &only(&sample, |u, v, _| u != 2 && v != 2),
        );
        let refusal = g_bgl::dijkstra(&without_two, 2.into(), |&weight| weight);
        assert!(matches!(refusal, Err(g_bgl::Error::VertexOutOfRange(_))));
        let simple = sample.simple(false);
        let rows = simple.csr::<petgraph::Undirected>();
        assert_is(&Snapshot::new(&rows), Vertex::index, &simple.symmetric());
    }
}

#[test]
fn so_are_its_maps_matrices_and_other_index_types() {
    let keys = Vec::from_iter((0..8).map(|v| v.to_string()));
    let number = |key: &str| key.parse().unwrap();
    for sample in samples(7, 0..=9) {
        let keyed = |&(u, v, w): &(usize, usize, i32)| (keys[u].as_str(), keys[v].as_str(), w);
        let narrow = |&(u, v, w): &(usize, usize, i32)| (u as u16, v as u16, w);
        let arrows = sample.simple(true);
        let lines = sample.simple(false);
        assert_is(
            &DiGraphMap::<_, i32>::from_edges(arrows.edges.iter().map(keyed)),
            number,
            &arrows,
        );
        let map = UnGraphMap::<_, i32>::from_edges(lines.edges.iter().map(keyed));
        assert_is(&map, number, &lines.symmetric());
        assert!(g_bgl::breadth_first_order(&map, "elsewhere").is_err());

        let matrix = DiMatrix::<(), i32>::from_edges(arrows.edges.iter().map(narrow));
        assert_is(&matrix, Vertex::index, &arrows);
        assert_is(&Reversed(&matrix), Vertex::index, &turned(&arrows));
        let matrix = UnMatrix::<(), i32>::from_edges(lines.edges.iter().map(narrow));
        assert_is(&matrix, Vertex::index, &lines.symmetric());

        let small =
            petgraph::graph::DiGraph::<(), i32, u16>::from_edges(sample.edges.iter().map(narrow));
        assert_is(&small, NodeIndex::index, &sample);
        let wide =
            petgraph::stable_graph::StableUnGraph::<(), i32, usize>::from_edges(&sample.edges);
        assert_is(&wide, NodeIndex::index, &sample.symmetric());
    }
}

#[test]
fn rust_has_our_views_and_copies() {
    for sample in samples(7, 0..=9) {
        let graph = sample.list::<Bidirectional>();
        let back = g_bgl::make_reverse_graph(&graph);
        assert_is(&back, Vertex::index, &turned(&sample));
        let part =
            g_bgl::make_filtered_graph(&back, |u, _, &weight| weight != u as i32, |v| v != 2);
        let kept = only(&turned(&sample), |u, v, weight| {
            weight != u as i32 && u != 2 && v != 2
        });
        assert_is(&part, Vertex::index, &kept);

        let lines = sample.list::<Undirected>();
        let part = g_bgl::make_filtered_graph(&lines, |lesser, _, _| lesser != 1, |_| true);
        assert_is(
            &part,
            Vertex::index,
            &only(&sample, |u, v, _| u.min(v) != 1).symmetric(),
        );

        let transpose = g_bgl::transpose_graph(&graph, Bidirectional {}, |&weight| weight);
        assert_is(&transpose, Vertex::index, &turned(&sample));
        let odd = Vec::from_iter((1..sample.vertices).step_by(2).rev());
        let part = g_bgl::induced_subgraph(&lines, &odd, Undirected {}, |&weight| weight).unwrap();
        assert_is(
            &part,
            |v| part[v],
            &only(&sample, |u, v, _| u * v % 2 == 1).symmetric(),
        );

        let labeled = g_bgl::LabeledGraph::<Bidirectional, _, _>::from_edges(sample.edges.clone());
        assert_is(&labeled, |v| labeled[v], &sample);
        assert!(
            g_bgl::all_vertices(&labeled)
                .iter()
                .all(|&v| labeled.vertex(&labeled[v]) == Some(v))
        );
        assert_eq!(labeled.vertex(&99), None);
    }
}

#[test]
fn a_grid_joins_the_points_that_are_one_step_apart() {
    for code in 0..1000 {
        let axes = [code % 10, code / 10 % 10, code / 100].map(|digit| (digit / 2, digit % 2 == 1));
        let grid = g_bgl::GridGraph::with_axes(axes);
        let vertices = g_bgl::all_vertices(&grid);
        let point = |v| [0, 1, 2].map(|axis| grid.coordinate(v, axis));
        let steps = |u, v| {
            let along = |axis: usize| {
                let apart = point(u)[axis].abs_diff(point(v)[axis]);
                if axes[axis].1 {
                    apart.min(axes[axis].0 - apart)
                } else {
                    apart
                }
            };
            (0..3).map(along).sum::<usize>()
        };
        assert_eq!(vertices.len(), axes.iter().map(|axis| axis.0).product());
        assert!(
            vertices
                .iter()
                .all(|&v| grid.vertex_at(&point(v)) == Some(v))
        );
        assert_eq!(grid.vertex_at(&[axes[0].0, 0, 0]), None);
        assert_eq!(grid.vertex_at(&[0, 0]), None);
        let Some(&last) = vertices.last() else {
            continue;
        };
        let paths = g_bgl::breadth_first_paths(&grid, last).unwrap();
        assert!(
            paths
                .distances()
                .map(|(_, hops)| hops as usize)
                .eq(vertices.iter().map(|&v| steps(v, last)))
        );
        assert_eq!(g_bgl::all_edges(&grid).len(), edge_count(&grid) as usize);
    }
}

g_lang::g! {
    use g_bgl;

    fun edge_count(grid_graph g) -> int@ { return num_edges(g); }

    #[g(safe)]
    fun way_back() -> vector<String>@ {
        let roads = @labeled_graph<directed, String, int>();
        add_edge_by_label(@String("mill"), @String("ford"), 2, roads);
        add_edge_by_label(@String("ford"), @String("inn"), 3, roads);
        add_edge_by_label(@String("mill"), @String("inn"), 9, roads);
        let back = transpose_graph(roads, @directed(), @stored_weights());
        let paths = value_of(dijkstra(back, vertex_labeled(@String("inn"), roads)));
        let names = @vector<String>();
        for (let v : path_to(vertex_labeled(@String("mill"), roads), paths)) push_back(roads[v], names);
        return names;
    }

    #[g(safe)]
    fun faces_and_colors(int width, int height) -> pair<int, int>@ {
        let grid = make_grid_graph(width, height);
        let proof = planarity(grid);
        return make_pair(size(planar_faces(proof.embedding)), vertex_coloring(grid).count);
    }
}

#[test]
fn g_has_labels_copies_and_grids() {
    assert_eq!(way_back()[..], ["inn", "ford", "mill"]);
    let found = faces_and_colors(4, 3);
    assert_eq!((found.first, found.second), (7, 2));
}
