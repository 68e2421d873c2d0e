//! Meeting a where clause: its models, and the type parameters that they and its equations give.

use super::{Solver, Unmet};
use crate::ir::{Assumption, Dict, Generics, ModelRef, Param, Subst, Substitute, Ty};

impl Solver<'_> {
    /// Finds the models of a where clause, and with them the rest of its parameters.
    ///
    /// ```text
    /// <I, V> where { Iterator<I>, V == Iterator<I>.value }    // I = int* gives the model, and V = int
    /// ```
    pub fn satisfy(&mut self, generics: &Generics, bound: &mut Subst) -> Result<(), Unmet> {
        self.satisfy_known(generics, bound)?;
        match generics.all().find(|param| bound.get(param.id).is_none()) {
            Some(param) => Err(Unmet::Undeduced(param.clone())),
            None => Ok(()),
        }
    }

    /// Meets the constraints whose arguments are known so far.
    pub fn satisfy_known(&mut self, generics: &Generics, bound: &mut Subst) -> Result<(), Unmet> {
        // The models that an argument's type keeps are there already.
        for (id, dict) in bound.dicts.clone() {
            if let Some(assumed) = generics.models.iter().find(|assumed| assumed.id == id) {
                self.match_slots(generics, &assumed.model, &dict, bound)?;
                self.search.note_used(&dict);
            }
        }
        loop {
            for (param, pattern) in &generics.solution {
                match bound.get(param.id).cloned() {
                    Some(ty) if !bound.matches(generics, pattern, &ty) => {
                        return Err(Unmet::Differs(
                            param.name.to_string(),
                            pattern.subst(bound),
                            ty,
                        ));
                    }
                    None if bound.determines(generics, pattern) => {
                        bound.bind(param.id, &pattern.subst(bound))
                    }
                    _ => {}
                }
            }
            let is_ready = |assumed: &&Assumption| {
                bound.dict(assumed.id).is_none()
                    && assumed
                        .model
                        .args
                        .iter()
                        .all(|arg| bound.determines(generics, arg))
            };
            let Some(Assumption { id, model }) = generics.models.iter().find(is_ready) else {
                let waits = |(param, ty): &(Param, Ty)| {
                    bound.get(param.id).is_none() && bound.determines(generics, ty)
                };
                if generics.solution.iter().any(waits) {
                    continue;
                }
                return Ok(());
            };

            let dict = self.find_model(&ModelRef {
                name: model.name.clone(),
                args: model.args.subst(bound),
                slots: Vec::new(),
                ..*model
            })?;
            self.match_slots(generics, model, &dict, bound)?;
            bound.dicts.push((*id, dict));
        }
    }

    pub fn match_slots(
        &self,
        generics: &Generics,
        wanted: &ModelRef,
        dict: &Dict,
        bound: &mut Subst,
    ) -> Result<(), Unmet> {
        for (index, (pattern, found)) in wanted.slots.iter().zip(&dict.model.slots).enumerate() {
            if !bound.matches(generics, pattern, found) {
                let slot = &self.program.concept(wanted.concept).generics.hidden[index];
                let name = slot.associated.as_ref().unwrap_or(&slot.name);
                return Err(Unmet::Differs(
                    format!("{}.{name}", dict.model),
                    pattern.subst(bound),
                    found.clone(),
                ));
            }
        }
        Ok(())
    }
}
