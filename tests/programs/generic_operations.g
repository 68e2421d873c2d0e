// A concept's operation may be generic itself, with its own where clause.

concept Size<T> { fun size(T) -> int@; };
concept Visitor<V> {
    fun visit<T> where { Size<T> } (V, T) -> int@;
    fun visit_both<A, B> where { Size<A>, Size<B> } (V v, A a, B b) -> int@ {
        return visit(v, a) + visit(v, b);
    }
    fun apply<R>(V, fun(int) -> R@ f) -> R@ { return f(1); }
};
model Size<int> { fun size(int) -> int@ { return 4; } };
model Size<char> { fun size(char) -> int@ { return 1; } };
struct scaled { int factor; };
struct counting { };
model Visitor<scaled> {
    fun visit<U> where { Size<U> } (scaled s, U x) -> int@ { return s.factor * size(x); }
};
fun visit<U>(counting, U) -> int@ { return 1; }
model Visitor<counting> { };
fun tour<V> where { Visitor<V> } (V v) -> int@ {
    return visit_both(v, 0, 'a') + apply(v, fun(int n): 100 * n);
}

fun main() -> int@ {
    printf("%d %d\n", tour(@scaled{factor = 2}), tour(@counting())); //> 110 102
    let visitor = model Visitor<scaled>.visit;
    printf("%d\n", visitor(@scaled{factor = 3}, 0)); //> 12
}
