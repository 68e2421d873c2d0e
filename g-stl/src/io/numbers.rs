//! Numbers as text.

use core::fmt::{Display, LowerExp};

pub fn integer_text(number: &impl Display) -> String {
    number.to_string()
}

/// The exponents at which a number is written out, even if that is longer: 100000, not 1e+05.
const EVERYDAY_EXPONENTS: core::ops::Range<i32> = -4..16;

pub fn float_text(number: &(impl Display + LowerExp)) -> String {
    let plain = number.to_string();
    match with_exponent(number) {
        Some(scientific) if scientific.len() < plain.len() => scientific,
        _ => plain,
    }
}

/// In C's form, whose exponent has a sign and at least two digits.
fn with_exponent(number: &impl LowerExp) -> Option<String> {
    let text = format!("{number:e}");
    let (digits, exponent) = text.split_once('e')?;
    let exponent: i32 = exponent.parse().ok()?;
    (!EVERYDAY_EXPONENTS.contains(&exponent)).then(|| format!("{digits}e{exponent:+03}"))
}
