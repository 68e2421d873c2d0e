//! The procedural macro behind `g_lang::g!`. Use it through the crate `g-lang`.

use proc_macro::{Span, TokenStream};
use std::path::Path;

#[doc(hidden)]
#[proc_macro]
pub fn compile(input: TokenStream) -> TokenStream {
    // The first token of the source is the user's, whereas the call is that of an interface macro.
    let first_token = input.clone().into_iter().find_map(|tree| match tree {
        proc_macro::TokenTree::Group(source) => source.stream().into_iter().next(),
        _ => None,
    });
    let span = first_token.map_or_else(Span::call_site, |token| token.span());
    let [package, version, name] = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"]
        .map(|key| std::env::var(key).unwrap_or_default());
    let origin = g_core::Origin {
        place: format!(
            "{package} {version} {name} {}:{}:{}",
            span.file(),
            span.line(),
            span.column()
        ),
        folder: span
            .local_file()
            .as_deref()
            .and_then(Path::parent)
            .map(Path::to_owned),
    };
    g_core::expand(input.into(), &origin).into()
}
