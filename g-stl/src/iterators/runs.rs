//! Elements that lie side by side inside a longer sequence, as those in one block of a deque do.

g_lang::g! {
    #![g(export, safe)]

    /// Invariant: `count` live elements lie from `first` on. Safe code can make only an empty run.
    #[unsafe(trusted)]
    class element_run<T> {
        element_run() { }
        #[g(requires = "`count` elements lie from `first` on, and outlast the run")]
        element_run(const T* first, ptrdiff_t count) : first(first), count(count) { }
        const T* first;
        ptrdiff_t count;
    };

    /// Calls `visit` on each element, and says whether there was any.
    #[doc(hidden)]
    #[unsafe(trusted)] // By the invariant.
    fun visit_run<T>(element_run<T> run, fun(T) visit) -> bool@ {
        for (let i = @ptrdiff_t(0); i < run.count; ++i) visit(run.first[i]);
        return run.count > 0;
    }

    /// Calls `update` on `state` with each element, and says whether there was any.
    #[doc(hidden)]
    #[unsafe(trusted)] // By the invariant.
    fun fold_run<T, S>(element_run<T> run, S! state, fun(S!, T) update) -> bool@ {
        for (let i = @ptrdiff_t(0); i < run.count; ++i) update(state, run.first[i]);
        return run.count > 0;
    }

    /// Adds to `n` the number of elements that pass `test`, and says whether the run had any.
    #[doc(hidden)]
    #[unsafe(trusted)] // By the invariant.
    fun count_in_run<T>(element_run<T> run, ptrdiff_t! n, fun(T) -> bool@ test) -> bool@ {
        let passed = @ptrdiff_t(0);
        for (let i = @ptrdiff_t(0); i < run.count; ++i) passed += @ptrdiff_t(test(run.first[i]));
        n += passed;
        return run.count > 0;
    }
}
