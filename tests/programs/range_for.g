// `for` walks anything with `begin` and `end`.

struct upto { int limit; };
struct step { int at; };
fun begin(upto) -> step@ { return @step(); }
fun end(upto r) -> step@ { printf("end "); return @step{at = r.limit}; }
fun operator!=(step a, step b) -> bool@ { return a.at != b.at; }
fun operator++(step! s) -> step! { ++s.at; return s; }
fun operator*(step s) -> int@ { return s.at; }

class row {
    row(int n) : cells(new int[n]), n(n) { }
    ~row() { printf("freed"); delete[] cells; }
    int* cells;
    int n;
};
fun begin(row r) -> int*@ { return r.cells; }
fun end(row r) -> int*@ { return r.cells + r.n; }

concept Range<R> {
    type cursor;
    fun begin(R) -> cursor@;
    fun end(R) -> cursor@;
    fun operator!=(cursor, cursor) -> bool@;
    fun operator++(cursor!) -> cursor!;
    fun operator*(cursor) -> int@;
};
model Range<row> { type cursor = int*; };
fun sum<R> where { Range<R> } (R range) -> int@ { let all = 0; for (let x : range) all += x; return all; }

fun main() -> int@ {
    for (let i : @upto{limit = 9}) { if (i == 1) continue; if (i == 3) break; printf("%d ", i); }
    for (let& x : @row(2)) printf("%d ", x);
    printf("\n"); //> end 0 2 0 0 freed
    {
        let r = @row(3);
        for (let! x : r) x += 2;
        for (let x : r) x += 100;
        printf("%d ", sum(r));
    }
    printf("\n"); //> 6 freed
}
