//! How a visitor ends a search early.

g_lang::g! {
    #![g(export)]

    /// A search asks its visitor between one vertex and the next, and returns once the answer is true.
    concept Stoppable<Vis> { fun should_stop(Vis) -> bool@ { return false; } };
}
