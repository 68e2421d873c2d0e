//! The grammar of DOT, with a function for each production.

use super::builder::{Builder, Operand};
use super::lexer::{Lexer, Token};
use crate::files::error::{ReadError, shown};
use crate::files::graph::{MOST_NESTING, NamedGraph};
use crate::files::numbers;
use crate::files::options::Options;
use std::str::FromStr;

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];

/// Whether the text starts as DOT does, and not as an edge of NetworkX's from a vertex `graph`.
pub fn has_header(text: &str) -> bool {
    let options = Options::new();
    let Ok(mut parser) = Parser::<u8>::new(text, &options) else {
        return false;
    };
    let is_dictionary = |rest: &str| {
        rest.starts_with('\'')
            || rest
                .strip_prefix('}')
                .is_some_and(|rest| !rest.trim().is_empty())
    };
    parser.header().is_ok() && parser.token == Token::Sign("{") && !is_dictionary(parser.lexer.rest)
}

pub fn read<W: FromStr + Clone>(text: &str, options: &Options) -> Result<NamedGraph<W>, ReadError> {
    let mut parser = Parser::new(text, options)?;
    parser.header()?;
    let weight = numbers::weight("1", 1)?;
    parser.body(Scope {
        subgraph: 0,
        depth: 0,
        weight,
    })?;
    if parser.token != Token::End {
        return Err(parser.expected("the end of the file after its one graph"));
    }
    if let Some(name) = options.named_weight().filter(|_| !parser.has_weights) {
        return Err(ReadError::new(
            1,
            format!("no edge has the attribute {}", shown(name)),
        ));
    }
    Ok(parser.graph.finish())
}

/// The graph or subgraph that is being read.
struct Scope<W> {
    subgraph: usize,
    depth: usize,
    /// That of an edge which gives none.
    weight: W,
}

struct Attribute {
    name: String,
    value: String,
    line: usize,
}

struct Parser<'a, W> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    options: &'a Options,
    graph: Builder<W>,
    has_weights: bool,
}

impl<'a, W: FromStr + Clone> Parser<'a, W> {
    fn new(text: &'a str, options: &'a Options) -> Result<Self, ReadError> {
        let mut lexer = Lexer::new(text);
        let token = lexer.next()?;
        let graph = Builder::new(text.len());
        Ok(Parser {
            lexer,
            token,
            options,
            graph,
            has_weights: false,
        })
    }

    /// `[strict] (graph | digraph) [name]`
    fn header(&mut self) -> Result<(), ReadError> {
        self.graph.is_strict = self.eat_keyword("strict")?;
        self.graph.is_directed = self.eat_keyword("digraph")?;
        if !self.graph.is_directed && !self.eat_keyword("graph")? {
            return Err(self.expected("`graph` or `digraph`"));
        }
        self.optional_name().map(drop)
    }

    /// `{ statement [;] ... }`
    fn body(&mut self, mut scope: Scope<W>) -> Result<(), ReadError> {
        if scope.depth > MOST_NESTING {
            let message = format!("subgraphs are nested too deeply: the limit is {MOST_NESTING}");
            return Err(ReadError::new(self.token_line(), message));
        }
        self.expect("{")?;
        while !self.eat("}")? {
            if !self.eat(";")? {
                self.statement(&mut scope)?;
            }
        }
        Ok(())
    }

    fn statement(&mut self, scope: &mut Scope<W>) -> Result<(), ReadError> {
        if self.eat_keyword("graph")? || self.eat_keyword("node")? {
            return self.attributes().map(drop);
        }
        if self.eat_keyword("edge")? {
            if let Some(weight) = self.edge_attributes()? {
                self.graph.subgraphs[scope.subgraph].weight = Some(weight.clone());
                scope.weight = weight;
            }
            return Ok(());
        }
        let line = self.token_line();
        let name = self.optional_name()?;
        if name.is_some() && self.eat("=")? {
            return self.name().map(drop);
        }
        let mut operands = vec![self.operand(name, line, scope)?];
        while self.eat_link()? {
            let line = self.token_line();
            let name = self.optional_name()?;
            operands.push(self.operand(name, line, scope)?);
        }
        if let [operand] = &operands[..] {
            return self.vertex_attributes(operand);
        }
        let weight = self.edge_attributes()?;
        for pair in operands.array_windows() {
            self.graph
                .link(pair, weight.as_ref(), &scope.weight, line)?;
        }
        Ok(())
    }

    /// `name [:port [:side]], ...` after its first name, or else a subgraph.
    fn operand(
        &mut self,
        first_name: Option<String>,
        line: usize,
        scope: &Scope<W>,
    ) -> Result<Operand, ReadError> {
        let Some(mut name) = first_name else {
            return self.subgraph(scope);
        };
        let start = self.graph.mentions.len();
        loop {
            self.graph.mention(&name, line)?;
            while self.eat(":")? {
                self.name()?;
            }
            if !self.eat(",")? {
                return Ok(Operand::Vertices(start..self.graph.mentions.len()));
            }
            name = self.name()?;
        }
    }

