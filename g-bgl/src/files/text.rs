//! From the bytes of a file to its lines and their fields.

use super::ReadError;
use std::borrow::Cow;
use std::str::FromStr;

/// UTF-16 shows by its byte-order mark, or by the zero byte of a first character in ASCII. Bytes that are
/// neither that nor UTF-8 become U+FFFD, which does no harm in a comment and is refused anywhere else.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes),
    };
    let (pairs, rest) = bytes.as_chunks();
    let half_a_unit = rest.iter().map(|_| char::REPLACEMENT_CHARACTER as u16);
    String::from_utf16_lossy(
        &pairs
            .iter()
            .copied()
            .map(unit)
            .chain(half_a_unit)
            .collect::<Vec<_>>(),
    )
    .into()
}

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

/// The lines that are not blank, trimmed, and without the comments that start with `#`.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    // Joined files have a byte-order mark in the middle, and DOS ends a file with a Control-Z.
    let is_padding =
        |character: char| character.is_whitespace() || matches!(character, '\u{feff}' | '\u{1a}');
    let all = text
        .lines()
        .flat_map(|line| line.trim_end_matches('\r').split('\r'));
    all.zip(1..).filter_map(move |(line, number)| {
        let starts_word =
            |&(at, _): &(usize, &str)| line[..at].chars().next_back().is_none_or(is_padding);
        let end = line
            .match_indices('#')
            .find(starts_word)
            .map_or(line.len(), |(at, _)| at);
        Some(Line {
            number,
            text: line[..end].trim_matches(is_padding),
        })
        .filter(|line| !line.text.is_empty())
    })
}

impl Line<'_> {
    pub fn error(&self, message: impl Into<String>) -> ReadError {
        ReadError {
            line: self.number,
            message: message.into(),
        }
    }

    pub fn expected(&self, what: &str, found: &str) -> ReadError {
        let shown: String = found.chars().take(40).collect();
        self.error(format!(
            "expected {what}, but found {shown:?}{}",
            if shown == found { "" } else { "..." }
        ))
    }

    pub fn parse<T: FromStr>(&self, what: &str, field: &str) -> Result<T, ReadError> {
        field.parse().map_err(|_| self.expected(what, field))
    }
}
