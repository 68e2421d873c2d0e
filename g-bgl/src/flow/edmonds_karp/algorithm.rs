//! Edmonds and Karp's algorithm: more along a shortest path with room, while there is one.

g_lang::g! {
    #![g(export, safe)]
    use crate::flow::residual;

    /// Adds to the flow until it is a greatest one. O(V E²).
    fun fill_by_shortest_paths<W> where { Arithmetic<W> }
    (int from, int to, residual_network<W>! net) {
        let entry = @vector<int>(size(net.against), -1);
        while (true) {
            let found = search_with_room(net, from, to, entry);
            if (entry[to] < 0) return;
            let path = arcs_leading_to(to, entry, net);
            fill_path(path, net);
            for (let v : found) entry[v] = -1;
        }
    }
}
