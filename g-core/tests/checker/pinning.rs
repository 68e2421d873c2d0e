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

const EDIT: &str = "
    struct tally { String name; int count; };
    extern fun edit<T>(T! x, fun() f) { f() }
    extern type pen<T> = &'_ mut T;
    extern fun pen_on<T>(T! x) -> pen<T>@ { x }
    fun twice(fun() f) { f(); f(); }
";

/// Whether `body` is safe for one object as both `a` and `b`. It must be for two.
#[track_caller]
fn allows_overlap(helpers: &str, body: &str) -> bool {
    let source = format!("{WATCH}{EDIT}{helpers} fun subject(point! a, point b) {{ {body} }}");
    check(&format!(
        "{source} #[g(safe)] fun other(point! p, point q) {{ subject(p, q); }}"
    ));
    let overlapping = format!("{source} #[g(safe)] fun same(point! p) {{ subject(p, p); }}");
    compile(&overlapping).errors.is_empty()
}

#[test]
fn what_rust_has_to_itself_is_not_even_read() {
    let helpers = "
        fun relay<T>(T! x, fun() f) { edit(x, f); }
        fun keep_open<T>(T! x, fun() f) { let c = pen_on(x); f(); glance(c); }
        fun beside<T>(T! a, T b) { let c = pen_on(a); glance(b); glance(c); }
        fun nested<T>(fun(fun()) outer, T b) { outer(fun() &b { glance(b); }); }
        fun both<T>(T! a, T b) { nested(fun(fun() f) &a { edit(a, f); }, b); }
        concept Edit<T> { fun apply(T!, fun()); };
        model Edit<point> { fun apply(point! p, fun() f) { edit(p, f); } };
    ";
    for body in [
        "edit(a, READ);",
        "relay(a, READ);",
        "keep_open(a, READ);",
        "model Edit<point>.apply(a, READ);",
        "beside(a, b);",
        "both(a, b);",
        "let read = READ; let c = pen_on(a); read(); glance(c);",
        "let read = READ; (fun(point! q) { edit(q, read); })(a);",
        "(fun(point! q) &b { edit(q, READ); })(a);",
        "let read = fun() { }; let f = fun(point! q) &read { edit(q, read); }; read = READ; f(a);",
    ] {
        let body = body.replace("READ", "fun() &b { b.x + 1; }");
        assert!(!allows_overlap(helpers, &body), "{body}");
    }
}

#[test]
fn it_may_be_read_before_and_after() {
    let helpers = "fun in_turn<T>(T! x, fun() f) { edit(x, fun() { }); f(); }";
    for body in [
        "edit(a, fun() { }); twice(READ);",
        "in_turn(a, READ);",
        "let copy = b; edit(a, fun() { copy.x + 1; });",
        "{ let c = pen_on(a); glance(c); } b.x + 1;",
        "(fun(point! q) &b { q.x += b.x; })(a);",
    ] {
        let body = body.replace("READ", "fun() &b { b.x + 1; }");
        assert!(allows_overlap(helpers, &body), "{body}");
    }
}

#[test]
fn a_number_is_apart_from_what_rust_has_to_itself() {
    check_with_watch(&format!(
        "{EDIT}
        fun spy(tally! t, int n) {{ edit(t, fun() &n {{ n + 1; }}); }}
        fun peek(tally! t, int n) {{ let c = pen_on(t); n + 1; glance(c); }}
        fun later(tally! t, int n) {{ edit(t, fun() {{ }}); n + 1; }}
        #[g(safe)] fun spied(tally! t) {{ spy(t, t.count); }} //~ `t` another
        #[g(safe)] fun peeked(tally! t) {{ peek(t, t.count); }} //~ `t` another
        #[g(safe)] fun apart(tally! t, int n) {{ spy(t, n); peek(t, n); later(t, t.count); }}
    "
    ));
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
