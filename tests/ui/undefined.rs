g_lang::g! {
    fun later(int n) -> bool@;
    fun now() -> bool@ { return later(1); }
}

fn main() {}
