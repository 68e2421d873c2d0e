//! Destructors that use loans, at the end of a scope or in a panic.

use crate::loans::check_loans;

#[test]
fn rust_may_drop_an_enum_with_code_of_its_own() {
    check_loans(
        r#"
        extern enum note = crate::Note<'_> { Blank; str Text; };
        #[g(safe)] fun alive(String! s) {
            let n = @note{Text = trim(s)}; s += "x"; //~ changes `s` destructor
        }
        #[g(safe)] fun of_prelude(String! s) { let n = Some(trim(s)); s += "x"; }
    "#,
    );
}

#[test]
fn a_panic_can_run_a_destructor_at_any_time() {
    check_loans(
        "
        class last_look { last_look() : w() { } ~last_look() { peek(w); } window w; };
        fun finish(last_look@ l) { }
        #[g(safe)] fun older(bool c) {
            let l = @last_look();
            let b = @bag<int>();
            l.w = window_on(b); assert(c); finish(move(l)); //~ `b` `l` destructor
        }
        #[g(safe)] fun newer(bool c) {
            let b = @bag<int>();
            let l = @last_look();
            l.w = window_on(b); assert(c); finish(move(l));
        }
        #[g(safe)] fun by_member(bag<int>! b) {
            let l = @last_look(); l.w = window_on(b); grown(b); //~ changes `b` destructor
        }
    ",
    );
}

#[test]
fn a_destructor_can_move_a_loan_between_its_members() {
    check_loans(
        r#"
        class courier {
            courier(cell<str>@ to, str text) : to(move(to)), text(text) { }
            ~courier() { set(to, text); }
            cell<str> to;
            str text;
        };
        #[g(safe)] fun delivered(cell<str> c) {
            let s = @String("x");
            let k = @courier(alias(c), "x"); k.text = trim(s); //~ `s` outlives
        }
        #[g(safe)] fun lasting(cell<str> c, str x) { let k = @courier(alias(c), "x"); k.text = x; }
    "#,
    );
}

#[test]
fn the_destructors_that_a_panic_runs_must_not_disturb_one_another() {
    check_loans(
        "
        class at_end { at_end() : f() { } ~at_end() { f(); } fun() f; };
        class last_look { last_look(window w) : w(w) { } ~last_look() { peek(w); } window w; };
        fun finish(last_look@ l) { }
        #[g(safe)] fun out_of_order(bag<int>! b, bool c) {
            let l = @last_look(window_on(b));
            let e = @at_end();
            e.f = fun() &b { grown(b); }; assert(c); finish(move(l)); //~ changes `b` destructor
        }
        #[g(safe)] fun only_reads(bag<int>! b, bool c) {
            let l = @last_look(window_on(b));
            let e = @at_end();
            e.f = fun() &b { window_on(b); }; assert(c); finish(move(l));
        }
        fun spin(bag<int>! b, bool c) {
            let e = @at_end(); e.f = fun() &b { grown(b); }; for (;;) assert(c);
        }
        #[g(safe)] fun never_returns(bag<int>! b) {
            let l = @last_look(window_on(b)); spin(b, false); //~ changes `b` destructor
        }
        #[g(safe)] fun alone(bag<int>! b) { spin(b, false); }
    ",
    );
}

#[test]
fn a_destructor_takes_its_loans_to_be_apart() {
    check_loans(
        "
        class tidy { tidy() : b(), w() { } ~tidy() { grown(b); peek(w); } bag<int> b; window w; };
        #[g(safe)] fun of_itself() { let t = @tidy(); t.w = window_on(t.b); } //~ `t` itself
        #[g(safe)] fun of_another(bag<int> b) { let t = @tidy(); t.w = window_on(b); }
        class nest { nest() : f(), g() { } ~nest() { f(g); } fun(fun()) f; fun() g; };
        #[g(safe)] fun clash(bag<int>! b) {
            let n = @nest();
            n.f = fun(fun() g) &b { for (let x : b) g(); };
            n.g = fun() &b { grown(b); }; //~ two loans `b`
        }
        #[g(safe)] fun apart(bag<int>! a, bag<int>! b) {
            let n = @nest();
            n.f = fun(fun() g) &a { for (let x : a) g(); };
            n.g = fun() &b { grown(b); };
        }
    ",
    );
}

#[test]
fn a_function_may_put_what_it_is_handed_where_a_destructor_uses_it() {
    check_loans(
        r#"
        extern enum note = crate::Note<'_> { Blank; str Text; };
        fun noter() -> (fun(str))@ {
            return fun(str x) last=@note{Blank} { last = @note{Text = x}; };
        }
        fun recorder<T> where { Clone<T> } (T first) -> (fun(T))@ {
            return fun(T x) last=first { last = x; };
        }
        model Clone<note> { };
        #[g(safe)] fun by_member(String! s) {
            let f = noter(); f(trim(s)); s += "x"; //~ changes `s` destructor
        }
        #[g(safe)] fun ended(String! s) { { let f = noter(); f(trim(s)); } s += "x"; }
        #[g(safe)] fun by_type_argument(String! s) {
            let f = recorder(@note{Blank}); f(@note{Text = trim(s)}); s += "x"; //~ changes `s` destructor
        }
        #[g(safe)] fun no_destructor(String! s) { let f = recorder<|str|>(""); f(trim(s)); s += "x"; }
        fun install(fun(str)! f) { f = noter(); }
        #[g(safe)] fun installed(String! s) {
            let f = fun(str x) { }; install(f); f(trim(s)); s += "x"; //~ changes `s` destructor
        }
        #[g(safe)] fun unseen() { let make = fun(): noter(); } //~ gives out destructor
    "#,
    );
}

