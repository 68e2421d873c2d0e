//! The algorithms on sorted slices, each under a name that Rust can call.
//!
//! They are trusted because they pass on only the ends of a slice.

use crate::Native;
use crate::foundation::concepts::LessThanComparable;
use alloc::vec::Vec;
use core::ops::Range;
use g_lang::Sound;

g_lang::g! {
    use crate::algorithms::binary_search;
    use crate::algorithms::sorting::merging;
    use crate::from_rust::addresses;
    use crate::interop::vec;
    use crate::iterators::inserters;

    /// The index of the first element that is not less than `value`. O(log n) comparisons.
    #[g(name = "lower_bound")]
    #[unsafe(trusted)]
    fun lower_bound_slice<T> where { LessThanComparable<T> } (slice<T> xs, T value) -> size_t@ {
        return index_of(lower_bound(first_of(xs), last_of(xs), &value, points_before));
    }

    /// The index of the first element that is greater than `value`. O(log n) comparisons.
    #[g(name = "upper_bound")]
    #[unsafe(trusted)]
    fun upper_bound_slice<T> where { LessThanComparable<T> } (slice<T> xs, T value) -> size_t@ {
        return index_of(upper_bound(first_of(xs), last_of(xs), &value, points_before));
    }

    /// Whether some element is equivalent to `value`. O(log n) comparisons.
    #[g(name = "binary_search")]
    #[unsafe(trusted)]
    fun binary_search_slice<T> where { LessThanComparable<T> } (slice<T> xs, T value) -> bool@ {
        return binary_search(first_of(xs), last_of(xs), &value, points_before);
    }

    /// Whether `xs` has each element of `ys`, at least as often. Linear.
    #[g(name = "includes")]
    #[unsafe(trusted)]
    fun includes_slice<T> where { LessThanComparable<T> } (slice<T> xs, slice<T> ys) -> bool@ {
        return includes(first_of(xs), last_of(xs), first_of(ys), last_of(ys), points_before);
    }

    #[unsafe(trusted)]
    fun merge_copies<T> where { Regular<T>, LessThanComparable<T> }
    (slice<T> xs, slice<T> ys) -> Vec<T>@ {
        let result = @Vec<T>();
        merge(begin(xs), end(xs), begin(ys), end(ys), back_inserter(result));
        return result;
    }

    #[unsafe(trusted)]
    fun set_union_copies<T> where { Regular<T>, LessThanComparable<T> }
    (slice<T> xs, slice<T> ys) -> Vec<T>@ {
        let result = @Vec<T>();
        set_union(begin(xs), end(xs), begin(ys), end(ys), back_inserter(result));
        return result;
    }

    #[unsafe(trusted)]
    fun set_intersection_copies<T> where { Regular<T>, LessThanComparable<T> }
    (slice<T> xs, slice<T> ys) -> Vec<T>@ {
        let result = @Vec<T>();
        set_intersection(begin(xs), end(xs), begin(ys), end(ys), back_inserter(result));
        return result;
    }

    #[unsafe(trusted)]
    fun set_difference_copies<T> where { Regular<T>, LessThanComparable<T> }
    (slice<T> xs, slice<T> ys) -> Vec<T>@ {
        let result = @Vec<T>();
        set_difference(begin(xs), end(xs), begin(ys), end(ys), back_inserter(result));
        return result;
    }

    #[unsafe(trusted)]
    fun set_symmetric_difference_copies<T> where { Regular<T>, LessThanComparable<T> }
    (slice<T> xs, slice<T> ys) -> Vec<T>@ {
        let result = @Vec<T>();
        set_symmetric_difference(begin(xs), end(xs), begin(ys), end(ys), back_inserter(result));
        return result;
    }
}

/// The indices of the elements that are equivalent to `value`. O(log n) comparisons.
pub fn equal_range<T, M>(xs: &[T], value: &T, order: M) -> Range<usize>
where
    M: LessThanComparable<T> + Sound + Copy,
{
    let start = lower_bound(xs, value, order);
    start..start + upper_bound(&xs[start..], value, order)
}

/// Passes `Native` for the copying, so that the caller gives only the ordering.
macro_rules! by_cloning {
    ($($(#[$doc:meta])* $name:ident = $copies:ident;)*) => {$(
        $(#[$doc])*
        ///
        /// Both must be sorted, and so is the result. Linear.
        pub fn $name<T: Clone, M>(xs: &[T], ys: &[T], order: M) -> Vec<T>
        where
            M: LessThanComparable<T> + Sound,
        {
            $copies(xs, ys, Native, order)
        }
    )*};
}

by_cloning! {
    /// The elements of both, in order. Of equivalent ones, those of `xs` come first.
    merge = merge_copies;
    /// The elements that are in either.
    set_union = set_union_copies;
    /// The elements of `xs` that are also in `ys`.
    set_intersection = set_intersection_copies;
    /// The elements of `xs` that are not in `ys`.
    set_difference = set_difference_copies;
    /// The elements that are in just one of the two.
    set_symmetric_difference = set_symmetric_difference_copies;
}
