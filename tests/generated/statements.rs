//! Blocks and statements.

use crate::expressions::call;
use crate::generator::{Code, Generator, Scope};
use crate::lookup::Concept;
use crate::meaning::{Jump, Term};
use crate::types::{MEMBERS, Shape, Type};

/// A block under construction.
struct Block {
    scope: Scope,
    statements: Vec<Code>,
    /// For each guard, the number of statements up to its birth, and what it does when it dies.
    destructors: Vec<(usize, Term)>,
    /// The block's own variables. No loop can come round to one of them after it is moved.
    movable: Vec<(Type, String)>,
}

impl Block {
    fn finish(self) -> Code {
        let text: String = self
            .statements
            .iter()
            .map(|statement| format!("{}\n", statement.text))
            .collect();
        let mut terms: Vec<Term> = self
            .statements
            .into_iter()
            .map(|statement| statement.meaning)
            .collect();
        for (born, destructor) in self.destructors.into_iter().rev() {
            let lifetime = Term::Sequence(terms.split_off(born));
            terms.push(Term::Finally([lifetime, destructor].into()));
        }
        Code::new(format!("{{\n{text}}}"), Term::Sequence(terms))
    }
}

impl Generator {
    /// The body of a function with a result.
    pub fn body(&mut self, scope: &Scope, result: &Type, fuel: usize) -> Code {
        let scope = Scope {
            result: Some(result.clone()),
            jumps: Vec::new(),
            ..scope.clone()
        };
        let count = self.below(fuel + 1);
        let mut block = self.statements(&scope, count, fuel.saturating_sub(1));
        block
            .statements
            .push(self.return_statement(&block.scope, result, fuel));
        let Code { text, meaning } = block.finish();
        Code::new(text, meaning.target(Jump::Return))
    }

    /// The body of a function that changes its parameter `name`. Its meaning is the last value of that.
    pub fn procedure_body(&mut self, scope: &Scope, ty: &Type, name: &str) -> Code {
        let scope = Scope {
            assignable: vec![(ty.clone(), name.to_owned())],
            result: None,
            jumps: vec![Jump::Return],
            ..scope.clone()
        };
        let Code { text, meaning } = self.block(&scope, 4, 2);
        Code::new(
            text,
            Term::Sequence(vec![meaning.target(Jump::Return), Term::variable(name)]),
        )
    }

    pub fn block(&mut self, scope: &Scope, count: usize, fuel: usize) -> Code {
        self.statements(scope, count, fuel).finish()
    }

    fn statements(&mut self, scope: &Scope, count: usize, fuel: usize) -> Block {
        let mut block = Block {
            scope: scope.inner(),
            statements: Vec::new(),
            destructors: Vec::new(),
            movable: Vec::new(),
        };
        for _ in 0..count {
            let statement = self.retry(|this| this.statement(&mut block, fuel));
            block.statements.extend(statement);
        }
        block
    }

    fn statement(&mut self, block: &mut Block, fuel: usize) -> Option<Code> {
        let scope = &mut block.scope;
        match self.below(if fuel == 0 { 14 } else { 26 }) {
            0..=2 => {
                let shown = self.shown(scope, fuel + 1);
                Some(Code::new(shown.text + ";", shown.meaning))
            }
            3..=6 => Some(self.binding(block, fuel)),
            7 | 8 => self.assignment(scope, fuel),
            9 | 10 => self.guard(block, fuel),
            11 => self.conditional_move(block, fuel),
            12 | 13 => self.conditional_jump(scope, fuel),
            14 | 15 => Some(Code::new(self.model(scope, fuel)?, Term::Number(0))),
            16 => {
                let condition = self.expression(scope, &Type::Bool, fuel - 1);
                let [a, b] = [1, 2].map(|count| self.block(scope, count, fuel - 1));
                let text = format!("if ({}) {} else {}", condition.text, a.text, b.text);
                Some(Code::new(
                    text,
                    condition.meaning.choose(a.meaning, b.meaning),
                ))
            }
            17 => {
                let inner = Scope {
                    jumps: vec![Jump::Break, Jump::Continue],
                    ..scope.clone()
                };
                let (index, body) = (self.name("i"), self.block(&inner, 3, fuel - 1));
                let text = format!(
                    "for (let {index} = 0; {index} < 2; ++{index}) {}",
                    body.text
                );
                Some(Code::new(
                    text,
                    Term::Sequence(vec![body.meaning.target(Jump::Continue); 2])
                        .target(Jump::Break),
                ))
            }
            18 => Some(self.switch(scope, fuel - 1)),
            21 | 22 => Some(self.binding_switch(scope, fuel - 1)),
            23 | 24 => self.procedure_call(scope, fuel - 1),
            25 => Some(self.void_call(scope, fuel - 1)),
            _ => self.import(scope, fuel - 1),
        }
    }

    fn return_statement(&mut self, scope: &Scope, result: &Type, fuel: usize) -> Code {
        let value = self.expected(scope, result, fuel);
        Code::new(
            format!("return {};", value.text),
            Term::Jump(Jump::Return, value.meaning.into()),
        )
    }

