//! Maximal cliques, by the search of Bron and Kerbosch with Tomita's pivots.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::neighbor_lists;
    use g_stl::range_algorithms;

    private:

    /// The vertices that are joined to all of a clique. The cliques with an `excluded` one are found
    /// elsewhere.
    struct extensions {
        vector<int> candidates;
        vector<int> excluded;
        /// The candidates that are still to be tried.
        vector<int> branches;
    };

    fun those_joined(vector<int> among, vector<int> sorted_neighbors, bool is_joined)
    -> vector<int>@ {
        let found = @vector<int>();
        for (let v : among) {
            if (binary_search(sorted_neighbors, v) == is_joined) push_back(v, found);
        }
        return found;
    }

    /// A maximal clique has a vertex that is not joined to the pivot. So only those need trying.
    fun narrow_branches(vector<int> pivots, vector<int> candidates, neighbor_lists neighbors,
                        vector<int>! branches) {
        for (let pivot : pivots) {
            if (empty(branches)) return;
            let apart = those_joined(candidates, neighbors[pivot], false);
            if (size(apart) < size(branches)) swap(apart, branches);
        }
    }

    fun with_branches(vector<int>@ candidates, vector<int>@ excluded, neighbor_lists neighbors)
    -> extensions@ {
        let branches = candidates;
        narrow_branches(excluded, candidates, neighbors, branches);
        narrow_branches(candidates, candidates, neighbors, branches);
        return @extensions{
            candidates = move(candidates),
            excluded = move(excluded),
            branches = move(branches)
        };
    }

    /// A clique is found from its vertex of least degree, which leaves at most the root of 2E candidates.
    fun extensions_of_vertex(int v, neighbor_lists neighbors) -> extensions@ {
        let later = @vector<int>();
        let earlier = @vector<int>();
        let turn = make_pair(size(neighbors[v]), v);
        for (let w : neighbors[v]) {
            let is_later = turn < make_pair(size(neighbors[w]), w);
            push_back(w, is_later ? later : earlier);
        }
        return with_branches(move(later), move(earlier), neighbors);
    }

    /// Takes the next branch, and gives the extensions of the clique with it.
    fun take_branch(neighbor_lists neighbors, extensions! from, vector<int>! clique)
    -> extensions@ {
        let v = take_back(from.branches);
        let candidates = those_joined(from.candidates, neighbors[v], true);
        let excluded = those_joined(from.excluded, neighbors[v], true);
        from.candidates = those_joined(from.candidates, @vector<int>(1, v), false);
        push_back(v, from.excluded);
        push_back(v, clique);
        return with_branches(move(candidates), move(excluded), neighbors);
    }

    /// Whether it came to the end.
    fun visit_cliques_from(int first, neighbor_lists neighbors, fun(vector<int>) -> bool@ visit)
    -> bool@ {
        let clique = @vector<int>(1, first);
        let stack = @vector<extensions>();
        let next = extensions_of_vertex(first, neighbors);
        while (true) {
            if (empty(next.candidates) and empty(next.excluded) and not visit(clique)) return false;
            push_back(memory.replace(next, @extensions()), stack);
            while (empty(back(stack).branches)) {
                pop_back(stack);
                pop_back(clique);
                if (empty(stack)) return true;
            }
            next = take_branch(neighbors, back(stack), clique);
        }
    }

    fun add_sorted(vector<int> clique, vector<vector<int>>! cliques) {
        push_back(clique, cliques);
        sort(back(cliques));
    }

    public:

    /// Visits each set of vertices that are all joined, and that no other vertex can be added to, until
    /// `visit` gives false. Directions and loops are ignored. There can be 3 to the power of V / 3 such
    /// sets.
    #[g(name = "generic_for_each_maximal_clique")]
    fun for_each_maximal_clique<G> where { NumberedGraph<G> }
    (G g, fun(vector<int>) -> bool@ visit) {
        let neighbors = undirected_lists(successor_lists(g));
        for (let v : listed_vertices(g)) {
            if (not visit_cliques_from(v, neighbors, visit)) return;
        }
    }

    /// All that `for_each_maximal_clique` visits, each in ascending order.
    #[g(name = "generic_maximal_cliques")]
    fun maximal_cliques<G> where { NumberedGraph<G> } (G g) -> vector<vector<int>>@ {
        let cliques = @vector<vector<int>>();
        for_each_maximal_clique(g, fun(vector<int> clique) &cliques {
            add_sorted(clique, cliques);
            return true;
        });
        return cliques;
    }
}
