//! Expressions. `fuel` bounds how deeply they nest.

use crate::generator::{Code, Function, Generator, Scope};
use crate::lookup::{Concept, Failure, Generics, Origin};
use crate::meaning::{Jump, Term};
use crate::types::{MEMBERS, Shape, Substitution, Type, list};

/// A function with its type arguments and models chosen.
pub struct Instance {
    pub function: Code,
    pub records: Vec<Term>,
    pub parameters: Vec<Type>,
    pub result: Option<Type>,
}

pub fn call(function: Code, records: Vec<Term>, arguments: Vec<Code>) -> Code {
    let text = format!(
        "{}({})",
        function.text,
        list(arguments.iter().map(|argument| &argument.text))
    );
    let arguments = arguments.into_iter().map(|argument| argument.meaning);
    Code::new(
        text,
        function.meaning.apply(records.into_iter().chain(arguments)),
    )
}

impl Generator {
    pub fn expression(&mut self, scope: &Scope, ty: &Type, fuel: usize) -> Code {
        let at_hand = self.pick(&scope.values_of(ty));
        match (self.below(10), at_hand) {
            (0, _) if fuel > 0 => {
                let condition = self.expression(scope, &Type::Bool, fuel - 1);
                let [a, b] = [(); 2].map(|()| self.expression(scope, ty, fuel - 1));
                let text = format!("({} ? {} : {})", condition.text, a.text, b.text);
                Code::new(text, condition.meaning.choose(a.meaning, b.meaning))
            }
            (1, _) if fuel > 0 => {
                let other = self.ty(scope, 1);
                let (whole, index) = match self.below(4) {
                    0 => (Type::Built(Shape::Pair, vec![other, ty.clone()]), 1),
                    1 => (Type::Built(Shape::Tuple, vec![ty.clone(), other]), 0),
                    2 => (Type::Built(Shape::Array, vec![ty.clone()]), 1),
                    _ => (Type::Built(Shape::Heap, vec![ty.clone()]), 0),
                };
                self.expression(scope, &whole, fuel - 1)
                    .member(&whole, index)
            }
            (2 | 9, _)
                if fuel > 0
                    && let Some(success) = self.passed_up(scope, ty, fuel - 1) =>
            {
                success
            }
            (2..=8, _) if fuel > 0 && *ty == Type::Int => self.number(scope, fuel - 1),
            (choice, Some(value)) if choice < 7 || fuel == 0 || matches!(ty, Type::Variable(_)) => {
                value
            }
            _ => self.construction(scope, ty, fuel.saturating_sub(1)),
        }
    }

    /// `e?`, in a function that can return the failure.
    fn passed_up(&mut self, scope: &Scope, ty: &Type, fuel: usize) -> Option<Code> {
        let Some(Type::Built(shape @ (Shape::Option | Shape::Result), parts)) = &scope.result
        else {
            return None;
        };
        let subject = Type::Built(*shape, [std::slice::from_ref(ty), &parts[1..]].concat());
        if !scope.can_build(&subject) {
            return None;
        }
        let value = self.expression(scope, &subject, fuel);
        let name = self.name("t");
        let leave = Term::Jump(Jump::Return, Term::variable(&name).into());
        let has_failed = value.meaning.store(&name).field(0);
        let meaning = has_failed.choose(leave, Term::variable(&name).field(1));
        Some(Code::new(format!("({}?)", value.text), meaning))
    }

    /// An expression where its type is expected, so that `None` or `Ok(x)` can stand alone.
    pub fn expected(&mut self, scope: &Scope, ty: &Type, fuel: usize) -> Code {
        if !matches!(ty, Type::Built(Shape::Option | Shape::Result, _)) || self.one_in(2) {
            return self.expression(scope, ty, fuel);
        }
        let variant = self.variant(scope, ty, fuel);
        if self.one_in(2) {
            return variant;
        }
        let other = self.variant(scope, ty, fuel);
        let condition = self.expression(scope, &Type::Bool, 0);
        let text = format!("{} ? {} : {}", condition.text, variant.text, other.text);
        Code::new(
            text,
            condition.meaning.choose(variant.meaning, other.meaning),
        )
    }

