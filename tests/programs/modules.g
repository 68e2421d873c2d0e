// Modules hide names and models until they are imported.

concept Unit<T> { fun unit() -> T@; };
struct box<T> { T item; };
fun make<T> where { Unit<T> } () -> T@ { return unit(); }

module outer {
    let base = 10;
private:
    struct secret { int n; };
    fun hidden() -> int@ { return base + 1; }
    model Unit<char> { fun unit() -> char@ { return 'p'; } };
public:
    fun reveal() -> secret@ { return @secret{n = hidden()}; }
    fun open(secret s) -> int@ { return s.n; }
    fun letter() -> char@ { return make<|char|>(); }
    module inner {
        type number = int;
        concept Marked<T> { };
        model Marked<int> { };
        fun twice(number n) -> number@ { return 2 * n + hidden(); }
        model Unit<int> { fun unit() -> int@ { return 1; } };
        model <T> where { Unit<T> } Unit<box<T>> {
            fun unit() -> box<T>@ { return @box<T>{item = make<|T|>()}; }
        };
    }
}
module other {
    model Unit<int> { fun unit() -> int@ { return 2; } };
    fun twice(bool) -> int@ { return -1; }
    let base = 20;
}
scope deep = outer.inner;
fun marked<T> where { deep.Marked<T> } (T x) -> T { return x; }

fun main() -> int@ {
    printf("%d %c %d\n", outer.open(outer.reveal()), outer.letter(), deep.twice(@deep.number(1))); //> 11 p 13
    { import deep.Unit<int>; import deep.Unit<int>; printf("%d ", make<|int|>()); }
    { import other.Unit<int>; import <T> deep.Unit<box<T>>; printf("%d\n", make<|box<int>|>().item); } //> 1 2
    { import deep.twice; import other.twice; printf("%d %d\n", twice(0), twice(true)); } //> 11 -1
    { use outer; use outer::inner; printf("%d %d\n", base, marked(make<|int|>())); } //> 10 1
    { use outer; import other.base; printf("%d\n", base); } //> 20
    { import deep.Marked<int>; printf("%d\n", marked(3)); } //> 3
}
