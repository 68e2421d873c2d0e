// Habits from Rust.
union T { Gold; int Points; }; fun f(T t) { «match t { T::Gold => 1, T::Points(n) => { n } }→switch (t) { case Gold: 1; break; case Points(n): n; break; }» }
fun f(int n) { «match (n + 1) { 1 | 2 => 0, _ => 1 }→switch (n + 1) { case 1: case 2: 0; break; default: 1; break; }» }
fun f(Option<int> o) { «if let Some(x) = o { x; }→switch (o) { case Some(x): x; break; default: break; }» }
fun f(int n) { «for i in 0..n→for (let i = 0; i < n; ++i)» { } }
fun f(int n) { «for (k in 1..=n - 1)→for (let k = 1; k <= n - 1; ++k)» { } }
fun f(int n) { «for (let i : 0..n)→for (let i = 0; i < n; ++i)» { } }
fun f(slice<int> xs) { «for x in xs.iter()→for (let x : xs)» { } }
fun f(slice<int>! xs) { «for x in &mut xs→for (let! x : xs)» { x = 0; } }
fun f(int n) { «if n > 0→if (n > 0)» { } }
fun f(int! n) { «while n > 0→while (n > 0)» { --n; } }
fun f() { «loop→for (;;)» { } }
fun f(String s) -> int@ { return «s.len()→size(s)»; }
fun f(slice<int> xs) -> bool@ { return «xs.is_empty()→size(xs) == 0»; }
fun f(String s) -> String@ { return «s.clone()→@String(s)»; }
fun f(Option<int> o) -> int@ { return «o.unwrap()→unwrap(o)»; }
struct bag { }; fun push_back(int, bag!) { } fun f(bag! b) { «b.push(1)→push_back(1, b)»; }
struct bag { }; fun add(bag!, int) { } fun f(bag! b) { «b.add(1)→add(b, 1)»; }
union T { Gold; int Points; }; fun f() -> T@ { return «T::Gold→@T{Gold}»; }
union T { Gold; int Points; }; fun f() -> T@ { return «T::Points(3)→@T{Points = 3}»; }
union T { Gold; int Points; }; fun f() -> T@ { return «T.Gold→@T{Gold}»; }
union T { Gold; int Points; }; fun f() -> T@ { return «Points(3)→@T{Points = 3}»; }
union T { Gold; int Points; }; fun f(T t) { switch (t) { case «T::Gold→Gold»: default: } }
fun f() -> Option<int>@ { return «Option::Some(1)→Some(1)»; }
fun f() -> String@ { return «String::new()→@String()»; }
fun f() { let e = «Err(1)→@Result<bool, int>(Err(1))»; }
fun f() { let o = «None→@Option<int>(None)»; }
fun f(long x) -> int@ { return «x as int→@int(x)»; }
fun f() { «let n: long = 0;→let n = @long(0);» }
fun f() { let g = «|x| x + 1→fun(int x): x + 1»; }
fun f(int x) { «println!("{}", x)→printf("%d\n", x)»; }
fun f(«n: int→int n») { }
«fn f(x: i32) -> i32→fun f(int x) -> int@» { return x; }
«trait C<T> { }→concept C<T> { };»
«mod→module» name { }
struct name { int member; }; fun f(int value) { let p = «name{member: value}→@name{member = value}»; }
fun f() { let «mut →»n = 1; n = 2; }
fun f<T>(«&mut T→T!» x) { }
fun f<T>(«[T]→slice<T>» xs) { }
concept C<T> { }; fun f«<T: C>→<T> where { C<T> } »(T x) { }
concept C<T> { }; fun f<T> where { «T: C→C<T>» } (T x) { }
concept C<T> { }; «fun f<T>(T x) where { C<T> }→fun f<T> where { C<T> } (T x)» { }
struct s { «n: int;→int n;» };
union u { «Empty, Count(int)→Empty; int Count;» };
fun f(int x) { «println!("{}", x)→printf("%d\n", x)»; }
module path { fun name() { } } «use path::*;→import path.name;»

