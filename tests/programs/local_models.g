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

fun main() -> int@ {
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
