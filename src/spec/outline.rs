//! The line on which each part of a YAML file stands, which serde does not tell.

use std::collections::HashMap;

use saphyr_parser::{Event, Parser};

/// Line numbers by path, such as `scenarios.0.steps.1.output`.
#[derive(Clone, Debug, Default)]
pub(super) struct Outline(HashMap<String, usize>);

/// A collection that is being read.
enum Open {
    Sequence { next: usize },
    Mapping { key: Option<String> },
}

impl Outline {
    /// The outline of as much of `source` as is well formed.
    pub fn of(source: &str) -> Self {
        let mut lines = HashMap::new();
        let mut open: Vec<(String, Open)> = Vec::new();
        for (event, span) in Parser::new_from_str(source).map_while(Result::ok) {
            let (text, opens) = match event {
                Event::Scalar(text, ..) => (text.into_owned(), None),
                Event::Alias(_) => (String::new(), None),
                Event::SequenceStart(..) => (String::new(), Some(Open::Sequence { next: 0 })),
                Event::MappingStart(..) => (String::new(), Some(Open::Mapping { key: None })),
                Event::SequenceEnd | Event::MappingEnd => {
                    open.pop();
                    continue;
                }
                _ => continue,
            };
            let path = match open.last_mut() {
                None => String::new(),
                Some((parent, Open::Sequence { next })) => {
                    *next += 1;
                    join(parent, &(*next - 1).to_string())
                }
                Some((parent, Open::Mapping { key })) => match key.take() {
                    Some(key) => join(parent, &key),
                    None => join(parent, key.insert(text)),
                },
            };
            lines.entry(path.clone()).or_insert(span.start.line());
            open.extend(opens.map(|collection| (path, collection)));
        }
        Self(lines)
    }

    /// The line of `path`, or of the nearest part around it.
    pub fn line(&self, mut path: &str) -> usize {
        loop {
            match (self.0.get(path), path.rsplit_once('.')) {
                (Some(&line), _) => return line,
                (None, Some((parent, _))) => path = parent,
                (None, None) => return 1,
            }
        }
    }
}

fn join(parent: &str, child: &str) -> String {
    if parent.is_empty() {
        child.to_owned()
    } else {
        format!("{parent}.{child}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_keys_and_items() {
        let outline = Outline::of("a: 1\nb:\n  - x\n  - c: |\n      text\n    d:\n      - 2\n");
        let lines = ["a", "b", "b.0", "b.1.c", "b.1.d", "b.1.d.0", "b.1.absent"];
        assert_eq!(lines.map(|path| outline.line(path)), [1, 2, 3, 4, 6, 7, 4]);
    }
}
