//! Which variables a place may be part of.

use super::{Callee, Expr, ExprKind, Local, LocalId, Mode, Program};

#[derive(Clone, PartialEq)]
pub struct Root {
    /// `None` for a temporary.
    pub variable: Option<LocalId>,
    /// The place is the variable's own storage, not just something that a call found from it.
    pub certain: bool,
}

impl Root {
    fn of(variable: Option<LocalId>) -> Root {
        Root {
            variable,
            certain: true,
        }
    }

    /// Whether the storage is gone once the function has returned.
    pub fn dies_on_return(&self, locals: &[Local]) -> bool {
        self.variable
            .is_none_or(|variable| locals[variable.0].mode == Mode::Value)
    }
}

/// A place that is reached through a stored pointer, or is a constant, has no roots.
pub fn roots(place: &Expr, program: &Program, locals: &[Local]) -> Vec<Root> {
    let of = |place: &Expr| roots(place, program, locals);
    let mut found = match &place.kind {
        ExprKind::Local(id) if locals[id.0].roots.is_empty() => vec![Root::of(Some(*id))],
        ExprKind::Local(id) => locals[id.0].roots.clone(),
        ExprKind::Deref(pointer) if let ExprKind::AddressOf(target) = &pointer.kind => of(target),
        ExprKind::Temporary(_) => vec![Root::of(None)],
        ExprKind::Field(object, _) => of(object),
        ExprKind::Assign(parts) | ExprKind::Update(_, _, parts) => of(&parts[0]),
        ExprKind::Bind(_, parts) => of(&parts[1]),
        ExprKind::Sequence(parts) => parts.last().map(of).unwrap_or_default(),
        ExprKind::Conditional(parts) => [of(&parts[1]), of(&parts[2])].concat(),
        ExprKind::Call(call) if place.is_place() => {
            let known = match call.callee {
                Callee::Function(id) => Some(program.function(id)).filter(|def| def.has_g_body),
                _ => None,
            };
            let mut found = Vec::new();
            for (index, arg) in call
                .args
                .iter()
                .enumerate()
                .filter(|(_, arg)| arg.is_place())
            {
                let certain = known
                    .as_ref()
                    .is_some_and(|def| def.returns.contains(&index));
                let is_tracked = known
                    .as_ref()
                    .is_some_and(|def| def.signature.params[index].ty.is_scalar());
                let can_hold = !arg.ty.is_scalar() || arg.ty == place.ty && !is_tracked;
                if certain || can_hold {
                    let onward = |root: Root| Root {
                        certain: root.certain && certain,
                        ..root
                    };
                    found.extend(of(arg).into_iter().map(onward));
                }
            }
            found
        }
        _ => Vec::new(),
    };
    merge(&mut found);
    found
}

/// Keeps one root for each variable, which covers the others.
fn merge(roots: &mut Vec<Root>) {
    roots.sort_by_key(|root| root.variable);
    roots.dedup_by(|other, kept| {
        if other.variable != kept.variable {
            return false;
        }
        kept.certain |= other.certain;
        true
    });
}
