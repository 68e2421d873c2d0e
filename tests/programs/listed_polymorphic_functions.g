// A stored function whose signature cannot be boxed is one of those that its block lists.

concept Copy<T> { T(T); fun operator=(T!, T) -> T!; };
model Copy<int> { };
model Copy<char> { };
struct two<T> { T a; T b; };
type shuffle = fun<T> where { Copy<T> } (two<T>!);
struct step { shuffle run; };

fun exchange<T> where { Copy<T> } (two<T>! p) { let a = p.a; p.a = p.b; p.b = a; }
fun spread<T> where { Copy<T> } (two<T>! p) { p.b = p.a; }
fun then(shuffle f, shuffle g) -> shuffle@ { return fun<T> where { Copy<T> } (two<T>! p) { f(p); g(p); }; }
fun repeated(shuffle f, int n) -> shuffle@ { return n == 1 ? f : then(f, repeated(f, n - 1)); }
fun either(bool first) -> shuffle@ {
    if (first) return exchange;
    return spread;
}
fun same<A>(A x) -> A { return x; }

// It has a listed function for an argument, and can itself be boxed.
struct user { fun<T> where { Copy<T> } (shuffle, T, T) -> T@ first_after; };
struct reader { fun<T>(T const*, fun(int) -> int@) -> T at; };

fun main() -> int@ {
    let numbers = @two<int>{a = 1, b = 2};
    let letters = @two<char>{a = 'x', b = 'y'};
    let s = @step{run = repeated(exchange, 3)};
    let copy = s;
    s.run = then(either(true), either(false));
    copy.run(numbers);
    s.run(letters);
    printf("%d %d %c %c\n", numbers.a, numbers.b, letters.a, letters.b); //> 2 1 y y

    let u = @user{first_after = fun<T> where { Copy<T> } (shuffle f, T a, T b) -> T@ {
        let p = @two<T>{a = a, b = b};
        same(f)(p);
        return p.a;
    }};
    printf("%d %c\n", u.first_after(either(true), 3, 4), u.first_after(copy.run, 'p', 'q')); //> 4 q

    let next = fun(int n): n + 1;
    let r = @reader{at = fun<T>(T const* p, fun(int) -> int@ f) -> T { return p[f(next(0))]; }};
    printf("%c\n", r.at("abcd", next)); //> c
    return 0;
}
