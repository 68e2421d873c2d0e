// A declaration is in scope from where it stands to the end of its block or module.

fun early() -> int@ { return later(); } //~ later
fun later() -> int@ { return 0; }
fun early_type(point p) { } //~ point
struct point { int x; };
fun after_block() -> int@ { { let inner = 1; } return inner; } //~ inner
fun after_loop() -> int@ { for (let i = 0; i < 1; ++i) { } return i; } //~ `i`
fun own_initializer() { let fresh = fresh; } //~ fresh
fun other_case(int n) { switch (n) { case 0: let first = 1; case 1: first; } } //~ first
fun twice_local() { let a = 1; let a = 2; } //~ `a`
fun twice_parameter(int a, int a) { } //~ `a`
fun twice_type_parameter<T, T>(T a) { } //~ `T`
fun later() -> int@ { return 1; } //~ later
struct point { int y; }; //~ point
struct repeated { int x; bool x; }; //~ `x`
fun never_defined(int) -> int@; //~ never_defined
fun type_as_value() { let p = point; } //~ point
fun value_as_type(later x) { } //~ later
concept Shape<S> { fun area(S) -> int@; };
fun concept_as_type(Shape<int> s) { } //~ Shape
fun type_as_concept<T> where { point<T> } (T x) { } //~ point
model Shape<point> { fun area(point p) -> int@ { return p.x; } };
fun outside_the_model(point p) -> int@ { return area(p); } //~ area
fun reordered<A, B> where { Shape<A>, Shape<B> } (A, B); //~ never another order
fun reordered<A, B> where { Shape<B>, Shape<A> } (A, B) { }
