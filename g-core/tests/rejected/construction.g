// A type has only the constructors and assignment that it declares, or that its members allow.

concept Regular<T> { T(T); };
class unique { unique(int n) : n(n) { } int n; };
struct holder { unique only; };
union either { int whole; unique only; };
struct point { int x; int y; };
class checked<T> where { Regular<T> } { };
fun take(unique@ u) { }
fun uses(unique! u, holder! h, either e) {
    let copy = u; //~ unique cop
    take(u); //~ unique cop
    take(1); //~ unique
    u = @unique(1); //~ unique
    @unique(); //~ unique
    @unique{n = 1}; //~ @unique(
    new unique[2]; //~ unique
    let held = h; //~ unique
    @holder(); //~ unique
    @holder{}; //~ only
    let other = e; //~ unique
    @either{}; //~ one
    @either{whole = 1, only = @unique(1)}; //~ one
    @point{z = 1}; //~ `z`
    @point{x = 1, x = 2}; //~ `x`
    @point(1, 2); //~ point
    @point() == @point(); //~ ==
    @int(@point()); //~ point
    delete u; //~ pointer
    u.m; //~ `m`
}
fun copies<T>(T x) -> T@ { return x; } //~ `T` cop
fun defaults<T> where { Regular<T> } (T x) { @T(); } //~ T()
fun assigns<T> where { Regular<T> } (T! x) { x = x; } //~ `T`
fun members<T>(T p) { p.x; } //~ `T`
fun unmet(checked<int>* c) { } //~ Regular<int>
fun unassumed<T>(checked<T> c) { } //~ Regular<T>
class forgetful { forgetful() { } unique only; }; //~ only
class stranger { stranger() : absent(1) { } }; //~ absent
class repeated { repeated() : n(1), n(2) { } int n; }; //~ `n`
class premature { premature() : a(b), b(1) { } int a; int b; }; //~ `b`
class two_ends { ~two_ends() { } ~two_ends() { } }; //~ destructor
class returns { returns() { return 1; } }; //~ return
struct endless { endless rest; }; //~ endless
struct wrapper<T> { T item; };
struct wrapped { wrapper<wrapped> rest; }; //~ wrapped
struct hollow { void nothing; }; //~ void
