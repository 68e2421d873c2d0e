// Each of these types would let Rust put a borrowed value in a static.

pub struct Entry<T: 'static>(T);

mod argument {
    g_lang::g! {
        extern type Entry<T> = crate::Entry<T>;
        extern fun keep<T>(Option<Entry<T>> _entry, T@ x) { let _: Box<dyn std::any::Any> = Box::new(x); }

        fun pass<T>(Option<Entry<T>> entry, T@ x) { keep(entry, move(x)); }
        fun lend(String s) { pass(@Option<Entry<str>>(), as_str(s)); }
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

        fun fill(String s) { @Slot<str>{Full = as_str(s)}; }
    }
}

mod exporter {
    g_lang::g! {
        #![g(export)]
        extern type Entries<T> = std::vec::Vec<&'static T>;
        private: extern fun keep<T>(Option<Entries<T>> _entries, T@ _x) { }
        public: fun pass<T>(Option<Entries<T>> entries, T@ x) { keep(entries, move(x)); }
    }
}

mod importer {
    g_lang::g! {
        use crate::exporter;
        fun lend(String s) { pass(@Option<Entries<fun()>>(), fun() &s { size(s); }); }
    }
}

fn main() {}
