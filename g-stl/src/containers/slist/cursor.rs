//! Positions in a singly linked list.

g_lang::g! {
    #![g(export)]
    use crate::containers::checks;
    use crate::iterators::cursors;

    #[doc(hidden)]
    struct slist_node<T> { slist_node<T>* next; T value; };

    /// A position in an `slist`. The end is null.
    struct slist_cursor<T> { slist_node<T>* node; };

    #[unsafe(lawful)] // The links of one chain obey the laws.
    model <T> Cursor<slist_cursor<T>> {
        type element = T;
        fun address(slist_cursor<T> c) -> T*@ {
            check_readable(c.node != null);
            return &c.node->value;
        }
        fun same_position(slist_cursor<T> a, slist_cursor<T> b) -> bool@ {
            return a.node == b.node;
        }
        fun step(slist_cursor<T>! c) {
            check_step(c.node != null);
            c.node = c.node->next;
        }
    };
}
