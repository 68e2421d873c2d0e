//! The containers as targets of `collect`.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::collecting;
    use crate::containers::adaptors::priority_queue;
    use crate::containers::adaptors::queue;
    use crate::containers::adaptors::stack;
    use crate::containers::associative::concepts;
    use crate::containers::deque;
    use crate::containers::list;
    use crate::containers::slist;
    use crate::containers::vector;
    use crate::containers::vector::block_log;
    use crate::containers::vector::storage;
    use crate::interop::vec;
    use crate::views::walks;
    import vector_internals.storage_of;

    private:

    /// A container whose elements lie side by side, with raw storage behind them.
    #[unsafe(lawful)]
    concept Block<C, T> {
        /// Makes room for `n` more elements, and gives the first free place.
        fun spare_room(ptrdiff_t n, C!) -> T*@;
        /// Takes in `n` elements that have been built there.
        fun adopt(ptrdiff_t n, C!);
    };

    #[unsafe(lawful)] // `make_room` leaves `n` raw places behind the elements.
    model <T> Block<vector<T>, T> {
        fun spare_room(ptrdiff_t n, vector<T>! v) -> T*@ {
            make_room(n, storage_of(v));
            return storage_of(v).data + storage_of(v).count;
        }
        fun adopt(ptrdiff_t n, vector<T>! v) {
            storage_of(v).count += n;
            note_additions(n, storage_of(v).log);
        }
    };

    #[unsafe(lawful)] // `reserve` leaves `n` raw places behind the elements.
    model <T> Block<Vec<T>, T> {
        extern fun spare_room(ptrdiff_t n, Vec<T>! v) -> T*@ {
            v.reserve(n as usize);
            v.spare_capacity_mut().as_mut_ptr().cast()
        }
        #[g(requires = "`n` elements have been built behind the others")]
        extern fun adopt(ptrdiff_t n, Vec<T>! v) { unsafe { v.set_len(v.len() + n as usize) } }
    };

    /// Destroys the elements that have been built, unless their container has adopted them.
    class unadopted<T> {
        unadopted(T* first) : first(first) { }
        ~unadopted() { memory.destroy(first, @size_t(count)); }
        T* first;
        ptrdiff_t count;
    };

    /// Adds up to `n` elements with no test for room between them, so the loop can be vectorized.
    #[inline(always)]
    #[unsafe(trusted)] // It stops when the room is full, however many elements there really are.
    fun append_counted<S, C> where { YieldingStage<S>, Block<C, item_of<S>> }
    (S stage, ptrdiff_t n, C! container) {
        let built = @unadopted<item_of<S>>(spare_room(n, container));
        yield_while(stage, fun(item_of<S>@ x) &built {
            new (built.first + built.count) item_of<S>(move(x));
            return ++built.count < n;
        });
        adopt(memory.replace<|ptrdiff_t|>(built.count, 0), container);
    }

    public:

    model <T> Collection<vector<T>> {
        type element = T;
        fun add_element(T@ x, vector<T>! v) { push_back(move(x), v); }
        #[inline(always)]
        fun add_elements<S> where { YieldingStage<S>, item_of<S> == T } (view<S> xs, vector<T>! v) {
            let n = stated_size(xs.stage);
            if (n > 0) return append_counted(xs.stage, n, v);
            yield_each(xs.stage, fun(T@ x) &v { push_back(move(x), v); });
        }
    };

    model <T> Collection<Vec<T>> {
        type element = T;
        fun add_element(T@ x, Vec<T>! v) { push_back(move(x), v); }
        #[inline(always)]
        fun add_elements<S> where { YieldingStage<S>, item_of<S> == T } (view<S> xs, Vec<T>! v) {
            let n = stated_size(xs.stage);
            if (n > 0) return append_counted(xs.stage, n, v);
            yield_each(xs.stage, fun(T@ x) &v { push_back(move(x), v); });
        }
    };

    model <T> Collection<deque<T>> {
        type element = T;
        fun add_element(T@ x, deque<T>! c) { push_back(move(x), c); }
    };

    model <T> Collection<list<T>> {
        type element = T;
        fun add_element(T@ x, list<T>! c) { push_back(move(x), c); }
    };

    model <T> Collection<stack<T>> {
        type element = T;
        fun add_element(T@ x, stack<T>! c) { push(move(x), c); }
    };

    model <T> Collection<queue<T>> {
        type element = T;
        fun add_element(T@ x, queue<T>! c) { push(move(x), c); }
    };

    model <T> Collection<priority_queue<T>> {
        type element = T;
        fun add_element(T@ x, priority_queue<T>! c) { push(move(x), c); }
    };

    model <T> Collection<slist<T>> {
        type element = T;
        fun add_element(T@ x, slist<T>! l) {
            reverse(l);
            push_front(move(x), l);
            reverse(l);
        }
        // Only the front is near, so the list is turned round once for all the elements.
        fun add_elements<S> where { YieldingStage<S>, item_of<S> == T } (view<S> xs, slist<T>! l) {
            let more = @slist<T>();
            yield_each(xs.stage, fun(T@ x) &more { push_front(move(x), more); });
            reverse(l);
            reverse(more);
            while (not empty(more)) push_front(take_front(more), l);
            reverse(l);
        }
    };

    /// `@vector<T>(move(items))` collects an iterator of Rust's.
    fun operator@<I, T> where { RustSource<I>, YieldingStage<stage_of<I>>, piped_item<I> == T }
    (I@ items) -> vector<T>@ {
        return collect<|vector<T>|>(move(items));
    }

    /// `@Vec<T>(move(items))` collects an iterator of Rust's.
    fun operator@<I, T> where { RustSource<I>, YieldingStage<stage_of<I>>, piped_item<I> == T }
    (I@ items) -> Vec<T>@ {
        return collect<|Vec<T>|>(move(items));
    }

    #[g(fallback)]
    model <S> where { BackInsertionSequence<S> } Collection<S> {
        type element = element_of<S>;
        fun add_element(element@ x, S! sequence) { push_back(move(x), sequence); }
    };

    #[g(fallback)]
    model <C> where { UniqueAssociativeContainer<C> } Collection<C> {
        type element = element_of<C>;
        fun add_element(element@ x, C! c) { insert(move(x), c); }
    };

    #[g(fallback)]
    model <C> where { MultipleAssociativeContainer<C> } Collection<C> {
        type element = element_of<C>;
        fun add_element(element@ x, C! c) { insert(move(x), c); }
    };
}
