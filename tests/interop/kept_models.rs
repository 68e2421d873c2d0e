//! Types that keep their models, and methods.
#![forbid(unsafe_code)]

use g_lang::RustModel;

mod library {
    g_lang::g! {
        #![g(export)]
        concept Order<T> { fun before(T, T) -> bool@; };

        #[g(keep)]
        class least<T> where { Order<T> } {
            least() { }
            private:
            Option<T> value;
        };

        #[g(method)]
        fun offer<T> where { Order<T> } (T@ x, least<T>! l) {
            if (is_none(l.value) or before(x, l.value.Some)) memory.replace(l.value, Some(move(x)));
        }

        #[g(method)]
        fun result<T> where { Order<T> } (least<T>@ l) -> Option<T>@ { return take(l.value); }
    }
}

use library::{OrderOps, least};

g_lang::g! {
    use crate::kept_models::library;

    #[g(name = "Descending")]
    model Order<int> { fun before(int a, int b) -> bool@ { return a > b; } };

    fun greatest_so_far(int first) -> least<int>@ {
        let l = @least<int>();
        offer(first, l);
        return l;
    }
}

#[test]
fn rust_goes_on_with_the_model_that_g_chose() {
    let mut greatest: least<i32, Descending> = greatest_so_far(3);
    greatest.offer(8);
    greatest.offer(5);
    assert_eq!(greatest.result(), Some(8));
}

#[test]
fn a_kept_model_may_be_written_in_rust_and_takes_no_room() {
    struct Shorter;
    impl OrderOps<&str> for Shorter {
        fn before(a: &&str, b: &&str) -> bool {
            a.len() < b.len()
        }
    }

    let text = String::from("three to four");
    let mut shortest = least::new(RustModel(Shorter));
    text.split(' ').for_each(|word| shortest.offer(word));
    assert_eq!(size_of_val(&shortest), size_of::<Option<&str>>());
    let sent = std::thread::scope(|scope| scope.spawn(|| shortest.result()).join());
    assert_eq!(sent.unwrap(), Some("to"));
}
