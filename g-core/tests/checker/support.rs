//! Compiling G source without rustc.

use g_core::{Compiled, Import, Origin, Request};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

pub struct Error {
    pub line: usize,
    pub message: String,
}

thread_local! {
    static PRELUDE: Import = {
        let braces = |stream: TokenStream| match stream.into_iter().last() {
            Some(TokenTree::Group(group)) => group.stream(),
            _ => panic!("the prelude is one call of the compiler"),
        };
        let file = include_str!("../../../src/prelude.rs").parse().unwrap();
        compile_tokens(braces(braces(file)), Vec::new()).export
    };
}

fn compile_tokens(source: TokenStream, imports: Vec<Import>) -> Compiled {
    g_core::compile(
        &Request {
            root: quote!(g_lang),
            source,
            conditions: Vec::new(),
            imports,
        },
        &Origin::default(),
    )
}

/// `imports` answer the block's distinct `use` paths, in order.
pub fn compile_with(source: &str, imports: &[Import]) -> Compiled {
    let imports = [PRELUDE.with(Import::clone)]
        .into_iter()
        .chain(imports.iter().cloned())
        .collect();
    compile_tokens(source.parse().expect("the source is Rust tokens"), imports)
}

pub fn compile(source: &str) -> Compiled {
    compile_with(source, &[])
}

pub fn errors(source: &str) -> Vec<Error> {
    compile(source)
        .errors
        .into_iter()
        .map(|(span, error)| Error {
            line: span.start().line,
            message: error.message(),
        })
        .collect()
}

/// The errors must be on the lines marked `//~ word ...`, one each, and hold the words when spaces are ignored.
#[track_caller]
pub fn check(source: &str) {
    check_marks(source, "//~", &errors(source));
}

/// The same for warnings, which are marked `//^`. There must be no error.
#[track_caller]
pub fn check_warnings(source: &str) {
    check(source);
    let warnings = compile(source)
        .warnings
        .into_iter()
        .map(|(span, warning)| Error {
            line: span.start().line,
            message: warning.message(),
        });
    check_marks(source, "//^", &Vec::from_iter(warnings));
}

#[track_caller]
fn check_marks(source: &str, mark: &str, errors: &[Error]) {
    let shown: String = errors
        .iter()
        .map(|error| format!("\nline {}: {}", error.line, error.message))
        .collect();
    let marks: Vec<(usize, &str)> = (1..)
        .zip(source.lines())
        .filter_map(|(line, text)| Some((line, text.split_once(mark)?.1)))
        .collect();
    assert!(
        errors
            .iter()
            .map(|error| error.line)
            .eq(marks.iter().map(|(line, _)| *line)),
        "expected {marks:?}, found:{shown}"
    );
    for (error, (line, words)) in errors.iter().zip(marks) {
        let text = error.message.replace(' ', "");
        assert!(
            words.split_whitespace().all(|word| text.contains(word)),
            "line {line} lacks {words:?}:{shown}"
        );
    }
}
