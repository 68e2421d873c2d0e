//! Why a file could not be read or written.

use std::path::PathBuf;
use std::{fmt, io};

/// What is wrong with a file, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// Counted from 1.
    pub line: usize,
    /// What is wrong there.
    pub message: String,
}

impl ReadError {
    pub(super) fn new(line: usize, message: impl Into<String>) -> Self {
        let message = message.into();
        ReadError { line, message }
    }

    pub(super) fn expected(line: usize, what: &str, found: &str) -> Self {
        ReadError::new(line, format!("expected {what}, but found {}", shown(found)))
    }

    pub(super) fn no_reader(kind: &str) -> Self {
        ReadError::new(1, format!("this is {kind}, which has no reader"))
    }

    /// For a file that can be read in two ways.
    pub(super) fn ambiguous(line: usize, doubt: impl fmt::Display, option: &str) -> Self {
        ReadError::new(line, format!("{doubt}: set the option `{option}`"))
    }
}

/// A piece of a file, quoted and cut short for a message.
pub(super) fn shown(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    let rest = if start == text { "" } else { "..." };
    format!("{start:?}{rest}")
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)
    }
}

impl std::error::Error for ReadError {}

/// What a graph has that a format cannot hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WriteError(pub(super) String);

impl fmt::Display for WriteError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for WriteError {}

/// Why the file at a path could not be opened or saved.
#[derive(Debug)]
#[non_exhaustive]
pub enum FileError {
    /// The system refused.
    Io(PathBuf, io::Error),
    /// The file is at fault.
    Read(PathBuf, ReadError),
    /// The graph does not suit the format.
    Write(PathBuf, WriteError),
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            FileError::Io(path, error) => write!(f, "{}: {error}", path.display()),
            FileError::Read(path, error) => write!(f, "{}: {error}", path.display()),
            FileError::Write(path, error) => write!(f, "{}: {error}", path.display()),
        }
    }
}

impl std::error::Error for FileError {}
