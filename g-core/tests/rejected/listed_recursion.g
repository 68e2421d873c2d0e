// A call of a function that is stored but cannot be boxed instantiates every function of its type.

struct relay { fun<T>(T*, relay*) f; };
concept Pass<S> { fun pass<U>(S, U*, relay*); };
model Pass<int> {
    fun pass<U>(int, U* p, relay* r) { let q = p; r->f(&q, r); } //~ polymorphic recursion
};
fun via<S, V> where { Pass<S> } (S s, V* p, relay* r) { pass(s, p, r); }
fun relayed() -> relay@ { return @relay{f = fun<T>(T* p, relay* r) { via(1, p, r); }}; }
