//! Pointers are iterators.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::concepts;

    // Pointers into one block of memory obey the laws of iterators.

    /// Assigns to the target, and steps on.
    #[unsafe(lawful)]
    fun operator<< <T> where { Assignable<T> } (T*! position, T value) -> T*! {
        *position = value;
        return ++position;
    }

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } RandomAccessIterator<const T*> {
        type value = T;
        type difference = ptrdiff_t;
        fun is_contiguous(const T*) -> bool@ { return true; }
    };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } RandomAccessIterator<T*> {
        type value = T;
        type difference = ptrdiff_t;
        fun is_contiguous(T*) -> bool@ { return true; }
    };

    #[unsafe(lawful)]
    model <T> where { Assignable<T> } OutputIterator<T*, T> { };

    #[unsafe(lawful)]
    model <T> where { Regular<T> } MutableRandomAccessIterator<T*> { };
}
