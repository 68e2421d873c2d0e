//! The text of `printf` and `panic`. The compiler has checked the format against its arguments.

mod conversion;
mod floats;
mod printable;

pub use conversion::{Conversion, Converted};
pub use printable::Printable;

use alloc::string::String;
use alloc::vec::Vec;

pub struct Text(Vec<u8>);

impl Text {
    pub fn empty() -> Text {
        Text(Vec::new())
    }

    pub fn bytes(mut self, bytes: &[u8]) -> Text {
        self.0.extend_from_slice(bytes);
        self
    }

    pub unsafe fn value(self, conversion: Conversion, value: impl Printable) -> Text {
        // SAFETY: the caller's contract.
        let converted = unsafe { value.convert(&conversion) };
        let prefix = converted.prefix.as_bytes();
        let rest = &converted.rest;
        let width = conversion.width.unsigned_abs() as usize;
        let room = width.saturating_sub(prefix.len() + rest.len());
        if conversion.has('-') || conversion.width < 0 {
            self.bytes(prefix).bytes(rest).padding(b' ', room)
        } else if conversion.has('0') && converted.takes_zeros {
            self.bytes(prefix).padding(b'0', room).bytes(rest)
        } else {
            self.padding(b' ', room).bytes(prefix).bytes(rest)
        }
    }

    fn padding(mut self, byte: u8, count: usize) -> Text {
        self.0.resize(self.0.len() + count, byte);
        self
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.0
    }
}

#[diagnostic::on_unimplemented(
    message = "`printf` needs the feature `std` of `g-lang`",
    label = "without it there is nowhere to print"
)]
pub trait Print {
    /// Gives the number of bytes, or -1 if they could not be written.
    fn print(self) -> i32;
}

#[cfg(feature = "std")]
impl Print for Text {
    fn print(self) -> i32 {
        use std::io::Write;
        match str::from_utf8(&self.0) {
            // Unlike a write, `print!` is captured by tests.
            Ok(text) => std::print!("{text}"),
            Err(_) if std::io::stdout().write_all(&self.0).is_err() => return -1,
            Err(_) => {}
        }
        i32::try_from(self.0.len()).unwrap_or(i32::MAX)
    }
}

#[inline]
pub fn print(text: impl Print) -> i32 {
    text.print()
}

/// Its type is that of `void`, but once inlined it is known not to return.
#[inline(always)]
#[track_caller]
pub fn panic<Args>(args: Args, message: fn(Args) -> Text) {
    fail(args, message)
}

#[cold]
#[inline(never)]
#[track_caller]
fn fail<Args>(args: Args, message: fn(Args) -> Text) -> ! {
    panic!("{}", String::from_utf8_lossy(&message(args).0))
}
