//! The pipeline.

use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Program, UnitId};
use crate::request::{Import, Request};
use crate::syntax::{Parsed, Pos};
use crate::warning::Warning;
use crate::{analysis, check, emit, interface, limits, syntax};
use proc_macro2::{Literal, Span, TokenStream};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;

/// Where a block stands.
#[derive(Default)]
pub struct Origin {
    /// Tells it from any block with the same text, in this crate or another.
    pub place: String,
    /// Where its `.g` files are.
    pub folder: Option<PathBuf>,
}

pub struct Compiled {
    pub rust: TokenStream,
    pub errors: Vec<(Span, Diagnostic)>,
    pub warnings: Vec<(Span, Warning)>,
    /// The whole block, as another would import it.
    pub export: Import,
}

/// One call of the macro: either a question for rustc, or the block's expansion.
pub fn expand(input: TokenStream, origin: &Origin) -> TokenStream {
    let Some(request) = Request::parse(input) else {
        return quote::quote!(
            ::core::compile_error! {"this macro is internal: write `g! { ... }`"}
        );
    };
    let parsed = syntax::parse(
        request.source.clone(),
        origin.folder.as_deref(),
        &request.conditions,
    );
    if parsed.conditions.len() + parsed.rust_paths.len() <= limits::CALLBACKS {
        if let Some(condition) = parsed.conditions.get(request.conditions.len()) {
            return request.ask_condition(condition);
        }
        if let Some(question) = crate::imports::next_question(&request, &parsed) {
            return question;
        }
    }
    translate(&request, &parsed, origin).rust
}

/// Compiles a block whose questions have all been answered.
pub fn compile(request: &Request, origin: &Origin) -> Compiled {
    translate(
        request,
        &syntax::parse(
            request.source.clone(),
            origin.folder.as_deref(),
            &request.conditions,
        ),
        origin,
    )
}

fn translate(request: &Request, parsed: &Parsed, origin: &Origin) -> Compiled {
    let mut errors = parsed.errors.clone();
    let linked = link(request, parsed, identity(request, origin), &mut errors);
    let check::Outcome {
        mut unit,
        errors: found,
        warnings,
    } = check::check(parsed, linked.program, &linked.imports);
    errors.extend(found);
    let is_whole = errors.is_empty() && linked.poisoned.is_none();
    errors.extend(analysis::analyse(&mut unit, is_whole));
    errors.sort_by_key(|error| error.pos);
    errors.dedup_by(|a, b| a.pos == b.pos && a.says_the_same_as(b));

    let poisoned = linked.poisoned.is_some() || !errors.is_empty();
    // A block with errors may not mean what the warnings would say.
    let warnings = if poisoned {
        Vec::new()
    } else {
        to_give(parsed, warnings)
    };
    let own = (
        unit.program.unit,
        Literal::string(&interface::write(&unit.program, poisoned)),
    );
    let export = Import {
        module: unit.root.index,
        units: [own].into_iter().chain(linked.interfaces).collect(),
    };
    let rust = emit::emit(&emit::Input {
        unit: &unit,
        parsed,
        request,
        export: &export,
        errors: &errors,
        warnings: &warnings,
        poisoned,
        poisoned_import: linked.poisoned,
    });
    let errors = errors
        .into_iter()
        .map(|error| (parsed.map.span(error.pos), error))
        .collect();
    let warnings = warnings
        .into_iter()
        .map(|warning| (parsed.map.span(warning.pos), warning))
        .collect();
    Compiled {
        rust,
        errors,
        warnings,
        export,
    }
}

/// The parser's warnings and the checker's, in order, without those that are allowed.
fn to_give(parsed: &Parsed, mut warnings: Vec<Warning>) -> Vec<Warning> {
    warnings.extend(parsed.warnings.iter().cloned());
    warnings.retain(|warning| !parsed.allows(warning));
    warnings.sort_by_key(|warning| (warning.pos, warning.trap.name()));
    warnings.dedup_by_key(|warning| (warning.pos, warning.trap));
    warnings
}

fn identity(request: &Request, origin: &Origin) -> UnitId {
    let mut hasher = DefaultHasher::new();
    (&origin.place, request.source.to_string()).hash(&mut hasher);
    hasher.finish()
}

struct Linked {
    program: Program,
    imports: check::Imports,
    interfaces: Vec<(UnitId, Literal)>,
    /// An imported block that had errors.
    poisoned: Option<UnitId>,
}

fn link(request: &Request, parsed: &Parsed, unit: UnitId, errors: &mut Vec<Diagnostic>) -> Linked {
    let mut program = Program::new(unit);
    let mut modules = Vec::new();
    let mut interfaces = Vec::<(UnitId, Literal)>::new();
    let mut poisoned = None;
    for (index, import) in request.imports.iter().enumerate() {
        let mut module = import.id();
        for (unit, literal) in &import.units {
            if program.libraries.get(*unit).is_some() {
                continue;
            }
            let Some(read) = interface::read(literal.to_string().trim_matches('"')) else {
                module = None;
                break;
            };
            poisoned = poisoned.or(read.poisoned.then_some(*unit));
            program.libraries.push(read.library);
            interfaces.push((*unit, literal.clone()));
        }
        if module.is_none() {
            let pos = index
                .checked_sub(1)
                .and_then(|index| parsed.rust_paths.get(index))
                .map_or(Pos::default(), |(_, pos)| *pos);
            let error = Diagnostic::new(
                Kind::Import,
                pos,
                "this module was compiled by an incompatible version of G",
            );
            errors.push(error.with_help("make both crates depend on the same version of `g-lang`"));
        }
        modules.push(module);
    }
    if parsed.conditions.len() + parsed.rust_paths.len() > limits::CALLBACKS {
        let message = format!(
            "this block has `use` paths and `cfg` conditions past the limit of {}",
            limits::CALLBACKS
        );
        let pos = parsed
            .rust_paths
            .last()
            .map_or(Pos::default(), |(_, pos)| *pos);
        errors.push(
            Diagnostic::new(Kind::Limit, pos, message)
                .with_help("gather some in a module with `pub use`"),
        );
    }
    let prelude = if modules.is_empty() {
        None
    } else {
        modules.remove(0)
    };
    Linked {
        program,
        imports: check::Imports { prelude, modules },
        interfaces,
        poisoned,
    }
}
