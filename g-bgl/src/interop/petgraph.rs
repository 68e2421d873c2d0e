//! petgraph's `Graph`, `StableGraph` and `Csr` model the graph concepts as they are.
//!
//! G sees a vertex as its `index()`, and an edge as an `edge` with its index. The index type is the
//! default, `u32`.

use crate::foundation::walkable::Edge;
use crate::interop::rust::number_of;
use crate::interop::{Graph, TwoWayGraph, Vertex, Walk};
use petgraph::graph::{EdgeIndex, NodeIndex};
use petgraph::visit::{EdgeRef, NodeIndexable};

impl Vertex for NodeIndex {
    fn from_index(index: usize) -> Self {
        NodeIndex::new(index)
    }
    fn index(self) -> usize {
        NodeIndex::index(self)
    }
}

/// petgraph's walk through the edges of a vertex, and the edge that it gave last. The end has
/// neither.
#[doc(hidden)]
#[derive(Clone)]
pub struct LinkCursor<Walker>(Option<Link<Walker>>);

#[derive(Clone)]
struct Link<Walker> {
    edge: Edge,
    is_incoming: bool,
    walker: Walker,
}

impl<Walker> Default for LinkCursor<Walker> {
    fn default() -> Self {
        LinkCursor(None)
    }
}

impl<Walker> LinkCursor<Walker> {
    /// The cursor at an edge of `vertex` that the walker has found.
    #[inline]
    fn at(
        found: Option<(EdgeIndex, NodeIndex)>,
        vertex: i32,
        is_incoming: bool,
        walker: Walker,
    ) -> Self {
        LinkCursor(found.map(|(index, neighbor)| {
            let (index, neighbor) = (index.index() as i32, neighbor.index() as i32);
            let (source, target) = if is_incoming {
                (neighbor, vertex)
            } else {
                (vertex, neighbor)
            };
            Link {
                edge: Edge {
                    source,
                    target,
                    index,
                },
                is_incoming,
                walker,
            }
        }))
    }

    #[inline]
    fn edge(&self) -> Edge {
        self.0
            .as_ref()
            .expect("a cursor is read only while it is at an edge")
            .edge
    }
}

