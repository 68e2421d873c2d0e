//! The checks that all containers make, and their messages.

g_lang::g! {
    #![g(export, safe)]
    use crate::iterators::cursors;

    /// The greatest size, because `size` gives an `int`.
    let most_elements = 2147483647;

    /// Tells the optimizer that this path is seldom taken.
    #[inline(always)]
    extern fun seldom() { ::core::hint::cold_path() }

    /// Gives `n`, or panics if no container can be that large.
    fun checked_size(ptrdiff_t n) -> ptrdiff_t@ {
        if (@size_t(n) > most_elements) {
            panic("a container cannot have %d elements: its size is an `int`", n);
        }
        return n;
    }

    /// Tells the optimizer that nothing is lost, so that it can drop the check of an index that a
    /// loop has compared with the size.
    #[inline(always)]
    #[g(requires = "`checked_size` has accepted `n`")]
    extern fun known_size(ptrdiff_t n) -> int@ {
        // SAFETY: the caller's duty.
        unsafe { ::core::hint::assert_unchecked(n as usize <= i32::MAX as usize) };
        n as i32
    }

    fun check_index(ptrdiff_t index, ptrdiff_t size) {
        if (@size_t(index) >= @size_t(size)) {
            panic("index %d is out of range: the size is %d", index, size);
        }
    }

    fun check_has_end(ptrdiff_t size) {
        if (size == 0) panic("an empty container has no element at its front, back or top");
    }

    fun check_can_pop(ptrdiff_t size) {
        if (size == 0) panic("cannot pop from an empty container");
    }

    fun check_readable(bool is_element) {
        if (checks_iterators and not is_element)
            panic("an iterator was read out of range, at its container's end");
    }

    fun check_step(bool stays_inside) {
        if (checks_iterators and not stays_inside)
            panic("an iterator was stepped out of range of its container");
    }

    /// For a position at which a container is to be changed.
    fun check_position(bool is_valid) {
        if (not is_valid) {
            panic("an iterator is out of range of the container that it should change");
        }
    }
}
