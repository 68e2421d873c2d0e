//! A drawing with straight edges on a grid, by the shifts of de Fraysseix, Pach and Pollack, kept
//! as offsets as Chrobak and Payne do.
//!
//! The graph is filled with triangles, and taken apart from the outside in. Then it is built again
//! from one edge upwards, each vertex over some of the contour of those before it.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::planarity::rotations;
    use g_stl::unordered_set;

    private:

    /// Joins each component to vertex 0. A new edge between two fits anywhere in their rotations.
    fun connected(neighbor_lists@ around) -> neighbor_lists@ {
        let depth = @vector<int>(size(around), -1);
        sweep_from(0, around, depth);
        for (let v = 1; v < size(around); ++v) {
            if (depth[v] >= 0) continue;
            sweep_from(v, around, depth);
            push_back(v, around[0]);
            push_back(0, around[v]);
        }
        return around;
    }

    /// Cuts a corner off each longer face, unless its ends are one vertex or joined elsewhere. Of
    /// any few corners in a row, one can be cut.
    fun triangulate(dart_map! map) {
        let joined = @unordered_set<pair<int, int>>();
        let count = size(map.head);
        for (let dart = 0; dart < count; ++dart) {
            insert(make_pair(tail_of(dart, map), map.head[dart]), joined);
        }
        for (let first = 0; first < count; ++first) {
            let before = first;
            while (map.next[map.next[map.next[before]]] != before) {
                let into = map.next[before];
                let out_of = map.next[into];
                let u = map.head[before];
                let v = map.head[out_of];
                if (u == v or contains(make_pair(u, v), joined)) {
                    before = into;
                    continue;
                }
                insert(make_pair(u, v), joined);
                insert(make_pair(v, u), joined);
                let chord = add_darts(u, v, map);
                map.next[before] = chord;
                map.next[chord] = map.next[out_of];
                map.next[out_of] = chord ^ 1;
                map.next[chord ^ 1] = into;
            }
        }
    }

    /// The outside of what is left, from the first vertex of the base edge to the second.
    struct contour {
        /// A vertex that has gone keeps the neighbors that it had then.
        vector<int> left;
        vector<int> right;
        vector<bool> is_on;
        /// How many edges join each vertex to others on the contour that are not beside it.
        vector<int> chords;
        /// Vertices that had no chord at some time.
        vector<int> candidates;
    };

    fun link(int@ u, int@ v, contour! outside) {
        outside.right[u] = v;
        outside.left[v] = u;
    }

    fun expose(int u, dart_map map, contour! outside) {
        outside.is_on[u] = true;
        push_back(u, outside.candidates);
        let dart = map.first_out[u];
        do {
            let v = map.head[dart];
            if (outside.is_on[v] and v != outside.left[u] and v != outside.right[u]) {
                ++outside.chords[u];
                ++outside.chords[v];
            }
            dart = turn(dart, map);
        } while (dart != map.first_out[u]);
    }

    fun lose_chord(int v, contour! outside) {
        if (--outside.chords[v] == 0) push_back(v, outside.candidates);
    }

    /// Takes a vertex off, so that the neighbors below it come onto the contour.
    fun peel(int u, dart_map map, contour! outside) {
        let left = outside.left[u];
        let right = outside.right[u];
        outside.is_on[u] = false;
        let dart = map.first_out[u];
        while (map.head[dart] != left) dart = turn(dart, map);
        for (; map.head[dart] != right; dart = turn(dart, map)) {
            link(map.head[dart], map.head[turn(dart, map)], outside);
        }
        if (outside.right[left] == right) {
            lose_chord(left, outside);
            lose_chord(right, outside);
        }
        for (let v = outside.right[left]; v != right; v = outside.right[v]) expose(v, map, outside);
    }

    /// A vertex, and those of the contour between which it goes.
    struct arch { int vertex; int left; int right; };

    model Regular<arch> { };

    /// The canonical order above the edge of dart 0, last first.
    fun arches_of(dart_map map) -> vector<arch>@ {
        let n = size(map.first_out);
        let outside = @contour{
            left = @vector<int>(n),
            right = @vector<int>(n),
            is_on = @vector<bool>(n),
            chords = @vector<int>(n)
        };
        let first = tail_of(0, map);
        let last = map.head[0];
        let apex = map.head[map.next[0]];
        link(first, apex, outside);
        link(apex, last, outside);
        outside.is_on[first] = true;
        outside.is_on[last] = true;
        expose(apex, map, outside);
        let arches = @vector<arch>();
        while (not empty(outside.candidates)) {
            let u = take_back(outside.candidates);
            if (u == first or u == last or not outside.is_on[u] or outside.chords[u] > 0) continue;
            push_back(@arch{vertex = u, left = outside.left[u], right = outside.right[u]}, arches);
            peel(u, map, outside);
        }
        return arches;
    }

    /// A vertex lies `offset` to the right of its `anchor`: the one before it on the contour, or
    /// the one that has covered it. So a shift moves all that must move, in constant time.
    struct grid {
        vector<int> right;
        vector<int> anchor;
        vector<int> offset;
        vector<int> y;
    };

    /// Widens the gap under the arch by two, and puts its vertex where slopes of 1 and -1 meet.
    fun raise(arch top, grid! drawn) {
        let u = top.vertex;
        ++drawn.offset[drawn.right[top.left]];
        ++drawn.offset[top.right];
        let span = 0;
        for (let v = drawn.right[top.left]; v != top.right; v = drawn.right[v]) {
            span += drawn.offset[v];
            drawn.offset[v] = span;
        }
        span += drawn.offset[top.right];
        let run = (span + drawn.y[top.right] - drawn.y[top.left]) / 2;
        drawn.offset[u] = run;
        drawn.y[u] = drawn.y[top.left] + run;
        for (let v = drawn.right[top.left]; v != top.right; v = drawn.right[v]) {
            drawn.anchor[v] = u;
            drawn.offset[v] -= run;
        }
        drawn.offset[top.right] = span - run;
        drawn.right[top.left] = u;
        drawn.right[u] = top.right;
    }

    public:

    /// The x and y of each vertex of an embedding. O(V).
    fun grid_places(neighbor_lists around) -> vector<pair<int, int>>@ {
        let n = size(around);
        let places = @vector<pair<int, int>>(n, make_pair(0, 0));
        if (n == 2) places[1].first = 1;
        if (n <= 2) return places;
        let map = darts_of(connected(around));
        triangulate(map);
        let arches = arches_of(map);
        let zeros = @vector<int>(n);
        let drawn = @grid{right = zeros, anchor = zeros, offset = zeros, y = zeros};
        drawn.right[tail_of(0, map)] = map.head[0];
        for (let i = size(arches) - 1; i >= 0; --i) raise(arches[i], drawn);
        // The last vertex has covered all but the base edge, which starts at 0.
        drawn.anchor[arches[0].vertex] = tail_of(0, map);
        places[map.head[0]].first = 2 * n - 4;
        for (let& top : arches) {
            let u = top.vertex;
            places[u] = make_pair(places[drawn.anchor[u]].first + drawn.offset[u], drawn.y[u]);
        }
        return places;
    }
}
