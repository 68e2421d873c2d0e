//! Searches that number the vertices as they meet them.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::paths;
    use crate::foundation::numbering;
    use crate::shortest_paths::frontier;

    /// A path through an implicit graph, and its length. If there is none, `path` is empty and
    /// `length` is `no_path()`.
    struct implicit_route<V, W> { vector<V> path; W length; };

    private:

    /// The start has the number 0.
    fun keys_on_path<V> where { CopyConstructible<V> }
    (int@ goal, vector<int> parent, numbering<V> known) -> vector<V>@ {
        let numbers = @vector<int>(1, goal);
        while (back(numbers) != 0) push_back(parent[back(numbers)], numbers);
        let path = @vector<V>();
        while (not empty(numbers)) push_back(known.keys[take_back(numbers)], path);
        return path;
    }

    public:

    /// A path with the fewest edges from `start` to a goal, or none. It does not end if there is no
    /// goal among infinitely many vertices. Linear in what it meets.
    #[g(name = "generic_implicit_breadth_first")]
    fun implicit_breadth_first<V> where { Hashable<V>, EqualityComparable<V>, CopyConstructible<V> }
    (V start, fun(V) -> vector<V>@ successors, fun(V) -> bool@ is_goal) -> vector<V>@ {
        let known = @numbering<V>();
        let parent = @vector<int>(1, number_for(start, known));
        if (is_goal(start)) return keys_on_path(0, parent, known);
        for (let u = 0; u < size(parent); ++u) {
            let steps = successors(known.keys[u]);
            for (let& next : steps) {
                let v = number_for(next, known);
                if (v < size(parent)) continue;
                push_back(u, parent);
                if (is_goal(next)) return keys_on_path(v, parent, known);
            }
        }
        return @vector<V>();
    }

    /// A best path from `start` to a goal under the `PathAlgebra` in scope. `successors` gives the
    /// target and weight of each edge, and `estimate` is as for `astar`. An error numbers the
    /// vertices in the order in which the search met them.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_implicit_astar")]
    fun implicit_astar<V, W>
    where { Hashable<V>, EqualityComparable<V>, CopyConstructible<V>, PathAlgebra<W> }
    (V start, fun(V) -> vector<pair<V, W>>@ successors, fun(V) -> W@ estimate,
     fun(V) -> bool@ is_goal) -> outcome<implicit_route<V, W>>@ {
        type result = implicit_route<V, W>;
        let known = @numbering<V>();
        let parent = @vector<int>(1, number_for(start, known));
        let distance = @vector<W>(1, empty_path());
        let is_open = @vector<bool>(1, true);
        let open = @frontier<W, int>();
        enter(distance[0], 0, open);
        while (not empty(open.heap)) {
            let u = open.heap[0].vertex;
            remove_best(open);
            if (not memory.replace(is_open[u], false)) continue;
            let so_far = distance[u];
            if (has_overflowed(so_far)) return failure<|result|>(@graph_error{overflow = u});
            if (is_goal(known.keys[u]))
                return success(@result{path = keys_on_path(u, parent, known), length = so_far});
            let steps = successors(known.keys[u]);
            for (let& step : steps) {
                let v = number_for(step.first, known);
                if (is_undefined(step.second)) return failure<|result|>(undefined_weight(u, v));
                if (is_negative(step.second)) return failure<|result|>(negative_weight(u, v));
                let length = extend(so_far, step.second);
                if (v == size(parent)) {
                    push_back(u, parent);
                    push_back(length, distance);
                    push_back(true, is_open);
                } else if (is_better(length, distance[v])) {
                    parent[v] = u;
                    distance[v] = length;
                    is_open[v] = true;
                } else {
                    continue;
                }
                enter(extend(length, estimate(step.first)), v, open);
            }
        }
        return success(@result{length = no_path()});
    }

    /// The same, with no estimate.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_implicit_dijkstra")]
    fun implicit_dijkstra<V, W>
    where { Hashable<V>, EqualityComparable<V>, CopyConstructible<V>, PathAlgebra<W> }
    (V start, fun(V) -> vector<pair<V, W>>@ successors, fun(V) -> bool@ is_goal)
    -> outcome<implicit_route<V, W>>@ {
        return implicit_astar<|V, W|>(start, successors, fun(V) -> W@: empty_path(), is_goal);
    }
}
