//! Fruchterman and Reingold's forces: all vertices repel each other, and edges pull.
//!
//! Lengths are in units of the distance at which the two forces on an edge are equal.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::drawing::arrangements;
    pub use crate::structure::neighbor_lists;
    include "math.h";

    private:

    /// Keeps components from drifting apart without end.
    let gravity = 0.1;

    /// Vertices that repel as one from afar, as in Barnes and Hut's method. A cluster of several is
    /// followed in the list by its two halves.
    struct cluster {
        plane_point center;
        double width;
        int count;
        /// The index of the next cluster that is not a part of this one.
        int after;
    };

    model Regular<cluster> { };

    /// Adds the cluster of `points`, and puts its halves on `pending`.
    fun split(vector<plane_point> points, vector<cluster>! clusters,
              vector<vector<plane_point>>! pending) {
        let count = size(points);
        let center = @plane_point();
        for (let p : points) center = center + 1.0 / count * p;
        let reach = @plane_point();
        for (let p : points) {
            reach.x = fmax(reach.x, fabs(p.x - center.x));
            reach.y = fmax(reach.y, fabs(p.y - center.y));
        }
        let after = size(clusters) + 2 * count - 1;
        push_back(@cluster{center = center, width = 2 * norm(reach), count = count, after = after},
                  clusters);
        if (count == 1) return;
        let low = @vector<plane_point>();
        let high = low;
        for (let p : points) {
            if (reach.x > reach.y ? p.x < center.x : p.y < center.y) push_back(p, low);
            else push_back(p, high);
        }
        // Points in one place must be parted too.
        if (empty(low)) push_back(take_back(high), low);
        if (empty(high)) push_back(take_back(low), high);
        push_back(move(low), pending);
        push_back(move(high), pending);
    }

    fun clusters_of(vector<int> vertices, vector<plane_point> places) -> vector<cluster>@ {
        let pending = @vector<vector<plane_point>>(1);
        for (let v : vertices) push_back(places[v], pending[0]);
        let clusters = @vector<cluster>();
        while (not empty(pending)) {
            let points = take_back(pending);
            split(points, clusters, pending);
        }
        return clusters;
    }

    fun repulsion_at(plane_point place, vector<cluster> clusters) -> plane_point@ {
        let force = @plane_point();
        for (let i = 0; i < size(clusters); ) {
            let away = place - clusters[i].center;
            let distance = norm(away);
            if (distance < clusters[i].width) {
                ++i;
                continue;
            }
            if (distance > 1e-9) force = force + clusters[i].count / (distance * distance) * away;
            i = clusters[i].after;
        }
        return force;
    }

    public:

    /// Moves each vertex with the forces on it, by steps that shrink from round to round.
    fun settled_by_forces(vector<int> vertices, neighbor_lists neighbors, int rounds, u64 seed)
    -> vector<plane_point>@ {
        let side = sqrt(@double(size(vertices)));
        let places = scattered(vertices, size(neighbors), side, seed);
        for (let round = 0; round < rounds and not empty(vertices); ++round) {
            let heat = 1 - @double(round) / rounds;
            let longest_step = side / 2 * heat * heat;
            let clusters = clusters_of(vertices, places);
            let before = places;
            for (let u : vertices) {
                let force = repulsion_at(before[u], clusters);
                force = force + gravity * (clusters[0].center - before[u]);
                for (let v : neighbors[u]) {
                    let toward = before[v] - before[u];
                    force = force + norm(toward) * toward;
                }
                places[u] = before[u] + longest_step / fmax(norm(force), longest_step) * force;
            }
        }
        return places;
    }
}
