//! The output iterator that inserts into an associative container.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::insertion;
    use crate::containers::associative::key_index;

    /// Writes with `insert`. Its container must outlive it and stay put.
    struct associative_inserter<C, Hint> { C* container; Hint hint; };

    /// An output iterator that inserts into `c`, each time right after the last if the key allows.
    fun inserter<I, M, A, B> where { KeyIndex<I> } (associative<I, M, A>! c, associative_iterator<I, B> hint)
    -> associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>@ {
        type Inserter = associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>;
        return @Inserter{container = &c, hint = hint.cursor};
    }

    /// `inserter(c, hint)`.
    fun inserter<I, M, A, B> where { KeyIndex<I> } (associative_iterator<I, B> hint, associative<I, M, A>! c)
    -> associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>@ { return inserter(c, hint); }

    /// `inserter(c, end(c))`.
    fun inserter<I, M, A> where { KeyIndex<I> } (associative<I, M, A>! c)
    -> associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>@ { return inserter(c, end(c)); }

    /// Inserts a copy of `element`.
    fun operator<< <I, M, A> where { KeyIndex<I>, KeyPolicy<M>, CopyConstructible<KeyIndex<I>.element> }
    (associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>! out, KeyIndex<I>.element element)
    -> associative_inserter<associative<I, M, A>, KeyIndex<I>.cursor>! {
        out.hint = insert(iterator_from<|A|>(out.hint), element, *out.container).cursor;
        step(out.hint);
        return out;
    }

    #[unsafe(lawful)] model <C, Hint> where { Cursor<Hint> } Regular<associative_inserter<C, Hint>> { };

    #[unsafe(lawful)]
    model <I, M, A, Hint, E> where {
        KeyIndex<I>, KeyPolicy<M>, KeyIndex<I>.cursor == Hint, KeyIndex<I>.element == E, CopyConstructible<E>
    } OutputIterator<associative_inserter<associative<I, M, A>, Hint>, E> { };
}
