//! What G reads from the Rust type that an `extern` names.

use proc_macro2::{TokenStream, TokenTree};

/// Whether the type has a lifetime that its declaration leaves open: `'_`, or a `&` without one.
pub fn borrows(rust: TokenStream) -> bool {
    let trees: Vec<TokenTree> = rust.into_iter().collect();

    trees.iter().enumerate().any(|(index, tree)| match tree {
        TokenTree::Ident(word) => word == "_" && index > 0 && is_punct(&trees, index - 1, '\''),
        // The lifetimes in `Fn(&str)` and `fn(&str)` are the function's own.
        TokenTree::Group(_) if is_function_keyword(trees[..index].last()) => false,
        TokenTree::Group(group) => borrows(group.stream()),
        _ => is_open_reference(&trees, index),
    })
}

/// Whether the type is one of the standard library's, and names no type from elsewhere.
/// `LocalKey` does not count, as it alone takes only `'static` arguments.
pub fn is_standard(rust: TokenStream, params: &[&str]) -> bool {
    let trees = Vec::from_iter(rust);
    let is_word = |index: usize| matches!(trees[index], TokenTree::Ident(_));
    let is_known = |(index, tree): (usize, &TokenTree)| match tree {
        TokenTree::Ident(word) if word == "LocalKey" => false,
        TokenTree::Ident(_)
            if index >= 3 && is_punct(&trees, index - 1, ':') && is_word(index - 3) =>
        {
            true
        }
        TokenTree::Ident(word) => {
            let mut known = ["std", "core", "alloc"].iter().chain(params);
            known.any(|name| word == name)
        }
        TokenTree::Punct(_) => true,
        TokenTree::Group(_) | TokenTree::Literal(_) => false,
    };
    trees.iter().enumerate().all(is_known)
}

/// Whether the type is one of the standard library's pointers that count their copies.
pub fn is_counted(rust: TokenStream) -> bool {
    let path = path_of(rust);
    matches!(
        Vec::from_iter(path.iter().map(String::as_str))[..],
        ["std" | "alloc", "rc" | "sync", "Rc" | "Arc" | "Weak"]
    )
}

/// Whether the type is one of the standard library's that keep all their contents on the heap.
pub fn has_contents_on_heap(rust: TokenStream) -> bool {
    let trees = Vec::from_iter(rust.clone());
    let commas = (0..trees.len()).filter(|index| is_punct(&trees, *index, ','));
    let commas = commas.count();
    let path = path_of(rust.clone());
    match Vec::from_iter(path.iter().map(String::as_str))[..] {
        ["std" | "alloc", "boxed", "Box"] | ["std" | "alloc", "vec", "Vec"] => true,
        [
            "std" | "alloc",
            "collections",
            "VecDeque" | "BTreeSet" | "BTreeMap",
        ] => true,
        // One more argument would be a hasher, which is kept in the table's own bytes.
        ["std", "collections", "HashSet"] => commas == 0,
        ["std", "collections", "HashMap"] => commas == 1,
        _ => is_counted(rust),
    }
}

/// The names before the type's arguments.
fn path_of(rust: TokenStream) -> Vec<String> {
    let words = rust.into_iter().map(|tree| tree.to_string());
    words
        .take_while(|word| word != "<")
        .filter(|word| word != ":")
        .collect()
}

/// Whether the token is a `&` that has no lifetime, and is no function's result.
pub fn is_open_reference(trees: &[TokenTree], index: usize) -> bool {
    let is_result = index > 1 && is_punct(trees, index - 2, '-') && is_punct(trees, index - 1, '>');
    is_punct(trees, index, '&') && !is_punct(trees, index + 1, '\'') && !is_result
}

fn is_punct(trees: &[TokenTree], index: usize, symbol: char) -> bool {
    matches!(trees.get(index), Some(TokenTree::Punct(punct)) if punct.as_char() == symbol)
}

pub fn is_function_keyword(tree: Option<&TokenTree>) -> bool {
    let keywords = ["fn", "Fn", "FnMut", "FnOnce"];
    matches!(tree, Some(TokenTree::Ident(word)) if keywords.iter().any(|keyword| word == keyword))
}

/// The words of a type, spelt the same wherever it is named, if all its paths are full.
///
/// ```text
/// extern type Table<K> = ::alloc::vec::Vec<(K, u8)>;      // std vec Vec < ( 0 , u8 ) >
/// ```
pub fn full_spelling(rust: TokenStream, params: &[&str], own_crate: &str) -> Option<Vec<String>> {
    let trees: Vec<TokenTree> = rust.into_iter().collect();
    let punct = |index: Option<usize>| match trees.get(index?)? {
        TokenTree::Punct(punct) => Some(punct.as_char()),
        _ => None,
    };
    let mut words = Vec::new();
    for (index, tree) in trees.iter().enumerate() {
        match tree {
            TokenTree::Punct(punct) if punct.as_char() == ':' => {}
            TokenTree::Group(group) => {
                words.push(format!("{:?}", group.delimiter()));
                words.extend(full_spelling(group.stream(), params, own_crate)?);
                words.push(String::new());
            }
            TokenTree::Ident(word) if punct(index.checked_sub(1)) != Some('\'') => {
                let continues_path = punct(index.checked_sub(1)) == Some(':')
                    && index >= 3
                    && matches!(trees[index - 3], TokenTree::Ident(_));
                let word = word.to_string();
                words.push(match word.as_str() {
                    _ if continues_path => word,
                    "core" | "alloc" => "std".into(),
                    "crate" => own_crate.into(),
                    "self" | "super" | "$crate" => return None,
                    _ if punct(Some(index + 1)) == Some(':') || is_built_in(&word) => word,
                    _ => params.iter().position(|param| *param == word)?.to_string(),
                });
            }
            other => words.push(other.to_string()),
        }
    }
    Some(words)
}

fn is_built_in(word: &str) -> bool {
    let size = word.strip_prefix(['i', 'u', 'f']);
    matches!(size, Some("8" | "16" | "32" | "64" | "128" | "size"))
        || matches!(word, "bool" | "char" | "str" | "dyn" | "mut" | "const")
}
