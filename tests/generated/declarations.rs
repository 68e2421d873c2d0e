//! Models, functions, modules and whole programs.

use crate::generator::{Code, Function, Generator, Scope};
use crate::lookup::{Concept, Failure, Generics, Model, Origin};
use crate::meaning::Term;
use crate::preamble;
use crate::rustc::Program;
use crate::types::{Shape, Substitution, Type, list};

/// The `size` is from 2, for some 100 lines, to 9, for some 800.
pub fn program(seed: u64, size: usize) -> Program {
    let mut generator = Generator::new(seed, 1 + size / 3);
    let mut scope = Scope::default();
    let mut declarations = generator.declarations(&mut scope, size);
    for _ in 0..size / 4 {
        declarations += &generator.module(&mut scope);
    }
    let run = generator.block(&scope, 2 * size - 2, 2 + size / 6);
    let main = "fun main() -> int@ { run(); return *alive; }";
    let source = indent(&format!("{declarations}fun run() {}\n{main}", run.text));
    let output: String = run
        .meaning
        .output()
        .iter()
        .map(|line| format!("//> {line}\n"))
        .collect();
    Program {
        name: format!("seed_{seed}"),
        source: format!("{}\n{source}{output}", preamble::needed_by(&source)),
    }
}

fn indent(source: &str) -> String {
    let mut depth = 0;
    let lines = source.lines().map(|line| {
        depth -= usize::from(line.starts_with('}'));
        let indented = format!("{}{line}\n", "    ".repeat(depth));
        depth += usize::from(line.ends_with('{'));
        indented
    });
    lines.collect()
}

/// Whether two models might count as the same declaration made twice.
fn repeats(model: &Model, other: &Model) -> bool {
    let covers = |a: &Model, b: &Model| {
        a.head
            .matches(&b.head, &a.generics.unknowns(), &mut Substitution::new())
    };
    let bounds = |model: &Model| {
        model
            .generics
            .0
            .iter()
            .map(|parameter| parameter.bound)
            .collect::<Vec<_>>()
    };
    model.concept == other.concept
        && covers(model, other)
        && covers(other, model)
        && bounds(model) == bounds(other)
}

impl Generator {
    fn declarations(&mut self, scope: &mut Scope, count: usize) -> String {
        let declarations = (0..count).filter_map(|_| {
            if self.one_in(16) {
                Some(self.recursion(scope))
            } else if self.one_in(3) {
                Some(self.function(scope))
            } else {
                self.retry(|this| this.model(scope, 2))
            }
        });
        declarations.map(|declaration| declaration + "\n").collect()
    }

    fn module(&mut self, scope: &mut Scope) -> String {
        let (name, mut inner) = (self.name("m"), scope.inner());
        let declarations = self.declarations(&mut inner, 3) + &self.function(&mut inner);
        for function in inner.functions.split_off(scope.functions.len()) {
            scope.functions.push(Function {
                path: format!("{name}.{}", function.path),
                ..function
            });
        }
        scope
            .modules
            .push((name.clone(), inner.models.innermost().cloned().collect()));
        format!("module {name} {{\n{declarations}\n}}\n")
    }

