//! Numbers that describe a graph and its vertices.

pub mod betweenness;
pub mod clustering;
pub mod degree;
pub mod distances;
pub mod envelope;
pub mod hops;

#[doc(inline)]
pub use self::{
    betweenness::{Betweenness, betweenness_centrality},
    clustering::{Clustering, clustering_coefficients},
    degree::{degree_centrality, in_degrees, out_degrees},
    distances::{Eccentricities, closeness_centrality, eccentricities, harmonic_centrality},
    envelope::{bandwidth, wavefronts},
};

g_lang::g! {
    #![g(export)]
    pub use crate::measures::betweenness;
    pub use crate::measures::clustering;
    pub use crate::measures::degree;
    pub use crate::measures::distances;
    pub use crate::measures::envelope;
    pub use crate::measures::hops;
}

fn counts(numbers: &[i32]) -> Vec<usize> {
    numbers.iter().map(|&count| count as usize).collect()
}
