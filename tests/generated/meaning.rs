//! What a generated program means: a term of an untyped calculus in which models are passed as records.
//!
//! No two variables of a program share a name, so a block needs no scope of its own.

use std::collections::HashMap;
use std::rc::Rc;

#[derive(Clone)]
pub enum Term {
    Number(usize),
    Variable(String),
    Record(Vec<Term>),
    Field(Rc<Term>, usize),
    Lambda(Vec<String>, Rc<Term>),
    Apply(Rc<Term>, Vec<Term>),
    Arithmetic(fn(usize, usize) -> usize, Rc<[Term; 2]>),
    If(Rc<[Term; 3]>),
    Set(String, Rc<Term>),
    Show(Rc<Term>),
    Sequence(Vec<Term>),
    /// Leaves the nearest `Target` of its kind, with a value.
    Jump(Jump, Rc<Term>),
    Target(Jump, Rc<Term>),
    /// The second term runs however the first ends.
    Finally(Rc<[Term; 2]>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Jump {
    Return,
    Break,
    Continue,
}

#[derive(Clone)]
enum Value {
    Number(usize),
    Record(Rc<[Value]>),
    Closure(Rc<(Vec<String>, Rc<Term>, Frame)>),
}

type Frame = HashMap<String, Value>;
type Outcome<T> = Result<T, (Jump, Value)>;

impl Term {
    pub fn variable(name: &str) -> Self {
        Self::Variable(name.to_owned())
    }

    pub fn field(self, index: usize) -> Self {
        Self::Field(self.into(), index)
    }

    pub fn lambda(parameters: impl IntoIterator<Item = String>, body: Self) -> Self {
        Self::Lambda(parameters.into_iter().collect(), body.into())
    }

    pub fn apply(self, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Apply(self.into(), arguments.into_iter().collect())
    }

    pub fn combine(self, other: Self, operation: fn(usize, usize) -> usize) -> Self {
        Self::Arithmetic(operation, [self, other].into())
    }

    pub fn choose(self, if_true: Self, if_false: Self) -> Self {
        Self::If([self, if_true, if_false].into())
    }

    pub fn store(self, name: &str) -> Self {
        Self::Set(name.to_owned(), self.into())
    }

    pub fn show(self) -> Self {
        Self::Show(self.into())
    }

    pub fn target(self, jump: Jump) -> Self {
        Self::Target(jump, self.into())
    }

    /// The lines that the term prints.
    pub fn output(&self) -> Vec<String> {
        let mut output = Vec::new();
        assert!(
            self.evaluate(&mut Frame::new(), &mut output).is_ok(),
            "a jump has no target"
        );
        output
    }

    fn evaluate(&self, frame: &mut Frame, output: &mut Vec<String>) -> Outcome<Value> {
        Ok(match self {
            Self::Number(number) => Value::Number(*number),
            Self::Variable(name) => frame[name].clone(),
            Self::Record(fields) => Value::Record(
                fields
                    .iter()
                    .map(|field| field.evaluate(frame, output))
                    .collect::<Outcome<_>>()?,
            ),
            Self::Field(record, index) => match record.evaluate(frame, output)? {
                Value::Record(fields) => fields[*index].clone(),
                _ => panic!("only a record has fields"),
            },
            Self::Lambda(parameters, body) => {
                Value::Closure((parameters.clone(), body.clone(), frame.clone()).into())
            }
            Self::Apply(function, arguments) => {
                let Value::Closure(closure) = function.evaluate(frame, output)? else {
                    panic!("only a closure can be applied")
                };
                let (parameters, body, captured) = &*closure;
                let mut inner = captured.clone();
                for (parameter, argument) in parameters.iter().zip(arguments) {
                    inner.insert(parameter.clone(), argument.evaluate(frame, output)?);
                }
                body.evaluate(&mut inner, output)?
            }
            Self::Arithmetic(operation, operands) => Value::Number(operation(
                operands[0].number(frame, output)?,
                operands[1].number(frame, output)?,
            )),
            Self::If(parts) => {
                let branch = if parts[0].number(frame, output)? != 0 {
                    &parts[1]
                } else {
                    &parts[2]
                };
                branch.evaluate(frame, output)?
            }
            Self::Set(name, term) => {
                let value = term.evaluate(frame, output)?;
                frame.insert(name.clone(), value.clone());
                value
            }
            Self::Show(term) => {
                let number = term.number(frame, output)?;
                output.push(number.to_string());
                Value::Number(number)
            }
            Self::Sequence(terms) => terms
                .iter()
                .try_fold(Value::Number(0), |_, term| term.evaluate(frame, output))?,
            Self::Jump(jump, term) => return Err((*jump, term.evaluate(frame, output)?)),
            Self::Target(target, term) => match term.evaluate(frame, output) {
                Err((jump, value)) if jump == *target => value,
                outcome => outcome?,
            },
            Self::Finally(parts) => {
                let outcome = parts[0].evaluate(frame, output);
                parts[1].evaluate(frame, output)?;
                outcome?
            }
        })
    }

    fn number(&self, frame: &mut Frame, output: &mut Vec<String>) -> Outcome<usize> {
        match self.evaluate(frame, output)? {
            Value::Number(number) => Ok(number),
            _ => panic!("a number was due"),
        }
    }
}
