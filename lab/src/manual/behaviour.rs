//! What the manual says of one scenario, and the runs that it rests on.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use super::block::Block;
use super::names::{CLAIMS, slug};
use super::text::{Link, Text, code, joined, linked, plain};
use super::transcript::transcript;
use super::{Witness, Witnesses, markup};
use crate::Observation;
use crate::gate::{Mark, play};
use crate::observation::{ErrorNumber, Status};
use crate::report::dialogue::Line;
use crate::report::png;
use crate::spec::claims::Claim;
use crate::spec::{Outcome, Played, Spec, Turn};

/// A dialogue longer than this is folded.
const MOST_OPEN_LINES: usize = 40;
const MOST_SHOTS: usize = 4;

#[derive(Serialize)]
pub(super) struct Behaviour<'a> {
    #[serde(skip)]
    pub spec: &'a Spec,
    pub id: &'a str,
    pub anchor: String,
    pub says: Text,
    pub note: Vec<Block>,
    pub standings: Vec<Standing>,
    /// One, or one for each version if they differ.
    pub dialogues: Vec<Dialogue>,
    /// The versions on which the dialogue goes otherwise than on the newest.
    #[serde(skip)]
    pub unlike_newest: BTreeSet<String>,
    pub folded: bool,
    pub shots: Vec<Shot>,
    pub source: Text,
    /// The errors that it raises on the newest version.
    #[serde(skip)]
    pub errors: BTreeSet<ErrorNumber>,
}

/// How a behaviour stands in one version.
#[derive(Serialize)]
pub(super) struct Standing {
    pub version: String,
    pub mark: Mark,
    pub words: String,
}

#[derive(Serialize)]
pub(super) struct Dialogue {
    pub version: String,
    pub lines: Vec<Line>,
}

#[derive(Serialize)]
pub(super) struct Shot {
    pub file: String,
    pub caption: String,
    #[serde(skip)]
    pub png: Vec<u8>,
}

/// The best ground that a behaviour has.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ground {
    /// It cites a claim of a manual.
    Stated,
    /// It cites none, and its author wrote values down.
    Expected,
    /// It has only what a ROM showed.
    Recorded,
}

impl Behaviour<'_> {
    pub fn ground(&self) -> Ground {
        if cited(self.spec).next().is_some() {
            Ground::Stated
        } else if has_expected(self.spec) {
            Ground::Expected
        } else {
            Ground::Recorded
        }
    }

    /// Whether it was played to its end on no version.
    pub fn is_unchecked(&self) -> bool {
        let mut marks = self.standings.iter().map(|standing| standing.mark);
        marks.all(|mark| matches!(mark, Mark::Incomparable | Mark::NotRun))
    }

    pub fn fails(&self) -> bool {
        self.standings
            .iter()
            .any(|standing| standing.mark == Mark::Failed)
    }
}

impl Witness {
    fn play(&self, spec: &Spec) -> Played {
        play(spec, &*self.subject, &self.version)
    }

    fn standing(&self, outcome: &Outcome) -> Standing {
        let (mark, words) = match outcome {
            Outcome::Passed => (Mark::Passed, "holds"),
            Outcome::Erratum => (Mark::Erratum, "faulty"),
            Outcome::Incomparable(_) => (Mark::Incomparable, "not checked"),
            Outcome::Failed(_) => (Mark::Failed, "FAILS"),
        };
        let on = if self.has_rom { "" } else { " on the oracle" };
        Standing {
            version: self.version.clone(),
            mark,
            words: format!("{words}{on}"),
        }
    }

    /// Tries a scenario that was written for `version` alone, if it only types.
    fn second_opinion(&self, spec: &Spec, version: &str) -> Option<Standing> {
        let mut inputs = spec
            .turns()
            .iter()
            .flat_map(|turn| turn.inputs())
            .chain(spec.setup());
        let only_types = inputs.all(|input| matches!(input.key, "program" | "enter" | "press"));
        let outcome = (self.has_rom && only_types)
            .then(|| play(spec, &*self.subject, version))?
            .outcome;
        let (mark, words) = match outcome {
            Outcome::Passed => (Mark::Passed, "the same"),
            Outcome::Erratum => (Mark::Erratum, "the same"),
            _ => (Mark::NotRun, "not the same"),
        };
        Some(Standing {
            version: self.version.clone(),
            mark,
            words: words.to_owned(),
        })
    }
}

