//! Dijkstra's search from both ends, which stops as Pohl and Nicholson showed it may: when the two
//! radii together reach the length of the best path seen.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::routing;
    use crate::routes::distance_search;
    use g_stl::range_algorithms;

    private:

    /// The vertex where the best path so far passes from one search to the other, or -1.
    struct meeting<T> {
        int vertex;
        T length;
    };

    /// Offers `v` a path by way of `u`, and sees whether the searches meet there.
    fun step_to<T> where { PathAlgebra<T> }
    (int v, int u, T weight, distance_search<T>! own, distance_search<T> other, meeting<T>! best) {
        let length = extend(own.distance[u], weight);
        if (not offer(v, length, u, own) or not other.is_found[v]) return;
        let whole = extend(length, other.distance[v]);
        if (best.vertex >= 0 and not is_better(whole, best.length)) return;
        best = @meeting<T>{vertex = v, length = whole};
    }

    fun path_through<T>(int middle, distance_search<T> forward, distance_search<T> backward)
    -> vector<int>@ {
        let path = @vector<int>();
        for (let v = middle; v >= 0; v = forward.entry[v]) push_back(v, path);
        reverse(path);
        for (let v = backward.entry[middle]; v >= 0; v = backward.entry[v]) push_back(v, path);
        return path;
    }

    public:

    /// A shortest path between two different vertices, or the first bad weight that it meets.
    fun search_from_both_ends<G, Weights>
    where { NumberedGraph<G>, BidirectionalGraph<G>, EdgeWeights<Weights, G>,
            Weight<weight_of<Weights, G>> }
    (G g, int start, int goal, Weights weights) -> outcome<route<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        type T = Weight<W>.total;
        let forward = fresh_search<|T|>(vertex_limit(g));
        let backward = fresh_search<|T|>(vertex_limit(g));
        offer(start, @T(0), -1, forward);
        offer(goal, @T(0), -1, backward);
        let best = @meeting<T>{vertex = -1};
        while (true) {
            let u = close_nearest(forward);
            let v = close_nearest(backward);
            if (u < 0 or v < 0) break;
            let radii = extend(forward.distance[u], backward.distance[v]);
            if (best.vertex >= 0 and radii >= best.length) break;
            for (let e : out_edges(u, g)) {
                let weight = edge_weight(weights, e, g);
                let step = checked_step(u, target(e, g), weight);
                if (failed(step)) return failure<|route<W>|>(step.error);
                step_to(target(e, g), u, widen(weight), forward, backward, best);
            }
            for (let e : in_edges(v, g)) {
                let weight = edge_weight(weights, e, g);
                let step = checked_step(source(e, g), v, weight);
                if (failed(step)) return failure<|route<W>|>(step.error);
                step_to(source(e, g), v, widen(weight), backward, forward, best);
            }
        }
        if (best.vertex < 0) return no_route<|W|>();
        return route_along<|W|>(path_through(best.vertex, forward, backward), best.length);
    }
}
