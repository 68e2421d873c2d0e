//! The contract of a callee without a summary, which expects the worst that its signature allows.
//!
//! A reference result may be into any reference argument. A value result, and each `!` argument,
//! may hold what any argument holds.

use super::{can_lend, held, lends, most_access, referent};
use crate::analysis::safety::capacity::{Capacity, Types};
use crate::analysis::safety::graph::{Call, Callee};
use crate::analysis::safety::parts::{
    can_be_in_scalar, can_own, has_static_member, is_foreign, may_be_equal, may_hide,
};
use crate::ir::{
    Access, Carrier, Depth, Flow, Frozen, FunctionDef, Keeper, Mode, Part, Passed, Program,
    Signature, Sink, Summary, Terms, Ty, Usage, View,
};
use crate::syntax::Trust;
use std::rc::Rc;

/// A call, for the purpose of working out the default.
pub struct Declared<'a> {
    pub program: &'a Program,
    pub types: &'a Types,
    pub call: &'a Call,
    pub function: Option<Rc<FunctionDef>>,
    /// As written, before any type argument is put in.
    pub signature: Option<Rc<Signature>>,
    pub trust: Trust,
}

impl Declared<'_> {
    pub fn summary(&self) -> Summary {
        let indices = 0..self.call.args.len();
        let mut summary = Summary {
            params: indices.clone().map(|index| self.usage(index)).collect(),
            unproven: !(self.trust.position || self.trust.follows),
            ..Summary::default()
        };
        let changed: Vec<usize> = indices
            .clone()
            .filter(|index| {
                summary.params[*index].access.min(most_access(self.trust)) > Access::Read
            })
            .filter(|index| !self.holds(&self.call.args[*index].place.ty).is_empty())
            .collect();
        for index in indices {
            let others = changed.iter().filter(|other| **other != index);
            summary.flows.extend(
                others
                    .clone()
                    .map(|to| self.held(index, Sink::Argument(*to))),
            );
            if self.call.result.mode == Mode::Value {
                summary.flows.push(self.held(index, Sink::Result));
                summary.flows.extend(
                    self.loan_in_value(index)
                        .map(|terms| referent(index, Sink::Result, terms)),
                );
            } else {
                summary.flows.extend(self.reference_into(index));
                if self.can_outlast_call(index) {
                    summary.flows.push(self.held(index, Sink::Result));
                }
            }
            if let Some(terms) = self.tie(index) {
                let cells = (0..self.call.args.len()).map(Sink::SharedBy);
                let takes_own = changed.contains(&index) && self.can_wrap_own_loan(index);
                let holders = others.copied().chain(takes_own.then_some(index));
                let sinks = holders.map(Sink::Argument).chain(cells);
                summary
                    .flows
                    .extend(sinks.map(|to| referent(index, to, terms.clone())));
            }
        }
        summary.flows.extend(self.position());
        // Beside a loan of some unknown part of an argument, this would tell nothing more.
        let is_returned = |flow: &Flow| flow.to == Sink::Result && flow.part != Part::Held;
        summary.gives_lasting = !summary.flows.iter().any(is_returned);
        summary
    }

    /// Whether Rust is given a way to turn its loan of an argument into a part of that argument.
    ///
    /// ```text
    /// extern fun link<U>(pair<String, U>! p, fun(str) -> U@ f) -> str@ { p.second = f(&p.first); "" }
    /// ```
    fn can_wrap_own_loan(&self, index: usize) -> bool {
        let (Some(def), Some(signature)) = (&self.function, &self.signature) else {
            return false;
        };
        let own = &signature.params[index].ty;
        let converts = |it: &Passed| it.ty.has_params() && self.program.borrows(&it.ty);
        self.is_unvouched_rust()
            && own.has_params()
            && (signature.params.iter().any(converts) || self.program.env_borrows(&def.env()))
    }

    /// Rust can hide a value of any type in one that shows just a lifetime, as a `dyn` does.
    fn held(&self, index: usize, to: Sink) -> Flow {
        let mut flow = held(index, to);
        let is_generic = self.param(index).is_some_and(|it| it.ty.has_params());
        let borrows = |signature: &Rc<Signature>| self.program.signature_borrows(signature);
        if self.is_unvouched_rust() && is_generic && self.signature.as_ref().is_some_and(borrows) {
            flow.terms.carrier = Carrier::Any;
        }
        flow
    }

    /// Whether Rust can give a reference to a value that it was handed, or into what that borrows,
    /// other than by putting it in a `!` argument.
    ///
    /// ```text
    /// extern fun leak<T>(T@ x) -> T { Box::leak(Box::new(x)) }
    /// ```
    fn can_outlast_call(&self, index: usize) -> bool {
        let Some(signature) = self.signature.as_ref().filter(|_| self.is_unvouched_rust()) else {
            return false;
        };
        let Some(given) = self.param(index).filter(|it| it.mode == Mode::Value) else {
            return false;
        };
        let takes_it_in = |other: &Passed| {
            other.mode == Mode::Mutable
                && self.holds(&other.ty).covers(self.holds(&given.ty))
                && !given.ty.mentions(|id| !other.ty.mentions(|own| own == id))
        };
        self.can_derive_result(signature, &given.ty) && !signature.params.iter().any(takes_it_in)
    }

    /// Rust must know the value to outlive the reference, and have a way to get one from it.
    fn can_derive_result(&self, signature: &Signature, given: &Ty) -> bool {
        let result = &signature.result.ty;
        let has_bounds = |def: &Rc<FunctionDef>| !self.program.rust_bounds(&def.env()).is_empty();
        let is_opened =
            self.program.borrows(result) || self.function.as_ref().is_some_and(has_bounds);
        let mut references = signature.passed().filter(|it| it.mode != Mode::Value);
        given.mentions(|id| is_opened || result.mentions(|own| own == id))
            || self.program.borrows(given)
                && (is_opened || references.any(|it| self.program.borrows(&it.ty)))
    }

    pub fn holds(&self, ty: &Ty) -> Capacity {
        self.types.holds(self.program, ty)
    }

    fn is_plain(&self, ty: &Ty) -> bool {
        self.types.is_plain(self.program, ty)
    }

    pub fn param(&self, index: usize) -> Option<&Passed> {
        self.signature.as_ref()?.params.get(index)
    }

    fn is_unvouched_rust(&self) -> bool {
        self.function
            .as_ref()
            .is_some_and(|def| !def.has_g_body && !def.trust.trusted)
    }

    fn usage(&self, index: usize) -> Usage {
        let is_borrower = |ty: &Ty| self.holds(ty).contains(Capacity::CLASS);
        // No lifetime stops Rust from putting such a value in a static.
        let can_be_kept = |param: &Passed| {
            self.program.exposes(param)
                || has_static_member(self.program, &param.ty)
                || self.holds(&param.ty).contains(Capacity::CLASS)
                || param
                    .ty
                    .signature()
                    .is_some_and(|it| it.types().any(is_borrower))
        };
        let arg = &self.call.args[index];
        Usage {
            access: access_by(arg.mode),
            lent: true,
            pinned: true,
            exclusive: arg.mode == Mode::Mutable && self.program.shows_its_bytes(&arg.place.ty),
            apart: false,
            keeper: match self.is_unvouched_rust() && self.param(index).is_some_and(can_be_kept) {
                true => Keeper::Rust,
                false => Keeper::Nobody,
            },
            handed: false,
            captured: self.may_capture(index),
            followed: (self.trust.follows && index == 0).then_some(Access::Read),
        }
    }

    /// It can do so by erasing the argument, or by handing it to a function.
    fn may_capture(&self, index: usize) -> bool {
        let ty = &self.call.args[index].place.ty;
        let can_take = |other: &Ty| {
            let absorbs = self.types.absorbs(self.program, other);
            absorbs.hides()
                || absorbs.contains(Capacity::PARAM)
                    && ty.mentions(|id| other.mentions(|own| own == id))
        };
        let mut others = self.call.args.iter().enumerate();
        !self.holds(ty).is_empty()
            && (others.any(|(at, other)| at != index && can_take(&other.place.ty))
                || self
                    .call
                    .exposed
                    .erased
                    .reaches(self.program, self.types, ty))
    }

    fn reference_into(&self, index: usize) -> Option<Flow> {
        let Call { args, result, .. } = self.call;
        let arg = &args[index];
        let ty = &result.place.ty;
        if self.trust.follows {
            return (index == 0).then(|| self.followed_reference());
        }
        if arg.mode == Mode::Value || arg.place.ty.is_scalar() && !self.can_be_scalar(index) {
            return None;
        }
        // Rust is given a closure of its own, which it cannot return a part of.
        let is_closure = |param: &Passed| {
            let signature = param.ty.signature();
            param.mode == Mode::ReadOnly
                && signature.is_some_and(|it| it.result.mode == Mode::Value)
        };
        if self.is_unvouched_rust() && self.param(index).is_some_and(is_closure) {
            return None;
        }
        if self.is_unvouched_rust() && self.is_unrelated_text(index) {
            return None;
        }
        let is_handle = args.iter().all(|arg| arg.mode != Mode::Mutable);
        let is_written = arg.mode == Mode::Mutable || is_handle;
        let is_foreign = is_foreign(self.program, ty);
        // Vouched code gives an object that is there. Other code can make a view of one.
        let is_vouched = self.trust.trusted || most_access(self.trust) < Access::Change;
        let is_typed = is_vouched && (!is_foreign || ty.param().is_some());
        // Such as `array::from_ref` gives. Its type would not show what it lies in.
        let is_recast = (self.is_plain(ty) || ty.as_array().is_some())
            && self.is_plain(&arg.place.ty)
            && !(may_be_equal(&arg.place.ty, ty) || can_own(self.program, &arg.place.ty, ty));
        let may_be_of_rust = !is_vouched && !matches!(self.call.callee, Callee::Walk);
        // The translation gives G's rights back to a reference into the argument's own bytes. It has
        // no pointer from which to do that for any other.
        let keeps_rusts_rules = may_be_of_rust && self.may_be_out_of_reach(ty, &arg.place.ty);
        let terms = Terms {
            depth: match (self.is_plain(&arg.place.ty), is_typed) {
                (true, _) => Depth::Within,
                (false, true) => Depth::Owned,
                (false, false) => Depth::Anywhere,
            },
            access: if is_written {
                access_by(result.mode)
            } else {
                Access::Read
            },
            fragile: (is_foreign || is_recast) && may_be_of_rust,
            frozen: match keeps_rusts_rules && result.mode == Mode::ReadOnly {
                true => self.frozen_by_reference_to(ty),
                false => Frozen::Nothing,
            },
            exclusive: arg.mode == Mode::Mutable
                && most_access(self.trust) == Access::Change
                && (keeps_rusts_rules || self.types.has_foreign(self.program, &arg.place.ty)),
            ..Terms::default()
        };
        Some(referent(index, Sink::Result, terms))
    }

    /// Whether it is a `str`, which Rust takes by value, and nothing tells Rust that the text
    /// outlives the result.
    fn is_unrelated_text(&self, index: usize) -> bool {
        let (Some(def), Some(signature)) = (&self.function, &self.signature) else {
            return false;
        };
        let is_text =
            |it: &Passed| it.mode == Mode::ReadOnly && self.program.view(&it.ty) == Some(View::Str);
        let relates = |it: &Passed| it.mode != Mode::Value && self.program.borrows(&it.ty);
        let mut others = signature.params.iter().filter(|it| !is_text(it));
        self.param(index).is_some_and(is_text)
            && !others.any(relates)
            && !relates(&signature.result)
            && !self.program.env_borrows(&def.env())
    }

    /// Whether a part may lie elsewhere than among the bytes that the whole shows.
    fn may_be_out_of_reach(&self, part: &Ty, whole: &Ty) -> bool {
        if self.program.shows_its_bytes(part) {
            return self.types.may_point(self.program, whole);
        }
        // A Rust type's references are fragile already, and an empty struct has nothing to write.
        self.program.is_trusted_class(part) && may_hide(self.program, whole, part)
    }

    /// A class that points nowhere has all its data among its own bytes.
    fn frozen_by_reference_to(&self, ty: &Ty) -> Frozen {
        match self.program.is_trusted_class(ty) && self.types.may_point(self.program, ty) {
            true => Frozen::Members,
            false => Frozen::Data,
        }
    }

    /// A step gives the position itself, and anything else an element.
    fn followed_reference(&self) -> Flow {
        let terms = Terms {
            access: access_by(self.call.result.mode),
            ..Terms::default()
        };
        if self.call.args[0].mode == Mode::Mutable {
            return referent(0, Sink::Result, terms);
        }
        let terms = Terms {
            depth: Depth::Owned,
            ..terms
        };
        Flow {
            part: Part::Container,
            ..referent(0, Sink::Result, terms)
        }
    }

    fn can_be_scalar(&self, index: usize) -> bool {
        let arg = &self.call.args[index];
        let is_declared_so = self.param(index).is_some_and(|param| param.ty.is_scalar());
        match &self.function {
            Some(def) if is_declared_so && def.has_g_body => def.returns.contains(&index),
            // Rust is given a copy.
            Some(_) if is_declared_so => arg.mode == Mode::Mutable,
            _ => can_be_in_scalar(
                self.program,
                &arg.place.ty,
                arg.mode,
                &self.call.result.place.ty,
            ),
        }
    }

    fn loan_in_value(&self, index: usize) -> Option<Terms> {
        let is_lent = match (&self.call.callee, &self.function) {
            (Callee::Operation(dict, at), _) => {
                let concept = self.program.concept(dict.model.concept);
                concept.operations[*at].borrows && self.param(index).is_some_and(can_lend)
            }
            (_, Some(def)) => self
                .param(index)
                .is_some_and(|param| lends(self.program, def, param)),
            (_, None) => false,
        };
        let arg = &self.call.args[index];
        if !is_lent {
            return self.tie(index);
        }
        let result = &self.call.result.place.ty;
        let carrier = match self.program.view(result) {
            Some(View::Slice) => Carrier::Slice,
            _ => self.holds(result).carrier(),
        };
        let is_whole = carrier == Carrier::Slice || self.is_plain(&arg.place.ty);
        Some(Terms {
            depth: if is_whole {
                Depth::Within
            } else {
                Depth::Anywhere
            },
            access: access_by(arg.mode),
            carrier,
            pinned: true,
            ..Terms::default()
        })
    }

    /// The loan of an argument that shares the Rust lifetime of the result.
    fn tie(&self, index: usize) -> Option<Terms> {
        let param = self.param(index)?;
        let is_tied = self
            .program
            .is_tied(param, &self.signature.as_ref()?.result);
        is_tied.then(|| Terms {
            depth: Depth::Anywhere,
            access: access_by(param.mode),
            carrier: Carrier::Rust,
            fragile: true,
            exclusive: param.mode == Mode::Mutable,
            ..Terms::default()
        })
    }

    fn position(&self) -> Option<Flow> {
        let last = self.call.args.len().checked_sub(1)?;
        let access = access_by(self.call.args[last].mode);
        if self.trust.position {
            let terms = Terms {
                depth: Depth::Owned,
                access,
                ..Terms::default()
            };
            return Some(referent(last, Sink::Position, terms));
        }
        let terms = Terms {
            access: Access::Change,
            ..Terms::default()
        };
        self.trust.follows.then(|| Flow {
            part: Part::Container,
            ..referent(0, Sink::Position, terms)
        })
    }
}

fn access_by(mode: Mode) -> Access {
    match mode {
        Mode::Mutable => Access::Change,
        Mode::ReadOnly | Mode::Value => Access::Read,
    }
}
