//! The operations of the compact containers with the container first, as in `m.find(key)`.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::associative::compact::insertion;
    use crate::containers::associative::compact::index;

    /// `find(key, c)`.
    fun find<I, A> where { CompactIndex<I> } (compact<I, A> c, CompactIndex<I>.key key)
    -> compact_iterator<I, read_only>@ {
        return find(key, c);
    }

    /// `find(key, m)`.
    fun find<I> where { CompactIndex<I> } (compact<I, writable>! m, CompactIndex<I>.key key)
    -> compact_iterator<I, writable>@ {
        return find(key, m);
    }

    /// `contains(key, c)`.
    fun contains<I, A> where { CompactIndex<I> } (compact<I, A> c, CompactIndex<I>.key key)
    -> bool@ {
        return contains(key, c);
    }

    /// `count(key, c)`.
    fun count<I, A> where { CompactIndex<I> } (compact<I, A> c, CompactIndex<I>.key key) -> int@ {
        return count(key, c);
    }

    /// `lookup(key, m)`.
    fun lookup<I> where { CompactMapIndex<I>, CopyConstructible<CompactMapIndex<I>.mapped> }
    (compact<I, writable> m, CompactMapIndex<I>.key key) -> Option<CompactMapIndex<I>.mapped>@ {
        return lookup(key, m);
    }

    /// `at(key, m)`.
    fun at<I> where { CompactMapIndex<I> } (compact<I, writable> m, CompactMapIndex<I>.key key)
    -> CompactMapIndex<I>.mapped {
        return at(key, m);
    }

    /// `at(key, m)`.
    fun at<I> where { CompactMapIndex<I> } (compact<I, writable>! m, CompactMapIndex<I>.key key)
    -> CompactMapIndex<I>.mapped! {
        return at(key, m);
    }

    /// `insert(element, c)`.
    fun insert<I, A> where { CompactIndex<I> } (compact<I, A>! c, CompactIndex<I>.element@ element)
    -> pair<compact_iterator<I, A>, bool>@ {
        return insert(move(element), c);
    }

    /// `insert_or_assign(key, value, m)`.
    fun insert_or_assign<I> where { CompactMapIndex<I> }
    (compact<I, writable>! m, CompactMapIndex<I>.key@ key, CompactMapIndex<I>.mapped@ value)
    -> pair<compact_iterator<I, writable>, bool>@ {
        return insert_or_assign(move(key), move(value), m);
    }

    /// `erase(key, c)`.
    fun erase<I, A> where { CompactIndex<I> } (compact<I, A>! c, CompactIndex<I>.key key) -> int@ {
        return erase(key, c);
    }

    /// `erase_if(is_unwanted, c)`.
    fun erase_if<I, A> where { CompactIndex<I> }
    (compact<I, A>! c, fun(CompactIndex<I>.element) -> bool@ is_unwanted)
    -> int@ {
        return erase_if(is_unwanted, c);
    }
}
