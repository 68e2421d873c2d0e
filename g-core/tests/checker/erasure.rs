//! Loans that Rust puts in a type which shows just a lifetime, where no signature says so.

use crate::support::check;

const ERASING: &str = r#"
    struct button { fun() action; };
    struct Wrap<T> { T item; str name; };
    fun wrap<T>(T@ x) -> Wrap<T>@ { return @Wrap<T>{item = move(x), name = ""}; }
    extern type Dyn = crate::Dyn<'_>;
    extern type Convert<A, B> = crate::Convert<A, B>;
    fun text() -> String@ { return @String("x"); }
"#;

#[track_caller]
fn check_erasing(source: &str) {
    check(&format!("{ERASING}{source}"));
}

/// What the function `erase` gives must hold the loans of its argument.
#[track_caller]
fn check_followed(source: &str) {
    check_erasing(&format!(
        "{source}
        #[g(safe)] fun outlived() {{
            let s = text(); let d = erase(wrap(@button{{action = fun() &s {{ size(s); }}}}));
            move(s); //~ `s`
        }}
        #[g(safe)] fun in_time() {{
            let s = text(); let d = erase(wrap(@button{{action = fun() &s {{ size(s); }}}}));
        }}"
    ));
}

#[test]
fn a_trait_may_erase() {
    check_followed(
        "extern concept Into<T, U> = Into<U>;
        extern fun convert<T, U> where { Into<T, U> } (T@ x) -> U@ { x.into() }
        model<T> Into<Wrap<T>, Dyn> { };
        fun erase<T>(Wrap<T>@ w) -> Dyn@ { return convert<|Wrap<T>, Dyn|>(move(w)); }",
    );
}

#[test]
fn a_value_from_rust_may_erase() {
    check_followed(
        "extern fun eraser<T>() -> (fun(Wrap<T>@) -> Dyn@)@ { todo!() }
        fun erase<T>(Wrap<T>@ w) -> Dyn@ { return eraser<|T|>()(move(w)); }",
    );
    check_followed(
        "extern fun eraser<T>() -> Convert<Wrap<T>, Dyn>@ { todo!() }
        extern fun apply<A, B>(Convert<A, B> f, A@ x) -> B@ { todo!() }
        fun erase<T>(Wrap<T>@ w) -> Dyn@ { return apply(eraser<|T|>(), move(w)); }",
    );
    check_followed(
        "model<T> Default<Convert<Wrap<T>, Dyn>> { };
        extern fun apply<A, B> where { Default<Convert<A, B>> } (A@ x) -> B@ { todo!() }
        fun erase<T>(Wrap<T>@ w) -> Dyn@ { return apply<|Wrap<T>, Dyn|>(move(w)); }",
    );
    check_followed(
        "concept Eraser<A, B> { fun eraser() -> Convert<A, B>@; };
        model<T> Eraser<Wrap<T>, Dyn> { extern fun eraser() -> Convert<Wrap<T>, Dyn>@ { todo!() } };
        extern fun apply<A, B>(Convert<A, B> f, A@ x) -> B@ { todo!() }
        fun pass<A, B> where { Eraser<A, B> } (A@ x) -> B@ { return apply(eraser(), move(x)); }
        fun erase<T>(Wrap<T>@ w) -> Dyn@ { return pass<|Wrap<T>, Dyn|>(move(w)); }",
    );
}

#[test]
fn one_part_may_be_erased_into_another() {
    check_followed(
        "struct both<T> { Option<Wrap<T>> open; Option<Dyn> sealed; };
        extern fun seal<T>(both<T>! b) { todo!() }
        fun erase(Wrap<button>@ w) -> Option<Dyn>@ {
            let b = @both<button>{open = Some(move(w)), sealed = None};
            seal(b);
            return take(b.sealed);
        }",
    );
    check_erasing(
        "
        extern fun erase<T>(T@ x) -> Dyn@ { todo!() }
        concept Seal<T> { fun seal(T@) -> (Option<T>, Dyn)@; };
        model<T> Seal<T> {
            fun seal(T@ x) -> (Option<T>, Dyn)@ { return @(Option<T>, Dyn)(None, erase(move(x))); }
        };
        fun sealed<T> where { Seal<T> } (T@ x) { seal(move(x)); }
        #[g(safe)] fun run(button@ b) { sealed(move(b)); } //~ Seal hides
    ",
    );
}

#[test]
fn an_erased_value_may_go_into_a_cell() {
    check_erasing(
        "
        extern fun send<T>(Wrap<T>@ w, fun(Dyn@) to) { todo!() }
        #[g(safe)] fun sent(fun(Dyn@) to) {
            let s = text(); send(wrap(@button{action = fun() &s { size(s); }}), to); //~ `s` outlives
        }
        extern type Queue<T> = crate::Queue<T>;
        extern type Sender<T> = crate::Sender<'_, T> { Option<T> item; };
        extern fun sender<T>(Queue<Dyn>@ to) -> Sender<T>@ { todo!() }
        #[g(safe)] fun dropped(Queue<Dyn>@ to) {
            let s = text(); let from = sender<|button|>(move(to));
            memory.replace(from.item, Some(@button{action = fun() &s { size(s); }})); //~ `s` outlives
        }
        fun fill<T>(Sender<T>@ from, T@ x) { memory.replace(from.item, Some(move(x))); }
        #[g(safe)] fun filled(Queue<Dyn>@ to) {
            let s = text(); fill(sender<|button|>(move(to)), @button{action = fun() &s { size(s); }}); //~ `s` outlives
        }
    ",
    );
}

#[test]
fn a_function_that_only_reads_erases_nothing() {
    check_erasing(
        "
        extern type Bag<T> = crate::Bag<'_, T>;
        fun visit<T>(Bag<T> bag, fun(T, Dyn) -> bool@ test) { }
        #[g(safe)] fun counted<T>(Bag<T> bag) -> int@ {
            let count = 0; visit(bag, fun(T x, Dyn d) &count: ++count > 0); return count;
        }
    ",
    );
}
