//! The stage that reads a range whose iterators make only one pass.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::iterators::ranges;
    pub use crate::views::stage;
    use crate::views::slot;

    /// A borrowed range. Each walk takes a new `begin` from it. Invariant: the range is on loan.
    #[unsafe(trusted)]
    #[g(borrows)]
    class range_stage<R> {
        #[g(requires = "the range stays as it is")]
        range_stage(const R* range) : range(range) { }
        range_stage(range_stage<R> other) : range(other.range) { }
    private:
        const R* range;
    };

    struct range_walker<Iter, T> { Iter position; Iter last; item_slot<T> here; };

    #[unsafe(lawful)] // The copy stands where the original does.
    model <Iter, T> where { CopyConstructible<Iter>, CopyableItem<T> }
    CopyConstructible<range_walker<Iter, T>> {
        range_walker<Iter, T>(range_walker<Iter, T> w) {
            type Walker = range_walker<Iter, T>;
            return @Walker{position = w.position, last = w.last, here = copy_of(w.here)};
        }
    };

    #[unsafe(lawful)] // It reads and steps only before the range's end.
    model <R> where { Range<R> } YieldingStage<range_stage<R>> {
        type item = element_of<R>;
        type walker = range_walker<iterator_of<R>, item>;
        fun start_walk(range_stage<R> s) -> walker@ {
            return @walker{position = begin(*s.range), last = end(*s.range)};
        }
        fun in_run(range_stage<R>, walker w) -> bool@ { return w.position != w.last; }
        fun arrive(range_stage<R>, walker! w) -> bool@ {
            memory.replace(w.here, filled(*w.position));
            return true;
        }
        fun item_here(range_stage<R>, walker w) -> item { return content(w.here); }
        fun yield_item(range_stage<R>, walker! w) -> item@ { return take_content(w.here); }
        fun leave(range_stage<R>, walker! w) { ++w.position; }
    };
}
