//! How a pipeline runs: each of its stages answers the same few questions about a walk.
//!
//! No stage loops to find its next element. It may instead say that a place is empty, so a whole
//! pipeline becomes the one flat loop of `visit_while`, which the optimizer can vectorize. The idea
//! is that of stream fusion (Coutts, Leshchinskiy and Stewart, 2007).

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::utility;

    /// `CopyConstructible`, for an element. Trusted code relies on the copy of a walker or an
    /// iterator being faithful, but not on that of an element.
    #[doc(hidden)]
    concept CopyableItem<T> { refines CopyConstructible<T>; };

    model <T> where { CopyConstructible<T> } CopyableItem<T> { };

    /// A source of elements, or a step of a pipeline together with all the steps before it.
    ///
    /// A walk passes *places*, which come in *runs*. At each place it calls `arrive` and then
    /// `leave`, once each. A walker is used only with the stage that started it.
    #[unsafe(lawful)]
    concept Stage<S> {
        type item;
        type walker;
        fun start_walk(S) -> walker@;
        /// Whether the walker stands at a place, and not at the end of a run.
        fun in_run(S, walker) -> bool@;
        /// Whether this place has an element.
        fun arrive(S, walker!) -> bool@;
        /// The element that `arrive` has found. It lasts until `leave`.
        fun item_here(S, walker) -> item;
        fun leave(S, walker!);
        /// Goes from the end of a run to the next, if there is one.
        #[g(own)]
        fun next_run(S, walker!) -> bool@ { return false; }
        /// The number of elements, or -1 if only a walk can tell. No safety may rest on it.
        #[g(own)]
        fun known_size(S) -> ptrdiff_t@ { return -1; }
    };

    /// The type of a stage's elements.
    type item_of<S> where { Stage<S> } = Stage<S>.item;
    /// The state of a walk through a stage.
    type walker_of<S> where { Stage<S> } = Stage<S>.walker;

    /// A stage that can give its elements by value.
    #[unsafe(lawful)]
    concept YieldingStage<S> {
        refines Stage<S>;
        /// In place of `item_here`. It moves an element that the stage made, and copies any other.
        fun yield_item(S, walker!) -> item@;
    };

    /// A stage whose elements can be had last to first.
    #[unsafe(lawful)]
    concept ReversibleStage<S> {
        refines Stage<S>;
        type backwards;
        #[g(borrows)]
        fun turned_round(S) -> backwards@;
    };

    /// The stage that has the elements of another, last to first.
    type backwards_of<S> where { ReversibleStage<S> } = ReversibleStage<S>.backwards;
}
