//! Adding to an associative container, and the values of a map. No insertion ends an iterator or a reference.
//!
//! A function here is trusted because it reads a lawful range from end to end, and uses a lawful
//! index's place before the index changes again. Nodes never move, so an insertion is `stable`, and
//! its key may be inside the container.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::container;
    use crate::containers::associative::key_index;
    import associative_internals.storage_of;

    /// Adds an element unless its key is there. Gives the element with that key, and whether it is new.
    #[unsafe(trusted, stable, position)]
    fun insert<I, A> where { KeyIndex<I> } (KeyIndex<I>.element@ element, associative<I, unique_keys, A>! c)
    -> pair<associative_iterator<I, A>, bool>@ {
        let place = locate(key_in(element), storage_of(c));
        let is_new = not is_occupied(place, storage_of(c));
        let! index = storage_of(c);
        let cursor = is_new ? occupy(place, move(element), index) : occupant(place, index);
        return make_pair(iterator_from<|A|>(cursor), is_new);
    }

    /// Adds an element, and gives its position. In an ordered container it comes after those with its key.
    #[unsafe(trusted, stable, position)]
    fun insert<I, A> where { KeyIndex<I> } (KeyIndex<I>.element@ element, associative<I, repeated_keys, A>! c)
    -> associative_iterator<I, A>@ {
        return iterator_from<|A|>(add(move(element), storage_of(c)));
    }

    /// Inserts as near before `hint` as the key allows, and gives the position of the element with that key.
    /// An ordered container needs no search if the element belongs right there.
    fun insert<I, M, A, B> where { KeyIndex<I>, KeyPolicy<M> }
    (associative_iterator<I, B> hint, KeyIndex<I>.element@ element, associative<I, M, A>! c)
    -> associative_iterator<I, A>@ {
        let! index = storage_of(c);
        if (keys_repeat()) return iterator_from<|A|>(add_near(hint.cursor, move(element), index));
        let place = locate_near(hint.cursor, key_in(element), index);
        if (is_occupied(place, index)) return iterator_from<|A|>(occupant(place, index));
        return iterator_from<|A|>(occupy(place, move(element), index));
    }

    /// Inserts the elements between two iterators: a search for each, or none while they come in order.
    fun insert<Iter, I, M, A>
    where { InputIterator<Iter>, KeyIndex<I>, KeyPolicy<M>, InputIterator<Iter>.value == KeyIndex<I>.element }
    (Iter@ first, Iter last, associative<I, M, A>! c) {
        for (; first != last; ++first) insert(end(c), *first, c);
    }

    /// The same, for the elements of a range.
    #[unsafe(trusted)]
    fun insert_range<R, I, M, A>
    where { Range<R>, KeyIndex<I>, KeyPolicy<M>, Range<R>.value == KeyIndex<I>.element }
    (R range, associative<I, M, A>! c) {
        insert(begin(range), end(range), c);
    }

    /// `@set<K>(first, last)` has the ordering, or the hash function, of `@set<K>()`.
    fun operator@<Iter, I, M, A> where {
        InputIterator<Iter>, KeyIndex<I>, KeyPolicy<M>, InputIterator<Iter>.value == KeyIndex<I>.element,
        DefaultConstructible<associative<I, M, A>>
    } (Iter first, Iter last) -> associative<I, M, A>@ {
        let result = @associative<I, M, A>();
        insert(first, last, result);
        return result;
    }

    /// `@set<K>(range)` has the elements of any range.
    #[unsafe(trusted)]
    #[g(fallback)]
    fun operator@<R, I, M, A> where {
        Range<R>, KeyIndex<I>, KeyPolicy<M>, Range<R>.value == KeyIndex<I>.element,
        DefaultConstructible<associative<I, M, A>>
    } (R range) -> associative<I, M, A>@ {
        return @associative<I, M, A>(begin(range), end(range));
    }

    /// Inserts a key and its value, which need not have exactly the map's types.
    #[g(safe)]
    fun emplace<I> where { MapIndex<I> }
    (MapIndex<I>.key@ key, MapIndex<I>.mapped@ value, associative<I, unique_keys, writable>! m)
    -> pair<associative_iterator<I, writable>, bool>@ {
        return insert(make_pair(move(key), move(value)), m);
    }

    /// The same for a multimap.
    #[g(safe)]
    fun emplace<I> where { MapIndex<I> }
    (MapIndex<I>.key@ key, MapIndex<I>.mapped@ value, associative<I, repeated_keys, writable>! m)
    -> associative_iterator<I, writable>@ {
        return insert(make_pair(move(key), move(value)), m);
    }

    /// Maps the key to this value, whether or not it had one. Gives its element, and whether that is new.
    #[unsafe(trusted, position)]
    fun insert_or_assign<I> where { MapIndex<I> }
    (MapIndex<I>.key@ key, MapIndex<I>.mapped@ value, associative<I, unique_keys, writable>! m)
    -> pair<associative_iterator<I, writable>, bool>@ {
        let place = locate(key, storage_of(m));
        if (not is_occupied(place, storage_of(m))) {
            let added = occupy(place, make_pair(move(key), move(value)), storage_of(m));
            return make_pair(iterator_from<|writable|>(added), true);
        }
        let position = iterator_from<|writable|>(occupant(place, storage_of(m)));
        memory.replace(position->second, move(value));
        return make_pair(position, false);
    }

    /// The value of a key. If the key is new, it is added with a default value. One search.
    #[unsafe(trusted, aliasing, stable)]
    fun operator[]<I>
    where { MapIndex<I>, CopyConstructible<MapIndex<I>.key>, DefaultConstructible<MapIndex<I>.mapped> }
    (associative<I, unique_keys, writable>! m, MapIndex<I>.key key) -> MapIndex<I>.mapped! {
        let! index = storage_of(m);
        let place = locate(key, index);
        if (is_occupied(place, index)) return address(occupant(place, index))->second;
        return address(occupy(place, make_pair(key, @MapIndex<I>.mapped()), index))->second;
    }

    private:

    fun value_of<I> where { MapIndex<I> } (MapIndex<I>.key key, I index) -> MapIndex<I>.mapped*@ {
        let place = locate(key, index);
        if (not is_occupied(place, index)) panic("the key is out of range: the map has no such key");
        return &address(occupant(place, index))->second;
    }

    public:

    /// A copy of the value of a key, if the map has it. One search.
    #[unsafe(trusted)] // It reads only a place that is occupied.
    fun lookup<I> where { MapIndex<I>, CopyConstructible<MapIndex<I>.mapped> }
    (MapIndex<I>.key key, associative<I, unique_keys, writable> m) -> Option<MapIndex<I>.mapped>@ {
        let place = locate(key, storage_of(m));
        if (not is_occupied(place, storage_of(m))) return None;
        return Some(address(occupant(place, storage_of(m)))->second);
    }

    /// The value of a key. Panics if the map lacks it. One search.
    #[unsafe(trusted)]
    fun at<I> where { MapIndex<I> } (MapIndex<I>.key key, associative<I, unique_keys, writable> m)
    -> MapIndex<I>.mapped {
        return *value_of(key, storage_of(m));
    }

    /// The same, to be changed.
    #[unsafe(trusted, unchanged)]
    fun at<I> where { MapIndex<I> } (MapIndex<I>.key key, associative<I, unique_keys, writable>! m)
    -> MapIndex<I>.mapped! {
        return *value_of(key, storage_of(m));
    }
}
