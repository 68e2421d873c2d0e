//! Errors about where clauses that do not hold.

use super::names::declared_below;
use super::{MOST_LINES, declaration, error, list, model_text};
use crate::check::Checker;
use crate::check::solve::Unmet;
use crate::diagnostic::{Diagnostic, Kind, count};
use crate::ir::{
    Dict, Id, ModelMember, ModelRef, ModuleDef, Operation, Signature, Source, Subst, Substitute,
    Ty, Visibility, join, quoted,
};
use crate::limits;
use crate::syntax::{CONSTRUCTOR, Pos, ast};

impl Checker<'_> {
    /// `subject` is what has the where clause.
    pub fn unmet(&self, unmet: &Unmet, subject: &str, pos: Pos) -> Diagnostic {
        match unmet {
            Unmet::Missing(goal, cause) => {
                let end = if cause.is_some() { "none applies" } else { "there is none in scope" };
                let mut error = error(Kind::MissingModel, pos, format!("{subject} needs a model {}, and {end}", quoted(goal)));
                self.trace(goal, cause, &mut error);
                error
            }
            Unmet::Ambiguous(goal, models) => {
                let mut error = error(Kind::AmbiguousModel, pos, format!("{subject} needs a model {}, which is ambiguous", quoted(goal)));
                let def = |dict: &Dict| if let Source::Model(def, _) = dict.source { def } else { Id::default() };
                let line = |dict: &Dict| {
                    let home = self.homes_of(&dict.model, |member| member.def == def(dict)).next().map(|path| format!(" in `{path}`"));
                    format!("it could be `{}`{}", model_text(&self.program.model(def(dict))), home.unwrap_or_default())
                };
                list(&mut error, models.iter().map(line));
                error.with_help(format!("none is more specific; `import` one in an inner scope, or declare `model {goal}`"))
            }
            Unmet::Limit(goal) => {
                let depth = limits::LOOKUP_DEPTH;
let steps = limits::LOOKUP_STEPS;
                error(Kind::Limit, pos, format!("the search for a model {} does not end within the limits", quoted(goal)))
                    .with_note(format!("a search goes {depth} goals deep and tries {steps}; a model may need a larger model of itself"))
            }
            Unmet::Differs(name, wanted, found) => {
                error(Kind::WhereClause, pos, format!("{subject} needs `{name}` to be {}, but it is {}", quoted(wanted), quoted(found)))
            }
            Unmet::Undeduced(param) => error(Kind::NoOverload, pos, format!("{subject} cannot deduce its type parameter `{}` here", param.name))
                .with_help("give the type arguments between `<|` and `|>` after the name; nothing is deduced from an associated type, or from a generic or overloaded function"),
        }
    }

    /// Follows the requirements down to the cause, and suggests a fix for that.
    fn trace<'a>(
        &self,
        mut goal: &'a ModelRef,
        mut cause: &'a Option<(Id, std::rc::Rc<Unmet>)>,
        error: &mut Diagnostic,
    ) {
        let mut steps = Vec::new();
        let mut goals = vec![goal];
        let mut is_circular = false;
        while let Some((model, unmet)) = cause {
            let model = format!("`{}`", model_text(&self.program.model(*model)));
            let Unmet::Missing(inner, deeper) = &**unmet else {
                steps.push(self.unmet(unmet, &model, error.pos).headline);
                break;
            };
            steps.push(format!(
                "{model} needs {}{}",
                quoted(inner),
                if deeper.is_none() {
                    ", which has no model"
                } else {
                    ""
                }
            ));
            (goal, cause) = (inner, deeper);
            is_circular = goals.iter().any(|outer| outer.has_head_of(goal));
            goals.push(goal);
        }
        if steps.len() > MOST_LINES {
            let skipped = steps.len() - 2;
            steps.splice(
                1..=skipped,
                [format!("and so on, for {}", count(skipped, "step"))],
            );
        }
        steps.iter().for_each(|step| _ = error.note(step));
        if cause.is_none() {
            error.help(if is_circular {
                "the requirements go round in a circle, so no model can start it".into()
            } else {
                // A constraint should ask for what is needed, not for one way to get it.
                let is_abstract =
                    |goal: &&ModelRef| goal.args.iter().all(|arg| arg.param().is_some());
                self.fix_for(
                    goals.into_iter().find(is_abstract).unwrap_or(goal),
                    error.pos,
                )
            });
        }
    }

    fn fix_for(&self, goal: &ModelRef, pos: Pos) -> String {
        let fits = |member: &ModelMember| self.program.model(member.def).head_match(goal).is_some();
        let imports: Vec<String> = self
            .homes_of(goal, fits)
            .take(MOST_LINES)
            .map(|path| format!("`import {path}.{goal};`"))
            .collect();
        if !imports.is_empty() {
            return format!("a module has one: {}", imports.join(" or "));
        }
        if goal.args.iter().any(|arg| arg.param().is_some()) {
            return format!("add `{goal}` to the where clause");
        }
        let is_later = |item: &ast::ItemKind| matches!(item, ast::ItemKind::Model(model) if model.head.last().name.name == goal.name);
        if declared_below(&self.parsed.items, pos, &is_later) {
            return format!(
                "declare `model {goal} {{ ... }};` before this point; the models further down are not yet in scope"
            );
        }
        let concept = self.program.concept(goal.concept);
        let types = concept.types[..concept.own_types]
            .iter()
            .map(|(name, _)| format!("`type {name}`"));
        let required = concept
            .operations
            .iter()
            .filter(|operation| operation.default.is_none());
        let mut members: Vec<String> = types
            .chain(required.map(|op| format!("`{}`", shortly(op, &concept.bind(goal)))))
            .collect();
        members.dedup();
        let needs = if members.is_empty() {
            String::new()
        } else {
            format!("; its concept asks for {}", join(members))
        };
        // A library gives its own types the models that they can have.
        let is_foreign = |ty: &Ty| {
            ty.record()
                .is_some_and(|record| record.def.unit != self.program.unit)
        };
        let choice =
            match goal.concept.unit != self.program.unit && goal.args.iter().all(is_foreign) {
                true => "use a type that has such a model, or ",
                false => "",
            };
        format!("{choice}declare `model {goal} {{ ... }};` before this point{needs}")
    }

    /// Which model a dictionary is, in words that tell it from the others of its head.
    pub fn model_origin(&self, dict: &Dict) -> String {
        let head = quoted(&dict.model);
        let Some(def) = dict.declared_model() else {
            return format!("the {head} of the where clause");
        };
        let written = self.declarations.get(def);
        let name = written.and_then(|it| it.attributes.options.name.as_ref());
        let name = name.map(|name| format!(" (`{name}`)")).unwrap_or_default();
        let home = self
            .homes_of(&dict.model, |member| member.def == def)
            .next();
        match (home, written) {
            (Some(path), _) => format!("the {head}{name} of `{path}`"),
            (None, Some(written)) if written.module.is_none() => format!("a local {head}{name}"),
            (None, Some(_)) => format!("the {head}{name} of this block"),
            (None, None) => format!("an imported {head}"),
        }
    }

    /// The paths of the modules that offer such a model.
    fn homes_of(
        &self,
        goal: &ModelRef,
        test: impl Fn(&ModelMember) -> bool,
    ) -> impl Iterator<Item = String> {
        let offers = move |module: &ModuleDef| {
            module
                .models_of(goal.concept)
                .iter()
                .any(|m| m.visibility != Visibility::Private && test(m))
        };
        self.reachable_modules()
            .into_iter()
            .filter(move |(_, module)| offers(module))
            .map(|(path, _)| path)
    }
}

/// An operation by its name, or a constructor by its signature.
fn shortly(operation: &Operation, bound: &Subst) -> String {
    match &*operation.name {
        CONSTRUCTOR => declaration(CONSTRUCTOR, &Signature::subst(&operation.signature, bound)),
        name => name.to_owned(),
    }
}