/// `logger` gives a function whose destructor looks at what it was last handed.
const LOGGER: &str = "
    extern type log<T> = crate::Log<T>;
    extern fun new_log<T>() -> log<T>@ { todo!() }
    extern fun write<T>(T@ x, log<T>! l) { todo!() }
    class diary<T> {
        diary() : l(new_log<|T|>()) { }
        diary(diary<T>) : l(new_log<|T|>()) { }
        log<T> l;
    };
    fun logger<T>() -> (fun(T@))@ { return fun(T@ x) d=@diary<T>() { write(move(x), d.l); }; }
    fun ignorer<T>() -> (fun(T@))@ { return fun(T@) { }; }
";

#[test]
fn a_generic_operation_can_give_out_a_function_with_a_destructor() {
    check_loans(&format!(
        r#"{LOGGER}
        concept Maker<T> {{ fun made() -> (fun(T@))@; }};
        fun get<T> where {{ Maker<T> }} () -> (fun(T@))@ {{ return made(); }}
        module logging {{
            model <T> Maker<T> {{ fun made() -> (fun(T@))@ {{ return logger<|T|>(); }} }};
            fun relay<T>() -> (fun(T@))@ {{ return get<|T|>(); }}
            #[g(safe)] fun stale(String! s) {{
                let f = get<|str|>(); f(trim(s)); s += "x"; //~ changes `s` destructor
            }}
            #[g(safe)] fun relayed(String! s) {{
                let f = relay<|str|>(); f(trim(s)); s += "x"; //~ changes `s` destructor
            }}
            #[g(safe)] fun ended(String! s) {{ {{ let f = get<|str|>(); f(trim(s)); }} s += "x"; }}
            #[g(safe)] fun of_numbers() {{ get<|int|>()(1); }}
        }}
        module ignoring {{
            model <T> Maker<T> {{ fun made() -> (fun(T@))@ {{ return ignorer<|T|>(); }} }};
            #[g(safe)] fun go(String! s) {{ let f = get<|str|>(); f(trim(s)); s += "x"; }}
        }}
    "#
    ));
}

#[test]
fn a_type_with_a_destructor_may_show_only_in_a_model() {
    check_loans(
        r#"
        extern enum note = crate::Note<'_> { Blank; str Text; };
        model Clone<note> { };
        concept Recorder<T> { fun recorder() -> (fun(T))@; };
        model <T> where { Clone<T> } Recorder<T> {
            fun recorder() -> (fun(T))@ {
                return fun(T x) last=@Option<T>(None) { last = Some(x); };
            }
        };
        fun of_notes<X> where { Recorder<note> } (X) -> (fun(note))@ { return recorder(); }
        fun of_text<X> where { Recorder<str> } (X) -> (fun(str))@ { return recorder(); }
        #[g(safe)] fun stale(String! s) {
            let f = of_notes(1); f(@note{Text = trim(s)}); s += "x"; //~ changes `s` destructor
        }
        #[g(safe)] fun no_destructor(String! s) { let f = of_text(1); f(trim(s)); s += "x"; }
    "#,
    );
}

#[test]
fn a_generic_function_expression_can_give_out_a_function_with_a_destructor() {
    check_loans(&format!(
        r#"{LOGGER}
        fun loggers<T>() -> (fun() -> (fun(T@))@)@ {{ return fun(): logger<|T|>(); }}
        fun ignorers<T>() -> (fun() -> (fun(T@))@)@ {{ return fun(): ignorer<|T|>(); }}
        #[g(safe)] fun stale(String! s) {{
            let make = loggers<|str|>(); let f = make(); f(trim(s)); s += "x"; //~ changes `s` destructor
        }}
        #[g(safe)] fun no_destructor(String! s) {{
            let make = ignorers<|str|>(); let f = make(); f(trim(s)); s += "x";
        }}
        #[g(safe)] fun of_numbers() {{ loggers<|int|>()()(1); }}
        #[g(safe)] fun polymorphic(String! s) {{
            let make = fun<T>(T): logger<|T|>();
            let f = make(@str("")); f(trim(s)); s += "x"; //~ changes `s` destructor
        }}
    "#
    ));
}

#[test]
fn a_function_with_a_destructor_can_be_left_in_what_is_only_lent() {
    check_loans(&format!(
        r#"{LOGGER}
        type sink = fun(str@);
        #[g(safe)] fun in_borrowed() {{
            let f = ignorer<|str|>(); let install = fun() &f {{ f = logger<|str|>(); }}; //~ gives out destructor
        }}
        #[g(safe)] fun harmless_in_borrowed() {{
            let f = ignorer<|str|>(); let install = fun() &f {{ f = ignorer<|str|>(); }};
        }}
        fun exchanger() -> (fun(sink@) -> sink@)@ {{
            return fun(sink@ next) held=ignorer<|str|>(): memory.replace(held, move(next));
        }}
        fun put_logger(fun(sink@) -> sink@ exchange) {{ exchange(logger<|str|>()); }}
        fun put_ignorer(fun(sink@) -> sink@ exchange) {{ exchange(ignorer<|str|>()); }}
        #[g(safe)] fun in_function(String! s) {{
            let exchange = exchanger(); put_logger(exchange);
            let f = exchange(ignorer<|str|>()); f(trim(s)); s += "x"; //~ changes `s` destructor
        }}
        #[g(safe)] fun harmless_in_function(String! s) {{
            let exchange = exchanger(); put_ignorer(exchange);
            let f = exchange(ignorer<|str|>()); f(trim(s)); s += "x";
        }}
    "#
    ));
}
