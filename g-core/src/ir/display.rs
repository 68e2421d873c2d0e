//! Types and signatures in G's own syntax. The alternate form (`{:#}`) expands aliases.

use super::{Generics, Mode, ModelRef, Passed, Signature, Spelling, Ty, TyKind};
use crate::syntax::{CONSTRUCTOR, Name};
use std::fmt::{self, Display, Formatter};

const LONGEST_QUOTE: usize = 400;
const EXPANSION: &str = " (which is `";

/// In backquotes, followed by the expansion if an alias hides it.
pub fn quoted(item: &impl Display) -> String {
    let shorten = |text: String| match text.char_indices().nth(LONGEST_QUOTE) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text,
    };
    let written = shorten(item.to_string());
    let expanded = shorten(format!("{item:#}"));
    if written == expanded {
        format!("`{written}`")
    } else {
        format!("`{written}`{EXPANSION}{expanded}`)")
    }
}

/// Keeps the first of the equal expansions that [`quoted`] has put in a message.
pub fn expand_once(message: &str) -> String {
    let mut parts = message.split(EXPANSION);
    let mut text = parts.next().unwrap_or_default().to_owned();
    let mut seen = Vec::new();
    for part in parts {
        match part.split_once("`)") {
            Some((expansion, rest)) if seen.contains(&expansion) => text += rest,
            first => {
                seen.extend(first.map(|(expansion, _)| expansion));
                text.extend([EXPANSION, part]);
            }
        }
    }
    text
}

pub fn join<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(", ")
}

/// How a message names a function.
pub fn function_name(name: &str, result: &Ty) -> String {
    if name == CONSTRUCTOR {
        result.to_string()
    } else {
        name.to_owned()
    }
}

fn list<T: Display>(f: &mut Formatter, open: &str, items: &[T], close: &str) -> fmt::Result {
    f.write_str(open)?;
    for (index, item) in items.iter().enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        item.fmt(f)?;
    }
    f.write_str(close)
}

/// A function type is bracketed before a suffix, which would otherwise belong to its result.
fn suffixed(f: &mut Formatter, ty: &Ty, suffix: &str) -> fmt::Result {
    let bracket = ty.signature().is_some() && !suffix.is_empty();
    list(
        f,
        if bracket { "(" } else { "" },
        &[ty],
        if bracket { ")" } else { "" },
    )?;
    f.write_str(suffix)
}

impl Display for Ty {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if let (Spelling::Alias(name, args), false) = (self.spelling(), f.alternate()) {
            return if args.is_empty() {
                f.write_str(name)
            } else {
                list(f, &format!("{name}<"), args, ">")
            };
        }
        match self.kind() {
            _ if self.is_too_large() => f.write_str("..."),
            _ if let Some(members) = self.as_tuple() => list(f, "(", members, ")"),
            _ if let Some((element, length)) = self.as_array() => {
                list(f, "[", &[element], &format!("; {length}]"))
            }
            TyKind::Void => f.write_str("void"),
            TyKind::Model(dict) => dict.model.fmt(f),
            TyKind::Null => f.write_str("null"),
            TyKind::Error => f.write_str("?"),
            TyKind::Prim(prim) => f.write_str(prim.name()),
            TyKind::Param(param) => f.write_str(&param.name),
            TyKind::Pointer {
                target,
                mutable: true,
            } => suffixed(f, target, "*"),
            TyKind::Pointer { target, .. } if target.pointee().is_some() => {
                suffixed(f, target, " const*")
            }
            TyKind::Pointer { target, .. } => f
                .write_str("const ")
                .and_then(|()| suffixed(f, target, "*")),
            TyKind::Record(record) if record.written == 0 => f.write_str(&record.name),
            TyKind::Record(record) => list(
                f,
                &format!("{}<", record.name),
                &record.args[..record.written],
                ">",
            ),
            TyKind::Function(signature) => f.write_str("fun").and_then(|()| signature.fmt(f)),
        }
    }
}

impl Display for Passed {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let suffix = match self.mode {
            Mode::ReadOnly => "",
            Mode::Mutable => "!",
            Mode::Value => "@",
        };
        suffixed(f, &self.ty, suffix)
    }
}

impl Display for Signature {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.generics.fmt(f)?;
        let has_clause = !(self.generics.models.is_empty() && self.generics.equations.is_empty());
        list(f, if has_clause { " (" } else { "(" }, &self.params, ")")?;
        if self.result.ty.is_void() {
            Ok(())
        } else {
            list(f, " -> ", &[&self.result], "")
        }
    }
}

impl Display for Generics {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        if !self.params.is_empty() {
            write!(f, "<{}>", join(self.params.iter().map(|param| &param.name)))?;
        }
        let models = self.models.iter().map(|assumed| assumed.model.to_string());
        let clause = join(models.chain(self.equations.iter().map(Name::to_string)));
        if clause.is_empty() {
            Ok(())
        } else {
            write!(f, " where {{ {clause} }}")
        }
    }
}

impl Display for ModelRef {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        list(f, &format!("{}<", self.name), &self.args, ">")
    }
}
