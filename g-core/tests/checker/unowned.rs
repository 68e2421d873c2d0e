//! References to storage that no variable accounts for.

use crate::loans::check_loans;

#[test]
fn a_change_to_leaked_storage_ends_the_loans_into_it() {
    check_loans(
        "
        extern fun leaked() -> bag<int>! { todo!() }
        extern fun counted(int! n) -> bag<int>! { todo!() }
        fun forwarded() -> bag<int>! { return leaked(); }
        #[g(safe)] fun stale() {
            let! b = forwarded(); let& x = first(b); grown(b); sum(x, 1); //~ changes
        }
        #[g(safe)] fun by_function(int! n) {
            let! b = counted(n);
            let f = fun() &b { grown(b); }; let& x = first(b); f(); sum(x, 1); //~ changes
        }
        #[g(safe)] fun in_turn() { let! b = forwarded(); sum(first(b), 1); grown(b); }
        #[g(safe)] fun another() { let& x = first(leaked()); grown(leaked()); sum(x, 1); }
        #[g(safe)] fun given_out(window! w) -> (fun())@ {
            let! b = leaked();
            w = window_on(b); //~ gives out own
            return fun() &b { grown(b); };
        }
    ",
    );
}

#[test]
fn a_leaked_value_still_holds_its_loans() {
    check_loans(
        r#"
        extern fun leak<T>(T@ x) -> T { Box::leak(Box::new(x)) }
        fun forwarded(window@ w) -> window { return leak(move(w)); }
        #[g(safe)] fun referred(bag<int>! b) {
            let& w = leak(window_on(b)); grown(b); peek(w); //~ changes `b`
        }
        #[g(safe)] fun copied(bag<int>! b) {
            let w = forwarded(window_on(b)); grown(b); peek(w); //~ changes `b`
        }
        #[g(safe)] fun done(bag<int>! b) { let w = forwarded(window_on(b)); peek(w); grown(b); }
        #[g(safe)] fun made(bag<int> b) -> window { return leak(window_on(b)); } //~ gives out
        #[g(safe)] fun unseen() { let f = fun(window@ w) -> window { return leak(move(w)); }; } //~ returns
        extern fun byte(str@ s, Option<str> other) -> char { &s.as_bytes()[0] }
        #[g(safe)] fun into_value(String! s, Option<str> o) -> char@ {
            let& c = byte(trim(s), o); s += "x"; return c; //~ changes `s`
        }
        extern fun entry(bag<int>! b, str@ key) -> int! { todo!() }
        #[g(safe)] fun by_key(bag<int>! b, String! s) { let! n = entry(b, trim(s)); s += "x"; ++n; }
        extern fun leaked_cell() -> cell<str> { todo!() }
        #[g(safe)] fun in_cell(String s) { set(leaked_cell(), trim(s)); } //~ `s` keep
        #[g(safe)] fun literal_in_cell() { set<|str|>(leaked_cell(), "x"); }
    "#,
    );
}

#[test]
fn no_loan_goes_into_a_part_that_a_rust_type_does_not_show() {
    check_loans(
        "
        struct button { fun() action; };
        extern type dialog = crate::Dialog;
        extern fun slot(dialog! d) -> button! { &mut d.button }
        fun wire(dialog! d, fun() f) { slot(d).action = f; }
        #[g(safe)] fun direct(int! n, dialog@ d) { slot(d).action = fun() &n { ++n; }; } //~ `n` keep
        #[g(safe)] fun by_call(dialog! d) { let n = 0; wire(d, fun() &n { ++n; }); } //~ `n` keep
        #[g(safe)] fun copied(dialog! d) { let n = 0; wire(d, fun() { sum(n, 1); }); }
        #[g(safe)] fun unseen() {
            let f = fun(dialog! d) -> button! { return slot(d); }; //~ `button` shows
        }
        #[g(safe)] fun shown(int! n, bag<button>@ all) { first(all).action = fun() &n { ++n; }; }
        extern fun take_result(fun() -> window@ make) { }
        #[g(safe)] fun by_result(bag<int> b) { let w = window_on(b); take_result(fun(): w); } //~ `b` keep
        #[g(safe)] fun empty_result() { take_result(fun(): @window()); }
    ",
    );
}

#[test]
fn no_loan_goes_into_a_part_that_only_a_model_knows() {
    check_loans(
        r#"
        concept Named<T> { fun name(T!) -> str!; };
        fun rename<T> where { Named<T> } (T! x, str text) { name(x) = text; }
        #[g(safe)] fun direct<T> where { Named<T> } (T@ x) {
            let s = @String("x"); name(x) = trim(s); //~ `s` keep
        }
        #[g(safe)] fun by_call<T> where { Named<T> } (T@ x) {
            let s = @String("x"); rename(x, trim(s)); //~ `s` keep
        }
        struct person { str called; };
        model Named<person> { fun name(person! p) -> str! { return p.called; } };
        #[g(safe)] fun known(String! s, person@ p) { rename(p, trim(s)); size(p.called); }
        #[g(safe)] fun known_and_stale(String! s, person@ p) {
            rename(p, trim(s)); s += "x"; size(p.called); //~ changes `s`
        }
        concept Shares<T> { fun cell_of(T) -> cell<str>; };
        #[g(safe)] fun in_cell<T> where { Shares<T> } (T x) {
            let s = @String("x"); set(cell_of(x), trim(s)); //~ `s` keep
        }
        #[g(safe)] fun lasting<T> where { Shares<T> } (T x, str text) { set(cell_of(x), text); }
    "#,
    );
}

#[test]
fn what_a_generic_function_puts_in_leaked_storage_reaches_its_result() {
    crate::support::check(
        "
        extern fun view(String s) -> str@ { s }
        extern fun slot<S, T>(S! s) -> Option<T>! { Box::leak(Box::new(None)) }
        fun keep<S, T>(S! s, T@ x) -> T {
            let! place = slot<|S, T|>(s);
            memory.replace(place, Some(move(x)));
            return place.Some;
        }
        fun relay<T>(int! n, T@ x) -> T { return keep(n, move(x)); }

        #[g(safe)] fun stale(int! n, String! s) {
            let& kept = keep(n, view(s));
            s += \"!\"; //~ changes
            size(kept);
        }
        #[g(safe)] fun copied(int! n, String! s) {
            let copy = keep(n, view(s));
            s += \"!\"; //~ changes
            size(copy);
        }
        #[g(safe)] fun relayed(int! n, String! s) {
            let& kept = relay(n, view(s));
            s += \"!\"; //~ changes
            size(kept);
        }

        #[g(safe)] fun in_turn(int! n, String! s) { size(keep(n, view(s))); s += \"!\"; }
        #[g(safe)] fun plain(int! n, String! s) { let& kept = keep(n, size(s)); s += \"!\"; kept + 1; }
    ",
    );
}
