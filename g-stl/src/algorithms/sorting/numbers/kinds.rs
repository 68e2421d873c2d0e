//! Every kind of number as an `int` or a `long` that sorts alike.
//!
//! The functions are trusted because they touch only the slice that they are given, through a type
//! of the same size that has no invalid bits.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;
    use crate::algorithms::sorting::numbers::processors;

    private:

    fun length<T>(slice<T> numbers) -> ptrdiff_t@ { return end(numbers) - begin(numbers); }

    /// Without vector registers the comparison sort is faster, by a quarter.
    fun has_vectors() -> bool@ { return widest_register() > 64; }

    /// Sorts keys of the numbers' own size in place. `decode` undoes `encode`.
    fun sort_encoded<T, K>
    (slice<T>! numbers, fun(K@) -> K@ encode, fun(K@) -> K@ decode, fun(K*@, ptrdiff_t@) sort) {
        let keys = @K*(begin(numbers));
        let n = length(numbers);
        for (let i = @ptrdiff_t(0); i < n; ++i) new (keys + i) K(encode(memory.take(keys + i)));
        sort(keys, n);
        for (let i = @ptrdiff_t(0); i < n; ++i) new (keys + i) K(decode(memory.take(keys + i)));
    }

    fun flip_int_sign(int@ key) -> int@ { return key ^ model SortKey<int>.least_key(); }
    fun flip_long_sign(long@ key) -> long@ { return key ^ model SortKey<long>.least_key(); }

    // A negative float sorts as its bits do once all but its sign are flipped. That leaves the
    // negative NaNs first, so all keys are lowered by their number, which wraps them to the top.

    fun unfold_float(int bits) -> int@ { return bits ^ @int(@unsigned(bits >> 31) >> 1); }
    fun encode_float(int@ bits) -> int@ { return @int(@unsigned(unfold_float(bits)) - 0x7fffff); }
    fun decode_float(int@ key) -> int@ { return unfold_float(@int(@unsigned(key) + 0x7fffff)); }

    let negative_nans = @u64(0xfffffffffffff);
    fun unfold_double(long bits) -> long@ { return bits ^ @long(@u64(bits >> 63) >> 1); }
    fun encode_double(long@ bits) -> long@ {
        return @long(@u64(unfold_double(bits)) - negative_nans);
    }
    fun decode_double(long@ key) -> long@ {
        return unfold_double(@long(@u64(key) + negative_nans));
    }

    /// Whether it can be told from a float that it is equivalent to, as NaNs and minus zero can.
    fun has_twins(double x) -> bool@ { return x != x or (x == 0 and 1 / x < 0); }

    /// Sorts numbers of `bits` bits by counting each value, if they are enough to pay for that.
    fun sort_by_counting<T>(slice<T>! numbers, int bits, fun(T) -> int@ rank, fun(int) -> T@ unrank)
    -> bool@ {
        let values = 1 << bits;
        if (length(numbers) < values) return false;
        let counts = @buffer<ptrdiff_t>(values);
        for (let i = 0; i < values; ++i) counts.data[i] = 0;
        for (let& number : numbers) ++counts.data[rank(number)];
        let next = begin(numbers);
        for (let i = 0; i < values; ++i) {
            for (let last = next + counts.data[i]; next != last; ++next) new (next) T(unrank(i));
        }
        return true;
    }

    /// For a `T` of 32 or 64 bits.
    fun sort_whole<T>(slice<T>! numbers, bool is_signed) -> bool@ {
        if (not has_vectors()) return false;
        if (memory.size_of<|T|>() == 4) {
            if (is_signed) sort_keys(@int*(begin(numbers)), length(numbers));
            else sort_encoded<|T, int|>(numbers, flip_int_sign, flip_int_sign, sort_keys);
        } else {
            if (is_signed) sort_keys(@long*(begin(numbers)), length(numbers));
            else sort_encoded<|T, long|>(numbers, flip_long_sign, flip_long_sign, sort_keys);
        }
        return true;
    }

    public:

    // Each `sort_numbers` is the `sort_directly` of a built-in model.

    #[unsafe(trusted)]
    fun sort_numbers(slice<int>! xs, bool) -> bool@ { return sort_whole(xs, true); }

    #[unsafe(trusted)]
    fun sort_numbers(slice<long>! xs, bool) -> bool@ { return sort_whole(xs, true); }

    #[unsafe(trusted)]
    fun sort_numbers(slice<ptrdiff_t>! xs, bool) -> bool@ { return sort_whole(xs, true); }

    #[unsafe(trusted)]
    fun sort_numbers(slice<unsigned>! xs, bool) -> bool@ { return sort_whole(xs, false); }

    #[unsafe(trusted)]
    fun sort_numbers(slice<u64>! xs, bool) -> bool@ { return sort_whole(xs, false); }

    #[unsafe(trusted)]
    fun sort_numbers(slice<size_t>! xs, bool) -> bool@ { return sort_whole(xs, false); }

    #[unsafe(trusted)]
    fun sort_numbers(slice<i8>! xs, bool) -> bool@ {
        return sort_by_counting(xs, 8, fun(i8 x): x + 128, fun(int i): @i8(i - 128));
    }

    #[unsafe(trusted)]
    fun sort_numbers(slice<u8>! xs, bool) -> bool@ {
        return sort_by_counting(xs, 8, fun(u8 x): @int(x), fun(int i): @u8(i));
    }

    #[unsafe(trusted)]
    fun sort_numbers(slice<char>! xs, bool) -> bool@ {
        return sort_by_counting(xs, 8, fun(char x): @int(x), fun(int i): @char(i));
    }

    #[unsafe(trusted)]
    fun sort_numbers(slice<short>! xs, bool) -> bool@ {
        return sort_by_counting(xs, 16, fun(short x): x + 32768, fun(int i): @short(i - 32768));
    }

    #[unsafe(trusted)]
    fun sort_numbers(slice<u16>! xs, bool) -> bool@ {
        return sort_by_counting(xs, 16, fun(u16 x): @int(x), fun(int i): @u16(i));
    }

    #[unsafe(trusted)]
    fun sort_numbers(slice<float>! xs, bool stable) -> bool@ {
        if (not has_vectors()) return false;
        if (stable) {
            for (let x : xs) if (has_twins(x)) return false;
        }
        sort_encoded<|float, int|>(xs, encode_float, decode_float, sort_keys);
        return true;
    }

    #[unsafe(trusted)]
    fun sort_numbers(slice<double>! xs, bool stable) -> bool@ {
        if (not has_vectors()) return false;
        if (stable) {
            for (let x : xs) if (has_twins(x)) return false;
        }
        sort_encoded<|double, long|>(xs, encode_double, decode_double, sort_keys);
        return true;
    }

    // Each `partition_numbers` is a `partition_directly`. For the other kinds, to encode and decode
    // would cost what the vectors save.

    #[unsafe(trusted)]
    fun partition_numbers(slice<int>! xs, int@ pivot) -> ptrdiff_t@ {
        return partition_keys_in(widest_register(), begin(xs), length(xs), pivot);
    }

    #[unsafe(trusted)]
    fun partition_numbers(slice<long>! xs, long@ pivot) -> ptrdiff_t@ {
        return partition_keys_in(widest_register(), begin(xs), length(xs), pivot);
    }
}
