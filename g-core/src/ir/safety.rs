//! What the safety analysis knows of a declaration.

use super::{ConceptDef, Dict, Operation};
use crate::syntax::Name;

#[derive(Clone)]
pub enum Safety {
    /// Safe where these claims about its dictionary parameters hold.
    Safe(Vec<(Dict, Claim)>),
    /// Why not.
    Unsafe(Name),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// Every operation is safe to call.
    Callable,
    /// It and all that it refines are vouched to obey their laws, and what it requires is sound.
    Lawful,
    /// What trusted code asks for: lawful if it relies on the concept's laws, else callable with
    /// sound parts.
    Sound,
}

impl Claim {
    pub const ALL: [Claim; 3] = [Claim::Callable, Claim::Lawful, Claim::Sound];

    /// Whether it can hold only of a model that is vouched for.
    pub fn needs_laws(self, concept: &ConceptDef) -> bool {
        self == Claim::Lawful || self == Claim::Sound && concept.lawful
    }
}

impl Operation {
    /// What must hold of the models that a call passes for its own constraints.
    pub fn claim(&self) -> Claim {
        if self.sound {
            Claim::Sound
        } else {
            Claim::Callable
        }
    }
}

impl Default for Safety {
    fn default() -> Safety {
        Safety::Safe(Vec::new())
    }
}

/// What a declaration does with loans. All that a caller is checked against.
#[derive(Clone, Default, PartialEq)]
pub struct Loans {
    /// `#[g(borrows)]`: the type's values, or the function's result, may hold a loan.
    pub borrows: bool,
    /// It is a type of Rust's standard library, so no other crate implements a standard trait for it.
    pub is_standard: bool,
    /// It is an `Rc`, an `Arc` or a `Weak`, whose copy runs no code of what it points to.
    pub is_counted: bool,
    /// It is a `Box`, a `Vec` or their kin, so moving it moves no value of its type arguments.
    pub has_contents_on_heap: bool,
    /// `#[g(instead = "...")]`: the safe form that an error names.
    pub instead: Option<Name>,
    /// Inferred from the body. Without one, the signature and the claims tell.
    pub summary: Option<Summary>,
    /// Why Rust cannot call it safely, although G can.
    pub rust_hazard: Option<Name>,
    /// Of a model: [`Summary::gives_watcher`] holds of one of its operations.
    pub gives_watcher: bool,
    /// Of a model: [`Usage::captured`] holds of a parameter of one of its operations.
    pub captures: bool,
    /// That parameter can have an inserter even if the model's own types have none.
    pub captures_others: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct Summary {
    /// One for each parameter, and then for each member of a function expression.
    pub params: Vec<Usage>,
    pub flows: Vec<Flow>,
    /// Not even plain arguments may overlap.
    pub needs_apart: bool,
    /// Its result is neither a string literal nor a checked position.
    pub unproven: bool,
    /// Its result may refer to an object that no argument accounts for.
    pub gives_unowned: bool,
    /// Its result may refer to something other than its flows say, such as a constant.
    pub gives_lasting: bool,
    /// A function that it gives out may put what it is handed in an object with a destructor.
    pub gives_watcher: bool,
}

/// What a function does with one parameter.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Usage {
    pub access: Access,
    /// It passes a reference into the parameter to a call.
    pub lent: bool,
    /// Rust may hold a reference to it while a function that the caller has supplied runs.
    pub pinned: bool,
    /// That reference may be a `&mut`, so the function must not even read it.
    pub exclusive: bool,
    /// Rust may hold a reference to it while another parameter is written, or a `&mut` to another
    /// while it is read. So even if it is plain it must not overlap one.
    pub apart: bool,
    /// Who may keep the loans that the argument holds.
    pub keeper: Keeper,
    /// It hands those loans to a function that it was given.
    pub handed: bool,
    /// If the argument has an inserter, a copy of that may be put in a function.
    pub captured: bool,
    /// The argument must be a checked position, and this is done to its container.
    pub followed: Option<Access>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    #[default]
    Read,
    /// May write plain data, but moves and destroys nothing.
    Write,
    /// May also write the hidden members of a class, as a `stable` function does.
    Update,
    /// May end the references into the object.
    Change,
}

impl Access {
    /// Whether it writes, and leaves everything where it is.
    pub fn is_in_place(self) -> bool {
        matches!(self, Access::Write | Access::Update)
    }
}

