//! Warnings: code that has a meaning, but likely not the one that its author reads in it.

use crate::ir::expand_once;
use crate::syntax::{Pos, SourceMap};

macro_rules! traps {
    ($($trap:ident => $name:literal,)*) => {
        /// What a warning is about. Each has an entry in `docs/errors.md`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Trap { $($trap,)* }

        impl Trap {
            pub const ALL: &[Trap] = &[$(Trap::$trap,)*];

            /// As `#[g(allow(...))]` names it.
            pub fn name(self) -> &'static str {
                match self { $(Trap::$trap => $name,)* }
            }
        }
    };
}

traps! {
    Narrowing => "narrowing",
    Signs => "signs",
    Precedence => "precedence",
    Negation => "negation",
    Comma => "comma",
    MissingCase => "missing_case",
    Fallthrough => "fallthrough",
    Misspelling => "misspelling",
}

#[derive(Clone, Debug, PartialEq)]
pub struct Warning {
    pub trap: Trap,
    pub pos: Pos,
    pub headline: String,
    pub help: String,
}

impl Trap {
    pub fn named(name: &str) -> Option<Trap> {
        Trap::ALL.iter().copied().find(|trap| trap.name() == name)
    }

    pub fn at(self, pos: Pos, headline: impl Into<String>, help: impl Into<String>) -> Warning {
        Warning {
            trap: self,
            pos,
            headline: headline.into(),
            help: help.into(),
        }
    }
}

impl Warning {
    /// The text for the user. `map` gives the source of a place that rustc will not show.
    pub fn render(&self, map: &SourceMap) -> String {
        let name = self.trap.name();
        let mut lines = vec![format!("{} [{name}]", self.headline)];
        lines.extend(map.file_excerpt(self.pos));
        lines.push(format!("help: {}", self.help));
        lines.push(format!("note: `#[g(allow({name}))]` silences this"));
        expand_once(&lines.join("\n"))
    }

    /// The text, without any source.
    pub fn message(&self) -> String {
        self.render(&SourceMap::default())
    }
}
