// A where clause means the same in any order, and agrees with the models round it.

concept Source<T> { type item; fun get(T) -> item@; };
concept Show<T> { fun show(T); };
model <T> Source<T> { type item = int; fun get(T) -> int@ { return 1; } };
model Source<bool> { type item = double; fun get(bool) -> double@ { return 2.5; } };
model Show<double> { fun show(double d) { printf("%.1f\n", d); } };

fun before<T> where { Show<Source<T>.item>, Source<T> } (T x) { show(get(x)); }
fun equated<T> where { Source<T>.item == double, Source<T> } (T x) -> double@ { return get(x); }

concept Shown<T> { require Show<Source<T>.item>; refines Source<T>; };
model Shown<bool> { };
fun in_concept<T> where { Shown<T> } (T x) { show(get(x)); }

concept Sink<T> { refines Source<T>; fun put(T, item); };
concept Relay<T> {
    refines Source<T>;
    fun relay where { Sink<T> } (T to, item x) { put(to, x); }
    fun repeat where { Sink<T> } (T, item);
};
model Sink<bool> { fun put(bool, double d) { printf("put %.1f\n", d); } };
model Relay<bool> {
    fun repeat where { Sink<bool> } (bool to, double d) { put(to, d + d); }
};

fun main() -> int@ {
    before(true); //> 2.5
    printf("%.1f\n", equated(true)); //> 2.5
    in_concept(true); //> 2.5
    model Relay<bool>.relay(true, 1.5); //> put 1.5
    model Relay<bool>.repeat(true, 1.5); //> put 3.0
}
