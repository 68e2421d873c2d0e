//! The backtracking search for a pattern in a host graph, on which all kinds of isomorphism rest.

g_lang::g! {
    #![g(export)]
    use crate::structure::neighbor_lists;
    use g_stl::range_algorithms;
    use g_stl::unordered_map;

    /// The host may have more edges between the images of two vertices.
    let allows_more_edges = 0;
    /// The host may have more vertices, but has just the pattern's edges between the images.
    let allows_more_vertices = 1;
    let allows_nothing_more = 2;

    /// A graph, and for each vertex a color that its image must share.
    struct shape {
        vector<int> vertices;
        neighbor_lists forwards;
        neighbor_lists backwards;
        vector<size_t> color;
    };

    fun shape_of<G> where { NumberedGraph<G> } (G g) -> shape@ {
        let result = @shape{vertices = listed_vertices(g), forwards = successor_lists(g)};
        result.backwards = transposed(result.forwards);
        result.color = @vector<size_t>(size(result.forwards));
        return result;
    }

    private:

    type color_classes = unordered_map<size_t, vector<int>>;

    fun scrambled(unsigned long@ x) -> size_t@ {
        x = (x ^ x >> 31) * 0x9e3779b97f4a7c15 + 1;
        return (x ^ x >> 29) * 0xbf58476d1ce4e5b9 >> 7;
    }

    /// Mixes the colors of its neighbors into that of each vertex.
    fun refine(shape! g) {
        let old = g.color;
        for (let v = 0; v < size(old); ++v) {
            let color = scrambled(old[v]);
            for (let w : g.forwards[v]) color += scrambled(old[w] + 1);
            for (let w : g.backwards[v]) color += scrambled(old[w] + 2);
            g.color[v] = color;
        }
    }

    fun sorted_colors(shape g) -> vector<size_t>@ {
        let colors = @vector<size_t>();
        for (let v : g.vertices) push_back(g.color[v], colors);
        sort(colors);
        return colors;
    }

    /// Each class is in descending order, because candidates are tried from the back.
    fun classes_of(shape g) -> color_classes@ {
        let classes = @color_classes();
        for (let i = size(g.vertices) - 1; i >= 0; --i)
            push_back(g.vertices[i], classes[g.color[g.vertices[i]]]);
        return classes;
    }

    /// A vertex of the pattern, and an earlier one that it is joined to, or -1 if it starts a component.
    struct search_step { int vertex; int anchor; bool is_forwards; };

    /// Breadth first, from the vertices that have the fewest candidates and then the most edges.
    fun plan(shape pattern, color_classes! classes) -> vector<search_step>@ {
        let roots = @vector<pair<pair<int, int>, int>>();
        for (let v : pattern.vertices) {
            let degree = size(pattern.forwards[v]) + size(pattern.backwards[v]);
            push_back(make_pair(make_pair(size(classes[pattern.color[v]]), -degree), v), roots);
        }
        sort(roots);
        let steps = @vector<search_step>();
        let is_planned = @vector<bool>(size(pattern.color));
        let done = 0;
        for (let root : roots) {
            if (memory.replace(is_planned[root.second], true)) continue;
            push_back(@search_step{vertex = root.second, anchor = -1}, steps);
            for (; done < size(steps); ++done) {
                let u = steps[done].vertex;
                for (let v : pattern.forwards[u])
                    if (not memory.replace(is_planned[v], true))
                        push_back(@search_step{vertex = v, anchor = u, is_forwards = true}, steps);
                for (let v : pattern.backwards[u])
                    if (not memory.replace(is_planned[v], true))
                        push_back(@search_step{vertex = v, anchor = u}, steps);
            }
        }
        return steps;
    }

    /// `image` is -1 where it is not yet chosen. `surplus` is all zero between uses.
    struct partial_map { vector<int> image; vector<bool> is_taken; vector<int> surplus; };

    /// Compares the edges, in one direction, between the vertices that are mapped so far and the latest.
    fun edges_agree(vector<int> wanted, vector<int> offered, int allowance, partial_map! map) -> bool@ {
        if (size(offered) < size(wanted) or allowance == allows_nothing_more and size(offered) > size(wanted))
            return false;
        let spare = 0;
        for (let y : offered) {
            spare += map.is_taken[y];
            ++map.surplus[y];
        }
        let is_covered = true;
        for (let v : wanted) {
            let y = map.image[v];
            if (y < 0) continue;
            --spare;
            if (map.surplus[y] == 0) is_covered = false; else --map.surplus[y];
        }
        for (let y : offered) map.surplus[y] = 0;
        return is_covered and (spare == 0 or allowance == allows_more_edges);
    }

    fun unmap(int u, partial_map! map) { map.is_taken[memory.replace(map.image[u], -1)] = false; }

    fun try_to_map(int u, int x, shape pattern, shape host, int allowance, partial_map! map) -> bool@ {
        if (map.is_taken[x] or pattern.color[u] != host.color[x]) return false;
        map.image[u] = x;
        map.is_taken[x] = true;
        let fits = edges_agree(pattern.forwards[u], host.forwards[x], allowance, map)
            and edges_agree(pattern.backwards[u], host.backwards[x], allowance, map);
        if (not fits) unmap(u, map);
        return fits;
    }

    public:

    /// Colors the vertices by their surroundings, and tells whether the graphs still look alike.
    fun color_alike(shape! a, shape! b) -> bool@ {
        // Enough rounds to tell most vertices apart. A path would take linearly many to settle.
        for (let rest = size(a.vertices); rest > 0; rest /= 2) {
            refine(a);
            refine(b);
        }
        return sorted_colors(a) == sorted_colors(b);
    }

    /// The image of each vertex of the pattern, and whether there is such a map.
    fun embed(shape pattern, shape host, int allowance) -> pair<vector<int>, bool>@ {
        let none = make_pair(@vector<int>(), false);
        if (size(pattern.vertices) > size(host.vertices)) return none;
        let classes = classes_of(host);
        let steps = plan(pattern, classes);
        let map = @partial_map{
            image = @vector<int>(size(pattern.color), -1),
            is_taken = @vector<bool>(size(host.color)),
            surplus = @vector<int>(size(host.color))
        };
        let tried = @vector<int>(size(steps));
        for (let depth = 0; depth < size(steps); ) {
            let step = steps[depth];
            // Components that are isomorphic can stand in for one another, so a finished one is never undone.
            let is_final = depth == 0 or step.anchor < 0 and allowance == allows_nothing_more;
            let! alike = classes[pattern.color[step.vertex]];
            while (is_final and not empty(alike) and map.is_taken[back(alike)]) pop_back(alike);
            let& candidates = step.anchor < 0 ? alike
                : (step.is_forwards ? host.forwards : host.backwards)[map.image[step.anchor]];
            let i = size(candidates) - ++tried[depth];
            if (i < 0) {
                if (is_final) return none;
                tried[depth--] = 0;
                unmap(steps[depth].vertex, map);
            } else if (i == 0 or candidates[i] != candidates[i - 1]) {
                depth += try_to_map(step.vertex, candidates[i], pattern, host, allowance, map);
            }
        }
        return make_pair(map.image, true);
    }
}
