// Deduction and overload resolution.

concept Holder<H> { type item; };
concept Zero<T> { fun zero() -> T@; };
struct blob { };
fun same<T>(T a, T b) { }
fun nothing<T>() { }
fun item<H> where { Holder<H> } (Holder<H>.item x) { }
fun equated<A, B> where { A == B } (A a, B b) { }
fun change(int! n) { }
fun real(float) { }
fun real(double) { }
fun mode(int) { }
fun mode(int@) { }
fun on_int(fun(int) -> int@ f) { }
fun halve(double x) -> double@ { return x / 2; }
fun id<T>(T x) -> T { return x; }
fun curry<T>(fun(T) -> T f) -> (fun(T) -> T)@ { return f; }
fun calls(int fixed, long! wide) {
    same(1, 2.0); //~ int double
    same(1); //~ same
    same<|int, int|>(1, 2); //~ same
    same<|blob|>(1, 2); //~ blob
    nothing(); //~ `T` <|
    item(1); //~ `H`
    equated(1, 'c'); //~ int char
    change(1); //~ temporary
    change(fixed); //~ read-only
    change(wide); //~ long
    change<|int|>(wide); //~ change
    real(1); //~ ambiguous
    real(@blob()); //~ blob
    mode(1); //~ ambiguous
    on_int(halve); //~ fun(
    on_int(fun(int! n): n); //~ int!
    curry(id)(0); //~ <|
    fixed(1); //~ fixed
    let unsettled = real; //~ real
    let no_value = change(wide = 1, 2); //~ change
    let empty = nothing<|int|>(); //~ result
}
fun unsettled<A, B> where { Zero<A>, Zero<B> } (A a, B b) { let z = zero(); } //~ ambiguous

concept Steps<T> { fun operator+(T, T) -> T@; };
fun update<T> where { Steps<T> } (T! a, T b) { a += b; } //~ a=a+b
fun literal<T> where { Steps<T> } (T a) { a + 1; } //~ @T(x)
fun unpromised<T> where { Steps<T> } (T a) { a * 2; } //~ promises
fun start(blob) -> const int*@ { return null; }
fun start(blob!) -> int*@ { return null; }
fun clear(int*) { }
fun read_only_source(blob b) { clear(start(b)); } //~ `b` `start` blob!

concept Blank<T> { T(); };
struct table<T> { T only; };
fun cell<T>(table<T> t) -> T { return t.only; }
fun cell<T> where { Blank<T> } (table<T>! t) -> T! { return t.only; }
fun marks(table<bool>! t) { cell(t) = true; } //~ read-only Blank<T> apply
