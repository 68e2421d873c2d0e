g_lang::g! {
    concept Endless<T> { };
    model <T> where { Endless<T*> } Endless<T> { };
    fun need<T> where { Endless<T> } (T x) { }
    fun caller() { need(1); }
}

fn main() {}
