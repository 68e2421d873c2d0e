//! DOT, GraphML, Matrix Market and METIS, and the functions that serve all kinds.

use crate::common::samples;
use fastrand::Rng;
use g_bgl::files::*;

const DOT: &str = r#"/* lines */ strict digraph "my net" {
    node [shape=box]; edge [weight=2]
    a [label="Start\nhere"]
    a:east -> {b "c d"} -> e
    subgraph inner { edge [weight=3]; e -> a }
    a -> b [weight="0.5"] // again
}"#;

const GRAPHML: &str = r#"<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="d0" for="edge" attr.name="weight"><default>4</default></key>
  <key id="d1" for="node" attr.name="label"/>
  <graph edgedefault="undirected">
    <edge source="p&amp;q" target="r"><data key="d0">1.5</data></edge>
    <node id="p&amp;q"><data key="d1">P &lt; Q</data></node>
    <node id="r"/><node id="s"/>
    <edge source="r" target="s"/>
  </graph>
</graphml>"#;

const MATRIX: &str =
    "%%MatrixMarket matrix coordinate real symmetric\n% note\n3 3 2\n2 1 1.5\n3 3 -2e0\n";
const METIS: &str = "% four\n4 2 011\n9 2 7\n9 1 7 4 5\n9\n9 2 5\n";

fn read(text: &str) -> NamedGraph<f64> {
    read_graph(text.as_bytes()).unwrap()
}

#[test]
fn dot_has_groups_defaults_and_labels() {
    let file = read(DOT);
    assert_eq!(file.names, ["a", "b", "c d", "e"]);
    assert_eq!(file.label(0), "Start\nhere");
    assert_eq!(
        file.graph.edges,
        [
            (0, 1, 0.5),
            (0, 2, 2.0),
            (1, 3, 2.0),
            (2, 3, 2.0),
            (3, 0, 3.0)
        ]
    );
}

#[test]
fn graphml_has_keys_defaults_and_entities() {
    let file = read(GRAPHML);
    assert_eq!(file.names, ["p&q", "r", "s"]);
    assert_eq!(file.label(0), "P < Q");
    assert_eq!(file.graph.edges, [(0, 1, 1.5), (1, 2, 4.0)]);
    assert!(!file.is_directed);
}

#[test]
fn a_matrix_is_symmetric_dense_or_oblong() {
    assert_eq!(read(MATRIX).graph.edges, [(1, 0, 1.5), (2, 2, -2.0)]);
    assert!(!read(MATRIX).is_directed);
    let dense = read("%%MatrixMarket matrix array real general\n2 2\n0\n3\n4\n0\n");
    assert_eq!(dense.graph.edges, [(1, 0, 3.0), (0, 1, 4.0)]);
    let oblong = read("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n2 3\n");
    assert_eq!(
        oblong.graph,
        GraphFile {
            vertices: 5,
            edges: vec![(1, 4, 1.0)]
        }
    );
}

#[test]
fn metis_lists_each_edge_twice() {
    let file = read_metis(METIS.as_bytes()).unwrap();
    assert_eq!(
        file.graph,
        GraphFile {
            vertices: 4,
            edges: vec![(0, 1, 7), (1, 3, 5)]
        }
    );
    assert_eq!(read_metis::<i32>(b"2 1\n2\n\n").unwrap_err().line, 2);
}

fn sorted_edges(file: &NamedGraph<i32>) -> Vec<(usize, usize, i32)> {
    let turned = |&(u, v, w): &_| {
        if file.is_directed || u < v {
            (u, v, w)
        } else {
            (v, u, w)
        }
    };
    let mut edges: Vec<_> = file.graph.edges.iter().map(turned).collect();
    edges.sort();
    edges
}

