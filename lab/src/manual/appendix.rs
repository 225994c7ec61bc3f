//! The pages that gather from all topics.

use std::collections::BTreeSet;

use super::behaviour::Behaviour;
use super::block::{Block, Row};
use super::markup::{blocks, inline};
use super::names::{CLAIMS, slug};
use super::page::{Page, Part};
use super::text::{Text, code, joined, linked, plain, words};
use super::{Topic, Witnesses, front};
use crate::machine::{ErrorEntry, Glossary, Keyword};
use crate::spec::claims::Claim;
use crate::{Machine, Scenario, Subject};

/// The names that no topic may take.
pub(super) const SLUGS: &[&str] = &[
    front::SLUG,
    "readme",
    "keywords",
    "errata",
    "changes",
    "tokens",
    "error-numbers",
    CLAIMS,
];

const SECTION: &str = "Look-up";

pub(super) fn pages<'a>(
    topics: &'a [Topic],
    witnesses: &Witnesses,
    glossary: &Glossary,
) -> Vec<Page<'a>> {
    let (machine, tokens) = (witnesses.machine, Tokens::of(witnesses, glossary));
    let page = |is_filled: bool, slug, title, blocks: Vec<Block>| {
        is_filled.then(|| Page::new(slug, title, SECTION, blocks))
    };
    let newest = machine.facts().default_version();
    let changes = glossary.earlier_version.map(|earlier| {
        Page::new(
            "changes",
            &format!("From {earlier} to {newest}"),
            SECTION,
            changes(topics, &tokens, [earlier, newest]),
        )
    });
    let pages = [
        page(
            !glossary.keywords.is_empty(),
            "keywords",
            "Keywords, A to Z",
            keywords(topics, glossary),
        ),
        page(true, "errata", "Errata", errata(topics)),
        changes,
        page(
            !glossary.tokens.is_empty(),
            "tokens",
            "Table of tokens",
            tokens.table(topics),
        ),
        page(
            !glossary.errors.is_empty(),
            "error-numbers",
            "Table of errors",
            errors(topics, glossary),
        ),
        page(
            !machine.claims().is_empty(),
            CLAIMS,
            "What the manuals state",
            claims(topics, machine, glossary),
        ),
    ];
    let near = |&version: &&str| {
        let all = Vec::from_iter(behaviours(topics).filter(|(_, b)| b.spec.is_for(version)));
        let opening = format!(
            "{} scenarios are written for {version}. All go as on {newest} but for those below, and \
             for any picture that shows the sign-on.",
            all.len()
        );
        let parts = differences(blocks(&opening), topics, [version, newest]);
        let title = format!("From {version} to {newest}");
        Page::new(&slug(&format!("changes {version}")), &title, SECTION, parts)
    };
    let near = glossary.near_versions.iter().map(near);
    pages.into_iter().flatten().chain(near).collect()
}

fn behaviours<'a>(topics: &'a [Topic]) -> impl Iterator<Item = (&'a Topic<'a>, &'a Behaviour<'a>)> {
    topics
        .iter()
        .flat_map(|topic| topic.behaviours.iter().map(move |b| (topic, b)))
}

/// Links to the first few of `found`, by their ids.
fn examples<'a>(
    found: impl Iterator<Item = (&'a Topic<'a>, &'a Behaviour<'a>)>,
    most: usize,
) -> Text {
    let link = |(topic, behaviour): (&Topic, &Behaviour)| {
        linked(&plain(behaviour.id), topic.link(Some(behaviour)))
    };
    joined(found.take(most).map(link), ", ")
}

fn mentions(text: &str, word: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric() && c != '$')
        .any(|found| found == word)
}

