//! Kamada and Kawai's springs: between each two vertices one as long as their shortest path.
//!
//! Their energy is lowered by majorization: a vertex goes to the weighted mean of the places that
//! its springs want for it.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::drawing::arrangements;
    pub use crate::structure::neighbor_lists;
    include "math.h";

    private:

    /// The edges on the way from `u` to each vertex, or `beyond` if there is no way.
    fun spring_lengths(int u, neighbor_lists neighbors, int beyond) -> vector<int>@ {
        let depth = @vector<int>(size(neighbors), -1);
        sweep_from(u, neighbors, depth);
        for (let! length : depth) if (length < 0) length = beyond;
        return depth;
    }

    fun longest_spring(vector<int> vertices, neighbor_lists neighbors) -> int@ {
        let longest = 0;
        for (let u : vertices) {
            for (let length : spring_lengths(u, neighbors, 0)) if (length > longest) longest = length;
        }
        return longest;
    }

    fun wanted_place(int u, vector<int> vertices, vector<int> length, vector<plane_point> places)
    -> plane_point@ {
        let sum = @plane_point();
        let stiffness = 0.0;
        for (let v : vertices) {
            if (v == u) continue;
            let away = places[u] - places[v];
            let weight = 1 / (@double(length[v]) * length[v]);
            sum = sum + weight * (places[v] + length[v] / fmax(norm(away), 1e-9) * away);
            stiffness += weight;
        }
        return stiffness > 0 ? 1 / stiffness * sum : places[u];
    }

    public:

    /// Improves `places`. The lengths are found anew each round, which keeps the memory linear.
    fun settled_by_springs(vector<int> vertices, neighbor_lists neighbors, int rounds,
                           vector<plane_point>@ places) -> vector<plane_point>@ {
        // One length between all components, so that a small one does not settle inside a large one.
        let beyond = longest_spring(vertices, neighbors) + 2;
        for (let round = 0; round < rounds; ++round) {
            let longest_step = 0.0;
            for (let u : vertices) {
                let lengths = spring_lengths(u, neighbors, beyond);
                let place = wanted_place(u, vertices, lengths, places);
                longest_step = fmax(longest_step, norm(place - places[u]));
                places[u] = place;
            }
            if (longest_step < 1e-4) break;
        }
        return places;
    }
}
