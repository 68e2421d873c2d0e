//! Plain arguments that must not overlap, because Rust holds a reference to one.

use crate::support::{check, compile};

const WATCH: &str = "
    struct point { int x; };
    extern fun watch<T>(T x, fun() f) { f() }
    extern fun glance<T>(T x) { }
    fun bump(point! p) { ++p.x; }
    fun spoil<T>(T! a, T b, fun(T!) edit) { watch(b, fun() &a { edit(a); }); }
";

#[track_caller]
fn check_with_watch(source: &str) {
    check(&format!("{WATCH}{source}"));
}

#[test]
fn a_type_parameter_may_be_plain() {
    check_with_watch(
        "
        #[g(safe)] fun same(point! p) { spoil(p, p, bump); } //~ `p` another
        #[g(safe)] fun other(point! p, point q) { spoil(p, q, bump); }
        fun relay<T>(T! a, T b, fun(T!) edit) { spoil(a, b, edit); }
        #[g(safe)] fun relayed(point! p) { relay(p, p, bump); } //~ `p` another
        fun hold<T>(T x, fun() f) { watch(x, f); }
        fun by_helper<T>(T! a, T b, fun(T!) edit) { hold(b, fun() &a { edit(a); }); }
        #[g(safe)] fun helped(point! p) { by_helper(p, p, bump); } //~ `p` another
        extern type cursor<T> = &'_ T;
        extern fun cursor_on<T>(T x) -> cursor<T>@ { x }
        fun keep_open<T>(T x, fun() f) { let c = cursor_on(x); f(); glance(c); }
        fun by_cursor<T>(T! a, T b, fun(T!) edit) { keep_open(b, fun() &a { edit(a); }); }
        #[g(safe)] fun kept_open(point! p) { by_cursor(p, p, bump); } //~ `p` another
    ",
    );
}

#[test]
fn what_rust_does_not_hold_meanwhile_may_overlap() {
    check_with_watch(
        "
        fun twice(fun() f) { f(); f(); }
        extern fun renew<T>(T! x) { }
        fun both<T>(T! a, T b) { twice(fun() &a, &b { glance(b); renew(a); }); }
        #[g(safe)] fun same(point! p) { both(p, p); }
        fun in_turn<T>(T x, fun() f) { glance(x); f(); }
        fun by_helper<T>(T! a, T b, fun(T!) edit) { in_turn(b, fun() &a { edit(a); }); }
        #[g(safe)] fun helped(point! p) { by_helper(p, p, bump); }
        fun with_number<T>(T! a, T b, int n, fun(T!) edit) { spoil(a, b, edit); }
        #[g(safe)] fun third(point! p, point q) { with_number(p, q, p.x, bump); }
    ",
    );
}

#[test]
fn a_function_expression_takes_its_parameters_to_be_apart_from_its_borrows() {
    check_with_watch(
        "
        fun apply(point! a, fun(point!) f) { f(a); }
        fun watched(point! a, point b) { apply(a, fun(point! q) &b { watch(b, fun() &q { bump(q); }); }); }
        #[g(safe)] fun same(point! p) { watched(p, p); } //~ `p` another
        fun added(point! a, point b) { apply(a, fun(point! q) &b { glance(b); q.x += b.x; }); }
        #[g(safe)] fun harmless(point! p) { added(p, p); }
    ",
    );
}

#[test]
fn a_destructor_can_pin_what_it_borrows() {
    check_with_watch(
        "
        class nest { nest() : f(), g() { } ~nest() { f(g); } fun(fun()) f; fun() g; };
        fun watched(point! a, point b) {
            let n = @nest(); n.f = fun(fun() g) &b { watch(b, g); }; n.g = fun() &a { ++a.x; };
        }
        #[g(safe)] fun same(point! p) { watched(p, p); } //~ `p` another
        #[g(safe)] fun other(point! p, point q) { watched(p, q); }
    ",
    );
}

#[test]
fn an_operation_checks_what_its_callers_cannot_know() {
    let has_check = |body: &str| {
        let source = format!(
            "{WATCH}
            concept Edit<T> {{ fun apply(T!, T, fun(T!)); }};
            model <T> Edit<T> {{ fun apply(T! a, T b, fun(T!) edit) {{ {body} }} }};"
        );
        let compiled = compile(&source);
        assert!(compiled.errors.is_empty());
        compiled.rust.to_string().contains("assert_lendable")
    };
    assert!(has_check("spoil(a, b, edit);"));
    assert!(!has_check("glance(b); edit(a);"));
}

#[test]
fn an_operation_does_not_check_what_its_callers_keep_apart() {
    let compiled = compile(&format!(
        "{WATCH}
        struct labelled<T> {{ T value; String label; }};
        concept Edit<T> {{ fun apply(T!, labelled<T>, fun(T!)); }};
        model <T> Edit<T> {{
            fun apply(T! a, labelled<T> b, fun(T!) edit) {{ spoil(a, b.value, edit); }}
        }};"
    ));
    assert!(compiled.errors.is_empty());
    assert!(!compiled.rust.to_string().contains("assert_lendable"));
}
