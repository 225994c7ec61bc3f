//! Pages as GitHub's Markdown, in which no text of a spec is markup.

use super::behaviour::Behaviour;
use super::block::{Block, Table};
use super::front;
use super::page::{Page, Part};
use super::text::{Span, Style, Text};
use crate::report::dialogue::{Line, abridge};

/// Of one dialogue. The site has them whole.
const MOST_LINES: usize = 60;

pub(super) fn file_name(slug: &str) -> String {
    format!("{}.md", if slug == front::SLUG { "README" } else { slug })
}

pub(super) fn render(page: &Page, manual: &str) -> String {
    let mut parts = vec![format!("# {}", escaped(&page.title))];
    if page.slug != front::SLUG {
        let home = file_name(front::SLUG);
        parts.push(format!(
            "[{}]({home}) › {}",
            escaped(manual),
            escaped(&page.section)
        ));
    }
    parts.extend(page.blocks.iter().map(|part| match part {
        Part::Block(own) => block(own),
        Part::Behaviour(entry) => behaviour(entry),
    }));
    parts.join("\n\n") + "\n"
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading(title) => format!("## {}", escaped(title)),
        Block::Paragraph(spans) => paragraph(spans),
        Block::Code(lines) => fenced(&lines.join("\n")),
        Block::Table(rows) => table(rows),
        Block::Contents(groups) => {
            let group = |(name, links): &(String, Text)| {
                format!("- **{}**: {}", escaped(name), text(links))
            };
            Vec::from_iter(groups.iter().map(group)).join("\n")
        }
    }
}

fn behaviour(behaviour: &Behaviour) -> String {
    let mut parts = vec![format!(
        "### {}{}",
        anchor(&behaviour.anchor),
        text(&behaviour.says)
    )];
    parts.extend(behaviour.note.iter().map(block));
    if behaviour.folded {
        parts.push("<details><summary>The dialogue</summary>".into());
    }
    for dialogue in &behaviour.dialogues {
        if behaviour.dialogues.len() > 1 {
            parts.push(format!("On {}:", escaped(&dialogue.version)));
        }
        let line = |line: Line| (line.margin() + &line.text).trim_end().to_owned();
        let lines = abridge(dialogue.lines.clone(), MOST_LINES)
            .into_iter()
            .map(line);
        parts.push(fenced(&Vec::from_iter(lines).join("\n")));
    }
    if behaviour.folded {
        parts.push("</details>".into());
    }
    parts.extend(
        behaviour
            .shots
            .iter()
            .map(|shot| format!("![{}]({})", shot.caption, shot.file)),
    );
    let standings = behaviour.standings.iter();
    let standings = standings.map(|s| format!("**{}** {}", escaped(&s.version), s.words));
    parts.push(format!(
        "{}. {}",
        Vec::from_iter(standings).join(", "),
        text(&behaviour.source)
    ));
    parts.join("\n\n")
}

fn anchor(slug: &str) -> String {
    format!("<a id=\"{slug}\"></a>")
}

fn table(table: &Table) -> String {
    let line = |start: &str, cells: &[Text]| {
        let cells = cells.iter().map(|cell| text(cell).replace('|', "\\|"));
        format!("| {start}{} |", Vec::from_iter(cells).join(" | "))
    };
    let mut lines = vec![line("", &table.head), "|---".repeat(table.head.len()) + "|"];
    for row in &table.rows {
        lines.push(line(
            &row.anchor.as_deref().map(anchor).unwrap_or_default(),
            &row.cells,
        ));
    }
    lines.join("\n")
}

/// Text at the start of a line, where it could also begin a list.
fn paragraph(spans: &[Span]) -> String {
    let mut line = text(spans).trim_start().to_owned();
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    if line[digits..].starts_with(if digits > 0 { ['.', ')'] } else { ['-', '+'] }) {
        line.insert(digits, '\\');
    }
    line
}

fn text(spans: &[Span]) -> String {
    let span = |span: &Span| {
        let inner = match span.style {
            Style::Plain => escaped(&span.text),
            Style::Emphasis => format!("*{}*", escaped(&span.text)),
            Style::Code => code(&span.text),
        };
        let Some(link) = &span.link else { return inner };
        let fragment = link.anchor.as_ref().map(|anchor| format!("#{anchor}"));
        format!(
            "[{inner}]({}{})",
            file_name(&link.page),
            fragment.unwrap_or_default()
        )
    };
    spans.iter().map(span).collect()
}

/// A span of code, unless it holds what a careless reader of Markdown would take for more.
fn code(text: &str) -> String {
    if text.contains(['`', '\\', '<']) {
        format!("<code>{}</code>", escaped(text))
    } else {
        format!("`{text}`")
    }
}

fn escaped(text: &str) -> String {
    let escape = |character| match character {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '#' | '~' | '$' => format!("\\{character}"),
        _ => character.to_string(),
    };
    text.chars().map(escape).collect()
}

/// A block whose fence is longer than any run of backticks within.
fn fenced(text: &str) -> String {
    let longest = text.split(|character| character != '`').map(str::len).max();
    let fence = "`".repeat(longest.unwrap_or(0).max(2) + 1);
    format!("{fence}text\n{text}\n{fence}")
}
