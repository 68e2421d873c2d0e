// What can be neither boxed nor listed, and where the mark has no meaning.

struct box<T> { T item; };
concept Generic<T> { fun with<U>(T, U); };
concept Cell<T> { type item; fun content(T) -> item!; };
class sealed<T> { sealed(T@ x) : item(move(x)) { } T item; };
concept Wrap<T> { fun wrap(T) -> sealed<T>@; };

struct through_pointer<A> { fun<T>(T*, A) f; }; //~ member `T*` layout outside
struct changing<A> { fun<T>(T!, A) -> int f; }; //~ member `int` `T!` return
struct changing_text<A> { fun<T>(T!, str!, A) f; }; //~ member `str!` `T!`
struct in_callback<A> { fun<T>(fun(sealed<T>), A) f; }; //~ `sealed<T>`
struct changing_record<A> { fun<T>(box<T>!, A) f; }; //~ `box<T>!` `@`
struct generic_operation<A> { fun<T> where { Generic<T> } (T, A) f; }; //~ `with` smaller
struct mutable_result<A> { fun<T> where { Cell<T> } (T, A) f; }; //~ `content`
struct wrapping<A> { fun<T> where { Wrap<T> } (T, A) f; }; //~ `wrap` `sealed<T>`
concept Intern<T> { fun interned(T@) -> T; };
concept Zero<T> { fun zero() -> T; };
extern type Task = Box<dyn Fn() + '_>;
struct interning<A> { fun<T> where { Intern<T> } (T@, A) f; }; //~ `interned` outlast
struct zero_in_dyn<A> { fun<T> where { Zero<T> } (T, A) -> Task@ f; }; //~ `zero` outlast
struct zero_in_function<A> { fun<T> where { Zero<T> } (T, A) -> (fun())@ f; };
fun argument<A>(box<fun<T>(sealed<T>, A)> b) { } //~ polymorphic layout
#[g(shared)] fun takes<A>(fun<T>(T*, A, char) f) { } //~ shared layout
fun assigns<A>(fun<T>(T*, A, long) f) {
    let g = f;
    g = f; //~ assigned layout
}
fun points() {
    fun(fun<T>(T) -> T f) { &f; }; //~ copy `let`
}

struct hiding { fun<T>(T*) f; }; //~ member generic code
fun hide<A>() -> hiding@ { return @hiding{f = fun<T>(T*) { }}; }

struct growing { fun<T>(T*, growing*) f; };
fun again() -> growing@ {
    return @growing{f = fun<T>(T* p, growing* g) { let q = p; g->f(&q, g); }}; //~ recursion
}

#[g(shared)] fun unwrapped<T>(sealed<T> b, int n) {
    if (n > 0) unwrapped(@sealed<sealed<T> const*>(&b), n - 1); //~ recursion unwrapped `sealed<T>`
}

#[g(shared)] struct marked<T> { T item; }; //~ function
#[g(shared)] extern fun in_rust<T>(T x) { } //~ body
