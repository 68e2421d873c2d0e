//! What lets a sequence be copied as one block of memory.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::models;
    use crate::containers::vector::cursor;
    use crate::iterators::cursors;

    // `copy` moves memory on the strength of these concepts, so they are lawful. Pointers and
    // vectors walk one block, and numbers and pointers are nothing but their bits.

    /// The elements lie side by side: `&*(i + n) == &*i + n`.
    #[unsafe(lawful)]
    concept ContiguousIterator<X> { refines RandomAccessIterator<X>; };

    #[unsafe(lawful)] model <T> where { CopyConstructible<T> } ContiguousIterator<const T*> { };
    #[unsafe(lawful)] model <T> where { CopyConstructible<T> } ContiguousIterator<T*> { };

    #[unsafe(lawful)]
    model <T, Access> where { CopyConstructible<T> }
    ContiguousIterator<cursor_iterator<array_cursor<T>, Access>> { };

    /// To copy the bits of a value is to copy or assign it, and to destroy it does nothing.
    #[unsafe(lawful)]
    concept BitwiseCopyable<T> { };

    #[unsafe(lawful)] model BitwiseCopyable<bool> { };
    #[unsafe(lawful)] model BitwiseCopyable<char> { };
    #[unsafe(lawful)] model BitwiseCopyable<signed char> { };
    #[unsafe(lawful)] model BitwiseCopyable<unsigned char> { };
    #[unsafe(lawful)] model BitwiseCopyable<short> { };
    #[unsafe(lawful)] model BitwiseCopyable<unsigned short> { };
    #[unsafe(lawful)] model BitwiseCopyable<int> { };
    #[unsafe(lawful)] model BitwiseCopyable<unsigned> { };
    #[unsafe(lawful)] model BitwiseCopyable<long> { };
    #[unsafe(lawful)] model BitwiseCopyable<unsigned long> { };
    #[unsafe(lawful)] model BitwiseCopyable<ptrdiff_t> { };
    #[unsafe(lawful)] model BitwiseCopyable<size_t> { };
    #[unsafe(lawful)] model BitwiseCopyable<i128> { };
    #[unsafe(lawful)] model BitwiseCopyable<u128> { };
    #[unsafe(lawful)] model BitwiseCopyable<float> { };
    #[unsafe(lawful)] model BitwiseCopyable<double> { };
    #[unsafe(lawful)] model <T> BitwiseCopyable<T*> { };
    #[unsafe(lawful)] model <T> BitwiseCopyable<const T*> { };
}
