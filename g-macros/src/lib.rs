//! The procedural macro behind `g_lang::g!`. Use it through the crate `g-lang`.

use proc_macro::{Span, TokenStream, TokenTree};
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

#[doc(hidden)]
#[proc_macro]
pub fn compile(input: TokenStream) -> TokenStream {
    let trees: Vec<TokenTree> = input.clone().into_iter().collect();
    // The first token of the source is the user's, whereas the call is that of an interface macro.
    let first_token = trees.iter().find_map(|tree| match tree {
        TokenTree::Group(source) => source.stream().into_iter().next(),
        _ => None,
    });
    let span = first_token.map_or_else(Span::call_site, |token| token.span());
    let place = place_of(span);
    let repetition = repetition(&place, trees.len());
    let file = span.local_file();
    let origin = g_core::Origin {
        place: format!("{place} {repetition}"),
        folder: file.as_deref().and_then(Path::parent).map(Path::to_owned),
    };
    g_core::expand(input.into(), &origin).into()
}

fn place_of(span: Span) -> String {
    let [package, version, name] = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION", "CARGO_CRATE_NAME"]
        .map(|key| std::env::var(key).unwrap_or_default());
    let file = span.file();
    format!(
        "{package} {version} {name} {file}:{}:{}",
        span.line(),
        span.column()
    )
}

/// How many other expansions of the text at this place came first, at the same `step` of their
/// questions to rustc. A `macro_rules!` or an `include!` can repeat a block.
///
/// Only the call site tells them apart. Its own number shifts with every edit, which would rename
/// the block and defeat incremental compilation, whereas its rank does not.
fn repetition(place: &str, step: usize) -> usize {
    static SEEN: Mutex<BTreeMap<(String, usize), Vec<String>>> = Mutex::new(BTreeMap::new());
    let mut seen = SEEN.lock().unwrap_or_else(PoisonError::into_inner);
    let calls = seen.entry((place.to_owned(), step)).or_default();
    let call = format!("{:?}", Span::call_site());
    calls
        .iter()
        .position(|known| *known == call)
        .unwrap_or_else(|| {
            calls.push(call);
            calls.len() - 1
        })
}