#[test]
fn what_is_written_is_read_back() {
    let odd_name = |v: usize| format!("{}{v}", ["", "node ", "\"<&lt;>", "\\n\\", "é\n"][v % 5]);
    for sample in samples(7, 1..=9) {
        let directed = NamedGraph::of(&sample.list::<g_bgl::Directed>(), odd_name, |&w| w);
        let mut simple = sample.simple(false);
        simple.edges.retain(|(u, v, _)| u != v);
        let plain = NamedGraph::of(&simple.list::<g_bgl::Undirected>(), odd_name, |&w| w);
        for file in [&directed, &plain] {
            for text in [write_dot(file), write_graphml(file)] {
                let back = read_graph(text.unwrap().as_bytes()).unwrap();
                assert_eq!((&back.graph, &back.names), (&file.graph, &file.names));
                assert_eq!(back.is_directed, file.is_directed);
            }
            let back = read_graph(write_matrix_market(file).unwrap().as_bytes()).unwrap();
            assert_eq!(sorted_edges(&back), sorted_edges(file));
        }
        let back = read_metis(write_metis(&plain).unwrap().as_bytes()).unwrap();
        assert_eq!(sorted_edges(&back), sorted_edges(&plain));
        let back = read_graph(write_dimacs_shortest_paths(&directed).unwrap().as_bytes());
        assert_eq!(back.unwrap().graph, directed.graph);
    }
    let network = GraphFile {
        vertices: 3,
        edges: vec![(2, 0, 5)],
    };
    let problem = FlowProblem {
        network,
        source: 2,
        sink: 0,
    };
    let text = write_dimacs_max_flow(&problem).unwrap();
    assert_eq!(read_dimacs_max_flow(text.as_bytes()), Ok(problem));
}

#[test]
fn a_short_file_cannot_ask_for_much() {
    let group = (0..3000).map(|v| format!("{v} ")).collect::<String>();
    let cases = [
        (
            format!("graph {}", "{".repeat(100_000)),
            "nested too deeply",
        ),
        (
            format!("<graphml>{}", "<a>".repeat(100_000)),
            "nested too deeply",
        ),
        (
            format!("graph {{ {{{group}}} -- {{{group}}} }}"),
            "ask for too much",
        ),
        (
            MATRIX.replace("3 3 2", "2000000000 2000000000 2"),
            "too many",
        ),
        (GRAPHML.replace("&lt;", "&laughs;"), "not XML's own"),
    ];
    for (text, complaint) in cases {
        let error = read_graph::<f64>(text.as_bytes()).unwrap_err();
        assert!(error.message.contains(complaint), "{error}");
    }
}

#[test]
fn a_damaged_file_gives_an_error_or_a_graph_within_bounds() {
    let table = "Links\n\nfrom;to;km\n\"a;b\";é;1,5\nc;d;2 # x\n";
    let originals = [DOT, GRAPHML, MATRIX, METIS, table, "a b {'weight': 1}\n"];
    let mut random = Rng::with_seed(3);
    for round in 0..1500 {
        let mut bytes = originals[round % originals.len()].as_bytes().to_vec();
        for _ in 0..=random.usize(..3) {
            let donor = random.choice(originals).unwrap().as_bytes();
            let piece = donor
                .iter()
                .skip(random.usize(..donor.len()))
                .take(random.usize(..4));
            let start = random.usize(..=bytes.len());
            let end = bytes.len().min(start + random.usize(..4));
            bytes.splice(start..end, piece.copied());
        }
        match read_graph::<f64>(&bytes).map(|file| file.graph) {
            Ok(file) => assert!(file.edges.iter().all(|&(u, v, _)| u.max(v) < file.vertices)),
            Err(error) => assert!((1..=bytes.len()).contains(&error.line)),
        }
    }
}

g_lang::g! {
    use g_bgl;

    /// The file again in another format, with the name of its last vertex.
    fun convert(String path, String options, String new_path) -> loaded<String>@ {
        let file = load_graph(path, options);
        switch (file) {
            case error: return @loaded<String>{error = file.error};
            case value:
                type graph = compressed_sparse_row_graph<double>;
                let names = file.value.names;
                save_graph(new_path, file.value.graph, fun(int v, graph): names[v],
                           fun(edge e, graph g): g[e]);
                return @loaded<String>{value = back(names)};
        }
    }

    fun second_id(String path) -> u64@ { return load_sparse_edge_list(path).value.ids[1]; }
}

#[test]
fn g_loads_and_saves_any_kind() {
    let list = concat!(env!("CARGO_TARGET_TMPDIR"), "/links.csv");
    let graphml = concat!(env!("CARGO_TARGET_TMPDIR"), "/links.graphml");
    std::fs::write(list, "from,to,cost,km\n5,70000000000,1,2\n").unwrap();
    assert!(matches!(convert(list, "", graphml), loaded::error(text) if text.contains("`weight`")));
    assert!(
        matches!(convert(list, "weight=km", graphml), loaded::value(name) if name == "70000000000")
    );
    assert_eq!(open(graphml).unwrap().graph.edges, [(0, 1, 2)]);
    std::fs::write(list, "5 70000000000\n").unwrap();
    assert_eq!(second_id(list), 70_000_000_000);
}
