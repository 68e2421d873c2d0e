//! One `%...` of a format, and what it makes of text and of integers.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

pub struct Conversion {
    pub flags: &'static str,
    /// Negative to pad on the right.
    pub width: i32,
    /// Negative if there is none.
    pub precision: i32,
    pub letter: u8,
}

/// A converted value before padding. Zeros go between the prefix and the rest.
pub struct Converted {
    pub(super) prefix: String,
    pub(super) rest: Vec<u8>,
    pub(super) takes_zeros: bool,
}

impl Converted {
    pub(super) fn plain(bytes: &[u8]) -> Converted {
        Converted {
            prefix: String::new(),
            rest: bytes.to_vec(),
            takes_zeros: false,
        }
    }
}

impl Conversion {
    pub(super) fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    pub(super) fn precision(&self) -> Option<usize> {
        usize::try_from(self.precision).ok()
    }

    pub(super) fn sign(&self, is_negative: bool) -> &'static str {
        match is_negative {
            true => "-",
            false if self.has('+') => "+",
            false if self.has(' ') => " ",
            false => "",
        }
    }

    pub(super) fn text(&self, bytes: &[u8]) -> Converted {
        let most = self.precision().unwrap_or(usize::MAX);
        Converted::plain(&bytes[..most.min(bytes.len())])
    }

    /// `bits` is the value as its type's unsigned form.
    pub(super) fn integer(&self, is_negative: bool, magnitude: u128, bits: u128) -> Converted {
        let is_marked = self.has('#') && bits != 0;
        let prefix = match self.letter {
            b'c' => return Converted::plain(&[bits as u8]),
            b'd' | b'i' => self.sign(is_negative).into(),
            b'x' if is_marked => "0x".into(),
            b'X' if is_marked => "0X".into(),
            b'p' => format!("{}0x", self.sign(false)),
            _ => String::new(),
        };
        let digits = match self.letter {
            // Zero has no digits of its own: the precision, which is 1 by default, supplies them.
            _ if bits == 0 => String::new(),
            b'u' => bits.to_string(),
            b'o' => format!("{bits:o}"),
            b'x' | b'p' => format!("{bits:x}"),
            b'X' => format!("{bits:X}"),
            _ => magnitude.to_string(),
        };
        let mut zeros = self.precision().unwrap_or(1).saturating_sub(digits.len());
        if self.letter == b'o' && self.has('#') {
            zeros = zeros.max(1);
        }
        Converted {
            prefix,
            rest: ("0".repeat(zeros) + &digits).into_bytes(),
            takes_zeros: self.precision().is_none(),
        }
    }
}