    /// Of an `Option` or a `Result`. It succeeds more often than not.
    fn variant(&mut self, scope: &Scope, ty: &Type, fuel: usize) -> Code {
        let held = usize::from(self.one_in(3));
        let (name, member) = ty.alternatives().expect("it is a union")[held].clone();
        let value = member.map(|member| self.expression(scope, &member, fuel));
        let text = value
            .as_ref()
            .map_or(name.to_owned(), |value| format!("{name}({})", value.text));
        let value = value.map_or(Term::Number(0), |value| value.meaning);
        Code::new(text, Term::Record(vec![Term::Number(held), value]))
    }

    /// An expression of whatever type: a call, where one can be found.
    pub fn any_expression(&mut self, scope: &Scope, fuel: usize) -> (Type, Code) {
        let called = self.retry(|this| match this.below(10) {
            0..=3 => this.function_call(scope, fuel),
            8 | 9 => Some((Type::Int, this.blend(scope, fuel)?)),
            4 | 5 => this.value_call(scope, fuel),
            _ => this.operation_call(scope, fuel),
        });
        called.unwrap_or_else(|| (Type::Int, self.expression(scope, &Type::Int, fuel)))
    }

    fn construction(&mut self, scope: &Scope, ty: &Type, fuel: usize) -> Code {
        match ty {
            Type::Int => {
                let number = self.below(100);
                Code::new(number.to_string(), Term::Number(number))
            }
            Type::Bool => {
                let [a, b] = [(); 2].map(|()| self.expression(scope, &Type::Int, fuel));
                let text = format!("({} <= {})", a.text, b.text);
                Code::new(
                    text,
                    a.meaning.combine(b.meaning, |a, b| usize::from(a <= b)),
                )
            }
            Type::Scorer => self.scorer(scope, fuel),
            Type::Variable(name) => unreachable!("no value of {name} is at hand"),
            Type::Built(Shape::Counted, _) => {
                let number = self.expression(scope, &Type::Int, fuel);
                Code::new(
                    format!("@counted({})", number.text),
                    Term::Record(vec![number.meaning]),
                )
            }
            Type::Built(Shape::Box | Shape::Pair, parts) => {
                let members: Vec<Code> = parts
                    .iter()
                    .map(|part| self.expression(scope, part, fuel))
                    .collect();
                let text = list(
                    MEMBERS
                        .iter()
                        .zip(&members)
                        .map(|(name, code)| format!("{name} = {}", code.text)),
                );
                let record = members.into_iter().map(|member| member.meaning).collect();
                Code::new(format!("@{ty}{{{text}}}"), Term::Record(record))
            }
            Type::Built(Shape::Either, parts) => {
                let held = self.below(2);
                let member = self.expression(scope, &parts[held], fuel);
                let text = format!("@{ty}{{{} = {}}}", MEMBERS[held], member.text);
                Code::new(text, Term::Record(vec![Term::Number(held), member.meaning]))
            }
            Type::Built(Shape::Tuple | Shape::Array | Shape::Heap, _) => {
                let members = ty
                    .members()
                    .into_iter()
                    .map(|member| self.expression(scope, &member, fuel));
                let (texts, meanings): (Vec<_>, Vec<_>) =
                    members.map(|it| (it.text, it.meaning)).unzip();
                Code::new(format!("@{ty}({})", list(texts)), Term::Record(meanings))
            }
            Type::Built(Shape::Option | Shape::Result, _) => {
                let variant = self.variant(scope, ty, fuel);
                match variant.text.starts_with("Some") {
                    true => variant,
                    false => Code::new(format!("@{ty}({})", variant.text), variant.meaning),
                }
            }
            Type::Built(Shape::Function, parts) => {
                self.function_expression(scope, &Generics::default(), &parts[0], &parts[1], fuel)
            }
        }
    }

