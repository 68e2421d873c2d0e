//! A stored polymorphic function that hides its argument must not reach Rust.

use crate::support::compile;

const PACKER: &str = "
    concept Show<T> { T(T); fun show(T); };
    struct packer { fun<T> where { Show<T> } (T) -> (fun())@ pack; };
    fun hiding<T> where { Show<T> } (T x) -> (fun())@ { return fun() { show(x); }; }
    fun showing<T> where { Show<T> } (T x) -> (fun())@ { show(x); return fun() { }; }
";

/// Whether Rust can call the `subject` of the source without `unsafe`.
#[track_caller]
fn is_safe_for_rust(source: &str) -> bool {
    let compiled = compile(&format!("{PACKER}{source}"));
    assert!(compiled.errors.is_empty(), "{:?}", compiled.errors);
    let rust = compiled.rust.to_string();
    let is_safe = rust.contains("pub fn subject");
    assert_ne!(is_safe, rust.contains("pub unsafe fn subject"));
    is_safe
}

#[test]
fn no_way_leads_it_to_rust() {
    for source in [
        "fun subject() -> packer@ { return @packer{pack = PACK}; }",
        "fun subject(packer! p) { p.pack = PACK; }",
        "fun subject(fun(packer) take) { take(@packer{pack = PACK}); }",
        "let subject = @packer{pack = PACK};",
        "extern fun stash(packer@ p) { }
        fun subject() { stash(@packer{pack = PACK}); }",
        "extern concept Kept<T> = crate::Kept { extern fun keep(T@ x) { x.keep() } };
        model Kept<packer> { };
        fun give<T> where { Kept<T> } (T@ x) { keep(move(x)); }
        fun subject() { give(@packer{pack = PACK}); }",
        "concept Sink<S> { fun sink(S, packer@); };
        fun subject<S> where { Sink<S> } (S s) { sink(s, @packer{pack = PACK}); }",
        "struct other { fun<T> where { Show<T> } (T, int) -> (fun())@ pack; };
        fun wrapped(packer p) -> other@ {
            return @other{pack = fun<T> where { Show<T> } (T x, int): p.pack(x)};
        }
        fun subject() -> other@ { return wrapped(@packer{pack = PACK}); }",
    ] {
        assert!(
            !is_safe_for_rust(&source.replace("PACK", "hiding")),
            "{source}"
        );
        assert!(
            is_safe_for_rust(&source.replace("PACK", "showing")),
            "{source}"
        );
    }
}

#[test]
fn it_may_hide_its_argument_in_itself() {
    assert!(!is_safe_for_rust(
        "struct echo { fun<T> where { Show<T> } (T) say; };
        fun subject() -> echo@ {
            return @echo{say = fun<T> where { Show<T> } (T x) last=fun() { } { last = hiding(x); }};
        }"
    ));
}

#[test]
fn g_may_use_it_and_may_pass_it_as_a_visitor() {
    assert!(is_safe_for_rust(
        "model Show<int> { fun show(int) { } };
        fun make() -> packer@ { return @packer{pack = hiding}; }
        fun subject() -> (fun())@ { return make().pack(1); }"
    ));
    assert!(is_safe_for_rust(
        "struct shown { fun<R>(fun<T> where { Show<T> } (T) -> R@) -> R@ visit; };
        fun subject(shown s) -> (fun())@ { return s.visit<|fun()|>(hiding); }"
    ));
}
