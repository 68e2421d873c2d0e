//! Borrowed values, enums, traits and iterators of Rust's, as G takes them.
#![forbid(unsafe_code)]

use std::rc::Rc;

pub struct Entry<'a> {
    pub key: &'a str,
    pub weight: Option<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'a> {
    End,
    Number(i64),
    Word(&'a str),
}

pub trait Scaled<By> {
    type Result;

    fn scaled(&self, by: By) -> Self::Result;
}

impl Scaled<usize> for String {
    type Result = String;

    fn scaled(&self, by: usize) -> String {
        self.repeat(by)
    }
}

impl Scaled<f64> for i32 {
    type Result = f64;

    fn scaled(&self, by: f64) -> f64 {
        f64::from(*self) * by
    }
}

g_lang::g! {
    extern type Entry = crate::rust_data::Entry<'_> { str key; Option<unsigned> weight; };

    fun heavier(Entry a, Entry b) -> str@ {
        return unwrap_or(a.weight, 0u) < unwrap_or(b.weight, 0u) ? b.key : a.key;
    }

    #[g(traits(Clone, PartialEq))]
    extern enum Token = crate::rust_data::Token<'_> { End; long Number; str Word; };

    fun doubled(Token token) -> Token@ {
        switch (token) {
            case Number(n): return @Token{Number = 2 * n};
            case Word(word): return word == "stop" ? @Token{End} : token;
            case End: return token;
        }
    }

    extern fun first_word(String text) -> str@ { text.split(' ').next().unwrap_or("") }

    extern concept Scaled<T, By> = crate::rust_data::Scaled<By, Result = result> {
        type result;
        extern fun scaled(T x, By@ by) -> result@ { x.scaled(by) }
    };

    fun grown<T, By> where { Scaled<T, By> } (T x, By@ by) -> Scaled<T, By>.result@ {
        return scaled(x, move(by));
    }

    model Scaled<int, double> { type result = double; };
    fun half_of(int n) -> double@ { return grown(n, 0.5); }

    fun longest<I> where { Iterator<I>, Iterator<I>.item == str } (I@ words) -> Option<str>@ {
        let best = @Option<str>();
        for (let word : words) {
            if (is_none(best) or size(word) > size(best.Some)) best = Some(word);
        }
        return best;
    }

    fun checked_sum([int; 3] xs) -> Result<(int, bool), String>@ {
        let sum = xs[0] + xs[1] + xs[2];
        if (sum < 0) return Err("below zero by " + to_string(-sum));
        return Ok(@(int, bool)(sum, sum % 2 == 0));
    }

    fun require_even(int n) -> Result<(), String>@ {
        if (n % 2 != 0) return Err(@String("odd"));
        return Ok(());
    }

    // `Rc` is `Clone` whatever it holds.
    #[g(traits(Clone))] extern type Shared<T> = std::rc::Rc<T>;
    fun twice<T>(Shared<T> x) -> (Shared<T>, Shared<T>)@ { return @(Shared<T>, Shared<T>)(x, x); }

    union signal { Stop; int Go; };
    fun next_signal(signal s) -> signal@ {
        switch (s) {
            case Stop: return @signal{Go = 1};
            case Go(speed): return @signal{Stop};
        }
    }
}

#[test]
fn a_result_outlives_the_record_that_it_came_from() {
    let text = String::from("light heavy");
    let (light, heavy) = text.split_once(' ').unwrap();
    let entry = |key, weight| Entry { key, weight };
    let key = heavier(&entry(light, None), &entry(heavy, Some(2)));
    assert_eq!(key, "heavy");
}

#[test]
fn a_rust_enum_is_a_union() {
    let word = String::from("go");
    let tokens = [Token::Number(4), Token::Word(&word), Token::Word("stop")];
    let expected = [Token::Number(8), Token::Word("go"), Token::End];
    assert_eq!(tokens.map(|token| doubled(&token)), expected);
}

#[test]
fn a_member_without_a_value_is_a_unit_variant() {
    assert!(matches!(next_signal(&signal::Stop), signal::Go(1)));
    assert!(matches!(next_signal(&signal::Go(3)), signal::Stop));
}

#[test]
fn an_extern_function_returns_a_part_of_its_argument() {
    let text = String::from("one two");
    assert_eq!(first_word(&text).as_ptr(), text.as_ptr());
}

#[test]
fn a_trait_with_arguments_is_a_bound_and_takes_no_model() {
    assert_eq!(grown(&String::from("ab"), 2), "abab");
    assert_eq!(half_of(3), 1.5);
}

#[test]
fn a_loop_takes_any_iterator() {
    let text = String::from("a ccc bb");
    assert_eq!(longest(text.split(' ')), Some("ccc"));
    assert_eq!(longest(std::iter::empty()), None);
}

#[test]
fn arrays_tuples_and_results_cross_as_they_are() {
    assert_eq!(checked_sum(&[1, 2, 3]), Ok((6, true)));
    assert_eq!(checked_sum(&[1, -5, 2]), Err("below zero by 2".into()));
    assert_eq!(require_even(2), Ok(()));
    assert_eq!(require_even(3), Err("odd".into()));
}

#[test]
fn a_listed_trait_may_hold_whatever_the_arguments() {
    struct Unique;
    let shared = Rc::new(Unique);
    let _both = twice(&shared);
    assert_eq!(Rc::strong_count(&shared), 3);
}

mod fixed_types {
    pub trait Measure<By> {
        fn measure(&self, by: By) -> usize;
    }

    impl<'a, T: 'a> Measure<&'a str> for T {
        fn measure(&self, by: &'a str) -> usize {
            by.len()
        }
    }

    g_lang::g! {
        extern concept Numbers<I> = Iterator<Item = item> { type item; item == int; };
        extern concept Texts<I> = Iterator<Item = item> { type item; item == str; };
        extern concept Reversible<I> = DoubleEndedIterator<Item = item> { refines Iterator<I>; };

        extern fun total<I> where { Numbers<I> } (I@ items) -> int@ { items.sum() }
        extern fun first<I> where { Texts<I> } (I@ items) -> str@ { items.next().unwrap() }
        extern fun last<I> where { Reversible<I> } (I@ items) -> Reversible<I>.item@ { items.next_back().unwrap() }

        extern concept Measure<T, By> = self::Measure<By>;
        model<T> Measure<T, str> { };
        extern fun measure<T, By> where { Measure<T, By> } (T x, By@ by) -> size_t@ { x.measure(by) }
        fun measured<T>(T x, str by) -> size_t@ { return measure(x, by); }
    }

    #[test]
    fn a_trait_can_name_a_fixed_or_inherited_type() {
        assert_eq!(total(1..4), 6);
        assert_eq!(first("a b".split(' ')), "a");
        assert_eq!(last(1..4), 3);
    }

    #[test]
    fn a_generic_model_of_a_trait_can_borrow() {
        assert_eq!(measured(&1, "abc"), 3);
    }
}
