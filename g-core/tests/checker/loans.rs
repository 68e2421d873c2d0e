//! Values that hold loans, and what summaries say of them.

use crate::safety::check_with_bag;
use crate::support::{check, errors};

/// A view of a bag, a checked position in one, and some of Rust's borrowing types.
const LENDERS: &str = r#"
    #[unsafe(trusted)] #[g(borrows)] class window { window() { } window(window other) { } int* p; };
    #[unsafe(trusted)] #[g(borrows)] fun window_on(bag<int> b) -> window@ { return @window(); }
    #[unsafe(trusted)] fun peek(window w) -> int { return *w.p; }
    fun operator=(window! to, window@ from) -> window! { memory.replace(to, move(from)); return to; }
    struct spot { int* p; };
    #[unsafe(trusted, position)] fun spot_in(bag<int> b) -> spot@ { return @spot(); }
    #[unsafe(follows)] fun operator*(spot s) -> int { return *s.p; }
    #[unsafe(follows)] fun operator++(spot! s) -> spot! { ++s.p; return s; }
    extern fun trim(String s) -> str@ { s.trim() }
    extern type cell<T> = std::rc::Rc<std::cell::Cell<T>>;
    extern fun new_cell<T>(T@ x) -> cell<T>@ { std::rc::Rc::new(x.into()) }
    extern fun alias<T>(cell<T> c) -> cell<T>@ { c.clone() }
    extern fun set<T>(cell<T> c, T@ x) { c.set(x) }
    fun twice(fun() f) { f(); f(); }
    fun visit(bag<int> b, fun(int) f) { for (let& x : b) f(x); }
"#;

#[track_caller]
pub fn check_loans(source: &str) {
    check_with_bag(&format!("{LENDERS}{source}"));
}

#[test]
fn a_loan_lasts_until_its_last_use_on_any_path() {
    check_loans(
        "
        #[g(safe)] fun other_branch(bag<int>! b, bool c) {
            let& x = first(b);
            if (c) grown(b); else sum(x, 1);
        }
        #[g(safe)] fun joined(bag<int>! b, bool c) {
            let& x = first(b); if (c) grown(b); sum(x, 1); //~ changes `b`
        }
        #[g(safe)] fun round(bag<int>! b) {
            let& x = first(b); while (x > 0) grown(b); //~ changes `b`
        }
        #[g(safe)] fun leaves(bag<int>! b) { for (let x : b) { grown(b); break; } }
        #[g(safe)] fun goes_on(bag<int>! b) {
            for (let x : b) { grown(b); continue; } //~ changes `b`
        }
        #[g(safe)] fun falls(bag<int>! b, int n) {
            let& x = first(b); switch (n) { case 0: grown(b); default: sum(x, 1); } //~ changes `b`
        }
        #[g(safe)] fun perhaps(bag<int>! b, bool c) {
            let f = fun() { };
            { let n = 0; f = fun() &n { }; }
            c and (f = fun() { }, c);
            f(); //~ `n` died
        }
        #[g(safe)] fun bound(Option<int>! o) {
            switch (o) { case Some(x): o = None; ++x; case None: } //~ changes `o`
        }
        #[g(safe)] fun unbound(Option<int>! o) {
            switch (o) { case Some(x): ++x; o = None; case None: }
        }
    ",
    );
}

#[test]
fn the_message_shows_the_loan_and_its_later_use() {
    let source =
        r#"#[g(safe)] fun f(String! s) -> char@ { let& c = s[0]; s = @String("x"); return c; }"#;
    let message = &errors(source)[0].message;
    for part in [
        "changes `s`",
        "the loan is made here",
        "used here, afterwards",
    ] {
        assert!(message.contains(part), "{message}");
    }
}

