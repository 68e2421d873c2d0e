//! What the vector sort asks of a processor.

g_lang::g! {
    #![g(export, safe)]

    /// The whole numbers that are sorted. All others are mapped to these.
    concept SortKey<K> {
        K();
        K(K);
        K(int);
        fun operator=(K!, K) -> K!;
        fun operator==(K, K) -> bool@;
        fun operator<(K, K) -> bool@;
        fun operator+(K, K) -> K@;
        fun operator>>(K, int) -> K@;
        fun least_key() -> K@;
        fun greatest_key() -> K@;
    };

    model SortKey<int> {
        fun least_key() -> int@ { return -2147483647 - 1; }
        fun greatest_key() -> int@ { return 2147483647; }
    };

    model SortKey<long> {
        fun least_key() -> long@ { return -9223372036854775807 - 1; }
        fun greatest_key() -> long@ { return 9223372036854775807; }
    };

    fun min_key<K> where { SortKey<K> } (K@ a, K@ b) -> K@ { return memory.select(b < a, b, a); }
    fun max_key<K> where { SortKey<K> } (K@ a, K@ b) -> K@ { return memory.select(b < a, a, b); }

    /// A register `V` that holds a key in each of its lanes, whose number is a power of two up to
    /// 16. The operations may be called only on a processor that has such registers.
    concept Lanes<V> {
        type key;
        require SortKey<key>;
        V(V);
        fun operator=(V!, V) -> V!;
        /// The argument only names the type.
        fun lane_count(const V*) -> ptrdiff_t@;
        fun broadcast(key) -> V@;
        fun load(const key*) -> V@;
        /// Reads only the first `n` keys, and takes the others from `filler`. Any `n` will do.
        fun load_first(ptrdiff_t n, const key*, V filler) -> V@;
        /// Writes only the first `n` keys. Any `n` will do.
        fun store_first(ptrdiff_t n, V, key*);
        fun lesser(V, V) -> V@;
        fun greater(V, V) -> V@;
        /// Lane `i` of the result is lane `i ^ bits`.
        fun crossed(V, int bits) -> V@;
        /// Lane `i` of the result is from `set` if `i` has this bit, and otherwise from `clear`.
        fun blended(V clear, V set, int bit) -> V@;
        /// Takes the lanes from both in turn, and leaves the first half of those in the first.
        fun interleave(V!, V!);
        /// Writes the keys below the pivot from `left` on, in their order, and the others up to
        /// `right_end`, and gives the number of the former. It may spoil a register's worth of keys
        /// at either place, and these are the same keys or none of them.
        fun deal(V keys, V pivot, key* left, key* right_end) -> ptrdiff_t@;
    };

    /// The number of keys in a register.
    fun width<V> where { Lanes<V> } () -> ptrdiff_t@ { return lane_count(@const V*(null)); }
}
