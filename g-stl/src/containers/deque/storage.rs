//! The ring of blocks behind a `deque`.
//!
//! A block is allocated when an element first needs it, and then kept, so a queue of steady size
//! allocates nothing. When the ring doubles, only the table of blocks changes: elements keep their
//! places.

g_lang::g! {
    #![g(export)]
    use crate::containers::checks;
    use crate::containers::deque::cursor;

    /// Raw blocks, of which some are null.
    // Invariant: `blocks` is its own allocation of `mask + 1` pointers, each null or its own block.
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
            new (blocks + (block & 2 * slots - 1)) T*(
                k < slots ? table.blocks[block & table.mask] : null
            );
        }
        memory.deallocate(memory.replace(table.blocks, blocks), slots);
        table.mask = 2 * slots - 1;
    }

    /// Gives storage to the places from `first` up to `last`, beside the elements from `head` up to
    /// `tail`.
    #[cold]
    #[inline(never)]
    fun provide<T>(size_t@ first, size_t@ last, size_t@ head, size_t@ tail, block_table<T>! table) {
        let block = deque_block_size<|T|>();
        let lowest = last == head ? first : head;
        while ((lowest % block + (tail - lowest) - 1) / block > table.mask) {
            double_table(head, table);
        }
        for (let place = first - first % block; @ptrdiff_t(last - place) > 0; place += block) {
            let! slot = table.blocks[place / block & table.mask];
            if (slot == null) slot = memory.allocate<|T|>(block);
        }
    }

    public:

    /// An end of the elements. Within its block it moves as a bare pointer, which is what makes a
    /// queue fast.
    struct ring_end<T> {
        T* address;
        /// The bounds of the block. Between two blocks the end may have either, or null.
        T* first;
        T* last;
        size_t place_of_first;
    };

    fun place_of<T>(ring_end<T> e) -> size_t@ {
        return e.place_of_first + @size_t(e.address - e.first);
    }

    /// An end at `place`, in the block of `neighbour`: that place itself, or the one before it.
    fun end_at<T>(block_table<T> table, size_t place, size_t neighbour) -> ring_end<T>@ {
        let start = neighbour - neighbour % deque_block_size<|T|>();
        let first = address_in(table, start);
        return @ring_end<T>{
            address = first + (place - start),
            first = first,
            last = first + deque_block_size<|T|>(),
            place_of_first = start
        };
    }

    /// Between two blocks it takes neither, because they may not exist.
    fun end_at<T>(block_table<T> table, size_t place) -> ring_end<T>@ {
        if (place % deque_block_size<|T|>() == 0) return @ring_end<T>{place_of_first = place};
        return end_at(table, place, place);
    }

    /// Moves `head` first, so that a second call goes on after a destructor that has panicked.
    fun destroy_between<T>(block_table<T> table, ring_end<T>! head, ring_end<T>! tail) {
        let last = place_of(tail);
        tail = end_at(table, last);
        for (let place = place_of(head); place != last;) {
            let first = address_in(table, place);
            let run = least(
                last - place, deque_block_size<|T|>() - place % deque_block_size<|T|>()
            );
            head = end_at(table, place += run);
            memory.destroy(first, run);
        }
        head = tail;
    }

    /// The elements are in the places from `head` up to `tail`. If there are none, then both ends
    /// have one address, or each is at the bound that it would have to cross to give an element.
    // Invariant: the places from `head` up to `tail` are live, and lie in distinct places of blocks
    // of `table`. The ends point only into those blocks, which it owns, so it can be sent as its
    // elements can.
    #[unsafe(trusted, send)]
    class ring<T> {
        ring() { }
        ~ring() { destroy_between(table, head, tail); }
        block_table<T> table;
        ring_end<T> head;
        ring_end<T> tail;
    };

    fun head_of<T>(ring<T> items) -> size_t@ { return place_of(items.head); }

    fun tail_of<T>(ring<T> items) -> size_t@ { return place_of(items.tail); }

    fun element_count<T>(ring<T> items) -> ptrdiff_t@ {
        return @ptrdiff_t(tail_of(items) - head_of(items));
    }

    fun place_address<T>(ring<T> items, size_t place) -> T*@ {
        return address_in(items.table, place);
    }

    fun set_ends<T>(size_t@ head, size_t@ tail, ring<T>! items) {
        items.head = end_at(items.table, head);
        items.tail = end_at(items.table, tail);
    }

    #[cfg(debug_assertions)]
    fun cursor_of<T>(ring<T> items) -> deque_cursor<T>@ {
        return @deque_cursor<T>{
            blocks = items.table.blocks, mask = items.table.mask,
            first = head_of(items), last = tail_of(items)
        };
    }

    #[cfg(not(debug_assertions))]
    fun cursor_of<T>(ring<T> items) -> deque_cursor<T>@ {
        return @deque_cursor<T>{blocks = items.table.blocks, mask = items.table.mask};
    }

    fun ring_position<T>(ring<T> items, size_t place) -> deque_cursor<T>@ {
        let cursor = cursor_of(items);
        move_to(place, cursor);
        return cursor;
    }

    fun prepare_growth<T>(size_t n, ring<T>! items) {
        // An end lets go of a block that has no element, because the other end may now take it.
        set_ends(head_of(items), tail_of(items), items);
        // Ends move within their blocks unchecked, so the size is checked with two blocks to spare.
        checked_size(element_count(items) + @ptrdiff_t(n + 2 * deque_block_size<|T|>()));
    }

    /// Makes sure that there is storage for `n` more elements after the last.
    fun make_room_at_back<T>(size_t n, ring<T>! items) {
        prepare_growth(n, items);
        let tail = tail_of(items);
        if (n > -tail % deque_block_size<|T|>())
            provide(tail, tail + n, head_of(items), tail + n, items.table);
    }

    /// Makes sure that there is storage for `n` more elements before the first.
    fun make_room_at_front<T>(size_t n, ring<T>! items) {
        prepare_growth(n, items);
        let head = head_of(items);
        if (n > head % deque_block_size<|T|>()) {
            provide(head - n, head, head, tail_of(items), items.table);
        }
    }

    /// Relocates `n` elements to places that may overlap theirs.
    fun shift<T>(size_t@ from, size_t@ n, size_t@ to, ring<T>! items) {
        let block = deque_block_size<|T|>();
        let is_towards_front = @ptrdiff_t(to - from) < 0;
        while (n > 0) {
            let within_blocks = is_towards_front
                ? least(block - from % block, block - to % block)
                : least((from + n - 1) % block, (to + n - 1) % block) + 1;
            let run = least(n, within_blocks);
            n -= run;
            let offset = is_towards_front ? @size_t(0) : n;
            memory.relocate(
                place_address(items, from + offset), run, place_address(items, to + offset)
            );
            if (is_towards_front) { from += run; to += run; }
        }
    }

    /// Leaves `n` raw places at `index`, which the caller fills before anything can panic. Gives
    /// the first.
    fun open_gap<T>(size_t index, size_t n, ring<T>! items) -> size_t@ {
        let head = head_of(items);
        let tail = tail_of(items);
        if (index < tail - head - index) {
            make_room_at_front(n, items);
            shift(head, index, head - n, items);
            head -= n;
        } else {
            make_room_at_back(n, items);
            shift(head + index, tail - head - index, head + index + n, items);
            tail += n;
        }
        set_ends(head, tail, items);
        return head + index;
    }

    /// Drops `n` raw places at `index`, by moving the shorter side.
    fun close_gap<T>(size_t index, size_t n, ring<T>! items) {
        let head = head_of(items);
        let tail = tail_of(items);
        let after = tail - head - index - n;
        if (index < after) {
            shift(head, index, head + n, items);
            set_ends(head + n, tail, items);
        } else {
            shift(head + index + n, after, head + index, items);
            set_ends(head, tail - n, items);
        }
    }

    /// Relocates `n` elements to the raw places of another ring.
    fun transfer<T>(ring<T> source, size_t from, size_t n, ring<T> target, size_t to) {
        for (let k = @size_t(0); k < n; ++k)
            memory.relocate(place_address(source, from + k), 1, place_address(target, to + k));
    }
}