// Habits from C++.
fun f() { «int→let» n = 1; }
fun f(double x) -> int@ { return «(int) x→@int(x)»; }
«int plain()→fun plain() -> int@» { return 0; }
«typedef int name;→type name = int;»
fun f<T>(T x) { } fun g(int x) { «f<int>(x)→f<|int|>(x)»; }
fun f() -> int*@ { return «nullptr→null»; }
fun f() -> int*@ { return «0→null»; }
fun f() { let p = «null→@int*(null)»; }
struct point { int x; }; fun f(point* p) { p«.x→->x»; }
struct point { int x; }; fun f() { let p = «point()→@point()»; }
concept C<T> { }; fun f<T> where «C<T>→{ C<T> }» (T x) { }
fun f<T>() { «sizeof(T)→memory.size_of<|T|>()»; }
fun f<«typename T→T»>(T x) { }
«struct s { int n; fun get() -> int@ { return n; } };→struct s { int n; }; fun get(s it) -> int@ { return it.n; }»

// Names and modules.
fun f(int length) -> int@ { return «lenght→length»; }
module m { fun g() { } } fun f() { «g→m.g»(); }
module m { fun g() { } } «→import m.g;» fun f() { g(); }
«→fun g();» fun f() { g(); } fun g() { }
fun g(int n)«;→; fun g(int n) { }»
concept C<T> { type t; }; fun f<T> where { C<T> } («t→C<T>.t») { }
concept C<T> { }; fun f«(C<int> x)→<T> where { C<T> } (T x)» { }

// Models.
concept C<T> { }; fun g<T> where { C<T> } (T) { } «→model C<int> { };» fun f() { g(1); }
concept C<T> { }; fun g<T> where { C<T> } (T) { } fun f<U> «→where { C<U> }» (U u) { g(u); }
concept C<T> { }; fun g<T> where { C<T> } (T) { } module m { model C<int> { }; } «→import m.C<int>;» fun f() { g(1); }
concept C<T> { fun op(T); }; fun f<T> «→where { C<T> }» (T x) { op(x); }
concept C<T> { fun op(T); }; model C<int> { fun op(int) { } }; fun f() { «op→model C<int>.op»(1); }
concept C<T> { type t; }; model C<int> { «→type t = int;» };
concept C<T> { fun show(T); }; model C<int> { «→fun show(int) { }» };
concept C<T> { fun get(T) -> int«→@»; }; model C<bool> { fun get(bool) -> (int)@ { return 1; } };
concept C<T> { fun same(T, T) -> bool@; }; fun same(int, int) -> bool@ { return true; } model C<int> { fun same(int a, int b) -> bool@ { return «→outer.»same(b, a); } };
concept A<T> { fun op(T); }; concept B<T> { fun op(T); }; fun f<T> where { A<T>, B<T> } (T x) { «op→model A<T>.op»(x); }
concept C<T> { T(T); fun operator=(T!, T) -> T!; fun operator+(T, T) -> T@; }; fun f<T> where { C<T> } (T! a, T b) { «a += b→a = a + b»; }
concept C<T> { T(int); fun operator+(T, T); }; fun f<T> where { C<T> } (T t, int x) { t + «x→@T(x)»; }
concept C<T> { «→T(T);» }; fun f<T> where { C<T> } (T x) { let y = x; }
concept C<T, U> { }; model <T> C<T, int> { }; model <U> C<int, U> { }; «→model C<int, int> { };» fun g<T> where { C<T, T> } (T) { } fun f() { g(1); }
concept C<T> { }; model <T> where { C<T> } C<T> { }; «→model C<int> { };» fun g<T> where { C<T> } (T) { } fun f() { g(1); }
concept C<T> { fun weigh(T); }; model C<int> { fun «weighs→weigh»(int) { } };

