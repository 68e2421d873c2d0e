// A polymorphic function is data: a member, an element, a type argument and the target of an assignment.

concept Weigh<T> { fun weigh(T) -> int@; };
model Weigh<int> { fun weigh(int x) -> int@ { return x; } };
model Weigh<bool> { fun weigh(bool) -> int@ { return 100; } };
model Weigh<String> { fun weigh(String) -> int@ { return 7; } };
type identity = fun<T>(T) -> T;
type scale = fun<T> where { Weigh<T> } (T) -> int@;
struct box<T> { T item; };
struct chooser { fun<T>(T, T) -> T pick; };
union either { scale weighs; int fixed; };

fun id<U>(U x) -> U { return x; }
fun former<T>(T a, T) -> T { return a; }
fun latter<T>(T, T b) -> T { return b; }
fun weight<U> where { Weigh<U> } (U x) -> int@ { return weigh(x); }
fun offset(scale f, int n) -> scale@ { return fun<T> where { Weigh<T> } (T x): f(x) + n; }

fun members() {
    let c = @chooser{pick = former};
    let copy = c;
    c.pick = latter;
    printf("%d %c %s\n", c.pick(1, 2), copy.pick('a', 'b'), c.pick(@String("x"), @String("y"))); //> 2 a y
    let a = 1;
    printf("%d\n", &copy.pick(a, 2) == &a); //> 1
    let e = @either{weighs = weight};
    let pair = @(scale, int)(offset(weight, 1), 5);
    printf("%d %d\n", e.weighs(true), pair.0(2)); //> 100 3
}

fun replace(scale! f) { f = offset(f, 1000); }
fun variables() {
    let f = offset(weight, 1);
    for (let i = 0; i < 3; ++i) f = offset(f, 10);
    replace(f);
    let p = &f;
    printf("%d %d\n", f(1), (*p)(@String("s"))); //> 1032 1038
    let heap = new scale(weight);
    printf("%d\n", (*heap)(4)); //> 4
    delete heap;
    // The model is the caller's.
    model Weigh<int> { fun weigh(int x) -> int@ { return -x; } };
    printf("%d\n", f(31)); //> 1000
}

fun apply<A>(fun(A) -> int@ user, A a) -> int@ { return user(a); }
fun on_both(scale f) -> int@ { return f(1) + f(true); }
fun self_applied(identity f) -> int@ { return f(f)(1); }
model Weigh<scale> { fun weigh(scale f) -> int@ { return f(20); } };
let doubled = offset(weight, 2);
fun type_arguments() {
    let b = @box<scale>{item = offset(weight, 3)};
    printf("%d %d %d\n", b.item(1), id(id)(2), self_applied(id)); //> 4 2 1
    printf("%d %d %d\n", apply(on_both, b.item), weight(b.item), weight(doubled)); //> 107 23 22
    let g = fun(scale f): weight(f);
    printf("%d\n", g(weight)); //> 20
}

fun tower(int n) -> scale@ { return n == 0 ? offset(weight, 0) : offset(tower(n - 1), n); }
fun descend(scale f, int n) -> int@ { return n == 0 ? f(0) : descend(offset(f, n), n - 1); }
fun recursions() {
    printf("%d %d\n", tower(4)(true), descend(weight, 4)); //> 110 10
}

// Function types inside the signature, and a function's own state.
struct numeral { fun<T>(fun(T@) -> T@, T@) -> T@ times; };
fun next(numeral n) -> numeral@ {
    return @numeral{times = fun<T>(fun(T@) -> T@ f, T@ x): f(n.times(f, move(x)))};
}
struct counter { fun<T>(T) -> int@ count; };
fun nested() {
    let zero = @numeral{times = fun<T>(fun(T@) -> T@, T@ x): move(x)};
    let three = next(next(next(zero)));
    printf("%d %g\n", three.times(fun(int@ n): n * 2, 1), three.times(fun(double@ x): x / 2, 1.0)); //> 8 0.125
    let c = @counter{count = fun<T>(T) calls = 0 { calls += 1; return calls + 0; }};
    c.count(1);
    let d = c;
    printf("%d %d %d\n", c.count('a'), c.count(0.5), d.count(true)); //> 2 3 2
}

// Refinement, associated types, and operations with no argument to tell their type.
concept Join<T> { T(T); fun operator=(T!, T) -> T!; fun join(T, T) -> T@; };
concept Fold<T> { refines Join<T>; fun nothing() -> T@; };
concept Source<S> { type item; require Weigh<item>; fun first(S) -> item; };
model Fold<int> { fun join(int a, int b) -> int@ { return a + b; } fun nothing() -> int@ { return 0; } };
model Fold<double> { fun join(double a, double b) -> double@ { return a * b; } fun nothing() -> double@ { return 1; } };
model Source<box<bool>> { type item = bool; fun first(box<bool> b) -> bool { return b.item; } };
fun power<T> where { Fold<T> } (T x, int n) -> T@ {
    let all = nothing();
    for (let i = 0; i < n; ++i) all = join(all, x);
    return all;
}
fun later<T> where { Fold<T> } (T x) -> (fun() -> T@)@ { return fun(): join(nothing(), x); }
fun weigh_first<S> where { Source<S> } (S s) -> int@ { return weigh(first(s)); }
struct tools {
    fun<T> where { Fold<T> } (T, int) -> T@ repeat;
    fun<T> where { Fold<T> } (T) -> (fun() -> T@)@ defer;
    fun<S> where { Source<S> } (S) -> int@ peek;
};
fun constraints() {
    let t = @tools{repeat = power, defer = later, peek = weigh_first};
    let whole = t.defer(4);
    let real = t.defer(2.5);
    printf("%d %g %d %g\n", t.repeat(3, 4), t.repeat(2.0, 3), whole(), real()); //> 12 8 4 2.5
    printf("%d\n", t.peek(@box<bool>{item = true})); //> 100
}

class noisy {
    noisy(int n) : n(n) { }
    noisy(noisy other) : n(other.n + 1) { }
    ~noisy() { printf("~%d ", n); }
    int n;
};
struct keeper { fun<T>(T@, T@) -> T@ keep; };
fun destruction() {
    let k = @keeper{keep = fun<T>(T@ a, T@ b): move(b)};
    {
        let kept = k.keep(@noisy(1), @noisy(2));
        printf("kept ");
    }
    printf("\n"); //> ~1 kept ~2
}

fun main() -> int@ {
    members();
    variables();
    type_arguments();
    recursions();
    nested();
    constraints();
    destruction();
    return 0;
}
