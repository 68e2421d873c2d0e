//! Storage for nodes, in which four bytes name a place. Nodes that are made together lie together.
//!
//! A place's number is that of its chunk, followed by its index there. The first chunks are small,
//! and leave some numbers unused.

g_lang::g! {
    #![g(export)]

    /// No place has this number, while there are no more nodes than an `int` can count.
    let no_place = @unsigned(0xffffffff);

    private:

    /// The bits of an index, so that a full chunk has some tens of kilobytes.
    fun index_bits<Node>() -> int@ {
        let bytes = memory.size_of<|Node|>();
        return bytes <= 48 ? 10 : bytes <= 192 ? 8 : bytes <= 1536 ? 5 : 2;
    }

    fun places_in<Node>(size_t chunk) -> size_t@ {
        let full = @size_t(1) << index_bits<|Node|>();
        return chunk < 16 and (@size_t(4) << chunk) < full ? @size_t(4) << chunk : full;
    }

    public:

    /// Frees its chunks when it dies, and destroys no node.
    // Invariant: `chunks` is its own allocation of `room` addresses, of which the first
    // `chunk_count` are its own chunks.
    #[unsafe(trusted)]
    class numbered_pool<Node> {
        numbered_pool() : chunks(memory.allocate<|Node*|>(0)), released(no_place) { }
        ~numbered_pool() {
            for (let i = @size_t(0); i < chunk_count; ++i)
                memory.deallocate(chunks[i], places_in<|Node|>(i));
            memory.deallocate(chunks, room);
        }
        Node** chunks;
        size_t chunk_count;
        size_t room;
        unsigned unused;
        unsigned chunk_end;
        /// Each released place holds the number of the next.
        unsigned released;
    };

    fun address_of<Node>(unsigned@ number, numbered_pool<Node> pool) -> Node*@ {
        let bits = index_bits<|Node|>();
        return pool.chunks[number >> bits] + (number & ((@unsigned(1) << bits) - 1));
    }

    private:

    #[inline(never)]
    fun add_chunk<Node>(numbered_pool<Node>! pool) {
        if (pool.chunk_count == pool.room) {
            pool.chunks = memory.reallocate(pool.chunks, pool.room, 2 * pool.room + 3);
            pool.room = 2 * pool.room + 3;
        }
        let places = places_in<|Node|>(pool.chunk_count);
        new (pool.chunks + pool.chunk_count) Node*(memory.allocate<|Node|>(places));
        pool.unused = @unsigned(pool.chunk_count++) << index_bits<|Node|>();
        pool.chunk_end = pool.unused + @unsigned(places);
    }

    public:

    /// The number of raw storage for one node, which is at least as large and aligned as that number.
    fun obtain<Node>(numbered_pool<Node>! pool) -> unsigned@ {
        if (pool.released != no_place)
            return memory.replace(pool.released, *@unsigned*(address_of(pool.released, pool)));
        if (pool.unused == pool.chunk_end) add_chunk(pool);
        return pool.unused++;
    }

    /// Takes back a node's storage, and destroys nothing.
    fun release<Node>(unsigned@ number, numbered_pool<Node>! pool) {
        *@unsigned*(address_of(number, pool)) = pool.released;
        pool.released = number;
    }
}
