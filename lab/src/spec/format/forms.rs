//! Values that may be written in more than one way.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};

/// Text exactly as it is written, even if it looks like a number.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct Word(#[schemars(schema_with = "any_scalar")] pub String);

fn any_scalar(_: &mut SchemaGenerator) -> Schema {
    json_schema!({"type": ["string", "number", "boolean"]})
}

/// A version of which a dump is known.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct RomVersion(#[schemars(with = "Word")] pub String);

/// Text as it is, or a list of lines.
#[derive(Clone, Debug)]
pub enum Lines<const TAKES_DIGITS: bool = false> {
    Whole(String),
    List(Vec<String>),
}

impl<const TAKES_DIGITS: bool> Lines<TAKES_DIGITS> {
    /// The text, with `end` after each line of a list.
    pub fn text(&self, end: &str) -> String {
        match self {
            Self::Whole(text) => text.clone(),
            Self::List(lines) => lines.iter().flat_map(|line| [line, end]).collect(),
        }
    }
}

impl<'de, const TAKES_DIGITS: bool> Deserialize<'de> for Lines<TAKES_DIGITS> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either<const TAKES_DIGITS: bool>;

        impl<'de, const TAKES_DIGITS: bool> Visitor<'de> for Either<TAKES_DIGITS> {
            type Value = Lines<TAKES_DIGITS>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("text or a list of lines; put the value in single quotes")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
                Ok(Lines::Whole(text.to_owned()))
            }

            fn visit_u64<E: de::Error>(self, digits: u64) -> Result<Self::Value, E> {
                match TAKES_DIGITS {
                    true => Ok(Lines::Whole(digits.to_string())),
                    false => Err(E::invalid_type(de::Unexpected::Unsigned(digits), &self)),
                }
            }

            fn visit_seq<A: SeqAccess<'de>>(self, lines: A) -> Result<Self::Value, A::Error> {
                Vec::deserialize(de::value::SeqAccessDeserializer::new(lines)).map(Lines::List)
            }
        }

        deserializer.deserialize_any(Either)
    }
}

impl<const TAKES_DIGITS: bool> JsonSchema for Lines<TAKES_DIGITS> {
    fn schema_name() -> Cow<'static, str> {
        if TAKES_DIGITS { "Digits" } else { "Lines" }.into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let types: &[_] = if TAKES_DIGITS {
            &["string", "array", "integer"]
        } else {
            &["string", "array"]
        };
        json_schema!({"type": types, "items": generator.subschema_for::<Word>()})
    }
}

/// A word or a whole number, or else a map.
#[derive(Clone, Debug, JsonSchema)]
#[schemars(untagged, inline)]
pub enum WordOr<T> {
    Word(Word),
    Map(T),
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for WordOr<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either<T>(PhantomData<T>);

        impl<'de, T: Deserialize<'de>> Visitor<'de> for Either<T> {
            type Value = WordOr<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a word, a whole number or a map")
            }

            fn visit_str<E: de::Error>(self, word: &str) -> Result<Self::Value, E> {
                Ok(WordOr::Word(Word(word.to_owned())))
            }

            fn visit_u64<E: de::Error>(self, number: u64) -> Result<Self::Value, E> {
                Ok(WordOr::Word(Word(number.to_string())))
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
                T::deserialize(de::value::MapAccessDeserializer::new(map)).map(WordOr::Map)
            }
        }

        deserializer.deserialize_any(Either(PhantomData))
    }
}
