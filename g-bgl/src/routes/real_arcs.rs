//! A graph's edges with their weights as `double`s.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    pub use crate::routes::real_weights;

    /// What `checked_arcs` gives, in `double`.
    fun real_arcs<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, RealWeight<weight_of<Weights, G>> }
    (G g, Weights weights, weight_range@ range) -> outcome<arc_list<double>>@ {
        let checked = checked_arcs(g, weights, range);
        if (failed(checked)) return failure<|arc_list<double>|>(checked.error);
        let arcs = @arc_list<double>();
        for (let& arc : checked.value) {
            push_back(make_weighted_edge(arc.source, arc.target, @double(arc.weight)), arcs);
        }
        return success(move(arcs));
    }
}
