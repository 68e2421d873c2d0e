//! Breadth-first search a level at a time, for the short forms.
//!
//! A level that touches much of a graph is cheaper to find from the other side: each vertex that is
//! left looks for one edge from those that are found, and stops there. The idea is the
//! direction-optimizing search of Beamer, Asanović and Patterson.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::search::breadth_first::arrivals;

    /// What a search has found so far.
    #[doc(hidden)]
    struct levels {
        /// The vertices, nearest first.
        vector<int> order;
        /// Where in `order` each level ends.
        vector<int> ends;
        vector<bool> is_seen;
        /// Empty if nobody wants them.
        vector<int> parent;
        /// `backward_edge_count`, or -1 until it is needed.
        long edge_count;
        bool is_backward;
        bool hides_gaps;
    };

    private:

    /// A smaller graph has nothing to gain, and keeps the order of a queue.
    let fewest_to_turn = 4096;

    /// How far down the queue to look, for memory to answer in time.
    let lookahead = 8;

    public:

    /// Where in `order` a level starts, counted from the last.
    #[doc(hidden)]
    fun level_start(int from_last, levels found) -> int@ {
        let level = size(found.ends) - 1 - from_last;
        return level > 0 ? found.ends[level - 1] : 0;
    }

    /// The first level. `parent` is empty, or has a place for each vertex.
    #[doc(hidden)]
    fun first_level<G> where { NumberedGraph<G> } (G g, int start, vector<int>@ parent) -> levels@ {
        let found = @levels{
            is_seen = @vector<bool>(vertex_limit(g)),
            parent = move(parent),
            edge_count = -1
        };
        // The parallel search writes a parent, unchecked, for any number that `is_seen` has.
        if (not empty(found.parent) and size(found.parent) != size(found.is_seen))
            panic("the graph has changed its `vertex_limit`");
        reserve(size(found.is_seen), found.order);
        push_back(start, found.order);
        push_back(1, found.ends);
        found.is_seen[start] = true;
        return found;
    }

    /// Adds a vertex to the level that is being found.
    #[doc(hidden)]
    fun add_to_level(int@ v, int@ parent, levels! found) {
        push_back(v, found.order);
        if (not empty(found.parent)) found.parent[v] = parent;
    }

    /// Ends the level that is being found, and tells whether it has any vertex.
    #[doc(hidden)]
    fun close_level(levels! found) -> bool@ {
        if (back(found.ends) == size(found.order)) return false;
        push_back(size(found.order), found.ends);
        return true;
    }

    /// Decides from which side to find the next level. Only a bounded number of levels can be so
    /// large or have so many edges, which keeps the search linear.
    #[doc(hidden)]
    fun choose_side<G> where { NumberedGraph<G> } (G g, levels! found) {
        let n = size(found.is_seen);
        if (n < fewest_to_turn) return;
        let start = level_start(0, found);
        let count = size(found.order) - start;
        if (found.is_backward and count > n / 24) return;
        found.is_backward = false;
        if (count / 2 < start - level_start(1, found)) return;
        if (found.edge_count < 0) found.edge_count = backward_edge_count(g);
        if (found.edge_count == 0) return;
        let edges_to_go = (found.edge_count + n) / 24;
        for (let i = start; i < size(found.order) and edges_to_go >= 0; ++i)
            edges_to_go -= out_degree(found.order[i], g);
        found.is_backward = edges_to_go < 0;
    }

    /// Asks for the edges of a vertex that comes some way after the one at `i` in the order.
    #[doc(hidden)]
    #[inline]
    fun prefetch_ahead<G> where { NumberedGraph<G> } (int@ i, G g, levels found) {
        if (i < size(found.order) - lookahead) prefetch_edges(found.order[i + lookahead], g);
    }

    /// Finds the next level along the edges out of the last.
    #[doc(hidden)]
    #[unsafe(trusted)] // Each index is checked, and the edges are those of a lawful graph.
    fun step_forward<G> where { NumberedGraph<G> } (G g, levels! found) {
        let end = back(found.ends);
        for (let i = level_start(0, found); i < end; ++i) {
            prefetch_ahead(i, g, found);
            let u = found.order[i];
            for (let e : out_edges(u, g)) {
                let v = target(e, g);
                if (found.is_seen[v]) continue;
                found.is_seen[v] = true;
                add_to_level(v, u, found);
            }
        }
    }

    /// Counts the gaps among the vertices as seen, so that a backward step can go by numbers.
    #[doc(hidden)]
    fun hide_gaps<G> where { NumberedGraph<G> } (G g, levels! found) {
        if (memory.replace(found.hides_gaps, true)) return;
        for (let v : gaps_among_vertices(g)) found.is_seen[v] = true;
    }

    /// Finds the next level along the edges into the vertices that are left.
    #[doc(hidden)]
    #[unsafe(trusted)] // A batch has `count` vertices.
    fun step_backward<G> where { NumberedGraph<G> } (G g, levels! found) {
        hide_gaps(g, found);
        let batch = @arrivals();
        for (let number = 0; number < batch_count(found.is_seen); ++number) {
            find_arrivals(number, g, found.is_seen, batch);
            append_block(&batch.vertex[0], batch.count, found.order);
            if (empty(found.parent)) continue;
            for (let i = 0; i < batch.count; ++i) found.parent[batch.vertex[i]] = batch.parent[i];
        }
        // Only now, so that the step takes no vertex of its own for a parent.
        for (let i = back(found.ends); i < size(found.order); ++i) found.is_seen[found.order[i]] = true;
    }

    /// All levels. O(V + E).
    #[doc(hidden)]
    fun search_levels<G> where { NumberedGraph<G> }
    (G g, int start, vector<int>@ parent) -> levels@ {
        let found = first_level(g, start, move(parent));
        do {
            choose_side(g, found);
            if (found.is_backward) step_backward(g, found);
            else step_forward(g, found);
        } while (close_level(found));
        return found;
    }
}
