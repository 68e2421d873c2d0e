//! The ring of blocks behind a `deque`.
//!
//! A block is allocated when an element first needs it, and then kept, so a queue of steady size allocates
//! nothing. When the ring doubles, only the table of blocks changes: elements keep their places.

g_lang::g! {
    #![g(export)]
    use crate::container_checks;
    use crate::deque_cursor;

    /// Raw blocks, of which some are null.
    #[unsafe(trusted, send)]
    class block_table<T> {
        block_table() : blocks(memory.allocate<|T*|>(1)) { new (blocks) T*(null); }
        ~block_table() {
            for (let slot = @size_t(0); slot <= mask; ++slot)
                if (blocks[slot] != null) memory.deallocate(blocks[slot], deque_block_size<|T|>());
            memory.deallocate(blocks, mask + 1);
        }
        T** blocks;
        size_t mask;
    };

    private:

    fun least(size_t a, size_t b) -> size_t@ { return a < b ? a : b; }

    fun address_in<T>(block_table<T> table, size_t place) -> T*@ {
        return deque_address(table.blocks, table.mask, place);
    }

    /// Doubles the table. The blocks from the one with `head` on stay with their places.
    fun double_table<T>(size_t head, block_table<T>! table) {
        let slots = table.mask + 1;
        let blocks = memory.allocate<|T*|>(2 * slots);
        for (let k = @size_t(0); k < 2 * slots; ++k) {
            let block = head / deque_block_size<|T|>() + k;
            new (blocks + (block & 2 * slots - 1)) T*(k < slots ? table.blocks[block & table.mask] : null);
        }
        memory.deallocate(memory.replace(table.blocks, blocks), slots);
        table.mask = 2 * slots - 1;
    }

    /// Gives storage to the places from `first` up to `last`, beside the elements from `head` up to `tail`.
    #[cold]
    #[inline(never)]
    fun provide<T>(size_t@ first, size_t@ last, size_t@ head, size_t@ tail, block_table<T>! table) {
        let block = deque_block_size<|T|>();
        let lowest = last == head ? first : head;
        while ((lowest % block + (tail - lowest) - 1) / block > table.mask) double_table(head, table);
        for (let place = first - first % block; @ptrdiff_t(last - place) > 0; place += block) {
            let! slot = table.blocks[place / block & table.mask];
            if (slot == null) slot = memory.allocate<|T|>(block);
        }
    }

    public:

    /// Moves `head` first, so that a second call goes on after a destructor that has panicked.
    fun destroy_places<T>(block_table<T> table, size_t! head, size_t tail) {
        while (head != tail) {
            let first = address_in(table, head);
            let run = least(tail - head, deque_block_size<|T|>() - head % deque_block_size<|T|>());
            head += run;
            memory.destroy(first, run);
        }
    }

    /// The elements are in the places from `head` up to `tail`.
    #[unsafe(trusted)]
    class ring<T> {
        ring() { }
        ~ring() { destroy_places(table, head, tail); }
        block_table<T> table;
        size_t head;
        size_t tail;
    };

    fun element_count<T>(ring<T> items) -> ptrdiff_t@ { return items.tail - items.head; }

    fun place_address<T>(ring<T> items, size_t place) -> T*@ { return address_in(items.table, place); }

    #[cfg(debug_assertions)]
    fun ring_position<T>(ring<T> items, size_t place) -> deque_cursor<T>@ {
        return @deque_cursor<T>{
            blocks = items.table.blocks, mask = items.table.mask, place = place,
            first = items.head, last = items.tail
        };
    }

    #[cfg(not(debug_assertions))]
    fun ring_position<T>(ring<T> items, size_t place) -> deque_cursor<T>@ {
        return @deque_cursor<T>{blocks = items.table.blocks, mask = items.table.mask, place = place};
    }

    /// Makes sure that there is storage for `n` more elements after the last.
    fun make_room_at_back<T>(ptrdiff_t n, ring<T>! items) {
        checked_size(element_count(items) + n);
        if (@size_t(n) > -items.tail % deque_block_size<|T|>())
            provide(items.tail, items.tail + @size_t(n), items.head, items.tail + @size_t(n), items.table);
    }

    /// Makes sure that there is storage for `n` more elements before the first.
    fun make_room_at_front<T>(ptrdiff_t n, ring<T>! items) {
        checked_size(element_count(items) + n);
        if (@size_t(n) > items.head % deque_block_size<|T|>())
            provide(items.head - @size_t(n), items.head, items.head, items.tail, items.table);
    }

    fun place_last<T>(T@ value, ring<T>! items) {
        make_room_at_back(1, items);
        new (place_address(items, items.tail++)) T(move(value));
    }

    /// Relocates `n` elements to places that may overlap theirs.
    fun shift<T>(size_t@ from, size_t@ n, size_t@ to, ring<T>! items) {
        let block = deque_block_size<|T|>();
        let is_towards_front = @ptrdiff_t(to - from) < 0;
        while (n > 0) {
            let run = is_towards_front ? least(n, least(block - from % block, block - to % block))
                                       : least(n, least((from + n - 1) % block, (to + n - 1) % block) + 1);
            n -= run;
            let offset = is_towards_front ? @size_t(0) : n;
            memory.relocate(place_address(items, from + offset), run, place_address(items, to + offset));
            if (is_towards_front) { from += run; to += run; }
        }
    }

    /// Leaves `n` raw places at `index`, which the caller fills before anything can panic. Gives the first.
    fun open_gap<T>(size_t index, size_t n, ring<T>! items) -> size_t@ {
        let after = items.tail - items.head - index;
        if (index < after) {
            make_room_at_front(n, items);
            shift(items.head, index, items.head - n, items);
            items.head -= n;
        } else {
            make_room_at_back(n, items);
            shift(items.head + index, after, items.head + index + n, items);
            items.tail += n;
        }
        return items.head + index;
    }

    /// Drops `n` raw places at `index`, by moving the shorter side.
    fun close_gap<T>(size_t index, size_t n, ring<T>! items) {
        let after = items.tail - items.head - index - n;
        if (index < after) {
            shift(items.head, index, items.head + n, items);
            items.head += n;
        } else {
            shift(items.head + index + n, after, items.head + index, items);
            items.tail -= n;
        }
    }

    /// Relocates `n` elements to the raw places of another ring.
    fun transfer<T>(ring<T> source, size_t from, size_t n, ring<T> target, size_t to) {
        for (let k = @size_t(0); k < n; ++k)
            memory.relocate(place_address(source, from + k), 1, place_address(target, to + k));
    }
}
