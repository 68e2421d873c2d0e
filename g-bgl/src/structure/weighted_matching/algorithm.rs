//! A matching of greatest weight in any graph, by Edmonds's primal-dual method.
//!
//! An alternating tree of tight edges grows from one free vertex at a time, until that is matched
//! or some dual in the tree is zero. At the end all matched edges are tight and all free vertices
//! have the dual zero, which proves the matching to be the heaviest.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use crate::structure::weighted_matching::duals;

    private:

    /// The edge from a labeled node to its parent. It leads to -1 from the root.
    fun link_up<T>(int@ node, matcher_state<T> m) -> link@ {
        return m.label[node] == inner ? m.up[node] : matched_link(node, m.forest);
    }

    /// Gives the outer vertex `v` this mate or none, and moves the matching along from the root.
    fun flip_path<T>(int@ v, int@ mate, matcher_state<T>! m) {
        while (true) {
            let old = matched_link(m.forest.top[v], m.forest);
            set_mate(v, mate, m.forest);
            if (old.to < 0) return;
            let up = m.up[m.forest.top[old.to]];
            set_mate(up.from, up.to, m.forest);
            v = up.to;
            mate = up.from;
        }
    }

    /// Hangs a node into the tree by this edge, and below it the node that it is matched with.
    fun grow<T> where { Arithmetic<T>, PathAlgebra<T> } (link@ up, matcher_state<T>! m) {
        let node = m.forest.top[up.from];
        m.up[node] = up;
        set_label(node, inner, m);
        let below = m.forest.top[matched_link(node, m.forest).to];
        if (m.label[below] != outer) set_label(below, outer, m);
    }

    /// The lowest node above both. The two climb by turns, so as not to go far beyond it.
    fun fork_above<T>(int@ one, int@ other, matcher_state<T> m, vector<bool>! is_seen) -> int@ {
        let seen = @vector<int>();
        for (; one < 0 or not is_seen[one]; swap(one, other)) {
            if (one < 0) continue;
            is_seen[one] = true;
            push_back(one, seen);
            let above = link_up(one, m).to;
            one = above < 0 ? -1 : m.forest.top[above];
        }
        for (let node : seen) is_seen[node] = false;
        return one;
    }

    fun links_up_to<T>(int fork, int@ node, matcher_state<T> m) -> vector<link>@ {
        let links = @vector<link>();
        for (; node != fork; node = m.forest.top[back(links).to]) push_back(link_up(node, m), links);
        return links;
    }

    /// Makes a blossom of the odd cycle that an edge between two outer nodes closes.
    fun shrink<T> where { Arithmetic<T>, PathAlgebra<T> }
    (int u, int v, matcher_state<T>! m, vector<bool>! is_seen) {
        let fork = fork_above(m.forest.top[u], m.forest.top[v], m, is_seen);
        let ring = links_up_to(fork, m.forest.top[u], m);
        let other_side = links_up_to(fork, m.forest.top[v], m);
        while (not empty(other_side)) push_back(reversed_link(take_back(other_side)), ring);
        push_back(@link{from = v, to = u}, ring);
        for (let edge : ring) {
            let child = m.forest.top[edge.from];
            m.label[child] = unlabeled;
            if (child >= m.forest.n) set_rate(child, 0, m);
        }
        let blossom = shrink_ring(move(ring), m.forest.base[fork], m.forest);
        m.duals[blossom].value = @T(0);
        set_label(blossom, outer, m);
    }

    /// Opens an inner blossom whose dual is zero. The tree keeps the way through it that has an even
    /// number of edges, and the other children leave.
    fun expand<T> where { Arithmetic<T>, PathAlgebra<T> } (int blossom, matcher_state<T>! m) {
        let up = m.up[blossom];
        let base = m.forest.base[blossom];
        set_label(blossom, unlabeled, m);
        let ring = open_blossom(blossom, m.forest);
        let n = size(ring);
        let place = place_in_ring(up.from, ring, m.forest);
        let last = place_in_ring(base, ring, m.forest);
        let goes_forwards = (last - place + n) % n % 2 == 0;
        grow(up, m);
        while (place != last) {
            place = (place + (goes_forwards ? 2 : n - 2)) % n;
            grow(goes_forwards ? reversed_link(ring[(place + n - 1) % n]) : ring[place], m);
        }
        for (let edge : ring) {
            let child = m.forest.top[edge.from];
            if (m.label[child] == unlabeled) watch_edges_into(child, m);
        }
    }

    /// Grows the tree of a free vertex to its end. Gives the other free vertex that it has matched,
    /// or -1.
    fun search_from<T> where { Arithmetic<T>, PathAlgebra<T> }
    (int root, matcher_state<T>! m, vector<bool>! is_seen) -> int@ {
        set_label(root, outer, m);
        while (true) {
            let next = next_event(m);
            if (next.node >= m.forest.n) {
                expand(next.node, m);
            } else if (next.from < 0) {
                flip_path(next.node, -1, m);
                return -1;
            } else if (m.label[m.forest.top[next.node]] == outer) {
                shrink(next.from, next.node, m, is_seen);
            } else if (matched_link(m.forest.top[next.node], m.forest).to >= 0) {
                grow(@link{from = next.node, to = next.from}, m);
            } else {
                flip_path(next.from, next.node, m);
                set_mate(next.node, next.from, m.forest);
                return next.node;
            }
        }
    }

    public:

    /// The mate of each vertex, or -1. The table has each edge both ways, with a positive weight, and
    /// no loops. O(V³ + V E log E).
    fun heaviest_mates<T> where { Arithmetic<T>, PathAlgebra<T> } (arc_table<T>@ table) -> vector<int>@ {
        let n = row_count(table);
        let forest = bare_forest(n);
        let nodes = size(forest.base);
        let duals = @vector<dual<T>>(nodes);
        for (let i = 0; i < size(table.arcs); ++i) {
            // Even weights keep all duals whole. Floats shrink instead, so that no sum is infinite.
            let arc = table.arcs[i];
            let half = may_round<|T|>() ? arc.weight / @T(8) : arc.weight;
            table.arcs[i].weight = half + half;
            if (duals[arc.source].value < half) duals[arc.source].value = half;
        }
        let m = @matcher_state<T>{
            table = move(table),
            forest = move(forest),
            duals = move(duals),
            label = @vector<int>(nodes, unlabeled),
            up = @vector<link>(nodes)
        };
        let is_seen = @vector<bool>(nodes);
        let was_matched = @vector<bool>(n);
        for (let root = 0; root < n; ++root) {
            if (was_matched[root]) continue;
            let other = search_from(root, m, is_seen);
            if (other >= 0) was_matched[other] = true;
            end_tree(m);
        }
        return all_mates(m.forest);
    }
}
