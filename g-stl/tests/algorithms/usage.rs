//! Spellings, imports and misuse. Rust calls these without `unsafe`, which shows that the range
//! forms are safe.

g_lang::g! {
    use g_stl;

    fun sort_down(int spelling, slice<int>! xs) {
        switch (spelling) {
            case 0: return sort(xs, greater);
            case 1: return sort(xs, greater<|int|>);
            case 2: return sort(xs, greater<|int|>());
            case 3: return sort(xs, @greater<int>());
            default: return sort(xs, not2(less_equal<|int|>()));
        }
    }

    fun operators_apply() {
        assert(plus<|int|>()(7, 2) == 9);
        assert(minus<|int|>()(7, 2) == 5);
        assert(multiplies<|int|>()(7, 2) == 14);
        assert(divides<|int|>()(7, 2) == 3);
        assert(modulus<|int|>()(7, 2) == 1);
        assert(negate<|int|>()(7) == -7);
        assert(@plus<int>()(7, 2) == 9);
        assert(@minus<int>()(7, 2) == 5);
        assert(@multiplies<int>()(7, 2) == 14);
        assert(@divides<int>()(7, 2) == 3);
        assert(@modulus<int>()(7, 2) == 1);
        assert(@negate<int>()(7) == -7);
        for (let a = 0; a < 3; ++a) {
            assert(@equal_to<int>()(a, 1) == (a == 1) and @not_equal_to<int>()(a, 1) == (a != 1));
            assert(@less<int>()(a, 1) == (a < 1) and @less_equal<int>()(a, 1) == (a <= 1));
            assert(@greater<int>()(a, 1) == (a > 1) and @greater_equal<int>()(a, 1) == (a >= 1));
            assert(@logical_and<int>()(a, 1) == (a != 0) and @logical_or<int>()(a, 0) == (a != 0));
            assert(@logical_not<bool>()(a == 1) == (a != 1));
        }
    }

    fun binders_apply() {
        assert(bind1st(minus<|int|>(), 10)(3) == 7 and bind2nd(minus, 10)(3) == -7);
        assert(bind1st(less, 1)(2) and not bind2nd(@less<int>(), 1)(2));
        assert(bind2nd(fun(String text, int i): text[i], 1)(@String("ab")) == 'b');
        assert(compose(negate<|int|>(), bind2nd(plus, 1))(4) == -5);
        let is_digit = compose2(
            logical_and<|bool|>(), bind2nd(greater_equal, 0), bind2nd(less, 10)
        );
        assert(is_digit(9) and not1(is_digit)(10));
    }

    fun sum_and_product(slice<int> xs) -> pair<int, int>@ {
        let result = @pair<int, int>();
        {
            import sum.Monoid<int>;
            result.first = accumulate(xs);
        }
        use g_stl::product;
        result.second = accumulate(xs);
        return result;
    }

    fun without_first(slice<int>! xs) -> int@ { return remove(xs, xs[0]) == end(xs) ? 0 : xs[0]; }

    fun containers_keep_their_own_searches() {
        let keys = @set<int>();
        insert(1, keys);
        assert(find(keys, 1) == begin(keys));
        assert(count(keys, 2) == 0);
        assert(lower_bound(keys, 2) == end(keys));
        let v = @vector<int>(3);
        iota(v, 0);
        assert(distance(begin(v), max_element(v)) == 2);
        assert(distance(begin(v), lower_bound(v, 1)) == 1);
    }

    fun copy_onto(slice<int> xs, slice<int>! ys) { copy(xs, ys); }
    fun rotate_at(slice<int>! xs, int index) { rotate(xs, index); }
    fun clamped(int x, int low, int high) -> int@ { return clamp(x, low, high); }
    fun shuffle_badly(slice<int>! xs) { random_shuffle(begin(xs), end(xs), fun(int n): n); }
}

#[test]
fn a_function_object_has_several_spellings() {
    for spelling in 0..5 {
        let mut xs = [2, 3, 1];
        sort_down(spelling, &mut xs);
        assert_eq!(xs, [3, 2, 1]);
    }
}

#[test]
fn function_objects_compute_what_they_are_named_for() {
    operators_apply();
    binders_apply();
}

#[test]
fn the_monoid_in_scope_decides() {
    let result = sum_and_product(&[2, 3, 4]);
    assert_eq!((result.first, result.second), (9, 24));
}

#[test]
fn a_value_may_be_one_of_the_elements() {
    assert_eq!(without_first(&mut [1, 1, 2, 1, 3]), 2);
}

#[test]
fn range_forms_and_containers_agree_on_overloads() {
    unsafe { containers_keep_their_own_searches() };
}

#[test]
#[should_panic(expected = "the second range has 1 elements, and the first has 2")]
fn a_target_must_be_long_enough() {
    copy_onto(&[1, 2], &mut [0]);
}

#[test]
#[should_panic(expected = "index 3 is out of range: the size is 2")]
fn an_index_must_be_in_range() {
    rotate_at(&mut [1, 2], 3);
}

#[test]
#[should_panic(expected = "the upper bound is less than the lower")]
fn bounds_must_be_in_order() {
    clamped(1, 3, 2);
}

#[test]
#[should_panic(expected = "2 was picked from a range of size 2")]
fn a_pick_must_be_in_range() {
    unsafe { shuffle_badly(&mut [1, 2]) };
}

mod tidying {
    g_lang::g! {
        use g_stl;

        private:

        fun tidy<S> where { Sequence<S>, Range<S>.value == int } (S@ xs) -> Vec<int>@ {
            let counts = @Vec<int>();
            push_back(erase_if(fun(int x): x < 0, xs), counts);
            push_back(erase_repeats(xs), counts);
            push_back(min(xs), counts);
            push_back(max(xs), counts);
            for (let x : xs) push_back(x, counts);
            return counts;
        }

        public:

        fun as_vector(slice<int> xs) -> Vec<int>@ { return tidy(@vector<int>(xs)); }
        fun as_slist(slice<int> xs) -> Vec<int>@ { return tidy(@slist<int>(xs)); }

        #[unsafe(trusted)]
        fun offset_of(slice<int> xs, slice<int> part) -> int@ {
            return @int(find_subsequence(begin(xs), end(xs), begin(part), end(part)) - begin(xs));
        }
    }
}

#[test]
fn safe_code_filters_a_sequence_and_finds_its_extremes() {
    for tidy in [tidying::as_vector, tidying::as_slist] {
        assert_eq!(tidy(&[3, -1, 3, 7, 7, -2, 7, 2]), [2, 3, 2, 7, 3, 7, 2]);
    }
}

#[test]
fn search_also_has_the_name_from_the_paper() {
    assert_eq!(tidying::offset_of(&[1, 2, 1, 2, 3], &[2, 3]), 3);
}
