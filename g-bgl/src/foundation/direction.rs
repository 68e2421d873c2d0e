//! The tags that say which way a graph's edges can be followed.

g_lang::g! {
    #![g(export)]

    /// Edges are followed from source to target.
    #[g(name = "Directed")]
    struct directed { };

    /// Edges are directed, and a vertex also knows those that enter it.
    #[g(name = "Bidirectional")]
    struct bidirectional { };

    /// Edges are followed from either end.
    #[g(name = "Undirected")]
    struct undirected { };

    /// What a tag asks of a graph.
    concept Direction<D> {
        fun has_arrows(D) -> bool@ { return true; }
        fun keeps_in_edges(D) -> bool@ { return false; }
        D();
    };

    #[g(name = "DirectedModel")]
    model Direction<directed> { };

    #[g(name = "BidirectionalModel")]
    model Direction<bidirectional> { fun keeps_in_edges(bidirectional) -> bool@ { return true; } };

    #[g(name = "UndirectedModel")]
    model Direction<undirected> { fun has_arrows(undirected) -> bool@ { return false; } };
}

/// [`Directed`], [`Bidirectional`] or [`Undirected`].
pub trait DirectionTag: Sized + 'static {
    /// Its model of `Direction`.
    fn model() -> impl Direction<Self> + g_lang::rt::Callable;
}

macro_rules! tags {
    ($($tag:ident: $model:ident),*) => {$(
        impl DirectionTag for $tag {
            fn model() -> impl Direction<Self> + g_lang::rt::Callable {
                $model
            }
        }
    )*};
}

tags!(Directed: DirectedModel, Bidirectional: BidirectionalModel, Undirected: UndirectedModel);
