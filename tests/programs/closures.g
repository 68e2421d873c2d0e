// Function expressions capture by copy, keep their own members, and see the models round them.

concept Scale<T> { fun scale(T) -> T@; };
fun adder(int n) -> (fun(int) -> int@)@ { return fun(int x): x + n; }
fun counter() -> (fun() -> int@)@ { return fun() n=0 { return ++n; }; }
fun compose<A, B, C>(fun(B) -> C@ f, fun(A) -> B@ g) -> (fun(A) -> C@)@ { return fun(A x): f(g(x)); }
fun scaler<T> where { Scale<T> } () -> (fun(T) -> T@)@ { return fun(T x): scale(x); }
fun repeat(int times, fun() action) { for (let i = 0; i < times; ++i) action(); }
fun nest(int depth, fun(int) -> int@ f) -> int@ {
    if (depth == 0) return f(1);
    return nest(depth - 1, fun(int x): 2 * f(x));
}
fun negate(int@ x) -> int@ { return -x; }
fun on_three(fun(int) -> int@ f) -> int@ { return f(3); }
struct button { fun(int) -> int@ press; };

fun main() -> int@ {
    let n = 1;
    let early = fun(): n;
    n = 2;
    printf("%d %d\n", early(), adder(n)(5)); //> 1 7

    let next = counter();
    next();
    let forked = next;
    next();
    printf("%d %d\n", next(), forked()); //> 3 2

    let sum = 0;
    repeat(3, fun() p=&sum, step=n { *p += step++; });
    repeat(2, fun() p=&sum: ++*p);
    printf("%d\n", sum); //> 11

    let curried = fun(int a): fun(int b): fun(int c): a * 100 + b * 10 + c + n;
    printf("%d %g\n", curried(1)(2)(3), compose(fun(int x): x / 2.0, adder(2))(1)); //> 125 1.5
    printf("%d %d\n", nest(4, adder(1)), on_three(negate)); //> 32 -3

    model Scale<int> { fun scale(int x) -> int@ { return 2 * x; } };
    let twice = scaler<|int|>();
    {
        model Scale<int> { fun scale(int x) -> int@ { return 3 * x; } };
        printf("%d %d\n", twice(1), scaler<|int|>()(1)); //> 2 3
    }

    let b = @button{press = adder(1)};
    let other = b;
    b.press = negate;
    let f = fun(int x): x;
    f = adder(10);
    printf("%d %d %d %d\n", b.press(1), other.press(1), f(1), (n > 1 ? b.press : f)(4)); //> -1 2 11 -4
    printf("%g\n", (fun(bool whole) -> double@ { if (whole) return 1; return 0.5; })(false)); //> 0.5
}