/// What must not be written while a `&` that Rust has made is in use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Frozen {
    #[default]
    Nothing,
    /// The hidden members of a class. What they point to may still be written.
    Members,
    Data,
}

impl Frozen {
    pub fn is_ended_by(self, access: Access) -> bool {
        match self {
            Frozen::Nothing => false,
            Frozen::Members => access >= Access::Update,
            Frozen::Data => access >= Access::Write,
        }
    }
}

/// Code that may keep a loan where no one follows it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Keeper {
    #[default]
    Nobody,
    /// A model that is passed to the function. Whoever passes it knows better.
    Model,
    Rust,
}

/// A way in which a loan outlasts a call.
#[derive(Clone, PartialEq)]
pub struct Flow {
    /// The parameter that it comes from.
    pub from: usize,
    pub part: Part,
    pub to: Sink,
    pub terms: Terms,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    /// The object that the argument refers to.
    Referent,
    /// Whatever the argument has on loan.
    Held,
    /// The container that the argument is a position in.
    Container,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sink {
    /// The result refers to it, or holds it.
    Result,
    /// The result is a position in it.
    Position,
    /// The argument holds it afterwards.
    Argument(usize),
    /// A cell or a function that the argument shares with its copies holds it afterwards.
    SharedBy(usize),
}

/// What part of an object a loan is of, and what it allows.
#[derive(Clone, Default, PartialEq)]
pub struct Terms {
    /// The members on the way from the object, as far as they are known.
    pub members: Vec<usize>,
    pub depth: Depth,
    /// What can be done through the loan.
    pub access: Access,
    pub carrier: Carrier,
    /// Rust made it, so that any write to the object ends it.
    pub fragile: bool,
    /// Rust made it as a `&` to something behind a pointer, so a write to any such thing ends it.
    pub frozen: Frozen,
    /// Rust made it from a `&mut`, so that even reading the object ends it.
    pub exclusive: bool,
    /// A destructor may use it, so it must not end before its holder does.
    pub watched: bool,
    /// Its holder may let Rust hold a reference to the object while something else is written.
    pub pinned: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    /// The member itself.
    #[default]
    Exact,
    /// Somewhere in its own bytes.
    Within,
    /// An object that it owns, behind a pointer or in a union.
    Owned,
    /// Anything that can be reached from it, seen as any type.
    Anywhere,
}

/// The kind of value that a loan was made for. A value of another kind cannot come to hold it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Carrier {
    /// A function, or a class that is marked `borrows`.
    #[default]
    G,
    /// A type with a Rust lifetime.
    Rust,
    Slice,
    Any,
}

impl Terms {
    /// Makes these terms cover `other` too.
    pub fn widen(&mut self, other: &Terms) {
        let pairs = self.members.iter().zip(&other.members);
        let shared = pairs.take_while(|(a, b)| a == b).count();
        if self.members != other.members {
            self.depth = self.depth.max(Depth::Within);
        }
        self.members.truncate(shared);
        self.depth = self.depth.max(other.depth);
        self.access = self.access.max(other.access);
        if self.carrier != other.carrier {
            self.carrier = Carrier::Any;
        }
        self.fragile |= other.fragile;
        self.frozen = self.frozen.max(other.frozen);
        self.exclusive |= other.exclusive;
        self.watched |= other.watched;
        self.pinned |= other.pinned;
    }

    /// Whether a change to the object can end the loan.
    pub fn is_inside(&self) -> bool {
        self.depth >= Depth::Owned
    }
}

impl Summary {
    /// Whether Rust code may keep what some argument holds.
    pub fn lets_rust_keep(&self) -> bool {
        self.params.iter().any(|usage| usage.keeper == Keeper::Rust)
    }

    /// Adds a flow, or widens the one that has the same ends.
    pub fn add(&mut self, flow: Flow) {
        let ends = |flow: &Flow| (flow.from, flow.part, flow.to);
        match self.flows.iter_mut().find(|it| ends(it) == ends(&flow)) {
            Some(known) => {
                // The members tell the type of a position's container.
                if flow.to == Sink::Position && known.terms.members != flow.terms.members {
                    known.terms.depth = Depth::Anywhere;
                }
                known.terms.widen(&flow.terms);
            }
            None => self.flows.push(flow),
        }
    }
}
