//! The graphs that several threads may read. rustc checks each claim.

g_lang::g! {
    #![g(export)]
    pub use crate::graphs;
    #[cfg(feature = "petgraph")]
    pub use crate::interop::petgraph;

    model <D, V, E> where { Sync<D>, Sync<V>, Sync<E> } Sync<adjacency_list<D, V, E>> { };
    model <D, E> where { Sync<D>, Sync<E> } Sync<adjacency_matrix<D, E>> { };
    model <E> where { Sync<E> } Sync<compressed_sparse_row_graph<E>> { };
    model Sync<grid_graph> { };

    model Sync<directed> { };
    model Sync<bidirectional> { };
    model Sync<undirected> { };

    #[cfg(feature = "petgraph")]
    model <N, E> where { Sync<N>, Sync<E> } Sync<di_graph<N, E>> { };
    #[cfg(feature = "petgraph")]
    model <N, E> where { Sync<N>, Sync<E> } Sync<un_graph<N, E>> { };
    #[cfg(feature = "petgraph")]
    model <N, E> where { Sync<N>, Sync<E> } Sync<stable_di_graph<N, E>> { };
    #[cfg(feature = "petgraph")]
    model <N, E> where { Sync<N>, Sync<E> } Sync<stable_un_graph<N, E>> { };
    #[cfg(feature = "petgraph")]
    model <N, E> where { Sync<N>, Sync<E> } Sync<di_csr<N, E>> { };
    #[cfg(feature = "petgraph")]
    model <N, E> where { Sync<N>, Sync<E> } Sync<un_csr<N, E>> { };
}
