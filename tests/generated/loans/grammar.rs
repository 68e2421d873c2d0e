//! Small functions that mix references, containers, closures, views, temporaries, generic models
//! and Rust's cells, with no regard for safety. They are well typed, and many of them dangle.

use crate::random::Random;

/// The ways to write an expression of each kind, besides a variable. `<Kind>` stands for another.
/// A kind that ends in `!` is a place that can be changed.
const EXPRESSIONS: &[(&str, &[&str])] = &[
    (
        "String!",
        &[
            "<Texts!>[0]",
            "<Table!>[1]",
            "<record!>.name",
            "<Option!>.Some",
            "<Position>->second",
            "head(<Texts!>)",
            "open(<Shared!>)",
            "(flip() ? <String!> : <String!>)",
            "(*<Box!>)",
        ],
    ),
    (
        "String",
        &[
            "<String!>",
            "<String!>",
            "<String!>",
            "fresh()",
            "either(<String>, <String>)",
            "name_of(<record!>)",
            "part_of(<Texts>)",
            "part_of(<record!>)",
        ],
    ),
    ("Texts!", &["<record!>.items"]),
    ("Texts", &["<Texts!>", "<Texts!>", "<Texts!>", "texts()"]),
    ("char", &["<String>[0]"]),
    (
        "str",
        &[
            "<str!>",
            "trimmed(<String>)",
            "trimmed(<String!>)",
            "same(trimmed(<str>))",
            "unwrap(Some(trimmed(<str>)))",
            "back(<Notes!>)",
            "content_of(<Slot>)",
        ],
    ),
    (
        "Action",
        &[
            "<Action!>",
            "(<closure>)",
            "(<closure>)",
            "renewer(<String!>)",
            "looker(<str>)",
            "both(<Action>, <Action>)",
            "back(<Actions!>)",
        ],
    ),
    (
        "View",
        &[
            "all_of_them(<Texts>)",
            "taken(<Texts>, 2)",
            "reversed(<Texts!>)",
            "dropped(same(<View>), 1)",
            "chained(<Texts!>, <Texts!>)",
            "transformed(<Texts>, fun(String s): s + s)",
        ],
    ),
    ("Slot", &["alias(<Slot>)"]),
];

/// `$Kind` declares a variable, and `<block>` is a scope with more statements.
const DECLARATIONS: &[&str] = &[
    "let $String! = fresh();",
    "let $Texts! = texts();",
    "let $Table! = table();",
    "let $record! = new_record();",
    "let $Option! = Some(fresh());",
    "let $Shared! = shared();",
    "let $Box! = @Box<|String|>(fresh());",
];

const LOANS: &[&str] = &[
    "let! $String! = <String!>;",
    "let& $String = <String>;",
    "let& $char = <char>;",
    "let& $char = open(<Shared!>)[0];",
    "let! $String! = open(<Shared!>);",
    "let! $Texts! = <Texts!>;",
    "let $str! = trimmed(<str>);",
    "let $str! = trimmed(\"literal\");",
    "let $Notes! = @Vec<|str|>(); note(\"literal\", @);",
    "let $Action! = <Action>;",
    "let $Actions! = @vector<|Action|>(); push_back(looker(\"literal\"), @);",
    "let $View = <View>;",
    "let $Position = find(1, <Table!>);",
    "let $Inserter = back_inserter(<Texts!>);",
    "let $Slot = new_slot(trimmed(<str>));",
    "let $Slot = alias(<Slot>);",
    "let $Guard = @last_look(<str>);",
    "let $Array! = @[str; 1](\"literal\");",
];

