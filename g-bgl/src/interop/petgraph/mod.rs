//! petgraph's graphs model the graph concepts.
//!
//! `Graph`, `StableGraph` and `Csr` are walked as they are. G sees a vertex as its `index()`, and an
//! edge as an `edge` with its index; it has names for the default index type, `u32`. Rust's functions
//! take any index type, and petgraph's other graphs and adaptors by way of a [`Snapshot`].

mod adaptors;
mod linked;
mod rows;
mod snapshot;
mod steps;

#[doc(hidden)]
pub use linked::LinkCursor;
pub use snapshot::Snapshot;

use crate::interop::Graph;
use petgraph::graph::NodeIndex;
use steps::Steps;

/// An `extern type` has no Rust bounds, so each kind of graph and direction is a type of its own to
/// G.
macro_rules! linked_graphs {
    ($($name:ident = $module:ident::$graph:ident<$direction:ident>;)*) => {$(
        #[doc = concat!("`", stringify!($graph), "<N, E, ", stringify!($direction), ">` for G.")]
        pub mod $name {
            use super::*;

            g_lang::g! {
                #![g(export, safe)]
                pub use crate::foundation::edge_values;

                /// petgraph's graph, with an `N` in each vertex and an `E` in each edge.
                extern type $name<N, E> = petgraph::$module::$graph<N, E, petgraph::$direction>;

                /// Constant time.
                extern fun num_vertices<N, E>($name<N, E> g) -> int@ { g.vertex_total() }
                /// Constant time.
                extern fun num_edges<N, E>($name<N, E> g) -> int@ { g.edge_total() }
                /// Whether edges have a direction.
                extern fun is_directed<N, E>($name<N, E> g) -> bool@ { g.is_directed() }
                /// The value in a vertex.
                extern fun operator[]<N, E>($name<N, E> g, int v) -> N {
                    &g[NodeIndex::new(v as usize)]
                }
                /// The value in an edge.
                extern fun operator[]<N, E>($name<N, E> g, edge@ e) -> E { g.edge_value(e) }

                private:
                #[g(traits(Clone, Default))]
                extern type link_cursor = super::LinkCursor<petgraph::$module::WalkNeighbors<u32>>;
                public:

                #[g(name = "Model")]
                model <N, E> WalkableGraph<$name<N, E>> {
                    type cursor = link_cursor;
                    extern fun vertex_limit($name<N, E> g) -> int@ { g.vertex_limit() }
                    extern fun has_vertex(int v, $name<N, E> g) -> bool@ { g.has_vertex(v) }
                    extern fun first_out_edge(int v, $name<N, E> g)
                    -> link_cursor@ { g.first_out_edge(v) }
                    extern fun is_at_edge(link_cursor at, $name<N, E> g) -> bool@ {
                        g.is_at_edge(at)
                    }
                    extern fun edge_at(link_cursor at, $name<N, E> g) -> edge@ { g.edge_at(at) }
                    extern fun next_edge(link_cursor@ at, $name<N, E> g) -> link_cursor@ {
                        g.step(at)
                    }
                };

                model <N, E> BackWalkableGraph<$name<N, E>> {
                    extern fun first_in_edge(int v, $name<N, E> g)
                    -> link_cursor@ { crate::TwoWayGraph::first_in_edge(g, v) }
                };

                model <N, E> EdgeValueGraph<$name<N, E>> {
                    type edge_value = E;
                    fun value_at(edge e, $name<N, E> g) -> E { return g[e]; }
                };
            }
        }
    )*};
}

linked_graphs! {
    di_graph = graph::Graph<Directed>;
    un_graph = graph::Graph<Undirected>;
    stable_di_graph = stable_graph::StableGraph<Directed>;
    stable_un_graph = stable_graph::StableGraph<Undirected>;
}

macro_rules! row_graphs {
    ($($name:ident = $direction:ident;)*) => {$(
        #[doc = concat!("`Csr<N, E, ", stringify!($direction), ">` for G.")]
        pub mod $name {
            use super::*;

            g_lang::g! {
                #![g(export, safe)]
                pub use crate::foundation::edge_values;

                /// petgraph's `Csr`. It keeps an undirected edge twice, so that has two indices.
                extern type $name<N, E> = petgraph::csr::Csr<N, E, petgraph::$direction>;

                /// Constant time.
                extern fun num_vertices<N, E>($name<N, E> g) -> int@ { g.vertex_total() }
                /// Constant time.
                extern fun num_edges<N, E>($name<N, E> g) -> int@ { g.edge_total() }
                /// Whether edges have a direction.
                extern fun is_directed<N, E>($name<N, E> g) -> bool@ { g.is_directed() }
                /// The value in an edge.
                extern fun operator[]<N, E>($name<N, E> g, edge@ e) -> E { g.edge_value(e) }

                #[g(name = "Model")]
                model <N, E> WalkableGraph<$name<N, E>> {
                    type cursor = row_cursor;
                    fun vertex_limit($name<N, E> g) -> int@ { return num_vertices(g); }
                    extern fun first_out_edge(int v, $name<N, E> g) -> row_cursor@ {
                        g.first_out_edge(v)
                    }
                    extern fun edge_at(row_cursor at, $name<N, E> g) -> edge@ { g.edge_at(at) }
                };

                model <N, E> EdgeValueGraph<$name<N, E>> {
                    type edge_value = E;
                    fun value_at(edge e, $name<N, E> g) -> E { return g[e]; }
                };
            }
        }
    )*};
}

row_graphs! {
    di_csr = Directed;
    un_csr = Undirected;
}

g_lang::g! {
    #![g(export)]
    pub use crate::interop::petgraph::di_csr;
    pub use crate::interop::petgraph::di_graph;
    pub use crate::interop::petgraph::stable_di_graph;
    pub use crate::interop::petgraph::stable_un_graph;
    pub use crate::interop::petgraph::un_csr;
    pub use crate::interop::petgraph::un_graph;
}
