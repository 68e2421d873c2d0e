//! A Kronecker graph and the work on it. `release/peer.rs` compiles this file against the release.

use crate::inputs::Random;
use g_bgl::CompressedSparseRow;

/// A few hubs and short paths, as in a social network. Each edge is there in both directions.
pub struct Kronecker {
    pub graph: CompressedSparseRow<i32>,
    /// Where searches start: at random among the vertices that have an edge.
    pub starts: [usize; 8],
}

/// The ends of one edge, chosen bit by bit with the chances 0.57, 0.19, 0.19 and 0.05.
fn random_ends(bits: usize, random: &mut Random) -> [u64; 2] {
    let mut ends = [0u64; 2];
    for _ in 0..bits {
        let percent = random.next() % 100;
        ends[0] = 2 * ends[0] + u64::from(percent >= 76);
        ends[1] = 2 * ends[1] + u64::from((57..76).contains(&percent) | (percent >= 95));
    }
    // An odd factor scatters the hubs.
    ends.map(|v| v.wrapping_mul(0x9e37_79b1) % (1 << bits))
}

/// Sixteen for each of 2^`bits` vertices, in both directions, in order, and less the repeats.
pub fn edges(bits: usize) -> impl Iterator<Item = (usize, usize, i32)> {
    let mut random = Random(1);
    let mut packed: Vec<u64> = (0..16 << bits)
        .map(|_| random_ends(bits, &mut random))
        .flat_map(|[u, v]| [(u << 32) | v, (v << 32) | u])
        .collect();
    packed.sort_unstable();
    packed.dedup();
    packed.into_iter().map(|ends| {
        let [u, v] = [ends >> 32, ends & 0xffff_ffff];
        let weight = 1 + Random(u * v + u + v).next() % 255;
        (u as usize, v as usize, weight as i32)
    })
}

impl Kronecker {
    pub fn new(bits: usize) -> Kronecker {
        let mut has_edge = vec![false; 1 << bits];
        let edges = edges(bits).inspect(|&(u, _, _)| has_edge[u] = true);
        let graph = CompressedSparseRow::from_edges(1 << bits, edges);
        let mut random = Random(2);
        let mut vertices = std::iter::repeat_with(|| random.next() as usize % (1 << bits));
        let starts = [(); 8].map(|()| vertices.find(|&v| has_edge[v]).unwrap());
        Kronecker { graph, starts }
    }

    pub fn breadth_first(&self) -> i64 {
        let order = |start| g_bgl::breadth_first_order(&self.graph, start).unwrap();
        self.starts.map(|v| order(v).len() as i64).iter().sum()
    }

    pub fn dijkstra(&self) -> i64 {
        let paths = g_bgl::dijkstra(&self.graph, self.starts[0], |&weight| weight).unwrap();
        paths.distances().map(|(_, length)| i64::from(length)).sum()
    }

    pub fn components(&self) -> i64 {
        g_bgl::connected_components(&self.graph).count() as i64
    }

    pub fn page_rank(&self) -> i64 {
        rank_checksum(&g_bgl::page_rank(&self.graph, 0.85))
    }
}

/// The share of every third vertex, to seven places.
pub fn rank_checksum(ranks: &[f64]) -> i64 {
    (ranks.iter().step_by(3).sum::<f64>() * 1e7) as i64
}
