//! `%f`, `%e` and `%g`.

use super::{Conversion, Converted};
use alloc::format;
use alloc::string::String;

/// Past this many digits a `double` has only zeros, and Rust's formatter has a limit.
const EXACT_DIGITS: usize = 1100;

struct Digits {
    digits: String,
    exponent: Option<i32>,
}

impl Conversion {
    pub(super) fn float(&self, value: f64) -> Converted {
        let mut text = match value {
            _ if value.is_nan() => "nan".into(),
            _ if value.is_infinite() => "inf".into(),
            _ => self.finite(value.abs()),
        };
        if self.letter.is_ascii_uppercase() {
            text.make_ascii_uppercase();
        }
        // The sign of a NaN differs between processors.
        let is_negative = value.is_sign_negative() && !value.is_nan();
        Converted {
            prefix: self.sign(is_negative).into(),
            rest: text.into_bytes(),
            takes_zeros: value.is_finite(),
        }
    }

    fn finite(&self, magnitude: f64) -> String {
        let places = self.precision().unwrap_or(6);
        let letter = self.letter.to_ascii_lowercase();
        let Digits {
            mut digits,
            exponent,
        } = match letter {
            b'f' => fixed(magnitude, places),
            b'e' => scientific(magnitude, places),
            _ => general(magnitude, places.max(1)),
        };
        match (self.has('#'), digits.contains('.')) {
            (true, false) => digits.push('.'),
            (false, true) if letter == b'g' => {
                let significant = digits.trim_end_matches('0').trim_end_matches('.');
                digits.truncate(significant.len());
            }
            _ => {}
        }
        match exponent {
            Some(exponent) => format!("{digits}e{exponent:+03}"),
            None => digits,
        }
    }
}

fn further_zeros(places: usize) -> String {
    "0".repeat(places.saturating_sub(EXACT_DIGITS))
}

fn fixed(magnitude: f64, places: usize) -> Digits {
    Digits {
        digits: format!("{magnitude:.*}", places.min(EXACT_DIGITS)) + &further_zeros(places),
        exponent: None,
    }
}

fn scientific(magnitude: f64, places: usize) -> Digits {
    let text = format!("{magnitude:.*e}", places.min(EXACT_DIGITS));
    let (digits, exponent) = text.split_once('e').unwrap_or_default();
    Digits {
        digits: String::from(digits) + &further_zeros(places),
        exponent: exponent.parse().ok(),
    }
}

fn general(magnitude: f64, significant: usize) -> Digits {
    let rounded = scientific(magnitude, significant - 1);
    match rounded.exponent {
        Some(exponent) if (-4..significant as i32).contains(&exponent) => {
            fixed(magnitude, (significant as i32 - 1 - exponent) as usize)
        }
        _ => rounded,
    }
}
