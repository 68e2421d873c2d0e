g_lang::g! {
    extern fun length(String text) -> int@ { text.len() }
}

fn main() {}