#[test]
fn a_summary_says_what_a_result_borrows_and_what_stays_in_place() {
    check_loans(
        "
        struct two { bag<int> a; bag<int> b; };
        fun of_first(bag<int> a, bag<int> b) -> int { return first(a); }
        fun left(two t) -> int { return first(t.a); }
        fun clear_first(bag<int>! b, int n) { if (n > 0) clear_first(b, n - 1); first(b) = 0; }
        fun late(bag<int>! b, int n) { if (n > 0) late(b, n - 1); else grown(b); }
        #[g(safe)] fun second(bag<int> a, bag<int>! b) {
            let& x = of_first(a, b);
            grown(b);
            sum(x, 1);
        }
        #[g(safe)] fun same(bag<int>! a, bag<int> b) {
            let& x = of_first(a, b); grown(a); sum(x, 1); //~ changes `a`
        }
        #[g(safe)] fun member(two! t) { let& x = left(t); grown(t.b); sum(x, 1); }
        #[g(safe)] fun steady(bag<int>! b) { let& x = first(b); clear_first(b, x); sum(x, 1); }
        #[g(safe)] fun unsteady(bag<int>! b) {
            let& x = first(b); late(b, 1); sum(x, 1); //~ changes `b`
        }
    ",
    );
}

#[test]
fn a_function_that_borrows_a_variable_uses_it_whenever_it_is_used() {
    check_loans(
        "
        #[g(safe)] fun adds(bag<int> b) -> int@ {
            let n = 0;
            visit(b, fun(int x) &n { n += x; });
            return n;
        }
        #[g(safe)] fun reads(bag<int>! b) { visit(b, fun(int x) &b { sum(x, first(b)); }); }
        #[g(safe)] fun grows(bag<int>! b) { visit(b, fun(int x) &b { grown(b); }); } //~ `b` another
        #[g(safe)] fun in_turn(bag<int>! b) {
            let f = fun() &b { grown(b); };
            f();
            grown(b);
            twice(f);
        }
        #[g(safe)] fun under(bag<int>! b) {
            let f = fun() &b { grown(b); }; let& x = first(b); twice(f); sum(x, 1); //~ changes `b`
        }
        #[g(safe)] fun dead() {
            let f = fun() { }; { let n = 0; f = fun() &n { ++n; }; } f(); //~ `n` died
        }
        #[g(safe)] fun escapes() -> (fun())@ {
            let n = 0; return fun() &n { ++n; }; //~ returns `n`
        }
        #[g(safe)] fun stored(bag<fun()>! all) {
            let n = 0; add(fun() &n { ++n; }, all); //~ `n` `all` outlives
        }
        fun counter(int! n) -> (fun())@ { return fun() &n { ++n; }; }
        #[g(safe)] fun made() { let n = 0; twice(counter(n)); }
        #[g(safe)] fun remade() -> (fun())@ { let n = 0; return counter(n); } //~ returns `n`
    ",
    );
}

#[test]
fn the_loans_of_one_value_must_not_clash() {
    check_loans(
        "
        struct both { window w; fun() f; };
        fun run(both x) { let& n = peek(x.w); x.f(); sum(n, 1); }
        #[g(safe)] fun apart(bag<int> a, bag<int>! b) {
            run(@both{w = window_on(a), f = fun() &b { grown(b); }});
        }
        #[g(safe)] fun clash(bag<int>! b) {
            run(@both{w = window_on(b), f = fun() &b { grown(b); }}); //~ `b` another
        }
        fun with(int n, fun() f) { f(); }
        fun bump(int! a, int b) { with(b, fun() &a { ++a; }); }
        #[g(safe)] fun two(int! a, int b) { bump(a, b); }
        #[g(safe)] fun one(int! a) { bump(a, a); } //~ `a` another
    ",
    );
}

