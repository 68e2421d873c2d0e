//! Errors about where clauses that do not hold.

use super::names::declared_below;
use super::{MOST_LINES, Problem, declaration, error, list, model_text};
use crate::check::Checker;
use crate::check::solve::{Cause, Unmet};
use crate::diagnostic::{Diagnostic, Kind, count};
use crate::ir::{
    Dict, Id, ModelMember, ModelRef, Operation, Signature, Subst, Substitute, Ty, Visibility, join,
    quoted,
};

use crate::syntax::{CONSTRUCTOR, Pos, ast};

impl Checker<'_> {
    /// `subject` is what has the where clause.
    pub fn unmet(&self, unmet: &Unmet, subject: &str, pos: Pos) -> Diagnostic {
        match unmet {
            Unmet::Missing(goal, cause) => self.missing_model(goal, cause, subject, pos),
            Unmet::Ambiguous(goal, models) => self.ambiguous_model(goal, models, subject, pos),
            Unmet::Limit(goal) => Problem::EndlessSearch(goal).at(pos),
            Unmet::Differs(name, wanted, found) => {
                Problem::TypeDiffers(subject, name, wanted, found).at(pos)
            }
            Unmet::Undeduced(param) => Problem::Undeduced(subject, &param.name).at(pos),
        }
    }

    fn missing_model(&self, goal: &ModelRef, cause: &Cause, subject: &str, pos: Pos) -> Diagnostic {
        let end = if cause.is_some() {
            "none applies"
        } else {
            "there is none in scope"
        };
        let needs = |goal: String| {
            error(
                Kind::MissingModel,
                pos,
                format!("{subject} needs a model {goal}, and {end}"),
            )
        };
        let root = root_cause(goal, cause);
        let note = root.and_then(|root| self.program.concept(root.concept).note.clone());
        // The library has said why in the user's words, so its own workings would only be in the
        // way.
        if let Some(note) = &note
            && root.is_some_and(|root| self.is_out_of_reach(root))
        {
            let mut error = needs(format!("`{goal}`"));
            if let Some(source) = self.fallback_requirement(goal) {
                error.note(format!("it would follow from a model `{source}`"));
            }
            return error.with_help(note);
        }
        let mut error = needs(quoted(goal));
        if let Some(note) = note {
            error.note(note);
        }
        self.trace(goal, cause, &mut error);
        error
    }

    /// The one constraint from which a fallback model would give the goal.
    fn fallback_requirement(&self, goal: &ModelRef) -> Option<ModelRef> {
        let levels = 0..self.scopes.count();
        let mut models = levels.flat_map(|level| self.scopes.models_at(level, goal.concept));
        models.find_map(|(id, _)| {
            let model = self.program.model(id);
            let bound = model.head_match(goal).filter(|_| model.fallback)?;
            match &model.generics.models[..] {
                [only] => Some(only.model.subst(&bound)),
                _ => None,
            }
        })
    }

    fn ambiguous_model(
        &self,
        goal: &ModelRef,
        models: &[Dict],
        subject: &str,
        pos: Pos,
    ) -> Diagnostic {
        let headline = format!(
            "{subject} needs a model {}, which is ambiguous",
            quoted(goal)
        );
        let mut error = error(Kind::AmbiguousModel, pos, headline);
        let line = |dict: &Dict| {
            let def = dict.declared_model().unwrap_or_default();
            let home = self
                .homes_of(&dict.model, |member| member.def == def)
                .next();
            let home = home.map(|path| format!(" in `{path}`")).unwrap_or_default();
            format!(
                "it could be `{}`{home}",
                model_text(&self.program.model(def))
            )
        };
        list(&mut error, models.iter().map(line));
        error.with_help(format!(
            "none is more specific; `import` one in an inner scope, or declare `model {goal}`"
        ))
    }

    /// Whether the concept and its types are all a library's, which gives them the models that they
    /// can have.
    fn is_out_of_reach(&self, goal: &ModelRef) -> bool {
        let is_foreign = |id: Id| id.unit != self.program.unit;
        let has_foreign_type = |ty: &Ty| ty.record().is_some_and(|record| is_foreign(record.def));
        is_foreign(goal.concept) && goal.args.iter().all(has_foreign_type)
    }

    /// Follows the requirements down to the cause, and suggests a fix for that.
    fn trace<'a>(&self, mut goal: &'a ModelRef, mut cause: &'a Cause, error: &mut Diagnostic) {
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
                match goals.iter().copied().find(is_abstract) {
                    Some(constraint) => self.fix_for(constraint, error.pos),
                    None => self.fix_for_root(&goals, error.pos),
                }
            });
        }
    }

    /// The last of `goals` has no model, and each is needed for the one before.
    fn fix_for_root(&self, goals: &[&ModelRef], pos: Pos) -> String {
        let root = goals[goals.len() - 1];
        let Some(fix) = self.trait_fix(root) else {
            return self.fix_for(root, pos);
        };
        let mut same_types = goals.iter().rev().take_while(|goal| goal.args == root.args);
        match same_types.find(|goal| !goal.is_rust) {
            Some(concept) => format!("{fix}, or declare `model {concept} {{ ... }};`"),
            None => fix,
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
        let is_later = |item: &ast::ItemKind| match item {
            ast::ItemKind::Model(model) => model.head.last().name.name == goal.name,
            _ => false,
        };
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
        let choice = match self.is_out_of_reach(goal) {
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
        let mut homes = Vec::new();
        for (path, id, module) in self.reachable_modules() {
            let mut offered = module.models_of(goal.concept).iter();
            if let Some(member) = offered.find(|m| m.visibility != Visibility::Private && test(m)) {
                homes.push((member.def.unit != id.unit, path));
            }
        }
        // Those that only pass a model on say least about it.
        homes.sort_by_key(|(is_passed_on, _)| *is_passed_on);
        homes.into_iter().map(|(_, path)| path)
    }
}

/// An operation by its name, or a constructor by its signature.
fn shortly(operation: &Operation, bound: &Subst) -> String {
    match &*operation.name {
        CONSTRUCTOR => declaration(CONSTRUCTOR, &Signature::subst(&operation.signature, bound)),
        name => name.to_owned(),
    }
}

/// The goal for which there is no model at all, if that is why `goal` fails.
fn root_cause<'a>(goal: &'a ModelRef, cause: &'a Cause) -> Option<&'a ModelRef> {
    match cause.as_ref().map(|(_, unmet)| &**unmet) {
        None => Some(goal),
        Some(Unmet::Missing(inner, deeper)) => root_cause(inner, deeper),
        Some(_) => None,
    }
}
