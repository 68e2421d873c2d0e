//! The iterator adaptors.

g_lang::g! {
    use crate::support;

    private:

    fun digits() -> vector<int>@ { return @vector<int>(@counting_iter(0), @counting_iter(10)); }

    fun reads<Iter> where { InputIterator<Iter>, value_of<Iter> == int }
    (Iter first, Iter last, const char* expected) -> bool@ {
        return has_digits(@vector<int>(first, last), expected);
    }

    fun backwards<C> where { ReversibleContainer<C>, Range<C>.value == int } (C c) -> list<int>@ {
        return @list<int>(rbegin(c), rend(c));
    }

    public:

    fun reverse_iterators() {
        let v = digits();
        assert(has_digits(backwards(v), "9876543210"));
        assert(has_digits(backwards(backwards(v)), "0123456789"));
        assert(empty(backwards(@deque<int>())));
        let r = rbegin(v);
        assert(r[2] == 7 and *(r + 3) == 6 and *(rend(v) - 1) == 0 and rend(v) - r == 10);
        assert(r < rend(v) and r + 1 > r and base(r) == end(v));
        *r = 1;
        r += 8;
        r << 5;
        assert(has_digits(v, "0523456781"));
        sort(rbegin(v), rend(v));
        assert(has_digits(v, "8765543210"));
        assert(
            reads(make_reverse_iterator(rend(v)), make_reverse_iterator(rbegin(v)), "8765543210")
        );
    }

    fun counting_iterators() {
        let three = @counting_iter(3);
        assert(*three == 3);
        assert(three[2] == 5);
        assert(distance(three, three + 4) == 4);
        assert(three - 1 < three);
        let last = make_reverse_iterator(three);
        let first = make_reverse_iterator(three + 4);
        let& six = *first;
        assert(reads(first, last, "6543") and first[1] == 5 and six == 6);
    }

    fun insert_iterators() {
        let v = digits();
        let d = @deque<int>();
        copy(begin(v), begin(v) + 3, back_inserter(d));
        copy(begin(v) + 3, begin(v) + 6, front_inserter(d));
        copy(begin(v) + 6, end(v), inserter(d, begin(d) + 1));
        assert(has_digits(d, "5678943012"));
        let s = @set<int>();
        copy(begin(d), end(d), inserter(s, end(s)));
        copy(begin(d), end(d), inserter(begin(s), s));
        assert(has_digits(s, "0123456789"));
        let rust = @Vec<int>();
        back_inserter(rust) << 1 << 4;
        inserter(rust, begin(rust) + 1) << 2 << 3;
        assert(has_digits(rust, "1234"));
    }

    fun transform_and_filter_iterators() {
        let v = digits();
        let is_odd = fun(int n): n % 2 == 1;
        let first = make_filter_iterator(begin(v), end(v), is_odd);
        let last = make_filter_iterator(is_odd, end(v), end(v));
        assert(reads(first, last, "13579"));
        let half = fun(int n): n / 2;
        let halves = make_transform_iterator(first, half);
        assert(reads(halves, make_transform_iterator(last, half), "01234"));
        assert(base(halves) == first);
        fill(first, last, 0);
        assert(has_digits(v, "0020406080"));
        assert(make_filter_iterator(begin(v), end(v), is_odd) == last);
    }

    fun folds_over_filters() {
        let v = digits();
        let tests = 0;
        let is_odd = fun(int n) count=&tests { ++*count; return n % 2 == 1; };
        let first = make_filter_iterator(begin(v), end(v), is_odd);
        let last = make_filter_iterator(end(v), end(v), is_odd);
        assert(accumulate(first, last, 0) == 25 and tests == 10);
        assert(accumulate(first, next(next(first)), 0) == 4 and accumulate(first, first, 0) == 0);
        let half = fun(int n): n / 2;
        let halves = make_transform_iterator(first, half);
        let no_half = make_transform_iterator(last, half);
        let is_even = fun(int n): n % 2 == 0;
        let even_halves = make_filter_iterator(halves, no_half, is_even);
        let no_even_half = make_filter_iterator(no_half, no_half, is_even);
        assert(count_if(even_halves, no_even_half, fun(int n): n > 0) == 2);
        let seen = @vector<int>();
        for_each(even_halves, no_even_half, fun(int n) &seen { push_back(n, seen); });
        assert(has_digits(seen, "024"));
    }

    fun stream_iterators() {
        let text = @istringstream(" 3 1\n\t2 x 4");
        assert(reads(@istream_iterator<int>(text), @istream_iterator<int>(), "312") and fail(text));
        assert(@istream_iterator<int>(@istringstream("")) == @istream_iterator<int>());
        let out = @ostringstream();
        copy(@counting_iter(8), @counting_iter(11), @ostream_iterator<int>(out, ", "));
        out << 2.5 << ' ' << "and " << true << endl;
        assert(str(out) == "8, 9, 10, 2.5 and 1\n");
    }

    fun streams() {
        let text = @istringstream("-1.5 word c rest\n\nlast");
        let number = 0.0;
        let word = @string();
        let c = ' ';
        assert(good(text >> number >> word >> c));
        assert(number == -1.5);
        assert(word == "word");
        assert(c == 'c');
        assert(getline(text, word) and word == " rest" and getline(text, word) and empty(word));
        assert(getline(text, word) and not getline(text, word) and word == "last");
        let small = @short(7);
        assert(fail(@istringstream("70000") >> small) and small == 7);
    }
}

#[test]
fn reverse_iterators_go_backwards() {
    unsafe { reverse_iterators() };
}

#[test]
fn counting_iterators_hold_their_element() {
    unsafe { counting_iterators() };
}

#[test]
fn insert_iterators_add_to_containers() {
    unsafe { insert_iterators() };
}

#[test]
fn folds_test_each_element_of_a_filter_once() {
    unsafe { folds_over_filters() };
}

#[test]
fn transform_and_filter_iterators_compose() {
    unsafe { transform_and_filter_iterators() };
}

#[test]
fn stream_iterators_read_and_write_values() {
    unsafe { stream_iterators() };
}

#[test]
fn streams_read_words_and_lines() {
    streams();
}

mod with_room {
    g_lang::g! {
        use g_stl::vector;

        #[unsafe(trusted)]
        fun count_down(int n) -> vector<int>@ {
            let work = @vector<int>(1, n);
            reserve(n, work);
            for (let i = begin(work); i != end(work); ++i) if (*i > 1) push_back(*i - 1, work);
            return @vector<int>(rbegin(work), rend(work));
        }
    }
}

#[test]
fn an_iterator_reaches_what_is_added_within_the_reserved_room() {
    assert_eq!(with_room::count_down(4)[..], [1, 2, 3, 4]);
}
