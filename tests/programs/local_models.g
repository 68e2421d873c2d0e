// A model among statements may use the enclosing function's type parameters and models.

concept Show<T> { fun show(T); };
concept Farewell<T> { fun farewell(T); };
struct twice<T> { const T* item; };
fun print<T> where { Show<T> } (T x) { show(x); }
class guard<T> where { Farewell<T> } { guard(T@ x) : x(move(x)) { } ~guard() { farewell(x); } T x; };
model Show<int> { fun show(int n) { printf("%d", n); } };

fun bracketed<T> where { Show<T> } (T x) {
    type pair = twice<T>;
    model <U> where { Show<U> } Show<twice<U>> {
        fun show(twice<U> t) { printf("["); print(*t.item); show(*t.item); printf("]"); }
    };
    let inner = @pair{item = &x};
    print(@twice<pair>{item = &inner});
}
fun guarded<T> where { Show<T> } (T@ x) -> (fun())@ {
    model Farewell<T> { fun farewell(T y) { printf("bye "); show(y); } };
    return fun() held=new guard<T>(move(x)) { delete held; };
}
fun deferred<T> where { Show<T> } () -> (fun(T))@ {
    return fun(T x) {
        model Show<bool> { fun show(bool) { printf("!"); } };
        print(x);
        print(true);
    };
}
// The model uses one of the two constraints, and not the one that it replaces, so the recursion ends.
fun alternate<T> where { Farewell<T>, Show<T> } (T x, int rounds) {
    farewell(x);
    model Farewell<T> { fun farewell(T y) { (fun() p=&y: print(*p))(); } };
    if (rounds > 1) alternate(x, rounds - 1);
}
// Only the inner model uses a constraint, and only the second.
fun nested<T> where { Farewell<T>, Show<T> } (T x) {
    model Farewell<bool> {
        fun farewell(bool) {
            model Show<twice<T>> {
                fun show(twice<T> t) { if (t.item == null) absent(); else show(*t.item); }
                fun absent() { printf("none"); }
            };
            print(@twice<T>());
        }
    };
    model Farewell<bool>.farewell(true);
}

fun main() -> int@ {
    model Farewell<int> { fun farewell(int) { printf("first "); } };
    alternate(7, 3);
    nested(7);
    printf("\n"); //> first 77none
    bracketed(1);
    printf("\n"); //> [[11][11]]
    let release = guarded(2);
    let later = deferred<|int|>();
    model Show<int> { fun show(int) { printf("?"); } };
    later(3);
    print(4);
    release();
    printf("\n"); //> 3!?bye 2
}
