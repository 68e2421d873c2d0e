//! A reference that Rust returns has Rust's rights, unless the translation can give it G's.

use crate::safety::check_with_bag;
use crate::support::compile;

const ACCESSORS: &str = "
    struct point { int x; int y; };
    struct shelf { bag<int> numbers; int count; };
    extern fun x_of(point p) -> int { &p.x }
    extern fun x_in(point! p) -> int! { &mut p.x }
    extern fun peek(bag<int> b) -> int { todo!() }
    extern fun poke(bag<int>! b) -> int! { todo!() }
    extern fun top(shelf s) -> int { todo!() }
    extern fun corner(bag<point>! b) -> point! { todo!() }
    fun look(bag<int> b) -> int@ { return first(b); }
    fun zero(bag<int>! b) { first(b) = 0; }
    fun zero_then(int! a, int b) -> int@ { a = 0; return b; }
";

#[track_caller]
fn check_accessors(source: &str) {
    check_with_bag(&format!("{ACCESSORS}{source}"));
}

#[test]
fn one_that_may_be_behind_a_pointer_keeps_rusts_rules() {
    check_accessors(
        "
        fun relay(bag<int> b) -> int { return peek(b); }
        #[g(safe)] fun written(bag<int>! b) { let& r = peek(b); first(b) = 1; sum(r, 1); } //~ changes
        #[g(safe)] fun relayed(bag<int>! b) { let& r = relay(b); zero(b); sum(r, 1); } //~ changes
        #[g(safe)] fun together(bag<int>! b) { zero_then(first(b), peek(b)); } //~ another
        #[g(safe)] fun read(bag<int>! b) { let! r = poke(b); r = 1; look(b); r = 2; } //~ uses

        #[g(safe)] fun in_turn(bag<int>! b) { first(b) = peek(b); first(b) += peek(b); }
        #[g(safe)] fun beside(shelf! s) { let& r = top(s); s.count = 1; sum(r, 1); }
        #[g(safe)] fun through(bag<point>! b) { let! p = corner(b); let& x = p.x; p.y = 1; sum(x, 1); }
    ",
    );
}

#[test]
fn any_other_may_alias() {
    check_accessors(
        "
        fun head(slice<int> s) -> int { return s[0]; }
        fun inner(Box<int> b) -> int { return *b; }
        #[g(safe)] fun written(point! p) { let& r = x_of(p); p.x = 1; sum(r, 1); }
        #[g(safe)] fun read(point! p) { let! r = x_in(p); r = 1; sum(p.x, 1); r = 2; }
        #[g(safe)] fun element(slice<int>! s) { let& r = head(s); s[0] = 1; sum(r, 1); }
        #[g(safe)] fun boxed(Box<int>! b) { let& r = inner(b); *b = 1; sum(r, 1); }
    ",
    );
}

const STABLE: &str = "
    #[unsafe(trusted, stable)] fun link(int x, bag<int>! b) { }
    extern fun peek_bag(bag<bag<int>> all) -> bag<int> { todo!() }
    extern fun poke_bag(bag<bag<int>>! all) -> bag<int>! { todo!() }
    extern fun numbers_of(shelf s) -> bag<int> { &s.numbers }
    extern fun numbers_in(shelf! s) -> bag<int>! { &mut s.numbers }
    extern fun same(bag<int> b) -> bag<int> { b }
    fun link_first(bag<bag<int>>! all) { link(1, first(all)); }
    fun zero_first(bag<bag<int>>! all) { zero(first(all)); }
";

