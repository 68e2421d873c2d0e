//! A largest common induced subgraph, by McCreesh, Prosser and Trimble's branch and bound.
//!
//! The vertices that are not yet mapped fall into classes by their edges to those that are. A
//! vertex can only go to one of its own class, which bounds how many more can be mapped.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::isomorphism::agreement;
    use g_stl::range_algorithms;

    private:

    struct vertex_class {
        vector<int> left;
        vector<int> right;
        /// Whether its vertices have an edge to or from one that is mapped.
        bool is_joined;
    };

    /// The last left vertex of the class `chosen` has tried some of the right ones.
    struct branching {
        vector<vertex_class> classes;
        int chosen;
        int tried;
    };

    /// For each vertex, a number that tells its edges from and to `v`.
    fun links_of(int v, shape g) -> vector<long>@ {
        let link = @vector<long>(size(g.forwards));
        for (let w : g.forwards[v]) link[w] += 1;
        for (let w : g.backwards[v]) link[w] += @long(1) << 32;
        link[v] = -1;
        return link;
    }

    fun loops_of(shape g) -> vector<long>@ {
        let loops = @vector<long>(size(g.forwards));
        for (let v : g.vertices) loops[v] = @long(count(g.forwards[v], v));
        return loops;
    }

    /// Adds the classes that `whole` falls into by the vertices' keys. A negative key drops one.
    fun divide(vertex_class whole, vector<long> left_key, vector<long> right_key, bool keys_join,
               vector<vertex_class>! classes) {
        // A left vertex `v` stands here as `-1 - v`.
        let keyed = @vector<pair<long, int>>();
        for (let v : whole.left) push_back(make_pair(left_key[v], -1 - v), keyed);
        for (let w : whole.right) push_back(make_pair(right_key[w], w), keyed);
        sort(keyed);
        for (let i = 0; i < size(keyed); ) {
            let key = keyed[i].first;
            let piece = @vertex_class{is_joined = whole.is_joined or keys_join and key != 0};
            for (; i < size(keyed) and keyed[i].first == key; ++i) {
                let v = keyed[i].second;
                if (v < 0) push_back(-1 - v, piece.left); else push_back(v, piece.right);
            }
            if (key < 0 or empty(piece.left) or empty(piece.right)) continue;
            push_back(move(piece), classes);
        }
    }

    /// How many more vertices can be mapped at most.
    fun bound_of(vector<vertex_class> classes) -> int@ {
        let bound = 0;
        for (let i = 0; i < size(classes); ++i) {
            let left = size(classes[i].left);
            let right = size(classes[i].right);
            bound += left < right ? left : right;
        }
        return bound;
    }

    /// Chooses the class with the fewest choices, or -1, and in it the vertex with the most edges.
    fun choose(bool must_join, shape a, branching! node) {
        let best = -1;
        for (let i = 0; i < size(node.classes); ++i) {
            if (empty(node.classes[i].left) or must_join and not node.classes[i].is_joined) continue;
            if (best < 0 or size(node.classes[i].right) < size(node.classes[best].right)) best = i;
        }
        node.chosen = best;
        node.tried = 0;
        if (best < 0) return;
        let! left = node.classes[best].left;
        for (let i = 0; i < size(left); ++i) {
            let v = left[i];
            let last = back(left);
            if (size(a.forwards[v]) <= size(a.forwards[last])) continue;
            left[i] = last;
            back(left) = v;
        }
    }

    fun branching_after(int v, int w, shape a, shape b, vector<vertex_class> classes) -> branching@ {
        let node = @branching();
        let left_key = links_of(v, a);
        let right_key = links_of(w, b);
        for (let i = 0; i < size(classes); ++i) {
            divide(classes[i], left_key, right_key, true, node.classes);
        }
        return node;
    }

    public:

    /// The image of each vertex of `a` that is in the common subgraph, and -1 for the others.
    fun largest_common(shape a, shape b, bool is_connected, agreement agrees) -> vector<int>@ {
        let image = @vector<int>(size(a.forwards), -1);
        let best = image;
        let best_size = 0;
        // Each branching below the present one has mapped one vertex.
        let below = @vector<branching>();
        let node = @branching();
        let all = @vertex_class{left = a.vertices, right = b.vertices};
        divide(all, loops_of(a), loops_of(b), false, node.classes);
        choose(false, a, node);
        while (true) {
            if (node.chosen < 0 or size(below) + bound_of(node.classes) <= best_size) {
                if (empty(below)) return best;
                memory.replace(node, take_back(below));
                image[back(node.classes[node.chosen].left)] = -1;
                continue;
            }
            let chosen = node.chosen;
            if (node.tried == size(node.classes[chosen].right)) {
                pop_back(node.classes[chosen].left);
                choose(is_connected and not empty(below), a, node);
                continue;
            }
            let v = back(node.classes[chosen].left);
            let w = node.classes[chosen].right[node.tried];
            ++node.tried;
            if (not agrees(v, w, image)) continue;
            image[v] = w;
            let next = branching_after(v, w, a, b, node.classes);
            choose(is_connected, a, next);
            push_back(memory.replace(node, move(next)), below);
            if (size(below) <= best_size) continue;
            best = image;
            best_size = size(below);
        }
    }
}
