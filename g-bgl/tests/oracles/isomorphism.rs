use crate::cases::{Case, Palette, Value, Valued, cases};
use fastrand::Rng;
use g_bgl::{Vertex, is_isomorphic};

const FEW: Palette = &[0.0, 1.0, 1.0, 2.0];

type Map = Vec<(usize, usize)>;

/// What a map must keep.
#[derive(Clone, Copy)]
struct Rule {
    is_induced: bool,
    has_values: bool,
}

// Neither test is an equivalence.
fn vertices_match(u: usize, x: usize) -> bool {
    (u + 2 * x) % 7 != 3
}

fn edges_match(a: &Value, b: &Value) -> bool {
    a.weight <= b.weight
}

fn by_number(u: impl Vertex, x: impl Vertex) -> bool {
    vertices_match(u.index(), x.index())
}

fn numbered(map: Vec<(impl Vertex, impl Vertex)>) -> Map {
    map.into_iter()
        .map(|(u, x)| (u.index(), x.index()))
        .collect()
}

impl Rule {
    fn allows_edges(self, mut wanted: Vec<Value>, mut offered: Vec<Value>) -> bool {
        wanted.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        offered.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        let is_enough =
            wanted.len() == offered.len() || wanted.len() < offered.len() && !self.is_induced;
        is_enough
            && (!self.has_values || wanted.iter().zip(&offered).all(|(a, b)| edges_match(a, b)))
    }

    /// Whether the last pair of the map fits those before it.
    fn allows_last(self, map: &[(usize, usize)], a: &Case, b: &Case) -> bool {
        let (u, x) = map[map.len() - 1];
        let fits = |&(v, y): &(usize, usize)| {
            (u == v) == (x == y)
                && self.allows_edges(a.between(u, v), b.between(x, y))
                && self.allows_edges(a.between(v, u), b.between(y, x))
        };
        (!self.has_values || vertices_match(u, x)) && map.iter().all(fits)
    }

    /// Each map of these vertices, or with `may_skip` of some of them.
    fn maps(self, a: &Case, b: &Case, may_skip: bool) -> Vec<Map> {
        let mut maps = vec![Map::new()];
        for &u in &a.vertices {
            let mut longer = if may_skip { maps.clone() } else { Vec::new() };
            for map in &maps {
                let extended = b.vertices.iter().map(|&x| [&map[..], &[(u, x)]].concat());
                longer.extend(extended.filter(|map| self.allows_last(map, a, b)));
            }
            maps = longer;
        }
        maps
    }

    fn assert_right(self, found: Option<Map>, a: &Case, b: &Case) {
        let maps = self.maps(a, b, false);
        assert!(
            found.map_or(maps.is_empty(), |map| maps.contains(&map)),
            "{a:?} {b:?}"
        );
    }
}

const SHAPE: Rule = Rule {
    is_induced: true,
    has_values: false,
};
const VALUES: Rule = Rule {
    has_values: true,
    ..SHAPE
};

/// The part of a graph between so many of its vertices, which are chosen and numbered at random.
fn shuffled_part(case: &Case, vertices: usize, random: &mut Rng) -> Case {
    let mut number: Vec<usize> = (0..case.vertices.len()).collect();
    random.shuffle(&mut number);
    let mut part = case.renumbered(|v| number[case.vertices.binary_search(&v).unwrap()]);
    part.vertices.truncate(vertices);
    part.edges
        .retain(|edge| edge.source.max(edge.target) < vertices);
    part
}

fn shuffled(case: &Case) -> Case {
    shuffled_part(case, case.vertices.len(), &mut Rng::with_seed(1))
}

/// A directed graph that is, or is nearly, a part of `host`.
fn pattern_for(host: &Case, vertices: usize, random: &mut Rng) -> Case {
    let part = shuffled_part(host, vertices, random);
    let mut pattern = Case {
        edges: part.arcs(),
        is_directed: true,
        ..part
    };
    match (random.usize(..4), pattern.edges.first_mut()) {
        (0, _) => _ = pattern.edges.pop(),
        (1, Some(edge)) => edge.target = random.usize(..vertices),
        _ => {}
    }
    pattern
}

