//! Strings in their built-in order, which are sorted by a few bytes at a time.

use crate::random::Random;
use g_stl::Native;

g_lang::g! {
    use g_stl;

    #[g(safe)]
    fun sort_in_g(slice<String>! xs) { stable_sort(xs); }

    fun is_before(String a, String b) -> bool@ {
        return model LessThanComparable<String>.sorts_before(a, b);
    }

    #[g(safe)]
    fun sort_downwards(slice<String>! xs) {
        model LessThanComparable<String> {
            fun operator<(String a, String b) -> bool@ { return outer.operator<(b, a); }
        };
        sort(xs);
    }
}

/// Of few letters, so that many begin alike or are equal. A zero byte must not pass for the end.
fn random_strings(count: usize, prefix: &str, longest: usize) -> Vec<String> {
    let mut random = Random::new((count + longest) as u64);
    let string = |_| {
        let length = random.below(longest + 1);
        let letters = (0..length).map(|_| ['\0', '\0', '\0', 'a', 'é'][random.below(5)]);
        prefix.chars().chain(letters).collect()
    };
    (0..count).map(string).collect()
}

fn check(mut strings: Vec<String>) {
    let mut unstable = strings.clone();
    g_stl::sort(&mut unstable, Native);
    // Where a string lies tells it from its equals.
    let located =
        |strings: &[String]| Vec::from_iter(strings.iter().map(|s| (s.clone(), s.as_ptr())));
    let mut expected = located(&strings);
    expected.sort_by(|a, b| a.0.cmp(&b.0));
    sort_in_g(&mut strings);
    assert!(located(&strings) == expected);
    assert!(unstable == strings);
}

#[test]
fn they_are_in_the_order_of_their_bytes() {
    for count in [63, 64, 500, 8191, 8192] {
        for (prefix, longest) in [
            ("", 3),
            ("", 30),
            ("a long way to the first difference/", 9),
        ] {
            check(random_strings(count, prefix, longest));
        }
    }
}

#[test]
fn two_strings_compare_as_their_bytes_do() {
    let mut strings = random_strings(150, "", 12);
    strings.extend(random_strings(50, "\0\0\0\0\0\0", 5));
    for a in &strings {
        for b in &strings {
            assert_eq!(is_before(a, b), a < b, "{a:?} and {b:?}");
            let pair = [a.clone(), b.clone()];
            assert_eq!(g_stl::is_sorted(&pair, Native), a <= b, "{pair:?}");
        }
    }
}

#[test]
fn each_may_begin_the_next() {
    check((0..1500).map(|i| "a".repeat(i * 7919 % 1500)).collect());
}

#[test]
fn another_ordering_is_obeyed() {
    let mut strings = random_strings(500, "", 9);
    sort_downwards(&mut strings);
    assert!(strings.is_sorted_by(|a, b| a >= b));
}
