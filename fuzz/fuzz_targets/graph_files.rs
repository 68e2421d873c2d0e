//! Any bytes give an error on a line, or a graph whose edges join its vertices.
#![no_main]

use g_bgl::files::{self, GraphFile, ReadError};

fn check<W>(read: Result<GraphFile<W>, ReadError>) {
    match read {
        Ok(file) => assert!(file.edges.iter().all(|(u, v, _)| *u.max(v) < file.vertices)),
        Err(error) => assert!(error.line > 0),
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(files::read_dimacs_shortest_paths(bytes));
    check(files::read_dimacs_max_flow(bytes).map(|problem| problem.network));
    check(files::read_edge_list::<f64>(bytes));
    check(files::read_named_edge_list::<i32>(bytes).map(|(file, _)| file));
    check(files::read_sparse_edge_list::<i32>(bytes).map(|(file, _)| file));
    check(files::read_dot::<f64>(bytes).map(|file| file.graph));
    check(files::read_metis::<u32>(bytes).map(|file| file.graph));
    check(files::read_graph::<f64>(bytes).map(|file| file.graph));
});
