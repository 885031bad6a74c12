//! Finds what each name means, and which variables must be shared.
//!
//! A closure copies the outer variables that it uses. That is right unless the variable may change
//! after the copy is made, in which case it lives in its scope's vector and the closure copies that.
//! To tell, the walk follows the order of evaluation and counts time. A capture inside an inlined loop
//! counts from the loop's start, since any assignment in the loop may follow it on the next turn.

use crate::error::Result;
use crate::tree::{Block, Control, Kind, Meaning, Message, Name, Node, Reference, ScopeId, VariableId};
use crate::{CUSTOM_SLOT, MAX_BLOCKS, MAX_FRAME_WORDS, SyntaxError};

pub struct Declared<'a> {
    pub name: &'a str,
    pub scope: ScopeId,
    pub is_argument: bool,
    /// Its index in the vector of its scope, if it is shared.
    pub shared: Option<u32>,
    /// Whether it is sure to be assigned before it is read, so that it need not start as nil.
    pub starts_assigned: bool,
    is_mentioned: bool,
    /// How many activations and loops enclose the declaration.
    activations: usize,
    loops: usize,
    first_capture: Option<u32>,
    last_assignment: u32,
}

#[derive(Default)]
pub struct Scope {
    /// Arguments, then temporaries.
    pub variables: Vec<VariableId>,
    pub shared_count: u32,
    // The rest is kept only for methods and real blocks, and covers the blocks inside them.
    pub outer_variables: Vec<VariableId>,
    pub uses_receiver: bool,
    pub uses_home: bool,
}

#[derive(Default)]
pub struct Analysis<'a> {
    pub variables: Vec<Declared<'a>>,
    pub scopes: Vec<Scope>,
    /// Names that are assigned and not declared, with repeats.
    pub assigned_bindings: Vec<Name<'a>>,
}

pub fn analyse<'a>(body: &'a Block<'a>, fields: &[&str]) -> Result<Analysis<'a>> {
    let mut walk = Walk { fields, ..Walk::default() };
    walk.activation(body)?;
    let mut analysis = walk.analysis;
    for variable in &mut analysis.variables {
        if variable.first_capture.is_some_and(|capture| variable.last_assignment > capture) {
            let count = &mut analysis.scopes[variable.scope].shared_count;
            variable.shared = Some(*count);
            *count += 1;
        }
    }
    Ok(analysis)
}

#[derive(Default)]
struct Walk<'a, 'f> {
    fields: &'f [&'f str],
    analysis: Analysis<'a>,
    /// Each of these four is a stack, with the innermost last.
    visible: Vec<VariableId>,
    scopes: Vec<ScopeId>,
    activations: Vec<ScopeId>,
    loop_starts: Vec<u32>,
    time: u32,
    blocks: usize,
}