/// A link to the topic that has `word` in its title, or else to the first that gives its syntax, or
/// else to the one that says most of it.
fn home(topics: &[Topic], word: &str) -> Text {
    let score = |topic: &Topic| {
        let sound = topic
            .behaviours
            .iter()
            .filter(|b| b.spec.erratum().is_none());
        let count = sound
            .filter(|behaviour| mentions(&words(&behaviour.says), word))
            .count();
        let mut forms = topic.head.intro().unwrap_or_default().lines();
        let defines = forms.any(|line| line.starts_with(' ') && mentions(line, word));
        let is_titled = count > 0 && mentions(topic.head.topic(), word);
        (is_titled, if defines { usize::MAX } else { count })
    };
    let best = topics.iter().rev().max_by_key(|topic| score(topic));
    let best = best.filter(|topic| score(topic).1 > 0);
    best.map_or(Text::new(), |topic| {
        linked(&inline(topic.head.topic()), topic.link(None))
    })
}

fn keywords(topics: &[Topic], glossary: &Glossary) -> Vec<Block> {
    let row =
        |Keyword {
             name,
             form,
             meaning,
         }| { Row::new([code(form), inline(meaning), home(topics, name)]).at(slug(name)) };
    let mut page = blocks(glossary.about_keywords);
    page.push(Block::table(
        &["Form", "Meaning", "See"],
        glossary.keywords.iter().copied().map(row),
    ));
    page
}

fn errata(topics: &[Topic]) -> Vec<Block> {
    let mut page = blocks(
        "Where the ROM is wrong. Each erratum has a dialogue that shows what should happen and \
         what does.",
    );
    for topic in topics {
        let errata = topic
            .behaviours
            .iter()
            .filter(|b| b.spec.erratum().is_some());
        let rows = Vec::from_iter(errata.map(|erratum| {
            let standings = erratum.standings.iter();
            let standings = standings.map(|s| plain(&format!("{}\u{A0}{}", s.version, s.words)));
            let name = plain(erratum.spec.erratum().unwrap_or_default());
            let name = linked(&name, topic.link(Some(erratum)));
            Row::new([name, erratum.says.clone(), joined(standings, ", ")])
        }));
        if !rows.is_empty() {
            page.push(Block::Heading(words(&inline(topic.head.topic()))));
            page.push(Block::table(&["Erratum", "Fault", "Versions"], rows));
        }
    }
    page
}

fn changes<'a>(
    topics: &'a [Topic],
    tokens: &Tokens,
    [earlier, newest]: [&str; 2],
) -> Vec<Part<'a>> {
    let mut opening = blocks(&format!(
        "Every dialogue that is written for both versions and goes differently on them, and those \
         for {earlier} alone."
    ));
    let new = Vec::from_iter(
        tokens
            .glossary
            .tokens
            .iter()
            .copied()
            .filter(|&(byte, _)| tokens.is_new(byte) == Some(true)),
    );
    if !new.is_empty() {
        let new = joined(new.into_iter().map(|(_, spelling)| code(spelling)), ", ");
        opening.push(Block::Paragraph(
            [plain("These keywords are new: "), new, plain(".")].concat(),
        ));
    }
    differences(opening, topics, [earlier, newest])
}

/// The `opening`, and each behaviour that sets the earlier version apart.
fn differences<'a>(
    opening: Vec<Block>,
    topics: &'a [Topic],
    [earlier, newest]: [&str; 2],
) -> Vec<Part<'a>> {
    let mut page = Vec::from_iter(opening.into_iter().map(Part::Block));
    for topic in topics {
        let changed = Vec::from_iter(topic.behaviours.iter().filter(|behaviour| {
            let is_for = |version| behaviour.spec.is_for(version);
            is_for(earlier) && (behaviour.unlike_newest.contains(earlier) || !is_for(newest))
        }));
        if !changed.is_empty() {
            page.push(Block::Heading(words(&inline(topic.head.topic()))).into());
            page.extend(changed.into_iter().map(Part::Behaviour));
        }
    }
    page
}

struct Tokens<'a> {
    glossary: &'a Glossary,
    /// Those of the earlier ROM, if it could be asked.
    earlier: Option<BTreeSet<u16>>,
}

