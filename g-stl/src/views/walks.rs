//! The loops that drive a stage.
//!
//! The trusted ones start their own walker, and ask their questions in the order that `Stage` lays
//! down.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::stage;

    private:

    #[inline(always)]
    fun walk_run<S> where { Stage<S> }
    (S stage, walker_of<S>! walker, fun(walker_of<S>!) -> bool@ goes_on) -> bool@ {
        for (; in_run(stage, walker); leave(stage, walker)) {
            if (arrive(stage, walker) and not goes_on(walker)) return false;
        }
        return true;
    }

    /// The first two runs have loops of their own, in which the optimizer knows what side of a
    /// chain it is on.
    #[inline(always)]
    fun walk<S> where { Stage<S> } (S stage, fun(walker_of<S>!) -> bool@ goes_on) -> bool@ {
        let walker = start_walk(stage);
        if (not walk_run(stage, walker, goes_on)) return false;
        if (not next_run(stage, walker)) return true;
        if (not walk_run(stage, walker, goes_on)) return false;
        while (next_run(stage, walker)) {
            if (not walk_run(stage, walker, goes_on)) return false;
        }
        return true;
    }

    public:

    /// Calls `visit` on each element until it gives false. Says whether it never did.
    #[inline(always)]
    #[unsafe(trusted)]
    fun visit_while<S> where { Stage<S> } (S stage, predicate<item_of<S>> visit) -> bool@ {
        return walk(stage, fun(walker_of<S>! walker) &stage: visit(item_here(stage, walker)));
    }

    /// Calls `update` on `state` with each element. A function that borrowed the state would check
    /// at each call that it is not already running.
    #[inline(always)]
    #[unsafe(trusted)] // The pointer is to an argument, and `walk` does not keep its function.
    fun fold_into<S, T> where { Stage<S> } (S stage, T! state, fun(T!, item_of<S>) update) {
        walk(stage, fun(walker_of<S>! walker) &stage, lent=&state {
            update(*lent, item_here(stage, walker));
            return true;
        });
    }

    /// `visit_while` with the elements by value.
    #[inline(always)]
    #[unsafe(trusted)]
    fun yield_while<S> where { YieldingStage<S> }
    (S stage, fun(item_of<S>@) -> bool@ receive) -> bool@ {
        return walk(stage, fun(walker_of<S>! walker) &stage: receive(yield_item(stage, walker)));
    }

    /// Gives each element to `receive`, by value.
    #[inline(always)]
    fun yield_each<S> where { YieldingStage<S> } (S stage, fun(item_of<S>@) receive) {
        yield_while(stage, fun(item_of<S>@ x) {
            receive(move(x));
            return true;
        });
    }

    /// `known_size`, which needs no walker.
    #[unsafe(trusted)]
    fun stated_size<S> where { Stage<S> } (S stage) -> ptrdiff_t@ { return known_size(stage); }

    /// Arrives at the next element, if there is one.
    #[inline(always)]
    fun seek<S> where { Stage<S> } (S stage, walker_of<S>! walker) -> bool@ {
        do {
            for (; in_run(stage, walker); leave(stage, walker)) {
                if (arrive(stage, walker)) return true;
            }
        } while (next_run(stage, walker));
        return false;
    }

    /// The number of elements, by a walk if need be.
    #[inline(always)]
    fun measure<S> where { Stage<S> } (S stage) -> ptrdiff_t@ {
        let n = known_size(stage);
        if (n >= 0) return n;
        n = 0;
        visit_while(stage, fun(item_of<S> x) &n {
            ++n;
            return true;
        });
        return n;
    }
}
