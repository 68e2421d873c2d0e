g_lang::g! {
    fun successor(int n) -> int { return n + 1; }
}

fn main() {}
