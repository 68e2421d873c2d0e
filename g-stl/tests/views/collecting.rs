//! Views into containers, and through the algorithms.

g_lang::g! {
    use g_stl;

    /// Collects the elements twice, so that the second time the container is not empty.
    fun twice<C> where { Collection<C>, DefaultConstructible<C>, Collection<C>.element == int }
    (slice<int> xs) -> C@ {
        let container = collect<|C|>(xs);
        extend(transformed(xs, fun(int x): x + 1), container);
        return container;
    }

    fun sequences_agree(slice<int> xs) -> Vec<int>@ {
        let expected = twice<|Vec<int>|>(xs);
        assert(equal(twice<|vector<int>|>(xs), expected));
        assert(equal(twice<|deque<int>|>(xs), expected));
        assert(equal(twice<|list<int>|>(xs), expected));
        assert(equal(twice<|slist<int>|>(xs), expected));
        assert(equal(twice<|stack<int>|>(xs), expected));
        assert(equal(twice<|queue<int>|>(xs), expected));
        return expected;
    }

    fun sizes_by_key(slice<int> xs) -> Vec<int>@ {
        let sizes = @Vec<int>();
        push_back(size(twice<|set<int>|>(xs)), sizes);
        push_back(size(twice<|unordered_set<int>|>(xs)), sizes);
        push_back(size(twice<|multiset<int>|>(xs)), sizes);
        push_back(top(twice<|priority_queue<int>|>(xs)), sizes);
        return sizes;
    }

    fun word_at(slice<String> words, int index) -> String@ {
        let by_index = collect<|map<int, String>|>(enumerated(words));
        return by_index[index];
    }

    fun letters(String text) -> String@ {
        return @String(collect<|string|>(filtered(text, fun(char c): c >= 'a')));
    }

    fun evens_of_any<R> where { Range<R>, element_of<R> == int } (R xs) -> vector<int>@ {
        return @vector<int>(filtered(xs, fun(int x): x % 2 == 0));
    }

    fun evens_of_a_set(set<int> xs) -> vector<int>@ { return evens_of_any(xs); }
    fun evens_of_a_view(int n) -> vector<int>@ { return evens_of_any(numbers(0, n)); }

    fun totals(slice<u8> bytes) -> Vec<long>@ {
        import product.Monoid<int>;
        let results = @Vec<long>();
        push_back(accumulate(reversed(bytes), 0), results);
        push_back(accumulate(numbers(1, 6)), results);
        push_back(accumulate(numbers(0, @long(4)), 10), results);
        push_back(count(taken(bytes, 2), 200), results);
        return results;
    }
}

#[test]
fn sequences_grow_at_the_back() {
    assert_eq!(sequences_agree(&[5, 1, 2]), [5, 1, 2, 6, 2, 3]);
    assert_eq!(sequences_agree(&[]), []);
}

#[test]
fn other_containers_add_in_their_own_way() {
    assert_eq!(sizes_by_key(&[5, 1, 2]), [5, 5, 6, 6]);
    assert_eq!(word_at(&["a".into(), "b".into()], 1), "b");
    assert_eq!(letters("a1 b2"), "ab");
}

#[test]
fn any_range_has_a_view_and_any_view_is_a_range() {
    assert_eq!(*evens_of_a_set(&[4, 1, 2].into()), [2, 4]);
    assert_eq!(*evens_of_a_view(5), [0, 2, 4]);
}

#[test]
fn each_form_of_accumulate_takes_a_view() {
    assert_eq!(totals(&[200, 200, 200]), [600, 120, 16, 2]);
}
