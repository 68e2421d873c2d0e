//! The edges of random graphs, from any source of chance.
//!
//! Each function panics at an argument that makes no sense, or if there would be more edges than
//! an `int` can count.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::permutations;
    pub use g_stl::vector;
    use g_stl::range_algorithms;
    use g_stl::unordered_set;
    include "math.h";

    private:

    let most_edges = 2147483647;

    /// From 0 to below 1.
    fun random_fraction<R> where { RandomGenerator<R> } (R! generator) -> double@ {
        return @double(random_bits(generator) >> 11) / 9007199254740992.0;
    }

    /// The number of pairs of different vertices.
    fun pair_count(int n, bool is_directed) -> long@ {
        if (n < 0) panic("a graph cannot have %d vertices", n);
        let ordered = @long(n) * (n - 1);
        return is_directed ? ordered : ordered / 2;
    }

    /// The edges with these numbers among all pairs, which ascend.
    fun pairs_numbered(vector<long> numbers, int n, bool is_directed) -> vector<pair<int, int>>@ {
        let edges = @vector<pair<int, int>>();
        let u = 0;
        let row_start = @long(0);
        for (let number : numbers) {
            while (number >= row_start + (is_directed ? n - 1 : n - 1 - u)) {
                row_start += is_directed ? n - 1 : n - 1 - u;
                ++u;
            }
            let column = @int(number - row_start);
            let v = not is_directed ? u + 1 + column : column < u ? column : column + 1;
            push_back(make_pair(u, v), edges);
        }
        return edges;
    }

    fun check_chance(double chance) {
        if (not (0 <= chance and chance <= 1)) panic("a chance is from 0 to 1, not %g", chance);
    }

    fun check_edge_count(double count) {
        if (count < 0 or count > most_edges) panic("a graph cannot have %.0f edges", count);
    }

    fun unordered(int u, int v) -> pair<int, int>@ {
        return u < v ? make_pair(u, v) : make_pair(v, u);
    }

    public:

    /// Each pair of different vertices with this chance, as in Gilbert's model. It draws the gaps
    /// between edges, as Batagelj and Brandes do, so it takes O(V + E).
    fun erdos_renyi_edges<R> where { RandomGenerator<R> }
    (int n, double chance, bool is_directed, R! generator) -> vector<pair<int, int>>@ {
        check_chance(chance);
        let pairs = pair_count(n, is_directed);
        check_edge_count(chance * @double(pairs));
        let numbers = @vector<long>();
        for (let next = @long(0); chance > 0 and next < pairs; ++next) {
            let gap = floor(log1p(-random_fraction(generator)) / log1p(-chance));
            if (gap >= @double(pairs)) break;
            next += @long(gap);
            if (next < pairs) push_back(next, numbers);
        }
        return pairs_numbered(numbers, n, is_directed);
    }

    /// Just `count` pairs of different vertices, each such set as likely as any other, by Floyd's
    /// sampling. O(V + E log E).
    fun uniform_random_edges<R> where { RandomGenerator<R> }
    (int n, int count, bool is_directed, R! generator) -> vector<pair<int, int>>@ {
        let pairs = pair_count(n, is_directed);
        if (count < 0 or count > pairs) panic("%d vertices cannot have %d edges", n, count);
        let chosen = @unordered_set<long>();
        let numbers = @vector<long>();
        for (let last = pairs - count; last < pairs; ++last) {
            let number = @long(@u128(random_bits(generator)) * @u128(last + 1) >> 64);
            if (contains(number, chosen)) number = last;
            insert(number, chosen);
            push_back(number, numbers);
        }
        sort(numbers);
        return pairs_numbered(numbers, n, is_directed);
    }

    /// Watts and Strogatz's undirected ring, in which each vertex is joined to the `reach` nearest
    /// on each side. Then with this chance an edge's far end moves to any vertex that makes neither
    /// a loop nor a parallel edge. O(E) unless the graph is all but complete.
    fun small_world_edges<R> where { RandomGenerator<R> }
    (int n, int reach, double chance, R! generator) -> vector<pair<int, int>>@ {
        check_chance(chance);
        if (n < 0 or reach < 0 or reach > 0 and reach > (n - 1) / 2) {
            panic("a ring of %d vertices cannot have %d neighbors on each side", n, reach);
        }
        check_edge_count(@double(n) * reach);
        let edges = @vector<pair<int, int>>();
        let joined = @unordered_set<pair<int, int>>();
        for (let step = 1; step <= reach; ++step) {
            for (let u = 0; u < n; ++u) {
                let v = @int((@long(u) + step) % n);
                push_back(make_pair(u, v), edges);
                insert(unordered(u, v), joined);
            }
        }
        let degree = @vector<int>(n, 2 * reach);
        for (let i = 0; i < size(edges); ++i) {
            let u = edges[i].first;
            if (random_fraction(generator) >= chance or degree[u] == n - 1) continue;
            let v = u;
            while (v == u or contains(unordered(u, v), joined)) v = @int(random_below(n, generator));
            let old = memory.replace(edges[i].second, v);
            erase(unordered(u, old), joined);
            insert(unordered(u, v), joined);
            --degree[old];
            ++degree[v];
        }
        return edges;
    }

    /// Chakrabarti, Zhan and Faloutsos's R-MAT on 2 to the power of `scale` vertices. Each edge
    /// falls `scale` times into a quarter of the matrix: the upper left with the chance `a`, the
    /// upper right with `b`, the lower left with `c`, or else the last. There may be loops and
    /// parallel edges. O(E log V).
    fun rmat_edges<R> where { RandomGenerator<R> }
    (int scale, int count, double a, double b, double c, R! generator) -> vector<pair<int, int>>@ {
        if (scale < 0 or scale > 30) panic("a scale is from 0 to 30, not %d", scale);
        check_edge_count(count);
        check_chance(a);
        check_chance(b);
        check_chance(c);
        // Chances that are meant to make 1 may add up to a little more.
        if (a + b + c > 1 + 1e-9) panic("the chances add up to %g, which is above 1", a + b + c);
        let edges = @vector<pair<int, int>>();
        while (size(edges) < count) {
            let row = 0;
            let column = 0;
            for (let level = 0; level < scale; ++level) {
                let fall = random_fraction(generator);
                let quarter = fall < a ? 0 : fall < a + b ? 1 : fall < a + b + c ? 2 : 3;
                row = 2 * row + quarter / 2;
                column = 2 * column + quarter % 2;
            }
            push_back(make_pair(row, column), edges);
        }
        return edges;
    }
}
