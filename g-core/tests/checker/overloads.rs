//! G's one addition to the paper's order on overloads.

use crate::support::{check, compile, compile_with};

#[test]
fn a_fallback_gives_way_only_to_an_overload_that_is_not_comparable() {
    check(
        "
        concept Range<R> { }; concept Copy<T> { }; model Copy<int> { };
        struct set<T> { }; struct general { }; struct own { };
        model <T> where { Copy<T> } Range<set<T>> { };

        fun plain<R> where { Range<R> } (R) { }
        fun plain<T>(set<T>) { }
        #[g(fallback)] fun find<R> where { Range<R> } (R) -> general@ { return @general(); }
        fun find<T>(set<T>) -> own@ { return @own(); }
        #[g(fallback)] fun count<R> where { Range<R> } (R) -> general@ { return @general(); }
        fun count<T>(T) -> own@ { return @own(); }

        fun tied(set<int> s) { plain(s); } //~ ambiguous
        fun yields(set<int> s) -> own@ { return find(s); }
        fun more_specific(set<int> s) -> general@ { return count(s); }
    ",
    );
}

#[test]
fn an_own_function_wins_where_one_of_a_library_would_make_it_ambiguous() {
    let library = "#![g(export)] concept Small<T> { }; model Small<int> { };
        fun pick<T> where { Small<T> } (T) -> bool@ { return true; }
        fun pick(bool) -> bool@ { return true; }";
    let user = "use library; concept Odd<T> { }; model Odd<int> { }; model Odd<bool> { };
        fun pick<T> where { Odd<T> } (T) -> int*@ { return null; }
        fun incomparable() -> int*@ { return pick(1); }
        fun more_specific() -> bool@ { return pick(false) == true; }";
    let errors = compile_with(user, &[compile(library).export]).errors;
    assert!(errors.is_empty(), "{errors:?}");
}
