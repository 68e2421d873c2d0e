// Habits from C++ and Rust get a hint, and the rest of the block is still checked.

struct point { int x; };
fun norm(point p) { }
fun declared() { int n = 1; } //~ let
fun annotated() { let n: int = 1; } //~ let
fun mutable() { let mut n = 1; } //~ mut
fun uninitialized() { let n; } //~ =
fun method(point p) { p.norm(); } //~ norm(
fun constructed() { let p = point(); } //~ @point
fun literal() { let p = point{x = 1}; } //~ @
fun cast(double d) { let n = (int) d; } //~ @int
fun functional(double d) { let n = int(d); } //~ @int
fun reference(int& n) { n = 1; } //~ !
fun arrow(point* p) { p.x; } //~ ->
fun no_pointer() { let p = nullptr; } //~ null
fun generic<T>(T x) { generic<int>(1); } //~ <|
fun path() { std::swap(1, 2); } //~ ::
fun colon(n: int) { } //~ int
fn rusty() { } //~ fun
int plain() { return 0; } //~ fun
template <typename T> fun templated(T x) { } //~ template
class methods { fun get() -> int@ { return 1; } }; //~ member
class self_reference { self_reference() { this->n = 1; } int n; }; //~ this
fun unbraced<T> where Open<T> (T x) { } //~ {
fun semicolon() { let n = 1 } //~ ;
fun still_checked() { absent(); } //~ absent
