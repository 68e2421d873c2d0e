//! Places that do not depend on the edges, and the frame that every layout is fitted to.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::drawing::plane;
    use g_stl::permutations;
    include "math.h";

    /// The vertices, which are below `n`, at even steps round the circle in the unit square.
    fun on_a_circle(vector<int> vertices, int n) -> vector<plane_point>@ {
        let places = @vector<plane_point>(n);
        for (let i = 0; i < size(vertices); ++i) {
            let angle = 2 * M_PI * i / size(vertices);
            places[vertices[i]] = 0.5 * @plane_point{x = 1 + cos(angle), y = 1 + sin(angle)};
        }
        return places;
    }

    /// The vertices anywhere in a square of this side.
    fun scattered(vector<int> vertices, int n, double side, u64 seed) -> vector<plane_point>@ {
        let generator = @random_generator(seed);
        let unit = side / 4294967296.0;
        let places = @vector<plane_point>(n);
        for (let v : vertices) {
            let bits = random_bits(generator);
            places[v] = unit * @plane_point{x = @double(bits >> 32), y = @double(@u32(bits))};
        }
        return places;
    }

    /// The same shape, as large as fits in the middle of the unit square.
    fun fitted(vector<int> vertices, vector<plane_point>@ places) -> vector<plane_point>@ {
        if (empty(vertices)) return places;
        let low = places[vertices[0]];
        let high = low;
        for (let v : vertices) {
            low = @plane_point{x = fmin(low.x, places[v].x), y = fmin(low.y, places[v].y)};
            high = @plane_point{x = fmax(high.x, places[v].x), y = fmax(high.y, places[v].y)};
        }
        let side = fmax(high.x - low.x, high.y - low.y);
        let scale = side > 0 ? 1 / side : 0.0;
        for (let v : vertices) {
            let moved = scale * (places[v] - 0.5 * (low + high));
            // Rounding must not carry a point over the edge.
            places[v].x = fmin(fmax(moved.x + 0.5, 0.0), 1.0);
            places[v].y = fmin(fmax(moved.y + 0.5, 0.0), 1.0);
        }
        return places;
    }
}
