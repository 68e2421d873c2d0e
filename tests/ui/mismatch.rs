g_lang::g! {
    fun larger<T>(T a, T b) -> T { return a; }
    fun apply(fun(int) -> int@ f) { }
    fun halve(double x) -> int@ { return x / 2; }
    fun caller() {
        larger(1, 2.5);
        apply(halve);
        halve("text");
    }
}

fn main() {}
