//! The priority queue of the shortest-path searches.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::weights;

    #[doc(hidden)]
    struct frontier_entry<W, Vertex> { W length; Vertex vertex; };

    /// Vertices by the lengths of their paths, best first. A vertex whose path improves goes in
    /// again, which spares a map of positions and keeps each comparison inside the heap. A node has
    /// four children, for half the depth.
    #[doc(hidden)]
    struct frontier<W, Vertex> { vector<frontier_entry<W, Vertex>> heap; };

    private:

    /// Moves the gap at `index` up to where the entry belongs.
    fun rise<W, Vertex> where { PathAlgebra<W>, Regular<Vertex> }
    (frontier_entry<W, Vertex>* heap, ptrdiff_t@ index, frontier_entry<W, Vertex>@ entry) {
        while (index > 0) {
            let parent = (index - 1) >> 2;
            if (not is_better(entry.length, heap[parent].length)) break;
            heap[index] = heap[parent];
            index = parent;
        }
        heap[index] = entry;
    }

    struct child<W> { ptrdiff_t index; W length; };

    fun child_at<W, Vertex> where { PathAlgebra<W> }
    (frontier_entry<W, Vertex>* heap, ptrdiff_t index)
    -> child<W>@ {
        return @child<W>{index = index, length = heap[index].length};
    }

    /// No processor can predict this, so it does not branch.
    fun better_of<W> where { PathAlgebra<W> } (child<W>@ a, child<W>@ b) -> child<W>@ {
        let takes_b = is_better(b.length, a.length);
        return @child<W>{
            index = memory.select(takes_b, b.index, a.index),
            length = memory.select(takes_b, b.length, a.length)
        };
    }

    public:

    /// O(log n).
    #[doc(hidden)]
    // An index only falls from the last towards 0, whatever `is_better` answers.
    #[unsafe(trusted)]
    fun enter<W, Vertex> where { PathAlgebra<W>, Regular<Vertex> }
    (W@ length, Vertex@ vertex, frontier<W, Vertex>! queue) {
        let entry = @frontier_entry<W, Vertex>{length = move(length), vertex = move(vertex)};
        push_back(entry, queue.heap);
        rise(data(queue.heap), size(queue.heap) - 1, move(entry));
    }

    /// O(log n). The last entry mostly belongs among the leaves, so the gap goes all the way down
    /// first.
    #[doc(hidden)]
    // Every index is compared with `n` first, whatever `is_better` answers.
    #[unsafe(trusted)]
    fun remove_best<W, Vertex> where { PathAlgebra<W>, Regular<Vertex> }
    (frontier<W, Vertex>! queue) {
        let last = take_back(queue.heap);
        let heap = data(queue.heap);
        let n = @ptrdiff_t(size(queue.heap));
        if (n == 0) return;
        let gap = @ptrdiff_t(0);
        for (let first = @ptrdiff_t(1); first < n; first = 4 * gap + 1) {
            let best = child_at(heap, first);
            if (first + 3 < n) {
                best = better_of(better_of(best, child_at(heap, first + 1)),
                                 better_of(child_at(heap, first + 2), child_at(heap, first + 3)));
            } else {
                for (let next = first + 1; next < n; ++next)
                    best = better_of(best, child_at(heap, next));
            }
            heap[gap] = heap[best.index];
            gap = best.index;
        }
        rise(heap, gap, move(last));
    }

    /// Removes the best entry, and gives it. O(log n).
    #[doc(hidden)]
    fun take_best<W, Vertex> where { PathAlgebra<W>, Regular<Vertex> }
    (frontier<W, Vertex>! queue) -> frontier_entry<W, Vertex>@ {
        let best = queue.heap[0];
        remove_best(queue);
        return best;
    }
}
