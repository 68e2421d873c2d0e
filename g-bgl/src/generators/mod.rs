//! Random graphs.

g_lang::g! {
    #![g(export)]
}
