// Loops, `switch` and the scopes that they open.

fun classify(int n) -> int@ {
    let sum = 0;
    switch (n) {
        case 1: sum += 1;
        default: sum += 10;
        case 2: sum += 100; break;
        case -3: case 'a': return 7;
    }
    return sum;
}
fun first_square_above(int limit) -> int@ { for (let n = 0; ; ++n) if (n * n > limit) return n; }
fun forever() -> int@ { while (true) { return 1; } }
fun once() -> int@ { do { return 2; } while (false); }
fun every_case(int n) -> int@ { switch (n) { case 0: return 3; default: return 4; } }
fun nothing() { return; printf("unreachable"); }
fun forwards() { return nothing(); }

fun main() -> int@ {
    printf("%d %d %d %d %d\n", classify(1), classify(2), classify(9), classify(-3), classify(97));
    //> 111 100 110 7 7
    printf("%d %d %d %d\n", first_square_above(10), forever(), once(), every_case(5)); //> 4 1 2 4
    forwards();

    for (let i = 0; i < 5; ++i) {
        switch (i) { case 1: continue; case 3: break; default: printf("d"); }
        printf("%d", i);
    }
    printf("\n"); //> d0d23d4

    let n = 0;
    do { if (++n == 2) continue; printf("%d", n); } while (n < 2);
    for (let i = 0; i < 3; i++, n += 10) for (let j = 0; ; ++j) { if (j == i) break; printf("(%d%d)", i, j); }
    if (n) if (false) printf("inner"); else printf(" %d\n", n); //> 1(10)(20)(21) 32

    let x = 1;
    { let x = x + 1; { let x = 2.5; printf("%g ", x); } printf("%d ", x); }
    while (x-- > 0);
    printf("%d\n", x); //> 2.5 2 -1
}