#[test]
fn a_map_is_found_whenever_brute_force_finds_one() {
    fn check(graph: &impl Valued, host: &Case) {
        let mut random = Rng::with_seed(host.edges.len() as u64);
        let all = host.vertices.len();
        for vertices in [all, random.usize(..=all)] {
            let case = pattern_for(host, vertices, &mut random);
            let pattern = case.directed_stable();
            let found = g_bgl::subgraph_monomorphism(&pattern, graph);
            Rule {
                is_induced: false,
                ..SHAPE
            }
            .assert_right(found.map(numbered), &case, host);
            let found = g_bgl::subgraph_monomorphism_by(&pattern, graph, by_number, edges_match);
            Rule {
                is_induced: false,
                ..VALUES
            }
            .assert_right(found.map(numbered), &case, host);
            let induced = g_bgl::subgraph_isomorphism(&pattern, graph).map(numbered);
            SHAPE.assert_right(induced.clone(), &case, host);
            let whole = g_bgl::isomorphism(&pattern, graph).map(numbered);
            assert_eq!(whole, induced.filter(|_| vertices == all));
            let induced = g_bgl::subgraph_isomorphism_by(&pattern, graph, by_number, edges_match);
            let induced = induced.map(numbered);
            VALUES.assert_right(induced.clone(), &case, host);
            let whole = g_bgl::isomorphism_by(&pattern, graph, by_number, edges_match);
            assert_eq!(whole.map(numbered), induced.filter(|_| vertices == all));
        }
    }
    on_awkward_types!(check, cases(5, &[FEW]));
}

#[test]
fn a_component_gives_up_its_image_to_one_that_has_no_other() {
    let mut random = Rng::with_seed(6);
    for _ in 0..100 {
        let mut light = Case::undirected_of(15, (0..15).map(|v| (v, v / 3 * 3 + (v + 1) % 3)));
        for edge in &mut light.edges {
            edge.value.weight = f64::from(random.u8(..3));
        }
        let mut heavy = shuffled_part(&light, 15, &mut random);
        for edge in &mut heavy.edges {
            edge.value.weight += f64::from(random.u8(..2));
        }
        let [a, b] = [&light, &heavy].map(Case::stable::<petgraph::Undirected>);
        let map = g_bgl::isomorphism_by(&a, &b, |_, _| true, edges_match).map(numbered);
        let map = map.expect("each edge has only grown heavier");
        for edge in &light.edges {
            let image = heavy.between(map[edge.source].1, map[edge.target].1);
            assert!(edges_match(&edge.value, &image[0]));
        }
    }
}

#[test]
fn no_common_subgraph_is_larger() {
    fn check(graph: &impl Valued, b: &Case) {
        let mut random = Rng::with_seed(b.edges.len() as u64);
        let mut a = pattern_for(b, b.vertices.len(), &mut random);
        a.edges.retain(|edge| edge.source + edge.target != 3);
        let is_connected = |map: &&Map| {
            let mut part = Case {
                vertices: map.iter().map(|pair| pair.0).collect(),
                ..a.clone()
            };
            part.edges.retain(|edge| {
                [edge.source, edge.target]
                    .iter()
                    .all(|v| part.vertices.contains(v))
            });
            g_bgl::connected_components(&part.directed_stable()).count() <= 1
        };
        let assert_largest = |rule: Rule, any: Map, connected: Map| {
            let maps = rule.maps(&a, b, true);
            assert!(
                maps.contains(&any) && maps.contains(&connected),
                "{a:?} {b:?}"
            );
            assert!(maps.iter().all(|map| map.len() <= any.len()), "{a:?} {b:?}");
            let mut larger = maps.iter().filter(|map| map.len() > connected.len());
            assert!(
                is_connected(&&connected) && larger.find(is_connected).is_none(),
                "{a:?} {b:?}"
            );
        };
        let other = a.directed_stable();
        assert_largest(
            SHAPE,
            numbered(g_bgl::maximum_common_subgraph(&other, graph)),
            numbered(g_bgl::maximum_common_connected_subgraph(&other, graph)),
        );
        assert_largest(
            VALUES,
            numbered(g_bgl::maximum_common_subgraph_by(
                &other,
                graph,
                by_number,
                edges_match,
            )),
            numbered(g_bgl::maximum_common_connected_subgraph_by(
                &other,
                graph,
                by_number,
                edges_match,
            )),
        );
    }
    on_awkward_types!(check, cases(5, &[FEW]));
}

