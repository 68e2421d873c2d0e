//! Choosing the registers at run time. The sort is compiled here, once for each kind of them.

/// `core` cannot ask the processor, so there the target's own features count.
#[cfg(all(target_arch = "x86_64", not(feature = "std")))]
macro_rules! has {
    ($feature:tt) => {
        cfg!(target_feature = $feature)
    };
}

#[cfg(all(target_arch = "x86_64", feature = "std"))]
macro_rules! has {
    ($feature:tt) => {
        std::is_x86_feature_detected!($feature)
    };
}

g_lang::g! {
    #![g(export)]
    #[cfg(target_arch = "x86_64")]
    use crate::algorithms::sorting::numbers::avx2;
    #[cfg(target_arch = "x86_64")]
    use crate::algorithms::sorting::numbers::avx512;
    pub use crate::algorithms::sorting::numbers::lanes;
    use crate::algorithms::sorting::numbers::partition;
    use crate::algorithms::sorting::numbers::portable;
    use crate::algorithms::sorting::numbers::quicksort;

    /// The bits in the widest register that the processor can sort in.
    extern fun widest_register() -> int@ {
        #[cfg(target_arch = "x86_64")]
        if [has!("popcnt"), has!("avx2")] == [true; 2] {
            return if has!("avx512f") { 512 } else { 256 };
        }
        64
    }

    private:

    #[cfg(target_arch = "x86_64")]
    #[g(requires = "the processor has AVX-512")]
    #[target_feature(enable = "avx512f,popcnt")]
    fun sort_in_avx512<K> where { SortKey<K> } (K*@ keys, ptrdiff_t@ n, int@ budget) {
        sort_in_lanes<|avx512<K>|>(keys, n, budget);
    }

    #[cfg(target_arch = "x86_64")]
    #[g(requires = "the processor has AVX2")]
    #[target_feature(enable = "avx2,popcnt")]
    fun sort_in_avx2<K> where { SortKey<K> } (K*@ keys, ptrdiff_t@ n, int@ budget) {
        sort_in_lanes<|avx2<K>|>(keys, n, budget);
    }

    #[cfg(target_arch = "x86_64")]
    fun sort_in<K> where { SortKey<K> } (int bits, K* keys, ptrdiff_t n, int budget) {
        if (bits == 512) sort_in_avx512(keys, n, budget);
        else if (bits == 256) sort_in_avx2(keys, n, budget);
        else sort_in_lanes<|portable<K>|>(keys, n, budget);
    }

    #[cfg(not(target_arch = "x86_64"))]
    fun sort_in<K> where { SortKey<K> } (int, K* keys, ptrdiff_t n, int budget) {
        sort_in_lanes<|portable<K>|>(keys, n, budget);
    }

    #[cfg(target_arch = "x86_64")]
    #[g(requires = "the processor has AVX-512")]
    #[target_feature(enable = "avx512f,popcnt")]
    fun partition_in_avx512<K> where { SortKey<K> } (K*@ keys, ptrdiff_t@ n, K@ bound) -> ptrdiff_t@ {
        return partition_in_lanes<|avx512<K>|>(keys, n, bound);
    }

    #[cfg(target_arch = "x86_64")]
    #[g(requires = "the processor has AVX2")]
    #[target_feature(enable = "avx2,popcnt")]
    fun partition_in_avx2<K> where { SortKey<K> } (K*@ keys, ptrdiff_t@ n, K@ bound) -> ptrdiff_t@ {
        return partition_in_lanes<|avx2<K>|>(keys, n, bound);
    }

    /// Eight of the widest registers, of the narrowest keys.
    let too_few_to_partition = 128;

    #[cfg(target_arch = "x86_64")]
    fun partition_in<K> where { SortKey<K> } (int bits, K* keys, ptrdiff_t n, K bound) -> ptrdiff_t@ {
        if (not (model SortKey<K>.least_key() < bound)) return 0;
        if (n <= too_few_to_partition) return -1;
        if (bits == 512) return partition_in_avx512(keys, n, bound);
        return bits == 256 ? partition_in_avx2(keys, n, bound) : -1;
    }

    #[cfg(not(target_arch = "x86_64"))]
    fun partition_in<K> where { SortKey<K> } (int, K*, ptrdiff_t, K) -> ptrdiff_t@ { return -1; }

    public:

    /// Puts the keys below `bound` first and gives their number, or gives -1 where registers of so
    /// many bits are no gain. The processor must have them.
    #[g(name = "partition_ints_in")]
    #[inline(never)]
    fun partition_keys_in(int bits, int* keys, ptrdiff_t n, int bound) -> ptrdiff_t@ {
        return partition_in(bits, keys, n, bound);
    }

    /// The same for `long`.
    #[g(name = "partition_longs_in")]
    #[inline(never)]
    fun partition_keys_in(int bits, long* keys, ptrdiff_t n, long bound) -> ptrdiff_t@ {
        return partition_in(bits, keys, n, bound);
    }

    /// Sorts in registers of so many bits, which the processor must have.
    #[g(name = "sort_ints_in")]
    #[inline(never)]
    fun sort_keys_in(int bits, int* keys, ptrdiff_t n, int budget) {
        sort_in(bits, keys, n, budget);
    }

    /// The same for `long`.
    #[g(name = "sort_longs_in")]
    #[inline(never)]
    fun sort_keys_in(int bits, long* keys, ptrdiff_t n, int budget) {
        sort_in(bits, keys, n, budget);
    }

    /// Sampled pivots need about log n levels, and twice that only on an adversary's input.
    extern fun sampling_budget(ptrdiff_t n) -> int@ { 2 * (n | 1).ilog2() as i32 }

    fun sort_keys(int* keys, ptrdiff_t n) {
        sort_keys_in(widest_register(), keys, n, sampling_budget(n));
    }

    fun sort_keys(long* keys, ptrdiff_t n) {
        sort_keys_in(widest_register(), keys, n, sampling_budget(n));
    }
}
