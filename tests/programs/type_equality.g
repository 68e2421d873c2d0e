// Types are equal by congruence.

#![g(allow(narrowing))]

concept Holder<H> { type item; fun item_of(H) -> item@; };
concept Nested<N> { type inner; require Holder<inner>; fun inner_of(N) -> inner@; };
concept Counts<H> { refines Holder<H>; item == int; };
struct box<T> { T content; };
model Holder<bool> { type item = int; fun item_of(bool) -> int@ { return 1; } };
model Holder<char> { type item = int; fun item_of(char) -> int@ { return 2; } };
model Nested<double> { type inner = char; fun inner_of(double) -> char@ { return 'a'; } };
model Counts<char> { };

fun transitive<A, B, C> where { A == B, C == B } (A a, B, C) -> C { return a; }
fun injective<A, B> where { box<A> == box<B> } (A a, B) -> B { return a; }
fun inside_functions<A, B> where { fun(A*) == fun(B*) } (A a, B) -> B { return a; }
fun congruent<A, B> where { Holder<A>, A == B } (A a, B) -> Holder<B>.item@ { return item_of(a); }
fun concrete<A, B> where { Holder<A>, Holder<B>, Holder<A>.item == Holder<B>.item, Holder<B>.item == int }
(A a, B b) -> int@ { return item_of(a) * 10 + item_of(b); }
fun from_concept<H> where { Counts<H> } (H h) -> int@ { return item_of(h) + 1; }
fun deep<N> where { Nested<N> } (N n) -> Nested<N>.Holder<Nested<N>.inner>.item@ {
    return item_of(inner_of(n));
}
fun opened<A, B> where { A == box<B> } (A a) -> B { return a.content; }
fun solved<H, T> where { Holder<H>, Holder<H>.item == T } (H h) -> T@ { return item_of(h); }
fun own_item<H> where { Holder<H>, Holder<H>.item == H } (H h) -> H@ { return item_of(item_of(h)); }
fun renamed(fun<T>(T) -> T f) -> (fun<U>(U) -> U)@ { return f; }
fun number<T> where { T == int } (T x) -> int@ { return concrete(true, 'a') + x; }

// A signature keeps the meaning that it had where it stands.
fun fixed(Holder<bool>.item x) -> Holder<bool>.item@ { return x; }

fun main() -> int@ {
    printf("%d %d %d\n", transitive(1, 0, 0), injective(2, 0), inside_functions(3, 0)); //> 1 2 3
    printf("%d %d %d\n", congruent(true, false), concrete(true, 'a'), from_concept('a')); //> 1 12 3
    printf("%d %d %d %d\n", deep(0.5), opened(@box<int>{content = 4}), solved(true), number(1)); //> 2 4 1 13
    model Holder<bool> { type item = double; fun item_of(bool) -> double@ { return 1.5; } };
    model Holder<int> { type item = int; fun item_of(int n) -> int@ { return n + 1; } };
    printf("%g %d %d\n", solved(true), fixed(2.5), own_item(1)); //> 1.5 2 3
}
