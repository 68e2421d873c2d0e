// A shared function may call itself with larger type arguments.

concept Weigh<T> { T(T); fun weigh(T) -> long@; };
struct two<T> { T a; T b; };
model Weigh<int> { fun weigh(int n) -> long@ { return n; } };
model <T> where { Weigh<T> } Weigh<two<T>> { fun weigh(two<T> p) -> long@ { return weigh(p.a) + 2 * weigh(p.b); } };
model <T> where { Weigh<T> } Weigh<T const*> { fun weigh(T const* p) -> long@ { return 1 + weigh(*p); } };

#[g(shared)] fun doubled<T> where { Weigh<T> } (T x, int n) -> long@ {
    return n == 0 ? weigh(x) : doubled(@two<T>{a = x, b = x}, n - 1);
}

// One shared function on the cycle is enough.
fun odd<T> where { Weigh<T> } (T x, int n) -> long@;
#[g(shared)] fun even<T> where { Weigh<T> } (T x, int n) -> long@ { return n == 0 ? weigh(x) : odd(&x, n - 1); }
fun odd<T> where { Weigh<T> } (T x, int n) -> long@ { return even(@two<T>{a = x, b = x}, n); }

// A result of the growing type, beside a parameter that does not grow.
#[g(shared)] fun there_and_back<T, Log> where { Weigh<T> } (T@ x, int n, Log! log, fun(Log!, long) note) -> T@ {
    note(log, weigh(x));
    if (n == 0) return move(x);
    let pair = there_and_back(@two<T>{a = x, b = x}, n - 1, log, note);
    return pair.b;
}

// A function in place of a constraint.
#[g(shared)] fun nest<T>(T x, fun(T) show, int n) {
    if (n == 0) return show(x);
    nest(&x, fun(T const* p) { printf("("); show(*p); printf(")"); }, n - 1);
}

// Each round has its own meaning of an operation without arguments.
concept Sized<T> { fun leaves() -> int@; };
model Sized<char> { fun leaves() -> int@ { return 1; } };
model <T> where { Sized<T> } Sized<two<T>> { fun leaves() -> int@ { return 2 * model Sized<T>.leaves(); } };
#[g(shared)] fun count<T> where { Sized<T> } (int n) -> int@ {
    if (n == 0) return 0;
    return count<|two<T>|>(n - 1) + leaves();
}

class noisy {
    noisy(int n) : n(n) { }
    noisy(noisy other) : n(other.n + 1) { }
    ~noisy() { printf("~%d ", n); }
    int n;
};
struct one<T> { T item; };
#[g(shared)] fun sink<T>(T@ x, int n) {
    if (n > 0) sink(@one<T>{item = move(x)}, n - 1);
    printf("%d ", n);
}

// A `!` parameter is changed where it is, and may be swapped with any other object.
fun trade<T>(T! a, T! b) {
    if (&a == &b) return;
    let taken = memory.take(&a);
    new (&a) T(memory.take(&b));
    new (&b) T(move(taken));
}
#[g(shared)] fun rotate<T>(T! a, T! b, T@ spare, int n) -> T@ {
    if (n > 0) {
        let unused = @one<T const*>{item = &a};
        rotate(unused, unused, unused, n - 1);
    }
    trade(a, b);
    trade(b, spare);
    return move(spare);
}
struct rotor { fun<T>(T!, T!, T@, int) -> T@ turn; };
fun rotations() {
    let a = @noisy(10);
    let b = @noisy(20);
    let stored = @rotor{turn = rotate};
    let out = stored.turn(a, b, @noisy(30), 2).n;
    printf("%d %d %d ", a.n, b.n, out);
    out = stored.turn(a, a, @noisy(40), 0).n;
    printf("%d %d ", a.n, out);
}

fun main() -> int@ {
    printf("%ld %ld\n", doubled(1, 4), even(1, 2)); //> 81 21
    let log = 0L;
    let back = there_and_back(5, 2, log, fun(long! sum, long n) { sum += n; });
    printf("%d %ld\n", back, log); //> 5 65
    nest(7, fun(int n) { printf("%d", n); }, 3);
    printf("\n%d\n", count<|char|>(5)); //> (((7)))
    //> 31
    sink(@noisy(1), 2);
    printf("\n"); //> 0 ~1 1 2
    rotations();
    printf("\n"); //> ~10 20 30 10 ~20 40 20 ~30 ~40
    return 0;
}