    fn function_expression(
        &mut self,
        scope: &Scope,
        generics: &Generics,
        parameter: &Type,
        result: &Type,
        fuel: usize,
    ) -> Code {
        let (name, mut inner) = (self.name("x"), scope.captured());
        inner.models.assume(generics);
        inner.add_value(parameter, Code::variable(&name));
        let mut member = Code::new("", Term::Number(0));
        if self.one_in(4) {
            let (name, ty) = (self.name("m"), self.ty(scope, 1));
            let value = self.expression(scope, &ty, 0);
            inner.add_value(&ty, Code::variable(&name));
            member = Code::new(
                format!(" {name}={}", value.text),
                value.meaning.store(&name),
            );
        }
        let body = self.body(&inner, result, fuel);
        let text = format!(
            "(fun{}({parameter} {name}) -> {result}@{} {})",
            generics.header(None),
            member.text,
            body.text
        );
        let function = Term::lambda(generics.records().into_iter().chain([name]), body.meaning);
        Code::new(text, Term::Sequence(vec![member.meaning, function]))
    }

    fn scorer(&mut self, scope: &Scope, fuel: usize) -> Code {
        if self.one_in(3) {
            let score = Term::variable("record")
                .field(0)
                .apply([Term::variable("x")]);
            return Code::new(
                "@scorer(scored)",
                Term::lambda(["record".into(), "x".into()], score),
            );
        }
        let parameter = self.type_parameter(Some(Concept::Score));
        self.function_expression(
            scope,
            &Generics(vec![parameter.clone()]),
            &parameter.ty(),
            &Type::Int,
            fuel,
        )
    }

    fn number(&mut self, scope: &Scope, fuel: usize) -> Code {
        match self.below(10) {
            8 if self.one_in(3) => self.lent_results(),
            8 if let Some(scored) = self.polymorphic_recursion(scope, fuel) => scored,
            9 if let Some(scored) = self.through_source(scope, fuel) => scored,
            0 | 1 => {
                let [a, b] = [(); 2].map(|()| self.expression(scope, &Type::Int, fuel));
                let text = format!("mix({}, {})", a.text, b.text);
                Code::new(
                    text,
                    a.meaning.combine(b.meaning, |a, b| (31 * a + b) % 1009),
                )
            }
            2 => self.shown(scope, fuel),
            3 => self
                .level(scope, fuel)
                .unwrap_or_else(|| self.shown(scope, fuel)),
            _ => {
                let (ty, value) = self.any_expression(scope, fuel);
                let scored = if ty == Type::Int {
                    Some(value)
                } else {
                    self.score(scope, &ty, value)
                };
                scored.unwrap_or_else(|| self.expression(scope, &Type::Int, fuel))
            }
        }
    }

    pub fn shown(&mut self, scope: &Scope, fuel: usize) -> Code {
        let number = self.expression(scope, &Type::Int, fuel);
        Code::new(format!("shown({})", number.text), number.meaning.show())
    }

    /// A call that is overloaded by concept.
    fn level(&mut self, scope: &Scope, fuel: usize) -> Option<Code> {
        let bound = self.bound();
        let ty = self.modelling(scope, bound);
        let level =
            match [Concept::Score, Concept::Rank].map(|concept| scope.models.find(concept, &ty)) {
                [Err(Failure::Unusable), _] | [_, Err(Failure::Unusable)] => return None,
                [_, Ok(_)] => 2,
                [Ok(_), _] => 1,
                _ => 0,
            };
        let value = self.expression(scope, &ty, fuel);
        Some(Code::new(
            format!("level({})", value.text),
            Term::Sequence(vec![value.meaning, Term::Number(level)]),
        ))
    }

    fn score(&mut self, scope: &Scope, ty: &Type, value: Code) -> Option<Code> {
        let found = scope.models.find(Concept::Score, ty).ok()?;
        Some(call(
            Code::new("scored", found.record.field(0)),
            Vec::new(),
            vec![value],
        ))
    }

