//! The errors about what cannot be boxed.

use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Obstacle, Ty, quoted};
use crate::limits;
use crate::syntax::Pos;

/// Why the functions of a type cannot be listed either.
pub enum Unlistable {
    Foreign,
    GenericType,
    GenericValue(Pos),
}

impl Unlistable {
    pub fn added_to(&self, mut error: Diagnostic) -> Diagnostic {
        let lead = "nor can its block list every function of the type";
        match self {
            Unlistable::Foreign => error.note(format!("{lead}: that is another block")),
            Unlistable::GenericType => {
                error.note(format!("{lead}: it depends on a parameter from outside it"))
            }
            Unlistable::GenericValue(pos) => error.note_at(
                *pos,
                format!("{lead}: one stands in generic code, or holds a loan"),
            ),
        };
        error
    }
}

/// `because` says what makes it data.
pub fn unstorable(ty: &Ty, because: &str, obstacle: &Obstacle, pos: Pos) -> Diagnostic {
    let headline = format!(
        "a polymorphic function of the type {} cannot be {because}",
        quoted(ty)
    );
    let note = format!(
        "it would be compiled once, with its type parameters boxed, but {}",
        reason(obstacle)
    );
    Diagnostic::new(Kind::Inexpressible, pos, headline)
        .with_note(note)
        .with_help(way_round(obstacle))
        .with_help("or use one instance of it, such as `f<|int|>`")
}

pub fn unboxable_recursion(function: &str, obstacle: &Obstacle, pos: Pos) -> Diagnostic {
    let headline = format!("G cannot translate this polymorphic recursion of `{function}`");
    let note = format!(
        "the type arguments that grow are boxed in each round, but {}",
        reason(obstacle)
    );
    Diagnostic::new(Kind::Inexpressible, pos, headline)
        .with_note(note)
        .with_help(way_round(obstacle))
}

pub fn fixed_place(pos: Pos) -> Diagnostic {
    let headline =
        "this polymorphic function has a Rust type of its own, and cannot be changed or pointed to";
    Diagnostic::new(Kind::Inexpressible, pos, headline)
        .with_help("copy it to a variable with `let`, and use that")
}

fn reason(obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Inside(ty) => format!("{} needs the layout of the real type", quoted(ty)),
        Obstacle::RecordByReference(passed) => {
            format!("a record of boxes cannot stand for the object behind `{passed}`")
        }
        Obstacle::TooManyMembers(ty) => {
            let most = limits::BOXED_MEMBERS;
            format!("{} has more than {most} members in all", quoted(ty))
        }
        Obstacle::Mutable(passed) => format!("a box cannot stand for the object behind `{passed}`"),
        Obstacle::MutableBeside(changed, outlet) => {
            format!(
                "`{outlet}` could point into an object that moves into `{changed}` after the call"
            )
        }
        Obstacle::FunctionByReference(ty) => format!("{} is returned by reference", quoted(ty)),
        Obstacle::LastingResult(result) => {
            format!("a loan of the result `{result}` could outlast its box")
        }
        Obstacle::RustTrait(model) => format!("a box lacks the Rust trait {}", quoted(model)),
        Obstacle::KeptModel(ty) => format!("{} keeps the model of a constraint", quoted(ty)),
        Obstacle::GenericOperation => "it is generic itself".into(),
        Obstacle::TooManyModels => {
            format!("it needs more than {} models", limits::NESTED_MODELS)
        }
        Obstacle::InOperation(name, model, inner) => {
            format!("in `{name}` of {}, {}", quoted(model), reason(inner))
        }
    }
}

fn way_round(obstacle: &Obstacle) -> &'static str {
    match obstacle {
        Obstacle::Inside(_) | Obstacle::TooManyMembers(_) | Obstacle::KeptModel(_) => {
            "make the whole type a type parameter, with a concept for what is done to it"
        }
        Obstacle::Mutable(_) | Obstacle::MutableBeside(..) => {
            "take the value with `@`, and return the new one"
        }
        Obstacle::RecordByReference(_) => "pass the record by value, with `@`",
        Obstacle::FunctionByReference(_) | Obstacle::LastingResult(_) => {
            "return it by value, with `@`"
        }
        Obstacle::RustTrait(_) => "ask for a G concept, and model that with the Rust trait",
        Obstacle::GenericOperation | Obstacle::TooManyModels | Obstacle::InOperation(..) => {
            "ask for a smaller concept, with only the operations that are used"
        }
    }
}
