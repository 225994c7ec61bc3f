//! The manual: pages made from specs and a real run, as Markdown and as a static site.

mod appendix;
mod behaviour;
mod folder;
mod front;
mod html;
mod markdown;
mod markup;
mod names;
mod page;
mod transcript;

use rayon::prelude::*;

pub(crate) use behaviour::{Bench, Witness};
pub(crate) use folder::Folder;

use crate::spec::Spec;
use behaviour::Behaviour;
use names::Names;
use page::{Block, Link, Page};

/// The behaviours of one spec file.
struct Topic<'a> {
    slug: String,
    /// Its first scenario, which knows the title, section and introduction.
    head: &'a Spec,
    behaviours: Vec<Behaviour<'a>>,
}

/// The files of a manual, and the ids of the behaviours that it could not show to hold.
pub(crate) struct Manual {
    pub folder: Folder,
    pub failing: Vec<String>,
    pub unchecked: Vec<String>,
}

/// Plays `specs` and gives the files of their manual.
pub(crate) fn write(specs: &[&Spec], bench: &Bench) -> anyhow::Result<Manual> {
    let topics = topics(specs, bench);
    let mut pages = Vec::from_iter(topics.iter().map(Topic::page));
    pages.extend(appendix::pages(&topics, bench));
    // Sections come in the order in which they first appear.
    let sections = Vec::from_iter(pages.iter().map(|page| page.section.clone()));
    pages.sort_by_key(|page| sections.iter().position(|section| *section == page.section));
    pages.insert(0, front::page(&pages, &topics, bench));

    let mut folder = Folder::default();
    for page in &pages {
        folder.add(markdown::file_name(&page.slug), markdown::render(page));
    }
    if bench.illustrator.is_none() {
        html::render(&pages, &mut folder)?;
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

fn topics<'a>(specs: &[&'a Spec], bench: &Bench) -> Vec<Topic<'a>> {
    let mut anchors = Names::default();
    let named = Vec::from_iter(
        specs
            .iter()
            .map(|&spec| (spec, anchors.claim(&[spec.id()]))),
    );
    let described = named
        .into_par_iter()
        .map(|(spec, anchor)| bench.describe(spec, anchor));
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
        if bench.illustrator.is_some() {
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
        let mut blocks = markup::blocks(self.head.intro().unwrap_or_default());
        blocks.extend(self.behaviours.iter().map(Block::Behaviour));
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
