//! The encoding: numbers and text in characters that a Rust string literal need not escape.

use crate::ir::{Id, Name, UnitId};
use crate::limits;
use std::rc::Rc;

/// A number is base 16, lowest digit first. Its last digit counts from `LAST`, the others from
/// `MORE`.
const LAST: u8 = b'0';
const MORE: u8 = b'@';
/// Text ends at `END`. Other bytes than plain ASCII are `ESCAPE` and a number.
const END: u8 = b'$';
const ESCAPE: u8 = b'#';

#[derive(Default)]
pub struct Writer {
    pub text: String,
    /// An identity names its unit by position here.
    pub units: Vec<UnitId>,
}

pub struct Reader<'a> {
    bytes: &'a [u8],
    at: usize,
    depth: u32,
    units: &'a [UnitId],
}

pub trait Codec: Sized {
    fn write(&self, out: &mut Writer);
    fn read(from: &mut Reader) -> Option<Self>;
}

impl Writer {
    pub fn number(&mut self, mut number: u64) {
        while number >= 16 {
            self.text.push((MORE + (number % 16) as u8) as char);
            number /= 16;
        }
        self.text.push((LAST + number as u8) as char);
    }
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8], units: &'a [UnitId]) -> Self {
        Reader {
            bytes,
            at: 0,
            depth: 0,
            units,
        }
    }

    pub fn rest(&self) -> &'a [u8] {
        &self.bytes[self.at..]
    }

    pub fn number(&mut self) -> Option<u64> {
        let mut number = 0;
        let mut shift = 0;
        while self.at < self.bytes.len() && shift < 64 {
            let byte = self.bytes[self.at];
            self.at += 1;
            number |= ((byte & 15) as u64) << shift;
            match byte & !15 {
                LAST => return Some(number),
                MORE => shift += 4,
                _ => break,
            }
        }
        None
    }

    /// Reads a part of something recursive, without trusting the input to end.
    pub fn nested<T: Codec>(&mut self) -> Option<T> {
        self.depth += 1;
        let part = if self.depth > 2 * limits::TYPE_DEPTH {
            None
        } else {
            T::read(self)
        };
        self.depth -= 1;
        part
    }
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl Codec for $number {
            fn write(&self, out: &mut Writer) {
                out.number(*self as u64);
            }

            fn read(from: &mut Reader) -> Option<Self> {
                Some(from.number()? as $number)
            }
        }
    )*};
}

numbers!(u32 u64 usize);

impl Codec for i128 {
    fn write(&self, out: &mut Writer) {
        (*self as u64, (*self >> 64) as u64).write(out);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        Some(i128::from(from.number()?) | i128::from(from.number()?) << 64)
    }
}

impl Codec for bool {
    fn write(&self, out: &mut Writer) {
        out.number(u64::from(*self));
    }

    fn read(from: &mut Reader) -> Option<Self> {
        Some(from.number()? != 0)
    }
}

impl Codec for Name {
    fn write(&self, out: &mut Writer) {
        for byte in self.bytes() {
            if matches!(byte, b' '..=b'~') && !matches!(byte, END | ESCAPE | b'"' | b'\'' | b'\\') {
                out.text.push(byte as char);
            } else {
                out.text.push(ESCAPE as char);
                out.number(byte.into());
            }
        }
        out.text.push(END as char);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        let mut bytes = Vec::new();
        let mut start = from.at;
        while from.at < from.bytes.len() {
            let byte = from.bytes[from.at];
            from.at += 1;
            if byte == END || byte == ESCAPE {
                bytes.extend_from_slice(&from.bytes[start..from.at - 1]);
                if byte == END {
                    return std::str::from_utf8(&bytes).ok().map(Name::from);
                }
                bytes.push(from.number()? as u8);
                start = from.at;
            }
        }
        None
    }
}

impl Codec for Id {
    fn write(&self, out: &mut Writer) {
        let position = out
            .units
            .iter()
            .position(|unit| *unit == self.unit)
            .unwrap_or_else(|| {
                out.units.push(self.unit);
                out.units.len() - 1
            });
        (position, self.index).write(out);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        Some(Id {
            unit: *from.units.get(from.number()? as usize)?,
            index: from.number()? as u32,
        })
    }
}

impl<T: Codec> Codec for Vec<T> {
    fn write(&self, out: &mut Writer) {
        self.len().write(out);
        self.iter().for_each(|item| item.write(out));
    }

    fn read(from: &mut Reader) -> Option<Self> {
        let length = from.number()? as usize;
        let mut items = Vec::new();
        while items.len() < length {
            items.push(T::read(from)?);
        }
        Some(items)
    }
}

impl<T: Codec> Codec for Option<T> {
    fn write(&self, out: &mut Writer) {
        self.is_some().write(out);
        self.iter().for_each(|item| item.write(out));
    }

    fn read(from: &mut Reader) -> Option<Self> {
        Some(if bool::read(from)? {
            Some(T::read(from)?)
        } else {
            None
        })
    }
}

impl<T: Codec> Codec for Rc<T> {
    fn write(&self, out: &mut Writer) {
        T::write(self, out);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        T::read(from).map(Rc::new)
    }
}

impl<A: Codec, B: Codec> Codec for (A, B) {
    fn write(&self, out: &mut Writer) {
        self.0.write(out);
        self.1.write(out);
    }

    fn read(from: &mut Reader) -> Option<Self> {
        Some((A::read(from)?, B::read(from)?))
    }
}
