//! Blocks and statements.

use crate::generator::{Code, Generator, Scope};
use crate::lookup::Concept;
use crate::meaning::Term;
use crate::types::{MEMBERS, Shape, Type};

/// A block under construction.
struct Block {
    scope: Scope,
    statements: Vec<Code>,
    /// What the guards do when they die, in the order of their birth.
    destructors: Vec<Term>,
}

impl Block {
    fn finish(self) -> Code {
        let text: String = self.statements.iter().map(|statement| format!("{}\n", statement.text)).collect();
        let statements = self.statements.into_iter().map(|statement| statement.meaning);
        Code::new(
            format!("{{\n{text}}}"),
            Term::Sequence(statements.chain(self.destructors.into_iter().rev()).collect()),
        )
    }
}

impl Generator {
    /// The body of a function with a result.
    pub fn body(&mut self, scope: &Scope, result: &Type, fuel: usize) -> Code {
        let count = self.below(fuel + 1);
        let mut block = self.statements(scope, count, fuel.saturating_sub(1));
        let (name, value) = (self.name("result"), self.expression(&block.scope, result, fuel));
        block.statements.push(Code::new(format!("return {};", value.text), value.meaning.store(&name)));
        let Code { text, meaning } = block.finish();
        Code::new(text, Term::Sequence(vec![meaning, Term::variable(&name)]))
    }

    pub fn block(&mut self, scope: &Scope, count: usize, fuel: usize) -> Code {
        self.statements(scope, count, fuel).finish()
    }

    fn statements(&mut self, scope: &Scope, count: usize, fuel: usize) -> Block {
        let mut block = Block { scope: scope.inner(), statements: Vec::new(), destructors: Vec::new() };
        for _ in 0..count {
            let statement = self.retry(|this| this.statement(&mut block, fuel));
            block.statements.extend(statement);
        }
        block
    }

    fn statement(&mut self, block: &mut Block, fuel: usize) -> Option<Code> {
        let scope = &mut block.scope;
        match self.below(if fuel == 0 { 10 } else { 17 }) {
            0..=2 => {
                let shown = self.shown(scope, fuel + 1);
                Some(Code::new(shown.text + ";", shown.meaning))
            }
            3..=6 => Some(self.binding(scope, fuel)),
            7 => {
                let (ty, name) = self.pick(&scope.assignable).filter(|(ty, _)| scope.can_build(ty))?;
                let value = self.expression(scope, &ty, fuel);
                Some(Code::new(format!("{name} = {};", value.text), value.meaning.store(&name)))
            }
            8 | 9 => self.guard(block, fuel),
            10 | 11 => Some(Code::new(self.model(scope, fuel)?, Term::Number(0))),
            12 => {
                let condition = self.expression(scope, &Type::Bool, fuel - 1);
                let [a, b] = [1, 2].map(|count| self.block(scope, count, fuel - 1));
                let text = format!("if ({}) {} else {}", condition.text, a.text, b.text);
                Some(Code::new(text, condition.meaning.choose(a.meaning, b.meaning)))
            }
            13 => {
                let (index, body) = (self.name("i"), self.block(scope, 2, fuel - 1));
                let text = format!("for (let {index} = 0; {index} < 2; ++{index}) {}", body.text);
                Some(Code::new(text, Term::Sequence(vec![body.meaning; 2])))
            }
            14 => Some(self.switch(scope, fuel - 1)),
            _ => self.import(scope, fuel - 1),
        }
    }

    fn binding(&mut self, scope: &mut Scope, fuel: usize) -> Code {
        let (ty, value) = if self.one_in(2) {
            self.any_expression(scope, fuel)
        } else {
            let ty = self.passable(scope);
            (ty.clone(), self.expression(scope, &ty, fuel))
        };
        let name = self.name("v");
        scope.add_value(&ty, Code::variable(&name));
        if ty != Type::Scorer {
            scope.assignable.push((ty, name.clone()));
        }
        Code::new(format!("let {name} = {};", value.text), value.meaning.store(&name))
    }

    /// A type for a variable, a parameter or a result, which unlike a type argument may be polymorphic.
    pub fn passable(&mut self, scope: &Scope) -> Type {
        if self.one_in(6) { Type::Scorer } else { self.ty(scope, 2) }
    }

    /// An object whose destructor uses the model that it was constructed with.
    fn guard(&mut self, block: &mut Block, fuel: usize) -> Option<Code> {
        let ty = self.modelling(&block.scope, Some(Concept::Score));
        let found = block.scope.models.find(Concept::Score, &ty).ok()?;
        let (name, value) = (self.name("g"), self.expression(&block.scope, &ty, fuel));
        block.destructors.push(found.record.field(0).apply([Term::variable(&name)]).show());
        Some(Code::new(format!("let {name} = @guard<{ty}>({});", value.text), value.meaning.store(&name)))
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
            let member = Code::new(format!("{name}.{}", MEMBERS[held]), Term::variable(&name).field(1));
            let mut inner = scope.clone();
            inner.add_value(&parts[held], member);
            self.block(&inner, 2, fuel)
        });
        let text = format!(
            "let {name} = {};\nswitch ({name}) {{\ncase first: {}\nbreak;\ncase second: {}\n}}",
            union.text, first.text, second.text
        );
        Code::new(text, union.meaning.store(&name).field(0).choose(second.meaning, first.meaning))
    }

    /// A block that brings in one model of a module, or all of them.
    fn import(&mut self, scope: &Scope, fuel: usize) -> Option<Code> {
        let (module, mut models) = self.pick(&scope.modules)?;
        let mut declaration = format!("use {module};");
        if let Some(model) =
            self.pick(&models).filter(|it| it.concept == Concept::Score && it.generics.0.is_empty())
        {
            declaration = format!("import {module}.Score<{}>;", model.head);
            models = vec![model];
        }
        let mut inner = scope.inner();
        models.into_iter().for_each(|model| inner.models.declare(model));
        let body = self.block(&inner, 3, fuel);
        Some(Code::new(format!("{{\n{declaration}\n{}\n}}", body.text), body.meaning))
    }
}
