g_lang::g! {
    fun consume(String@ text) { }
    fun caller(String@ text) {
        consume(move(text));
        consume(text);
    }
}

fn main() {}
