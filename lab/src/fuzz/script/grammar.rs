//! Writes text by rules.

use std::collections::HashMap;

use arbitrary::{Result, Unstructured};

/// Deeper than this, every rule gives its first form.
const DEEPEST: u8 = 12;

/// Rules for random text, each on a line: `name = form | form`. A name may have several lines. Its first
/// form is the plainest, and must lead to an end.
///
/// In a form, `{name}` stands for a form of that rule, `{1..9}` for a number, `ε` for nothing, `¶` for CR
/// and `¦` for the end of a line or a step. `×3` after it triples its odds. A line that begins with `#`
/// is a comment.
pub struct Grammar(HashMap<&'static str, Vec<&'static str>>);

impl Grammar {
    /// The grammar of these `texts` together.
    ///
    /// # Panics
    /// If a weight is no number.
    pub fn new(texts: &[&'static str]) -> Self {
        let mut rules = HashMap::<_, Vec<_>>::new();
        let lines = texts.iter().flat_map(|text| text.lines());
        let lines = lines.filter(|line| !line.starts_with('#'));
        for (name, forms) in lines.filter_map(|line| line.split_once(" = ")) {
            for form in forms.split(" | ") {
                let (form, weight) = form.split_once(" ×").unwrap_or((form, "1"));
                let weight = weight.parse().expect("a weight is a number");
                let form = if form == "ε" { "" } else { form };
                rules
                    .entry(name)
                    .or_default()
                    .extend(std::iter::repeat_n(form, weight));
            }
        }
        Self(rules)
    }

    /// `form` with each `{rule}` and `{low..high}` in it replaced.
    ///
    /// # Panics
    /// If it meets a rule that is missing or malformed.
    pub fn expand(&self, u: &mut Unstructured, form: &str) -> Result<String> {
        let mut text = String::new();
        self.write(u, form, 0, &mut text)?;
        Ok(text.replace('¶', "\r"))
    }

    /// The lines or steps of what `form` [expands](Self::expand) to.
    pub fn lines(&self, u: &mut Unstructured, form: &str) -> Result<Vec<String>> {
        let text = self.expand(u, form)?;
        Ok(text.split('¦').map(str::to_owned).collect())
    }

    /// The plainest lines of every form, for a test that the rules are whole.
    pub fn samples(&self) -> impl Iterator<Item = String> {
        let plainest = |form: &&str| self.lines(&mut Unstructured::new(&[]), form);
        let forms = self.0.values().flatten();
        forms.flat_map(move |form| plainest(form).expect("no bytes give the first forms"))
    }

    fn write(
        &self,
        u: &mut Unstructured,
        mut form: &str,
        depth: u8,
        text: &mut String,
    ) -> Result<()> {
        while let Some((before, rest)) = form.split_once('{') {
            let (name, after) = rest.split_once('}').expect("a brace is closed");
            text.push_str(before);
            if let Some((low, high)) = name.split_once("..") {
                let [low, high] =
                    [low, high].map(|end| end.parse::<u32>().expect("a range is of numbers"));
                text.push_str(&u.int_in_range(low..=high)?.to_string());
            } else {
                let forms = self.0.get(name);
                let forms = forms.unwrap_or_else(|| panic!("there is no rule called {name}"));
                let chosen = if depth < DEEPEST {
                    u.choose(forms)?
                } else {
                    forms[0]
                };
                self.write(u, chosen, depth + 1, text)?;
            }
            form = after;
        }
        text.push_str(form);
        Ok(())
    }
}
