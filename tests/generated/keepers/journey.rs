//! A program in which one value, which may hold a loan, is wrapped, disguised and passed through
//! other bodies, until something uses it or keeps it.

use super::forms::{self, Cut, Sight, Wrapper};
use crate::random::Random;

/// How deep bodies may be cut out of one another.
const DEPTH: usize = 3;

#[derive(Clone)]
pub struct Journey {
    /// A block whose function `start` is the first.
    pub block: String,
    /// The Rust that calls it.
    pub caller: String,
}

#[derive(Clone)]
struct Value {
    name: String,
    core: String,
    /// The innermost first.
    wrappers: Vec<&'static Wrapper>,
}

impl Value {
    fn bare(name: String, core: &str) -> Value {
        Value {
            name,
            core: core.into(),
            wrappers: Vec::new(),
        }
    }

    fn ty(&self) -> String {
        let wrapped = |ty: String, wrapper: &&Wrapper| wrapper.ty.replace("$X", &ty);
        self.wrappers.iter().fold(self.core.clone(), wrapped)
    }

    fn fill(&self, form: &str) -> String {
        let form = form.replace("$show", &operation("show", &self.ty()));
        form.replace("$x", &self.name).replace("$X", &self.ty())
    }
}

/// Type parameters are `T` and `S` with perhaps a number.
fn is_parameter(ty: &str) -> bool {
    ty.starts_with(['T', 'S']) && ty != "String"
}

/// An operation is in scope only for a type parameter. For other types a function stands in.
fn operation(name: &str, ty: &str) -> String {
    format!("{name}{}", if is_parameter(ty) { "" } else { "_any" })
}

/// The head for those of a value's type and an outlet's that are parameters.
fn generics(value: &str, outlet: &str) -> String {
    let constrained = [(value, "Show"), (outlet, "Sink")].into_iter();
    let (params, constraints): (Vec<_>, Vec<_>) = constrained
        .filter(|(ty, _)| is_parameter(ty))
        .map(|(ty, concept)| (ty, format!("{concept}<{ty}>")))
        .unzip();
    if params.is_empty() {
        return String::new();
    }
    let [params, constraints] = [params.join(", "), constraints.join(", ")];
    format!("<{params}> where {{ {constraints} }} ")
}

/// What the steps inside a cut start from.
struct Inside {
    number: usize,
    value: Value,
    outlet: String,
    /// The outer types that have become parameters.
    arguments: Vec<String>,
}

struct Writer {
    random: Random,
    names: usize,
    declarations: String,
}

