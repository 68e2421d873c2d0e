// A union holds one member at a time, and copies and destroys only that one.

#![g(allow(narrowing, fallthrough))]

class noisy {
    noisy(int id) : id(id) { }
    noisy(noisy other) : id(other.id + 1) { }
    ~noisy() { printf("-%d ", id); }
    int id;
};
fun operator=(noisy! to, noisy from) -> noisy! { to.id = from.id; return to; }
union slot<T> { T full; bool empty; };
union tree;
struct fork { tree* left; tree* right; };
union tree { int leaf; fork branch; };
union signal { int red; int amber; int green; };

fun total(tree t) -> int@ {
    switch (t) {
        case leaf: return t.leaf;
        case branch: return total(*t.branch.left) + total(*t.branch.right);
    }
}
fun or_else<T>(slot<T> s, T fallback) -> T {
    switch (s) { case full: return s.full; default: return fallback; }
}
fun steps(signal s) {
    switch (s) { case red: printf("r"); case amber: printf("a"); break; case green: printf("g"); }
}

fun main() -> int@ {
    let one = @tree{leaf = 1};
    let two = @tree{leaf = 2};
    let both = @tree{branch = @fork{left = &one, right = &two}};
    two.leaf += 5;
    printf("%d\n", total(@tree{branch = @fork{left = &both, right = &one}})); //> 9
    printf("%d %d\n", or_else(@slot<int>{full = 2.5}, 3), or_else(@slot<int>{empty = true}, 3)); //> 2 3

    let light = @signal{red = 1};
    steps(light);
    light.green = light.red;
    steps(light);
    light = light;
    printf(" %d\n", light.green); //> rag 1
    {
        let a = @slot<noisy>{full = @noisy(1)};
        let b = a;
        a.empty = true;
        printf("| ");
        a = b;
        printf("| ");
    }
    printf("\n"); //> -1 | | -2 -3
}