    fn only_if(&mut self, scope: &Scope, statement: Code, fuel: usize) -> Code {
        let condition = self.expression(scope, &Type::Bool, fuel);
        let text = format!("if ({}) {}", condition.text, statement.text);
        Code::new(
            text,
            condition.meaning.choose(statement.meaning, Term::Number(0)),
        )
    }

    fn conditional_jump(&mut self, scope: &Scope, fuel: usize) -> Option<Code> {
        let statement = match self.pick(&scope.jumps) {
            Some(jump) => {
                let text = match jump {
                    Jump::Break => "break;",
                    Jump::Continue => "continue;",
                    Jump::Return => "return;",
                };
                Code::new(text, Term::Jump(jump, Term::Number(0).into()))
            }
            None => self.return_statement(scope, scope.result.as_ref()?, fuel),
        };
        Some(self.only_if(scope, statement, fuel))
    }

    /// The variable dies either here or at the end of its block, but not at both.
    fn conditional_move(&mut self, block: &mut Block, fuel: usize) -> Option<Code> {
        let mut after = block.scope.clone();
        let (ty, name) = block.movable.last()?;
        after.remove(name);
        if !after.can_build(ty) {
            return None;
        }
        let statement = Code::new(format!("move({name});"), Term::Number(0));
        let statement = self.only_if(&block.scope, statement, fuel);
        block.scope = after;
        block.movable.pop();
        Some(statement)
    }

    /// Assigns to a variable or to one of its members. A union then holds that member.
    fn assignment(&mut self, scope: &Scope, fuel: usize) -> Option<Code> {
        let (ty, name) = self
            .pick(&scope.assignable)
            .filter(|(ty, _)| scope.can_build(ty))?;
        let (variable, at) = (Code::variable(&name), self.below(3));
        let held = match &ty {
            Type::Built(Shape::Either, parts) => parts.get(at),
            _ => None,
        };
        let members = ty.members();
        let member = held.or(members.get(at));
        // It may be written inside a function expression, which `?` would leave.
        let value = self.expected(
            &Scope {
                result: None,
                ..scope.clone()
            },
            member.unwrap_or(&ty),
            fuel,
        );
        let (place, whole) = match (held, member) {
            (Some(_), _) => (
                variable.member(&ty, at),
                Term::Record(vec![Term::Number(at), value.meaning]),
            ),
            (None, Some(_)) => {
                let mut fields: Vec<Term> = (0..ty.members().len())
                    .map(|at| variable.member(&ty, at).meaning)
                    .collect();
                fields[at] = value.meaning;
                (variable.member(&ty, at), Term::Record(fields))
            }
            (None, None) => (variable, value.meaning),
        };
        let (place, value) = (place.text, value.text);
        let other = self.name("p");
        let text = match self.below(8) {
            0 if held.is_none() => format!("{{ let {other} = &{place}; *{other} = {value}; }}"),
            1 if held.is_none() => format!("{{ let! {other} = {place}; {other} = {value}; }}"),
            2 => format!("invoke(fun() &{name} {{ {place} = {value}; }});"),
            3 if held.is_none() => {
                let ty = member.unwrap_or(&ty);
                let rounds = self.below(3);
                format!(
                    "{{ let {other} = @{ty}({value}); growing.replace({place}, {other}, {rounds}); }}"
                )
            }
            _ => format!("{place} = {value};"),
        };
        Some(Code::new(text, whole.store(&name)))
    }

    /// The `!` argument is a variable of its own, so that no other argument can overlap it.
    fn procedure_call(&mut self, scope: &mut Scope, fuel: usize) -> Option<Code> {
        let procedures: Vec<_> = scope
            .functions
            .iter()
            .filter(|it| it.result.is_none())
            .collect();
        let procedure = self.pick(&procedures)?.clone();
        let instance = self.instance(scope, procedure)?;
        let mut arguments: Vec<Code> = instance
            .parameters
            .iter()
            .map(|ty| self.expression(scope, ty, fuel))
            .collect();
        let name = self.name("v");
        let first = std::mem::replace(&mut arguments[0], Code::variable(&name));
        let called = call(instance.function, instance.records, arguments);
        scope.add_value(&instance.parameters[0], Code::variable(&name));
        Some(Code::new(
            format!("let {name} = {};\n{};", first.text, called.text),
            Term::Sequence(vec![
                first.meaning.store(&name),
                called.meaning.store(&name),
            ]),
        ))
    }

    /// `void` as a type argument, and so as a result by reference.
    fn void_call(&mut self, scope: &Scope, fuel: usize) -> Code {
        let inner = Scope {
            result: None,
            jumps: vec![Jump::Return],
            ..scope.captured()
        };
        let body = self.block(&inner, 2, fuel);
        Code::new(
            format!("invoke(fun() {});", body.text),
            body.meaning.target(Jump::Return),
        )
    }

