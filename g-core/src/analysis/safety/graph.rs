//! A body as a control-flow graph. Temporaries, the steps of loops and the ends of scopes are
//! written out, and arithmetic is left out.

use super::exposure::Exposed;
use crate::ir::{Dict, Flow, Id, Mode, Name, Sink, Ty};
use crate::syntax::Pos;

#[derive(Default)]
pub struct Graph {
    pub variables: Vec<Variable>,
    /// Control starts in the first.
    pub blocks: Vec<Block>,
    /// The parameters, and then the members of a function expression.
    pub params: Vec<Parameter>,
}

#[derive(Default)]
pub struct Block {
    pub steps: Vec<Step>,
    pub successors: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Var(pub usize);

pub struct Variable {
    /// Empty for a temporary.
    pub name: Name,
    pub ty: Ty,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// Storage that ends with its scope or its full expression.
    Local,
    /// Refers to other storage, and has none.
    Reference,
    /// The object that a reference parameter refers to.
    Referent(usize),
    /// Stands for all that a parameter has on loan.
    Held(usize),
    /// The container that a parameter is a position in.
    Container(usize),
    /// Stands for the cells that a value shares with its copies.
    Shared,
    /// An object that a call refers to, and that no other variable accounts for.
    Unowned,
    /// Stands for all constants and statics. Nothing ends them, and nothing is known of their values.
    Lasting,
}

impl Var {
    /// The one variable of [`Origin::Lasting`].
    pub const LASTING: Var = Var(0);
}

pub struct Parameter {
    pub variable: Var,
    /// Where the value is: `variable` itself, unless that is a reference.
    pub storage: Var,
    pub held: Var,
    pub container: Var,
    pub pos: Pos,
}

#[derive(Clone)]
pub struct Place {
    /// `None` for a value that can hold no loan.
    pub base: Option<Var>,
    pub members: Vec<usize>,
    pub ty: Ty,
    pub pos: Pos,
}

/// A value is the temporary that holds it.
#[derive(Clone)]
pub struct Operand {
    pub place: Place,
    pub mode: Mode,
}

pub enum Step {
    /// Makes a reference refer to a place.
    Refer {
        to: Var,
        place: Place,
        way: Way,
    },
    /// Finds the address of a member, for which its object must still be there.
    Select(Place),
    /// Looks at a place, and perhaps copies its bits.
    Read {
        to: Option<Var>,
        place: Place,
    },
    Move {
        to: Option<Var>,
        from: Var,
        pos: Pos,
    },
    /// Makes a value of others.
    Gather {
        to: Var,
        parts: Vec<Place>,
        /// Stands for the cells that it may be given later.
        shared: Var,
    },
    Literal {
        to: Var,
    },
    /// The place must hold a string literal. `reason` is the fault if it may not.
    NeedLiteral {
        place: Place,
        reason: &'static str,
    },
    Write {
        place: Place,
        value: Place,
    },
    Call(Box<Call>),
    /// The variables die, in this order.
    End {
        variables: Vec<Var>,
        pos: Pos,
    },
    Return(Operand),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Direct,
    /// To the member of a union that has the place's type.
    IntoUnion,
    /// To anything in a range.
    Over,
}

pub struct Call {
    pub callee: Callee,
    pub args: Vec<Operand>,
    /// The kinds of loan that it can hand to code which no one has checked.
    pub exposed: Exposed,
    /// Holds the result, or refers to it.
    pub result: Operand,
    /// Stands for the cells that the call makes.
    pub shared: Var,
    /// Stands for what the result refers to, if no argument accounts for that.
    pub unowned: Var,
    /// The first of the numbers that tell its loans from all others.
    pub site: usize,
}

impl Call {
    /// How many sites it takes.
    pub fn sites(&self) -> usize {
        self.args.len() * self.sinks()
    }

    /// The callee has shown only that the loans within each one value do not clash. So those that
    /// go to different values must not pass for copies of one loan.
    pub fn site_of(&self, flow: &Flow) -> usize {
        let sink = match flow.to {
            Sink::Result | Sink::Position => 0,
            Sink::Argument(index) => 2 * index + 1,
            Sink::SharedBy(index) => 2 * index + 2,
        };
        self.site + flow.from * self.sinks() + sink
    }

    fn sinks(&self) -> usize {
        2 * self.args.len() + 1
    }
}

pub enum Callee {
    Function(Id),
    Operation(Dict, usize),
    /// Calls or copies the function that is the first argument, or does what such a call can.
    Value,
    /// Makes a function of its members.
    Closure(Id),
    /// A step of a loop. The arguments are what the loop is over.
    Walk,
}

impl Graph {
    pub fn variable(&self, variable: Var) -> &Variable {
        &self.variables[variable.0]
    }

    /// How a message names it.
    pub fn name_of(&self, variable: Var) -> String {
        let Variable { name, origin, .. } = self.variable(variable);
        match origin {
            Origin::Local if name.is_empty() => "a temporary".into(),
            _ if name.is_empty() => "an object".into(),
            Origin::Container(_) => format!("the container of `{name}`"),
            _ => format!("`{name}`"),
        }
    }
}

impl Place {
    pub fn of(base: Option<Var>, ty: &Ty, pos: Pos) -> Place {
        Place {
            base,
            members: Vec::new(),
            ty: ty.clone(),
            pos,
        }
    }
}
