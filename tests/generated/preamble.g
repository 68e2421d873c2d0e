// What every generated program begins with.

concept Regular<T> { T(T); fun operator=(T!, T) -> T!; };
concept Score<T> {
    fun score(T) -> int@;
    fun bonus(T x) -> int@ { return score(x) + 1; }
};
concept Rank<T> { refines Score<T>; fun rank(T) -> int@; };
concept Holder<T> { type item; require Regular<item>; require Score<item>; fun item_of(T) -> item@; };

struct box<A> { A first; };
struct pair<A, B> { A first; B second; };
union either<A, B> { A first; B second; };

// Copies may be elided, so their number is no part of the output. That none outlives the program is.
let alive = new int(0);
class counted {
    counted(int n) : first(n) { ++*alive; }
    counted(counted other) : first(other.first) { ++*alive; }
    ~counted() { --*alive; first = -1; }
    int first;
};
fun operator=(counted! to, counted from) -> counted! { to.first = from.first; return to; }

model Regular<int> { };
model Regular<bool> { };
model Regular<counted> { };
model <A> where { Regular<A> } Regular<box<A>> { };
model <A, B> where { Regular<A>, Regular<B> } Regular<pair<A, B>> { };
model <A, B> where { Regular<A>, Regular<B> } Regular<either<A, B>> { };
model <A, B> Regular<fun(A) -> B@> { };
model <A> where { Regular<A> } Regular<Option<A>> { };
model <A, B> where { Regular<A>, Regular<B> } Regular<Result<A, B>> { };
model <A, B> where { Regular<A>, Regular<B> } Regular<(A, B)> { };
model <A> where { Regular<A> } Regular<[A; 2]> { };

// A `Box` has a copy of its own only where Rust can clone what it holds.
fun operator@<A> where { Regular<A> } (Box<A> other) -> Box<A>@ { return @Box<A>(*other); }
fun operator=<A> where { Regular<A> } (Box<A>! to, Box<A> from) -> Box<A>! { *to = *from; return to; }
model <A> where { Regular<A> } Regular<Box<A>> { };

fun shown(int n) -> int@ { printf("%d\n", n); return n; }
fun mix(int a, int b) -> int@ { return (31 * a + b) % 1009; }

class guard<T> where { Regular<T>, Score<T> } {
    guard(T x) : kept(x) { }
    ~guard() { shown(score(kept)); }
    T kept;
};

type scorer = fun<T> where { Regular<T>, Score<T> } (T) -> int@;
fun scored<T> where { Score<T> } (T x) -> int@ { return score(x); }

fun level<T>(T) -> int@ { return 0; }
fun level<T> where { Score<T> } (T) -> int@ { return 1; }
fun level<T> where { Rank<T> } (T) -> int@ { return 2; }

concept Blend<A, B> { fun blend<U> where { Regular<U>, Score<U> } (A, B, U) -> int@; };
fun blended<A, B, U> where { Blend<A, B>, Regular<U>, Score<U> } (A a, B b, U u) -> int@ {
    return blend(a, b, u);
}

type continuation = fun(int) -> int@;
fun invoke<R>(fun() -> R f) -> R { return f(); }

concept Source<T> { type item; fun get(T) -> item@; };
model <T> Source<T> { type item = long; fun get(T) -> long@ { return 0; } };
model <A> where { Regular<A> } Source<box<A>> { type item = A; fun get(box<A> b) -> A { return b.first; } };

concept Peek<P> { fun peek(P) -> counted@; };
struct still { counted* at; };
struct eager { counted* at; };
fun bumped(counted* at) -> counted@ { ++at->first; return *at; }
model Peek<still> { fun peek(still s) -> counted { return *s.at; } };
model Peek<eager> { fun peek(eager e) -> counted { ++e.at->first; return *e.at; } };
model <P> where { Peek<P> } Peek<box<P>> { fun peek(box<P> b) -> counted@ { return peek(b.first); } };
fun itself(counted c) -> counted { return c; }
fun joined(counted a, counted b) -> counted@ { return @counted(mix(a.first, b.first)); }
