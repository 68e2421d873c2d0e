//! The backtracking search for a pattern in a larger graph.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::isomorphism::agreement;
    use g_stl::range_algorithms;

    private:

    /// A vertex of the pattern, and an earlier one that it is joined to, or -1 if there is none.
    struct search_step {
        int vertex;
        int anchor;
        bool is_forwards;
    };

    fun add_steps(int anchor, vector<int> neighbors, bool is_forwards, vector<bool>! is_planned,
                  vector<search_step>! steps) {
        for (let v : neighbors) {
            if (memory.replace(is_planned[v], true)) continue;
            push_back(@search_step{vertex = v, anchor = anchor, is_forwards = is_forwards}, steps);
        }
    }

    /// Breadth first, from the vertices that have the most edges.
    fun plan(shape pattern) -> vector<search_step>@ {
        let roots = @vector<pair<int, int>>();
        for (let v : pattern.vertices) {
            let degree = size(pattern.forwards[v]) + size(pattern.backwards[v]);
            push_back(make_pair(-degree, v), roots);
        }
        sort(roots);
        let steps = @vector<search_step>();
        let is_planned = @vector<bool>(size(pattern.forwards));
        let done = 0;
        for (let root : roots) {
            add_steps(-1, @vector<int>(1, root.second), false, is_planned, steps);
            for (; done < size(steps); ++done) {
                let u = steps[done].vertex;
                add_steps(u, pattern.forwards[u], true, is_planned, steps);
                add_steps(u, pattern.backwards[u], false, is_planned, steps);
            }
        }
        return steps;
    }

    struct partial_map {
        /// -1 where it is not yet chosen.
        vector<int> image;
        vector<bool> is_taken;
        /// All zero between uses.
        vector<int> surplus;
    };

    /// Compares the edges, in one direction, between the latest vertex and those mapped so far.
    fun has_edges(vector<int> wanted, vector<int> offered, bool is_induced, partial_map! map)
    -> bool@ {
        if (size(offered) < size(wanted)) return false;
        let spare = 0;
        for (let y : offered) {
            if (map.is_taken[y]) ++spare;
            ++map.surplus[y];
        }
        let is_covered = true;
        for (let v : wanted) {
            let y = map.image[v];
            if (y < 0) continue;
            --spare;
            if (--map.surplus[y] < 0) is_covered = false;
        }
        for (let y : offered) map.surplus[y] = 0;
        for (let v : wanted) {
            let y = map.image[v];
            if (y >= 0) map.surplus[y] = 0;
        }
        return is_covered and (spare == 0 or not is_induced);
    }

    fun unmap(int u, partial_map! map) {
        let x = memory.replace(map.image[u], -1);
        map.is_taken[x] = false;
    }

    fun try_to_map(int u, int x, shape pattern, shape host, bool is_induced, agreement agrees,
                   partial_map! map) -> bool@ {
        if (map.is_taken[x]) return false;
        map.image[u] = x;
        map.is_taken[x] = true;
        let fits = has_edges(pattern.forwards[u], host.forwards[x], is_induced, map)
            and has_edges(pattern.backwards[u], host.backwards[x], is_induced, map)
            and agrees(u, x, map.image);
        if (not fits) unmap(u, map);
        return fits;
    }

    public:

    /// The image of each vertex of the pattern, and whether there is such a map. If it `is_induced`,
    /// the host has no other edges between the images.
    fun embed(shape pattern, shape host, bool is_induced, agreement agrees)
    -> pair<vector<int>, bool>@ {
        if (size(pattern.vertices) > size(host.vertices)) return no_map();
        let steps = plan(pattern);
        let map = @partial_map{
            image = @vector<int>(size(pattern.forwards), -1),
            is_taken = @vector<bool>(size(host.forwards)),
            surplus = @vector<int>(size(host.forwards))
        };
        // Candidates are tried from the back.
        let anywhere = host.vertices;
        reverse(anywhere);
        let tried = @vector<int>(size(steps));
        for (let depth = 0; depth < size(steps); ) {
            let step = steps[depth];
            let& lists = step.is_forwards ? host.forwards : host.backwards;
            let anchor = step.anchor < 0 ? -1 : map.image[step.anchor];
            let& candidates = anchor < 0 ? anywhere : lists[anchor];
            let i = size(candidates) - ++tried[depth];
            if (i < 0) {
                if (depth == 0) return no_map();
                tried[depth--] = 0;
                unmap(steps[depth].vertex, map);
            } else if (i == 0 or candidates[i] != candidates[i - 1]) {
                let x = candidates[i];
                if (try_to_map(step.vertex, x, pattern, host, is_induced, agrees, map)) ++depth;
            }
        }
        return make_pair(map.image, true);
    }
}
