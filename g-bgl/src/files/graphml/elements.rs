//! XML as a sequence of tags and texts, each with its line. No entity of a DTD is ever expanded.

use crate::files::error::{ReadError, shown};
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::collections::HashMap;
use std::fmt::Display;

pub enum Piece {
    Start(Tag),
    End,
    Text(String),
}

pub struct Tag {
    /// Without its namespace.
    pub name: String,
    pub line: usize,
    attributes: HashMap<String, String>,
}

impl Tag {
    pub fn get(&self, attribute: &str) -> Option<&str> {
        self.attributes.get(attribute).map(String::as_str)
    }

    pub fn require(&self, attribute: &str) -> Result<&str, ReadError> {
        self.get(attribute).ok_or_else(|| {
            ReadError::new(
                self.line,
                format!("this <{}> has no `{attribute}`", self.name),
            )
        })
    }
}

pub struct Pieces<'a> {
    text: &'a str,
    reader: Reader<&'a [u8]>,
    /// The line at the byte `counted`.
    line: usize,
    counted: usize,
}

impl<'a> Pieces<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Pieces {
            text,
            reader,
            line: 1,
            counted: 0,
        }
    }

    pub fn next(&mut self) -> Result<Option<Piece>, ReadError> {
        loop {
            self.count_lines();
            let piece = match self
                .reader
                .read_event()
                .map_err(|error| self.error(error))?
            {
                Event::Start(start) => Piece::Start(self.tag(&start)?),
                Event::End(_) => Piece::End,
                Event::Text(text) => Piece::Text(text.into_inner().into_owned()),
                Event::CData(text) => Piece::Text(text.into_inner().into_owned()),
                Event::GeneralRef(reference) => Piece::Text(self.resolve(&reference)?),
                Event::Eof => return Ok(None),
                _ => continue,
            };
            return Ok(Some(piece));
        }
    }

    fn count_lines(&mut self) {
        let position =
            (self.reader.buffer_position() as usize).clamp(self.counted, self.text.len());
        let passed = &self.text.as_bytes()[self.counted..position];
        self.line += passed.iter().filter(|&&byte| byte == b'\n').count();
        self.counted = position;
    }

    fn error(&self, cause: impl Display) -> ReadError {
        let cause: String = cause.to_string().chars().take(200).collect();
        ReadError::new(self.line, format!("the XML is faulty: {cause}"))
    }

    fn tag(&self, start: &BytesStart) -> Result<Tag, ReadError> {
        let mut attributes = HashMap::new();
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| self.error(error))?;
            let name = attribute.key.into_inner();
            let value = attribute.normalized_value(XmlVersion::Implicit1_0);
            let value = value.map_err(|error| self.error(error))?;
            if attributes
                .insert(name.to_owned(), value.into_owned())
                .is_some()
            {
                return Err(self.error(format!("the attribute {} is given twice", shown(name))));
            }
        }
        let name = start.local_name().into_inner().to_owned();
        Ok(Tag {
            name,
            line: self.line,
            attributes,
        })
    }

    fn resolve(&self, reference: &BytesRef) -> Result<String, ReadError> {
        match reference
            .resolve_char_ref()
            .map_err(|error| self.error(error))?
        {
            Some(character) => Ok(character.into()),
            None => resolve_xml_entity(reference)
                .map(str::to_owned)
                .ok_or_else(|| {
                    self.error(format!("the entity {} is not XML's own", shown(reference)))
                }),
        }
    }
}
