//! Moving elements bit for bit, for the algorithms that reorder them.
//!
//! Two rules keep this sound whatever a comparison does. When one is called, a guard stands ready to put
//! each element back exactly once. And the bits that it saw are the bits that are kept, since a Rust
//! value may change behind a shared reference.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::functions;

    /// The position `n` steps after `first`.
    fun ahead<Iter> where { RandomAccessIterator<Iter> } (Iter first, ptrdiff_t n) -> Iter@ {
        return first + @difference_of<Iter>(n);
    }

    /// The address of the element `n` steps after `first`.
    fun slot<Iter> where { MutableRandomAccessIterator<Iter> } (Iter first, ptrdiff_t n) -> value_of<Iter>*@ {
        return &*ahead(first, n);
    }

    /// The number of steps from `first` to `last`.
    fun length<Iter> where { RandomAccessIterator<Iter> } (Iter first, Iter last) -> ptrdiff_t@ {
        return @ptrdiff_t(last - first);
    }

    /// Moves one object to raw storage, which may be its own.
    fun move_bits<T>(const T* from, T* to) { new (to) T(memory.take(from)); }

    /// Room for one object, which it does not destroy.
    extern type storage<T> = ::std::mem::MaybeUninit<T>;
    extern fun stored<T>(T@ value) -> storage<T>@ { ::std::mem::MaybeUninit::new(value) }

    /// An element that has been lifted out, and the gap that it falls into when the hole dies.
    class hole<T> {
        hole(T* position) : lifted(stored(memory.take(position))), gap(position) { }
        ~hole() { move_bits(@T*(&lifted), gap); }
        storage<T> lifted;
        T* gap;
    };

    /// The element that was lifted out.
    fun held<T>(hole<T> h) -> T { return *@const T*(&h.lifted); }

    /// Moves an element into the gap, which is then where that element was.
    fun fill_from<T>(T* source, hole<T>! h) {
        move_bits(source, h.gap);
        h.gap = source;
    }

    /// Raw storage on the heap.
    class buffer<T> {
        buffer(ptrdiff_t room) : data(memory.allocate<|T|>(room)), room(room) { }
        ~buffer() { memory.deallocate(data, room); }
        T* data;
        ptrdiff_t room;
    };

    /// A queue of elements that have been moved out to raw storage. As many positions from `gap` on are
    /// empty, and the elements return to those when the queue dies.
    class parked<Iter, T> where { MutableForwardIterator<Iter>, value_of<Iter> == T } {
        parked(Iter gap, T* room) : gap(gap), front(room), back(room) { }
        ~parked() { for (; front != back; ++front, ++gap) move_bits(front, &*gap); }
        Iter gap;
        T* front;
        T* back;
    };
}
