//! Output iterators that add to a container. It must outlive them, and not move.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::concepts;

    /// Writes with `push_back`.
    struct back_insert_iterator<S> { S* sequence; };

    /// An output iterator that adds at the back of `sequence`.
    fun back_inserter<S> where { BackInsertionSequence<S> }
    (S! sequence) -> back_insert_iterator<S>@ {
        return @back_insert_iterator<S>{sequence = &sequence};
    }

    /// Adds `value` at the back.
    fun operator<< <S> where { BackInsertionSequence<S> }
    (back_insert_iterator<S>! out, Range<S>.value value) -> back_insert_iterator<S>! {
        push_back(value, *out.sequence);
        return out;
    }

    #[unsafe(lawful)] model <S> Regular<back_insert_iterator<S>> { };

    #[unsafe(lawful)]
    model <S, T> where { BackInsertionSequence<S>, Range<S>.value == T }
    OutputIterator<back_insert_iterator<S>, T> { };

    /// Writes with `push_front`, so it reverses what it is given.
    struct front_insert_iterator<S> { S* sequence; };

    /// An output iterator that adds at the front of `sequence`.
    fun front_inserter<S> where { FrontInsertionSequence<S> }
    (S! sequence) -> front_insert_iterator<S>@ {
        return @front_insert_iterator<S>{sequence = &sequence};
    }

    /// Adds `value` at the front.
    fun operator<< <S> where { FrontInsertionSequence<S> }
    (front_insert_iterator<S>! out, Range<S>.value value) -> front_insert_iterator<S>! {
        push_front(value, *out.sequence);
        return out;
    }

    #[unsafe(lawful)] model <S> Regular<front_insert_iterator<S>> { };

    #[unsafe(lawful)]
    model <S, T> where { FrontInsertionSequence<S>, Range<S>.value == T }
    OutputIterator<front_insert_iterator<S>, T> { };

    /// Writes with `insert`, and keeps what it is given in order.
    struct insert_iterator<S> where { MutableRange<S> } {
        S* sequence;
        MutableRange<S>.mutable_iterator position;
    };

    /// An output iterator that adds before `position`.
    fun inserter<S> where { EditableRange<S> }
    (S! sequence, MutableRange<S>.mutable_iterator position) -> insert_iterator<S>@ {
        return @insert_iterator<S>{sequence = &sequence, position = position};
    }

    /// The same, with the sequence last.
    fun inserter<S> where { EditableRange<S> }
    (MutableRange<S>.mutable_iterator position, S! sequence) -> insert_iterator<S>@ {
        return inserter(sequence, position);
    }

    /// Adds `value` after the one that was added last.
    fun operator<< <S> where { EditableRange<S> }
    (insert_iterator<S>! out, Range<S>.value value) -> insert_iterator<S>! {
        out.position = insert(out.position, value, *out.sequence);
        ++out.position;
        return out;
    }

    model <S, T> where { EditableRange<S>, Range<S>.value == T }
    OutputIterator<insert_iterator<S>, T> { };
}
