//! The macro beside other macros, lints and names.

mod hygiene {
    macro_rules! offset {
        ($function:ident, $given:ident) => {
            g_lang::g! {
                fun $function(int $given) -> int@ {
                    let step = 100;
                    let add = fun(int x): x + step;
                    return add($given);
                }
            }
        };
    }

    offset!(plus_step, step);
    offset!(plus_x, x);

    macro_rules! of_x {
        ($body:expr) => {
            g_lang::g! { fun formula(int x) -> int@ { return $body; } }
        };
    }

    of_x!(x * x);

    #[test]
    fn a_macros_variable_does_not_capture_its_callers() {
        assert_eq!([plus_step(1), plus_x(2)], [101, 102]);
    }

    #[test]
    fn a_name_with_no_other_meaning_still_finds_the_macros_variable() {
        assert_eq!(formula(3), 9);
    }
}

mod expanded_twice {
    macro_rules! counter {
        () => {
            g_lang::g! { module numbers { fun one() -> int@ { return 1; } } }
        };
    }

    mod first {
        counter!();
    }

    mod second {
        counter!();
    }

    #[test]
    fn each_expansion_is_a_block_of_its_own() {
        assert_eq!(first::numbers::one() + second::numbers::one(), 2);
    }
}

#[forbid(
    unused,
    unreachable_code,
    unused_must_use,
    nonstandard_style,
    unsafe_code
)]
#[no_implicit_prelude]
mod strict {
    ::g_lang::g! {
        concept Step<T> { fun step(T!); };
        model Step<int> { fun step(int! n) { ++n; } };

        fun stepped<T> where { Step<T> } (T@ x) -> Option<T>@ {
            for (;;) {
                step(x);
                return Some(x);
            }
        }

        #[cfg_attr(all(), g(name = "three"))]
        fun after_two() -> int@ { return unwrap(stepped(2)); }
    }
}

#[test]
fn a_block_needs_no_prelude_and_allows_no_lint() {
    assert_eq!(strict::three(), 3);
}

#[expect(dead_code, non_camel_case_types, non_upper_case_globals)]
mod hostile_names {
    struct Option;
    struct String;
    struct i32;
    struct Ok;
    const value: u8 = 0;
    const whole: u8 = 0;
    mod core {}
    mod std {}
    mod rt {}

    g_lang::g! {
        #[derive(Clone)] struct cell { int value; };
        fun wrapped(int value) -> Result<cell, String>@ { return Ok(@cell{value = value}); }
    }
}

#[test]
fn rusts_items_beside_a_block_may_have_any_names() {
    assert_eq!(hostile_names::wrapped(4).map(|cell| cell.value), Ok(4));
}
