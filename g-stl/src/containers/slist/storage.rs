//! The chain of nodes behind an `slist`.
//!
//! A link is the address of a pointer to a node: of `head`, or of another node's `next`.

g_lang::g! {
    #![g(export)]
    use crate::containers::checks;
    use crate::containers::slist::cursor;

    /// Unlinks a node and frees it. Its value dies later, when the list is in order again.
    fun take_node<T>(slist_node<T>** link, ptrdiff_t! count) -> T@ {
        let node = *link;
        *link = node->next;
        --count;
        let value = memory.take(&node->value);
        memory.deallocate(node, 1);
        return value;
    }

    /// A class of its own, so that a constructor of `slist` that panics still destroys what it has
    /// built.
    // Invariant: `count` live nodes lead from `head` to null. It owns them all, so it can be sent
    // as its elements can.
    #[unsafe(trusted, send)]
    class chain<T> {
        chain() { }
        ~chain() { while (head != null) take_node(&head, count); }
        slist_node<T>* head;
        ptrdiff_t count;
    };

    /// Gives the link after the new node.
    fun add_node<T>(slist_node<T>** link, T@ value, chain<T>! nodes) -> slist_node<T>**@ {
        nodes.count = checked_size(nodes.count + 1);
        *link = new (memory.allocate<|slist_node<T>|>(1)) slist_node<T>{
            next = *link, value = move(value)
        };
        return &(*link)->next;
    }

    /// The link that leads to `node`, or the last link if that is null. Linear.
    fun link_to<T>(slist_node<T>* node, chain<T>! nodes) -> slist_node<T>**@ {
        let link = &nodes.head;
        for (; *link != node; link = &(*link)->next) check_position(*link != null);
        return link;
    }

    fun link_after<T>(slist_node<T>* node) -> slist_node<T>**@ {
        check_position(node != null);
        return &node->next;
    }

    /// Moves the node that one link leads to, to another link. The caller keeps the counts.
    fun move_first<T>(slist_node<T>** from, slist_node<T>** to) {
        let node = *from;
        *from = node->next;
        node->next = *to;
        *to = node;
    }

    /// Moves all nodes of another chain to `link`. Linear in their number.
    fun move_nodes<T>(slist_node<T>** link, chain<T>! source, chain<T>! target) {
        check_position(&source != &target);
        target.count = checked_size(target.count + source.count);
        source.count = 0;
        *link_to<|T|>(null, source) = *link;
        *link = memory.replace<|slist_node<T>*|>(source.head, null);
    }
}
