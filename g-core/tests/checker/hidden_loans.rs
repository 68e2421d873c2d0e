//! Loans that go where no variable shows them: into cells, and Rust's types and traits.

use crate::loans::check_loans;
use crate::support::compile;

#[test]
fn a_cell_is_followed_however_it_comes_to_be_shared() {
    check_loans(
        r#"
        extern fun get(cell<str> c) -> str@ { c.get() }
        #[g(safe)] fun from_function(fun() -> cell<str>@ make) {
            let s = @String("x"); set(make(), trim(s)); //~ `s` outlives
        }
        #[g(safe)] fun from_function_lasting(fun() -> cell<str>@ make, str x) { set(make(), x); }
        fun join(Option<cell<str>>! a, Option<cell<str>>! b) {
            let c = new_cell<|str|>("x");
            a = Some(alias(c));
            b = Some(alias(c));
        }
        #[g(safe)] fun joined(String! s) {
            let a = @Option<cell<str>>(None);
            let b = @Option<cell<str>>(None);
            join(a, b);
            set(a.Some, trim(s)); s += "x"; get(b.Some); //~ changes `s`
        }
        #[g(safe)] fun joined_and_left(String s) {
            let a = @Option<cell<str>>(None);
            let b = @Option<cell<str>>(None);
            join(a, b);
            set(a.Some, trim(s)); get(b.Some);
        }
        extern fun inside<T>(cell<T>! c) -> T! { todo!() }
        #[g(safe)] fun through_handle(cell<str> c) {
            let s = @String("x"); let other = alias(c); inside(other) = trim(s); //~ `s` outlives
        }
        #[g(safe)] fun through_handle_lasting(cell<str> c, str x) {
            let other = alias(c); inside(other) = x;
        }
    "#,
    );
}

#[test]
fn a_cell_that_other_code_gives_may_be_kept_for_ever() {
    check_loans(
        r#"
        concept Source<T> { fun open(T@) -> cell<str>@; };
        #[g(safe)] fun of_model<T> where { Source<T> } (T@ x) {
            let s = @String("x"); set(open(move(x)), trim(s)); //~ `s` keep
        }
        #[g(safe)] fun of_model_lasting<T> where { Source<T> } (T@ x, str text) {
            set(open(move(x)), text);
        }
        extern type registry = crate::Registry { cell<str> latest; cell<int> count; };
        #[g(safe)] fun by_member(registry r) {
            let s = @String("x"); set(r.latest, trim(s)); //~ Rust ever
        }
        #[g(safe)] fun counted(registry r) { set(r.count, 1); }
    "#,
    );
}

#[test]
fn a_rust_type_without_a_lifetime_holds_no_loan() {
    check_loans(
        r#"
        extern type sign = crate::Sign { str text; };
        #[g(safe)] fun written(String s, sign! w) { w.text = trim(s); } //~ `s` keep
        #[g(safe)] fun literal(sign! w) { w.text = "x"; }
        extern type widget = crate::Widget { fun() action; };
        #[g(safe)] fun wired(int! n, widget@ w) { w.action = fun() &n { ++n; }; } //~ `n` keep
        #[g(safe)] fun wired_to_copy(widget@ w) { let n = 0; w.action = fun() { sum(n, 1); }; }
    "#,
    );
}

#[test]
fn rust_can_hide_any_value_behind_a_lifetime() {
    check_loans(
        r#"
        extern type erased = Box<dyn crate::Shown + '_>;
        extern fun erase<T>(T@ x) -> erased@ { Box::new(x) }
        #[g(safe)] fun stale(bag<int>! b) {
            let e = erase(window_on(b)); grown(b); //~ changes `b`
        }
        #[g(safe)] fun done(bag<int>! b) { erase(window_on(b)); grown(b); }
    "#,
    );
}

#[test]
fn a_trait_may_keep_a_function_that_it_is_given() {
    check_loans(
        "
        extern concept Kept<T> = crate::Kept { extern fun keep(T@ x) { x.keep() } };
        struct button { fun() action; };
        model Kept<button> { };
        fun give<T> where { Kept<T> } (T@ x) { keep(move(x)); }
        #[g(safe)] fun lent() { let n = 0; give(@button{action = fun() &n { ++n; }}); } //~ `n` keep
        #[g(safe)] fun copied() { let n = 0; give(@button{action = fun() { sum(n, 1); }}); }
        model PartialEq<button> { };
        fun same<T> where { PartialEq<T> } (T x) -> bool@ { return x == x; }
        #[g(safe)] fun standard() { let n = 0; same(@button{action = fun() &n { }}); } //~ `n` keep
        #[g(safe)] fun of_text(String s) { same(trim(s)); }
        class parting<T> where { Kept<T> } {
            parting() : item(None) { }
            ~parting() { keep(unwrap(take(item))); }
            Option<T> item;
        };
        #[g(safe)] fun at_death() { let p = @parting<button>(); } //~ destructor keeps
        model Kept<int> { };
        #[g(safe)] fun of_number() { let p = @parting<int>(); }
    ",
    );
}

