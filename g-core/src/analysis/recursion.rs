//! Cycles of calls, and the recursion that would make rustc instantiate generics for ever.

use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{
    Arguments, Callee, Def, Env, Expr, ExprKind, Id, Role, Routine, Signature, Source, Ty, Unit,
};
use crate::syntax::Pos;
use petgraph::graph::{DiGraph, NodeIndex};
use std::collections::BTreeMap;

/// A graph over identities.
struct Graph<Edge> {
    graph: DiGraph<Id, Edge>,
    nodes: BTreeMap<Id, NodeIndex>,
}

impl<Edge> Graph<Edge> {
    fn new() -> Self {
        Graph {
            graph: DiGraph::new(),
            nodes: BTreeMap::new(),
        }
    }

    fn connect(&mut self, from: Id, to: Id, edge: Edge) {
        let [from, to] = [from, to].map(|id| {
            *self
                .nodes
                .entry(id)
                .or_insert_with(|| self.graph.add_node(id))
        });
        self.graph.add_edge(from, to, edge);
    }

    /// The edges that lie on a cycle, each with its source and the number of its component.
    fn cyclic_edges(&self) -> Vec<(Id, usize, &Edge)> {
        let mut component = vec![0; self.graph.node_count()];
        // Kosaraju's algorithm keeps its own stack, so a long chain of calls cannot overflow ours.
        for (number, nodes) in petgraph::algo::kosaraju_scc(&self.graph).iter().enumerate() {
            nodes
                .iter()
                .for_each(|node| component[node.index()] = number);
        }
        let edges =
            self.graph.raw_edges().iter().filter(|edge| {
                component[edge.source().index()] == component[edge.target().index()]
            });
        edges
            .map(|edge| {
                (
                    self.graph[edge.source()],
                    component[edge.source().index()],
                    &edge.weight,
                )
            })
            .collect()
    }
}

/// The cycle of calls that each recursive routine is part of.
pub struct Cycles(BTreeMap<Id, usize>);

impl Cycles {
    pub fn of(unit: &Unit) -> Cycles {
        let mut calls = Graph::new();
        for routine in &unit.routines {
            let mut call = |callee: Id| {
                if callee.unit == unit.program.unit {
                    calls.connect(routine.id, callee, ());
                }
            };
            routine.walk(&mut |expr| {
                match &expr.kind {
                    ExprKind::Closure(id, _) | ExprKind::Constant(id) => call(*id),
                    ExprKind::Call(inner) if let Callee::Function(id) = inner.callee => call(id),
                    _ => {}
                }
                each_model(expr, &mut |model, _| call(model));
            });
        }
        Cycles(
            calls
                .cyclic_edges()
                .into_iter()
                .map(|(id, cycle, ())| (id, cycle))
                .collect(),
        )
    }

    pub fn joins(&self, a: Id, b: Id) -> bool {
        self.0
            .get(&a)
            .is_some_and(|cycle| self.0.get(&b) == Some(cycle))
    }
}

fn each_model(expr: &Expr, visit: &mut dyn FnMut(Id, &Arguments)) {
    for dict in expr.dicts() {
        dict.each_part(&mut |part| {
            if let Source::Model(def, arguments) = &part.source {
                visit(*def, arguments);
            }
        });
    }
}

/// Where each generic parameter goes. An edge has a position if the argument is larger than the parameter.
struct Flows<'a> {
    unit: &'a Unit,
    graph: Graph<Option<Pos>>,
}

pub fn check_instantiation_ends(unit: &Unit, cycles: &Cycles) -> Vec<Diagnostic> {
    let mut flows = Flows {
        unit,
        graph: Graph::new(),
    };
    let mut errors = Vec::new();
    for routine in &unit.routines {
        if cycles.joins(routine.id, routine.id) {
            flows.receive(routine);
        }
        routine.walk(&mut |expr| flows.expression(expr));
        let is_function = matches!(routine.role, Role::Function);
        if is_function && routine.result.ty.is_polymorphic() && cycles.joins(routine.id, routine.id)
        {
            let message = "a recursive function cannot return a polymorphic function";
            errors.push(
                Diagnostic::new(Kind::Inexpressible, routine.pos, message)
                    .with_note("the Rust type of its result would contain itself"),
            );
        }
    }
    for (id, def) in unit.program.own_defs() {
        if let Def::Record(record) = def {
            let members = record.fields.iter().zip(&unit.written[&id].parts);
            members.for_each(|((_, ty), (name, _))| flows.member(ty, name.pos));
        }
    }
    let growing: BTreeMap<usize, Pos> = flows
        .graph
        .cyclic_edges()
        .into_iter()
        .filter_map(|(_, cycle, pos)| Some((cycle, (*pos)?)))
        .collect();
    errors.extend(growing.into_values().map(|pos| {
        Diagnostic::new(
            Kind::Inexpressible,
            pos,
            "this is polymorphic recursion: each round needs larger type arguments or models",
        )
        .with_note("Rust instantiates generic code at compile time, and this would never end")
    }));
    errors
}

