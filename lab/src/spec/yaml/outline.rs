//! Where each part of a YAML file stands. Reading it also enforces the limits, before serde expands
//! any alias.

use std::collections::HashMap;
use std::ops::Range;

use saphyr_parser::{Event, Parser, ScalarStyle, Span};

use super::Refusal;
use super::pitfalls::{self, Plain};

const DEEPEST: usize = 16;
const MOST_VALUES: usize = 200_000;
const MOST_TEXT: usize = 16 << 20;

/// A value, with its key if it has one.
#[derive(Clone, Debug, Default)]
pub struct Node {
    key: String,
    pub line: usize,
    /// The bytes from its key to its last character.
    pub range: Range<usize>,
    /// Whether it is a collection in brackets or braces.
    pub is_flow: bool,
    /// Whether it is an alias or lies within an anchor, and so may stand for several values.
    pub is_shared: bool,
    pub children: Vec<Node>,
}

/// The nodes of a file.
#[derive(Clone, Debug)]
pub struct Outline {
    root: Node,
    scalars: Vec<Range<usize>>,
}

impl Outline {
    pub fn of(source: &str) -> Result<Self, Refusal> {
        let mut reader = Reader::new(source);
        for item in Parser::new_from_str(source) {
            let (event, span) = item.map_err(|error| {
                let line = error.marker().line();
                (line, pitfalls::explain(error.info(), source, line))
            })?;
            reader
                .read(event, span)
                .map_err(|cause| (span.start.line(), cause))?;
        }
        if let Some(anchor) = reader
            .anchors
            .values()
            .filter_map(|anchor| anchor.unused_in)
            .min()
        {
            return Err((anchor, pitfalls::UNUSED_ANCHOR.into()));
        }
        let root = reader.root.ok_or((1, "the file is empty".to_owned()))?;
        Ok(Self {
            root,
            scalars: reader.scalars,
        })
    }

    /// The node at a path such as `scenarios/0/steps/1/output`, or else the nearest around it.
    pub fn find(&self, path: &str) -> Result<&Node, &Node> {
        path.split('/')
            .try_fold(&self.root, |node, key| node.child(key).ok_or(node))
    }

    /// The line of that node.
    pub fn line(&self, path: &str) -> usize {
        self.find(path).unwrap_or_else(|around| around).line
    }

    /// The comments in a `range` of the `source`.
    pub fn comments<'a>(&self, source: &'a str, range: Range<usize>) -> Vec<&'a str> {
        let mut comments = Vec::new();
        let mut from = range.start;
        while let Some(found) = source.get(from..range.end).and_then(|rest| rest.find('#')) {
            let at = from + found;
            let next = self.scalars.partition_point(|scalar| scalar.end <= at);
            from = at + 1;
            if !self
                .scalars
                .get(next)
                .is_some_and(|scalar| scalar.contains(&at))
            {
                let comment = source[at..].split(['\r', '\n']).next().unwrap_or_default();
                comments.push(comment);
                from = at + comment.len();
            }
        }
        comments
    }
}

impl Node {
    /// The value with this key, or the item with this index.
    pub fn child(&self, key: &str) -> Option<&Self> {
        let by_index = key
            .parse()
            .ok()
            .and_then(|index: usize| self.children.get(index));
        let by_key = || self.children.iter().find(|child| child.key == key);
        by_index.filter(|child| child.key == key).or_else(by_key)
    }
}

/// How much a node holds once its aliases are expanded.
#[derive(Clone, Copy, Default)]
struct Size {
    values: usize,
    text: usize,
}

struct Anchor {
    size: Size,
    /// The line of an anchored scalar that no alias has used yet.
    unused_in: Option<usize>,
}

/// A collection that is being read.
struct Open {
    node: Node,
    /// The keys of a mapping so far, with their lines.
    keys: Option<HashMap<String, usize>>,
    /// The key whose value comes next.
    key: Option<Node>,
    anchor: usize,
    size_before: Size,
}

struct Reader<'a> {
    source: &'a str,
    /// The offset of each character, and of the end.
    offsets: Vec<usize>,
    open: Vec<Open>,
    root: Option<Node>,
    scalars: Vec<Range<usize>>,
    anchors: HashMap<usize, Anchor>,
    size: Size,
}

impl<'a> Reader<'a> {
    fn new(source: &'a str) -> Self {
        Self {
            source,
            offsets: source.char_indices().map(|(at, _)| at).collect(),
            open: Vec::new(),
            root: None,
            scalars: Vec::new(),
            anchors: HashMap::new(),
            size: Size::default(),
        }
    }

