//! The conversions of `printf`. The compiler has already checked the format against its arguments.

use std::io::Write;

#[derive(Default)]
pub struct Text(Vec<u8>);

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
    prefix: String,
    rest: Vec<u8>,
    takes_zeros: bool,
}

pub trait Printable {
    unsafe fn convert(self, conversion: &Conversion) -> Converted;
}

impl Text {
    pub fn bytes(mut self, bytes: &[u8]) -> Text {
        self.0.extend_from_slice(bytes);
        self
    }

    pub unsafe fn value(self, conversion: Conversion, value: impl Printable) -> Text {
        let Converted {
            prefix,
            rest,
            takes_zeros,
        } = unsafe { value.convert(&conversion) };
        let room =
            (conversion.width.unsigned_abs() as usize).saturating_sub(prefix.len() + rest.len());
        if conversion.has('-') || conversion.width < 0 {
            self.bytes(prefix.as_bytes())
                .bytes(&rest)
                .bytes(&vec![b' '; room])
        } else if conversion.has('0') && takes_zeros {
            self.bytes(prefix.as_bytes())
                .bytes(&vec![b'0'; room])
                .bytes(&rest)
        } else {
            self.bytes(&vec![b' '; room])
                .bytes(prefix.as_bytes())
                .bytes(&rest)
        }
    }

    /// Gives the number of bytes, or -1 if they could not be written.
    pub fn print(self) -> i32 {
        match std::str::from_utf8(&self.0) {
            // Unlike a write, `print!` is captured by tests.
            Ok(text) => print!("{text}"),
            Err(_) if std::io::stdout().write_all(&self.0).is_err() => return -1,
            Err(_) => {}
        }
        i32::try_from(self.0.len()).unwrap_or(i32::MAX)
    }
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

impl Conversion {
    fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    fn precision(&self) -> Option<usize> {
        usize::try_from(self.precision).ok()
    }

    fn sign(&self, is_negative: bool) -> String {
        if is_negative {
            "-".into()
        } else {
            ['+', ' ']
                .into_iter()
                .find(|flag| self.has(*flag))
                .into_iter()
                .collect()
        }
    }

    fn cased(&self, text: String) -> Vec<u8> {
        if self.letter.is_ascii_uppercase() {
            text.to_ascii_uppercase()
        } else {
            text
        }
        .into_bytes()
    }

    fn text(&self, bytes: &[u8]) -> Converted {
        let length = self
            .precision()
            .map_or(bytes.len(), |most| most.min(bytes.len()));
        Converted {
            prefix: String::new(),
            rest: bytes[..length].to_vec(),
            takes_zeros: false,
        }
    }

    /// `bits` is the value as its type's unsigned form.
    fn integer(&self, is_negative: bool, magnitude: u128, bits: u128) -> Converted {
        let radix_mark = |mark: &str| {
            if self.has('#') && bits != 0 {
                mark.to_owned()
            } else {
                String::new()
            }
        };
        let (prefix, digits) = match self.letter {
            b'c' => {
                return Converted {
                    prefix: String::new(),
                    rest: vec![bits as u8],
                    takes_zeros: false,
                };
            }
            b'u' => (String::new(), bits.to_string()),
            b'o' => (String::new(), format!("{}{bits:o}", radix_mark("0"))),
            b'x' => (radix_mark("0x"), format!("{bits:x}")),
            b'X' => (radix_mark("0X"), format!("{bits:X}")),
            _ => (self.sign(is_negative), magnitude.to_string()),
        };
        let rest = match self.precision() {
            Some(0) if bits == 0 => String::new(),
            least => "0".repeat(least.unwrap_or(0).saturating_sub(digits.len())) + &digits,
        };
        Converted {
            prefix,
            rest: rest.into_bytes(),
            takes_zeros: self.precision().is_none(),
        }
    }

    fn float(&self, magnitude: f64) -> String {
        // Past this many digits a `double` has only zeros, and Rust's formatter has a limit.
        const EXACT_DIGITS: usize = 1100;
        let zeros = |places: usize| "0".repeat(places.saturating_sub(EXACT_DIGITS));
        let fixed =
            |places: usize| format!("{magnitude:.*}{}", places.min(EXACT_DIGITS), zeros(places));
        let scientific = |places: usize| {
            let text = format!("{magnitude:.*e}", places.min(EXACT_DIGITS));
            let (digits, exponent) = text.split_once('e').unwrap_or_default();
            (
                digits.to_owned() + &zeros(places),
                exponent.parse::<i32>().ok(),
            )
        };
        let places = self.precision().unwrap_or(6);
        let (mut digits, exponent) = match self.letter.to_ascii_lowercase() {
            b'f' => (fixed(places), None),
            b'e' => scientific(places),
            _ => match scientific(places.max(1) - 1) {
                (_, Some(exponent)) if (-4..places.max(1) as i32).contains(&exponent) => {
                    (fixed((places.max(1) as i32 - 1 - exponent) as usize), None)
                }
                other => other,
            },
        };
        match (self.has('#'), digits.contains('.')) {
            (true, false) => digits.push('.'),
            (false, true) if self.letter.eq_ignore_ascii_case(&b'g') => {
                digits.truncate(digits.trim_end_matches('0').trim_end_matches('.').len())
            }
            _ => {}
        }
        digits
            + &exponent
                .map(|exponent| format!("e{exponent:+03}"))
                .unwrap_or_default()
    }
}

macro_rules! integers {
    ($($signed:ty, $unsigned:ty;)*) => {$(
        impl Printable for $signed {
            unsafe fn convert(self, conversion: &Conversion) -> Converted {
                conversion.integer(self < 0, self.unsigned_abs() as u128, self.cast_unsigned() as u128)
            }
        }

        impl Printable for $unsigned {
            unsafe fn convert(self, conversion: &Conversion) -> Converted {
                conversion.integer(false, self as u128, self as u128)
            }
        }
    )*};
}

integers!(i32, u32; i64, u64; isize, usize; i128, u128;);

impl Printable for f64 {
    unsafe fn convert(self, conversion: &Conversion) -> Converted {
        let text = if self.is_finite() {
            conversion.float(self.abs())
        } else {
            self.abs().to_string().to_lowercase()
        };
        let prefix = conversion.sign(self.is_sign_negative() && !self.is_nan());
        Converted {
            prefix,
            rest: conversion.cased(text),
            takes_zeros: self.is_finite(),
        }
    }
}

impl<T> Printable for *mut T {
    unsafe fn convert(self, conversion: &Conversion) -> Converted {
        match conversion.letter {
            b'p' if self.is_null() => conversion.text(b"(nil)"),
            b'p' => conversion.text(format!("{self:p}").as_bytes()),
            _ if self.is_null() => conversion.text(b"(null)"),
            _ => {
                // With a precision, the bytes need not end in a zero.
                let (first, most) = (
                    self.cast::<u8>(),
                    conversion.precision().unwrap_or(usize::MAX),
                );
                let length = (0..most)
                    .take_while(|index| unsafe { *first.add(*index) } != 0)
                    .count();
                conversion.text(unsafe { std::slice::from_raw_parts(first, length) })
            }
        }
    }
}

impl Printable for &String {
    unsafe fn convert(self, conversion: &Conversion) -> Converted {
        conversion.text(self.as_bytes())
    }
}
