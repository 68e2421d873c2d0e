//! Numbers that describe a vertex or a graph.

g_lang::g! {
    #![g(export)]
}
