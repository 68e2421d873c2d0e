//! What the distances from each vertex come to, by one search from each.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use crate::routes::distance_search;

    /// The distances from one vertex to the others that it reaches.
    struct outlook<T> {
        int reached;
        T farthest;
        T sum;
        /// The sum of 1 / distance, if `T` has fractions.
        T nearness;
    };

    /// The outlook of each vertex, with nothing reached from those that are not among `sources`.
    fun outlooks_of<T> where { Arithmetic<T>, PathAlgebra<T> }
    (vector<int> sources, arc_table<T> table) -> vector<outlook<T>>@ {
        let outlooks = @vector<outlook<T>>();
        while (size(outlooks) < row_count(table)) push_back(@outlook<T>(), outlooks);
        let search = fresh_search<|T|>(row_count(table));
        let is_level = has_one_weight(table);
        for (let source : sources) {
            search_all_from(source, table, is_level, search);
            let view = @outlook<T>{reached = size(search.found) - 1};
            for (let v : search.found) {
                let distance = search.distance[v];
                if (distance > view.farthest) view.farthest = distance;
                view.sum = extend(view.sum, distance);
                if (v != source and may_round<|T|>()) view.nearness += @T(1) / distance;
            }
            outlooks[source] = view;
        }
        return outlooks;
    }
}
