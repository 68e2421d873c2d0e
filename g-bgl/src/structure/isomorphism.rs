//! Graph and subgraph isomorphism.
//!
//! Loops and parallel edges count, values do not, and an undirected edge is one in each direction.
//! Each search may take exponential time.

use crate::interop::rust::{self, Graph};
use g_stl::utility::pair;
use g_stl::vector::vector;

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::embedding;

    /// A one-to-one map of the vertices of `a` onto those of `b` that keeps all edges, and whether there is
    /// one. It has -1 for a gap among the vertices.
    #[g(name = "generic_isomorphism")]
    fun isomorphism<A, B> where { NumberedGraph<A>, NumberedGraph<B> } (A a, B b)
    -> pair<vector<int>, bool>@ {
        let pattern = shape_of(a);
        let host = shape_of(b);
        if (not color_alike(pattern, host)) return make_pair(@vector<int>(), false);
        return embed(pattern, host, allows_nothing_more);
    }

    /// Whether there is an `isomorphism`.
    #[g(name = "generic_is_isomorphic")]
    fun is_isomorphic<A, B> where { NumberedGraph<A>, NumberedGraph<B> } (A a, B b) -> bool@ {
        return isomorphism(a, b).second;
    }

    /// An `isomorphism` from `pattern` to some vertices of `g` with *all* the edges between them.
    #[g(name = "generic_subgraph_isomorphism")]
    fun subgraph_isomorphism<P, G> where { NumberedGraph<P>, NumberedGraph<G> } (P pattern, G g)
    -> pair<vector<int>, bool>@ { return embed(shape_of(pattern), shape_of(g), allows_more_vertices); }

    /// An `isomorphism` from `pattern` to some vertices of `g` with *some* of the edges between them.
    #[g(name = "generic_subgraph_monomorphism")]
    fun subgraph_monomorphism<P, G> where { NumberedGraph<P>, NumberedGraph<G> } (P pattern, G g)
    -> pair<vector<int>, bool>@ { return embed(shape_of(pattern), shape_of(g), allows_more_edges); }
}

/// Each vertex of an `A`, with its image in a `B`.
pub type VertexMap<A, B> = Vec<(<A as Graph>::Vertex, <B as Graph>::Vertex)>;

fn vertex_map<A: Graph, B: Graph>(found: pair<vector<i32>, bool>) -> Option<VertexMap<A, B>> {
    let images = (0..).zip(found.first).filter(|&(_, image)| image >= 0);
    found.second.then(|| {
        images
            .map(|(v, image)| (rust::vertex(v), rust::vertex(image)))
            .collect()
    })
}

/// A one-to-one map of the vertices of `a` onto those of `b` that keeps all edges.
pub fn isomorphism<A: Graph, B: Graph>(a: &A, b: &B) -> Option<VertexMap<A, B>> {
    vertex_map::<A, B>(generic_isomorphism(
        a,
        b,
        rust::numbered(),
        rust::numbered(),
    ))
}

/// Whether there is an [`isomorphism()`].
pub fn is_isomorphic<A: Graph, B: Graph>(a: &A, b: &B) -> bool {
    generic_is_isomorphic(a, b, rust::numbered(), rust::numbered())
}

/// An isomorphism from `pattern` to some vertices of `graph` with *all* the edges between them.
pub fn subgraph_isomorphism<P: Graph, G: Graph>(pattern: &P, graph: &G) -> Option<VertexMap<P, G>> {
    vertex_map::<P, G>(generic_subgraph_isomorphism(
        pattern,
        graph,
        rust::numbered(),
        rust::numbered(),
    ))
}

/// An isomorphism from `pattern` to some vertices of `graph` with *some* of the edges between them.
pub fn subgraph_monomorphism<P: Graph, G: Graph>(
    pattern: &P,
    graph: &G,
) -> Option<VertexMap<P, G>> {
    vertex_map::<P, G>(generic_subgraph_monomorphism(
        pattern,
        graph,
        rust::numbered(),
        rust::numbered(),
    ))
}
