//! Text with styles and links.

use serde::Serialize;

use crate::report::text::visible;

pub(super) type Text = Vec<Span>;

/// Text in one style, on one line and without control characters.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(super) struct Span {
    pub style: Style,
    pub text: String,
    pub link: Option<Link>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Style {
    Plain,
    Code,
    Emphasis,
}

/// A place in the manual. Both parts are slugs.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(super) struct Link {
    pub page: String,
    pub anchor: Option<String>,
}

pub(super) fn styled(style: Style, text: &str) -> Text {
    let span = Span {
        style,
        text: visible(text),
        link: None,
    };
    Vec::from_iter((!text.is_empty()).then_some(span))
}

pub(super) fn plain(text: &str) -> Text {
    styled(Style::Plain, text)
}

pub(super) fn code(text: &str) -> Text {
    styled(Style::Code, text)
}

/// The words of `text` as one link.
pub(super) fn linked(text: &[Span], link: Link) -> Text {
    let style = if let [only] = text {
        only.style
    } else {
        Style::Plain
    };
    vec![Span {
        style,
        text: words(text),
        link: Some(link),
    }]
}

pub(super) fn joined(texts: impl IntoIterator<Item = Text>, separator: &str) -> Text {
    Vec::from_iter(texts).join(&plain(separator)[..])
}

pub(super) fn words(text: &[Span]) -> String {
    text.iter().map(|span| &span.text[..]).collect()
}
