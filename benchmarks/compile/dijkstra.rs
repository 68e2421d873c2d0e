g_lang::g! {
    use g_bgl;

    fun run() {
        let g = @adjacency_list<directed, no_property, int>(3);
        add_edge(0, 2, 9, g);
        add_edge(0, 1, 3, g);
        add_edge(1, 2, 4, g);
        printf("%d\n", value_of(dijkstra(g, 0)).distance[2]);
    }
}

fn main() {
    run()
}
