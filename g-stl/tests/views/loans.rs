//! Everyday code that holds loans. Each function is marked safe, so an error gives the reason.

g_lang::g! {
    use g_stl;

    #[g(safe)]
    fun inserted(slice<int> xs) -> Vec<int>@ {
        let reversed = @deque<int>();
        copy(xs, front_inserter(reversed));
        let distinct = @set<int>();
        transform(reversed, inserter(distinct), fun(int x): x / 2);
        let all = @Vec<int>();
        let out = back_inserter(all);
        out << -1;
        set_union(distinct, filtered(xs, fun(int x): x > 8), out);
        return all;
    }

    private:

    fun first_from(int key, map<int, String> m) -> ordered_iterator<pair<int, String>, read_only>@ {
        return lower_bound(key, m);
    }

    fun length_at(ordered_iterator<pair<int, String>, read_only> it) -> int@ {
        return size(it->second);
    }

    public:

    #[g(safe)]
    fun walked() -> String@ {
        let m = @map<int, String>();
        for (let i = 0; i < 3; ++i) emplace(i, @String("a"), m).first->second += "b";
        for (let it = begin(m); it != end(m); it++) it->second += "c";
        let found = find(m, 1);
        m[7] = @String("new");
        found->second = @String("one");
        let last = end(m);
        --last;
        let all = last->second;
        for (let range = equal_range(1, m); range.first != range.second; ++range.first) {
            all += range.first->second;
        }
        assert(length_at(first_from(2, m)) == 3);
        return all;
    }

    #[g(safe)]
    fun read_at_the_end() -> int@ {
        let keys = @unordered_set<int>();
        return *find(1, keys);
    }

    #[g(safe)]
    fun by_weight(Vec<int>@ weights) -> Vec<int>@ {
        let order = collect<|Vec<int>|>(numbers(0, size(weights)));
        let comparisons = 0;
        sort(order, fun(int a, int b) &weights, &comparisons {
            ++comparisons;
            return weights[a] < weights[b];
        });
        assert(comparisons > 0);
        assert(count_if(weights, fun(int w) &weights: w > weights[0]) == 1);
        return order;
    }

    #[g(safe)]
    fun longest_word(String text) -> String@ {
        let best = trimmed("");
        let lowered = to_lowercase(text);
        for_each(words(lowered), fun(str word) &best { if (size(word) > size(best)) best = word; });
        let copy = @String(best);
        lowered += "!";
        return copy;
    }

    #[g(safe)]
    fun kept<T> where { Clone<T> } (Vec<T> xs, fun(T) -> bool@ test) -> Vec<T>@ {
        let copy = xs;
        return collect<|Vec<T>|>(filtered(copy, test));
    }

    #[g(safe)]
    fun entries(BTreeMap<String, int> m) -> Vec<pair<String, int>>@ {
        return @Vec<pair<String, int>>(m);
    }

    #[g(safe)]
    fun with_arrays() -> int@ {
        let names = @[String; 2](@String("bb"), @String("a"));
        sort(names);
        let total = 0;
        for (let& a : names) for (let& b : names) total += size(a) * size(b);
        let boxed = @Box<int>(total);
        *boxed = *boxed + size(names[0]);
        return *boxed;
    }

    #[g(safe)]
    fun counted_tree(int depth, Vec<int>! depths) {
        for_each(numbers(0, depth), fun(int below) &depths {
            push_back(below, depths);
            counted_tree(below, depths);
        });
    }

    #[g(safe)]
    fun entered_through_a_copy() {
        let log = @Vec<int>();
        let run = fun(fun() inner) &log {
            push_back(1, log);
            let& first = log[0];
            inner();
            assert(first == 1);
        };
        run(fun() { run(fun() { }); });
    }

    #[g(safe)]
    fun entered_twice_in_turn() -> int@ {
        let log = @Vec<int>();
        let run = fun(fun() inner) &log {
            inner();
            push_back(1, log);
        };
        let copy = run;
        run(fun() { });
        copy(fun() { });
        return size(log);
    }
}

#[test]
fn inserters_are_safe_outputs() {
    assert_eq!(inserted(&[2, 3, 4, 9]), [-1, 1, 2, 4, 9]);
}

#[test]
fn the_iterators_of_a_map_can_be_followed() {
    assert_eq!(walked(), "newone");
}

#[test]
#[should_panic = "read out of range"]
fn the_end_of_a_set_cannot_be_read() {
    read_at_the_end();
}

#[test]
fn a_function_reads_and_changes_what_it_borrows() {
    assert_eq!(by_weight(vec![5, 9, 1]), [2, 0, 1]);
    assert_eq!(longest_word("A Long word"), "long");
    let mut depths = Vec::new();
    counted_tree(3, &mut depths);
    assert_eq!(depths, [0, 1, 0, 2, 0, 1, 0]);
}

#[test]
fn what_is_collected_from_a_view_outlives_its_source() {
    assert_eq!(kept(&vec![1, 2, 3], |x| *x != 2), [1, 3]);
}

#[test]
fn a_range_of_copies_needs_no_claim_about_its_elements() {
    let copies = entries(&[("a".to_owned(), 1)].into());
    assert_eq!((&*copies[0].first, copies[0].second), ("a", 1));
}

#[test]
fn arrays_and_boxes_are_lent_as_vectors_are() {
    assert_eq!(with_arrays(), 10);
}

#[test]
#[should_panic = "while it was running"]
fn a_function_that_changes_a_borrow_is_not_entered_again() {
    assert_eq!(entered_twice_in_turn(), 2);
    entered_through_a_copy();
}