#[test]
fn a_function_that_hands_on_its_argument_takes_no_loan() {
    check_loans(
        "
        concept Keep<T> { T(); fun keep(T, window); };
        fun forward<T> where { Keep<T> } (T x, window w) { keep(x, w); }
        #[g(safe)] fun by_call<T> where { Keep<T> } (T x, bag<int> b) {
            forward(x, window_on(b)); //~ `b` keep
        }
        #[g(safe)] fun by_closure<T> where { Keep<T> } (bag<int> b) {
            let f = fun(window w) { keep(@T(), w); }; f(window_on(b)); //~ `b` keep
        }
        #[g(safe)] fun only_looks<T> where { Keep<T> } (bag<int> b) {
            let f = fun(window w) { peek(w); }; f(window_on(b));
        }
        extern fun stash(window@ w) { }
        #[g(safe)] fun given_out() -> (fun(window))@ {
            return fun(window w) { stash(w); }; //~ gives out keep
        }
        #[g(safe)] fun harmless() -> (fun(window))@ { return fun(window w) { peek(w); }; }
    ",
    );
}

#[test]
fn the_loans_that_one_call_puts_in_two_values_can_clash() {
    check_loans(
        "
        fun two(bag<int>! b, window! w) -> (fun())@ {
            w = window_on(b);
            return fun() &b { grown(b); };
        }
        #[g(safe)] fun stale(bag<int>! b) {
            let w = @window(); let f = two(b, w); f(); peek(w); //~ changes `b`
        }
        #[g(safe)] fun in_turn(bag<int>! b) { let w = @window(); let f = two(b, w); peek(w); f(); }
    ",
    );
}

#[test]
fn a_change_inside_a_borrower_is_a_change_to_what_it_borrows() {
    check_loans(
        "
        #[unsafe(trusted)] #[g(borrows)] class grip { grip() { } bag<int>* p; };
        #[unsafe(trusted)] fun grip_on(bag<int>! b) -> grip@ { return @grip(); }
        #[unsafe(trusted)] fun gripped(grip! g) -> bag<int>! { return *g.p; }
        #[g(safe)] fun stale(bag<int>! b) {
            let g = grip_on(b);
            let! inner = gripped(g); let& x = first(b); grown(inner); sum(x, 1); //~ changes `b`
        }
        #[g(safe)] fun in_turn(bag<int>! b) {
            let g = grip_on(b);
            let! inner = gripped(g); grown(inner); let& x = first(b); sum(x, 1);
        }
    ",
    );
}

#[test]
fn plain_arguments_are_apart_where_it_matters() {
    check_loans(
        "
        fun overwritten(spot! a, spot b) -> int@ { a = @spot(); return *b; }
        #[g(safe)] fun same_position(bag<int> b) {
            let s = spot_in(b); overwritten(s, s); //~ `s` another
        }
        #[g(safe)] fun other_position(bag<int> b) {
            let s = spot_in(b); let t = s; overwritten(t, s);
        }
        struct letter { char c; };
        extern fun as_text(letter l) -> str@ { todo!() }
        fun spoiled(letter! a, letter b) -> int@ { let t = as_text(b); a.c = 'x'; return size(t); }
        #[g(safe)] fun same_letter(letter! l) { spoiled(l, l); } //~ `l` another
        #[g(safe)] fun other_letter(letter! l, letter m) { spoiled(l, m); }
        extern fun as_array(letter l) -> [char; 1] { std::array::from_ref(&l.c) }
        #[g(safe)] fun recast(letter! l) -> char@ {
            let& a = as_array(l); l.c = 'x'; return a[0]; //~ changes `l`
        }
        #[g(safe)] fun recast_and_read(letter! l) { let& a = as_array(l); l.c = a[0]; }
    ",
    );
}

#[test]
fn rust_is_not_left_with_a_loan_of_the_slice_that_was_made_for_its_call() {
    let rust = compile(
        "
        extern type cursor<T> = &'_ T;
        extern fun cursor_on<T>(T x) -> cursor<T>@ { x }
        fun on_slice(slice<int> xs) -> cursor<slice<int>>@ { return cursor_on(xs); }
        fun on_element(slice<int> xs) -> cursor<int>@ { return cursor_on(xs[0]); }
    ",
    )
    .rust
    .to_string();
    assert!(rust.contains("pub unsafe fn on_slice"));
    assert!(rust.contains("pub fn on_element"));
}

#[test]
fn a_model_in_rust_inherits_no_default_that_rust_cannot_call() {
    let is_inherited = |body: &str| {
        let source = format!(
            "struct spot {{ int* p; }};
            #[unsafe(follows)] fun operator*(spot s) -> int {{ return *s.p; }}
            concept Reader<T> {{ fun read(T, spot s) -> int@ {{ return {body}; }} }};"
        );
        let rust = compile(&source).rust.to_string();
        rust.contains("RustModel < Self >")
    };
    assert!(!is_inherited("*s"));
    assert!(is_inherited("1"));
}

