//! Makes a failing case small.

/// Replaces `case` by the first of its `simpler` forms that still `fails`, until none does or
/// `attempts` have been made.
pub fn shrink<C>(
    mut case: C,
    attempts: usize,
    simpler: impl Fn(&C) -> Vec<C>,
    mut fails: impl FnMut(&C) -> bool,
) -> C {
    // What did not work before a success seldom works after it, so it is tried again last.
    let (mut resume, mut left) = (0, attempts);
    loop {
        let mut forms = Vec::from_iter(simpler(&case).into_iter().enumerate());
        let turn = resume.min(forms.len());
        forms.rotate_left(turn);
        let found = forms.into_iter().take(left).find(|(_, form)| {
            left -= 1;
            fails(form)
        });
        match found {
            Some(next) => (resume, case) = next,
            None => return case,
        }
    }
}

/// `items` without a run of them: all, each half, each quarter, and so on down to each one.
pub fn shorter<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    let halved = |&length: &usize| (length > 1).then(|| length.div_ceil(2));
    let mut forms = Vec::new();
    for length in std::iter::successors(Some(items.len().max(1)), halved) {
        for start in (0..items.len()).step_by(length) {
            forms.push([&items[..start], &items[items.len().min(start + length)..]].concat());
        }
    }
    forms
}

/// The [`shorter`] forms of `items`, then those in which one item is `simpler`.
pub fn plainer<T: Clone>(items: &[T], simpler: impl Fn(&T) -> Vec<T>) -> Vec<Vec<T>> {
    let mut forms = shorter(items);
    for (at, item) in items.iter().enumerate() {
        let replaced = |form| [&items[..at], &[form], &items[at + 1..]].concat();
        forms.extend(simpler(item).into_iter().map(replaced));
    }
    forms
}

/// `text` without a run of its characters.
pub fn shorter_text(text: &str) -> Vec<String> {
    let forms = shorter(&Vec::from_iter(text.chars()));
    forms.into_iter().map(String::from_iter).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_the_failure_needs_is_left() {
        let fails = |numbers: &Vec<u8>| numbers.contains(&7) && numbers.iter().any(|&it| it > 90);
        let lower = |number: &u8| Vec::from_iter(number.checked_sub(1));
        let small = shrink(
            Vec::from_iter(0..=200),
            1000,
            |it| plainer(it, lower),
            fails,
        );
        assert_eq!(small, [7, 91]);
    }

    #[test]
    fn attempts_are_bounded() {
        let mut made = 0;
        let count = |_: &u32| {
            made += 1;
            true
        };
        assert_eq!(shrink(100, 5, |number| vec![number - 1], count), 95);
        assert_eq!(made, 5);
    }
}
