// Operators are functions, and can be overloaded, required and named.

struct vec { int x; int y; };
fun operator+(vec a, vec b) -> vec@ { return @vec{x = a.x + b.x, y = a.y + b.y}; }
fun operator-(vec a) -> vec@ { return @vec{x = -a.x, y = -a.y}; }
fun operator*(int k, vec a) -> vec@ { return @vec{x = k * a.x, y = k * a.y}; }
fun operator+=(vec! a, vec b) -> vec! { return a = a + b; }
fun operator++(vec! a) -> vec! { ++a.x; return a; }
fun operator!(vec a) -> bool@ { return a.x == 0 and a.y == 0; }
fun operator[](vec! a, int i) -> int! { return i == 0 ? a.x : a.y; }
fun operator()(vec a, int p, int q) -> int@ { return a.x * p + a.y * q; }
fun operator>>(vec a, int n) -> int@ { return a.x >> n; }

struct out { };
fun operator<<(out! o, int n) -> out! { printf("%d ", n); return o; }
fun operator<<(out! o, vec v) -> out! { return o << v.x << v.y; }
fun operator<<(out! o, const char* text) -> out! { printf("%s", text); return o; }

struct handle { vec* target; };
fun operator*(handle h) -> vec! { return *h.target; }

concept Addable<T> { fun operator+(T, T) -> T@; };
model Addable<vec> { };
model Addable<int> { fun operator+(int a, int b) -> int@ { return (a + b) % 5; } };
fun doubled<T> where { Addable<T> } (T x) -> T@ { return x + x; }

fun main() -> int@ {
    let v = @vec{x = 1, y = 2};
    @out() << -v + 3 * v << doubled(v) << "\n"; //> 2 4 2 4
    (v += v)[1] = 9;
    @out() << v++ << v << v(10, 1) << (v >> 1) << not v << "\n"; //> 2 9 3 9 39 1 0
    let h = @handle{target = &v};
    h->y = 0;
    @out() << operator+(v, v) << "\n"; //> 6 0
    @out() << doubled(4) << 4 + 4 << model Addable<int>.operator+(3, 3) << "\n"; //> 3 8 1
}
