//! The readers and writers as G calls them: by a path, with any error in words.

use super::format::{read_file, save};
use super::{
    FileError, FlowProblem, GraphFile, NamedGraph, Options, read_dimacs_max_flow,
    read_dimacs_shortest_paths, read_edge_list,
};
use std::path::Path;

impl<T> From<Result<T, FileError>> for loaded<T> {
    fn from(result: Result<T, FileError>) -> Self {
        match result {
            Ok(value) => loaded::value(value),
            Err(error) => loaded::error(error.to_string()),
        }
    }
}

fn with_options<T>(options: &str, load: impl FnOnce(Options) -> Result<T, FileError>) -> loaded<T> {
    options
        .parse()
        .map_or_else(loaded::error, |options| load(options).into())
}

fn for_g(file: NamedGraph<f64>) -> named_graph {
    let vertices = 0..file.graph.vertices;
    named_graph {
        graph: file.to_graph(),
        names: vertices
            .map(|vertex| file.name(vertex).into_owned())
            .collect(),
        is_directed: file.is_directed,
    }
}

g_lang::g! {
    #![g(export, safe)]
    pub use crate::graphs::compressed_sparse_row;

    /// What a file holds, or a message that names the file, the line and the fault.
    union loaded<T> { T value; String error; };

    /// A network of capacities, with its source and sink.
    struct flow_problem { compressed_sparse_row_graph<long> graph; int source; int sink; };

    /// A graph with a name for each vertex. An undirected edge is there in both directions.
    struct named_graph {
        compressed_sparse_row_graph<double> graph;
        vector<String> names;
        bool is_directed;
    };

    /// A graph with the id that its file gives each vertex.
    struct sparse_graph { compressed_sparse_row_graph<double> graph; vector<u64> ids; };

    /// Reads a DIMACS `sp` file. Its vertex 1 becomes vertex 0.
    extern fun load_dimacs_shortest_paths(String path)
    -> loaded<compressed_sparse_row_graph<long>>@ {
        let file = read_file(Path::new(path), read_dimacs_shortest_paths);
        file.map(GraphFile::into_graph).into()
    }

    /// Reads a DIMACS `max` file. Its vertex 1 becomes vertex 0.
    extern fun load_dimacs_max_flow(String path) -> loaded<flow_problem>@ {
        let for_g = |FlowProblem { network, source, sink }| flow_problem {
            graph: network.into_graph(),
            source: source as i32,
            sink: sink as i32,
        };
        read_file(Path::new(path), read_dimacs_max_flow).map(for_g).into()
    }

    /// Reads lines of a source and a target, which are numbers from 0, and perhaps a weight.
    extern fun load_edge_list(String path) -> loaded<compressed_sparse_row_graph<double>>@ {
        read_file(Path::new(path), read_edge_list).map(GraphFile::into_graph).into()
    }

    /// Reads an edge list whose vertices have ids of any size. `options` are as for `load_graph`.
    extern fun load_sparse_edge_list(String path, String options) -> loaded<sparse_graph>@ {
        with_options(options, |options| {
            let read = |bytes: &[u8]| options.read_sparse_edge_list(bytes);
            let (file, ids) = read_file(Path::new(path), read)?;
            Ok(sparse_graph { graph: file.into_graph(), ids: ids.into() })
        })
    }

    fun load_sparse_edge_list(String path) -> loaded<sparse_graph>@ {
        return load_sparse_edge_list(path, @String());
    }

    /// Reads a graph file of any kind. `options` are words such as `headings=no weight=km`.
    extern fun load_graph(String path, String options) -> loaded<named_graph>@ {
        with_options(options, |options| options.open(path).map(for_g))
    }

    fun load_graph(String path) -> loaded<named_graph>@ { return load_graph(path, @String()); }

    private:

    extern fun save_edges
    (String path, vector<String> names, vector<weighted_edge<double>> edges, bool is_directed)
    -> loaded<bool>@ {
        let edges = edges.iter().map(|e| (e.source as usize, e.target as usize, e.weight));
        let file = GraphFile { vertices: names.len(), edges: edges.collect() };
        save(path, &NamedGraph::new(file, names.to_vec(), is_directed)).map(|()| true).into()
    }

    public:

    /// Writes a graph in the format that the path's extension names. The value is true.
    fun save_graph<G> where { WalkableGraph<G> }
    (String path, G g, fun(int, G) -> String@ name, fun(edge, G) -> double@ weight)
    -> loaded<bool>@ {
        let names = @vector<String>();
        let place = @vector<int>(vertex_limit(g));
        for (let v : vertex_vector(g)) {
            place[v] = size(names);
            push_back(name(v, g), names);
        }
        let all = @vector<weighted_edge<double>>();
        for (let& e : edge_vector(g)) {
            push_back(make_weighted_edge(place[e.source], place[e.target], weight(e, g)), all);
        }
        return save_edges(path, names, all, is_directed(g));
    }
}
