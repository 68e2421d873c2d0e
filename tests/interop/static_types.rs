//! Rust's types that take only `'static` arguments serve wherever nothing borrows.

pub struct Held<T: 'static> {
    pub item: T,
}

g_lang::g! {
    extern type Ref<T> = &'static T;
    extern type Entry<T> = self::Held<T> { T item; };

    extern fun found<T>(Ref<T> r) -> T { r }
    extern fun entry<T>(T@ item) -> Entry<T>@ { Held { item } }
    extern fun three() -> Ref<int>@ { &3 }

    fun item<T>(Entry<T> e) -> T { return e.item; }

    #[g(safe)]
    fun sum() -> int@ {
        let r = three();
        let e = entry(4);
        return found(r) + item(e);
    }
}

#[test]
fn generic_functions_can_name_them() {
    assert_eq!(sum(), 7);
    assert_eq!(*found(&&5), 5);
}
