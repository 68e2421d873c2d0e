//! Weights as a spreadsheet shows them: `$1,200.50`, `12 km` or `25%`.

use crate::files::error::{ReadError, shown};
use crate::files::numbers::{Notation, is_number};
use crate::files::options::DecimalMark;
use std::str::FromStr;

const CURRENCIES: [char; 6] = ['$', '€', '£', '¥', '₹', '₽'];

const UNITS: &str = "% km m cm mm mi mile miles ft h hr hrs hour hours min mins minutes s sec ms \
                     day days kg g t lb lbs kbps mbps gbps eur usd gbp chf";

pub fn is_unit(text: &str) -> bool {
    text.strip_prefix(CURRENCIES) == Some("")
        || UNITS.split(' ').any(|unit| unit.eq_ignore_ascii_case(text))
}

/// The number and its unit, if it has one.
fn split(cell: &str) -> Option<(String, &str)> {
    let unsigned = cell.strip_prefix('-').unwrap_or(cell);
    let (number, unit) = match unsigned.strip_prefix(CURRENCIES) {
        Some(rest) => (rest, &unsigned[..unsigned.len() - rest.len()]),
        None => unsigned.split_at(unsigned.rfind(|last: char| last.is_ascii_digit())? + 1),
    };
    let unit = is_unit(unit.trim()).then_some(unit.trim())?;
    let number = format!("{}{}", &cell[..cell.len() - unsigned.len()], number.trim());
    is_number(&number).then_some((number, unit))
}

/// Whether the cell is a number, with or without a unit.
pub fn is_amount(cell: &str) -> bool {
    is_number(cell) || split(cell).is_some()
}

/// How a column writes its weights.
pub struct Amounts<'a> {
    notation: Notation,
    /// That of the first weight, which all must have.
    unit: Option<&'a str>,
}

impl<'a> Amounts<'a> {
    pub fn of(
        column: impl Iterator<Item = &'a str>,
        mark: Option<DecimalMark>,
        doubts_points: bool,
    ) -> Self {
        let mut column = column.filter(|cell| !cell.is_empty()).peekable();
        let unit = column.peek().and_then(|cell| Some(split(cell)?.1));
        let notation = if unit.is_some() {
            let numbers = Vec::from_iter(column.filter_map(|cell| Some(split(cell)?.0)));
            Notation::of(numbers.iter().map(String::as_str), mark, doubts_points)
        } else {
            Notation::of(column, mark, doubts_points)
        };
        Amounts { notation, unit }
    }

    pub fn weight<W: FromStr>(&self, cell: &str, line: usize) -> Result<W, ReadError> {
        // A type of weight may read units itself.
        let Some(unit) = self.unit.filter(|_| cell.parse::<W>().is_err()) else {
            return self.notation.weight(cell, line);
        };
        let refusal = || ReadError::expected(line, &format!("a weight in {}", shown(unit)), cell);
        let found = split(cell).filter(|found| found.1.eq_ignore_ascii_case(unit));
        let (number, _) = found.ok_or_else(refusal)?;
        if unit != "%" {
            return self.notation.weight(&number, line);
        }
        let percent: f64 = self.notation.weight(&number, line)?;
        let share = crate::files::numbers::parse(&format!("{percent}e-2"));
        share.ok_or_else(|| ReadError::expected(line, "a weight", cell))
    }
}