impl Flows<'_> {
    /// A recursive generic operation or function expression may get whatever is passed to its concept or its type.
    fn receive(&mut self, routine: &Routine) {
        let program = &self.unit.program;
        // One that holds other dictionaries or functions may pass larger types to them and still end.
        let declared = match &routine.role {
            _ if routine.generics.is_empty() => return,
            Role::Operation { index, .. } if routine.outer.dicts.is_empty() => program
                .concept(program.model(routine.id).head.concept)
                .operations[*index]
                .signature
                .clone(),
            Role::Closure { ty, members, .. }
                if !members
                    .iter()
                    .any(|member| self.unit.local(*member).ty.is_polymorphic()) =>
            {
                self.shape_of(ty)
            }
            _ => return,
        };
        self.pass(
            &Env::default().with(&routine.generics),
            &Env::default().with(&declared.generics).identity(),
            routine.pos,
        );
    }

    fn shape_of(&self, ty: &Ty) -> std::rc::Rc<Signature> {
        let shape = ty
            .signature()
            .and_then(|signature| signature.shape.as_ref());
        shape
            .map(|shape| self.unit.program.shape(shape.def).signature.clone())
            .unwrap_or_default()
    }

    fn expression(&mut self, expr: &Expr) {
        let program = &self.unit.program;
        each_model(expr, &mut |model, arguments| {
            self.pass(&program.model(model).env(), arguments, expr.pos)
        });
        match &expr.kind {
            ExprKind::Call(call)
                if !(call.generics.types.is_empty() && call.generics.dicts.is_empty()) =>
            {
                let env = match &call.callee {
                    Callee::Function(id) if id.unit != program.unit => return,
                    Callee::Function(id) => program.function(*id).env(),
                    Callee::Operation(dict, index) => Env::default().with(
                        &program.concept(dict.model.concept).operations[*index]
                            .signature
                            .generics,
                    ),
                    Callee::Value => Env::default().with(&self.shape_of(&call.args[0].ty).generics),
                };
                self.pass(&env, &call.generics, expr.pos);
            }
            ExprKind::Aggregate(_, Some(arguments)) => {
                let destructor = expr
                    .ty
                    .record()
                    .and_then(|class| program.record(class.def).destructor);
                destructor.inspect(|destructor| {
                    self.pass(&program.function(*destructor).env(), arguments, expr.pos)
                });
            }
            _ => {}
        }
    }

    fn member(&mut self, ty: &Ty, pos: Pos) {
        if let Some(record) = ty.record() {
            let types = self
                .unit
                .program
                .record(record.def)
                .generics
                .all()
                .cloned()
                .collect();
            self.pass(
                &Env {
                    types,
                    ..Env::default()
                },
                &Arguments {
                    types: record.args.clone(),
                    dicts: Vec::new(),
                },
                pos,
            );
        }
        ty.kind().each_part(&mut |part| self.member(part, pos));
    }

    fn pass(&mut self, env: &Env, arguments: &Arguments, pos: Pos) {
        for (param, ty) in env.types.iter().zip(&arguments.types) {
            ty.each_param(&mut |source| {
                self.graph
                    .connect(source.id, param.id, ty.param().is_none().then_some(pos))
            });
        }
        for (param, dict) in env.dicts.iter().zip(&arguments.dicts) {
            let grows =
                matches!(self.unit.program.resolved(dict).source, Source::Model(..)).then_some(pos);
            dict.each_param(&mut |source| self.graph.connect(source, param.id, grows));
        }
    }
}
