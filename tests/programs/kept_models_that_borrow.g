// A type has a lifetime if the concept of a model that it keeps has one, whatever its members are.
concept Weigh<T> { fun weigh(T, str) -> int@; };
model Weigh<int> { fun weigh(int n, str unit) -> int@ { return n * size(unit); } };

#[g(keep)]
struct parcel<T> where { Weigh<T> } { T content; };

#[g(keep)]
class hamper<T> where { Weigh<T> } {
    hamper(T@ content) : content(move(content)) { }
    ~hamper() { printf("%d\n", weigh(content, "tonne")); }
    T content;
};

struct delivery { parcel<int> only; };

class courier<T> {
    courier(str note, T@ load, fun(fun())@ receiver) : note(note), load(move(load)), receiver(receiver) { }
    ~courier() { receiver(fun() text=note { printf("%d\n", size(text)); }); }
    str note;
    T load;
    fun(fun()) receiver;
};

#[g(keep)]
struct cart<T> where { Weigh<T> } { Option<hamper<T>> load; };

fun emptied<T> where { Weigh<T> } (T@ content) -> cart<T>@ {
    let whole = @cart<T>{load = Some(@hamper<T>(move(content)))};
    memory.replace(whole.load, @Option<hamper<T>>(None));
    return whole;
}

fun weight_of<T> where { Weigh<T> } (parcel<T> p, str unit) -> int@ { return weigh(p.content, unit); }

fun packed(int n) -> delivery@ { return @delivery{only = @parcel<int>{content = n}}; }

fun main() -> int@ {
    let unit = @String("kg");
    printf("%d\n", weight_of(packed(3).only, unit)); //> 6
    emptied(1); //> 5
    @courier<int>("fragile", 1, fun(fun() deliver) { deliver(); }); //> 7
    let last = @hamper<int>(2); //> 10
    return 0;
}
