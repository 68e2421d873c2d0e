//! What a block of elements tells its iterators in debug builds. In release builds it is nothing.

#[cfg(debug_assertions)]
g_lang::g! {
    #![g(export)]

    /// Counts of the changes that matter to an iterator.
    struct block_changes { size_t additions; size_t moves; };

    /// The counts are on the heap, because the block that owns them moves bit for bit.
    // Invariant: `changes` is its own allocation.
    #[unsafe(trusted, send)]
    class block_log {
        block_log() : changes(new block_changes()) { }
        ~block_log() { delete changes; }
        block_changes* changes;
    };

    fun note_additions(ptrdiff_t n, block_log! log) { log.changes->additions += n; }

    fun note_move(block_log! log) { ++log.changes->moves; }
}

#[cfg(not(debug_assertions))]
g_lang::g! {
    #![g(export)]

    struct block_log { };

    fun note_additions(ptrdiff_t, block_log!) { }

    fun note_move(block_log!) { }
}
