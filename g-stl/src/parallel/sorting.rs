//! Sorting on several threads, in place.
//!
//! All the threads partition the elements about a pivot, and then divide between the two parts. A
//! thread that is alone with its part runs the ordinary `sort`.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::permutable;
    use crate::algorithms::sorting::comparing::dealing;
    use crate::algorithms::sorting::comparing::runs;
    use crate::algorithms::sorting::sorts;
    use crate::algorithms::sorting::staging;
    use crate::functional::function_objects;
    use crate::parallel::forking;

    private:

    /// To wake a thread for fewer elements costs more than it saves.
    let least_to_share = 8192;

    /// One element in so many is sampled, since an uneven split leaves a thread idle.
    let sampling_stride = 256;

    fun exchange_blocks<T>(T*@ a, T*@ b, ptrdiff_t@ n, ptrdiff_t@ threads) {
        if (threads < 2 or n < least_to_share) {
            for (let i = @ptrdiff_t(0); i < n; ++i) exchange(a + i, b + i);
            return;
        }
        let half = n / 2;
        at_once(
            fun() { exchange_blocks(a, b, half, threads / 2); },
            fun() { exchange_blocks(a + half, b + half, n - half, threads - threads / 2); }
        );
    }

    fun partition_alone<T> where { LessThanComparable<T> } (const T*@ pivot, T*@ first, ptrdiff_t@ n)
    -> ptrdiff_t@ {
        let elements = slice_at(first, n);
        let lefts = partition_directly(elements, *pivot);
        // A model that is merely safe may give any number.
        if (0 <= lefts and lefts <= n) return lefts;
        return partition_block(first, n, fun(T x): sorts_before(x, *pivot));
    }

    /// Puts first the elements that are less than the pivot, and gives their number.
    fun partition_about<T> where { LessThanComparable<T> }
    (const T*@ pivot, T*@ first, ptrdiff_t@ n, ptrdiff_t@ threads) -> ptrdiff_t@ {
        if (threads < 2 or n < least_to_share) return partition_alone(pivot, first, n);
        let fewer = threads / 2;
        let middle = n / threads * fewer;
        let in_front = @ptrdiff_t(0);
        let behind = @ptrdiff_t(0);
        at_once(
            fun() &in_front { in_front = partition_about(pivot, first, middle, fewer); },
            fun() &behind {
                behind = partition_about(pivot, first + middle, n - middle, threads - fewer);
            }
        );
        let misplaced = behind < middle - in_front ? behind : middle - in_front;
        exchange_blocks(first + in_front, first + (middle + behind - misplaced), misplaced, threads);
        return in_front + behind;
    }

    fun sort_shared<T> where { LessThanComparable<T> } (T*@ first, ptrdiff_t@ n, ptrdiff_t@ threads) {
        if (threads < 2 or n < least_to_share) return sort(first, first + n);
        let fewer = threads / 2;
        let sampled = n / sampling_stride;
        for (let i = @ptrdiff_t(0); i < sampled; ++i) exchange(first + i, first + i * sampling_stride);
        let chosen = first + sampled * fewer / threads;
        nth_element(first, chosen, first + sampled);
        let pivot = first + (n - 1);
        exchange(chosen, pivot);
        let lefts = partition_about<|T|>(pivot, first, n - 1, threads);
        exchange(pivot, first + lefts);
        at_once(
            fun() { sort_shared(first, lefts, fewer); },
            fun() { sort_shared(first + (lefts + 1), n - lefts - 1, threads - fewer); }
        );
    }

    public:

    /// `sort` of a range, by the model in scope. If that panics or is no strict weak ordering, the
    /// range still holds each element once.
    // Trusted: each thread has its own part of the elements, and they share only a pivot.
    #[unsafe(trusted)]
    fun parallel_sort<R, T> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, moved_in<R> == T,
        LessThanComparable<T>, Send<T>, Sync<T>
    } (R! xs) {
        in_one_block(begin(xs), end(xs), fun(T*@ block, ptrdiff_t@ n) {
            if (leading_run(block, n, n, sorted_order) == n) return;
            if (n < least_to_share) sort(block, block + n);
            else in_pool(fun() { sort_shared(block, n, thread_count()); });
        });
    }
}
