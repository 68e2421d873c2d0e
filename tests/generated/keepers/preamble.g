// The text is on the heap, so that valgrind sees a use of what has died.
extern fun fresh() -> String@ { crate::fresh() }
extern fun look(str text) { crate::look(text) }

// Values, and what they can be wrapped in.
struct button { fun() action; };
fun copy_of(button b) -> button@ { return b; }
struct holder<T> { T held; };
struct getter<T> { fun() -> T@ get; };
union either<T> { T held; int other; };
extern type Pod<T> = crate::Pod<T> { T held; };
extern fun pod<T>(T@ x) -> Pod<T>@ { crate::Pod { held: x } }

extern type cell<T> = crate::Cell<T>;
extern fun new_cell<T>() -> cell<T>@ { crate::Cell::default() }
extern fun operator@<T>(cell<T> c) -> cell<T>@ { c.clone() }
extern fun put<T>(cell<T> c, T@ x) { c.borrow_mut().push(x) }
extern fun fetch<T>(cell<T> c) -> T@ { c.borrow_mut().pop().unwrap() }
fun in_cell<T>(T@ x) -> cell<T>@ {
    let c = new_cell<|T|>();
    put(c, move(x));
    return c;
}

extern fun through_rust<T>(T@ x) -> T@ { x }

concept Show<T> { T(T); fun show(T); };
#[g(name = "ShowText")] model Show<str> { fun show(str x) { look(x); } };
#[g(name = "ShowString")] model Show<String> { fun show(String x) { look(x); } };
model Show<button> { fun show(button x) { x.action(); } };
model<T> where { Show<T> } Show<Option<T>> { fun show(Option<T> x) { show(x.Some); } };
model<T> where { Show<T> } Show<(T, int)> { fun show((T, int) x) { show(x.0); } };
model<T> where { Show<T> } Show<holder<T>> { fun show(holder<T> x) { show(x.held); } };
model<T> where { Show<T> } Show<getter<T>> { fun show(getter<T> x) { show(x.get()); } };
fun operator@<T> where { Show<T> } (Box<T> x) -> Box<T>@ { return @Box<T>(*x); }
model<T> where { Show<T> } Show<Box<T>> { fun show(Box<T> x) { show(*x); } };
model<T> where { Show<T> } Show<either<T>> { fun show(either<T> x) { show(x.held); } };
model<T> where { Show<T> } Show<[T; 1]> { fun show([T; 1] x) { show(x[0]); } };
fun operator@<T> where { Show<T> } (Pod<T> x) -> Pod<T>@ { return pod(x.held); }
model<T> where { Show<T> } Show<Pod<T>> { fun show(Pod<T> x) { show(x.held); } };
fun peek<T> where { Show<T> } (cell<T> c) -> T@ {
    let x = fetch(c);
    put(c, x);
    return x;
}
model<T> where { Show<T> } Show<cell<T>> { fun show(cell<T> x) { show(peek(x)); } };

fun show_any<T> where { Show<T> } (T x) { show(x); }
fun wire<T> where { Show<T> } (T x) -> button@ { return @button{action = fun() { show(x); }}; }
// A `dyn`, whose type shows a lifetime and nothing of what it holds.
#[g(traits(Clone))] extern type Dyn = crate::Dyn<'_>;
extern type Tied<T> = crate::Tied<'_, T>;
extern concept Press<T> = crate::Press;
model Press<button> { };
extern fun tie<T>(T@ x) -> Tied<T>@ { crate::Tied(x, std::marker::PhantomData) }
extern fun erase<T> where { Press<T> } (Tied<T>@ x) -> Dyn@ { x.erase() }
extern fun press(Dyn x) { x.press() }
model Show<Dyn> { fun show(Dyn x) { press(x); } };

fun apply<T>(T x, fun(T) f) { f(x); }
fun run(fun() f) { f(); }

// The ways in which Rust keeps a button, and presses it after the program has ended.
extern fun keep(button@ b) { crate::keep(b) }
extern fun rusts_function() -> (fun(button@))@ { crate::keep }
extern fun rusts_cell() -> cell<button>@ { crate::shelf() }

extern concept Stash<T> = crate::Stash;
extern fun stash<T> where { Stash<T> } (T@ x) { x.stash() }
fun hand<T> where { Stash<T> } (T@ x) { stash(move(x)); }
model Stash<button> { };
model<T> where { Stash<T> } Stash<Option<T>> { };

// Outlets, of which only a `presser` is done with a button at once.
struct presser { };
struct hoarder { };
concept Sink<S> {
    S(S);
    fun give(S, button@);
    fun pull(S to, fun() -> button@ source) { give(to, source()); }
};
#[g(name = "ToPresser")] model Sink<presser> { fun give(presser, button@ b) { b.action(); } };
#[g(name = "ToHoarder")] model Sink<hoarder> { fun give(hoarder, button@ b) { keep(move(b)); } };
#[g(name = "ToCell")] model Sink<cell<button>> { fun give(cell<button> c, button@ b) { put(c, move(b)); } };
model Sink<fun(button@)> { fun give(fun(button@) f, button@ b) { f(move(b)); } };
fun give_any<S> where { Sink<S> } (S to, button@ b) { give(to, move(b)); }
fun pull_any<S> where { Sink<S> } (S to, fun() -> button@ source) { pull(to, source); }
