//! Why a body is not safe.

use crate::syntax::Pos;

pub type Checked<T = ()> = Result<T, Fault>;

#[derive(Clone)]
pub struct Fault {
    pub pos: Pos,
    /// Completes "it ...".
    pub reason: String,
    /// The other places that have a part in it.
    pub notes: Vec<(Pos, &'static str)>,
    pub help: Option<String>,
}

impl Fault {
    pub fn new(pos: Pos, reason: impl Into<String>) -> Fault {
        Fault {
            pos,
            reason: reason.into(),
            notes: Vec::new(),
            help: None,
        }
    }

    pub fn with_note(mut self, pos: Pos, note: &'static str) -> Fault {
        self.notes.push((pos, note));
        self
    }

    /// For a fault that a claim of lawfulness may mend.
    pub fn offering_laws(self) -> Fault {
        self.with_help("if it obeys its laws, vouch for it with `#[unsafe(lawful)]`")
    }

    pub fn with_help(mut self, help: impl Into<String>) -> Fault {
        self.help = Some(help.into());
        self
    }
}

/// Keeps the first step and the last, so that reasons do not grow along a chain of calls.
pub fn because(step: &str, cause: &str) -> String {
    match cause.rsplit_once(", which ") {
        Some((_, last)) if last.starts_with("in the end ") => format!("{step}, which {last}"),
        Some((_, last)) => format!("{step}, which in the end {last}"),
        None => format!("{step}, which {cause}"),
    }
}
