//! The containers as G programs use them. Each function asserts, and those called without `unsafe` are safe.

g_lang::g! {
    use g_stl;

    private:

    fun digits<R> where { Range<R>, Range<R>.value == int } (R range) -> long@ {
        let number = @long(0);
        for (let digit : range) number = 10 * number + digit;
        return number;
    }

    fun digits_of(long@ number) -> vector<int>@ {
        let result = @vector<int>();
        for (; number > 0; number /= 10) push_back(number % 10, result);
        return result;
    }

    fun is_greater(int a, int b) -> bool@ { return a > b; }

    fun has_after_insertion<C> where { UniqueAssociativeContainer<C>, SimpleAssociativeContainer<C> }
    (Range<C>.value key, C! c) -> bool@ {
        return insert(key, c).second and contains(key, c) and erase(key, c) == 1 and count(key, c) == 0;
    }

    struct trie { map<char, trie> children; bool is_word; };
    model DefaultConstructible<trie> { };

    class token { token() { } };
    model DefaultConstructible<token> { };

    public:

    fun subscripts() {
        let m = @map<String, long>();
        m[@String("a")] += 2;
        m[@String("b")] = m[@String("a")] + m[@String("c")];
        for (let! entry : m) ++entry.second;
        assert(size(m) == 3 and at(@String("b"), m) == 3 and at(m, @String("c")) == 1);
        assert(not insert_or_assign(@String("a"), 7, m).second and at(m, @String("a")) == 7);
        assert(insert_or_assign(m, @String("d"), 8).second and not emplace(@String("d"), 9, m).second);
        assert(m[@String("d")] == 8);
    }

    fun references_outlast_growth() {
        let m = @hash_map<int, int>();
        let! first = m[0];
        for (let i = 1; i < 1000; ++i) m[i] = m[m[i - 1]] + 1;
        reserve(5000, m);
        first = 5;
        assert(m[0] == 5 and bucket_count(m) >= 5000 and load_factor(m) <= 0.2);
    }

    fun orderings_are_kept() {
        let descending = @set<int>(digits_of(3142), is_greater);
        let by_parity = @set<int>();
        {
            model LessThanComparable<int> {
                fun operator<(int a, int b) -> bool@ { return a % 2 < b % 2; }
            };
            by_parity = @set<int>();
        }
        insert_range(digits_of(4321), by_parity);
        let copy = descending;
        insert(5, copy);
        assert(digits(by_parity) == 21 and digits(copy) == 54321 and key_comp(copy)(2, 1));
        assert(digits(@set<int>(descending)) == 4321 and digits(@multiset<int>(descending)) == 1234);
    }

    fun hash_functions_are_kept() {
        let by_last_digit = @hash_set<int>(fun(int x): @size_t(x % 10), fun(int a, int b): a % 10 == b % 10);
        insert(13, by_last_digit);
        let copy = by_last_digit;
        assert(contains(3, copy) and not insert(copy, 23).second);
    }

    fun comparisons() {
        let s = @set<int>(digits_of(123));
        assert(s == @set<int>(digits_of(321)) and s < @set<int>(digits_of(124)));
        assert(s > @set<int>(digits_of(12)) and s != @set<int>());
        assert(@hash_multiset<int>(digits_of(1121)) == @hash_multiset<int>(digits_of(2111)));
        assert(@hash_multiset<int>(digits_of(1121)) != @hash_multiset<int>(digits_of(2211)));
    }

    fun nesting() {
        let root = @trie();
        root.children['a'].children['b'].is_word = true;
        assert(size(at('a', root.children).children) == 1);
        let sets = @hash_map<set<int>, set<set<int>>>();
        let s = @set<int>(digits_of(12));
        insert(s, sets[s]);
        sets = sets;
        assert(contains(s, sets[s]));
        let uncopied = @map<int, token>();
        uncopied[1];
        assert(contains(1, uncopied));
    }

    fun generic_code() {
        let ordered = @set<int>();
        let hashed = @unordered_set<String>();
        assert(has_after_insertion(1, ordered) and has_after_insertion(@String("x"), hashed));
    }

    fun container_first() {
        let s = @multiset<int>(digits_of(12235));
        assert(count(s, 2) == 2 and contains(s, 5) and *find(s, 3) == 3 and find(s, 4) == end(s));
        assert(*lower_bound(s, 4) == 5 and *upper_bound(s, 2) == 3 and *equal_range(s, 2).second == 3);
        erase(s, insert(s, begin(s), 4));
        assert(erase(s, *begin(s)) == 1 and digits(s) == 2235);
        let h = @unordered_set<int>(s);
        assert(count(h, 2) == 1 and contains(h, 5) and *find(h, 3) == 3 and *equal_range(h, 5).first == 5);
        let m = @map<int, int>();
        m[1] = 0;
        find(m, 1)->second += 1;
        lower_bound(m, 0)->second += 1;
        equal_range(m, 1).first->second += 1;
        assert(m[1] == 3 and upper_bound(m, 1) == end(m) and count(m, 1) == 1);
    }

    fun iterators_outlast_changes() {
        let s = @set<int>(digits_of(5));
        let five = begin(s);
        let last = end(s);
        for (let i = 0; i < 100; ++i) insert(i, s);
        erase_if(fun(int x): x != 5 and x != 9, s);
        let moved = move(s);
        assert(five == begin(moved) and *++five == 9 and ++five == last and *--last == 9);
        assert(extract(last, moved) == 9 and size(moved) == 1);
    }

    fun inserters() {
        let source = digits_of(31413);
        let s = @set<int>();
        let all = @multiset<int>();
        let h = @unordered_set<int>();
        copy(begin(source), end(source), inserter(s, begin(s)));
        copy(begin(source), end(source), inserter(all));
        copy(begin(source), end(source), inserter(end(h), h));
        assert(digits(s) == 134 and digits(all) == 11334 and size(h) == 3);
    }

    fun missing_key() { at(1, @map<int, int>()); }
    fun erase_end() { let s = @hash_set<int>(); erase(end(s), s); }
    fun read_end() -> int@ { let s = @set<int>(); return *end(s); }
    fun step_before_first() { let s = @set<int>(digits_of(12)); --begin(s); }
}

#[test]
fn safe_programs() {
    subscripts();
    references_outlast_growth();
    orderings_are_kept();
    hash_functions_are_kept();
    comparisons();
    nesting();
    generic_code();
}

#[test]
fn programs_with_iterators() {
    // SAFETY: they keep their iterators in range.
    unsafe {
        container_first();
        iterators_outlast_changes();
        inserters();
    }
}

#[test]
#[should_panic = "the map has no such key"]
fn at_needs_its_key() {
    missing_key();
}

#[test]
#[should_panic = "out of range"]
fn the_end_cannot_be_erased() {
    // SAFETY: every build checks this.
    unsafe { erase_end() }
}

#[test]
#[should_panic = "read out of range"]
fn the_end_cannot_be_read() {
    read_end();
}

#[test]
#[should_panic = "stepped out of range"]
fn nothing_is_before_the_first() {
    step_before_first();
}
