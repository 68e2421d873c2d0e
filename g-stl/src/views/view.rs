//! The type of all views, and what makes it a range.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::ranges;
    pub use crate::views::stage;
    use crate::views::slot;
    use crate::views::walks;

    /// A lazy range. It does nothing until it is read, and each reading starts afresh.
    struct view<S> { S stage; };

    #[doc(hidden)]
    fun view_of<S>(S@ stage) -> view<S>@ { return @view<S>{stage = move(stage)}; }

    /// Reads a view, once. Invariant: a walker has arrived at an element of `stage`.
    #[unsafe(trusted)]
    class view_iterator<S, Walker> {
        /// The end of every view.
        view_iterator() { }
        where { CopyConstructible<Walker> } view_iterator(view_iterator<S, Walker> other)
        : stage(other.stage), walker(copy_of(other.walker)) { }
    private:
        const S* stage;
        item_slot<Walker> walker;
    };

    // These are lawful because a loop from `begin` to `end` keeps the iterator's invariant.

    /// The position of the first element, which it finds now.
    #[inline(always)]
    #[unsafe(trusted, lawful)]
    fun begin<S> where { Stage<S> } (view<S> v) -> view_iterator<S, walker_of<S>>@ {
        let first = @view_iterator<S, walker_of<S>>();
        let walker = start_walk(v.stage);
        first.stage = &v.stage;
        if (seek(v.stage, walker)) memory.replace(first.walker, filled(move(walker)));
        return first;
    }

    /// The position after the last element.
    #[unsafe(lawful)]
    #[g(safe)]
    fun end<S> where { Stage<S> } (view<S>) -> view_iterator<S, walker_of<S>>@ {
        return @view_iterator<S, walker_of<S>>();
    }

    /// The element. Panics at the end.
    #[inline(always)]
    #[unsafe(lawful)]
    fun operator*<S> where { Stage<S> } (view_iterator<S, walker_of<S>> i) -> item_of<S> {
        let& walker = content(i.walker);
        return item_here(*i.stage, walker);
    }

    /// Finds the next element. Panics at the end.
    #[inline(always)]
    #[unsafe(lawful)]
    fun operator++<S> where { Stage<S> }
    (view_iterator<S, walker_of<S>>! i) -> view_iterator<S, walker_of<S>>! {
        // The walker is out of the iterator meanwhile, so a panic leaves that at the end.
        let walker = take_content(i.walker);
        leave(*i.stage, walker);
        if (seek(*i.stage, walker)) memory.replace(i.walker, filled(move(walker)));
        return i;
    }

    /// Whether both are at the end, or neither is.
    #[unsafe(trusted)] // It reads no pointer.
    fun operator==<S, W>(view_iterator<S, W> i, view_iterator<S, W> j) -> bool@ {
        return is_filled(i.walker) == is_filled(j.walker);
    }

    /// Whether just one is at the end.
    #[unsafe(lawful)]
    #[g(safe)]
    fun operator!=<S, W>(view_iterator<S, W> i, view_iterator<S, W> j) -> bool@ {
        return not (i == j);
    }

    /// Takes the place of `source` in its view.
    #[g(safe)]
    fun operator=<S, W>(view_iterator<S, W>! target, view_iterator<S, W>@ source)
    -> view_iterator<S, W>! {
        memory.replace(target, move(source));
        return target;
    }

    #[unsafe(lawful)]
    model <S, W>
    where { Stage<S>, walker_of<S> == W, CopyConstructible<W>, CopyableItem<item_of<S>> }
    InputIterator<view_iterator<S, W>> {
        type value = item_of<S>;
        type difference = ptrdiff_t;
    };

    #[unsafe(lawful)]
    model <S> where { Stage<S>, CopyConstructible<walker_of<S>>, CopyConstructible<item_of<S>> }
    Range<view<S>> {
        type value = item_of<S>;
        type iterator = view_iterator<S, walker_of<S>>;
    };
}
