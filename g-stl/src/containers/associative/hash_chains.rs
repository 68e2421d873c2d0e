//! Buckets that know nothing of keys. Each node keeps its code, so that no hash function can damage them.
//!
//! All nodes are on one list, which iterators follow. Those with equal keys stand together on it as a group,
//! and only a group's leader is in a bucket's chain. So many equal keys do not slow the search for others.

g_lang::g! {
    #![g(export)]
    use crate::containers::associative::node_pool;
    use crate::containers::checks;
    use crate::foundation::concepts;

    struct hash_node<E> {
        hash_node<E>* previous;
        hash_node<E>* next;
        /// The next leader in the bucket. A follower points to itself.
        hash_node<E>* chain;
        unsigned code;
        E value;
    };

    /// Consecutive hashes keep consecutive codes, so that they fill consecutive buckets without a collision.
    fun code_of(unsigned long hash) -> unsigned@ { return hash + ((hash >> 32) * 0x9e3779b97f4a7c15 >> 32); }

    fun is_follower<E>(hash_node<E>* node) -> bool@ { return node != null and node->chain == node; }

    /// The node after a leader's group.
    fun after_group<E>(hash_node<E>*@ node) -> hash_node<E>*@ {
        do node = node->next; while (is_follower(node));
        return node;
    }

    private:

    fun occurrences<E> where { EqualityComparable<E> } (E value, hash_node<E>*@ first, hash_node<E>* last)
    -> int@ {
        let n = 0;
        for (; first != last; first = first->next) n += first->value == value;
        return n;
    }

    public:

    /// Whether the groups of two leaders have the same elements, in any order.
    fun same_elements<E> where { EqualityComparable<E> } (hash_node<E>*@ a, hash_node<E>*@ b) -> bool@ {
        let a_end = after_group(a);
        let b_end = after_group(b);
        for (; a != a_end and b != b_end and a->value == b->value; a = a->next) b = b->next;
        let unmatched = b;
        for (let node = a; node != a_end; node = node->next, unmatched = unmatched->next) {
            let in_b = occurrences(node->value, b, b_end);
            if (unmatched == b_end or in_b == 0 or in_b != occurrences(node->value, a, a_end)) return false;
        }
        return unmatched == b_end;
    }

    #[unsafe(trusted)]
    class hash_chains<E> {
        hash_chains() : buckets(memory.allocate<|hash_node<E>*|>(0)), pool() { }
        ~hash_chains() {
            memory.deallocate(buckets, bucket_count);
            if (memory.needs_destroy<|E|>())
                for (; first != null; first = first->next) memory.destroy(&first->value);
        }
        hash_node<E>** buckets;
        /// A prime or 0, so that every bit of a code has a say in its remainder.
        ptrdiff_t bucket_count;
        /// 2 to the power of 64 over `bucket_count`, rounded up.
        unsigned long reciprocal;
        hash_node<E>* first;
        hash_node<E>* last;
        ptrdiff_t count;
        node_pool<hash_node<E>> pool;
    };

    /// By the remainder of the code, which two products find sooner than a division. There must be buckets.
    fun bucket_of<E>(unsigned code, hash_chains<E> chains) -> hash_node<E>*! {
        let fraction = chains.reciprocal * code;
        return chains.buckets[@size_t(@u128(fraction) * @size_t(chains.bucket_count) >> 64)];
    }

    private:

    /// `most_elements` is a prime itself, so this never goes beyond it.
    fun prime_from(ptrdiff_t@ n) -> ptrdiff_t@ {
        n = n < 3 ? 3 : n | 1;
        for (let divisor = 3; divisor <= n / divisor; divisor += 2) {
            if (n % divisor != 0) continue;
            n += 2;
            divisor = 1;
        }
        return n;
    }

    fun enchain<E>(hash_node<E>* leader, hash_chains<E>! chains) {
        leader->chain = memory.replace(bucket_of(leader->code, chains), leader);
    }

    fun join<E>(hash_node<E>*@ previous, hash_node<E>*@ next, hash_chains<E>! chains) {
        (previous == null ? chains.first : previous->next) = next;
        (next == null ? chains.last : next->previous) = previous;
    }

    public:

    /// Makes at least so many buckets.
    #[inline(never)]
    fun set_bucket_count<E>(ptrdiff_t least, hash_chains<E>! chains) {
        let n = prime_from(checked_size(least));
        let buckets = memory.allocate<|hash_node<E>*|>(n);
        memory.deallocate(memory.replace(chains.buckets, buckets), memory.replace(chains.bucket_count, n));
        chains.reciprocal = ~@unsigned long(0) / n + 1;
        for (let i = @ptrdiff_t(0); i < n; ++i) buckets[i] = null;
        for (let node = chains.first; node != null; node = node->next)
            if (not is_follower(node)) enchain(node, chains);
    }

    /// Adds a node after `peer` in its group, or as a new group if that is null. Amortized constant time.
    fun attach<E>(hash_node<E>* peer, unsigned code, E@ value, hash_chains<E>! chains) -> hash_node<E>*@ {
        let count = checked_size(chains.count + 1);
        if (count > chains.bucket_count)
            set_bucket_count(count < 4 ? 7 : count > most_elements / 2 ? most_elements : 2 * count, chains);
        chains.count = count;
        let node = new (obtain(chains.pool)) hash_node<E>{code = code, value = move(value)};
        if (peer == null) enchain(node, chains);
        else node->chain = node;
        let previous = peer == null ? chains.last : peer;
        join(node, peer == null ? peer : peer->next, chains);
        join(previous, node, chains);
        return node;
    }

    /// Removes a node and gives its value.
    fun remove_node<E>(hash_node<E>*@ node, hash_chains<E>! chains) -> E@ {
        let next = node->next;
        if (not is_follower(node)) {
            let link = &bucket_of(node->code, chains);
            while (*link != node) link = &(*link)->chain;
            *link = node->chain;
            if (is_follower(next)) enchain(next, chains);
        }
        join(node->previous, next, chains);
        --chains.count;
        let value = memory.take(&node->value);
        release(node, chains.pool);
        return value;
    }
}
