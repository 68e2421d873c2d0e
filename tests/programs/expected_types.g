// A call that its arguments cannot settle is chosen by the type that its context expects.

#![g(allow(narrowing))]

concept Number<T> {
    T(T);
    fun zero() -> T@;
    fun operator<(T, T) -> bool@;
    fun operator=(T!, T) -> T!;
    fun show(T);
};
model Number<int> { fun zero() -> int@ { return 1; } fun show(int n) { printf("%d ", n); } };
model Number<char> { fun zero() -> char@ { return 'z'; } fun show(char c) { printf("%c ", c); } };
struct both<A, B> { A a; B b; };
class kept<A, B> where { Number<A>, Number<B> } { kept() : a(zero()), b(zero()) { } A a; B b; };
fun second<A, B> where { Number<A>, Number<B> } (A, B) -> B@ { return zero(); }
fun take<T> where { Number<T> } (T x, T y) { show(y); }

fun contexts<A, B> where { Number<A>, Number<B> } (A@ a, B@ b) {
    printf("%d %d ", zero() < a, b < zero());
    a = zero();
    show(a);
    show(@B(zero()));
    show(@both<A, B>{a = zero(), b = zero()}.b);
    show(true ? zero() : a);
    take(b, zero());
    show(@kept<A, B>().a);
    show(second(a, b));
    printf("\n");
}

// The expected type comes before the nearest scope, which here is the model's own.
concept Unit<T> { T(T); fun one() -> T@; fun operator+(T, T) -> T@; };
class boxed<T> where { Unit<T> } { boxed(T x) : x(x) { } boxed(boxed<T> other) : x(other.x) { } T x; };
fun call<T>(fun() -> T@ f) -> T@ { return f(); }
model Unit<int> { fun one() -> int@ { return 1; } };
model Unit<double> { fun one() -> double@ { return 1.5; } };
model <A, B> where { Unit<A>, Unit<B> } Unit<both<A, B>> {
    fun one() -> both<A, B>@ { return @both<A, B>{a = one() + one(), b = call<|B|>(one)}; }
    fun operator+(both<A, B> x, both<A, B> y) -> both<A, B>@ { return @both<A, B>{a = x.a + one(), b = y.b}; }
};
model <T> where { Unit<T> } Unit<boxed<T>> {
    fun one() -> boxed<T>@ { return @boxed<T>(one()); }
    fun operator+(boxed<T> x, boxed<T>) -> boxed<T>@ { return x; }
};

// Where nothing is expected, the nearest is meant.
fun one() -> double@ { return 0.25; }
fun same<T>(T x) -> T { return x; }
fun nearest where { Unit<int> } () -> double@ {
    let whole = one();
    printf("%d %d %d %d ", whole, -one(), same(one()), call(one));
    return one();
}

// What is expected reaches through a conditional and a comma, and into a generic parameter's form.
fun first<A, B>(both<A, B> pair) -> A { return pair.a; }
fun through<A, B> where { Unit<A>, Unit<both<A, B>> } (bool c, A, B) -> A@ {
    let a = first(one());
    return c ? (same(a), one()) : one() + a;
}
fun tenth(int) -> double@ { return 0.1; }
fun tenth(bool) -> double@ { return 10; }
fun half(int) -> double@ { return 0.5; }

// An operation that a refinement declares again is the refinement's, whatever is expected.
concept Sized<T> { fun size(T) -> int@ { return 1; } };
concept Large<T> { refines Sized<T>; fun size(T) -> long@ { return 2; } };
model Large<bool> { };
fun size_of<T> where { Large<T> } (T x) -> int@ { return size(x); }

fun main() -> int@ {
    printf("%d %d ", through(true, 0, 0), through(false, 0, 0));
    printf("%g %d\n", (true ? tenth : half)(0), size_of(true)); //> 1 3 0.1 2
    contexts(5, 'a'); //> 1 1 1 z z 1 z 1 z
    let pair = model Unit<both<int, double>>.one();
    let sum = model Unit<both<int, double>>.operator+(pair, pair);
    printf("%d %g %d %d\n", pair.a, pair.b, sum.a, model Unit<boxed<int>>.one().x); //> 2 1.5 3 1
    printf("%g\n", nearest()); //> 1 -1 1 1 0.25
}
