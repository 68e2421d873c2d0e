//! The types that a format can take.

use super::{Conversion, Converted};
use alloc::string::String;

pub trait Printable {
    unsafe fn convert(self, conversion: &Conversion) -> Converted;
}

macro_rules! integers {
    ($($signed:ty, $unsigned:ty;)*) => {$(
        impl Printable for $signed {
            unsafe fn convert(self, conversion: &Conversion) -> Converted {
                let bits = self.cast_unsigned() as u128;
                conversion.integer(self < 0, self.unsigned_abs() as u128, bits)
            }
        }

        impl Printable for $unsigned {
            unsafe fn convert(self, conversion: &Conversion) -> Converted {
                conversion.integer(false, self as u128, self as u128)
            }
        }
    )*};
}

integers!(i8, u8; i16, u16; i32, u32; i64, u64; isize, usize; i128, u128;);

impl Printable for f64 {
    unsafe fn convert(self, conversion: &Conversion) -> Converted {
        conversion.float(self)
    }
}

impl<T> Printable for *mut T {
    unsafe fn convert(self, conversion: &Conversion) -> Converted {
        const NULL: &[u8] = b"(null)";
        // With a precision, the bytes need not end in a zero.
        let most = conversion.precision().unwrap_or(usize::MAX);
        let address = self.addr() as u128;
        match conversion.letter {
            b'p' if self.is_null() => Converted::plain(b"(nil)"),
            b'p' => conversion.integer(false, address, address),
            _ if self.is_null() && most < NULL.len() => Converted::plain(b""),
            _ if self.is_null() => Converted::plain(NULL),
            // SAFETY: the caller's contract.
            _ => Converted::plain(unsafe { c_string(self.cast(), most) }),
        }
    }
}

unsafe fn c_string<'a>(first: *const u8, most: usize) -> &'a [u8] {
    // SAFETY: the bytes are valid up to the first zero, or up to `most`.
    unsafe {
        let length = (0..most).take_while(|at| *first.add(*at) != 0).count();
        core::slice::from_raw_parts(first, length)
    }
}

impl Printable for &String {
    unsafe fn convert(self, conversion: &Conversion) -> Converted {
        conversion.text(self.as_bytes())
    }
}

impl Printable for &&str {
    unsafe fn convert(self, conversion: &Conversion) -> Converted {
        conversion.text(self.as_bytes())
    }
}
