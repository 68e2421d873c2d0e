//! Boykov and Kolmogorov's algorithm: a tree grows from the source and another from the sink.
//!
//! Where they touch there is a path to fill. That breaks the trees, which are mended and not grown
//! anew.

g_lang::g! {
    #![g(export, safe)]
    use crate::flow::residual;
    use g_stl::queue;

    private:

    let no_tree = 0;
    let source_tree = 1;
    let sink_tree = 2;

    /// In place of an arc to a parent.
    let orphaned = -1;
    let at_root = -2;

    struct member {
        int tree;
        /// The arc to its parent.
        int up;
        /// Where it goes on looking for room to grow.
        int next_arc;
        bool is_active;
        /// The arcs between it and the root, which is known to hold in the round `rooted_in`.
        int depth;
        long rooted_in;
    };

    model Regular<member> { };
    model DefaultConstructible<member> { };

    struct forest {
        vector<member> at;
        queue<int> active;
        queue<int> orphans;
        long round;
    };

    /// The arc that takes flow towards the sink, between a child with this arc `up` and its parent.
    fun carrier<W>(int@ up, int@ tree, residual_network<W> net) -> int@ {
        return tree == source_tree ? net.arcs[up].twin : up;
    }

    fun activate<W>(int@ v, residual_network<W> net, forest! trees) {
        trees.at[v].next_arc = net.starts[v];
        if (not memory.replace(trees.at[v].is_active, true)) push(v, trees.active);
    }

    fun join<W>(int@ v, int@ tree, int@ up, residual_network<W> net, forest! trees) {
        trees.at[v].tree = tree;
        trees.at[v].up = up;
        activate(v, net, trees);
    }

    fun orphan(int@ v, forest! trees) {
        trees.at[v].up = orphaned;
        push(v, trees.orphans);
    }

    /// Grows the trees until an arc with room leads from the source's to the sink's, or gives -1.
    fun grow<W> where { Arithmetic<W> } (residual_network<W> net, forest! trees) -> int@ {
        for (; not empty(trees.active); pop(trees.active)) {
            let u = front(trees.active);
            let tree = trees.at[u].tree;
            let last = tree == no_tree ? 0 : net.starts[u + 1];
            for (let arc = trees.at[u].next_arc; arc < last; ++arc) {
                let v = net.arcs[arc].target;
                let up = net.arcs[arc].twin;
                if (trees.at[v].tree == tree or not has_room(carrier(up, tree, net), net)) continue;
                if (trees.at[v].tree != no_tree) {
                    trees.at[u].next_arc = arc;
                    return carrier(up, tree, net);
                }
                join(v, tree, up, net, trees);
            }
            trees.at[u].is_active = false;
        }
        return -1;
    }

    /// Adds the carriers between `v` and its root.
    fun climb<W>(int@ v, residual_network<W> net, forest trees, vector<int>! path) {
        for (; trees.at[v].up != at_root; v = net.arcs[trees.at[v].up].target) {
            push_back(carrier(trees.at[v].up, trees.at[v].tree, net), path);
        }
    }

    /// Fills the path over the bridge. A child whose carrier is then full becomes an orphan.
    fun augment<W> where { Arithmetic<W> } (int bridge, residual_network<W>! net, forest! trees) {
        let path = @vector<int>(1, bridge);
        climb(tail_of(bridge, net), net, trees, path);
        climb(net.arcs[bridge].target, net, trees, path);
        fill_path(path, net);
        // Those near a root first, since the others may hang from them again.
        for (let i = size(path) - 1; i > 0; --i) {
            if (has_room(path[i], net)) continue;
            let head = net.arcs[path[i]].target;
            orphan(trees.at[head].tree == source_tree ? head : tail_of(path[i], net), trees);
        }
    }

    /// The depth of `v`, or -1 if it hangs from an orphan. All on the way up remember theirs.
    fun depth_of<W>(int@ v, residual_network<W> net, forest! trees) -> int@ {
        let steps = 0;
        let top = v;
        while (trees.at[top].up != at_root and trees.at[top].rooted_in != trees.round) {
            if (trees.at[top].up == orphaned) return -1;
            top = net.arcs[trees.at[top].up].target;
            ++steps;
        }
        let depth = trees.at[top].depth + steps;
        let round = trees.round;
        for (let below = depth; v != top; --below) {
            trees.at[v].depth = below;
            trees.at[v].rooted_in = round;
            v = net.arcs[trees.at[v].up].target;
        }
        return depth;
    }

    /// The arc to the parent nearest the root that `u` can have, or else `orphaned`.
    fun best_parent<W> where { Arithmetic<W> }
    (int@ u, residual_network<W> net, forest! trees) -> int@ {
        let tree = trees.at[u].tree;
        let best = orphaned;
        let least_depth = size(trees.at);
        for (let arc = net.starts[u]; arc < net.starts[u + 1]; ++arc) {
            let v = net.arcs[arc].target;
            if (trees.at[v].tree != tree or not has_room(carrier(arc, tree, net), net)) continue;
            let depth = depth_of(v, net, trees);
            if (depth < 0 or depth >= least_depth) continue;
            best = arc;
            least_depth = depth;
        }
        return best;
    }

    /// Takes `u` out of its tree. Its children become orphans, and its neighbors may grow into it.
    fun release<W> where { Arithmetic<W> } (int@ u, residual_network<W> net, forest! trees) {
        let tree = trees.at[u].tree;
        trees.at[u].tree = no_tree;
        for (let arc = net.starts[u]; arc < net.starts[u + 1]; ++arc) {
            let v = net.arcs[arc].target;
            if (trees.at[v].tree != tree) continue;
            if (has_room(carrier(arc, tree, net), net)) activate(v, net, trees);
            if (trees.at[v].up == net.arcs[arc].twin) orphan(v, trees);
        }
    }

    fun mend<W> where { Arithmetic<W> } (residual_network<W> net, forest! trees) {
        ++trees.round;
        for (; not empty(trees.orphans); pop(trees.orphans)) {
            let u = front(trees.orphans);
            let up = best_parent(u, net, trees);
            trees.at[u].up = up;
            if (up == orphaned) release(u, net, trees);
        }
    }

    public:

    /// Adds to the flow until it is a greatest one. O(V² E) for each path.
    fun fill_by_trees<W> where { Arithmetic<W> } (int from, int to, residual_network<W>! net) {
        let trees = @forest{at = @vector<member>(size(net.against))};
        join(from, source_tree, at_root, net, trees);
        join(to, sink_tree, at_root, net, trees);
        for (let bridge = grow(net, trees); bridge >= 0; bridge = grow(net, trees)) {
            augment(bridge, net, trees);
            mend(net, trees);
        }
    }
}
