//! Colorings, and orders of the vertices.

g_lang::g! {
    #![g(export)]
}
