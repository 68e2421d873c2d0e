//! Searching a `string`. A search gives an index, or `npos`, in time bounded by the product of the
//! sizes.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::string::basics;

    // A `const char*` from safe code is a literal, which ends in a zero and never dies. The trusted
    // functions read a literal up to its zero, and a string within its size.

    private:

    type match_test = fun(string, string, ptrdiff_t) -> bool@;

    fun occurs_at(string s, string part, ptrdiff_t index) -> bool@ {
        if (index < 0 or index > size(s) - size(part)) return false;
        for (let i = 0; i < size(part); ++i) if (s[index + i] != part[i]) return false;
        return true;
    }

    fun is_one_of(string s, string part, ptrdiff_t index) -> bool@ {
        for (let c : part) if (index < size(s) and s[index] == c) return true;
        return false;
    }

    fun is_none_of(string s, string part, ptrdiff_t index) -> bool@ {
        return index < size(s) and not is_one_of(s, part, index);
    }

    /// A negative start, such as `npos`, is past the end.
    fun search_forwards(string s, string part, ptrdiff_t@ start, match_test matches) -> int@ {
        for (; 0 <= start and start <= size(s); ++start) {
            if (matches(s, part, start)) return @int(start);
        }
        return npos;
    }

    fun search_backwards(string s, string part, ptrdiff_t@ start, match_test matches) -> int@ {
        if (start < 0 or start > size(s)) start = size(s);
        for (; start >= 0; --start) if (matches(s, part, start)) return @int(start);
        return npos;
    }

    public:

    /// The first occurrence of `part`, at `start` or later.
    fun find(string s, string part, ptrdiff_t start) -> int@ {
        return search_forwards(s, part, start, occurs_at);
    }

    /// The same, in the whole string.
    fun find(string s, string part) -> int@ { return find(s, part, 0); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun find(string s, const char* part, ptrdiff_t start) -> int@ {
        return find(s, @string(part), start);
    }

    /// The same, for a literal in the whole string.
    #[unsafe(trusted)]
    fun find(string s, const char* part) -> int@ { return find(s, part, 0); }
    /// The same, for one byte.
    fun find(string s, char c, ptrdiff_t start) -> int@ {
        return find(s, @string(1, c), start);
    }

    /// The same, for one byte in the whole string.
    fun find(string s, char c) -> int@ { return find(s, c, 0); }

    /// The last occurrence of `part`, at `start` or earlier.
    fun rfind(string s, string part, ptrdiff_t start) -> int@ {
        return search_backwards(s, part, start, occurs_at);
    }

    /// The same, in the whole string.
    fun rfind(string s, string part) -> int@ { return rfind(s, part, npos); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun rfind(string s, const char* part, ptrdiff_t start) -> int@ {
        return rfind(s, @string(part), start);
    }

    /// The same, for a literal in the whole string.
    #[unsafe(trusted)]
    fun rfind(string s, const char* part) -> int@ { return rfind(s, part, npos); }
    /// The same, for one byte.
    fun rfind(string s, char c, ptrdiff_t start) -> int@ {
        return rfind(s, @string(1, c), start);
    }

    /// The same, for one byte in the whole string.
    fun rfind(string s, char c) -> int@ { return rfind(s, c, npos); }

    /// The first byte that is in `part`, at `start` or later.
    fun find_first_of(string s, string part, ptrdiff_t start) -> int@ {
        return search_forwards(s, part, start, is_one_of);
    }

    /// The same, in the whole string.
    fun find_first_of(string s, string part) -> int@ { return find_first_of(s, part, 0); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun find_first_of(string s, const char* part, ptrdiff_t start) -> int@ {
        return find_first_of(s, @string(part), start);
    }

    /// The same, for a literal in the whole string.
    #[unsafe(trusted)]
    fun find_first_of(string s, const char* part) -> int@ { return find_first_of(s, part, 0); }
    /// The same, for one byte.
    fun find_first_of(string s, char c, ptrdiff_t start) -> int@ {
        return find_first_of(s, @string(1, c), start);
    }

    /// The same, for one byte in the whole string.
    fun find_first_of(string s, char c) -> int@ { return find_first_of(s, c, 0); }

    /// The last byte that is in `part`, at `start` or earlier.
    fun find_last_of(string s, string part, ptrdiff_t start) -> int@ {
        return search_backwards(s, part, start, is_one_of);
    }

    /// The same, in the whole string.
    fun find_last_of(string s, string part) -> int@ { return find_last_of(s, part, npos); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun find_last_of(string s, const char* part, ptrdiff_t start) -> int@ {
        return find_last_of(s, @string(part), start);
    }

    /// The same, for a literal in the whole string.
    #[unsafe(trusted)]
    fun find_last_of(string s, const char* part) -> int@ { return find_last_of(s, part, npos); }
    /// The same, for one byte.
    fun find_last_of(string s, char c, ptrdiff_t start) -> int@ {
        return find_last_of(s, @string(1, c), start);
    }

    /// The same, for one byte in the whole string.
    fun find_last_of(string s, char c) -> int@ { return find_last_of(s, c, npos); }

    /// The first byte that is not in `part`, at `start` or later.
    fun find_first_not_of(string s, string part, ptrdiff_t start) -> int@ {
        return search_forwards(s, part, start, is_none_of);
    }

    /// The same, in the whole string.
    fun find_first_not_of(string s, string part) -> int@ { return find_first_not_of(s, part, 0); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun find_first_not_of(string s, const char* part, ptrdiff_t start) -> int@ {
        return find_first_not_of(s, @string(part), start);
    }

    /// The same, for a literal in the whole string.
    #[unsafe(trusted)]
    fun find_first_not_of(string s, const char* part) -> int@ {
        return find_first_not_of(s, part, 0);
    }

    /// The same, for one byte.
    fun find_first_not_of(string s, char c, ptrdiff_t start) -> int@ {
        return find_first_not_of(s, @string(1, c), start);
    }

    /// The same, for one byte in the whole string.
    fun find_first_not_of(string s, char c) -> int@ { return find_first_not_of(s, c, 0); }

    /// The last byte that is not in `part`, at `start` or earlier.
    fun find_last_not_of(string s, string part, ptrdiff_t start) -> int@ {
        return search_backwards(s, part, start, is_none_of);
    }

    /// The same, in the whole string.
    fun find_last_not_of(string s, string part) -> int@ { return find_last_not_of(s, part, npos); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun find_last_not_of(string s, const char* part, ptrdiff_t start) -> int@ {
        return find_last_not_of(s, @string(part), start);
    }

    /// The same, for a literal in the whole string.
    #[unsafe(trusted)]
    fun find_last_not_of(string s, const char* part) -> int@ {
        return find_last_not_of(s, part, npos);
    }

    /// The same, for one byte.
    fun find_last_not_of(string s, char c, ptrdiff_t start) -> int@ {
        return find_last_not_of(s, @string(1, c), start);
    }

    /// The same, for one byte in the whole string.
    fun find_last_not_of(string s, char c) -> int@ { return find_last_not_of(s, c, npos); }

    /// Whether `s` begins with `part`.
    fun starts_with(string s, string part) -> bool@ { return occurs_at(s, part, 0); }
    /// The same, for a literal.
    #[unsafe(trusted)]
    fun starts_with(string s, const char* part) -> bool@ { return starts_with(s, @string(part)); }

    /// Whether `s` ends with `part`.
    fun ends_with(string s, string part) -> bool@ {
        return occurs_at(s, part, size(s) - size(part));
    }

    /// The same, for a literal.
    #[unsafe(trusted)]
    fun ends_with(string s, const char* part) -> bool@ { return ends_with(s, @string(part)); }
}
