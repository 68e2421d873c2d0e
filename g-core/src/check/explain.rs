//! The wording of errors about names, models and calls: what failed, why, and what would fix it.

use super::coercions::Operand;
use super::deduction::{Match, Rejection};
use super::lookup::Unmet;
use super::overloads::{Candidate, Overloads};
use super::scope::Binding;
use super::*;
use crate::diagnostic::count;
use crate::limits;
use crate::syntax::CONSTRUCTOR;

/// Of a list of candidates, or of the steps down to a cause.
const MOST_LINES: usize = 3;

pub(super) fn declaration(name: &str, signature: &Signature) -> String {
    declaration_with_names(name, signature, &[])
}

pub(super) fn declaration_with_names(
    name: &str,
    signature: &Signature,
    names: &[Option<&ast::Ident>],
) -> String {
    let Signature { generics, params, result, .. } = signature;
    let params =
        join(params.iter().enumerate().map(|(index, param)| match names.get(index).copied().flatten() {
            Some(name) => format!("{param} {}", name.name),
            None => param.to_string(),
        }));
    let generics = generics.to_string();
    let space = if generics.ends_with('}') || name == CONSTRUCTOR && !generics.is_empty() { " " } else { "" };
    match name {
        CONSTRUCTOR => format!("{generics}{space}{}({params})", result.ty),
        _ if result.ty.is_void() => format!("fun {name}{generics}{space}({params})"),
        _ => format!("fun {name}{generics}{space}({params}) -> {result}"),
    }
}

pub(super) fn model_text(model: &ModelDef) -> String {
    let generics = model.generics.to_string();
    format!("model {}{}{}", generics.trim_start(), if generics.is_empty() { "" } else { " " }, model.head)
}

/// A function expression of this type that calls `f`.
pub(super) fn wrapper(signature: &Signature) -> String {
    let names = || (1..=signature.params.len()).map(|number| format!("x{number}"));
    format!(
        "fun({}): f({})",
        join(signature.params.iter().zip(names()).map(|(param, name)| format!("{param} {name}"))),
        join(names())
    )
}

pub(super) fn described(operand: &Operand) -> String {
    match operand {
        Operand::Expr(expr) => quoted(&expr.ty),
        Operand::Overloads(Overloads { candidates, .. }) if candidates.len() == 1 => shown(&candidates[0]),
        Operand::Overloads(overloads) => format!("the function `{}`", overloads.name),
        Operand::Choices(choices, _) => {
            choices.iter().map(|choice| quoted(&choice.ty)).collect::<Vec<_>>().join(" or ")
        }
    }
}

fn shown(candidate: &Candidate) -> String {
    let text = declaration(&candidate.name, &candidate.signature);
    match &candidate.callee {
        Callee::Operation(dict, _) => format!("`{text}` of `{}`", dict.model),
        _ => format!("`{text}`"),
    }
}

fn title(overloads: &Overloads) -> String {
    match &overloads.constructs {
        Some(ty) => format!("the constructor of {}", quoted(ty)),
        None if overloads.name.contains(' ') => overloads.name.to_string(),
        None => format!("`{}`", overloads.name),
    }
}

fn arguments(operands: &[Operand]) -> String {
    if operands.is_empty() {
        "no arguments".into()
    } else {
        format!("({})", join(operands.iter().map(described)))
    }
}

fn list(error: &mut Diagnostic, lines: impl ExactSizeIterator<Item = String>) {
    let others = lines.len().saturating_sub(MOST_LINES);
    lines.take(MOST_LINES).for_each(|line| _ = error.note(line));
    if others > 0 {
        error.note(format!("and {others} more"));
    }
}

