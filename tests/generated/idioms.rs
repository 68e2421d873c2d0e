//! Code with a fixed purpose and a random form, for what the calculus of meanings cannot say.

use crate::generator::{Code, Function, Generator, Scope};
use crate::lookup::{Concept, Generics};
use crate::meaning::Term;
use crate::types::{Shape, Type, list};

/// A way to reach one `counted`, as the preamble's `Peek` has them.
struct Cursor {
    value: String,
    /// It adds 1 before it reads.
    is_eager: bool,
}

impl Generator {
    /// Operands that read one object and may change it, under models that could lend it.
    pub fn lent_results(&mut self) -> Code {
        let cursors = [self.cursor(), self.cursor()];
        let start = self.below(50);
        let (operands, result) = self.lent_operand(&cursors, &mut { start }, 2);
        let text = format!(
            "(fun(counted@ cell) -> int@ {{ return (fun<P, Q> where {{ Peek<P>, Peek<Q> }} \
             (P p, Q q, counted* at) -> int@ {{ return {operands}.first; }})({}, {}, &cell); }})(@counted({start}))",
            cursors[0].value, cursors[1].value
        );
        Code::new(text, Term::Number(result))
    }

    fn cursor(&mut self) -> Cursor {
        let is_eager = self.one_in(2);
        let mut ty = ["still", "eager"][usize::from(is_eager)].to_owned();
        let mut value = format!("@{ty}{{at = &cell}}");
        for _ in 0..self.below(3) {
            ty = format!("box<{ty}>");
            value = format!("@{ty}{{first = {value}}}");
        }
        Cursor { value, is_eager }
    }

    /// Gives the text and its number. `cell` is the number of the shared object.
    fn lent_operand(
        &mut self,
        cursors: &[Cursor; 2],
        cell: &mut usize,
        fuel: usize,
    ) -> (String, usize) {
        match self.below(if fuel == 0 { 5 } else { 12 }) {
            choice @ 0..=3 => {
                let index = choice % 2;
                *cell += usize::from(cursors[index].is_eager);
                (format!("peek({})", ["p", "q"][index]), *cell)
            }
            4 => {
                *cell += 1;
                ("bumped(at)".into(), *cell)
            }
            5 => {
                let (inner, number) = self.lent_operand(cursors, cell, fuel - 1);
                (format!("itself({inner})"), number)
            }
            _ => {
                let (a, first) = self.lent_operand(cursors, cell, fuel - 1);
                let (b, second) = self.lent_operand(cursors, cell, fuel - 1);
                (format!("joined({a}, {b})"), (31 * first + second) % 1009)
            }
        }
    }

    /// A where clause in any order, whose associated type a model in scope would also give.
    pub fn through_source(&mut self, scope: &Scope, fuel: usize) -> Option<Code> {
        let item = self.modelling(scope, Some(Concept::Score));
        let found = scope.models.find(Concept::Score, &item).ok()?;
        let value = self.expression(scope, &Type::Built(Shape::Box, vec![item]), fuel);
        let name = self.name("T");
        let constraints = self.shuffled(vec![
            format!("Source<{name}>"),
            format!("Score<Source<{name}>.item>"),
            format!("Regular<Source<{name}>.item>"),
        ]);
        let text = format!(
            "(fun<{name}> where {{ {} }} ({name} x) -> int@ {{ let item = get(x); return score(item); }})({})",
            list(constraints),
            value.text
        );
        Some(Code::new(
            text,
            found.record.field(0).apply([value.meaning.field(0)]),
        ))
    }

    /// The preamble's `deepened`, whose type argument grows in each round.
    pub fn polymorphic_recursion(&mut self, scope: &Scope, fuel: usize) -> Option<Code> {
        let ty = self.modelling(scope, Some(Concept::Score));
        let found = scope.models.find(Concept::Score, &ty).ok()?;
        let value = self.expression(scope, &ty, fuel);
        let rounds = self.below(3);
        let score = found.record.field(0).apply([value.meaning]);
        Some(Code::new(
            format!("growing.deepened({}, {rounds})", value.text),
            score.combine(Term::Number(rounds), |a, b| a + b),
        ))
    }

    /// A recursive function that wraps its continuation in each round, and hands it on by some route.
    pub fn recursion(&mut self, scope: &mut Scope) -> String {
        let [walk, helper, path] = ["walk", "helper", "f"].map(|stem| self.name(stem));
        let rounds = self.below(4);
        let step = self.below(9);
        let callee = [&walk, &helper][self.below(2)];
        let mut onward = format!("return {callee}(n - 1, next);");
        for _ in 0..self.below(3) {
            onward = match self.below(4) {
                0 => format!("let step = fun() -> int@ {{ {onward} }}; return step();"),
                1 => format!("return (fun() -> int@ next = next {{ {onward} }})();"),
                2 => format!("let held = next; {{ let next = held; {{ {onward} }} }}"),
                _ => format!("return (fun(continuation next) -> int@ {{ {onward} }})(next);"),
            };
        }
        let continuation = Term::variable("k").apply([Term::Number(rounds * step)]);
        scope.functions.push(Function {
            path: path.clone(),
            generics: Generics::default(),
            twin: None,
            parameters: vec![Type::Built(Shape::Function, vec![Type::Int, Type::Int])],
            result: Some(Type::Int),
            meaning: Term::lambda(["k".to_owned()], continuation),
        });
        [
            format!("fun {helper}(int n, continuation k) -> int@;"),
            format!("fun {walk}(int n, continuation k) -> int@ {{"),
            "if (n == 0) return k(0);".to_owned(),
            format!("let next = fun(int r) -> int@: k(r + {step});"),
            format!("{{ {onward} }}\n}}"),
            format!("fun {helper}(int n, continuation k) -> int@ {{ return {walk}(n, k); }}"),
            format!("fun {path}(continuation k) -> int@ {{ return {walk}({rounds}, k); }}"),
        ]
        .join("\n")
    }
}
