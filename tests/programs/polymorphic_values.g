// A polymorphic function is a value: passed, returned, bound and captured.

#![g(allow(narrowing))]

concept Weigh<T> { fun weigh(T) -> int@; };
model Weigh<int> { fun weigh(int x) -> int@ { return x; } };
model Weigh<bool> { fun weigh(bool) -> int@ { return 100; } };
type identity = fun<T>(T) -> T;
type scale = fun<T> where { Weigh<T> } (T) -> int@;

fun id<U>(U x) -> U { return x; }
fun weight<U> where { Weigh<U> } (U x) -> int@ { return weigh(x); }
fun ignore<U>(U) -> int@ { return 1; }
fun on_both(scale f) -> int@ { return f(1) + f(true); }
fun with_own_model(scale f) -> int@ {
    model Weigh<int> { fun weigh(int x) -> int@ { return -x; } };
    return f(5);
}
fun offset(scale f, int n) -> scale@ { return fun<T> where { Weigh<T> } (T x): f(x) + n; }
fun forward(identity f) -> identity@ { return f; }
fun on_int(fun(int) -> int f) -> int@ { return f(7); }
fun narrow(identity f) -> int@ { return on_int(f) + f<|int|>(2.5); }
fun give_id(fun(identity) -> int@ user) -> int@ { return user(id); }
fun inside<A>(fun<T>(T, A) -> A second, A a) -> A { return second(true, second(1, a)); }
fun last<X, Y>(X, Y y) -> Y { return y; }

fun main() -> int@ {
    printf("%d %d %d\n", on_both(weight), on_both(ignore), with_own_model(weight)); //> 101 2 -5
    printf("%d\n", on_both(offset(offset(weight, 1), 10))); //> 123
    printf("%d %g\n", narrow(forward(id)), forward(id)(0.5)); //> 9 0.5
    printf("%d %d\n", give_id(narrow), inside(last, 4)); //> 9 4

    let bound = id;
    let on_char = bound<|char|>;
    printf("%c %d\n", on_char('c'), on_int(bound<|int|>)); //> c 7
    let captured = fun(int x): bound(x) + bound('a');
    let instance = weight<|int|>;
    let either = captured(0) > 0 ? offset(weight, 1) : offset(ignore, 2);
    printf("%d %d %d\n", captured(1), instance(6), either(true)); //> 98 6 101
}
