//! The edges of a graph, laid out for many rounds of PageRank.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;

    /// The vertices have places, those with most edges out first, so that the ranks which are read
    /// most often lie together in the cache.
    #[doc(hidden)]
    struct links {
        /// The vertex at each place.
        vector<int> vertex;
        /// By place, the number of edges out.
        vector<int> degree;
        /// By place, where the sources of the edges in start, and last their number.
        vector<int> starts;
        /// As places.
        vector<int> sources;
    };

    private:

    /// Beyond it, degrees are not told apart.
    let most_classes = 1024;

    fun class_of(int degree) -> int@ { return degree < most_classes ? most_classes - degree : 0; }

    /// Turns counts, each one position late, into where each group starts.
    fun accumulate_counts(vector<int>! starts) {
        for (let i = 1; i < size(starts); ++i) starts[i] += starts[i - 1];
    }

    public:

    /// O(V + E).
    #[doc(hidden)]
    #[unsafe(trusted)]
    fun links_of<G> where { NumberedGraph<G> } (G g) -> links@ {
        let degree = @vector<int>(vertex_limit(g));
        let entering = @vector<int>(size(degree));
        let free = @vector<int>(most_classes + 2);
        for (let u : vertices(g)) {
            let count = 0;
            for (let e : out_edges(u, g)) {
                ++count;
                ++entering[target(e, g)];
            }
            degree[u] = count;
            ++free[class_of(count) + 1];
        }
        accumulate_counts(free);

        let n = back(free);
        let found = @links{
            vertex = @vector<int>(n),
            degree = @vector<int>(n),
            starts = @vector<int>(n + 1)
        };
        for (let v : vertices(g)) {
            let place = free[class_of(degree[v])]++;
            found.vertex[place] = v;
            found.degree[place] = degree[v];
            found.starts[place + 1] = entering[v];
        }
        accumulate_counts(found.starts);

        let next = @vector<int>(size(degree));
        for (let place = 0; place < n; ++place) next[found.vertex[place]] = found.starts[place];
        found.sources = @vector<int>(back(found.starts));
        for (let place = 0; place < n; ++place) {
            for (let e : out_edges(found.vertex[place], g))
                found.sources[next[target(e, g)]++] = place;
        }
        return found;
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
