//! Models for the built-in types. Each `model` also derives those of the concepts that it refines.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::rust_models;
    use crate::algorithms::sorting::numbers::kinds;
    use crate::algorithms::sorting::strings;
    use crate::foundation::seeds;

    // The trusted models have only the machine's own operations on integers and addresses, which
    // are safe and obey the laws.

    #[unsafe(trusted)] model SignedIntegral<signed char> {
        fun sort_directly(slice<signed char>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model SignedIntegral<short> {
        fun sort_directly(slice<short>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model SignedIntegral<int> {
        fun sort_directly(slice<int>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
        fun partition_directly(slice<int>! xs, int pivot) -> ptrdiff_t@ {
            return partition_numbers(xs, pivot);
        }
    };

    #[unsafe(trusted)] model SignedIntegral<long> {
        fun sort_directly(slice<long>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
        fun partition_directly(slice<long>! xs, long pivot) -> ptrdiff_t@ {
            return partition_numbers(xs, pivot);
        }
    };

    #[unsafe(trusted)] model SignedIntegral<ptrdiff_t> {
        fun sort_directly(slice<ptrdiff_t>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model SignedIntegral<i128> { };
    #[unsafe(trusted)] model Integral<char> {
        fun sort_directly(slice<char>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model Integral<unsigned char> {
        fun sort_directly(slice<unsigned char>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model Integral<unsigned short> {
        fun sort_directly(slice<unsigned short>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model Integral<unsigned> {
        fun sort_directly(slice<unsigned>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model Integral<unsigned long> {
        fun sort_directly(slice<unsigned long>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model Integral<size_t> {
        fun sort_directly(slice<size_t>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    #[unsafe(trusted)] model Integral<u128> { };

    // NaN sorts last, and as the equivalent of any other NaN.
    model Arithmetic<float> {
        fun sorts_before(float a, float b) -> bool@ { return a < b or (b != b and a == a); }
        fun sort_directly(slice<float>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    model Negatable<float> { };
    model Incrementable<float> { };
    model Arithmetic<double> {
        fun sorts_before(double a, double b) -> bool@ { return a < b or (b != b and a == a); }
        fun sort_directly(slice<double>! xs, bool stable) -> bool@ {
            return sort_numbers(xs, stable);
        }
    };

    model Negatable<double> { };
    model Incrementable<double> { };

    model Regular<bool> { };
    model DefaultConstructible<bool> { };
    model EqualityComparable<bool> { };
    model LessThanComparable<bool> { };

    model Regular<String> { };
    model DefaultConstructible<String> { };
    model EqualityComparable<String> { };
    model LessThanComparable<String> {
        fun sorts_before(String a, String b) -> bool@ { return text_sorts_before(a, b); }
        fun sort_directly(slice<String>! xs, bool) -> bool@ { return sort_strings(xs); }
    };
    model Addable<String> { };

    #[unsafe(trusted)] model <T> Regular<T*> { };
    #[unsafe(trusted)] model <T> DefaultConstructible<T*> { };
    #[unsafe(trusted)] model <T> EqualityComparable<T*> { };
    #[unsafe(trusted)] model <T> LessThanComparable<T*> { };

    #[unsafe(trusted)] model <T> Regular<const T*> { };
    #[unsafe(trusted)] model <T> DefaultConstructible<const T*> { };
    #[unsafe(trusted)] model <T> EqualityComparable<const T*> { };
    #[unsafe(trusted)] model <T> LessThanComparable<const T*> { };

    model <T> where { EqualityComparable<T> } EqualityComparable2<T, T> { };

    model Bounded<signed char> {
        fun least() -> signed char@ { return -128; }
        fun greatest() -> signed char@ { return 127; }
    };

    model Bounded<short> {
        fun least() -> short@ { return -32768; }
        fun greatest() -> short@ { return 32767; }
    };

    model Bounded<int> {
        fun least() -> int@ { return -2147483647 - 1; }
        fun greatest() -> int@ { return 2147483647; }
    };

    model Bounded<long> {
        fun least() -> long@ { return -9223372036854775807 - 1; }
        fun greatest() -> long@ { return 9223372036854775807; }
    };

    model Bounded<ptrdiff_t> {
        fun least() -> ptrdiff_t@ { return -@ptrdiff_t(~@size_t(0) / 2) - 1; }
        fun greatest() -> ptrdiff_t@ { return ~@size_t(0) / 2; }
    };

    model Bounded<i128> {
        fun least() -> i128@ { return -@i128(~@u128(0) / 2) - 1; }
        fun greatest() -> i128@ { return ~@u128(0) / 2; }
    };

    model Bounded<char> {
        fun least() -> char@ { return 0; }
        fun greatest() -> char@ { return @char(~@char(0)); }
    };

    model Bounded<unsigned char> {
        fun least() -> unsigned char@ { return 0; }
        fun greatest() -> unsigned char@ { return @unsigned char(~@unsigned char(0)); }
    };

    model Bounded<unsigned short> {
        fun least() -> unsigned short@ { return 0; }
        fun greatest() -> unsigned short@ { return @unsigned short(~@unsigned short(0)); }
    };

    model Bounded<unsigned> {
        fun least() -> unsigned@ { return 0; }
        fun greatest() -> unsigned@ { return ~@unsigned(0); }
    };

    model Bounded<unsigned long> {
        fun least() -> unsigned long@ { return 0; }
        fun greatest() -> unsigned long@ { return ~@unsigned long(0); }
    };

    model Bounded<size_t> {
        fun least() -> size_t@ { return 0; }
        fun greatest() -> size_t@ { return ~@size_t(0); }
    };

    model Bounded<u128> {
        fun least() -> u128@ { return 0; }
        fun greatest() -> u128@ { return ~@u128(0); }
    };

    model Bounded<float> {
        fun least() -> float@ { return -3.4028234e38; }
        fun greatest() -> float@ { return 3.4028234e38; }
    };

    model Bounded<double> {
        fun least() -> double@ { return -1.7976931348623157e308; }
        fun greatest() -> double@ { return 1.7976931348623157e308; }
    };

    /// The value itself.
    fun hash(unsigned long value) -> size_t@ { return value; }
    /// Both halves, folded together.
    fun hash(u128 value) -> size_t@ { return @size_t(value ^ value >> 64); }
    /// The address.
    fun hash<T>(const T* pointer) -> size_t@ { return @size_t(pointer); }
    /// Zero and minus zero are equal, so they hash alike.
    extern fun hash(double value) -> size_t@ { (value + 0.0).to_bits() as usize }
    /// Eight bytes at a time, each mixed in by a product that is folded in half.
    extern fun hash(String text) -> size_t@ {
        let mix = |hash: u64, word: u64| {
            let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
            product as u64 ^ (product >> 64) as u64
        };
        let (words, rest) = text.as_bytes().as_chunks::<8>();
        let hash = words.iter().fold(
            text.len() as u64, |hash, word| mix(hash, u64::from_le_bytes(*word))
        );
        mix(hash, rest.iter().fold(0, |word, byte| word << 8 | u64::from(*byte))) as usize
    }

    /// The value itself.
    fun hash(bool value) -> size_t@ { return value; }
    /// The value itself.
    fun hash(signed char value) -> size_t@ { return @size_t(value); }
    /// The value itself.
    fun hash(short value) -> size_t@ { return @size_t(value); }
    /// The value itself.
    fun hash(int value) -> size_t@ { return @size_t(value); }
    /// The value itself.
    fun hash(long value) -> size_t@ { return @size_t(value); }
    /// The value itself.
    fun hash(ptrdiff_t value) -> size_t@ { return @size_t(value); }
    /// The value itself.
    fun hash(char value) -> size_t@ { return value; }
    /// The value itself.
    fun hash(unsigned char value) -> size_t@ { return value; }
    /// The value itself.
    fun hash(unsigned short value) -> size_t@ { return value; }
    /// The value itself.
    fun hash(unsigned value) -> size_t@ { return value; }
    /// The value itself.
    fun hash(size_t value) -> size_t@ { return value; }
    /// Both halves, folded together.
    fun hash(i128 value) -> size_t@ { return hash(@u128(value)); }

    model Hashable<bool> { };
    model Hashable<signed char> { };
    model Hashable<short> { };
    model Hashable<int> { fun hash_is_value() -> bool@ { return true; } };
    model Hashable<long> { fun hash_is_value() -> bool@ { return true; } };
    model Hashable<ptrdiff_t> { fun hash_is_value() -> bool@ { return true; } };
    model Hashable<char> { };
    model Hashable<unsigned char> { };
    model Hashable<unsigned short> { };
    model Hashable<unsigned> { fun hash_is_value() -> bool@ { return true; } };
    model Hashable<size_t> { fun hash_is_value() -> bool@ { return true; } };
    model Hashable<unsigned long> { fun hash_is_value() -> bool@ { return true; } };
    model Hashable<i128> { };
    model Hashable<u128> { };
    model Hashable<float> { };
    model Hashable<double> { };
    model Hashable<String> {
        fun seeded_hash(String text, u64 seed) -> u64@ { return hash_text(text, seed); }
    };

    model <T> Hashable<T*> { };
    model <T> Hashable<const T*> { };
}
