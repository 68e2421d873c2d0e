//! The bytes behind a `string`. Once they have room, a zero follows them.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::vector::storage;
    use crate::containers::checks;
    use crate::containers::vector::block_log;

    fun length_of(const char* text) -> ptrdiff_t@ {
        let n = @ptrdiff_t(0);
        while (text[n] != 0) ++n;
        return n;
    }

    /// How many of `n` bytes from `index` on there are. Panics if the index is past the end.
    fun clipped(ptrdiff_t index, ptrdiff_t n, ptrdiff_t size) -> ptrdiff_t@ {
        if (index != size) check_index(index, size);
        return n < 0 or n > size - index ? size - index : n;
    }

    /// Puts `n` raw places where `removed` bytes were, and gives the first.
    fun replace_places(ptrdiff_t index, ptrdiff_t@ removed, ptrdiff_t n, block<char>! bytes)
    -> char*@ {
        removed = clipped(index, removed, bytes.count);
        make_room(checked_size(n) - removed + 1, bytes);
        let gap = bytes.data + index;
        let after = bytes.count - index - removed;
        if (after > 0) memory.relocate(gap + removed, @size_t(after), gap + n);
        bytes.count += n - removed;
        note_additions(n, bytes.log);
        new (bytes.data + bytes.count) char(0);
        return gap;
    }

    fun replace_with_copies
    (ptrdiff_t@ index, ptrdiff_t@ removed, ptrdiff_t@ n, char@ c, block<char>! bytes) {
        for (let place = replace_places(index, removed, n, bytes); n > 0; --n) {
            new (place++) char(c);
        }
    }

    /// `text` may be among the bytes themselves.
    fun replace_with_text
    (ptrdiff_t@ index, ptrdiff_t@ removed, const char*@ text, ptrdiff_t@ n, block<char>! bytes) {
        let spare = @block<char>(bytes.data <= text and text < bytes.data + bytes.count ? n : 0);
        if (spare.room > 0) {
            memory.relocate(text, @size_t(n), spare.data);
            text = spare.data;
        }
        memory.relocate(text, @size_t(n), replace_places(index, removed, n, bytes));
    }
}
