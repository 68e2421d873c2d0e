//! The steps by which one value, which may hold a loan, is wrapped, disguised and passed through
//! other bodies, until something uses it or keeps it.

use super::forms::{self, Cut, Sight, Wrapper};
use crate::random::Random;

/// How deep bodies may be cut out of one another.
const DEPTH: usize = 3;

#[derive(Clone)]
pub struct Value {
    pub name: String,
    core: String,
    /// The innermost first.
    wrappers: Vec<&'static Wrapper>,
}

impl Value {
    pub fn bare(name: String, core: &str) -> Value {
        Value {
            name,
            core: core.into(),
            wrappers: Vec::new(),
        }
    }

    pub fn ty(&self) -> String {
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
    let constrained = constrained.filter(|(ty, _)| is_parameter(ty));
    let constraints = Vec::from_iter(constrained.map(|(ty, concept)| format!("{concept}<{ty}>")));
    head([value, outlet], constraints.iter().map(String::as_str))
}

pub fn head<'a>(types: [&str; 2], constraints: impl IntoIterator<Item = &'a str>) -> String {
    let params = types.into_iter().filter(|ty| is_parameter(ty));
    listed("<", params, ">") + &listed(" where { ", constraints, " } ")
}

/// Leaves out empty parts, and is empty if all are.
pub fn listed<'a>(open: &str, parts: impl IntoIterator<Item = &'a str>, close: &str) -> String {
    let parts = Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty()));
    match parts.is_empty() {
        true => String::new(),
        false => format!("{open}{}{close}", parts.join(", ")),
    }
}

/// What the steps inside a cut start from.
struct Inside {
    number: usize,
    value: Value,
    outlet: String,
    /// The outer types that have become parameters.
    arguments: Vec<String>,
}

pub struct Writer {
    pub random: Random,
    names: usize,
    pub declarations: String,
}

impl Writer {
    pub fn new(seed: u64) -> Writer {
        Writer {
            random: Random(seed),
            names: 0,
            declarations: String::new(),
        }
    }

    pub fn pick<T>(&mut self, options: &'static [T]) -> &'static T {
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

    pub fn steps(&mut self, value: &mut Value, depth: usize) -> String {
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
            5 if value.ty() == "button" => {
                let statement = self.bind(value, forms::ERASURE);
                value.core = "Dyn".into();
                statement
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
        if cut.sight > Sight::Either || cut.sight == Sight::Either && hides(&value.core) {
            inside.value = Value::bare(String::new(), &format!("T{number}"));
            inside.arguments.push(value.ty());
        }
        let takes_outlet = [cut.declarations, cut.statements].concat().contains("$S");
        if takes_outlet && (cut.sight == Sight::None || hides(outlet)) {
            inside.outlet = format!("S{number}");
            inside.arguments.push(outlet.into());
        }
        inside.value.name = format!("p{number}");
        inside
    }

    /// Adds the cut's declarations, and gives its statements.
    fn write(&mut self, cut: &Cut, inside: &Inside, holes: &[(&str, &str)]) -> String {
        let types = [&*inside.value.core, &inside.outlet];
        let params = || types.into_iter().filter(|ty| is_parameter(ty));
        let arguments = || inside.arguments.iter().map(String::as_str);
        let own = [
            ("$generics", generics(&inside.value.core, &inside.outlet)),
            ("$outlet_generics", generics("", &inside.outlet)),
            ("$args", listed("<|", arguments(), "|>")),
            ("$types", listed("<", arguments(), ">")),
            ("$own_args", listed("<|", params(), "|>")),
            ("$own_types", listed("<", params(), ">")),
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

    pub fn rest(&mut self, mut value: Value, outlet: &str, depth: usize) -> String {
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
        let end = end.replace("$give", &operation("give", outlet));
        statements + &end.replace("$pull", &operation("pull", outlet))
    }

    fn as_button(&mut self, value: &mut Value) -> String {
        match value.ty() == "button" {
            true => String::new(),
            false => self.disguise(value),
        }
    }
}
