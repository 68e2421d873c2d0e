//! Loans that reach Rust or a caller's model in disguise: in a function, a `dyn` or a destructor.

use crate::support::{check, compile};

const WIRING: &str = r#"
    struct button { fun() action; };
    concept Show<T> { T(T); fun show(T); };
    model Show<str> { fun show(str s) { printf("%s", s); } };
    fun wire<T> where { Show<T> } (T x) -> button@ { return @button{action = fun() { show(x); }}; }
    concept Sink<S> { fun give(S, button@); };
    extern concept Stash<T> = crate::Stash;
    extern fun stash<T> where { Stash<T> } (T@ x) { x.stash() }
    model Stash<button> { };
    extern type Wrap<T> = crate::Wrap<'_, T>;
    extern type Dyn = crate::Dyn<'_>;
    extern fun wrap<T>(T@ x) -> Wrap<T>@ { todo!() }
    extern fun erase<T>(Wrap<T>@ w) -> Dyn@ { todo!() }
    fun text() -> String@ { return @String("x"); }
"#;

#[track_caller]
fn check_wired(source: &str) {
    check(&format!("{WIRING}{source}"));
}

/// The expansion, without spaces.
fn expansion(source: &str) -> String {
    check_wired(source);
    let rust = compile(&format!("{WIRING}{source}")).rust;
    rust.to_string().replace(' ', "")
}

/// Whether the signature of the safe function `entry` has a `'static`.
fn asks_for_static(source: &str) -> bool {
    let rust = expansion(source);
    let (_, wrapper) = rust.split_once("pubfnentry").expect("it is safe");
    wrapper.split_once('{').unwrap().0.contains("'static")
}

#[test]
fn a_rust_trait_may_keep_all_that_a_function_hides() {
    check_wired(
        "
        #[g(safe)] fun direct() { let s = text(); stash(wire(as_str(s))); } //~ `s` keep
        fun hand<T> where { Show<T> } (T x) { stash(wire(x)); }
        #[g(safe)] fun handed() { let s = text(); hand(as_str(s)); } //~ `s` keep
        #[g(safe)] fun handed_on(str s) { hand(s); }
        concept Wire<T, B> { fun wired(T) -> B@; };
        model<T> where { Show<T> } Wire<T, button> { fun wired(T x) -> button@ { return wire(x); } };
        fun pass<T, B> where { Wire<T, B>, Stash<B> } (T x) { stash(wired(x)); }
        fun choose<T> where { Show<T> } (T x) { pass<|T, button|>(x); }
        #[g(safe)] fun chosen() { let s = text(); choose(as_str(s)); } //~ `s` keep
        #[g(safe)] fun maker<T> where { Show<T> } () -> (fun(T))@ {
            return fun(T x) { hand(x); }; //~ gives out
        }
    ",
    );
    assert!(asks_for_static("fun entry(str s) { stash(wire(s)); }"));
    assert!(!asks_for_static("fun entry(str s) { wire(s); }"));
}

#[test]
fn a_polymorphic_function_may_hide_its_argument_for_a_model() {
    check_wired(
        "
        concept Out<S> { fun out(button@) -> S@; };
        #[g(safe)] fun direct<S> where { Out<S> } () {
            let k = fun<U> where { Show<U> } (U x) { out(wire(x)); };
            let s = text(); k(as_str(s)); //~ `s` keep
        }
        #[g(safe)] fun nested<S> where { Out<S> } () {
            let k = fun<U> where { Show<U> } (U x) { let inner = fun() { out(wire(x)); }; inner(); };
            let s = text(); k(as_str(s)); //~ `s` keep
        }
        #[g(safe)] fun shown<S> where { Out<S> } () {
            let k = fun<U> where { Show<U> } (U x) { show(x); };
            let s = text(); k(as_str(s));
        }
    ",
    );
}

