g_lang::g! {
    fun sign(int n) -> int@ { if (n < 0) return -1; }
    fun stray() { break; }
}

fn main() {}
