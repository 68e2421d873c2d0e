//! The release's side of the Kronecker rows. `src/release.rs` builds it beside the release's code.
//!
//! Its argument is the work and the bits of a vertex. It answers each line of input with a sample.

#![allow(dead_code)]

mod inputs;
mod kronecker;
mod meters;

use kronecker::Kronecker;

fn main() {
    let case = std::env::args().nth(1).unwrap();
    let (work, bits) = case.rsplit_once(' ').unwrap();
    let work = match work {
        "Dijkstra" => Kronecker::dijkstra,
        "components" => Kronecker::components,
        "PageRank" => Kronecker::page_rank,
        _ => Kronecker::breadth_first,
    };
    let input = Kronecker::new(bits.parse().unwrap());
    for _ in std::io::stdin().lines() {
        let start = meters::thread_time();
        let result = std::hint::black_box(work(&input));
        println!("{} {result}", (meters::thread_time() - start).as_nanos());
    }
}