#[test]
fn an_operation_does_not_give_away_what_its_callers_only_lend() {
    check_wired(
        "
        concept Each<S> { fun each(S, fun()); };
        fun walk<S> where { Each<S> } (S s) { each(s, fun() { }); }
        module giving {
            model<S> where { Sink<S> } Each<S> { fun each(S s, fun() f) { give(s, @button{action = f}); } };
            #[g(safe)] fun run<S> where { Sink<S> } (S s) { walk(s); } //~ Each keep
        }
        module calling {
            model<S> where { Sink<S> } Each<S> { fun each(S s, fun() f) { f(); } };
            #[g(safe)] fun run<S> where { Sink<S> } (S s) { walk(s); }
        }
        concept Eat<S> { fun eat<U> where { Show<U> } (S, U); };
        fun feed<S> where { Eat<S> } (S to) { let s = text(); eat(to, as_str(s)); }
        module to_model {
            model<S> where { Sink<S> } Eat<S> { fun eat<U> where { Show<U> } (S s, U x) { give(s, wire(x)); } };
            #[g(safe)] fun run<S> where { Sink<S> } (S s) { feed(s); } //~ Eat keep
        }
        module showing {
            model<S> where { Sink<S> } Eat<S> { fun eat<U> where { Show<U> } (S s, U x) { show(x); } };
            #[g(safe)] fun run<S> where { Sink<S> } (S s) { feed(s); }
        }
        module to_cell {
            model Eat<fun(button@)> { fun eat<U> where { Show<U> } (fun(button@) s, U x) { s(wire(x)); } };
            #[g(safe)] fun run(fun(button@) s) { feed(s); } //~ Eat keep
        }
        concept Make<S> { fun make<U> where { Show<U> } () -> (fun(S, U))@; };
        model<S> where { Sink<S> } Make<S> {
            fun make<U> where { Show<U> } () -> (fun(S, U))@ { return fun(S s, U x) { give(s, wire(x)); }; }
        };
        fun made<S> where { Make<S> } (S to) { let s = text(); make<|str|>()(to, as_str(s)); }
        #[g(safe)] fun by_result<S> where { Sink<S> } (S s) { made(s); } //~ Make gives out
        concept Take<S> { fun taken<U>(S, (U, button)); };
        #[g(safe)] fun beside<S> where { Take<S> } (S to) {
            let s = text(); taken(to, @(int, button)(1, wire(as_str(s)))); //~ `s` keep
        }
    ",
    );
}

#[test]
fn a_model_may_hand_a_function_to_the_model_of_a_generic_operation() {
    let bounds = |body: &str| {
        let source = format!(
            "concept Walk<T> {{ fun visit<V> where {{ Sink<V> }} (T, V); }};
            model<T> where {{ Show<T> }} Walk<T> {{
                fun visit<V> where {{ Sink<V> }} (T x, V v) {{ {body} }}
            }};"
        );
        expansion(&source).matches("T:'static").count()
    };
    assert!(bounds("give(v, wire(x));") > bounds("show(x);"));
}

#[test]
fn a_same_type_constraint_hides_nothing() {
    check_wired(
        "
        extern fun keep<T> where { T == button } (T@ b) { todo!() }
        #[g(safe)] fun kept() { let s = text(); keep(wire(as_str(s))); } //~ `s` keep
        concept Eat<S> { fun eat<U> where { U == button } (S, U@); };
        #[g(safe)] fun eaten<S> where { Eat<S> } (S to) { let s = text(); eat(to, wire(as_str(s))); } //~ `s` keep
    ",
    );
    let filled = "fun entry<T> where { T == button } (T! out, str s) { out = wire(s); }";
    assert!(asks_for_static(filled));
}

#[test]
fn a_function_is_followed_into_a_type_that_shows_only_a_lifetime() {
    check_wired(
        "
        fun pass(fun() f, fun(Dyn@) to) { to(erase(wrap(@button{action = f}))); }
        #[g(safe)] fun to_cell(fun(Dyn@) to) { let s = text(); pass(fun() &s { size(s); }, to); } //~ `s` outlives
        concept Drop<S> { fun drop(S, Dyn@); };
        fun send<S> where { Drop<S> } (fun() f, S to) { drop(to, erase(wrap(@button{action = f}))); }
        #[g(safe)] fun to_model<S> where { Drop<S> } (S to) { let s = text(); send(fun() &s { size(s); }, to); } //~ `s` keep
    ",
    );
    let erased = "fun entry(fun() f) -> Dyn@ { return erase(wrap(@button{action = f})); }";
    assert!(asks_for_static(erased));
}

#[test]
fn rust_may_store_the_loan_that_its_result_is_tied_to() {
    check_wired(
        r#"
        struct both<U> { String s; U u; };
        extern fun link<U>(both<U>! x, fun(str) -> U@ f) -> str@ { x.u = f(&x.s); "" }
        extern fun name<U>(both<U>! x, str key) -> str@ { &x.s }
        #[g(safe)] fun linked() {
            let b = @both<str>{s = text(), u = "x"};
            link(b, fun(str t) -> str@ { return t; }); b.s = text(); size(b.u); //~ `b`
        }
        #[g(safe)] fun named() {
            let b = @both<str>{s = text(), u = "x"};
            name(b, "key"); b.s = text(); size(b.u);
        }
        extern concept Put<S, X> = crate::Put<X>;
        extern fun lend<S> where { Put<S, str> } (S@ to, String s) -> str@ { to.put(s); "" }
        #[g(safe)] fun lent<S> where { Put<S, str> } (S@ to) { let s = text(); lend(move(to), s); } //~ `s` keep
    "#,
    );
}

