//! A panic passes through G and destroys exactly what has been constructed.

use std::cell::RefCell;
use std::panic::catch_unwind;

thread_local!(static LOG: RefCell<Vec<i32>> = const { RefCell::new(Vec::new()) });

g_lang::g! {
    extern fun log(int event) { LOG.with_borrow_mut(|log| log.push(event)) }
    extern fun events() -> int@ { LOG.with_borrow(Vec::len) as i32 }

    class noisy {
        noisy(int id) : id(id) { if (id == 3) panic("no %d", id); log(id); }
        noisy() : id(events() + 1) { assert(id != 3); log(id); }
        ~noisy() { log(-id); }
        int id;
    };
    class three {
        three() : a(1), b(2), c(3) { }
        ~three() { log(100); }
        noisy a;
        noisy b;
        noisy c;
    };
    fun look(noisy, noisy@, noisy) { }

    fun in_members() { let all = @three(); }
    fun in_arguments() { look(@noisy(1), @noisy(2), @noisy(3)); }
    fun in_array() { new noisy[5]; }
    fun in_callback(fun() f) { let a = @noisy(1); let b = @noisy(2); let c = move(b); f(); }
}

#[test]
fn what_was_built_dies_once_in_reverse_order() {
    for work in [in_members, in_arguments, in_array, || {
        in_callback(|| panic!("from Rust"))
    }] {
        assert!(catch_unwind(work).is_err());
        assert_eq!(LOG.take(), [1, 2, -2, -1]);
    }
}

#[test]
fn a_panic_carries_its_formatted_message() {
    assert_eq!(
        catch_unwind(in_members)
            .unwrap_err()
            .downcast_ref::<String>()
            .unwrap(),
        "no 3"
    );
}