impl Writer {
    fn pick<T>(&mut self, options: &'static [T]) -> &'static T {
        &options[self.random.below(options.len())]
    }

    fn number(&mut self) -> usize {
        self.names += 1;
        self.names
    }

    fn bind(&mut self, value: &mut Value, form: &str) -> String {
        let initializer = value.fill(form);
        value.name = format!("x{}", self.number());
        format!("let {} = {initializer}; ", value.name)
    }

    fn disguise(&mut self, value: &mut Value) -> String {
        let form = self.random.pick(forms::DISGUISES);
        let statement = self.bind(value, form);
        *value = Value::bare(value.name.clone(), "button");
        statement
    }

    fn steps(&mut self, value: &mut Value, depth: usize) -> String {
        let count = self.random.below(3);
        (0..count).map(|_| self.step(value, depth)).collect()
    }

    fn step(&mut self, value: &mut Value, depth: usize) -> String {
        match self.random.below(10) {
            0..4 if depth < DEPTH => self.detour(value, depth + 1),
            4 => {
                let form = self.random.pick(forms::IDENTITIES);
                self.bind(value, form)
            }
            5 | 6 => self.disguise(value),
            7 if let Some(wrapper) = value.wrappers.pop() => self.bind(value, wrapper.unwrap),
            _ => {
                let wrapper = self.pick(forms::WRAPPERS);
                let statement = self.bind(value, wrapper.wrap);
                value.wrappers.push(wrapper);
                statement
            }
        }
    }

    /// `outlet` is empty for a cut that takes none.
    fn enter(&mut self, cut: &Cut, value: &Value, outlet: &str) -> Inside {
        let number = self.number();
        let mut inside = Inside {
            number,
            value: value.clone(),
            outlet: outlet.into(),
            arguments: Vec::new(),
        };
        let mut hides = |ty: &str| is_parameter(ty) || self.random.below(2) == 0;
        if cut.sight == Sight::Abstract || cut.sight == Sight::Either && hides(&value.core) {
            inside.value = Value::bare(String::new(), &format!("T{number}"));
            inside.arguments.push(value.ty());
        }
        let takes_outlet = [cut.declarations, cut.statements].concat().contains("$S");
        if takes_outlet && hides(outlet) {
            inside.outlet = format!("S{number}");
            inside.arguments.push(outlet.into());
        }
        inside.value.name = format!("p{number}");
        inside
    }

    /// Adds the cut's declarations, and gives its statements.
    fn write(&mut self, cut: &Cut, inside: &Inside, holes: &[(&str, &str)]) -> String {
        let listed = |open: &str, close: &str| match inside.arguments.is_empty() {
            true => String::new(),
            false => format!("{open}{}{close}", inside.arguments.join(", ")),
        };
        let own = [
            ("$generics", generics(&inside.value.core, &inside.outlet)),
            ("$outlet_generics", generics("", &inside.outlet)),
            ("$args", listed("<|", "|>")),
            ("$types", listed("<", ">")),
            ("$n", inside.number.to_string()),
            ("$p", inside.value.name.clone()),
            ("$P", inside.value.ty()),
            ("$S", inside.outlet.clone()),
        ];
        let fill = |form: &str| {
            let own = own.iter().map(|(hole, text)| (*hole, text.as_str()));
            let all = own.chain(holes.iter().copied());
            all.fold(form.replace('\n', " "), |form, (hole, text)| {
                form.replace(hole, text)
            })
        };
        self.declarations += &fill(cut.declarations);
        fill(cut.statements)
    }

    fn detour(&mut self, value: &mut Value, depth: usize) -> String {
        let cut = self.pick(forms::DETOURS);
        let inside = self.enter(cut, value, "");
        let mut result = inside.value.clone();
        let body = self.step(&mut result, depth) + &self.steps(&mut result, depth);
        let mut given = result.clone();
        if !inside.arguments.is_empty() && result.core == inside.value.core {
            given.core = value.core.clone();
            given.wrappers = [&value.wrappers[..], &result.wrappers].concat();
        }
        given.name = format!("x{}", self.number());
        let holes = [
            ("$r", &*result.name),
            ("$R", &result.ty()),
            ("$y", &given.name),
            ("$Y", &given.ty()),
            ("$body", &body),
        ];
        let statements = value.fill(&self.write(cut, &inside, &holes));
        *value = given;
        statements
    }

    fn rest(&mut self, mut value: Value, outlet: &str, depth: usize) -> String {
        let mut statements = self.steps(&mut value, depth + 1);
        if depth < DEPTH && self.random.below(3) > 0 {
            let cut = self.pick(forms::HANDOVERS);
            let inside = self.enter(cut, &value, outlet);
            let body = self.rest(inside.value.clone(), &inside.outlet, depth + 1);
            let call = self.write(cut, &inside, &[("$O", outlet), ("$body", &body)]);
            return statements + &value.fill(&call);
        }
        statements += &self.as_button(&mut value);
        let end = value.fill(self.random.pick(forms::ENDS));
        statements + &end.replace("$give", &operation("give", outlet))
    }

    fn as_button(&mut self, value: &mut Value) -> String {
        match value.ty() == "button" {
            true => String::new(),
            false => self.disguise(value),
        }
    }
}

fn joined<const N: usize>(parts: [&str; N]) -> String {
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(", ")
}

pub fn journey(seed: u64) -> Journey {
    let mut writer = Writer {
        random: Random(seed),
        names: 0,
        declarations: String::new(),
    };
    let source = writer.pick(forms::VALUES);
    let mut value = Value::bare("x".into(), source.ty);
    let (start, call) = if writer.random.below(5) == 0 {
        let body = writer.steps(&mut value, 0) + &writer.as_button(&mut value);
        let head = format!("{}({})", generics(source.ty, ""), source.param);
        let body = format!("{} {body} return {};", source.statements, value.name);
        let arguments = joined([source.argument, source.model]);
        (
            format!("{head} -> button@ {{ {body} }}"),
            format!("keep(start({arguments}))"),
        )
    } else {
        let outlet = writer.pick(forms::OUTLETS);
        let body = writer.rest(value, outlet.ty, 0);
        let head = generics(source.ty, outlet.ty);
        let params = joined([source.param, outlet.param]);
        let body = format!("{} {} {body}", outlet.statements, source.statements);
        let arguments = joined([source.argument, outlet.argument, source.model, outlet.model]);
        (
            format!("{head}({params}) {{ {body} }}"),
            format!("start({arguments})"),
        )
    };
    Journey {
        block: format!("private: {} public: fun start{start}", writer.declarations),
        caller: format!("let text = fresh(); {call};"),
    }
}
