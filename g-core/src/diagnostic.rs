//! Errors as data.

use crate::syntax::Pos;

macro_rules! kinds {
    ($($kind:ident => $name:literal,)*) => {
        /// What went wrong. Each kind has a case in `tests/ui` and an entry in `docs/errors.md`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind { $($kind,)* }

        impl Kind {
            pub const ALL: &[Kind] = &[$(Kind::$kind,)*];

            pub fn name(self) -> &'static str {
                match self { $(Kind::$kind => $name,)* }
            }
        }
    };
}

kinds! {
    Syntax => "syntax",
    Attribute => "attribute",
    Import => "import",
    UnknownName => "unknown-name",
    Private => "private",
    Duplicate => "duplicate",
    Undefined => "undefined",
    InvalidType => "invalid-type",
    WhereClause => "where-clause",
    MissingModel => "missing-model",
    AmbiguousModel => "ambiguous-model",
    InvalidModel => "invalid-model",
    NoOverload => "no-overload",
    AmbiguousCall => "ambiguous-call",
    Mismatch => "mismatch",
    ReadOnly => "read-only",
    Construction => "construction",
    Dangling => "dangling",
    Moved => "moved",
    ControlFlow => "control-flow",
    Format => "format",
    Inexpressible => "inexpressible",
    NotSafe => "not-safe",
    UnneededConstraint => "unneeded-constraint",
    Limit => "limit",
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub kind: Kind,
    pub pos: Pos,
    pub message: String,
}

impl Diagnostic {
    pub fn new(kind: Kind, pos: Pos, message: impl Into<String>) -> Self {
        Diagnostic {
            kind,
            pos,
            message: message.into(),
        }
    }

    pub fn note(&mut self, text: impl AsRef<str>) -> &mut Self {
        self.line("note", text.as_ref())
    }

    pub fn help(&mut self, text: impl AsRef<str>) -> &mut Self {
        self.line("help", text.as_ref())
    }

    pub fn with_note(mut self, text: impl AsRef<str>) -> Self {
        self.note(text);
        self
    }

    pub fn with_help(mut self, text: impl AsRef<str>) -> Self {
        self.help(text);
        self
    }

    pub fn headline(&self) -> &str {
        self.message.lines().next().unwrap_or_default()
    }

    pub fn suggest<S: AsRef<str>>(
        &mut self,
        wrong: &str,
        known: impl IntoIterator<Item = S>,
    ) -> &mut Self {
        match nearest(wrong, known) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    fn line(&mut self, label: &str, text: &str) -> &mut Self {
        self.message.push_str(&format!("\n{label}: {text}"));
        self
    }
}

/// The name in `known` that `wrong` may be a slip for.
pub fn nearest<S: AsRef<str>>(wrong: &str, known: impl IntoIterator<Item = S>) -> Option<String> {
    let tolerance = wrong.chars().count() / 3;
    known
        .into_iter()
        .filter(|name| {
            name.as_ref() != wrong && name.as_ref().len().abs_diff(wrong.len()) <= tolerance
        })
        .map(|name| {
            (
                edit_distance(wrong, name.as_ref()),
                name.as_ref().to_owned(),
            )
        })
        .filter(|(distance, _)| *distance <= tolerance)
        .min()
        .map(|(_, name)| name)
}

/// "1 argument", "2 arguments".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Insertions, deletions, replacements and swaps of neighbours, with case ignored.
fn edit_distance(a: &str, b: &str) -> usize {
    let letters = |text: &str| text.to_lowercase().chars().collect::<Vec<_>>();
    let (a, b) = (letters(a), letters(b));
    let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            table[i][j] = if i == 0 || j == 0 {
                i + j
            } else {
                let replace = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
                let swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                let swap = if swapped {
                    table[i - 2][j - 2] + 1
                } else {
                    usize::MAX
                };
                replace
                    .min(swap)
                    .min(table[i - 1][j] + 1)
                    .min(table[i][j - 1] + 1)
            };
        }
    }
    table[a.len()][b.len()]
}