impl<'a> Walk<'a, '_> {
    fn block(&mut self, block: &'a Block<'a>) -> Result<()> {
        self.blocks += 1;
        if self.blocks > MAX_BLOCKS {
            let message = format!("this code has too many blocks: the limit is {MAX_BLOCKS}");
            return Err(SyntaxError::new(message, block.span));
        }
        self.activation(block)
    }

    fn activation(&mut self, block: &'a Block<'a>) -> Result<()> {
        self.activations.push(self.analysis.scopes.len());
        self.scope(block)?;
        self.activations.pop();
        Ok(())
    }

    fn scope(&mut self, block: &'a Block<'a>) -> Result<()> {
        let scope = self.analysis.scopes.len();
        block.scope.set(scope);
        self.analysis.scopes.push(Scope::default());
        self.scopes.push(scope);
        let outer = self.visible.len();
        for (index, name) in block.arguments.iter().chain(block.temporaries).enumerate() {
            if self.visible.len() >= MAX_FRAME_WORDS as usize {
                let message = format!("there are too many variables: the limit is {MAX_FRAME_WORDS}");
                return Err(SyntaxError::new(message, name.span));
            }
            self.declare(name.text, scope, index < block.arguments.len());
        }
        self.nodes(block.statements)?;
        self.visible.truncate(outer);
        self.scopes.pop();
        Ok(())
    }

    fn declare(&mut self, name: &'a str, scope: ScopeId, is_argument: bool) {
        let id = self.analysis.variables.len();
        self.visible.push(id);
        self.analysis.scopes[scope].variables.push(id);
        self.analysis.variables.push(Declared {
            name,
            scope,
            is_argument,
            shared: None,
            starts_assigned: is_argument,
            is_mentioned: false,
            activations: self.activations.len(),
            loops: self.loop_starts.len(),
            first_capture: None,
            last_assignment: 0,
        });
    }

    fn nodes(&mut self, nodes: &'a [Node<'a>]) -> Result<()> {
        nodes.iter().try_for_each(|node| self.node(node))
    }

    fn messages(&mut self, messages: &'a [Message<'a>]) -> Result<()> {
        messages.iter().try_for_each(|message| self.nodes(message.arguments))
    }

    fn node(&mut self, node: &'a Node<'a>) -> Result<()> {
        match node.kind {
            Kind::Constant(_) => {}
            Kind::Receiver | Kind::Super | Kind::Context => self.mark(|scope| scope.uses_receiver = true),
            Kind::Read(reference) => self.resolve(reference, false)?,
            Kind::Assign(reference, value) => {
                self.node(value)?;
                self.resolve(reference, true)?;
            }
            Kind::Return(value) => {
                self.node(value)?;
                if self.activations.len() > 1 {
                    self.mark(|scope| scope.uses_home = true);
                }
            }
            Kind::Block(block) => self.block(block)?,
            Kind::Brace(elements) => self.nodes(elements)?,
            Kind::Sends(receiver, messages) => {
                self.node(receiver)?;
                self.messages(messages)?;
            }
            Kind::Cascade(receiver, runs) => {
                self.node(receiver)?;
                runs.iter().try_for_each(|run| self.messages(run))?;
            }
            Kind::Control(control, _) => self.control(control)?,
        }
        Ok(())
    }

    fn control(&mut self, control: &'a Control<'a>) -> Result<()> {
        let (operands, blocks) = match control {
            Control::If { condition, first, second, .. } => {
                ([Some(condition), None], [Some(*first), *second])
            }
            Control::Logic { left, right, .. } => ([Some(left), None], [Some(*right), None]),
            Control::IfNil { subject, if_nil, if_not_nil } => ([Some(subject), None], [*if_not_nil, *if_nil]),
            Control::While { condition, body, .. } => ([None, None], [*condition, *body]),
            Control::Count { start, limit, body, .. } => ([start.as_ref(), Some(limit)], [Some(*body), None]),
        };
        operands.into_iter().flatten().try_for_each(|node| self.node(node))?;
        let outer_loops = self.loop_starts.len();
        if matches!(control, Control::While { .. } | Control::Count { .. }) {
            self.loop_starts.push(self.time);
        }
        blocks.into_iter().flatten().try_for_each(|block| self.scope(block))?;
        self.loop_starts.truncate(outer_loops);
        Ok(())
    }

    /// Notes a need of the innermost activation, which each one around it must pass in.
    fn mark(&mut self, note: impl Fn(&mut Scope)) {
        for &scope in &self.activations {
            note(&mut self.analysis.scopes[scope]);
        }
    }

    fn resolve(&mut self, reference: &Reference<'a>, assigns: bool) -> Result<()> {
        let name = reference.name;
        let variable = self.visible.iter().rev().find(|&&id| self.analysis.variables[id].name == name.text);
        let is_named = |field: &&str| field.strip_suffix(CUSTOM_SLOT).unwrap_or(field) == name.text;
        let meaning = if let Some(&id) = variable {
            if assigns && self.analysis.variables[id].is_argument {
                return Err(SyntaxError::new(
                    format!("cannot assign to the argument `{}`", name.text),
                    name.span,
                ));
            }
            self.mention(id, assigns);
            Meaning::Variable(id)
        } else if let Some(field) = self.fields.iter().rposition(is_named) {
            self.mark(|scope| scope.uses_receiver = true);
            if self.fields[field] == name.text { Meaning::Field(field as u32) } else { Meaning::CustomSlot }
        } else {
            if assigns {
                self.analysis.assigned_bindings.push(name);
            }
            Meaning::Binding
        };
        reference.meaning.set(meaning);
        Ok(())
    }

    fn mention(&mut self, id: VariableId, assigns: bool) {
        let variable = &mut self.analysis.variables[id];
        for &scope in self.activations[variable.activations..].iter().rev() {
            let time = self.loop_starts.get(variable.loops).copied().unwrap_or(self.time);
            variable.first_capture.get_or_insert(time);
            let outer_variables = &mut self.analysis.scopes[scope].outer_variables;
            if outer_variables.contains(&id) {
                // Then the blocks around this one have it too.
                break;
            }
            outer_variables.push(id);
        }
        if assigns {
            // An assignment inside a closure thus comes after that closure's own capture.
            self.time += 1;
            variable.last_assignment = self.time;
            variable.starts_assigned |= !variable.is_mentioned && self.scopes.last() == Some(&variable.scope);
        }
        variable.is_mentioned = true;
    }
}
