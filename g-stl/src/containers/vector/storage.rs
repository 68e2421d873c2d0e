//! The block of memory behind a `vector`.

g_lang::g! {
    #![g(export)]
    use crate::containers::checks;
    use crate::containers::vector::block_log;

    private:

    /// Frees storage as it dies, so even if an element's destructor has panicked.
    class raw_storage<T> {
        raw_storage(T* data, ptrdiff_t room) : data(data), room(room) { }
        ~raw_storage() { memory.deallocate(data, @size_t(room)); }
        T* data;
        ptrdiff_t room;
    };

    /// Relocates objects as it dies, so even if an element's destructor has panicked.
    class late_move<T> {
        late_move(T* from, ptrdiff_t count, T* to) : from(from), count(count), to(to) { }
        ~late_move() { memory.relocate(from, @size_t(count), to); }
        T* from;
        ptrdiff_t count;
        T* to;
    };

    #[cold]
    fun next_room(ptrdiff_t@ room, ptrdiff_t@ count, ptrdiff_t@ more) -> ptrdiff_t@ {
        let needed = checked_size(count + checked_size(more));
        let doubled = room < 2 ? 4 : room > most_elements / 2 ? most_elements : 2 * room;
        return needed > doubled ? needed : doubled;
    }

    #[inline(never)]
    fun regrown<T>(T*@ data, ptrdiff_t@ room, ptrdiff_t@ new_room) -> T*@ {
        return memory.reallocate(data, @size_t(room), @size_t(new_room));
    }

    public:

    /// A class of its own, so that a constructor of `vector` that panics still destroys what it has
    /// built.
    // Invariant: `data` is its own allocation of `room` places, of which the first `count` are
    // live. Nothing else points to them, so it can be sent as they can.
    #[unsafe(trusted, send)]
    class block<T> {
        block(ptrdiff_t room)
            : data(memory.allocate<|T|>(@size_t(checked_size(room)))), room(room) { }
        ~block() {
            let storage = @raw_storage<T>(data, room);
            memory.destroy(data, @size_t(count));
        }
        T* data;
        ptrdiff_t count;
        ptrdiff_t room;
        block_log log;
    };

    fun set_room<T>(ptrdiff_t room, block<T>! items) {
        if (room == items.room) return;
        note_move(items.log);
        let new_room = @size_t(checked_size(room));
        items.data = memory.reallocate(items.data, @size_t(items.room), new_room);
        items.room = room;
    }

    /// Grows by doubling, so that appending takes amortized constant time.
    fun make_room<T>(ptrdiff_t more, block<T>! items) {
        if (more <= items.room - items.count) return;
        // By value, so that the block's members can stay in registers round the call.
        let room = next_room(items.room, items.count, more);
        note_move(items.log);
        items.data = regrown(items.data, items.room, room);
        items.room = room;
    }

    /// There must be room.
    fun place_last<T>(T@ value, block<T>! items) {
        let count = items.count;
        new (items.data + count) T(move(value));
        items.count = count + 1;
        note_additions(1, items.log);
    }

    /// Leaves `n` places of raw storage at `index`, which the caller fills before anything can
    /// panic.
    fun open_gap<T>(ptrdiff_t index, ptrdiff_t n, block<T>! items) -> T*@ {
        make_room(n, items);
        let gap = items.data + index;
        memory.relocate(gap, @size_t(items.count - index), gap + n);
        items.count += n;
        note_additions(n, items.log);
        return gap;
    }

    fun remove_places<T>(ptrdiff_t index, ptrdiff_t n, block<T>! items) {
        let gap = items.data + index;
        items.count -= n;
        let rest = @late_move<T>(gap + n, items.count - index, gap);
        memory.destroy(gap, @size_t(n));
    }
}
