//! Registers of one lane, which every processor has.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::numbers::lanes;

    struct one_lane<K> { K key; };

    model <K> where { SortKey<K> } Lanes<one_lane<K>> {
        type key = K;
        type V = one_lane<K>;
        fun lane_count(const V*) -> ptrdiff_t@ { return 1; }
        fun broadcast(K value) -> V@ { return @V{key = value}; }
        fun load(const K* from) -> V@ { return @V{key = *from}; }
        fun load_first(ptrdiff_t n, const K* from, V filler) -> V@ {
            return @V{key = *memory.select(n > 0, from, &filler.key)};
        }
        fun store_first(ptrdiff_t n, V keys, K* to) {
            let nowhere = @K();
            *memory.select(n > 0, to, &nowhere) = keys.key;
        }
        fun lesser(V a, V b) -> V@ { return memory.select(b.key < a.key, b, a); }
        fun greater(V a, V b) -> V@ { return memory.select(b.key < a.key, a, b); }
        fun crossed(V keys, int) -> V@ { return keys; }
        fun blended(V clear, V, int) -> V@ { return clear; }
        fun interleave(V!, V!) { }
        fun deal(V keys, V pivot, K* left, K* right_end) -> ptrdiff_t@ {
            *left = keys.key;
            right_end[-1] = keys.key;
            return @ptrdiff_t(keys.key < pivot.key);
        }
    };
}
