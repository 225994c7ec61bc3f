//! Pages as a site that needs no server.

use std::collections::BTreeSet;

use serde::Serialize;

use super::Folder;
use super::behaviour::Behaviour;
use super::block::Block;
use super::page::{Page, Part};
use super::text::words;
use crate::report::dialogue::Voice;
use crate::report::html::{BASE_STYLE, Templates};

#[derive(Clone, Copy, Serialize)]
struct Name<'a> {
    slug: &'a str,
    title: &'a str,
}

#[derive(Serialize)]
struct View<'a> {
    site: &'a str,
    name: &'a str,
    page: &'a Page<'a>,
    sections: &'a [(&'a str, Vec<Name<'a>>)],
    previous: Option<Name<'a>>,
    next: Option<Name<'a>>,
}

/// Something that a search can find.
#[derive(Serialize)]
struct Entry<'a> {
    url: String,
    title: String,
    page: &'a str,
    /// More words to find it by.
    words: String,
}

pub(super) fn render(pages: &[Page], basic: &str, folder: &mut Folder) -> anyhow::Result<()> {
    let templates = Templates::with("page.html", include_str!("templates/page.html"))?;
    let sections = pages[1..].chunk_by(|a, b| a.section == b.section);
    let sections =
        Vec::from_iter(sections.map(|all| (&all[0].section[..], all.iter().map(name).collect())));
    for (index, page) in pages.iter().enumerate() {
        let view = View {
            site: &pages[0].title,
            name: basic,
            page,
            sections: &sections,
            previous: pages[..index].last().map(name),
            next: pages.get(index + 1).map(name),
        };
        folder.add(format!("{}.html", page.slug), templates.render(&view)?);
    }
    folder.add(
        "style.css".into(),
        [BASE_STYLE, include_str!("templates/site.css")].concat(),
    );
    folder.add("search.js".into(), include_str!("templates/search.js"));
    // A script, because a page opened from a file may not fetch JSON.
    let entries = serde_json::to_string(&Vec::from_iter(pages.iter().flat_map(entries)))?;
    let index = format!(
        "const SEARCH_INDEX = {};\n",
        entries.replace('<', "\\u003c")
    );
    folder.add("search-index.js".into(), index);
    Ok(())
}

fn name<'a>(page: &'a Page) -> Name<'a> {
    Name {
        slug: &page.slug,
        title: &page.title,
    }
}

fn entries<'a>(page: &'a Page) -> Vec<Entry<'a>> {
    let entry = |anchor: &str, title, words| Entry {
        url: format!("{}.html#{anchor}", page.slug),
        title,
        page: &page.title,
        words,
    };
    let mut entries = vec![Entry {
        page: &page.section,
        ..entry("", page.title.clone(), String::new())
    }];
    for block in &page.blocks {
        match block {
            Part::Block(Block::Paragraph(text)) => entries[0].words.extend([&words(text), " "]),
            // The page of changes only repeats behaviours.
            Part::Behaviour(behaviour) if page.slug != "changes" => {
                entries.push(entry(
                    &behaviour.anchor,
                    words(&behaviour.says),
                    vocabulary(behaviour),
                ));
            }
            Part::Block(Block::Table(table)) => {
                entries.extend(table.rows.iter().filter_map(|row| {
                    let cells = Vec::from_iter(row.cells.iter().take(2).map(|cell| words(cell)));
                    let anchor = row.anchor.as_deref()?;
                    Some(entry(anchor, cells.join(" — "), anchor.to_owned()))
                }))
            }
            _ => {}
        }
    }
    entries
}

fn vocabulary(behaviour: &Behaviour) -> String {
    let spec = behaviour.spec;
    let lines = behaviour
        .dialogues
        .iter()
        .flat_map(|dialogue| &dialogue.lines);
    let texts = lines
        .filter(|line| line.voice != Voice::Value)
        .map(|line| &line.text[..]);
    let texts = texts.chain(spec.note());
    let words = texts.flat_map(|text| text.split(|c: char| !c.is_alphabetic() && c != '$'));
    let names = spec.claims().iter().map(String::as_str).chain([spec.id()]);
    let words = BTreeSet::from_iter(words.filter(|word| word.len() > 2).chain(names));
    Vec::from_iter(words).join(" ")
}
