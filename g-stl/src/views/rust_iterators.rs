//! Rust's iterators as the sources of views, and views as Rust's iterators.

use crate::views::stage::YieldingStage;
use core::cell::Cell;
use g_lang::Sound;

const USED_UP: &str = "a view of a Rust iterator can be read only once";

/// Holds an iterator until the one walk takes it.
pub struct Unread<I>(Cell<Option<I>>);

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;
    use crate::views::slot;
    use crate::views::walks;

    #[unsafe(stable)] // Its cell is only ever emptied.
    extern type iterator_stage<I> = crate::views::rust_iterators::Unread<I>;

    struct iterator_walker<I, T> { I items; Option<T> here; bool is_over; };

    private:
    extern fun stage_for<I>(I@ items) -> iterator_stage<I>@ { Unread(Cell::new(Some(items))) }
    extern fun take_items<I>(iterator_stage<I> stage) -> I@ { stage.0.take().expect(USED_UP) }

    public:

    #[unsafe(lawful)] // It holds no pointer, so no walk can harm memory.
    model <I> where { Iterator<I> } YieldingStage<iterator_stage<I>> {
        type Self = iterator_stage<I>;
        type item = Iterator<I>.item;
        type walker = iterator_walker<I, item>;

        fun start_walk(Self s) -> walker@ { return @walker{items = take_items(s)}; }
        fun in_run(Self, walker w) -> bool@ { return not w.is_over; }

        #[inline(always)]
        fun arrive(Self, walker! w) -> bool@ {
            memory.replace(w.here, next(w.items));
            w.is_over = is_none(w.here);
            return not w.is_over;
        }

        fun item_here(Self, walker w) -> item { return w.here.Some; }
        fun yield_item(Self, walker! w) -> item@ { return unwrap(take(w.here)); }
        fun leave(Self, walker! w) { take(w.here); }
    };

    #[unsafe(lawful)] // The stage owns the iterator.
    model <I> where { Iterator<I> } RustSource<I> {
        type stage = iterator_stage<I>;

        fun into_stage(I@ items) -> stage@ { return stage_for(move(items)); }
    };

    /// A view that is a Rust `Iterator`. Invariant: `walker` came from `stage`, and stands at no
    /// element.
    #[g(keep)]
    #[unsafe(trusted)]
    class view_items<S> where { YieldingStage<S> } {
        view_items(S@ source) : stage(move(source)), walker(Some(start_walk(stage))) { }

        private:
        S stage;
        Option<walker_of<S>> walker;
    };

    /// The elements of a view, as an iterator of Rust's.
    fun into_items<S> where { YieldingStage<S> } (view<S>@ xs) -> view_items<S>@ {
        return @view_items<S>(last_stage(move(xs)));
    }

    /// The walker is out of the iterator meanwhile, so the end or a panic leaves that empty.
    #[doc(hidden)]
    #[g(method)]
    #[unsafe(trusted)] // It asks its questions in the order that `Stage` lays down.
    fun next_item<S> where { YieldingStage<S> } (view_items<S>! items) -> Option<item_of<S>>@ {
        let walker = take(items.walker)?;
        if (not seek(items.stage, walker)) return None;
        let item = yield_item(items.stage, walker);
        leave(items.stage, walker);
        memory.replace(items.walker, Some(move(walker)));
        return Some(item);
    }

}

impl<S, Item, Walker, Model> Iterator for view_items<S, Item, Walker, Model>
where
    Model: YieldingStage<S, Item, Walker> + Sound,
{
    type Item = Item;

    #[inline]
    fn next(&mut self) -> Option<Item> {
        self.next_item()
    }
}
