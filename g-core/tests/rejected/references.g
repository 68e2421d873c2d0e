// Read-only places, and references that would dangle.

struct point { int x; };
let limit = 3;
fun same(int n) -> int { return n; }
fun made() -> point@ { return @point(); }
fun parameter(int n) { n = 1; } //~ read-only
fun member(point p) { ++p.x; } //~ read-only
fun pointer_itself(int* p) { *p = 1; ++p; } //~ read-only
fun pointee(const int* p) { *p = 1; } //~ change const
fun literal() { "text"[0] = 'n'; } //~ change const
fun constant() { limit += 1; } //~ limit
fun result(int! n) { same(n) = 1; } //~ read-only
fun binding(int! n) { let& view = n; view = 1; } //~ read-only
fun upgrade(int n) { let! alias = n; } //~ read-only
fun upgrade_result(int n) -> int! { return n; } //~ read-only
fun assign_number() { 1 = 2; } //~ temporary
fun address_of_value() { let p = &1; } //~ temporary
fun local() -> int { let n = 1; return n; } //~ @
fun local_member() -> int { let p = @point(); return p.x; } //~ @
fun by_value(int@ n) -> int { return n; } //~ @
fun sum(int a) -> int { return a + 1; } //~ @
fun converted(int a) -> long { return a; } //~ @
fun temporary_member() -> int { return made().x; } //~ @
fun one_branch(bool c, int a) -> int { let b = 1; return c ? a : b; } //~ @
fun through_alias() -> int { let n = 1; let& view = n; return view; } //~ @
fun after_move(point@ p) -> int@ { let q = move(p); return p.x; } //~ move
fun maybe_moved(bool c, point@ p) -> int@ { if (c) move(p); return p.x; } //~ move
fun moved_in_loop(point@ p) { while (true) move(p); } //~ move
fun move_reference(point! p) { let q = move(p); } //~ move
fun through_address() -> int { let p = @point(); return (&p)->x; } //~ `p` @
