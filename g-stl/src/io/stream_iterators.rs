//! Streams as sequences of values.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::io::streams;

    // A `const char*` from safe code is a literal, which ends in a zero and never dies. The writer
    // holds no pointer, and has room for any number of values, so it is lawful.

    /// Writes each value to a stream, with a separator after it.
    struct ostream_iterator<T> { ostream out; String separator; };

    /// `@ostream_iterator<T>(out, separator)`.
    #[unsafe(trusted)]
    fun operator@<T>(ostream out, const char* separator) -> ostream_iterator<T>@ {
        return @ostream_iterator<T>{out = out, separator = @String(separator)};
    }

    /// `@ostream_iterator<T>(out)` writes no separator.
    fun operator@<T>(ostream out) -> ostream_iterator<T>@ { return @ostream_iterator<T>(out, ""); }

    /// `@ostream_iterator<T>(separator)` writes to standard output.
    #[unsafe(trusted)]
    fun operator@<T>(const char* separator) -> ostream_iterator<T>@ {
        return @ostream_iterator<T>(cout, separator);
    }

    /// Writes `value` and the separator.
    fun operator<< <T> where { OutputStreamable<T> }
    (ostream_iterator<T>! i, T value) -> ostream_iterator<T>! {
        i.out << value << i.separator;
        return i;
    }

    #[unsafe(lawful)] model <T> Regular<ostream_iterator<T>> { };
    #[unsafe(lawful)] model <T> where { OutputStreamable<T> }
    OutputIterator<ostream_iterator<T>, T> { };

    /// Reads values from a stream until a read fails. It is always one value ahead.
    class istream_iterator<T> {
        /// The end of every stream.
        where { DefaultConstructible<T> } istream_iterator() : source("") { }
        /// Reads the first value.
        where { DefaultConstructible<T>, InputStreamable<T> } istream_iterator(istream stream)
        : source(stream) {
            has_value = good(source >> value);
        }
        where { CopyConstructible<T> } istream_iterator(istream_iterator<T> other)
        : source(other.source), value(other.value), has_value(other.has_value) { }
    private:
        istream source;
        T value;
        bool has_value;
    };

    /// Takes the place of `source` in its stream.
    fun operator=<T>(istream_iterator<T>! target, istream_iterator<T>@ source)
    -> istream_iterator<T>! {
        swap(target, source);
        return target;
    }

    /// The value that was read last. Panics at the end.
    fun operator*<T>(istream_iterator<T> i) -> T {
        if (not i.has_value) panic("an iterator was read out of range, at the end of its stream");
        return i.value;
    }

    /// Reads the next value.
    fun operator++<T> where { InputStreamable<T> }
    (istream_iterator<T>! i) -> istream_iterator<T>! {
        i.has_value = good(i.source >> i.value);
        return i;
    }

    /// Whether both are at the end, or neither is.
    fun operator==<T>(istream_iterator<T> i, istream_iterator<T> j) -> bool@ {
        return i.has_value == j.has_value;
    }

    /// Whether just one is at the end.
    fun operator!=<T>(istream_iterator<T> i, istream_iterator<T> j) -> bool@ {
        return i.has_value != j.has_value;
    }

    model <T> where { CopyConstructible<T>, InputStreamable<T> }
    InputIterator<istream_iterator<T>> {
        type value = T;
        type difference = ptrdiff_t;
    };
}
