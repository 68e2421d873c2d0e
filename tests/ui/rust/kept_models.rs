g_lang::g! {
    concept Unit<T> { fun unit() -> T@; };

    module adding { #[g(name = "Sum")] model Unit<int> { fun unit() -> int@ { return 0; } }; }
    #[g(name = "Product")] model Unit<int> { fun unit() -> int@ { return 1; } };

    #[g(keep)] class total<T> where { Unit<T> } { total() : value(unit()) { } T value; };
    fun merge<T> where { Unit<T> } (total<T> a, total<T> b) { }
}

fn main() {
    merge::<i32, _>(&total::new(adding::Sum), &total::<i32, _>::new(Product));
}
