//! Output iterators that add to a container. Each has it on loan.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::concepts;
    use crate::iterators::turns;

    /// Writes with `push_back`.
    // Invariant: `sequence` is on loan to it, to be changed, and its copies share `turn`.
    #[unsafe(trusted)]
    #[g(borrows)]
    class back_insert_iterator<S> {
        #[g(requires = "`sequence` outlives it, and does not move")]
        back_insert_iterator(S* sequence, insertion_turn@ turn)
        : sequence(sequence), turn(move(turn)) { }
        back_insert_iterator(back_insert_iterator<S> other)
        : sequence(other.sequence), turn(other.turn) { }
        S* sequence;
        insertion_turn turn;
    };

    /// Adds to the sequence of `source` from now on.
    #[g(safe)]
    fun operator=<S>(back_insert_iterator<S>! target, back_insert_iterator<S>@ source)
    -> back_insert_iterator<S>! {
        memory.replace(target, move(source));
        return target;
    }

    /// An output iterator that adds at the back of `sequence`.
    #[unsafe(trusted, unchanged)] // The result holds the loan.
    #[g(borrows)]
    fun back_inserter<S> where { BackInsertionSequence<S> }
    (S! sequence) -> back_insert_iterator<S>@ {
        return @back_insert_iterator<S>(&sequence, first_turn<|Range<S>.value|>());
    }

    /// Adds `value` at the back.
    #[unsafe(trusted)] // By the invariant.
    fun operator<< <S> where { BackInsertionSequence<S> }
    (back_insert_iterator<S>! out, Range<S>.value value) -> back_insert_iterator<S>! {
        in_turn<|Range<S>.value|>(out.turn, fun() sequence=out.sequence, added=&value {
            push_back(*added, *sequence);
        });
        return out;
    }

    #[unsafe(lawful)] model <S> Regular<back_insert_iterator<S>> { };

    #[unsafe(lawful)]
    model <S, T> where { BackInsertionSequence<S>, Range<S>.value == T }
    OutputIterator<back_insert_iterator<S>, T> { };

    /// Writes with `push_front`, so it reverses what it is given.
    // Invariant: `sequence` is on loan to it, to be changed, and its copies share `turn`.
    #[unsafe(trusted)]
    #[g(borrows)]
    class front_insert_iterator<S> {
        #[g(requires = "`sequence` outlives it, and does not move")]
        front_insert_iterator(S* sequence, insertion_turn@ turn)
        : sequence(sequence), turn(move(turn)) { }
        front_insert_iterator(front_insert_iterator<S> other)
        : sequence(other.sequence), turn(other.turn) { }
        S* sequence;
        insertion_turn turn;
    };

    /// Adds to the sequence of `source` from now on.
    #[g(safe)]
    fun operator=<S>(front_insert_iterator<S>! target, front_insert_iterator<S>@ source)
    -> front_insert_iterator<S>! {
        memory.replace(target, move(source));
        return target;
    }

    /// An output iterator that adds at the front of `sequence`.
    #[unsafe(trusted, unchanged)] // The result holds the loan.
    #[g(borrows)]
    fun front_inserter<S> where { FrontInsertionSequence<S> }
    (S! sequence) -> front_insert_iterator<S>@ {
        return @front_insert_iterator<S>(&sequence, first_turn<|Range<S>.value|>());
    }

    /// Adds `value` at the front.
    #[unsafe(trusted)] // By the invariant.
    fun operator<< <S> where { FrontInsertionSequence<S> }
    (front_insert_iterator<S>! out, Range<S>.value value) -> front_insert_iterator<S>! {
        in_turn<|Range<S>.value|>(out.turn, fun() sequence=out.sequence, added=&value {
            push_front(*added, *sequence);
        });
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
    #[g(safe)]
    fun inserter<S> where { EditableRange<S> }
    (S! sequence, MutableRange<S>.mutable_iterator position) -> insert_iterator<S>@ {
        return @insert_iterator<S>{sequence = &sequence, position = position};
    }

    /// The same, with the sequence last.
    #[g(safe)]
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
