//! The containers as sources of views, whether or not their elements can be copied.

g_lang::g! {
    #![g(export)]
    pub use crate::views::sources;
    use crate::containers::adaptors::priority_queue;
    use crate::containers::adaptors::queue;
    use crate::containers::adaptors::stack;
    use crate::containers::deque;
    use crate::containers::list;
    use crate::containers::slist;
    use crate::containers::vector;
    use crate::interop::vec;

    private:

    extern fun slice_length<T>(slice<T> xs) -> ptrdiff_t@ { xs.len() as isize }
    extern fun vec_length<T>(Vec<T> xs) -> ptrdiff_t@ { xs.len() as isize }

    fun block_span<T>(const T* block, ptrdiff_t count) -> span<index_cursor<T>, front_to_back>@ {
        let first = @index_cursor<T>{block = @T*(block)};
        let last = @index_cursor<T>{block = @T*(block), index = count};
        return @span<index_cursor<T>, front_to_back>(first, last, count);
    }

    fun container_span<C> where { Cursor<C> }
    (cursor_iterator<C, read_only> first, cursor_iterator<C, read_only> last, int count)
    -> span<C, front_to_back>@ {
        return @span<C, front_to_back>(first.cursor, last.cursor, count);
    }

    public:

    // Each span is the ends of its container.

    #[unsafe(lawful)]
    model <T> Stored<slice<T>> {
        type cursor = index_cursor<T>;
        fun span_of(slice<T> xs) -> span<cursor, front_to_back>@ {
            return block_span(begin(xs), slice_length(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Stored<Vec<T>> {
        type cursor = index_cursor<T>;
        fun span_of(Vec<T> xs) -> span<cursor, front_to_back>@ {
            return block_span(begin(xs), vec_length(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Stored<vector<T>> {
        type cursor = index_cursor<T>;
        fun span_of(vector<T> xs) -> span<cursor, front_to_back>@ {
            return block_span(data(xs), size(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Stored<deque<T>> {
        type cursor = deque_cursor<T>;
        fun span_of(deque<T> xs) -> span<cursor, front_to_back>@ {
            return container_span(begin(xs), end(xs), size(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Stored<list<T>> {
        type cursor = list_cursor<T>;
        fun span_of(list<T> xs) -> span<cursor, front_to_back>@ {
            return container_span(begin(xs), end(xs), size(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Stored<slist<T>> {
        type cursor = slist_cursor<T>;
        fun span_of(slist<T> xs) -> span<cursor, front_to_back>@ {
            return container_span(begin(xs), end(xs), size(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Stored<stack<T>> {
        type cursor = array_cursor<T>;
        fun span_of(stack<T> xs) -> span<cursor, front_to_back>@ {
            return container_span(begin(xs), end(xs), size(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Stored<queue<T>> {
        type cursor = deque_cursor<T>;
        fun span_of(queue<T> xs) -> span<cursor, front_to_back>@ {
            return container_span(begin(xs), end(xs), size(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Stored<priority_queue<T>> {
        type cursor = array_cursor<T>;
        fun span_of(priority_queue<T> xs) -> span<cursor, front_to_back>@ {
            return container_span(begin(xs), end(xs), size(xs));
        }
    };

    #[unsafe(lawful)]
    model <T> Viewable<deque<T>> {
        type source = span<deque_cursor<T>, run_by_run>;
        fun borrow_source(deque<T> xs) -> source@ {
            return @source(begin(xs).cursor, end(xs).cursor, size(xs));
        }
    };
}