impl<'a> Tokens<'a> {
    fn of(witnesses: &Witnesses, glossary: &'a Glossary) -> Self {
        let mut all = witnesses.all.iter();
        let earlier = all.find(|witness| Some(&*witness.version) == glossary.earlier_version);
        let earlier =
            earlier.and_then(|witness| known(witnesses.machine, &*witness.subject, glossary));
        Self { glossary, earlier }
    }

    fn is_new(&self, token: u16) -> Option<bool> {
        Some(!self.earlier.as_ref()?.contains(&token))
    }

    fn table(&self, topics: &[Topic]) -> Vec<Block> {
        let earlier = self
            .glossary
            .earlier_version
            .map(|version| format!("In {version}"));
        let row = |&(token, spelling): &(u16, &str)| {
            let is_old = match self.is_new(token) {
                Some(true) => "no",
                Some(false) => "yes",
                None => "not run",
            };
            let mut cells = vec![
                code(spelling),
                plain(&format!("{token:02X}h")),
                plain(&token.to_string()),
            ];
            cells.extend(earlier.as_ref().map(|_| plain(is_old)));
            cells.push(home(topics, spelling));
            Row::new(cells)
        };
        let head = ["Token", "Hex", "Decimal"]
            .into_iter()
            .chain(earlier.as_deref())
            .chain(["See"]);
        let mut page = blocks(self.glossary.about_tokens);
        page.push(Block::table(
            &Vec::from_iter(head),
            self.glossary.tokens.iter().map(row),
        ));
        page
    }
}

/// The tokens that `subject` knows, found by typing each as a line of its own.
fn known(
    machine: &dyn Machine,
    subject: &dyn Subject,
    glossary: &Glossary,
) -> Option<BTreeSet<u16>> {
    let mut known = BTreeSet::new();
    for &(token, spelling) in &glossary.tokens {
        let line = machine.entered(&format!("1 {spelling}")).ok()?;
        let seen = subject.run(&Scenario::typing(line)).ok()?;
        known.extend(glossary.is_stored_as?(&seen.first()?.program, token).then_some(token));
    }
    Some(known)
}

fn errors(topics: &[Topic], glossary: &Glossary) -> Vec<Block> {
    let row = |ErrorEntry {
                   number,
                   message,
                   cause,
               }| {
        let mut raisers =
            Vec::from_iter(behaviours(topics).filter(|(_, b)| b.errors.contains(&number)));
        // Those that are about this error alone, and short, show it best.
        raisers.sort_by_key(|(_, b)| {
            (
                b.spec.erratum().is_some(),
                b.errors.len(),
                b.spec.turns().len(),
            )
        });
        let cells = [
            plain(&number.0.to_string()),
            code(&message),
            inline(cause),
            examples(raisers.into_iter(), 2),
        ];
        Row::new(cells).at(format!("error-{}", number.0))
    };
    let mut page = blocks(glossary.about_errors);
    page.push(Block::table(
        &["Number", "Message", "Cause", "Examples"],
        glossary.errors.iter().cloned().map(row),
    ));
    page
}

fn claims(topics: &[Topic], machine: &dyn Machine, glossary: &Glossary) -> Vec<Block> {
    let row = |claim: &Claim| {
        let names =
            |behaviour: &Behaviour| behaviour.spec.claims().iter().any(|id| *id == claim.id);
        let shown = examples(
            behaviours(topics).filter(|(_, behaviour)| names(behaviour)),
            4,
        );
        let cited = claim
            .sources
            .iter()
            .map(|s| plain(&format!("{}, {}", s.manual, s.section)));
        let shown = if shown.is_empty() {
            plain("none")
        } else {
            shown
        };
        Row::new([inline(claim.says), joined(cited, "; "), shown]).at(slug(claim.id))
    };
    let mut page = blocks(glossary.about_claims);
    page.push(Block::table(
        &["Claim", "Source", "Checked by"],
        machine.claims().iter().map(row),
    ));
    page
}
