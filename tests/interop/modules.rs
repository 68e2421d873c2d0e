//! `use` between blocks and files.

mod base {
    g_lang::g! {
        #![g(export)]
        concept Tag<T> { fun tag(T) -> int@; };
        fun ask<T> where { Tag<T> } (T x) -> int@ { return tag(x); }
        class counter { counter(int n) : n(n) { } int n; };
        fun both(fun<T> where { Tag<T> } (T) -> int@ f) -> int@ {
            model Tag<char> { fun tag(char) -> int@ { return 20; } };
            return f('a') + f('b');
        }
    }
}

g_lang::g! {
    module left {
        pub use self::base;
        model Tag<int> { fun tag(int) -> int@ { return 1; } };
        module inner { fun depth() -> int@ { return 2; } }
    }
    module right {
        pub use crate::modules::base;
        model Tag<bool> { fun tag(bool) -> int@ { return 10; } };
    }
}

g_lang::g! {
    use left;
    use right;
    fun through_a_diamond() -> int@ { return ask(0) + ask(true) + @counter(100).n + left.inner.depth(); }
    fun polymorphic_across_blocks() -> int@ { return both(ask); }
}

g_lang::g! {
    use "files/sizes.g";
    use "files/saved_on_windows.g";
    fun bits_of_int() -> int@ { return bits(0) + model Sized<int>.bytes(0); }
}

#[test]
fn a_declaration_reached_twice_is_one() {
    assert_eq!(through_a_diamond(), 113);
    assert_eq!(left::inner::depth(), 2);
}

#[test]
fn polymorphic_functions_cross_blocks() {
    assert_eq!(polymorphic_across_blocks(), 40);
}

#[test]
fn files_are_modules() {
    assert_eq!(bits_of_int(), 36);
}

#[test]
fn a_block_can_stand_in_a_function() {
    g_lang::g! {
        use left;
        module local { fun answer() -> int@ { return ask(0); } }
    }
    assert_eq!(local::answer(), 1);
}

#[test]
fn a_macro_can_write_a_block() {
    macro_rules! constant_function {
        ($(#[$attribute:meta])* $name:ident, $ty:ty, $value:expr) => {
            g_lang::g! { $(#[$attribute])* fun $name() -> $ty@ { let n = 2 * $value; ++n; n++; --n; return - -n - -1; } }
        };
    }
    constant_function!(
        #[cfg(any())]
        eight,
        i64,
        0
    );
    constant_function!(
        #[cfg(all())]
        eight,
        i64,
        1 + 2
    );
    assert_eq!(eight(), 8);
}

mod module_of_an_import {
    pub mod units {
        g_lang::g! {
            #![g(export)]
            module metric { fun per_unit() -> int@ { return 1000; } }
            module local { fun origin() -> int@ { return 1; } }
        }
    }

    mod local {
        g_lang::g! {
            #![g(export)]
            fun origin() -> int@ { return 2; }
        }
    }

    g_lang::g! {
        use units;
        use metric;
        use local;

        fun sum() -> int@ { return per_unit() + origin(); }
    }

    #[test]
    fn is_used_by_its_name_unless_rust_has_a_module_of_that_name() {
        assert_eq!(sum(), 1002);
    }
}
