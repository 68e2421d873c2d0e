//! Points in the plane.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::vector;
    include "math.h";

    /// Where a layout puts a vertex.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    struct plane_point { double x; double y; };

    model Regular<plane_point> { };
    model DefaultConstructible<plane_point> { };

    fun operator+(plane_point a, plane_point b) -> plane_point@ {
        return @plane_point{x = a.x + b.x, y = a.y + b.y};
    }

    fun operator-(plane_point a, plane_point b) -> plane_point@ {
        return @plane_point{x = a.x - b.x, y = a.y - b.y};
    }

    fun operator*(double factor, plane_point a) -> plane_point@ {
        return @plane_point{x = factor * a.x, y = factor * a.y};
    }

    /// How far the point is from the origin.
    fun norm(plane_point a) -> double@ { return sqrt(a.x * a.x + a.y * a.y); }
}
