//! Any text is refused, or read to its end.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Some(interface) = g_core::interface::read(text) {
        (0..)
            .map_while(|index| interface.library.def(index))
            .for_each(drop);
    }
});
