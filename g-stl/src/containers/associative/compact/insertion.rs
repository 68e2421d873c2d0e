//! Adding to a compact container, and the values of a map. An insertion ends every iterator and
//! reference.
//!
//! A function here is trusted because it only passes a lawful index its own places. One that is
//! `aliasing` is done with the key before the container changes.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::associative::compact::container;
    use crate::containers::associative::compact::index;
    use crate::containers::checks;

    /// Adds an element unless its key is there. Gives the element with that key, and whether it is
    /// new.
    #[unsafe(trusted, position)]
    fun insert<I, A> where { CompactIndex<I> } (CompactIndex<I>.element@ element, compact<I, A>! c)
    -> pair<compact_iterator<I, A>, bool>@ {
        let place = locate(key_in(element), c.index);
        let is_new = occupant(place, c.index) == null;
        let cursor = is_new ? occupy(place, move(element), c.index) : cursor_of(place, c.index);
        return make_pair(iterator_from<|A|>(cursor), is_new);
    }

    /// Inserts the elements between two iterators.
    fun insert<Iter, I, A>
    where { InputIterator<Iter>, CompactIndex<I>, value_of<Iter> == CompactIndex<I>.element }
    (Iter@ first, Iter last, compact<I, A>! c) {
        for (; first != last; ++first) insert(*first, c);
    }

    /// The same, for the elements of a range.
    #[unsafe(trusted)]
    fun insert_range<R, I, A>
    where { Range<R>, CompactIndex<I>, element_of<R> == CompactIndex<I>.element }
    (R range, compact<I, A>! c) {
        insert(begin(range), end(range), c);
    }

    /// `@btree_set<K>(first, last)`.
    fun operator@<Iter, I, A>
    where { InputIterator<Iter>, CompactIndex<I>, value_of<Iter> == CompactIndex<I>.element }
    (Iter first, Iter last) -> compact<I, A>@ {
        let result = @compact<I, A>();
        insert(first, last, result);
        return result;
    }

    /// `@btree_set<K>(range)` has the elements of any range.
    #[g(fallback, safe)]
    fun operator@<R, I, A>
    where { Range<R>, CompactIndex<I>, element_of<R> == CompactIndex<I>.element }
    (R range) -> compact<I, A>@ {
        let result = @compact<I, A>();
        insert_range(range, result);
        return result;
    }

    /// Inserts a key and its value, which need not have exactly the map's types.
    fun emplace<I> where { CompactMapIndex<I> }
    (CompactMapIndex<I>.key@ key, CompactMapIndex<I>.mapped@ value, compact<I, writable>! m)
    -> pair<compact_iterator<I, writable>, bool>@ {
        return insert(make_pair(move(key), move(value)), m);
    }

    /// Maps the key to this value, whether or not it had one. Gives its element, and whether that
    /// is new.
    #[unsafe(trusted, position)]
    fun insert_or_assign<I> where { CompactMapIndex<I> }
    (CompactMapIndex<I>.key@ key, CompactMapIndex<I>.mapped@ value, compact<I, writable>! m)
    -> pair<compact_iterator<I, writable>, bool>@ {
        let place = locate(key, m.index);
        let element = occupant(place, m.index);
        if (element == null) {
            let added = occupy(place, make_pair(move(key), move(value)), m.index);
            return make_pair(iterator_from<|writable|>(added), true);
        }
        memory.replace(element->second, move(value));
        return make_pair(iterator_from<|writable|>(cursor_of(place, m.index)), false);
    }

    private:

    /// Out of line, so that a loop of searches keeps its registers.
    #[cold]
    #[inline(never)]
    fun add_default<I> where {
        CompactMapIndex<I>,
        CopyConstructible<CompactMapIndex<I>.key>,
        DefaultConstructible<CompactMapIndex<I>.mapped>
    } (CompactMapIndex<I>.place@ place, CompactMapIndex<I>.key key, I! index)
    -> CompactMapIndex<I>.element*@ {
        return address(occupy(place, make_pair(key, @CompactMapIndex<I>.mapped()), index));
    }

    public:

    /// The value of a key. If the key is new, it is added with a default value. One search.
    #[unsafe(trusted, aliasing)]
    fun operator[]<I> where {
        CompactMapIndex<I>,
        CopyConstructible<CompactMapIndex<I>.key>,
        DefaultConstructible<CompactMapIndex<I>.mapped>
    } (compact<I, writable>! m, CompactMapIndex<I>.key key) -> CompactMapIndex<I>.mapped! {
        let place = locate(key, m.index);
        let element = occupant(place, m.index);
        if (element != null) return element->second;
        return add_default(move(place), key, m.index)->second;
    }

    private:

    fun value_for<I> where { CompactMapIndex<I> } (CompactMapIndex<I>.key key, I index)
    -> CompactMapIndex<I>.mapped*@ {
        let element = occupant(locate(key, index), index);
        if (element == null) panic("the key is out of range: the map has no such key");
        return &element->second;
    }

    public:

    /// A copy of the value of a key, if the map has it. One search.
    #[unsafe(trusted)]
    fun lookup<I> where { CompactMapIndex<I>, CopyConstructible<CompactMapIndex<I>.mapped> }
    (CompactMapIndex<I>.key key, compact<I, writable> m) -> Option<CompactMapIndex<I>.mapped>@ {
        let element = occupant(locate(key, m.index), m.index);
        if (element == null) return None;
        return Some(element->second);
    }

    /// The value of a key. Panics if the map lacks it. One search.
    #[unsafe(trusted)]
    fun at<I> where { CompactMapIndex<I> } (CompactMapIndex<I>.key key, compact<I, writable> m)
    -> CompactMapIndex<I>.mapped {
        return *value_for(key, m.index);
    }

    /// The same, to be changed.
    #[unsafe(trusted, unchanged)]
    fun at<I> where { CompactMapIndex<I> } (CompactMapIndex<I>.key key, compact<I, writable>! m)
    -> CompactMapIndex<I>.mapped! {
        return *value_for(key, m.index);
    }
}
