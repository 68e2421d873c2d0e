//! The sequences can be sorted and rearranged whether or not their elements can be copied.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::permutable;
    use crate::containers::deque;
    use crate::containers::list;
    use crate::containers::slist;
    use crate::containers::vector;
    use crate::interop::vec;

    // Each is lawful because it has the `begin` and `end` of its `MutableRange`.
    #[unsafe(lawful)] model <T> PermutableRange<Vec<T>> { type position = T*; };
    #[unsafe(lawful)] model <T> PermutableRange<vector<T>> { type position = mutable_vector_iter<T>; };
    #[unsafe(lawful)] model <T> PermutableRange<deque<T>> { type position = mutable_deque_iter<T>; };
    #[unsafe(lawful)] model <T> PermutableRange<list<T>> { type position = mutable_list_iter<T>; };
    #[unsafe(lawful)] model <T> PermutableRange<slist<T>> { type position = mutable_slist_iter<T>; };
}