#[test]
fn a_view_is_valid_until_its_source_changes() {
    check_loans(
        "
        fun wrapped(bag<int> b) -> window@ { return window_on(b); }
        fun same<T>(T@ x) -> T@ { return x; }
        #[g(safe)] fun done(bag<int>! b) { let w = wrapped(b); peek(w); grown(b); }
        #[g(safe)] fun stale(bag<int>! b) {
            let w = same(wrapped(b)); grown(b); peek(w); //~ changes `b`
        }
        #[g(safe)] fun element(bag<int>! b) {
            let w = wrapped(b); let& x = peek(w); grown(b); sum(x, 1); //~ changes `b`
        }
        #[g(safe)] fun captured(bag<int>! b) {
            let w = wrapped(b); let f = fun() { peek(w); }; grown(b); f(); //~ changes `b`
        }
        #[g(safe)] fun of_temporary() { let w = wrapped(@bag<int>()); peek(w); } //~ temporary died
        #[g(safe)] fun left(bag<int>! b, bag<window>! all) {
            add(wrapped(b), all); grown(b); //~ changes `b` caller
        }
    ",
    );
}

#[test]
fn a_destructor_counts_as_a_use() {
    check_loans(
        "
        class last_look { last_look(window w) : w(w) { } ~last_look() { peek(w); } window w; };
        #[g(safe)] fun ended(bag<int>! b) { { let l = @last_look(window_on(b)); } grown(b); }
        #[g(safe)] fun alive(bag<int>! b) {
            let l = @last_look(window_on(b)); grown(b); //~ changes `b` destructor
        }
    ",
    );
}

#[test]
fn rust_values_borrow_what_they_were_made_from() {
    check_loans(
        r#"
        extern fun name_in(Option<str> x) -> str@ { x.unwrap() }
        #[g(safe)] fun done(String! s) { size(trim(s)); s += "x"; }
        #[g(safe)] fun stale(String! s) {
            let t = name_in(Some(trim(s))); s += "x"; size(t); //~ changes `s`
        }
        #[g(safe)] fun local() -> str@ { let s = @String("x"); return trim(s); } //~ returns `s`
        #[g(safe)] fun noted(Option<str>! o) {
            let s = @String("x"); o = Some(trim(s)); //~ `s` `o` outlives
        }
        extern fun exchange<T>(T! a, T! b) { std::mem::swap(a, b) }
        fun exchange_slices(slice<int>! a, slice<int>! b) { exchange(a, b); }
        #[g(safe)] fun swapped(slice<int>! xs) {
            let a = @[int; 2](1, 2); exchange_slices(xs, a); //~ `xs` outlives
        }
        #[g(safe)] fun literal() -> str@ { return "x"; }
        #[g(safe)] fun handed(fun(str) f) { let s = @String("x"); f(trim(s)); } //~ `s` `f` outlives
        #[g(safe)] fun by_cell(cell<str> c) {
            let s = @String("x"); set(alias(c), trim(s)); //~ `s` outlives
        }
        let global = new_cell<|str|>("x");
        #[g(safe)] fun by_constant() {
            let s = @String("x"); set(global, trim(s)); //~ constant ever
        }
        extern fun from_rust() -> cell<fun()>@ { todo!() }
        #[g(safe)] fun by_static() { let n = 0; set(from_rust(), fun() &n { }); } //~ Rust ever
        #[g(safe)] fun by_copy(str x) {
            let c = new_cell(x); { let s = @String("x"); set(alias(c), trim(s)); } //~ `s` die
        }
    "#,
    );
}

#[test]
fn code_that_may_keep_a_function_gets_none_that_borrows() {
    check(
        "
        struct button { fun() action; };
        extern fun stash(button@ b) { }
        extern fun call(fun() f) { f() }
        fun forward(button@ b) { stash(move(b)); }
        concept Each<T> { fun each(T, fun(int)); };
        concept Keep<T> { fun keep(T!, fun(int)); };
        class leaver {
            leaver(fun() f) : b(@button{action = f}) { }
            ~leaver() { stash(b); }
            button b;
        };
        #[g(safe)] fun left() { let l = @leaver(fun() { }); } //~ leaver keep
        #[g(safe)] fun called() { let n = 0; call(fun() &n { ++n; }); }
        #[g(safe)] fun stashed() {
            let n = 0; forward(@button{action = fun() &n { ++n; }}); //~ `n` keep
        }
        #[g(safe)] fun lent<T> where {
            Each<T> } (T x) { let n = 0;
            each(x, fun(int i) &n { n += i; });
        }
        #[g(safe)] fun kept<T> where {
            Keep<T> } (T! x) { let n = 0; keep(x, fun(int i) &n { n += i; }); //~ `n` keep
        }
    ",
    );
}

