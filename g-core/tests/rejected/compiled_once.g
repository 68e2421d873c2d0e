// What cannot be boxed, and where the mark has no meaning.

struct box<T> { T item; };
concept Generic<T> { fun with<U>(T, U); };
concept Cell<T> { type item; fun content(T) -> item!; };
concept Wrap<T> { fun wrap(T) -> box<T>@; };

struct through_pointer { fun<T>(T*) f; }; //~ member `T*` layout
struct changing { fun<T>(T!, T!) f; }; //~ member `T!` return
struct in_callback { fun<T>(fun(box<T>)) f; }; //~ `box<T>`
struct generic_operation { fun<T> where { Generic<T> } (T) f; }; //~ `with` smaller
struct mutable_result { fun<T> where { Cell<T> } (T) f; }; //~ `content`
struct wrapping { fun<T> where { Wrap<T> } (T) f; }; //~ `wrap` `box<T>`
fun argument(box<fun<T>(box<T>, int)> b) { } //~ polymorphic layout
#[g(shared)] fun takes(fun<T>(T*, char) f) { } //~ shared layout
fun assigns(fun<T>(T*, long) f) {
    let g = f;
    g = f; //~ assigned layout
}
fun points() {
    fun(fun<T>(T) -> T f) { &f; }; //~ copy `let`
}

#[g(shared)] fun unwrapped<T>(box<T> b, int n) {
    if (n > 0) unwrapped(@box<box<T> const*>{item = &b}, n - 1); //~ recursion unwrapped `box<T>`
}

#[g(shared)] struct marked<T> { T item; }; //~ function
#[g(shared)] extern fun in_rust<T>(T x) { } //~ body