impl Witnesses {
    pub(super) fn describe<'a>(&self, spec: &'a Spec, anchor: String) -> Behaviour<'a> {
        let versions = BTreeSet::from_iter(spec.roms());
        let runs = Vec::from_iter(versions.into_iter().rev().map(|version| {
            let witness = self.all.iter().find(|witness| witness.version == *version);
            (
                version,
                witness.map(|witness| (witness, witness.play(spec))),
            )
        }));
        let mut standings = Vec::from_iter(runs.iter().map(|(version, run)| match run {
            Some((witness, played)) => witness.standing(&played.outcome),
            None => Standing {
                version: (*version).clone(),
                mark: Mark::NotRun,
                words: "not run".into(),
            },
        }));
        let others = self
            .all
            .iter()
            .filter(|witness| !spec.is_for(&witness.version));
        standings.extend(others.filter_map(|witness| witness.second_opinion(spec, runs[0].0)));
        standings.sort_by(|a, b| b.version.cmp(&a.version));

        let mut dialogues = Vec::from_iter(runs.iter().rev().map(|(version, run)| Dialogue {
            version: (*version).clone(),
            lines: transcript(spec, version, run.as_ref().map(|(_, played)| played)),
        }));
        let newest = dialogues.last().map(|dialogue| &dialogue.lines);
        let unlike = dialogues.iter().filter(|it| Some(&it.lines) != newest);
        let unlike_newest = unlike.map(|dialogue| dialogue.version.clone()).collect();
        dialogues.dedup_by(|later, kept| {
            let is_same = later.lines == kept.lines;
            if is_same {
                kept.version += &format!(" and {}", later.version);
            }
            is_same
        });

        let newest = runs.iter().find_map(|(_, run)| run.as_ref());
        let seen = newest.map_or(&[][..], |(_, played)| &played.observations);
        let shots = match (&self.illustrator, newest) {
            (Some(illustrator), _) => illustrations(spec, illustrator, &anchor),
            (None, Some((witness, _))) => shots(spec, witness, seen, &anchor),
            (None, None) => Vec::new(),
        };
        Behaviour {
            spec,
            id: spec.id(),
            anchor,
            says: markup::inline(spec.says()),
            note: markup::blocks(spec.note().unwrap_or_default()),
            standings,
            folded: spec.is_sweep()
                || spec.id().starts_with("sweep-")
                || dialogues
                    .iter()
                    .any(|dialogue| dialogue.lines.len() > MOST_OPEN_LINES),
            dialogues,
            unlike_newest,
            shots,
            source: source(spec),
            errors: seen
                .iter()
                .filter_map(|seen| Some(seen.error?.number))
                .collect(),
        }
    }
}

fn illustrations(spec: &Spec, illustrator: &Witness, anchor: &str) -> Vec<Shot> {
    let version = &illustrator.version;
    let wanted =
        spec.is_for(version) && spec.turns().iter().any(|turn| turn.shows_picture(version));
    let played = wanted.then(|| illustrator.play(spec));
    let sound = played.filter(|played| !matches!(played.outcome, Outcome::Failed(_)));
    sound.map_or(Vec::new(), |played| {
        shots(spec, illustrator, &played.observations, anchor)
    })
}

/// The screens of the first few steps that expect a picture, blank ones aside.
fn shots(spec: &Spec, witness: &Witness, seen: &[Observation], anchor: &str) -> Vec<Shot> {
    let steps = (1..).zip(spec.turns().iter().zip(seen));
    let mut steps = Vec::from_iter(steps.filter(|(_, (turn, seen))| {
        turn.shows_picture(&witness.version)
            && !matches!(seen.status, Status::Unsupported(_))
            && seen.page().bytes().iter().any(|&byte| byte != 0)
    }));
    steps.dedup_by_key(|(_, (_, seen))| seen.page());
    let shot = |(step, (_, seen)): (usize, (_, &Observation))| Shot {
        file: format!("pictures/{anchor}.{step}.png"),
        caption: match spec.turns().len() {
            1 => "The screen".to_owned(),
            _ => format!("The screen after step {step}"),
        },
        png: png::small(&seen.picture()),
    };
    steps.into_iter().take(MOST_SHOTS).map(shot).collect()
}

/// The claims of the catalogue that `spec` cites.
fn cited(spec: &Spec) -> impl Iterator<Item = &'static Claim> {
    spec.claims()
        .iter()
        .filter_map(|id| spec.machine().claim(id))
}

/// Whether any step has values of the kind that `values` gives, for any version.
fn has(spec: &Spec, values: impl Fn(&Turn, &str) -> bool) -> bool {
    let in_version = |version: &String| spec.turns().iter().any(|turn| values(turn, version));
    spec.roms().iter().any(in_version)
}

fn has_expected(spec: &Spec) -> bool {
    has(spec, |turn, version| !turn.stated(version).is_empty())
}

fn has_recorded(spec: &Spec) -> bool {
    has(spec, |turn, version| !turn.recorded(version).is_empty())
}

/// What a manual states of it, and where its values come from.
///
/// Only a claim is put down to a manual. The values are the spec's, for even a scenario that cites
/// a claim goes into details that no manual gives.
fn source(spec: &Spec) -> Text {
    let undumped = spec.undumped().map(|version| {
        format!("About version {version}, of which no dump is known; checked on the nearest. ")
    });
    let values = match (has_expected(spec), has_recorded(spec)) {
        (true, true) => "Values expected and recorded in ",
        (true, false) => "Values expected in ",
        (false, _) => "Values recorded in ",
    };
    [
        plain(&undumped.unwrap_or_default()),
        citation(spec),
        plain(values),
        code(spec.id()),
        plain("."),
    ]
    .concat()
}

fn citation(spec: &Spec) -> Text {
    let mut sections = BTreeMap::<_, BTreeSet<_>>::new();
    for source in cited(spec).flat_map(|claim| &claim.sources) {
        sections
            .entry(source.manual)
            .or_default()
            .insert(source.section);
    }
    if sections.is_empty() {
        return plain("Cites no manual. ");
    }
    let link = |claim: &Claim| {
        let row = Link {
            page: CLAIMS.to_owned(),
            anchor: Some(slug(claim.id)),
        };
        linked(&plain(claim.id), row)
    };
    let cite = |(manual, all)| format!("{manual}: {}. ", Vec::from_iter(all).join("; "));
    let places = String::from_iter(sections.into_iter().map(cite));
    [
        plain("Checks "),
        joined(cited(spec).map(link), ", "),
        plain(&format!(", stated in {places}")),
    ]
    .concat()
}
