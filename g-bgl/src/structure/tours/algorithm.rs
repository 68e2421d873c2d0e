//! Christofides and Serdyukov's approximation of the shortest tour.
//!
//! A minimum spanning tree, with a lightest perfect matching of its vertices of odd degree, can be
//! walked in one go. The tour leaves out each later visit to a vertex.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use crate::routes::distance_search;
    use crate::structure::weighted_matching::algorithm;

    private:

    fun odd_vertices<T>(int n, arc_list<T> tree) -> vector<int>@ {
        let degree = @vector<int>(n);
        for (let i = 0; i < size(tree); ++i) {
            ++degree[tree[i].source];
            ++degree[tree[i].target];
        }
        let odd = @vector<int>();
        for (let v = 0; v < n; ++v) {
            if (degree[v] % 2 == 1) push_back(v, odd);
        }
        return odd;
    }

    /// For each of `among`, the place of its mate in a perfect matching of least total distance.
    /// No distance is above `most`.
    fun nearest_mates<T> where { Arithmetic<T>, PathAlgebra<T> }
    (vector<int> among, T most, arc_table<T> table) -> vector<int>@ {
        let search = fresh_search<|T|>(row_count(table));
        let is_level = has_one_weight(table);
        // Each pair gets a positive weight, so the heaviest matching is perfect.
        let ceiling = most > zero() ? most + most : @T(1);
        let pairs = @arc_list<T>();
        for (let i = 0; i < size(among); ++i) {
            search_all_from(among[i], table, is_level, search);
            for (let j = 0; j < i; ++j) {
                push_back(make_weighted_edge(i, j, ceiling - search.distance[among[j]]), pairs);
            }
        }
        return heaviest_mates(table_of(size(among), both_ways(pairs, true)));
    }

    /// The vertices in the order of Hierholzer's walk along all `edges`, each where it first stands.
    /// The weights are the edges' numbers.
    fun first_visits(int start, int n, arc_list<int> edges) -> vector<int>@ {
        let table = table_of(n, both_ways(edges, true));
        let next_arc = table.starts;
        let is_walked = @vector<bool>(size(edges));
        let is_visited = @vector<bool>(n);
        let order = @vector<int>();
        let trail = @vector<int>(1, start);
        while (not empty(trail)) {
            let u = back(trail);
            if (next_arc[u] == table.starts[u + 1]) {
                pop_back(trail);
                if (not memory.replace(is_visited[u], true)) push_back(u, order);
            } else {
                let arc = table.arcs[next_arc[u]++];
                if (not memory.replace(is_walked[arc.weight], true)) push_back(arc.target, trail);
            }
        }
        return order;
    }

    public:

    /// The order of a tour from `start`, given a minimum spanning tree and its weight. The table has
    /// each edge both ways.
    fun tour_round<T> where { Arithmetic<T>, PathAlgebra<T> }
    (int start, arc_list<T> tree, T tree_weight, arc_table<T> table) -> vector<int>@ {
        let edges = @arc_list<int>();
        for (let& arc : tree) push_back(make_weighted_edge(arc.source, arc.target, size(edges)), edges);
        let odd = odd_vertices(row_count(table), tree);
        let mate = nearest_mates(odd, tree_weight, table);
        for (let i = 0; i < size(odd); ++i) {
            if (i < mate[i]) push_back(make_weighted_edge(odd[i], odd[mate[i]], size(edges)), edges);
        }
        return first_visits(start, row_count(table), edges);
    }

    /// The sum of the distances from each vertex to the next, and from the last to the first.
    fun length_round<T> where { PathAlgebra<T> } (vector<int> order, arc_table<T> table) -> T@ {
        let search = fresh_search<|T|>(row_count(table));
        let length = empty_path();
        for (let i = 0; i < size(order); ++i) {
            let next = order[(i + 1) % size(order)];
            restart(search);
            offer(order[i], empty_path(), -1, search);
            search_until(next, table, search);
            length = extend(length, search.distance[next]);
        }
        return length;
    }
}
