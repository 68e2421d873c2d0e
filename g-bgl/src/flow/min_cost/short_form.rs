//! The short forms for a flow of least cost.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    use crate::flow::greatest_flow;
    use crate::flow::min_cost::algorithm;
    use crate::routes::arc_table;
    use crate::routes::totals;

    /// A flow of least cost.
    struct costed_flow<W> {
        /// How much is delivered.
        W value;
        /// The sum over all edges of flow times cost.
        W cost;
        /// How much of the demands cannot be met. It is zero for a maximum flow.
        W shortfall;
        /// The edges that carry some of the flow, each with its amount.
        vector<weighted_edge<W>> flows;
    };

    private:

    /// Adds a product to `sum`, and tells whether that could be done.
    fun add_product<T> where { Arithmetic<T>, PathAlgebra<T> } (T amount, T cost, T! sum) -> bool@ {
        let most = model PathAlgebra<T>.no_path();
        if (amount > one() and magnitude(cost) > most / amount) return false;
        sum = extend(sum, amount * cost);
        return not has_overflowed(sum);
    }

    /// A vertex at which floats are so great that prices could become infinite, or -1.
    fun too_dear<T> where { Arithmetic<T>, PathAlgebra<T> } (arc_list<T> costs) -> int@ {
        let bound = @T(0);
        for (let& arc : costs) {
            bound = extend(bound, magnitude(arc.weight));
            if (has_overflowed(extend(extend(bound, bound), extend(bound, bound)))) {
                return arc.target;
            }
        }
        return -1;
    }

    /// Vertices from `n` on stand for all supplies and all demands, and are not in the result.
    fun cheapest_flow<W> where { Weight<W> }
    (int n, int from, int to, arc_list<W> capacities, arc_list<W> unit_costs)
    -> outcome<costed_flow<W>>@ {
        type T = Weight<W>.total;
        let costs = wide_arcs(unit_costs);
        if (too_dear(costs) >= 0) return overflow_at<|costed_flow<W>|>(too_dear(costs));
        let m = cheapest_circulation(n + 2, wide_arcs(capacities), costs);
        let value = fill_cheapest_first(from, to, m);
        let cost = @T(0);
        let shortfall = @T(0);
        let result = @costed_flow<W>();
        let along = arcs_along(costs, m.net);
        // An error names the sink, or else the last vertex with a demand.
        let blamed = to < n ? to : 0;
        for (let i = 0; i < size(along); ++i) {
            let e = capacities[i];
            let arc = m.net.arcs[along[i]];
            if (e.target >= n) {
                shortfall += arc.room;
                blamed = e.source;
            }
            if (e.source >= n or e.target >= n or not has_room(arc.twin, m.net)) continue;
            let carried = m.net.arcs[arc.twin].room;
            if (carried < widen(e.weight)) e.weight = narrow(carried);
            if (not add_product(widen(e.weight), costs[i].weight, cost)) {
                return overflow_at<|costed_flow<W>|>(e.target);
            }
            push_back(e, result.flows);
        }
        if (not (fits(value) and fits(cost) and fits(shortfall))) {
            return overflow_at<|costed_flow<W>|>(blamed);
        }
        result.value = narrow(value);
        result.cost = narrow(cost);
        result.shortfall = narrow(shortfall);
        return success(move(result));
    }

    /// Whether each amount is at a vertex of the graph, and could be the capacity of a loop there.
    fun checked_amounts<G, W> where { NumberedGraph<G>, Weight<W> }
    (G g, vector<pair<int, W>> amounts) -> outcome<bool>@ {
        for (let& amount : amounts) {
            let v = amount.first;
            if (not has_vertex(v, g)) return out_of_range<|bool|>(v);
            if (is_undefined(amount.second)) return failure<|bool|>(undefined_weight(v, v));
            if (amount.second < zero()) return failure<|bool|>(negative_weight(v, v));
            if (amount.second > greatest()) return overflow_at<|bool|>(v);
        }
        return success(true);
    }

    public:

    /// Of the greatest flows from `from` to `to`, one of least cost. Costs may be negative, and
    /// then the flow may go round cycles too. O(E log E) for each path or cycle that it fills.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_min_cost_max_flow")]
    fun min_cost_max_flow<G, Capacities, Costs>
    where { NumberedGraph<G>, EdgeWeights<Capacities, G>, EdgeWeights<Costs, G>,
            weight_of<Capacities, G> == weight_of<Costs, G>, Weight<weight_of<Costs, G>> }
    (G g, int from, int to, Capacities capacities, Costs costs)
    -> outcome<costed_flow<weight_of<Costs, G>>>@ {
        type result = costed_flow<weight_of<Costs, G>>;
        let limits = checked_capacities(g, from, to, capacities);
        if (failed(limits)) return failure<|result|>(limits.error);
        let unit_costs = checked_arcs(g, costs, any_sign);
        if (failed(unit_costs)) return failure<|result|>(unit_costs.error);
        return cheapest_flow(vertex_limit(g), from, to, limits.value, unit_costs.value);
    }

    /// Meets as much of the `demands` as it can from the `supplies`, at the least cost. Each is a
    /// vertex and an amount. O(V + E log E) for each path or cycle that it fills.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_min_cost_flow")]
    fun min_cost_flow<G, Capacities, Costs>
    where { NumberedGraph<G>, EdgeWeights<Capacities, G>, EdgeWeights<Costs, G>,
            weight_of<Capacities, G> == weight_of<Costs, G>, Weight<weight_of<Costs, G>> }
    (G g, vector<pair<int, weight_of<Costs, G>>> supplies,
     vector<pair<int, weight_of<Costs, G>>> demands, Capacities capacities, Costs costs)
    -> outcome<costed_flow<weight_of<Costs, G>>>@ {
        type W = weight_of<Costs, G>;
        let supplied = checked_amounts(g, supplies);
        if (failed(supplied)) return failure<|costed_flow<W>|>(supplied.error);
        let demanded = checked_amounts(g, demands);
        if (failed(demanded)) return failure<|costed_flow<W>|>(demanded.error);
        let limits = checked_arcs(g, capacities, not_negative);
        if (failed(limits)) return failure<|costed_flow<W>|>(limits.error);
        let unit_costs = checked_arcs(g, costs, any_sign);
        if (failed(unit_costs)) return failure<|costed_flow<W>|>(unit_costs.error);
        let from = vertex_limit(g);
        let to = from + 1;
        for (let& supply : supplies) {
            push_back(make_weighted_edge(from, supply.first, supply.second), limits.value);
            push_back(make_weighted_edge(from, supply.first, @W(0)), unit_costs.value);
        }
        for (let& demand : demands) {
            push_back(make_weighted_edge(demand.first, to, demand.second), limits.value);
            push_back(make_weighted_edge(demand.first, to, @W(0)), unit_costs.value);
        }
        return cheapest_flow(vertex_limit(g), from, to, limits.value, unit_costs.value);
    }
}
