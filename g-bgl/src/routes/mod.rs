//! Paths with more to them than being shortest.

g_lang::g! {
    #![g(export)]
}