#[test]
fn an_operation_or_function_expression_hides_no_loan() {
    check_loans(
        "
        concept Open<T> { fun open(T) -> window@; };
        model Open<bag<int>> { fun open(bag<int> b) -> window@ { return window_on(b); } };
        #[g(safe)] fun by_model(bag<int> b) {
            model Open<bag<int>>.open(b);
            let f = fun<T> where { Open<T> }
            (T x) { open(x); };
            f(b); //~ outlast
        }
        #[g(safe)] fun by_function() { let f = fun(bag<int> b): window_on(b); } //~ `b` outlast
    ",
    );
}

#[test]
fn only_a_checked_position_can_be_followed() {
    check_loans(
        "
        fun found(bag<int> b) -> spot@ { return spot_in(b); }
        fun read(spot s) -> int@ { return *s; }
        #[g(safe)] fun fresh(bag<int> b) -> int@ { let s = found(b); ++s; return *s + read(s); }
        #[g(safe)] fun compared(bag<int>! b) -> bool@ {
            let s = found(b);
            grown(b);
            return s.p == null;
        }
        #[g(safe)] fun stale(bag<int>! b) -> int@ {
            let s = found(b); grown(b); return read(s); //~ changes `b`
        }
        struct found_at<P> { P spot; bool is_new; };
        #[unsafe(trusted, position)] fun located<P>(P@ p, bag<int> b) -> found_at<P>@ {
            return @found_at<P>{spot = move(p)};
        }
        fun forwarded<P>(P@ p, bag<int> b) -> found_at<P>@ { return located(move(p), b); }
        #[g(safe)] fun generic(bag<int> b) -> int@ { return *forwarded(@spot(), b).spot; }
        fun handed_back(spot s, bag<int>! b) -> spot@ { grown(b); return s; }
        #[g(safe)] fun back(bag<int>! b) -> int@ {
            let s = found(b); return *handed_back(s, b); //~ changes `b`
        }
        #[g(safe)] fun forged() -> int@ { return read(@spot()); } //~ `read` dereferences
        #[g(safe)] fun edited(bag<int> b) -> int@ {
            let s = found(b); s.p = null; return *s; //~ dereferences
        }
        #[g(safe)] fun either(bag<int> b, bool c) -> int@ {
            let s = c ? found(b) : @spot(); return *s; //~ dereferences
        }
        #[g(safe)] fun given(spot s) -> int@ { return *s; } //~ dereferences
    ",
    );
}

#[test]
fn a_position_ends_with_its_own_container() {
    check_loans(
        "
        struct row { bag<int>* p; };
        #[unsafe(trusted, position)] fun row_in(bag<bag<int>> b) -> row@ { return @row(); }
        #[unsafe(follows)] fun operator*(row r) -> bag<int> { return *r.p; }
        struct shelf { bag<int> a; bag<int> b; };
        fun in_member(shelf s) -> spot@ { return spot_in(s.a); }
        fun in_either(shelf s, bool c) -> spot@ { if (c) return spot_in(s.a); return spot_in(s.b); }
        fun in_element(bag<bag<int>> all) -> spot@ { return spot_in(first(all)); }
        #[g(safe)] fun member(shelf! s) { let p = in_member(s); grown(s.a); *p; } //~ changes `s`
        #[g(safe)] fun neighbour(shelf! s) { let p = in_member(s); grown(s.b); *p; }
        #[g(safe)] fun either(shelf! s) { let p = in_either(s, true); grown(s.a); *p; } //~ changes `s`
        #[g(safe)] fun element(bag<bag<int>>! all) {
            let p = in_element(all); grown(first(all)); *p; //~ changes `all`
        }
        #[g(safe)] fun whole(bag<bag<int>>! all) { let p = row_in(all); grown(first(all)); *p; }
        fun within(row r) -> spot@ { return spot_in(*r); }
        #[g(safe)] fun nested(bag<bag<int>>! all) {
            let p = within(row_in(all)); grown(first(all)); *p; //~ changes `all`
        }
    ",
    );
}

