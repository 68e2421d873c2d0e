//! A shortest path under resource constraints, by Desrochers and Soumis's labels.
//!
//! A label is a path with what it has used. Labels are extended shortest first, and one is dropped
//! if an earlier one at its vertex has used no more of anything.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::routing;
    use crate::shortest_paths::frontier;
    use g_stl::range_algorithms;

    private:

    struct label<R> {
        int vertex;
        /// The label that it extends, or -1.
        int previous;
        vector<R> used;
    };

    fun uses_no_more<R> where { LessThanComparable<R> } (vector<R> a, vector<R> b) -> bool@ {
        for (let i = 0; i < size(a); ++i) {
            if (b[i] < a[i]) return false;
        }
        return true;
    }

    /// The latest rivals come first, since they are the longest and so have used the least.
    fun is_dominated<R> where { LessThanComparable<R> }
    (vector<R> used, vector<int> rivals, vector<label<R>> labels) -> bool@ {
        for (let i = size(rivals) - 1; i >= 0; --i) {
            if (uses_no_more(labels[rivals[i]].used, used)) return true;
        }
        return false;
    }

    fun path_of<R>(int last, vector<label<R>> labels) -> vector<int>@ {
        let path = @vector<int>();
        for (let at = last; at >= 0; at = labels[at].previous) push_back(labels[at].vertex, path);
        reverse(path);
        return path;
    }

    public:

    /// A shortest path that `consume` allows, or the first bad weight that it meets. If there is a
    /// path, `used` goes from what is used at its start to what is used at its end.
    fun search_by_labels<G, Weights, R>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>>,
            CopyConstructible<R>, LessThanComparable<R> }
    (G g, int start, int goal, vector<R>! used, fun(edge_of<G>, vector<R>!) -> bool@ consume,
     Weights weights) -> outcome<route<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        type T = Weight<W>.total;
        let labels = @vector<label<R>>();
        let extended = @vector<vector<int>>(vertex_limit(g));
        let waiting = @frontier<T, int>();
        push_back(@label<R>{vertex = start, previous = -1, used = used}, labels);
        enter(@T(0), 0, waiting);
        while (not empty(waiting.heap)) {
            let length = waiting.heap[0].length;
            let at = waiting.heap[0].vertex;
            remove_best(waiting);
            let u = labels[at].vertex;
            if (u == goal) {
                used = labels[at].used;
                return route_along<|W|>(path_of(at, labels), length);
            }
            if (is_dominated(labels[at].used, extended[u], labels)) continue;
            push_back(at, extended[u]);
            for (let e : out_edges(u, g)) {
                let next = @label<R>{vertex = target(e, g), previous = at, used = labels[at].used};
                let weight = edge_weight(weights, e, g);
                let step = checked_step(u, next.vertex, weight);
                if (failed(step)) return failure<|route<W>|>(step.error);
                if (not consume(e, next.used)) continue;
                if (is_dominated(next.used, extended[next.vertex], labels)) continue;
                enter(extend(length, widen(weight)), size(labels), waiting);
                push_back(move(next), labels);
            }
        }
        return no_route<|W|>();
    }
}
