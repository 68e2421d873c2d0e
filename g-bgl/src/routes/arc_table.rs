//! A graph's weighted edges as plain vectors, for the algorithms that index, reverse or drop them.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    pub use crate::routes::totals;

    /// Edges apart from any graph.
    type arc_list<W> = vector<weighted_edge<W>>;

    /// The arcs that leave `v` lie from `starts[v]` to `starts[v + 1]`.
    struct arc_table<W> {
        vector<int> starts;
        arc_list<W> arcs;
    };

    /// A number above every vertex.
    fun row_count<W>(arc_table<W> table) -> int@ { return size(table.starts) - 1; }

    /// The arcs by their sources, which are below `n`. Those of one source keep their order.
    fun table_of<W> where { Regular<W> } (int n, arc_list<W> arcs) -> arc_table<W>@ {
        let table = @arc_table<W>{starts = @vector<int>(@long(n) + 1), arcs = arcs};
        for (let& arc : arcs) ++table.starts[arc.source + 1];
        for (let v = 0; v < n; ++v) table.starts[v + 1] += table.starts[v];
        let free = table.starts;
        for (let& arc : arcs) table.arcs[free[arc.source]++] = arc;
        return table;
    }

    /// Each arc turned round.
    fun turned_round<W> where { Regular<W> } (arc_list<W>@ arcs) -> arc_list<W>@ {
        for (let i = 0; i < size(arcs); ++i) {
            arcs[i] = make_weighted_edge(arcs[i].target, arcs[i].source, arcs[i].weight);
        }
        return arcs;
    }

    /// Each arc but a loop, once in each direction, whether or not the graph gave it so.
    fun both_ways<W> where { Regular<W> } (arc_list<W> arcs, bool is_directed) -> arc_list<W>@ {
        let result = @arc_list<W>();
        for (let& arc : arcs) {
            if (arc.source == arc.target or not is_directed and arc.source > arc.target) continue;
            push_back(arc, result);
            push_back(make_weighted_edge(arc.target, arc.source, arc.weight), result);
        }
        return result;
    }

    /// No loops, and of parallel arcs only the lightest.
    fun lightest_arcs<W> where { Arithmetic<W> } (arc_table<W> table) -> arc_table<W>@ {
        let kept = @arc_list<W>();
        let place = @vector<int>(row_count(table), -1);
        for (let& arc : table.arcs) {
            if (arc.source == arc.target) continue;
            let earlier = place[arc.target];
            if (earlier < 0 or kept[earlier].source != arc.source) {
                place[arc.target] = size(kept);
                push_back(arc, kept);
            } else if (arc.weight < kept[earlier].weight) {
                kept[earlier] = arc;
            }
        }
        return table_of(row_count(table), kept);
    }

    /// Each edge out of each vertex, with the weight 1.
    #[unsafe(trusted)] // For sound models.
    fun unit_arcs<G> where { NumberedGraph<G> } (G g) -> arc_list<int>@ {
        let arcs = @arc_list<int>();
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) push_back(make_weighted_edge(u, target(e, g), 1), arcs);
        }
        return arcs;
    }

    /// Which finite weights an algorithm takes.
    struct weight_range { bool has_negatives; };

    let any_sign = @weight_range{has_negatives = true};
    let not_negative = @weight_range{has_negatives = false};

    /// Each edge out of each vertex, if all weights are finite and in the range.
    fun checked_arcs<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights, weight_range@ range) -> outcome<arc_list<weight_of<Weights, G>>>@ {
        type result = arc_list<weight_of<Weights, G>>;
        let arcs = @result();
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) {
                let v = target(e, g);
                let weight = edge_weight(weights, e, g);
                if (is_undefined(weight)) return failure<|result|>(undefined_weight(u, v));
                if (weight < zero() and not range.has_negatives) {
                    return failure<|result|>(negative_weight(u, v));
                }
                if (weight < least() or weight > greatest()) return overflow_at<|result|>(v);
                push_back(make_weighted_edge(u, v, weight), arcs);
            }
        }
        return success(move(arcs));
    }

    /// With the weights in the type that their sums are worked out in.
    fun wide_arcs<W> where { Weight<W> } (arc_list<W> arcs) -> arc_list<Weight<W>.total>@ {
        let wide = @arc_list<Weight<W>.total>();
        reserve(size(arcs), wide);
        for (let& arc : arcs) {
            push_back(make_weighted_edge(arc.source, arc.target, widen(arc.weight)), wide);
        }
        return wide;
    }

    /// The way back, for weights that are known to fit.
    fun narrow_arcs<W> where { Weight<W> } (arc_list<Weight<W>.total> wide) -> arc_list<W>@ {
        let arcs = @arc_list<W>();
        for (let& arc : wide) {
            push_back(make_weighted_edge(arc.source, arc.target, narrow(arc.weight)), arcs);
        }
        return arcs;
    }
}
