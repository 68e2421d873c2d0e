// Types that nothing equates are different.

concept Holder<H> { type item; type key; };
struct box<T> { };
fun parameters<A, B>(A a, B b) -> B { return a; } //~ `A` `B`
fun associated<H> where { Holder<H> } (H h, Holder<H>.item x) -> Holder<H>.key { return x; } //~ item key
fun backwards<A, B> where { Holder<A>, Holder<B>, Holder<A>.item == Holder<B>.item } (A a, B b) -> B {
    return a; //~ `A` `B`
}
fun concrete<T> where { int == long } (T x) { } //~ int long
fun indirect<T> where { T == int, T == bool } (T x) { } //~ int bool
fun injective<T> where { box<int> == box<T>, T == char } (T x) { } //~ int char
fun occurs<T> where { T == box<T> } (T x) { } //~ box<T>
fun occurs_later<A, B> where { A == B*, B == box<A> } (A a, B b) { } //~ contain
fun invariant(box<int> b) -> box<long> { return b; } //~ box<int> box<long>
fun pointers(int* p) -> long*@ { return p; } //~ int* long*
fun drops_const(const int* p) -> int*@ { return p; } //~ constint*
fun deep_const(int** p) -> const int**@ { return p; } //~ int**
fun from_void(void* p) -> int*@ { return p; } //~ void*
fun from_number() -> int*@ { return 1; } //~ int*
fun arity(box<int, int> b) { } //~ box
fun no_arguments(box b) { } //~ box
fun branches<A, B>(bool c, A a, B b) { c ? a : b; } //~ branches

struct stock<H> where { Holder<H> } { Holder<H>.item first; };
module ints { model Holder<int> { type item = int; type key = int; }; struct tag { }; fun take(stock<int>, tag*) { } }
module chars {
    model Holder<int> { type item = char; type key = int; };
    struct tag { };
    fun other_model(stock<int> s) { ints.take(s, null); } //~ Holder<H>.item `char` `int`
    fun other_tag(tag* t) -> ints.tag*@ { return t; } //~ different `tag`
}
fun of_ints<H> where { Holder<H>, Holder<H>.item == int } (H) { }
fun shows_equation() { use chars; of_ints(1); } //~ Holder<H>.item==int
