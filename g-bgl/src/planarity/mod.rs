//! Graphs that can be drawn without crossings.

g_lang::g! {
    #![g(export)]
}
