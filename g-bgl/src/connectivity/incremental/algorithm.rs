//! The class that keeps the components.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::connectivity::components;
    use crate::foundation::disjoint_sets;

    /// The connected components of a graph that only grows. It keeps no edges. Each operation
    /// takes all but constant amortized time, and panics at a vertex out of range.
    class incremental_components {
        /// `n` vertices and no edges.
        incremental_components(int n) : sets(n), vertex_count(n), count(n) { }
    private:
        disjoint_sets sets;
        int vertex_count;
        int count;
    };

    /// Adds a vertex without edges, and gives its number.
    fun add_vertex(incremental_components! parts) -> int@ {
        ++parts.vertex_count;
        ++parts.count;
        return make_set(parts.sets);
    }

    /// Adds an edge, and tells whether it has joined two components.
    fun connect(int@ u, int@ v, incremental_components! parts) -> bool@ {
        check_vertex(u, parts.vertex_count);
        check_vertex(v, parts.vertex_count);
        let has_joined = union_set(u, v, parts.sets);
        if (has_joined) --parts.count;
        return has_joined;
    }

    /// Whether a path joins the two.
    fun same_component(int@ u, int@ v, incremental_components! parts) -> bool@ {
        check_vertex(u, parts.vertex_count);
        check_vertex(v, parts.vertex_count);
        return find_set(u, parts.sets) == find_set(v, parts.sets);
    }

    /// How many there are.
    fun num_components(incremental_components parts) -> int@ { return parts.count; }

    /// The components as they are now, numbered by their least vertices. Nearly O(V).
    fun current_components(incremental_components! parts) -> components@ {
        let found = @components{component = @vector<int>(parts.vertex_count, -1)};
        for (let v = 0; v < parts.vertex_count; ++v) {
            let root = find_set(v, parts.sets);
            if (found.component[root] < 0) found.component[root] = found.count++;
            found.component[v] = found.component[root];
        }
        return found;
    }
}
