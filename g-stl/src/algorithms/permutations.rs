//! The orders that a sequence can be put in: stepping through them, recognizing them, and picking
//! one by chance.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::permutable;
    pub use crate::iterators::functions;
    use crate::algorithms::comparing;
    use crate::algorithms::rearranging;
    use crate::algorithms::searching;
    use crate::functional::function_objects;

    /// Steps to the next order in dictionary order. From the last it wraps to the first, and gives
    /// false. Linear.
    #[g(fallback)]
    #[g(safe)]
    fun next_permutation<Iter> where { MutableBidirectionalIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> bool@ {
        if (first == last) return false;
        // The elements from `tail` on descend, so they are in their last order.
        let tail = prev(last);
        while (tail != first and not less(*prev(tail), *tail)) --tail;
        if (tail != first) {
            let successor = prev(last);
            while (successor != tail and not less(*prev(tail), *successor)) --successor;
            swap(*prev(tail), *successor);
        }
        reverse(tail, last);
        return tail != first;
    }

    /// `next_permutation` by indices, which needs no element to be copyable.
    fun next_permutation<X> where { RandomAccessPermutable<X> }
    (X first, X last, relation<moved_by<X>> less) -> bool@ {
        let n = steps_to(first, last);
        if (n == 0) return false;
        let precedes = fun(ptrdiff_t i, ptrdiff_t j)
            : less(*element_address(first, i), *element_address(first, j));
        let tail = n - 1;
        while (tail > 0 and not precedes(tail - 1, tail)) --tail;
        if (tail > 0) {
            let successor = n - 1;
            while (successor > tail and not precedes(tail - 1, successor)) --successor;
            swap(*element_address(first, tail - 1), *element_address(first, successor));
        }
        reverse_between(first, tail, n);
        return tail > 0;
    }

    /// `next_permutation` by `<`.
    fun next_permutation<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X last) -> bool@ {
        return next_permutation(first, last, sorted_order);
    }

    /// `next_permutation` by `<`.
    #[g(fallback)]
    #[g(safe)]
    fun next_permutation<Iter>
    where { MutableBidirectionalIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> bool@ {
        return next_permutation(first, last, sorted_order);
    }

    /// Undoes `next_permutation`. From the first order it wraps to the last, and gives false.
    /// Linear.
    #[g(fallback)]
    #[g(safe)]
    fun prev_permutation<Iter> where { MutableBidirectionalIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> bool@ {
        return next_permutation(first, last, fun(value_of<Iter> a, value_of<Iter> b): less(b, a));
    }

    /// `prev_permutation` by indices.
    fun prev_permutation<X> where { RandomAccessPermutable<X> }
    (X first, X last, relation<moved_by<X>> less) -> bool@ {
        return next_permutation(first, last, fun(moved_by<X> a, moved_by<X> b): less(b, a));
    }

    /// `prev_permutation` by `<`.
    fun prev_permutation<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X last) -> bool@ {
        return prev_permutation(first, last, sorted_order);
    }

    /// `prev_permutation` by `<`.
    #[g(fallback)]
    #[g(safe)]
    fun prev_permutation<Iter>
    where { MutableBidirectionalIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> bool@ {
        return prev_permutation(first, last, sorted_order);
    }

    /// Whether two sequences hold the same elements, in any order. Linear if they are equal, else
    /// O(n²).
    #[g(safe)]
    fun is_permutation<Iter1, Iter2>
    where { ForwardIterator<Iter1>, ForwardIterator<Iter2>, value_of<Iter1> == value_of<Iter2> }
    (Iter1 first1, Iter1 last1, Iter2 first2, Iter2 last2, relation<value_of<Iter1>> same)
    -> bool@ {
        if (@ptrdiff_t(distance(first1, last1)) != @ptrdiff_t(distance(first2, last2))) {
            return false;
        }
        let rest = mismatch(first1, last1, first2, same);
        for (let position = rest.first; position != last1; ++position) {
            let alike = fun(value_of<Iter1> x): same(*position, x);
            if (any_of(rest.first, position, alike)) continue;
            let copies = @ptrdiff_t(count_if(position, last1, alike));
            if (copies != @ptrdiff_t(count_if(rest.second, last2, alike))) return false;
        }
        return true;
    }

    /// `is_permutation` by `==`.
    #[g(safe)]
    fun is_permutation<Iter1, Iter2>
    where { ForwardIterator<Iter1>, ForwardIterator<Iter2>, value_of<Iter1> == value_of<Iter2>,
            EqualityComparable<value_of<Iter1>> }
    (Iter1 first1, Iter1 last1, Iter2 first2, Iter2 last2) -> bool@ {
        return is_permutation(first1, last1, first2, last2, equal_to);
    }

    /// `is_permutation` with as many elements from `first2` on as the first sequence has.
    #[g(safe)]
    fun is_permutation<Iter1, Iter2>
    where { ForwardIterator<Iter1>, ForwardIterator<Iter2>, value_of<Iter1> == value_of<Iter2> }
    (Iter1 first1, Iter1 last1, Iter2 first2, relation<value_of<Iter1>> same) -> bool@ {
        let last2 = next(first2, @difference_of<Iter2>(@ptrdiff_t(distance(first1, last1))));
        return is_permutation(first1, last1, first2, last2, same);
    }

    /// `is_permutation` with as many elements from `first2` on, by `==`.
    #[g(safe)]
    fun is_permutation<Iter1, Iter2>
    where { ForwardIterator<Iter1>, ForwardIterator<Iter2>, value_of<Iter1> == value_of<Iter2>,
            EqualityComparable<value_of<Iter1>> }
    (Iter1 first1, Iter1 last1, Iter2 first2) -> bool@ {
        return is_permutation(first1, last1, first2, equal_to);
    }

    /// A source of chance. Each call gives 64 bits that are as likely as any others.
    concept RandomGenerator<G> { fun random_bits(G!) -> u64@; };

    /// The SplitMix64 generator. A seed always gives the same numbers. It is not for secrets.
    class random_generator {
        random_generator(u64 seed) : state(seed) { }
        random_generator(random_generator other) : state(other.state) { }
    private:
        u64 state;
    };

    /// The next 64 bits.
    #[g(safe)]
    fun random_bits(random_generator! generator) -> u64@ {
        let bits = generator.state += 0x9e3779b97f4a7c15;
        bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
        return bits ^ bits >> 31;
    }

    model RandomGenerator<random_generator> { };

    /// A number from 0 to `n - 1`, whose odds are even to within n / 2⁶⁴. Panics unless `n` is
    /// positive.
    #[g(safe)]
    fun random_below<G> where { RandomGenerator<G> } (ptrdiff_t n, G! generator) -> ptrdiff_t@ {
        if (n <= 0) panic("no number lies from 0 to below %d", n);
        return @u128(random_bits(generator)) * @u128(n) >> 64;
    }

    /// Puts the elements in a random order, with n - 1 swaps. `pick(n)` gives a random number from
    /// 0 to `n - 1`, and any other is a panic.
    fun random_shuffle<X> where { RandomAccessPermutable<X> }
    (X first, X last, fun(ptrdiff_t) -> ptrdiff_t@ pick) {
        for (let n = steps_to(first, last); n > 1; --n) {
            let chosen = pick(n);
            if (chosen < 0 or chosen >= n) {
                panic("%d was picked from a range of size %d", chosen, n);
            }
            swap(*element_address(first, n - 1), *element_address(first, chosen));
        }
    }

    /// `random_shuffle` with a function on `int`.
    fun random_shuffle<X> where { RandomAccessPermutable<X> }
    (X first, X last, fun(int) -> int@ pick) {
        random_shuffle(first, last, fun(ptrdiff_t n) -> ptrdiff_t@: pick(@int(n)));
    }

    /// Puts the elements in a random order, with n - 1 swaps.
    fun shuffle<X, G> where { RandomAccessPermutable<X>, RandomGenerator<G> }
    (X first, X last, G! generator) {
        random_shuffle(first, last, fun(ptrdiff_t n) &generator: random_below(n, generator));
    }

    /// `shuffle` with a `random_generator` that starts from `seed`.
    fun shuffle<X> where { RandomAccessPermutable<X> } (X first, X last, u64 seed) {
        let generator = @random_generator(seed);
        shuffle(first, last, generator);
    }

    private:
    extern fun unused_seed() -> u64@ {
        static SEEDS: ::core::sync::atomic::AtomicU64 = ::core::sync::atomic::AtomicU64::new(0);
        SEEDS.fetch_add(1, ::core::sync::atomic::Ordering::Relaxed)
    }
    public:

    /// `shuffle` with another seed at each call. The seeds count up from zero in each process.
    fun random_shuffle<X> where { RandomAccessPermutable<X> } (X first, X last) {
        shuffle(first, last, unused_seed());
    }
}
