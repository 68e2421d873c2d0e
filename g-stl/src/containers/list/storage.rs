//! The circle of nodes behind a `list`.

g_lang::g! {
    #![g(export)]
    use crate::containers::checks;
    use crate::containers::list::cursor;

    #[cfg(debug_assertions)]
    fun link_of_element() -> list_link@ { return @list_link{has_value = true}; }

    #[cfg(not(debug_assertions))]
    fun link_of_element() -> list_link@ { return @list_link(); }

    fun join(list_link*@ before, list_link*@ after) {
        before->next = after;
        after->prev = before;
    }

    fun value_in<T>(list_link* link) -> T! { return @list_node<T>*(link)->value; }

    /// Unlinks a node and frees it. Its value dies later, when the list is in order again.
    fun take_node<T>(list_link*@ link, ptrdiff_t! count) -> T@ {
        join(link->prev, link->next);
        --count;
        let value = memory.take(&value_in<|T|>(link));
        memory.deallocate(@list_node<T>*(link), 1);
        return value;
    }

    /// The sentinel is on the heap, because a list moves bit for bit.
    // Invariant: the links from `sentinel` make one circle in both directions, through `count` live
    // nodes. It owns them all, so it can be sent as its elements can.
    #[unsafe(trusted, send)]
    class circle<T> {
        circle() : sentinel(new (memory.allocate<|list_link|>(1)) list_link()) {
            join(sentinel, sentinel);
        }
        ~circle() {
            while (count > 0) take_node<|T|>(sentinel->next, count);
            memory.deallocate(sentinel, 1);
        }
        list_link* sentinel;
        ptrdiff_t count;
    };

    fun add_node<T>(list_link*@ position, T@ value, circle<T>! nodes) -> list_link*@ {
        nodes.count = checked_size(nodes.count + 1);
        let node = memory.allocate<|list_node<T>|>(1);
        new (node) list_node<T>{link = link_of_element(), value = move(value)};
        join(position->prev, @list_link*(node));
        join(@list_link*(node), position);
        return @list_link*(node);
    }

    /// Moves the `n` nodes from `first` up to `last` before `position`. The circles may be the
    /// same.
    fun move_nodes<T>(
        list_link*@ position,
        circle<T>! source, list_link*@ first, list_link*@ last, ptrdiff_t@ n,
        circle<T>! target
    ) {
        if (first == last or position == first or position == last) return;
        if (&source != &target) {
            target.count = checked_size(target.count + n);
            source.count -= n;
        }
        let final = last->prev;
        join(first->prev, last);
        join(position->prev, first);
        join(final, position);
    }
}
