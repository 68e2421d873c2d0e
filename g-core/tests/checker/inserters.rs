//! What gets into a container by way of a value that has borrowed it.

use crate::loans::check_loans;

const INSERTER: &str = "
    #[unsafe(trusted)] #[g(borrows)] class filler<T> { filler() { } filler(filler<T> other) { } bag<T>* target; };
    #[unsafe(trusted, unchanged)] #[g(borrows)] fun filler_of<T>(bag<T>! b) -> filler<T>@ { return @filler<T>(); }
    #[unsafe(trusted)] fun put<T>(filler<T>! out, T x) { }
    type hooks = filler<fun()>;
    fun idle() -> (fun())@ { return fun() { }; }
    fun selfish(hooks out) -> (fun())@ { return fun() copy=out { put(copy, idle()); }; }
    concept Wrap<O> { fun wrap(O) -> (fun())@; };
    model Wrap<hooks> { fun wrap(hooks out) -> (fun())@ { return selfish(out); } };
    concept Put<O> { fun put_hook(O!, fun()); };
    model Put<hooks> { fun put_hook(hooks! out, fun() f) { put(out, f); } };
    struct both { hooks out; fun() hook; };
    fun unite(both! b) { put(b.out, b.hook); }
    fun by_callee(hooks! out) { put(out, selfish(out)); }
    fun by_model<O> where { Wrap<O>, Put<O> } (O! out) { put_hook(out, wrap(out)); }
    concept Go<O> { fun go(O!); };
    model <O> where { Wrap<O>, Put<O> } Go<O> { fun go(O! out) { by_model(out); } };
    fun by_operation<O> where { Go<O> } (O! out) { go(out); }
    fun by_result(fun() -> hooks@ get) { let out = get(); by_callee(out); }
    class last { last(hooks out) : out(out) { } ~last() { by_callee(out); } hooks out; };
    fun by_destructor(hooks out) { let l = @last(out); }
    fun plainly<O> where { Put<O> } (O@ out) { put_hook(out, idle()); }
";

/// The container is returned after `steps`, which it cannot be if it borrows itself.
#[track_caller]
fn check_filled(steps: &str, mark: &str) {
    check_loans(&format!(
        "{INSERTER} #[g(safe)] fun f() -> bag<fun()>@ {{
            let b = @bag<fun()>(); {{ let out = filler_of(b); {steps} }} return b; {mark}
        }}"
    ));
}

#[test]
fn a_container_that_is_given_its_own_inserter_borrows_itself() {
    for steps in [
        "put(out, selfish(out));",
        "let x = @both{out = out, hook = selfish(out)}; unite(x);",
        "let f = fun() out=out, hook=selfish(out) { put(out, hook); }; f();",
        "let f = fun() out=out { by_callee(out); }; f();",
        "by_callee(out);",
        "by_model(out);",
        "by_operation(out);",
        "by_result(fun() -> hooks@ { return out; });",
        "by_destructor(out);",
        "let l = @last(out);",
    ] {
        check_filled(steps, "//~ `b`");
    }
}

#[test]
fn an_inserter_does_not_put_itself_in() {
    for steps in [
        "put(out, idle());",
        "let copy = out; put(copy, idle()); put(out, idle());",
        "plainly(out);",
        "twice(fun() out=out { put(out, idle()); });",
    ] {
        check_filled(steps, "");
    }
}

#[test]
fn a_function_can_find_a_copy_of_itself_in_what_it_borrows() {
    check_loans(
        "
        #[g(safe)] fun f(bag<fun()>! b) {
            let other = fun() { };
            let local = @bag<fun()>();
            let f = fun() &local, &other { add(memory.replace(other, fun() { }), local); };
            other = f;
            f();
            other = fun() { };
            memory.replace(b, move(local)); //~ `local`
        }
    ",
    );
}

#[test]
fn a_given_inserter_leads_to_the_callers_container() {
    check_loans(&format!(
        r#"{INSERTER}
        #[g(safe)] fun by_value(filler<str>@ out) {{
            let s = @String("x"); put(out, trim(s)); //~ `s` `out` outlives
        }}
        #[g(safe)] fun by_copy(hooks out) {{
            let n = 0; let copy = out; put(copy, fun() &n {{ }}); //~ `n` `out` outlives
        }}
        #[g(safe)] fun of_result(fun() -> filler<str>@ get) {{
            let s = @String("x"); let out = get(); put(out, trim(s)); //~ `s` `get` outlives
        }}
        fun note(filler<str>@ out, String s) {{ put(out, trim(s)); }}
        #[g(safe)] fun stale() {{
            let b = @bag<str>();
            {{ let s = @String("x"); note(filler_of(b), s); }} size(first(b)); //~ `s` died
        }}
        #[g(safe)] fun fresh(String s) {{ let b = @bag<str>(); note(filler_of(b), s); size(first(b)); }}
        #[g(safe)] fun lasting(filler<str>@ out, str word) {{ put(out, word); }}
    "#
    ));
}

#[test]
fn so_does_one_that_a_model_gives() {
    check_loans(&format!(
        r#"{INSERTER}
        concept Opens<T> {{ fun opened(T) -> filler<str>@; }};
        fun note<T> where {{ Opens<T> }} (T t, str word) {{ let out = opened(t); put(out, word); }}
        #[g(safe)] fun direct<T> where {{ Opens<T> }} (T t) {{
            let s = @String("x"); let out = opened(t); put(out, trim(s)); //~ `s`
        }}
        #[g(safe)] fun by_call<T> where {{ Opens<T> }} (T t) {{
            let s = @String("x"); note(t, trim(s)); //~ `s` keep
        }}
        #[g(safe)] fun lasting<T> where {{ Opens<T> }} (T t, str word) {{ note(t, word); }}
    "#
    ));
}

#[test]
fn what_is_put_in_a_slice_is_in_its_array() {
    check_loans(
        r#"
        fun fill(slice<str>! words, String s) { words[0] = trim(s); }
        #[g(safe)] fun stale() {
            let a = @[str; 1]("a"); { let s = @String("x"); fill(a, s); } size(a[0]); //~ `s` died
        }
        #[g(safe)] fun fresh(String s) { let a = @[str; 1]("a"); fill(a, s); size(a[0]); }
    "#,
    );
}
