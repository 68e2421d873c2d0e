g_lang::g! {
    fun bump(int& count) { ++count; }
    fun change(int! n) { }
    fun each(fun(int) visit) { }
    fun caller() {
        let sum = 0;
        each(fun(int x) { sum += x; });
        change(1);
    }
}

fn main() {}
