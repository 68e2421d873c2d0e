//! Partitioning a register at a time, in place, after Bramas.
//!
//! Four registers from either end are set aside, which opens two gaps. Keys are read from the side
//! whose gap is narrower, so that both always have room for what was read.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::numbers::lanes;

    private:

    /// The next key below the pivot goes to `left`, and the next of the others before `right`.
    struct ends<K> { K* left; K* right; };

    /// Registers that are read together, which spares three in four choices of a side.
    struct batch<V> { V a; V b; V c; V d; };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fun load_batch<V> where { Lanes<V> } (const Lanes<V>.key*@ from) -> batch<V>@ {
        let lanes = width<|V|>();
        return @batch<V>{
            a = load(from),
            b = load(from + lanes),
            c = load(from + 2 * lanes),
            d = load(from + 3 * lanes)
        };
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fun deal_to<V> where { Lanes<V> } (ends<Lanes<V>.key>! to, V keys, V pivot) {
        let lefts = deal(keys, pivot, to.left, to.right);
        to.left += lefts;
        to.right += lefts - width<|V|>();
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fun deal_batch<V> where { Lanes<V> } (ends<Lanes<V>.key>! to, batch<V> keys, V pivot) {
        deal_to(to, keys.a, pivot);
        deal_to(to, keys.b, pivot);
        deal_to(to, keys.c, pivot);
        deal_to(to, keys.d, pivot);
    }

    public:

    /// Puts the keys below `bound` first, and gives their number. The keys fill more than eight
    /// registers, and `bound` is not the least key of its type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fun partition_in_lanes<V> where { Lanes<V> }
    (Lanes<V>.key*@ keys, ptrdiff_t@ n, Lanes<V>.key@ bound) -> ptrdiff_t@ {
        let lanes = width<|V|>();
        let stride = 4 * lanes;
        let pivot = model Lanes<V>.broadcast(bound);
        let to = @ends<Lanes<V>.key>{left = keys, right = keys + n};
        let unread = keys + stride;
        let unread_end = keys + (n - stride);
        let front = load_batch<|V|>(keys);
        let back = load_batch<|V|>(unread_end);

        // The odd keys. The filler lands after those of them that go left, and is written over.
        let odd = n & (lanes - 1);
        let padded = load_first(odd, unread, model Lanes<V>.broadcast(least_key()));
        unread += odd;
        deal_to(to, padded, pivot);
        to.left -= lanes - odd;

        // The odd registers. The right gap has room for them.
        for (; ((unread_end - unread) & (stride - 1)) != 0; unread += lanes) {
            deal_to(to, model Lanes<V>.load(unread), pivot);
        }

        while (unread != unread_end) {
            let from = unread;
            if (unread - to.left <= stride) unread += stride;
            else from = unread_end -= stride;
            // Keys wait a turn, so that the next choice of a side need not wait for this load.
            deal_batch(to, memory.replace(front, load_batch<|V|>(from)), pivot);
        }
        deal_batch(to, front, pivot);
        deal_batch(to, back, pivot);
        return to.left - keys;
    }
}
