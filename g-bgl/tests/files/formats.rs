use fastrand::Rng;
use g_bgl::files::*;
use g_bgl::{AdjacencyList, Directed, Undirected, to_dot};

const ROADS: &str = "c Straße\np sp 3 2\na 1 2 7\na 2 3 -40\n";
const PIPES: &str = "c pipes\np max 3 2\nn 1 s\nn 3 t\na 1 2 7\na 2 3 40\n";
const LIST: &str = "# from to weight\n0 1 7\n1 2 -40\n";

fn as_people_save_it(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    vec![
        text.into(),
        text.trim_end().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', " \n\n  ").into(),
        text.replace('\n', " # a remark\n").into(),
        text.replace(' ', "\t").into(),
        text.chars().map(|latin1| latin1 as u8).collect(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        marked.into(),
    ]
}

#[test]
fn every_way_to_save_a_file_gives_the_same_graph() {
    let graph = |weight| GraphFile {
        vertices: 3,
        edges: vec![(0, 1, 7), (1, 2, weight)],
    };
    for bytes in as_people_save_it(ROADS) {
        assert_eq!(read_dimacs_shortest_paths(&bytes), Ok(graph(-40)));
    }
    for bytes in as_people_save_it(PIPES) {
        assert_eq!(
            read_dimacs_max_flow(&bytes),
            Ok(FlowProblem {
                network: graph(40),
                source: 0,
                sink: 2
            })
        );
    }
    for bytes in [LIST, "0,1,7,\n,,\n1, 2, -40", "\"0\";\"1\";7\n1;2;-40"]
        .map(as_people_save_it)
        .concat()
    {
        assert_eq!(read_edge_list(&bytes), Ok(graph(-40)));
    }
}

#[test]
fn names_are_numbered_as_they_appear_and_a_missing_weight_is_one() {
    let graph = GraphFile {
        vertices: 3,
        edges: vec![(0, 1, 1.0), (2, 0, 1.0)],
    };
    let names = ["New York", "C#", "Zürich"].map(String::from).to_vec();
    assert_eq!(
        read_named_edge_list("New York, C#\nZürich, New York".as_bytes()),
        Ok((graph, names))
    );
}

#[test]
fn a_fault_is_reported_with_its_line() {
    let max = |text: &str| {
        read_dimacs_max_flow(text.as_bytes())
            .unwrap_err()
            .to_string()
    };
    let list = |text: &str| {
        read_edge_list::<f64>(text.as_bytes())
            .unwrap_err()
            .to_string()
    };
    let cases = [
        (
            max(""),
            "line 1: the file ends before its problem line, `p max VERTICES ARCS`",
        ),
        (
            max(ROADS),
            "line 2: expected `p max VERTICES ARCS`, but found \"p sp 3 2\"",
        ),
        (
            max(&PIPES.replace("a 2 3 40\n", "")),
            "line 5: the file ends after 1 arcs, but line 2 promises 2",
        ),
        (
            max(&format!("{PIPES}a 1 3 1")),
            "line 7: more arcs than the 2 of the problem line",
        ),
        (
            max(&PIPES.replace("a 2 3", "a 2 4")),
            "line 6: vertex 4 is out of range: the vertices are 1 to 3",
        ),
        (
            max(&PIPES.replace("40", "-4")),
            "line 6: the capacity -4 is negative",
        ),
        (
            max(&PIPES.replace("40", "4.5")),
            "line 6: expected an integer of at most 64 bits, but found \"4.5\"",
        ),
        (
            max(&PIPES.replace("3 t", "3 s")),
            "line 4: the source has been given before",
        ),
        (
            max(&PIPES.replace("3 t", "1 t")),
            "line 4: vertex 1 is both the source and the sink",
        ),
        (
            max(&PIPES.replace("n 3 t", "")),
            "line 6: the file ends without a sink: `n VERTEX t`",
        ),
        (
            max("p max 2000000000 2"),
            "line 1: 2000000000 vertices are too many: the limit for 2 edges is 10000004",
        ),
        (
            max("p max 2 9999999999"),
            "line 1: 9999999999 arcs are too many: the limit is 2147483647",
        ),
        (
            list("0 1 2\n\n1 2"),
            "line 3: expected 3 fields as on line 1, but found \"1 2\"",
        ),
        (
            list("0;1;0,5"),
            "line 1: expected a weight, but found \"0,5\"",
        ),
        (
            list("0 99999999\n0 1"),
            "line 1: 100000000 vertices are too many: the limit for 2 edges is 10000004",
        ),
    ];
    cases
        .into_iter()
        .for_each(|(found, expected)| assert_eq!(found, expected));
}

#[test]
fn a_damaged_file_gives_an_error_or_a_graph_within_bounds() {
    let pieces: [&[u8]; 10] = [
        b"",
        b"\n",
        b" ",
        b"-",
        b"0",
        b"99999999",
        b"18446744073709551615",
        b"\0",
        b"\xff\xfe",
        b",\"",
    ];
    let (originals, mut random) = (
        [ROADS, PIPES, LIST].map(as_people_save_it).concat(),
        Rng::with_seed(7),
    );
    for _ in 0..2000 {
        let mut bytes = originals[random.usize(..originals.len())].clone();
        for _ in 0..=random.usize(..3) {
            let start = random.usize(..bytes.len() + 1);
            let end = bytes.len().min(start + [0, 1, 2, 99][random.usize(..4)]);
            bytes.splice(
                start..end,
                pieces[random.usize(..pieces.len())].iter().copied(),
            );
        }
        let flow = read_dimacs_max_flow(&bytes).map(|problem| problem.network);
        let named = read_named_edge_list(&bytes).map(|(graph, _)| graph);
        for result in [
            read_dimacs_shortest_paths(&bytes),
            flow,
            read_edge_list(&bytes),
            named,
        ] {
            match result {
                Ok(GraphFile { vertices, edges }) => {
                    assert!(vertices <= MOST_ISOLATED_VERTICES + bytes.len());
                    assert!(edges.iter().all(|&(u, v, _)| u.max(v) < vertices));
                }
                Err(error) => assert!((1..=bytes.len() + 1).contains(&error.line)),
            }
        }
    }
}

g_lang::g! {
    use g_bgl;

    fun flow_in_file(String path) -> loaded<long>@ {
        let file = load_dimacs_max_flow(path);
        switch (file) {
            case error: return @loaded<long>{error = file.error};
            case value:
                let flow = push_relabel_max_flow(file.value.graph, file.value.source, file.value.sink);
                return @loaded<long>{value = flow.value.value};
        }
    }
}

#[test]
fn g_loads_a_file_or_learns_why_not() {
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/pipes.max");
    std::fs::write(path, PIPES).unwrap();
    assert!(matches!(flow_in_file(path), loaded::value(7)));
    std::fs::write(path, ROADS).unwrap();
    assert!(
        matches!(flow_in_file(path), loaded::error(text) if text.starts_with(&format!("{path}: line 2")))
    );
}

#[test]
fn dot_escapes_labels_and_has_each_edge_once() {
    let edges = [(1, 0, "say \"a\\b\"\r\n&lt;"), (1, 1, "")];
    let name = |v: usize| ["x", ""][v].to_owned();
    let arrows = to_dot(
        &AdjacencyList::<Directed, (), _>::from_edges(2, edges),
        name,
        |e| e.to_string(),
    );
    let label = r#"[label="say \"a\\b\"\n&amp;lt;"]"#;
    assert_eq!(
        arrows,
        format!("digraph {{\n    0 [label=\"x\"];\n    1;\n    1 -> 0 {label};\n    1 -> 1;\n}}\n")
    );
    let lines = to_dot(
        &AdjacencyList::<Undirected, (), _>::from_edges(2, edges),
        |_| String::new(),
        |_| String::new(),
    );
    assert_eq!(
        lines,
        "graph {\n    0;\n    1;\n    0 -- 1;\n    1 -- 1;\n}\n"
    );
}

#[test]
fn yed_has_empty_values_and_elements_inside_its_labels() {
    let text = br#"<graphml><key id="w" for="edge" attr.name="weight"><default/></key><graph>
        <node id="n"><data key="g"><y:NodeLabel>Ada<y:LabelModel/></y:NodeLabel></data></node>
        <edge source="n" target="n"><data key="w"/></edge></graph></graphml>"#;
    let file = read_graphml::<u8>(text).unwrap();
    assert_eq!(file.label(0), "Ada");
    assert_eq!(file.graph.edges, [(0, 0, 1)]);
}

#[test]
fn a_symmetric_matrix_has_each_pair_on_one_side() {
    let banner = "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n";
    let read = |entries| read_matrix_market::<f64>(format!("{banner}{entries}").as_bytes());
    assert_eq!(
        read("1 2 1.5D+01\n1 1 2\n").unwrap().graph.edges,
        [(0, 1, 15.0), (0, 0, 2.0)]
    );
    assert_eq!(read("1 2 3\n2 1 3\n").unwrap_err().line, 4);
}

#[test]
fn metis_is_recognised_though_its_lines_are_all_as_long() {
    let file = read_graph::<u8>(b"4 6 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n").unwrap();
    assert_eq!((file.graph.edges.len(), file.is_directed), (6, false));
}
