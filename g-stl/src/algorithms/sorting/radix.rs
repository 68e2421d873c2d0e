//! Sorting by a whole number that each element gives as its key, without comparing elements.
//!
//! This is a radix sort from the most significant digit, with very wide digits. A digit and the
//! index of its element share one `long`, and those are sorted by vector instructions. Most keys
//! differ within their first digit.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::algorithms::sorting::permutable;
    use crate::algorithms::sorting::numbers::processors;
    use crate::algorithms::sorting::staging;

    /// Values that sort as whole numbers do, which they give as their keys.
    concept RadixKey<T> { fun radix_key(T) -> u64@; };

    /// The value itself.
    fun radix_key(bool value) -> u64@ { return @u64(value); }
    /// The value itself.
    fun radix_key(char value) -> u64@ { return @u64(value); }
    /// The value itself.
    fun radix_key(u8 value) -> u64@ { return @u64(value); }
    /// The value itself.
    fun radix_key(u16 value) -> u64@ { return @u64(value); }
    /// The value itself.
    fun radix_key(unsigned value) -> u64@ { return @u64(value); }
    /// The value itself.
    fun radix_key(size_t value) -> u64@ { return @u64(value); }
    /// The value itself.
    fun radix_key(u64 value) -> u64@ { return @u64(value); }
    /// The distance from the least `long`.
    fun radix_key(long value) -> u64@ { return @u64(value) ^ (@u64(1) << 63); }
    /// As for a `long`.
    fun radix_key(i8 value) -> u64@ { return radix_key(@long(value)); }
    /// As for a `long`.
    fun radix_key(short value) -> u64@ { return radix_key(@long(value)); }
    /// As for a `long`.
    fun radix_key(int value) -> u64@ { return radix_key(@long(value)); }
    /// As for a `long`.
    fun radix_key(ptrdiff_t value) -> u64@ { return radix_key(@long(value)); }

    /// Both zeros have one key, and all NaNs the greatest.
    extern fun radix_key(double value) -> u64@ {
        let bits = (value + 0.0).to_bits();
        match value {
            _ if value.is_nan() => u64::MAX,
            _ if value < 0.0 => !bits,
            _ => bits | (1 << 63),
        }
    }

    model RadixKey<bool> { };
    model RadixKey<char> { };
    model RadixKey<u8> { };
    model RadixKey<u16> { };
    model RadixKey<unsigned> { };
    model RadixKey<size_t> { };
    model RadixKey<u64> { };
    model RadixKey<i8> { };
    model RadixKey<short> { };
    model RadixKey<int> { };
    model RadixKey<ptrdiff_t> { };
    model RadixKey<long> { };
    model RadixKey<float> { };
    model RadixKey<double> { };

    private:

    extern fun bit_length(u64 value) -> int@ { (u64::BITS - value.leading_zeros()) as i32 }

    /// Sorts `n` ascending indices by their keys. An index has at most `index_bits` bits.
    #[inline(never)]
    fun sort_indices(long* indices, ptrdiff_t n, const u64* keys, int index_bits) {
        let least = ~@u64(0);
        let greatest = @u64(0);
        for (let i = @ptrdiff_t(0); i < n; ++i) {
            let key = keys[indices[i]];
            least = key < least ? key : least;
            greatest = key > greatest ? key : greatest;
        }
        let excess = bit_length(greatest - least) + index_bits - 63;
        let bits_left = excess > 0 ? excess : 0;
        for (let i = @ptrdiff_t(0); i < n; ++i) {
            indices[i] |= @long((keys[indices[i]] - least) >> bits_left) << index_bits;
        }
        sort_keys(indices, n);
        let index_mask = (@long(1) << index_bits) - 1;
        for (let next = @ptrdiff_t(0); next < n;) {
            let start = next;
            let digit = indices[start] >> index_bits;
            do indices[next++] &= index_mask;
            while (next < n and indices[next] >> index_bits == digit);
            if (bits_left > 0 and next - start > 1) {
                sort_indices(indices + start, next - start, keys, index_bits);
            }
        }
    }

    /// Nothing moves until `key` has seen each element, once.
    fun sort_by_keys<T>(T* first, ptrdiff_t n, fun(T) -> u64@ key) {
        let keys = @buffer<u64>(n);
        let sources = @buffer<long>(n);
        for (let i = @ptrdiff_t(0); i < n; ++i) {
            keys.data[i] = key(first[i]);
            sources.data[i] = @long(i);
        }
        sort_indices(sources.data, n, keys.data, bit_length(@u64(n - 1)));
        let sorted = @buffer<T>(n);
        for (let i = @ptrdiff_t(0); i < n; ++i) move_bits(first + sources.data[i], sorted.data + i);
        move_bits(sorted.data, n, first);
    }

    public:

    /// Sorts stably by a key, which it asks of each element once. It takes room for n elements, and
    /// 16 bytes for each.
    // Trusted: the indices stay a permutation whatever the keys are.
    #[unsafe(trusted)]
    fun radix_sort<R, K>
    where { PermutableRange<R>, RandomAccessPermutable<position_in<R>>, RadixKey<K> }
    (R! xs, fun(moved_in<R>) -> K@ key) {
        in_one_block(begin(xs), end(xs), fun(moved_in<R>*@ block, ptrdiff_t@ n) {
            sort_by_keys(block, n, fun(moved_in<R> x): radix_key(key(x)));
        });
    }

    /// `radix_sort` by the elements' own keys.
    fun radix_sort<R>
    where { PermutableRange<R>, RandomAccessPermutable<position_in<R>>, RadixKey<moved_in<R>> }
    (R! xs) {
        radix_sort(xs, fun(moved_in<R> x): radix_key(x));
    }
}
