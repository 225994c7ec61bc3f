//! Writes text by the rules of `grammar.txt`.

use std::collections::HashMap;
use std::sync::LazyLock;

use arbitrary::{Result, Unstructured};

/// Deeper than this, every rule gives its first form.
const DEEPEST: u8 = 12;

static RULES: LazyLock<HashMap<&str, Vec<&str>>> = LazyLock::new(|| {
    let mut rules = HashMap::<_, Vec<_>>::new();
    let lines = include_str!("grammar.txt")
        .lines()
        .filter(|line| !line.starts_with('#'));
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
    rules
});

/// `form` with each `{rule}` and `{low..high}` in it replaced.
pub(super) fn expand(u: &mut Unstructured, form: &str) -> Result<String> {
    let mut text = String::new();
    write(u, form, 0, &mut text).map(|()| text.replace('¶', "\r"))
}

fn write(u: &mut Unstructured, mut form: &str, depth: u8, text: &mut String) -> Result<()> {
    while let Some((before, rest)) = form.split_once('{') {
        let (name, after) = rest.split_once('}').expect("a brace is closed");
        text.push_str(before);
        if let Some((low, high)) = name.split_once("..") {
            let [low, high] =
                [low, high].map(|end| end.parse::<u32>().expect("a range is of numbers"));
            text.push_str(&u.int_in_range(low..=high)?.to_string());
        } else {
            let forms = &RULES[name];
            let chosen = if depth < DEEPEST {
                u.choose(forms)?
            } else {
                forms[0]
            };
            write(u, chosen, depth + 1, text)?;
        }
        form = after;
    }
    text.push_str(form);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_ends_in_characters_that_the_machine_has() {
        for form in RULES.values().flatten() {
            let text = expand(&mut Unstructured::new(&[]), form).unwrap();
            super::super::codes(&text.replace('¦', ""));
        }
    }
}