// Rust's traits.
«→#[derive(Clone)]» struct s { }; fun g<T> where { Clone<T> } (T) { } fun f(s x) { g(x); }
«→#[derive(PartialEq, Eq, PartialOrd, Ord)]» struct s { }; fun g<T> where { Ord<T> } (T) { } fun f(s x) { g(x); }
«→#[g(traits(Ord))]» extern type D = core::time::Duration; fun g<T> where { Ord<T> } (T) { } fun f(D d) { g(d); }
struct s { }; concept Same<T> { }; #[g(fallback)] model <T> where { Eq<T> } Same<T> { }; «→model Same<s> { };» fun g<T> where { Same<T> } (T) { } fun f(s x) { g(x); }
«→#[derive(Hash)]» struct s { }; fun f(s x) { hash(x); }
#[g(traits(«Shr, Index→AddAssign»))] extern type Span = std::time::Duration;

// Calls and values.
struct s { }; class c { c(s) { } }; fun f(s x) -> c@ { return «x→@c(x)»; }
struct bag { }; fun put(int, bag!) { } fun f(bag! b) { put(«b, 1→1, b»); }
struct bag { }; fun put(bag!, int, char) { } fun f(bag! b) { put(«1, 'c', b→b, 1, 'c'»); }
fun f() -> (int, int)@ { return «→@(int, int)»(1, 2); }
fun g<T>(T, T) { } fun f() { g«→<|int|>»(1, true); }
fun g<T>() { } fun f() { g«→<|int|>»(); }
class c { c(int) { } }; fun g(c) { } fun f() { g(«1→@c(1)»); }
class c { c(int n) : n(n) { } int n; }; fun f() { «@c{n = 1}→@c(1)»; }
struct s { int member; }; fun f(int value) { «@s(value)→@s{member = value}»; }
struct s { }; «→fun operator+(s, s) { }» fun f(s a) { a + a; }
«→#[g(traits(Clone))]» extern type D = core::time::Duration; fun f(D d) { let e = d; }
fun g(int) { } fun g(bool) { } fun f() { let h = «g→@(fun(int))(g)»; }
fun g(double) { } fun h(fun(int)) { } fun f() { h(«g→fun(int x1): g(x1)»); }
fun g(int) -> int@ { return 1; } fun h(fun(int) -> int«→@» k) { } fun f() { h(g); }
fun f() -> int«→@» { return 1; }
fun f() «→-> int@» { return 1; }
fun f(bool c) -> int@ { if (c) return 1; «→panic("no");» }
fun f(int«→!» n) { n = 1; }
fun f(int! n) { let«&→!» r = n; r = 1; }
fun f() { let sum = 0; let g = fun(int x) «→&sum» { sum += x; }; }
fun g(int!) { } fun f() { «g(1)→let n = 1; g(n)»; }
fun f() { «let p = &1→let n = 1; let p = &n»; }
struct s { int n; }; fun f(s! whole, int value) { let! place = whole.n; «move(place)→memory.replace(place, value)»; }
struct node { node«→*» next; };
union U { none; int some; }; fun f() { «@U{none = 1}→@U{none}»; }
fun f(Option<int> o) { switch (o) { case Some(«1→value»): default: } }
fun f(Option<int> o) -> «int@ { return o?;→Option<int>@ { return Some(o?);» }
fun f(const char* text) { printf(«text→"%s", text»); }
fun f(double x) { printf("«%d→%g»", x); }
fun f(String text) { printf("«%d→%s»", text); }
class c { c(int n) { } }; fun f() { @c(«→1»); }
fun g(long, int) { } fun g(int, long) { } fun f() { g(1, «1→1L»); }
fun g<T>(T*) { } fun g<T>(T, T) { } fun f() { let h = «g→fun(int x): g(x, x)»; }
fun f() -> String@ { return «"text"→@String("text")»; }
fun g(int) { } fun g(bool) { } «→concept C<T> { fun g(T); };» fun f<T> «→where { C<T> }» (T x) { g(x); }
fun zero(int*) { } fun f(slice<int>«→!» xs) { zero(begin(xs)); }
fun f(int n) -> int@ { «return f(n);→return n == 0 ? 0 : f(n - 1);» }

// Attributes.
#[g(«careful→safe»)] fun f() { }
«→#[g(requires = "the processor has AVX2")]» #[target_feature(enable = "avx2")] fun f() { }
«#[g(shared)]→#![g(shared)]» struct s { };

// Compiled once.
struct one<T> { T a; }; «→#[g(shared)]» fun f<T>(T@ x, int n) { if (n > 0) f(@one<T>{a = move(x)}, n - 1); }
struct one<T> { T a; }; «concept C<T> { fun f(T@, int); }; model <T> C<T> { fun f(T@ x, int n) { if (n > 0) model C<one<T>>.f(@one<T>{a = move(x)}, n - 1); } };→#[g(shared)] fun f<T>(T@ x, int n) { if (n > 0) f(@one<T>{a = move(x)}, n - 1); }»
let same = fun<T>(T x) -> T { return x; }; fun f() { «→let copy = same;» let p = &«same→copy»; }
struct s<U> { «fun<T>(T*, U)→fun(int*, U)» g; }; fun id<T>(T*, int) { } fun f() { @s<int>{g = «id→id<|int|>»}; }

// Safety.
#[g(safe)] fun f(String! s) -> char@ { let«&→» first = s[0]; s = s + s; return first; }
fun g(String! a, String b) { a = b + b; } #[g(safe)] fun f(String! s) { g(s, «s→@String(s)»); }
extern fun trim(String s) -> str@ { s.trim() } #[g(safe)] fun f() -> «str→String»@ { let s = @String("a"); return «trim(s)→@String(trim(s))»; }
extern fun trim(String s) -> str@ { s.trim() } #[g(safe)] fun f(str@ t) -> int@ { «{ let s = @String("a");→let s = @String("a"); {» t = trim(s); } return size(t); }
#[g(instead = "safer(n)")] fun risky(int n) { *&n; } fun safer(int) { } #[g(safe)] fun f(int n) { «risky→safer»(n); }
#[unsafe(lawful)] concept C<T> { }; «→#[unsafe(lawful)]» model C<int> { }; #[unsafe(trusted)] fun g<T> where { C<T> } (T) { } #[g(safe)] fun f() { g(1); }
struct spot { int* p; }; #[unsafe(follows)] fun at(spot s) -> int { return *s.p; } #[g(safe)] fun f(slice<int> xs) -> int@ { return «at(@spot())→xs[0]»; }
extern fun trim(String s) -> str@ { s.trim() } class c { c() : t("") { } ~c() { size(t); } str t; }; #[g(safe)] fun f() { «let h = @c(); let s = @String("a");→let s = @String("a"); let h = @c();» h.t = trim(s); }
extern fun trim(String s) -> str@ { s.trim() } class c { c() : t("") { } ~c() { size(t); } str t; }; #[g(safe)] fun f(String! s) { «→{» let h = @c(); h.t = trim(s); «→}» s = @String("b"); }
extern fun trim(String s) -> str@ { s.trim() } #[g(safe)] fun f(String! s, str! t) { «t = trim(s); s = @String("b");→s = @String("b"); t = trim(s);» }
extern fun watch(int n, fun() act) { act(); let _ = n; } #[g(safe)] fun f() { let g = fun(int! a, int«→@» b) { watch(b, fun() &a { ++a; }); }; }

// Warnings.
fun f(long n) -> int@ { return «n→@int(n)»; }
fun f(int n) -> bool@ { return «n→(n) != 0»; }
fun f(int! a, double b) { «a += b→a = @int(a + b)»; }
fun f(int a, size_t n) -> bool@ { return a < «n→@int(n)»; }
fun f(int a, int b, int c) -> bool@ { return «a & b == c→(a & b) == c»; }
fun f(int flags, int n) -> int@ { return flags & «!→~»n; }
fun f(Option<int> o) { switch (o) { case Some(x): x; «→case None: break;» } }
union U { int a; int b; }; fun f(U u) { switch (u) { case a: u.a; «→break;» case b: } }
concept V<T> { fun discover(T) { } }; model V<int> { fun «discovr→discover»(int) { } };
