//! The class behind the four compact containers, and what they do alike without adding an element.
//!
//! A function here is trusted because it only passes a lawful index its own cursors and places. One
//! that is `aliasing` is done with the key before the container changes. A `position` is checked
//! because the cursors panic at an end, and nothing that moves an element is `stable`.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::container;
    use crate::containers::associative::compact::index;
    use crate::containers::checks;

    /// Elements with distinct keys that lie close together, and move when one comes or goes. It is
    /// named by its aliases, such as `btree_set<K>`.
    ///
    /// `Index` is a flat hash table or a B-tree. `Access` is `read_only` for a set and `writable`
    /// for a map.
    // Invariant: that of the index, which only this folder reaches.
    #[unsafe(trusted)]
    class compact<Index, Access> {
        where { CompactIndex<Index> } compact() : index() { }
        where { CopyConstructible<Index> } compact(compact<Index, Access> other)
        : index(other.index) { }
        Index index;
    };

    /// An iterator of a compact container, by its index.
    type compact_iterator<I, A> where { CompactIndex<I> } =
        cursor_iterator<CompactIndex<I>.cursor, A>;

    /// Takes the elements of `source`.
    #[g(safe)]
    fun operator=<I, A>(compact<I, A>! target, compact<I, A>@ source) -> compact<I, A>! {
        swap(target, source);
        return target;
    }

    /// The number of elements.
    #[unsafe(trusted)]
    fun size<I, A> where { CompactIndex<I> } (compact<I, A> c) -> int@ {
        return element_count(c.index);
    }

    /// Whether there is no element.
    #[g(safe)]
    fun empty<I, A> where { CompactIndex<I> } (compact<I, A> c) -> bool@ { return size(c) == 0; }

    /// The position of the first element.
    #[unsafe(trusted, lawful, position)]
    fun begin<I, A> where { CompactIndex<I> } (compact<I, A> c) -> compact_iterator<I, read_only>@ {
        return iterator_from<|read_only|>(first_cursor(c.index));
    }

    /// The position after the last element.
    #[unsafe(trusted, lawful, position)]
    fun end<I, A> where { CompactIndex<I> } (compact<I, A> c) -> compact_iterator<I, read_only>@ {
        return iterator_from<|read_only|>(end_cursor(c.index));
    }

    /// The position of a map's first element.
    #[unsafe(trusted, lawful, unchanged, position)]
    fun begin<I> where { CompactIndex<I> } (compact<I, writable>! m)
    -> compact_iterator<I, writable>@ {
        return iterator_from<|writable|>(first_cursor(m.index));
    }

    /// The position after a map's last element.
    #[unsafe(trusted, lawful, unchanged, position)]
    fun end<I> where { CompactIndex<I> } (compact<I, writable>! m)
    -> compact_iterator<I, writable>@ {
        return iterator_from<|writable|>(end_cursor(m.index));
    }

    /// The element with the key, or else the end. One search.
    #[unsafe(trusted, position)]
    fun find<I, A> where { CompactIndex<I> } (CompactIndex<I>.key key, compact<I, A> c)
    -> compact_iterator<I, read_only>@ {
        return iterator_from<|read_only|>(cursor_of(locate(key, c.index), c.index));
    }

    /// The same, to change a map's value through.
    #[unsafe(trusted, unchanged, position)]
    fun find<I> where { CompactIndex<I> } (CompactIndex<I>.key key, compact<I, writable>! m)
    -> compact_iterator<I, writable>@ {
        return iterator_from<|writable|>(cursor_of(locate(key, m.index), m.index));
    }

    /// Whether an element has the key. One search.
    #[unsafe(trusted)]
    fun contains<I, A> where { CompactIndex<I> } (CompactIndex<I>.key key, compact<I, A> c)
    -> bool@ {
        return occupant(locate(key, c.index), c.index) != null;
    }

    /// 1 if an element has the key, and otherwise 0.
    #[g(safe)]
    fun count<I, A> where { CompactIndex<I> } (CompactIndex<I>.key key, compact<I, A> c) -> int@ {
        return @int(contains(key, c));
    }

    /// The range of the element with the key, which is empty and at the end if there is none.
    #[unsafe(trusted, position)]
    fun equal_range<I, A> where { CompactIndex<I> } (CompactIndex<I>.key key, compact<I, A> c)
    -> pair<compact_iterator<I, read_only>, compact_iterator<I, read_only>>@ {
        let first = find(key, c);
        let last = first;
        if (last != end(c)) ++last;
        return make_pair(first, last);
    }

    /// Removes an element and gives it. Every iterator ends. No search.
    fun extract<I, A, B> where { CompactIndex<I> }
    (compact_iterator<I, B>@ position, compact<I, A>! c) -> CompactIndex<I>.element@ {
        check_position(position != end(c));
        return remove(position.cursor, c.index);
    }

    /// Removes an element, and gives the position of the next. Every other iterator ends.
    fun erase<I, A, B> where { CompactIndex<I> }
    (compact_iterator<I, B>@ position, compact<I, A>! c) -> compact_iterator<I, A>@ {
        check_position(position != end(c));
        remove(position.cursor, c.index);
        return iterator_from<|A|>(position.cursor);
    }

    /// Removes the element with the key, and gives the number removed. One search.
    #[unsafe(trusted, aliasing)]
    fun erase<I, A> where { CompactIndex<I> } (CompactIndex<I>.key key, compact<I, A>! c) -> int@ {
        let place = locate(key, c.index);
        if (occupant(place, c.index) == null) return 0;
        discard(place, c.index);
        return 1;
    }

    /// Removes the elements that satisfy a predicate, and gives their number. Linear.
    #[unsafe(trusted)]
    fun erase_if<I, A> where { CompactIndex<I> }
    (fun(CompactIndex<I>.element) -> bool@ is_unwanted, compact<I, A>! c) -> int@ {
        let before = size(c);
        let cursor = first_cursor(c.index);
        for (let left = before; left > 0; --left) {
            if (is_unwanted(*address(cursor))) remove(cursor, c.index);
            else step(cursor);
        }
        return before - size(c);
    }

    /// Removes all elements, and frees their room. Linear.
    #[g(safe)]
    fun clear<I, A> where { CompactIndex<I> } (compact<I, A>! c) { c = @compact<I, A>(); }

    model <I, A> where { CopyConstructible<I> } Regular<compact<I, A>> { };
    model <I, A> where { CompactIndex<I> } DefaultConstructible<compact<I, A>> { };

    // Lawful because the index is.
    #[unsafe(lawful)]
    model <I, A> where { CompactIndex<I>, CopyConstructible<CompactIndex<I>.element> }
    Range<compact<I, A>> {
        type value = CompactIndex<I>.element;
        type iterator = compact_iterator<I, read_only>;
    };

    #[unsafe(lawful)]
    model <I> where { CompactIndex<I>, Regular<CompactIndex<I>.element> }
    MutableRange<compact<I, writable>> { type mutable_iterator = compact_iterator<I, writable>; };
}
