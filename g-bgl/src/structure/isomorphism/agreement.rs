//! What the searches for maps between graphs work on: their shapes, and a test of their values.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::neighbor_lists;
    use crate::structure::isomorphism::assignment;
    use g_stl::unordered_map;

    /// A graph's vertices, and the other ends of the edges out of each and into each.
    struct shape {
        vector<int> vertices;
        neighbor_lists forwards;
        neighbor_lists backwards;
    };

    /// O(V + E).
    fun shape_of<G> where { NumberedGraph<G> } (G g) -> shape@ {
        let forwards = successor_lists(g);
        let backwards = transposed(forwards);
        return @shape{
            vertices = listed_vertices(g),
            forwards = move(forwards),
            backwards = move(backwards)
        };
    }

    /// Whether a vertex may have this image, given the images so far, which are -1 for the others.
    type agreement = fun(int, int, vector<int>) -> bool@;

    /// The agreement that ignores values.
    fun always_agrees(int, int, vector<int>) -> bool@ { return true; }

    /// The result of a search that has found nothing.
    fun no_map() -> pair<vector<int>, bool>@ { return make_pair(@vector<int>(), false); }

    /// A graph's edges by their ends.
    struct edge_directory<Edge> {
        neighbor_lists neighbors;
        unordered_map<pair<int, int>, vector<Edge>> between;
    };

    /// O(V + E).
    fun directory_of<G> where { NumberedGraph<G> } (G g) -> edge_directory<edge_of<G>>@ {
        let found = @edge_directory<edge_of<G>>{neighbors = undirected_lists(successor_lists(g))};
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) push_back(e, found.between[make_pair(u, target(e, g))]);
        }
        return found;
    }

    private:

    /// Whether each edge between two vertices matches one of its own between their images.
    fun bundles_agree<E, F>
    (pair<int, int> ends, pair<int, int> images, edge_directory<E> a, edge_directory<F> b,
     fun(E, F) -> bool@ edges_match) -> bool@ {
        if (not contains(ends, a.between)) return true;
        if (not contains(images, b.between)) return false;
        let& wanted = at(ends, a.between);
        let& offered = at(images, b.between);
        if (size(wanted) == 1 and size(offered) == 1) return edges_match(wanted[0], offered[0]);
        let pairing = assignment_of(size(wanted), size(offered), false);
        while (pairing.is_asking) {
            answer(edges_match(wanted[pairing.row], offered[pairing.column]), pairing);
        }
        return pairing.is_complete;
    }

    public:

    /// Whether the loops of `u`, and its edges to and from vertices with images, match those of `x`.
    fun edges_agree<E, F>
    (int u, int x, vector<int> image, edge_directory<E> a, edge_directory<F> b,
     fun(E, F) -> bool@ edges_match) -> bool@ {
        if (not bundles_agree(make_pair(u, u), make_pair(x, x), a, b, edges_match)) return false;
        for (let v : a.neighbors[u]) {
            let y = image[v];
            if (y < 0) continue;
            if (not bundles_agree(make_pair(u, v), make_pair(x, y), a, b, edges_match)) return false;
            if (not bundles_agree(make_pair(v, u), make_pair(y, x), a, b, edges_match)) return false;
        }
        return true;
    }

    /// The agreement of two graphs under tests of their vertices and edges.
    #[unsafe(trusted)] // For sound models.
    fun agreement_of<A, B> where { NumberedGraph<A>, NumberedGraph<B> }
    (A a, B b, fun(int, int) -> bool@ vertices_match,
     fun(edge_of<A>, edge_of<B>) -> bool@ edges_match) -> agreement@ {
        let in_a = directory_of(a);
        let in_b = directory_of(b);
        return fun(int u, int x, vector<int> image):
            vertices_match(u, x) and edges_agree(u, x, image, in_a, in_b, edges_match);
    }
}
