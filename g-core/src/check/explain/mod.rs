//! The wording of errors about names, models and calls: what failed, why, and what would fix it.

mod call_fixes;
mod calls;
mod habits;
mod models;
pub mod names;
mod places;
mod problems;
mod traits;

pub use problems::Problem;

use super::call::coercions::Operand;
use super::call::overloads::{Candidate, Overloads};
use super::call::pending::PendingForm;
use crate::diagnostic::{Diagnostic, Kind, nearest};
use crate::ir::{Callee, ModelDef, Passed, Signature, Ty, join, quoted};
use crate::syntax::{CONSTRUCTOR, Name, Pos, ast};

/// Of a list of candidates, or of the steps down to a cause.
const MOST_LINES: usize = 3;

fn error(kind: Kind, pos: Pos, headline: impl Into<String>) -> Diagnostic {
    Diagnostic::new(kind, pos, headline)
}

fn construction_help(class: &Ty) -> String {
    format!("nothing converts to a class unasked: write `@{class}(...)`")
}

pub fn declaration(name: &str, signature: &Signature) -> String {
    declaration_with_names(name, signature, &[])
}

pub fn declaration_with_names(
    name: &str,
    signature: &Signature,
    names: &[Option<&ast::Ident>],
) -> String {
    let Signature {
        generics,
        params,
        result,
        ..
    } = signature;
    let params = join(params.iter().enumerate().map(|(index, param)| {
        match names.get(index).copied().flatten() {
            Some(name) => format!("{param} {}", name.name),
            None => param.to_string(),
        }
    }));
    let generics = generics.to_string();
    // `operator<` must not run into the bracket after it.
    let name = if name.ends_with('<') && generics.starts_with('<') {
        &format!("{name} ")
    } else {
        name
    };
    let space = if generics.ends_with('}') || name == CONSTRUCTOR && !generics.is_empty() {
        " "
    } else {
        ""
    };
    match name {
        CONSTRUCTOR => format!("{generics}{space}{}({params})", result.ty),
        _ if result.ty.is_void() => format!("fun {name}{generics}{space}({params})"),
        _ => format!("fun {name}{generics}{space}({params}) -> {result}"),
    }
}

pub fn model_text(model: &ModelDef) -> String {
    let generics = model.generics.to_string();
    format!(
        "model {}{}{}",
        generics.trim_start(),
        if generics.is_empty() { "" } else { " " },
        model.head
    )
}

/// A function expression of this type that calls `function`.
fn wrapper(signature: &Signature, function: &str) -> String {
    let names = || (1..=signature.params.len()).map(|number| format!("x{number}"));
    format!(
        "fun({}): {function}({})",
        join(
            signature
                .params
                .iter()
                .zip(names())
                .map(|(param, name)| format!("{param} {name}"))
        ),
        join(names())
    )
}

/// Adds to `error` why nothing meets an operation. `own` are the model's functions of that name,
/// and `siblings` the names of all its functions.
pub fn unmet_operation(
    error: Diagnostic,
    name: &str,
    wanted: &Signature,
    own: &[Candidate],
    siblings: Vec<Name>,
    cause: Diagnostic,
) -> Diagnostic {
    match (own, cause.kind) {
        (_, Kind::Dangling) => {
            let by_value = Passed::value(wanted.result.ty.clone());
            error
                .with_note(format!(
                    "the concept asks for a reference, but `{name}` gives a temporary"
                ))
                .with_help(format!(
                    "return a reference here, or write `-> {by_value}` in the concept"
                ))
        }
        ([function], _) => {
            let function = declaration(&function.name, &function.signature);
            error.because(&format!("its `{function}` does not fit: "), cause)
        }
        ([], Kind::NoOverload | Kind::UnknownName) => match nearest(name, siblings) {
            Some(near) => error.with_help(format!(
                "the model has a function `{near}`; is that misspelt?"
            )),
            None => error.with_help(
                "define it in the model, or declare a function that fits before the model",
            ),
        },
        _ => error.because("what is in scope does not fit: ", cause),
    }
}

/// `given` describes a function that cannot serve as a `wanted`.
pub fn unadaptable(
    given: &str,
    wanted: &Ty,
    overloads: &Overloads,
    cause: &Diagnostic,
    pos: Pos,
) -> Diagnostic {
    let headline = format!("expected {}, found {given}", quoted(wanted));
    let error = error(Kind::Mismatch, pos, headline).with_note(&cause.headline);
    match (wanted.signature(), cause.kind) {
        (Some(signature), Kind::Dangling) => {
            let result = &signature.result;
            let by_value = Passed::value(result.ty.clone());
            error.with_help(format!(
                "`-> {result}` in a function type asks for a reference; \
                 `-> {by_value}` there takes either"
            ))
        }
        (Some(signature), Kind::Mismatch) if !wanted.is_polymorphic() => {
            let name = if overloads.value.is_some() {
                "f"
            } else {
                &overloads.name
            };
            error.with_help(format!(
                "function types do not convert; wrap it: `{}`",
                wrapper(signature, name)
            ))
        }
        _ => error,
    }
}

pub fn described(operand: &Operand) -> String {
    match operand {
        Operand::Expr(expr) => quoted(&expr.ty),
        Operand::Overloads(Overloads { candidates, .. }) if candidates.len() == 1 => {
            shown(&candidates[0])
        }
        Operand::Overloads(overloads) => format!("the function `{}`", overloads.name),
        Operand::Pending(pending) => match &pending.form {
            PendingForm::Call(overloads, _) => format!("a call of `{}`", overloads.name),
            PendingForm::Variant(..) => "an `Option` or `Result`".into(),
            PendingForm::Conditional(..) => "a conditional".into(),
        },
        Operand::Choices(choices) => choices
            .options
            .iter()
            .map(|choice| quoted(&choice.ty))
            .collect::<Vec<_>>()
            .join(" or "),
    }
}

fn shown(candidate: &Candidate) -> String {
    let text = declaration(&candidate.name, &candidate.signature);
    match &candidate.callee {
        Callee::Operation(dict, _) => format!("`{text}` of `{}`", dict.model),
        _ => format!("`{text}`"),
    }
}

fn list(error: &mut Diagnostic, lines: impl ExactSizeIterator<Item = String>) {
    let others = lines.len().saturating_sub(MOST_LINES);
    lines.take(MOST_LINES).for_each(|line| _ = error.note(line));
    if others > 0 {
        error.note(format!("and {others} more"));
    }
}
