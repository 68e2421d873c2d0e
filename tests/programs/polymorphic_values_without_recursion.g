// Two polymorphic values of one type, one calling the other with a larger type, are no recursion.
//> 1
fun one<B>(B) -> int@ { return 1; }
fun on_address<T>(fun<B>(B) -> int@ g, T x) -> int@ { return g(&x); }
fun outer<A>(A a) -> int@ { return on_address(one, a); }
fun on_int(fun<B>(B) -> int@ g) -> int@ { return g(1); }

fun main() -> int@ { printf("%d\n", on_int(outer)); }