    fn function(&mut self, scope: &mut Scope) -> String {
        let bounds: Vec<_> = (0..self.below(3)).map(|_| self.bound()).collect();
        let generics = Generics(
            bounds
                .into_iter()
                .map(|bound| self.type_parameter(bound))
                .collect(),
        );
        let mut inner = scope.clone();
        inner.models.assume(&generics);

        // A parameter of each type parameter lets calls deduce it, and the body copy it.
        let variables = generics
            .0
            .iter()
            .flat_map(|parameter| [Some(parameter.ty()), parameter.item.clone()]);
        let mut parameters: Vec<Type> = variables.flatten().collect();
        let twin = self
            .pick(&parameters)
            .filter(|_| self.one_in(2))
            .map(|ty| (self.name("U"), ty));
        let mut spellings: Vec<String> = parameters.iter().map(Type::to_string).collect();
        if let Some((name, ty)) = &twin {
            parameters.push(ty.clone());
            spellings.push(name.clone());
        }
        let mut names: Vec<String> = parameters
            .iter()
            .map(|ty| self.parameter(&mut inner, ty))
            .collect();
        for _ in 0..self.below(3) {
            let ty = self.passable(&inner);
            names.push(self.parameter(&mut inner, &ty));
            spellings.push(ty.to_string());
            parameters.push(ty);
        }
        let is_procedure = !parameters.is_empty() && self.one_in(3);
        let mut modes: Vec<&str> = names.iter().map(|_| ["", "@"][self.below(2)]).collect();
        let result = (!is_procedure).then(|| self.result(&inner));
        let body = match &result {
            Some(result) => self.body(&inner, result, self.function_fuel),
            None => {
                modes[0] = "!";
                self.procedure_body(&inner, &parameters[0], &names[0])
            }
        };
        let declared = list(
            (0..names.len()).map(|at| format!("{}{} {}", spellings[at], modes[at], names[at])),
        );
        let path = self.name("f");
        let arrow = result.as_ref().map(|result| format!("-> {result}@ "));
        let header = generics.header(twin.as_ref());
        let text = format!(
            "fun {path}{header}({declared}) {}{}",
            arrow.unwrap_or_default(),
            body.text
        );
        let meaning = Term::lambda(generics.records().into_iter().chain(names), body.meaning);
        scope.functions.push(Function {
            path,
            generics,
            twin,
            parameters,
            result,
            meaning,
        });
        text
    }

    /// Often one that `?` can return.
    fn result(&mut self, scope: &Scope) -> Type {
        match self.below(6) {
            0 => Type::Built(Shape::Option, vec![self.ty(scope, 1)]),
            1 => Type::Built(Shape::Result, vec![self.ty(scope, 1), self.ty(scope, 1)]),
            _ => self.passable(scope),
        }
    }

    fn parameter(&mut self, scope: &mut Scope, ty: &Type) -> String {
        let name = self.name("x");
        scope.add_value(ty, Code::variable(&name));
        name
    }

    /// Only `Score` has models of every type, and only for holders, so that lookup ends.
    fn model_head(&mut self, scope: &Scope, concept: Concept) -> Option<(Generics, Type)> {
        let mut generics = Generics::default();
        let mut part = |this: &mut Self| match this.below(6) {
            0 => this.ty(scope, 0),
            1 if !generics.0.is_empty() => generics.0[0].ty(),
            _ => {
                let bound = this.bound();
                let parameter = this.type_parameter(bound);
                generics.0.push(parameter.clone());
                parameter.ty()
            }
        };
        let head = match self.below(8) {
            _ if concept == Concept::Blend => {
                Type::Built(Shape::Pair, vec![part(self), part(self)])
            }
            0 if concept == Concept::Score => {
                generics.0.push(self.type_parameter(Some(Concept::Holder)));
                generics.0[0].ty()
            }
            0..=3 => self.built(part),
            4 | 5 => self.modelling(scope, Some(concept)),
            _ => self.ty(scope, 0),
        };
        // A second `Holder<T>` would change what the spelling `Holder<T>.item` means.
        (concept != Concept::Holder || !matches!(head, Type::Variable(_)))
            .then_some((generics, head))
    }

    /// A model of two types, whose operation has a type parameter and a constraint of its own.
    fn blend_model(&mut self, scope: &mut Scope, model: Model, fuel: usize) -> String {
        let mut inner = Scope {
            values: Vec::new(),
            assignable: Vec::new(),
            ..scope.clone()
        };
        inner.models.declare(model.clone());
        inner.models.assume(&model.generics);
        let own = Generics(vec![self.type_parameter(Some(Concept::Score))]);
        inner.models.assume(&own);
        let types = [model.head.members(), vec![own.0[0].ty()]].concat();
        let names: Vec<String> = types
            .iter()
            .map(|ty| self.parameter(&mut inner, ty))
            .collect();
        let body = self.body(&inner, &Type::Int, fuel);
        let text = format!(
            "model {}Blend<{}> {{\nfun blend{}({}) -> int@ {}\n}};",
            model.generics.header(None),
            list(model.head.members()),
            own.header(None),
            list(
                types
                    .iter()
                    .zip(&names)
                    .map(|(ty, name)| format!("{ty} {name}"))
            ),
            body.text
        );
        let operation = Term::lambda(own.records().into_iter().chain(names), body.meaning);
        scope.models.declare(Model {
            origin: Origin::Declared,
            meaning: Term::lambda(model.generics.records(), Term::Record(vec![operation])),
            ..model
        });
        text
    }