    fn read(&mut self, event: Event, span: Span) -> Result<(), String> {
        let offset = |index| *self.offsets.get(index).unwrap_or(&self.source.len());
        let range = offset(span.start.index())..offset(span.end.index());
        let mut node = Node {
            line: span.start.line(),
            range: range.start..self.source[..range.end].trim_end().len().max(range.start),
            is_shared: self.open.last().is_some_and(|open| open.node.is_shared),
            ..Node::default()
        };
        match event {
            Event::Scalar(.., Some(_))
            | Event::SequenceStart(_, Some(_))
            | Event::MappingStart(_, Some(_)) => Err(pitfalls::TAG.into()),
            Event::Scalar(text, style, anchor, None) => {
                let size = Size {
                    values: 1,
                    text: text.len(),
                };
                self.grow(size)?;
                if anchor != 0 {
                    self.anchors.insert(
                        anchor,
                        Anchor {
                            size,
                            unused_in: Some(node.line),
                        },
                    );
                }
                if matches!(style, ScalarStyle::Literal | ScalarStyle::Folded) {
                    // The empty lines that `|+` keeps are part of the value.
                    let kept = text.len() - text.trim_end_matches('\n').len();
                    let lines = self.source[node.range.end..].split_inclusive('\n');
                    node.range.end += lines
                        .take(kept.saturating_sub(1))
                        .map(str::len)
                        .sum::<usize>();
                }
                self.scalars.push(node.range.clone());
                if style == ScalarStyle::Plain && !self.wants_key() {
                    self.plain(&text, node.range.clone()).check()?;
                }
                node.key = text.into_owned();
                self.add(node)
            }
            Event::Alias(id) => {
                let anchor = self
                    .anchors
                    .get_mut(&id)
                    .ok_or("the alias lies within its own anchor")?;
                anchor.unused_in = None;
                let size = anchor.size;
                self.grow(size)?;
                self.add(Node {
                    is_shared: true,
                    ..node
                })
            }
            Event::SequenceStart(anchor, None) => self.begin(node, anchor, None),
            Event::MappingStart(anchor, None) => self.begin(node, anchor, Some(HashMap::new())),
            Event::SequenceEnd | Event::MappingEnd => self.end(range.start),
            Event::DocumentStart(_) if self.root.is_some() => {
                Err("a file holds one document".into())
            }
            _ => Ok(()),
        }
    }

    fn begin(
        &mut self,
        mut node: Node,
        anchor: usize,
        keys: Option<HashMap<String, usize>>,
    ) -> Result<(), String> {
        if self.wants_key() {
            return Err(pitfalls::COLLECTION_AS_KEY.into());
        }
        if self.open.len() == DEEPEST {
            return Err(format!(
                "the nesting is deeper than the limit of {DEEPEST} levels"
            ));
        }
        node.is_flow = self.source[node.range.start..].starts_with(['[', '{']);
        node.is_shared |= anchor != 0;
        let size_before = self.size;
        self.open.push(Open {
            node,
            keys,
            key: None,
            anchor,
            size_before,
        });
        self.grow(Size { values: 1, text: 0 })
    }

    fn end(&mut self, closer: usize) -> Result<(), String> {
        let Some(Open {
            mut node,
            anchor,
            size_before,
            ..
        }) = self.open.pop()
        else {
            return Ok(());
        };
        node.range.end = match node.children.last() {
            _ if node.is_flow && self.source[closer..].starts_with([']', '}']) => closer + 1,
            last => last.map_or(node.range.end, |last| last.range.end),
        };
        let size = Size {
            values: self.size.values - size_before.values,
            text: self.size.text - size_before.text,
        };
        self.anchors.insert(
            anchor,
            Anchor {
                size,
                unused_in: None,
            },
        );
        self.add(node)
    }

    /// Puts a finished node into the collection around it.
    fn add(&mut self, mut node: Node) -> Result<(), String> {
        let Some(open) = self.open.last_mut() else {
            self.root = Some(node);
            return Ok(());
        };
        match (&mut open.keys, open.key.take()) {
            (None, _) => node.key = open.node.children.len().to_string(),
            (Some(_), Some(key)) => {
                (node.key, node.line, node.range.start) = (key.key, key.line, key.range.start)
            }
            (Some(keys), None) => {
                if let Some(line) = keys.insert(node.key.clone(), node.line) {
                    return Err(format!("`{}` is given in line {line} too", node.key));
                }
                open.key = Some(node);
                return Ok(());
            }
        }
        open.node.children.push(node);
        Ok(())
    }

    fn grow(&mut self, by: Size) -> Result<(), String> {
        self.size.values += by.values;
        self.size.text += by.text;
        if self.size.values > MOST_VALUES || self.size.text > MOST_TEXT {
            let limit = format!("{MOST_VALUES} values or {} MiB of text", MOST_TEXT >> 20);
            return Err(format!(
                "with its aliases expanded, the file is above the limit of {limit}"
            ));
        }
        Ok(())
    }

    fn wants_key(&self) -> bool {
        self.open
            .last()
            .is_some_and(|open| open.keys.is_some() && open.key.is_none())
    }

    fn plain<'b>(&'b self, text: &'b str, range: Range<usize>) -> Plain<'b> {
        Plain {
            text,
            before: &self.source[..range.start],
            written: &self.source[range.clone()],
            after: &self.source[range.end..],
            keys: self
                .open
                .iter()
                .filter_map(|open| Some(&*open.key.as_ref()?.key))
                .collect(),
            is_in_brackets: self
                .open
                .last()
                .is_some_and(|open| open.node.is_flow && open.keys.is_none()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SOURCE: &str =
        "a: é # é\nb:\n  - '#x'\n  - c: |\n      téxt\n\n    d: [2, {e: 3} ] # end\n";

    #[test]
    fn finds_keys_and_items() {
        let outline = Outline::of(SOURCE).unwrap();
        let paths = ["a", "b", "b/0", "b/1/c", "b/1/d", "b/1/d/0", "b/1/absent"];
        assert_eq!(paths.map(|path| outline.line(path)), [1, 2, 3, 4, 7, 7, 4]);
        let text = |path| &SOURCE[outline.find(path).unwrap().range.clone()];
        let texts = ["a: é", "'#x'", "c: |\n      téxt", "d: [2, {e: 3} ]"];
        assert_eq!(["a", "b/0", "b/1/c", "b/1/d"].map(text), texts);
        assert_eq!(outline.comments(SOURCE, 0..SOURCE.len()), ["# é", "# end"]);
    }
}
