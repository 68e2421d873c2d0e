//! An embedding as the order of the neighbors round each vertex, and its faces.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::planarity::sides;

    /// The neighbors of each vertex in turn, once each edge has its side. O(V + E).
    fun rotations_of(palm_tree tree, vector<int> side) -> neighbor_lists@ {
        let out = nested_edges(tree, side);
        // The tails of the back edges that come home on each side of a tree edge.
        let on_left = @neighbor_lists(size(tree.edges));
        let on_right = on_left;
        let way_down = @vector<int>(size(out));
        for (let step : walk_of(tree, out)) {
            if (step < 0) continue;
            let e = tree.edges[step];
            if (is_tree_edge(step, tree)) way_down[e.tail] = step;
            else if (side[step] < 0) push_back(e.tail, on_left[way_down[e.head]]);
            else push_back(e.tail, on_right[way_down[e.head]]);
        }
        let around = @neighbor_lists(size(out));
        for (let u = 0; u < size(out); ++u) {
            let above = tree.parent_edge[u];
            if (above >= 0) push_back(tree.edges[above].tail, around[u]);
            for (let e : out[u]) {
                for (let v : back_to_front(on_left[e])) push_back(v, around[u]);
                push_back(tree.edges[e].head, around[u]);
                for (let v : back_to_front(on_right[e])) push_back(v, around[u]);
            }
        }
        return around;
    }

    /// Each edge as two darts, `d` and `d ^ 1`, which point in opposite directions.
    struct dart_map {
        vector<int> head;
        /// The dart that follows each along its face.
        vector<int> next;
        /// One out of each vertex, or -1.
        vector<int> first_out;
    };

    /// The vertex that the dart leaves.
    fun tail_of(int dart, dart_map map) -> int@ { return map.head[dart ^ 1]; }

    /// The next dart round the same tail.
    fun turn(int dart, dart_map map) -> int@ { return map.next[dart ^ 1]; }

    /// Adds the darts of an edge, yet in no face, and gives that from `u` to `v`.
    fun add_darts(int@ u, int@ v, dart_map! map) -> int@ {
        push_back(v, map.head);
        push_back(u, map.head);
        resize(size(map.head), -1, map.next);
        return size(map.head) - 2;
    }

    /// O(V + E).
    fun darts_of(neighbor_lists around) -> dart_map@ {
        let n = size(around);
        let map = @dart_map{first_out = @vector<int>(n, -1)};
        // The darts out of each vertex that its lesser neighbors have made.
        let made = @neighbor_lists(n);
        let dart_to = @vector<int>(n);
        for (let u = 0; u < n; ++u) {
            if (empty(around[u])) continue;
            for (let dart : made[u]) dart_to[map.head[dart]] = dart;
            for (let v : around[u]) {
                if (v < u) continue;
                dart_to[v] = add_darts(u, v, map);
                push_back(dart_to[v] ^ 1, made[v]);
            }
            let previous = dart_to[back(around[u])];
            map.first_out[u] = previous;
            for (let v : around[u]) {
                map.next[previous ^ 1] = dart_to[v];
                previous = dart_to[v];
            }
        }
        return map;
    }

    /// The vertices along each face. O(V + E).
    fun faces_of(dart_map map) -> vector<vector<int>>@ {
        let faces = @vector<vector<int>>();
        let is_passed = @vector<bool>(size(map.head));
        for (let first = 0; first < size(map.head); ++first) {
            let face = @vector<int>();
            for (let dart = first; not is_passed[dart]; dart = map.next[dart]) {
                is_passed[dart] = true;
                push_back(tail_of(dart, map), face);
            }
            if (not empty(face)) push_back(move(face), faces);
        }
        return faces;
    }
}
