//! Each help that is written in the compiler's source is drawn by a case of `tests/helps.g`.

use crate::helps::helps_drawn;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::fs;
use std::path::Path;

/// No edit of a single block answers these.
const BEYOND_ONE_BLOCK: &[&str] = &[
    "make both crates depend on the same version of `g-lang`",
    "gather some in a module with `pub use`",
];

#[test]
fn each_help_has_a_case() {
    let mut wordings = Vec::new();
    read_folder(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        &mut wordings,
    );
    assert!(wordings.len() > 50, "the helps were not found");
    let drawn = helps_drawn();
    let is_drawn = |wording: &str| {
        let pieces = Vec::from_iter(wording.split(['{', '}']).step_by(2));
        let has_all = |help: &String| pieces.iter().all(|piece| help.contains(piece));
        drawn.iter().any(has_all)
    };
    wordings.retain(|wording| !is_drawn(wording) && !BEYOND_ONE_BLOCK.contains(&&**wording));
    assert!(wordings.is_empty(), "no case draws {wordings:#?}");
}

fn read_folder(folder: &Path, wordings: &mut Vec<String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            read_folder(&path, wordings);
        } else {
            find_helps(fs::read_to_string(path).unwrap().parse().unwrap(), wordings);
        }
    }
}

/// A help is the last argument of `help(...)`, or stands in `let help = ...;` or `fn help() { ... }`.
/// Each of these names may have a prefix.
fn find_helps(source: TokenStream, wordings: &mut Vec<String>) {
    let tokens = Vec::from_iter(source);
    for (index, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) => find_helps(group.stream(), wordings),
            TokenTree::Ident(name) if name.to_string().ends_with("help") && index > 0 => {
                let rest = &tokens[index + 1..];
                find_sentences(&help_after(&tokens[index - 1], rest), wordings);
            }
            _ => {}
        }
    }
}

fn help_after(keyword: &TokenTree, rest: &[TokenTree]) -> Vec<TokenTree> {
    let is = |token: &TokenTree, text: &str| token.to_string() == text;
    let is_body = |token: &&TokenTree| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        _ => false,
    };
    match (keyword.to_string().as_str(), rest) {
        ("let", _) => rest.split(|it| is(it, ";")).next().unwrap().to_vec(),
        ("fn", _) => rest.iter().find(is_body).into_iter().cloned().collect(),
        (".", [TokenTree::Group(arguments), ..]) => {
            let arguments = Vec::from_iter(arguments.stream());
            let last = arguments.rsplit(|it| is(it, ",")).find(|it| !it.is_empty());
            last.unwrap_or_default().to_vec()
        }
        _ => Vec::new(),
    }
}

/// The string literals of several words, without the doubled braces of a format.
fn find_sentences(tokens: &[TokenTree], wordings: &mut Vec<String>) {
    for token in tokens {
        match token {
            TokenTree::Group(group) => find_sentences(&Vec::from_iter(group.stream()), wordings),
            TokenTree::Literal(literal) if literal.to_string().contains(' ') => {
                let text = literal.to_string();
                let lines = text.trim_matches('"').split("\\\n").map(str::trim_start);
                let text = String::from_iter(lines)
                    .replace("\\\"", "\"")
                    .replace("\\\\", "\\");
                wordings.push(text.replace("{{", "{}").replace("}}", "{}"));
            }
            _ => {}
        }
    }
}
