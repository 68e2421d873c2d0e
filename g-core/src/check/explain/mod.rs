//! The wording of errors about names, models and calls: what failed, why, and what would fix it.

mod call_fixes;
mod calls;
mod models;
pub mod names;
mod places;

use super::call::coercions::Operand;
use super::call::overloads::{Candidate, Overloads};
use crate::diagnostic::Diagnostic;
use crate::ir::{Callee, ModelDef, Signature, join, quoted};
use crate::syntax::{CONSTRUCTOR, ast};

/// Of a list of candidates, or of the steps down to a cause.
const MOST_LINES: usize = 3;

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
pub fn wrapper(signature: &Signature, function: &str) -> String {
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

pub fn described(operand: &Operand) -> String {
    match operand {
        Operand::Expr(expr) => quoted(&expr.ty),
        Operand::Overloads(Overloads { candidates, .. }) if candidates.len() == 1 => {
            shown(&candidates[0])
        }
        Operand::Overloads(overloads) => format!("the function `{}`", overloads.name),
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
