// Constants, aliases, and signatures ahead of their definitions.

include "math.h";
struct point { int x; int y; };
type pointer<T> = T*;
fun triple(int n) -> int@ { return 3 * n; }
let size = 2 + 2;
let origin = @point{y = triple(size)};
let greeting = "hello";
let add_size = fun(int n): n + size;

fun odd(int) -> bool@;
fun even(int n) -> bool@ { return n == 0 or odd(n - 1); }
fun odd(int n) -> bool@ { return n != 0 and even(n - 1); }
fun ping<A>(A, int) -> int@;
fun pong<T>(T x, int n) -> int@ { return n == 0 ? 0 : 1 + ping(x, n - 1); }
fun ping<B>(B x, int n) -> int@ { return 10 + pong(x, n); }
fun first<T>(pointer<T> p) -> T { return *p; }
fun lasting() -> point { return origin; }

fun main() -> int@ {
    let copy = origin;
    ++copy.y;
    printf("%d %d %s %d\n", lasting().y, first(&copy).y, greeting, add_size(1)); //> 12 13 hello 5
    printf("%d %d %d\n", even(10), odd(10), ping('a', 1)); //> 1 0 21
    printf("%g %g %g %g %d\n", sqrt(16), pow(2, 10), floor(-0.5), fabs(-2), ilogb(8)); //> 4 1024 -1 2 3
}
