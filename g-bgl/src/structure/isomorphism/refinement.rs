//! Two graphs side by side, and a partition of their vertices that any isomorphism must keep.
//!
//! A cell is split until all its vertices have as many arcs to and from each cell. As in Hopcroft's
//! method, the largest piece of a cell need not be used to split others, which makes the time
//! O(E log² V).

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use g_stl::range_algorithms;

    /// A graph whose vertices have colors to keep. An arc weighs as much as it stands for.
    struct colored_graph {
        /// What the caller calls each vertex.
        vector<int> name;
        vector<int> color;
        /// Without loops or parallel arcs.
        arc_list<int> arcs;
    };

    /// The vertices below `half` are those of the left graph, and the others those of the right.
    struct graph_pair {
        int half;
        vector<int> name;
        vector<int> color;
        arc_table<int> forwards;
        arc_table<int> backwards;
    };

    /// Two graphs with equally many vertices.
    fun side_by_side(colored_graph left, colored_graph right) -> graph_pair@ {
        let half = size(left.name);
        let both = @graph_pair{half = half, name = left.name, color = left.color};
        for (let name : right.name) push_back(name, both.name);
        for (let color : right.color) push_back(color, both.color);
        let arcs = left.arcs;
        for (let& arc : right.arcs) {
            push_back(make_weighted_edge(half + arc.source, half + arc.target, arc.weight), arcs);
        }
        both.forwards = table_of(2 * half, arcs);
        both.backwards = table_of(2 * half, turned_round(arcs));
        return both;
    }

    /// Cell `c` has the `members` from `first[c]` to `last[c]`, half of them from each graph.
    struct cells {
        vector<int> members;
        vector<int> place;
        vector<int> cell_of;
        vector<int> first;
        vector<int> last;
        /// The cells that may yet split others.
        vector<int> pending;
        vector<bool> is_pending;
    };

    /// How many vertices of each graph a cell has.
    fun cell_size(int@ cell, cells partition) -> int@ {
        return (partition.last[cell] - partition.first[cell]) / 2;
    }

    private:

    /// The cell of a vertex, what sets it apart there, and the vertex.
    type mark = pair<pair<int, long>, int>;

    fun mark_of(int v, long key, cells partition) -> mark@ {
        return make_pair(make_pair(partition.cell_of[v], key), v);
    }

    fun make_pending(int@ cell, cells! partition) {
        if (not memory.replace(partition.is_pending[cell], true)) push_back(cell, partition.pending);
    }

    /// Makes a new cell of the marked vertices from `from` to `to`, which share one.
    fun split_off(vector<mark> marks, int from, int to, cells! partition) {
        let old = marks[from].first.first;
        let cell = size(partition.first);
        push_back(partition.last[old], partition.last);
        for (let i = from; i < to; ++i) {
            let v = marks[i].second;
            let vacated = partition.place[v];
            let edge = --partition.last[old];
            let displaced = partition.members[edge];
            partition.members[vacated] = displaced;
            partition.place[displaced] = vacated;
            partition.members[edge] = v;
            partition.place[v] = edge;
            partition.cell_of[v] = cell;
        }
        push_back(partition.last[old], partition.first);
        push_back(false, partition.is_pending);
    }

    /// Of an old cell and the pieces from `first_new` on, all but the largest are to split others.
    fun queue_pieces(int old, int first_new, cells! partition) {
        let spared = old;
        let may_choose = not partition.is_pending[old];
        for (let cell = first_new; cell < size(partition.first); ++cell) {
            let is_larger = cell_size(cell, partition) > cell_size(spared, partition);
            make_pending(may_choose and is_larger ? memory.replace(spared, cell) : cell, partition);
        }
    }

    /// Parts the vertices of each cell by their marks. False if the graphs then look different.
    fun split(vector<mark>@ marks, int half, cells! partition) -> bool@ {
        sort(marks);
        for (let from = 0; from < size(marks); ) {
            let old = marks[from].first.first;
            let first_new = size(partition.first);
            while (from < size(marks) and marks[from].first.first == old) {
                let to = from;
                let surplus = 0;
                for (; to < size(marks) and marks[to].first == marks[from].first; ++to) {
                    surplus += marks[to].second < half ? 1 : -1;
                }
                if (surplus != 0) return false;
                if (to - from < 2 * cell_size(old, partition)) split_off(marks, from, to, partition);
                from = to;
            }
            queue_pieces(old, first_new, partition);
        }
        return true;
    }

    fun count_arcs(int v, long unit, arc_table<int> table, vector<long>! tally, vector<int>! touched) {
        for (let i = table.starts[v]; i < table.starts[v + 1]; ++i) {
            let& arc = table.arcs[i];
            if (tally[arc.target] == 0) push_back(arc.target, touched);
            tally[arc.target] += unit * arc.weight;
        }
    }

    /// Splits by the pending cells until there is none. False if the graphs then look different.
    fun refine(graph_pair both, cells! partition) -> bool@ {
        let tally = @vector<long>(2 * both.half);
        let touched = @vector<int>();
        while (not empty(partition.pending)) {
            let cell = take_back(partition.pending);
            partition.is_pending[cell] = false;
            for (let i = partition.first[cell]; i < partition.last[cell]; ++i) {
                // Each direction is counted in its own half of the tally.
                count_arcs(partition.members[i], 1, both.forwards, tally, touched);
                count_arcs(partition.members[i], @long(1) << 32, both.backwards, tally, touched);
            }
            let marks = @vector<mark>();
            while (not empty(touched)) {
                let v = take_back(touched);
                let count = memory.replace(tally[v], @long(0));
                if (count != 0) push_back(mark_of(v, count, partition), marks);
            }
            if (not split(move(marks), both.half, partition)) return false;
        }
        return true;
    }

    public:

    /// Sets an empty partition to the coarsest that keeps the colors, and tells whether there is one.
    fun refine_by_color(graph_pair both, cells! partition) -> bool@ {
        let n = 2 * both.half;
        for (let v = 0; v < n; ++v) push_back(v, partition.members);
        partition.place = partition.members;
        partition.cell_of = @vector<int>(n);
        push_back(0, partition.first);
        push_back(n, partition.last);
        push_back(false, partition.is_pending);
        make_pending(0, partition);
        let marks = @vector<mark>();
        for (let v = 0; v < n; ++v) push_back(mark_of(v, both.color[v], partition), marks);
        return split(move(marks), both.half, partition) and refine(both, partition);
    }

    /// Gives a left and a right vertex of one cell a cell of their own, and tells whether the
    /// graphs still look alike with all that follows from it.
    fun refine_by_guess(int left, int right, graph_pair both, cells! partition) -> bool@ {
        let marks = @vector<mark>();
        push_back(mark_of(left, 1, partition), marks);
        push_back(mark_of(right, 1, partition), marks);
        return split(move(marks), both.half, partition) and refine(both, partition);
    }
}
