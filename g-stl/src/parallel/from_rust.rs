//! The parallel algorithms on slices, each under a name that Rust can call.

use super::mapping::MappingOps;
use g_lang::RustModel;

g_lang::g! {
    use crate::parallel::mapping;
    use crate::parallel::reducing;
    use crate::parallel::sorting;

    /// Puts the elements in ascending order, on all the threads.
    ///
    /// ```
    /// let mut heights = [2.5, 4.0, 1.0];
    /// g_stl::parallel::sort(&mut heights, g_stl::Native);
    /// assert_eq!(heights, [1.0, 2.5, 4.0]);
    /// ```
    #[g(name = "sort", safe)]
    fun sort_slice<T> where { LessThanComparable<T>, Send<T>, Sync<T> } (slice<T>! xs) {
        parallel_sort(xs);
    }

    /// Combines the elements in their order, on all the threads.
    #[g(name = "reduce")]
    #[unsafe(trusted)] // It passes on the ends of a slice.
    fun reduce_slice<T> where { Monoid<T>, Send<T>, Sync<T> } (slice<T> xs) -> T@ {
        return reduce_block(begin(xs), end(xs) - begin(xs));
    }

    #[unsafe(trusted)] // It passes on the ends of two slices.
    fun transform_slice<F, T, U>
    where { Mapping<F, T>, Mapping<F, T>.result == U, Sync<F>, Sync<T>, Send<U> }
    (slice<T> xs, slice<U>! results, F@ function) {
        let room = end(results) - begin(results);
        transform_block<|F, T, U|>(begin(xs), end(xs) - begin(xs), begin(results), room, function);
    }
}

struct Calling;

impl<F: Fn(&T) -> U, T, U> MappingOps<F, T, U> for Calling {
    fn apply(function: &F, x: &T) -> U {
        function(x)
    }
}

/// Replaces each of `results` with the function of the element at its index in `xs`, on all the
/// threads. Panics if the lengths differ.
pub fn transform<T: Sync, U: Send>(xs: &[T], results: &mut [U], function: impl Fn(&T) -> U + Sync) {
    transform_slice(xs, results, function, RustModel(Calling));
}
