// `?` takes a new value apart in each round of a loop.
fun half(int n) -> Option<int>@ { return n % 2 == 0 ? Some(n / 2) : None; }
fun halved(int@ n, int times) -> Option<int>@ {
    for (let i = 0; i < times; ++i) n = half(n)?;
    return Some(n);
}

// rustc must not warn that the result of the call is never read.
fun overwritten() -> int@ {
    let n = unwrap(half(2));
    n = 5;
    return n;
}

fun main() -> int@ {
    printf("%d %d\n", unwrap(halved(12, 2)), overwritten()); //> 3 5
}
