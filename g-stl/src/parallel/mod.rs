//! Algorithms that use every core, on rayon.

g_lang::g! {
    #![g(export)]
}