#[test]
fn an_object_from_elsewhere_may_have_models_that_keep_its_members() {
    check_wired(
        "
        concept Close<T> { fun close(T); };
        class guard<T> where { Close<T> } { guard() : item() { } ~guard() { close(item.Some); } Option<T> item; };
        fun last<T> where { Close<T> } (guard<T>@ g, T@ x) { memory.replace(g.item, Some(move(x))); }
        fun maker<T> where { Close<T> } () -> (fun() -> guard<T>@)@ { return fun(): @guard<T>(); }
        #[g(safe)] fun of_function where { Close<str> } () { maker<|str|>(); } //~ destructor keeps
        model Close<str> { fun close(str s) { } };
        #[g(safe)] fun own() { let s = text(); let h = @guard<str>(); h.item = Some(as_str(s)); }
        #[g(safe)] fun given(guard<str>@ g) { let s = text(); let h = move(g); h.item = Some(as_str(s)); } //~ `s` keep
        #[g(safe)] fun passed(guard<str>@ g) { let s = text(); last(move(g), as_str(s)); } //~ `s` keep
        #[g(safe)] fun lasting(guard<str>@ g, str s) { last(move(g), s); }
        concept Open<S> { fun open(S) -> guard<str>@; };
        #[g(safe)] fun of_model<S> where { Open<S> } (S x) { open(x); } //~ destructor keeps
        extern fun opened() -> guard<str>@ { todo!() }
        #[g(safe)] fun of_rust() { opened(); } //~ destructor keeps
    ",
    );
}

#[test]
fn a_callers_standard_trait_may_be_for_static_values_alone() {
    check_wired(
        "
        struct parcel { str town; };
        #[g(safe)] fun assumed where { Display<parcel> } () {
            let s = text(); to_string(@parcel{town = as_str(s)}); //~ `s` keep
        }
        model Display<parcel> { };
        #[g(safe)] fun declared() { let s = text(); to_string(@parcel{town = as_str(s)}); }
    ",
    );
}

#[test]
fn a_model_may_keep_what_a_lent_function_gives() {
    let each = |function: &str, argument: &str, mark: &str| {
        check_wired(&format!(
            "concept Put<S> {{ fun put(S, str); }};
            concept Each<S> {{ fun each(S, {function}); }};
            #[g(safe)] fun run<S> where {{ Each<S> }} (S to) {{
                let s = text(); let t = as_str(s); each(to, {argument}); {mark}
            }}"
        ));
    };
    let kept = "//~ `s` keep";
    each("fun() -> button@", "fun(): wire(t)", kept);
    each("fun() -> str@", "fun(): t", kept);
    each("fun(str!)", "fun(str! out) { out = t; }", kept);
    each(
        "fun<V> where { Put<V> } (V)",
        "fun<V> where { Put<V> } (V v) { put(v, t); }",
        kept,
    );
    each("fun(str) -> bool@", "fun(str other): other == t", "");
}

#[test]
fn rust_may_keep_what_it_has_a_function_wrap() {
    check_wired(
        r#"
        extern fun pack<T>(fun(T) -> button@ f, T x) { todo!() }
        #[g(safe)] fun direct() { let s = text(); pack(fun(str t): wire(t), as_str(s)); } //~ `s` keep
        fun pass<T>(fun(T) -> button@ f, T x) { pack(f, x); }
        #[g(safe)] fun passed() { let s = text(); pass(fun(str t): wire(t), as_str(s)); } //~ `s` keep
        let packer = fun(str t): wire(t);
        #[g(safe)] fun constant() { let s = text(); pack(packer, as_str(s)); } //~ `s` keep
        extern fun tie(fun(str) -> button@ f, String s) -> str@ { todo!() }
        #[g(safe)] fun tied() { let s = text(); tie(packer, s); } //~ `s` keep
        extern fun feed(fun(button@, str) f, str x) { todo!() }
        #[g(safe)] fun fed() { let s = text(); feed(fun(button@ b, str t) { }, as_str(s)); }
    "#,
    );
}

#[test]
fn a_loop_hands_its_elements_to_the_models_of_its_steps() {
    check_wired(
        "
        struct cursor<T> { T* at; };
        struct one<T> { T item; };
        #[unsafe(lawful)] fun begin<T>(one<T> x) -> cursor<T>@ { return @cursor<T>(); }
        #[unsafe(lawful)] fun end<T>(one<T> x) -> cursor<T>@ { return @cursor<T>(); }
        #[unsafe(lawful)] fun operator!=<T>(cursor<T> a, cursor<T> b) -> bool@ { return false; }
        #[unsafe(lawful)] fun operator++<T>(cursor<T>! a) -> cursor<T>! { return a; }
        #[unsafe(lawful)] fun operator*<T> where { Show<T> } (cursor<T> a) -> T@ { return *a.at; }
        #[g(safe)] fun assumed where { Show<str> } () {
            let s = text(); let all = @one<str>{item = as_str(s)};
            for (let x : all) size(x); //~ `s` keep
        }
        #[g(safe)] fun declared() {
            let s = text(); let all = @one<str>{item = as_str(s)};
            for (let x : all) size(x);
        }
    ",
    );
}

#[test]
fn a_bound_may_take_what_an_equation_names() {
    check_wired(
        "
        extern concept Put<S> = crate::Put<item> { type item; item == str; };
        extern fun put<S> where { Put<S> } (S to, str s) { to.put(s) }
        #[g(safe)] fun run<S> where { Put<S> } (S to) { let s = text(); put(to, as_str(s)); } //~ `s` keep
    ",
    );
}
