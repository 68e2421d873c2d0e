//! `use "name.g";`: reading G source from a file, and pointing into it.

use super::ast::{Item, UsedFile};
use super::parser::{Parse, Parser};
use super::tokens::{Pos, SourceFile, SourceMap, Token};
use crate::diagnostic::Kind;
use crate::limits;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use std::path::Path;

const MAX_FILE_BYTES: u64 = 16 << 20;

impl Parser<'_> {
    /// The index of the file among those of the block. Each file is read once.
    pub(super) fn load_file(&mut self, path: &Path, name: &str, at: Pos) -> Parse<usize> {
        let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        if let Some(index) = self.out.files.iter().position(|file| file.path == path) {
            return Ok(index);
        }
        let text = match read_text(&path) {
            Ok(text) => text,
            Err(reason) => {
                return self.fail_as(Kind::Import, at, format!("cannot read `{name}`: {reason}"));
            }
        };
        let index = self.out.files.len();
        self.out.files.push(UsedFile {
            path: path.clone(),
            items: Vec::new(),
        });
        let Ok(stream) = text.parse::<TokenStream>() else {
            let line = unbalanced_line(&text)
                .map(|line| format!(", near line {line}"))
                .unwrap_or_default();
            let message = format!("`{name}` has an unbalanced bracket, quote or comment{line}");
            return self.fail(at, message);
        };
        let stream = respanned(stream, self.out.map.span(at), limits::NESTING);
        let outer_folder = std::mem::replace(&mut self.folder, path.parent().map(Path::to_owned));
        let first_token = self.out.map.tokens.len();
        let items: Parse<Vec<Item>> =
            self.nested(|parser| Ok(parser.parse_stream(stream, Parser::items)));
        self.folder = outer_folder;
        self.out.map.add_file(name, text, first_token, at);
        self.out.files[index].items = items?;
        Ok(index)
    }
}

impl SourceMap {
    /// The file, line and source of any token, laid out as rustc would.
    pub fn excerpt(&self, pos: Pos) -> Option<String> {
        self.file_excerpt(pos).or_else(|| self.rust_excerpt(pos))
    }

    /// The same, only for a token of a `.g` file.
    pub fn file_excerpt(&self, pos: Pos) -> Option<String> {
        let (file, offset) = self.files.iter().find_map(|file| {
            let offset = file.offsets.get(pos.0.checked_sub(file.first_token)?)?;
            Some((file, *offset))
        })?;
        let line_start = file.text[..offset]
            .rfind('\n')
            .map_or(0, |newline| newline + 1);
        let line = file.text[..line_start].matches('\n').count() + 1;
        let column = file.text[line_start..offset].chars().count() + 1;
        laid_out(&file.name, &file.text, line, column)
    }

    fn rust_excerpt(&self, pos: Pos) -> Option<String> {
        let span = self
            .spans
            .get(pos.0)
            .filter(|_| proc_macro::is_available())?
            .unwrap();
        let text = std::fs::read_to_string(span.local_file()?).ok()?;
        laid_out(&span.file(), &text, span.line(), span.column())
    }

    /// Finds each token in the text again, and gives it the span of the `use`.
    fn add_file(&mut self, name: &str, text: String, first_token: usize, used_at: Pos) {
        let span = self.span(used_at);
        let mut offsets = Vec::new();
        let mut cursor = 0;
        for (token, token_span) in self.tokens.iter().zip(&mut self.spans).skip(first_token) {
            *token_span = span;
            cursor = skip_trivia(&text, cursor);
            offsets.push(cursor);
            if matches!(token, Token::End) {
                break;
            }
            // The tokens that a doc comment turns into are not in the text.
            let spelling = token.text();
            let rest = text[cursor..]
                .strip_prefix("r#")
                .filter(|_| matches!(token, Token::Word(_)));
            if let Some(after) = rest.unwrap_or(&text[cursor..]).strip_prefix(&spelling) {
                cursor = text.len() - after.len();
            }
        }
        self.files.push(SourceFile {
            name: name.to_owned(),
            text,
            first_token,
            offsets,
        });
    }
}

fn read_text(path: &Path) -> Result<String, String> {
    if std::fs::metadata(path)
        .map_err(|error| error.to_string())?
        .len()
        > MAX_FILE_BYTES
    {
        return Err("it is larger than 16 MiB".into());
    }
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    let utf16 = |decode: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes
            .chunks_exact(2)
            .map(|pair| decode([pair[0], pair[1]]))
            .collect();
        String::from_utf16(&units).ok()
    };
    let text = match bytes[..] {
        [0xFF, 0xFE, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes).ok(),
    };
    let text = text.ok_or("it is neither UTF-8 nor UTF-16 text")?;
    Ok(text
        .trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

/// Gives each token the span of the `use`, so that rustc's lints take a file's Rust for the user's.
/// What is deeper than `levels` is refused later.
fn respanned(stream: TokenStream, span: Span, levels: usize) -> TokenStream {
    let respan = |mut tree: TokenTree| {
        if let TokenTree::Group(group) = &tree
            && levels > 0
        {
            tree = Group::new(
                group.delimiter(),
                respanned(group.stream(), span, levels - 1),
            )
            .into();
        }
        tree.set_span(span);
        tree
    };
    stream.into_iter().map(respan).collect()
}

/// Lines and columns count from one.
fn laid_out(name: &str, text: &str, line: usize, column: usize) -> Option<String> {
    let source = text
        .split('\n')
        .nth(line.checked_sub(1)?)?
        .trim_end()
        .replace('\t', " ");
    let margin = " ".repeat(line.to_string().len());
    Some(format!(
        "--> {name}:{line}:{column}\n{line} | {source}\n{margin} | {:>column$}",
        "^"
    ))
}

fn skip_trivia(text: &str, from: usize) -> usize {
    let mut rest = text[from..].trim_start();
    loop {
        let closer = match rest.get(..2) {
            Some("//") => "\n",
            Some("/*") => "*/",
            _ => return text.len() - rest.len(),
        };
        rest = rest[2..]
            .split_once(closer)
            .map_or("", |(_, after)| after)
            .trim_start();
    }
}

/// The line of the first closer that matches nothing, or else of the last opener left open.
fn unbalanced_line(text: &str) -> Option<usize> {
    let line_at = |offset: usize| text[..offset].matches('\n').count() + 1;
    let mut open: Vec<(char, usize)> = Vec::new();
    let mut cursor = skip_trivia(text, 0);
    while let Some(symbol) = text[cursor..].chars().next() {
        let start = cursor;
        cursor += symbol.len_utf8();
        match symbol {
            '(' => open.push((')', start)),
            '[' => open.push((']', start)),
            '{' => open.push(('}', start)),
            ')' | ']' | '}' if open.pop().map(|(closer, _)| closer) != Some(symbol) => {
                return Some(line_at(start));
            }
            '"' | '\'' => {
                let mut escaped = false;
                let closes = |c: char| !std::mem::replace(&mut escaped, c == '\\') && c == symbol;
                let Some(length) = text[cursor..].find(closes) else {
                    return Some(line_at(start));
                };
                cursor += length + 1;
            }
            _ => {}
        }
        cursor = skip_trivia(text, cursor);
    }
    open.pop().map(|(_, offset)| line_at(offset))
}
