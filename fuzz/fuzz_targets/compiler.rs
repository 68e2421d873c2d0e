//! Any tokens get errors or an expansion. The `.g` files of the tests make a good corpus.
#![no_main]

use g_core::{Origin, Request};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(source) = text.parse() {
        let request = Request {
            root: quote::quote!(g_lang),
            source,
            conditions: Vec::new(),
            imports: Vec::new(),
        };
        g_core::compile(&request, &Origin::default());
    }
});
