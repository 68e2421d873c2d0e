// A result that is lent reads as its copy would have.

struct cell { int n; };
fun show(cell a, cell b) { printf("%d %d\n", a.n, b.n); }

// Both calls would lend the same cell.
concept Counter<S> { fun next(S) -> cell@; };
fun next(cell* p) -> cell { ++p->n; return *p; }
model Counter<cell*> { };
fun twice<S> where { Counter<S> } (S s) { show(next(s), next(s)); }

// The same through an adaptor, which has effects only under some models.
struct wrapped<S> { S base; };
model <S> where { Counter<S> } Counter<wrapped<S>> {
    fun next(wrapped<S> w) -> cell@ { return next(w.base); }
};

// A later operand writes through another pointer.
concept Peek<P> { fun operator*(P) -> cell@; };
model Peek<cell*> { };
fun bumped(cell* p) -> cell@ { ++p->n; return *p; }
fun by_function<P> where { Peek<P> } (P p, cell* q) { show(*p, bumped(q)); }
fun by_operation<P, S> where { Peek<P>, Counter<S> } (P p, S s) { show(*p, next(s)); }
fun by_value<P> where { Peek<P> } (P p, fun() -> cell@ f) { show(*p, f()); }
fun by_assignment<P> where { Peek<P> } (P p, cell! c) { show(*p, c = @cell{n = 9}); }

// The callee writes before it reads.
fun bump_then_show(cell a, cell* q) { ++q->n; show(a, *q); }
fun by_callee<P> where { Peek<P> } (P p, cell* q) { bump_then_show(*p, q); }

fun main() -> int@ {
    let c = @cell();
    twice(&c); //> 1 2
    twice(@wrapped<cell*>{base = &c}); //> 3 4
    by_function(&c, &c); //> 4 5
    by_operation(&c, &c); //> 5 6
    by_value(&c, fun() p = &c: bumped(p)); //> 6 7
    by_assignment(&c, c); //> 7 9
    by_callee(&c, &c); //> 9 10
}
