//! Sorting a few elements by a network.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;
    use crate::algorithms::sorting::comparing::networks;

    /// The most elements that are sorted by a network, not partitioned further.
    let few = 16;

    /// Sorts at most 32 addresses by their elements, and by themselves where those are equivalent.
    fun sort_addresses<T>(T**@ addresses, ptrdiff_t@ n, fun(T, T) -> bool@ less) {
        let last = network(n + 1);
        for (let step = network(n); step != last; ++step) {
            let low = addresses + step->low;
            let high = addresses + step->high;
            let earlier = memory.select(*low < *high, *low, *high);
            let later = memory.select(*low < *high, *high, *low);
            let overtakes = less(*later, *earlier);
            *low = memory.select(overtakes, later, earlier);
            *high = memory.select(overtakes, earlier, later);
        }
    }

    private:

    /// Brings the element at `sources[i]` to `first + i`, by way of the stack.
    fun gather<T>(T*@ first, ptrdiff_t@ n, T**@ sources) {
        let room = empty_shelf<|T|>();
        for (let i = 0; i < n; ++i) move_bits(sources[i], start_of(room) + i);
        move_bits(start_of(room), n, first);
    }

    /// The same in place, one cycle of the permutation after another.
    #[inline(never)]
    fun follow_cycles<T>(T*@ first, ptrdiff_t@ n, T**@ sources) {
        for (let start = first; start != first + n; ++start) {
            if (sources[start - first] == start) continue;
            let h = @hole<T>(start);
            for (;;) {
                let source = memory.replace(sources[h.gap - first], h.gap);
                if (source == start) break;
                fill_from(source, h);
            }
        }
    }

    public:

    /// Sorts `few` elements stably. None moves until all comparisons are over.
    #[inline(never)]
    fun sort_few<T>(T*@ first, ptrdiff_t@ n, fun(T, T) -> bool@ less) {
        let room = empty_shelf<|T*|>();
        let addresses = start_of(room);
        for (let i = 0; i < few; ++i) addresses[i] = first + (i < n ? i : 0);
        sort_addresses(addresses, n, less);
        if (is_bulky<|T|>()) follow_cycles(first, n, addresses);
        else gather(first, n, addresses);
    }
}
