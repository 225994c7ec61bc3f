//! The manual: pages made from specs and a real run, as Markdown and as a static site.

mod appendix;
mod behaviour;
mod block;
mod folder;
mod front;
mod html;
mod markdown;
mod markup;
mod names;
mod page;
mod text;
mod transcript;
mod witnesses;

use rayon::prelude::*;

pub use folder::Folder;
pub use witnesses::{Witness, Witnesses};

use crate::spec::Spec;
use behaviour::Behaviour;
use names::Names;
use page::{Page, Part};
use text::Link;

/// The behaviours of one spec file.
struct Topic<'a> {
    slug: String,
    /// Its first scenario, which knows the title, section and introduction.
    head: &'a Spec,
    behaviours: Vec<Behaviour<'a>>,
}

/// The files of a manual, and the ids of the behaviours that it could not show to hold.
pub struct Manual {
    pub folder: Folder,
    pub failing: Vec<String>,
    pub unchecked: Vec<String>,
}

/// Plays `specs` and gives the files of their manual.
pub fn write(specs: &[&Spec], witnesses: &Witnesses) -> anyhow::Result<Manual> {
    let glossary = witnesses.machine.glossary();
    let basic = glossary.name.map_or_else(
        || format!("{} BASIC", witnesses.machine.facts().title),
        str::to_owned,
    );
    let topics = topics(specs, witnesses);
    let mut pages = Vec::from_iter(topics.iter().map(Topic::page));
    pages.extend(appendix::pages(&topics, witnesses, &glossary));
    // Sections come in the order in which they first appear.
    let sections = Vec::from_iter(pages.iter().map(|page| page.section.clone()));
    pages.sort_by_key(|page| sections.iter().position(|section| *section == page.section));
    pages.insert(0, front::page(&pages, &topics, witnesses, &basic));

    let mut folder = Folder::default();
    for page in &pages {
        folder.add(
            markdown::file_name(&page.slug),
            markdown::render(page, &pages[0].title),
        );
    }
    if witnesses.illustrator.is_none() {
        html::render(&pages, &basic, &mut folder)?;
    }
    let behaviours = || topics.iter().flat_map(|topic| &topic.behaviours);
    for shot in behaviours().flat_map(|behaviour| &behaviour.shots) {
        folder.add(shot.file.clone(), shot.png.clone());
    }
    let ids = |is_meant: fn(&Behaviour) -> bool| {
        let meant = behaviours().filter(|behaviour| is_meant(behaviour));
        meant.map(|behaviour| behaviour.id.to_owned()).collect()
    };
    Ok(Manual {
        folder,
        failing: ids(|behaviour| behaviour.fails()),
        unchecked: ids(|behaviour| behaviour.is_unchecked()),
    })
}

fn topics<'a>(specs: &[&'a Spec], witnesses: &Witnesses) -> Vec<Topic<'a>> {
    let mut anchors = Names::default();
    let named = Vec::from_iter(
        specs
            .iter()
            .map(|&spec| (spec, anchors.claim(&[spec.id()]))),
    );
    let described = named
        .into_par_iter()
        .map(|(spec, anchor)| witnesses.describe(spec, anchor));
    let mut behaviours = described.collect::<Vec<_>>().into_iter();

    let mut slugs = Names::reserving(appendix::SLUGS);
    let topic = |specs: &[&'a Spec]| {
        let head = specs[0];
        let qualified = format!("{} {}", head.section().unwrap_or_default(), head.topic());
        let mut topic = Topic {
            slug: slugs.claim(&[head.topic(), &qualified]),
            head,
            behaviours: behaviours.by_ref().take(specs.len()).collect(),
        };
        if witnesses.illustrator.is_some() {
            topic.keep_best_picture();
        }
        topic
    };
    specs
        .chunk_by(|a, b| a.file() == b.file())
        .map(topic)
        .collect()
}

impl Topic<'_> {
    fn page(&self) -> Page<'_> {
        let intro = markup::blocks(self.head.intro().unwrap_or_default());
        let mut blocks = Vec::from_iter(intro.into_iter().map(Part::Block));
        blocks.extend(self.behaviours.iter().map(Part::Behaviour));
        let section = self.head.section().unwrap_or("Topics");
        Page::new(&self.slug, self.head.topic(), section, blocks)
    }

    fn link(&self, behaviour: Option<&Behaviour>) -> Link {
        Link {
            page: self.slug.clone(),
            anchor: behaviour.map(|b| b.anchor.clone()),
        }
    }

    /// Keeps the one picture that has the most in it, short of being large.
    fn keep_best_picture(&mut self) {
        const LARGEST: usize = 8 << 10;

        let shots = self
            .behaviours
            .iter()
            .flat_map(|behaviour| &behaviour.shots);
        let best = shots
            .filter(|shot| shot.png.len() <= LARGEST)
            .max_by_key(|shot| shot.png.len());
        let best = best.map(|shot| shot.file.clone());
        for behaviour in &mut self.behaviours {
            behaviour
                .shots
                .retain(|shot| Some(&shot.file) == best.as_ref());
        }
    }
}
