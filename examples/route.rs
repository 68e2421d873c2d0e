//! Plans routes on a petgraph graph, which the library uses as it is: once from Rust, and once from G.
//!
//! `cargo run --example route`

use petgraph::graph::{NodeIndex, UnGraph};

pub struct Town {
    name: &'static str,
    /// In kilometres east and north.
    place: (f64, f64),
}

pub struct Road {
    kilometres: f64,
    is_ferry: bool,
}

g_lang::g! {
    use g_bgl;

    extern type Town = crate::Town;
    extern type Road = crate::Road { double kilometres; bool is_ferry; };

    /// A traveller who takes 70 km/h on a road, and on a ferry 20 km/h after half an hour's wait.
    struct by_car { };

    model EdgeWeights<by_car, un_graph<Town, Road>> {
        type weight = double;
        fun edge_weight(by_car, edge e, un_graph<Town, Road> map) -> double@ {
            return map[e].is_ferry ? 30 + 60 * map[e].kilometres / 20 : 60 * map[e].kilometres / 70;
        }
    };

    /// The towns on the way, and the minutes that it takes.
    fun quickest(un_graph<Town, Road> map, int from, int to) -> route<double>@ {
        let paths = value_of(dijkstra(map, from, @by_car()));
        return @route<double>{path = path_to(to, paths), length = paths.distance[to]};
    }
}

fn main() -> Result<(), g_bgl::Error> {
    let mut map = UnGraph::new_undirected();
    let [harbour, mill, bridge, abbey, cape] = [
        ("Harbour", (0.0, 0.0)),
        ("Mill", (4.0, 14.0)),
        ("Bridge", (12.0, 22.0)),
        ("Abbey", (19.0, 12.0)),
        ("Cape", (18.0, 1.0)),
    ]
    .map(|(name, place)| map.add_node(Town { name, place }));
    for (from, to, kilometres) in [
        (harbour, mill, 16.0),
        (mill, bridge, 12.0),
        (bridge, abbey, 14.0),
        (abbey, cape, 12.0),
    ] {
        map.add_edge(
            from,
            to,
            Road {
                kilometres,
                is_ferry: false,
            },
        );
    }
    map.add_edge(
        harbour,
        cape,
        Road {
            kilometres: 19.0,
            is_ferry: true,
        },
    );
    let names = |towns: Vec<NodeIndex>| {
        towns
            .iter()
            .map(|&town| map[town].name)
            .collect::<Vec<_>>()
            .join(" - ")
    };

    // No road is shorter than the straight line, so A* may be led by it.
    let (east, north) = map[abbey].place;
    let straight_line =
        |town: NodeIndex| (map[town].place.0 - east).hypot(map[town].place.1 - north);
    if let Some(route) = g_bgl::astar(&map, harbour, abbey, straight_line, |road| road.kilometres)?
    {
        println!("shortest: {}, {} km", names(route.path), route.length);
    }

    let route = quickest(&map, harbour.index() as i32, abbey.index() as i32);
    let towns = route
        .path
        .iter()
        .map(|&town| NodeIndex::new(town as usize))
        .collect();
    println!("quickest: {}, {:.0} minutes", names(towns), route.length);
    Ok(())
}
