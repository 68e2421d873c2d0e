//! `printf` and `panic`, whose formats are checked against their arguments.

use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::{Amount, Expr, ExprKind, Mode, Piece, Prim, Ty, View};
use crate::syntax::{Pos, ast};

const WIDEST: i32 = 1 << 20;

impl Checker<'_> {
    pub fn formatted(&mut self, name: &str, args: &[ast::Expr], pos: Pos) -> Checked<Expr> {
        let values: Vec<Expr> = args.iter().skip(1).map(|arg| self.printable(arg)).collect();
        let Some(ast::Expr {
            kind: ast::ExprKind::Literal(ast::Literal::String(format)),
            pos: format_pos,
        }) = args.first()
        else {
            return Err(
                Problem::FormatIsNoLiteral(name).at(args.first().map_or(pos, |arg| arg.pos))
            );
        };
        let pieces = parse(format).map_err(|problem| problem.at(*format_pos))?;
        let mut wanted = Vec::new();
        for (piece, spelling) in &pieces {
            if let Piece::Conversion {
                width,
                precision,
                letter,
                ..
            } = piece
            {
                let stars = [width, precision]
                    .into_iter()
                    .filter(|amount| **amount == Some(Amount::Argument));
                wanted.extend(stars.map(|_| (b'*', spelling)).chain([(*letter, spelling)]));
            }
        }
        if wanted.len() != values.len() {
            let mut error = Problem::FormatArity(wanted.len(), values.len()).at(values
                .get(wanted.len())
                .map_or(*format_pos, |extra| extra.pos));
            wanted.get(values.len()).inspect(|(_, spelling)| {
                _ = error.note(format!("`{spelling}` has nothing to print"))
            });
            return Err(error);
        }
        let mut converted = Vec::new();
        for ((letter, spelling), value) in wanted.into_iter().zip(values) {
            let argument = self.format_argument(letter, spelling, value);
            converted.push(self.or_invalid(argument, pos));
        }
        let pieces = pieces.into_iter().map(|(piece, _)| piece).collect();
        Ok(match name {
            "panic" => Expr::value(ExprKind::Panic(pieces, converted), Ty::void(), pos),
            _ => Expr::value(ExprKind::Print(pieces, converted), Prim::Int, pos),
        })
    }

    /// A `str` prints as a `String` does.
    fn printable(&mut self, arg: &ast::Expr) -> Expr {
        let value = self.expr(arg);
        if self.program.view(&value.ty) != Some(View::Str) {
            return value;
        }
        let text = self.call_prelude("owned_text", Vec::new(), vec![value], arg.pos);
        self.or_invalid(text, arg.pos)
    }

    fn format_argument(&self, letter: u8, spelling: &str, value: Expr) -> Checked<Expr> {
        let ty = &value.ty;
        let prim = value.ty.prim();
        let is_string = self.program.view(ty) == Some(View::String);
        let (fits, expected) = match letter {
            b's' => (ty.is_c_string() || is_string, "a string"),
            b'p' => (ty.is_scalar() && prim.is_none(), "a pointer"),
            b'e' | b'f' | b'g' | b'E' | b'F' | b'G' => {
                (prim.is_some_and(Prim::is_float), "a `double`")
            }
            _ => (ty.is_integer(), "an integer"),
        };
        if !fits && !ty.has_error() {
            let mut error = Problem::FormatArgument(spelling, expected, ty).at(value.pos);
            match prim {
                Some(prim) => error.help(format!(
                    "`{}` prints it",
                    if prim.is_float() { "%g" } else { "%d" }
                )),
                None if ty.is_c_string() || is_string => error.help("`%s` prints it"),
                None => &mut error,
            };
            return Err(error);
        }
        Ok(match prim {
            Some(_) if letter == b'*' => value.cast(&Prim::Int.into()),
            Some(_) if let Some(short) = short_size(spelling, letter) => {
                value.cast(&short.into()).cast(&Prim::Int.into())
            }
            Some(prim) => value.cast(
                &if prim.is_float() {
                    Prim::Double
                } else {
                    prim.promoted()
                }
                .into(),
            ),
            None if is_string => value.into_place(Mode::ReadOnly),
            None => value.read(),
        })
    }
}

/// Each piece, and how it is spelt.
fn parse(mut format: &[u8]) -> Result<Vec<(Piece, String)>, Problem<'static>> {
    let mut pieces = Vec::new();
    while !format.is_empty() {
        let start = format;
        let text = take(&mut format, |byte| byte != b'%');
        let piece = if !text.is_empty() {
            Piece::Text(text.to_vec())
        } else if let Some(rest) = format.strip_prefix(b"%%") {
            format = rest;
            Piece::Text(vec![b'%'])
        } else {
            format = &format[1..];
            conversion(&mut format)?
        };
        pieces.push((
            piece,
            String::from_utf8_lossy(&start[..start.len() - format.len()]).into_owned(),
        ));
    }
    Ok(pieces)
}

/// The type to which `h` or `hh` cuts an integer down.
fn short_size(spelling: &str, letter: u8) -> Option<Prim> {
    let is_signed = matches!(letter, b'd' | b'i');
    match (spelling.matches('h').count(), is_signed) {
        _ if !b"diuoxX".contains(&letter) => None,
        (0, _) => None,
        (1, true) => Some(Prim::Short),
        (1, false) => Some(Prim::U16),
        (_, true) => Some(Prim::I8),
        (_, false) => Some(Prim::U8),
    }
}

fn conversion(format: &mut &[u8]) -> Result<Piece, Problem<'static>> {
    let flags = String::from_utf8_lossy(take(format, |byte| b"-+ #0".contains(&byte))).into_owned();
    let width = amount(format)?;
    let has_precision = !take(format, |byte| byte == b'.').is_empty();
    let precision = if has_precision {
        amount(format)?.or(Some(Amount::Fixed(0)))
    } else {
        None
    };
    // The argument's own type gives its size.
    take(format, |byte| b"hlLjzt".contains(&byte));
    match format.split_off_first() {
        Some(letter) if b"diuoxXcspeEfFgG".contains(letter) => Ok(Piece::Conversion {
            flags,
            width,
            precision,
            letter: *letter,
        }),
        Some(other) => Err(Problem::UnknownConversion(*other)),
        None => Err(Problem::UnfinishedConversion),
    }
}

fn amount(format: &mut &[u8]) -> Result<Option<Amount>, Problem<'static>> {
    if let Some(rest) = format.strip_prefix(b"*") {
        *format = rest;
        return Ok(Some(Amount::Argument));
    }
    match String::from_utf8_lossy(take(format, |byte| byte.is_ascii_digit())) {
        digits if digits.is_empty() => Ok(None),
        digits => match digits.parse() {
            Ok(number @ 0..=WIDEST) => Ok(Some(Amount::Fixed(number))),
            _ => Err(Problem::TooWide(WIDEST)),
        },
    }
}

fn take<'a>(format: &mut &'a [u8], test: impl Fn(u8) -> bool) -> &'a [u8] {
    let (taken, rest) = format.split_at(format.iter().take_while(|byte| test(**byte)).count());
    *format = rest;
    taken
}
