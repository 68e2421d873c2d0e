//! Serde's traits for the sequences, `string` and `pair`, in the forms of `Vec`, `String` and a
//! tuple.

use crate::containers::string::string;
use crate::foundation::utility::pair;
use crate::{Deque, List, PriorityQueue, Queue, Slist, Stack, Vector};
use alloc::vec::Vec;
use core::fmt;
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

macro_rules! serializable {
    ($($container:ident)*) => {$(
        impl<T: Serialize> Serialize for $container<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self)
            }
        }
    )*};
}

macro_rules! deserializable {
    ($($container:ident)*) => {$(
        impl<'de, T: Deserialize<'de>> Deserialize<'de> for $container<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Vec::deserialize(deserializer).and_then(fitting)
            }
        }
    )*};
}

// A priority queue's ordering is not data, so one can only be written.
serializable!(Vector Deque List Slist Stack Queue PriorityQueue);
deserializable!(Vector Deque List Slist Stack Queue);

/// A size is an `int`, and a deque holds up to 1,536 elements fewer.
const MOST_ELEMENTS: usize = i32::MAX as usize - 1536;

/// Input that is too long is an error, where the container would panic.
pub(super) fn fitting<T, Container: From<Vec<T>>, E: Error>(
    elements: Vec<T>,
) -> Result<Container, E> {
    if elements.len() > MOST_ELEMENTS {
        return Err(E::invalid_length(
            elements.len(),
            &"a size that is an `int`",
        ));
    }
    Ok(elements.into())
}

impl<A: Serialize, B: Serialize> Serialize for pair<A, B> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (&self.first, &self.second).serialize(serializer)
    }
}

impl<'de, A: Deserialize<'de>, B: Deserialize<'de>> Deserialize<'de> for pair<A, B> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (first, second) = Deserialize::deserialize(deserializer)?;
        Ok(pair { first, second })
    }
}

/// As text if it is UTF-8 and the format is for people, and otherwise as bytes.
impl Serialize for string {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match core::str::from_utf8(self) {
            Ok(text) if serializer.is_human_readable() => serializer.serialize_str(text),
            _ => serializer.serialize_bytes(self),
        }
    }
}

impl<'de> Deserialize<'de> for string {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(TextOrBytes)
        } else {
            deserializer.deserialize_byte_buf(TextOrBytes)
        }
    }
}

struct TextOrBytes;

impl<'de> Visitor<'de> for TextOrBytes {
    type Value = string;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("text or bytes")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<string, E> {
        self.visit_bytes(text.as_bytes())
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<string, E> {
        fitting(bytes.to_vec())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<string, A::Error> {
        let mut bytes = Vec::new();
        while let Some(byte) = sequence.next_element()? {
            bytes.push(byte);
        }
        fitting(bytes)
    }
}
