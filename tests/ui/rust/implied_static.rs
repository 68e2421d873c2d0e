// Each of these types would let Rust put a borrowed value in a static.

pub struct Entry<T: 'static>(T);

mod argument {
    g_lang::g! {
        extern type Entry<T> = crate::Entry<T>;
        extern fun keep<T>(Option<Entry<T>> _entry, T@ x) { let _: Box<dyn std::any::Any> = Box::new(x); }
    }
}

mod stated {
    g_lang::g! {
        extern type Entry<T> = crate::Entry<T>;
        extern concept Any<T> = std::any::Any;
        extern fun keep<T> where { Any<T> } (Option<Entry<T>> _entry, T@ _x) { }
    }
}

mod lifetime {
    g_lang::g! {
        extern type Proof = &'static &'_ str;
        extern fun keep(Option<Proof> _proof, str x) { let _: &'static str = x; }
    }
}

mod concrete {
    g_lang::g! {
        extern type Entry<T> = crate::Entry<T>;
        extern fun keep(Option<Entry<str>> _entry, str x) { let _: &'static str = x; }
    }
}

pub enum Slot<T: 'static> {
    Full(T),
}

mod member {
    g_lang::g! {
        extern enum Slot<T> = crate::Slot<T> { T Full; };
    }
}

fn main() {}
