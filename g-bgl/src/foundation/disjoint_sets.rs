//! `disjoint_sets`: a partition that only ever gets coarser.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::vector;
    use g_stl::utility;

    /// A partition of the numbers below `n`. Each operation takes all but constant amortized time.
    class disjoint_sets {
        /// Each number alone.
        disjoint_sets(int n) : links(n, -1) { }
    private:
        /// A number's parent, or for a root minus the size of its set.
        vector<int> links;
    };

    /// Adds the next number in a set of its own, and gives it.
    fun make_set(disjoint_sets! sets) -> int@ {
        push_back(-1, sets.links);
        return size(sets.links) - 1;
    }

    /// The number that stands for the set of `x`.
    fun find_set(int@ x, disjoint_sets! sets) -> int@ {
        for (let parent = sets.links[x]; parent >= 0; parent = sets.links[x]) {
            let grandparent = sets.links[parent];
            if (grandparent < 0) return parent;
            sets.links[x] = grandparent;
            x = grandparent;
        }
        return x;
    }

    /// Joins the sets of `x` and `y`, and tells whether they were apart.
    fun union_set(int@ x, int@ y, disjoint_sets! sets) -> bool@ {
        let larger = find_set(x, sets);
        let smaller = find_set(y, sets);
        if (larger == smaller) return false;
        if (sets.links[smaller] < sets.links[larger]) swap(larger, smaller);
        sets.links[larger] += sets.links[smaller];
        sets.links[smaller] = larger;
        return true;
    }
}
