//! Applying a function to the elements of a range on several threads.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::contiguous;
    pub use crate::iterators::ranges;
    use crate::parallel::forking;

    /// An `F` is a function of a `T`. Its members are what a function expression would capture.
    concept Mapping<F, T> {
        type result;
        fun apply(F, T) -> result@;
    };

    private:

    /// More than one, so that a thread with quick elements can take over from one with slow ones.
    let tasks_for_each_thread = 8;

    fun transform_in_tasks<F, T> where { Mapping<F, T> }
    (const T*@ from, Mapping<F, T>.result*@ to, ptrdiff_t@ n, const F*@ function, ptrdiff_t@ tasks) {
        if (tasks < 2 or n < 2) {
            for (let i = @ptrdiff_t(0); i < n; ++i) memory.replace(to[i], apply(*function, from[i]));
            return;
        }
        let half = n / 2;
        at_once(
            fun() { transform_in_tasks(from, to, half, function, tasks / 2); },
            fun() { transform_in_tasks(from + half, to + half, n - half, function, tasks / 2); }
        );
    }

    public:

    /// `parallel_transform` of `n` elements, to where there are `room` to be replaced.
    #[doc(hidden)]
    fun transform_block<F, T, U>
    where { Mapping<F, T>, Mapping<F, T>.result == U, Sync<F>, Sync<T>, Send<U> }
    (const T*@ from, ptrdiff_t@ n, U*@ to, ptrdiff_t@ room, F function) {
        if (room != n) panic("the sizes differ: there are %d elements and %d results", n, room);
        transform_in_tasks<|F, T|>(from, to, n, &function, tasks_for_each_thread * thread_count());
    }

    /// Replaces each element of `results` with the function of the one at its index in `xs`. Panics
    /// if the sizes differ. Linear.
    // Trusted: the threads share only what is `Sync`, and each has its own part of the results.
    #[unsafe(trusted)]
    fun parallel_transform<R, W, F, T, U> where {
        Range<R>, ContiguousIterator<iterator_of<R>>, element_of<R> == T,
        MutableRange<W>, ContiguousIterator<mutable_iterator_of<W>>, element_of<W> == U,
        Mapping<F, T>, Mapping<F, T>.result == U, Sync<F>, Sync<T>, Send<U>
    } (R xs, W! results, F@ function) {
        let n = @ptrdiff_t(end(xs) - begin(xs));
        let first = model MutableRange<W>.begin(results);
        let room = @ptrdiff_t(model MutableRange<W>.end(results) - first);
        let from = @const T*(null);
        let to = @U*(null);
        if (n > 0) from = &*begin(xs);
        if (room > 0) to = &*first;
        transform_block<|F, T, U|>(from, n, to, room, function);
    }
}
