//! `slist`: a singly linked list.

g_lang::g! {
    #![g(export)]
    pub use crate::cursors;
    use crate::utility;

    #[doc(hidden)]
    struct slist_node<T> { slist_node<T>* next; T value; };

    /// A position in an `slist`. The end is null.
    struct slist_cursor<T> { slist_node<T>* node; };

    #[unsafe(lawful)]
    model <T> Cursor<slist_cursor<T>> {
        type element = T;
        fun address(slist_cursor<T> c) -> T*@ {
            if (checks_iterators and c.node == null) panic("an iterator was read at the end of its container");
            return &c.node->value;
        }
        fun same_position(slist_cursor<T> a, slist_cursor<T> b) -> bool@ { return a.node == b.node; }
        fun step(slist_cursor<T>! c) {
            if (checks_iterators and c.node == null) panic("an iterator was stepped out of its container");
            c.node = c.node->next;
        }
    };

    /// Reads an `slist`.
    type slist_iterator<T> = cursor_iterator<slist_cursor<T>, read_only>;
    /// Reads and writes an `slist`.
    type mutable_slist_iter<T> = cursor_iterator<slist_cursor<T>, writable>;

    /// A sequence that grows at its front in constant time, and whose elements never move.
    #[unsafe(trusted, send)]
    class slist<T> {
        slist() { }
        where { CopyConstructible<T> } slist(slist<T> other) : count(other.count) {
            let link = &head;
            for (let node = other.head; node != null; node = node->next) {
                *link = new slist_node<T>{value = node->value};
                link = &(*link)->next;
            }
        }
        ~slist() {
            while (head != null) delete memory.replace(head, @slist_node<T>*(head->next));
        }
        slist_node<T>* head;
        int count;
    };

    #[unsafe(trusted, aliasing)]
    fun operator=<T>(slist<T>! target, slist<T>@ source) -> slist<T>! {
        swap(target, source);
        return target;
    }

    #[unsafe(trusted)]
    fun size<T>(slist<T> list) -> int@ { return list.count; }

    #[unsafe(trusted)]
    fun push_front<T>(T@ value, slist<T>! list) {
        list.head = new slist_node<T>{next = list.head, value = move(value)};
        ++list.count;
    }

    #[unsafe(trusted, lawful)]
    fun begin<T>(slist<T> list) -> slist_iterator<T>@ { return @slist_iterator<T>{cursor = @slist_cursor<T>{node = list.head}}; }

    #[unsafe(trusted, lawful)]
    fun end<T>(slist<T>) -> slist_iterator<T>@ { return @slist_iterator<T>(); }

    #[unsafe(trusted, lawful, stable)]
    fun begin<T>(slist<T>! list) -> mutable_slist_iter<T>@ {
        return @mutable_slist_iter<T>{cursor = @slist_cursor<T>{node = list.head}};
    }

    #[unsafe(trusted, lawful, stable)]
    fun end<T>(slist<T>!) -> mutable_slist_iter<T>@ { return @mutable_slist_iter<T>(); }

    model <T> DefaultConstructible<slist<T>> { };
    model <T> where { CopyConstructible<T> } Regular<slist<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<slist<T>> {
        type value = T;
        type iterator = slist_iterator<T>;
    };

    #[unsafe(lawful)]
    model <T> where { Regular<T> } MutableRange<slist<T>> { type mutable_iterator = mutable_slist_iter<T>; };
}
