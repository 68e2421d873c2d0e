//! `slist`: a singly linked list, and the operations that relink its nodes.

pub mod basics;
#[doc(hidden)]
pub mod cursor;
mod storage;

pub use crate::containers::slist::basics::{mutable_slist_iter, slist, slist_iterator};

g_lang::g! {
    #![g(export)]
    pub use crate::containers::slist::basics;
    use crate::algorithms::sorting::sorts;
    use crate::containers::checks;
    use crate::containers::slist::storage;
    use crate::containers::vector;
    use crate::functional::function_objects;
    import slist_internals.storage_of;

    // The trusted functions follow only the links of their own lists, which are whole whenever a
    // comparison or a destructor runs. A list that is merged with itself stays as it is.

    /// The position before `position`, which is not the first. Linear in the elements before it.
    fun previous<T, A>(cursor_iterator<slist_cursor<T>, A> position, slist<T> l)
    -> cursor_iterator<slist_cursor<T>, A>@ {
        let node = storage_of(l).head;
        while (*link_after(node) != position.cursor.node) node = node->next;
        return @cursor_iterator<slist_cursor<T>, A>{cursor = @slist_cursor<T>{node = node}};
    }

    /// Moves all elements of `source`, another list, before `position`. Linear.
    fun splice<T, A>
    (cursor_iterator<slist_cursor<T>, A> position, slist<T>! source, slist<T>! target) {
        let! nodes = storage_of(target);
        move_nodes(link_to(position.cursor.node, nodes), storage_of(source), nodes);
    }

    /// Moves all elements of `source`, another list, after the element at `position`. Linear in
    /// their number.
    fun splice_after<T, A>
    (cursor_iterator<slist_cursor<T>, A> position, slist<T>! source, slist<T>! target) {
        move_nodes(link_after(position.cursor.node), storage_of(source), storage_of(target));
    }

    /// Reverses the order, and moves no element. Linear.
    #[unsafe(trusted)]
    fun reverse<T>(slist<T>! l) {
        let rest = memory.replace<|slist_node<T>*|>(storage_of(l).head, null);
        while (rest != null) move_first(&rest, &storage_of(l).head);
    }

    /// Puts the elements in ascending order, and keeps that of equivalent ones. O(n log n)
    /// comparisons.
    ///
    /// It sorts the nodes' addresses apart from the list, which stays as it was if `less` panics.
    #[unsafe(trusted)]
    fun sort<T>(relation<T> less, slist<T>! l) {
        let nodes = @vector<slist_node<T>*>();
        reserve(size(l), nodes);
        for (let node = storage_of(l).head; node != null; node = node->next) push_back(node, nodes);
        stable_sort(data(nodes), data(nodes) + size(nodes),
                    fun(slist_node<T>* a, slist_node<T>* b): less(a->value, b->value));
        let link = &storage_of(l).head;
        for (let node : nodes) link = &(*link = node)->next;
        *link = null;
    }

    /// Moves the elements of one sorted list into another, each after its equivalents there.
    /// Linear.
    #[unsafe(trusted, aliasing)]
    fun merge<T>(slist<T>! source, relation<T> less, slist<T>! target) {
        if (&source == &target) return;
        for (let link = &storage_of(target).head; not empty(source); link = &(*link)->next) {
            if (*link != null and not less(front(source), (*link)->value)) continue;
            storage_of(target).count = checked_size(storage_of(target).count + 1);
            --storage_of(source).count;
            move_first(&storage_of(source).head, link);
        }
    }

    /// Erases the elements that pass a test, and gives their number. Linear.
    #[unsafe(trusted)]
    fun remove_if<T>(predicate<T> is_unwanted, slist<T>! l) -> int@ {
        let before = size(l);
        for (let link = &storage_of(l).head; *link != null;) {
            if (is_unwanted((*link)->value)) take_node(link, storage_of(l).count);
            else link = &(*link)->next;
        }
        return before - size(l);
    }

    /// Erases each element that matches the last one kept, and gives their number. Linear.
    #[unsafe(trusted)]
    fun unique<T>(relation<T> matches, slist<T>! l) -> int@ {
        let before = size(l);
        for (let kept = storage_of(l).head; kept != null; kept = kept->next) {
            while (kept->next != null and matches(kept->value, kept->next->value))
                take_node(&kept->next, storage_of(l).count);
        }
        return before - size(l);
    }

    /// `sort` by `<`.
    #[g(safe)]
    fun sort<T> where { LessThanComparable<T> } (slist<T>! l) { sort(sorted_order, l); }

    /// `sort`, in the order of the range forms.
    #[g(safe)]
    fun sort<T>(slist<T>! l, relation<T> less) { sort(less, l); }

    /// `merge` by `<`.
    #[unsafe(aliasing)]
    #[g(safe)]
    fun merge<T> where { LessThanComparable<T> } (slist<T>! source, slist<T>! target) {
        merge(source, sorted_order, target);
    }

    /// Erases the elements that equal `value`, and gives their number. Linear.
    #[unsafe(trusted)]
    fun remove<T> where { EqualityComparable<T> } (T@ value, slist<T>! l) -> int@ {
        return remove_if(fun(T element) unwanted=&value: element == *unwanted, l);
    }

    /// `unique`, in the order of the range forms. It gives the new end, as they do, but has erased
    /// the rest.
    #[g(safe)]
    fun unique<T>(slist<T>! l, relation<T> matches) -> mutable_slist_iter<T>@ {
        unique(matches, l);
        return end(l);
    }

    /// The same, by `==`.
    #[g(safe)]
    fun unique<T> where { EqualityComparable<T> } (slist<T>! l) -> mutable_slist_iter<T>@ {
        return unique(l, equal_to);
    }
}
