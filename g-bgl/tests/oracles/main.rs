//! Flows, routes, structure, measures and generators against oracles and certificates, on seeded
//! random graphs.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;
#[macro_use]
mod cases;

mod bipartite;
mod cliques;
mod cuts;
mod cycles;
mod depth;
mod dominators;
mod flows;
mod from_g;
mod generators;
mod isomorphism;
mod layouts;
mod light_subgraphs;
mod matching;
mod measures;
mod min_cost;
mod orderings;
mod planarity;
mod routes;
mod shapes;
mod transitive;
