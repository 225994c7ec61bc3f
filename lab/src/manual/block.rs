//! The paragraphs and tables of a page.

use serde::Serialize;

use super::text::{Text, plain};

#[derive(Serialize)]
#[serde(tag = "kind", content = "body", rename_all = "lowercase")]
pub(super) enum Block {
    Heading(String),
    Paragraph(Text),
    Code(Vec<String>),
    Table(Table),
    /// Named groups of links.
    Contents(Vec<(String, Text)>),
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

impl Block {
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
