//! Paths such as `A.list<int>` and `C<T>.D<U>.name`, which name types, goals and models.

use crate::check::explain::Problem;
use crate::check::scope::Binding;
use crate::check::{Checked, Checker};
use crate::ir::{
    Def, Dict, Generics, ModelRef, Prim, RecordType, Source, Space, Spelling, Subst, Substitute,
    Ty, TyKind, join,
};
use crate::syntax::ast::Segment;
use crate::syntax::{Name, ast};

impl Checker<'_> {
    /// `C<args>` as something to look up or to define, or `None` after an earlier error.
    pub fn goal(&mut self, segments: &[Segment]) -> Checked<Option<ModelRef>> {
        let name = &segments[segments.len() - 1].name;
        match self.named(segments, "concept")? {
            Named::Goal(goal) => Ok(Some(goal)),
            Named::Model(dict) => Ok(Some(ModelRef {
                slots: Vec::new(),
                ..dict.model.clone()
            })),
            Named::Broken => Ok(None),
            Named::Type(_) => Err(Problem::TypeAsConcept(&name.name).at(name.pos)),
        }
    }

    /// The arguments only pick a model out, so the where clauses of their types need not hold.
    /// That lasts until the innermost scope is closed.
    pub fn imported_goal(&mut self, segments: &[Segment]) -> Checked<Option<ModelRef>> {
        self.scopes.make_lenient();
        self.goal(segments)
    }

    /// The model that a path such as `C<T>` or `C<T>.D<U>` names here.
    pub fn model_at(&mut self, path: &ast::Path) -> Checked<Option<Dict>> {
        let named = self.named(&path.segments, "concept")?;
        self.as_model(named, &path.last().name)
    }

    fn as_model(&mut self, named: Named, name: &ast::Ident) -> Checked<Option<Dict>> {
        match named {
            Named::Goal(goal) => match self.solver().find_model(&goal) {
                Ok(dict) => Ok(Some(dict)),
                Err(unmet) => Err(self.unmet(&unmet, "this", name.pos)),
            },
            Named::Model(dict) => Ok(Some(dict)),
            Named::Broken => Ok(None),
            Named::Type(ty) if ty.has_error() => Ok(None),
            Named::Type(ty) => Err(Problem::MemberTypeOfType(&ty).at(name.pos)),
        }
    }

    pub fn named(&mut self, segments: &[Segment], noun: &str) -> Checked<Named> {
        let is_module = |segment: &Segment| segment.args.is_none();
        let mut modules = segments[..segments.len() - 1]
            .iter()
            .take_while(|segment| is_module(segment))
            .count();
        let first = &segments[0].name.name;
        if modules > 0
            && self.meanings(first, Space::Module).is_empty()
            && !self.meanings(first, Space::Type).is_empty()
        {
            modules = 0;
        }
        let head = &segments[modules];
        let name = &segments[modules].name;
        let binding = match self.module_at(&segments[..modules])? {
            Some(module) => self
                .members(module, name, Some(Space::Type))?
                .first()
                .map(|member| Binding::Def(member.def)),
            None if modules > 0 => None,
            None => match (self.meaning(name, Space::Type)?, Prim::named(&name.name)) {
                (Some(binding), _) => Some(binding),
                (None, Some(prim)) => Some(Binding::Type(prim.into())),
                (None, None) if self.scopes.lacks_constraint() => None,
                (None, None) => {
                    return Err(self.unknown(
                        name,
                        Space::Type,
                        if modules + 1 < segments.len() {
                            "concept"
                        } else {
                            noun
                        },
                    ));
                }
            },
        };
        let Some(binding) = binding else {
            return Ok(Named::Broken);
        };
        let mut named = self.applied(&binding, head)?;
        for pair in segments[modules..].windows(2) {
            let Some(dict) = self.as_model(named, &pair[0].name)? else {
                return Ok(Named::Broken);
            };
            named = match pair[1].args {
                Some(_) => self.nested_model(&dict, &pair[1])?,
                None => Named::Type(self.associated_type(&dict, &pair[1].name)?),
            };
        }
        Ok(named)
    }

    fn applied(&mut self, binding: &Binding, segment: &Segment) -> Checked<Named> {
        let def = match binding {
            Binding::Def(id) => self.program.def(*id).cloned().map(|def| (*id, def)),
            Binding::Type(ty) => {
                return self
                    .type_arguments(segment, &Generics::default())
                    .map(|_| Named::Type(ty.clone()));
            }
            _ => None,
        };
        Ok(match def {
            Some((concept, Def::Concept(def))) => {
                let args = self
                    .type_arguments(segment, &def.generics)?
                    .subst(self.scopes.solution());
                Named::Goal(ModelRef {
                    concept,
                    name: def.name.clone(),
                    args,
                    slots: Vec::new(),
                    is_rust: def.is_rust,
                })
            }
            Some((id, Def::Record(def))) => {
                let mut args = self.type_arguments(segment, &def.generics)?;
                let bound = self.well_formed(&def.generics, &args, &segment.name)?;
                args.extend(self.program.implied_arguments(&def, &bound));
                Named::Type(self.program.record_type(id, args))
            }
            Some((_, Def::Alias(def))) => {
                let args = self.type_arguments(segment, &def.generics)?;
                let mut bound = self.well_formed(&def.generics, &args, &segment.name)?;
                let spelling = Spelling::Alias(segment.name.name.clone(), args.clone());
                bound.types.splice(
                    0..0,
                    def.generics.params.iter().map(|param| param.id).zip(args),
                );
                let ty = self.program.with_resolved_models(&def.ty.subst(&bound));
                let is_associated =
                    matches!(ty.spelling(), Spelling::Associated) && ty.has_params();
                Named::Type(if is_associated {
                    ty
                } else {
                    ty.spelled(spelling)
                })
            }
            _ => Named::Broken,
        })
    }

    fn type_arguments(&mut self, segment: &Segment, generics: &Generics) -> Checked<Vec<Ty>> {
        let written = segment.args.as_deref().unwrap_or_default();
        let name = &segment.name;
        if written.len() != generics.params.len() {
            return Err(Problem::TypeArgumentCount(
                &name.name,
                generics.params.len(),
                written.len(),
            )
            .at(name.pos));
        }
        written.iter().map(|arg| self.part_type(arg)).collect()
    }

    fn well_formed(
        &mut self,
        generics: &Generics,
        args: &[Ty],
        name: &ast::Ident,
    ) -> Checked<Subst> {
        let mut bound = Subst::of(
            &generics.params,
            args.iter().map(|arg| self.scopes.normalize(arg)),
        );
        match self.solver().satisfy(generics, &mut bound) {
            Err(_) if self.scopes.is_lenient() => bound
                .types
                .extend(generics.hidden.iter().map(|param| (param.id, Ty::error()))),
            Err(unmet) => {
                return Err(self.unmet(
                    &unmet,
                    &format!("the type `{}<{}>`", name.name, join(args)),
                    name.pos,
                ));
            }
            Ok(()) => {}
        }
        Ok(bound)
    }

    fn nested_model(&mut self, dict: &Dict, segment: &Segment) -> Checked<Named> {
        let candidates: Vec<Dict> = self
            .program
            .with_nested(dict)
            .into_iter()
            .filter(|d| d.model.name == segment.name.name)
            .collect();
        // The arguments may name the outer concept's associated types.
        let args = self.scoped(|checker| {
            let concept = checker.program.concept(dict.model.concept);
            for (name, ty) in concept
                .types
                .iter()
                .filter(|(name, _)| checker.meanings(name, Space::Type).is_empty())
                .collect::<Vec<_>>()
            {
                checker.scopes.bind(
                    name,
                    Space::Type,
                    Binding::Type(ty.subst(&concept.bind(&dict.model))),
                );
            }
            segment
                .args
                .iter()
                .flatten()
                .map(|arg| checker.ty(arg))
                .collect::<Vec<_>>()
        });
        match candidates
            .into_iter()
            .find(|nested| nested.model.args == args)
        {
            Some(nested) => Ok(Named::Model(nested)),
            None if args.iter().chain(dict.model.types()).any(Ty::has_error) => Ok(Named::Broken),
            None => Err(
                Problem::NoNestedModel(&dict.model, &segment.name.name, &join(&args))
                    .at(segment.name.pos),
            ),
        }
    }

    fn associated_type(&mut self, dict: &Dict, name: &ast::Ident) -> Checked<Ty> {
        let concept = self.program.concept(dict.model.concept);
        let named = |types: &[(Name, Ty)], subst: &Subst| -> Vec<Ty> {
            types
                .iter()
                .filter(|(known, _)| *known == name.name)
                .map(|(_, ty)| ty.subst(subst))
                .collect()
        };
        let mut found = named(&concept.types, &concept.bind(&dict.model));
        if let (Source::Model(def, arguments), true) =
            (&self.program.resolved(dict).source, found.is_empty())
        {
            let model = self.program.model(*def);
            found = named(&model.types, &model.env().bind(arguments));
        }

        match found.first() {
            Some(ty) if found.iter().all(|other| other == ty) => Ok(if ty.has_params() {
                ty.spelled(Spelling::Associated)
            } else {
                without_aliases(ty)
            }),
            Some(_) => Err(Problem::AmbiguousAssociatedType(&dict.model, &name.name).at(name.pos)),
            None if concept.broken => Ok(Ty::error()),
            None => {
                let mut error = Problem::NoAssociatedType(&dict.model, &name.name).at(name.pos);
                error.suggest(&name.name, concept.types.iter().map(|(name, _)| name));
                Err(error)
            }
        }
    }
}

/// What a path in a type's place names.
pub enum Named {
    Type(Ty),
    Goal(ModelRef),
    Model(Dict),
    Broken,
}

/// A computed type was never written, so the aliases of its makings would only hide it.
fn without_aliases(ty: &Ty) -> Ty {
    Ty::new(match ty.kind() {
        _ if ty.is_too_large()
            || matches!(ty.spelling(), Spelling::Alias(_, args) if !args.is_empty()) =>
        {
            return ty.clone();
        }
        TyKind::Pointer { target, mutable } => TyKind::Pointer {
            target: without_aliases(target),
            mutable: *mutable,
        },
        TyKind::Record(record) => TyKind::Record(RecordType {
            args: record.args.iter().map(without_aliases).collect(),
            ..record.clone()
        }),
        kind => kind.clone(),
    })
}
