//! `grid_graph`: a lattice of any dimension, which stores no vertex and no edge.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::edge_values;

    /// One direction of a grid. If it wraps, its last layer is next to its first.
    #[derive(Clone, Copy, Debug)]
    struct grid_axis { int length; bool wraps; };

    model Regular<grid_axis> { };

    private:

    /// How far apart neighbors along each axis are numbered, and last the number of vertices.
    fun strides_of(vector<grid_axis> axes) -> vector<int>@ {
        let strides = @vector<int>(1, 1);
        for (let axis : axes) {
            if (axis.length < 0) panic("an axis cannot have the length %d", axis.length);
            let count = @long(back(strides)) * axis.length;
            if (count * size(axes) > 2147483647) panic("the grid has too many edges to count");
            push_back(@int(count), strides);
        }
        return strides;
    }

    public:

    /// An undirected graph of the points with whole coordinates, each joined to those one step away.
    /// The first coordinate counts fastest in the numbers of the vertices.
    class grid_graph {
        #[g(name = "from_axes")]
        grid_graph(vector<grid_axis> along) : axes(along), strides(strides_of(along)) { }
        grid_graph(grid_graph other) : axes(other.axes), strides(other.strides) { }
    private:
        vector<grid_axis> axes;
        vector<int> strides;
    };

    /// A flat grid that does not wrap.
    fun make_grid_graph(int width, int height) -> grid_graph@ {
        let axes = @vector<grid_axis>(1, @grid_axis{length = width});
        push_back(@grid_axis{length = height}, axes);
        return @grid_graph(axes);
    }

    /// Constant time.
    fun num_vertices(grid_graph g) -> int@ { return back(g.strides); }

    /// A vertex's coordinate along an axis. Panics if either is out of range.
    fun coordinate(int v, int axis, grid_graph g) -> int@ {
        check_vertex(v, num_vertices(g));
        return v / g.strides[axis] % g.axes[axis].length;
    }

    /// The vertex with these coordinates, or -1.
    fun vertex_at(vector<int> coordinates, grid_graph g) -> int@ {
        if (size(coordinates) != size(g.axes)) return -1;
        let v = 0;
        for (let axis = 0; axis < size(g.axes); ++axis) {
            if (coordinates[axis] < 0 or coordinates[axis] >= g.axes[axis].length) return -1;
            v += coordinates[axis] * g.strides[axis];
        }
        return v;
    }

    private:

    /// On a shorter axis, wrapping would give a loop or a parallel edge.
    fun is_ring(grid_axis axis) -> bool@ { return axis.wraps and axis.length > 2; }

    /// The neighbor at a cursor, or -1. Its position is twice the axis, and one more for forwards.
    fun neighbor_at(row_cursor at, grid_graph g) -> int@ {
        let axis = at.position / 2;
        let length = g.axes[axis].length;
        let here = coordinate(at.vertex, axis, g);
        let there = at.position % 2 == 1 ? here + 1 : here - 1;
        if (there < 0 or there == length) {
            if (not is_ring(g.axes[axis])) return -1;
            there = there < 0 ? length - 1 : 0;
        }
        return at.vertex + (there - here) * g.strides[axis];
    }

    fun past_borders(row_cursor@ at, grid_graph g) -> row_cursor@ {
        while (at.position < at.end and neighbor_at(at, g) < 0) ++at.position;
        return at;
    }

    public:

    /// Linear in the number of axes.
    fun num_edges(grid_graph g) -> int@ {
        if (num_vertices(g) == 0) return 0;
        let count = 0;
        for (let axis : g.axes) {
            count += num_vertices(g) - (is_ring(axis) ? 0 : num_vertices(g) / axis.length);
        }
        return count;
    }

    /// False.
    fun is_directed(grid_graph) -> bool@ { return false; }

    /// A cursor at the first edge of `v`, seen as leaving it or as entering it.
    #[doc(hidden)]
    fun first_grid_edge(int v, bool is_incoming, grid_graph g) -> row_cursor@ {
        let at = @row_cursor{vertex = v, end = 2 * size(g.axes), is_incoming = is_incoming};
        return past_borders(at, g);
    }

    #[g(name = "GridModel")]
    model WalkableGraph<grid_graph> {
        type cursor = row_cursor;
        fun vertex_limit(grid_graph g) -> int@ { return num_vertices(g); }
        fun first_out_edge(int v, grid_graph g) -> row_cursor@ {
            return first_grid_edge(v, false, g);
        }
        fun next_edge(row_cursor@ at, grid_graph g) -> row_cursor@ {
            ++at.position;
            return past_borders(at, g);
        }
        fun edge_at(row_cursor at, grid_graph g) -> edge@ {
            let other = neighbor_at(at, g);
            let behind = at.position % 2 == 1 ? at.vertex : other;
            let index = behind * size(g.axes) + at.position / 2;
            if (at.is_incoming) return @edge{source = other, target = at.vertex, index = index};
            return @edge{source = at.vertex, target = other, index = index};
        }
    };

    model BackWalkableGraph<grid_graph> {
        fun first_in_edge(int v, grid_graph g) -> row_cursor@ { return first_grid_edge(v, true, g); }
    };
}
