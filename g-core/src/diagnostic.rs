//! Errors as data.

use crate::ir::expand_once;
use crate::syntax::{Pos, SourceMap};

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
    Internal => "internal",
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub kind: Kind,
    pub pos: Pos,
    pub headline: String,
    pub remarks: Vec<Remark>,
}

/// A line under the headline.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub label: Label,
    pub text: String,
    /// Another place than the diagnostic's own, whose source is shown.
    pub pos: Option<Pos>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Note,
    /// A fix.
    Help,
}

impl Diagnostic {
    pub fn new(kind: Kind, pos: Pos, headline: impl Into<String>) -> Self {
        Diagnostic {
            kind,
            pos,
            headline: headline.into(),
            remarks: Vec::new(),
        }
    }

    pub fn note(&mut self, text: impl AsRef<str>) -> &mut Self {
        self.remark(Label::Note, text.as_ref(), None)
    }

    pub fn note_at(&mut self, pos: Pos, text: impl AsRef<str>) -> &mut Self {
        self.remark(Label::Note, text.as_ref(), Some(pos))
    }

    pub fn help(&mut self, text: impl AsRef<str>) -> &mut Self {
        self.remark(Label::Help, text.as_ref(), None)
    }

    pub fn with_note(mut self, text: impl AsRef<str>) -> Self {
        self.note(text);
        self
    }

    pub fn with_help(mut self, text: impl AsRef<str>) -> Self {
        self.help(text);
        self
    }

    /// Adds another diagnostic as a note that starts with `lead`, and that one's remarks after it.
    pub fn because(mut self, lead: &str, cause: Diagnostic) -> Self {
        self.note(format!("{lead}{}", cause.headline));
        self.remarks.extend(cause.remarks);
        self
    }

    pub fn has_help(&self) -> bool {
        self.remarks
            .iter()
            .any(|remark| remark.label == Label::Help)
    }

    pub fn replace_help(&mut self, text: impl AsRef<str>) {
        self.remarks.retain(|remark| remark.label != Label::Help);
        self.help(text);
    }

    pub fn says_the_same_as(&self, other: &Diagnostic) -> bool {
        self.headline == other.headline && self.remarks == other.remarks
    }

    /// The text for the user. `map` gives the source of the places that rustc will not show.
    pub fn render(&self, map: &SourceMap) -> String {
        let mut lines = vec![format!("{} [{}]", self.headline, self.kind.name())];
        lines.extend(map.file_excerpt(self.pos));
        for Remark { label, text, pos } in &self.remarks {
            lines.push(match label {
                Label::Note => format!("note: {text}"),
                Label::Help => format!("help: {text}"),
            });
            lines.extend(pos.and_then(|pos| map.excerpt(pos)));
        }
        expand_once(&lines.join("\n"))
    }

    /// The text, without any source.
    pub fn message(&self) -> String {
        self.render(&SourceMap::default())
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

    fn remark(&mut self, label: Label, text: &str, pos: Option<Pos>) -> &mut Self {
        self.remarks.push(Remark {
            label,
            text: text.to_owned(),
            pos,
        });
        self
    }
}

/// The name in `known` that `wrong` may be a slip for: the fewest edits away, with case ignored.
pub fn nearest<S: AsRef<str>>(wrong: &str, known: impl IntoIterator<Item = S>) -> Option<String> {
    let tolerance = wrong.chars().count() / 3;
    let lowered = wrong.to_lowercase();
    let distance = |name: &str| strsim::osa_distance(&lowered, &name.to_lowercase());
    known
        .into_iter()
        .filter(|name| name.as_ref() != wrong)
        .filter(|name| name.as_ref().len().abs_diff(wrong.len()) <= tolerance)
        .map(|name| (distance(name.as_ref()), name.as_ref().to_owned()))
        .filter(|(distance, _)| *distance <= tolerance)
        .min()
        .map(|(_, name)| name)
}

/// "1 argument", "2 arguments".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
