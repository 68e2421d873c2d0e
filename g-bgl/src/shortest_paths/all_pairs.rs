//! The shortest paths between all vertices: Johnson's algorithm for sparse graphs, and Floyd-Warshall for
//! dense ones.

use crate::foundation::outcome::outcome;
use crate::interop::rust::{self, Graph, Vertex};
use crate::interop::rust_weights::{Weight, weighing};
use crate::shortest_paths::paths::{ShortestPaths, shortest_paths};
use g_stl::vector::vector;

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::bellman_ford;
    use crate::graphs::compressed_sparse_row;

    /// The paths from each vertex, by its number.
    type all_pairs<W> = vector<shortest_paths<W>>;

    private:

    /// Each weight plus the height of its source, less that of its target. That changes all paths between two
    /// vertices alike, and leaves no weight negative if the heights are distances.
    fun reweighted<W> where { Arithmetic<W> }
    (edge_list<W> g, vector<W> height) -> compressed_sparse_row_graph<W>@ {
        let ends = @vector<pair<int, int>>();
        let weights = @vector<W>();
        for (let& e : g.all) {
            let weight = e.weight + height[e.source] - height[e.target];
            push_back(make_pair(e.source, e.target), ends);
            // Rounding can leave a little less than zero.
            push_back(weight < zero() ? zero() : weight, weights);
        }
        return @compressed_sparse_row_graph<W>(ends, move(weights), size(height));
    }

    fun offer<W> where { PathAlgebra<W> } (W length, int predecessor, int v, shortest_paths<W>! row) {
        if (reaches(v, row) and not is_better(length, row.distance[v])) return;
        row.distance[v] = length;
        row.predecessor[v] = predecessor;
    }

    /// Lets the paths of `row` go through the source of `via`.
    fun go_through<W> where { PathAlgebra<W> } (shortest_paths<W> via, shortest_paths<W>! row) {
        if (not reaches(via.source, row)) return;
        let first_part = row.distance[via.source];
        for (let v = 0; v < size(row.distance); ++v) {
            if (v == via.source or not reaches(v, via)) continue;
            offer(extend(first_part, via.distance[v]), via.predecessor[v], v, row);
        }
    }

    public:

    /// The shortest paths from every vertex, unless there is a negative cycle. O(V E log E).
    #[unsafe(trusted)]
    #[g(name = "generic_johnson")]
    fun johnson<G, Weights> where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<all_pairs<weight_of<Weights, G>>>@ {
        type result = all_pairs<weight_of<Weights, G>>;
        type total = total_of<Weights, G>;
        let n = vertex_limit(g);
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|result|>(list.error);
        // As if from a new vertex with an edge of weight zero to every other.
        let flat = @shortest_paths<total>{distance = @vector<total>(n), predecessor = @vector<int>(n)};
        let heights = settled(move(flat), list.value);
        if (failed(heights)) return failure<|result|>(heights.error);
        let& height = heights.value.distance;
        let level = reweighted(list.value, height);
        let rows = @result();
        for (let u = 0; u < n; ++u) {
            let wide = dijkstra(level, u);
            if (failed(wide)) return failure<|result|>(wide.error);
            for (let v = 0; v < n; ++v)
                if (reaches(v, wide.value)) wide.value.distance[v] += height[v] - height[u];
            let row = narrowed<|weight_of<Weights, G>|>(wide.value);
            if (failed(row)) return failure<|result|>(row.error);
            push_back(value_of(move(row)), rows);
        }
        return success(move(rows));
    }

    /// The same, by the values in the edges.
    fun johnson<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<all_pairs<weight_of<stored_weights, G>>>@ { return johnson(g, @stored_weights()); }

    /// The shortest paths from every vertex, unless there is a negative cycle. O(V³ + E).
    #[unsafe(trusted)]
    #[g(name = "generic_floyd_warshall")]
    fun floyd_warshall<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<all_pairs<weight_of<Weights, G>>>@ {
        type result = all_pairs<weight_of<Weights, G>>;
        type total = total_of<Weights, G>;
        let n = vertex_limit(g);
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|result|>(list.error);
        let wide = @all_pairs<total>();
        for (let u = 0; u < n; ++u) push_back(no_paths_yet<|total|>(u, n), wide);
        for (let& e : list.value.all) offer(e.weight, e.source, e.target, wide[e.source]);
        for (let via = 0; via < n; ++via) {
            // Stopping here keeps every path simple, and so every sum small.
            if (is_negative(wide[via].distance[via]))
                return failure<|result|>(@graph_error{negative_cycle = via});
            for (let u = 0; u < n; ++u) if (u != via) go_through(wide[via], wide[u]);
        }
        let rows = @result();
        for (let& paths : wide) {
            let row = narrowed<|weight_of<Weights, G>|>(paths);
            if (failed(row)) return failure<|result|>(row.error);
            push_back(value_of(move(row)), rows);
        }
        return success(move(rows));
    }

    /// The same, by the values in the edges.
    fun floyd_warshall<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<all_pairs<weight_of<stored_weights, G>>>@ {
        return floyd_warshall(g, @stored_weights());
    }
}

/// The shortest paths from each vertex, by its number.
pub type AllPairs<V, W> = Vec<ShortestPaths<V, W>>;

/// The shortest paths from every vertex of a sparse graph, unless there is a negative cycle. O(V E log E).
pub fn johnson<G: Graph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W + 'static,
) -> crate::Result<AllPairs<G::Vertex, W>> {
    rows(generic_johnson(
        graph,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    ))
}

/// The shortest paths from every vertex of a dense graph, unless there is a negative cycle. O(V³ + E).
pub fn floyd_warshall<G: Graph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W + 'static,
) -> crate::Result<AllPairs<G::Vertex, W>> {
    rows(generic_floyd_warshall(
        graph,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    ))
}

fn rows<V: Vertex, W: Weight>(
    found: outcome<vector<shortest_paths<W>>>,
) -> crate::Result<AllPairs<V, W>> {
    Ok(crate::Result::from(found)?
        .into_iter()
        .map(|paths| ShortestPaths::new(paths, crate::Names::of_indices()))
        .collect())
}
