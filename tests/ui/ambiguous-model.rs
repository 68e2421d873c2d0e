g_lang::g! {
    concept Order<T> { };
    module rising { model Order<int> { }; }
    module falling { model Order<int> { }; }
    use rising;
    use falling;
    fun sort<T> where { Order<T> } (T x) { }
    fun caller() { sort(1); }
}

fn main() {}
