//! Storage for nodes, taken from the allocator many at a time. Nodes that are made together lie together.

g_lang::g! {
    #![g(export)]

    /// Stands in the first place of each chunk, so a node must be at least as large and as aligned.
    struct chunk_header { chunk_header* previous; size_t places; };

    /// Frees its chunks when it dies, and destroys no node.
    ///
    /// Invariant: it owns the chain of chunks from `newest`. The places from `unused` to `chunk_end`,
    /// and those in the chain from `released`, are in these chunks and in nobody's use.
    #[unsafe(trusted)]
    class node_pool<Node> {
        node_pool() { }
        ~node_pool() {
            while (newest != null) {
                let chunk = *newest;
                memory.deallocate(@Node*(newest), chunk.places);
                newest = chunk.previous;
            }
        }
        chunk_header* newest;
        Node* unused;
        Node* chunk_end;
        /// Each released place holds the address of the next.
        Node* released;
    };

    private:

    #[inline(never)]
    fun add_chunk<Node>(node_pool<Node>! pool) {
        let places = pool.newest == null ? @size_t(4) : pool.newest->places;
        if (pool.newest != null and places * memory.size_of<|Node|>() < 32768) places *= 2;
        let chunk = memory.allocate<|Node|>(places);
        pool.newest = new (@chunk_header*(chunk)) chunk_header{previous = pool.newest, places = places};
        pool.unused = chunk + 1;
        pool.chunk_end = chunk + places;
    }

    public:

    /// Raw storage for one node.
    fun obtain<Node>(node_pool<Node>! pool) -> Node*@ {
        if (pool.released != null) return memory.replace(pool.released, *@Node**(pool.released));
        if (pool.unused == pool.chunk_end) add_chunk(pool);
        return pool.unused++;
    }

    /// Takes back a node's storage, and destroys nothing.
    fun release<Node>(Node*@ node, node_pool<Node>! pool) {
        *@Node**(node) = pool.released;
        pool.released = node;
    }
}
