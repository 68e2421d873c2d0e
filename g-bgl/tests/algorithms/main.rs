//! Flows and structure against oracles and certificates, on seeded random graphs.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod bipartite;
mod cliques;
mod dominators;
mod flows;
mod isomorphism;
mod matching;
mod shapes;
mod transitive;
