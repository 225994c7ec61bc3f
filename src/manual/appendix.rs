//! The pages that gather from all topics.

use std::collections::BTreeSet;

use super::behaviour::Behaviour;
use super::markup::{blocks, inline};
use super::names::slug;
use super::page::{Block, Page, Row, Text, code, joined, linked, plain, words};
use super::{Bench, Topic, front};
use crate::spec::claims;
use crate::tvc::DEFAULT_VERSION;
use crate::tvc::glossary::{self, EARLIER_VERSION, Keyword};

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

pub(super) const CLAIMS: &str = "claims";

const SECTION: &str = "Look-up";

pub(super) fn pages<'a>(topics: &'a [Topic], bench: &Bench) -> Vec<Page<'a>> {
    let changed = format!("From {EARLIER_VERSION} to {DEFAULT_VERSION}");
    let tokens = Tokens::of(bench);
    vec![
        Page::new("keywords", "Keywords, A to Z", SECTION, keywords(topics)),
        Page::new("errata", "Errata", SECTION, errata(topics)),
        Page::new("changes", &changed, SECTION, changes(topics, &tokens)),
        Page::new("tokens", "Table of tokens", SECTION, tokens.table(topics)),
        Page::new("error-numbers", "Table of errors", SECTION, errors(topics)),
        Page::new(CLAIMS, "What the manuals state", SECTION, claims(topics)),
    ]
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

fn keywords<'a>(topics: &[Topic]) -> Vec<Block<'a>> {
    let row =
        |Keyword {
             name,
             form,
             meaning,
         }| { Row::new([code(form), inline(meaning), home(topics, name)]).at(slug(name)) };
    let mut page = blocks(glossary::NOTATION);
    page.push(Block::table(
        &["Form", "Meaning", "See"],
        glossary::keywords().map(row),
    ));
    page
}

fn errata<'a>(topics: &[Topic]) -> Vec<Block<'a>> {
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

fn changes<'a>(topics: &'a [Topic], tokens: &Tokens) -> Vec<Block<'a>> {
    let mut page = blocks(&format!(
        "Every dialogue that is written for both versions and goes differently on them, and those \
         for {EARLIER_VERSION} alone."
    ));
    let new =
        Vec::from_iter(glossary::tokens().filter(|&(byte, _)| tokens.is_new(byte) == Some(true)));
    if !new.is_empty() {
        let new = joined(new.into_iter().map(|(_, spelling)| code(spelling)), ", ");
        page.push(Block::Paragraph(
            [plain("These keywords are new: "), new, plain(".")].concat(),
        ));
    }
    for topic in topics {
        let changed = Vec::from_iter(topic.behaviours.iter().filter(|behaviour| {
            let is_for = |version| behaviour.spec.is_for(version);
            is_for(EARLIER_VERSION) && (behaviour.dialogues.len() > 1 || !is_for(DEFAULT_VERSION))
        }));
        if !changed.is_empty() {
            page.push(Block::Heading(words(&inline(topic.head.topic()))));
            page.extend(changed.into_iter().map(Block::Behaviour));
        }
    }
    page
}

/// The tokens of the earlier ROM, if it could be asked.
struct Tokens(Option<BTreeSet<u8>>);

impl Tokens {
    fn of(bench: &Bench) -> Self {
        let earlier = bench
            .witnesses
            .iter()
            .find(|witness| witness.version == EARLIER_VERSION);
        Self(earlier.and_then(|witness| glossary::tokens_of(&*witness.subject)))
    }

    fn is_new(&self, byte: u8) -> Option<bool> {
        Some(!self.0.as_ref()?.contains(&byte))
    }

    fn table<'a>(&self, topics: &[Topic]) -> Vec<Block<'a>> {
        let row = |(byte, spelling): (u8, &str)| {
            let earlier = match self.is_new(byte) {
                Some(true) => "no",
                Some(false) => "yes",
                None => "not run",
            };
            let numbers = [format!("{byte:02X}h"), byte.to_string()].map(|number| plain(&number));
            let [hex, decimal] = numbers;
            Row::new([
                code(spelling),
                hex,
                decimal,
                plain(earlier),
                home(topics, spelling),
            ])
        };
        let head = [
            "Token",
            "Hex",
            "Decimal",
            &format!("In {EARLIER_VERSION}"),
            "See",
        ];
        let mut page = blocks(glossary::ABOUT_TOKENS);
        page.push(Block::table(&head, glossary::tokens().map(row)));
        page
    }
}

fn errors<'a>(topics: &[Topic]) -> Vec<Block<'a>> {
    let row = |(number, message, cause): (crate::observation::ErrorNumber, String, &str)| {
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
    let mut page = blocks(glossary::ABOUT_ERRORS);
    page.push(Block::table(
        &["Number", "Message", "Cause", "Examples"],
        glossary::errors().map(row),
    ));
    page
}

fn claims<'a>(topics: &[Topic]) -> Vec<Block<'a>> {
    let row = |claim: &claims::Claim| {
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
    let mut page = blocks("What the manuals of BASIC 2.0 state, and the dialogues that check it.");
    page.push(Block::table(
        &["Claim", "Source", "Checked by"],
        claims::all().iter().map(row),
    ));
    page
}