const CHANGES: &[&str] = &[
    "<String!> = fresh();",
    "<String!> += <String>;",
    "<Texts!> = texts();",
    "renew(<Texts!>, 2);",
    "push_back(<String>, <Texts!>);",
    "renew_and_look(<Texts!>, <String>);",
    "erase(1, <Table!>);",
    "<Table!>[3] = fresh();",
    "<record!> = new_record();",
    "<Option!> = Some(fresh());",
    "exchange(<Box!>, @Box<|String|>(fresh()));",
    "reset(<Shared!>);",
    "<Inserter> << fresh() << fresh() << fresh();",
    "++<Position>;",
    "<Position> = find(1, <Table!>);",
    "<str!> = trimmed(<str>);",
    "exchange(<str!>, trimmed(<str>));",
    "note(<str>, <Notes!>);",
    "note(trimmed(fresh()), <Notes!>);",
    "jot_trimmed(<String>, back_inserter(<Notes!>));",
    "fill_first(<Array!>, <String>);",
    "exchange(<str!>, trimmed(fresh()));",
    "fill(<Slot>, trimmed(fresh()));",
    "fill(<Slot>, trimmed(<str>));",
    "<Action!> = <Action>;",
    "push_back(<Action>, <Actions!>);",
    "stash(@button{action = <Action>});",
    "<Action>();",
    "run_and_look(<Action>, <String>);",
    "<receiver>",
];

const BRANCHES: &[&str] = &[
    "<block>",
    "if (flip()) <block> else <block>",
    "for (let i = 0; i != 2; ++i) <block>",
    "for (let! $String! : <Texts!>) <block>",
    "for (let& $String : <View>) <block>",
    "for (let& $char : <String!>) <block>",
    "switch (<Option!>) { case Some($String!): <block> case None: }",
    "for_each(<View>, <visitor>);",
];

/// How each kind of variable is used.
const USES: &[(&str, &str)] = &[
    ("String!", "look(@);"),
    ("String", "look(@);"),
    ("char", "look(@);"),
    ("str!", "look(@);"),
    ("Texts!", "for (let& s : @) look(s);"),
    ("View", "for (let& s : @) look(s);"),
    ("Notes!", "for (let s : @) look(s);"),
    ("Array!", "look(@[0]);"),
    ("Action!", "@();"),
    ("Actions!", "for (let& f : @) f();"),
    ("Position", "look(@->second);"),
    ("Inserter", "@ << fresh();"),
    ("Slot", "look(content_of(@));"),
];

struct Writer {
    random: Random,
    /// Each variable in scope, with its kind.
    variables: Vec<(String, &'static str)>,
    names: usize,
    depth: usize,
}

/// The body of a function, on one line. It depends on the seed alone.
pub fn body(seed: u64) -> String {
    let mut writer = Writer {
        random: Random(seed),
        variables: Vec::new(),
        names: 0,
        depth: 0,
    };
    let owners = [writer.one_of(DECLARATIONS), writer.one_of(DECLARATIONS)].concat();
    format!("{{ {owners} {} press(); }}", writer.statements(6))
        .replace("<|", "<")
        .replace("|>", ">")
}

impl Writer {
    fn statements(&mut self, most: usize) -> String {
        let count = 1 + most / 2 + self.random.below(most / 2 + 1);
        let mut text = String::new();
        for _ in 0..count {
            let forms = match self.random.below(10) {
                0 => DECLARATIONS,
                1..=4 if self.depth == 0 => LOANS,
                1 => LOANS,
                8 | 9 if self.depth < 2 => BRANCHES,
                _ => CHANGES,
            };
            text += &self.one_of(forms);
        }
        text + &self.uses()
    }

    fn uses(&mut self) -> String {
        let mut text = String::new();
        for (name, kind) in self.variables.clone() {
            if let Some((_, form)) = USES.iter().find(|(used, _)| *used == kind)
                && self.random.below(2 + 2 * self.depth) == 0
            {
                text += &form.replace('@', &name);
            }
        }
        text
    }

