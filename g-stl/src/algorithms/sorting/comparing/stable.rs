//! The stable sort: a quicksort that partitions through spare room, as van den Hoven's fluxsort
//! does, and merges where it finds long runs or bad pivots.
//!
//! An equivalent of the pivot stays on the side of it where it was. So the pivot lands in its final
//! place, and equivalent elements split evenly until a part is found to be in order.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;
    use crate::algorithms::sorting::comparing::few;
    use crate::algorithms::sorting::comparing::pivots;
    use crate::algorithms::sorting::comparing::runs;

    private:

    /// The elements from `front` to `back` wait in spare room. As many places from `gap` on are
    /// empty, and the elements return to those when the queue dies.
    class waiting<T> {
        waiting(T* gap, T* room) : gap(gap), front(room), back(room) { }
        ~waiting() { move_bits(front, back - front, gap); }
        T* gap;
        T* front;
        T* back;
    };

    /// Each element up to `last` closes up to the gap if it `stays`, and joins the queue if not.
    #[inline(always)]
    fun sift<T>(T*@ next, T*@ last, waiting<T>! queue, fun(T) -> bool@ stays) {
        for (; next != last; ++next) {
            let is_left = stays(*next);
            if (is_slight<|T|>()) {
                move_bits(next, queue.back);
                move_bits(queue.back, queue.gap);
            } else {
                move_bits(next, memory.select(is_left, queue.gap, queue.back));
            }
            queue.gap += @ptrdiff_t(is_left);
            queue.back += 1 - @ptrdiff_t(is_left);
        }
    }

    /// Brings the pivot to its final place, and gives that. There is room for `n` elements.
    #[inline(never)]
    fun partition_stably<T>(T*@ first, ptrdiff_t@ n, T*@ pivot, T*@ room, fun(T, T) -> bool@ less)
    -> T*@ {
        let queue = @waiting<T>(first, room + 1);
        {
            // Out of the sequence, the pivot can stay in a register.
            let lifted = @hole<T>(pivot);
            sift(first, pivot, queue, fun(T x) p=&held(lifted): not less(*p, x));
            // It dies before the queue, which it is to lead.
            lifted.gap = --queue.front;
            sift(pivot + 1, first + n, queue, fun(T x) p=&held(lifted): less(x, *p));
        }
        return queue.gap;
    }

    /// Merges the runs before and from `middle`. There is room for the first.
    #[inline(never)]
    fun merge_runs<T>(T*@ first, T*@ middle, T*@ last, T*@ room, fun(T, T) -> bool@ less) {
        let queue = @waiting<T>(first, room);
        move_bits(first, middle - first, room);
        queue.back += middle - first;
        for (; queue.front != queue.back and middle != last; ++queue.gap) {
            let overtakes = less(*middle, *queue.front);
            move_bits(memory.select(overtakes, middle, queue.front), queue.gap);
            middle += @ptrdiff_t(overtakes);
            queue.front += 1 - @ptrdiff_t(overtakes);
        }
    }

    /// It makes both comparisons, because either alone cannot be predicted.
    fun are_equivalent<T>(T* a, T* b, fun(T, T) -> bool@ less) -> bool@ {
        return less(*a, *b) == less(*b, *a);
    }

    fun sort_part<T>(T*@ first, ptrdiff_t@ n, int@ budget, T*@ room, fun(T, T) -> bool@ less) {
        for (; n > few; --budget) {
            if (budget == 0) {
                sort_part(first, n / 2, 0, room, less);
                sort_part(first + n / 2, n - n / 2, 0, room, less);
                return merge_runs(first, first + n / 2, first + n, room, less);
            }
            let pivot = choose_pivot(first, n, 8, less);
            let has_ties = pivot.ties_with_least or are_equivalent(first, first + (n - 1), less);
            if (has_ties and ascends(first, n, less)) return;
            let lefts = partition_stably(first, n, pivot.element, room, less) - first;
            sort_part(first + (lefts + 1), n - (lefts + 1), budget - 1, room, less);
            n = lefts;
        }
        sort_few(first, n, less);
    }

    public:

    /// The shortest run among `n` elements that pays for merging it with the rest.
    fun long_run(ptrdiff_t n) -> ptrdiff_t@ { return n / 6 + 32; }

    private:

    fun sort_past_run<T>
    (T*@ first, ptrdiff_t@ n, ptrdiff_t@ run, T*@ room, fun(T, T) -> bool@ less) {
        if (run < long_run(n)) return sort_part(first, n, partition_budget(n), room, less);
        let rest = n - run;
        let next_run = rest < 2 ? rest : leading_run(first + run, rest, long_run(rest), less);
        if (next_run < rest) sort_past_run(first + run, rest, next_run, room, less);
        merge_runs(first, first + run, first + n, room, less);
    }

    public:

    /// Sorts `n` elements stably, of which the first `run` are in order.
    fun stable_quicksort<T>(T*@ first, ptrdiff_t@ n, ptrdiff_t@ run, fun(T, T) -> bool@ less) {
        if (n <= few) return sort_few(first, n, less);
        let room = @buffer<T>(n);
        sort_past_run(first, n, run, room.data, less);
    }
}
