//! Turns a body into a [`Graph`], and lists what else must hold for it to be safe.
//!
//! Every kind of statement and expression has its own arm, so a new one cannot pass unexamined.

mod calls;
mod expressions;
mod ranges;
mod statements;

use super::capacity::Types;
use super::exposure::Exposure;
use super::fault::Checked;
use super::graph::{Block, Graph, Operand, Origin, Parameter, Place, Step, Var, Variable};
use crate::ir::{Arguments, Claim, Dict, Id, LocalId, Mode, Name, Role, Routine, Ty, Unit};
use crate::syntax::Pos;
use std::collections::BTreeMap;

pub struct Lowered {
    pub graph: Graph,
    pub duties: Vec<(Duty, Pos)>,
    pub types: Types,
    pub exposure: Exposure,
}

/// What a body needs of other declarations.
pub enum Duty {
    /// The function or destructor is safe.
    Function(Id, Arguments),
    Constant(Id),
    Closure(Id),
    Model(Dict, Claim),
    /// The claim holds of the model, and of all that it refines or requires.
    Throughout(Dict, Claim),
}

struct Lowering<'a> {
    unit: &'a Unit,
    out: Lowered,
    current: usize,
    variables: BTreeMap<LocalId, Var>,
    /// The variables and temporaries that are in scope, oldest first.
    alive: Vec<Var>,
    breaks: Vec<Target>,
    continues: Vec<Target>,
    walks: Vec<ranges::Walk>,
    sites: usize,
}

/// Where a jump goes, and how many variables are alive there.
#[derive(Clone, Copy)]
struct Target {
    block: usize,
    alive: usize,
}

/// Fails at the first thing that is unsafe whatever its circumstances.
pub fn lower(unit: &Unit, routine: &Routine) -> Checked<Lowered> {
    let types = Types::new(&unit.program, &routine.env());
    let exposure = Exposure::of(unit, &types, routine);
    let mut lowering = Lowering {
        unit,
        out: Lowered {
            graph: Graph::default(),
            duties: Vec::new(),
            types,
            exposure,
        },
        current: 0,
        variables: BTreeMap::new(),
        alive: Vec::new(),
        breaks: Vec::new(),
        continues: Vec::new(),
        walks: Vec::new(),
        sites: 1,
    };
    lowering.variable(Name::default(), &Ty::void(), Origin::Lasting);
    lowering.new_block();
    routine.params.iter().for_each(|it| lowering.parameter(*it));
    if let Role::Closure {
        members, copies, ..
    } = &routine.role
    {
        members.iter().for_each(|it| lowering.parameter(*it));
        for copy in copies {
            lowering.full_expression(copy)?;
        }
    }
    lowering.statements(routine.statements())?;
    lowering.end_since(0, routine.pos);
    Ok(lowering.out)
}

impl Lowering<'_> {
    fn parameter(&mut self, id: LocalId) {
        let local = self.unit.local(id);
        let index = self.out.graph.params.len();
        let variable = self.declare(id);
        let mut outside = |origin| self.variable(local.name.clone(), &local.ty, origin);
        let parameter = Parameter {
            variable,
            storage: match local.mode {
                Mode::Value => variable,
                Mode::ReadOnly | Mode::Mutable => outside(Origin::Referent(index)),
            },
            held: outside(Origin::Held(index)),
            container: outside(Origin::Container(index)),
            pos: local.pos,
        };
        self.out.graph.params.push(parameter);
    }

    fn variable(&mut self, name: Name, ty: &Ty, origin: Origin) -> Var {
        let variables = &mut self.out.graph.variables;
        let ty = ty.clone();
        variables.push(Variable { name, ty, origin });
        Var(variables.len() - 1)
    }

    /// A variable that lives until its scope or its full expression ends.
    fn scoped(&mut self, name: Name, ty: &Ty, mode: Mode) -> Var {
        let origin = match mode {
            Mode::Value => Origin::Local,
            Mode::ReadOnly | Mode::Mutable => Origin::Reference,
        };
        let variable = self.variable(name, ty, origin);
        self.alive.push(variable);
        variable
    }

    fn declare(&mut self, id: LocalId) -> Var {
        let local = self.unit.local(id);
        let variable = self.scoped(local.name.clone(), &local.ty, local.mode);
        self.variables.insert(id, variable);
        variable
    }

    /// A temporary for a result, unless there is nothing to know about it.
    fn temporary(&mut self, ty: &Ty, mode: Mode, pos: Pos) -> Operand {
        let program = &self.unit.program;
        let types = &self.out.types;
        let is_followed = mode != Mode::Value
            || ty.is_c_string()
            || !types.holds(program, ty).is_empty()
            || types.can_be_position(program, ty);
        let base = is_followed.then(|| self.scoped(Name::default(), ty, mode));
        let place = Place::of(base, ty, pos);
        Operand { place, mode }
    }

    fn step(&mut self, step: Step) {
        self.out.graph.blocks[self.current].steps.push(step);
    }

    fn duty(&mut self, duty: Duty, pos: Pos) {
        self.out.duties.push((duty, pos));
    }

    fn new_block(&mut self) -> usize {
        self.out.graph.blocks.push(Block::default());
        self.out.graph.blocks.len() - 1
    }

    fn link(&mut self, to: usize) {
        self.out.graph.blocks[self.current].successors.push(to);
    }

    fn go_on_in(&mut self, block: usize) {
        self.link(block);
        self.current = block;
    }

    /// Goes on in a new block, and gives another to which control may go instead.
    fn branch(&mut self) -> usize {
        let other = self.new_block();
        self.link(other);
        let taken = self.new_block();
        self.go_on_in(taken);
        other
    }

    /// Control does not reach what follows.
    fn stop(&mut self) {
        self.current = self.new_block();
    }

    fn end(&mut self, mut variables: Vec<Var>, pos: Pos) {
        if !variables.is_empty() {
            variables.reverse();
            self.step(Step::End { variables, pos });
        }
    }

    fn end_since(&mut self, mark: usize, pos: Pos) {
        let ending = self.alive.split_off(mark);
        self.end(ending, pos);
    }
}
