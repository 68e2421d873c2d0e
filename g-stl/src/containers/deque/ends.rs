//! Work at the ends of a `deque`: a pointer's step within a block, and a slow way into the next.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::deque::storage;
    use crate::containers::checks;

    private:

    #[cold]
    fun open_block_at_front<T>(ring<T>! items) {
        make_room_at_front(1, items);
        items.head = end_at(items.table, head_of(items), head_of(items) - 1);
    }

    #[cold]
    fun open_block_at_back<T>(ring<T>! items) {
        make_room_at_back(1, items);
        items.tail = end_at(items.table, tail_of(items), tail_of(items));
    }

    #[cold]
    fun enter_first_block<T>(ring<T>! items) {
        check_can_pop(element_count(items));
        items.head = end_at(items.table, head_of(items), head_of(items));
    }

    #[cold]
    fun enter_last_block<T>(ring<T>! items) {
        check_can_pop(element_count(items));
        items.tail = end_at(items.table, tail_of(items), tail_of(items) - 1);
    }

    #[cold]
    fun find_end_element<T>(ring<T> items, size_t@ place) -> T*@ {
        check_has_end(element_count(items));
        return place_address(items, place);
    }

    public:

    /// Whether there surely is a first element, at the head's own address.
    fun has_first_at_hand<T>(ring<T> items) -> bool@ {
        return items.head.address != items.head.last and items.head.address != items.tail.address;
    }

    /// Whether there surely is a last element, just before the tail's own address.
    fun has_last_at_hand<T>(ring<T> items) -> bool@ {
        return items.tail.address != items.tail.first and items.head.address != items.tail.address;
    }

    fun first_element<T>(ring<T> items) -> T*@ {
        return has_first_at_hand(items)
            ? items.head.address
            : find_end_element(items, head_of(items));
    }

    fun last_element<T>(ring<T> items) -> T*@ {
        return has_last_at_hand(items)
            ? items.tail.address - 1
            : find_end_element(items, tail_of(items) - 1);
    }

    fun place_first<T>(T@ value, ring<T>! items) {
        if (items.head.address == items.head.first) open_block_at_front(items);
        new (--items.head.address) T(move(value));
    }

    fun place_last<T>(T@ value, ring<T>! items) {
        if (items.tail.address == items.tail.last) open_block_at_back(items);
        new (items.tail.address++) T(move(value));
    }

    fun take_first<T>(ring<T>! items) -> T@ {
        if (not has_first_at_hand(items)) enter_first_block(items);
        return memory.take(items.head.address++);
    }

    fun take_last<T>(ring<T>! items) -> T@ {
        if (not has_last_at_hand(items)) enter_last_block(items);
        return memory.take(--items.tail.address);
    }
}
