//! A slice as the sequence of its elements' addresses, which can be copied even if they cannot.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::cursors;
    use crate::functional::function_objects;

    struct address_cursor<T> { const T* position; ptrdiff_t index; };

    #[unsafe(lawful)] // Its element is a part of it, as a `counting_iter`'s is.
    model <T> RandomAccessCursor<address_cursor<T>> {
        type element = const T*;
        fun address(address_cursor<T> c) -> element*@ { return @element*(&c.position); }
        fun same_position(address_cursor<T> a, address_cursor<T> b) -> bool@ {
            return a.index == b.index;
        }
        fun jump(address_cursor<T>! c, ptrdiff_t steps) {
            c.position += steps;
            c.index += steps;
        }
        fun step(address_cursor<T>! c) { jump(c, 1); }
        fun step_back(address_cursor<T>! c) { jump(c, -1); }
        fun steps_between(address_cursor<T> from, address_cursor<T> to) -> ptrdiff_t@ {
            return to.index - from.index;
        }
    };

    type address_iterator<T> = cursor_iterator<address_cursor<T>, read_only>;

    extern fun length_of<T>(slice<T> xs) -> ptrdiff_t@ { xs.len() as isize }

    fun first_of<T>(slice<T> xs) -> address_iterator<T>@ {
        return @address_iterator<T>{cursor = @address_cursor<T>{position = begin(xs)}};
    }

    fun last_of<T>(slice<T> xs) -> address_iterator<T>@ { return first_of(xs) + length_of(xs); }

    fun index_of<T>(address_iterator<T> i) -> size_t@ { return @size_t(i.cursor.index); }

    fun points_before<T> where { LessThanComparable<T> } (const T* a, const T* b) -> bool@ {
        return sorts_before(*a, *b);
    }

    fun points_to_same<T> where { EqualityComparable<T> } (const T* a, const T* b) -> bool@ {
        return *a == *b;
    }
}
