//! The outcomes of the short forms that give one path.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::totals;
    pub use crate::shortest_paths::astar;

    /// The outcome if there is no path.
    fun no_route<W> where { PathAlgebra<W> } () -> outcome<route<W>>@ {
        return success(@route<W>{length = no_path()});
    }

    /// A path that is not empty, if its length fits.
    fun route_along<W> where { Weight<W> }
    (vector<int>@ path, Weight<W>.total length) -> outcome<route<W>>@ {
        if (not is_distance<|W|>(length)) return overflow_at<|route<W>|>(back(path));
        return success(@route<W>{path = move(path), length = narrow(length)});
    }

    /// The error for a weight that a search by distance cannot take, or else true.
    fun checked_step<W> where { Weight<W> } (int source, int target, W weight) -> outcome<bool>@ {
        if (is_undefined(weight)) return failure<|bool|>(undefined_weight(source, target));
        if (weight < zero()) return failure<|bool|>(negative_weight(source, target));
        return success(true);
    }
}