    /// `case Some(x):`, on a temporary or on a place, which the cases then leave alone.
    fn binding_switch(&mut self, scope: &Scope, fuel: usize) -> Code {
        let shape = [Shape::Either, Shape::Option, Shape::Result][self.below(3)];
        let fresh = Type::Built(
            shape,
            (0..shape.arity()).map(|_| self.ty(scope, 1)).collect(),
        );
        let mut at_hand = scope.values.iter().rev().map(|(ty, _)| ty);
        let ty = at_hand
            .find(|ty| ty.alternatives().is_some() && scope.can_build(ty))
            .unwrap_or(&fresh);
        let subject = self.expression(scope, ty, fuel);
        let whole = self.name("u");
        let [first, second] = ty
            .alternatives()
            .expect("it is a union")
            .map(|(member, ty)| {
                let mut inner = scope.clone();
                inner.assignable.retain(|(_, name)| !subject.mentions(name));
                inner.jumps.push(Jump::Break);
                let mut label = member.to_owned();
                if let Some(ty) = ty {
                    let name = self.name("x");
                    label += &format!("({name})");
                    inner.add_value(&ty, Code::new(name, Term::variable(&whole).field(1)));
                }
                let body = self.block(&inner, 2, fuel);
                Code::new(format!("case {label}: {}", body.text), body.meaning)
            });
        let cases = self.shuffled(vec![first.text, second.text]).join("\n");
        let held = subject.meaning.store(&whole).field(0);
        Code::new(
            format!("switch ({}) {{\n{cases}\n}}", subject.text),
            held.choose(second.meaning, first.meaning)
                .target(Jump::Break),
        )
    }

    fn binding(&mut self, block: &mut Block, fuel: usize) -> Code {
        let scope = &mut block.scope;
        let (ty, value) = if self.one_in(2) {
            self.any_expression(scope, fuel)
        } else {
            let ty = self.passable(scope);
            (ty.clone(), self.expression(scope, &ty, fuel))
        };
        let name = self.name("v");
        scope.add_value(&ty, Code::variable(&name));
        if self.one_in(5) {
            return Code::new(
                format!("let& {name} = @{ty}({});", value.text),
                value.meaning.store(&name),
            );
        }
        block.movable.push((ty.clone(), name.clone()));
        scope.assignable.push((ty, name.clone()));
        Code::new(
            format!("let {name} = {};", value.text),
            value.meaning.store(&name),
        )
    }

    /// A type for a variable, a parameter or a result, which is polymorphic more often than others.
    pub fn passable(&mut self, scope: &Scope) -> Type {
        if self.one_in(6) {
            Type::Scorer
        } else {
            self.ty(scope, 2)
        }
    }

    /// An object whose destructor uses the model that it was constructed with.
    fn guard(&mut self, block: &mut Block, fuel: usize) -> Option<Code> {
        let ty = self.modelling(&block.scope, Some(Concept::Score));
        let found = block.scope.models.find(Concept::Score, &ty).ok()?;
        let (name, value) = (self.name("g"), self.expression(&block.scope, &ty, fuel));
        let destructor = found.record.field(0).apply([Term::variable(&name)]).show();
        block
            .destructors
            .push((block.statements.len() + 1, destructor));
        Some(Code::new(
            format!("let {name} = @guard<{ty}>({});", value.text),
            value.meaning.store(&name),
        ))
    }

    fn switch(&mut self, scope: &Scope, fuel: usize) -> Code {
        let at_hand = scope.values.iter().rev().find_map(|(ty, _)| match ty {
            Type::Built(Shape::Either, parts) if scope.can_build(ty) => Some(parts.clone()),
            _ => None,
        });
        let parts = at_hand.unwrap_or_else(|| vec![self.ty(scope, 1), self.ty(scope, 1)]);
        let name = self.name("u");
        let union = self.expression(scope, &Type::Built(Shape::Either, parts.clone()), fuel);
        let [first, second] = [0, 1].map(|held| {
            let member = Code::new(
                format!("{name}.{}", MEMBERS[held]),
                Term::variable(&name).field(1),
            );
            let mut inner = scope.clone();
            inner.add_value(&parts[held], member);
            inner.jumps.push(Jump::Break);
            self.block(&inner, 2, fuel)
        });
        let text = format!(
            "let {name} = {};\nswitch ({name}) {{\ncase first: {}\nbreak;\ncase second: {}\n}}",
            union.text, first.text, second.text
        );
        Code::new(
            text,
            union
                .meaning
                .store(&name)
                .field(0)
                .choose(second.meaning, first.meaning)
                .target(Jump::Break),
        )
    }

    /// A block that brings in one model of a module, or all of them.
    fn import(&mut self, scope: &Scope, fuel: usize) -> Option<Code> {
        let (module, mut models) = self.pick(&scope.modules)?;
        let mut declaration = format!("use {module};");
        if let Some(model) = self
            .pick(&models)
            .filter(|it| it.concept == Concept::Score && it.generics.0.is_empty())
        {
            declaration = format!("import {module}.Score<{}>;", model.head);
            models = vec![model];
        }
        let mut inner = scope.inner();
        models
            .into_iter()
            .for_each(|model| inner.models.declare(model));
        let body = self.block(&inner, 3, fuel);
        Some(Code::new(
            format!("{{\n{declaration}\n{}\n}}", body.text),
            body.meaning,
        ))
    }
}
