//! From the bytes of a file to its text.
//!
//! Bytes that cannot be decoded with confidence become U+FFFD, which does no harm in a comment and
//! is refused in a name.

use super::error::ReadError;
use std::borrow::Cow;

/// The text, with `\n` after every line and no byte-order mark.
pub fn decode<'a>(bytes: &'a [u8], encoding: Option<&str>) -> Result<Cow<'a, str>, ReadError> {
    refuse_archive(bytes)?;
    let text = if let Some(text) = utf16(bytes) {
        text.into()
    } else if let Some(name) = encoding {
        in_encoding(bytes, name)?
    } else if let Ok(text) = str::from_utf8(bytes) {
        text.into()
    } else {
        let legacy = declared_by_xml(bytes).or(is_western(bytes).then_some("windows-1252"));
        let text = legacy.and_then(|name| in_encoding(bytes, name).ok());
        text.unwrap_or_else(|| String::from_utf8_lossy(bytes))
    };
    Ok(with_plain_lines(text))
}

fn refuse_archive(bytes: &[u8]) -> Result<(), ReadError> {
    let kind = match bytes {
        [0x1f, 0x8b, ..] => "compressed with gzip: unpack it first",
        [b'P', b'K', 3, 4, ..] => "a zip archive or a workbook: unpack it, or save it as CSV",
        [0xd0, 0xcf, 0x11, 0xe0, ..] => "a workbook: save it as CSV",
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "in UTF-32: save it in UTF-8",
        _ => return Ok(()),
    };
    Err(ReadError::new(1, format!("the file is {kind}")))
}

/// UTF-16 shows by its byte-order mark, or by the zero bytes of characters in ASCII.
fn utf16(bytes: &[u8]) -> Option<String> {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] | [1..=0xff, 0, _, 0, ..] | [1..=0x7f, 0, _, 1..=0xff, _, 0, ..] => {
            u16::from_le_bytes
        }
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => u16::from_be_bytes,
        _ if bytes.len().is_multiple_of(2) && matches!(bytes, [1..=0x7f, 0, ..]) => {
            u16::from_le_bytes
        }
        _ => return None,
    };
    let (pairs, rest) = bytes.as_chunks();
    let half_a_unit = rest.iter().map(|_| char::REPLACEMENT_CHARACTER as u16);
    let units: Vec<u16> = pairs.iter().copied().map(unit).chain(half_a_unit).collect();
    Some(String::from_utf16_lossy(&units))
}

#[cfg(feature = "encodings")]
fn in_encoding<'a>(bytes: &'a [u8], name: &str) -> Result<Cow<'a, str>, ReadError> {
    match encoding_rs::Encoding::for_label_no_replacement(name.as_bytes()) {
        Some(encoding) => Ok(encoding.decode(bytes).0),
        None => Err(ReadError::new(1, format!("there is no encoding {name:?}"))),
    }
}

#[cfg(not(feature = "encodings"))]
fn in_encoding<'a>(_: &'a [u8], name: &str) -> Result<Cow<'a, str>, ReadError> {
    let message = format!("the encoding {name:?} needs g-bgl's feature `encodings`");
    Err(ReadError::new(1, message))
}

fn declared_by_xml(bytes: &[u8]) -> Option<&str> {
    let declaration = bytes
        .strip_prefix(b"<?xml")?
        .split(|&byte| byte == b'>')
        .next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    rest.split(['"', '\'']).nth(1)
}

/// Whether bytes that are not UTF-8 read as a language of Western Europe in Windows-1252. Other
/// code pages give long runs of accents there, or signs in the middle of words.
fn is_western(bytes: &[u8]) -> bool {
    let is_rare = |byte: &u8| matches!(byte, 0x81 | 0x83 | 0x86..=0x89 | 0x8d | 0x8f | 0x90 | 0x9d);
    let is_sign = |byte: u8| {
        matches!(
            byte,
            0x80 | 0x82 | 0x84 | 0x8b | 0x98 | 0x9b | 0xa2..=0xa9 | 0xac | 0xaf
        ) || matches!(byte, 0xb1 | 0xb3 | 0xb6 | 0xb8 | 0xb9 | 0xbc..=0xbe | 0xf7)
    };
    let is_letter = |byte: u8| byte.is_ascii_lowercase() || byte >= 0xc0;
    let has_utf8 = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    let has_sign_in_word = bytes
        .array_windows()
        .any(|&[a, b]| is_sign(a) && is_letter(b));
    let has_long_run = bytes.split(u8::is_ascii).any(|run| run.len() > 3);
    !(has_utf8 || has_sign_in_word || has_long_run || bytes.iter().any(is_rare))
}

fn with_plain_lines(mut text: Cow<'_, str>) -> Cow<'_, str> {
    // Joined files have a byte-order mark in the middle, and DOS ends a file with a Control-Z.
    let changes = [
        ("\u{feff}", ""),
        ("\u{1a}", ""),
        ("\r\r\n", "\n"),
        ("\r\n", "\n"),
        ("\r", "\n"),
    ];
    for (old, new) in changes {
        if text.contains(old) {
            text = text.replace(old, new).into();
        }
    }
    if !text.is_empty() && !text.ends_with('\n') {
        text.to_mut().push('\n');
    }
    without_code_fence(text)
}

/// A file that was copied from a page of Markdown keeps its line numbers.
fn without_code_fence(text: Cow<'_, str>) -> Cow<'_, str> {
    let inside = text
        .strip_prefix("```")
        .and_then(|rest| rest.trim_end().strip_suffix("\n```"))
        .and_then(|rest| rest.split_once('\n'));
    match inside {
        Some((_language, inside)) => format!("\n{inside}\n").into(),
        None => text,
    }
}
