// A call that its arguments cannot settle is chosen by the type that its context expects.

concept Number<T> {
    T(T);
    fun zero() -> T@;
    fun operator<(T, T) -> bool@;
    fun operator=(T!, T) -> T!;
    fun show(T);
};
model Number<int> { fun zero() -> int@ { return 1; } fun show(int n) { printf("%d ", n); } };
model Number<char> { fun zero() -> char@ { return 'z'; } fun show(char c) { printf("%c ", c); } };
struct both<A, B> { A a; B b; };
class kept<A, B> where { Number<A>, Number<B> } { kept() : a(zero()), b(zero()) { } A a; B b; };
fun second<A, B> where { Number<A>, Number<B> } (A, B) -> B@ { return zero(); }
fun take<T> where { Number<T> } (T x, T y) { show(y); }

fun contexts<A, B> where { Number<A>, Number<B> } (A@ a, B@ b) {
    printf("%d %d ", zero() < a, b < zero());
    a = zero();
    show(a);
    show(@B(zero()));
    show(@both<A, B>{a = zero(), b = zero()}.b);
    show(true ? zero() : a);
    take(b, zero());
    show(@kept<A, B>().a);
    show(second(a, b));
    printf("\n");
}
fun main() -> int@ { contexts(5, 'a'); } //> 1 1 1 z z 1 z 1 z
