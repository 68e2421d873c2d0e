//! The short forms for closeness and eccentricity.
//!
//! Distances are from a vertex, and no weight may be negative. Each takes O(V E log E), and O(V E)
//! if all weights are equal.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::routes::real_weights;
    use crate::measures::distances::algorithm;
    use crate::routes::real_arcs;
    use crate::structure::neighbor_lists;
    include "math.h";

    /// How far each vertex is from the farthest other. `no_path()` stands for a vertex that does not
    /// reach all others, and for a gap.
    struct eccentricity_scores<W> {
        vector<W> of_vertices;
        /// The least of these.
        W radius;
        /// The greatest.
        W diameter;
        /// The vertices that reach all others within the radius.
        vector<int> center;
    };

    private:

    fun centrality_by_distance<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, RealWeight<weight_of<Weights, G>> }
    (G g, Weights weights, bool is_harmonic) -> outcome<vector<double>>@ {
        let arcs = real_arcs(g, weights, not_negative);
        if (failed(arcs)) return failure<|vector<double>|>(arcs.error);
        let all = listed_vertices(g);
        let outlooks = outlooks_of(all, table_of(vertex_limit(g), arcs.value));
        let scores = @vector<double>(size(outlooks));
        for (let v : all) {
            let& view = outlooks[v];
            if (isinf(view.sum)) return overflow_at<|vector<double>|>(v);
            if (view.reached == 0) continue;
            let share = @double(view.reached) / (size(all) - 1);
            scores[v] = is_harmonic ? view.nearness : share * view.reached / view.sum;
        }
        return success(move(scores));
    }

    public:

    /// For each vertex, 1 over its mean distance to the others that it reaches, times the share of
    /// all others that they are, as Wasserman and Faust proposed. It is 0 if it reaches none.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_closeness_centrality")]
    fun closeness_centrality<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, RealWeight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<vector<double>>@ {
        return centrality_by_distance(g, weights, false);
    }

    /// The same, by the values in the edges.
    fun closeness_centrality<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            RealWeight<weight_of<stored_weights, G>> }
    (G g) -> outcome<vector<double>>@ {
        return closeness_centrality(g, @stored_weights());
    }

    /// For each vertex, the sum of 1 over its distance to each other that it reaches.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_harmonic_centrality")]
    fun harmonic_centrality<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, RealWeight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<vector<double>>@ {
        return centrality_by_distance(g, weights, true);
    }

    /// The same, by the values in the edges.
    fun harmonic_centrality<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            RealWeight<weight_of<stored_weights, G>> }
    (G g) -> outcome<vector<double>>@ {
        return harmonic_centrality(g, @stored_weights());
    }

    /// The eccentricity of each vertex, with the radius, the diameter and the center.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_eccentricities")]
    fun eccentricities<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<eccentricity_scores<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        let arcs = checked_arcs(g, weights, not_negative);
        if (failed(arcs)) return failure<|eccentricity_scores<W>|>(arcs.error);
        let all = listed_vertices(g);
        let outlooks = outlooks_of(all, table_of(vertex_limit(g), wide_arcs(arcs.value)));
        let endless = model PathAlgebra<W>.no_path();
        let scores = @eccentricity_scores<W>{
            of_vertices = @vector<W>(size(outlooks), endless),
            radius = endless,
            diameter = empty(all) ? endless : @W(0)
        };
        for (let v : all) {
            let& view = outlooks[v];
            if (view.reached < size(all) - 1) {
                scores.diameter = endless;
                continue;
            }
            if (not is_distance<|W|>(view.farthest)) return overflow_at<|eccentricity_scores<W>|>(v);
            let farthest = narrow(view.farthest);
            scores.of_vertices[v] = farthest;
            if (farthest > scores.diameter) scores.diameter = farthest;
            if (farthest > scores.radius) continue;
            if (farthest < scores.radius) clear(scores.center);
            scores.radius = farthest;
            push_back(v, scores.center);
        }
        return success(move(scores));
    }

    /// The same, by the values in the edges.
    fun eccentricities<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<eccentricity_scores<weight_of<stored_weights, G>>>@ {
        return eccentricities(g, @stored_weights());
    }

    /// Whether an eccentricity is a distance, for Rust.
    #[doc(hidden)]
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_is_finite_length")]
    fun is_finite_length<W> where { Weight<W> } (W length) -> bool@ {
        return not has_overflowed(length);
    }
}
