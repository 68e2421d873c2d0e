//! Four ordinary variables as a register, which every processor has.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::numbers::lanes;

    #[repr(C)]
    struct portable<K> { K a; K b; K c; K d; };

    private:

    fun lane<K>(portable<K> keys, int index) -> K { return (&keys.a)[index]; }

    fun in_lanes<K>(K@ a, K@ b, K@ c, K@ d) -> portable<K>@ {
        return @portable<K>{a = move(a), b = move(b), c = move(c), d = move(d)};
    }

    public:

    model <K> where { SortKey<K> } Lanes<portable<K>> {
        type key = K;
        type V = portable<K>;

        fun lane_count(const V*) -> ptrdiff_t@ { return 4; }
        fun broadcast(K value) -> V@ { return in_lanes(value, value, value, value); }
        fun load(const K* from) -> V@ { return *@const V*(from); }

        fun load_first(ptrdiff_t n, const K* from, V filler) -> V@ {
            if (n >= 4) return load(from);
            let a = memory.select(n > 0, from, &filler.a);
            let b = memory.select(n > 1, from + @ptrdiff_t(n > 1), &filler.b);
            let c = memory.select(n > 2, from + 2 * @ptrdiff_t(n > 2), &filler.c);
            return in_lanes(*a, *b, *c, filler.d);
        }

        fun store_first(ptrdiff_t n, V keys, K* to) {
            if (n > 0) to[0] = keys.a;
            if (n > 1) to[1] = keys.b;
            if (n > 2) to[2] = keys.c;
            if (n > 3) to[3] = keys.d;
        }

        fun lesser(V x, V y) -> V@ {
            let a = min_key(x.a, y.a);
            return in_lanes(a, min_key(x.b, y.b), min_key(x.c, y.c), min_key(x.d, y.d));
        }

        fun greater(V x, V y) -> V@ {
            let a = max_key(x.a, y.a);
            return in_lanes(a, max_key(x.b, y.b), max_key(x.c, y.c), max_key(x.d, y.d));
        }

        fun crossed(V x, int bits) -> V@ {
            return in_lanes(lane(x, bits), lane(x, 1 ^ bits), lane(x, 2 ^ bits), lane(x, 3 ^ bits));
        }

        fun blended(V x, V y, int bit) -> V@ {
            return bit == 1 ? in_lanes(x.a, y.b, x.c, y.d) : in_lanes(x.a, x.b, y.c, y.d);
        }

        fun interleave(V! x, V! y) {
            let first = in_lanes(x.a, y.a, x.b, y.b);
            y = in_lanes(x.c, y.c, x.d, y.d);
            x = first;
        }

        fun deal(V keys, V pivot, K* left, K* right_end) -> ptrdiff_t@ {
            let lefts = @ptrdiff_t(0);
            for (let i = 0; i < 4; ++i) {
                left[lefts] = lane(keys, i);
                right_end[lefts - (i + 1)] = lane(keys, i);
                lefts += @ptrdiff_t(lane(keys, i) < pivot.a);
            }
            return lefts;
        }
    };
}
