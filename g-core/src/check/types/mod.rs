//! Types as written become types as checked.

use super::scope::{Binding, Gap};
use super::{Checked, Checker, error};
use crate::diagnostic::{Kind, count};
use crate::ir::{
    AliasDef, Def, Dict, Generics, Mode, ModelRef, Param, Passed, Prim, RecordType, Shape,
    ShapeDef, Signature, Source, Space, Spelling, Subst, Substitute, Ty, TyKind, join, quoted,
};
use crate::limits;
use crate::syntax::ast::{Segment, TypeKind};
use crate::syntax::{Attributes, Name, Pos, ast};
use std::rc::Rc;

/// What a path in a type's place names.
enum Named {
    Type(Ty),
    Goal(ModelRef),
    Model(Dict),
    Broken,
}

impl Checker<'_> {
    pub fn normalize(&self, ty: &Ty) -> Ty {
        ty.subst(&self.solution)
    }

    /// A type that values can have, in normal form.
    pub fn ty(&mut self, ty: &ast::Type) -> Ty {
        let result = self.value_type(ty);
        self.recover(result)
            .map(|ty| self.normalize(&ty))
            .unwrap_or_default()
    }

    /// A type that can stand inside another. Solved parameters stay as they were written.
    pub fn part_type(&mut self, ty: &ast::Type, place: &str) -> Checked<Ty> {
        let resolved = self.value_type(ty)?;
        storable(&resolved, ty.pos, place)?;
        Ok(resolved)
    }

    fn value_type(&mut self, ty: &ast::Type) -> Checked<Ty> {
        let resolved = self.any_type(ty)?;
        if resolved.is_void() {
            return Err(error(
                Kind::InvalidType,
                ty.pos,
                "`void` has no values, so it cannot stand here",
            ));
        }
        Ok(resolved)
    }

    fn any_type(&mut self, ty: &ast::Type) -> Checked<Ty> {
        let resolved = match &ty.kind {
            TypeKind::Builtin(name) => Prim::named(name).map_or_else(Ty::void, Ty::from),
            TypeKind::Pointer { target, mutable } => {
                let target = self.any_type(target)?;
                storable(&target, ty.pos, "the target of a pointer")?;
                target.pointer(*mutable)
            }
            TypeKind::Function(signature) => {
                let signature = self.scoped(|checker| checker.signature(signature));
                self.function_type(signature)
            }
            TypeKind::Path(path) => match self.named(&path.segments, "type")? {
                Named::Type(ty) => ty,
                Named::Broken => Ty::error(),
                Named::Goal(_) | Named::Model(_) => {
                    let name = &path.last().name;
                    let help = format!(
                        "constrain a type parameter with it: `<T> where {{ {}<T> }}`",
                        name.name
                    );
                    return Err(error(
                        Kind::InvalidType,
                        name.pos,
                        format!("`{}` is a concept, not a type", name.name),
                    )
                    .with_help(help));
                }
            },
        };
        within_limits(resolved, ty.pos)
    }

    /// Resolves a signature in the current scope, which gains its type parameters and where clause.
    pub fn signature(&mut self, signature: &ast::Signature) -> Signature {
        let generics = self.generics(&signature.generics);
        self.signature_with(generics, signature)
    }

    pub fn signature_with(&mut self, generics: Generics, signature: &ast::Signature) -> Signature {
        let is_void = |param: &ast::Parameter| {
            matches!(param.ty.kind, TypeKind::Builtin("void")) && param.name.is_none()
        };
        let written = match &signature.params[..] {
            [only] if is_void(only) => &[],
            params => params,
        };
        let mut params = Vec::new();
        for param in written {
            let ty = self.value_type(&param.ty);
            params.push(Passed {
                ty: self.keep_own(&generics, ty),
                mode: param.mode,
            });
        }
        let result = signature
            .result
            .as_ref()
            .map_or_else(Passed::default, |(written, mode)| {
                let ty = self.any_type(written).and_then(|ty| {
                    match ty.is_polymorphic() && *mode != Mode::Value {
                        true => Err(error(
                            Kind::Inexpressible,
                            written.pos,
                            "a polymorphic function can only be returned by value",
                        )
                        .with_help(format!("write `{}`", Passed::value(ty)))),
                        false => Ok(ty),
                    }
                });
                let ty = self.keep_own(&generics, ty);
                Passed {
                    mode: if ty.is_void() { Mode::Value } else { *mode },
                    ty,
                }
            });
        Signature {
            generics,
            params,
            result,
            shape: None,
        }
    }

    /// Normalizes all but the signature's own parameters, which are deduced as written.
    fn keep_own(&mut self, generics: &Generics, ty: Checked<Ty>) -> Ty {
        let mut outer = self.solution.clone();
        outer.types.retain(|(id, _)| !generics.is_written(*id));
        let lacks_constraint = !generics.is_empty()
            && ty
                .as_ref()
                .is_err_and(|error| error.kind == Kind::MissingModel);
        let ty = self.recover(ty).unwrap_or_default();
        if lacks_constraint {
            self.scope_mut().gap = Gap::Constraint;
        }
        ty.subst(&outer)
    }

    /// The type of function values with this signature.
    pub fn function_type(&mut self, mut signature: Signature) -> Ty {
        signature.shape = None;
        let plain = Ty::from(signature.clone());
        if !signature.is_polymorphic() {
            return plain;
        }
        let mut params: Vec<Param> = Vec::new();
        plain.each_param(&mut |param| {
            if !params.iter().any(|known| known.id == param.id) {
                params.push(param.clone());
            }
        });
        let args: Vec<Ty> = params.iter().map(Ty::from).collect();
        let known = self.shapes.iter().copied().find(|id| {
            let shape = self.program.shape(*id);
            let renamed = Signature::subst(
                &shape.signature,
                &Subst::of(&shape.params, args.iter().cloned()),
            );
            shape.params.len() == args.len() && Ty::from(renamed) == plain
        });
        let def = known.unwrap_or_else(|| {
            let id = self.program.add(Def::Shape(Rc::new(ShapeDef {
                params,
                signature: Rc::new(signature.clone()),
            })));
            *self.shapes.push_mut(id)
        });
        Ty::from(Signature {
            shape: Some(Shape { def, args }),
            ..signature
        })
    }

    pub fn alias(&mut self, alias: &ast::Alias, attributes: &Attributes) {
        let (generics, ty) = self.scoped(|checker| {
            let generics = checker.generics(&alias.generics);
            let ty = checker.any_type(&alias.ty);
            (
                generics,
                checker
                    .recover(ty)
                    .map(|ty| checker.normalize(&ty))
                    .unwrap_or_default(),
            )
        });
        let head = format!("type {}{generics} = {ty}", alias.name.name);
        let id = self
            .program
            .add(Def::Alias(Rc::new(AliasDef { generics, ty })));
        self.note_written(id, &alias.name, attributes, head);
        self.declare(&alias.name, Space::Type, Binding::Def(id));
    }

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
            Named::Type(_) => Err(error(
                Kind::InvalidType,
                name.pos,
                format!("`{}` is a type, not a concept", name.name),
            )),
        }
    }

    /// The model that a path such as `C<T>` or `C<T>.D<U>` names here.
    pub fn model_at(&mut self, path: &ast::Path) -> Checked<Option<Dict>> {
        let named = self.named(&path.segments, "concept")?;
        self.as_model(named, &path.last().name)
    }

    fn as_model(&mut self, named: Named, name: &ast::Ident) -> Checked<Option<Dict>> {
        match named {
            Named::Goal(goal) => match self.find_model(&goal) {
                Ok(dict) => Ok(Some(dict)),
                Err(unmet) => Err(self.unmet(&unmet, "this", name.pos)),
            },
            Named::Model(dict) => Ok(Some(dict)),
            Named::Broken => Ok(None),
            Named::Type(ty) if ty.has_error() => Ok(None),
            Named::Type(ty) => Err(error(
                Kind::InvalidType,
                name.pos,
                format!("the type {} has no member types", quoted(&ty)),
            )
            .with_help(format!(
                "an associated type belongs to a concept, as in `Container<{ty}>.iterator`"
            ))),
        }
    }

    fn named(&mut self, segments: &[Segment], noun: &str) -> Checked<Named> {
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
                (None, None)
                    if self
                        .scopes
                        .iter()
                        .any(|scope| scope.gap == Gap::Constraint && scope.module.is_none()) =>
                {
                    None
                }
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
                    .subst(&self.solution);
                Named::Goal(ModelRef {
                    concept,
                    name: def.name.clone(),
                    args,
                    slots: Vec::new(),
                })
            }
            Some((id, Def::Record(def))) => {
                let mut args = self.type_arguments(segment, &def.generics)?;
                let bound = self.well_formed(&def.generics, &args, &segment.name)?;
                args.extend(
                    def.generics
                        .hidden
                        .iter()
                        .map(|param| Ty::from(param).subst(&bound)),
                );
                let written = def.generics.params.len();
                Named::Type(Ty::new(TyKind::Record(RecordType {
                    def: id,
                    name: def.name.clone(),
                    args,
                    written,
                })))
            }
            Some((_, Def::Alias(def))) => {
                let args = self.type_arguments(segment, &def.generics)?;
                let mut bound = self.well_formed(&def.generics, &args, &segment.name)?;
                let spelling = Spelling::Alias(segment.name.name.clone(), args.clone());
                bound.types.splice(
                    0..0,
                    def.generics.params.iter().map(|param| param.id).zip(args),
                );
                let ty = def.ty.subst(&bound);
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
            let takes = count(generics.params.len(), "type argument");
            return Err(error(
                Kind::InvalidType,
                name.pos,
                format!("`{}` takes {takes}, not {}", name.name, written.len()),
            ));
        }
        written
            .iter()
            .map(|arg| self.part_type(arg, "a type argument"))
            .collect()
    }

    fn well_formed(
        &mut self,
        generics: &Generics,
        args: &[Ty],
        name: &ast::Ident,
    ) -> Checked<Subst> {
        let mut bound = Subst::of(&generics.params, args.iter().map(|arg| self.normalize(arg)));
        match self.satisfy(generics, &mut bound) {
            Err(_) if self.search.lenient => bound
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
                checker.bind(
                    name,
                    Space::Type,
                    Binding::Type(ty.subst(&concept.bind(&dict.model))),
                    false,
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
            None => {
                let message = format!(
                    "{} neither refines nor requires `{}<{}>`",
                    quoted(&dict.model),
                    segment.name.name,
                    join(&args)
                );
                Err(error(Kind::UnknownName, segment.name.pos, message))
            }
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
        let model = quoted(&dict.model);
        match found.first() {
            Some(ty) if found.iter().all(|other| other == ty) => Ok(if ty.has_params() {
                ty.spelled(Spelling::Associated)
            } else {
                without_aliases(ty)
            }),
            Some(_) => Err(error(
                Kind::InvalidType,
                name.pos,
                format!("{model} inherits two different types named `{}`", name.name),
            )
            .with_help("name the refined concept that is meant")),
            None if concept.broken => Ok(Ty::error()),
            None => {
                let mut error = error(
                    Kind::UnknownName,
                    name.pos,
                    format!("{model} has no associated type `{}`", name.name),
                );
                error.suggest(&name.name, concept.types.iter().map(|(name, _)| name));
                Err(error)
            }
        }
    }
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

pub fn storable(ty: &Ty, pos: Pos, place: &str) -> Checked<()> {
    if !ty.is_polymorphic() {
        return Ok(());
    }
    let message = format!(
        "the polymorphic function type {} cannot be {place}",
        quoted(ty)
    );
    Err(error(Kind::Inexpressible, pos, message)
        .with_note("Rust instantiates generic code at compile time, so each polymorphic value must be known there")
        .with_help("pass it, return it, bind it with `let` or capture it; or use one instance of it, such as `f<|int|>`"))
}

pub fn within_limits(ty: Ty, pos: Pos) -> Checked<Ty> {
    if !ty.is_too_large() {
        return Ok(ty);
    }
    let message = format!(
        "this type is past the limit of {} parts, or of {} levels",
        limits::TYPE_SIZE,
        limits::TYPE_DEPTH
    );
    Err(error(Kind::Limit, pos, message))
}
