//! Places in the plane for the vertices.

g_lang::g! {
    #![g(export)]
}
