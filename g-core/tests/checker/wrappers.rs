//! What a wrapper's Rust signature asks of lifetimes. `tests/ui/rust/outliving.rs` has rustc's side.

use crate::support::{check, compile};

/// Without spaces.
fn expansion(source: &str) -> String {
    check(source);
    compile(source).rust.to_string().replace(' ', "")
}

fn has_invariant_class(source: &str) -> bool {
    expansion(source).contains("*mut__g::rt::Marker")
}

/// The signature of the safe function `wire`.
fn head(source: &str) -> String {
    let rust = expansion(source);
    let (_, wrapper) = rust.split_once("pubfnwire").expect("it is safe");
    wrapper.split_once('{').unwrap().0.into()
}

/// A function that hides a `str` in a stored function with this head.
fn wiring(declarations: &str, function: &str) -> String {
    format!(
        "{declarations}
        struct button {{ {function} -> int@ action; }};
        fun wire(str s) -> button@ {{
            return @button{{action = {function} -> int@ {{ size(s); return 1; }}}};
        }}"
    )
}

#[test]
fn a_lifetime_that_only_g_sees_ties_nothing() {
    let is_static =
        |declarations, function| head(&wiring(declarations, function)).contains("'static");
    let source = "concept Source<S> { type item; };
        model Source<int> { type item = str; };
        extern type feed<S> where { Source<S> } = Vec<S>;";
    let named = "concept Named<T> { fun is_named(T, str) -> bool@; };";
    assert!(is_static(source, "fun(feed<int>)"));
    assert!(is_static(named, "fun<U> where { Named<U> } (U)"));
    assert!(is_static("", "fun<U, V> where { V == str } (U)"));

    assert!(!is_static("", "fun(Option<str>)"));
    assert!(!is_static(named, "fun<U> where { Named<U> } (U, str)"));
}

#[test]
fn rustc_confirms_what_an_extern_type_is_taken_to_show() {
    let is_confirmed = |function| {
        let source = wiring("extern type tag = crate::Tag<'_>;", function);
        expansion(&source).contains("must_name_what_it_holds")
    };
    assert!(is_confirmed("fun(tag)"));
    assert!(!is_confirmed("fun(str)"));
    assert!(!is_confirmed("fun(int)"));
}

#[test]
fn a_class_whose_destructor_gives_a_member_away_is_invariant() {
    let is_invariant = |destructor: &str| {
        let source = format!(
            "struct button {{ fun() action; }};
            fun wire(str s) -> button@ {{ return @button{{action = fun() {{ size(s); }}}}; }}
            class note {{
                note(str t, fun(button@) s) : text(t), sink(s) {{ }}
                ~note() {{ {destructor} }}
                str text;
                fun(button@) sink;
            }};"
        );
        has_invariant_class(&source)
    };
    assert!(is_invariant("sink(wire(text));"));
    assert!(!is_invariant("size(text);"));
}

#[test]
fn so_is_one_whose_destructor_uses_a_kept_model() {
    let is_invariant = |destructor: &str| {
        let source = format!(
            "concept Closing<T> {{ fun close(T); }};
            #[g(keep)] class handle<T> where {{ Closing<T> }} {{
                handle(T@ x) : item(move(x)) {{ }}
                ~handle() {{ {destructor} }}
                T item;
            }};"
        );
        has_invariant_class(&source)
    };
    assert!(is_invariant("close(item);"));
    assert!(!is_invariant(""));
}

#[test]
fn what_a_reference_result_may_lie_in_outlives_it() {
    let asks = |bound: &str, function: &str| {
        let source = format!(
            "struct point {{ int x; }};
            extern type pin = &'_ crate::point;
            extern fun target(pin p) -> point {{ *p }}
            extern fun leak<T>(T@ x) -> T {{ Box::leak(Box::new(x)) }}
            extern fun fresh() -> Option<pin>! {{ Box::leak(Box::new(None)) }}
            concept Placed<T> {{ fun place(T) -> point; }};
            concept Slotted<S, T> {{ fun slot_in(S!) -> Option<T>!; }};
            {function}"
        );
        head(&source).contains(bound)
    };
    let leaked = "fun wire(pin@ p) -> point { return target(leak(move(p))); }";
    let given = "fun wire(fun() -> pin@ f) -> point { return target(leak(f())); }";
    let stored = "fun wire(pin@ p) -> point {
        let! slot = fresh();
        memory.replace(slot, Some(move(p)));
        return target(slot.Some);
    }";
    let generic =
        "fun wire<T> where { Placed<T> } (T@ x) -> point { return place(leak(move(x))); }";
    let slotted = "fun wire<S, T> where { Slotted<S, T>, Placed<T> } (S! s, T@ x) -> point {
        let! slot = slot_in(s);
        memory.replace(slot, Some(move(x)));
        return place(slot.Some);
    }";
    let copied = "extern fun inside<T>(T x) -> point { todo!() }
        fun wire(str text) -> point { return inside(text); }";
    assert!(asks("'g:'a", copied));
    assert!(asks("T:'a", slotted));
    assert!(asks("'g:'a", leaked));
    assert!(asks("'g:'a", given));
    assert!(asks("'g:'a", stored));
    assert!(asks("T:'a", generic));

    let read = "fun wire(slice<point> all, str@ key) -> point { return all[size(key)]; }";
    let called =
        "fun wire(slice<point> all, fun() -> pin@ f) -> point { return all[target(f()).x]; }";
    let implied = "fun wire<T> where { Placed<T> } (Option<T>! slot, T@ x) -> point {
        memory.replace(slot, Some(move(x)));
        return place(slot.Some);
    }";
    let looked_up = "fun wire(slice<point> all, str key) -> point { return all[size(key)]; }";
    let found = "extern fun at(slice<point> all, str key) -> point { todo!() }
        fun wire(slice<point> all, str key) -> point { return at(all, key); }";
    assert!(!asks("'g:'a", found));
    assert!(!asks("'g:'a", looked_up));
    assert!(!asks("T:'a", implied));
    assert!(!asks("'g:'a", read));
    assert!(!asks("'g:'a", called));
}

#[test]
fn a_trusted_default_that_reads_a_string_does_not_serve_rust() {
    let is_inherited = |text: &str| {
        let source = format!(
            r#"concept Shown<T> {{
                #[unsafe(trusted)] fun show(T x, {text} s) {{ printf("%s", s); }}
            }};"#
        );
        expansion(&source).contains("RustModel<Self>")
    };
    assert!(!is_inherited("const char*"));
    assert!(is_inherited("str"));
}
