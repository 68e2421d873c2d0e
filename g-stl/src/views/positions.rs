//! Searches that answer with an index, which cannot dangle as an iterator can.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;
    use crate::containers::checks;
    use crate::functional::function_objects;
    use crate::views::walks;

    /// The index of the first element that passes `test`.
    #[inline(always)]
    fun position<S> where { Stage<S> } (view<S> xs, predicate<item_of<S>> test) -> Option<int>@ {
        let passed = @ptrdiff_t(0);
        let is_absent = visit_while(xs.stage, fun(item_of<S> x) &passed {
            if (test(x)) return false;
            ++passed;
            return true;
        });
        return is_absent ? None : Some(@int(checked_size(passed)));
    }

    /// `position` in something that has a view.
    #[g(fallback)]
    fun position<R> where { Viewable<R> } (R xs, predicate<viewed_item<R>> test) -> Option<int>@ {
        return position(viewed(xs), test);
    }

    /// `position` in an iterator of Rust's.
    fun position<I> where { RustSource<I> } (I@ xs, predicate<piped_item<I>> test) -> Option<int>@ {
        return position(viewed(move(xs)), test);
    }

    /// The index of the first element that equals `value`.
    #[g(fallback)]
    fun position_of<R> where { Viewable<R>, EqualityComparable<viewed_item<R>> }
    (R xs, viewed_item<R> value) -> Option<int>@ {
        return position(viewed(xs), fun(viewed_item<R> x) &value: x == value);
    }

    /// The index of the first of the least elements. n - 1 comparisons.
    #[g(fallback)]
    #[unsafe(trusted)] // The cursors stay between the ends of one span.
    fun min_position<R> where { Stored<R> } (R xs, relation<stored_in<R>> less) -> Option<int>@ {
        let all = span_of(xs);
        if (same_position(all.first, all.last)) return None;
        let least = all.first;
        let least_index = 0;
        let cursor = all.first;
        step(cursor);
        for (let index = 1; not same_position(cursor, all.last); step(cursor), ++index) {
            if (not less(*address(cursor), *address(least))) continue;
            least = cursor;
            least_index = index;
        }
        return Some(least_index);
    }

    /// `min_position` by the model.
    #[g(fallback)]
    fun min_position<R> where { Stored<R>, LessThanComparable<stored_in<R>> }
    (R xs) -> Option<int>@ {
        return min_position(xs, sorted_order);
    }

    /// The index of the first of the greatest elements. n - 1 comparisons.
    #[g(fallback)]
    fun max_position<R> where { Stored<R> } (R xs, relation<stored_in<R>> less) -> Option<int>@ {
        return min_position(xs, fun(stored_in<R> a, stored_in<R> b): less(b, a));
    }

    /// `max_position` by the model.
    #[g(fallback)]
    fun max_position<R> where { Stored<R>, LessThanComparable<stored_in<R>> }
    (R xs) -> Option<int>@ {
        return max_position(xs, sorted_order);
    }

    /// How many elements pass `test`, given that those come first. O(log n) tests.
    #[g(fallback)]
    #[unsafe(trusted)] // `passed + undecided` never exceeds the size, whatever `test` answers.
    fun partition_position<R> where { Stored<R>, RandomAccessCursor<Stored<R>.cursor> }
    (R xs, predicate<stored_in<R>> test) -> int@ {
        let all = span_of(xs);
        let passed = @ptrdiff_t(0);
        for (let undecided = steps_between(all.first, all.last); undecided > 0; ) {
            let half = undecided / 2;
            let middle = all.first;
            jump(middle, passed + half);
            if (test(*address(middle))) passed += undecided - half;
            undecided = half;
        }
        return @int(checked_size(passed));
    }

    /// The index of the first element of a sorted range that is not less than `value`.
    #[g(fallback)]
    fun lower_position<R>
    where { Stored<R>, RandomAccessCursor<Stored<R>.cursor>, LessThanComparable<stored_in<R>> }
    (R xs, stored_in<R> value) -> int@ {
        return partition_position(xs, fun(stored_in<R> x) &value: sorts_before(x, value));
    }

    /// The index of the first element of a sorted range that is greater than `value`.
    #[g(fallback)]
    fun upper_position<R>
    where { Stored<R>, RandomAccessCursor<Stored<R>.cursor>, LessThanComparable<stored_in<R>> }
    (R xs, stored_in<R> value) -> int@ {
        return partition_position(xs, fun(stored_in<R> x) &value: not sorts_before(value, x));
    }

    /// The index of the first element of a sorted range that is equivalent to `value`.
    #[g(fallback)]
    fun sorted_position<R>
    where { Stored<R>, RandomAccessCursor<Stored<R>.cursor>, LessThanComparable<stored_in<R>> }
    (R xs, stored_in<R> value) -> Option<int>@ {
        let first = lower_position(xs, value);
        return first < upper_position(xs, value) ? Some(first) : None;
    }
}