#[test]
fn a_cell_that_the_caller_has_been_given_still_takes_in_loans() {
    check_loans(
        r#"
        fun late(Option<cell<str>>! out, String s) {
            let c = new_cell<|str|>("x");
            out = Some(alias(c));
            set(c, trim(s));
        }
        #[g(safe)] fun stale() {
            let out = @Option<cell<str>>(); { let s = @String("x"); late(out, s); } //~ `s` `out`
        }
        #[g(safe)] fun fresh(String s) { let out = @Option<cell<str>>(); late(out, s); }
    "#,
    );
}

#[test]
fn a_variable_is_known_to_hold_a_literal() {
    check(
        r#"
        fun word(bool b) -> const char*@ { return b ? "yes" : "no"; }
        #[g(safe)] fun known(bool b) { let s = "a"; if (b) s = word(b); printf("%s", s); }
        #[g(safe)] fun unknown(const char* other, bool b) {
            let s = "a"; if (b) s = other; printf("%s", s); //~ string
        }
    "#,
    );
}

#[test]
fn a_reference_that_may_be_to_a_constant_proves_nothing() {
    check_loans(
        r#"
        let WILD = @const char*(new char[1]);
        let NOWHERE = @spot();
        extern fun far() -> spot { todo!() }
        concept Far<T> { fun far_off() -> T; };
        model Far<spot> { fun far_off() -> spot { return NOWHERE; } };
        fun either<T>(bool c, T a, T b) -> T { return c ? a : b; }
        fun or_nowhere(bool c, spot s) -> spot { if (c) return s; return NOWHERE; }
        fun or_far<T> where { Far<T> } (bool c, T a) -> T { return c ? a : model Far<T>.far_off(); }
        #[g(safe)] fun text(bool c) { let s = "a"; printf("%s", c ? s : WILD); } //~ string
        #[g(safe)] fun passed(bool c) { let s = "a"; printf("%s", either(c, s, WILD)); } //~ string
        #[g(safe)] fun place(bool c, bag<int> b) { let s = spot_in(b); *(c ? s : NOWHERE); } //~ pointer
        #[g(safe)] fun of_rust(bool c, bag<int> b) { let s = spot_in(b); *(c ? s : far()); } //~ pointer
        #[g(safe)] fun returned(bool c, bag<int> b) { let s = spot_in(b); *or_nowhere(c, s); } //~ pointer
        #[g(safe)] fun of_model(bool c, bag<int> b) { let s = spot_in(b); *or_far(c, s); } //~ pointer

        #[g(safe)] fun texts(bool c) { let s = "a"; let t = "b"; printf("%s", either(c, s, t)); }
        fun same(spot s) -> spot { return s; }
        #[g(safe)] fun handed_back(bag<int> b) { let s = spot_in(b); *same(s); }
        let NAME = @String("a");
        #[g(safe)] fun name(bool c, String s) -> str@ { return trim(either(c, s, NAME)); }
    "#,
    );
}

