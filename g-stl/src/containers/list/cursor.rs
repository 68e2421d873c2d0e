//! Positions in a doubly linked list.

g_lang::g! {
    #![g(export)]
    use crate::containers::checks;
    use crate::iterators::cursors;

    /// The part of a node that the sentinel has too. In debug builds it knows which of them it is.
    #[doc(hidden)]
    struct list_link {
        list_link* next;
        list_link* prev;
        #[cfg(debug_assertions)] bool has_value;
    };

    /// A node starts with its link, so their pointers convert.
    #[doc(hidden)]
    #[repr(C)]
    struct list_node<T> { list_link link; T value; };

    /// A position in a `list`. The end is its sentinel.
    struct list_cursor<T> { list_link* link; };

    private:

    #[cfg(debug_assertions)]
    fun may_have_value(list_link* link) -> bool@ { return link != null and link->has_value; }

    #[cfg(not(debug_assertions))]
    fun may_have_value(list_link*) -> bool@ { return true; }

    public:

    #[unsafe(lawful)] // The links of one circle obey the laws.
    model <T> BidirectionalCursor<list_cursor<T>> {
        type element = T;
        fun address(list_cursor<T> c) -> T*@ {
            check_readable(may_have_value(c.link));
            return &@list_node<T>*(c.link)->value;
        }
        fun same_position(list_cursor<T> a, list_cursor<T> b) -> bool@ { return a.link == b.link; }
        fun step(list_cursor<T>! c) {
            check_step(may_have_value(c.link));
            c.link = c.link->next;
        }
        fun step_back(list_cursor<T>! c) {
            check_step(c.link != null and may_have_value(c.link->prev));
            c.link = c.link->prev;
        }
    };
}
