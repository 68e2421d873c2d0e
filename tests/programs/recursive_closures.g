// Recursion that rustc can instantiate, although a function or a type argument grows on the way.

fun walk(int n, fun(int) -> int@ k) -> int@ {
    if (n == 0) return k(0);
    let next = fun(int r): k(r + n);
    let step = fun(): walk(n - 1, next);
    return step();
}

fun by_member(int n, fun(int) -> int@ k) -> int@ {
    if (n == 0) return k(0);
    let step = fun() next = fun(int r): k(r + 2) { return by_member(n - 1, next); };
    return step();
}

// `U` grows in each round, but the model shrinks.
struct box<T> { T item; };
concept Depth<T> { fun depth<U>(T, U) -> int@; };
model Depth<int> { fun depth<U>(int, U) -> int@ { return 0; } };
model <T> where { Depth<T> } Depth<box<T>> {
    fun depth<U>(box<T> b, U u) -> int@ { return 1 + depth(b.item, &u); }
};

fun note() -> int@ { printf("made\n"); return 0; }
let count = fun<T>(T) calls = note() { calls = calls + 1; return calls + 0; };

fun main() -> int@ {
    printf("%d\n", walk(3, fun(int r): r)); //> 6
    printf("%d\n", by_member(4, fun(int r): r)); //> 8
    printf("%d\n", model Depth<box<box<int>>>.depth(@box<box<int>>(), 1)); //> 2
    count(1); //> made
    printf("%d\n", count(true)); //> 2
    printf("%d %d %s\n", "\033"[0], "\0101"[0], "\\033"); //> 27 8 \033
}
