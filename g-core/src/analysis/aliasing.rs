//! The part of an audit that follows references: none may outlast what it refers to.
//!
//! A change to a vector or a union can end the places inside it. So while such a place is in use, as an
//! argument, a reference variable or the range of a loop, nothing that holds it may be changed.

use super::audit::{Audit, Audited, fault};
use crate::ir::{Expr, LocalId, LocalKind, Mode, Program, Root, Ty, View, roots};
use crate::syntax::Pos;

pub struct Borrow {
    /// Changes through this variable stay inside the place.
    holder: Option<LocalId>,
    root: Root,
    /// `None` for everything inside the root.
    ty: Option<Ty>,
}

impl Borrow {
    /// Whether `root` is another way to the same storage.
    fn reaches(&self, root: &Root) -> bool {
        self.root.overlaps(root) && self.holder.is_none_or(|holder| !root.via.contains(&holder))
    }
}

impl Audit<'_> {
    fn roots(&self, place: &Expr) -> Vec<Root> {
        if place.is_place() {
            roots(place, &self.unit.program, &self.unit.locals)
        } else {
            Vec::new()
        }
    }

    fn name_of(&self, root: &Root) -> String {
        let name = root
            .variable
            .map(|variable| &self.unit.local(variable).name)
            .filter(|name| !name.is_empty());
        name.map_or("an object".into(), |name| format!("`{name}`"))
    }

    pub fn bind(&mut self, variable: LocalId, value: &Expr) -> Audited {
        self.expr(value)?;
        self.borrow(Some(variable), value);
        Ok(())
    }

    pub fn borrow(&mut self, holder: Option<LocalId>, place: &Expr) {
        let roots = self.roots(place);
        self.borrows.extend(roots.into_iter().map(|root| Borrow {
            holder,
            root,
            ty: Some(place.ty.clone()),
        }));
    }

    /// A loop's iterator may point to anything inside `place`.
    pub fn borrow_all(&mut self, place: &Expr, cursor: LocalId) {
        let roots = self.roots(place);
        self.borrows.extend(roots.into_iter().map(|root| Borrow {
            holder: Some(cursor),
            root: Root {
                inside: true,
                ..root
            },
            ty: None,
        }));
    }

    /// A change to `place` that may move or destroy what is inside it.
    pub fn disturb(&mut self, place: &Expr) -> Audited {
        let program = &self.unit.program;
        if program.is_plain(&place.ty) {
            return Ok(());
        }
        for root in self.roots(place) {
            let kind = root.variable.map(|variable| self.unit.local(variable).kind);
            self.disturbs_parameter |= kind == Some(LocalKind::Parameter);
            if self.in_closure && kind == Some(LocalKind::Member) {
                return fault(
                    place.pos,
                    format!(
                        "changes the member {} of a function while others may be reading it",
                        self.name_of(&root)
                    ),
                );
            }
            let ends = |borrow: &Borrow| {
                borrow.root.inside
                    && borrow.reaches(&root)
                    && borrow
                        .ty
                        .as_ref()
                        .is_none_or(|part| can_hold(program, &place.ty, part))
            };
            if self.borrows.iter().any(ends) {
                return fault(
                    place.pos,
                    format!(
                        "changes {} while a reference into it is in use",
                        self.name_of(&root)
                    ),
                );
            }
        }
        Ok(())
    }

    /// Rust's types can change behind a `&`, which ends what was reached through a `&mut`.
    pub fn share(&self, place: &Expr) -> Audited {
        for root in self
            .roots(place)
            .iter()
            .filter(|_| !self.unit.program.is_plain(&place.ty))
        {
            let ends = |borrow: &Borrow| borrow.root.exclusive && borrow.reaches(root);
            if self.borrows.iter().any(ends) {
                return fault(
                    place.pos,
                    format!(
                        "uses {} while a mutable reference into it is in use",
                        self.name_of(root)
                    ),
                );
            }
        }
        Ok(())
    }

    pub fn end(&self, variable: LocalId, pos: Pos) -> Audited {
        match self
            .borrows
            .iter()
            .find(|borrow| borrow.root.variable == Some(variable))
        {
            Some(borrow) => fault(
                pos,
                format!(
                    "moves {} while a reference to it is in use",
                    self.name_of(&borrow.root)
                ),
            ),
            None => Ok(()),
        }
    }

    /// A safe function may assume that what it changes is apart from its other arguments.
    pub fn disjoint(&self, args: &[Expr]) -> Audited {
        let program = &self.unit.program;
        for (index, changed) in args.iter().enumerate() {
            let roots = self.roots(changed);
            if changed.mode != Mode::Mutable && !roots.iter().any(|root| root.exclusive) {
                continue;
            }
            for (_, other) in args
                .iter()
                .enumerate()
                .filter(|(other, arg)| *other != index && arg.is_place())
            {
                let is_harmless = |root: &Root| {
                    !root.inside && other.ty.is_scalar() && other.mode == Mode::ReadOnly
                };
                let shared = self
                    .roots(other)
                    .into_iter()
                    .find(|root| !is_harmless(root) && roots.iter().any(|own| own.overlaps(root)));
                if let Some(root) = shared
                    .filter(|_| !(program.is_plain(&changed.ty) && program.is_plain(&other.ty)))
                {
                    return fault(
                        other.pos,
                        format!(
                            "passes {} to be changed, together with another reference to it",
                            self.name_of(&root)
                        ),
                    );
                }
            }
        }
        Ok(())
    }

    pub fn returned(&self, value: &Expr) -> Audited {
        let is_member = |root: &Root| {
            root.variable
                .map(|variable| self.unit.local(variable))
                .is_some_and(|local| {
                    local.kind == LocalKind::Member && local.ty.signature().is_none()
                })
        };
        match self
            .roots(value)
            .iter()
            .find(|root| root.dies_on_return(&self.unit.locals) || is_member(root))
        {
            Some(root) => fault(
                value.pos,
                format!(
                    "returns a reference that may be into {} and outlive it",
                    self.name_of(root)
                ),
            ),
            None => Ok(()),
        }
    }
}

/// Whether an object of type `whole` can own one of type `part`.
fn can_hold(program: &Program, whole: &Ty, part: &Ty) -> bool {
    program.can_own(whole, &|owner| match program.view(owner) {
        Some(View::String) => part.is_scalar(),
        _ => program.is_opaque(owner) || program.parts(owner).contains(part),
    })
}
