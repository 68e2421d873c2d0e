// Type arguments are given, or come from inside the arguments' types, or from bare arguments.

#![g(allow(narrowing))]

concept Times<T> { fun times(T, T) -> T@; fun operator+(T, T) -> T@; };
model Times<int> { fun times(int a, int b) -> int@ { return a * b; } };
struct list<T> { };

fun push<T>(T x, list<T>) -> T { return x; }
fun twice<T>(fun(T) -> T@ f, T x) -> T@ { return f(f(x)); }
fun fold<T>(fun(T, T) -> T@ f, T a, T b) -> T@ { return f(a, b); }
fun next(int x) -> int@ { return x + 1; }
fun next(double x) -> double@ { return x + 0.5; }
fun doubled_square<T> where { Times<T> } (T x) -> T@ { return fold(times, fold(operator+, x, x), x); }

fun arity(int) -> int@ { return 0; }
fun arity<A>(A) -> int@ { return 1; }
fun arity<A, B>(A) -> int@ { return 2; }

// `B` comes from the first function, picks an instance of the second, and that gives `A`.
fun compose<A, B, C>(fun(B) -> C@ g, fun(A) -> B@ f) -> (fun(A) -> C@)@ { return fun(A a): g(f(a)); }
fun square<T> where { Times<T> } (T x) -> T@ { return times(x, x); }

fun main() -> int@ {
    printf("%d\n", compose(fun(int n): n + 1, square)(3)); //> 10
    printf("%g %d\n", push(1, @list<double>()) / 2, push(2.5, @list<int>())); //> 0.5 2
    printf("%d %g\n", twice(next, 1), twice(next, 1.0)); //> 3 2
    printf("%d %d\n", doubled_square(3), fold(operator-, 5, 2)); //> 18 3
    printf("%d %d %d\n", arity(1), arity<|int|>(1), arity<|int, bool|>(1)); //> 0 1 2
}
