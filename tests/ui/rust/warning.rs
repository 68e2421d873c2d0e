#![deny(deprecated)]

g_lang::g! {
    fun is_even(int n) -> bool@ { return n & 1 == 0; }
}

fn main() {}
