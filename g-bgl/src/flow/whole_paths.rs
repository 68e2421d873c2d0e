//! Makes a flow of amounts that rounding has spoilt.
//!
//! Where a huge amount comes and goes, a small one beside it is lost, so that a vertex passes on
//! more or less than it gets. Ford and Fulkerson's decomposition finds the paths from source to
//! sink that the amounts still hold. Their sum is a flow, and takes only additions.

g_lang::g! {
    #![g(export, safe)]
    use crate::flow::residual;

    private:

    /// A walk from the source along the arcs that have some amount `left`.
    struct tracing<T> {
        vector<T> left;
        vector<int> path;
        /// How many arcs of the path come before a vertex, or -1 if it is not on the path.
        vector<int> depth;
    };

    /// Takes the least amount on the path from `first` off all those arcs, and gives it.
    fun take_least<T> where { Arithmetic<T> } (int@ first, tracing<T>! walk) -> T@ {
        let amount = walk.left[walk.path[first]];
        for (let i = first; i < size(walk.path); ++i) {
            if (walk.left[walk.path[i]] < amount) amount = walk.left[walk.path[i]];
        }
        for (let i = first; i < size(walk.path); ++i) {
            let arc = walk.path[i];
            walk.left[arc] -= amount;
        }
        return amount;
    }

    /// Goes back to before the first arc from `first` that has nothing left.
    fun retreat<W, T> where { Arithmetic<T> }
    (int@ first, residual_network<W> net, tracing<T>! walk) {
        while (walk.left[walk.path[first]] > zero()) ++first;
        while (size(walk.path) > first) {
            let v = net.arcs[take_back(walk.path)].target;
            // The arc that closes a cycle leads to a vertex that stays on the path.
            if (walk.depth[v] > size(walk.path)) walk.depth[v] = -1;
        }
    }

    /// For each arc, how much of `amounts` belongs to whole paths. O(V E).
    fun amounts_on_paths<W, T> where { Arithmetic<T> }
    (int from, int to, vector<T>@ amounts, residual_network<W> net) -> vector<T>@ {
        let kept = @vector<T>(size(amounts));
        let walk = @tracing<T>{left = move(amounts), depth = @vector<int>(size(net.against), -1)};
        let next_arc = net.starts;
        walk.depth[from] = 0;
        while (true) {
            let u = empty(walk.path) ? from : net.arcs[back(walk.path)].target;
            let arc = next_arc[u];
            if (u == to) {
                let amount = take_least(0, walk);
                for (let used : walk.path) kept[used] += amount;
                retreat(0, net, walk);
            } else if (arc == net.against[u]) {
                if (u == from) return kept;
                take_least(size(walk.path) - 1, walk);
                retreat(size(walk.path) - 1, net, walk);
            } else if (walk.left[arc] > zero()) {
                let v = net.arcs[arc].target;
                push_back(arc, walk.path);
                if (walk.depth[v] < 0) {
                    walk.depth[v] = size(walk.path);
                } else {
                    take_least(walk.depth[v], walk);
                    retreat(walk.depth[v], net, walk);
                }
            } else {
                ++next_arc[u];
            }
        }
    }

    public:

    /// The network `unused`, with the flow along the whole paths that `spoilt` holds.
    fun whole_paths_of<W> where { Weight<W> }
    (int from, int to, residual_network<W> spoilt, residual_network<W>@ unused)
    -> residual_network<W>@ {
        let amounts = @vector<Weight<W>.total>();
        for (let& arc : unused.arcs) {
            let flow = spoilt.arcs[arc.twin].room;
            push_back(widen(flow < arc.room ? flow : arc.room), amounts);
        }
        let kept = amounts_on_paths(from, to, move(amounts), unused);
        for (let arc = 0; arc < size(kept); ++arc) {
            if (not (kept[arc] > zero())) continue;
            let capacity = unused.arcs[arc].room;
            send(kept[arc] < widen(capacity) ? narrow(kept[arc]) : capacity, arc, unused);
        }
        return unused;
    }
}
