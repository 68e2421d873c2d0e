//! Which functions are safe. `#[g(safe)]` makes each verdict an error or none.

use crate::support::{check, compile};

/// A container whose elements move when it grows.
const BAG: &str = "
    #[unsafe(trusted)] class bag<T> { bag() { } T* items; };
    #[unsafe(trusted)] fun add<T>(T@ x, bag<T>! b) { }
    #[unsafe(trusted)] fun absorb<T>(T x, bag<T>! b) { }
    #[unsafe(trusted)] fun first<T>(bag<T> b) -> T { return *b.items; }
    #[unsafe(trusted, unchanged)] fun first<T>(bag<T>! b) -> T! { return *b.items; }
    #[unsafe(trusted, lawful)] fun begin<T>(bag<T> b) -> T*@ { return b.items; }
    #[unsafe(trusted, lawful)] fun end<T>(bag<T> b) -> T*@ { return b.items; }
    fun grown(bag<int>! b) -> int@ { add(1, b); return 1; }
    fun sum(int a, int b) -> int@ { return a + b; }
";

#[track_caller]
pub fn check_with_bag(source: &str) {
    check(&format!("{BAG}{source}"));
}

#[test]
fn pointer_work_is_unsafe() {
    check(
        r#"
        #[g(safe)] fun hold(int! x) -> bool@ { let p = &x; return p == null; }
        #[g(safe)] fun read(int* p) -> int@ { return *p; } //~ dereferences
        #[g(safe)] fun step(int*@ p) { ++p; } //~ arithmetic
        #[g(safe)] fun free(int* p) { delete p; } //~ deletes
        #[g(safe)] fun literal(bool b) { printf("%s", b ? "yes" : "no"); }
        #[g(safe)] fun text(const char* s) { printf("%s", s); } //~ string
        #[g(safe)] fun convert() { @String("literal"); }
        #[g(safe)] fun convert(const char* s) { @String(s); } //~ string
    "#,
    );
}

#[test]
fn a_block_can_mark_all_its_public_functions() {
    check(
        r#"#![g(safe)]
        fun read(int* p) -> int@ { return *p; } //~ dereferences
        module inner { fun write(int* p) { *p = 0; } } //~ dereferences
        #[g(requires = "p is valid")] fun admitted(int* p) -> int@ { return *p; }
        private: fun hidden(int* p) -> int@ { return *p; }"#,
    );
}

#[test]
fn a_public_pointer_member_cannot_be_followed() {
    check(
        "
        struct link { link* next; int value; };
        #[g(safe)] fun own(link l) -> int@ { return l.value; }
        #[g(safe)] fun following(link l) -> int@ { return l.next->value; } //~ dereferences
    ",
    );
}

#[test]
fn unsafety_spreads_to_callers_even_round_a_cycle() {
    check(
        r#"
        fun late(int n);
        fun early(int n) { late(n); }
        #[g(safe)] fun caller() { early(1); } //~ `early` dereferences
        fun late(int n) { early(*&n); }
        #[g(requires = "`n` is even")] extern fun half(int n) { }
        #[g(safe)] fun halves() { half(2); } //~ requires even
        #[unsafe(trusted)] fun vouched() { early(1); }
        #[g(safe)] fun relies() { vouched(); }
    "#,
    );
}

#[test]
fn making_an_object_answers_for_its_destructor() {
    check(
        "
        class owner { owner(int* p) : p(p) { } ~owner() { delete p; } int* p; };
        #[g(safe)] fun make(int* p) { let o = @owner(p); } //~ deletes
        #[g(safe)] fun consume(owner@ o) { }
    ",
    );
}

#[test]
fn making_a_function_value_answers_for_its_body() {
    check(
        "
        #[g(safe)] fun call(fun(int) f) { f(1); }
        #[g(safe)] fun copies(int n) { call(fun(int x) { assert(x < n); }); }
        #[g(safe)] fun points(int! n) { call(fun(int x) p=&n { *p = x; }); } //~ dereferences
        fun reads(int x) { *&x; }
        #[g(safe)] fun names() { call(reads); } //~ `reads`
        #[g(safe)] fun lends() { let f = fun() -> int! k=0 { return k; }; } //~ returns `k`
    ",
    );
}

#[test]
fn a_generic_function_is_as_safe_as_its_models() {
    check(
        "
        concept Read<T> { fun read(T) -> int@; };
        concept Source<T> { refines Read<T>; };
        model Source<int> { fun read(int x) -> int@ { return x; } };
        model Source<int*> { fun read(int* p) -> int@ { return *p; } };
        struct box<T> { T item; };
        model <T> where { Read<T> } Source<box<T>> { fun read(box<T> b) -> int@ { return read(b.item); } };
        #[g(safe)] fun get<T> where { Source<T> } (T x) -> int@ { return read(x); }
        #[g(safe)] fun number(box<int> b) { get(b); }
        #[g(safe)] fun pointer(box<int*> b) { get(b); } //~ Read<int*> dereferences
    ",
    );
}

#[test]
fn trusted_code_needs_vouched_models_where_it_relies_on_laws() {
    check(
        "
        concept Before<T> { fun before(T, T) -> bool@; };
        #[unsafe(lawful)] concept Index<T> { refines Before<T>; };
        #[unsafe(trusted)] fun walk<I, T> where { Index<I>, Before<T> } (I i, T x) { }
        model Before<bool> { fun before(bool, bool) -> bool@ { return true; } };
        #[unsafe(lawful)] model Index<int> { fun before(int a, int b) -> bool@ { return a < b; } };
        #[unsafe(lawful)] model Index<bool> { };
        model Index<char> { fun before(char a, char b) -> bool@ { return a < b; } };
        #[g(safe)] fun vouched() { walk(1, true); }
        #[g(safe)] fun unvouched() { walk('a', true); } //~ Index<char> vouched
        #[g(safe)] fun refines_unvouched() { walk(true, true); } //~ Index<bool> vouched
    ",
    );
}

