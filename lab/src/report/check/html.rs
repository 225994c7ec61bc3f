//! A check as one HTML file, with its pictures inside.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::Serialize;

use super::terminal::{diagnosis, remarks};
use crate::compare::{Difference, PixelDifference};
use crate::gate::{Checked, Mark, Run, play};
use crate::picture::Picture;
use crate::report::dialogue::{self, Line};
use crate::report::text::{Change, changes, prose, visible};
use crate::report::{html, png};

/// So many failures of a subject get pictures, and so many differences of one are shown.
const MOST_PICTURED: usize = 40;
const MOST_DIFFERENCES: usize = 12;

#[derive(Serialize)]
struct Report {
    headline: &'static str,
    colour: &'static str,
    subjects: Vec<Subject>,
    topics: Vec<Topic>,
    /// The pictures of scenarios that hold.
    gallery: Vec<Figure>,
}

#[derive(Serialize)]
struct Subject {
    name: String,
    tallies: Vec<(Mark, String)>,
    for_other_versions: usize,
    shortfall: Option<String>,
    /// The faults of the hardware, each with its id.
    causes: Vec<(String, String)>,
    troubles: Vec<Trouble>,
}

#[derive(Serialize)]
struct Trouble {
    id: String,
    mark: (Mark, &'static str),
    says: String,
    place: String,
    inputs: Vec<Line>,
    differences: Vec<(String, Vec<(Change, String)>)>,
    remarks: Vec<String>,
    figure: Option<Figure>,
}

#[derive(Serialize)]
struct Figure {
    caption: String,
    png: String,
}

#[derive(Serialize)]
struct Topic {
    title: String,
    news: usize,
    rows: Vec<Row>,
}

#[derive(Serialize)]
struct Row {
    id: String,
    says: String,
    /// For each subject the mark, its words and the reason.
    marks: Vec<Option<(Mark, &'static str, String)>>,
}

pub fn html(runs: &[Run]) -> Result<String, minijinja::Error> {
    let mut all = Vec::from_iter(runs.iter().flat_map(|run| &run.results));
    // Every subject has its results in this order, since the specs of a suite lie in a row.
    all.sort_by_key(|Checked { spec, .. }| (!spec.is_of_hardware(), std::ptr::from_ref(*spec)));
    let scenarios = Vec::from_iter(all.chunk_by(|a, b| std::ptr::eq(a.spec, b.spec)));
    let topic = |scenarios: &[&[&Checked]]| Topic {
        title: prose(scenarios[0][0].spec.topic()),
        news: scenarios
            .concat()
            .iter()
            .filter(|c| c.mark().is_news())
            .count(),
        rows: scenarios
            .iter()
            .map(|results| row(runs, results[0]))
            .collect(),
    };
    let picture = |results: &&[&Checked]| {
        let held = results
            .iter()
            .rfind(|c| c.failure().is_none() && c.screen.is_some())?;
        Some(Figure::new(
            held.spec.id().to_owned(),
            &held.screen.as_ref()?.picture(),
        ))
    };
    let (headline, colour) = if !runs.iter().all(Run::holds) {
        ("failed", "bad")
    } else if runs.iter().any(Run::is_mostly_unchecked) {
        ("mostly incomparable", "warn")
    } else {
        ("held", "good")
    };
    let report = Report {
        headline,
        colour,
        subjects: runs.iter().map(|run| subject(runs, run)).collect(),
        topics: scenarios
            .chunk_by(|a, b| a[0].spec.file() == b[0].spec.file())
            .map(topic)
            .collect(),
        gallery: scenarios.iter().filter_map(picture).collect(),
    };
    html::Templates::with("check.html", include_str!("../templates/check.html"))?.render(&report)
}

fn result_in<'a>(run: &'a Run, checked: &Checked) -> Option<&'a Checked<'a>> {
    run.results
        .iter()
        .find(|other| std::ptr::eq(other.spec, checked.spec))
}

fn row(runs: &[Run], checked: &Checked) -> Row {
    let cell = |result: &Checked| {
        let reason = visible(result.reason().unwrap_or_default());
        (result.mark(), result.mark().words(), reason)
    };
    Row {
        id: checked.spec.id().to_owned(),
        says: prose(checked.spec.says()),
        marks: runs
            .iter()
            .map(|run| result_in(run, checked).map(cell))
            .collect(),
    }
}

fn subject(runs: &[Run], run: &Run) -> Subject {
    let known = run
        .results
        .iter()
        .filter(|checked| checked.mark() == Mark::Known);
    let trouble = |(nth, checked): (usize, &Checked)| {
        let spec = checked.spec;
        let difference =
            |wrong: &Difference| (visible(&wrong.title()), changes(&wrong.left, &wrong.right));
        let differences = checked.failures().flat_map(|failure| &failure.differences);
        Trouble {
            id: spec.id().to_owned(),
            mark: (checked.mark(), checked.mark().words()),
            says: prose(spec.says()),
            place: format!("{}:{}", visible(spec.file()), checked.line()),
            inputs: checked
                .failures()
                .last()
                .map(|f| dialogue::leading_to(spec, f.step))
                .unwrap_or_default(),
            differences: differences.take(MOST_DIFFERENCES).map(difference).collect(),
            remarks: remarks(checked)
                .iter()
                .map(|remark| visible(remark))
                .collect(),
            figure: (nth < MOST_PICTURED)
                .then(|| figure(runs, run, checked))
                .flatten(),
        }
    };
    Subject {
        name: visible(&run.name),
        tallies: run.tallies().collect(),
        for_other_versions: run.for_other_versions,
        shortfall: run.shortfall.as_ref().map(ToString::to_string),
        causes: (run.causes().iter())
            .map(|cause| (cause.spec.id().to_owned(), diagnosis(cause)))
            .collect(),
        troubles: run.news().chain(known).enumerate().map(trouble).collect(),
    }
}

/// A spec holds only a hash of its picture, so the right one comes from a subject that passed.
fn figure(runs: &[Run], run: &Run, checked: &Checked) -> Option<Figure> {
    let (step, screen) = (checked.failure()?.step, checked.screen.as_deref()?);
    let name = visible(&run.name);
    let holds = |other: &&Run| {
        let mark = result_in(other, checked).map(Checked::mark);
        other.version == run.version && matches!(mark, Some(Mark::Passed | Mark::Erratum))
    };
    let compared = runs.iter().find(holds).and_then(|other| {
        let seen = play(checked.spec, &*other.subject, &other.version).observations;
        let right = seen.get(step)?.page();
        let pixels = PixelDifference::between(right, screen)?;
        let caption = format!(
            "Left: {}, which holds. Middle: {name}. Right: {pixels}.",
            visible(&other.name)
        );
        Some(Figure::new(
            caption,
            &PixelDifference::picture(right, screen),
        ))
    });
    compared.or_else(|| {
        Some(Figure::new(
            format!("The screen of {name}"),
            &screen.picture(),
        ))
    })
}

impl Figure {
    fn new(caption: String, picture: &Picture) -> Self {
        Self {
            caption,
            png: BASE64_STANDARD.encode(png::small(picture)),
        }
    }
}
