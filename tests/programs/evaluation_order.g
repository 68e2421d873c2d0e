// Operands and arguments are evaluated from left to right, and once.

fun note(int n) -> int@ { printf("%d", n); return n; }
fun three(int a, int b, int c) { printf("|%d%d%d\n", a, b, c); }
fun values(int@ a, int@ b, int@ c) { printf("%d %d %d\n", a, b, c); }
fun bump(int! n) -> int@ { return ++n; }
fun at(int* cells, int i) -> int! { return cells[note(i)]; }
fun chosen() -> (fun(int) -> int@)@ { printf("f"); return note; }
struct pair { int a; int b; };

fun main() -> int@ {
    three(note(1), note(2), note(3)); //> 123|123
    printf("=%d\n", note(1) + note(2) * note(3)); //> 123=7
    printf("=%d\n", note(0) and note(1) or note(2) or note(3)); //> 02=1
    printf("=%d\n", chosen()(note(4))); //> f44=4

    let cells = new int[3];
    at(cells, 1) = note(5);
    at(cells, 1) += note(2);
    at(cells, 1)++;
    printf("=%d\n", cells[1]); //> 15121=8
    let i = 0;
    cells[i++] = i;
    printf("%d %d\n", cells[0], i); //> 1 1
    delete[] cells;

    let n = 1;
    printf("%d\n", n + bump(n)); //> 3
    values(n, bump(n), n++); //> 2 3 3
    printf("%d %d %d\n", n, bump(n), n); //> 4 5 5
    let p = @pair{b = note(1), a = note(2)};
    printf("=%d%d\n", p.a, p.b); //> 12=21
    let last = (note(1), note(2));
    printf("=%d\n", last); //> 12=2
}