    fn operation_call(&mut self, scope: &Scope, fuel: usize) -> Option<(Type, Code)> {
        let concept = self.concept();
        let ty = self.modelling(scope, Some(concept));
        let found = scope.models.find(concept, &ty).ok()?;
        let (name, field) = match concept {
            Concept::Score if self.one_in(3) => ("bonus", 1),
            Concept::Score => ("score", 0),
            Concept::Rank => ("rank", 0),
            Concept::Holder => ("item_of", 0),
            Concept::Blend => return None,
        };
        let bare = found.origin == Origin::Assumed && !self.one_in(4);
        let path = if bare {
            name.to_owned()
        } else {
            format!("model {concept:?}<{ty}>.{name}")
        };
        let argument = self.expression(scope, &ty, fuel);
        let operation = Code::new(path, found.record.field(field));
        Some((
            found.item.unwrap_or(Type::Int),
            call(operation, Vec::new(), vec![argument]),
        ))
    }

    /// The generic operation of a concept of two types.
    fn blend(&mut self, scope: &Scope, fuel: usize) -> Option<Code> {
        let both = self.modelling(scope, Some(Concept::Blend));
        let found = scope.models.find(Concept::Blend, &both).ok()?;
        let third = self.modelling(scope, Some(Concept::Score));
        let score = scope.models.find(Concept::Score, &third).ok()?;
        let path = match self.one_in(2) {
            true => format!("model Blend<{}>.blend", list(both.members())),
            false => "blended".to_owned(),
        };
        let types = both.members().into_iter().chain([third]);
        let arguments = types.map(|ty| self.expression(scope, &ty, fuel)).collect();
        Some(call(
            Code::new(path, found.record.field(0)),
            vec![score.record],
            arguments,
        ))
    }

    fn function_call(&mut self, scope: &Scope, fuel: usize) -> Option<(Type, Code)> {
        let function = self
            .pick(&scope.functions)
            .filter(|it| it.result.is_some())?;
        let instance = self.instance(scope, function)?;
        let arguments = instance
            .parameters
            .iter()
            .map(|ty| self.expression(scope, ty, fuel));
        Some((
            instance.result?,
            call(instance.function, instance.records, arguments.collect()),
        ))
    }

    /// Chooses type arguments for which the function's where clause holds.
    pub fn instance(&mut self, scope: &Scope, function: Function) -> Option<Instance> {
        let generics = &function.generics;
        let mut substitution: Substitution = generics
            .0
            .iter()
            .map(|it| (it.name.clone(), self.modelling(scope, it.bound)))
            .collect();
        let records = scope.models.satisfy(generics, &mut substitution).ok()?;
        let parameters: Vec<Type> = function
            .parameters
            .iter()
            .map(|ty| ty.substitute(&substitution))
            .collect();
        if !parameters.iter().all(|ty| scope.can_build(ty)) {
            return None;
        }
        let mut path = function.path;
        if !generics.0.is_empty() && self.one_in(4) {
            let types = generics
                .0
                .iter()
                .map(|parameter| parameter.ty())
                .chain(function.twin.map(|(_, ty)| ty));
            path += &format!("<|{}|>", list(types.map(|ty| ty.substitute(&substitution))));
        }
        Some(Instance {
            function: Code::new(path, function.meaning),
            records,
            parameters,
            result: function.result.map(|ty| ty.substitute(&substitution)),
        })
    }

    /// A call of a function value, which may be polymorphic.
    fn value_call(&mut self, scope: &Scope, fuel: usize) -> Option<(Type, Code)> {
        let is_function = |ty: &Type| matches!(ty, Type::Scorer | Type::Built(Shape::Function, _));
        let types: Vec<&Type> = scope
            .values
            .iter()
            .map(|(ty, _)| ty)
            .filter(|ty| is_function(ty))
            .collect();
        let ty = self.pick(&types).filter(|ty| scope.can_build(ty))?;
        let (records, parameter, result) = match ty {
            Type::Built(_, parts) => (Vec::new(), parts[0].clone(), parts[1].clone()),
            _ => {
                let parameter = self.modelling(scope, Some(Concept::Score));
                (
                    vec![scope.models.find(Concept::Score, &parameter).ok()?.record],
                    parameter,
                    Type::Int,
                )
            }
        };
        let function = self.expression(scope, ty, fuel);
        Some((
            result,
            call(
                function,
                records,
                vec![self.expression(scope, &parameter, fuel)],
            ),
        ))
    }
}
