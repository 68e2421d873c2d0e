//! The edges of a graph, laid out for many rounds of PageRank.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::rust_vec;
    pub use g_stl::vector;

    /// The vertices have places, those with most edges out first, so that the ranks which are read
    /// most often lie together in the cache.
    #[doc(hidden)]
    struct links {
        /// The vertex at each place.
        vector<int> vertex;
        /// The place of each vertex.
        vector<int> place;
        /// By place, the number of edges out.
        vector<int> degree;
        /// By place, where the sources of the edges in start, and last their number. They ascend.
        vector<int> starts;
        /// As places.
        Vec<int> sources;
    };

    private:

    /// Beyond it, degrees are not told apart.
    let most_classes = 1024;

    fun class_of(int degree) -> int@ { return degree < most_classes ? most_classes - degree : 0; }

    /// Turns counts, each one position late, into where each group starts.
    fun accumulate_counts(vector<int>! starts) {
        for (let i = 1; i < size(starts); ++i) {
            if (starts[i] < 0 or starts[i] > 2147483647 - starts[i - 1])
                panic("the graph has more edges than an `int` can count");
            starts[i] += starts[i - 1];
        }
    }

    /// The system zeroes a large block as it is first written, and so on the thread that fills it.
    extern fun untouched_zeros(int n) -> Vec<int>@ { vec![0; n as usize] }

    /// By vertex, the number of edges in.
    fun count_entering<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        let entering = @vector<int>(vertex_limit(g));
        if (backward_edge_count(g) == 0) {
            for (let u : vertices(g)) for (let e : out_edges(u, g)) ++entering[target(e, g)];
            return entering;
        }
        for (let v : vertices(g)) {
            let count = 0;
            for (let e : backward_edges(v, g)) ++count;
            entering[v] = count;
        }
        return entering;
    }

    public:

    /// All but the sources, for which it makes room. O(V + E).
    #[doc(hidden)]
    #[unsafe(trusted)] // Each index is checked, and the edges are those of a lawful graph.
    fun places_of<G> where { NumberedGraph<G> } (G g) -> links@ {
        let degree = @vector<int>(vertex_limit(g));
        let free = @vector<int>(most_classes + 2);
        for (let u : vertices(g)) {
            degree[u] = out_degree(u, g);
            ++free[class_of(degree[u]) + 1];
        }
        accumulate_counts(free);

        let n = back(free);
        let entering = count_entering(g);
        let found = @links{
            vertex = @vector<int>(n),
            place = @vector<int>(size(degree)),
            degree = @vector<int>(n),
            starts = @vector<int>(n + 1)
        };
        for (let v : vertices(g)) {
            let place = free[class_of(degree[v])]++;
            found.vertex[place] = v;
            found.place[v] = place;
            found.degree[place] = degree[v];
            found.starts[place + 1] = entering[v];
        }
        accumulate_counts(found.starts);
        found.sources = untouched_zeros(back(found.starts));
        return found;
    }

    /// Fills in all sources from the edges out. O(V + E).
    #[doc(hidden)]
    #[unsafe(trusted)] // Each index is checked, and the edges are those of a lawful graph.
    fun scatter_sources<G> where { NumberedGraph<G> } (G g, links! web) {
        let next = @vector<int>(size(web.place));
        for (let place = 0; place < size(web.vertex); ++place)
            next[web.vertex[place]] = web.starts[place];
        for (let place = 0; place < size(web.vertex); ++place) {
            for (let e : out_edges(web.vertex[place], g)) web.sources[next[target(e, g)]++] = place;
        }
    }

    /// Fills in the sources of some places from the edges in. Whatever the graph answers, it writes
    /// only between the `starts` of `first` and `last`.
    #[doc(hidden)]
    fun gather_sources<G> where { NumberedGraph<G> }
    (int@ first, int@ last, G g, links web, int*@ sources) {
        for (let place = first; place < last; ++place) {
            if (last - place > 8) prefetch_edges(web.vertex[place + 8], g);
            let v = web.vertex[place];
            let i = web.starts[place];
            let end = web.starts[place + 1];
            for (let e : backward_edges(v, g)) {
                assert(i < end);
                sources[i++] = web.place[other_end(e, v, g)];
            }
        }
    }

    /// The sum of the shares of the sources of a place.
    #[doc(hidden)]
    #[inline]
    fun inflow(int place, links web, vector<double> share) -> double@ {
        // Two sums, so that an addition need not wait for the last.
        let even = 0.0;
        let odd = 0.0;
        let end = web.starts[place + 1];
        let i = web.starts[place];
        for (; i + 1 < end; i += 2) {
            even += share[web.sources[i]];
            odd += share[web.sources[i + 1]];
        }
        if (i < end) even += share[web.sources[i]];
        return even + odd;
    }
}
