//! `counting_iter`: the integers as a sequence.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::iterators::models;

    // It holds no pointer, so its operations are safe, and integers obey the laws.

    /// An iterator whose element is its own position. A reference to the element lasts only until
    /// it steps.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct counting_iter { int count; };

    /// `@counting_iter(n)` stands at `n`.
    fun operator@(int count) -> counting_iter@ { return @counting_iter{count = count}; }

    /// The integer at which it stands.
    #[unsafe(lawful)]
    fun operator*(counting_iter i) -> int { return i.count; }

    /// Counts up.
    #[unsafe(lawful)]
    fun operator++(counting_iter! i) -> counting_iter! {
        ++i.count;
        return i;
    }

    /// Counts down.
    fun operator--(counting_iter! i) -> counting_iter! {
        --i.count;
        return i;
    }

    /// `n` steps on.
    fun operator+(counting_iter i, ptrdiff_t n) -> counting_iter@ {
        return @counting_iter(@int(i.count + n));
    }

    /// `n` steps back.
    fun operator-(counting_iter i, ptrdiff_t n) -> counting_iter@ {
        return @counting_iter(@int(i.count - n));
    }

    /// The number of steps from `j` to `i`.
    fun operator-(counting_iter i, counting_iter j) -> ptrdiff_t@ {
        return @ptrdiff_t(i.count) - j.count;
    }

    /// Takes `n` steps.
    fun operator+=(counting_iter! i, ptrdiff_t@ n) -> counting_iter! { return i = i + n; }
    /// Takes `n` steps back.
    fun operator-=(counting_iter! i, ptrdiff_t@ n) -> counting_iter! { return i = i - n; }
    /// The integer `n` steps on.
    fun operator[](counting_iter i, ptrdiff_t n) -> int@ { return @int(i.count + n); }

    fun operator==(counting_iter i, counting_iter j) -> bool@ { return i.count == j.count; }
    #[unsafe(lawful)]
    fun operator!=(counting_iter i, counting_iter j) -> bool@ { return i.count != j.count; }
    fun operator<(counting_iter i, counting_iter j) -> bool@ { return i.count < j.count; }
    fun operator>(counting_iter i, counting_iter j) -> bool@ { return i.count > j.count; }
    fun operator<=(counting_iter i, counting_iter j) -> bool@ { return i.count <= j.count; }
    fun operator>=(counting_iter i, counting_iter j) -> bool@ { return i.count >= j.count; }

    #[unsafe(trusted)]
    model RandomAccessIterator<counting_iter> {
        type value = int;
        type difference = ptrdiff_t;
    };
}
