#![forbid(unsafe_code)]

g_lang::g! {
    #[unsafe(trusted)]
    fun read(int* p) -> int@ { return *p; }
}

fn main() {}
