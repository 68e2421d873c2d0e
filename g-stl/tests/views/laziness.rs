//! A view calls its functions no more than it must, and copies no element that it can lend.

use std::cell::Cell;
use std::panic::catch_unwind;

thread_local! {
    static LIVE: Cell<i32> = const { Cell::new(0) };
}

/// It cannot be copied, and counts how many there are.
pub struct Token {
    pub value: i32,
}

impl Token {
    fn new(value: i32) -> Token {
        assert!(value >= 0, "no token is negative");
        LIVE.set(LIVE.get() + 1);
        Token { value }
    }
}

impl Drop for Token {
    fn drop(&mut self) {
        LIVE.set(LIVE.get() - 1);
    }
}

g_lang::g! {
    use g_stl;

    extern type Token = crate::laziness::Token { int value; };
    extern fun token(int value) -> Token@ { Token::new(value) }

    fun tests_for_two_multiples(int factor) -> int@ {
        let tests = 0;
        let is_multiple = fun(int n) &tests {
            ++tests;
            return n % factor == 0;
        };
        count(taken(filtered(numbers(1, 1000), is_multiple), 2));
        return tests;
    }

    fun calls_for_each_result(slice<int> xs) -> int@ {
        let calls = 0;
        let counted = fun(int x) &calls {
            ++calls;
            return x;
        };
        for (let x : filtered(transformed(xs, counted), fun(int x): x > 0)) { }
        return calls;
    }

    fun odd_total(slice<Token> tokens) -> int@ {
        let odd = filtered(reversed(tokens), fun(Token t): t.value % 2 == 1);
        return accumulate(odd, 0, fun(int total, Token t): 10 * total + t.value);
    }

    fun large_count(list<Token> tokens) -> long@ {
        assert(all_of(tokens, fun(Token t): t.value > 0));
        assert(none_of(tokens, fun(Token t): t.value > 9));
        return count_if(tokens, fun(Token t): t.value > 1);
    }

    fun tokens_of(slice<int> xs) -> Vec<Token>@ { return collect<|Vec<Token>|>(transformed(xs, token)); }

    fun odd_tokens_of(slice<int> xs) -> deque<Token>@ {
        let odd = filtered(transformed(xs, token), fun(Token t): t.value % 2 == 1);
        return collect<|deque<Token>|>(odd);
    }

    fun take_negative(slice<int> xs) { taken(xs, -1); }
}

#[test]
fn taking_stops_the_stages_before_it() {
    assert_eq!(tests_for_two_multiples(7), 14);
}

#[test]
fn a_result_is_computed_once() {
    assert_eq!(calls_for_each_result(&[1, -1, 2]), 3);
}

#[test]
fn elements_that_cannot_be_copied_are_lent() {
    assert_eq!(odd_total(&[1, 2, 3].map(Token::new)), 31);
    assert_eq!(large_count(&[1, 2, 3].map(Token::new).into()), 2);
}

#[test]
fn results_are_moved_into_their_container() {
    let tokens = odd_tokens_of(&[1, 2, 3]);
    assert!(tokens.iter().map(|token| token.value).eq([1, 3]));
    assert_eq!(LIVE.get(), 2);
}

#[test]
fn a_panic_destroys_what_has_been_collected() {
    assert_eq!(tokens_of(&[1, 2]).len(), 2);
    assert!(catch_unwind(|| tokens_of(&[1, 2, -1, 3])).is_err());
    assert_eq!(LIVE.get(), 0);
}

#[test]
#[should_panic(expected = "cannot take or drop -1 elements")]
fn a_negative_count_is_refused() {
    take_negative(&[]);
}
