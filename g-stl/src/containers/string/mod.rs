//! `string`: a sequence of bytes. Unlike Rust's `String`, it need not be UTF-8, and its bytes can
//! change.
//!
//! An operation that changes a string takes it last. One that searches a string takes it first.

pub mod basics;
pub mod searches;
mod storage;

pub use crate::containers::string::basics::{mutable_string_iter, string, string_iterator};

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::string::basics;
    pub use crate::containers::string::searches;
    use crate::containers::string::storage;
    import string_internals.storage_of;

    // A `const char*` from safe code is a literal, which ends in a zero and never dies. The trusted
    // functions read a literal up to its zero, and a string within its size. Those whose arguments
    // may overlap go through `replace`, which allows it.

    /// `@String(s)` is Rust's string, which `printf` takes for `%s`. Bytes that are not UTF-8
    /// become U+FFFD.
    #[g(name = "to_rust_string")]
    extern fun operator@(string s) -> String@ { ::alloc::string::String::from_utf8_lossy(s).into_owned() }

    /// `@String(s)`.
    fun to_string(string s) -> String@ { return @String(s); }

    /// Replaces the bytes with those of a literal.
    #[unsafe(trusted)]
    fun operator=(string! s, const char* text) -> string! {
        replace(0, npos, text, s);
        return s;
    }

    /// Places `text` before the byte at `index`. Linear.
    #[unsafe(aliasing)]
    fun insert(ptrdiff_t@ index, string text, string! s) { replace(index, 0, text, s); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun insert(ptrdiff_t@ index, const char* text, string! s) { replace(index, 0, text, s); }

    /// Adds `text` at the back, in amortized time linear in its size.
    #[unsafe(aliasing)]
    fun append(string text, string! s) { insert(size(s), text, s); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun append(const char* text, string! s) { insert(size(s), text, s); }
    /// Adds `n` copies of `c` at the back.
    fun append(ptrdiff_t@ n, char@ c, string! s) { insert(size(s), n, c, s); }

    /// `append(text, s)`.
    #[unsafe(aliasing)]
    fun operator+=(string! s, string text) -> string! {
        append(text, s);
        return s;
    }

    /// `append(text, s)`.
    #[unsafe(trusted)]
    fun operator+=(string! s, const char* text) -> string! {
        append(text, s);
        return s;
    }

    /// `push_back(c, s)`.
    fun operator+=(string! s, char@ c) -> string! {
        push_back(c, s);
        return s;
    }

    /// One after the other.
    fun operator+(string@ a, string b) -> string@ {
        a += b;
        return a;
    }

    /// One after the other.
    #[unsafe(trusted)]
    fun operator+(string@ a, const char* b) -> string@ {
        a += b;
        return a;
    }

    /// One after the other.
    #[unsafe(trusted)]
    fun operator+(const char* a, string b) -> string@ { return @string(a) + b; }
    /// One after the other.
    fun operator+(string@ a, char b) -> string@ {
        a += b;
        return a;
    }

    /// One after the other.
    fun operator+(char a, string b) -> string@ { return @string(1, a) + b; }

    model Addable<string> { };

    /// `n` bytes from `index` on, or as many as there are. Panics if the index is past the end.
    #[unsafe(trusted)]
    fun substr(string s, ptrdiff_t index, ptrdiff_t n) -> string@ {
        let result = @string();
        let count = clipped(index, n, size(s));
        replace_with_text(0, 0, c_str(s) + index, count, storage_of(result));
        return result;
    }

    /// The bytes from `index` on.
    fun substr(string s, ptrdiff_t index) -> string@ { return substr(s, index, npos); }

    private:

    fun compare_bytes(const char* a, ptrdiff_t a_size, const char* b, ptrdiff_t b_size) -> int@ {
        for (let i = @ptrdiff_t(0); i < a_size and i < b_size; ++i)
            if (a[i] != b[i]) return a[i] < b[i] ? -1 : 1;
        return a_size < b_size ? -1 : a_size > b_size ? 1 : 0;
    }

    public:

    /// Negative, zero or positive as `a` is before, equal to or after `b`. Linear.
    #[unsafe(trusted)]
    fun compare(string a, string b) -> int@ {
        return compare_bytes(c_str(a), size(a), c_str(b), size(b));
    }

    /// The same, for a literal.
    #[unsafe(trusted)]
    fun compare(string a, const char* b) -> int@ {
        return compare_bytes(c_str(a), size(a), b, length_of(b));
    }

    /// Compares with a literal.
    #[unsafe(trusted)]
    fun operator==(string a, const char* b) -> bool@ { return compare(a, b) == 0; }
    /// Compares with a literal.
    #[unsafe(trusted)]
    fun operator==(const char* a, string b) -> bool@ { return 0 == compare(b, a); }
    /// Compares with a literal.
    #[unsafe(trusted)]
    fun operator!=(string a, const char* b) -> bool@ { return compare(a, b) != 0; }
    /// Compares with a literal.
    #[unsafe(trusted)]
    fun operator!=(const char* a, string b) -> bool@ { return 0 != compare(b, a); }
    /// Compares with a literal.
    #[unsafe(trusted)] fun operator<(string a, const char* b) -> bool@ { return compare(a, b) < 0; }
    /// Compares with a literal.
    #[unsafe(trusted)] fun operator<(const char* a, string b) -> bool@ { return 0 < compare(b, a); }
    /// Compares with a literal.
    #[unsafe(trusted)] fun operator>(string a, const char* b) -> bool@ { return compare(a, b) > 0; }
    /// Compares with a literal.
    #[unsafe(trusted)] fun operator>(const char* a, string b) -> bool@ { return 0 > compare(b, a); }
    /// Compares with a literal.
    #[unsafe(trusted)]
    fun operator<=(string a, const char* b) -> bool@ { return compare(a, b) <= 0; }
    /// Compares with a literal.
    #[unsafe(trusted)]
    fun operator<=(const char* a, string b) -> bool@ { return 0 <= compare(b, a); }
    /// Compares with a literal.
    #[unsafe(trusted)]
    fun operator>=(string a, const char* b) -> bool@ { return compare(a, b) >= 0; }
    /// Compares with a literal.
    #[unsafe(trusted)]
    fun operator>=(const char* a, string b) -> bool@ { return 0 >= compare(b, a); }
}
