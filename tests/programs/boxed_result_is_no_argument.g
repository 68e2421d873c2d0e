// Boxed code has a box for each `!` argument, and none for another object that it could replace.
//? panics must be one of the `!` arguments

concept Linked<T> { fun next(T!) -> T!; };
let other = new int(2);
model Linked<int> { fun next(int!) -> int! { return *other; } };

struct walker { fun<T> where { Linked<T> } (T@) step; };

fun main() -> int@ {
    let stored = @walker{step = fun<T> where { Linked<T> } (T@ x) { next(x); }};
    stored.step(1);
    return 0;
}
