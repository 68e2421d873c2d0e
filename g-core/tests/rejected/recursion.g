// Recursion that cannot end, at run time or in rustc.

concept Less<T> {
    fun operator<(T, T) -> bool@;
    fun operator>(T a, T b) -> bool@ { return b < a; }
};
struct key { int n; };
fun operator<(key a, key b) -> bool@ { return a.n < b.n; }
module reversed {
    model Less<key> { fun operator<(key a, key b) -> bool@ { return b < a; } }; //~ every outer.operator<
}
module by_default {
    model Less<key> { fun operator<(key a, key b) -> bool@ { return a > b; } }; //~ every outer.operator<
}
module tie_break {
    extern fun parity(key k) -> int@ { k.n % 2 }
    model Less<key> {
        fun operator<(key a, key b) -> bool@ {
            if (parity(a) != parity(b)) return parity(a) < parity(b);
            return a < b; //~ unchanged outer.operator<
        }
    };
}
module mended {
    model Less<key> { fun operator<(key a, key b) -> bool@ { return outer.operator<(b, a); } };
}

fun either(int n) -> int@ { return n > 0 ? either(n - 1) : either(n + 1); } //~ every
fun wait(int n) { if (n > 0) wait(n); } //~ unchanged
model Less<key*> {
    fun before(key* a, key* b) -> bool@ { return model Less<key*>.operator<(a, b); } //~ every
    fun operator<(key* a, key* b) -> bool@ { return before(b, a); } //~ every
};

// Each of these can end.
fun by_reference(int! n) { if (n > 0) { --n; by_reference(n); } }
fun by_value(int@ n) { if (--n > 0) by_value(n); }
fun by_pointer(int* p) { if (--*p > 0) by_pointer(p); }
fun by_function(fun() -> bool@ again) { if (again()) by_function(again); }
extern fun coin() -> bool@ { true }
fun by_chance() { if (coin()) by_chance(); }
fun by_panic(int n) { if (n > 3) panic("deep"); by_panic(n + 1); }
fun short_circuit(int n) -> bool@ { return n == 0 or short_circuit(n - 1); }
fun in_loop(int n) { for (let i = 0; i < n; ++i) in_loop(i); }

concept Deep<T> { fun deep<U, D> where { Deep<D> } (T, U, D, int); };
model Deep<int> {
    fun deep<U, D> where { Deep<D> } (int, U u, D d, int n) {
        if (n > 0) deep(d, &u, d, n - 1); //~ polymorphic deep
    }
};
fun start() { model Deep<int>.deep(1, 1, 1, 3); }
