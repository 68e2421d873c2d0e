// Captures, and what the translation cannot express.

concept Show<T> { };
struct box<T> { T item; };
class unique { unique() { } };
fun id<T>(T x) -> T { return x; }
fun shown<T> where { Show<T> } (T x) -> T { return x; }
fun mono(int x) -> int { return x; }
fun wants(fun<T>(T) -> T f) { }
fun captures<T>(T anything, unique u, int! n) {
    fun() { n = 1; }; //~ =&
    fun() { ++n; }; //~ =&
    fun() { u; }; //~ unique
    fun() { anything; }; //~ `T`
    fun(bool c) { if (c) return 1; else return &n; }; //~ int
    fun(bool c) { if (c) return 1; }; //~ return
    fun() a=1, a=2 { }; //~ `a`
}
fun polymorphic() {
    wants(mono); //~ mono fun<T>
    wants(shown); //~ Show
}
fun deeper<T>(T x, int n) { if (n > 0) deeper(&x, n - 1); } //~ recursion deeper shared
fun there<T>(T x);
fun back<T>(T* x) { there(&x); } //~ recursion
fun there<T>(T x) { back(@T*()); }
struct nest<T> { nest<box<T>>* inner; }; //~ recursion

// Neither the order of type parameters nor the type of a parameter adapts.
fun second<T, S>(S, T x) -> T { return x; }
fun wants_second(fun<S, T>(S, T) -> T f) { }
fun on_mono(fun(int) -> int f) { }
fun gives_id(fun(fun<T>(T) -> T) user) { }
fun adapting() {
    wants_second(second); //~ order
    gives_id(on_mono); //~ on_mono fun<T>
    on_mono(fun(int x): x + 1); //~ reference int@
}
