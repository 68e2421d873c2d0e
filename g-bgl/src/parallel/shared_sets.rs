//! Disjoint sets that several threads join at once.
//!
//! A number's parent is never greater than it, so the links have no cycle whatever a thread sees of
//! them, and a root is the least of its set. Only a root gains a new set, by one atomic exchange.

use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

g_lang::g! {
    #![g(export)]
    pub use g_stl::vector;

    #[doc(hidden)]
    extern type shared_int = std::sync::atomic::AtomicI32;

    private:

    // Relaxed, since a link tells of no other memory, and the end of each step orders the rest.
    extern fun shared(int value) -> shared_int@ { AtomicI32::new(value) }
    #[inline]
    extern fun load(shared_int place) -> int@ { place.load(Relaxed) }
    #[inline]
    extern fun store(int value, shared_int place) { place.store(value, Relaxed) }
    #[inline]
    extern fun replace_if(int expected, int value, shared_int place) -> bool@ {
        place.compare_exchange(expected, value, Relaxed, Relaxed).is_ok()
    }

    public:

    #[doc(hidden)]
    struct shared_sets { vector<shared_int> parent; };

    /// Each number below `n` alone.
    #[doc(hidden)]
    fun single_sets(int@ n) -> shared_sets@ {
        let parent = @vector<shared_int>();
        reserve(n, parent);
        for (let x = 0; x < n; ++x) push_back(shared(x), parent);
        return @shared_sets{parent = move(parent)};
    }

    /// The root of `x`. It halves the way there, since any ancestor will do for a parent.
    #[doc(hidden)]
    #[inline]
    fun root_of(int@ x, shared_sets sets) -> int@ {
        while (true) {
            let parent = load(sets.parent[x]);
            let grandparent = load(sets.parent[parent]);
            if (grandparent == parent) return parent;
            store(grandparent, sets.parent[x]);
            x = grandparent;
        }
    }

    /// Joins the sets of `x` and `y`, and tells whether they were apart.
    #[doc(hidden)]
    #[inline]
    fun join_sets(int@ x, int@ y, shared_sets sets) -> bool@ {
        while (true) {
            x = root_of(x, sets);
            y = root_of(y, sets);
            if (x == y) return false;
            let greater = x > y ? x : y;
            let lesser = x > y ? y : x;
            if (replace_if(greater, lesser, sets.parent[greater])) return true;
        }
    }
}
