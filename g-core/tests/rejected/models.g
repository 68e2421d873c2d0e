// A model must meet every requirement of its concept.

concept Sized<T> { fun size(T) -> int@; };
concept Grows<T> { fun grow(T!); };
concept Lends<T> { fun lend(T) -> int!; };
concept Views<T> { fun view(T) -> int; };
concept Holds<T> { type item; require Sized<item>; };
concept Counts<T> { type item; item == int; };
concept Copies<T> { T(T); };
struct blob { };
class unique { unique() { } };
model Sized<int> { fun size(int) -> blob@ { return @blob(); } }; //~ size blob
model Sized<bool> { fun size(bool, int) -> int@ { return 0; } }; //~ size
model Sized<char> { fun size(char! c) -> int@ { return 0; } }; //~ size
model Sized<long> { fun sise(long) -> int@ { return 0; } }; //~ size
model Lends<int> { fun lend(int n) -> int { return n; } }; //~ lend
model Views<int> { fun view(int n) -> int@ { return n; } }; //~ view
model Holds<int> { }; //~ item
model Holds<bool> { type item = blob; }; //~ Sized<blob>
model Holds<char> { type item = blob; fun size(blob) -> int@ { return 0; } }; //~ Sized<blob>
model Counts<int> { type item = long; }; //~ int long
model Copies<unique> { }; //~ unique
model <T> Copies<T*> { };
model <T, U> Copies<T**> { }; //~ `U`
model <T> Grows<T*> { fun grow(T*! p) { *p = *p; } }; //~ `T`
model <T> where { Holds<T> } Grows<Holds<T>.item> { fun grow(Holds<T>.item! x) { } }; //~ `T`
model Grows<blob> { }; //~ grow
fun grow(blob! b) { }
fun local_variable(int n) { model Sized<blob> { fun size(blob) -> int@ { return n; } }; } //~ `n`

concept Root<T> { type id; };
concept Left<T> { refines Root<T>; };
concept Right<T> { refines Root<T>; };
concept Diamond<T> { refines Left<T>; refines Right<T>; };
module l { model Left<int> { type id = int; }; }
module r { model Right<int> { type id = bool; }; }
import l.Left<int>;
import r.Right<int>;
model Diamond<int> { }; //~ id
model Root<char> { type id = int; };
model Left<char> { type id = bool; }; //~ id

// A default does not hide a function that was meant for the operation.
concept Visitor<V> { fun visit(V) { } fun name(V) -> int; };
model Visitor<int> { fun visit(int! n) { } fun name(int n) -> int { return n; } }; //~ visit int! read-only
model Visitor<bool> { fun visit(bool, int) { } fun name(bool) -> int@ { return 1; } }; //~ name concept int@

// A derived model has its concept's operations, and no other function of the body.
concept Plain<T> { };
concept Fancy<T> { refines Plain<T>; fun frill(T); };
model Fancy<int> { fun frill(int) { } };
fun through_derived() { model Plain<int>.frill(1); } //~ Plain<int> frill
