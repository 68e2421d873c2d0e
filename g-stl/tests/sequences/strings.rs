//! `string`, beside Rust's `String`.

use crate::support::Random;

g_lang::g! {
    use g_stl;

    fun searches(string s, string part, int start) -> Vec<int>@ {
        let found = @Vec<int>();
        back_inserter(found) << find(s, part, start) << rfind(s, part, start)
            << find_first_of(s, part, start) << find_last_of(s, part, start)
            << find_first_not_of(s, part, start) << find_last_not_of(s, part, start)
            << starts_with(s, part) << ends_with(s, part) << compare(s, part);
        return found;
    }

    fun replace_part(int index, int n, string part, string! s) { replace(index, n, part, s); }
    fun replace_with_itself(int index, int n, string! s) { replace(index, n, s, s); }
    fun part_of(string s, int index, int n) -> string@ { return substr(s, index, n); }
    fun up_to_zero(string s) -> String@ { return @String(c_str(s)); }

    fun with_literals() {
        let s = @string("abc");
        s += s;
        s += s[0];
        s += "!";
        assert(s == "abcabca!" and "abd" > s and length(s) == 8);
        assert(find(s, 'c') == 2);
        assert(rfind(s, "ab") == 3);
        assert(find(s, "x") == npos);
        assert(ends_with(s, "a!"));
        erase(1, 5, s);
        insert(1, "--", s);
        pop_back(s);
        assert('<' + s + ">" == "<a--a>" and to_string(substr(s, 3)) == @String("a"));
        s = "x";
        reserve(100, s);
        resize(3, 'y', s);
        for (let! c : s) c -= 32;
        assert(s == @string(@String("XYY")) and capacity(s) >= 100 and s < @string(2, 'Y'));
    }

    fun with_iterators() {
        let s = @string("string");
        sort(begin(s), end(s));
        assert(*erase(begin(s), s) == 'i' and *insert(end(s), 2, '.', s) == '.');
        insert(begin(s), begin(s) + 3, end(s), s);
        assert(@string(rbegin(s), rend(s)) == "..tsrni..ts");
    }
}

fn random_text(random: &mut Random, most: usize) -> String {
    (0..random.below(most + 1))
        .map(|_| ['a', 'b', 'c'][random.below(3)])
        .collect()
}

#[test]
fn searches_match_those_of_str() {
    let mut random = Random::new(1);
    for _ in 0..1000 {
        let (text, part) = (random_text(&mut random, 8), random_text(&mut random, 2));
        let start = random.below(text.len() + 1);
        let after = |index: Option<usize>| index.map(|index| index + start);
        let up_to = |more: usize| &text[..text.len().min(start + more)];
        let indices = [
            after(text[start..].find(&part)),
            up_to(part.len()).rfind(&part),
            after(text[start..].find(|c| part.contains(c))),
            up_to(1).rfind(|c| part.contains(c)),
            after(text[start..].find(|c| !part.contains(c))),
            up_to(1).rfind(|c| !part.contains(c)),
        ];
        let mut expected = indices
            .map(|index| index.map_or(-1, |index| index as i32))
            .to_vec();
        expected.extend([
            text.starts_with(&part) as i32,
            text.ends_with(&part) as i32,
            text.cmp(&part) as i32,
        ]);
        let found = searches(&text.as_str().into(), &part.as_str().into(), start as i32);
        assert_eq!(found, expected, "{text:?} {part:?} {start}");
    }
}

#[test]
fn replacements_match_those_of_string() {
    let (mut random, mut ours, mut expected) =
        (Random::new(2), g_stl::string::string::new(), String::new());
    for step in 0..1000 {
        let (first, last) = random.span(expected.len());
        let (index, n) = (first as i32, (last - first) as i32);
        assert_eq!(part_of(&ours, index, n).to_string(), expected[first..last]);
        if step % 5 == 0 {
            replace_with_itself(index, n, &mut ours);
            expected.replace_range(first..last, &expected.clone());
        } else {
            let part = random_text(&mut random, 6);
            replace_part(index, n, &part.as_str().into(), &mut ours);
            expected.replace_range(first..last, &part);
        }
        assert_eq!(unsafe { up_to_zero(&ours) }, expected);
    }
}

#[test]
fn literals_serve_as_strings() {
    with_literals();
}

#[test]
fn a_string_is_a_sequence() {
    unsafe { with_iterators() };
}
