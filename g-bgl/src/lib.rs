//! The Boost Graph Library, written in G.