#[test]
fn a_loan_that_a_callee_hands_to_a_cell_goes_on_from_there() {
    let callees = "
        extern fun get(cell<str> c) -> str@ { c.get() }
        fun changed<T>(T! t, fun(T!, str) add, String s) { add(t, trim(s)); }
        fun shown<T>(T t, fun(T, str) add, String s) { add(t, trim(s)); }
        fun opened<T>(T t, fun(T) -> cell<str>@ open, String s) { set(open(t), trim(s)); }
        fun across(cell<str> a, cell<str> b, String s) -> str@ { set(a, trim(s)); return get(b); }
        fun onward(cell<str> a, cell<str> b, cell<str> to, String s) { set(a, trim(s)); set(to, get(b)); }
        fun beside(str! t, fun(str) look, String s) { look(trim(s)); }
    ";
    for (step, mark) in [
        ("changed(t, fun(str! a, str b) { a = b; }, s);", "//~ `s`"),
        (
            "shown(c, fun(cell<str> a, str b) { set(a, b); }, s);",
            "//~ `s`",
        ),
        ("opened(c, fun(cell<str> a): alias(a), s);", "//~ `s`"),
        ("t = across(own, own, s);", "//~ `s`"),
        ("onward(own, own, c, s);", "//~ `s`"),
        ("changed(n, fun(int! a, str b) { a += size(b); }, s);", ""),
        ("beside(t, fun(str b) { }, s);", ""),
    ] {
        check_loans(&format!(
            r#"{callees} #[g(safe)] fun f() -> int@ {{
                let n = 0; let t = @str(""); let s = @String("text"); let c = new_cell(t);
                {{ let own = new_cell(t); {step} }} s = @String(""); return size(t) + size(get(c)); {mark}
            }}"#
        ));
    }
}

#[test]
fn any_parameter_may_reach_what_a_callers_cell_has_taken_in() {
    check_loans(
        "
        #[g(safe)] fun by_function(bag<int>! b, fun(fun()) keep, fun() run) {
            keep(fun() &b { grown(b); }); let& x = first(b); run(); sum(x, 1); //~ changes `b`
        }
        #[g(safe)] fun by_value<T>(bag<int>! b, fun(fun()) keep, fun(T) run, T t) {
            keep(fun() &b { grown(b); }); let& x = first(b); run(t); sum(x, 1); //~ changes `b`
        }
        #[g(safe)] fun only_read(bag<int>! b, fun(fun()) keep, fun() run) {
            keep(fun() &b { first(b); }); let& x = first(b); run(); sum(x, 1);
        }
        #[g(safe)] fun in_turn(bag<int>! b, fun(fun()) keep, fun() run) {
            keep(fun() &b { grown(b); }); run(); sum(first(b), 1); run();
        }
        ",
    );
}

#[test]
fn no_loan_of_a_box_outlasts_a_polymorphic_recursion() {
    check_loans(
        "
        concept Named<T> { T(T); fun name(T) -> str@; };
        struct one<T> { T only; };
        model <T> where { Named<T> } Named<one<T>> { fun name(one<T> x) -> str@ { return name(x.only); } };
        #[g(safe, shared)] fun returned<T> where { Named<T> } (T x, int n) -> (fun())@ { //~ `x` box
            if (n > 0) returned(@one<T>{only = x}, n - 1)();
            return fun() &x { name(x); };
        }
        #[g(safe, shared)] fun stored<T> where { Named<T> } (T x, int n, Option<fun()>! out) { //~ `x` box
            if (n > 0) { let y = @one<T>{only = x}; let o = @Option<fun()>(); stored(y, n - 1, o); }
            out = Some(fun() &x { name(x); });
        }
        #[g(safe, shared)] fun copied<T> where { Named<T> } (T x, int n) -> (fun())@ {
            if (n > 0) return copied(@one<T>{only = x}, n - 1);
            return fun() x=x { name(x); };
        }
        #[g(safe, shared)] fun named<T> where { Named<T> } (T x, int n) -> str@ {
            if (n > 0) named(@one<T>{only = x}, n - 1);
            return name(x);
        }
        ",
    );
}