/// An `extern type` has no Rust bounds, so each kind of graph and direction is a type of its own to
/// G.
macro_rules! linked_graphs {
    ($($name:ident = $module:ident::$graph:ident<$direction:ident>;)*) => {$(
        #[doc = concat!("`", stringify!($graph), "<N, E, ", stringify!($direction), ">` for G.")]
        pub mod $name {
            use super::*;
            type Base<N, E> = petgraph::$module::$graph<N, E, petgraph::$direction>;
            type Cursor = LinkCursor<petgraph::$module::WalkNeighbors<u32>>;

            #[inline]
            fn start<N, E>(vertex: i32, way: petgraph::Direction, graph: &Base<N, E>) -> Cursor {
                let mut walker = graph.neighbors_directed(NodeIndex::new(vertex as usize), way).detach();
                Cursor::at(walker.next(graph), vertex, way == petgraph::Incoming, walker)
            }

            #[inline]
            fn step<N, E>(at: Cursor, graph: &Base<N, E>) -> Cursor {
                let Some(Link { edge, is_incoming, mut walker }) = at.0 else { return at };
                let vertex = if is_incoming { edge.target } else { edge.source };
                Cursor::at(walker.next(graph), vertex, is_incoming, walker)
            }

            #[inline]
            fn value<N, E>(edge: Edge, graph: &Base<N, E>) -> &E {
                &graph[EdgeIndex::new(edge.index as u32 as usize)]
            }

            g_lang::g! {
                #![g(export)]
                pub use crate::foundation::edge_values;

                /// petgraph's graph, with an `N` in each vertex and an `E` in each edge.
                extern type $name<N, E> = petgraph::$module::$graph<N, E, petgraph::$direction>;

                /// Constant time.
                extern fun num_vertices<N, E>($name<N, E> g) -> int@ { number_of(g.node_count()) }
                /// Constant time.
                extern fun num_edges<N, E>($name<N, E> g) -> int@ { number_of(g.edge_count()) }
                /// Whether edges have a direction.
                extern fun is_directed<N, E>($name<N, E> g) -> bool@ { g.is_directed() }
                /// The value in a vertex.
                extern fun operator[]<N, E>($name<N, E> g, int v) -> N {
                    &g[NodeIndex::new(v as usize)]
                }
                /// The value in an edge.
                extern fun operator[]<N, E>($name<N, E> g, edge e) -> E { value(*e, g) }

                private:
                #[g(traits(Clone, Default))]
                extern type link_cursor = super::LinkCursor<petgraph::$module::WalkNeighbors<u32>>;
                public:

                #[g(name = "Model")]
                model <N, E> WalkableGraph<$name<N, E>> {
                    type cursor = link_cursor;
                    extern fun vertex_limit($name<N, E> g) -> int@ { number_of(g.node_bound()) }
                    extern fun has_vertex(int v, $name<N, E> g) -> bool@ {
                        v >= 0 && g.node_weight(NodeIndex::new(v as usize)).is_some()
                    }
                    extern fun first_out_edge(int v, $name<N, E> g)
                    -> link_cursor@ { start(v, petgraph::Outgoing, g) }
                    extern fun is_at_edge(link_cursor at, $name<N, E>) -> bool@ { at.0.is_some() }
                    extern fun edge_at(link_cursor at, $name<N, E>) -> edge@ { at.edge() }
                    extern fun next_edge(link_cursor@ at, $name<N, E> g) -> link_cursor@ {
                        step(at, g)
                    }
                };

                model <N, E> BackWalkableGraph<$name<N, E>> {
                    extern fun first_in_edge(int v, $name<N, E> g)
                    -> link_cursor@ { start(v, petgraph::Incoming, g) }
                };

                model <N, E> EdgeValueGraph<$name<N, E>> {
                    type edge_value = E;
                    fun value_at(edge e, $name<N, E> g) -> E { return g[e]; }
                };
            }

            impl<N, E> Graph for Base<N, E> {
                type Vertex = NodeIndex;
                type EdgeValue = E;
                type Cursor = Cursor;

                fn model() -> impl Walk<Self> {
                    Model::new()
                }

                #[inline]
                fn edge_value(&self, edge: Edge) -> &E {
                    value(edge, self)
                }
            }

            impl<N, E> TwoWayGraph for Base<N, E> {
                fn first_in_edge(&self, vertex: i32) -> Cursor {
                    start(vertex, petgraph::Incoming, self)
                }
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
            type Base<N, E> = petgraph::csr::Csr<N, E, petgraph::$direction>;

            /// The index of the first edge of a vertex, if it has any.
            #[inline]
            fn row_start<N, E>(vertex: i32, graph: &Base<N, E>) -> usize {
                graph.edges(vertex as u32).next().map_or(0, |edge| edge.id())
            }

            #[inline]
            fn value<N, E>(edge: Edge, graph: &Base<N, E>) -> &E {
                &graph.edges_slice(edge.source as u32)[edge.index as usize - row_start(edge.source, graph)]
            }

            g_lang::g! {
                #![g(export)]
                pub use crate::foundation::edge_values;

                /// petgraph's `Csr`. It keeps an undirected edge twice, so that has two indices.
                extern type $name<N, E> = petgraph::csr::Csr<N, E, petgraph::$direction>;

                /// Constant time.
                extern fun num_vertices<N, E>($name<N, E> g) -> int@ { number_of(g.node_count()) }
                /// Constant time.
                extern fun num_edges<N, E>($name<N, E> g) -> int@ { number_of(g.edge_count()) }
                /// Whether edges have a direction.
                extern fun is_directed<N, E>($name<N, E> g) -> bool@ { g.is_directed() }
                /// The value in an edge.
                extern fun operator[]<N, E>($name<N, E> g, edge e) -> E { value(*e, g) }

                #[g(name = "Model")]
                model <N, E> WalkableGraph<$name<N, E>> {
                    type cursor = row_cursor;
                    fun vertex_limit($name<N, E> g) -> int@ { return num_vertices(g); }
                    extern fun first_out_edge(int v, $name<N, E> g) -> row_cursor@ {
                        let end = g.out_degree(v as u32) as i32;
                        crate::foundation::edge_values::row_cursor { vertex: v, position: 0, end, is_incoming: false }
                    }
                    extern fun edge_at(row_cursor at, $name<N, E> g) -> edge@ {
                        let target = g.neighbors_slice(at.vertex as u32)[at.position as usize] as i32;
                        let index = row_start(at.vertex, g) as i32 + at.position;
                        Edge { source: at.vertex, target, index }
                    }
                };

                model <N, E> EdgeValueGraph<$name<N, E>> {
                    type edge_value = E;
                    fun value_at(edge e, $name<N, E> g) -> E { return g[e]; }
                };
            }

            impl<N, E> Graph for Base<N, E> {
                type Vertex = u32;
                type EdgeValue = E;
                type Cursor = crate::foundation::edge_values::row_cursor;

                fn model() -> impl Walk<Self> {
                    Model::new()
                }

                #[inline]
                fn edge_value(&self, edge: Edge) -> &E {
                    value(edge, self)
                }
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
