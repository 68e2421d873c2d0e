//! All simple cycles one at a time, by Johnson's method: those through one vertex of a component,
//! and then those of the components that are left without it.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::simple_paths::algorithm;
    use crate::connectivity::biconnected;
    use crate::connectivity::components;
    use crate::graphs::adjacency_list;

    /// Some vertices of the graph, numbered anew, and the arcs between them.
    struct cyclic_piece {
        vector<int> name;
        arc_list<int> arcs;
    };

    /// A search that stops at each cycle that it finds.
    struct cycle_walk {
        bool is_directed;
        int most_vertices;
        /// Loops, and pairs of parallel edges if the graph is undirected.
        vector<vector<int>> short_cycles;
        vector<cyclic_piece> pieces;
        /// The walk through the present piece, and the names of its vertices.
        path_walk paths;
        vector<int> name;
    };

    private:

    /// Sets of vertices such that each cycle lies within one.
    fun cyclic_sets(int n, arc_list<int> arcs, bool is_directed) -> vector<vector<int>>@ {
        let g = @adjacency_list<directed, no_property, no_property>(n);
        for (let& arc : arcs) add_edge(arc.source, arc.target, g);
        if (not is_directed) return biconnected_components(g);
        let strong = strong_components(g);
        let sets = @vector<vector<int>>(strong.count);
        for (let v = 0; v < n; ++v) push_back(v, sets[strong.component[v]]);
        return sets;
    }

    fun add_pieces_of(cyclic_piece whole, cycle_walk! walk) {
        let n = size(whole.name);
        let table = table_of(n, whole.arcs);
        let number = @vector<int>(n, -1);
        let sets = cyclic_sets(n, whole.arcs, walk.is_directed);
        for (let& members : sets) {
            if (size(members) < (walk.is_directed ? 2 : 3)) continue;
            let piece = @cyclic_piece();
            for (let v : members) {
                number[v] = size(piece.name);
                push_back(whole.name[v], piece.name);
            }
            for (let u : members) {
                for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                    let v = table.arcs[i].target;
                    if (number[v] < 0) continue;
                    push_back(make_weighted_edge(number[u], number[v], 1), piece.arcs);
                }
            }
            for (let v : members) number[v] = -1;
            push_back(move(piece), walk.pieces);
        }
    }

    /// Starts on the cycles through the first vertex of a piece, and leaves the others for later.
    fun open_piece(cycle_walk! walk) {
        let piece = take_back(walk.pieces);
        let rest = @cyclic_piece{name = piece.name};
        let exits = @vector<int>();
        for (let& arc : piece.arcs) {
            if (arc.target == 0) push_back(arc.source, exits);
            else if (arc.source != 0) push_back(arc, rest.arcs);
        }
        add_pieces_of(rest, walk);
        walk.paths = walk_from(0, exits, walk.most_vertices, size(piece.name), piece.arcs);
        walk.name = piece.name;
    }

    fun short_cycles_of(arc_table<int> table, bool is_directed) -> vector<vector<int>>@ {
        let cycles = @vector<vector<int>>();
        let count = @vector<int>(row_count(table));
        for (let u = 0; u < row_count(table); ++u) {
            for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                let v = table.arcs[i].target;
                ++count[v];
                let is_pair = not is_directed and u < v and count[v] == 2;
                if (is_pair or u == v and count[v] == 1) push_back(@vector<int>(1, u), cycles);
                if (is_pair) push_back(v, back(cycles));
            }
            for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) count[table.arcs[i].target] = 0;
        }
        return cycles;
    }

    public:

    /// A search for the cycles of at most `most_vertices`, along arcs that weigh 1.
    fun walk_round(arc_table<int> table, bool is_directed, int most_vertices) -> cycle_walk@ {
        let walk = @cycle_walk{
            is_directed = is_directed,
            most_vertices = most_vertices,
            short_cycles = short_cycles_of(table, is_directed)
        };
        let whole = @cyclic_piece{arcs = lightest_arcs(table).arcs};
        for (let v = 0; v < row_count(table); ++v) push_back(v, whole.name);
        add_pieces_of(whole, walk);
        return walk;
    }

    /// The next cycle, or an empty one after the last.
    fun next_cycle(cycle_walk! walk) -> vector<int>@ {
        while (not empty(walk.short_cycles)) {
            let cycle = take_back(walk.short_cycles);
            if (size(cycle) <= walk.most_vertices) return cycle;
        }
        while (true) {
            let cycle = next_path(walk.paths);
            if (empty(cycle)) {
                if (empty(walk.pieces)) return cycle;
                open_piece(walk);
            } else if (walk.is_directed or cycle[1] < back(cycle)) {
                // An undirected cycle counts one way round, and an edge there and back not at all.
                for (let i = 0; i < size(cycle); ++i) cycle[i] = walk.name[cycle[i]];
                return cycle;
            }
        }
    }
}
