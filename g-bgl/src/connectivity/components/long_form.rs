//! Components in the caller's map.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::connectivity::components::strong;

    private:

    fun write_out<G, C> where { NumberedGraph<G>, WriteMap<C, int, int> }
    (G g, components found, C component) -> int@ {
        for (let v : vertices(g)) put(component, v, found.component[v]);
        return found.count;
    }

    fun copy_out<G> where { NumberedGraph<G> }
    (G g, components found, vector<int>! component) -> int@ {
        for (let v : vertices(g)) component[v] = found.component[v];
        return found.count;
    }

    public:

    /// Writes the number of each vertex's connected component, and gives how many there are.
    fun connected_components<G, C> where { NumberedGraph<G>, WriteMap<C, int, int> }
    (G g, C component) -> int@ {
        return write_out(g, connected_components(g), component);
    }

    /// The same for a vector, safely.
    fun connected_components<G> where { NumberedGraph<G> } (G g, vector<int>! component) -> int@ {
        return copy_out(g, connected_components(g), component);
    }

    /// Writes the number of each vertex's strong component, and gives how many there are.
    fun strong_components<G, C> where { NumberedGraph<G>, WriteMap<C, int, int> }
    (G g, C component) -> int@ {
        return write_out(g, strong_components(g), component);
    }

    /// The same for a vector, safely.
    fun strong_components<G> where { NumberedGraph<G> } (G g, vector<int>! component) -> int@ {
        return copy_out(g, strong_components(g), component);
    }
}
