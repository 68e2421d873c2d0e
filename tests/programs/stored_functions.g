// Function values that are stored, or that grow round a recursion.

concept Callable<F> { fun operator()(F, int) -> int@; };
type step = fun(int) -> int@;
model Callable<step> { };
struct knot { fun(knot, int) -> int@ body; };
class counted {
    counted(int id) : id(id) { }
    counted(counted c) : id(c.id) { }
    ~counted() { printf("-%d ", id); }
    int id;
};

fun on_two<F> where { Callable<F> } (F f) -> int@ { return f(2); }
fun power(int n) -> step@ {
    if (n == 0) return fun(int x): 1;
    let rest = power(n - 1);
    return fun(int x): x * rest(x);
}
fun factorial(int n, fun(int) then) {
    if (n == 0) then(1);
    else factorial(n - 1, fun(int rest) { then(n * rest); });
}

fun main() -> int@ {
    let digits = fun(int x): x;
    for (let i = 1; i < 4; ++i) digits = fun(int x): digits(x) * 10 + i;
    printf("%d %d\n", digits(0), on_two(power(3))); //> 123 8
    factorial(5, fun(int result) { printf("%d\n", result); }); //> 120

    let sum = @knot{body = fun(knot self, int n): n == 0 ? 0 : n + self.body(self, n - 1)};
    let table = new step[2];
    table[1] = power(2);
    printf("%d %d\n", sum.body(sum, 4), table[1](5)); //> 10 25
    delete[] table;

    { let f = fun() a=@counted(1), b=@counted(2): a.id; }
    printf("\n"); //> -2 -1
}
