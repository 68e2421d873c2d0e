//! The operations of the associative containers with the container first, as `m.find(key)` has it in C++.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::insertion;
    use crate::containers::associative::key_index;

    /// `find(key, c)`.
    #[g(safe)]
    fun find<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c, KeyIndex<I>.key key)
    -> associative_iterator<I, read_only>@ { return find(key, c); }

    /// `find(key, m)`.
    #[g(safe)]
    fun find<I, M> where { KeyIndex<I> } (associative<I, M, writable>! m, KeyIndex<I>.key key)
    -> associative_iterator<I, writable>@ { return find(key, m); }

    /// `contains(key, c)`.
    #[g(safe)]
    fun contains<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c, KeyIndex<I>.key key) -> bool@ {
        return contains(key, c);
    }

    /// `count(key, c)`.
    #[g(safe)]
    fun count<I, M, A> where { KeyIndex<I>, KeyPolicy<M> } (associative<I, M, A> c, KeyIndex<I>.key key)
    -> int@ {
        return count(key, c);
    }

    /// `equal_range(key, c)`.
    #[g(safe)]
    fun equal_range<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c, KeyIndex<I>.key key)
    -> pair<associative_iterator<I, read_only>, associative_iterator<I, read_only>>@ {
        return equal_range(key, c);
    }

    /// `equal_range(key, m)`.
    #[g(safe)]
    fun equal_range<I, M> where { KeyIndex<I> } (associative<I, M, writable>! m, KeyIndex<I>.key key)
    -> pair<associative_iterator<I, writable>, associative_iterator<I, writable>>@ {
        return equal_range(key, m);
    }

    /// `at(key, m)`.
    #[g(safe)]
    fun at<I> where { MapIndex<I> } (associative<I, unique_keys, writable> m, MapIndex<I>.key key)
    -> MapIndex<I>.mapped { return at(key, m); }

    /// `at(key, m)`.
    #[g(safe)]
    fun at<I> where { MapIndex<I> } (associative<I, unique_keys, writable>! m, MapIndex<I>.key key)
    -> MapIndex<I>.mapped! { return at(key, m); }

    /// `insert(element, c)`.
    #[g(safe)]
    fun insert<I, A> where { KeyIndex<I> } (associative<I, unique_keys, A>! c, KeyIndex<I>.element@ element)
    -> pair<associative_iterator<I, A>, bool>@ { return insert(move(element), c); }

    /// `insert(element, c)`.
    #[g(safe)]
    fun insert<I, A> where { KeyIndex<I> } (associative<I, repeated_keys, A>! c, KeyIndex<I>.element@ element)
    -> associative_iterator<I, A>@ { return insert(move(element), c); }

    /// `lookup(key, m)`.
    #[g(safe)]
    fun lookup<I> where { MapIndex<I>, CopyConstructible<MapIndex<I>.mapped> }
    (associative<I, unique_keys, writable> m, MapIndex<I>.key key) -> Option<MapIndex<I>.mapped>@ {
        return lookup(key, m);
    }

    /// `insert(hint, element, c)`.
    fun insert<I, M, A, B> where { KeyIndex<I>, KeyPolicy<M> }
    (associative<I, M, A>! c, associative_iterator<I, B> hint, KeyIndex<I>.element@ element)
    -> associative_iterator<I, A>@ { return insert(hint, move(element), c); }

    /// `insert(first, last, c)`.
    fun insert<Iter, I, M, A>
    where { InputIterator<Iter>, KeyIndex<I>, KeyPolicy<M>, InputIterator<Iter>.value == KeyIndex<I>.element }
    (associative<I, M, A>! c, Iter first, Iter last) { insert(first, last, c); }

    /// `insert_or_assign(key, value, m)`.
    #[g(safe)]
    fun insert_or_assign<I> where { MapIndex<I> }
    (associative<I, unique_keys, writable>! m, MapIndex<I>.key@ key, MapIndex<I>.mapped@ value)
    -> pair<associative_iterator<I, writable>, bool>@ { return insert_or_assign(move(key), move(value), m); }

    /// `erase(key, c)`.
    #[unsafe(aliasing)] // So is the function that it calls.
    #[g(safe)]
    fun erase<I, M, A> where { KeyIndex<I>, KeyPolicy<M> } (associative<I, M, A>! c, KeyIndex<I>.key key)
    -> int@ {
        return erase(key, c);
    }

    /// `erase(position, c)`.
    fun erase<I, M, A, B> where { KeyIndex<I> } (associative<I, M, A>! c, associative_iterator<I, B> position)
    -> associative_iterator<I, A>@ { return erase(position, c); }

    /// `erase(first, last, c)`.
    fun erase<I, M, A, B, C> where { KeyIndex<I> }
    (associative<I, M, A>! c, associative_iterator<I, B> first, associative_iterator<I, C> last)
    -> associative_iterator<I, A>@ { return erase(first, last, c); }

    /// `erase_if(is_unwanted, c)`.
    #[g(safe)]
    fun erase_if<I, M, A> where { KeyIndex<I> }
    (associative<I, M, A>! c, fun(KeyIndex<I>.element) -> bool@ is_unwanted) -> int@ {
        return erase_if(is_unwanted, c);
    }
}
