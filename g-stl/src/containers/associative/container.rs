//! The class behind all eight associative containers, and what they do alike.
//!
//! A *search* takes logarithmic time in an ordered container, and constant time on average in a hashed one.
//!
//! A function here is trusted because it passes a lawful index only its own places and cursors.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::concepts;
    pub use crate::containers::functions;
    pub use crate::iterators::cursors;
    use crate::containers::associative::key_index;
    use crate::containers::checks;

    /// Marks a container in which no two keys are equivalent.
    struct unique_keys { };
    /// Marks a container in which keys can repeat.
    struct repeated_keys { };

    #[doc(hidden)] #[g(name = "UniqueKeys")]
    model KeyPolicy<unique_keys> { fun keys_repeat() -> bool@ { return false; } };
    #[doc(hidden)] #[g(name = "RepeatedKeys")]
    model KeyPolicy<repeated_keys> { fun keys_repeat() -> bool@ { return true; } };

    #[unsafe(lawful)] // It adds no operation.
    model <I, V> where { KeyIndex<I>, KeyIndex<I>.element == pair<KeyIndex<I>.key, V> } MapIndex<I> {
        type mapped = V;
    };

    #[doc(hidden)] #[g(name = "OwnKey")]
    model <K> Keyed<K, K> { fun key_in(K element) -> K { return element; } };
    #[doc(hidden)] #[g(name = "FirstAsKey")]
    model <K, V> Keyed<K, pair<K, V>> { fun key_in(pair<K, V> element) -> K { return element.first; } };

    /// Elements that are found by their keys, and never move. It is named by its aliases, such as `set<K>`.
    ///
    /// `Index` is a tree or a hash table, `Keys` is `unique_keys` or `repeated_keys`, and `Access` is
    /// `read_only` for a set and `writable` for a map.
    // Invariant: only the operations of `KeyIndex` change the index.
    #[unsafe(trusted)]
    class associative<Index, Keys, Access> {
        #[doc(hidden)]
        associative(Index@ empty_index) : index(move(empty_index)) { }
        where { CopyConstructible<Index> } associative(associative<Index, Keys, Access> other)
        : index(other.index) { }
    private:
        Index index;
    };

    /// For this library's other modules.
    #[doc(hidden)]
    module associative_internals {
        // It only names the member, and hands the invariant on to its caller.
        #[unsafe(trusted, stable)] #[g(requires = "the invariant is kept")]
        fun storage_of<I, M, A>(associative<I, M, A>! whole) -> I! { return whole.index; }
        #[unsafe(trusted)] #[g(requires = "the invariant is kept")]
        fun storage_of<I, M, A>(associative<I, M, A> whole) -> I { return whole.index; }
    }

    /// An iterator of an associative container, by its index.
    type associative_iterator<I, A> where { KeyIndex<I> } = cursor_iterator<KeyIndex<I>.cursor, A>;

    /// Takes the elements of `source`, and its ordering or hash function too.
    #[g(safe)]
    fun operator=<I, M, A>(associative<I, M, A>! target, associative<I, M, A>@ source)
    -> associative<I, M, A>! {
        swap(target, source);
        return target;
    }

    /// The number of elements.
    #[unsafe(trusted)]
    fun size<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c) -> int@ {
        return element_count(c.index);
    }

    /// Whether there is no element.
    #[g(safe)]
    fun empty<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c) -> bool@ { return size(c) == 0; }

    // What these give is a checked `position`: no element moves, and the cursors of both indices
    // panic rather than read or step past an end.

    /// The position of the first element.
    #[unsafe(trusted, lawful, position)]
    fun begin<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c) -> associative_iterator<I, read_only>@ {
        return iterator_from<|read_only|>(first_cursor(c.index));
    }

    /// The position after the last element.
    #[unsafe(trusted, lawful, position)]
    fun end<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c) -> associative_iterator<I, read_only>@ {
        return iterator_from<|read_only|>(end_cursor(c.index));
    }

    /// The position of a map's first element.
    #[unsafe(trusted, lawful, unchanged, position)]
    fun begin<I, M> where { KeyIndex<I> } (associative<I, M, writable>! c)
    -> associative_iterator<I, writable>@ {
        return iterator_from<|writable|>(first_cursor(c.index));
    }

    /// The position after a map's last element.
    #[unsafe(trusted, lawful, unchanged, position)]
    fun end<I, M> where { KeyIndex<I> } (associative<I, M, writable>! c)
    -> associative_iterator<I, writable>@ {
        return iterator_from<|writable|>(end_cursor(c.index));
    }

    /// The first element with the key, or else the end. One search.
    #[unsafe(trusted, position)]
    fun find<I, M, A> where { KeyIndex<I> } (KeyIndex<I>.key key, associative<I, M, A> c)
    -> associative_iterator<I, read_only>@ {
        return iterator_from<|read_only|>(occupant(locate(key, c.index), c.index));
    }

    /// The same, to change a map's value through.
    #[unsafe(trusted, unchanged, position)]
    fun find<I, M> where { KeyIndex<I> } (KeyIndex<I>.key key, associative<I, M, writable>! c)
    -> associative_iterator<I, writable>@ {
        return iterator_from<|writable|>(occupant(locate(key, c.index), c.index));
    }

    /// Whether an element has the key. One search.
    #[unsafe(trusted)]
    fun contains<I, M, A> where { KeyIndex<I> } (KeyIndex<I>.key key, associative<I, M, A> c) -> bool@ {
        return is_occupied(locate(key, c.index), c.index);
    }

    /// The range of the elements with the key. One search, and in a hashed container a step for each.
    #[unsafe(trusted, position)]
    fun equal_range<I, M, A> where { KeyIndex<I> } (KeyIndex<I>.key key, associative<I, M, A> c)
    -> pair<associative_iterator<I, read_only>, associative_iterator<I, read_only>>@ {
        return iterators_from<|read_only|>(equal_cursors(key, c.index));
    }

    /// The same, to change a map's values through.
    #[unsafe(trusted, unchanged, position)]
    fun equal_range<I, M> where { KeyIndex<I> } (KeyIndex<I>.key key, associative<I, M, writable>! c)
    -> pair<associative_iterator<I, writable>, associative_iterator<I, writable>>@ {
        return iterators_from<|writable|>(equal_cursors(key, c.index));
    }

    /// The number of elements with the key. One search, and a step for each.
    #[g(safe)]
    fun count<I, M, A> where { KeyIndex<I>, KeyPolicy<M> } (KeyIndex<I>.key key, associative<I, M, A> c)
    -> int@ {
        if (not keys_repeat()) return contains(key, c);
        let n = 0;
        for (let range = equal_range(key, c); range.first != range.second; ++range.first) ++n;
        return n;
    }

    /// Removes an element and gives it. No other iterator ends. No search.
    fun extract<I, M, A, B> where { KeyIndex<I> }
    (associative_iterator<I, B> position, associative<I, M, A>! c) -> KeyIndex<I>.element@ {
        check_position(not same_position(position.cursor, end_cursor(c.index)));
        return remove(position.cursor, c.index);
    }

    /// Removes an element, and gives the position of the next. No other iterator ends. No search.
    #[g(instead = "erase_if(is_unwanted, c)")]
    fun erase<I, M, A, B> where { KeyIndex<I> } (associative_iterator<I, B> position, associative<I, M, A>! c)
    -> associative_iterator<I, A>@ {
        let next = iterator_from<|A|>(position.cursor);
        if (next != end(c)) ++next;
        extract(position, c);
        return next;
    }

    /// Removes the elements of a range, and gives the position of the next. Linear in their number.
    fun erase<I, M, A, B, C> where { KeyIndex<I> }
    (associative_iterator<I, B> first, associative_iterator<I, C>@ last, associative<I, M, A>! c)
    -> associative_iterator<I, A>@ {
        let position = iterator_from<|A|>(first.cursor);
        while (position != last) position = erase(position, c);
        return position;
    }

    /// Removes the elements with the key, and gives their number. One search, and a step for each.
    #[unsafe(trusted, aliasing)]
    fun erase<I, M, A> where { KeyIndex<I>, KeyPolicy<M> } (KeyIndex<I>.key key, associative<I, M, A>! c)
    -> int@ {
        let before = size(c);
        if (keys_repeat()) {
            let range = equal_range(key, c);
            erase(range.first, range.second, c);
        } else {
            let place = locate(key, c.index);
            if (is_occupied(place, c.index)) remove(occupant(place, c.index), c.index);
        }
        return before - size(c);
    }

    /// Removes the elements that satisfy a predicate, and gives their number. Linear.
    #[unsafe(trusted)]
    fun erase_if<I, M, A> where { KeyIndex<I> }
    (fun(KeyIndex<I>.element) -> bool@ is_unwanted, associative<I, M, A>! c) -> int@ {
        let before = size(c);
        for (let position = iterator_from<|A|>(first_cursor(c.index)); position != end(c); ) {
            if (is_unwanted(*address(position.cursor))) position = erase(position, c);
            else ++position;
        }
        return before - size(c);
    }

    /// Removes all elements, and frees their room. Linear.
    #[unsafe(trusted)]
    fun clear<I, M, A> where { KeyIndex<I> } (associative<I, M, A>! c) { remove_all(c.index); }

    model <I, M, A> where { CopyConstructible<I> } Regular<associative<I, M, A>> { };

    #[unsafe(lawful)]
    model <I, M, A> where { KeyIndex<I>, CopyConstructible<KeyIndex<I>.element> }
    Range<associative<I, M, A>> {
        type value = KeyIndex<I>.element;
        type iterator = associative_iterator<I, read_only>;
    };

    #[unsafe(lawful)]
    model <I, M> where { KeyIndex<I>, Regular<KeyIndex<I>.element> }
    MutableRange<associative<I, M, writable>> {
        type mutable_iterator = associative_iterator<I, writable>;
    };
}
