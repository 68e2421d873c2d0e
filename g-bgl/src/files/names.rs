//! Numbers for the names of vertices.

use super::error::{ReadError, shown};
use std::borrow::Cow;
use std::collections::HashMap;

/// Numbers names as they first appear.
#[derive(Default)]
pub struct Names {
    numbers: HashMap<String, usize>,
    pub all: Vec<String>,
}

impl Names {
    /// For formats in which names are equal only if their characters are.
    pub fn number(&mut self, name: &str, line: usize) -> Result<usize, ReadError> {
        self.number_by(name, name, line)
    }

    /// Names with one key are one vertex, which keeps the first of them.
    pub fn number_by(&mut self, key: &str, name: &str, line: usize) -> Result<usize, ReadError> {
        if let Some(number) = self.find(key) {
            return Ok(number);
        }
        check_text(name, line)?;
        self.numbers.insert(key.to_owned(), self.all.len());
        self.all.push(name.to_owned());
        Ok(self.all.len() - 1)
    }

    pub fn find(&self, key: &str) -> Option<usize> {
        self.numbers.get(key).copied()
    }
}

/// Refuses a name that the decoder could not read.
pub fn check_text(name: &str, line: usize) -> Result<(), ReadError> {
    if name.contains('\0') {
        return Err(ReadError::new(
            line,
            format!("{} holds a NUL character", shown(name)),
        ));
    }
    if name.contains(char::REPLACEMENT_CHARACTER) {
        let doubt = format!(
            "{} is not in UTF-8, and its code page is in doubt",
            shown(name)
        );
        return Err(ReadError::ambiguous(line, doubt, "encoding"));
    }
    Ok(())
}

/// One spelling for names that look the same: with a no-break space or a plain one, and with an
/// accent that is part of its letter or follows it.
pub fn as_it_looks(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return name.into();
    }
    let characters = name.chars();
    #[cfg(feature = "encodings")]
    let characters = unicode_normalization::UnicodeNormalization::nfc(characters);
    characters
        .filter(|&character| character != '\u{200b}')
        .map(|character| {
            if matches!(character, '\u{a0}' | '\u{202f}') {
                ' '
            } else {
                character
            }
        })
        .collect()
}
