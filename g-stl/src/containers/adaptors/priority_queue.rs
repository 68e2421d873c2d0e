//! `priority_queue`: the greatest first.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::vector;
    use crate::algorithms::sorting::heap;
    use crate::functional::function_objects;

    // The trusted functions give the steps of the ordering just the ends of `items`, and otherwise
    // pass on what a vector does.

    private:

    type heap_step<T> = fun(T*@, T*@);

    /// An ordering, compiled into the heap's loops. So a step costs one indirect call, and a
    /// comparison none.
    struct heap_order<T> { heap_step<T> admit_last; heap_step<T> expel_first; };

    fun order_by<T>(relation<T> less) -> heap_order<T>@ {
        return @heap_order<T>{
            admit_last = fun(T*@ first, T*@ last) { push_heap(first, last, less); },
            expel_first = fun(T*@ first, T*@ last) { pop_heap(first, last, less); }
        };
    }

    public:

    /// Gives its greatest element first, by the ordering that it was built with.
    // Invariant: the steps of `order` only rearrange the elements between the two pointers that
    // they are given.
    #[unsafe(trusted)]
    class priority_queue<T> {
        /// Ordered by the model of `LessThanComparable` that is in scope here.
        where { LessThanComparable<T> } priority_queue() : order(order_by<|T|>(sorted_order)) { }
        /// Ordered by `less`.
        priority_queue(relation<T> less) : order(order_by(less)) { }
        where { CopyConstructible<T> } priority_queue(priority_queue<T> other)
        : items(other.items), order(other.order) { }
    private:
        vector<T> items;
        heap_order<T> order;
    };

    /// `@priority_queue<T>(first, last, less)` has the elements between two iterators. Linear.
    fun operator@<Iter, T> where { InputIterator<Iter>, value_of<Iter> == T, Regular<T> }
    (Iter first, Iter last, relation<T> less) -> priority_queue<T>@ {
        let result = @priority_queue<T>(less);
        assign(first, last, result.items);
        make_heap(data(result.items), data(result.items) + size(result.items), less);
        return result;
    }

    /// The same, ordered by `<`.
    fun operator@<Iter, T>
    where { InputIterator<Iter>, value_of<Iter> == T, Regular<T>, LessThanComparable<T> }
    (Iter first, Iter last) -> priority_queue<T>@ {
        return @priority_queue<T>(first, last, sorted_order);
    }

    /// `@priority_queue<T>(range, less)` has the elements of any range. Linear.
    #[unsafe(trusted)]
    fun operator@<R, T> where { Range<R>, Range<R>.value == T, Regular<T> }
    (R range, relation<T> less) -> priority_queue<T>@ {
        return @priority_queue<T>(begin(range), end(range), less);
    }

    /// The same, ordered by `<`.
    #[g(safe)]
    fun operator@<R, T> where { Range<R>, Range<R>.value == T, Regular<T>, LessThanComparable<T> }
    (R range) -> priority_queue<T>@ {
        return @priority_queue<T>(range, sorted_order);
    }

    /// A priority queue is a range too, but its copy keeps its ordering.
    #[unsafe(trusted)]
    fun operator@<T> where { Regular<T>, LessThanComparable<T> }
    (priority_queue<T> other) -> priority_queue<T>@ {
        let result = @priority_queue<T>();
        result.items = other.items;
        result.order = other.order;
        return result;
    }

    /// Takes the elements and the ordering of `source`, which is a copy unless it is a temporary.
    #[g(safe)]
    fun operator=<T>(priority_queue<T>! target, priority_queue<T>@ source) -> priority_queue<T>! {
        swap(target, source);
        return target;
    }

    /// The number of elements, in constant time.
    #[unsafe(trusted)]
    fun size<T>(priority_queue<T> q) -> int@ { return size(q.items); }

    /// Whether there is no element.
    #[g(safe)]
    fun empty<T>(priority_queue<T> q) -> bool@ { return size(q) == 0; }

    /// The greatest element. Panics if there is none.
    #[unsafe(trusted)]
    fun top<T>(priority_queue<T> q) -> T { return front(q.items); }

    /// Adds an element. At most log n comparisons.
    #[unsafe(trusted)]
    fun push<T>(T@ value, priority_queue<T>! q) {
        push_back(move(value), q.items);
        q.order.admit_last(data(q.items), data(q.items) + size(q));
    }

    /// Removes the greatest element and gives it. At most 2 log n comparisons. Panics if there is
    /// none.
    #[unsafe(trusted)]
    fun take_top<T>(priority_queue<T>! q) -> T@ {
        q.order.expel_first(data(q.items), data(q.items) + size(q));
        return take_back(q.items);
    }

    /// Removes the greatest element. At most 2 log n comparisons. Panics if there is none.
    #[g(safe)]
    fun pop<T>(priority_queue<T>! q) { take_top(q); }

    /// Removes all elements. Linear.
    #[unsafe(trusted)]
    fun clear<T>(priority_queue<T>! q) { clear(q.items); }

    /// The position of the greatest element. The others follow in no particular order.
    #[unsafe(trusted, lawful)]
    fun begin<T>(priority_queue<T> q) -> vector_iterator<T>@ { return begin(q.items); }

    /// The position after the last element.
    #[unsafe(trusted, lawful)]
    fun end<T>(priority_queue<T> q) -> vector_iterator<T>@ { return end(q.items); }

    model <T> where { LessThanComparable<T> } DefaultConstructible<priority_queue<T>> { };
    model <T> where { CopyConstructible<T> } Regular<priority_queue<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<priority_queue<T>> {
        type value = T;
        type iterator = vector_iterator<T>;
    };

    model <T> where { CopyConstructible<T> } Container<priority_queue<T>> { };
}