impl Checker<'_> {
    pub(super) fn unknown(&self, name: &ast::Ident, space: Space, noun: &str) -> Diagnostic {
        let text = &*name.name;
        let mut error = error(Kind::UnknownName, name.pos, format!("there is no {noun} `{text}` in scope"));
        let is_member = |module: &ModuleDef| {
            module.named(text).iter().any(|m| m.space == space && m.visibility != Visibility::Private)
        };
        if let Some((path, _)) = self.reachable_modules().into_iter().find(|(_, module)| is_member(module)) {
            return error
                .with_help(format!("write `{path}.{text}`, or bring it in with `import {path}.{text};`"));
        }
        if space == Space::Value {
            if let Some(help) = self.operation_help(text) {
                return error.with_help(help);
            }
            if !self.meanings(text, Space::Type).is_empty() {
                return error.with_help(format!("`{text}` is a type; construct one with `@{text}(...)`"));
            }
        }
        let habit = match text {
            "nullptr" | "NULL" => "the null pointer is `null`",
            "this" | "self" => "G has no methods; a constructor or destructor names the members directly",
            "cout" | "std" | "println" => "print with `printf(\"%d\\n\", x)`",
            "auto" | "var" => "declare a variable with `let`",
            "Self" => "name the type parameter of the concept instead",
            _ if space == Space::Value && expressions::INTRINSICS.contains(&text) => {
                "it is built in, and can only be called"
            }
            _ => {
                let intrinsics = expressions::INTRINSICS
                    .iter()
                    .filter(|_| space == Space::Value)
                    .map(|name| Name::from(*name));
                let prims =
                    Prim::ALL.iter().filter(|_| space == Space::Type).map(|prim| Name::from(prim.name()));
                error.suggest(text, self.names_in_scope(space).into_iter().chain(intrinsics).chain(prims));
                return error;
            }
        };
        error.with_help(habit)
    }

    /// Which constraint would bring an operation into scope.
    fn operation_help(&self, name: &str) -> Option<String> {
        let concepts = self.names_in_scope(Space::Type).into_iter().filter_map(|concept| {
            match self.meanings(&concept, Space::Type).first() {
                Some((Binding::Def(id), _)) => Some(self.program.concept(*id)),
                _ => None,
            }
        });
        let offering =
            concepts.filter(|concept| concept.operations.iter().any(|operation| *operation.name == *name));
        let concept =
            offering.min_by_key(|concept| (concept.generics.params.len(), concept.generics.models.len()))?;
        Some(match self.env.types.is_empty() {
            true => format!(
                "`{name}` is an operation of `{0}`; outside a where clause, reach it as `model {0}<...>.{name}`",
                concept.name
            ),
            false => format!(
                "`{name}` is an operation of `{}`; add that constraint to the where clause",
                concept.name
            ),
        })
    }

    /// `subject` is what has the where clause.
    pub(super) fn unmet(&self, unmet: &Unmet, subject: &str, pos: Pos) -> Diagnostic {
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
                    let home = self.home_of(&dict.model, |member| member.def == def(dict)).map(|path| format!(" in `{path}`"));
                    format!("it could be `{}`{}", model_text(&self.program.model(def(dict))), home.unwrap_or_default())
                };
                list(&mut error, models.iter().map(line));
                error.with_help(format!("none is more specific; `import` one in an inner scope, or declare `model {goal}`"))
            }
            Unmet::Limit(goal) => {
                let (depth, steps) = (limits::LOOKUP_DEPTH, limits::LOOKUP_STEPS);
                error(Kind::Limit, pos, format!("the search for a model {} does not end within the limits", quoted(goal)))
                    .with_note(format!("a search goes {depth} goals deep and tries {steps}; a model may need a larger model of itself"))
            }
            Unmet::Differs(name, wanted, found) => {
                error(Kind::WhereClause, pos, format!("{subject} needs `{name}` to be {}, but it is {}", quoted(wanted), quoted(found)))
            }
            Unmet::Undeduced(param) => error(Kind::NoOverload, pos, format!("{subject} cannot deduce its type parameter `{}` here", param.name))
                .with_help("give the type arguments, as in `f<|int|>(x)`; a generic or overloaded argument does not settle them"),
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
        while let Some((model, unmet)) = cause {
            let model = format!("`{}`", model_text(&self.program.model(*model)));
            let Unmet::Missing(inner, deeper) = &**unmet else {
                steps.push(self.unmet(unmet, &model, error.pos).headline().to_owned());
                break;
            };
            steps.push(format!(
                "{model} needs {}{}",
                quoted(inner),
                if deeper.is_none() { ", which has no model" } else { "" }
            ));
            (goal, cause) = (inner, deeper);
        }
        if steps.len() > MOST_LINES {
            let skipped = steps.len() - 2;
            steps.splice(1..=skipped, [format!("and so on, for {}", count(skipped, "step"))]);
        }
        steps.iter().for_each(|step| _ = error.note(step));
        if cause.is_none() {
            error.help(self.fix_for(goal));
        }
    }

    fn fix_for(&self, goal: &ModelRef) -> String {
        let fits = |member: &ModelMember| self.head_match(&self.program.model(member.def), goal).is_some();
        if let Some(path) = self.home_of(goal, fits) {
            return format!("the module `{path}` has one: `import {path}.{goal};`");
        }
        if goal.args.iter().any(|arg| arg.param().is_some()) {
            return format!("add `{goal}` to the where clause");
        }
        let concept = self.program.concept(goal.concept);
        let types = concept.types[..concept.own_types].iter().map(|(name, _)| format!("`type {name}`"));
        let required = concept.operations.iter().filter(|operation| operation.default.is_none());
        let mut members: Vec<String> =
            types.chain(required.map(|op| format!("`{}`", function_name(&op.name, &goal.args[0])))).collect();
        members.dedup();
        let needs = if members.is_empty() { String::new() } else { format!("; it needs {}", join(members)) };
        format!("declare `model {goal} {{ ... }};` before this point{needs}")
    }

    /// The path of a module that offers such a model.
    fn home_of(&self, goal: &ModelRef, test: impl Fn(&ModelMember) -> bool) -> Option<String> {
        let offers = |module: &ModuleDef| {
            module.models_of(goal.concept).iter().any(|m| m.visibility != Visibility::Private && test(m))
        };
        self.reachable_modules().into_iter().find(|(_, module)| offers(module)).map(|(path, _)| path)
    }

    pub(super) fn no_overload(
        &mut self,
        overloads: &Overloads,
        mut rejected: Vec<(Candidate, Rejection)>,
        operands: &[Operand],
    ) -> Diagnostic {
        let nearness = |rejection: &Rejection| match rejection {
            Rejection::Unrelated => 0,
            Rejection::Arity | Rejection::TypeArity => 1,
            Rejection::Argument(index, param)
                if operands[*index].expr().is_some_and(|arg| arg.ty == param.ty) =>
            {
                5
            }
            Rejection::Argument(index, param)
                if param.ty.signature().is_some() && is_function(&operands[*index]) =>
            {
                5
            }
            Rejection::Argument(0, _) if overloads.builtin => 0,
            Rejection::Argument(index, _) => 2 + usize::from(*index > 0),
            Rejection::Conflict(..) | Rejection::Polymorphic(_) => 4,
            Rejection::Unmet(_) => 4,
        };
        rejected.retain(|(_, rejection)| nearness(rejection) > usize::from(overloads.builtin));
        rejected.sort_by_key(|(candidate, why)| {
            (std::cmp::Reverse(nearness(why)), candidate.signature.generics.models.len())
        });
        let best = rejected.first().map_or(0, |(_, why)| nearness(why));
        let nearest = rejected.iter().filter(|(_, why)| nearness(why) == best).count();
        let is_clear = rejected.len() == 1 && !overloads.builtin
            || best == 5
            || best == 4 && nearest == 1 && !overloads.builtin;
        if let Some((candidate, rejection)) = rejected.first().filter(|(_, why)| is_clear || why.is_fatal()) {
            let mut error = self.rejection(&title(overloads), candidate, rejection, operands, overloads.pos);
            if matches!(error.kind, Kind::Mismatch | Kind::NoOverload)
                && !error.message.contains('\n')
                && !matches!(candidate.callee, Callee::Value)
                && !overloads.exact
            {
                error.note(format!("the function is {}", shown(candidate)));
            }
            return error;
        }
        let what = if overloads.constructs.is_some() {
            title(overloads).replacen("the ", "", 1)
        } else {
            title(overloads)
        };
        let mut error = error(
            Kind::NoOverload,
            overloads.pos,
            format!("no {what} in scope takes {}", arguments(operands)),
        );
        let reasons: Vec<Diagnostic> = rejected
            .iter()
            .take(MOST_LINES)
            .map(|(c, why)| self.rejection("it", c, why, operands, overloads.pos))
            .collect();
        let reason = |index: usize| reasons.get(index).map_or("", Diagnostic::headline);
        list(
            &mut error,
            rejected
                .iter()
                .enumerate()
                .map(|(index, (candidate, _))| format!("{}: {}", shown(candidate), reason(index))),
        );
        if let Some(cause) = reasons.first().filter(|reason| reason.kind == Kind::MissingModel) {
            cause.message.lines().skip(1).for_each(|line| error.message += &format!("\n{line}"));
        } else if operands.iter().filter_map(Operand::expr).any(|arg| arg.ty.param().is_some()) {
            error.help(
                self.operation_help(&overloads.name)
                    .unwrap_or("a generic function may only use what its where clause promises".into()),
            );
        }
        error
    }

    fn rejection(
        &mut self,
        subject: &str,
        candidate: &Candidate,
        rejection: &Rejection,
        operands: &[Operand],
        pos: Pos,
    ) -> Diagnostic {
        let Signature { generics, params, .. } = &*candidate.signature;
        let message = match rejection {
            Rejection::Unmet(unmet) => return self.unmet(unmet, subject, pos),
            Rejection::Polymorphic(ty) => {
                return types::storable(ty, pos, "a type argument")
                    .err()
                    .unwrap_or_else(|| error(Kind::Inexpressible, pos, ""));
            }
            Rejection::Argument(index, param) => {
                let (operand, number) = (&operands[*index], index + 1);
                if let Some(arg) = operand.expr().filter(|arg| arg.ty == param.ty) {
                    return match arg.kind {
                        ExprKind::Local(id) if self.locals[id.0].name.is_empty() => error(
                            Kind::ReadOnly,
                            pos,
                            format!(
                                "{subject} takes {} as argument {number}, which is read-only here",
                                quoted(param)
                            ),
                        ),
                        _ => self.read_only(arg),
                    };
                }
                if param.ty.signature().is_some()
                    && is_function(operand)
                    && !param.ty.mentions(|id| generics.binds(id))
                    && let Err(error) = self.trial(|checker| checker.coerce(operand.clone(), param))
                {
                    return error;
                }
                let message = format!(
                    "{subject} takes {} as argument {number}, but is given {}",
                    quoted(param),
                    described(operand)
                );
                return error(Kind::Mismatch, operand.pos(), message);
            }
            Rejection::Conflict(param, a, b) => {
                let message =
                    format!("{subject} deduces both {} and {} for `{}`", quoted(a), quoted(b), param.name);
                return error(Kind::Mismatch, pos, message).with_help(format!(
                    "convert an argument, or choose with `{}<|{a}|>(...)`",
                    candidate.name
                ));
            }
            Rejection::TypeArity => {
                format!("{subject} takes {}", count(generics.params.len(), "type argument"))
            }
            Rejection::Arity | Rejection::Unrelated => {
                format!("{subject} takes {}, not {}", count(params.len(), "argument"), operands.len())
            }
        };
        error(Kind::NoOverload, pos, message)
    }

    pub(super) fn no_constructor(
        &mut self,
        overloads: &Overloads,
        ty: &Ty,
        rejected: Vec<(Candidate, Rejection)>,
        operands: &[Operand],
    ) -> Diagnostic {
        let is_copy = matches!(operands, [Operand::Expr(source)] if source.ty == *ty);
        let is_near = rejected.iter().any(|(_, why)| matches!(why, Rejection::Unmet(_)));
        let related = rejected.iter().any(|(_, why)| !matches!(why, Rejection::Unrelated));
        let wanted = format!("{ty}({})", join(operands.iter().filter_map(Operand::expr).map(|arg| &arg.ty)));
        if related && !is_copy && ty.param().is_none() || is_near && !is_copy {
            return self.no_overload(overloads, rejected, operands);
        }
        let message = match is_copy {
            true => {
                format!("cannot copy this {}: there is no copy constructor `{wanted}` in scope", quoted(ty))
            }
            false => format!("there is no constructor `{wanted}` in scope"),
        };
        let mut error = error(Kind::Construction, overloads.pos, message);
        if let Some((candidate, Rejection::Unmet(unmet))) =
            rejected.iter().rfind(|(_, why)| matches!(why, Rejection::Unmet(_)))
        {
            error.note(self.unmet(unmet, &shown(candidate), overloads.pos).message);
            return error;
        }
        match ty.record().map(|record| self.program.record(record.def).kind) {
            None if ty.param().is_some() => {
                error.with_help(format!("add a constraint whose concept requires `{wanted};`"))
            }
            Some(RecordKind::Class) => error.with_help("a class has only the constructors that it declares"),
            Some(RecordKind::Extern) if is_copy => {
                error.with_help("`#[g(traits(Clone))]` on an extern type gives it a copy constructor")
            }
            Some(RecordKind::Struct | RecordKind::Union) => {
                error.with_help(format!("name the members: `@{ty}{{member = value}}`"))
            }
            _ => error,
        }
    }

    pub(super) fn ambiguous_call(
        &self,
        overloads: &Overloads,
        best: &[Match],
        operands: &[Operand],
    ) -> Diagnostic {
        let message = format!("the call of {} with {} is ambiguous", title(overloads), arguments(operands));
        let mut error = error(Kind::AmbiguousCall, overloads.pos, message);
        list(&mut error, best.iter().map(|found| format!("it could be {}", shown(&found.candidate))));
        error.with_help(match &best[0].candidate.callee {
            Callee::Operation(dict, _) => {
                format!("say which is meant: `model {}.{}(...)`", dict.model, overloads.name)
            }
            _ => "none is more specific; convert an argument, or name the module of the one that is meant"
                .into(),
        })
    }

    /// A function's name where no function type chooses among its meanings.
    pub(super) fn unchosen_name(&mut self, overloads: &Overloads) -> Diagnostic {
        if let [Candidate { signature, .. }] = &overloads.candidates[..] {
            let mut bound = Subst::of(&signature.generics.params, overloads.types.iter().cloned());
            if let (Err(unmet), false) =
                (self.satisfy(&signature.generics, &mut bound), overloads.types.is_empty())
            {
                return self.unmet(&unmet, &title(overloads), overloads.pos);
            }
        }
        let mut error = error(
            Kind::AmbiguousCall,
            overloads.pos,
            format!("{} is ambiguous as a value", title(overloads)),
        );
        list(
            &mut error,
            overloads.candidates.iter().map(|candidate| format!("it could be {}", shown(candidate))),
        );
        error.with_help(format!("choose by a function type: `@(fun(int) -> int@)({})`", overloads.name))
    }

    pub(super) fn mismatch(&self, found: &Expr, wanted: &Passed) -> Diagnostic {
        match found.ty == wanted.ty {
            true => self.read_only(found),
            false => error(
                Kind::Mismatch,
                found.pos,
                format!("expected {}, found {}", quoted(&wanted.ty), quoted(&found.ty)),
            ),
        }
    }

    /// Why an expression cannot be changed.
    pub(super) fn read_only(&self, target: &Expr) -> Diagnostic {
        let refusal = |what: &str| error(Kind::ReadOnly, target.pos, format!("cannot change {what}"));
        let mut whole = target;
        loop {
            whole = match &whole.kind {
                ExprKind::Field(object, _) => object,
                ExprKind::Call(call)
                    if whole.is_place()
                        && call.args.first().is_some_and(|arg| self.is_read_only_variable(arg)) =>
                {
                    &call.args[0]
                }
                _ => break,
            };
        }
        match &whole.kind {
            ExprKind::Local(id) if !self.locals[id.0].name.is_empty() => {
                let Local { name, ty, kind, .. } = &self.locals[id.0];
                match kind {
                    LocalKind::Capture => refusal(&format!("`{name}`: a function expression captures a read-only copy"))
                        .with_help(format!("point to it with a member: `fun(...) p=&{name} {{ *p = ...; }}`")),
                    LocalKind::Parameter => refusal(&format!("`{name}`: it is a read-only parameter"))
                        .with_help(format!("`{ty}! {name}` changes the caller's value, and `{ty}@ {name}` a copy; `{ty}` and `{ty}&` only read")),
                    _ => refusal(&format!("`{name}`: it is a read-only reference")).with_help(format!("bind it with `let! {name}`")),
                }
            }
            ExprKind::Constant(id) => {
                refusal(&self.written.get(id).map_or("a constant".into(), |written| {
                    format!("`{}`: it is a constant", written.name.name)
                }))
            }
            ExprKind::Deref(pointer) => refusal(&format!("the target of a {}", quoted(&pointer.ty))),
            _ if whole.is_place() && !matches!(whole.kind, ExprKind::Temporary(_)) => {
                refusal(&format!("this {}: it is read-only", quoted(&target.ty)))
            }
            _ => refusal(&format!("this {}: it is a temporary", quoted(&target.ty)))
                .with_help("keep it in a variable first, with `let`"),
        }
    }

    fn is_read_only_variable(&self, expr: &Expr) -> bool {
        matches!(expr.kind, ExprKind::Local(id) if self.locals[id.0].mode == Mode::ReadOnly && expr.ty.record().is_some())
    }
}

fn is_function(operand: &Operand) -> bool {
    matches!(operand, Operand::Overloads(_))
        || operand.expr().is_some_and(|expr| expr.ty.signature().is_some())
}
