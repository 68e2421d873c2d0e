//! Colors for the edges, by Misra and Gries's fans and alternating paths.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::utility;
    pub use g_stl::vector;
    use g_stl::unordered_map;
    use g_stl::unordered_set;

    private:

    struct palette {
        vector<pair<int, int>> ends;
        /// Of each edge, or -1.
        vector<int> color;
        /// By a vertex and a color. A table of all such pairs would be quadratic for a star.
        unordered_map<pair<int, int>, int> edge_with;
        /// No color below this is free at the vertex.
        vector<int> lowest;
        /// The uncolored edge in whose fan each edge has last stood.
        vector<int> fan_of;
    };

    fun is_free(int color, int v, palette p) -> bool@ {
        return not contains(make_pair(v, color), p.edge_with);
    }

    fun free_color(int@ v, palette! p) -> int@ {
        while (not is_free(p.lowest[v], v, p)) ++p.lowest[v];
        return p.lowest[v];
    }

    fun far_end(int e, int v, palette p) -> int@ { return p.ends[e].first ^ p.ends[e].second ^ v; }

    fun paint(int@ e, int@ color, palette! p) {
        p.color[e] = color;
        p.edge_with[make_pair(p.ends[e].first, color)] = e;
        p.edge_with[make_pair(p.ends[e].second, color)] = e;
    }

    fun release(int@ color, int@ v, palette! p) {
        erase(make_pair(v, color), p.edge_with);
        if (color < p.lowest[v]) p.lowest[v] = color;
    }

    /// Gives the color that the edge had.
    fun wipe(int@ e, palette! p) -> int@ {
        let color = memory.replace(p.color[e], -1);
        release(color, p.ends[e].first, p);
        release(color, p.ends[e].second, p);
        return color;
    }

    /// Exchanges the two colors along their path from `v`, at which only `first` is taken.
    fun invert_path(int@ v, int first, int second, palette! p) {
        let path = @vector<int>();
        for (let color = first; not is_free(color, v, p); color ^= first ^ second) {
            let e = at(make_pair(v, color), p.edge_with);
            push_back(e, path);
            v = far_end(e, v, p);
        }
        for (let e : path) wipe(e, p);
        for (let i = 0; i < size(path); ++i) paint(path[i], i % 2 == 0 ? second : first, p);
    }

    /// Moves colors back along the fan, up to the first edge that can take `color`.
    fun rotate_fan(vector<int> fan, int center, int color, palette! p) {
        let i = 0;
        for (; not is_free(color, far_end(fan[i], center, p), p); ++i) {
            let passed_back = wipe(fan[i + 1], p);
            paint(fan[i], passed_back, p);
        }
        paint(fan[i], color, p);
    }

    /// A fan is edges of one vertex, each with a color that is free at the far end of the last.
    fun color_by_fan(int@ e, palette! p) {
        let center = p.ends[e].first;
        let spare = free_color(center, p);
        let fan = @vector<int>(1, e);
        while (true) {
            let tip = far_end(back(fan), center, p);
            let wanted = is_free(spare, tip, p) ? spare : free_color(tip, p);
            if (not is_free(wanted, center, p)) {
                let next = at(make_pair(center, wanted), p.edge_with);
                if (memory.replace(p.fan_of[next], e) != e) {
                    push_back(next, fan);
                    continue;
                }
                invert_path(center, wanted, spare, p);
            }
            rotate_fan(fan, center, wanted, p);
            return;
        }
    }

    fun color_greedily(int@ e, palette! p) {
        let ends = p.ends[e];
        let color = free_color(ends.first, p);
        let other = free_color(ends.second, p);
        if (color < other) color = other;
        while (not is_free(color, ends.first, p) or not is_free(color, ends.second, p)) ++color;
        paint(e, color, p);
    }

    public:

    /// The color of each edge between vertices below `n`. O(V E).
    fun edge_colors(int n, vector<pair<int, int>> ends) -> vector<int>@ {
        let p = @palette{
            ends = ends,
            color = @vector<int>(size(ends), -1),
            lowest = @vector<int>(n),
            fan_of = @vector<int>(size(ends), -1)
        };
        // Fans need a simple graph, so loops and parallel edges come last.
        let joined = @unordered_set<pair<int, int>>();
        for (let e = 0; e < size(ends); ++e) {
            if (ends[e].first == ends[e].second or contains(ends[e], joined)) continue;
            insert(ends[e], joined);
            insert(make_pair(ends[e].second, ends[e].first), joined);
            color_by_fan(e, p);
        }
        for (let e = 0; e < size(ends); ++e) {
            if (p.color[e] < 0) color_greedily(e, p);
        }
        return p.color;
    }
}
