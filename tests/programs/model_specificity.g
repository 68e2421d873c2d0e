// The most specific model wins, then the innermost.

concept Tag<T> { fun tag(T) -> int@; };
concept Small<T> { };
concept Tiny<T> { refines Small<T>; };
struct pair<A, B> { };
fun tagged<T> where { Tag<T> } (T x) -> int@ { return tag(x); }

model <A> Tag<pair<A, A>> { fun tag(pair<A, A>) -> int@ { return 4; } };
model <T> where { Tiny<T> } Tag<T> { fun tag(T) -> int@ { return 2; } };
model <T> Tag<T> { fun tag(T) -> int@ { return 0; } };
model <T> where { Small<T> } Tag<T> { fun tag(T) -> int@ { return 1; } };
model <A, B> Tag<pair<A, B>> { fun tag(pair<A, B>) -> int@ { return 3; } };
model Tag<pair<int, int>> { fun tag(pair<int, int>) -> int@ { return 5; } };
model Small<short> { };
model Tiny<char> { };

fun opaque<T>(T x) -> int@ { return tagged(x); }
fun paired<A, B>(A, B) -> int@ { return tagged(@pair<A, B>()); }
fun equated<A, B> where { A == B } (A, B) -> int@ { return tagged(@pair<A, B>()); }
fun assumed<T> where { Tag<T> } (T x) -> int@ { return tagged(x); }

fun main() -> int@ {
    printf("%d %d %d\n", tagged(1), tagged(@short(1)), tagged('a')); //> 0 1 2
    printf("%d %d %d\n", tagged(@pair<int, char>()), tagged(@pair<char, char>()), tagged(@pair<int, int>()));
    //> 3 4 5
    printf("%d %d %d %d\n", opaque('a'), paired(1, 1), equated(1, 1), assumed('a')); //> 0 3 4 2
    model <T> Tag<T> { fun tag(T) -> int@ { return 6; } };
    printf("%d %d\n", tagged(1), tagged('a')); //> 6 2
    model Small<int> { };
    printf("%d\n", tagged(1)); //> 1
}
