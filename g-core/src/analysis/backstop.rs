//! A block without errors has no invalid node. If one is there all the same, the checker has lost a
//! diagnostic, and the program must not be translated as if it had a meaning.

use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Def, Dict, Expr, ExprKind, Id, Source, Ty, Unit};
use crate::syntax::Pos;

pub fn check(unit: &Unit) -> Option<Diagnostic> {
    let pos = invalid_declaration(unit).or_else(|| invalid_expression(unit))?;
    let headline = "G could not check this, and has lost the reason";
    Some(
        Diagnostic::new(Kind::Internal, pos, headline)
            .with_note("this is a bug in G; please report it with this block"),
    )
}

fn invalid_declaration(unit: &Unit) -> Option<Pos> {
    let (_, written) = unit
        .written
        .iter()
        .find(|(id, _)| match unit.program.def(**id) {
            Some(Def::Function(def)) => def.signature.has_error(),
            Some(Def::Concept(def)) => def.operations.iter().any(|it| it.signature.has_error()),
            Some(Def::Model(def)) => {
                def.head.types().any(Ty::has_error) || def.nested.iter().any(is_stand_in)
            }
            Some(Def::Record(def)) => def.fields.iter().any(|(_, ty)| ty.has_error()),
            Some(Def::Alias(def)) => def.ty.has_error(),
            Some(Def::Constant(def)) => def.ty.has_error(),
            Some(Def::Module(_) | Def::Shape(_) | Def::Closure) => false,
            Some(Def::Broken) | None => true,
        })?;
    Some(written.name.pos)
}

fn invalid_expression(unit: &Unit) -> Option<Pos> {
    let mut found = None;
    for routine in &unit.routines {
        routine.walk(&mut |expr| found = found.or(is_invalid(expr).then_some(expr.pos)));
    }
    found
}

fn is_invalid(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Invalid)
        || expr.ty.has_error()
        || expr.dicts().into_iter().any(is_stand_in)
}

fn is_stand_in(dict: &Dict) -> bool {
    let mut found = false;
    dict.each_part(&mut |part| {
        found |= matches!(part.source, Source::Param(id) if id == Id::default())
    });
    found
}

#[cfg(test)]
mod tests {
    use crate::check::{Imports, check};
    use crate::diagnostic::Kind;
    use crate::ir::Program;

    /// What the backstop says of a block, if the checker's own errors are lost.
    fn verdict(source: &str) -> Option<Kind> {
        let parsed = crate::syntax::parse(source.parse().unwrap(), None, &[]);
        let imports = Imports {
            prelude: None,
            modules: Vec::new(),
        };
        let checked = check(&parsed, Program::new(1), &imports);
        super::check(&checked.unit).map(|error| error.kind)
    }

    #[test]
    fn an_invalid_node_without_a_diagnostic_is_an_internal_error() {
        assert_eq!(verdict("fun f() -> int@ { return 1; }"), None);
        for wrong in [
            "fun f() -> int@ { return missing; }",
            "fun f(missing x) { }",
            "struct s { missing member; };",
            "concept A<T> { }; concept B<T> { require A<T>; }; model B<int> { };",
        ] {
            assert_eq!(verdict(wrong), Some(Kind::Internal), "{wrong}");
        }
    }
}
