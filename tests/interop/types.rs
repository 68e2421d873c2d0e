//! How G's types look from Rust.

use std::cell::Cell;

thread_local!(static CLOSED: Cell<i32> = const { Cell::new(0) });

g_lang::g! {
    /// Documented.
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct point {
        int x;
        #[cfg(any())] missing y;
        #[cfg(all())] int y;
    };

    #[derive(Debug, PartialEq)]
    union shape { point dot; double radius; };
    fun grown(shape s) -> shape@ {
        switch (s) {
            case dot: return @shape{radius = 1};
            case radius: return @shape{radius = 2 * s.radius};
        }
    }

    type distance = double;
    #[g(name = "Tagged")] struct tagged<Tag> { int value; };
    fun tag(int value) -> tagged<bool>@ { return @tagged<bool>{value = value}; }

    extern fun close(int handle) { CLOSED.set(handle) }
    class file {
        file() : handle(1) { }
        #[g(name = "open")] file(int handle) : handle(handle) { }
        ~file() { close(handle); }
        int handle;
    };

    #[unsafe(trusted, send)]
    class boxed<T> {
        boxed(T@ value) : item(new T(move(value))) { }
        ~boxed() { delete item; }
        T* item;
    };
    #[unsafe(trusted)] fun unbox<T>(boxed<T> b) -> T { return *b.item; }
}

#[test]
fn a_struct_has_public_fields_and_its_derives() {
    let p = point { x: 1, y: 2 };
    assert_eq!(format!("{p:?}"), "point { x: 1, y: 2 }");
    let tagged: Tagged<bool> = tag(3);
    assert_eq!(tagged.value, 3);
}

#[test]
fn a_union_is_an_enum() {
    let radius: distance = 2.0;
    assert_eq!(
        grown(&grown(&shape::dot(point { x: 0, y: 0 }))),
        shape::radius(radius)
    );
}

#[test]
fn a_class_has_constructors_and_drop() {
    drop(file::new());
    assert_eq!(CLOSED.get(), 1);
    drop(file::open(7));
    assert_eq!(CLOSED.get(), 7);
}

#[test]
fn a_class_that_owns_its_pointers_can_change_threads() {
    let text = boxed::new("moved".to_owned());
    assert_eq!(
        std::thread::spawn(move || unbox(&text).clone())
            .join()
            .unwrap(),
        "moved"
    );
}
