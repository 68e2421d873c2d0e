// Overloads rank by conversion, then by who can call whom, then by scope.

concept Walks<T> { fun gait(T) -> int@; };
concept Runs<T> { refines Walks<T>; };
concept Swims<T> { };
struct box<T> { };
model Walks<char> { fun gait(char) -> int@ { return 0; } };
model Runs<int> { fun gait(int) -> int@ { return 0; } };
model Runs<long> { fun gait(long) -> int@ { return 0; } };
model Swims<long> { };

fun rank<T>(T) -> int@ { return 0; }
fun rank<T> where { Walks<T> } (T) -> int@ { return 1; }
fun rank<T> where { Runs<T> } (T) -> int@ { return 2; }
fun rank<T> where { Swims<T>, Runs<T> } (T) -> int@ { return 3; }
fun rank<T>(T*) -> int@ { return 4; }
fun rank<T>(box<T>) -> int@ { return 5; }
fun rank<T>(box<box<T>>) -> int@ { return 6; }
fun rank(box<int>) -> int@ { return 7; }
fun rank_of_walker<T> where { Walks<T> } (T x) -> int@ { return rank(x); }

fun alike<A, B>(A, B) -> bool@ { return false; }
fun alike<A>(A, A) -> bool@ { return true; }
fun equated<A, B>(A, B) -> bool@ { return false; }
fun equated<A, B> where { A == B } (A, B) -> bool@ { return true; }
fun access(int) -> char@ { return 'r'; }
fun access(int!) -> char@ { return 'w'; }
fun through(const int*) -> char@ { return 'r'; }
fun through(int*) -> char@ { return 'w'; }
fun widen(int) -> char@ { return 'i'; }
fun widen(double) -> char@ { return 'd'; }
fun on_double(fun(double) -> char@ f) -> char@ { return f(1); }

fun before() -> int@ { return rank(true); }
fun rank(bool) -> int@ { return 8; }
module inner {
    fun rank(bool) -> int@ { return 9; }
    fun report() { printf("%d %d\n", rank(true), rank(1)); }
}

fun main() -> int@ {
    let n = 0;
    printf("%d %d %d %d %d\n", rank(0.5), rank('a'), rank(1), rank(@long(1)), rank(&n)); //> 0 1 2 3 4
    printf("%d %d %d\n", rank(@box<char>()), rank(@box<box<int>>()), rank(@box<int>())); //> 5 6 7
    printf("%d %d %d\n", rank_of_walker(1), before(), rank(true)); //> 1 0 8
    inner.report(); //> 9 2
    { model Swims<int> { }; printf("%d ", rank(1)); }
    printf("%d\n", rank(1)); //> 3 2
    printf("%d %d %d %d\n", alike(1, 2), alike(1, 2.0), equated(1, 2), equated(1, 2.0)); //> 1 0 1 0
    let& view = n;
    printf("%c%c%c%c\n", access(n), access(view), access(n + 1), access(++n)); //> wrrw
    printf("%c%c\n", through(&n), through(&view)); //> wr
    printf("%c%c%c%c\n", widen('a'), widen(true), widen(@float(1)), on_double(widen)); //> iidd
}
