//! Numbers as programs and people write them.

use super::error::{ReadError, WriteError, shown};
use super::options::DecimalMark;
use std::fmt::Display;
use std::str::FromStr;

/// As `str::parse`, except that `12.0` and `1.2e1` serve as integers too.
pub fn parse<T: FromStr>(text: &str) -> Option<T> {
    text.parse().ok().or_else(|| as_integer(text)?.parse().ok())
}

/// The digits of a number that has no fraction. It never passes through a float, which would round.
fn as_integer(text: &str) -> Option<String> {
    text.parse::<f64>().ok().filter(|value| value.is_finite())?;
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let shift = i64::from(exponent.parse::<i8>().ok()?) - fraction.len() as i64;
    let digits = format!("{whole}{fraction}");
    let zeros = "0".repeat(shift.unsigned_abs() as usize);
    if shift >= 0 {
        return Some(digits + &zeros);
    }
    digits.strip_suffix(&zeros).map(str::to_owned)
}

pub fn weight<W: FromStr>(text: &str, line: usize) -> Result<W, ReadError> {
    parse(text).ok_or_else(|| ReadError::expected(line, "a weight", text))
}

/// Whether the text is a finite number with either decimal mark.
pub fn is_number(text: &str) -> bool {
    let is_integer = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    is_integer
        || plain(text, DecimalMark::Point)
            .or_else(|| plain(text, DecimalMark::Comma))
            .is_some()
}

/// The number as Rust writes it, if it is one with this decimal mark.
pub fn plain(text: &str, mark: DecimalMark) -> Option<String> {
    let (decimal, thousands) = match mark {
        DecimalMark::Point => ('.', ','),
        DecimalMark::Comma => (',', '.'),
    };
    let (sign, text) = match text.strip_prefix(['-', '−']) {
        Some(rest) => ("-", rest),
        None => ("", text.strip_prefix('+').unwrap_or(text)),
    };
    if !text.starts_with(|first: char| first.is_ascii_digit() || first == decimal) {
        return None;
    }
    let (whole, fraction) = text.split_at(text.find(decimal).unwrap_or(text.len()));
    if fraction.len() == 1 && mark == DecimalMark::Comma {
        return None;
    }
    let whole = ungrouped(whole, thousands)?;
    let number = format!("{sign}{whole}{}", fraction.replacen(decimal, ".", 1));
    number.parse::<f64>().is_ok().then_some(number)
}

fn ungrouped(whole: &str, thousands: char) -> Option<String> {
    let groups: Vec<&str> = whole
        .split([thousands, ' ', '\u{a0}', '\u{202f}', '\'', '’'])
        .collect();
    let is_grouped = (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    (groups.len() == 1 || is_grouped).then(|| groups.concat())
}

/// What a column's numbers show about their decimal mark, which settles those such as `1,234`.
#[derive(Default)]
pub struct Notation {
    given: Option<DecimalMark>,
    /// Whether something besides the numbers suggests that `1.300` may be 1300.
    doubts_points: bool,
    has_point: bool,
    has_comma: bool,
    has_points_between_thousands: bool,
}

impl Notation {
    pub fn of<'a>(
        column: impl Iterator<Item = &'a str>,
        given: Option<DecimalMark>,
        doubts_points: bool,
    ) -> Self {
        let mut notation = Notation {
            given,
            doubts_points,
            ..Notation::default()
        };
        // Without a comma, a number can only be what Rust takes it for.
        let column: Vec<&str> = column.filter(|text| text.contains([',', '.'])).collect();
        if !doubts_points && !column.iter().any(|text| text.contains(',')) {
            return notation;
        }
        for text in column {
            match (
                plain(text, DecimalMark::Point),
                plain(text, DecimalMark::Comma),
            ) {
                (Some(_), None) => notation.has_point = true,
                (None, Some(_)) => {
                    notation.has_comma = true;
                    notation.has_points_between_thousands |= text.contains('.');
                }
                _ => {}
            }
        }
        notation
    }

    pub fn weight<W: FromStr>(&self, text: &str, line: usize) -> Result<W, ReadError> {
        let may_group_by_points =
            self.has_comma || self.doubts_points || self.given == Some(DecimalMark::Comma);
        if !may_group_by_points && let Some(weight) = parse(text) {
            return Ok(weight);
        }
        let number = match self.given {
            Some(mark) => plain(text, mark),
            None => self.reading(text, line)?,
        };
        let is_word = !text.contains(['.', ',']) || self.given.is_none();
        let weight = match number {
            Some(number) => parse(&number),
            None => is_word.then(|| parse(text)).flatten(),
        };
        weight.ok_or_else(|| ReadError::expected(line, "a weight", text))
    }

    fn reading(&self, text: &str, line: usize) -> Result<Option<String>, ReadError> {
        let by_point = plain(text, DecimalMark::Point);
        let by_comma = plain(text, DecimalMark::Comma);
        let (Some(first), Some(second)) = (&by_point, &by_comma) else {
            return Ok(by_point.or(by_comma));
        };
        let is_like_the_others = text.contains(',') || self.has_points_between_thousands;
        match (self.has_point, self.has_comma) {
            _ if first == second => Ok(by_point),
            (true, false) => Ok(by_point),
            (false, false) if text.contains('.') && !self.doubts_points => Ok(by_point),
            (false, true) if is_like_the_others => Ok(by_comma),
            _ => {
                let doubt = format!("{} may be {first} or {second}", shown(text));
                Err(ReadError::ambiguous(line, doubt, "decimal_mark"))
            }
        }
    }
}

/// A weight as a format wants it, so that its `Display` cannot write anything but a number.
pub fn written(weight: impl Display) -> Result<String, WriteError> {
    let text = weight.to_string();
    match text.parse::<f64>() {
        Ok(_) => Ok(text),
        Err(_) => Err(WriteError(format!(
            "the weight {} is not a number",
            shown(&text)
        ))),
    }
}

/// A weight for a format that has only integers.
pub fn written_integer(weight: impl Display, format: &str) -> Result<i64, WriteError> {
    let text = weight.to_string();
    parse(&text).ok_or_else(|| {
        WriteError(format!(
            "{format} has integers of at most 64 bits, not {}",
            shown(&text)
        ))
    })
}
