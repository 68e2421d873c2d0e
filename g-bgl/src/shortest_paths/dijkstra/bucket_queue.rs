//! A queue of vertices by whole numbers that never fall below the last one taken.
//!
//! These are the multi-level buckets of Denardo and Fox, in base 64. A key waits at the level of
//! the highest digit in which it differs from the current key, and moves down when that is reached.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::vector;
    use g_stl::utility;

    #[doc(hidden)]
    struct keyed_vertex { long key; int vertex; };

    model Regular<keyed_vertex> { };

    private:

    let digit_bits = 6;
    let base = 64;
    let level_count = 11;

    #[inline]
    extern fun lowest_bit(u64 bits) -> int@ { bits.trailing_zeros() as i32 }

    #[inline]
    extern fun highest_bit(long bits) -> int@ { bits.ilog2() as i32 }

    public:

    #[doc(hidden)]
    class bucket_queue {
        bucket_queue() : buckets(level_count * base), filled(level_count) { }
        vector<vector<keyed_vertex>> buckets;
        /// For each level, a bit for each bucket that is not empty.
        vector<u64> filled;
        long current;
    };

    /// The key must not be below the current one. Constant time.
    #[doc(hidden)]
    #[inline]
    fun add_to_bucket(keyed_vertex@ entry, bucket_queue! queue) {
        let level = highest_bit((entry.key ^ queue.current) | 1) / digit_bits;
        let digit = @int(entry.key >> (level * digit_bits)) & (base - 1);
        queue.filled[level] |= @u64(1) << digit;
        push_back(entry, queue.buckets[level * base + digit]);
    }

    /// Replaces `batch` with the entries of the least key, which becomes the current one. False if
    /// there are none.
    #[doc(hidden)]
    fun take_least(vector<keyed_vertex>! batch, bucket_queue! queue) -> bool@ {
        while (true) {
            let level = 0;
            while (level < level_count and queue.filled[level] == 0) ++level;
            if (level == level_count) return false;
            let digit = lowest_bit(queue.filled[level]);
            queue.filled[level] ^= @u64(1) << digit;
            clear(batch);
            swap(batch, queue.buckets[level * base + digit]);
            if (level == 0 or size(batch) == 1) {
                queue.current = batch[0].key;
                return true;
            }
            let lower_bits = level * digit_bits;
            queue.current = batch[0].key >> lower_bits << lower_bits;
            for (let& entry : batch) add_to_bucket(entry, queue);
        }
    }
}
