// What generated programs begin with. `preamble.rs` gives each the parts that it needs.

//: main
concept Regular<T> { T(T); fun operator=(T!, T) -> T!; };
concept Score<T> {
    fun score(T) -> int@;
    fun bonus(T x) -> int@ { return score(x) + 1; }
};
type scorer = fun<T> where { Regular<T>, Score<T> } (T) -> int@;

model Regular<int> { };
model Regular<bool> { };
model <A, B> Regular<fun(A) -> B@> { };
model Regular<scorer> { };
model <A, B> where { Regular<A>, Regular<B> } Regular<(A, B)> { };
model <A> where { Regular<A> } Regular<[A; 2]> { };

let alive = new int(0);
fun shown(int n) -> int@ { printf("%d\n", n); return n; }
fun mix(int a, int b) -> int@ { return (31 * a + b) % 1009; }

//: Rank
concept Rank<T> { refines Score<T>; fun rank(T) -> int@; };

//: Holder
concept Holder<T> { type item; require Regular<item>; require Score<item>; fun item_of(T) -> item@; };

//: box
struct box<A> { A first; };
model <A> where { Regular<A> } Regular<box<A>> { };

//: pair
struct pair<A, B> { A first; B second; };
model <A, B> where { Regular<A>, Regular<B> } Regular<pair<A, B>> { };

//: either
union either<A, B> { A first; B second; };
model <A, B> where { Regular<A>, Regular<B> } Regular<either<A, B>> { };

//: counted
// Copies may be elided, so their number is no part of the output. That none outlives the program is.
class counted {
    counted(int n) : first(n) { ++*alive; }
    counted(counted other) : first(other.first) { ++*alive; }
    ~counted() { --*alive; first = -1; }
    int first;
};
fun operator=(counted! to, counted from) -> counted! { to.first = from.first; return to; }
model Regular<counted> { };

//: Option Some
model <A> where { Regular<A> } Regular<Option<A>> { };

//: Result
model <A, B> where { Regular<A>, Regular<B> } Regular<Result<A, B>> { };

//: Box
// A `Box` has a copy of its own only where Rust can clone what it holds.
fun operator@<A> where { Regular<A> } (Box<A> other) -> Box<A>@ { return @Box<A>(*other); }
fun operator=<A> where { Regular<A> } (Box<A>! to, Box<A> from) -> Box<A>! { *to = *from; return to; }
model <A> where { Regular<A> } Regular<Box<A>> { };

//: guard
class guard<T> where { Regular<T>, Score<T> } {
    guard(T x) : kept(x) { }
    ~guard() { shown(score(kept)); }
    T kept;
};

//: scored
fun scored<T> where { Score<T> } (T x) -> int@ { return score(x); }

//: growing
module growing {
    model <T> where { Score<T> } Score<box<T>> {
        fun score(box<T> b) -> int@ { return score(b.first) + 1; }
        fun bonus(box<T>) -> int@ { return 0; }
    };
    #[g(shared)]
    fun deepened<T> where { Regular<T>, Score<T> } (T x, int rounds) -> int@ {
        return rounds == 0 ? score(x) : deepened(@box<T>{first = x}, rounds - 1);
    }

    fun trade<T>(T! a, T! b) {
        let taken = memory.take(&a);
        new (&a) T(memory.take(&b));
        new (&b) T(move(taken));
    }
    #[g(shared)]
    fun replace<T> where { Regular<T> } (T! to, T@ from, int rounds) {
        if (rounds == 0) return trade(to, from);
        let wrapped = @box<T>{first = to};
        replace(wrapped, @box<T>{first = from}, rounds - 1);
        trade(to, wrapped.first);
    }
}

//: level
fun level<T>(T) -> int@ { return 0; }
fun level<T> where { Score<T> } (T) -> int@ { return 1; }
fun level<T> where { Rank<T> } (T) -> int@ { return 2; }

//: Blend
concept Blend<A, B> { fun blend<U> where { Regular<U>, Score<U> } (A, B, U) -> int@; };
fun blended<A, B, U> where { Blend<A, B>, Regular<U>, Score<U> } (A a, B b, U u) -> int@ {
    return blend(a, b, u);
}

//: continuation
type continuation = fun(int) -> int@;

//: invoke
fun invoke<R>(fun() -> R f) -> R { return f(); }

//: Source
concept Source<T> { type item; fun get(T) -> item@; };
model <T> Source<T> { type item = long; fun get(T) -> long@ { return 0; } };
model <A> where { Regular<A> } Source<box<A>> { type item = A; fun get(box<A> b) -> A { return b.first; } };

//: Peek
concept Peek<P> { fun peek(P) -> counted@; };
struct still { counted* at; };
struct eager { counted* at; };
fun bumped(counted* at) -> counted@ { ++at->first; return *at; }
model Peek<still> { fun peek(still s) -> counted { return *s.at; } };
model Peek<eager> { fun peek(eager e) -> counted { ++e.at->first; return *e.at; } };
model <P> where { Peek<P> } Peek<box<P>> { fun peek(box<P> b) -> counted@ { return peek(b.first); } };
fun itself(counted c) -> counted { return c; }
fun joined(counted a, counted b) -> counted@ { return @counted(mix(a.first, b.first)); }
