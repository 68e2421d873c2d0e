//! From the syntax tree to the checked program.
//!
//! Declarations are checked in order, each body once, against what is in scope where it stands.
//! A mistake is reported and becomes an invalid node, which draws no further errors.

mod body;
mod call;
mod explain;
mod items;
mod scope;
mod solve;
mod types;

use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{
    Env, Expr, Id, Local, Param, Program, Root, Routine, Subst, Unit, Visibility, Written, roots,
};
use crate::syntax::{Attributes, Name, Parsed, Pos, ast};
use body::construction::Memberwise;
use items::functions::Frame;
use scope::{Binding, Gap, Scope};
use solve::lookup::Search;
use std::collections::{BTreeMap, BTreeSet};

/// What the block's imports turned out to be.
pub struct Imports {
    /// `None` while the prelude itself is compiled.
    pub prelude: Option<Id>,
    /// The module for each of the block's Rust paths, or `None` if its interface could not be read.
    pub modules: Vec<Option<Id>>,
}

pub fn check(parsed: &Parsed, program: Program, imports: &Imports) -> (Unit, Vec<Diagnostic>) {
    let mut checker = Checker {
        parsed,
        imports,
        program,
        errors: Vec::new(),
        routines: Vec::new(),
        locals: Vec::new(),
        written: BTreeMap::new(),
        scopes: Vec::new(),
        env: Env::default(),
        solution: Subst::default(),
        frames: Vec::new(),
        search: Search::default(),
        next_param: 0,
        undefined: BTreeSet::new(),
        files: BTreeMap::new(),
        shapes: Vec::new(),
        memberwise: Memberwise::default(),
    };
    let root = checker.block();
    checker.report_undefined();
    checker.name_for_rust();
    let Checker {
        program,
        routines,
        locals,
        written,
        errors,
        ..
    } = checker;
    (
        Unit {
            program,
            root,
            routines,
            locals,
            written,
        },
        errors,
    )
}

type Checked<T> = Result<T, Diagnostic>;

struct Checker<'a> {
    parsed: &'a Parsed,
    imports: &'a Imports,
    program: Program,
    errors: Vec<Diagnostic>,
    routines: Vec<Routine>,
    locals: Vec<Local>,
    written: BTreeMap<Id, Written>,
    scopes: Vec<Scope>,
    /// The type and dictionary parameters in scope.
    env: Env,
    /// What the same-type constraints in scope make of the type parameters.
    solution: Subst,
    frames: Vec<Frame>,
    search: Search,
    next_param: u32,
    /// Functions and types that are declared ahead of a definition still to come.
    undefined: BTreeSet<Id>,
    /// The module of each `.g` file. `None` while it is being checked.
    files: BTreeMap<usize, Option<Id>>,
    shapes: Vec<Id>,
    memberwise: Memberwise,
}

fn error(kind: Kind, pos: Pos, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(kind, pos, message)
}

impl Checker<'_> {
    fn report(&mut self, error: Diagnostic) {
        let lacks_something = matches!(
            error.kind,
            Kind::NoOverload | Kind::MissingModel | Kind::Construction | Kind::InvalidModel
        );
        let explained = self.scopes.iter().any(|scope| match scope.gap {
            Gap::None => false,
            Gap::Constraint => lacks_something || error.kind == Kind::Mismatch,
            Gap::Import => lacks_something || error.kind == Kind::UnknownName,
        });
        if !explained {
            self.errors.push(error);
        }
    }

    fn recover<T>(&mut self, result: Checked<T>) -> Option<T> {
        result.map_err(|error| self.report(error)).ok()
    }

    fn fresh_id(&mut self) -> Id {
        self.next_param += 1;
        Id {
            unit: self.program.unit,
            index: self.next_param,
        }
    }

    fn fresh_param(&mut self, name: Name) -> Param {
        Param {
            id: self.fresh_id(),
            name,
            associated: None,
        }
    }

    fn roots(&self, place: &Expr) -> Vec<Root> {
        roots(place, &self.program, &self.locals)
    }

    /// Keeps how a declaration was written, for Rust's view of it.
    fn note_written(
        &mut self,
        id: Id,
        name: &ast::Ident,
        attributes: &Attributes,
        head: String,
    ) -> &mut Written {
        let module = self
            .scope()
            .module
            .filter(|_| self.scope().visibility == Visibility::Public);
        let name = name.clone();
        let attributes = attributes.clone();
        let written = Written {
            name,
            attributes,
            rust_name: None,
            module,
            head,
            parts: Vec::new(),
            rust: None,
        };
        self.written.entry(id).insert_entry(written).into_mut()
    }

    fn report_undefined(&mut self) {
        for id in std::mem::take(&mut self.undefined) {
            let is_broken_definition = |(other, written): (&Id, &Written)| {
                let is_broken = self.is_broken(&Binding::Def(*other))
                    || self
                        .program
                        .as_function(*other)
                        .is_some_and(|def| def.signature.has_error());
                is_broken && written.name.name == self.written[&id].name.name
            };
            if self.written.iter().any(is_broken_definition) {
                continue;
            }
            let written = &self.written[&id];
            let message = format!("`{}` is declared but never defined", written.name.name);
            let mut error = error(Kind::Undefined, written.name.pos, message);
            let is_namesake = |other: &&Written| other.name.name == written.name.name;
            if let Some(later) = self
                .written
                .range(id..)
                .skip(1)
                .map(|(_, other)| other)
                .find(is_namesake)
            {
                error.note(format!("`{}` is another overload", later.head));
            }
            let order = if written.head.contains(" where ") {
                ", with its constraints in this order"
            } else {
                ""
            };
            self.errors.push(error.with_help(format!(
                "define `{}` later in the same module{order}",
                written.head
            )));
        }
    }
}
