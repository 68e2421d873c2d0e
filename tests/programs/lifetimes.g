// Locals die in reverse order, temporaries at the end of their full expression, each exactly once.

class noisy {
    noisy() : id(0) { printf("+0 "); }
    noisy(int id) : id(id) { printf("+%d ", id); }
    noisy(noisy other) : id(other.id * 10) { printf("+%d ", id); }
    ~noisy() { printf("-%d ", id); }
    int id;
};
fun id_of(noisy n) -> int@ { return n.id; }
fun same(noisy n) -> noisy { return n; }
fun pass(noisy@ n) -> noisy@ { return n; }
fun consume(noisy@ a, noisy@ b) { printf("body "); }
fun pick(bool first) -> noisy@ { let a = @noisy(1); let b = @noisy(2); if (first) return a; return b; }
fun read_before_death() -> int@ { let a = @noisy(1); return id_of(@noisy(2)) + a.id; }
struct two { noisy a; noisy b; };
fun line() { printf("\n"); }

fun main() -> int@ {
    printf("%d ", id_of(@noisy(1)) + id_of(same(@noisy(2)))); line(); //> +1 +2 3 -2 -1
    id_of(@noisy(0)) and id_of(@noisy(2)); line(); //> +0 -0
    printf("%d ", true and id_of(@noisy(2))); line(); //> +2 1 -2
    printf("%d ", false ? id_of(@noisy(1)) : id_of(@noisy(2))); line(); //> +2 2 -2
    if (id_of(@noisy(1))) printf("then "); line(); //> +1 -1 then
    switch (id_of(@noisy(1))) { case 1: printf("case "); } line(); //> +1 -1 case
    for (let i = 0; id_of(@noisy(i)) < 1; ++i) printf("loop "); line(); //> +0 -0 loop +1 -1
    { let a = pass(pass(@noisy(1))); printf("held "); } line(); //> +1 held -1
    { let a = same(@noisy(1)); printf("held "); } line(); //> +1 +10 -1 held -10
    { let& a = @noisy(1); printf("held "); } line(); //> +1 held -1
    consume(@noisy(1), @noisy(2)); line(); //> +1 +2 body -2 -1
    pick(true); line(); //> +1 +2 -2 -1
    pick(false); line(); //> +1 +2 -1 -2
    read_before_death(); line(); //> +1 +2 -2 -1
    { let t = @two{a = @noisy(1), b = @noisy(2)}; let u = t; t.a.id = 3; } line();
    //> +1 +2 +10 +20 -20 -10 -2 -3
    { let t = @two{b = @noisy(2)}; } line(); //> +0 +2 -2 -0
    printf("%d ", @two{a = @noisy(1), b = @noisy(2)}.a.id); line(); //> +1 +2 1 -2 -1
    { let a = @noisy(1); { let b = move(a); } printf("after "); } line(); //> +1 -1 after
    { let a = @noisy(1); let b = false ? a : @noisy(2); } line(); //> +1 +2 -2 -1
    for (let i = 1; ; ++i) { let a = @noisy(i); if (i == 1) continue; break; } line(); //> +1 -1 +2 -2
    { let p = new noisy[2]; p[0].id = 1; p[1].id = 2; delete[] p; } line(); //> +0 +0 -2 -1
    { let p = new noisy(1); delete p; p = null; delete p; } line(); //> +1 -1
    (@noisy(1), printf("comma ")); line(); //> +1 comma -1
}
