//! Any bytes give an error on one of their lines, or a graph that comes back the same from each
//! format that can hold it.
#![no_main]

use g_bgl::files::{self, Format, GraphFile, NamedGraph, Options, ReadError, WriteError};

type Graph = NamedGraph<f64>;

/// The last byte chooses one, so that a file is a seed as it is.
const OPTIONS: [&str; 16] = [
    "format=edge_list",
    "format=dimacs",
    "format=dot",
    "format=graphml",
    "format=matrix_market",
    "format=metis",
    "headings=yes nulls=yes",
    "headings=no comments=no nulls=no",
    "comments=yes decimal_mark=comma",
    "separator=gaps weight=none",
    "",
    "separator=arrow",
    "separator=comma ends=2,3 skip_lines=1",
    "ends=from,to weight=km",
    "encoding=shift_jis",
    "separator=spaces weight=4",
];

fn check<W>(read: Result<GraphFile<W>, ReadError>, bytes: &[u8]) {
    match read {
        Ok(file) => assert!(file.edges.iter().all(|(u, v, _)| *u.max(v) < file.vertices)),
        Err(error) => assert!((1..=bytes.len() + 1).contains(&error.line)),
    }
}

/// Each edge in each direction that it has. A weight is text, so that NaN equals itself.
fn arcs(file: &Graph) -> Vec<(usize, usize, String)> {
    let mut arcs = Vec::new();
    for &(u, v, weight) in &file.graph.edges {
        let weight = (weight + 0.0).to_string();
        if !file.is_directed && u != v {
            arcs.push((v, u, weight.clone()));
        }
        arcs.push((u, v, weight));
    }
    arcs.sort();
    arcs
}

fn check_round_trip(file: &Graph, format: Format, written: Result<String, WriteError>) {
    let Ok(text) = written else { return };
    let read = Options::new().format(format).read_graph(text.as_bytes());
    let back: Graph = read.unwrap_or_else(|error| panic!("{error} in {text:?}"));
    assert_eq!(back.graph.vertices, file.graph.vertices, "{text:?}");
    assert_eq!(arcs(&back), arcs(file), "{text:?}");
    assert!(back.is_directed == file.is_directed || format == Format::Dimacs);
    if matches!(format, Format::Dot | Format::GraphMl) {
        let has_name = |vertex| back.name(vertex) == file.name(vertex);
        assert!((0..file.graph.vertices).all(has_name), "{text:?}");
    }
    // Without edges, the first line of METIS is an edge list too.
    if format != Format::Metis || !file.graph.edges.is_empty() {
        let recognized = files::read_graph(text.as_bytes()).expect(&text);
        assert_eq!(arcs(&recognized), arcs(file), "{text:?}");
    }
}

fn check_writers(file: &Graph) {
    check_round_trip(file, Format::Dot, files::write_dot(file));
    check_round_trip(file, Format::GraphMl, files::write_graphml(file));
    check_round_trip(file, Format::MatrixMarket, files::write_matrix_market(file));
    check_round_trip(file, Format::Metis, files::write_metis(file));
    check_round_trip(
        file,
        Format::Dimacs,
        files::write_dimacs_shortest_paths(file),
    );
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&choice, text)) = bytes.split_last() else {
        return;
    };
    match choice >> 4 {
        1 => check(files::read_edge_list::<f64>(text), text),
        2 => check(
            files::read_named_edge_list::<i32>(text).map(|(file, _)| file),
            text,
        ),
        3 => check(
            files::read_sparse_edge_list::<i32>(text).map(|(file, _)| file),
            text,
        ),
        4 => check(files::read_dimacs_shortest_paths(text), text),
        5 => {
            if let Ok(problem) = files::read_dimacs_max_flow(text) {
                let written = files::write_dimacs_max_flow(&problem).unwrap();
                assert_eq!(files::read_dimacs_max_flow(written.as_bytes()), Ok(problem));
            }
        }
        _ => {
            let options: Options = OPTIONS[usize::from(choice & 15)].parse().unwrap();
            let read = options.read_graph(text);
            // A few bytes can stand for millions of vertices, which take long to write.
            if let Ok(file) = &read
                && file.graph.vertices + file.graph.edges.len() < 200
            {
                check_writers(file);
            }
            check(read.map(|file| file.graph), text);
        }
    }
});