#[test]
fn a_reference_may_lie_in_what_the_same_call_has_stored() {
    check_loans(
        "
        fun opened(bag<window>! all, window@ w) -> int { add(move(w), all); return peek(first(all)); }
        #[g(safe)] fun stale(bag<int>! b) {
            let all = @bag<window>();
            let& x = opened(all, window_on(b)); grown(b); sum(x, 1); //~ changes `b`
        }
        #[g(safe)] fun done(bag<int>! b) {
            let all = @bag<window>();
            let& x = opened(all, window_on(b)); sum(x, 1); grown(b);
        }
    ",
    );
}

#[test]
fn a_function_that_borrows_a_slice_can_change_its_elements() {
    check_loans(
        "
        fun whole(slice<bag<int>>! s) -> slice<bag<int>>! { return s; }
        #[g(safe)] fun changes([bag<int>; 1]! a) {
            let! xs = whole(a);
            let f = fun() &xs { grown(xs[0]); }; let& x = first(a[0]); f(); sum(x, 1); //~ changes `a`
        }
        #[g(safe)] fun reads([bag<int>; 1]! a) {
            let! xs = whole(a);
            let f = fun() &xs { size(xs); }; let& x = first(a[0]); f(); sum(x, 1);
        }
    ",
    );
}

#[test]
fn a_function_expression_hides_no_loan_behind_a_lifetime() {
    check_loans(
        "
        extern type erased = Box<dyn crate::Shown + '_>;
        extern fun erase<T>(T@ x) -> erased@ { Box::new(x) }
        #[g(safe)] fun of_view() { let f = fun(window w): erase(w); } //~ hides `w`
        #[g(safe)] fun of_text() { let f = fun(str s): erase(s); }
    ",
    );
}

#[test]
fn only_the_users_own_types_have_standard_traits_that_may_keep_a_function() {
    check_loans(
        "
        #[g(traits(Clone))] extern type Rc<T> = std::rc::Rc<T>;
        #[g(traits(Clone))] extern type handle<T> = crate::Handle<T>;
        extern fun shared<T>(T@ x) -> Rc<T>@ { x.into() }
        extern fun handle_of<T>(T@ x) -> handle<T>@ { x.into() }
        #[g(safe)] fun copied(Rc<fun()> r) -> Rc<fun()>@ { return r; }
        #[g(safe)] fun standard() { let n = 0; let a = shared(fun() &n { }); let b = a; }
        struct button { fun() action; };
        #[g(traits(Clone))] extern type RefCell<T> = std::cell::RefCell<T>;
        #[g(safe)] fun counted(Rc<button> r) -> Rc<button>@ { return r; }
        #[g(safe)] fun inside(RefCell<fun()> r) -> RefCell<fun()>@ { return r; }
        #[g(safe)] fun by_its_own(RefCell<button> r) -> RefCell<button>@ { return r; } //~ Rust ever
        #[g(safe)] fun own() { let n = 0; let a = handle_of(fun() &n { }); let b = a; } //~ Rust ever
    ",
    );
}

#[test]
fn a_cell_that_rust_may_have_replaced_takes_in_no_loan() {
    check_loans(
        "
        extern fun fill(Option<cell<fun()>>! out) { todo!() }
        fun filled(Option<cell<fun()>>! out) { fill(out); }
        #[g(safe)] fun lent(int! n) {
            let c = @Option<cell<fun()>>(None); filled(c); set(c.Some, fun() &n { }); //~ `n` keep
        }
        #[g(safe)] fun copied(int n) {
            let c = @Option<cell<fun()>>(None); filled(c); set(c.Some, fun() { sum(n, 1); });
        }
        #[g(safe)] fun given_out() -> Option<cell<fun()>>@ {
            let c = @Option<cell<fun()>>(None); fill(c); return c; //~ gives out keep
        }
        fun lend(int! n, Option<cell<fun()>>! c) { fill(c); set(c.Some, fun() &n { }); }
        #[g(safe)] fun by_call(int! n) { let c = @Option<cell<fun()>>(None); lend(n, c); } //~ `n` keep
        #[g(safe)] fun in_copy(int! n, Option<cell<fun()>>! c) {
            let d = @Option<cell<fun()>>(None);
            { let e = move(d); fill(e); set(alias(e.Some), fun() &n { }); } //~ `n` keep
        }
    ",
    );
}

#[test]
fn a_rust_closure_that_a_trait_may_keep_must_be_static() {
    let asks_for_static = |statement: &str| {
        let source = format!(
            "extern concept Kept<T> = crate::Kept {{ extern fun keep(T@ x) {{ x.keep() }} }};
            private: struct button {{ fun() action; }};
            model Kept<button> {{ }};
            fun pass<T> where {{ Kept<T> }} (T@ x) {{ keep(move(x)); }}
            public: fun give(fun() f) {{ let b = @button{{action = f}}; {statement} }}"
        );
        let rust = compile(&source).rust.to_string();
        let (_, wrapper) = rust.split_once("pub fn give").expect("it is safe");
        let (head, _) = wrapper.split_once('{').unwrap();
        head.contains("'static")
    };
    assert!(asks_for_static("pass(move(b));"));
    assert!(!asks_for_static("b.action();"));
}
