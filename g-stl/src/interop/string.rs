//! Rust's traits for `string`, which is a slice of bytes to Rust.

use crate::containers::string::basics::string;
use crate::interop::iterators::{collectable, consumable};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::{Deref, DerefMut};

mod named {
    g_lang::g! {
        use crate::containers::string::basics;

        fun string_size(string s) -> int@ { return size(s); }
        fun string_begin(string s) -> string_iterator@ { return begin(s); }
        fun string_push(char@ c, string! s) { push_back(c, s); }
        fun string_copy(string s) -> string@ { return s; }
    }
}

use named::*;

collectable!(string, u8);
consumable!(string, u8);

impl Deref for string {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        // SAFETY: the bytes lie side by side, and the pointer is never null.
        unsafe {
            core::slice::from_raw_parts(
                string_begin(self).cursor.position,
                string_size(self) as usize,
            )
        }
    }
}

impl DerefMut for string {
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: as for `deref`.
        unsafe { core::slice::from_raw_parts_mut(string_begin(self).cursor.position, self.len()) }
    }
}

impl Default for string {
    fn default() -> Self {
        Self::new()
    }
}

impl Clone for string {
    fn clone(&self) -> Self {
        string_copy(self)
    }
}

impl PartialEq for string {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for string {}

impl Extend<u8> for string {
    fn extend<Bytes: IntoIterator<Item = u8>>(&mut self, bytes: Bytes) {
        bytes.into_iter().for_each(|byte| string_push(byte, self));
    }
}

impl<'a> IntoIterator for &'a string {
    type Item = &'a u8;
    type IntoIter = core::slice::Iter<'a, u8>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl From<&str> for string {
    fn from(text: &str) -> Self {
        text.bytes().collect()
    }
}

impl From<string> for Vec<u8> {
    fn from(text: string) -> Self {
        text.to_vec()
    }
}

/// Bytes that are not UTF-8 become U+FFFD.
impl fmt::Display for string {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&String::from_utf8_lossy(self))
    }
}

impl fmt::Debug for string {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "\"{}\"", self.escape_ascii())
    }
}
