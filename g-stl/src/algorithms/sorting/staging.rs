//! Moving the elements of any sequence out to spare room for a while.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::bits;
    use crate::algorithms::sorting::permutable;

    /// The number of steps from `first` to `last`, by taking them.
    fun count_steps<X> where { Permutable<X> } (X@ first, X last) -> ptrdiff_t@ {
        let steps = @ptrdiff_t(0);
        for (; first != last; ++first) ++steps;
        return steps;
    }

    /// A queue of elements that have been moved out to raw storage. As many positions from `gap` on
    /// are empty, and the elements return to those when the queue dies.
    class parked<X, T> where { Permutable<X>, moved_by<X> == T } {
        parked(X gap, T* room) : gap(gap), front(room), back(room) { }
        ~parked() {
            for (; front != back; ++front, ++gap) move_bits(front, element_address(gap));
        }
        X gap;
        T* front;
        T* back;
    };

    /// Calls `work` with the elements side by side in memory, if there are at least two that take
    /// any room. Unless they lie so already, they are moved to the heap for that time.
    #[inline(always)]
    fun in_one_block<X> where { RandomAccessPermutable<X> }
    (X@ first, X last, fun(moved_by<X>*@, ptrdiff_t@) work) {
        let n = steps_to(first, last);
        if (n < 2 or memory.size_of<|moved_by<X>|>() == 0) return;
        if (is_in_block(first)) return work(element_address(first), n);
        let room = @buffer<moved_by<X>>(n);
        let moved = @parked<X, moved_by<X>>(first, room.data);
        for (let i = @ptrdiff_t(0); i < n; ++i, ++first) {
            move_bits(element_address(first), moved.back++);
        }
        work(room.data, n);
    }

    /// The `n` elements from `first` on.
    #[g(requires = "the elements are valid, and not otherwise used while the slice is")]
    extern fun slice_at<T>(T* first, ptrdiff_t n) -> slice<T>@ {
        // SAFETY: the caller's duty.
        unsafe { ::g_lang::rt::Slice::of(::core::ptr::slice_from_raw_parts_mut(first, n as usize)) }
    }
}