/// Rings, and before them some hubs that are joined to all their vertices.
fn rings(hubs: usize, lengths: &[usize]) -> Case {
    let mut ends = Vec::new();
    let mut first = hubs;
    for length in lengths {
        ends.extend((0..*length).map(|i| (first + i, first + (i + 1) % length)));
        first += length;
    }
    ends.extend((0..hubs).flat_map(|hub| (hubs..first).map(move |v| (hub, v))));
    Case::undirected_of(first, ends)
}

fn complement(case: &Case) -> Case {
    let pairs = (0..case.limit()).flat_map(|u| (0..u).map(move |v| (u, v)));
    Case::undirected_of(
        case.limit(),
        pairs.filter(|&(u, v)| case.between(u, v).is_empty()),
    )
}

/// Checks the map too, if there is one.
fn are_alike(a: &Case, b: &Case) -> bool {
    let found = g_bgl::isomorphism(
        &a.stable::<petgraph::Undirected>(),
        &b.stable::<petgraph::Undirected>(),
    );
    let Some(map) = found.map(numbered) else {
        return false;
    };
    let sorted_ends = |case: &Case| {
        let mut ends: Vec<_> = case
            .arcs()
            .iter()
            .map(|arc| (arc.source, arc.target))
            .collect();
        ends.sort();
        ends
    };
    let image = a.renumbered(|v| map[v].1);
    assert_eq!(
        (sorted_ends(&image), &image.vertices),
        (sorted_ends(b), &b.vertices)
    );
    true
}

#[test]
fn like_rings_are_not_tried_in_every_order() {
    for hubs in 0..3 {
        let hexagons = rings(hubs, &[6; 9]);
        let with_triangles = rings(hubs, &[6, 6, 6, 6, 3, 6, 6, 6, 6, 3]);
        for form in [Case::clone, complement] {
            assert!(!are_alike(&form(&hexagons), &form(&with_triangles)));
            assert!(!are_alike(&form(&with_triangles), &form(&hexagons)));
            assert!(are_alike(
                &form(&with_triangles),
                &shuffled(&form(&with_triangles))
            ));
        }
    }
}

#[test]
fn nor_are_they_when_only_their_values_differ() {
    let is_alike = |case: &Case, marked: [usize; 2], other: [usize; 2]| {
        let graph = case.stable::<petgraph::Undirected>();
        let same_mark =
            |u, x| marked.contains(&Vertex::index(u)) == other.contains(&Vertex::index(x));
        g_bgl::isomorphism_by(&graph, &graph, same_mark, edges_match).is_some()
    };
    assert!(is_alike(&rings(1, &[6; 9]), [53, 54], [1, 6]));
    assert!(!is_alike(&rings(1, &[6; 9]), [53, 54], [1, 3]));
    assert!(!is_alike(
        &complement(&Case::undirected_of(20, [])),
        [18, 19],
        [19, 19]
    ));
}

/// The Cayley graph of the 4 by 4 torus with these steps.
fn torus(steps: &[(usize, usize)]) -> Case {
    let from = |v: usize| {
        steps
            .iter()
            .map(move |(x, y)| (v, (v / 4 + x) % 4 * 4 + (v + y) % 4))
    };
    Case::undirected_of(16, (0..16).flat_map(from)).simple()
}

#[test]
fn graphs_that_refinement_cannot_tell_apart_are_told_apart() {
    let rook = torus(&[(0, 1), (0, 2), (1, 0), (2, 0)]);
    let shrikhande = torus(&[(0, 1), (1, 0), (1, 1)]);
    assert!(!are_alike(&rook, &shrikhande));
    assert!(are_alike(&shrikhande, &shuffled(&shrikhande)));

    let mut random = Rng::with_seed(1);
    let mut regular = || {
        let mut stubs: Vec<_> = (0..18).map(|stub| stub / 3).collect();
        random.shuffle(&mut stubs);
        Case::undirected_of(6, stubs.chunks(2).map(|ends| (ends[0], ends[1])))
    };
    for _ in 0..300 {
        let a = regular();
        let b = regular();
        assert_eq!(
            are_alike(&a, &b),
            !SHAPE.maps(&a, &b, false).is_empty(),
            "{a:?} {b:?}"
        );
        assert!(are_alike(&a, &shuffled(&a)), "{a:?}");
    }
}

#[test]
fn large_random_graphs_match_their_shuffles() {
    for case in cases(199, &[FEW]).iter().step_by(7) {
        assert!(are_alike(&case.undirected(), &shuffled(&case.undirected())));
        assert!(is_isomorphic(
            &case.directed_stable(),
            &shuffled(case).directed_stable()
        ));
    }
}