    /// `[subgraph [name]] body`
    fn subgraph(&mut self, parent: &Scope<W>) -> Result<Operand, ReadError> {
        let name = if self.eat_keyword("subgraph")? {
            self.optional_name()?
        } else if self.token == Token::Sign("{") {
            None
        } else {
            return Err(self.expected("a vertex, a subgraph or `}`"));
        };
        let subgraph = self.graph.subgraph(parent.subgraph, name);
        let weight = self.graph.subgraphs[subgraph].weight.as_ref();
        let weight = weight.unwrap_or(&parent.weight).clone();
        let start = self.graph.mentions.len();
        self.body(Scope {
            subgraph,
            depth: parent.depth + 1,
            weight,
        })?;
        let body = start..self.graph.mentions.len();
        self.graph.subgraphs[subgraph].bodies.push(body);
        Ok(Operand::Subgraph(subgraph))
    }

    fn vertex_attributes(&mut self, operand: &Operand) -> Result<(), ReadError> {
        let label = self
            .attributes()?
            .into_iter()
            .rfind(|found| found.name == "label");
        match (operand, label) {
            (Operand::Vertices(range), Some(label)) => {
                self.graph.label(range.clone(), &label.value, label.line)
            }
            _ => Ok(()),
        }
    }

    /// Gives the weight among them.
    fn edge_attributes(&mut self) -> Result<Option<W>, ReadError> {
        let mut attributes = self.attributes()?.into_iter();
        let weight = attributes.rfind(|found| self.options.is_weight_attribute(&found.name));
        // Graphviz writes an empty value for an attribute that is not set.
        let weight = weight.filter(|found| !found.value.is_empty());
        self.has_weights |= weight.is_some();
        weight
            .map(|found| numbers::weight(found.value.trim(), found.line))
            .transpose()
    }

    /// `[ name = value [, | ;] ... ] ...`
    fn attributes(&mut self) -> Result<Vec<Attribute>, ReadError> {
        let mut attributes = Vec::new();
        while self.eat("[")? {
            while !self.eat("]")? {
                let line = self.token_line();
                let name = self.name()?;
                self.expect("=")?;
                let value = self.name()?;
                attributes.push(Attribute { name, value, line });
                while self.eat(",")? || self.eat(";")? {}
            }
        }
        Ok(attributes)
    }

    fn name(&mut self) -> Result<String, ReadError> {
        self.optional_name()?
            .ok_or_else(|| self.expected("a name or a value"))
    }

    /// A word, or `"text" + "text" ...`
    fn optional_name(&mut self) -> Result<Option<String>, ReadError> {
        let mut name = match &self.token {
            token if KEYWORDS.iter().any(|keyword| token.is_keyword(keyword)) => return Ok(None),
            Token::Word(word) => (*word).to_owned(),
            Token::Text(text) => text.clone(),
            Token::Sign(_) | Token::End => return Ok(None),
        };
        self.token = self.lexer.next()?;
        while self.eat("+")? {
            let Token::Text(more) = &self.token else {
                return Err(self.expected("a quotation after `+`"));
            };
            name += more;
            self.token = self.lexer.next()?;
        }
        Ok(Some(name))
    }

    fn eat_link(&mut self) -> Result<bool, ReadError> {
        match (self.graph.is_directed, &self.token) {
            (true, Token::Sign("--")) => Err(self.expected("`->` in a `digraph`")),
            (false, Token::Sign("->")) => Err(self.expected("`--` in a `graph`")),
            _ => self.eat_if(matches!(self.token, Token::Sign("--" | "->"))),
        }
    }

    fn eat_if(&mut self, is_wanted: bool) -> Result<bool, ReadError> {
        if is_wanted {
            self.token = self.lexer.next()?;
        }
        Ok(is_wanted)
    }

    fn eat(&mut self, sign: &'static str) -> Result<bool, ReadError> {
        self.eat_if(self.token == Token::Sign(sign))
    }

    fn eat_keyword(&mut self, keyword: &str) -> Result<bool, ReadError> {
        self.eat_if(self.token.is_keyword(keyword))
    }

    fn expect(&mut self, sign: &'static str) -> Result<(), ReadError> {
        if self.eat(sign)? {
            Ok(())
        } else {
            Err(self.expected(&format!("`{sign}`")))
        }
    }

    fn token_line(&self) -> usize {
        self.lexer.token_line
    }

    fn expected(&self, what: &str) -> ReadError {
        let message = format!("expected {what}, but found {}", self.token.described());
        ReadError::new(self.token_line(), message)
    }
}
