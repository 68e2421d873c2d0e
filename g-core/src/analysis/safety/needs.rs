//! What a body needs of the models that its caller passes.

use super::fault::{Checked, Fault, because};
use super::lower::Duty;
use super::summaries::Bodies;
use crate::ir::{
    Claim, Dict, Id, Role, Routine, Safety, Source, Subst, Substitute, Unit, function_name,
};
use crate::limits;
use crate::syntax::Pos;

pub type Needs = Vec<(Dict, Claim)>;

/// Reduces duties to claims about dictionary parameters.
pub struct Reducer<'a> {
    unit: &'a Unit,
    bodies: &'a Bodies,
    pub needs: Needs,
    steps: usize,
}

impl<'a> Reducer<'a> {
    pub fn new(unit: &'a Unit, bodies: &'a Bodies) -> Self {
        Reducer {
            unit,
            bodies,
            needs: Vec::new(),
            steps: 0,
        }
    }

    /// The routine at this position.
    pub fn routine(&mut self, position: usize) -> Checked {
        let body = &self.bodies.checked[position];
        for (duty, pos) in &body.duties {
            self.duty(duty, *pos)?;
        }
        body.fault.clone().map_or(Ok(()), Err)
    }

    /// The operations of a model, or a function expression. Their callers show that the models
    /// which they pass are callable, or else sound.
    pub fn inner_routines(&mut self, id: Id) -> Checked {
        for position in self.bodies.by_id.get(&id).into_iter().flatten() {
            let routine = &self.unit.routines[*position];
            let mut inner = Reducer::new(self.unit, self.bodies);
            inner.routine(*position)?;
            for (dict, claim) in inner.needs {
                let mut is_passed = false;
                dict.each_param(&mut |id| {
                    is_passed |= routine.generics.models.iter().any(|own| own.id == id);
                });
                if !is_passed {
                    self.need(&dict, claim, routine.pos)?;
                } else if claim != self.claim_of_passed(routine) {
                    let model = &dict.model;
                    let what = match claim {
                        Claim::Callable => "calls the operations of",
                        Claim::Lawful | Claim::Sound => "relies on the laws of",
                    };
                    let reason = format!("{what} `{model}`, whatever model it is given");
                    return Err(Fault::new(routine.pos, reason));
                }
            }
        }
        Ok(())
    }

    fn claim_of_passed(&self, routine: &Routine) -> Claim {
        let Role::Operation { index, .. } = routine.role else {
            return Claim::Callable;
        };
        let program = &self.unit.program;
        program
            .concept(program.model(routine.id).head.concept)
            .operations[index]
            .claim()
    }

    fn duty(&mut self, duty: &Duty, pos: Pos) -> Checked {
        let program = &self.unit.program;
        match duty {
            Duty::Function(id, arguments) => {
                let def = program.function(*id);
                let name = || function_name(&def.name, &def.signature.result.ty);
                let step = || format!("calls `{}`", name());
                let inherited = self.inherit(&def.safety, || def.env().bind(arguments), step, pos);
                inherited.map_err(|fault| match &def.loans.instead {
                    Some(form) => fault.with_help(format!("a safe form is `{form}`")),
                    None => fault,
                })
            }
            Duty::Constant(id) => {
                let safety = &program.constant(*id).safety;
                self.inherit(safety, Subst::default, || "uses a constant".into(), pos)
            }
            Duty::Closure(id) => self.inner_routines(*id),
            Duty::Model(dict, claim) => self.need(dict, *claim, pos),
            Duty::Throughout(dict, claim) => self.need_throughout(dict, *claim, &|_| true, pos),
        }
    }

    /// Walks every path from a model, as the two sides of a diamond can have different models.
    pub fn need_throughout(
        &mut self,
        dict: &Dict,
        claim: Claim,
        is_wanted: &dyn Fn(&Dict) -> bool,
        pos: Pos,
    ) -> Checked {
        let mut pending = vec![dict.clone()];
        while let Some(dict) = pending.pop() {
            self.count_step(pos)?;
            if is_wanted(&dict) {
                self.need(&dict, claim, pos)?;
            }
            pending.extend(
                self.unit
                    .program
                    .nested(&dict)
                    .into_iter()
                    .map(|(nested, _)| nested),
            );
        }
        Ok(())
    }

    pub fn need(&mut self, dict: &Dict, claim: Claim, pos: Pos) -> Checked {
        self.count_step(pos)?;
        let dict = self.unit.program.resolved(dict);
        match &dict.source {
            // The operations of a Rust trait are safe Rust.
            _ if dict.model.is_rust => Ok(()),
            Source::Rust => Ok(()),
            Source::Param(_) | Source::Nested(..) => {
                let is_same =
                    |known: &(Dict, Claim)| known.1 == claim && known.0.is_same_path(&dict);
                if !self.needs.iter().any(is_same) {
                    self.needs.push((dict, claim));
                }
                Ok(())
            }
            Source::Model(def, arguments) => {
                let model = self.unit.program.model(*def);
                let step = || format!("uses the model `{}`", dict.model);
                let inherited = model.claims.get(claim as usize).map_or(Ok(()), |safety| {
                    self.inherit(safety, || model.env().bind(arguments), step, pos)
                });
                let concept = self.unit.program.concept(dict.model.concept);
                inherited.map_err(|fault| match claim.needs_laws(&concept) {
                    true => fault.offering_laws(),
                    false => fault,
                })
            }
        }
    }

    fn count_step(&mut self, pos: Pos) -> Checked {
        self.steps += 1;
        if self.steps > limits::SAFETY_STEPS {
            return Err(Fault::new(pos, "uses more models than can be followed"));
        }
        Ok(())
    }

    fn inherit(
        &mut self,
        safety: &Safety,
        bound: impl Fn() -> Subst,
        step: impl Fn() -> String,
        pos: Pos,
    ) -> Checked {
        match safety {
            Safety::Unsafe(cause) => Err(Fault::new(pos, because(&step(), cause))),
            Safety::Safe(needs) if needs.is_empty() => Ok(()),
            Safety::Safe(needs) => {
                let bound = bound();
                let mut needs = needs.iter();
                needs.try_for_each(|(dict, claim)| self.need(&dict.subst(&bound), *claim, pos))
            }
        }
    }
}