#[test]
fn one_to_a_class_ends_when_its_members_are_written() {
    check_accessors(&format!(
        "{STABLE}
        #[g(safe)] fun linked(bag<bag<int>>! all) {{
            let& b = peek_bag(all);
            link(1, first(all)); //~ changes
            look(b);
        }}
        #[g(safe)] fun relayed(bag<bag<int>>! all) {{
            let& b = peek_bag(all);
            link_first(all); //~ changes
            look(b);
        }}
        #[g(safe)] fun read(bag<bag<int>>! all) {{
            let! b = poke_bag(all);
            link(1, b);
            look(first(all)); //~ uses
            link(2, b);
        }}

        #[g(safe)] fun element(bag<bag<int>>! all) {{ let& b = peek_bag(all); zero_first(all); look(b); }}
        #[g(safe)] fun member(shelf! s) {{ let& b = numbers_of(s); link(1, s.numbers); look(b); }}
        #[g(safe)] fun shared(shelf! s) {{ let! b = numbers_in(s); link(1, b); look(s.numbers); link(2, b); }}
        #[g(safe)] fun itself(bag<int>! b) {{ let& r = same(b); link(1, b); look(r); }}
    "
    ));
}

const TEXTS: &str = "
    struct caption { str text; int width; };
    #[unsafe(stable)] extern type texts<T> = std::vec::Vec<T>;
    #[unsafe(stable)] extern type wrapped<T> = std::num::Wrapping<T>;
    extern fun listed<T>(T@ x) -> texts<T>@ { vec![x] }
    extern fun wrap<T>(T@ x) -> wrapped<T>@ { std::num::Wrapping(x) }
    extern fun title(bag<int> b) -> str@ { todo!() }
";

#[test]
fn one_that_has_ended_is_not_even_moved() {
    check_accessors(&format!(
        "{TEXTS}
        #[g(safe)] fun bare(bag<int>! b) {{ let s = title(b); add(1, b); move(s); }} //~ changes
        #[g(safe)] fun member(bag<int>! b) {{
            let c = @caption{{text = title(b)}};
            add(1, b); //~ changes
            let other = move(c);
        }}
        #[g(safe)] fun captured(bag<int>! b) {{
            let s = title(b);
            let f = fun() {{ size(s); }};
            add(1, b); //~ changes
            let other = move(f);
        }}
        #[g(safe)] fun within(bag<int>! b) {{ let w = wrap(title(b)); add(1, b); move(w); }} //~ changes

        #[g(safe)] fun on_heap(bag<int>! b) {{ let all = listed(title(b)); add(1, b); move(all); }}
        #[g(safe)] fun earlier(bag<int>! b) {{ let s = title(b); let t = move(s); add(1, b); }}
        #[g(safe)] fun replaced(bag<int>! b) {{ let s = Some(title(b)); add(1, b); s = None; }}
        #[g(safe)] fun stored(bag<int>! b) {{
            let all = @bag<str>();
            add(title(b), all);
            add(1, b);
            move(all);
        }}
        #[g(safe)] fun own(bag<int>! b) {{
            let& r = first(b);
            let f = fun() &r {{ r + 1; }};
            add(1, b);
            move(f);
        }}
    "
    ));
}

#[test]
fn no_member_of_a_reference_that_has_ended_is_even_named() {
    check_accessors(
        "
        #[g(safe)] fun named(bag<point>! b) { let& p = first(b); add(@point(), b); p.y; } //~ changes
        #[g(safe)] fun passed_over(bag<point>! b) -> int@ {
            let& p = first(b);
            add(@point(), b); //~ changes
            return (p.y, 1);
        }
        #[g(safe)] fun earlier(bag<point>! b) { let& p = first(b); p.y; add(@point(), b); }
    ",
    );
}

#[test]
fn one_into_an_argument_gets_its_rights() {
    let gets_rights = |source: &str| compile(source).rust.to_string().contains("if_within");
    assert!(gets_rights("extern fun same<T>(T x) -> T { x }"));
    assert!(gets_rights(
        "extern fun head(slice<int> s) -> int { &s[0] }"
    ));
    assert!(gets_rights(
        "#[unsafe(trusted)] class box { int* item; }; extern fun same(box b) -> box { b }"
    ));
    assert!(!gets_rights(
        "extern type ints = Vec<i32>; extern fun head(ints v) -> int { &v[0] }"
    ));
}