    /// A form fails where it needs a variable that there is none of.
    fn one_of(&mut self, forms: &[&'static str]) -> String {
        let mut attempt = || {
            let form = forms[self.random.below(forms.len())];
            let known = self.variables.len();
            let text = self.fill(form, 0);
            if text.is_none() || form.contains("<block>") {
                self.variables.truncate(known);
            }
            text
        };
        (0..20).find_map(|_| attempt()).unwrap_or_default()
    }

    /// A declared variable comes into scope after its statement, or for a block in it.
    fn fill(&mut self, mut form: &'static str, nesting: usize) -> Option<String> {
        let mut text = String::new();
        let mut declared = None;
        while let Some((before, mark, name, rest)) = next_hole(form) {
            text += before;
            form = rest;
            if mark == '$' {
                self.names += 1;
                text += &format!("v{}", self.names);
                declared = Some((format!("v{}", self.names), name));
                continue;
            }
            if name == "block" {
                self.variables.extend(declared.take());
            }
            text += &self.expression(name, nesting)?;
        }
        let name = declared.as_ref().map_or("", |(name, _)| name);
        text += &form.replace("@)", &format!("{name})"));
        self.variables.extend(declared);
        Some(text)
    }

    fn expression(&mut self, kind: &'static str, nesting: usize) -> Option<String> {
        match kind {
            "block" => return Some(self.block(None)),
            "closure" => return self.closure("", None),
            "visitor" => return self.closure("String given", Some("String")),
            "receiver" => {
                let receiver = self.closure("str given", Some("str"))?;
                return Some(format!(
                    "hand_to({receiver}, {});",
                    self.expression("String", nesting)?
                ));
            }
            _ => {}
        }
        let named: Vec<_> = self.variables.iter().filter(|it| it.1 == kind).collect();
        let forms = EXPRESSIONS
            .iter()
            .find(|it| it.0 == kind)
            .map_or(&[][..], |it| it.1);
        if !named.is_empty() && (forms.is_empty() || self.random.below(3) > 0) {
            return Some(named[self.random.below(named.len())].0.clone());
        }
        let tries = if nesting > 3 || forms.is_empty() {
            0
        } else {
            4
        };
        (0..tries).find_map(|_| {
            let form = forms[self.random.below(forms.len())];
            self.fill(form, nesting + 1)
        })
    }

    fn block(&mut self, given: Option<&'static str>) -> String {
        let known = self.variables.len();
        self.variables
            .extend(given.map(|kind| ("given".to_owned(), kind)));
        self.depth += 1;
        let owner = (self.random.below(2) == 0).then(|| self.one_of(&DECLARATIONS[..2]));
        let statements = self.statements(1);
        self.depth -= 1;
        self.variables.truncate(known);
        format!("{{ burn(); {}{statements} }}", owner.unwrap_or_default())
    }

    /// It sees only the one or two variables that it borrows.
    fn closure(&mut self, params: &str, given: Option<&'static str>) -> Option<String> {
        let mut borrowed = Vec::new();
        for _ in 0..2 {
            let variable = self
                .variables
                .get(self.random.below(self.variables.len().max(1)))?;
            if !borrowed.contains(variable) && variable.0 != "given" {
                borrowed.push(variable.clone());
            }
        }
        (self.depth < 2).then_some(())?;
        let names: Vec<_> = borrowed
            .iter()
            .map(|(name, _)| format!("&{name}"))
            .collect();
        let outer = std::mem::replace(&mut self.variables, borrowed);
        let body = self.block(given);
        self.variables = outer;
        Some(format!("fun({params}) {} {body}", names.join(", ")))
    }
}

/// Splits a form round its first `<Kind>` or `$Kind`.
fn next_hole(form: &'static str) -> Option<(&'static str, char, &'static str, &'static str)> {
    let is_in_name = |c: char| c.is_ascii_alphabetic() || c == '!';
    form.match_indices(['<', '$']).find_map(|(at, mark)| {
        let after = &form[at + 1..];
        let (name, rest) = after.split_at(after.find(|c| !is_in_name(c))?);
        match mark {
            "$" => Some((&form[..at], '$', name, rest)),
            _ if name.is_empty() => None,
            _ => Some((&form[..at], '<', name, rest.strip_prefix('>')?)),
        }
    })
}
