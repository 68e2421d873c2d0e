//! `list`: a doubly linked list, and the operations that relink its nodes.

pub mod basics;
#[doc(hidden)]
pub mod cursor;
mod storage;

pub use crate::containers::list::basics::{list, list_iterator, mutable_list_iter};

g_lang::g! {
    #![g(export)]
    pub use crate::containers::list::basics;
    use crate::algorithms::sorting::sorts;
    use crate::containers::checks;
    use crate::containers::list::storage;
    use crate::containers::vector;
    use crate::functional::function_objects;
    import list_internals.storage_of;

    // The trusted functions follow only the links of their own lists, which are whole whenever a
    // comparison or a destructor runs. A list that is merged with itself stays as it is.

    /// Moves all elements of `source`, another list, before `position`. Constant time.
    fun splice<T, A>
    (cursor_iterator<list_cursor<T>, A> position, list<T>! source, list<T>! target) {
        check_position(&source != &target);
        let sentinel = storage_of(source).sentinel;
        move_nodes(
            position.cursor.link,
            storage_of(source), sentinel->next, sentinel, size(source),
            storage_of(target)
        );
    }

    /// Moves one element of `source`, which may be `target`, before `position`. Constant time.
    fun splice<T, A, B>(
        cursor_iterator<list_cursor<T>, A> position,
        list<T>! source, cursor_iterator<list_cursor<T>, B> element,
        list<T>! target
    ) {
        check_position(element != end(source));
        let link = element.cursor.link;
        let! from = storage_of(source);
        move_nodes(position.cursor.link, from, link, link->next, 1, storage_of(target));
    }

    /// Moves a range of `source` before `position`, which is outside it. Linear, or constant within
    /// one list.
    fun splice<T, A, B, C>(
        cursor_iterator<list_cursor<T>, A> position,
        list<T>! source,
        cursor_iterator<list_cursor<T>, B>@ first,
        cursor_iterator<list_cursor<T>, C> last,
        list<T>! target
    ) {
        let start = first.cursor.link;
        let n = 0;
        if (&source != &target or checks_iterators)
            for (; first != last; ++first, ++n) check_position(n == 0 or first != position);
        let! from = storage_of(source);
        move_nodes(position.cursor.link, from, start, last.cursor.link, n, storage_of(target));
    }

    /// Reverses the order, and moves no element. Linear.
    #[unsafe(trusted)]
    fun reverse<T>(list<T>! l) {
        let link = storage_of(l).sentinel;
        do {
            swap(link->next, link->prev);
            link = link->prev;
        } while (link != storage_of(l).sentinel);
    }

    /// Puts the elements in ascending order, and keeps that of equivalent ones. O(n log n)
    /// comparisons.
    ///
    /// It sorts the nodes' addresses apart from the list, which stays as it was if `less` panics.
    #[unsafe(trusted)]
    fun sort<T>(relation<T> less, list<T>! l) {
        let links = @vector<list_link*>();
        reserve(size(l), links);
        let last = storage_of(l).sentinel;
        for (let link = last->next; link != last; link = link->next)
            push_back(link, links);
        stable_sort(data(links), data(links) + size(links),
                    fun(list_link* a, list_link* b): less(value_in<|T|>(a), value_in<|T|>(b)));
        let before = storage_of(l).sentinel;
        for (let link : links) join(memory.replace(before, link), link);
        join(before, storage_of(l).sentinel);
    }

    /// Moves the elements of one sorted list into another, each after its equivalents there.
    /// Linear.
    #[unsafe(trusted, aliasing)]
    fun merge<T>(list<T>! source, relation<T> less, list<T>! target) {
        if (&source == &target) return;
        for (let position = begin(target); position != end(target) and not empty(source);) {
            if (less(front(source), *position)) splice(position, source, begin(source), target);
            else ++position;
        }
        splice(end(target), source, target);
    }

    /// Erases the elements that pass a test, and gives their number. Linear.
    #[unsafe(trusted)]
    fun remove_if<T>(predicate<T> is_unwanted, list<T>! l) -> int@ {
        let before = size(l);
        for (let position = begin(l); position != end(l);) {
            if (is_unwanted(*position)) position = erase(position, l);
            else ++position;
        }
        return before - size(l);
    }

    /// Erases each element that matches the last one kept, and gives their number. Linear.
    #[unsafe(trusted)]
    fun unique<T>(relation<T> matches, list<T>! l) -> int@ {
        let before = size(l);
        for (let kept = begin(l); kept != end(l);) {
            let position = kept;
            for (++position; position != end(l) and matches(*kept, *position);) {
                position = erase(position, l);
            }
            kept = position;
        }
        return before - size(l);
    }

    /// `sort` by `<`.
    #[g(safe)]
    fun sort<T> where { LessThanComparable<T> } (list<T>! l) { sort(sorted_order, l); }

    /// `sort`, in the order of the range forms.
    #[g(safe)]
    fun sort<T>(list<T>! l, relation<T> less) { sort(less, l); }

    /// `merge` by `<`.
    #[unsafe(aliasing)]
    #[g(safe)]
    fun merge<T> where { LessThanComparable<T> } (list<T>! source, list<T>! target) {
        merge(source, sorted_order, target);
    }

    /// Erases the elements that equal `value`, and gives their number. Linear.
    #[unsafe(trusted)]
    fun remove<T> where { EqualityComparable<T> } (T@ value, list<T>! l) -> int@ {
        return remove_if(fun(T element) unwanted=&value: element == *unwanted, l);
    }

    /// `unique`, in the order of the range forms. It gives the new end, as they do, but has erased
    /// the rest.
    #[g(safe)]
    fun unique<T>(list<T>! l, relation<T> matches) -> mutable_list_iter<T>@ {
        unique(matches, l);
        return end(l);
    }

    /// The same, by `==`.
    #[g(safe)]
    fun unique<T> where { EqualityComparable<T> } (list<T>! l) -> mutable_list_iter<T>@ {
        return unique(l, equal_to);
    }
}