#[test]
fn only_trusted_code_reaches_into_a_trusted_class() {
    check_with_bag("#[g(safe)] fun corrupt(bag<int>! b) { b.items = null; } //~ trusted bag<int>");
}

#[test]
fn a_changed_argument_must_not_overlap_another() {
    check_with_bag(
        "
        fun both(int! a, int! b) { }
        struct two { bag<int> a; bag<int> b; };
        #[g(safe)] fun plain(int! n) { both(n, n); }
        #[g(safe)] fun by_value(bag<int>! b) { add(first(b), b); }
        #[g(safe)] fun apart(two! t) { absorb(first(t.a), t.b); }
        #[g(safe)] fun inside(bag<int>! b) { absorb(first(b), b); } //~ `b` another
    ",
    );
}

#[test]
fn a_reference_must_not_outlast_a_change() {
    check_with_bag(
        "
        union either { int number; bag<int> many; };
        #[g(safe)] fun before(bag<int>! b) { sum(grown(b), first(b)); }
        #[g(safe)] fun after(bag<int>! b) { sum(first(b), grown(b)); } //~ changes `b`
        #[g(safe)] fun held(bag<int>! b) { let& x = first(b); grown(b); sum(x, 1); } //~ changes `b`
        #[g(safe)] fun ended(bag<int>! b) { let& x = first(b); sum(x, 1); grown(b); }
        #[g(safe)] fun through(bag<bag<int>>! b) { let! inner = first(b); grown(inner); }
        #[g(safe)] fun moved(bag<int>@ b) { let& whole = b; let other = move(b); first(whole); } //~ moves `b`
        #[g(safe)] fun switched(either! e) { let& n = e.number; e.many = @bag<int>(); sum(n, 1); } //~ changes `e`
    ",
    );
}

#[test]
fn a_loop_is_safe_while_its_range_stays_as_it_is() {
    check_with_bag(
        "
        #[g(safe)] fun bump(bag<int>! b) { for (let! x : b) ++x; }
        #[g(safe)] fun nested(bag<bag<int>>! b) { for (let! inner : b) grown(inner); }
        #[g(safe)] fun grows(bag<int>! b) { for (let x : b) add(x, b); } //~ changes `b`
        struct fake { int* p; };
        fun begin(fake f) -> int*@ { return f.p; }
        fun end(fake f) -> int*@ { return null; }
        #[g(safe)] fun forged(fake f) { for (let x : f) { } } //~ pointer
    ",
    );
}

#[test]
fn a_returned_reference_must_not_be_into_a_local() {
    check_with_bag(
        "
        #[g(safe)] fun of_argument(bag<int> b) -> int { return first(b); }
        #[g(safe)] fun of_local() -> int { let b = @bag<int>(); return first(b); } //~ returns `b`
        fun same<T>(fun(T) -> T f, T x) -> T { return f(x); }
        #[g(safe)] fun of_call(fun(int) -> int f) -> int { let n = 1; return same(f, n); } //~ returns `n`
    ",
    );
}

#[test]
fn a_rust_object_is_left_alone_while_it_lends_a_mutable_reference() {
    check(
        "
        extern type cell = std::cell::RefCell<Vec<i32>>;
        extern fun first(cell! c) -> int! { &mut c.get_mut()[0] }
        extern fun clear(cell c) { c.take(); }
        fun clear_and_read(cell c, int n) -> int@ { clear(c); return n; }
        #[g(safe)] fun in_turn(cell! c) { first(c) = 1; clear(c); }
        #[g(safe)] fun held(cell! c) { let! n = first(c); clear(c); n = 1; } //~ uses `c`
        #[g(safe)] fun together(cell! c) { clear_and_read(c, first(c)); } //~ `c`
    ",
    );
}

#[test]
fn a_loop_straight_over_a_view_is_safe_while_its_source_stays_as_it_is() {
    check_with_bag("
        struct ends { int* first; int* last; };
        #[unsafe(view)] fun begin(ends e) -> int*@ { return e.first; }
        #[unsafe(view)] fun end(ends e) -> int*@ { return e.last; }
        #[unsafe(view)] fun part(int n, bag<int> b) -> ends@ { return @ends{first = b.items, last = b.items + n}; }
        #[g(safe)] fun straight(bag<int> b) { for (let x : part(0, b)) { } }
        #[g(safe)] fun changed(bag<int>! b) { for (let x : part(0, b)) grown(b); } //~ changes `b`
        #[g(safe)] fun of_temporary() { for (let x : part(0, @bag<int>())) { } } //~ temporary died
        #[g(safe)] fun forged(ends e) { for (let x : e) { } } //~ vouched lawful
    ");
}

#[test]
fn an_attribute_that_sets_linkage_counts_as_unsafe_code() {
    let is_unsafe_code = |attribute: &str| {
        let source = format!("#[{attribute}] fun subject() {{ }}");
        compile(&source).rust.to_string().contains("vouch")
    };
    assert!(is_unsafe_code("no_mangle"));
    assert!(is_unsafe_code("r#export_name = \"malloc\""));
    assert!(is_unsafe_code(
        "cfg_attr(unix, link_section = \".init_array\")"
    ));
    assert!(!is_unsafe_code("deprecated = \"no_mangle\""));
}