    pub fn model(&mut self, scope: &mut Scope, fuel: usize) -> Option<String> {
        let concept = self.any_concept();
        let (generics, head) = self.model_head(scope, concept)?;
        let meaning = Term::Number(0);
        let mut model = Model {
            concept,
            generics,
            head,
            item: None,
            origin: Origin::Unfinished,
            meaning,
        };
        if scope.models.innermost().any(|other| repeats(&model, other)) {
            return None;
        }
        if concept == Concept::Blend {
            return Some(self.blend_model(scope, model, fuel));
        }
        let mut inner = Scope {
            values: Vec::new(),
            assignable: Vec::new(),
            ..scope.clone()
        };
        inner.models.assume(&model.generics);
        let name = self.parameter(&mut inner, &model.head);
        if concept == Concept::Holder {
            model.item = Some(self.modelling(&inner, Some(Concept::Score)));
        }
        // What the concept refines or requires is bound here, before the model itself is in scope.
        let bound = (concept != Concept::Score).then(|| {
            inner
                .models
                .find(Concept::Score, model.item.as_ref().unwrap_or(&model.head))
        });
        let derived = concept == Concept::Rank && matches!(bound, Some(Err(Failure::Missing)));
        let bound = if derived {
            None
        } else {
            bound.transpose().ok()?
        };
        let mut models = vec![model.clone()];
        models.extend(derived.then(|| Model {
            concept: Concept::Score,
            ..model.clone()
        }));

        // In its own bodies the model stands where it is declared, outside its where clause.
        let outer = inner.models;
        inner.models = scope.models.clone();
        models
            .iter()
            .for_each(|model| inner.models.declare(model.clone()));
        inner.models.assume(&model.generics);

        let mut members: Vec<String> = model
            .item
            .iter()
            .map(|item| format!("type item = {item};"))
            .collect();
        let mut operation = |this: &mut Self, operation: &str, result: &Type| {
            let body = this.body(&inner, result, fuel);
            members.push(format!(
                "fun {operation}({} {name}) -> {result}@ {}",
                model.head, body.text
            ));
            Term::lambda([name.clone()], body.meaning)
        };
        let score = bound.map(|found| found.record).unwrap_or_else(|| {
            let score = operation(self, "score", &Type::Int);
            // A `bonus` that the scope offers would be taken in preference to the default.
            let offered = outer
                .all()
                .filter(|other| other.origin != Origin::Declared)
                .any(|other| {
                    other.head == model.head || other.head.is_number() && model.head.is_number()
                });
            let bonus = if offered || self.one_in(4) {
                operation(self, "bonus", &Type::Int)
            } else {
                let scored = score.clone().apply([Term::variable(&name)]);
                Term::lambda(
                    [name.clone()],
                    scored.combine(Term::Number(1), |a, b| a + b),
                )
            };
            Term::Record(vec![score, bonus])
        });
        for unfinished in models {
            let record = match (unfinished.concept, &unfinished.item) {
                (Concept::Score, _) => score.clone(),
                (_, Some(item)) => {
                    Term::Record(vec![operation(self, "item_of", item), score.clone()])
                }
                (_, None) => Term::Record(vec![operation(self, "rank", &Type::Int), score.clone()]),
            };
            let meaning = Term::lambda(model.generics.records(), record);
            scope.models.declare(Model {
                origin: Origin::Declared,
                meaning,
                ..unfinished
            });
        }
        let header = model.generics.header(None);
        Some(format!(
            "model {header}{concept:?}<{}> {{\n{}\n}};",
            model.head,
            members.join("\n")
        ))
    }
}
