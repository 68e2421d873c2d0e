// A record whose members are boxed is rebuilt at the call.

class noisy {
    noisy(int n) : n(n) { }
    noisy(noisy other) : n(other.n + 10) { }
    ~noisy() { printf("~%d ", n); }
    int n;
};
struct two<T> { T a; T b; };
struct tagged<T, Unused> { T item; String tag; };
union either<T> { T one; two<T> both; void neither; };

concept Weigh<T> { T(T); fun weigh(T) -> long@; };
model Weigh<int> { fun weigh(int n) -> long@ { return n; } };
model Weigh<noisy> { fun weigh(noisy it) -> long@ { return it.n; } };
model <T> where { Weigh<T> } Weigh<two<T>> { fun weigh(two<T> p) -> long@ { return weigh(p.a) + 2 * weigh(p.b); } };

// Read where it is, and a member is returned by reference.
#[g(shared)] fun corner<T> where { Weigh<T> } (two<T> p, int n, long! sum) -> T {
    sum += weigh(p.a) + 2 * weigh(p.b);
    if (n > 0) {
        let wide = @two<two<T>>{a = p, b = p};
        sum += weigh(corner(wide, n - 1, sum).a);
    }
    return p.b;
}

// Moved in and out, beside a member that is not boxed.
#[g(shared)] fun relabel<T> where { Weigh<T> } (tagged<T, T>@ x, int n) -> tagged<T, T>@ {
    if (n == 0) return move(x);
    let doubled = @two<T>{a = x.item, b = x.item};
    let back = relabel(@tagged<two<T>, two<T>>{item = move(doubled), tag = x.tag + "+"}, n - 1);
    return @tagged<T, T>{item = back.item.b, tag = back.tag};
}

#[g(shared)] fun chosen<T> where { Weigh<T> } (either<T>@ x, int n) -> Option<(T, long)>@ {
    switch (x) {
    case one: return Some(@(T, long)(@T(x.one), weigh(x.one)));
    case both:
        if (n == 0) return None;
        let found = unwrap(chosen(@either<two<T>>{one = x.both}, n - 1));
        return Some(@(T, long)(@T(found.0.b), found.1));
    case neither: return None;
    }
}

// Made in generic code, so it cannot be listed.
struct zipper { fun<T, U> where { Weigh<T> } (two<T>, U@, fun(two<T>@) -> long@) -> (long, U)@ zip; };
fun zipper_for<A> where { Weigh<A> } (A extra) -> zipper@ {
    let more = weigh(extra);
    return @zipper{zip = fun<T, U> where { Weigh<T> } (two<T> p, U@ u, fun(two<T>@) -> long@ rate) more = more {
        return @(long, U)(rate(@two<T>{a = p.b, b = p.a}) + more, move(u));
    }};
}

fun main() -> int@ {
    let sum = 0L;
    let start = @two<int>{a = 1, b = 2};
    let last = corner(start, 2, sum);
    printf("%d %ld\n", last, sum); //> 2 71
    {
        let back = relabel(@tagged<noisy, noisy>{item = @noisy(1), tag = @String("x")}, 1);
        printf("%d %s ", back.item.n, back.tag);
    }
    printf("\n"); //> ~11 ~11 ~1 21 x+ ~21
    let found = unwrap(chosen(@either<int>{both = start}, 3));
    printf("%d %ld\n", found.0, found.1); //> 2 5
    {
        let stored = zipper_for(100);
        let zipped = stored.zip(start, @noisy(7), fun(two<int>@ p): 1L * p.a + 2 * p.b);
        printf("%ld %d ", zipped.0, zipped.1.n);
    }
    printf("\n"); //> 104 7 ~7
    return 0;
}
