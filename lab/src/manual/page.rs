//! A page, apart from the form that it is written in.

use serde::Serialize;

use super::behaviour::Behaviour;
use super::block::Block;
use crate::report::text::prose;

#[derive(Serialize)]
pub(super) struct Page<'a> {
    pub slug: String,
    pub title: String,
    pub section: String,
    pub blocks: Vec<Part<'a>>,
}

#[derive(Serialize)]
#[serde(tag = "kind", content = "body", rename_all = "lowercase")]
pub(super) enum Part<'a> {
    Behaviour(&'a Behaviour<'a>),
    #[serde(untagged)]
    Block(Block),
}

impl From<Block> for Part<'_> {
    fn from(block: Block) -> Self {
        Self::Block(block)
    }
}

impl<'a> Page<'a> {
    pub fn new(slug: &str, title: &str, section: &str, blocks: Vec<impl Into<Part<'a>>>) -> Self {
        Self {
            slug: slug.to_owned(),
            title: prose(title),
            section: prose(section),
            blocks: blocks.into_iter().map(Into::into).collect(),
        }
    }
}
