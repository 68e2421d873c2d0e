//! What ordinary Rust calls: algorithms with a model last, the models, and the wrappers.
#![forbid(unsafe_code)]

mod algorithms;
mod collections;
mod models;
#[cfg(feature = "serde")]
mod serde;

g_lang::g! {
    use g_stl;

    extern fun lowered(String text) -> String@ { text.to_lowercase() }
    extern fun is_before(String a, String b) -> bool@ { a < b }
    extern fun is_same(String a, String b) -> bool@ { a == b }
    fun plain_hash(String text) -> size_t@ { return hash(text); }

    #[g(name = "CaseBlind")]
    model LessThanComparable<String> {
        fun operator<(String a, String b) -> bool@ { return is_before(lowered(a), lowered(b)); }
    };

    #[g(name = "SameLetters")]
    model EqualityComparable<String> {
        fun operator==(String a, String b) -> bool@ { return is_same(lowered(a), lowered(b)); }
    };

    #[g(name = "HashOfLetters")]
    model Hashable<String> {
        fun hash(String text) -> size_t@ { return plain_hash(lowered(text)); }
    };
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(String::from).collect()
}
