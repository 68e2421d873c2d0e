//! The short forms for the cycle of least or greatest ratio.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::routes::real_weights;
    use crate::connectivity::components;
    use crate::routes::cycle_ratio::algorithm;
    use crate::routes::real_arcs;
    include "math.h";

    /// A cycle and its ratio. If there is none, `cycle` is empty.
    struct critical_cycle {
        /// Each vertex has an edge to the next, and the last to the first.
        vector<int> cycle;
        /// The sum of its costs, divided by that of its times.
        double ratio;
    };

    private:

    /// `sign` is 1 for the least ratio, and -1 for the greatest.
    fun extreme_cycle(double sign, components strong, arc_list<double> costs, arc_list<double> times)
    -> outcome<critical_cycle>@ {
        let arcs = @arc_list<toll>();
        for (let i = 0; i < size(costs); ++i) {
            let u = costs[i].source;
            let v = costs[i].target;
            if (strong.component[u] != strong.component[v]) continue;
            let weight = @toll{cost = sign * costs[i].weight, time = times[i].weight};
            push_back(make_weighted_edge(u, v, weight), arcs);
        }
        let table = table_of(size(strong.component), arcs);
        let found = least_ratio_cycle(table);
        if (failed(found)) return failure<|critical_cycle|>(found.error);
        let result = @critical_cycle{ratio = sign * INFINITY};
        if (empty(found.value)) return success(move(result));
        let sum = toll_of(found.value, table);
        while (not empty(found.value)) {
            push_back(table.arcs[take_back(found.value)].source, result.cycle);
        }
        if (not (isfinite(sum.cost) and isfinite(sum.time))) {
            return overflow_at<|critical_cycle|>(result.cycle[0]);
        }
        // Adding zero turns minus zero into zero.
        result.ratio = sign * sum.cost / sum.time + 0.0;
        return success(move(result));
    }

    fun extreme_cycle<G, Costs, Times>
    where { NumberedGraph<G>, EdgeWeights<Costs, G>, RealWeight<weight_of<Costs, G>>,
            EdgeWeights<Times, G>, RealWeight<weight_of<Times, G>> }
    (double sign, G g, Costs costs, Times times) -> outcome<critical_cycle>@ {
        let cost_arcs = real_arcs(g, costs, any_sign);
        if (failed(cost_arcs)) return failure<|critical_cycle|>(cost_arcs.error);
        let time_arcs = real_arcs(g, times, not_negative);
        if (failed(time_arcs)) return failure<|critical_cycle|>(time_arcs.error);
        return extreme_cycle(sign, strong_components(g), cost_arcs.value, time_arcs.value);
    }

    public:

    /// A cycle whose cost is least for the time that it takes. No time may be negative. A cycle that
    /// takes none counts only if its cost is negative, and then its ratio is minus infinity.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_minimum_cycle_ratio")]
    fun minimum_cycle_ratio<G, Costs, Times>
    where { NumberedGraph<G>, EdgeWeights<Costs, G>, RealWeight<weight_of<Costs, G>>,
            EdgeWeights<Times, G>, RealWeight<weight_of<Times, G>> }
    (G g, Costs costs, Times times) -> outcome<critical_cycle>@ {
        return extreme_cycle(1.0, g, costs, times);
    }

    /// The same for the greatest ratio, which is infinite for a positive cost in no time.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_maximum_cycle_ratio")]
    fun maximum_cycle_ratio<G, Costs, Times>
    where { NumberedGraph<G>, EdgeWeights<Costs, G>, RealWeight<weight_of<Costs, G>>,
            EdgeWeights<Times, G>, RealWeight<weight_of<Times, G>> }
    (G g, Costs costs, Times times) -> outcome<critical_cycle>@ {
        return extreme_cycle(-1.0, g, costs, times);
    }
}
