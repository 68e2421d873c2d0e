//! Combining the elements of a range on several threads.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::contiguous;
    pub use crate::iterators::ranges;
    use crate::parallel::forking;

    private:

    /// Fixed, so that a sum of floats does not depend on the number of threads.
    let most_for_one_task = 16384;

    public:

    /// `parallel_reduce` of `n` elements.
    #[doc(hidden)]
    fun reduce_block<T> where { Monoid<T>, Send<T>, Sync<T> }
    (const T*@ first, ptrdiff_t@ n) -> T@ {
        let front = model Monoid<T>.identity_elt();
        if (n <= most_for_one_task) {
            for (let i = @ptrdiff_t(0); i < n; ++i) {
                memory.replace(front, binary_op(front, first[i]));
            }
            return front;
        }
        let back = model Monoid<T>.identity_elt();
        let half = n / 2;
        at_once(
            fun() &front { memory.replace(front, reduce_block(first, half)); },
            fun() &back { memory.replace(back, reduce_block(first + half, n - half)); }
        );
        return binary_op(front, back);
    }

    /// Combines the elements in their order, by the `Monoid` in scope. Linear.
    // Trusted: the threads only read elements, which are `Sync`, and give back what is `Send`.
    #[unsafe(trusted)]
    fun parallel_reduce<R, T> where {
        Range<R>, ContiguousIterator<iterator_of<R>>, element_of<R> == T, Monoid<T>, Send<T>, Sync<T>
    } (R xs) -> T@ {
        let n = @ptrdiff_t(end(xs) - begin(xs));
        if (n == 0) return identity_elt();
        return reduce_block<|T|>(&*begin(xs), n);
    }
}
