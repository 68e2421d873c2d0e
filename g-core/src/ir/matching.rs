//! Matching a pattern against a type, and unifying two types.

use super::{Generics, Id, Spelling, Subst, Substitute, Ty};

impl Subst {
    /// Extends the bindings of the parameters of `generics` so that `pattern` becomes `target`.
    pub fn matches(&mut self, generics: &Generics, pattern: &Ty, target: &Ty) -> bool {
        match pattern.param() {
            _ if pattern.has_error() || target.has_error() => {
                pattern.each_param(&mut |param| {
                    if generics.binds(param.id) && self.get(param.id).is_none() {
                        self.types.push((param.id, Ty::error()));
                    }
                });
                true
            }
            _ if !pattern.has_params() => pattern == target,
            _ if pattern
                .model()
                .is_some_and(|it| generics.assumption_of(it).is_some()) =>
            {
                self.take_kept(generics, pattern, target);
                pattern.subst(self) == *target
            }
            Some(param) if generics.binds(param.id) => match self.get(param.id) {
                Some(known) => known == target || known.has_error(),
                None => {
                    self.bind(param.id, target);
                    true
                }
            },
            _ => pattern.agrees(target, &mut |part, target| {
                self.matches(generics, part, target) && !self.leaks(pattern)
            }),
        }
    }

    pub fn matches_all(&mut self, generics: &Generics, patterns: &[Ty], targets: &[Ty]) -> bool {
        patterns
            .iter()
            .zip(targets)
            .all(|(pattern, target)| self.matches(generics, pattern, target))
    }

    pub fn bind(&mut self, id: Id, ty: &Ty) {
        let associated = matches!(ty.spelling(), Spelling::Associated);
        self.types.push((
            id,
            if associated {
                ty.spelled(Spelling::Plain)
            } else {
                ty.clone()
            },
        ));
    }

    /// Whether every parameter of `generics` in `pattern` has a value.
    pub fn determines(&self, generics: &Generics, pattern: &Ty) -> bool {
        !pattern.mentions(|id| self.get(id).is_none() && generics.binds(id))
    }

    /// Whether a binding mentions a parameter that only exists inside the polymorphic type `scope`.
    pub fn leaks(&self, scope: &Ty) -> bool {
        let Some(inner) = scope.signature().filter(|inner| !inner.generics.is_empty()) else {
            return false;
        };
        self.types
            .iter()
            .any(|(_, ty)| ty.mentions(|id| inner.generics.binds(id)))
    }

    /// Makes two types equal by solving parameters, or gives the parts that cannot be.
    ///
    /// `rank` says which parameters may be solved; of two, the higher rank is. The solution stays
    /// idempotent.
    pub fn unify(
        &mut self,
        a: &Ty,
        b: &Ty,
        rank: &dyn Fn(Id) -> Option<usize>,
    ) -> Result<(), (Ty, Ty)> {
        let a = a.subst(self);
        let b = b.subst(self);
        if a.has_error() || b.has_error() || a == b {
            return Ok(());
        }
        let rank_of = |ty: &Ty| ty.param().and_then(|param| rank(param.id));
        let (variable, value) = if rank_of(&a) > rank_of(&b) {
            (&a, &b)
        } else {
            (&b, &a)
        };
        if let Some(param) = variable.param().filter(|param| rank(param.id).is_some()) {
            let mut step = Subst::default();
            step.bind(param.id, value);
            let solved: Vec<(Id, Ty)> = self
                .types
                .iter()
                .map(|(id, ty)| (*id, ty.subst(&step)))
                .collect();
            if value.is_too_large()
                || value.mentions(|id| id == param.id)
                || solved.iter().any(|(_, ty)| ty.is_too_large())
            {
                return Err((a, b));
            }
            self.types = solved;
            self.types.append(&mut step.types);
            return Ok(());
        }
        let mut clash = None;
        let agree = a.agrees(&b, &mut |a, b| {
            self.unify(a, b, rank)
                .map_err(|parts| clash = Some(parts))
                .is_ok()
        });
        if agree && !self.leaks(&a) {
            Ok(())
        } else {
            Err(clash.unwrap_or((a, b)))
        }
    }
}
