//! How a visitor ends a search early.

g_lang::g! {
    #![g(export)]

    /// A search asks its visitor at each vertex that it finds or takes up, and returns once the
    /// answer is true.
    concept Stoppable<Vis> { fun should_stop(Vis) -> bool@ { return false; } };
}
