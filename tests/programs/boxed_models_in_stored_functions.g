// A function that is stored inside boxed code takes along the models of the call that made it.

concept Named<T> { fun name() -> int@; };
model Named<char> { fun name() -> int@ { return 1; } };
model Named<long> { fun name() -> int@ { return 2; } };
struct wrapped<T> { };
model <T> where { Named<T> } Named<wrapped<T>> {
    fun name() -> int@ { return 10 * model Named<T>.name(); }
};

struct later { fun() -> int@ run; };
fun postponed<T> where { Named<T> } () -> later@ { return @later{run = fun(): name()}; }

struct maker { fun<T> where { Named<T> } (T) -> later@ make; };

fun main() -> int@ {
    let stored = @maker{make = fun<T> where { Named<T> } (T): postponed<|wrapped<T>|>()};
    let first = stored.make('c');
    let second = stored.make(2L);
    printf("%d %d\n", first.run(), second.run()); //> 10 20
    return 0;
}
