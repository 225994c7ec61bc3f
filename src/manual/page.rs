//! A page, apart from the form that it is written in.

use serde::Serialize;

use super::behaviour::Behaviour;
use crate::report::text::{prose, visible};

#[derive(Serialize)]
pub(super) struct Page<'a> {
    pub slug: String,
    pub title: String,
    pub section: String,
    pub blocks: Vec<Block<'a>>,
}

#[derive(Serialize)]
#[serde(tag = "kind", content = "body", rename_all = "lowercase")]
pub(super) enum Block<'a> {
    Heading(String),
    Paragraph(Text),
    Code(Vec<String>),
    Table(Table),
    /// Named groups of links.
    Contents(Vec<(String, Text)>),
    Behaviour(&'a Behaviour<'a>),
}

#[derive(Serialize)]
pub(super) struct Table {
    pub head: Vec<Text>,
    pub rows: Vec<Row>,
}

#[derive(Serialize)]
pub(super) struct Row {
    /// A row that has one can be searched for.
    pub anchor: Option<String>,
    pub cells: Vec<Text>,
}

pub(super) type Text = Vec<Span>;

/// Text in one style, on one line and without control characters.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(super) struct Span {
    pub style: Style,
    pub text: String,
    pub link: Option<Link>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Style {
    Plain,
    Code,
    Emphasis,
}

/// A place in the manual. Both parts are slugs.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(super) struct Link {
    pub page: String,
    pub anchor: Option<String>,
}

impl<'a> Page<'a> {
    pub fn new(slug: &str, title: &str, section: &str, blocks: Vec<Block<'a>>) -> Self {
        Self {
            slug: slug.to_owned(),
            title: prose(title),
            section: prose(section),
            blocks,
        }
    }
}

impl Block<'_> {
    pub fn table(head: &[&str], rows: impl IntoIterator<Item = Row>) -> Self {
        Self::Table(Table {
            head: head.iter().map(|title| plain(title)).collect(),
            rows: rows.into_iter().collect(),
        })
    }
}

impl Row {
    pub fn new(cells: impl Into<Vec<Text>>) -> Self {
        Self {
            anchor: None,
            cells: cells.into(),
        }
    }

    pub fn at(self, anchor: String) -> Self {
        Self {
            anchor: Some(anchor),
            ..self
        }
    }
}

pub(super) fn styled(style: Style, text: &str) -> Text {
    let span = Span {
        style,
        text: visible(text),
        link: None,
    };
    Vec::from_iter((!text.is_empty()).then_some(span))
}

pub(super) fn plain(text: &str) -> Text {
    styled(Style::Plain, text)
}

pub(super) fn code(text: &str) -> Text {
    styled(Style::Code, text)
}

/// The words of `text` as one link.
pub(super) fn linked(text: &[Span], link: Link) -> Text {
    let style = if let [only] = text {
        only.style
    } else {
        Style::Plain
    };
    vec![Span {
        style,
        text: words(text),
        link: Some(link),
    }]
}

pub(super) fn joined(texts: impl IntoIterator<Item = Text>, separator: &str) -> Text {
    Vec::from_iter(texts).join(&plain(separator)[..])
}

pub(super) fn words(text: &[Span]) -> String {
    text.iter().map(|span| &span.text[..]).collect()
}
