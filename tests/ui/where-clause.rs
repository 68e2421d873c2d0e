g_lang::g! {
    concept Source<S> { type item; };
    model Source<bool> { type item = char; };
    fun impossible<T> where { T == int, T == bool } (T x) { }
    fun numbers<S> where { Source<S>, Source<S>.item == int } (S source) { }
    fun caller() { numbers(true); }
}

fn main() {}
