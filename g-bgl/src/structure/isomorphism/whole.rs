//! The search for an isomorphism of two whole graphs.
//!
//! It guesses the image of one vertex and refines, as McKay's nauty does. Then it pairs off the
//! parts that are left, each by a search of the same kind, after Junttila and Kaski's component
//! recursion. The searches stand on a stack of its own.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::isomorphism::agreement;
    use crate::structure::isomorphism::assignment;
    use crate::structure::isomorphism::parts;
    use g_stl::range_algorithms;

    private:

    /// The search for an isomorphism of two graphs or parts.
    struct trial {
        graph_pair both;
        cells partition;
        /// A left vertex, and the right ones that it is yet to try. -1 stands for no guess.
        int pivot;
        vector<int> guesses;
        /// The left vertices of the pivot's cell, until their values have been looked at.
        vector<int> peers;
        bool is_pairing;
        parts left;
        parts right;
        /// The parts from `group` to `group_end` in each order share a key, and are being paired.
        int group;
        int group_end;
        assignment pairing;
    };

    /// The first of the smallest cells.
    fun smallest_cell(cells partition) -> int@ {
        let smallest = 0;
        for (let cell = 1; cell < size(partition.first); ++cell) {
            if (cell_size(cell, partition) < cell_size(smallest, partition)) smallest = cell;
        }
        return smallest;
    }

    fun forget_images(graph_pair both, vector<int>! image) {
        for (let v = 0; v < both.half; ++v) image[both.name[v]] = -1;
    }

    /// Only a connected part without a settled vertex needs a guess to fall apart.
    fun trial_of(colored_graph left, colored_graph right, bool is_connected) -> trial@ {
        let t = @trial{both = side_by_side(left, right), pivot = -1};
        if (not refine_by_color(t.both, t.partition)) return t;
        let cell = smallest_cell(t.partition);
        if (not is_connected or cell_size(cell, t.partition) == 1) {
            push_back(-1, t.guesses);
            return t;
        }
        for (let v = 2 * t.both.half - 1; v >= 0; --v) {
            if (t.partition.cell_of[v] != cell) continue;
            if (v < t.both.half) push_back(v, t.peers); else push_back(v, t.guesses);
        }
        t.pivot = back(t.peers);
        return t;
    }

    /// Writes the images that the partition settles, and tells whether their values agree.
    fun settle(graph_pair both, cells partition, agreement agrees, vector<int>! image) -> bool@ {
        for (let cell = 0; cell < size(partition.first); ++cell) {
            if (cell_size(cell, partition) > 1) continue;
            let one = partition.members[partition.first[cell]];
            let other = partition.members[partition.first[cell] + 1];
            let u = both.name[one < other ? one : other];
            let x = both.name[one < other ? other : one];
            if (not agrees(u, x, image)) return false;
            image[u] = x;
        }
        return true;
    }

    /// Whether the peers can each have an image of their own whose values agree. If not, that is
    /// cheaper to learn here than by guessing them in every order.
    fun peers_can_agree(trial t, agreement agrees, vector<int> image) -> bool@ {
        let images = @vector<int>();
        for (let v = t.both.half; v < 2 * t.both.half; ++v) {
            if (t.partition.cell_of[v] == t.partition.cell_of[t.pivot]) push_back(v, images);
        }
        let a = assignment_of(size(t.peers), size(images), false);
        while (a.is_asking) {
            answer(agrees(t.both.name[t.peers[a.row]], t.both.name[images[a.column]], image), a);
        }
        return a.is_complete;
    }

    /// Whether the graphs fall into parts with the same keys after this guess.
    fun try_guess(int guess, bool has_values, agreement agrees, trial! t, vector<int>! image)
    -> bool@ {
        if (guess >= 0 and not agrees(t.both.name[t.pivot], t.both.name[guess], image)) return false;
        let finer = t.partition;
        if (guess >= 0 and not refine_by_guess(t.pivot, guess, t.both, finer)) return false;
        let is_alike = settle(t.both, finer, agrees, image);
        if (is_alike) {
            let arcs = unsettled_arcs(t.both, finer, not has_values);
            let left = parts_of(0, arcs, t.both, finer);
            let right = parts_of(t.both.half, arcs, t.both, finer);
            swap(t.left, left);
            swap(t.right, right);
            is_alike = size(t.left.order) == size(t.right.order);
        }
        for (let i = 0; is_alike and i < size(t.left.order); ++i) {
            is_alike = t.left.order[i].first == t.right.order[i].first;
        }
        if (not is_alike) forget_images(t.both, image);
        return is_alike;
    }

    /// Begins to pair the parts with the key at `group`. There are none after the last key.
    fun open_group(int@ group, bool has_values, trial! t) {
        let last = group;
        let count = size(t.left.order);
        while (last < count and t.left.order[last].first == t.left.order[group].first) ++last;
        t.group = group;
        t.group_end = last;
        t.pairing = assignment_of(last - group, last - group, not has_values);
    }

    /// Goes on until the trial is pairing and has a question or is complete, or has no guess left.
    fun advance(bool has_values, agreement agrees, trial! t, vector<int>! image) {
        while (true) {
            if (t.is_pairing and t.pairing.is_asking) return;
            if (t.is_pairing and t.pairing.is_complete) {
                if (t.group_end == size(t.left.order)) return;
                open_group(t.group_end, has_values, t);
                continue;
            }
            if (memory.replace(t.is_pairing, false)) {
                forget_images(t.both, image);
                let is_due = has_values and not empty(t.peers) and not empty(t.guesses);
                if (is_due and not peers_can_agree(t, agrees, image)) return;
                clear(t.peers);
            }
            if (empty(t.guesses)) return;
            let guess = take_back(t.guesses);
            t.is_pairing = try_guess(guess, has_values, agrees, t, image);
            if (t.is_pairing) open_group(0, has_values, t);
        }
    }

    /// The vertices colored by their loops, and one arc for all the edges from one to another.
    fun colored(shape g) -> colored_graph@ {
        let result = @colored_graph{name = g.vertices};
        let number = @vector<int>(size(g.forwards));
        for (let i = 0; i < size(g.vertices); ++i) number[g.vertices[i]] = i;
        let count = @vector<int>(size(g.forwards));
        for (let u : g.vertices) {
            for (let v : g.forwards[u]) ++count[v];
            push_back(memory.replace(count[u], 0), result.color);
            for (let v : g.forwards[u]) {
                let weight = memory.replace(count[v], 0);
                if (weight > 0) push_back(make_weighted_edge(number[u], number[v], weight), result.arcs);
            }
        }
        return result;
    }

    public:

    /// The image of each vertex of `a`, and whether there is an isomorphism. Unless it `has_values`,
    /// `agrees` must always be true.
    fun match_whole(shape a, shape b, bool has_values, agreement agrees) -> pair<vector<int>, bool>@ {
        let image = @vector<int>(size(a.forwards), -1);
        if (size(a.vertices) != size(b.vertices)) return no_map();
        if (empty(a.vertices)) return make_pair(image, true);
        let below = @vector<trial>();
        let t = trial_of(colored(a), colored(b), false);
        while (true) {
            advance(has_values, agrees, t, image);
            if (not (t.is_pairing and t.pairing.is_asking)) {
                let has_succeeded = t.is_pairing;
                if (empty(below)) return has_succeeded ? make_pair(image, true) : no_map();
                memory.replace(t, take_back(below));
                answer(has_succeeded, t.pairing);
                continue;
            }
            let left = t.left.order[t.group + t.pairing.row].second;
            let right = t.right.order[t.group + t.pairing.column].second;
            if (size(t.left.all[left].name) == 1) {
                let u = t.left.all[left].name[0];
                let x = t.right.all[right].name[0];
                image[u] = x;
                let is_alike = t.left.all[left].color[0] == t.right.all[right].color[0];
                answer(is_alike and agrees(u, x, image), t.pairing);
            } else {
                let inner = trial_of(t.left.all[left], t.right.all[right], true);
                forget_images(inner.both, image);
                push_back(memory.replace(t, move(inner)), below);
            }
        }
    }
}
