// A by-value result that is only read is not copied out of a model that holds it by reference.

class word { word(int n) : n(n) { } word(word w) : n(w.n) { printf("copy "); } int n; };
concept Peek<P> { fun operator*(P) -> word@; };
model Peek<word*> { };
fun length(word w) -> int@ { return w.n; }
fun spoil(word@ w) -> int@ { return w.n = 0; }
fun read<P> where { Peek<P> } (P p) -> int@ { return length(*p) + (*p).n + p->n; }
fun keep<P> where { Peek<P> } (P p) -> int@ { let w = *p; return ++w.n; }
fun give<P> where { Peek<P> } (P p) -> int@ { return spoil(*p); }
fun sum(int a, int b) -> int@ { return a + b; }
fun nested<P> where { Peek<P> } (P p) -> int@ { return sum(length(*p), length(*p)); }
fun beside<P>(word w, P) -> int@ { return w.n; }
fun share<P> where { Peek<P> } (P p) -> int@ { return beside(*p, p); }

// A number is always copied, so a callee that changes the source does not change its argument.
concept Cell<P> { type value; fun operator*(P) -> value@; fun clear(P); fun show(value); };
model Cell<int*> { type value = int; fun clear(int* p) { *p = 0; } fun show(int n) { printf("%d\n", n); } };
fun clear_then_show<P> where { Cell<P> } (P p, Cell<P>.value old) { clear(p); show(old); }
fun drain<P> where { Cell<P> } (P p) { clear_then_show(p, *p); }
struct adapted<P> { P base; };
model <P> where { Peek<P> } Peek<adapted<P>> { fun operator*(adapted<P> a) -> word@ { return *a.base; } };

fun main() -> int@ {
    let w = @word(2);
    printf("%d\n", read(&w)); //> 6
    printf("%d\n", keep(&w)); //> copy 3
    printf("%d\n", give(&w)); //> copy 0
    printf("%d\n", nested(&w)); //> 4
    // A callee that is given the iterator too could write through it.
    printf("%d\n", share(&w)); //> copy 2
    printf("%d\n", read(@adapted<word*>{base = &w})); //> 6
    printf("%d\n", w.n); //> 2
    drain(&w.n); //> 2
}
