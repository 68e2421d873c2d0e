//> 12 7 12
//> 19 7
//> 3 closed at 3

concept Fold<T> { fun unit() -> T@; fun absorb(T!, T); };
concept CountedFold<T> { refines Fold<T>; fun weight(T) -> int@; };

module adding {
    model CountedFold<int> {
        fun unit() -> int@ { return 0; }
        fun absorb(int! total, int x) { total += x; }
        fun weight(int x) -> int@ { return 1; }
    };
}

model Fold<int> {
    fun unit() -> int@ { return 0; }
    fun absorb(int! greatest, int x) { if (x > greatest) greatest = x; }
};

#[g(keep)]
class tally<T> where { Fold<T> } {
    tally() : value(unit()) { }
    T value;
};

fun add<T> where { Fold<T> } (tally<T>! t, T x) { absorb(t.value, x); }

fun of_two<T> where { Fold<T> } (T a, T b) -> tally<T>@ {
    let t = @tally<T>();
    add(t, a);
    add(t, b);
    return t;
}

// It keeps the `Fold` that its own model refines.
#[g(keep)]
struct ledger<T> where { CountedFold<T> } { tally<T> sum; int entries; };

fun enter<T> where { CountedFold<T> } (ledger<T>! l, T x) {
    add(l.sum, x);
    l.entries += weight(x);
}

concept Value<T> { fun value_of(T) -> int@; };

model <T> where { Fold<T>, T == int } Value<tally<T>> {
    fun value_of(tally<T> t) -> int@ { return t.value; }
};

fun shown<T> where { Value<T> } (T x) -> int@ { return value_of(x); }

#[g(keep)]
class account<T> where { Fold<T> } {
    account(int id) : id(id) { }
    ~account() { printf("closed at %d\n", id); }
    int id;
};

module summed {
    use adding;
    fun five_and_seven() -> tally<int>@ { return of_two(5, 7); }
    fun fresh() -> ledger<int>@ { return @ledger<int>(); }
}

fun main() -> int@ {
    let sum = summed.five_and_seven();
    let greatest = of_two(5, 7);
    let book = summed.fresh();
    enter(book, 5);
    enter(book, 7);
    printf("%d %d %d\n", shown(sum), shown(greatest), shown(book.sum));
    add(sum, 7);
    add(greatest, 7);
    printf("%d %d\n", sum.value, greatest.value);
    let open = @account<int>(3);
    printf("%d ", open.id);
}
