// Control flow, conditions and built-in operators.

struct blob { };
union number { int whole; double real; };
fun one_path(bool c) -> int@ { if (c) return 1; } //~ return
fun loop_may_end() -> int@ { while (true) { break; } } //~ return
fun missing_case(number n) -> int@ { switch (n) { case whole: return 1; } } //~ return
fun without_value() -> int@ { return; } //~ int
fun with_value() { return 1; } //~ ->
fun stray() { break; } //~ break
fun stray_in_switch(int n) { switch (n) { case 0: continue; } } //~ continue
fun across_function() { while (true) { let f = fun() { break; }; } } //~ break
fun cases(int n, number u, double d) {
    switch (n) { case 1: case 1: break; } //~ `case1`
    switch (n) { default: default: break; } //~ `default`
    switch (u) { case whole: case whole: break; } //~ `casewhole`
    switch (n) { case n: break; } //~ constant
    switch (u) { case imaginary: break; } //~ imaginary
    switch (d) { default: break; } //~ double
}
fun operands(blob b, int* p, void* v, char* c) {
    if (b) { } //~ blob
    1.5 % 2; //~ %
    1.5 << 2; //~ <<
    p + p; //~ +
    p == c; //~ ==
    *v; //~ void
    *1; //~ *
    p[0.5]; //~ double
    b and true; //~ blob
    for (let x : b) { } //~ begin
    99999999999999999999999999999999999999999; //~ range
}
