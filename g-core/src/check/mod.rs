//! From the syntax tree to the checked program.
//!
//! Declarations are checked in order, each body once, against what is in scope where it stands.
//! A mistake is reported and becomes an invalid node, which draws no further errors.
//!
//! | folder | job |
//! | --- | --- |
//! | `scope` | the names, models and equations that hold at a place |
//! | `solve` | model lookup, and the closure of a where clause |
//! | `types` | written types, paths and where clauses |
//! | `items` | declarations |
//! | `body` | statements and expressions |
//! | `call` | deduction, conversions and overloading |
//! | `explain` | the wording of every error |
//! | `warnings` | the traps that draw a warning |

mod body;
mod call;
mod explain;
mod items;
mod prelude;
mod scope;
mod solve;
mod types;
mod warnings;

use crate::diagnostic::Diagnostic;
use crate::ir::{Expr, Id, Program, Root, SharingPlan, Unit, roots};
use crate::syntax::Parsed;
use crate::warning::Warning;
use body::bodies::Bodies;
use items::declarations::Declarations;
use scope::Scopes;
use solve::{Search, Solver};
use std::collections::BTreeMap;
use warnings::Warnings;

/// What the block's imports turned out to be.
pub struct Imports {
    /// `None` while the prelude itself is compiled.
    pub prelude: Option<Id>,
    /// The module for each of the block's Rust paths, or `None` if its interface could not be read.
    pub modules: Vec<Option<Id>>,
}

pub struct Outcome {
    pub unit: Unit,
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Warning>,
}

pub fn check(parsed: &Parsed, program: Program, imports: &Imports) -> Outcome {
    let mut checker = Checker {
        parsed,
        imports,
        scopes: Scopes::new(program.unit),
        program: Program {
            prelude: imports.prelude.map(|prelude| prelude.unit),
            ..program
        },
        search: Search::default(),
        bodies: Bodies::default(),
        declarations: Declarations::default(),
        errors: Vec::new(),
        warnings: Warnings::default(),
        discards_errors: false,
    };
    let root = checker.block();
    checker.report_undefined();
    checker.check_keep_and_method();
    checker.name_for_rust();
    if parsed.attributes.options.safe {
        checker.declarations.insist_on_safety(&checker.program);
    }
    let (routines, locals) = checker.bodies.into_parts();
    let written = checker.declarations.into_written();
    let warnings = checker.warnings.finish(&routines);
    let unit = Unit {
        program: checker.program,
        root,
        routines,
        locals,
        written,
        guarded: BTreeMap::new(),
        overlap_checks: Default::default(),
        borrowers: Default::default(),
        sharing: SharingPlan::default(),
        closure_keeps: Default::default(),
        shown_to_confirm: BTreeMap::new(),
        presumers: BTreeMap::new(),
        invariant_classes: Default::default(),
    };
    Outcome {
        unit,
        errors: checker.errors,
        warnings,
    }
}

type Checked<T> = Result<T, Diagnostic>;

/// The rules of the language are its methods. Each part of its state guards itself.
struct Checker<'a> {
    parsed: &'a Parsed,
    imports: &'a Imports,
    program: Program,
    scopes: Scopes,
    search: Search,
    bodies: Bodies,
    declarations: Declarations,
    errors: Vec<Diagnostic>,
    warnings: Warnings,
    /// A failure of the work in hand will not be shown, so it needs no help.
    discards_errors: bool,
}

impl Checker<'_> {
    fn solver(&mut self) -> Solver<'_> {
        Solver::new(&self.program, &mut self.scopes, &mut self.search)
    }

    fn report(&mut self, error: Diagnostic) {
        if !self.scopes.explains(error.kind) {
            self.errors.push(error);
        }
    }

    fn recover<T>(&mut self, result: Checked<T>) -> Option<T> {
        result.map_err(|error| self.report(error)).ok()
    }

    fn roots(&self, place: &Expr) -> Vec<Root> {
        roots(place, &self.program, self.bodies.locals())
    }
}
