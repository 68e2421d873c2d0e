// One mistake draws one error: what uses a faulty declaration is not blamed.

concept Broken<T> { refines Absent<T>; fun operate(T, inherited); }; //~ Absent
model Broken<int> { };
fun uses_concept<T> where { Broken<T> } (T x) { operate(x, 1); }

concept Unparsed<T> { fun count(T) -> ; }; //~ expected
fun uses_operation<T> where { Unparsed<T> } (T x) { count(x); }

fun constrained<T> where { Absent<T> } (T x) -> T@ { return x; } //~ Absent
fun uses_function() { let y = constrained(2); }

struct record { absent a; int b; }; //~ absent
fun uses_struct(record r) -> int@ { let copy = r; copy = @record(); return r.a + r.b; }

struct unparsed { int a int b; }; //~ expected
fun uses_members(unparsed u) { u.a; @unparsed{a = 1, b = 2}; }

class made { made(int a b) { } }; //~ expected
fun uses_constructor() { @made(1); }

type alias = absent; //~ absent
fun uses_alias(alias x) { uses_alias(1); }

let constant = absent; //~ absent
fun uses_constant() -> int@ { return constant; }

fun parameters(int x int y) -> int@ { return 0; } //~ expected
fun uses_parameters() { parameters(1, 2); }

fun uses_variable() { let z = ; z + 1; } //~ expected

concept Shown<T> { fun show(T); };
model Shown<int> { fun show(absent x) { } }; //~ absent
model Shown<bool> { fun show(bool x y) { } }; //~ expected
model Shown<char> { }; //~ show
fun uses_model() { model Shown<char>.show('c'); }

concept Source<S> { type item; fun operator*(S) -> item@; };
fun unconstrained<S>(S s) -> Source<S>.item@ { return *s; } //~ Source<S> where

concept Known<T> { };
fun needs<T> where { Known<T> } (T) { }
model <T, U> Known<T*> { }; //~ `U`
fun meant_for_it(int* p) { needs(p); }
fun not_meant_for_it() { needs(1); } //~ Known<int>
