//! A whole program: where its value and its outlet come from, and how Rust starts it.

use super::forms::{OUTLETS, Origin, VALUES};
use super::steps::{Value, Writer, head, listed};
use std::fmt;

pub struct Journey {
    pub block: String,
    /// The Rust that calls it.
    pub caller: String,
}

impl fmt::Display for Journey {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} called by {}", self.block, self.caller)
    }
}

pub fn journey(seed: u64) -> Journey {
    let mut writer = Writer::new(seed);
    let source = writer.pick(VALUES);
    let outlet = writer.pick(OUTLETS);
    let Journey { block, caller } = match writer.random.below(8) {
        0 | 1 => giving_back(&mut writer, source),
        // Rust cannot pass its closure to a function value.
        2 if !source.param.starts_with("fun") => by_a_result(&mut writer, source, outlet),
        3 => by_a_destructor(&mut writer, source, outlet),
        _ => by_a_call(&mut writer, source, outlet),
    };
    Journey {
        block: format!("private: {} public: {block}", writer.declarations),
        caller,
    }
}

fn list<const N: usize>(parts: [&str; N]) -> String {
    listed("", parts, "")
}

fn head_of(source: &Origin, outlet: &Origin) -> String {
    head(
        [source.ty, outlet.ty],
        [source.constraint, outlet.constraint],
    )
}

fn whole_way(writer: &mut Writer, source: &Origin, outlet: &Origin) -> String {
    writer.rest(Value::bare("x".into(), source.ty), outlet.ty, 0)
}

/// What a function needs that is given, or makes, both the value and the outlet.
struct Opening {
    head: String,
    params: String,
    arguments: String,
    before: String,
}

fn opening(source: &Origin, outlet: &Origin) -> Opening {
    Opening {
        head: head_of(source, outlet),
        params: list([source.param, outlet.param]),
        arguments: list([source.argument, outlet.argument, source.model, outlet.model]),
        before: [outlet.statements, source.statements].concat(),
    }
}

fn by_a_call(writer: &mut Writer, source: &Origin, outlet: &Origin) -> Journey {
    let Opening {
        head,
        params,
        arguments,
        before,
    } = opening(source, outlet);
    let steps = whole_way(writer, source, outlet);
    Journey {
        block: format!("fun start{head}({params}) {{ {before} {steps} }}"),
        caller: format!("let text = fresh(); start({arguments});"),
    }
}

/// Rust gets the value, and shows it when its own text has died.
fn giving_back(writer: &mut Writer, source: &Origin) -> Journey {
    let mut value = Value::bare("x".into(), source.ty);
    let steps = writer.steps(&mut value, 0) + &writer.steps(&mut value, 1);
    let (name, ty) = (&value.name, value.ty());
    let head = head([source.ty, ""], [source.constraint]);
    let Origin {
        param,
        statements,
        argument,
        model,
        ..
    } = source;
    let finish = format!("fun finish{head}(Option<{ty}>@ x) {{ show_any(x); }}");
    let turbofish = match (source.ty, *model) {
        ("T", "ShowText") => "::<&str, _>",
        ("T", _) => "::<String, _>",
        _ => "",
    };
    let call_of_finish = format!("finish{turbofish}({});", list(["given", model]));
    let (start, call) = if writer.random.below(2) == 0 {
        let body = format!("{statements} {steps} return Some({name});");
        let start = format!("({param}) -> Option<{ty}>@ {{ {body} }}");
        (start, format!("given = start({})", list([argument, model])))
    } else {
        let params = list([param, &format!("Option<{ty}>! out")]);
        let body = format!("{statements} {steps} memory.replace(out, Some({name}));");
        let call = format!("start({})", list([argument, "&mut given", model]));
        (format!("({params}) {{ {body} }}"), call)
    };
    Journey {
        block: format!("fun start{head}{start} {finish}"),
        caller: format!("let mut given = None; {{ let text = fresh(); {call}; }} {call_of_finish}"),
    }
}

/// Rust gets a function, and passes the value to that.
fn by_a_result(writer: &mut Writer, source: &Origin, outlet: &Origin) -> Journey {
    let head = head_of(source, outlet);
    let arguments = list([outlet.argument, source.model, outlet.model]);
    let steps = whole_way(writer, source, outlet);
    let param = source.param;
    let function = format!("fun({param}) {{ {} {steps} }}", source.statements);
    let body = format!("{} return {function};", outlet.statements);
    Journey {
        block: format!(
            "fun start{head}({}) -> (fun({param}))@ {{ {body} }}",
            outlet.param
        ),
        caller: format!(
            "let text = fresh(); start({arguments})({});",
            source.argument
        ),
    }
}

/// Rust makes an object and drops it.
fn by_a_destructor(writer: &mut Writer, source: &Origin, outlet: &Origin) -> Journey {
    let Opening {
        head,
        params,
        arguments,
        before,
    } = opening(source, outlet);
    let steps = whole_way(writer, source, outlet);
    let both = format!("Option<({}, {})>", source.ty, outlet.ty);
    let fill = format!(
        "memory.replace(both, Some(@({}, {})(x, to)));",
        source.ty, outlet.ty
    );
    Journey {
        block: format!(
            "class start{head} {{ start({params}) : both() {{ {before} {fill} }} \
                ~start() {{ let x = both.Some.0; let to = both.Some.1; {steps} }} {both} both; }};"
        ),
        caller: format!("let text = fresh(); let _object = start::new({arguments});"),
    }
}
