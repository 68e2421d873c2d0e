#![deny(warnings)]

g_lang::g! {
    use g_stl;

    fun tidy(slice<int>! numbers) { sort(numbers); }
}

g_lang::g! {
    use g_bgl;

    fun shortest() -> int@ {
        let g = @adjacency_list<directed, no_property, int>(3);
        add_edge(0, 2, 9, g);
        add_edge(0, 1, 3, g);
        add_edge(1, 2, 4, g);
        return value_of(dijkstra(g, 0)).distance[2];
    }
}

fn main() {
    let mut numbers = vec![3, 1, 2];
    tidy(&mut numbers);
    println!("{numbers:?} {}", shortest());
}
