//! The output iterator that inserts into an associative container.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::insertion;
    use crate::containers::associative::key_index;
    use crate::iterators::turns;

    /// Writes with `insert`.
    // Invariant: `container` is on loan to it, to be changed, `hint` is a position in it, and its
    // copies share `turn`.
    #[unsafe(trusted)]
    #[g(borrows)]
    class associative_inserter<C, Hint> {
        #[g(requires = "`hint` is a position in `container`, and that stays where it is")]
        associative_inserter(C* container, Hint@ hint, insertion_turn@ turn)
        : container(container), hint(move(hint)), turn(move(turn)) { }
        where { Cursor<Hint> } associative_inserter(associative_inserter<C, Hint> other)
        : container(other.container), hint(other.hint), turn(other.turn) { }
        C* container;
        Hint hint;
        insertion_turn turn;
    };

    /// Inserts where `source` does from now on.
    #[g(safe)]
    fun operator=<C, Hint>(associative_inserter<C, Hint>! target, associative_inserter<C, Hint>@ source)
    -> associative_inserter<C, Hint>! {
        memory.replace(target, move(source));
        return target;
    }

    /// An output iterator that inserts into `c`, each time right after the last if the key allows.
    #[g(instead = "inserter(c)")]
    fun inserter<I, M, A, B> where { KeyIndex<I> } (associative<I, M, A>! c, associative_iterator<I, B> hint)
    -> associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>@ {
        type Inserter = associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>;
        return @Inserter(&c, hint.cursor, first_turn<|KeyIndex<I>.element|>());
    }

    /// `inserter(c, hint)`.
    fun inserter<I, M, A, B> where { KeyIndex<I> } (associative_iterator<I, B> hint, associative<I, M, A>! c)
    -> associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>@ { return inserter(c, hint); }

    /// `inserter(c, end(c))`.
    #[unsafe(trusted, unchanged)] // The result holds the loan, and the end is a position.
    #[g(borrows)]
    fun inserter<I, M, A> where { KeyIndex<I> } (associative<I, M, A>! c)
    -> associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>@ { return inserter(c, end(c)); }

    /// Inserts a copy of `element`.
    #[unsafe(trusted)] // By the invariant. No insertion ends the hint of a copy.
    fun operator<< <I, M, A> where { KeyIndex<I>, KeyPolicy<M>, CopyConstructible<KeyIndex<I>.element> }
    (associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>! out, KeyIndex<I>.element element)
    -> associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>! {
        in_turn<|KeyIndex<I>.element|>(out.turn, fun() hint=&out.hint, c=out.container, added=&element {
            *hint = insert(iterator_from<|A|>(*hint), *added, *c).cursor;
        });
        step(out.hint);
        return out;
    }

    #[unsafe(lawful)] model <C, Hint> where { Cursor<Hint> } Regular<associative_inserter<C, Hint>> { };

    #[unsafe(lawful)]
    model <I, M, A, Hint, E> where {
        KeyIndex<I>, KeyPolicy<M>, KeyIndex<I>.cursor == Hint, KeyIndex<I>.element == E, CopyConstructible<E>
    } OutputIterator<associative_inserter<associative<I, M, A>, Hint>, E> { };
}
