//! The short forms for planarity.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::planarity::kuratowski;
    use crate::planarity::straight_lines;

    /// How a graph lies in the plane without crossings.
    class planar_embedding {
        planar_embedding(vector<vector<int>>@ lists) : around(move(lists)) { }
        planar_embedding(planar_embedding other) : around(other.around) { }
    private:
        vector<vector<int>> around;
    };

    /// The proof that a graph is planar, or that it is not.
    union planarity_proof {
        planar_embedding embedding;
        /// The edges of a subdivision of K5 or K3,3.
        vector<pair<int, int>> kuratowski_subgraph;
    };

    /// Whether the graph can be drawn without crossings. O(V + E).
    #[g(name = "generic_is_planar")]
    fun is_planar<G> where { NumberedGraph<G> } (G g) -> bool@ {
        return can_be_embedded(simple_neighbors(g));
    }

    /// An embedding in O(V + E), or else a Kuratowski subgraph in O((V + E) log V).
    #[g(name = "generic_planarity")]
    fun planarity<G> where { NumberedGraph<G> } (G g) -> planarity_proof@ {
        let neighbors = simple_neighbors(g);
        let tree = palm_tree_of(neighbors);
        let sides = sides_of(tree);
        if (sides.second) {
            return @planarity_proof{embedding = @planar_embedding(rotations_of(tree, sides.first))};
        }
        return @planarity_proof{kuratowski_subgraph = obstruction_in(neighbors)};
    }

    /// The neighbors of `v`, in their order round it.
    fun neighbors_around(int v, planar_embedding embedding) -> vector<int> {
        return embedding.around[v];
    }

    /// The vertices along each face. Each component with edges has an outer face of its own. O(V).
    fun planar_faces(planar_embedding embedding) -> vector<vector<int>>@ {
        return faces_of(darts_of(embedding.around));
    }

    /// For each vertex an x up to 2V and a y up to V, such that straight edges do not cross. O(V).
    fun straight_line_drawing(planar_embedding embedding) -> vector<pair<int, int>>@ {
        return grid_places(embedding.around);
    }
}
