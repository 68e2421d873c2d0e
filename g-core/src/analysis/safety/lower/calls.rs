//! Calls.

use super::{Duty, Lowered, Lowering};
use crate::analysis::safety::capacity::Capacity;
use crate::analysis::safety::exposure::Exposed;
use crate::analysis::safety::fault::{Checked, Fault};
use crate::analysis::safety::graph::{self, Callee, Operand, Origin, Place, Step};
use crate::analysis::safety::parts::has_generic_destructor;
use crate::ir::{self, Call, Claim, Dict, Expr, Keeper, Mode, Name, Ty};
use crate::syntax::Pos;

impl Lowering<'_> {
    pub(super) fn call(&mut self, call: &Call, expr: &Expr) -> Checked<Operand> {
        let args = self.operands(&Vec::from_iter(&call.args))?;
        let exposed = self.exposed(call, expr)?;
        let callee = self.callee(call, &args, expr.pos);
        let result = self.temporary(&expr.ty, expr.mode, expr.pos);
        Ok(self.invoke_into(result, callee, args, exposed))
    }

    /// The result is either a temporary or a part of the arguments, as the model chooses.
    pub(super) fn lent_call(&mut self, call: &Call, expr: &Expr) -> Checked<Operand> {
        let args = self.operands(&Vec::from_iter(&call.args))?;
        let exposed = self.exposed(call, expr)?;
        let callee = self.callee(call, &args, expr.pos);
        let slot = self.scoped(Name::default(), &expr.ty, Mode::Value);
        let slot = |mode| Operand {
            place: Place::of(Some(slot), &expr.ty, expr.pos),
            mode,
        };
        let references = args.iter().filter(|arg| arg.mode != Mode::Value).cloned();
        let lenders = references.chain([slot(Mode::ReadOnly)]).collect();
        let result = self.temporary(&expr.ty, Mode::ReadOnly, expr.pos);
        let result = self.invoke_into(result, Callee::Value, lenders, Exposed::default());
        // The temporary holds what any value that the call gave would.
        self.invoke_into(slot(Mode::Value), callee, args, exposed);
        Ok(result)
    }

    pub(super) fn exposed(&self, call: &Call, expr: &Expr) -> Checked<Exposed> {
        let program = &self.unit.program;
        let exposed = self
            .out
            .exposure
            .of_call(program, &self.out.types, call, &expr.ty);
        if let ir::Callee::Function(id) = call.callee {
            let def = program.function(id);
            if !def.has_g_body && !def.trust.trusted && !def.from_trait {
                let declared = &def.solved_signature().result.ty;
                self.check_given_by_rust(declared, expr.pos)?;
                // Rust may have made it with models of its own.
                if !self.out.types.hands_on(program, &expr.ty).is_empty()
                    && program.can_own(declared, &|it| has_generic_destructor(program, it))
                {
                    let anything = Exposed {
                        to_rust: Capacity::all(),
                        ..Exposed::default()
                    };
                    self.check_destructors(&expr.ty, &anything, expr.pos)?;
                }
            }
        }
        // The cells of a `!` argument are marked as kept instead.
        if !exposed.to_rust.is_empty() {
            self.check_given_by_rust(&expr.ty, expr.pos)?;
        }
        let changed = call.args.iter().filter(|it| it.mode == Mode::Mutable);
        for output in changed
            .chain([expr])
            .filter(|_| !exposed.kinds().is_empty())
        {
            self.check_destructors(&output.ty, &exposed, expr.pos)?;
        }
        Ok(exposed)
    }

    /// An object keeps the models that it was made with, and may take in a loan later.
    fn check_destructors(&self, ty: &Ty, exposed: &Exposed, pos: Pos) -> Checked {
        let program = &self.unit.program;
        let Lowered {
            types, exposure, ..
        } = &self.out;
        let can_expose = |part: &Ty| {
            has_generic_destructor(program, part)
                && exposure.keeper_of(part, types.holds(program, part), exposed) != Keeper::Nobody
        };
        if types.hands_on(program, ty).is_like(exposed.kinds()) || program.can_own(ty, &can_expose)
        {
            let reason =
                format!("makes a `{ty}` whose destructor may hand a loan to code that keeps it");
            return Err(Fault::new(pos, reason));
        }
        Ok(())
    }

    /// A cell that Rust gives may be a static, and no lifetime stops a function from going into it.
    fn check_given_by_rust(&self, ty: &Ty, pos: Pos) -> Checked {
        if self.out.types.absorbs(&self.unit.program, ty).hides() {
            let reason =
                format!("takes a `{ty}` from Rust, and that could keep a function for ever");
            return Err(Fault::new(pos, reason));
        }
        Ok(())
    }

    fn callee(&mut self, call: &Call, args: &[Operand], pos: Pos) -> Callee {
        // Whoever made a function value or a model has answered for its body.
        let mut passed = Claim::Callable;
        let callee = match &call.callee {
            ir::Callee::Function(id) => {
                self.function_duties(*id, call, args, pos);
                return Callee::Function(*id);
            }
            ir::Callee::Operation(dict, index) => {
                self.duty(Duty::Model(dict.clone(), Claim::Callable), pos);
                passed = self.unit.program.concept(dict.model.concept).operations[*index].claim();
                Callee::Operation(dict.clone(), *index)
            }
            ir::Callee::Value => Callee::Value,
        };
        for dict in &call.generics.dicts {
            self.duty(Duty::Throughout(dict.clone(), passed), pos);
        }
        callee
    }

    fn function_duties(&mut self, id: ir::Id, call: &Call, args: &[Operand], pos: Pos) {
        let def = self.unit.program.function(id);
        if def.trust.follows {
            return self.need_sound(&call.generics.dicts, pos);
        }
        self.duty(Duty::Function(id, call.generics.clone()), pos);
        for (param, arg) in def.solved_signature().params.iter().zip(args) {
            if def.trust.trusted && param.ty.is_c_string() {
                self.step(Step::NeedLiteral {
                    place: arg.place.clone(),
                    reason: "passes a string through a pointer",
                });
            }
        }
    }

    pub(super) fn need_sound(&mut self, dicts: &[Dict], pos: Pos) {
        for dict in dicts {
            self.duty(Duty::Model(dict.clone(), Claim::Sound), pos);
        }
    }

    pub(super) fn invoke(&mut self, callee: Callee, args: Vec<Operand>, expr: &Expr) -> Operand {
        let result = self.temporary(&expr.ty, expr.mode, expr.pos);
        self.invoke_into(result, callee, args, Exposed::default())
    }

    pub(super) fn invoke_into(
        &mut self,
        result: Operand,
        callee: Callee,
        args: Vec<Operand>,
        exposed: Exposed,
    ) -> Operand {
        let call = graph::Call {
            callee,
            args,
            exposed,
            shared: self.variable(Name::default(), &result.place.ty, Origin::Shared),
            unowned: self.variable(Name::default(), &result.place.ty, Origin::Unowned),
            result: result.clone(),
            site: self.sites,
        };
        self.sites += call.sites();
        self.step(Step::Call(Box::new(call)));
        result
    }
}
