use crate::common::{Sample, Weighted, samples};
use fastrand::Rng;
use g_bgl::{
    Undirected, Vertex, is_isomorphic, isomorphism, subgraph_isomorphism, subgraph_monomorphism,
};

/// Compares the number of edges between two vertices of the pattern with that between their images.
type Fits = fn(&usize, &usize) -> bool;

fn keeps_edges(image: &[usize], pattern: &Sample, host: &Sample, fits: Fits) -> bool {
    let count =
        |sample: &Sample, u, v| sample.edges.iter().filter(|e| (e.0, e.1) == (u, v)).count();
    let mut pairs = (0..image.len()).flat_map(|u| (0..image.len()).map(move |v| (u, v)));
    pairs.all(|(u, v)| {
        (u == v) == (image[u] == image[v])
            && fits(&count(pattern, u, v), &count(host, image[u], image[v]))
    })
}

fn can_extend(image: &[usize], pattern: &Sample, host: &Sample, fits: Fits) -> bool {
    keeps_edges(image, pattern, host, fits)
        && (image.len() == pattern.vertices
            || (0..host.vertices)
                .any(|next| can_extend(&[image, &[next]].concat(), pattern, host, fits)))
}

fn assert_right(
    found: Option<Vec<(usize, impl Vertex)>>,
    pattern: &Sample,
    host: &Sample,
    fits: Fits,
) {
    let Some(found) = found else {
        return assert!(
            !can_extend(&[], pattern, host, fits),
            "{pattern:?} {host:?}"
        );
    };
    let (vertices, image): (Vec<_>, Vec<_>) = found
        .into_iter()
        .map(|(v, image)| (v, image.index()))
        .unzip();
    assert!(
        vertices.into_iter().eq(0..pattern.vertices) && keeps_edges(&image, pattern, host, fits)
    );
}

/// The part of a graph between so many of its vertices, which are chosen and numbered at random.
fn shuffled_part(sample: &Sample, vertices: usize, random: &mut Rng) -> Sample {
    let mut number: Vec<usize> = (0..sample.vertices).collect();
    (1..number.len()).for_each(|i| number.swap(i, random.usize(..i + 1)));
    let edges = sample
        .edges
        .iter()
        .map(|&(u, v, w)| (number[u], number[v], w));
    Sample {
        vertices,
        edges: edges.filter(|e| e.0.max(e.1) < vertices).collect(),
    }
}

#[test]
fn a_map_is_found_whenever_brute_force_finds_one() {
    fn check(graph: &impl Weighted, host: &Sample) {
        let mut random = Rng::with_seed(host.edges.len() as u64);
        for vertices in [host.vertices, random.usize(..host.vertices + 1)] {
            let mut pattern = shuffled_part(host, vertices, &mut random);
            match random.usize(..3) {
                0 => _ = pattern.edges.pop(),
                1 => pattern
                    .edges
                    .iter_mut()
                    .take(1)
                    .for_each(|edge| edge.1 = random.usize(..vertices)),
                _ => {}
            }
            let rows = pattern.rows();
            assert_right(
                subgraph_monomorphism(&rows, graph),
                &pattern,
                host,
                usize::le,
            );
            assert_right(
                subgraph_isomorphism(&rows, graph),
                &pattern,
                host,
                usize::eq,
            );
            match vertices == host.vertices {
                true => assert_right(isomorphism(&rows, graph), &pattern, host, usize::eq),
                false => assert!(!is_isomorphic(&rows, graph) && !is_isomorphic(graph, &rows)),
            }
        }
    }
    samples(6, 0..=0).for_each(|sample| on_all_types!(check, sample));
}

fn cycles(lengths: &[usize]) -> Sample {
    let mut all = Sample {
        vertices: 0,
        edges: Vec::new(),
    };
    for length in lengths {
        all.edges
            .extend((0..*length).map(|i| (all.vertices + i, all.vertices + (i + 1) % length, 0)));
        all.vertices += length;
    }
    all
}

#[test]
fn like_components_are_not_tried_in_every_order() {
    let (triangles, with_hexagon) = (cycles(&[3; 40]), cycles(&[&[3; 38][..], &[6]].concat()));
    let shuffled = shuffled_part(&with_hexagon, 120, &mut Rng::with_seed(1));
    assert!(!is_isomorphic(
        &triangles.list::<Undirected>(),
        &with_hexagon.list::<Undirected>()
    ));
    assert!(is_isomorphic(
        &with_hexagon.list::<Undirected>(),
        &shuffled.list::<Undirected>()
    ));
}

#[test]
fn large_random_graphs_match_their_shuffles() {
    for sample in samples(199, 0..=0).step_by(7) {
        let shuffled = shuffled_part(&sample, sample.vertices, &mut Rng::with_seed(1));
        assert!(is_isomorphic(
            &sample.list::<Undirected>(),
            &shuffled.list::<Undirected>()
        ));
    }
}

#[test]
fn the_search_may_be_deeper_than_the_stack() {
    let ring = cycles(&[20_000]);
    assert!(is_isomorphic(
        &ring.rows(),
        &shuffled_part(&ring, ring.vertices, &mut Rng::with_seed(1)).rows()
    ));
}
