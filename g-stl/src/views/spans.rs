//! The stages that read what a container holds.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::iterators::cursors;
    pub use crate::views::stage;

    /// A position among elements that lie side by side. The optimizer can count a loop over
    /// indices, even where it has two ends to watch.
    struct index_cursor<T> { T* block; ptrdiff_t index; };

    #[unsafe(lawful)] // Indices into one block obey the laws.
    model <T> RandomAccessCursor<index_cursor<T>> {
        type element = T;
        fun address(index_cursor<T> c) -> T*@ { return c.block + c.index; }
        fun same_position(index_cursor<T> a, index_cursor<T> b) -> bool@ {
            return a.index == b.index;
        }
        fun step(index_cursor<T>! c) { ++c.index; }
        fun step_back(index_cursor<T>! c) { --c.index; }
        fun jump(index_cursor<T>! c, ptrdiff_t steps) { c.index += steps; }
        fun steps_between(index_cursor<T> from, index_cursor<T> to) -> ptrdiff_t@ {
            return to.index - from.index;
        }
    };

    /// A forward iterator as a cursor. Nothing is written through its address.
    struct iterator_cursor<Iter> { Iter position; };

    // Each of these three has its laws from the iterator's.
    #[unsafe(lawful)]
    model <Iter> where { ForwardIterator<Iter> } Cursor<iterator_cursor<Iter>> {
        type element = value_of<Iter>;
        fun address(iterator_cursor<Iter> c) -> element*@ { return @element*(&*c.position); }
        fun same_position(iterator_cursor<Iter> a, iterator_cursor<Iter> b) -> bool@ {
            return a.position == b.position;
        }
        fun step(iterator_cursor<Iter>! c) { ++c.position; }
    };

    #[unsafe(lawful)]
    model <Iter> where { BidirectionalIterator<Iter> } BidirectionalCursor<iterator_cursor<Iter>> {
        fun step_back(iterator_cursor<Iter>! c) { --c.position; }
    };

    #[unsafe(lawful)]
    model <Iter> where { RandomAccessIterator<Iter> } RandomAccessCursor<iterator_cursor<Iter>> {
        fun jump(iterator_cursor<Iter>! c, ptrdiff_t steps) {
            c.position = c.position + @difference_of<Iter>(steps);
        }
        fun steps_between(iterator_cursor<Iter> from, iterator_cursor<Iter> to) -> ptrdiff_t@ {
            return @ptrdiff_t(to.position - from.position);
        }
    };

    /// Marks a span that is read first to last.
    struct front_to_back { };
    /// Marks a span that is read last to first.
    struct back_to_front { };
    /// Marks a span that is read first to last, in runs of elements that lie side by side.
    struct run_by_run { };

    /// Borrowed elements. Invariant: `first` reaches `last`, in a container that is on loan.
    #[unsafe(trusted)]
    #[g(borrows)]
    class span<C, Way> {
        #[g(requires = "`first` reaches `last`, and their container stays as it is")]
        span(C@ first, C@ last, ptrdiff_t count)
        : first(move(first)), last(move(last)), count(count) { }
        where { Cursor<C> } span(span<C, Way> other)
        : first(other.first), last(other.last), count(other.count) { }
        C first;
        C last;
        /// Or -1, if it is not known.
        ptrdiff_t count;
    };

    /// The rest of a run, and where the next begins.
    struct run_walker<C, T> { const T* position; const T* run_end; C rest; };

    #[unsafe(lawful)] // The copy stands where the original does.
    model <C, T> where { CopyConstructible<C> } CopyConstructible<run_walker<C, T>> { };

    // In each of these the walker stays between the ends of its span.

    #[unsafe(lawful)]
    model <C> where { Cursor<C> } Stage<span<C, front_to_back>> {
        type item = Cursor<C>.element;
        type walker = C;
        fun start_walk(span<C, front_to_back> s) -> C@ { return s.first; }
        fun in_run(span<C, front_to_back> s, C c) -> bool@ { return not same_position(c, s.last); }
        fun arrive(span<C, front_to_back>, C!) -> bool@ { return true; }
        fun item_here(span<C, front_to_back>, C c) -> item { return *address(c); }
        fun leave(span<C, front_to_back>, C! c) { step(c); }
        fun known_size(span<C, front_to_back> s) -> ptrdiff_t@ { return s.count; }
    };

    #[unsafe(lawful)]
    model <C> where { BidirectionalCursor<C> } Stage<span<C, back_to_front>> {
        type item = Cursor<C>.element;
        type walker = C;
        fun start_walk(span<C, back_to_front> s) -> C@ { return s.last; }
        fun in_run(span<C, back_to_front> s, C c) -> bool@ { return not same_position(c, s.first); }
        fun arrive(span<C, back_to_front>, C! c) -> bool@ {
            step_back(c);
            return true;
        }
        fun item_here(span<C, back_to_front>, C c) -> item { return *address(c); }
        fun leave(span<C, back_to_front>, C!) { }
        fun known_size(span<C, back_to_front> s) -> ptrdiff_t@ { return s.count; }
    };

    #[unsafe(lawful)]
    model <C> where { Cursor<C> } Stage<span<C, run_by_run>> {
        type item = Cursor<C>.element;
        type walker = run_walker<C, item>;
        fun start_walk(span<C, run_by_run> s) -> walker@ { return @walker{rest = s.first}; }
        fun in_run(span<C, run_by_run>, walker w) -> bool@ { return w.position != w.run_end; }
        fun arrive(span<C, run_by_run>, walker!) -> bool@ { return true; }
        fun item_here(span<C, run_by_run>, walker w) -> item { return *w.position; }
        fun leave(span<C, run_by_run>, walker! w) { ++w.position; }
        fun next_run(span<C, run_by_run> s, walker! w) -> bool@ {
            let run = pass_run(w.rest, s.last);
            w.position = run.first;
            w.run_end = run.first + run.count;
            return run.count > 0;
        }
        fun known_size(span<C, run_by_run> s) -> ptrdiff_t@ { return s.count; }
    };

    #[unsafe(lawful)] // It only reads the element.
    model <C, Way> where { Stage<span<C, Way>>, CopyConstructible<item_of<span<C, Way>>> }
    YieldingStage<span<C, Way>> {
        fun yield_item(span<C, Way> s, walker_of<span<C, Way>>! w) -> item_of<span<C, Way>>@ {
            return item_here(s, w);
        }
    };

    // These keep the ends, so the invariant holds of what they make.

    #[unsafe(lawful)]
    model <C> where { BidirectionalCursor<C> } ReversibleStage<span<C, front_to_back>> {
        type backwards = span<C, back_to_front>;
        fun turned_round(span<C, front_to_back> s) -> backwards@ {
            return @backwards(s.first, s.last, s.count);
        }
    };

    #[unsafe(lawful)]
    model <C> where { BidirectionalCursor<C> } ReversibleStage<span<C, run_by_run>> {
        type backwards = span<C, back_to_front>;
        fun turned_round(span<C, run_by_run> s) -> backwards@ {
            return @backwards(s.first, s.last, s.count);
        }
    };

    #[unsafe(lawful)]
    model <C> where { BidirectionalCursor<C> } ReversibleStage<span<C, back_to_front>> {
        type backwards = span<C, front_to_back>;
        fun turned_round(span<C, back_to_front> s) -> backwards@ {
            return @backwards(s.first, s.last, s.count);
        }
    };
}
