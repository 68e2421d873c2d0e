// References may alias, and read-only does not reach through a pointer.

struct node { int value; node* next; };
fun add_twice(int! sum, int step) { sum += step; sum += step; }
fun watch(int seen, int* place) -> int@ { *place = 9; return seen; }
fun larger(int! a, int! b) -> int! { return a < b ? b : a; }
fun poke(node n) { n.next->value = 8; }
fun spellings(int const& a, int& b, int const c, int!& d, const int& e) { d = a + b + c + e; }
fun length(const char* text) -> int@ { let end = text; while (*end) ++end; return @int(end - text); }
fun exchange(int*! a, int*! b) { let held = a; a = b; b = held; }
fun address_of<T>(T x) -> const T*@ { return &x; }

fun main() -> int@ {
    let a = 1;
    let b = 2;
    add_twice(a, a);
    printf("%d %d\n", a, watch(b, &b)); //> 4 9
    larger(a, b) = 0;
    let! alias = larger(a, b);
    (alias = 5) += 1;
    printf("%d %d %d\n", a, b, address_of(a) == &a); //> 6 0 1
    spellings(1, 2, 3, b, 4);

    let tail = @node();
    poke(@node{next = &tail});
    printf("%d %d %d %d\n", b, tail.value, tail.next == null, not tail.next); //> 10 8 1 1

    let cells = new int[4];
    let p = cells + 3;
    *p-- = 3;
    p[-1] = 1;
    *(2 + cells) = 2;
    let q = cells;
    exchange(p, q);
    let pp = &q;
    printf("%d %d %d %d %d\n", *p, **pp, q - p, p < q, cells[1] + cells[3]); //> 0 2 2 1 4
    printf("%d %d\n", length("four"), *@int*(@void*(q))); //> 4 2
    delete[] cells;
    delete[] new int[0];
}
