//! Moving elements bit for bit, for the algorithms that reorder them.
//!
//! Two rules keep this sound whatever a comparison does. When one is called, a guard stands ready
//! to put each element back exactly once. And the bits that it saw are the bits that are kept,
//! since a Rust value may change behind a shared reference.

g_lang::g! {
    #![g(export)]

    /// Moves one object to raw storage, which may be its own.
    fun move_bits<T>(const T* from, T* to) { new (to) T(memory.take(from)); }

    /// Moves `n` objects to raw storage, which may overlap them.
    fun move_bits<T>(const T* from, ptrdiff_t n, T* to) { memory.relocate(from, @size_t(n), to); }

    /// Exchanges two objects, which may be the same.
    fun exchange<T>(T* a, T* b) {
        let lifted = memory.take(a);
        move_bits(b, a);
        new (b) T(move(lifted));
    }

    /// Room for one object, which it does not destroy.
    extern type storage<T> = ::core::mem::MaybeUninit<T>;
    extern fun stored<T>(T@ value) -> storage<T>@ { ::core::mem::MaybeUninit::new(value) }

    /// How many objects a `shelf` has room for.
    let shelf_room = 64;

    /// Raw storage on the stack.
    extern type shelf<T> = ::core::mem::MaybeUninit<[T; 64]>;
    extern fun empty_shelf<T>() -> shelf<T>@ { ::core::mem::MaybeUninit::uninit() }
    fun start_of<T>(shelf<T>! room) -> T*@ { return @T*(&room); }

    /// Whether a value fits the registers, so that to write it twice is cheaper than to choose.
    fun is_slight<T>() -> bool@ { return memory.size_of<|T|>() <= 8; }

    /// Whether moves cost more than wrongly predicted branches. No shelf holds such values.
    fun is_bulky<T>() -> bool@ { return memory.size_of<|T|>() > 128; }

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
        buffer(ptrdiff_t room) : data(memory.allocate<|T|>(@size_t(room))), room(room) { }
        ~buffer() { memory.deallocate(data, @size_t(room)); }
        T* data;
        ptrdiff_t room;
    };
}
