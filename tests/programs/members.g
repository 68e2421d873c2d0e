// Members are built in the order of their declaration, and destroyed in reverse after the destructor's body.

class noisy {
    noisy(int id) : id(id) { printf("+%d ", id); }
    ~noisy() { printf("-%d ", id); }
    int id;
};
fun id_of(noisy n) -> int@ { return n.id; }

class whole {
    whole(bool early) : last(2), first(1), number(id_of(@noisy(3))) {
        if (early) return;
        last.id = 4;
    }
    ~whole() { printf("body "); }
    noisy first;
    int number;
    noisy last;
};

// A struct's assignment is that of its members.
struct tally { int n; };
fun operator=(tally! to, tally from) -> tally! { to.n = from.n + 1; return to; }
struct sheet { tally total; };
concept Assignable<T> { fun operator=(T!, T) -> T!; };
model Assignable<sheet> { };
fun assign<T> where { Assignable<T> } (T! to, T from) { to = from; }

fun main() -> int@ {
    @whole(true);
    printf("\n"); //> +1 +3 -3 +2 body -2 -1
    @whole(false);
    printf("\n"); //> +1 +3 -3 +2 body -4 -1

    let a = @sheet();
    let b = a;
    a = b;
    assign(b, a);
    printf("%d %d\n", a.total.n, b.total.n); //> 1 2
}
