g_lang::g! {
    struct point { int x; int x; };
    fun limit(int x) { }
    fun limit(int y) { }
}

fn main() {}
